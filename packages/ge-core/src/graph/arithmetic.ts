import { onServer } from '../math/functions.ts'
import { activeBuilder, addVertex, graphError } from './builder.ts'
import { expand } from './expand.ts'
import { BINARY_OP, kindNamed, MUL_ADD, RANDOM, SUM3, SUM4, UNARY_OP } from './kind.ts'
import { ADD, BINARY_OPERATORS, DIV, MUL, NEG, operatorIndex, SUB, UNARY_OPERATORS } from './operators.ts'
import { AUDIO, CONTROL, DEMAND, faster, SCALAR } from './rate.ts'
import { type Input, isGroup, rateOf, type Tree } from './vertex.ts'

// Arithmetic on trees. Constants fold and identities vanish as the graph is made, so that the rate of every
// signal is final when a UGen checks its inputs.

function unaryInput(index: number, a: Input): Input {
  const spec = UNARY_OPERATORS[index]
  const pure = spec !== undefined && !spec.random
  if (pure && typeof a === 'number') return onServer(spec.name, a)
  const vertex = addVertex(UNARY_OP, rateOf(a), [a], 1, index)
  if (!pure) vertex.effects |= RANDOM
  if (vertex.rate !== DEMAND || !activeBuilder()?.strict) return vertex
  // When the synth starts, the server takes a value through this UGen and drops it. A Dseq starts the stream afresh.
  return addVertex(kindNamed('Dseq'), DEMAND, [1, vertex])
}

/** `signal` combined with a constant on its right, where that needs no binary operator. */
function identity(index: number, signal: Input, constant: number): Input | undefined {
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

function binaryInput(index: number, a: Input, b: Input): Input {
  const spec = BINARY_OPERATORS[index]
  const pure = spec !== undefined && !spec.random
  let simpler: Input | undefined
  if (typeof b === 'number') {
    if (typeof a !== 'number') simpler = identity(index, a, b)
    else if (pure) return onServer(spec.name, a, b)
  } else if (typeof a === 'number') {
    if (index === ADD || index === MUL) simpler = identity(index, b, a)
    else if (index === SUB && a === 0) simpler = unaryInput(NEG, b)
  }
  if (simpler !== undefined) return simpler
  const rate = faster(rateOf(a), rateOf(b))
  if (rate === DEMAND && spec?.name === 'scaleNeg' && activeBuilder()?.strict) {
    throw graphError(
      'rate-mismatch',
      'scaleNeg gives the wrong sign on a stream. Read the stream with Demand or Duty first.',
    )
  }
  const vertex = addVertex(BINARY_OP, rate, [a, b], 1, index)
  if (!pure) vertex.effects |= RANDOM
  return vertex
}

export function unary(index: number, a: Tree): Tree {
  return isGroup(a) ? expand([a], (x) => unaryInput(index, x[0])) : unaryInput(index, a)
}

export function binary(index: number, a: Tree, b: Tree): Tree {
  return isGroup(a) || isGroup(b) ? expand([a, b], (x) => binaryInput(index, x[0], x[1])) : binaryInput(index, a, b)
}

export const add = (a: Tree, b: Tree): Tree => binary(ADD, a, b)
export const sub = (a: Tree, b: Tree): Tree => binary(SUB, a, b)
export const mul = (a: Tree, b: Tree): Tree => binary(MUL, a, b)
export const div = (a: Tree, b: Tree): Tree => binary(DIV, a, b)

/** Any operator, by the name of its method. */
export function operate(name: string, a: Tree, b?: Tree): Tree {
  return b === undefined ? unary(operatorIndex(name), a) : binary(operatorIndex(name), a, b)
}

/** The server's MulAdd runs at the rate of its first input, and takes no stream. */
export function suitsMulAdd(input: Input, factor: Input, offset: Input): boolean {
  const rate = rateOf(input)
  return (rate === AUDIO || rate === CONTROL) && rateOf(factor) <= rate && rateOf(offset) <= rate
}

const isTrivialFactor = (x: Input): boolean => x === 0 || x === 1 || x === -1

function mulAddInputs([a, b, offset]: Input[]): Input {
  if (b === -1) return binaryInput(SUB, offset, a)
  if (offset !== 0 && !isTrivialFactor(a) && !isTrivialFactor(b)) {
    if (suitsMulAdd(a, b, offset)) return addVertex(MUL_ADD, rateOf(a), [a, b, offset])
    if (suitsMulAdd(b, a, offset)) return addVertex(MUL_ADD, rateOf(b), [b, a, offset])
  }
  return binaryInput(ADD, binaryInput(MUL, a, b), offset)
}

export const mulAdd = (a: Tree, factor: Tree, offset: Tree): Tree => expand([a, factor, offset], mulAddInputs)

/** Two to four terms, the fastest first, as Sum3 and Sum4 need them. */
function addFew(terms: Input[]): Input {
  if (terms.length === 2) return binaryInput(ADD, terms[0], terms[1])
  return addVertex(terms.length === 3 ? SUM3 : SUM4, rateOf(terms[0]), terms)
}

/**
 * A chain that takes in three terms at each link. Unlike a balanced tree it holds one partial sum at a time, and
 * it takes the slow terms first, so that they are added at their own rate.
 */
function sumInputs(terms: Input[]): Input {
  let constant = 0
  let rates = 0
  for (const term of terms) {
    if (typeof term === 'number') constant = Math.fround(constant + Math.fround(term))
    else rates |= 1 << term.rate
  }
  if (rates & (1 << DEMAND)) return terms.reduce((total, term) => binaryInput(ADD, total, term))

  let link: Input[] = constant === 0 ? [] : [constant]
  for (let rate = SCALAR; rate <= AUDIO; rate++) {
    if (!(rates & (1 << rate))) continue
    for (const term of terms) {
      if (typeof term === 'number' || term.rate !== rate) continue
      if (link.length === 4) link = [addFew(link)]
      let at = link.length
      for (; at > 0 && rateOf(link[at - 1]) < rate; at--) link[at] = link[at - 1]
      link[at] = term
    }
  }
  return link.length > 1 ? addFew(link) : (link[0] ?? 0)
}

/** The sum of the terms, channel by channel. */
export const sum = (terms: readonly Tree[]): Tree => expand(terms.slice(), sumInputs)
