import type { Context, PatternEvent } from '../context.ts'
import { checkEvent, deltaOf, silenceAfter } from '../events/event.ts'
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

/** Streams of events that play at the same time. More can join, and any can leave, while it plays. */
export class Merger {
  /** Sorted with the earliest last. Of those due at one time, the one that has waited longest goes first. */
  #queue: Waiting[] = []
  #now = 0

  /** The stream begins `delay` beats after the event that is being worked out. */
  add(stream: Stream<PatternEvent>, delay = 0): void {
    this.#enqueue({ time: this.#now + delay, stream })
  }

  /** Ends the waiting streams that pass the test. */
  remove(test: (stream: Stream<PatternEvent>) => boolean = () => true): void {
    const leaving = this.#queue.filter(({ stream }) => test(stream))
    this.#queue = this.#queue.filter((waiting) => !leaving.includes(waiting))
    for (const { stream } of leaving.reverse()) stream.return()
  }

  *events(owner: string, context: Context): Stream<PatternEvent> {
    const gap = (): number => this.#queue[this.#queue.length - 1].time - this.#now
    try {
      if (gap() > 0) yield silenceAfter(context.event, gap())
      for (let due = this.#queue.pop(); due; due = this.#queue.pop()) {
        this.#now = due.time
        const next = due.stream.next()
        if (!next.done) {
          checkEvent(owner, next.value)
          due.time += deltaOf(next.value)
          this.#enqueue(due)
          yield { ...next.value, delta: gap() }
        } else if (this.#queue.length > 0) yield silenceAfter(context.event, gap())
      }
    } finally {
      this.remove()
    }
  }

  #enqueue(waiting: Waiting): void {
    const queue = this.#queue
    let index = queue.length
    while (index > 0 && queue[index - 1].time <= waiting.time) index--
    queue.splice(index, 0, waiting)
  }
}

function parallel(owner: string, entries: readonly Entry[], repeats: number): Pattern<PatternEvent> {
  const countOf = countArgument(`The repeats of ${owner}`, repeats)
  return new Pattern(
    function* (context) {
      const count = countOf(new Run(context))
      for (let turn = 0, emptyTurns = 0; turn < count; turn++) {
        checkProgress(owner, emptyTurns++)
        const merger = new Merger()
        for (const { start, pattern } of entries) merger.add(pattern.embed(context), start)
        for (const event of merger.events(owner, context)) {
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
