import type { SoundShape } from '../format.ts'
import type { SoundInput } from '../input.ts'

/** An MP3, Ogg Vorbis or Opus file whose length is known. A library decodes it, and loads when it is first needed. */
export interface LossyDecoder {
  readonly shape: SoundShape
  /** Exactly the frames of `shape`, from the first on, as blocks of channels. */
  stream(): AsyncIterable<Float32Array[]>
}

/** What each of the libraries gives for some packets. */
export interface Decoded {
  readonly channelData: Float32Array[]
  readonly samplesDecoded: number
  readonly errors: readonly { readonly message: string }[]
}

const WINDOW_BYTES = 2 ** 18

/** Reads like `input.upTo`, but serves many small reads that lie close together from one large one. */
export function windowedReader(input: SoundInput): (at: number, length: number) => Uint8Array {
  let window: Uint8Array = new Uint8Array(0)
  let windowAt = 0
  return (at, length) => {
    if (at < windowAt || Math.min(at + length, input.size) > windowAt + window.length) {
      window = input.upTo(at, Math.max(length, WINDOW_BYTES))
      windowAt = at
    }
    return window.subarray(at - windowAt, at - windowAt + length)
  }
}

/**
 * Drops the `skip` frames that an encoder puts before the sound, and the padding after it. The libraries give too
 * little rather than an error for junk, so the frames are counted here.
 */
export async function* trimmed(
  input: SoundInput,
  parts: AsyncIterable<Decoded>,
  skip: number,
  { numFrames, numChannels }: SoundShape,
): AsyncGenerator<Float32Array[]> {
  const end = skip + numFrames
  let at = 0
  for await (const { channelData, samplesDecoded, errors } of parts) {
    if (errors.length > 0) throw input.corrupt(`its sound cannot be decoded (${errors[0].message.trim()})`)
    const [from, to] = [Math.max(0, skip - at), Math.min(samplesDecoded, end - at)]
    if (to > from) yield channelData.slice(0, numChannels).map((samples) => samples.subarray(from, to))
    at += samplesDecoded
    if (at >= end) return
  }
  if (numFrames > 0) throw input.corrupt(`only ${Math.max(0, at - skip)} of its ${numFrames} frames can be decoded`)
}
