import { OPERATOR_SPECS } from '../generated/operator-specs.ts'
import type { OperatorSpec } from '../spec/types.ts'
import { BINARY_OP, UNARY_OP } from './kind.ts'
import type { Input, Vertex } from './vertex.ts'

/** The operators that take `arity` operands, each at its special index. The array is filled, as holes slow it down. */
function byIndex(arity: 1 | 2): (OperatorSpec | undefined)[] {
  const table = new Array<OperatorSpec | undefined>(64).fill(undefined)
  for (const spec of OPERATOR_SPECS) if (spec.arity === arity) table[spec.index] = spec
  return table
}

export const UNARY_OPERATORS = byIndex(1)
export const BINARY_OPERATORS = byIndex(2)

const INDICES = new Map(OPERATOR_SPECS.map((spec) => [spec.name, spec.index]))

/** The special index of the operator that the method `name` stands for. */
export function operatorIndex(name: string): number {
  const index = INDICES.get(name)
  if (index === undefined) throw new RangeError(`There is no operator named ${name}.`)
  return index
}

export const NEG = operatorIndex('neg')
export const ADD = operatorIndex('add')
export const SUB = operatorIndex('sub')
export const MUL = operatorIndex('mul')
export const DIV = operatorIndex('div')

/** The operator that `vertex` computes, if it is an operator UGen with a known index. */
export function operatorOf(vertex: Vertex): OperatorSpec | undefined {
  if (vertex.kind === UNARY_OP) return UNARY_OPERATORS[vertex.special]
  return vertex.kind === BINARY_OP ? BINARY_OPERATORS[vertex.special] : undefined
}

/** Whether a channel's natural range is 0 to 1, and not -1 to 1. */
export const isUnipolar = (x: Input): boolean =>
  typeof x !== 'number' && (x.vertex.kind.spec ?? operatorOf(x.vertex))?.range === 'unipolar'
