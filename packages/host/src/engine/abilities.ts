import type { Fault } from './diagnose.ts'

/** What an engine can do, and its limits. A host goes by this record, and never by the engine's name. */
export interface EngineAbilities {
  /** As messages and `server.engine` spell it. */
  readonly name: 'scsynth' | 'supernova' | 'embedded'
  /** The most bytes in the name of a control. */
  readonly longestControlName: number
  /** The most bytes in the name of a def. */
  readonly longestDefName: number
  /** It refuses a def that holds more audio signals at one time than it has wire buffers. */
  readonly limitsWires: boolean
  /** A synth can pause a group before the synths in that group first run, which the branches of an If rely on. */
  readonly runsBranches: boolean
  /** It answers /fail to a command about a missing node or def. If not, it prints a line at the most. */
  readonly answersFailures: boolean
  /** The most samples that it takes or gives in one message. */
  readonly valuesPerMessage: number
  /** The most samples that all its buffers can hold together. */
  readonly maxBufferSamples: number
  /** The file commands that it lacks. The host decodes the file of such a command, and sends the samples. */
  readonly lackedFileCommands: readonly string[]
  /** It understands /b_setSampleRate, by which a file that the host has decoded keeps its own rate. */
  readonly setsBufferRates: boolean
  /** A buffer keeps its sample rate when a file is read into it, and does not take the file's. */
  readonly readKeepsRate: boolean
  /** The id that it gives a new client may be one that another client still has. */
  readonly repeatsClientIds: boolean
  /** The message for a fault, where the usual remedy does not apply to this engine. */
  explain(fault: Fault): string
}
