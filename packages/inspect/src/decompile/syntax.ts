// The small syntax tree in which the decompiler holds TypeScript until it is printed.
import { DoneAction, type Input, type Vertex } from '@typecollider/ge-core'
import { shortestFloat } from '../shortest-float.ts'

export interface Literal {
  readonly type: 'literal'
  readonly text: string
  readonly value?: unknown
  /** The library's export that the text mentions. */
  readonly needs?: string
}

/** One output of a UGen, or all of them. Before printing, it is replaced by a variable or by that UGen's expression. */
export interface Reference {
  readonly type: 'reference'
  readonly vertex: Vertex
  readonly output?: number
  /** The name of the argument that receives the signal, from which its variable may be named. */
  readonly role?: string
}

export type Entry = readonly [key: string, value: Expression]

export type Expression =
  | Literal
  | Reference
  | { readonly type: 'list'; readonly items: readonly Expression[] }
  /** Some items of a list, on a line of their own with a comment. */
  | { readonly type: 'row'; readonly items: readonly Expression[]; readonly label: string }
  | { readonly type: 'object'; readonly keys: readonly string[]; readonly items: readonly Expression[] }
  /** `path` is an export of the library, and perhaps a method of it. */
  | { readonly type: 'call' | 'new'; readonly path: readonly string[]; readonly items: readonly Expression[] }
  /** The first item is the receiver. */
  | { readonly type: 'method'; readonly name: string; readonly items: readonly Expression[] }

export const verbatim = (text: string): Literal => ({ type: 'literal', text })
export const list = (items: readonly Expression[]): Expression => ({ type: 'list', items })
export const method = (name: string, ...items: Expression[]): Expression => ({ type: 'method', name, items })
export const call = (path: string, ...items: Expression[]): Expression => ({
  type: 'call',
  path: path.split('.'),
  items,
})

export const object = (entries: readonly Entry[]): Expression => ({
  type: 'object',
  keys: entries.map(([key]) => key),
  items: entries.map(([, value]) => value),
})

/** An object of options as a last argument, or no argument. */
export const options = (entries: readonly Entry[]): Expression[] => (entries.length > 0 ? [object(entries)] : [])

/** The shortest decimal that gives the same 32-bit float. Whole numbers stay whole up to 2^24. */
export function number(float: number): Literal {
  const value = shortestFloat(float, 2 ** 24)
  const text = Math.abs(value) >= 1e9 ? value.toExponential().replace('+', '') : String(value)
  return { type: 'literal', text: Object.is(value, -0) ? '-0' : text, value }
}

export const numbers = (values: readonly number[]): Expression =>
  values.length === 1 ? number(values[0]) : list(values.map(number))

/** A string literal in which every invisible character is escaped. */
export function quote(value: string): string {
  const escaped = value.replace(/['\\]/g, '\\$&').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    return character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)?.toString(16)}}`
  })
  return `'${escaped}'`
}

export const text = (value: string): Literal => ({ type: 'literal', text: quote(value), value })

export function signal(input: Input, role?: string): Expression {
  if (typeof input === 'number') return number(input)
  return { type: 'reference', vertex: input.vertex, output: input.output, role }
}

export function doneAction(input: Input): Expression {
  const name = Object.entries(DoneAction).find(([, value]) => value === input)?.[0]
  if (name === undefined) return signal(input, 'doneAction')
  return { type: 'literal', text: `DoneAction.${name}`, value: input, needs: 'DoneAction' }
}

/** The literals and references of an expression, in the order in which JavaScript evaluates them. */
export const leavesOf = (expression: Expression): (Literal | Reference)[] =>
  'items' in expression ? expression.items.flatMap(leavesOf) : [expression]

export function replaceReferences(expression: Expression, by: (reference: Reference) => Expression): Expression {
  if (expression.type === 'literal') return expression
  if (expression.type === 'reference') return by(expression)
  return { ...expression, items: expression.items.map((item) => replaceReferences(item, by)) }
}
