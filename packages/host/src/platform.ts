import type { Audio, FrameRange, SoundShape } from '@typecollider/sound-files'

/** An instance of a class that pages have, such as `AudioBuffer`. In a program without the DOM's types it is `never`. */
export type OfPage<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer T }> ? T : never

/** The path of a sound file. In a page it is a URL, a `File` or `Blob`, or an `AudioBuffer`. */
export type SoundSource = string | URL | Blob | OfPage<'AudioBuffer'>

/** All that a host needs of the machine that it runs on. Node has one, and a test can hand it one of its own. */
export interface Platform {
  readonly clock: Clock
  readonly timers: Timers
  readonly files: Files
  readonly printer: Printer
}

export interface Clock {
  /** The system's time at which `steadySeconds` was 0, in seconds since 1970. */
  readonly origin: number
  /** Seconds that never jump, even when the system's clock is set. */
  steadySeconds(): number
  /** The system's time in seconds since 1970, by which a server reads time tags. */
  systemSeconds(): number
}

export interface TimerOptions {
  /** The program may end while this timer is still waiting. */
  readonly background?: boolean
}

/** Each method returns a function that cancels the timer. */
export interface Timers {
  after(seconds: number, run: () => void, options?: TimerOptions): () => void
  every(seconds: number, run: () => void): () => void
  /** Runs `run` when the input that is waiting now has been read, and all promises that can settle have settled. */
  nextTurn(run: () => void): () => void
}

/** A file that the server writes under another name until it is whole. */
export interface StagedFile {
  readonly path: string
  commit(): Promise<void>
  discard(): Promise<void>
}

export interface Files {
  /** The path in a form that means the same to another program on this machine. */
  absolutePath(path: string): string
  /** The absolute path with all links followed, or undefined if nothing is there. */
  realPath?(path: string): string | undefined
  /** The names in a folder. Those of folders end with a slash. */
  namesIn?(folder: string): string[]
  /** Where there is no disk: fetches and decodes a sound, which then is like a file at `path` until `release`. */
  hold?(source: SoundSource): Promise<{ readonly path: string; release(): void }>
  probeSound(path: string): SoundShape
  readSound(path: string, range: FrameRange): Promise<Audio>
  /** Temporary WAV copies of the files that not every engine reads alike, such as MP3. */
  readonly plainCopies?: {
    isNeeded(path: string): boolean
    /** Resolves to the path of the copy. */
    make(path: string): Promise<string>
  }
  stage(path: string): StagedFile
  /** Has the bytes in a file of this name for as long as `use` runs. */
  withTemporaryFile(name: string, bytes: Uint8Array, use: (path: string) => Promise<void>): Promise<void>
  /** Draws a waveform into a PNG file. */
  plotWaveform(path: string, audio: Audio, title: string): Promise<void>
}

/** Each method takes one line, without its line break. */
export interface Printer {
  /** What the user's graph prints with Poll. */
  poll(line: string): void
  /** What an engine prints, where we do not know what it means. */
  engineLine(line: string): void
  warning(line: string): void
  error(line: string): void
}

export const wait = (timers: Timers, seconds: number, options?: TimerOptions): Promise<void> =>
  new Promise((resolve) => timers.after(seconds, resolve, options))

/** Resolves after one whole turn of the event loop, whatever part of a turn this is. */
export const wholeTurn = (timers: Timers): Promise<void> =>
  new Promise((resolve) => timers.nextTurn(() => timers.nextTurn(resolve)))

/** For a path that is not this program's to handle, and so is written under its own name. */
export const unstaged = (path: string): StagedFile => ({ path, commit: async () => {}, discard: async () => {} })
