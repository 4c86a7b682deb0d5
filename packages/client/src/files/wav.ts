import { TypeColliderError } from '@typecollider/ge-core'

export interface SoundShape {
  readonly frames: number
  readonly channels: number
  readonly sampleRate: number
}

export const WAV_HEADER_BYTES = 58

/** The header of a WAV file of 32-bit floats, which the interleaved samples follow. */
export function wavHeader({ frames, channels, sampleRate }: SoundShape): Uint8Array {
  const dataBytes = frames * channels * 4
  if (dataBytes + WAV_HEADER_BYTES > 2 ** 32) {
    throw new TypeColliderError(
      'file-too-large',
      `${Math.round(frames / sampleRate)} s of ${channels} channels at ${sampleRate} Hz pass the 4 GiB that a WAV file can hold. Render it in shorter parts.`,
    )
  }
  const header = Buffer.alloc(WAV_HEADER_BYTES)
  header.write('RIFF', 0)
  header.writeUInt32LE(WAV_HEADER_BYTES - 8 + dataBytes, 4)
  header.write('WAVEfmt ', 8)
  header.writeUInt32LE(18, 16)
  header.writeUInt16LE(3, 20) // IEEE float
  header.writeUInt16LE(channels, 22)
  header.writeUInt32LE(sampleRate, 24)
  header.writeUInt32LE(sampleRate * channels * 4, 28)
  header.writeUInt16LE(channels * 4, 32)
  header.writeUInt16LE(32, 34)
  header.write('fact', 38)
  header.writeUInt32LE(4, 42)
  header.writeUInt32LE(frames, 46)
  header.write('data', 50)
  header.writeUInt32LE(dataBytes, 54)
  return header
}
