import { BINARY_OP } from '../graph/kind.ts'
import { ADD } from '../graph/operators.ts'
import { AUDIO, faster } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, setUnits, Unit } from '../graph/unit.ts'
import { termsOf } from './fuse.ts'
import { countUses } from './support.ts'

const indexOf = (input: Input): number => (typeof input === 'number' ? -1 : input.unit.index)

/**
 * Turns each tree of audio sums into one chain that takes the terms in the order in which they were made. A tree holds
 * a partial sum for each level, and two sums of the same sources in different orders hold all of them.
 */
export function chainSums(graph: Graph): Graph {
  const { units } = graph
  const uses = countUses(units)
  const isSum = (unit: Unit): boolean => unit.rate === AUDIO && termsOf(unit) !== undefined
  const inner = new Set<Input>()
  for (const unit of units.filter(isSum)) {
    for (const term of unit.inputs)
      if (typeof term !== 'number' && uses[term.unit.index] === 1 && isSum(term.unit)) inner.add(term)
  }
  const result: Unit[] = []
  for (const unit of units) {
    if (inner.has(unit)) continue
    if (isSum(unit)) {
      const open = [unit]
      const terms: Input[] = []
      for (const sum of open) {
        for (const term of termsOf(sum) as Input[]) (inner.has(term) ? (open as Input[]) : terms).push(term)
      }
      terms.sort((a, b) => rateOf(a) - rateOf(b) || indexOf(a) - indexOf(b))
      const last = terms.pop() as Input
      const total = terms.reduce((sum, term) => {
        result.push(new Unit(graph, BINARY_OP, faster(rateOf(sum), rateOf(term)), [sum, term], 1, ADD))
        return result[result.length - 1]
      })
      Object.assign(unit, { kind: BINARY_OP, special: ADD, inputs: [total, last] })
    }
    result.push(unit)
  }
  return setUnits(graph, result)
}
