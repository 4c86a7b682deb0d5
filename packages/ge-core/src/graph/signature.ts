import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import type { Input, Vertex } from './vertex.ts'

/** The inputs from `from` up to `to` that one argument became, without a count that goes before them. */
export interface Span {
  readonly arg: ArgSpec
  readonly from: number
  readonly to: number
}

/** The arguments that become inputs, in the server's order. */
export function inputArgs(spec: UGenSpec): ArgSpec[] {
  const inOrder = spec.inputs?.map((name) => spec.args.find((arg) => arg.name === name) as ArgSpec) ?? spec.args
  return inOrder.filter((arg) => arg.type !== 'mul' && (arg.type !== 'int' || arg.ugenIn))
}

/** The arguments that a caller gives. */
export const givenArgs = (spec: UGenSpec): ArgSpec[] => spec.args.filter((arg) => arg.derived === undefined)

export const isSpread = (arg: ArgSpec): boolean => arg.variadic === true || arg.type === 'env' || arg.type === 'ienv'

/** Sorts a UGen's inputs back into its arguments. A def from another version may have fewer inputs, or more. */
export function spansOf({ kind, inputs }: Pick<Vertex, 'kind' | 'inputs'>): Span[] {
  const args = kind.spec === undefined ? [] : inputArgs(kind.spec)
  const spans: Span[] = []
  let at = 0
  for (let i = 0; i < args.length && at < inputs.length; i++) {
    const arg = args[i]
    let count = arg.size ?? (isSpread(arg) || arg.bare ? inputs.length - at - (args.length - 1 - i) : 1)
    if (arg.prependSize || (arg.type === 'string' && !arg.bare)) {
      const size = inputs[at++]
      count = typeof size === 'number' ? size * (arg.tuple ?? 1) : -1
    }
    if (!Number.isInteger(count) || count < 0 || at + count > inputs.length) break
    spans.push({ arg, from: at, to: at + count })
    at += count
  }
  return spans
}

/** The inputs that the argument `name` became. */
export function inputsNamed(vertex: Vertex, name: string): Input[] {
  const span = spansOf(vertex).find(({ arg }) => arg.name === name)
  return span === undefined ? [] : vertex.inputs.slice(span.from, span.to)
}
