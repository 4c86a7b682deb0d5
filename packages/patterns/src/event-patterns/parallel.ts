import type { Context, PatternEvent } from '../context.ts'
import { checkEvent, deltaOf, silence } from '../events/event.ts'
import { Pattern, type Stream } from '../pattern.ts'
import { badArgument, countArgument, listArgument } from '../values/arguments.ts'
import { Run } from '../values/define.ts'
import { checkProgress } from '../values/progress.ts'
import { type EventsIn, eventsOf } from './bind.ts'

interface Entry {
  readonly start: number
  readonly pattern: Pattern<PatternEvent>
}

interface Waiting {
  time: number
  readonly stream: Stream<PatternEvent>
}

/** Keeps a queue sorted with the earliest last. Of those due at one time, the one that has waited longest goes first. */
function enqueue(queue: Waiting[], waiting: Waiting): void {
  let index = queue.length
  while (index > 0 && queue[index - 1].time <= waiting.time) index--
  queue.splice(index, 0, waiting)
}

function* merged(owner: string, entries: readonly Entry[], context: Context): Stream<PatternEvent> {
  const all = entries.map(({ start, pattern }): Waiting => ({ time: start, stream: pattern.embed(context) }))
  const queue: Waiting[] = []
  for (const waiting of all) enqueue(queue, waiting)
  const nextTime = (): number => queue[queue.length - 1].time
  try {
    if (nextTime() > 0) yield { ...context.event, ...silence(nextTime()) }
    for (let due = queue.pop(); due; due = queue.pop()) {
      const now = due.time
      const next = due.stream.next()
      if (!next.done) {
        checkEvent(owner, next.value)
        due.time += deltaOf(next.value)
        enqueue(queue, due)
        yield { ...next.value, delta: nextTime() - now }
      } else if (queue.length > 0) yield { ...context.event, ...silence(nextTime() - now) }
    }
  } finally {
    for (const { stream } of all) stream.return()
  }
}

function parallel(owner: string, entries: readonly Entry[], repeats: number): Pattern<PatternEvent> {
  const countOf = countArgument(`The repeats of ${owner}`, repeats)
  return new Pattern(
    function* (context) {
      const count = countOf(new Run(context))
      for (let turn = 0, emptyTurns = 0; turn < count; turn++) {
        checkProgress(owner, emptyTurns++)
        for (const event of merged(owner, entries, context)) {
          emptyTurns = 0
          yield event
        }
      }
    },
    entries.map(({ pattern }) => pattern),
  ).named(owner)
}

/** Plays patterns of events at the same time, until the last has ended. */
export function Ppar(patterns: readonly EventsIn[], repeats = 1): Pattern<PatternEvent> {
  const entries = listArgument('Ppar', patterns).map((each) => ({ start: 0, pattern: eventsOf('Ppar', each) }))
  return parallel('Ppar', entries, repeats)
}

/** Like Ppar, with the beat at which it starts before each pattern: `Ptpar([0, bass, 4, drums])`. */
export function Ptpar(list: readonly (number | EventsIn)[], repeats = 1): Pattern<PatternEvent> {
  const items = listArgument('Ptpar', list)
  const entries: Entry[] = []
  for (let i = 0; i < items.length; i += 2) {
    const start = items[i]
    if (typeof start !== 'number' || !(start >= 0 && start < Infinity)) {
      throw badArgument(`Item ${i} in the list of Ptpar`, 'the beat at which the next item starts', start)
    }
    entries.push({ start, pattern: eventsOf('Ptpar', items[i + 1]) })
  }
  return parallel('Ptpar', entries, repeats)
}
