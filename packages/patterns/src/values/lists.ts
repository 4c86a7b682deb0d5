// Patterns that go through a list in a fixed order.
import { TypeColliderError, wrapAt } from '@typecollider/common'
import type { Pattern, PatternIn, ValueOf } from '../pattern.ts'
import {
  type AtStart,
  badArgument,
  countArgument,
  givenArgument,
  listArgument,
  startArgument,
  toIndex,
  toNumber,
  turnsOf,
  wholeArgument,
} from './arguments.ts'
import { counted, END, inParts, patternOfItems, patternOfValues } from './define.ts'

/** The items of a list in order, `repeats` times over, beginning with the item at `offset`. */
export function Pseq<T>(list: readonly T[], repeats: AtStart = 1, offset: AtStart = 0): Pattern<ValueOf<T>> {
  const items = listArgument('Pseq', list)
  const count = countArgument('The repeats of Pseq', repeats)
  const start = startArgument('The offset of Pseq', offset, toIndex)
  return patternOfItems('Pseq', items, (run) => {
    const first = start(run)
    return counted(count(run) * items.length, (index) => wrapAt(items, first + index))
  })
}

/** Like `Pseq`, but `repeats` counts items and not passes through the list. */
export function Pser<T>(list: readonly T[], repeats: AtStart = 1, offset: AtStart = 0): Pattern<ValueOf<T>> {
  const items = listArgument('Pser', list)
  const count = countArgument('The repeats of Pser', repeats)
  const start = startArgument('The offset of Pser', offset, toIndex)
  return patternOfItems('Pser', items, (run) => {
    const first = start(run)
    return counted(count(run), (index) => wrapAt(items, first + index))
  })
}

/** A pattern or a value, `repeats` times. */
export function Pn<T>(pattern: T, repeats: AtStart = Infinity, ...more: never[]): Pattern<ValueOf<T>> {
  if (more.length > 0)
    throw new TypeColliderError('too-many-arguments', "Pn takes at most 2 arguments. It lacks sclang's key for Pgate.")
  const item = givenArgument('The pattern of Pn', pattern)
  const count = countArgument('The repeats of Pn', repeats)
  return patternOfItems('Pn', [item], (run) => counted(count(run), () => item))
}

type Laced<T> = T extends readonly (infer Item)[] ? ValueOf<Item> : ValueOf<T>

/** Like `Pseq`, but an array in the list gives one of its items on each pass: `[1, [2, 3]]` gives 1, 2, 1, 3. */
export function Place<T>(list: readonly T[], repeats: AtStart = 1, offset: AtStart = 0): Pattern<Laced<T>> {
  const items = listArgument('Place', list)
  for (const item of items) if (Array.isArray(item)) listArgument('Place', item)
  const count = countArgument('The repeats of Place', repeats)
  const start = startArgument('The offset of Place', offset, toIndex)
  return patternOfItems('Place', items, (run) => {
    const first = start(run)
    return counted(count(run) * items.length, (index) => {
      const item = wrapAt(items, first + index)
      return Array.isArray(item) ? wrapAt(item, Math.floor(index / items.length)) : item
    })
  })
}

/** One value from each pattern in turn, for `repeats` rounds or until all of them have ended. */
export function Ppatlace<T>(list: readonly T[], repeats: AtStart = 1, offset: AtStart = 0): Pattern<ValueOf<T>> {
  const items = listArgument('Ppatlace', list)
  const count = countArgument('The repeats of Ppatlace', repeats, Math.ceil)
  const start = startArgument('The offset of Ppatlace', offset, toIndex)
  return patternOfItems('Ppatlace', items, (run) => {
    const turns = count(run) * items.length
    const first = start(run)
    const readers = items.map((item) => run.read(item))
    let index = 0
    return () => {
      for (let ended = 0; ended < readers.length && index < turns; ended++) {
        const value = wrapAt(readers, first + index++)()
        if (value !== END) return value
      }
      return END
    }
  })
}

/**
 * `repeats` runs of `len` neighbouring items. The first run begins at `start`, and each begins `step` after the last.
 * Without `wrapAtEnd`, the pattern ends where a run leaves the list.
 */
export function Pslide<T>(
  list: readonly T[],
  repeats: AtStart = 1,
  len: PatternIn<number> = 3,
  step: PatternIn<number> = 1,
  start = 0,
  wrapAtEnd = true,
): Pattern<ValueOf<T>> {
  const items = listArgument('Pslide', list)
  const count = countArgument('The repeats of Pslide', repeats)
  const lengths = wholeArgument('The len of Pslide', len, toNumber)
  const steps = wholeArgument('The step of Pslide', step, toNumber)
  const first = toIndex('The start of Pslide', start)
  if (typeof wrapAtEnd !== 'boolean') throw badArgument('The wrapAtEnd of Pslide', 'true or false', wrapAtEnd)
  return patternOfItems('Pslide', items, (run) => {
    const [nextLength, nextStep] = [lengths(run), steps(run)]
    let position = first
    const runCount = count(run)
    // sclang reads a step after the last run too, which shows in the random numbers that follow.
    const runs = counted(runCount + 1, (index) => {
      const distance = index === 0 ? 0 : nextStep()
      if (distance === END || index === runCount) return END
      position += distance
      const length = nextLength()
      if (length === END) return END
      return counted(turnsOf(length), (along) => toIndex('The step of Pslide', position + along))
    })
    const nextIndex = inParts('Pslide', runs)
    return () => {
      const index = nextIndex()
      if (index === END || (!wrapAtEnd && (index < 0 || index >= items.length))) return END
      return wrapAt(items, index)
    }
  })
}

/** Arrays of one value from each item, until one of them ends, `repeats` times over. */
export function Ptuple<const List extends readonly unknown[]>(
  list: List,
  repeats: AtStart = 1,
): Pattern<{ -readonly [Index in keyof List]: Widened<ValueOf<List[Index]>> }> {
  const items = listArgument('Ptuple', list)
  const count = countArgument('The repeats of Ptuple', repeats)
  return patternOfValues('Ptuple', items, (run) => {
    const passes = counted(count(run), () => {
      run.close()
      const readers = items.map((item) => run.read(item))
      return () => {
        const values = readers.map((next) => next())
        return values.includes(END) ? END : values
      }
    })
    return inParts('Ptuple', passes)
  })
}

type Widened<T> = T extends number ? number : T

/** For each index from `which`, the whole of that item. An index beyond the list wraps around. */
export function Pswitch<T>(list: readonly T[], which: PatternIn<number> = 0): Pattern<ValueOf<T>> {
  const items = listArgument('Pswitch', list)
  const indices = wholeArgument('The index of Pswitch', which)
  return patternOfItems('Pswitch', items, (run) => {
    const nextIndex = indices(run)
    return () => {
      const index = nextIndex()
      return index === END ? END : wrapAt(items, index)
    }
  })
}

/** For each index from `which`, one value of that item, which goes on from where it was left. */
export function Pswitch1<T>(list: readonly T[], which: PatternIn<number> = 0): Pattern<ValueOf<T>> {
  const items = listArgument('Pswitch1', list)
  const indices = wholeArgument('The index of Pswitch1', which)
  return patternOfValues('Pswitch1', items, (run) => {
    const nextIndex = indices(run)
    const readers = items.map((item) => run.read(item))
    return () => {
      const index = nextIndex()
      return index === END ? END : wrapAt(readers, index)()
    }
  })
}
