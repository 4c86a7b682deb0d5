import { seededRandom } from '@typecollider/common'
import {
  Compressor,
  Converter,
  ConvolutionReverb,
  Delay,
  Distortion,
  defineProcessor,
  Equalizer,
  Gain,
  impulseResponse,
  Mixer,
  Polarity,
  Reverb,
  StereoPanner,
} from 'typecollider/studio'
import { expect, test } from 'vitest'
import { describeOnEngines } from '../../../test/support/installed.ts'
import { amplitudeAt, decibels, during, onset, peak, rms } from '../../../test/support/measure.ts'
import { roomResponse } from '../src/mixer/impulse-responses.ts'

const RATE = 48000
const signal = (frames, at) => new Float32Array(frames).map((_, i) => at(i))
const sine = (freq, seconds = 0.4) => signal(seconds * RATE, (i) => 0.01 * Math.sin((2 * Math.PI * freq * i) / RATE))
const click = (frames, at = 0) => signal(frames, (i) => Number(i === at))
const noise = (frames, seed = 1) => signal(frames, seededRandom(seed)).map((x) => x - 0.5)
const error = (a, b) => peak(a.map((x, i) => x - (b[i] ?? 0)))

/** One side, from the definition: eight damped combs side by side, then four diffusers in a row. */
function freeverb(input, roomSize, damping, spread) {
  let sound = new Float32Array(input.length)
  for (const size of [1116, 1188, 1277, 1356, 1422, 1491, 1557, 1617]) {
    const line = new Array(size + spread).fill(0)
    let low = 0
    sound = sound.map((sum, i) => {
      const late = line[i % line.length]
      low = late + 0.4 * damping * (low - late)
      line[i % line.length] = 0.03 * input[i] + low * (0.7 + 0.28 * roomSize)
      return sum + late
    })
  }
  for (const size of [556, 441, 341, 225]) {
    const line = new Array(size + spread).fill(0)
    sound = sound.map((x, i) => {
      const late = line[i % line.length]
      line[i % line.length] = x + late / 2
      return late - x
    })
  }
  return sound
}

test('has the parameters of pymixconsole', () => {
  const table = ({ parameters }) =>
    Object.entries(parameters)
      .map(([name, p]) => [name, ...(p.choices ?? [p.min, p.max]), p.default, p.unit ?? ''].join(' ').trim())
      .join(', ')
  expect([Gain, StereoPanner, Equalizer, Delay, Compressor, Reverb, ConvolutionReverb].map(table)).toEqual([
    'gain -80 24 0 dB',
    'pan 0 1 0.5, outputs 2 2 2, panLaw linear constant_power -4.5dB -4.5dB',
    'lowShelfGain -24 24 0 dB, lowShelfFreq 20 1000 80 Hz, firstBandGain -24 24 0 dB, firstBandFreq 200 5000 400 Hz, firstBandQ 0.1 10 0.7, secondBandGain -24 24 0 dB, secondBandFreq 500 6000 1000 Hz, secondBandQ 0.1 10 0.7, thirdBandGain -24 24 0 dB, thirdBandFreq 2000 10000 5000 Hz, thirdBandQ 0.1 10 0.7, highShelfGain -24 24 0 dB, highShelfFreq 8000 20000 10000 Hz',
    'delay 0 65536 5000 samples, feedback 0 1 0.3, dryMix 0 1 0.9, wetMix 0 1 0',
    'threshold -80 0 0 dB, attackTime 0.001 500 10 ms, releaseTime 0 1000 100 ms, ratio 1 100 2, makeupGain -12 24 0 dB',
    'roomSize 0.1 1 0.5, damping 0 1 1, dryMix 0 1 0.9, wetMix 0 1 0.1, stereoSpread 0 100 23',
    'dryMix 0 1 0.9, wetMix 0 1 0.1, decay 0 1 1, type sm-room md-room lg-room hall plate sm-room',
  ])
})

describeOnEngines('on', (engine) => {
  /** Both sides of a console that has only this processor. */
  async function through(processor, values, ...channels) {
    const mixer = new Mixer([{ channels, sampleRate: RATE }])
    await mixer.units.remove()
    await mixer.channel(0).add(processor, { values })
    return (await mixer.render({ engine })).channels
  }
  const WET = { dryMix: 0, wetMix: 1 }
  const [a, b] = [noise(3000), noise(3000, 2)]

  test('gain, polarity and converter', async () => {
    expect(
      error(
        (await through(Gain, { gain: -20 }, a))[0],
        a.map((x) => x / 10),
      ),
    ).toBeLessThan(1e-6)
    expect(
      error(
        (await through(Polarity, { invert: true }, a))[0],
        a.map((x) => -x),
      ),
    ).toBe(0)
    for (const side of await through(Converter, { mode: 'mono' }, a, b))
      expect(
        error(
          side,
          a.map((x, i) => (x + b[i]) / 2),
        ),
      ).toBeLessThan(1e-6)
    const widths = []
    const mixer = new Mixer([a])
    await mixer.channel(0).add(Converter)
    await mixer.channel(0).add(defineProcessor('probe', {}, (input) => widths.push(input.numChannels) && input))
    await mixer.render({ engine })
    expect(widths).toEqual([2])
  })

  const LAWS = { linear: (x) => x, constant_power: (x) => Math.sin((x * Math.PI) / 2) }
  LAWS['-4.5dB'] = (x) => Math.sqrt(LAWS.linear(x) * LAWS.constant_power(x))
  test.for(Object.keys(LAWS))('the pan law %s', async (panLaw) => {
    for (const pan of [0.2, 1]) {
      const sides = await through(StereoPanner, { pan, panLaw }, a)
      for (const [i, x] of [1 - pan, pan].entries()) expect(rms(sides[i]) / rms(a)).toBeCloseTo(LAWS[panLaw](x), 5)
    }
  })

  test.for([
    ['lowShelf', 300, 12, { 300: 6, 30: 12, 9000: 0 }],
    ['firstBand', 700, -24, { 700: -24 }],
    ['secondBand', 2000, 24, { 2000: 24 }],
    // With a Q of 2, half the gain is reached at these two frequencies.
    ['thirdBand', 2000, 12, { 2000: 12, 1565: 6, 2552: 6, 100: 0 }, { thirdBandQ: 2 }],
    ['highShelf', 9000, -12, { 9000: -6, 22000: -12, 300: 0 }],
  ])('the EQ band %s', async ([band, freq, gain, wanted, more]) => {
    const tones = Object.keys(wanted).map((each) => sine(Number(each)))
    const input = tones[0].map((_, i) => tones.reduce((sum, tone) => sum + tone[i], 0))
    const [out] = await through(Equalizer, { [`${band}Freq`]: freq, [`${band}Gain`]: gain, ...more }, input)
    for (const [at, level] of Object.entries(wanted))
      expect(decibels(amplitudeAt(during(out, 0.1, 0.4), Number(at)) / 0.01)).toBeCloseTo(level, 1)
  })

  test("the compressor's static curve, with both sides following the louder", async () => {
    const levels = [-40, -24, -20, -12, 0]
    const steps = signal(5 * 4800, (i) => (-1) ** i * 10 ** (levels[Math.floor(i / 4800)] / 20))
    const values = { threshold: -24, ratio: 4, makeupGain: 3, attackTime: 1 }
    const [quiet, loud] = await through(
      Compressor,
      values,
      steps.map((x) => x / 10),
      steps,
    )
    for (const [i, level] of levels.entries()) {
      const wanted = Math.min(level, -24 + (level + 24) / 4) + 3
      expect(decibels(loud[4800 * i + 4000])).toBeCloseTo(wanted, 2)
      expect(decibels(quiet[4800 * i + 4000])).toBeCloseTo(wanted - 20, 2)
    }
  })

  test("the compressor's times", async () => {
    const burst = signal(RATE, (i) => (i >= 4800 && i < 24000 ? 1 : 0.01))
    const [out] = await through(Compressor, { threshold: -20, attackTime: 20, releaseTime: 150 }, burst)
    const gainAt = (i) => decibels(out[i] / burst[i])
    expect(gainAt(4800 + 20 * 48)).toBeCloseTo(-10 * (1 - 1 / Math.E), 1)
    expect(gainAt(24000 + 150 * 48)).toBeCloseTo(-10 / Math.E, 1)
  })

  test.for([
    [1, 0.5],
    [37, 1],
    [5000, 0],
    [65536, 0.3],
  ])('a delay of %j samples and feedback', async ([delay, feedback]) => {
    const frames = 3 * delay + 200
    const [out] = await through(Delay, { delay, feedback, dryMix: 0.9, wetMix: 0.5 }, click(frames))
    const wanted = signal(frames, (i) => (i === 0 ? 0.9 : i % delay === 0 ? 0.5 * feedback ** (i / delay - 1) : 0))
    expect(error(out, wanted)).toBeLessThan(1e-5)
  })

  test.for([
    ['hard', (x) => Math.max(-1, Math.min(x, 1))],
    ['soft', Math.tanh],
  ])('distortion %j', async ([mode, curve]) => {
    const [out] = await through(Distortion, { mode, threshold: -20, drive: 6 }, a)
    expect(
      error(
        out,
        a.map((x) => 0.1 * curve(10 * x * 10 ** 0.3)),
      ),
    ).toBeLessThan(1e-5)
  })

  test.for([
    [0, 0.5, 1],
    [22, 0.1, 0.5],
    [100, 0.9, 0],
  ])('Freeverb with the spread %j', async ([stereoSpread, roomSize, damping]) => {
    const input = signal(RATE / 2, (i) => a[i - 1] ?? 0)
    const sides = await through(Reverb, { ...WET, stereoSpread, roomSize, damping }, input)
    for (const [i, side] of sides.entries())
      expect(error(side, freeverb(input, roomSize, damping, i * stereoSpread))).toBeLessThan(0.002)
    // The usual spread goes through FreeVerb2, whose loops are a sample longer.
    const usual = await through(Reverb, { ...WET, roomSize, damping }, input)
    expect(usual.map((side) => onset(side))).toEqual([1117, 1117 + 23])
    expect(error(usual[0].subarray(0, 1560), sides[0])).toBeLessThan(0.002)
    const late = ([left]) => decibels(rms(during(left, 0.2, 0.5)))
    expect(Math.abs(late(usual) - late(sides))).toBeLessThan(1.5)
  })

  test.for([1, 64, 65, 2500])('convolution with %i samples equals the direct sum', async (frames) => {
    const responses = [3, 4].map((seed) => noise(frames, seed))
    const sides = await through(impulseResponse({ channels: responses, sampleRate: RATE }), WET, a, b)
    for (const [side, input] of [a, b].entries()) {
      const wanted = input.map((_, i) =>
        responses[side].reduce((sum, h, k) => (k > i ? sum : sum + h * input[i - k]), 0),
      )
      expect(error(sides[side], wanted)).toBeLessThan(1e-4)
    }
  })

  test.for([
    ['sm-room', 0.4],
    ['md-room', 0.8],
    ['lg-room', 1.4],
    ['hall', 2.4],
    ['plate', 1.8],
  ])('the room %j', async ([type, seconds]) => {
    const sides = await through(ConvolutionReverb, { ...WET, type }, click(Math.round(seconds * RATE)))
    for (const [i, side] of roomResponse(type, RATE).entries()) expect(error(sides[i], side)).toBeLessThan(1e-5)
    const levelAt = (share) => decibels(rms(during(sides[0], share * seconds, (share + 0.1) * seconds)))
    expect(Math.abs(levelAt(0.3) - levelAt(0.8) - 30)).toBeLessThan(1.5)
  })

  test.for([0, 0.5])('a decay of %f keeps that share of the response', async (decay) => {
    const [out] = await through(ConvolutionReverb, { ...WET, decay }, click(RATE / 2))
    expect((out.findLastIndex((x) => Math.abs(x) > 1e-6) + 1) / RATE).toBeCloseTo(0.403 * decay, 2)
  })

  test.for([22050, 96000])('a response at %i Hz keeps its time and gain', async (sampleRate) => {
    const echo = impulseResponse({ channels: [click(sampleRate / 10, sampleRate / 50)], sampleRate })
    const input = sine(1010)
    const [out] = await through(echo, WET, input)
    expect(error(out.subarray(2 * 960), input.subarray(960))).toBeLessThan(1e-5)
  })
})
