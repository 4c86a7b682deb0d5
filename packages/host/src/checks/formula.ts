import { holdsControls, type Input, type Vertex } from '@typecollider/ge-core'

/** The value of each control slot of a synth. NaN stands for a value that the host does not know. */
export type SlotReader = (slot: number) => number

/** An input of a UGen as far as the host can work it out: from constants, controls and simple arithmetic. */
export interface Formula {
  /** The control slots that it depends on. */
  readonly slots: readonly number[]
  /** NaN if it depends on something that only the server knows. */
  readonly value: (read: SlotReader) => number
}

const UNKNOWN: Formula = { slots: [], value: () => Number.NaN }
/** Bus and buffer numbers come from short sums, and the limit keeps a large graph from being walked whole. */
const MAX_DEPTH = 4

export const constant = (value: number): Formula => ({ slots: [], value: () => value })

/** Zero times any signal is zero, which lets a level of 0 be seen through a signal that is not known. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b)
const sum = (...terms: number[]): number => terms.reduce((a, b) => a + b)

/** By the special index of a BinaryOpUGen. */
const OPERATORS = [sum, (a: number, b: number): number => a - b, times]
const ARITHMETIC = new Map<string, (...inputs: number[]) => number>([
  ['MulAdd', (a, b, c) => times(a, b) + c],
  ['Sum3', sum],
  ['Sum4', sum],
  ['K2A', sum],
  ['A2K', sum],
])

export const vertexOf = (input: Input): Vertex | undefined => (typeof input === 'number' ? undefined : input.vertex)

/** `replace` may put a number in the place of a signal. */
export function formulaOf(given: Input, depth = 0, replace?: (input: Input) => Input): Formula {
  const input = replace?.(given) ?? given
  if (typeof input === 'number') return constant(input)
  const { kind, special, inputs } = input.vertex
  if (holdsControls(kind.name)) {
    const slot = special + input.output
    return { slots: [slot], value: (read) => read(slot) }
  }
  const compute = kind.name === 'BinaryOpUGen' ? OPERATORS[special] : ARITHMETIC.get(kind.name)
  if (compute === undefined || inputs.length === 0 || depth === MAX_DEPTH) return UNKNOWN
  const parts = inputs.map((each) => formulaOf(each, depth + 1, replace))
  const apply = compute as (...inputs: number[]) => number
  return {
    slots: [...new Set(parts.flatMap(({ slots }) => slots))],
    value: (read) => apply(...parts.map(({ value }) => value(read))),
  }
}
