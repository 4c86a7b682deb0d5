// One line of a manifest. docs/batches.md describes the format.
import { describeValue, isPlainObject, TypeColliderError, type Warning } from '@typecollider/common'

export const FORMAT = 'typecollider-manifest'
export const VERSION = 1

/** By these a file is known to be the one that was written. */
export interface Stamp {
  readonly bytes: number
  /** In milliseconds since 1970. */
  readonly modified: number
}

/** What a job was asked to do. */
export interface Asked {
  readonly index: number
  readonly path?: string
  readonly def?: string
  readonly controls?: unknown
  readonly settings?: object
  readonly bpm?: number
  readonly seed?: number
  /** Whether the batch chose the seed, since a piece had none. */
  readonly seedDrawn?: boolean
}

/** What a job that did not fail gave. */
export interface Made extends Partial<Stamp> {
  readonly levels: { readonly peak: number; readonly clippedSamples: number; readonly firstNotFinite?: number }
  readonly warnings?: readonly Pick<Warning, 'code' | 'message'>[]
  readonly frames?: number
  readonly channels: number
  readonly sampleRate: number
  /** Of all that decides the sound. */
  readonly hash?: string
}

export type Entry = Asked & Partial<Made> & { readonly error?: { readonly code?: string; readonly message: string } }

export const lineOf = (entry: Entry): string => `${JSON.stringify({ format: FORMAT, version: VERSION, ...entry })}\n`

const LINE_START = lineOf({} as Entry).replace('}\n', ',')

/** Whether text that is no JSON is the start of one line of ours. After a power cut, zero bytes may follow that. */
export function isCutOff(text: string): boolean {
  const written = text.split('\0', 1)[0]
  if (/[^\0]/.test(text.slice(written.length)) || written.includes('\r')) return false
  return LINE_START.startsWith(written) || written.lastIndexOf(LINE_START) === 0
}

export const badManifest = (path: string, problem: string, remedy: string): TypeColliderError =>
  new TypeColliderError('bad-manifest', `${path} ${problem}. It is left as it is. ${remedy}`)

export const notAManifest = (path: string): TypeColliderError =>
  badManifest(path, 'is not the manifest of a batch', 'Name another file.')

/** The value of a line of JSON, or undefined if it is not JSON. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Checks the value of line `number` of the file. `isFirst` tells that no entry stands before it. */
export function entryOf(value: unknown, path: string, number: number, isFirst: boolean): Entry {
  const damaged = (problem: string): TypeColliderError =>
    badManifest(path, `is damaged: line ${number} ${problem}`, 'Delete that line, and its job is rendered again.')
  if (!isPlainObject(value) || value.format !== FORMAT)
    throw isFirst ? notAManifest(path) : damaged(value === undefined ? 'is not JSON' : 'is not that of a job')
  if (typeof value.version === 'number' && value.version > VERSION) {
    const problem = `has version ${value.version} in line ${number}, but this TypeCollider reads version ${VERSION}`
    throw badManifest(path, problem, 'Use a newer TypeCollider, or name another file.')
  }
  if (value.version !== VERSION) throw damaged(`has ${describeValue(value.version)} as its version`)
  if (value.path !== undefined && typeof value.path !== 'string')
    throw damaged(`has ${describeValue(value.path)} as its path`)
  return value as unknown as Entry
}

/** Whether the entry tells of a finished file, with all that is needed to stand for its render. */
export function isMade(entry: Entry): entry is Entry & Required<Omit<Made, 'warnings'>> {
  const { error, levels, warnings = [], frames, channels, sampleRate, bytes, modified } = entry
  const numbers = [levels?.peak, levels?.clippedSamples, frames, channels, sampleRate, bytes, modified]
  return !error && Array.isArray(warnings) && numbers.every(Number.isFinite)
}
