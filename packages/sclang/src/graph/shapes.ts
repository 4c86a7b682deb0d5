import { add, binaryOp } from '../library/arithmetic.ts'
import { arrayOf, listOf, num, wrapAt } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import { fill, step } from '../runtime/state.ts'
import { Instance, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'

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

export const POINTS = methods<Point>({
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
  const peak = samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0) || 1
  return samples.map((x) => Math.fround(x / peak))
}

/** The two numbers for each sample that Osc reads. */
const wavetableOf = (samples: number[]): Value =>
  fill(samples.length * 2, (i) => {
    const [here, next] = [samples[i >> 1], wrapAt(samples, (i >> 1) + 1)]
    return Math.fround(i % 2 === 0 ? 2 * here - next : next - here)
  })

export const WAVEFORMS = methods<Value[]>({ asWavetable: (samples) => wavetableOf(samples.map(num)) })

export const SHAPE_CLASSES = {
  Point: table({ 'new x=0 y=0': (x, y) => new Point(x, y) }),
  Rect: table({ 'new left=0 top=0 width=0 height=0': (...measures) => new Rect(...measures) }),
  Signal: table({ 'sineFill size amplitudes phases': harmonics }),
  Wavetable: table({
    'sineFill size amplitudes phases': (size, amps, phases) => wavetableOf(harmonics(size, amps, phases)),
  }),
}
