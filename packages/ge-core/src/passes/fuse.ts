import { suitsMulAdd } from '../graph/arithmetic.ts'
import { BINARY_OP, MUL_ADD, SUM3, SUM4 } from '../graph/kind.ts'
import { ADD, MUL, SUB } from '../graph/operators.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, setUnits, type Unit } from '../graph/unit.ts'
import { countUses, workArray } from './support.ts'

const places = workArray()

/** A def from elsewhere may run an operator at another rate than its inputs ask for. */
function isPlain({ rate, inputs, numOutputs }: Unit): boolean {
  let fastest = 0
  for (let i = 0; i < inputs.length; i++) fastest = Math.max(fastest, rateOf(inputs[i]))
  return rate === fastest && rate !== DEMAND && numOutputs === 1
}

const isOperator = (unit: Unit, operator: number): boolean =>
  unit.kind === BINARY_OP && unit.special === operator && unit.inputs.length === 2

const countSignals = (inputs: readonly Input[]): number => inputs.filter((input) => rateOf(input) === AUDIO).length

/** What a UGen adds up, if that is all that it does. */
export function termsOf(unit: Unit): Input[] | undefined {
  const { kind, inputs } = unit
  if (kind === SUM3 || kind === SUM4 || isOperator(unit, ADD)) return isPlain(unit) ? inputs : undefined
  return isOperator(unit, SUB) && typeof inputs[1] === 'number' && isPlain(unit) ? [inputs[0], -inputs[1]] : undefined
}

/** Makes `unit` compute `product + offset`, if the server's MulAdd can do that at the rate of `unit`. */
function becomeMulAdd(unit: Unit, a: Input, b: Input, offset: Input): boolean {
  const swap = rateOf(b) > rateOf(a)
  if (rateOf(swap ? b : a) !== unit.rate || !suitsMulAdd(swap ? b : a, swap ? a : b, offset)) return false
  unit.kind = MUL_ADD
  unit.special = 0
  unit.inputs = swap ? [b, a, offset] : [a, b, offset]
  return true
}

/**
 * Joins sums and products that are used only once into MulAdd, Sum3 and Sum4. It counts uses, so `x + x` stays.
 * No sum is made of more than `mostSignals` audio signals.
 */
export function fuse(graph: Graph, mostSignals: number): Graph {
  const { units } = graph
  const uses = countUses(units)
  /** Where each UGen stands in `fused`. One that moves or goes leaves a hole. */
  const place = places(units.length)
  const fused: (Unit | undefined)[] = []
  let changed = false
  const add = (unit: Unit): void => {
    place[unit.index] = fused.push(unit) - 1
  }
  const take = (unit: Unit): void => {
    fused[place[unit.index]] = undefined
    changed = true
  }
  const single = (input: Input): Unit | undefined =>
    typeof input !== 'number' && uses[input.unit.index] === 1 ? input.unit : undefined
  const productOf = (input: Input): Unit | undefined => {
    const unit = single(input)
    return unit !== undefined && isOperator(unit, MUL) && isPlain(unit) ? unit : undefined
  }

  /** A sum whose terms, but for one of the first two, are all products becomes a chain of MulAdds, in the same order. */
  function chainProducts(sum: Unit, terms: readonly Input[]): boolean {
    const fits = (term: Input): boolean => sum.rate !== 0 && productOf(term)?.rate === sum.rate
    for (let k = 2; k < terms.length; k++) if (!fits(terms[k])) return false
    const first = fits(terms[1]) ? 0 : fits(terms[0]) ? 1 : -1
    if (first < 0) return false
    let total = terms[first]
    for (let k = 1; k < terms.length; k++) {
      const product = terms[k === 1 ? 1 - first : k] as Unit
      const link = k === terms.length - 1 ? sum : product
      becomeMulAdd(link, product.inputs[0], product.inputs[1], total)
      take(product)
      if (link === product) add(product)
      total = link
    }
    return true
  }

  function joinSums(sum: Unit, terms: readonly Input[]): boolean {
    let [inner, outer]: Input[][] = [[], []]
    let [count, signals] = [terms.length, countSignals(terms)]
    for (const term of terms) {
      const unit = single(term)
      const parts = unit && termsOf(unit)
      const more = parts === undefined ? 0 : countSignals(parts) - countSignals([term])
      if (unit === undefined || parts === undefined || count + parts.length > 5 || signals + more > mostSignals)
        outer.push(term)
      else {
        inner = inner.concat(parts)
        count += parts.length - 1
        signals += more
        take(unit)
      }
    }
    if (inner.length === 0) return false
    sum.kind = count === 3 ? SUM3 : SUM4
    sum.special = 0
    sum.inputs = inner.concat(outer).sort((a, b) => rateOf(b) - rateOf(a))
    return true
  }

  /** `c - x * k` is `x * -k + c`. */
  function subtractProduct(unit: Unit): void {
    const product = isOperator(unit, SUB) && isPlain(unit) ? productOf(unit.inputs[1]) : undefined
    if (product === undefined) return
    const [x, k] = typeof product.inputs[0] === 'number' ? product.inputs.toReversed() : product.inputs
    if (typeof k === 'number' && becomeMulAdd(unit, x, -k, unit.inputs[0])) take(product)
  }

  for (let i = 0; i < units.length; i++) {
    const unit = units[i]
    const terms = termsOf(unit)
    if (terms === undefined) subtractProduct(unit)
    else chainProducts(unit, terms.length < 4 && joinSums(unit, terms) ? unit.inputs : terms)
    add(unit)
  }
  return changed
    ? setUnits(
        graph,
        fused.filter((unit) => unit !== undefined),
      )
    : graph
}
