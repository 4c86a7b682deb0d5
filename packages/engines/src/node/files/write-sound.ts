import { checkOptions, checkPath, describeValue, TypeColliderError } from '@typecollider/common'
import {
  type Audio,
  aiffHeader,
  BITS,
  CHUNK_SAMPLES,
  dataBytesOf,
  type Encoder,
  flacEncoder,
  MAX_AIFF_BYTES,
  pcmEncoder,
  type SampleFormat,
  type SoundShape,
  soundFormatOf,
  wavHeader,
} from '@typecollider/sound-files'
import { openAtomic } from './atomic.ts'

/** A sound file that appears under its name only when it is whole. */
export interface SoundWriter {
  /** Takes whole frames of interleaved samples. */
  write(chunk: Float32Array): Promise<void>
  commit(): Promise<void>
  discard(): Promise<void>
}

const misfit = (path: string, why: string): TypeColliderError =>
  new TypeColliderError('invalid-sound-shape', `Cannot write ${path}: ${why}.`)

function encoderOf(path: string, shape: SoundShape, given?: SampleFormat): Encoder {
  const { header, sampleFormat } = soundFormatOf(path, given)
  const { numChannels: channels, sampleRate } = shape
  const [maxChannels, maxRate] = header === 'flac' ? [8, 655350] : [16383, 2 ** 31 - 1]
  if (channels < 1 || channels > maxChannels) {
    const remedy = header === 'flac' && channels > 8 ? '. Write a .wav file' : ''
    throw misfit(path, `${header.toUpperCase()} holds 1 to ${maxChannels} channels, not ${channels}${remedy}`)
  }
  if (!Number.isInteger(sampleRate) || sampleRate < 1 || sampleRate > maxRate) {
    throw misfit(path, `the sample rate must be a whole number from 1 to ${maxRate}, not ${sampleRate}`)
  }
  if (header === 'flac') return flacEncoder(shape, BITS[sampleFormat])
  if (header === 'wav') return pcmEncoder(wavHeader(shape, sampleFormat), sampleFormat, true)
  if (dataBytesOf(shape, sampleFormat) > MAX_AIFF_BYTES) {
    throw new TypeColliderError(
      'file-too-large',
      `${path} would pass the 4 GiB that an AIFF file can hold. Write a .wav or .flac file.`,
    )
  }
  return pcmEncoder(aiffHeader(shape, sampleFormat), sampleFormat, false)
}

export async function openSoundWriter(path: string, shape: SoundShape, format?: SampleFormat): Promise<SoundWriter> {
  const encoder = encoderOf(path, shape, format)
  const file = await openAtomic(path)
  let begun = false
  let samples = 0
  async function append(bytes: Uint8Array): Promise<void> {
    if (!begun) await file.append(encoder.header)
    begun = true
    await file.append(bytes)
  }
  return {
    write(chunk) {
      samples += chunk.length
      return append(encoder.encode(chunk))
    },
    async commit() {
      const frames = samples / shape.numChannels
      if (frames !== shape.numFrames) throw misfit(path, `${frames} frames came instead of ${shape.numFrames}`)
      await append(encoder.end())
      if (encoder.finalHeader) await file.rewriteStart(encoder.finalHeader())
      await file.commit()
    },
    discard: file.discard,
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
  if (!Array.isArray(audio?.channels) || !audio.channels.every((each) => typeof each?.length === 'number')) {
    throw new TypeColliderError(
      'bad-argument',
      `writeSoundFile takes { channels, sampleRate } with one array of samples for each channel, but channels is ${describeValue(audio?.channels)}. For mono, give channels: [samples].`,
    )
  }
  const { sampleFormat } = options
  const { channels, sampleRate } = audio
  const count = channels.length
  const frames = channels[0]?.length ?? 0
  const uneven = channels.find(({ length }) => length !== frames)
  if (uneven) throw misfit(path, `its channels must be equally long, not ${frames} and ${uneven.length} frames`)
  const writer = await openSoundWriter(path, { numFrames: frames, numChannels: count, sampleRate }, sampleFormat)
  try {
    const step = Math.ceil(CHUNK_SAMPLES / count)
    for (let start = 0; start < frames; start += step) {
      const chunk = new Float32Array(Math.min(step, frames - start) * count)
      for (const [c, samples] of channels.entries()) {
        for (let to = c, from = start; to < chunk.length; to += count) chunk[to] = samples[from++]
      }
      await writer.write(chunk)
    }
    await writer.commit()
  } catch (error) {
    await writer.discard()
    throw error
  }
}
