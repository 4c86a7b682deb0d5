import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import type { Input, Vertex } from './vertex.ts'

/** The positions of the inputs that one argument became, from `from` up to `to`. A count before them is left out. */
export interface Span {
  readonly arg: ArgSpec
  readonly from: number
  readonly to: number
}

/** The arguments that become inputs, in the server's order. */
export function inputArgs(spec: UGenSpec): ArgSpec[] {
  const argNamed = (name: string): ArgSpec => spec.args.find((arg) => arg.name === name) as ArgSpec
  const inOrder = spec.inputs?.map(argNamed) ?? spec.args
  return inOrder.filter((arg) => arg.type !== 'mul' && (arg.type !== 'int' || arg.ugenIn))
}

/** The arguments that a caller gives. */
export const givenArgs = (spec: UGenSpec): ArgSpec[] => spec.args.filter((arg) => arg.derived === undefined)

/** Whether the channels of `arg` all become inputs of one UGen, and do not expand to several UGens. */
export const isSpread = (arg: ArgSpec): boolean => arg.variadic === true || arg.type === 'env' || arg.type === 'ienv'

/** Whether the inputs of `arg` follow an input that counts them. */
const isCounted = (arg: ArgSpec): boolean => arg.prependSize || (arg.type === 'string' && !arg.bare)

/** The number of inputs of an argument that has no count before it. One of any length takes all that is `spare`. */
function uncountedLength(arg: ArgSpec, spare: number): number {
  if (arg.size !== undefined) return arg.size
  return isSpread(arg) || arg.bare ? spare : 1
}

/**
 * Finds which of a UGen's inputs each argument became. A def that another version of SuperCollider wrote may have
 * more inputs or fewer, so the spans end at the first argument that the inputs do not fit.
 */
export function spansOf({ kind, inputs }: Pick<Vertex, 'kind' | 'inputs'>): Span[] {
  const args = kind.spec === undefined ? [] : inputArgs(kind.spec)
  const spans: Span[] = []
  let at = 0
  for (let i = 0; i < args.length && at < inputs.length; i++) {
    const arg = args[i]
    let length: number
    if (isCounted(arg)) {
      const count = inputs[at++]
      if (typeof count !== 'number') break
      length = count * (arg.tuple ?? 1)
    } else {
      const laterArgs = args.length - 1 - i
      length = uncountedLength(arg, inputs.length - at - laterArgs)
    }
    if (!Number.isInteger(length) || length < 0 || at + length > inputs.length) break
    spans.push({ arg, from: at, to: at + length })
    at += length
  }
  return spans
}

/** The inputs that the argument `name` became. */
export function inputsNamed(vertex: Vertex, name: string): Input[] {
  const span = spansOf(vertex).find(({ arg }) => arg.name === name)
  return span === undefined ? [] : vertex.inputs.slice(span.from, span.to)
}
