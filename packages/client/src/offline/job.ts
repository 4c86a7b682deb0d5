import type { SynthDef } from '@typecollider/ge-core'
import type { EngineName } from '../engines/find.ts'
import type { EngineSettings, EngineSizes } from '../engines/settings.ts'
import type { OscMessage } from '../osc/message.ts'
import type { SampleFormat } from '../sound/format.ts'
import type { Levels } from './levels.ts'

/** Rendered sound. */
export interface Audio {
  /** The samples of each channel. After a long render or a batch to a file, they are read from it on first use. */
  readonly channels: Float32Array[]
  /** Frames per second. */
  readonly sampleRate: number
}

/** The result of a render. */
export interface Rendered extends Audio {
  readonly numChannels: number
  readonly levels: Levels
}

export interface ScoreEvent {
  readonly time: number
  readonly messages: readonly OscMessage[]
}

export interface RenderJob {
  /** Sorted by time. They load their own defs, and begin with the root group alone. */
  readonly events: readonly ScoreEvent[]
  /** The defs that the events load, by which faults are explained. */
  readonly defs: readonly SynthDef[]
  readonly duration: number
  readonly sampleRate: number
  readonly channels: number
  readonly engine: EngineName
  readonly seed?: number
  readonly path?: string
  readonly signal?: AbortSignal
  readonly sampleFormat?: SampleFormat
  readonly progress?: boolean
  /** If given, a sound that is silent or not finite gets a warning. It returns nothing where silence is meant. */
  readonly whySilent?: () => string | undefined
  readonly serverOptions?: Partial<EngineSizes>
  /** Takes what the embedded engine answers. */
  readonly onReply?: (message: OscMessage) => void
}

/** A job as an engine sees it, with nothing left open. */
export interface RenderPlan {
  readonly engine: Exclude<EngineName, 'auto'>
  readonly events: readonly ScoreEvent[]
  readonly frames: number
  readonly settings: EngineSettings
  /** The file that the sound is meant for. */
  readonly path?: string
  readonly signal?: AbortSignal
  /** Takes each line that the engine prints, and throws if it reports a fault. */
  readonly hear: (line: string) => void
  readonly onReply?: (message: OscMessage) => void
}

/** Whole frames of interleaved samples, `plan.frames` in all. A chunk is valid until the next is asked for. */
export type Chunks = AsyncGenerator<Float32Array, void>

export const CHUNK_SAMPLES = 65536

/** The most samples in a chunk of whole blocks. */
export const chunkLength = ({ blockSize, channels }: EngineSettings): number =>
  Math.max(CHUNK_SAMPLES, blockSize * channels)
