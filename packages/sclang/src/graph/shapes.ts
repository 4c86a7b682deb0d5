import { wrapAt } from '@typecollider/common'
import { mistake, unsupported } from '../error.ts'
import { add, binaryOp, mul, sub } from '../library/arithmetic.ts'
import { arrayOf, listOf, num, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, step } from '../runtime/state.ts'
import { asSamples, Instance, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'
import { SAMPLE_MAKERS } from './samples.ts'

// Points and rectangles, and waveforms for a LocalBuf.

export class Point extends Instance {
  readonly className = 'Point'
  readonly x: Value
  readonly y: Value

  constructor(x: Value, y: Value) {
    super()
    this.x = x
    this.y = y
  }
}

class Rect extends Instance {
  readonly className = 'Rect'
  readonly measures: readonly Value[]

  constructor(...measures: Value[]) {
    super()
    this.measures = measures
  }
}

function asPoint(value: Value): Point {
  if (value instanceof Point) return value
  return Array.isArray(value) ? new Point(value[0] ?? 0n, value[1] ?? 0n) : new Point(value, value)
}

const eachAxis = (selector: string) => (self: Point, other: Value) =>
  new Point(binaryOp(selector, self.x, asPoint(other).x), binaryOp(selector, self.y, asPoint(other).y))

const asComplex = ({ x, y }: Point): Value => send(x, 'complex', y)

/** For numbers and arrays. */
export const AS_POINT = methods<Value>({ asPoint })

export const POINTS = methods<Point>({
  ...Object.fromEntries(['+', '-', '*', '/'].map((selector) => [`${selector} delta`, eachAxis(selector)])),
  asPoint,
  asComplex,
  asPolar: (self) => send(asComplex(self), 'asPolar'),
  transpose: ({ x, y }) => new Point(y, x),
  'dist aPoint': (self, other) => send(eachAxis('-')(self, other), 'rho'),
  'rotate angle': ({ x, y }, angle) => {
    const [sin, cos] = [send(angle, 'sin'), send(angle, 'cos')]
    return new Point(sub(mul(x, cos), mul(y, sin)), add(mul(y, cos), mul(x, sin)))
  },
  x: ({ x }) => x,
  y: ({ y }) => y,
  asArray: ({ x, y }) => [x, y],
  rho: ({ x, y }) => binaryOp('hypot', x, y),
  theta: ({ x, y }) => binaryOp('atan2', y, x),
})

export const RECTS = methods<Rect>({
  ...Object.fromEntries(['left', 'top', 'width', 'height'].map((name, i) => [name, (rect: Rect) => rect.measures[i]])),
  right: ({ measures }) => add(measures[0], measures[2]),
  bottom: ({ measures }) => add(measures[1], measures[3]),
})

function withPeakOfOne(samples: number[]): number[] {
  const peak = samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0) || 1
  return samples.map((x) => Math.fround(x / peak))
}

/** One cycle of a sum of harmonics, with a peak of 1. */
function harmonics(size: Value, amplitudes: Value, phases: Value): number[] {
  const [amps, starts] = [arrayOf(amplitudes).map(num), listOf(phases ?? 0).map(num)]
  const samples = fill(num(size), (i) => {
    step(amps.length >> 4)
    return amps.reduce(
      (sum, amp, k) => sum + amp * Math.sin((2 * Math.PI * (k + 1) * i) / num(size) + wrapAt(starts, k)),
      0,
    )
  })
  return withPeakOfOne(samples)
}

/** A sum of Chebyshev polynomials from -1 to 1: the curve with which Shaper turns a sine into those harmonics. */
function chebyshev(size: Value, amplitudes: Value, normalize: Value, zeroOffset: Value): number[] {
  if (typeof normalize !== 'boolean' || typeof zeroOffset !== 'boolean')
    throw mistake('"normalize" and "zeroOffset" of chebyFill must be true or false.')
  if (normalize && zeroOffset)
    throw unsupported('chebyFill cannot both normalize and take a zero offset here. Set one of them to false.')
  if (num(size) < 2) throw unsupported(`chebyFill needs a size of 2 or more here, but got ${num(size)}.`)
  const amps = arrayOf(amplitudes).map(num)
  const at = (x: number): number => {
    step(amps.length >> 4)
    return amps.reduce((sum, amp, k) => sum + amp * Math.cos((k + 1) * Math.acos(x)), 0)
  }
  const [count, offset] = [whole(size), zeroOffset ? at(0) : 0]
  const samples = fill(count, (i) => at((2 * i) / (count - 1) - 1) - offset)
  return normalize ? withPeakOfOne(samples) : samples.map(Math.fround)
}

/** The two numbers for each sample that Osc reads. */
const wavetableOf = (samples: number[]): number[] =>
  fill(samples.length * 2, (i) => {
    const [here, next] = [samples[i >> 1], wrapAt(samples, (i >> 1) + 1)]
    return Math.fround(i % 2 === 0 ? 2 * here - next : next - here)
  })

/** For Shaper, whose last sample does not lead back to the first. */
const openWavetableOf = (samples: number[]): Value => wavetableOf(samples).slice(0, -2)

export const WAVEFORMS = methods<Value[]>({
  asWavetable: (samples) => wavetableOf(samples.map(num)),
  asWavetableNoWrap: (samples) => openWavetableOf(samples.map(num)),
})

const CHEBY_FILL = 'chebyFill size amplitudes normalize=true zeroOffset=false'

export const SHAPE_CLASSES = {
  Point: table({ 'new x=0 y=0': (x, y) => new Point(x, y) }),
  Rect: table({ 'new left=0 top=0 width=0 height=0': (...measures) => new Rect(...measures) }),
  Signal: table({
    ...SAMPLE_MAKERS,
    'sineFill size amplitudes phases': (size, amps, phases) => asSamples(harmonics(size, amps, phases)),
    [CHEBY_FILL]: (size, amps, normalize, offset) => asSamples(chebyshev(size, amps, normalize, offset)),
  }),
  Wavetable: table({
    'sineFill size amplitudes phases': (size, amps, phases) => wavetableOf(harmonics(size, amps, phases)),
    [CHEBY_FILL]: (size, amps, normalize, offset) => openWavetableOf(chebyshev(size, amps, normalize, offset)),
  }),
}
