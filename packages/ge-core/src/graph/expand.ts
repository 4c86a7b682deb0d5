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

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw graphError(
    'too-deeply-nested',
    `a signal is nested more than ${MAX_DEPTH} levels deep, which is the limit. Flatten it, and check that no array holds itself.`,
  )
}

/** The number of channels through all nesting. Stops at the limits, however much the groups share. */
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

/** The top-level channels. */
export const channelsOf = (tree: Tree): readonly Tree[] => (isGroup(tree) ? tree : [tree])

/** A top-level channel, wrapping. */
export function channelAt(tree: Tree, index: number): Tree {
  return isGroup(tree) ? tree[((index % tree.length) + tree.length) % tree.length] : tree
}

export function flatten(tree: Tree, into: Input[] = []): Input[] {
  if (isGroup(tree)) for (const channel of tree) flatten(channel, into)
  else into.push(tree)
  return into
}

export function fastestRate(tree: Tree): RateCode {
  return isGroup(tree) ? tree.reduce<RateCode>((rate, item) => faster(rate, fastestRate(item)), SCALAR) : rateOf(tree)
}

/**
 * Multichannel expansion: calls `make` once for each channel of the widest input, at every level of nesting.
 * Narrower inputs wrap. `make` may keep the array that it is given.
 */
export function expand(inputs: Tree[], make: (inputs: Input[]) => Tree): Tree {
  return widest(inputs) === 0 ? make(inputs as Input[]) : expandGroups(inputs, make, { channels: 0 })
}

function widest(inputs: readonly Tree[]): number {
  let width = 0
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]
    if (isGroup(input) && input.length > width) width = input.length
  }
  return width
}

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
