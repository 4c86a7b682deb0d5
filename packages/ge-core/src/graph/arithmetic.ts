import { onServer } from '../math/functions.ts'
import { checkExponential } from '../rules/exponential.ts'
import type { OperatorSpec } from '../spec/types.ts'
import { addVertex, graphError, isStrict } from './builder.ts'
import { expand } from './expand.ts'
import { BINARY_OP, kindNamed, MUL_ADD, RANDOM, SUM3, SUM4, UNARY_OP } from './kind.ts'
import { ADD, BINARY_OPERATORS, DIV, MUL, NEG, operatorIndex, SUB, UNARY_OPERATORS } from './operators.ts'
import { AUDIO, CONTROL, DEMAND, faster, SCALAR } from './rate.ts'
import { type Input, isGroup, rateOf, type Tree } from './vertex.ts'

// Arithmetic on signals. Operators on constants are computed at once, and those that change nothing, such as `x * 1`,
// are left out. This cannot wait for a pass: it can lower a signal's rate, which a UGen checks as soon as it is made.

/** An operator that we do not know is taken to be random, so that it is never computed early or merged. */
const isPure = (operator: OperatorSpec | undefined): operator is OperatorSpec =>
  operator !== undefined && !operator.random

/** Applies the unary operator with the special index `index` to one channel. */
function unaryInput(index: number, a: Input): Input {
  const operator = UNARY_OPERATORS[index]
  if (typeof a === 'number' && isPure(operator)) return onServer(operator.name, a)
  const vertex = addVertex(UNARY_OP, rateOf(a), [a], 1, index)
  if (!isPure(operator)) vertex.effects |= RANDOM
  if (vertex.rate !== DEMAND || !isStrict()) return vertex
  // When the synth starts, the server pulls one value through a demand-rate unary operator and drops it. A Dseq
  // around the operator resets the stream, so that its first value is not lost.
  return addVertex(kindNamed('Dseq'), DEMAND, [1, vertex])
}

/** The result of `signal` combined with a constant on its right, or undefined if that needs a binary operator. */
function simplifyRight(index: number, signal: Input, constant: number): Input | undefined {
  if (constant === 0) {
    if (index === ADD || index === SUB) return signal
    // A stream times zero still has a length, and still advances.
    if (index === MUL && rateOf(signal) !== DEMAND) return 0
  } else if (index === MUL || index === DIV) {
    if (constant === 1) return signal
    if (constant === -1) return unaryInput(NEG, signal)
  }
  return undefined
}

/** The result of a binary operator on `a` and `b`, or undefined if the server has to compute it. */
function simplify(index: number, a: Input, b: Input): Input | undefined {
  if (typeof a !== 'number') return typeof b === 'number' ? simplifyRight(index, a, b) : undefined
  if (typeof b === 'number') {
    const operator = BINARY_OPERATORS[index]
    return isPure(operator) ? onServer(operator.name, a, b) : undefined
  }
  if (index === ADD || index === MUL) return simplifyRight(index, b, a)
  return index === SUB && a === 0 ? unaryInput(NEG, b) : undefined
}

/** Applies the binary operator with the special index `index` to one channel of each operand. */
function binaryInput(index: number, a: Input, b: Input): Input {
  const simpler = simplify(index, a, b)
  if (simpler !== undefined) return simpler
  const operator = BINARY_OPERATORS[index]
  const rate = faster(rateOf(a), rateOf(b))
  if (rate === DEMAND && operator?.name === 'scaleNeg' && isStrict()) {
    throw graphError(
      'rate-mismatch',
      'scaleNeg gives the wrong sign on a stream. Read the stream with Demand or Duty first.',
    )
  }
  if (operator?.name === 'expRand') checkExponential('expRand', 'output', a, b, true)
  const vertex = addVertex(BINARY_OP, rate, [a, b], 1, index)
  if (!isPure(operator)) vertex.effects |= RANDOM
  return vertex
}

/** Applies the unary operator with the special index `index` to each channel. */
export function unary(index: number, a: Tree): Tree {
  if (!isGroup(a)) return unaryInput(index, a)
  return expand([a], (channel) => unaryInput(index, channel[0]))
}

/** Applies the binary operator with the special index `index` to each pair of channels. */
export function binary(index: number, a: Tree, b: Tree): Tree {
  if (!isGroup(a) && !isGroup(b)) return binaryInput(index, a, b)
  return expand([a, b], (pair) => binaryInput(index, pair[0], pair[1]))
}

export const add = (a: Tree, b: Tree): Tree => binary(ADD, a, b)
export const sub = (a: Tree, b: Tree): Tree => binary(SUB, a, b)
export const mul = (a: Tree, b: Tree): Tree => binary(MUL, a, b)
export const div = (a: Tree, b: Tree): Tree => binary(DIV, a, b)

/** Applies the operator whose method is called `name`. A unary operator is given no `b`. */
export function operate(name: string, a: Tree, b?: Tree): Tree {
  return b === undefined ? unary(operatorIndex(name), a) : binary(operatorIndex(name), a, b)
}

/** Whether the server's MulAdd takes these. It runs at the rate of `input`, and neither of the others may be faster. */
export function suitsMulAdd(input: Input, factor: Input, offset: Input): boolean {
  const rate = rateOf(input)
  return (rate === AUDIO || rate === CONTROL) && rateOf(factor) <= rate && rateOf(offset) <= rate
}

/** A product with one of these factors needs no multiplication. */
const isTrivialFactor = (x: Input): boolean => x === 0 || x === 1 || x === -1

/** `a * b + offset` for one channel, as one MulAdd where that takes the place of two operators. */
function mulAddInputs([a, b, offset]: Input[]): Input {
  if (b === -1) return binaryInput(SUB, offset, a)
  if (offset !== 0 && !isTrivialFactor(a) && !isTrivialFactor(b)) {
    if (suitsMulAdd(a, b, offset)) return addVertex(MUL_ADD, rateOf(a), [a, b, offset])
    if (suitsMulAdd(b, a, offset)) return addVertex(MUL_ADD, rateOf(b), [b, a, offset])
  }
  return binaryInput(ADD, binaryInput(MUL, a, b), offset)
}

export const mulAdd = (a: Tree, factor: Tree, offset: Tree): Tree => expand([a, factor, offset], mulAddInputs)

/** Adds two to four terms with one UGen. Sum3 and Sum4 need the fastest term first, so `terms` is sorted in place. */
function addFew(terms: Input[]): Input {
  terms.sort((a, b) => rateOf(b) - rateOf(a))
  if (terms.length === 2) return binaryInput(ADD, terms[0], terms[1])
  return addVertex(terms.length === 3 ? SUM3 : SUM4, rateOf(terms[0]), terms)
}

/** The total of the constants among `terms`, in the server's 32-bit arithmetic. */
function sumOfConstants(terms: readonly Input[]): number {
  let total = 0
  for (const term of terms) if (typeof term === 'number') total = Math.fround(total + Math.fround(term))
  return total
}

/**
 * Adds the terms of one channel as a chain of Sum4 UGens, each of which takes the sum so far and three more terms.
 * Unlike a balanced tree, a chain keeps only one partial sum in a wire buffer at a time. The slow terms enter the chain
 * first, so that they are added at their own rate.
 */
function sumInputs(terms: Input[]): Input {
  // Sum3 and Sum4 cannot pull streams.
  if (terms.some((term) => rateOf(term) === DEMAND)) return terms.reduce((total, term) => binaryInput(ADD, total, term))

  const constant = sumOfConstants(terms)
  let pending: Input[] = constant === 0 ? [] : [constant]
  for (const rate of [SCALAR, CONTROL, AUDIO]) {
    for (const term of terms) {
      if (typeof term === 'number' || term.rate !== rate) continue
      if (pending.length === 4) pending = [addFew(pending)]
      pending.push(term)
    }
  }
  return pending.length > 1 ? addFew(pending) : (pending[0] ?? 0)
}

/** The sum of the terms, channel by channel. */
export const sum = (terms: readonly Tree[]): Tree => expand(terms.slice(), sumInputs)
