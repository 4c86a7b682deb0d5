import { closeSync, openSync, readSync, type Stats, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/ge-core'
import { openAtomic } from '../files/atomic.ts'
import { type SoundShape, WAV_HEADER_BYTES, wavHeader } from '../files/wav.ts'
import { type Audio, CHUNK_SAMPLES } from './job.ts'

/** Up to this many samples, a render to a file is kept in memory too, and so outlives the file. */
const KEPT_SAMPLES = 2 ** 22
const MAX_SAMPLES_IN_MEMORY = 2 ** 30

/** Where a render goes. */
export interface Sink {
  /** Takes whole frames of interleaved samples, and keeps no reference to them. */
  write(chunk: Float32Array): void | Promise<void>
  finish(): Promise<Audio>
  discard(): Promise<void>
}

function collector({ frames, channels: count, sampleRate }: SoundShape) {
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

function readBack(path: string, written: Stats, shape: SoundShape): Float32Array[] {
  const now = statSync(path, { throwIfNoEntry: false })
  if (now?.ino !== written.ino || now.size !== written.size || now.mtimeMs !== written.mtimeMs) {
    throw new TypeColliderError(
      'file-changed',
      `The samples of this long render are in ${path}, which has since been changed or removed. Read channels before that.`,
    )
  }
  const { channels, write } = collector(shape)
  const chunk = new Float32Array(Math.ceil(CHUNK_SAMPLES / shape.channels) * shape.channels)
  const file = openSync(path, 'r')
  try {
    for (let at = WAV_HEADER_BYTES; at < now.size; at += chunk.byteLength) {
      write(chunk.subarray(0, readSync(file, chunk, 0, chunk.byteLength, at) / 4))
    }
  } finally {
    closeSync(file)
  }
  return channels
}

export async function wavSink(path: string, shape: SoundShape): Promise<Sink> {
  let header: Uint8Array | undefined = wavHeader(shape)
  const target = resolve(path)
  const kept = shape.frames * shape.channels <= KEPT_SAMPLES ? collector(shape) : undefined
  const file = await openAtomic(path)
  async function begin(): Promise<void> {
    if (header !== undefined) await file.append(header)
    header = undefined
  }
  return {
    async write(chunk) {
      kept?.write(chunk)
      await begin()
      await file.append(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength))
    },
    async finish() {
      await begin()
      await file.commit()
      const written = statSync(target)
      let channels: Float32Array[] | undefined = kept?.channels
      return {
        get channels() {
          channels ??= readBack(target, written, shape)
          return channels
        },
        sampleRate: shape.sampleRate,
      }
    },
    discard: file.discard,
  }
}
