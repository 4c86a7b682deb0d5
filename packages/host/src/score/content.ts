import { receiveDef } from '../commands/server.ts'
import type { EngineSizes } from '../engine/settings.ts'
import type { OscMessage } from '../osc/message.ts'
/** The messages that run at one time, in seconds from the start of a score. */
export interface ScoreEvent {
  readonly time: number
  readonly messages: readonly OscMessage[]
}

export interface ScoreDef {
  /** The name that the user gave it. The bytes hold another where two defs of a score share a name. */
  readonly name: string
  readonly bytes: Uint8Array
}

/** All that an engine needs to know of a score. */
export interface ScoreContent {
  readonly defs: readonly ScoreDef[]
  /** Sorted by time. They begin with the defs loaded, and with no node but the root group. */
  readonly events: readonly ScoreEvent[]
  readonly sampleRate: number
  /** What the engine must have room for. */
  readonly sizes: Partial<EngineSizes>
}

/** The events, behind one for each def that loads it. */
export const eventsWithDefs = ({ defs, events }: Pick<ScoreContent, 'defs' | 'events'>): ScoreEvent[] =>
  defs.map(({ bytes }): ScoreEvent => ({ time: 0, messages: [receiveDef(bytes)] })).concat(events)
