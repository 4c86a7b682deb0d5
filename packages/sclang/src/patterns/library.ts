import { deltaOf } from '@typecollider/patterns'
import { unsupported } from '../error.ts'
import { send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { type ClassValue, Dict, type Value } from '../runtime/values.ts'
import { EventWithDefaults } from './default-event.ts'
import { EVENT_CLASSES } from './event-classes.ts'
import { FILTER_CLASSES } from './filter-classes.ts'
import { eventItemOf } from './items.ts'
import { LIST_CLASSES } from './list-classes.ts'
import { COMPOSING, PATTERNS, RESTS, SEQUENCES, STREAMING, STREAMS } from './methods.ts'
import { NAMED_CLASSES, NAMED_PATTERNS } from './named.ts'
import { NUMBER_CLASSES } from './number-classes.ts'
import { isRest, typesOfSource } from './perform.ts'
import { PLAYED_EVENTS, PLAYERS } from './player.ts'
import { SPAWNER_CLASSES, SPAWNERS } from './spawner.ts'
import { SYMBOL_CLASSES } from './symbol-classes.ts'
import { RestOperand } from './values.ts'

const EVENTS = methods<Dict>({
  delta: (self) => deltaOf(eventItemOf(self)),
  isRest,
  'next inval': (self, input) => (input === null ? send(self, 'copy') : send(input, '++', self)),
})

/** The methods of patterns, streams and events, by the class of their receiver. */
export const PATTERN_INSTANCES: Record<string, readonly Table<never>[]> = {
  Pattern: [PATTERNS, SEQUENCES, COMPOSING],
  PatternProxy: [NAMED_PATTERNS, PATTERNS, SEQUENCES, COMPOSING],
  Stream: [STREAMS, SEQUENCES, COMPOSING],
  Routine: [SEQUENCES, COMPOSING],
  Rest: [RESTS, COMPOSING],
  Event: [PLAYED_EVENTS, EVENTS],
  EventStreamPlayer: [PLAYERS],
  Spawner: [SPAWNERS],
  Object: [STREAMING],
}

export const PATTERN_CLASSES: Record<string, Table<ClassValue>> = {
  ...LIST_CLASSES,
  ...NUMBER_CLASSES,
  ...FILTER_CLASSES,
  ...EVENT_CLASSES,
  ...SPAWNER_CLASSES,
  ...SYMBOL_CLASSES,
  ...NAMED_CLASSES,
  Pattern: new Map(),
  Rest: methods<ClassValue>({ 'new value=1': (_, value) => new RestOperand(value) }),
  Event: methods<ClassValue>({
    default: () => new EventWithDefaults(),
    'silent dur=1.0 inEvent': (_, dur, input) => {
      const event = input === null ? new Dict() : (send(input, 'copy') as Dict)
      const delta: Value = send(dur, '*', event.get('stretch') ?? 1n)
      return event.set('dur', dur instanceof RestOperand ? dur : new RestOperand(dur)).set('delta', delta)
    },
    'addEventType type func parentEvent': (self, type, fn, parent) => {
      if (parent !== null) throw unsupported('An event type takes no parent event here.')
      typesOfSource().set(type, fn)
      return self
    },
  }),
}
