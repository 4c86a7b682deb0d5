import { createHash } from 'node:crypto'
import { open } from 'node:fs/promises'
import { checkOptions, checkPath } from '@typecollider/common'
import {
  type Audio,
  chunksOf,
  riffHeaderFor,
  type SampleFormat,
  SoundEncoder,
  type SoundShape,
  shapeOf,
} from '@typecollider/sound-files'
import { checkAudio } from '../../encode-sound-file.ts'
import { openAtomic } from './atomic.ts'
import { fileSource } from './read-sound.ts'

/** A sound file that appears under its name only when it is whole. */
export interface SoundWriter {
  /** Takes whole frames of interleaved samples. */
  write(chunk: Float32Array): Promise<void>
  commit(): Promise<void>
  discard(): Promise<void>
}

/** A `SoundEncoder`, or one that stands for it on another thread and must then be closed. */
export interface Encoder {
  readonly header: Uint8Array
  encode(chunk: Float32Array): Uint8Array | Promise<Uint8Array>
  finish(): ReturnType<SoundEncoder['finish']> | Promise<ReturnType<SoundEncoder['finish']>>
  close?(): void
}

export type EncoderFor = (path: string, shape: SoundShape, sampleFormat?: SampleFormat) => Encoder | Promise<Encoder>

export const soundEncoder = (path: string, shape: SoundShape, sampleFormat?: SampleFormat): SoundEncoder =>
  new SoundEncoder(path, shape, { sampleFormat, createMd5: () => createHash('md5') })

export async function openSoundWriter(
  path: string,
  shape: SoundShape,
  sampleFormat?: SampleFormat,
  encoderFor: EncoderFor = soundEncoder,
): Promise<SoundWriter> {
  const encoder = await encoderFor(path, shape, sampleFormat)
  const file = await openAtomic(path, 4 * shape.numFrames * shape.numChannels).catch((error) => {
    encoder.close?.()
    throw error
  })
  let hasHeader = false
  async function append(bytes: Uint8Array): Promise<void> {
    if (!hasHeader) await file.append(encoder.header)
    hasHeader = true
    if (bytes.length > 0) await file.append(bytes)
  }
  return {
    write: async (chunk) => append(await encoder.encode(chunk)),
    async commit() {
      const { tail, finalHeader } = await encoder.finish()
      await append(tail)
      if (finalHeader) await file.rewriteStart(finalHeader)
      await file.commit()
      encoder.close?.()
    },
    discard() {
      encoder.close?.()
      return file.discard()
    },
  }
}

/** Writes WAV, AIFF or FLAC, by the ending of the path. */
export async function writeSoundFile(
  path: string,
  audio: Audio,
  options: { readonly sampleFormat?: SampleFormat } = {},
): Promise<void> {
  checkOptions('writeSoundFile', options, ['sampleFormat'])
  checkPath('writeSoundFile', path)
  checkAudio('writeSoundFile', audio)
  const writer = await openSoundWriter(path, shapeOf(path, audio), options.sampleFormat)
  try {
    for (const chunk of chunksOf(audio.channels)) await writer.write(chunk)
    await writer.commit()
  } catch (error) {
    await writer.discard()
    throw error
  }
}

/** Turns a finished RF64 file into a plain WAV file if it is short enough. Any other file is left as it is. */
export async function preferPlainWav(path: string): Promise<void> {
  const source = fileSource(path)
  let header: Uint8Array | undefined
  try {
    header = riffHeaderFor(source)
  } finally {
    source.close()
  }
  if (header === undefined) return
  const file = await open(path, 'r+')
  try {
    await file.write(header, 0, header.length, 0)
  } finally {
    await file.close()
  }
}
