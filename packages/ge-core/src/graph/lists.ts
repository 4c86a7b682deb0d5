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

/** Whether each innermost array of `tree` holds whole groups of `size` values, and no value stands outside one. */
function holdsWholeTuples(tree: Tree, size: number): boolean {
  if (!isGroup(tree)) return false
  return tree.some(isGroup) ? tree.every((part) => holdsWholeTuples(part, size)) : tree.length % size === 0
}

/** Cuts `tree` into groups of `size` values. It may be nested in any way that keeps each group whole. */
export function tuplesOf(tree: Tree, size: number, what: string): Input[][] {
  if (!holdsWholeTuples(tree, size)) {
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

/** Text as inputs: its length, unless `bare`, and its UTF-8 bytes. These are signed, as the server reads them. */
export function textInputs(text: string, bare = false): number[] {
  const bytes = Int8Array.from(new TextEncoder().encode(text))
  return bare ? [...bytes] : [bytes.length, ...bytes]
}

/** What an argument counts as for one that is derived from it: its value, or its bytes, groups or channels. */
function countOf(call: string, { name, type, tuple = 1 }: ArgSpec, value: ArgValue): number {
  if (type === 'int') return value as number
  if (type === 'string') {
    if (typeof value === 'string') return textInputs(value, true).length
    throw graphError('bad-argument', `${call} ${name} takes one text, and not an array of them.`)
  }
  return tuple > 1 ? flatten(value as Tree).length / tuple : channelsOf(value as Tree).length
}

/** Appends the value of each derived argument in `args` to `values`, which holds those that the caller gave. */
export function addDerived(call: string, args: readonly ArgSpec[], values: ArgValue[]): void {
  const given = values.slice()
  for (const { derived } of args) {
    if (derived === undefined) continue
    const { from, sizes, times = 1, plus = 0 } = derived
    const source = args.findIndex((arg) => arg.name === from)
    if (sizes) {
      // The source is a list of lists. The server gets them joined into one, and their lengths to tell them apart.
      const lists = channelsOf(given[source] as Tree).map(channelsOf)
      values[source] = lists.flat()
      values.push(lists.map((list) => list.length))
    } else {
      values.push(countOf(call, args[source], given[source]) * times + plus)
    }
  }
}
