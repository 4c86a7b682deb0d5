// An MP3 file is a row of packets (the standard calls them frames), each with a header of four bytes.
import { viewOf } from '@typecollider/common'
import { concatBytes } from '../bytes.ts'
import type { SoundInput } from '../input.ts'
import { type Decoded, type LossyDecoder, trimmed, windowedReader } from './stream.ts'

interface Packet {
  readonly at: number
  readonly byteLength: number
  readonly numFrames: number
  readonly numChannels: number
  readonly sampleRate: number
}

/** Kilobits per second by their code. Code 0 is a free rate, whose packets do not say how long they are. */
const MPEG_1_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320]
const MPEG_2_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160]
const MPEG_1_SAMPLE_RATES = [44100, 48000, 32000]
/** What the sample rate is divided by, by the code of the version: MPEG 2.5, none, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1]
/** Every decoder's output is late by this many frames. */
const DECODER_DELAY = 529
/** Bytes that look like a header count as one only if this many packets lie end to end. */
const CONVINCING_RUN = 4
/** How far into the file the first packet is looked for. */
const MAX_LEADING_BYTES = 2 ** 16
const PACKETS_PER_STEP = 32

function packetFinder(input: SoundInput) {
  const read = windowedReader(input)

  function packetAt(at: number): Packet | undefined {
    const [sync, kind, rates, mode] = read(at, 4)
    const isLayer3 = sync === 0xff && (kind & 0xe6) === 0xe2
    if (!isLayer3) return undefined
    const divisor = RATE_DIVISORS[(kind >> 3) & 3]
    const bitRate = (divisor === 1 ? MPEG_1_BIT_RATES : MPEG_2_BIT_RATES)[rates >> 4]
    const sampleRate = MPEG_1_SAMPLE_RATES[(rates >> 2) & 3] / divisor
    if (!bitRate || !Number.isFinite(sampleRate)) return undefined
    const numFrames = divisor === 1 ? 1152 : 576
    const byteLength = Math.floor((numFrames * bitRate * 125) / sampleRate) + ((rates >> 1) & 1)
    if (at + byteLength > input.size) return undefined
    return { at, byteLength, numFrames, numChannels: mode >> 6 === 3 ? 1 : 2, sampleRate }
  }

  function beginsRun(first: Packet): boolean {
    let at = first.at + first.byteLength
    for (let count = 1; count < CONVINCING_RUN; count++) {
      if (count > 1 && (at === input.size || input.text(at, 3) === 'TAG')) return true
      const next = packetAt(at)
      if (next?.sampleRate !== first.sampleRate) return false
      at += next.byteLength
    }
    return true
  }

  /** The first packet from byte `from` up to `to`, past tags and other bytes that are no sound. */
  function search(from: number, to: number): Packet | undefined {
    for (let at = from; at < to; at++) {
      const packet = read(at, 1)[0] === 0xff ? packetAt(at) : undefined
      if (packet && beginsRun(packet)) return packet
    }
    return undefined
  }

  function* packetsFrom(from: number): Generator<Packet> {
    for (let at = from; ; ) {
      const packet = packetAt(at) ?? search(at, input.size)
      if (packet === undefined) return
      yield packet
      at = packet.at + packet.byteLength
    }
  }

  return { search, packetsFrom, bytesOf: ({ at, byteLength }: Packet) => read(at, byteLength) }
}

interface EncoderNotes {
  /** How many packets of sound follow. */
  readonly claimed?: number
  /** The frames that the encoder put before and after the sound. */
  readonly gaps?: { readonly delay: number; readonly padding: number }
}

/** Most encoders fill the first packet with notes instead of sound: a Xing, Info or VBRI header. */
function encoderNotesOf(packet: Packet, bytes: Uint8Array): EncoderNotes | undefined {
  const text = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4))
  if (text(36) === 'VBRI') return {}
  const sideInfoBytes = (packet.numFrames === 1152 ? [17, 32] : [9, 17])[packet.numChannels - 1]
  let at = 4 + sideInfoBytes
  if (!['Xing', 'Info'].includes(text(at)) || at + 12 > bytes.length) return undefined
  const flags = bytes[at + 7]
  const claimed = flags & 1 ? viewOf(bytes).getUint32(at + 8) : undefined
  // Each flag stands for a field: the packets, the bytes, a table for seeking, and the quality.
  at += [4, 4, 100, 4].reduce((sum, size, bit) => sum + ((flags >> bit) & 1) * size, 8)
  const namesEncoder = bytes[at] !== 0 && at + 24 <= bytes.length
  if (!namesEncoder) return { claimed }
  const gaps = viewOf(bytes).getUint32(at + 20)
  return { claimed, gaps: { delay: (gaps >> 12) & 0xfff, padding: gaps & 0xfff } }
}

/** Counts the packets of an MP3 file that begins at or soon after `start`. Gives nothing if there are none. */
export function mp3Decoder(input: SoundInput, start: number): LossyDecoder | undefined {
  const { search, packetsFrom, bytesOf } = packetFinder(input)
  const first = search(start, Math.min(input.size, start + MAX_LEADING_BYTES))
  if (first === undefined) return undefined
  const notes = encoderNotesOf(first, bytesOf(first))
  const soundAt = first.at + (notes ? first.byteLength : 0)
  const { sampleRate } = first
  let numChannels = 1
  let count = 0
  for (const packet of packetsFrom(soundAt)) {
    if (packet.sampleRate !== sampleRate) throw input.unsupported('an MP3 file whose sample rate changes')
    numChannels = Math.max(numChannels, packet.numChannels)
    count++
  }
  const { claimed = 0, gaps } = notes ?? {}
  // Some encoders count the packet of notes too.
  if (count < claimed - 1) throw input.incomplete(`it holds ${count} of the ${claimed} packets that it claims`)
  const skip = gaps ? gaps.delay + DECODER_DELAY : 0
  const padding = gaps && count === claimed ? Math.max(0, gaps.padding - DECODER_DELAY) : 0
  const shape = { numFrames: Math.max(0, count * first.numFrames - skip - padding), numChannels, sampleRate }

  async function* decode(): AsyncGenerator<Decoded> {
    const { MPEGDecoder } = await import('mpg123-decoder')
    const decoder = new MPEGDecoder({ enableGapless: false })
    await decoder.ready
    try {
      const step: Uint8Array[] = []
      for (const packet of packetsFrom(soundAt)) {
        if (step.push(bytesOf(packet)) === PACKETS_PER_STEP) yield decoder.decode(concatBytes(step.splice(0)))
      }
      yield decoder.decode(concatBytes(step))
    } finally {
      decoder.free()
    }
  }
  return { shape, stream: () => trimmed(input, decode(), skip, shape) }
}
