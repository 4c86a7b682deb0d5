import type { Context } from '@typecollider/patterns'
import { deltaOf, END, type MarkedEvent, Merger, Pattern, silenceAfter } from '@typecollider/patterns'
import { mistake, unsupported } from '../error.ts'
import { describe, num, resultOf } from '../runtime/convert.ts'
import { type Steps, suspendable } from '../runtime/coroutine.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { Dict, Instance, isNumber, type Value } from '../runtime/values.ts'
import { EventWithDefaults } from './default-event.ts'
import { patternClasses } from './define.ts'
import { checkedEvent, eventsIn } from './event-classes.ts'
import { yieldsOf } from './filter-classes.ts'
import { eventOf, inputItemOf, toValue } from './items.ts'
import { patternNamed } from './named.ts'
import { Cursor, embedded, StreamValue } from './streams.ts'

type Stream = ReturnType<Pattern<MarkedEvent>['embed']>

/** What the function of a Pspawner is given. */
class Spawner extends Instance {
  readonly className = 'Spawner'
  readonly merger = new Merger()
  readonly context: Context
  readonly #streams = new WeakMap<object, Stream>()

  constructor(context: Context) {
    super()
    this.context = context
  }

  /** Starts a pattern beside the others, and gives the handle that `suspend` takes. */
  par(pattern: Value, delay: number): Value {
    const events = eventsIn(pattern)
    const [handle, stream] = [new StreamValue(events), events.embed(this.context)]
    this.#streams.set(handle, stream)
    this.merger.add(stream, delay)
    return handle
  }

  suspend(handle: Value): void {
    this.merger.remove((stream) => stream === this.#streams.get(handle as object))
  }

  silence(beats: number): MarkedEvent {
    return silenceAfter(this.context.event, beats)
  }
}

/** `value.embedInStream(input)` inside a routine. */
export function* embedInRoutine(value: Value, first: Value): Steps {
  const cursor = new Cursor(embedded(value))
  for (let input = first; ; ) {
    const item = cursor.nextItem(inputItemOf(input))
    if (item === END) return input
    input = yield toValue(item)
  }
}

suspendable((self): self is Spawner => self instanceof Spawner, {
  'seq pattern': (self, pattern) => embedInRoutine(pattern, eventOf(self.context.event)),
  *'wait dur'(self, beats) {
    return yield eventOf(self.silence(num(beats)))
  },
})

export const SPAWNERS = methods<Spawner>({
  'par|add pattern delta=0': (self, pattern, delay) => self.par(pattern, num(delay)),
  'suspend stream': (self, handle) => {
    self.suspend(handle)
    return handle
  },
  suspendAll: (self) => {
    self.merger.remove()
    return self
  },
  'seq|wait ...': () => {
    throw unsupported('A spawner can wait only in its own function, and in the loops and functions that this calls.')
  },
})

const spawning = (owner: string, script: (spawner: Spawner) => Pattern<MarkedEvent>): Pattern =>
  new Pattern((context) => {
    const spawner = new Spawner(context)
    spawner.merger.add(script(spawner).embed(context))
    return spawner.merger.events(owner, context)
  })

function* spawnFrom(spawner: Spawner, parents: Value, protoEvent: Value): Stream {
  // The input event is for the children alone.
  const input = protoEvent instanceof Dict ? protoEvent : new EventWithDefaults()
  const cursor = new Cursor(eventsIn(parents))
  for (let item = cursor.nextItem(inputItemOf(input)); item !== END; item = cursor.nextItem(inputItemOf(input))) {
    const parent = checkedEvent(item)
    const given = resultOf(toValue(parent.pattern))
    const dict = toValue(parent.dict)
    const child =
      typeof given !== 'string' ? given : dict === null ? patternNamed('Pdef', given) : send(dict, 'at', given)
    const method = toValue(parent.method)
    if (method === 'par') spawner.par(child, 0)
    else if (method === 'seq') yield* embedded(child).map(checkedEvent).embed(spawner.context)
    else if (method === 'suspendAll') spawner.merger.remove()
    else if (method !== 'wait')
      throw mistake(`The method of a Pspawn is par, seq, wait or suspendAll, but got ${describe(method)}.`)
    if (deltaOf(parent) > 0) yield spawner.silence(deltaOf(parent))
  }
}

export const SPAWNER_CLASSES = patternClasses({
  'Pspawner routineFunc': (_, fn) =>
    spawning('Pspawner', (spawner) =>
      yieldsOf(fn, spawner).map((item) =>
        isNumber(item as Value) ? spawner.silence(Number(item)) : checkedEvent(item),
      ),
    ),
  'Pspawn pattern spawnProtoEvent': (_, parents, protoEvent) =>
    spawning('Pspawn', (spawner) => new Pattern(() => spawnFrom(spawner, parents, protoEvent))),
})
