// Patterns that choose from a list at random.
import { TypeColliderError, wrapAt, wrapIndex } from '@typecollider/common'
import { asPattern, type Pattern, type PatternIn, type ValueOf } from '../pattern.ts'
import {
  type AtStart,
  badArgument,
  countArgument,
  listArgument,
  toIndex,
  toNumber,
  wholeArgument,
} from './arguments.ts'
import { counted, END, patternOfItems } from './define.ts'

/** `repeats` items, each chosen at random. */
export function Prand<T>(list: readonly T[], repeats: AtStart = 1): Pattern<ValueOf<T>> {
  const items = listArgument('Prand', list)
  const count = countArgument('The repeats of Prand', repeats)
  return patternOfItems('Prand', items, (run) => counted(count(run), () => run.context.random.choose(items)))
}

/** `repeats` items, each chosen at random, but never the same one twice in a row. */
export function Pxrand<T>(list: readonly T[], repeats: AtStart = 1): Pattern<ValueOf<T>> {
  const items = listArgument('Pxrand', list)
  const count = countArgument('The repeats of Pxrand', repeats)
  return patternOfItems('Pxrand', items, (run) => {
    let index = run.context.random.randInt(items.length)
    return counted(count(run), () => {
      index = (index + 1 + run.context.random.randInt(items.length - 1)) % items.length
      return items[index]
    })
  })
}

function toWeights(weights: unknown): number[] {
  if (!Array.isArray(weights) || weights.length === 0) {
    throw badArgument('The weights of Pwrand', 'an array of numbers that add up to 1', weights)
  }
  return Array.from(weights, (weight) => toNumber('A weight of Pwrand', weight))
}

/** Refuses weights that cannot mean what they seem to, such as `[3, 1]`, with which the second item never comes. */
function checkedWeights(given: unknown, itemCount: number): number[] {
  const weights = toWeights(given)
  if (weights.length !== itemCount) throw badArgument('The weights of Pwrand', `an array of ${itemCount}`, given)
  const total = weights.reduce((sum, weight) => sum + weight)
  let before = 0
  for (const [index, weight] of weights.entries()) {
    if (weight < 0) throw badArgument('A weight of Pwrand', '0 or more', weight)
    if (weight > 0 && before >= 1 && total > 1.001) {
      throw new TypeColliderError(
        'bad-argument',
        `The weights of Pwrand add up to ${total} and not to 1, so item ${index} would never be chosen. Divide each weight by ${total}.`,
      )
    }
    before += weight
  }
  return weights
}

/** `repeats` items, each chosen with the probability that `weights` gives it. The weights add up to 1. */
export function Pwrand<T>(
  list: readonly T[],
  weights: PatternIn<readonly number[]>,
  repeats: AtStart = 1,
): Pattern<ValueOf<T>> {
  const items = listArgument('Pwrand', list)
  const fixed = asPattern(weights) ? undefined : checkedWeights(weights, items.length)
  const count = countArgument('The repeats of Pwrand', repeats)
  return patternOfItems('Pwrand', items, (run) => {
    const nextWeights = run.read(weights)
    return counted(count(run), () => {
      const current = nextWeights()
      if (current === END) return END
      const index = run.context.random.windex(fixed ?? toWeights(current))
      if (index < items.length) return items[index]
      throw badArgument('The weights of Pwrand', `an array of ${items.length}`, current)
    })
  })
}

/** The list in one random order, `repeats` times over. */
export function Pshuf<T>(list: readonly T[], repeats: AtStart = 1): Pattern<ValueOf<T>> {
  const items = listArgument('Pshuf', list)
  const count = countArgument('The repeats of Pshuf', repeats)
  return patternOfItems('Pshuf', items, (run) => {
    const order = run.context.random.scramble(items)
    return counted(count(run) * order.length, (index) => wrapAt(order, index))
  })
}

/**
 * A walk through the list from `startPos`, by the steps of `stepPattern`, or else one item up or down at random.
 * A step past either end takes the next direction from `directionPattern`: 1 goes on upwards, and -1 downwards.
 */
export function Pwalk<T>(
  list: readonly T[],
  stepPattern: PatternIn<number> = Prand([-1, 1], Infinity),
  directionPattern: PatternIn<number> = 1,
  startPos = 0,
): Pattern<ValueOf<T>> {
  const items = listArgument('Pwalk', list)
  const steps = wholeArgument('The step of Pwalk', stepPattern, toNumber)
  const directions = wholeArgument('The direction of Pwalk', directionPattern)
  const first = toIndex('The startPos of Pwalk', startPos)
  return patternOfItems('Pwalk', items, (run) => {
    const [nextStep, directionReader] = [steps(run), directions(run)]
    const nextDirection = (): number => {
      const next = directionReader()
      return next === END ? 1 : next
    }
    let direction = nextDirection()
    let position = first
    let step: number | typeof END = END
    const move = (distance: number): void => {
      const isInside = position + distance >= 0 && position + distance < items.length
      if (!isInside) direction = nextDirection()
      position = wrapIndex(position + (isInside ? distance : Math.abs(distance) * Math.sign(direction)), items.length)
    }
    return () => {
      if (step !== END) move(step * direction)
      step = nextStep()
      return step === END ? END : wrapAt(items, toIndex('The step of Pwalk', position))
    }
  })
}
