import type { Warning, WarningCode } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { EngineSettings, OscMessage, ScoreEvent } from '@typecollider/host'
import { type Audio, CHUNK_SAMPLES } from '@typecollider/sound-files'
import type { Engine } from '../abilities.ts'
import type { PlanInput } from './input.ts'
import type { Levels } from './levels.ts'

/** The result of a render. */
export interface Rendered extends Audio {
  readonly numChannels: number
  readonly levels: Levels
  /**
   * The warnings of the score, and those about the sound that came out. Every render gives the list. It is optional so
   * that a program can build a `Rendered` of its own without one.
   */
  readonly warnings?: readonly Warning[]
  /** @internal The likely cause, if the sound is all silence. */
  readonly whySilent?: string
}

/** A line that an engine prints, or a command that it refuses. */
export type Said = string | { readonly command: string; readonly reason: string }

/** A job as an engine sees it, with nothing left open. */
export interface RenderPlan {
  readonly engine: Engine
  readonly events: readonly ScoreEvent[]
  /** The job's defs, which the events load. */
  readonly defs: readonly SynthDef[]
  /** False if raw commands load further defs. */
  readonly onlyOwnDefs: boolean
  /** Whether the events seed the random generators. */
  readonly seeded: boolean
  readonly frames: number
  readonly settings: EngineSettings
  /** What the engine's inputs hear. */
  readonly input?: PlanInput
  /** The file that the sound is meant for. */
  readonly path?: string
  /** In a page, the URL of the engine's file. */
  readonly wasm?: string
  readonly signal?: AbortSignal
  /** Takes all that the engine says, and throws if that reports a fault. */
  readonly hear: (said: Said) => void
  /** Takes a warning about the engine itself. */
  readonly warn?: (code: WarningCode, message: string) => void
  /** Takes the number of frames that are computed, from an engine that holds them back. */
  readonly reached?: (frames: number) => void
  /** Takes the replies of an engine that runs inside this program. */
  readonly onReply?: (message: OscMessage) => void
}

/** Whole frames of interleaved samples, `plan.frames` in all. A chunk is valid until the next is asked for. */
export type Chunks = AsyncGenerator<Float32Array, void>

/** The most samples in a chunk of whole blocks. */
export const chunkLength = ({ blockSize, channels }: EngineSettings): number =>
  Math.max(CHUNK_SAMPLES, blockSize * channels)

/** Shows how far a render has come. */
export interface Progress {
  /** Counts `frames` more as done. */
  advance(frames: number): void
  stop(): void
}
