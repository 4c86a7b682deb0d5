import type { ArgSpec } from '../spec/types.ts'
import { graphError } from './builder.ts'
import { describeTree } from './describe.ts'
import { channelsOf, flatten } from './expand.ts'
import { type Input, isGroup, type Tree } from './vertex.ts'

// Arguments that become several inputs, and the counts that go with them.

/** Text for one channel or for each of several. */
export type Text = string | readonly Text[]

/** An argument once it has been checked: a signal, a whole number, text, or the inputs that an envelope stands for. */
export type ArgValue = Tree | Text

/** A list of groups of `size` values, which may be nested in any way that keeps each group whole. */
export function tuplesOf(tree: Tree, size: number, what: string): Input[][] {
  const whole = (part: Tree): boolean =>
    isGroup(part) && (part.some(isGroup) ? part.every(whole) : part.length % size === 0)
  if (!whole(tree)) {
    throw graphError(
      'bad-argument',
      `${what} must be a list of groups of ${size} values, but got ${describeTree(tree)}.`,
    )
  }
  const values = flatten(tree)
  return Array.from({ length: values.length / size }, (_, i) => values.slice(i * size, (i + 1) * size))
}

/** The inputs of a variadic argument or an envelope, behind their count if the server wants it. */
export function listInputs(call: string, { name, tuple, size, prependSize }: ArgSpec, value: Tree): readonly Tree[] {
  const list = tuple ? tuplesOf(value, tuple, `${call} ${name}`).flat() : channelsOf(value)
  if (size !== undefined && list.length !== size) {
    throw graphError('bad-argument', `${call} ${name} must have ${size} values, but has ${list.length}.`)
  }
  return prependSize ? [list.length / (tuple ?? 1), ...list] : list
}

/** The server casts each input to a signed char. */
export function textInputs(text: string, bare = false): number[] {
  const { buffer, byteOffset, length } = new TextEncoder().encode(text)
  return [...(bare ? [] : [length]), ...new Int8Array(buffer, byteOffset, length)]
}

function countOf(call: string, { name, type, tuple = 1 }: ArgSpec, value: ArgValue): number {
  if (type === 'int') return value as number
  if (type !== 'string') return (tuple > 1 ? flatten(value as Tree) : channelsOf(value as Tree)).length / tuple
  if (typeof value === 'string') return textInputs(value, true).length
  throw graphError('bad-argument', `${call} ${name} takes one text, and not an array of them.`)
}

/** Adds the derived arguments to those that the caller gave. */
export function addDerived(call: string, args: readonly ArgSpec[], values: ArgValue[]): void {
  const given = values.slice()
  for (const { derived } of args) {
    if (derived === undefined) continue
    const at = args.findIndex((arg) => arg.name === derived.from)
    if (derived.sizes) {
      values.push(channelsOf(given[at] as Tree).map((list) => channelsOf(list).length))
      values[at] = channelsOf(given[at] as Tree).flatMap(channelsOf)
    } else values.push(countOf(call, args[at], given[at]) * (derived.times ?? 1) + (derived.plus ?? 0))
  }
}
