import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import type { Audio, SampleFormat } from '@typecollider/sound-files'

/** `Uint8Array<ArrayBuffer>`, written so that TypeScript 5.4 to 5.6 can read it too. */
type FileBytes = ReturnType<typeof Uint8Array.of>

const FORMATS = ['wav', 'aiff', 'flac'] as const

export interface EncodeSoundFileOptions {
  /** The default is `wav`. */
  readonly format?: (typeof FORMATS)[number]
  /** The default is `float`, and `int24` for FLAC. */
  readonly sampleFormat?: SampleFormat
}

export function checkAudio(name: string, audio: Audio): void {
  if (!Array.isArray(audio?.channels) || !audio.channels.every((each) => typeof each?.length === 'number')) {
    throw new TypeColliderError(
      'bad-argument',
      `${name} takes { channels, sampleRate } with one array of samples for each channel, but channels is ${describeValue(audio?.channels)}. For mono, give channels: [samples].`,
    )
  }
}

/** The bytes of a WAV, AIFF or FLAC file that holds `audio`, such as a render. They are those that `writeSoundFile` writes. */
export async function encodeSoundFile(audio: Audio, options: EncodeSoundFileOptions = {}): Promise<FileBytes> {
  checkOptions('encodeSoundFile', options, ['format', 'sampleFormat'])
  checkAudio('encodeSoundFile', audio)
  const { format = 'wav', sampleFormat } = options
  if (!FORMATS.includes(format)) {
    const message = `encodeSoundFile: format must be one of ${FORMATS.join(', ')}, but got ${describeValue(format)}.`
    throw new TypeColliderError('bad-option', message)
  }
  const { fileBytes } = await import('./render/file-bytes.ts')
  return fileBytes(`sound.${format}`, audio, sampleFormat)
}
