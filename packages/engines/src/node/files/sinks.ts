import { type Stats, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { BITS, quantize, type SampleFormat, type SoundShape, soundFormatOf } from '@typecollider/sound-files'
import { collector, type Sink } from '../../render/sinks.ts'
import { readSoundFileSync } from './read-sound.ts'
import { type EncoderFor, openSoundWriter } from './write-sound.ts'

/** Up to this many samples, a render to a file is kept in memory too, and so outlives the file. */
const KEPT_SAMPLES = 2 ** 22

/** Reads a render from its file, unless the file has changed since it was written. */
export function readBack(path: string, written: Stats): Float32Array[] {
  const now = statSync(path, { throwIfNoEntry: false })
  if (now?.ino !== written.ino || now.size !== written.size || now.mtimeMs !== written.mtimeMs) {
    throw new TypeColliderError(
      'file-changed',
      `The samples of this render are in ${path}, which has since been changed or removed. Read channels before that.`,
    )
  }
  return readSoundFileSync(path).channels
}

/** Changes samples to what a file of this format gives back. */
function asStored(channels: Float32Array[], format: SampleFormat): Float32Array[] {
  if (format === 'float') return channels
  const scale = 2 ** (BITS[format] - 1)
  return channels.map((samples) => samples.map((sample) => quantize(sample, scale) / scale))
}

/** Streams to a WAV, AIFF or FLAC file. The finished audio has the samples as the file holds them. */
export async function fileSink(
  path: string,
  shape: SoundShape,
  sampleFormat?: SampleFormat,
  keptSamples = KEPT_SAMPLES,
  encoderFor?: EncoderFor,
): Promise<Sink> {
  const format = soundFormatOf(path, sampleFormat).sampleFormat
  const target = resolve(path)
  const kept = shape.numFrames * shape.numChannels <= keptSamples ? collector(shape) : undefined
  const file = await openSoundWriter(path, shape, format, encoderFor)
  return {
    write(chunk) {
      kept?.write(chunk)
      return file.write(chunk)
    },
    async finish() {
      await file.commit()
      const written = statSync(target)
      let channels: Float32Array[] | undefined
      return {
        get channels() {
          channels ??= kept === undefined ? readBack(target, written) : asStored(kept.channels, format)
          return channels
        },
        sampleRate: shape.sampleRate,
      }
    },
    discard: file.discard,
  }
}
