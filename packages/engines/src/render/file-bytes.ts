// A module of its own, so that a page loads the encoders only when it needs them.
import { md5 } from '@noble/hashes/legacy'
import { type Audio, encodeSound, type SampleFormat } from '@typecollider/sound-files'

export const fileBytes = (name: string, audio: Audio, sampleFormat?: SampleFormat): Uint8Array<ArrayBuffer> =>
  encodeSound(name, audio, { sampleFormat, createMd5: () => md5.create() }) as Uint8Array<ArrayBuffer>
