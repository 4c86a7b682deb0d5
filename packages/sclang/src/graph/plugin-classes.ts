import { mistake } from '../error.ts'
import { add, binaryOp, div, mul, sub, unaryOp } from '../library/arithmetic.ts'
import { arrayOf, listOf, num, resultOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { fill } from '../runtime/state.ts'
import type { Value } from '../runtime/values.ts'
import { both, MUL_ADD, mix, scaled, table } from './pseudo-ugens.ts'
import { call, create } from './signals.ts'

// The classes of sc3-plugins that have no UGen of their own on the server.

const ar = (name: string, ...args: Value[]): Value => call(name, 'audio', ...args)
const sides = (input: Value): Value[] => [listOf(input)[0] ?? null, listOf(input).at(-1) ?? null]

/** For each algorithm of FM7: the operators that are heard, the feedback path, and the other paths, as to and from. */
const ALGORITHMS = [
  '02 55 01 23 34 45',
  '02 11 01 23 34 45',
  '03 55 01 12 34 45',
  '03 53 01 12 34 45',
  '024 55 01 23',
  '024 54 01 23',
  '02 55 01 23 24 45',
  '02 33 01 23 24 45',
  '02 11 01 23 24 45',
  '03 22 01 12 34 35',
  '03 55 01 12 34 35',
  '02 22 01 12 23 24 25',
  '02 55 01 12 23 24 25',
  '02 55 01 23 34 35',
  '02 11 01 23 34 35',
  '0 55 01 02 04 23 45',
  '0 11 01 02 04 23 45',
  '0 22 01 02 03 34 45',
  '034 55 01 12 35 45',
  '013 22 02 12 34 35',
  '0134 22 02 12 35 45',
  '0234 55 01 25 35 45',
  '0134 55 12 35 45',
  '01234 55 25 35 45',
  '01234 55 35 45',
  '013 55 12 34 35',
  '013 22 12 34 35',
  '025 44 01 23 34',
  '0124 55 23 45',
  '0125 44 23 34',
  '01234 55 45',
  '012345 55',
]

const zeros = (columns: number): Value[][] => fill(6, () => fill<Value>(columns, () => 0n))

function operatorIndex(value: Value): number {
  if ([0, 1, 2, 3, 4, 5].includes(num(value))) return num(value)
  throw mistake(`FM7 has operators 0 to 5, but got ${num(value)}.`)
}

function modMatrix(...paths: Value[]): Value {
  const matrix = zeros(6)
  for (const [to, from, depth] of paths.map(arrayOf)) matrix[operatorIndex(to)][operatorIndex(from)] = depth ?? null
  return matrix
}

function controlMatrix(...operators: Value[]): Value {
  const matrix = zeros(3)
  for (const [index, ...row] of operators.map(arrayOf)) matrix[operatorIndex(index)] = row
  return matrix
}

function algorithm(index: Value, controls: Value, feedback: Value): Value {
  const words = ALGORITHMS[Math.trunc(num(index))]?.split(' ')
  if (words === undefined) throw mistake(`FM7 has algorithms 0 to 31, but got ${num(index)}.`)
  const [heard, ...paths] = words.map((word) => [...word].map(Number))
  const outputs = arrayOf(ar('FM7', controls, modMatrix(...paths.map((path, i) => [...path, i === 0 ? feedback : 1]))))
  return send(
    heard.map((each) => outputs[each]),
    'unbubble',
  )
}

/** Turns the two channels of a B-format signal at these places. */
const turning = (angle: string, first: number, second: number) =>
  table({
    [`ar w x y z ${angle}`]: (...args) => {
      const channels = args.slice(0, 4)
      const turned = arrayOf(ar('Rotate2', args[first], args[second], mul(args[4], -1 / Math.PI)))
      channels[first] = turned[0]
      channels[second] = turned[1]
      return channels
    },
  })

const radiansOf = (freq: Value): Value => div(mul(2 * Math.PI, freq), call('SampleRate', 'scalar'))

function biquad(input: Value, forward: Value[], [scale, ...back]: Value[]): Value {
  return ar('SOS', input, ...forward.map((x) => div(x, scale)), ...back.map((x) => div(x, unaryOp('neg', scale))))
}

/** The shelves of Robert Bristow-Johnson's cookbook: `side` is 1 for the low one. */
const shelf = (side: 1 | -1) =>
  table({
    [`ar in freq=440 shelfslope=1 dbgain=0 ${MUL_ADD}`]: scaled((input, freq, slope, decibels) => {
      const [gain, angle] = [unaryOp('dbamp', decibels), radiansOf(freq)]
      const [less, more, cosine] = [sub(gain, 1), add(gain, 1), mul(unaryOp('cos', angle), side)]
      const steepness = unaryOp('sqrt', add(mul(add(gain, div(1, gain)), sub(div(1, slope), 1)), 2))
      const width = mul(mul(unaryOp('sqrt', gain), steepness), unaryOp('sin', angle))
      const terms = (sign: number): Value[] => {
        const outer = add(more, mul(mul(less, cosine), sign))
        return [add(outer, width), mul(add(less, mul(mul(more, cosine), sign)), -2 * sign * side), sub(outer, width)]
      }
      return biquad(
        input,
        terms(-1).map((term) => mul(gain, term)),
        terms(1),
      )
    }),
  })

const NOTCH = table({
  [`ar in freq=440 rq=0.1 ${MUL_ADD}`]: scaled((input, freq, rq) => {
    const angle = radiansOf(freq)
    const [width, middle] = [div(mul(rq, unaryOp('sin', angle)), 2), mul(unaryOp('cos', angle), -2)]
    return biquad(input, [1, middle, 1], [add(1, width), middle, sub(1, width)])
  }),
})

function vocoder(...[carrier, voice, count, low, high, rq, hiss, hissLevel, level]: Value[]): Value {
  const bands = fill(num(count) + 1, (i) => {
    const freq = mul(binaryOp('pow', div(high, low), i / num(count)), low)
    return mul(level, mul(ar('BPF', carrier, freq, rq), call('Amplitude', 'control', ar('BPF', voice, freq, rq))))
  })
  return add(mix(bands), mul(hissLevel, ar('HPF', ar('HPF', voice, hiss), hiss)))
}

function multiTap(times: Value, levels: Value, input: Value, buffer: Value): Value {
  ar('RecordBuf', input, buffer, 0, 1, 0, -1)
  const sampleRate = call('BufSampleRate', 'control', buffer)
  const tap = (time: Value): Value => ar('PlayBuf', listOf(input).length, buffer, -1, 1, mul(time, sampleRate), 1)
  return mix(arrayOf(resultOf(times)).map((time, i) => mul(tap(time), arrayOf(resultOf(levels))[i] ?? 1)))
}

export const PLUGIN_CLASSES = {
  JPverb: table({
    'ar in t60=1.0 damp=0.0 size=1.0 earlyDiff=0.707 modDepth=0.1 modFreq=2.0 low=1.0 mid=1.0 high=1.0 lowcut=500.0 highcut=2000.0':
      (input, t60, damp, size, early, depth, freq, low, mid, high, lowcut, highcut) =>
        ar('JPverbRaw', ...sides(input), damp, early, highcut, high, lowcut, low, depth, freq, mid, size, t60),
  }),
  Greyhole: table({
    'ar in delayTime=2.0 damp=0.0 size=1.0 diff=0.707 feedback=0.9 modDepth=0.1 modFreq=2.0': (
      input,
      time,
      damp,
      size,
      ...rest
    ) => ar('GreyholeRaw', ...sides(input), damp, time, ...rest, size),
  }),
  FM7: table({
    'arAlgo algo=0 ctlMatrix feedback=0.0': algorithm,
    'modMatrix ...': modMatrix,
    'controlMatrix ...': controlMatrix,
  }),
  PanX2D: table(
    both(
      'numChansX numChansY in posX=0.0 posY=0.0 level=1.0 widthX=2.0 widthY=2.0',
      (rate, columns, rows, input, x, y, level, widthX, widthY) =>
        call('PanX', rate, columns, call('PanX', rate, rows, input, y, level, widthY), x, level, widthX),
    ),
  ),
  PulseDPW: table(
    both(
      `freq=440.0 width=0.5 ${MUL_ADD}`,
      scaled((rate, freq, width) =>
        sub(call('SawDPW', rate, freq, 0), call('SawDPW', rate, freq, send(add(width, width), 'wrap', -1, 1))),
      ),
    ),
  ),
  SoftClipAmp: table({
    [`ar in pregain=1 ${MUL_ADD}`]: scaled((input, gain) => unaryOp('softclip', mul(input, gain))),
  }),
  Rotate: turning('rotate', 1, 2),
  Tilt: turning('tilt', 1, 3),
  Tumble: turning('tilt', 2, 3),
  LowShelf: shelf(1),
  RBJLowShelf: shelf(1),
  HighShelf: shelf(-1),
  RBJHighShelf: shelf(-1),
  Notch: NOTCH,
  RBJNotch: NOTCH,
  Vocoder: table({ 'ar car mod num low=100 high=5000 q=0.02 hpf=5000 hpfscal=0.05 outscal=25': vocoder }),
  MultiTap: table({
    [`ar timesArray levelsArray in=0.0 ${MUL_ADD} bufnum`]: (times, levels, input, factor, offset, buffer) =>
      send(multiTap(times, levels, input, buffer), 'madd', factor, offset),
  }),
  Dneuromodule: table({
    'ar|kr dt numChannels theta x weights': (dt, ...rest) => ar('Duty', dt, 0, create('Dneuromodule', ...rest)),
  }),
  FFTCentroid: table({ 'kr buffer': (chain) => call('SpecCentroid', 'control', chain) }),
  AY: table({ 'freqtotone freq': (freq) => div(110300, sub(freq, 0.5)) }),
}
