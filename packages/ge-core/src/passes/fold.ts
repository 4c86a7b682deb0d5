import { BINARY_OP, kindNamed, MUL_ADD, RANDOM, UNARY_OP } from '../graph/kind.ts'
import { ADD, DIV, MUL, NEG, operatorOf, SUB } from '../graph/operators.ts'
import { AUDIO, DEMAND, SCALAR } from '../graph/rate.ts'
import { type Graph, type Input, rateOf, type Unit } from '../graph/unit.ts'
import { onServer } from '../math/functions.ts'
import { type Replacements, redirectInputs, withoutReplaced } from './support.ts'

const SELECT = kindNamed('Select')
const K2A = kindNamed('K2A')

const negated = (input: Input): Input | undefined =>
  typeof input !== 'number' &&
  input.unit.kind === UNARY_OP &&
  input.unit.special === NEG &&
  input.rate === rateOf(input.unit.inputs[0])
    ? input.unit.inputs[0]
    : undefined

function become(unit: Unit, operator: number, inputs: Input[]): void {
  unit.kind = inputs.length === 1 ? UNARY_OP : BINARY_OP
  unit.special = operator
  unit.inputs = inputs
}

function simplifyBinary(unit: Unit): Input | undefined {
  const { special, inputs } = unit
  const [a, b] = [inputs[0], inputs[1]]
  if (special === MUL) return a === 0 || b === 0 ? 0 : a === 1 ? b : b === 1 ? a : undefined
  if (special === DIV) return b === 1 ? a : undefined
  if (special !== ADD && special !== SUB) return undefined
  if (b === 0) return a
  if (a === 0 && special === ADD) return b
  const [plainA, plainB] = [negated(a), negated(b)]
  if (plainB !== undefined) become(unit, special === ADD ? SUB : ADD, [a, plainB])
  else if (plainA !== undefined && special === ADD) become(unit, SUB, [b, plainA])
  return undefined
}

/** What the UGen's output is equal to, if that is known. It may also be turned into a cheaper one. */
function simplify(unit: Unit): Input | undefined {
  const { kind, inputs } = unit
  const first = inputs[0]
  if (kind === SELECT) {
    return typeof first === 'number'
      ? inputs[1 + Math.max(0, Math.min(Math.trunc(first), inputs.length - 2))]
      : undefined
  }
  if (kind === K2A) return rateOf(first) === AUDIO ? undefined : typeof first === 'number' ? first : undefined
  if (kind === MUL_ADD && inputs.length === 3) {
    if (inputs[2] === 0) become(unit, MUL, [first, inputs[1]])
    else if (inputs[1] === 1) become(unit, ADD, [first, inputs[2]])
  }
  const arity = unit.kind === BINARY_OP ? 2 : unit.kind === UNARY_OP ? 1 : -1
  if (unit.inputs.length !== arity || unit.effects & RANDOM) return undefined
  const second = unit.inputs[arity - 1]
  if (typeof first === 'number' && typeof second === 'number') {
    const value = onServer(operatorOf(unit)?.name as string, first, second)
    return Number.isFinite(value) ? value : undefined
  }
  return arity === 2 ? simplifyBinary(unit) : unit.special === NEG ? negated(first) : undefined
}

/**
 * Computes operators on constants, and drops those that change nothing. A graph that was built here has had most of
 * this done as it was made. An audio signal stays one, since its readers may take a whole block from it.
 */
export function fold(graph: Graph): Graph {
  const { units } = graph
  let replacements: Replacements | undefined
  for (let i = 0; i < units.length; i++) {
    const unit = units[i]
    if (replacements !== undefined) redirectInputs(unit, replacements)
    if (unit.rate === DEMAND || unit.numOutputs !== 1 || (unit.effects & ~RANDOM) !== 0 || unit.inputs.length === 0)
      continue
    const equal = simplify(unit)
    if (equal === undefined) continue
    if (rateOf(equal) === unit.rate) {
      replacements ??= new Array(units.length)
      replacements[i] = equal
    } else if (typeof equal === 'number' && unit.rate !== SCALAR) {
      unit.kind = kindNamed('DC')
      unit.special = 0
      unit.inputs = [equal]
    }
  }
  return withoutReplaced(graph, replacements)
}
