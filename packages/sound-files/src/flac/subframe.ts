// Chooses how to code one channel of a frame, and writes it.
import { type BitWriter, FIXED_PREDICTORS } from './bits.ts'

const LINEAR_ORDER = 8
const PRECISION = 15
const MAX_PARTITION_ORDER = 4

export interface Subframe {
  /** An upper bound on the bits that `write` writes after the subframe's first byte. */
  readonly bits: number
  write(output: BitWriter): void
}

interface Predictor {
  readonly weights: readonly number[]
  /** The weighted sum is divided by 2 to this power. A fixed predictor has no shift. */
  readonly shift?: number
}

/** Fits a predictor to the windowed block by the Levinson-Durbin recursion. */
function fitLinear(samples: Int32Array): Predictor | undefined {
  const { length } = samples
  const windowed = new Float64Array(length)
  for (let i = 0; i < length; i++) {
    const arch = 1 - ((2 * i + 1) / length - 1) ** 2
    windowed[i] = samples[i] * arch * arch
  }
  const correlation = Array.from({ length: LINEAR_ORDER + 1 }, (_, lag) => {
    let sum = 0
    for (let i = lag; i < length; i++) sum += windowed[i] * windowed[i - lag]
    return sum
  })
  let exact: number[] = []
  for (let m = 0, error = correlation[0]; m < LINEAR_ORDER && error > 0; m++) {
    const reflection = exact.reduce((rest, w, k) => rest - w * correlation[m - k], correlation[m + 1]) / error
    exact = [...exact.map((w, k, all) => w - reflection * all[m - 1 - k]), reflection]
    error *= 1 - reflection ** 2
  }
  const largest = Math.max(0, ...exact.map(Math.abs))
  const shift = Math.min(15, Math.floor(Math.log2((2 ** (PRECISION - 1) - 2) / largest)))
  if (!(largest > 0 && shift >= 0)) return undefined
  // Each weight's rounding error is carried over to the next.
  let carried = 0
  const weights = exact.map((weight) => {
    carried += weight * 2 ** shift
    const rounded = Math.round(carried)
    carried -= rounded
    return rounded
  })
  return { weights, shift }
}

/** The fixed predictor that misses the samples by the least, and the sum of its misses. */
export function fitFixed(samples: Int32Array): Predictor & { readonly error: number } {
  const rest = samples.slice()
  let best = { weights: FIXED_PREDICTORS[0], error: Number.POSITIVE_INFINITY }
  for (const [order, weights] of FIXED_PREDICTORS.entries()) {
    let error = 0
    for (let i = rest.length - 1; i > order; i--) {
      error += Math.abs(rest[i])
      rest[i] -= rest[i - 1]
    }
    if (error < best.error) best = { weights, error }
  }
  return best
}

/** What the predictor misses, with signs folded into the lowest bit. Nothing if that is too large to code. */
function residualOf(samples: Int32Array, { weights, shift = 0 }: Predictor): Int32Array | undefined {
  const folded = new Int32Array(samples.length)
  const scaled = Float64Array.from(weights, (weight) => weight / 2 ** shift)
  for (let i = scaled.length; i < samples.length; i++) {
    let sum = 0
    for (let k = 0; k < scaled.length; k++) sum += scaled[k] * samples[i - 1 - k]
    const miss = samples[i] - Math.floor(sum)
    if (Math.abs(miss) >= 2 ** 29) return undefined
    folded[i] = (miss << 1) ^ (miss >> 31)
  }
  return folded
}

/** The cheapest split of the residual, with a Rice parameter for each part. */
function partition(folded: Int32Array): { bits: number; rices: number[] } {
  const finest = folded.length % 256 === 0 ? 1 << MAX_PARTITION_ORDER : 1
  let sums = Array.from({ length: finest }, (_, part) => {
    let sum = 0
    for (let i = (part * folded.length) / finest, end = i + folded.length / finest; i < end; i++) sum += folded[i]
    return sum
  })
  let best = { bits: Number.POSITIVE_INFINITY, rices: [0] }
  while (sums.length > 0) {
    const count = folded.length / sums.length
    const rices = sums.map((sum) => 31 - Math.clz32(Math.max(1, sum / count)))
    const bits = rices.reduce((total, rice, i) => total + 5 + count * (rice + 1) + sums[i] / 2 ** rice, 6)
    if (bits < best.bits) best = { bits, rices }
    sums = sums.flatMap((sum, i, all) => (i % 2 === 1 ? [sum + all[i - 1]] : []))
  }
  return best
}

function predicted(samples: Int32Array, depth: number, predictor?: Predictor): Subframe | undefined {
  const folded = predictor && residualOf(samples, predictor)
  if (predictor === undefined || folded === undefined) return undefined
  const { weights, shift } = predictor
  const order = weights.length
  const { bits, rices } = partition(folded)
  return {
    bits: bits + order * depth + (shift === undefined ? 0 : 9 + order * PRECISION),
    write(output) {
      output.put((order + (shift === undefined ? 8 : 31)) << 1, 8)
      for (let i = 0; i < order; i++) output.put(samples[i], depth)
      if (shift !== undefined) {
        output.put(PRECISION - 1, 4)
        output.put(shift, 5)
        for (const weight of weights) output.put(weight, PRECISION)
      }
      const width = Math.max(...rices) < 15 ? 4 : 5
      output.put(width - 4, 2)
      output.put(31 - Math.clz32(rices.length), 4)
      let i = order
      for (const [part, rice] of rices.entries()) {
        output.put(rice, width)
        for (const end = ((part + 1) * folded.length) / rices.length; i < end; i++) {
          output.zeros(folded[i] >> rice)
          output.put(folded[i] | (1 << rice), rice + 1)
        }
      }
    },
  }
}

/** The smallest coding of one channel: a constant, the plain samples, or a fixed or linear predictor. */
export function planSubframe(samples: Int32Array, depth: number, fixed: Predictor): Subframe {
  const constant = samples.every((sample) => sample === samples[0])
  const plain = constant ? samples.subarray(0, 1) : samples
  let best: Subframe = {
    bits: plain.length * depth,
    write(output) {
      output.put(constant ? 0 : 2, 8)
      for (const sample of plain) output.put(sample, depth)
    },
  }
  if (plain.length <= 2 * LINEAR_ORDER) return best
  for (const predictor of [fixed, fitLinear(samples)]) {
    const other = predicted(samples, depth, predictor)
    if (other !== undefined && other.bits < best.bits) best = other
  }
  return best
}
