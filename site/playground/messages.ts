// What the page and its sandboxed frame say to each other.

export type Language = 'ts' | 'scd'

export interface Program {
  readonly language: Language
  readonly source: string
}

export interface Note {
  readonly severity: 'error' | 'warning' | 'info'
  readonly message: string
  /** Counted from 1. */
  readonly line?: number
}

export interface Control {
  /** Names the def, the control and its default, so that a slider keeps its place until one of them is edited. */
  readonly key: string
  readonly name: string
  readonly value: number
}

export interface SoundingDef {
  readonly name: string
  readonly controls: readonly Control[]
  readonly bytes: Uint8Array
}

/** One picture's worth of sound. */
export interface Trace {
  readonly waves: readonly Float32Array[]
  readonly seconds: number
  /** Whether the waves come from `.scope()`, and not from the output. */
  readonly scoped: boolean
  /** The output in decibels, in even steps from 0 Hz to half the sample rate. */
  readonly spectrum: Float32Array
  readonly sampleRate: number
  readonly limiting: boolean
}

export type FrameEvent =
  ({ readonly type: 'note' } & Note) | ({ readonly type: 'trace' } & Trace) | ({ readonly type: 'def' } & SoundingDef)

/** What the frame does for the page. A call that fails sends a note, and gives undefined. */
export interface FrameCalls {
  play(program: Program, held: ReadonlyMap<string, number>): Promise<true | undefined>
  /** Holds a control at a value in all synths of its def, or with undefined lets it go. */
  hold(key: string, value: number | undefined): void
  mute(): Promise<void>
  port(source: string): Promise<string | undefined>
  wav(program: Program, held: ReadonlyMap<string, number>): Promise<Uint8Array | undefined>
  scsyndef(program: Program): Promise<Uint8Array | undefined>
}
