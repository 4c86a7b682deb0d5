import type { RateCode } from '@typecollider/scsyndef'
import { graphError } from './builder.ts'
import { MAX_CHANNELS, MAX_DEPTH } from './limits.ts'
import { faster, SCALAR } from './rate.ts'
import { type Input, isGroup, rateOf, type Tree } from './vertex.ts'

/** Refuses a channel count past the limit. Call it before making that many. */
export function checkChannels(count: number): void {
  if (count <= MAX_CHANNELS) return
  throw graphError(
    'too-many-channels',
    `a signal would have more than ${MAX_CHANNELS} channels, which is the limit. Nested arrays multiply their sizes: mix or flatten the inner ones first.`,
  )
}

/** Refuses a depth of nesting past the limit. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw graphError(
    'too-deeply-nested',
    `a signal is nested more than ${MAX_DEPTH} levels deep, which is the limit. Flatten it, and check that no array holds itself.`,
  )
}

/**
 * The number of channels through all nesting. It throws as soon as a limit is passed, because a few arrays that hold
 * each other many times over can stand for billions of channels.
 */
export function countChannels(tree: Tree, depth = 1): number {
  if (!isGroup(tree)) return 1
  checkDepth(depth)
  let count = 0
  for (let i = 0; i < tree.length; i++) {
    count += countChannels(tree[i], depth + 1)
    checkChannels(count)
  }
  return count
}

/** The top-level channels of `tree`, each of which may be a group. A single channel gives a list of one. */
export const channelsOf = (tree: Tree): readonly Tree[] => (isGroup(tree) ? tree : [tree])

/** The top-level channel at `index`, which wraps around in both directions: -1 is the last. */
export function channelAt(tree: Tree, index: number): Tree {
  if (!isGroup(tree)) return tree
  const remainder = index % tree.length
  return tree[remainder < 0 ? remainder + tree.length : remainder]
}

/** All channels of `tree` through all nesting, in order, appended to `into`. */
export function flatten(tree: Tree, into: Input[] = []): Input[] {
  if (isGroup(tree)) for (const channel of tree) flatten(channel, into)
  else into.push(tree)
  return into
}

export function fastestRate(tree: Tree): RateCode {
  if (!isGroup(tree)) return rateOf(tree)
  return tree.reduce<RateCode>((rate, channel) => faster(rate, fastestRate(channel)), SCALAR)
}

/**
 * Multichannel expansion: calls `make` once for each channel of the widest input, at every level of nesting.
 * Narrower inputs wrap. `make` may keep the array that it is given.
 */
export function expand(inputs: Tree[], make: (inputs: Input[]) => Tree): Tree {
  return widest(inputs) === 0 ? make(inputs as Input[]) : expandGroups(inputs, make, { channels: 0 })
}

/** The length of the longest group among `inputs`, or 0 if each is a single channel. */
function widest(inputs: readonly Tree[]): number {
  let width = 0
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]
    if (isGroup(input) && input.length > width) width = input.length
  }
  return width
}

/** Expands one level of nesting, and then those below it. `made` counts the channels of the whole expansion. */
function expandGroups(inputs: Tree[], make: (inputs: Input[]) => Tree, made: { channels: number }): Tree {
  const width = widest(inputs)
  if (width === 0) {
    const result = make(inputs as Input[])
    made.channels += isGroup(result) ? result.length : 1
    checkChannels(made.channels)
    return result
  }
  const results: Tree[] = []
  for (let channel = 0; channel < width; channel++) {
    const picked = inputs.slice()
    for (let i = 0; i < picked.length; i++) {
      const input = picked[i]
      if (isGroup(input)) picked[i] = input[channel % input.length]
    }
    results.push(expandGroups(picked, make, made))
  }
  return results
}
