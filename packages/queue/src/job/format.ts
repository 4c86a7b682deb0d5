// What a submitter and a worker send each other. No path crosses: a job knows its files by their place in two lists.
import type { ErrorCode, Warning } from '@typecollider/common'
import type { Levels, RenderJob } from '@typecollider/engines'
import type { RollNote } from '@typecollider/sound-files'
import type { Content } from '../store/transfer.ts'

export const FORMAT = 'typecollider-job'
export const VERSION = 1

/** A part of a job with more JSON than this goes through the store, which keeps Redis small. */
export const MOST_INLINE_BYTES = 8192

export const LIMITS = {
  /** Of the JSON of each of the two parts. */
  partBytes: 2 ** 28,
  fileBytes: 2 ** 34,
  /** Of all channels together. */
  samples: 2 ** 34,
  reads: 65_536,
  writes: 4096,
} as const

/** The value itself, or the name of its JSON in the store. */
export type Part<T> = { readonly value: T } | { readonly stored: Content }

/** A job as it is in Redis. */
export interface QueuedJob {
  readonly format: typeof FORMAT
  readonly version: typeof VERSION
  /** The base64 of defs and of samples. They stand apart because the jobs of a sweep share them. */
  readonly data: Part<readonly string[]>
  readonly render: Part<QueuedRender>
}

/** A sound file that a job reads. One that the submitter lacks has no content, and fails as in a local render. */
export interface QueuedRead {
  readonly ending: string
  readonly content?: Content
}

/** An OSC message. In a command that names a file, the second argument is a place in `reads` or `writes`. */
export interface QueuedMessage {
  readonly address: string
  readonly types: string
  readonly args: readonly (number | string)[]
  /** A place in `data`. */
  readonly floats?: number
}

type Unchanged = 'duration' | 'tailFrom' | 'channels' | 'engine' | 'seed' | 'sampleFormat' | 'sampleRate' | 'sizes'

export interface QueuedRender extends Pick<RenderJob, Unchanged | 'title' | 'warn' | 'whySilent'> {
  readonly reads: readonly QueuedRead[]
  /** The ending of each file that the job writes. The first is the sound, and `SAMPLES` there asks for bare samples. */
  readonly writes: readonly string[]
  readonly input?: { readonly read: number; readonly numChannels: number; readonly numFrames: number }
  readonly plot?: { readonly write: number; readonly notes: readonly RollNote[] }
  /** Those that the score has had, so that the worker does not repeat them. */
  readonly warnings: readonly Pick<Warning, 'code' | 'message'>[]
  /** Each `bytes` is a place in `data`. */
  readonly defs: readonly { readonly name: string; readonly bytes: number }[]
  readonly events: readonly { readonly time: number; readonly messages: readonly QueuedMessage[] }[]
}

/** The ending of a file of little-endian 32-bit floats, one whole channel after the other. */
export const SAMPLES = '.samples'

export const isEnding = (text: string): boolean => /^(\.[a-z0-9]{1,8})?$/i.test(text)

export const WRITE_COMMAND = '/b_write'

/** Stands for a file in the worker's messages, until the submitter puts the user's path there. */
export const placeholder = (list: 'reads' | 'writes', index: number): string => `{{${list} ${index}}}`
export const PLACEHOLDERS = /\{\{(reads|writes) (\d+)\}\}/g

/** What a worker answers. A submitter of any version must understand its `error`. */
export interface Outcome {
  /** One for each of `writes`, and null where that file was not written. */
  readonly files?: readonly (Content | null)[]
  /** With `isLocated`, a warning belongs to the user's line that asked for the render. */
  readonly warnings?: readonly (Pick<Warning, 'code' | 'message'> & { readonly isLocated: boolean })[]
  readonly sound?: { readonly numFrames: number; readonly levels: Levels }
  readonly error?: { readonly code: ErrorCode; readonly message: string }
  /** The error lies with the worker or the store and not with the job, so another attempt may succeed. */
  readonly mayPass?: boolean
}
