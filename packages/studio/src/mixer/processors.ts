import { BHiShelf, BLowShelf, BPeakEQ, CombN, LagUD, Mix, Reduce, SampleDur, SampleRate } from '@typecollider/ge-core'
import { defineProcessor, withSidechain } from './processor.ts'

/** The server's lags and decays count the time to fall by 60 dB, which is this many time constants. */
export const LN_1000 = Math.log(1000)

/** A parameter from 0 to 1. */
export const share = (value: number) => ({ min: 0, max: 1, default: value })
const decibels = (min: number, max: number) => ({ min, max, default: 0, unit: 'dB' })
const hertz = (min: number, max: number, value: number) => ({ min, max, default: value, unit: 'Hz' })
const [BAND_GAIN, BAND_Q] = [decibels(-24, 24), { min: 0.1, max: 10, default: 0.7 }]

export const Gain = defineProcessor('gain', { gain: decibels(-80, 24) }, (input, { gain }) => input.mul(gain.dbAmp()))

export const Polarity = defineProcessor(
  'polarity',
  { invert: { choices: [false, true], default: false } },
  (input, { invert }) => (invert ? input.neg() : input),
)

/** Makes two channels of one, or averages two into one. */
export const Converter = defineProcessor(
  'converter',
  { mode: { choices: ['stereo', 'mono'], default: 'stereo' } },
  (input, { mode }) => (mode === 'stereo' ? input.out([0, 1]) : Mix(input).div(input.numChannels)),
)

/** 0 is left and 1 is right. Of two channels, each stays on its side and gets that side's gain. */
export const StereoPanner = defineProcessor(
  'panner',
  {
    pan: share(0.5),
    outputs: { min: 2, max: 2, default: 2, whole: true },
    panLaw: { choices: ['linear', 'constant_power', '-4.5dB'], default: '-4.5dB' },
  },
  (input, { pan, panLaw }) =>
    input.mul(
      [pan.neg().add(1), pan].map((linear) => {
        const power = linear.mul(Math.PI / 2).sin()
        return panLaw === 'linear' ? linear : panLaw === 'constant_power' ? power : linear.mul(power).sqrt()
      }),
    ),
)

/** Two shelves and three bells. A shelf has half its gain, in dB, at its frequency. */
export const Equalizer = defineProcessor(
  'eq',
  {
    lowShelfGain: BAND_GAIN,
    lowShelfFreq: hertz(20, 1000, 80),
    firstBandGain: BAND_GAIN,
    firstBandFreq: hertz(200, 5000, 400),
    firstBandQ: BAND_Q,
    secondBandGain: BAND_GAIN,
    secondBandFreq: hertz(500, 6000, 1000),
    secondBandQ: BAND_Q,
    thirdBandGain: BAND_GAIN,
    thirdBandFreq: hertz(2000, 10000, 5000),
    thirdBandQ: BAND_Q,
    highShelfGain: BAND_GAIN,
    highShelfFreq: hertz(8000, 20000, 10000),
  },
  (input, values) => {
    // Past half the sample rate a filter would blow up.
    const highest = SampleRate.ir().mul(0.49)
    let sound = BLowShelf.ar(input, values.lowShelfFreq.min(highest), 1, values.lowShelfGain)
    for (const band of ['first', 'second', 'third'] as const) {
      sound = BPeakEQ.ar(
        sound,
        values[`${band}BandFreq`].min(highest),
        values[`${band}BandQ`].reciprocal(),
        values[`${band}BandGain`],
      )
    }
    return BHiShelf.ar(sound, values.highShelfFreq.min(highest), 1, values.highShelfGain)
  },
)

/** Follows the peaks of its louder channel, or of its side chain. The times are time constants of the gain in dB. */
export const Compressor = withSidechain(
  defineProcessor(
    'compressor',
    {
      threshold: decibels(-80, 0),
      attackTime: { min: 0.001, max: 500, default: 10, unit: 'ms' },
      releaseTime: { min: 0, max: 1000, default: 100, unit: 'ms' },
      ratio: { min: 1, max: 100, default: 2 },
      makeupGain: decibels(-12, 24),
    },
    (input, { threshold, attackTime, releaseTime, ratio, makeupGain }, { sidechain = input }) => {
      // The excess over the threshold, as a natural logarithm: 0 while the peak is below the threshold.
      const excess = Reduce.max(sidechain.abs()).mul(threshold.neg().dbAmp()).max(1).log()
      const smoothExcess = LagUD.ar(excess, attackTime.mul(LN_1000 / 1000), releaseTime.mul(LN_1000 / 1000))
      const logGain = smoothExcess.mulAdd(ratio.reciprocal().sub(1), makeupGain.mul(Math.LN10 / 20))
      return input.mul(logGain.exp())
    },
  ),
)

const LONGEST_DELAY = 65536

export const Delay = defineProcessor(
  'delay',
  {
    delay: { min: 0, max: LONGEST_DELAY, default: 5000, unit: 'samples', whole: true },
    feedback: share(0.3),
    dryMix: share(0.9),
    wetMix: share(0),
  },
  (input, { delay, feedback, dryMix, wetMix }) => {
    // The server rounds a delay down to whole samples, so half a sample is added against rounding errors.
    const seconds = SampleDur.ir().mul(delay + 0.5)
    const decay = seconds.mul(-LN_1000).div(feedback.clip(1e-9, 0.999999).log())
    const dry = input.mul(dryMix)
    const delayed = delay === 0 ? input : CombN.ar(input, seconds, seconds, decay)
    return dry.add(delayed.mul(wetMix))
  },
)

/** Holds the signal, after `drive`, within `threshold`: by a sharp cut, or by a hyperbolic tangent. */
export const Distortion = defineProcessor(
  'distortion',
  { mode: { choices: ['soft', 'hard'], default: 'soft' }, threshold: decibels(-80, 0), drive: decibels(0, 48) },
  (input, { mode, threshold, drive }) => {
    const driven = input.mul(drive.sub(threshold).dbAmp())
    return (mode === 'hard' ? driven.clip2(1) : driven.tanh()).mul(threshold.dbAmp())
  },
)
