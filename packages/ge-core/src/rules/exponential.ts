import { activeBuilder, graphError } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import type { Input } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'

/**
 * The ends of an exponential range must be on one side of 0. It is an error if they are not, but only a warning in
 * sclang source, or where the range still `givesNumbers`.
 */
export function checkExponential(name: string, side: string, low: Input, high: Input, givesNumbers = false): void {
  const crosses = typeof low === 'number' && typeof high === 'number' && low * high < 0
  if (low !== 0 && high !== 0 && !crosses) return
  const message = `${name} has an exponential ${side} range from ${describeTree(low)} to ${describeTree(high)}, which touches or crosses zero. Use a small value such as 0.001 instead of 0.`
  const builder = activeBuilder()
  if (builder === undefined || (builder.strict && !givesNumbers)) throw graphError('exponential-zero', message)
  graphWarning(builder.graph, 'out-of-range', message)
}
