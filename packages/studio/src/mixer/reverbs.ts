import { describeValue, TypeColliderError } from '@typecollider/common'
import { readSoundFile } from '@typecollider/engines'
import {
  CombN,
  DelayN,
  FOS,
  FreeVerb2,
  type GE,
  Impulse,
  Index,
  Mix,
  PartConv,
  Pluck,
  SampleDur,
} from '@typecollider/ge-core'
import type { ServerBuffer } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import type { Kit } from '../players/kit.ts'
import { blockSizeOf } from './block-size.ts'
import { ROOM_TYPES, roomResponse, shortened } from './impulse-responses.ts'
import { defineProcessor, type Processor } from './processor.ts'
import { LN_1000, share } from './processors.ts'
import { resampled } from './resample.ts'

// Freeverb's tuning, in samples.
const COMBS = [1116, 1188, 1277, 1356, 1422, 1491, 1557, 1617]
const DIFFUSERS = [556, 441, 341, 225]
const USUAL_SPREAD = 23

/** One side of Freeverb, with all its delays longer by `spread` samples. Pluck is a comb with damping in its loop. */
function freeverbSide(input: GE, roomSize: GE, damping: GE, spread: number): GE {
  const seconds = (samples: number): GE => SampleDur.ir().mul(samples + spread)
  const loss = roomSize.mulAdd(0.28, 0.7).log().div(-LN_1000)
  const pole = damping.mul(0.4)
  const combs = COMBS.map(seconds).map((delay) =>
    Pluck.ar(input, Impulse.ar(1000), delay.mul(1.01), delay, delay.div(loss), pole),
  )
  // Pluck damps its output as well as its feedback. This inverse filter undoes the damping of the output.
  const lift = pole.neg().add(1).reciprocal()
  const undamped = FOS.ar(Mix(combs), lift, lift.mul(pole).neg(), 0)
  return DIFFUSERS.map((samples) => seconds(samples + 0.5)).reduce<GE>(
    (sound, delay) => CombN.ar(sound, delay, delay, delay.mul(LN_1000 / Math.LN2)).sub(sound),
    undamped,
  )
}

/** Freeverb. `stereoSpread` is the samples by which the delays of the right side are longer. */
export const Reverb = defineProcessor(
  'reverb',
  {
    roomSize: { min: 0.1, max: 1, default: 0.5 },
    damping: share(1),
    dryMix: share(0.9),
    wetMix: share(0.1),
    stereoSpread: { min: 0, max: 100, default: USUAL_SPREAD, whole: true },
  },
  (input, { roomSize, damping, dryMix, wetMix, stereoSpread }) => {
    const [left, right] = input.out([0, 1])
    // The server's own UGen is quicker, but has only the usual spread.
    const wet =
      stereoSpread === USUAL_SPREAD
        ? FreeVerb2.ar(left, right, 1, roomSize, damping)
        : [0, stereoSpread].map((spread) => freeverbSide(left.add(right).mul(0.015), roomSize, damping, spread))
    return wetMix.mul(wet).add(input.mul(dryMix))
  },
)

// PartConv is late by half its FFT less a block. So that nothing is late, a response is cut in three: the first samples
// are applied one by one, the next by short FFTs, and the rest by long ones.
const [HEAD_FFT, TAIL_FFT] = [256, 2048]
const latencyOf = (fftSize: number, blockSize: number): number => fftSize / 2 - blockSize

/** Convolves one channel with a response whose three parts are in these buffers. */
function convolved(input: GE, [first, head, tail]: readonly GE[], blockSize: number): GE {
  const taps = Array.from({ length: latencyOf(HEAD_FFT, blockSize) }, (_, i) => {
    const seconds = SampleDur.ir().mul(i + 0.5)
    return (i === 0 ? input : DelayN.ar(input, seconds, seconds)).mul(Index.kr(first, i))
  })
  return Mix([...taps, PartConv.ar(input, HEAD_FFT, head), PartConv.ar(input, TAIL_FFT, tail)])
}

/** A buffer that holds `samples` in the form that PartConv reads at this FFT size. */
async function spectraOf(kit: Kit, samples: Float32Array, fftSize: number): Promise<ServerBuffer> {
  const source = await kit.host.bufferFrom(samples.length > 0 ? samples : [0])
  try {
    return await kit.own(kit.host.partConvBuffer(source, fftSize))
  } finally {
    await source.free()
  }
}

const CONVOLUTION = { dryMix: share(0.9), wetMix: share(0.1), decay: { ...share(1), fixed: true } } as const

/** A convolution reverb whose response, of one or two channels, comes from `responseOf`. Each takes three buffers. */
function convolution<P extends typeof CONVOLUTION>(
  type: string,
  parameters: P,
  responseOf: (sampleRate: number, values: Record<string, unknown>) => Promise<Float32Array[]>,
): Processor<P> {
  const base = defineProcessor(type, CONVOLUTION, (input, { dryMix, wetMix }, { buffers, blockSize }) => {
    const sides = Array.from({ length: Math.max(input.numChannels, buffers.length / 3) }, (_, side) =>
      convolved(input.out(side), buffers.slice((3 * side) % buffers.length), blockSize),
    )
    return wetMix.mul(sides).add(input.mul(dryMix))
  })
  const prepare = async (kit: Kit, values: Record<string, unknown>): Promise<ServerBuffer[]> => {
    const sides = (await responseOf(kit.host.sampleRate, values)).map((side) => shortened(side, values.decay as number))
    const [headStart, tailStart] = [HEAD_FFT, TAIL_FFT].map((size) => latencyOf(size, blockSizeOf(kit.host)))
    const parts = sides.flatMap((side) => [
      kit.bufferFrom(new Float32Array(headStart).map((_, i) => side[i] ?? 0)),
      spectraOf(kit, side.subarray(headStart, tailStart), HEAD_FFT),
      spectraOf(kit, side.subarray(tailStart), TAIL_FFT),
    ])
    // A failure is thrown only when all parts have ended, so that the kit owns every buffer that was made.
    await Promise.allSettled(parts)
    return Promise.all(parts)
  }
  return { ...(base as unknown as Processor<P>), parameters, prepare }
}

/** Convolves with a synthesised room. `decay` is the share of its response that is kept. */
export const ConvolutionReverb = convolution(
  'convolution',
  { ...CONVOLUTION, type: { choices: ROOM_TYPES, default: 'sm-room' } } as const,
  async (sampleRate, { type }) => roomResponse(type as (typeof ROOM_TYPES)[number], sampleRate),
)

/** The type under which a reverb with the user's own response is saved. */
export const OWN_RESPONSE = 'impulse-response'

/** A convolution reverb with your impulse response of one or two channels: a file, or samples. */
export function impulseResponse(source: string | Audio): Processor<typeof CONVOLUTION> {
  if (
    typeof source !== 'string' &&
    !(source?.channels?.every?.((side) => side?.length >= 0) && source.sampleRate > 0)
  ) {
    throw new TypeColliderError(
      'bad-argument',
      `impulseResponse takes a path or { channels, sampleRate }, but got ${describeValue(source)}.`,
    )
  }
  const processor = convolution(OWN_RESPONSE, CONVOLUTION, async (sampleRate) => {
    const { channels, sampleRate: own } = typeof source === 'string' ? await readSoundFile(source) : source
    const what = `The impulse response${typeof source === 'string' ? ` ${source}` : ''}`
    if (channels.length !== 1 && channels.length !== 2)
      throw new TypeColliderError('channel-mismatch', `${what} has ${channels.length} channels. Give one or two.`)
    if (!channels.every((side) => side.every(Number.isFinite)) || !channels.some((side) => side.some(Boolean)))
      throw new TypeColliderError('bad-argument', `${what} is silent, or holds NaN or infinity. Give another.`)
    // At a higher sample rate the response has more samples, so each is scaled down to keep the loudness.
    return channels.map((side) => resampled(side, own, sampleRate).map((x) => (x * own) / sampleRate))
  })
  const response =
    typeof source === 'string'
      ? source
      : { sampleRate: source.sampleRate, channels: source.channels.map((side) => [...side]) }
  return { ...processor, response }
}
