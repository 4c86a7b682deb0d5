import { TypeColliderError, viewOf } from '@typecollider/common'
import type { ByteSource } from './byte-source.ts'

/** An MP3 or Ogg file of which a part is missing. Other programs play what there is of such a file. */
export class IncompleteSoundError extends TypeColliderError {}

/** What every decoder reads from: a byte source with checked reads, and the errors that name it. */
export class SoundInput {
  readonly size: number
  readonly #source: ByteSource

  constructor(source: ByteSource) {
    this.size = source.size
    this.#source = source
  }

  /** Fewer bytes come back at the end of the file. */
  upTo(at: number, length: number): Uint8Array {
    const available = Math.min(length, this.size - at)
    return available > 0 ? this.#source.read(at, available) : new Uint8Array(0)
  }

  /** Throws if the file ends sooner. */
  exactly(at: number, length: number): DataView {
    const bytes = this.upTo(at, length)
    if (bytes.length < length) throw this.corrupt('it is cut short')
    return viewOf(bytes)
  }

  /** A few bytes as Latin-1 text, for comparing with an id. */
  text(at: number, length: number): string {
    return String.fromCharCode(...this.upTo(at, length))
  }

  corrupt(why: string): TypeColliderError {
    return new TypeColliderError(
      'corrupt-sound-file',
      `The sound file ${this.#source.name} is damaged: ${why}. Copy or export it again.`,
    )
  }

  incomplete(why: string): TypeColliderError {
    const { code, message } = this.corrupt(why)
    return new IncompleteSoundError(code, message)
  }

  unsupported(what: string): TypeColliderError {
    return new TypeColliderError(
      'unsupported-sound-file',
      `Cannot read ${this.#source.name}: it is ${what}. Convert it to FLAC, or to uncompressed WAV or AIFF.`,
    )
  }
}
