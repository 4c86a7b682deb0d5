import { DoneAction, passCoefficients, type Rate, sumTrees } from '@typecollider/ge-core'
import { add, binaryOp, div, mul, sub, unaryOp } from '../library/arithmetic.ts'
import { linLin } from '../library/mappings.ts'
import { flop, sum } from '../library/reshaping.ts'
import { arrayOf, expanded, listOf, num, resultOf, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { type ClassValue, int, isNumber, isSignal, type Value } from '../runtime/values.ts'
import { madd } from './madd.ts'
import { asInput, call, create, fromTree, rateOf, toTree } from './signals.ts'

// sclang's classes that have no UGen of their own on the server.

type Make = (...args: Value[]) => Value
type Rated = (rate: Rate, ...args: Value[]) => Value

export function table(definitions: Record<string, Make>): Table<ClassValue> {
  return methods(
    Object.fromEntries(
      Object.entries(definitions).map(([signature, make]) => [
        signature,
        (_: ClassValue, ...args: Value[]) => make(...args),
      ]),
    ),
  )
}

export const both = (parameters: string, make: Rated): Record<string, Make> => ({
  [`ar ${parameters}`]: (...args) => make('audio', ...args),
  [`kr ${parameters}`]: (...args) => make('control', ...args),
})

/** Adds `mul` and `add` behind the other parameters. */
export const scaled =
  <A extends unknown[]>(make: (...args: A) => Value) =>
  (...args: A): Value =>
    madd(make(...args), args.at(-2) as Value, args.at(-1) as Value)

export const MUL_ADD = 'mul=1.0 add=0.0'

/** Three or four signals are added by one UGen. */
function sumOfFew(terms: Value[]): Value {
  if (terms.length < 3) return sum(terms)
  return expanded(terms.map(asInput), (...each) =>
    each.some(isSignal) ? fromTree(sumTrees(each.map((term) => toTree(term, 'An item of Mix')))) : sum(each),
  )
}

/** Adds in groups of four, and then those sums in the same way. sclang's order of UGens depends on that shape. */
export function mix(items: Value): Value {
  const terms = listOf(items)
  if (terms.length <= 4) return terms.length === 0 ? 0 : sumOfFew(terms)
  return mix(fill(Math.ceil(terms.length / 4), (i) => sumOfFew(terms.slice(4 * i, 4 * i + 4))))
}

const atRate = (rate: Rate, signal: Value): Value =>
  expanded([signal], (x) =>
    rateOf(x) === rate ? x : call(rateOf(x) === 'scalar' ? 'DC' : rate === 'audio' ? 'K2A' : 'A2K', rate, x),
  )

const filled = (count: Value, fn: Value): Value[] => fill(num(count), (i) => resultOf(fn, int(i)))

/** Each channel is panned by itself, and a channel that is an array gives a mix for each of its items. */
function splay(rate: Rate, input: Value, spread: Value, level: Value, center: Value, levelComp: Value): Value {
  const channels = listOf(input)
  return expanded([spread, level, center, levelComp, ...channels], (width, gain, middle, compensate, ...each) => {
    const count = Math.max(2, each.length)
    const positions = fill(count, (i) => add(mul((i * 2) / (count - 1) - 1, width), middle))
    const share = truth(compensate) ? (rate === 'audio' ? Math.sqrt(1 / count) : 1 / count) : 1
    return mul(mix(call('Pan2', rate, each, positions)), mul(gain, share))
  })
}

function splayAz(
  rate: Rate,
  speakers: Value,
  input: Value,
  spread: Value,
  level: Value,
  width: Value,
  center: Value,
  orientation: Value,
  levelComp: Value,
): Value {
  const count = Math.max(1, listOf(input).length)
  const positions = count === 1 ? center : send([sub(center, spread), add(center, spread)], 'resamp1', int(count))
  const gain = truth(levelComp) ? mul(level, Math.sqrt(1 / count)) : level
  return flop(arrayOf(call('PanAz', rate, speakers, listOf(input), positions, gain, width, orientation))).map(mix)
}

const crossfading = (fader: string) =>
  table(
    both('which array wrap=1', (rate, which, items) =>
      expanded([which], (index) => {
        const [even, odd] = [binaryOp('round', index, 2n), add(binaryOp('trunc', index, 2n), 1n)]
        return call(
          fader,
          rate,
          call('Select', rate, even, items),
          call('Select', rate, odd, items),
          binaryOp('fold2', sub(mul(index, 2n), 1n), 1n),
        )
      }),
    ),
  )

function focused(which: Value, items: Value, focus: Value, wrap: Value): Value {
  const all = arrayOf(items)
  const distance = (i: number): Value =>
    truth(wrap) ? send(which, 'moddif', int(i), int(all.length)) : binaryOp('absdif', which, int(i))
  return mix(all.map((item, i) => mul(binaryOp('max', sub(1n, mul(distance(i), focus)), 0n), item)))
}

const fourthOrder = (side: 1 | -1) =>
  table({
    [`ar in freq=1200.0 rq=1.0 ${MUL_ADD}`]: scaled((input, freq, rq) => {
      const coefficients = passCoefficients(side, toTree(freq, 'freq'), toTree(unaryOp('sqrt', rq), 'rq')).map(fromTree)
      return call('SOS', 'audio', call('SOS', 'audio', input, ...coefficients), ...coefficients)
    }),
  })

/** `firstNumber` is the number by which the class calls the first input of the sound card. */
/** What SOS needs to be that filter. */
const coefficients = (side: 1 | -1) =>
  table({
    'sc dummy freq=1200.0 rq=1.0': (_, freq, rq) =>
      passCoefficients(side, toTree(freq, 'freq'), toTree(rq, 'rq')).map(fromTree),
  })

function soundIn(bus: Value, firstNumber: number): Value {
  const first = sub(call('NumOutputBuses', 'scalar'), firstNumber)
  const buses = listOf(bus)
  const inARow =
    Array.isArray(bus) &&
    buses.every((each, i) => isNumber(each) && isNumber(buses[0]) && num(each) === num(buses[0]) + i)
  return inARow
    ? call('In', 'audio', add(first, buses[0]), int(buses.length))
    : call('In', 'audio', add(first, bus), 1n)
}

function pingPong(buffer: Value, inputs: Value, seconds: Value, feedback: Value, rotate: Value): Value {
  const frames = call('BufFrames', 'control', buffer)
  const late = binaryOp(
    'round',
    binaryOp('max', 0, sub(mul(seconds, call('SampleRate', 'scalar')), call('ControlDur', 'scalar'))),
    1,
  )
  const phase = call('Phasor', 'audio', 0, 1, 0, frames)
  const count = int(listOf(inputs).length)
  const delayed = call('BufRd', 'audio', count, buffer, send(sub(phase, late), 'wrap', 0, frames), 0)
  // sclang runs the LocalOut first, so the feedback is not a block late.
  call('LocalOut', 'audio', delayed)
  const returned = mul(call('LocalIn', 'audio', count), feedback)
  call('BufWr', 'audio', send(listOf(add(inputs, returned)), 'rotate', rotate), buffer, phase, 1)
  return delayed
}

function hilbertFir(input: Value, buffer: Value): Value {
  const shifted = create('PV_PhaseShift90', create('FFT', buffer, input))
  const seconds = call('BufDur', 'control', buffer)
  return [call('DelayN', 'audio', input, seconds, seconds), call('IFFT', 'audio', shifted)]
}

const DONE_ACTIONS = { none: 0, ...DoneAction }

export const PSEUDO_UGENS: Record<string, Table<ClassValue>> = {
  Mix: table({
    'new array': mix,
    'fill n function': (count, fn) => mix(filled(count, fn)),
    'arFill n function': (count, fn) => atRate('audio', mix(filled(count, fn))),
    'krFill n function': (count, fn) => atRate('control', mix(filled(count, fn))),
    ...both('array', (rate, items) => atRate(rate, mix(items))),
  }),
  Splay: table({
    ...both('inArray spread=1 level=1 center=0.0 levelComp=true', splay),
    'arFill n function spread=1 level=1 center=0.0 levelComp=true': (count, fn, spread, level, center, compensate) =>
      splay('audio', filled(count, fn), spread, level, center, compensate),
  }),
  SplayAz: table({
    ...both('numChans=4 inArray spread=1 level=1 width=2 center=0.0 orientation=0.5 levelComp=true', splayAz),
    'arFill numChans=4 n function spread=1 level=1 width=2 center=0.0 orientation=0.5 levelComp=true': (
      speakers,
      count,
      fn,
      ...rest
    ) => (splayAz as Rated)('audio', speakers, filled(count, fn), ...rest),
  }),
  SelectX: crossfading('XFade2'),
  LinSelectX: crossfading('LinXFade2'),
  SelectXFocus: table({ 'new|ar|kr which array focus=1 wrap=false': focused }),
  TChoose: table(
    both('trig array', (rate, trig, items) =>
      call('Select', rate, call('TIRand', rate, 0, arrayOf(items).length - 1, trig), items),
    ),
  ),
  TWChoose: table(
    both('trig array weights normalize=0', (rate, trig, items, weights, normalize) =>
      call('Select', rate, call('TWindex', rate, trig, weights, normalize), items),
    ),
  ),
  LinLin: table({
    'ar|kr in=0.0 srclo=0.0 srchi=1.0 dstlo=1.0 dsthi=2.0': (...args) =>
      expanded(args, (x, a, b, c, d) => linLin(x, a, b, c, d, null)),
  }),
  MulAdd: table({ 'new in mul=1.0 add=0.0': madd }),
  Sum3: table({ 'new in0 in1 in2': (...terms) => sumOfFew(terms) }),
  Sum4: table({ 'new in0 in1 in2 in3': (...terms) => sumOfFew(terms) }),
  Silent: table({
    'ar numChannels=1': (count) =>
      num(count) === 1 ? call('DC', 'audio', 0) : send(call('DC', 'audio', 0), 'dup', count),
  }),
  SoundIn: table({ [`ar bus=0 ${MUL_ADD}`]: scaled((bus) => soundIn(bus, 0)) }),
  AudioIn: table({ [`ar channel=0 ${MUL_ADD}`]: scaled((channel) => soundIn(channel, 1)) }),
  Changed: table(
    both('input threshold=0', (rate, input, threshold) =>
      binaryOp('>', unaryOp('abs', call('HPZ1', rate, input)), threshold),
    ),
  ),
  PMOsc: table(
    both(
      `carfreq modfreq pmindex=0.0 modphase=0.0 ${MUL_ADD}`,
      scaled((rate, carrier, modulator, index, phase) =>
        call('SinOsc', rate, carrier, call('SinOsc', rate, modulator, phase, index)),
      ),
    ),
  ),
  DynKlang: table(
    both('specificationsArrayRef freqscale=1.0 freqoffset=0.0', (rate, ...args) =>
      expanded(args, (specs, scale, offset) => {
        const [freqs, amps, phases] = arrayOf(resultOf(specs))
        return sum(listOf(call('SinOsc', rate, add(mul(freqs ?? 440, scale), offset), phases ?? 0, amps ?? 1)))
      }),
    ),
  ),
  DynKlank: table(
    both('specificationsArrayRef input freqscale=1.0 freqoffset=0.0 decayscale=1.0', (rate, ...args) =>
      expanded(args, (specs, input, scale, offset, stretch) => {
        const [freqs, amps, decays] = arrayOf(resultOf(specs))
        const centers = add(mul(freqs ?? 440, scale), offset)
        return sum(listOf(call('Ringz', rate, input, centers, mul(decays ?? 1, stretch), amps ?? 1)))
      }),
    ),
  ),
  BLowPass: coefficients(-1),
  BHiPass: coefficients(1),
  BLowPass4: fourthOrder(-1),
  BHiPass4: fourthOrder(1),
  CompanderD: table({
    [`ar in=0.0 thresh=0.5 slopeBelow=1.0 slopeAbove=1.0 clampTime=0.01 relaxTime=0.01 ${MUL_ADD}`]: (
      input,
      threshold,
      below,
      above,
      attack,
      ...rest
    ) =>
      call(
        'Compander',
        'audio',
        call('DelayN', 'audio', input, attack, attack),
        input,
        threshold,
        below,
        above,
        attack,
        ...rest,
      ),
  }),
  Tap: table({
    'ar bufnum=0 numChannels=1 delaytime=0.2': (buffer, count, seconds) => {
      const speed = call('BufRateScale', 'control', buffer)
      const start = mul(seconds, mul(unaryOp('neg', call('SampleRate', 'scalar')), speed))
      return call('PlayBuf', 'audio', count, buffer, speed, 0, start, 1)
    },
  }),
  PingPong: table({ 'ar bufnum=0 inputs delayTime feedback=0.7 rotate=1': pingPong }),
  HilbertFIR: table({ 'ar in buffer': hilbertFir }),
  Done: table(Object.fromEntries(Object.entries(DONE_ACTIONS).map(([name, action]) => [name, () => int(action)]))),
  RunningSum: table({
    'rms in numsamp=40': (input, count) =>
      unaryOp('sqrt', mul(call('RunningSum', 'audio', unaryOp('squared', input), count), div(1, count))),
  }),
}
