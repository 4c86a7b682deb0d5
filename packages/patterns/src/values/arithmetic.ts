// Arithmetic on the values of patterns: numbers, rests, and arrays of them.
import { describeValue, TypeColliderError } from '@typecollider/common'
import { RestValue } from '../events/rest.ts'

/** A value that operators work on. */
export type Numeric = number | RestValue | readonly Numeric[]

/** What an operator takes: a number, a rest, an array of them, or a pattern of those. */
export type Operand = Numeric | Iterable<Numeric> | (() => Iterable<Numeric>)

/** What an operator gives for operands of these types. */
export type Operated<T> = T extends number
  ? number
  : T extends readonly (infer Item)[]
    ? Numeric extends Item
      ? Numeric
      : Operated<Item>[]
    : T

export const withoutRest = (value: unknown): unknown => (value instanceof RestValue ? value.value : value)

export const isNumeric = (value: unknown): value is Numeric =>
  Array.isArray(value) ? value.every(isNumeric) : typeof withoutRest(value) === 'number' && !Number.isNaN(value)

/** Calls `each` for the operands. If some are arrays, it gives an array as long as the longest; the others wrap around. */
export function expand(operands: readonly unknown[], each: (operands: readonly unknown[]) => unknown): unknown {
  if (!operands.some(Array.isArray)) return each(operands)
  const lengths = operands.map((operand) => (Array.isArray(operand) ? operand.length : 1))
  return Array.from({ length: lengths.includes(0) ? 0 : Math.max(...lengths) }, (_, index) =>
    expand(
      operands.map((operand) => (Array.isArray(operand) ? operand[index % operand.length] : operand)),
      each,
    ),
  )
}

const isNumber = (value: unknown): value is number => typeof value === 'number'

/** Applies a function of numbers to values. Arrays are expanded, and a rest among the operands gives a rest. */
export function operate(
  owner: string,
  operands: readonly unknown[],
  compute: (...numbers: number[]) => number,
): unknown {
  if (operands.every(isNumber)) return compute(...operands)
  return expand(operands, (values) => {
    const numbers = values.map((value) => {
      const number = withoutRest(value)
      if (typeof number === 'number' || typeof number === 'bigint') return Number(number)
      throw new TypeColliderError(
        'bad-argument',
        `${owner} works on numbers, rests and arrays of them, but got ${describeValue(value)}.`,
      )
    })
    const result = compute(...numbers)
    return values.some((value) => value instanceof RestValue) ? new RestValue(result) : result
  })
}

/** A frozen copy of an array and of the arrays in it, so that neither the caller nor a reader can change a pattern. */
export const frozen = <T>(value: T): T =>
  Array.isArray(value) ? (Object.freeze(Array.from(value, frozen)) as T) : value
