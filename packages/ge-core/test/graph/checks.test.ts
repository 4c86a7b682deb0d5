import { describe, expect, test } from 'vitest'
import { checkFeedback } from '../../src/graph/checks.ts'
import { RAW_VERTICES } from '../../src/graph/raw.ts'
import { call, type GraphFunction, refusalOf, zeros } from './support.ts'

const ACCEPTED = 'nothing was thrown'
const bad = (message: string) => `[bad-argument] probe: ${message}`
const cases = (table: [name: string, make: GraphFunction, expected: string][]) =>
  test.each(table)('%s', (_, make, expected) => expect(refusalOf(make)).toBe(expected))

const localBuf = (frames, channels = 1) => call('LocalBuf.ir', frames, channels)

describe('FFT', () => {
  const fft = (buffer, input = 0) => call('FFT.kr', buffer, input)
  const shared = (count) =>
    `[shared-fft-buffer] probe: FFT got ${count} channels but fewer buffers, so the channels would overwrite each other. Give one buffer for each channel, such as [LocalBuf(1024), LocalBuf(1024)].`
  const size = (samples) => bad(`FFT buf must hold a power of two of samples, such as 1024, but holds ${samples}.`)

  cases([
    ['a buffer number', () => fft(3), ACCEPTED],
    ['two calls with one buffer', () => [fft(3), fft(3)], ACCEPTED],
    ['a buffer number for each channel', () => fft([3, 4]), ACCEPTED],
    ['a LocalBuf for each channel', () => fft(localBuf([64, 64])), ACCEPTED],
    ['two outputs of one UGen', () => fft(call('In.kr', 0, 2)), ACCEPTED],
    ['a number and a signal', ({ k1 }) => [fft([3, k1]), fft([k1, 3])], ACCEPTED],
    ['one buffer number for two channels', ({ a1, a2 }) => fft(3, [a1, a2]), shared(2)],
    ['one LocalBuf for two channels', ({ a1, a2 }) => fft(localBuf(64), [a1, a2]), shared(2)],
    ['one output of a UGen, taken twice', ({ k1 }) => fft([k1.port(1), k1.port(1)]), shared(2)],
    ['two buffers for three channels', ({ a1 }) => fft([3, 4], [a1, a1, a1]), shared(3)],
    ['a later buffer taken twice', () => fft([3, 4, 4]), shared(3)],
    ['a LocalBuf of 1000', () => fft(localBuf(1000)), size(1000)],
    ['a LocalBuf of three channels', () => fft(localBuf(64, 3)), size(192)],
    ['a second LocalBuf of 1000', () => fft([3, localBuf(64), localBuf(1000)]), size(1000)],
    ['a LocalBuf whose size is a signal', ({ i1 }) => [fft(localBuf(i1, 3)), fft(localBuf(1000, i1))], ACCEPTED],
    ['another UGen that gives the buffer', () => fft(call('Rand.ir', 3, 5)), ACCEPTED],
  ])
})

describe('LocalBuf', () => {
  const got = (value) => bad(`LocalBuf needs at least one frame and one channel, but got ${value}.`)

  cases([
    ['one frame', () => localBuf(1), ACCEPTED],
    ['the most frames', () => localBuf(540_000_000), ACCEPTED],
    ['a signal', ({ i1 }) => localBuf(i1), ACCEPTED],
    ['no frames', () => localBuf(0), got(0)],
    ['half a frame', () => localBuf(0.5), got(0.5)],
    [
      'too many frames',
      () => localBuf(2 ** 31),
      bad('LocalBuf numFrames is 2147483648, but must be below 2147483648. The server counts in 32 bits.'),
    ],
    ['negative channels', () => localBuf(8, -1), got(-1)],
    ['no frames in the second of two', () => localBuf([8, 0]), got(0)],
  ])

  test('sclang source is not refused', () => expect(refusalOf(() => localBuf(0), false)).toBe(ACCEPTED))
})

describe('SetBuf', () => {
  const set = (buffer, count, offset) => call('SetBuf.ir', buffer, zeros(count), offset)
  const got = (count, offset) =>
    bad(`SetBuf got ${count} values from offset ${offset}, but the LocalBuf holds 6. Make it larger.`)

  cases([
    ['values that fill the buffer', () => set(localBuf(3, 2), 6, 0), ACCEPTED],
    ['values that reach its end', () => set(localBuf(6), 2, 4), ACCEPTED],
    ['a buffer of unknown size', () => set(3, 7, 0), ACCEPTED],
    ['an offset that is a signal', ({ i1 }) => set(localBuf(6), 7, i1), ACCEPTED],
    ['one value too many', () => set(localBuf(3, 2), 7, 0), got(7, 0)],
    ['an offset too far', () => set(localBuf(6), 2, 5), got(2, 5)],
    [
      'a negative offset',
      () => set(localBuf(6), 2, -1),
      bad('SetBuf offset is -1, but must be at least 0, so the server would use stray memory.'),
    ],
  ])
})

describe('Dwrand', () => {
  const choose = (weights) => call('Dwrand.dr', [5, 6], weights)
  const total = (sum) => bad(`Dwrand weights must add up to 1, but add up to ${sum}. Divide each by that.`)

  cases([
    ['weights that add up to 1', () => choose([0.25, 0.75]), ACCEPTED],
    ['weights that are a hundredth off', () => [choose([0.33, 0.66]), choose([0.34, 0.67])], ACCEPTED],
    ['a weight that is a signal', ({ k1 }) => choose([k1, 3]), ACCEPTED],
    ['too little weight', () => choose([0.5, 0.484375]), total(0.984375)],
    ['too much weight', () => choose([0.5, 0.515625]), total(1.015625)],
    ['too few weights', () => choose([1]), bad('Dwrand got 2 items but 1 weight. Give one for each.')],
    ['too many weights', () => choose([1, 0, 0]), bad('Dwrand got 2 items but 3 weights. Give one for each.')],
  ])
})

describe('PackFFT', () => {
  const pack = (count, from, to) => call('PackFFT.kr', 0, 64, zeros(count), from, to)
  const got = (count) =>
    bad(`PackFFT needs a magnitude and a phase for each bin from 2 to 4, which makes 6 values, but got ${count}.`)

  cases([
    ['two values for each bin', () => pack(6, 2, 4), ACCEPTED],
    ['a first bin that is a signal', ({ i1 }) => pack(5, i1, 4), ACCEPTED],
    ['a last bin that is a signal', ({ i1 }) => pack(5, 2, i1), ACCEPTED],
    ['too few values', () => pack(5, 2, 4), got(5)],
    ['too many values', () => pack(8, 2, 4), got(8)],
  ])
})

describe('NTube', () => {
  // The constant input goes through a DC, which must not be checked as if it were an NTube.
  const tube = (...sizes) => call('NTube.ar', 0, ...sizes.map(zeros))
  const refused = bad('NTube.ar needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up.')

  cases([
    ['two sections', () => tube(3, 1, 2), ACCEPTED],
    ['three sections', () => tube(4, 2, 3), ACCEPTED],
    ['the right total, split wrongly', () => tube(2, 2, 2), ACCEPTED],
    ['one value in each list', () => tube(1, 1, 1), refused],
    ['a delay too many', () => tube(3, 1, 3), refused],
  ])
})

describe('Dfsm', () => {
  const machine = (sizes, count) => call('Dfsm.dr', zeros(count), 1, 0, sizes)
  const got = (needed, count) => bad(`Dfsm sizes must be numbers, and these ask for ${needed} rules, not ${count}.`)

  cases([
    ['an item and its successors for each state', () => machine([2, 3], 7), ACCEPTED],
    ['too few rules', () => machine([2, 3], 6), got(7, 6)],
    ['too many rules', () => machine([2, 3], 8), got(7, 8)],
    ['a size that is a signal', ({ k1 }) => machine([2, k1], 7), bad('Dfsm sizes must be numbers.')],
  ])
})

describe('feedback', () => {
  /** Checks a graph of such UGens as `LocalIn.ar 2`, which has two channels. `raw` marks one as made by rawUGen. */
  const check = (ugens: string) =>
    refusalOf((_, { graph }) => {
      for (const [path, channels, raw] of ugens.split(', ').map((ugen) => ugen.split(' '))) {
        call(path, zeros(Number(channels)))
        if (raw) RAW_VERTICES.add(graph.vertices.at(-1))
      }
      checkFeedback(graph.vertices)
    })

  test.each([
    'SinOsc.ar 2',
    'LocalIn.ar 2',
    'LocalIn.ar 2, LocalOut.ar 2',
    'LocalOut.kr 1, LocalIn.kr 1',
    'LocalIn.ar 2, LocalIn.kr 1, LocalOut.ar 2, LocalOut.kr 1',
    'LocalIn.ar 1, LocalIn.ar 1 raw',
    'LocalIn.ar 1, LocalOut.ar 2 raw',
  ])('%s is accepted', (ugens) => expect(check(ugens)).toBe(ACCEPTED))

  test.each([
    [
      'LocalIn.kr 1, LocalIn.kr 1',
      'there is more than one LocalIn.kr, but a synth can have only one. Give it a channel for each signal.',
    ],
    [
      'LocalIn.kr 1, LocalOut.ar 1',
      'LocalOut.ar has 1 channel, but there is no LocalIn of that rate. LocalIn takes an initial value for each channel: LocalIn.ar(0).',
    ],
    [
      'LocalIn.ar 1, LocalOut.ar 3',
      'LocalOut.ar has 3 channels, but LocalIn has 1. LocalIn takes an initial value for each channel: LocalIn.ar([0, 0, 0]).',
    ],
    [
      'LocalIn.kr 2, LocalOut.kr 2, LocalOut.kr 1',
      'LocalOut.kr has 1 channel, but LocalIn has 2. LocalIn takes an initial value for each channel: LocalIn.kr(0).',
    ],
  ])('%s is refused', (ugens, message) => expect(check(ugens)).toBe(`[bad-feedback] probe: ${message}`))
})
