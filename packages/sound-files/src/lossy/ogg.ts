// An Ogg file (RFC 3533) is a row of pages, which carry the packets of one or more streams.
import { viewOf } from '@typecollider/common'
import { concatBytes } from '../bytes.ts'
import type { SoundShape } from '../format.ts'
import type { SoundInput } from '../input.ts'
import { OGG_CODECS, type OggCodec, type OggCodecKind } from './ogg-codecs.ts'
import { type LossyDecoder, trimmed, windowedReader } from './stream.ts'

interface Page {
  readonly at: number
  readonly bytes: Uint8Array
  readonly serial: number
  readonly isFirst: boolean
  readonly isLast: boolean
  /** The frames of its stream up to the last packet that ends on this page, or -1 if none does. */
  readonly position: number
  /** The lengths of the pieces of the body. A piece of less than 255 bytes ends a packet. */
  readonly pieces: Uint8Array
  readonly body: Uint8Array
}

/** One stream of sound. A file may have several, one after another. */
interface Stream {
  readonly kind: OggCodecKind
  readonly at: number
  readonly serial: number
  lastPosition: number
}

const HEADER_BYTES = 27
const CHECKSUM_AT = 22
const CHECKSUM_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte << 24
  for (let i = 0; i < 8; i++) sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0)
  return sum
})

const beginsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic

/** The checksum of a page, in which its own four bytes count as zeros. */
export function checksumOf(page: Uint8Array): number {
  let sum = 0
  for (let i = 0; i < page.length; i++) {
    const byte = i >= CHECKSUM_AT && i < CHECKSUM_AT + 4 ? 0 : page[i]
    sum = (sum << 8) ^ CHECKSUM_TABLE[(sum >>> 24) ^ byte]
  }
  return sum
}

/** The pages from byte `from` on, up to the end of the file or to a tag that follows them. */
function* pagesOf(input: SoundInput, from: number): Generator<Page> {
  const read = windowedReader(input)
  let isClosed = false
  for (let at = from; at < input.size; ) {
    const head = read(at, HEADER_BYTES + 255)
    if (!beginsWith(head, 'OggS')) {
      if (isClosed) return
      throw input.incomplete(`no page begins at byte ${at}`)
    }
    const pieces = head.subarray(HEADER_BYTES, HEADER_BYTES + head[HEADER_BYTES - 1])
    const bodyAt = HEADER_BYTES + (head[HEADER_BYTES - 1] ?? 0)
    const length = pieces.reduce((sum, piece) => sum + piece, bodyAt)
    const bytes = read(at, length)
    if (bytes.length < length)
      throw at === from ? input.corrupt('it is cut short') : input.incomplete('it is cut short')
    const view = viewOf(bytes)
    isClosed = (bytes[5] & 4) !== 0
    yield {
      at,
      bytes,
      serial: view.getUint32(14, true),
      isFirst: (bytes[5] & 2) !== 0,
      isLast: isClosed,
      position: Number(view.getBigInt64(6, true)),
      pieces,
      body: bytes.subarray(bodyAt),
    }
    at += length
  }
}

/** Each page of a stream on which packets of sound end, with those packets. The stream's headers go into `headers`. */
function* soundPagesOf(
  input: SoundInput,
  stream: Stream,
  headers: Uint8Array[] = [],
): Generator<{ page: Page; packets: Uint8Array[] }> {
  const begun: Uint8Array[] = []
  for (const page of pagesOf(input, stream.at)) {
    if (page.serial !== stream.serial) continue
    if (page.isFirst && page.at > stream.at) return
    if (checksumOf(page.bytes) !== viewOf(page.bytes).getInt32(CHECKSUM_AT, true)) {
      throw input.corrupt(`the page at byte ${page.at} fails its checksum`)
    }
    const packets: Uint8Array[] = []
    let at = 0
    for (const piece of page.pieces) {
      begun.push(page.body.subarray(at, at + piece))
      at += piece
      if (piece === 255) continue
      const packet = concatBytes(begun.splice(0))
      if (headers.length < stream.kind.headerCount) headers.push(packet)
      else if (packet.length > 0) packets.push(packet)
    }
    if (packets.length > 0) yield { page, packets }
    if (page.isLast) return
  }
}

/** Of streams that run side by side, and so begin on neighbouring pages, the first with a known codec is taken. */
function streamsOf(input: SoundInput, start: number): Stream[] {
  const streams: Stream[] = []
  let hasChosen = false
  for (const page of pagesOf(input, start)) {
    const { at, serial } = page
    const current = streams.at(-1)
    if (page.isFirst) {
      const kind = OGG_CODECS.find(({ magic }) => beginsWith(page.body, magic))
      if (kind && !hasChosen) streams.push({ kind, at, serial, lastPosition: 0 })
      hasChosen ||= kind !== undefined
    } else {
      hasChosen = false
      if (serial === current?.serial && page.position >= 0) current.lastPosition = page.position
    }
  }
  return streams
}

function streamDecoder(input: SoundInput, stream: Stream): LossyDecoder {
  const headers: Uint8Array[] = []
  const [first] = soundPagesOf(input, stream, headers)
  if (headers.length < stream.kind.headerCount) throw input.corrupt('it ends within its headers')
  const codec: OggCodec = stream.kind.open(input, headers)
  const { numChannels, sampleRate } = codec
  if (!(numChannels > 0 && sampleRate > 0)) throw input.corrupt('its header has no channels or no sample rate')
  // A recording of a broadcast begins at a later position than 0. An earlier one asks to drop the frames before 0.
  const lead = first ? first.page.position - codec.framesIn(first.packets) : 0
  const startPosition = first?.page.isLast ? Math.max(0, lead) : lead
  const skip = codec.delay + Math.max(0, -startPosition)
  const shape: SoundShape = {
    numFrames: Math.max(0, stream.lastPosition - startPosition - skip),
    numChannels,
    sampleRate,
  }
  function* packetsByPage(): Generator<Uint8Array[]> {
    for (const { packets } of soundPagesOf(input, stream)) yield packets
  }
  return { shape, stream: () => trimmed(input, codec.decode(packetsByPage()), skip, shape) }
}

/** Reads the page headers of an Ogg Vorbis or Opus file that begins at `start`. */
export function oggDecoder(input: SoundInput, start: number): LossyDecoder {
  const parts = streamsOf(input, start).map((stream) => streamDecoder(input, stream))
  if (parts.length === 0) throw input.unsupported('an Ogg file that holds neither Vorbis nor Opus')
  const { numChannels, sampleRate } = parts[0].shape
  if (parts.some(({ shape }) => shape.numChannels !== numChannels || shape.sampleRate !== sampleRate)) {
    throw input.unsupported('an Ogg file whose channels or sample rate change')
  }
  return {
    shape: { numFrames: parts.reduce((sum, { shape }) => sum + shape.numFrames, 0), numChannels, sampleRate },
    async *stream() {
      for (const part of parts) yield* part.stream()
    },
  }
}
