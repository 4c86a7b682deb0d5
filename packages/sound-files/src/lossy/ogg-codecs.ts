// The headers of Vorbis (the Vorbis I specification) and of Opus (RFC 7845), and the libraries that decode them.
import { viewOf } from '@typecollider/common'
import type { SoundInput } from '../input.ts'
import type { Decoded } from './stream.ts'

/** The codec of one stream in an Ogg file, with its headers read. */
export interface OggCodec {
  readonly numChannels: number
  readonly sampleRate: number
  /** The frames that the encoder put before the sound. */
  readonly delay: number
  /** How many frames the first packets of sound decode to. */
  framesIn(packets: readonly Uint8Array[]): number
  decode(pages: Iterable<Uint8Array[]>): AsyncGenerator<Decoded>
}

export interface OggCodecKind {
  /** The first bytes of a stream. */
  readonly magic: string
  /** How many packets come before the sound. */
  readonly headerCount: number
  open(input: SoundInput, headers: readonly Uint8Array[]): OggCodec
}

/**
 * Whether each mode of a Vorbis stream uses the long block. The modes end the setup header, so they are read backwards
 * from there. Each has 41 bits: that flag, 32 zeros and the number of a mapping. Before them stands their count.
 */
function longModesOf(setup: Uint8Array): boolean[] {
  const bitAt = (at: number): number => (setup[at >> 3] >> (at & 7)) & 1
  function numberAt(at: number, bits: number): number {
    let value = 0
    for (let i = 0; i < bits; i++) value += bitAt(at + i) * 2 ** i
    return value
  }
  let end = setup.length * 8 - 1
  while (end > 0 && bitAt(end) === 0) end--
  const candidates: boolean[] = []
  let modes: boolean[] = []
  for (let at = end - 41; at >= 6 && candidates.length < 64 && numberAt(at + 1, 32) === 0; at -= 41) {
    candidates.unshift(bitAt(at) === 1)
    if (numberAt(at - 6, 6) + 1 === candidates.length) modes = [...candidates]
  }
  return modes
}

function openVorbis(input: SoundInput, [identification, , setup]: readonly Uint8Array[]): OggCodec {
  const longModes = longModesOf(setup)
  if (identification.length < 30 || longModes.length === 0) throw input.corrupt('its Vorbis headers are invalid')
  const modeMask = 2 ** Math.ceil(Math.log2(longModes.length)) - 1
  const blockSizeOf = (packet: Uint8Array): number =>
    2 ** (longModes[(packet[0] >> 1) & modeMask] ? identification[28] >> 4 : identification[28] & 15)
  return {
    numChannels: identification[11],
    sampleRate: viewOf(identification).getUint32(12, true),
    delay: 0,
    // Blocks overlap by half, so the first packet gives no sound by itself.
    framesIn: (packets) =>
      packets
        .slice(1)
        .reduce((sum, packet, before) => sum + (blockSizeOf(packets[before]) + blockSizeOf(packet)) / 4, 0),
    async *decode(pages) {
      const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis')
      const decoder = new OggVorbisDecoder()
      await decoder.ready
      // The library takes pages that are already parsed, and reads only these fields of them.
      type Page = Parameters<typeof decoder.decodeOggPages>[0][number]
      const pageOf = (data: Uint8Array, packets: Uint8Array[]): Page =>
        ({ data, codecFrames: packets.map((data) => ({ data, header: { vorbisSetup: setup } })) }) as unknown as Page
      try {
        await decoder.decodeOggPages([pageOf(identification, [])])
        for (const packets of pages) yield await decoder.decodeOggPages([pageOf(new Uint8Array(0), packets)])
      } finally {
        decoder.free()
      }
    },
  }
}

/** The frames in an Opus packet, by its first two bytes (section 3.1 of RFC 6716). */
function opusFramesOf([contents, count]: Uint8Array): number {
  const configuration = contents >> 3
  const parts = [1, 2, 2, count & 63][contents & 3]
  if (configuration < 12) return parts * [480, 960, 1920, 2880][configuration & 3]
  return parts * (configuration < 16 ? 480 << (configuration & 1) : 120 << (configuration & 3))
}

function openOpus(input: SoundInput, [head]: readonly Uint8Array[]): OggCodec {
  const channels = head[9]
  const hasMapping = head[18] !== 0
  const isWhole = hasMapping ? head.length >= 21 + channels : channels <= 2
  if (!isWhole) throw input.corrupt('its Opus header is invalid')
  if (head[18] === 3) throw input.unsupported('an Opus file with a matrix of ambisonic channels')
  const mapping = hasMapping
    ? {
        streamCount: head[19],
        coupledStreamCount: head[20],
        channelMappingTable: [...head.subarray(21, 21 + channels)],
      }
    : {}
  // The header has a gain, in 256ths of a decibel, that every player must apply.
  const gain = 10 ** (viewOf(head).getInt16(16, true) / (20 * 256))
  return {
    numChannels: channels,
    sampleRate: 48000,
    delay: viewOf(head).getUint16(10, true),
    framesIn: (packets) => packets.reduce((sum, packet) => sum + opusFramesOf(packet), 0),
    async *decode(pages) {
      const { OpusDecoder } = await import('opus-decoder')
      const decoder = new OpusDecoder({ channels, preSkip: 0, ...mapping })
      await decoder.ready
      try {
        for (const packets of pages) {
          const decoded = decoder.decodeFrames(packets)
          for (const samples of decoded.channelData) for (let i = 0; i < samples.length; i++) samples[i] *= gain
          yield decoded
        }
      } finally {
        decoder.free()
      }
    },
  }
}

export const OGG_CODECS: readonly OggCodecKind[] = [
  { magic: '\x01vorbis', headerCount: 3, open: openVorbis },
  { magic: 'OpusHead', headerCount: 2, open: openOpus },
]
