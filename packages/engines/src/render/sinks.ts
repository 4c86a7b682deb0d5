import { TypeColliderError } from '@typecollider/common'
import { type Audio, MAX_SAMPLES_IN_MEMORY, type SoundShape } from '@typecollider/sound-files'
import type { Chunks } from './plan.ts'

/** Keeps samples until their number is known, which a sink needs before its first sample. */
export interface Spool {
  write(chunk: Float32Array): Promise<void>
  /** The first frames of what was written. */
  read(frames: number, channels: number): Chunks
  remove(): Promise<void>
}

/** Where a render goes. */
export interface Sink {
  /** Takes whole frames of interleaved samples, and keeps no reference to them. */
  write(chunk: Float32Array): void | Promise<void>
  finish(): Promise<Audio>
  discard(): Promise<void>
}

/** Gathers chunks of interleaved samples into one array for each channel. */
export function collector({ numFrames: frames, numChannels: count, sampleRate }: SoundShape): {
  channels: Float32Array[]
  write(chunk: Float32Array): void
} {
  if (frames * count > MAX_SAMPLES_IN_MEMORY) {
    throw new TypeColliderError(
      'render-too-large',
      `${Math.round(frames / sampleRate)} s of ${count} channels would take more than 4 GiB of memory. Render it in shorter parts.`,
    )
  }
  const channels = Array.from({ length: count }, () => new Float32Array(frames))
  let done = 0
  function write(chunk: Float32Array): void {
    for (const [c, samples] of channels.entries()) {
      for (let from = c, to = done; from < chunk.length; from += count) samples[to++] = chunk[from]
    }
    done += chunk.length / count
  }
  return { channels, write }
}

export function memorySink(shape: SoundShape): Sink {
  const { channels, write } = collector(shape)
  return { write, finish: async () => ({ channels, sampleRate: shape.sampleRate }), discard: async () => {} }
}
