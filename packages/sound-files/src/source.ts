import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import { TypeColliderError } from '@typecollider/common'
import type { SoundShape } from './format.ts'

/** A sound file whose headers have been read and checked. */
export interface Decoder {
  readonly shape: SoundShape
  /** The frames from `start` up to `end`, as blocks of channels. A block is valid until the next is asked for. */
  blocks(start: number, end: number): Iterable<ArrayLike<number>[]>
}

function cannotOpen(path: string, cause: unknown): TypeColliderError {
  const { code, message } = cause as NodeJS.ErrnoException
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new TypeColliderError('file-not-found', `There is no sound file ${path}. Check the path.`, { cause })
  }
  const why = code === 'EACCES' ? 'permission is denied' : message
  return new TypeColliderError('cannot-read', `Cannot read ${path}: ${why}.`, { cause })
}

/** An open file, and the errors that name it. */
export class Source {
  readonly path: string
  readonly size: number
  readonly #file: number

  constructor(path: string) {
    this.path = path
    try {
      // A named pipe would otherwise block until someone writes to it.
      this.#file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0))
    } catch (cause) {
      throw cannotOpen(path, cause)
    }
    const stats = fstatSync(this.#file)
    this.size = stats.size
    if (!stats.isFile()) {
      this.close()
      const what = stats.isDirectory() ? 'a folder' : 'a device or a pipe'
      throw new TypeColliderError('file-not-found', `${path} is ${what}, not a sound file. Check the path.`)
    }
  }

  /** Fewer bytes come back at the end of the file. */
  upTo(at: number, length: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, this.size - at)))
    return bytes.length === 0 ? bytes : bytes.subarray(0, readSync(this.#file, bytes, 0, bytes.length, at))
  }

  exactly(at: number, length: number): Buffer {
    const bytes = this.upTo(at, length)
    if (bytes.length < length) throw this.corrupt('it is cut short')
    return bytes
  }

  text(at: number, length: number): string {
    return this.upTo(at, length).toString('latin1')
  }

  corrupt(why: string): TypeColliderError {
    return new TypeColliderError(
      'corrupt-sound-file',
      `The sound file ${this.path} is damaged: ${why}. Copy or export it again.`,
    )
  }

  unsupported(what: string): TypeColliderError {
    return new TypeColliderError(
      'unsupported-sound-file',
      `Cannot read ${this.path}: it is ${what}. Convert it to FLAC, or to uncompressed WAV or AIFF.`,
    )
  }

  close(): void {
    closeSync(this.#file)
  }
}
