import { wrapAt } from '@typecollider/common'
import { CURVED, curvedLag, SHAPE_NUMBERS } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { div } from '../library/arithmetic.ts'
import { flatten, flop } from '../library/reshaping.ts'
import { arrayOf, describe, expanded, listOf, num, resultOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { fill } from '../runtime/state.ts'
import { classOf, isNumber, isSignal, Ref, Str, type Value } from '../runtime/values.ts'
import { shapeNumber } from './env.ts'
import { call, create, fromTree, rateOf, toTree } from './signals.ts'
import type { Construction } from './ugens.ts'

// The UGens whose class does more than pass its arguments on.

type SpecialCase = (construction: Construction) => Value

/** A parameter that is nil takes its value from the others. */
const fallback =
  (name: string, from: (given: Construction['given']) => Value): SpecialCase =>
  ({ given, make }) =>
    make({ [name]: given[name] ?? from(given) })

/** A parameter that may be given as a symbol, which stands for a number. */
const choice =
  (name: string, names: Record<string, number>, usual: string): SpecialCase =>
  ({ given, make }) => {
    const value = given[name] ?? usual
    if (typeof value !== 'string' || Object.hasOwn(names, value))
      return make(typeof value === 'string' ? { [name]: names[value] } : {})
    throw mistake(`${name} cannot be ${describe(value)}. It takes ${Object.keys(names).join(', ')}.`)
  }

const isZero = (value: Value): boolean => isNumber(value) && Number(value) === 0

/** A constant is not smoothed, and neither is anything in no time. */
const smoothing =
  (...times: string[]): SpecialCase =>
  ({ given, make }) =>
    rateOf(given.in) === 'scalar' || (times.length > 0 && times.every((time) => isZero(given[time])))
      ? given.in
      : make()

const passingOn: SpecialCase = ({ given, make }) => {
  make()
  return given.in
}

/** The partials of a bank, as `[freq, amp, third]`. An array in the place of one partial's value gives several banks. */
function eachBank(
  specs: Value,
  third: number,
  others: Value[],
  make: (partials: Value[][], ...others: Value[]) => Value,
): Value {
  const lists = specs instanceof Ref ? arrayOf(specs.value) : []
  const count = lists.flatMap(listOf).reduce<number>((most, item) => Math.max(most, listOf(item).length), 1)
  const nth = (i: number): Ref =>
    new Ref(lists.map((list) => (Array.isArray(list) ? list.map((item) => wrapAt(listOf(item), i)) : list)))
  return expanded([count > 1 ? fill(count, nth) : specs, ...others], (bank, ...rest) => {
    const [freqs = null, amps = null, thirds = null] = arrayOf(resultOf(bank))
    return make(flop([freqs, amps ?? 1, thirds ?? third]), ...rest)
  })
}

function labelOf(signal: Value, kind = 'UGen'): Str {
  const oneOfMany = isSignal(signal) && (signal.vertex.kind.spec?.outputs ?? 1) !== 1
  return new Str(`${kind}(${oneOfMany ? 'OutputProxy' : classOf(signal)})`)
}

const poll: SpecialCase = ({ given, rate, make }) => {
  expanded([given.trig, given.in, given.label, given.trigid], (trig, input, label, trigid) =>
    make({
      trig: isNumber(trig) ? call('Impulse', rate, trig, 0) : trig,
      in: input,
      label: label ?? labelOf(input),
      trigid,
    }),
  )
  return given.in
}

const varLag: SpecialCase = ({ given, rate, make }) => {
  if (rateOf(given.in) === 'scalar' || isZero(given.time)) return given.in
  return expanded(
    [given.in, given.time, given.curvature, given.warp, given.start],
    (input, time, curvature, warp, start) => {
      const shape = typeof warp === 'string' ? shapeNumber(warp) : warp
      if (isNumber(shape) && num(shape) === SHAPE_NUMBERS.lin) return make({ in: input, time, start: start ?? input })
      const [x, seconds, number, bend, first] = [input, time, shape ?? CURVED, curvature, start ?? input].map((each) =>
        toTree(each, 'An argument of VarLag'),
      )
      return fromTree(curvedLag(rate === 'audio' ? 2 : 1, x, seconds, number, bend, first))
    },
  )
}

const sortedBands: SpecialCase = ({ given, make }) => make({ cutfreqs: send(arrayOf(given.cutfreqs).slice(), 'sort') })

const lacking =
  (name: string): SpecialCase =>
  () => {
    throw unsupported(`The arguments of ${name} are not something that this compiler can rearrange.`)
  }

const WARPS = { linear: 0, exponential: 1 }
const DETECTORS = { power: 0, magsum: 1, complex: 2, rcomplex: 3, phase: 4, wphase: 5, mkl: 6 }

/** A sound in the place of the chain gets an FFT, which is twice as long at sample rates above 48 kHz. */
const beatTrack: SpecialCase = ({ given, make }) => {
  if (rateOf(given.chain) !== 'audio') return make()
  const size = send(send(call('SampleRate', 'scalar'), '>', 48000), 'if', 2048, 1024)
  return make({ chain: create('FFT', create('LocalBuf', size), given.chain) })
}

const CASES: Record<string, SpecialCase> = {
  BeatTrack: beatTrack,
  'Lag Lag2 Lag3 Ramp': smoothing('lagTime'),
  'LagUD Lag2UD Lag3UD': smoothing('lagTimeU', 'lagTimeD'),
  Slew: smoothing(),
  VarLag: varLag,
  'FreeSelf PauseSelf': passingOn,
  'RandSeed RandID': ({ make }) => {
    make()
    return 0
  },
  Poll: poll,
  Dpoll: fallback('label', (given) => labelOf(given.in, 'DemandUGen')),
  'Gendy1 Gendy2 Gendy3 Gendy4 Gendy5': fallback('knum', (given) => given.initCPs),
  'Stepper WrapSummer': fallback('resetval', (given) => given.min),
  Dstutter: ({ given }) => create('Ddup', given.n, given.in),
  ScopeOut2: fallback('scopeFrames', (given) => given.maxFrames),
  'ListTrig ListTrig2': fallback('numframes', (given) => call('BufFrames', 'control', given.bufnum)),
  FFTSpread: fallback('centroid', (given) => call('SpecCentroid', 'control', given.buffer)),
  SensoryDissonance: fallback('norm', (given) => div(0.01, given.maxpeaks)),
  SendPeakRMS: fallback('cmdName', () => '/reply'),
  'MouseX MouseY': choice('warp', WARPS, 'linear'),
  Onsets: choice('odftype', DETECTORS, 'rcomplex'),
  // sclang sends this whatever it is given.
  DecodeB2: ({ make }) => make({ orientation: 0.5 }),
  LocalIn: ({ given, make }) =>
    make({ default: fill(num(given.numChannels), (i) => wrapAt(listOf(given.default), i)) }),
  Dwrand: ({ given, make }) => make({ weights: send(given.weights, 'extend', arrayOf(given.list).length, 0) }),
  Klang: ({ given, make }) =>
    eachBank(given.specificationsArrayRef, 0, [given.freqscale, given.freqoffset], (partials, freqscale, freqoffset) =>
      make({ specificationsArrayRef: partials, freqscale, freqoffset }),
    ),
  Klank: ({ given, make }) =>
    eachBank(
      given.specificationsArrayRef,
      1,
      [given.input, given.freqscale, given.freqoffset, given.decayscale],
      (partials, input, freqscale, freqoffset, decayscale) =>
        make({ specificationsArrayRef: partials, input, freqscale, freqoffset, decayscale }),
    ),
  SendReply: ({ given, make }) => {
    const values = listOf(given.values)
    const sets = values.some(Array.isArray) ? values.map((each) => new Ref(listOf(each))) : new Ref(values)
    return expanded([given.trig, given.cmdName ?? '/reply', sets, given.replyID], (trig, cmdName, set, replyID) =>
      make({ trig, cmdName, replyID, values: resultOf(set) }),
    )
  },
  PackFFT: ({ given, make }) => make({ tobin: given.tobin ?? div(given.bufsize, 2) }),
  InRect: ({ given, make }) => {
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) => send(given.rect, side))
    return make({}, { left, top, right, bottom })
  },
  FM7: ({ given, make }) => {
    const matrix = (rows: Value, size: number): Value =>
      rows === null ? fill(size, () => 0) : flatten(arrayOf(rows), 1)
    return make({ ctlMatrix: matrix(given.ctlMatrix, 18), modMatrix: matrix(given.modMatrix, 36) })
  },
  'LPCSynth LPCVals': ({ given, make }) => make({ pointer: send(given.pointer, 'clip', 0, 1) }),
  'FFTSubbandFlatness FFTSubbandPower': sortedBands,
  LADSPA: ({ given, make }) => make({ args: given['...'] }),
  MatchingPResynth: ({ given, make }) => make({ activs: given['...'] }),
  NTube: ({ given, make }) => {
    const [loss, karray, delays] = [given.lossarray, given.karray, given.delaylengtharray].map((each) => resultOf(each))
    const lossarray = Array.isArray(loss) ? loss : fill(listOf(delays).length + 1, () => loss)
    return make({ lossarray, karray, delaylengtharray: delays })
  },
  SpectralEntropy: ({ given, make }) => make({ numbands: send(given.numbands, 'min', given.fftsize) }),
  Dfsm: lacking('Dfsm'),
  TextVU: lacking('TextVU'),
}

export const SPECIAL_CASES = new Map(
  Object.entries(CASES).flatMap(([names, each]) => names.split(' ').map((name) => [name, each] as const)),
)
