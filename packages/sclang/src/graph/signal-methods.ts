import type { Port } from '@typecollider/ge-core'
import { mistake, unsupported } from '../error.ts'
import { add, binaryOp, mul, sub, unaryOp } from '../library/arithmetic.ts'
import { flatten, flop } from '../library/reshaping.ts'
import { arrayOf, expanded, listOf, num, resultOf } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { classOf, Func, int, isSignal, Str, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'
import { Point } from './shapes.ts'
import { call, create, isUnipolar, rateOf, selectorForRate, withSilence } from './signals.ts'

/** The magnitudes and the phases of the bins from `from` to `to`. */
function unpack(chain: Value, size: Value, from: Value, to: Value): Value[][] {
  const count = (to === null ? num(size) / 2 : num(to)) - num(from) + 1
  return flop(fill(count, (i) => [0, 1].map((which) => create('Unpack1FFT', chain, size, num(from) + i, which))))
}

/** The function gives magnitudes and phases, or only magnitudes. */
function calculate(chains: Value[], size: Value, fn: Value, from: Value, to: Value, clear: Value): Value {
  const spectra = chains.flatMap((chain) => unpack(chain, size, from, to))
  const result = listOf(resultOf(fn, ...spectra))
  const lists = result.length === 2 ? result : [result.length === 1 ? result[0] : result, spectra[1]]
  return create('PackFFT', chains[0], size, flatten(flop(lists), 1), from, to, clear)
}

function collectBins(chain: Value, size: Value, fn: Value, from: Value, to: Value, clear: Value): Value {
  const eachBin = new Func(([mags, phases]) =>
    flop(
      flop([mags, phases]).map(([mag, phase], i) => {
        const [newMag = null, newPhase = phase] = listOf(resultOf(fn, mag, phase, add(from, int(i)), int(i)))
        return [newMag, newPhase]
      }),
    ),
  )
  return calculate([chain], size, eachBin, from, to, clear)
}

const labelsOf = (signal: Value): Value =>
  Array.isArray(signal) ? signal.map((_, i) => new Str(`UGen Array [${i}]`)) : null

function poll(signal: Value, trig: Value, label: Value, id: Value): Value {
  return expanded([signal, trig, label, id], (x, ...rest) =>
    isSignal(x) ? call('Poll', rateOf(x) === 'audio' ? 'audio' : 'control', rest[0], x, rest[1], rest[2]) : x,
  )
}

/** Functions cannot be branches here, since both must be computed. */
function blend(test: Value, whenOne: Value, whenZero: Value): Value {
  if (whenOne instanceof Func || whenZero instanceof Func) {
    throw mistake(
      '"if" with functions needs true or false when the def is built, but got a signal. Choose between signals with Select.',
    )
  }
  return add(mul(test, sub(whenOne, whenZero)), whenZero)
}

/** Pulls a signal towards the nearest step, if it is nearer to it (`<`) or further from it (`>`) than the margin. */
const pulling =
  (comparison: string) =>
  (...args: Value[]): Value =>
    expanded(args, (x, resolution, margin, strength) => {
      const distance = sub(binaryOp('round', x, resolution), x)
      const [test, pulled] = [binaryOp(comparison, unaryOp('abs', distance), margin), add(x, mul(strength, distance))]
      return isSignal(test) ? call('Select', rateOf(x), test, [x, pulled]) : test ? pulled : x
    })

function fftSize(chain: Value): Value {
  let link = chain
  while (isSignal(link) && link.vertex.kind.name !== 'FFT') link = link.vertex.inputs[0]
  if (isSignal(link)) return call('BufFrames', 'scalar', link.vertex.inputs[0])
  throw mistake('Only a chain that begins with an FFT has "fftSize".')
}

const BINS = 'func frombin=0 tobin zeroothers=0'

/** For signals, and for arrays of them. */
export const CHANNELS = methods<Value>({
  rate: rateOf,
  signalRange: (signal) => (isUnipolar(listOf(signal)[0] ?? null) ? 'unipolar' : 'bipolar'),
  'if trueUGen falseUGen': blend,
  'poll trig=10 label trigid=-1': (signal, trig, label, id) => poll(signal, trig, label ?? labelsOf(signal), id),
  'dpoll label run=1 trigid=-1': (signal, label, ...rest) =>
    expanded([signal, label ?? labelsOf(signal), ...rest], (...each) => create('Dpoll', ...each)),
  asAudioRateInput: (signal) => expanded([signal], (x) => (rateOf(x) === 'audio' ? x : call('K2A', 'audio', x))),
  'snap resolution=1.0 margin=0.05 strength=1.0': pulling('<'),
  'softRound resolution=1.0 margin=0.05 strength=1.0': pulling('>'),
  'scope ...': () => {
    throw unsupported('"scope" needs a window of sclang. Remove it.')
  },
  [`pvcalc numframes ${BINS}`]: (chains, ...rest) =>
    expanded([chains], (chain) => calculate([chain], rest[0], rest[1], rest[2], rest[3], rest[4])),
  [`pvcalc2 chain2 numframes ${BINS}`]: (a, b, ...rest) =>
    expanded([a, b], (...chains) => calculate(chains, rest[0], rest[1], rest[2], rest[3], rest[4])),
  [`pvcollect numframes ${BINS}`]: (chains, ...rest) =>
    expanded([chains], (chain) => collectBins(chain, rest[0], rest[1], rest[2], rest[3], rest[4])),
})

function localBuffer(signal: Port, selector: string): Port {
  if (classOf(signal) === 'LocalBuf') return signal
  throw mistake(`Only a LocalBuf has "${selector}".`)
}

function setBuffer(buffer: Port, values: Value, offset: Value): Value {
  create('SetBuf', localBuffer(buffer, 'set'), flatten(listOf(values), Infinity), offset)
  return buffer
}

export const SIGNALS = methods<Port>({
  numChannels: (signal) => (classOf(signal) === 'LocalBuf' ? signal.vertex.inputs[0] : 1n),
  numFrames: (signal) => localBuffer(signal, 'numFrames').vertex.inputs[1],
  'degreeToKey scale stepsPerOctave=12': (signal, scale, steps) => call('DegreeToKey', 'control', scale, signal, steps),
  fftSize,
  'eq function': (signal, other) => binaryOp('==', signal, other),
  'ne function': (signal, other) => binaryOp('!=', signal, other),
  methodSelectorForRate: (signal) => selectorForRate(rateOf(signal)),
  '@ y': (x, y) => new Point(x, y),
  'circleRamp lagTime=0.1 circmin=-180 circmax=180': (signal, ...rest) =>
    call('CircleRamp', rateOf(signal), signal, ...rest),
  // A spec only tells a user interface how to show a control.
  'spec_ spec': (signal) => signal,
  'set values offset=0': setBuffer,
  clear: (signal) => {
    create('ClearBuf', localBuffer(signal, 'clear'))
    return signal
  },
})

export const UGEN_CLASS = table({
  'methodSelectorForRate rate': selectorForRate,
  'replaceZeroesWithSilence array': withSilence,
})

export const BUFFER_CLASSES = {
  LocalBuf: table({
    'newFrom list': (values) => {
      const rows = arrayOf(values).some(Array.isArray) ? arrayOf(values) : [values]
      return setBuffer(create('LocalBuf', arrayOf(rows[0]).length, rows.length) as Port, flop(rows), 0n)
    },
  }),
  UnpackFFT: table({
    'new chain bufsize frombin=0 tobin': (chain, size, from, to) => flatten(flop(unpack(chain, size, from, to)), 1),
  }),
}
