import { TypeColliderError } from '@typecollider/common'
import type { OscArg, OscMessage } from './message.ts'

/** The most bundles that may lie one inside the other. */
const MAX_DEPTH = 32
const TIME_TAG_BYTES = 8
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })

function rethrow(error: Error): never {
  throw error
}

/**
 * The messages in a packet, in order, with those of nested bundles among them. Nothing refers to `bytes` after.
 * A part that cannot be read throws. If `onDamage` is given, it gets the error instead, and the other parts are kept.
 */
export function decodePacket(bytes: Uint8Array, onDamage: (error: Error) => void = rethrow): OscMessage[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const messages: OscMessage[] = []
  let at = 0
  /** Where the message or bundle that is being read ends. */
  let end = bytes.length

  const corrupt = (what: string): TypeColliderError =>
    new TypeColliderError('bad-osc', `An OSC packet of ${bytes.length} bytes has ${what} at byte ${at}.`)

  /** Moves past `count` bytes, and returns where they begin. */
  function skip(count: number, what = 'a value that is cut short'): number {
    if (at + count > end) throw corrupt(what)
    at += count
    return at - count
  }

  /** The same for a value that is padded to a multiple of four bytes. Some senders leave out the last padding. */
  function skipPadded(count: number): number {
    const start = skip(count)
    at += -count & 3
    return start
  }

  const copy = (count: number): Uint8Array => {
    const start = skipPadded(count)
    return new Uint8Array(bytes.subarray(start, start + count))
  }

  function string(): string {
    const zero = bytes.indexOf(0, at)
    if (zero < 0) throw corrupt('a string without an end')
    return utf8.decode(bytes.subarray(skipPadded(zero + 1 - at), zero))
  }

  function argument(tag: string): OscArg {
    switch (tag) {
      case 'i':
        return view.getInt32(skip(4))
      case 'f':
        return view.getFloat32(skip(4))
      case 'd':
        return view.getFloat64(skip(8))
      case 'h':
        return view.getBigInt64(skip(8))
      case 't': // A time tag.
        return view.getBigUint64(skip(TIME_TAG_BYTES))
      case 'r': // A colour, as 0xRRGGBBAA.
        return view.getUint32(skip(4))
      case 'c': // A character, in the last of four bytes.
        return String.fromCharCode(view.getUint32(skip(4)))
      case 's':
      case 'S':
        return string()
      case 'b':
        return copy(view.getUint32(skip(4)))
      case 'm': // A MIDI port, a status byte and two data bytes.
        return copy(4)
      case 'T':
      case 'F':
        return tag === 'T'
      case 'N':
        return null
      case 'I':
        return Infinity
      default:
        throw corrupt(`a value of the unknown type "${tag}"`)
    }
  }

  function message(address: string): OscMessage {
    // The oldest senders write no type tags for a message without arguments.
    const tags = at < end ? string() : ','
    if (tags[0] !== ',') throw corrupt('type tags without their comma')
    const types = tags.slice(1)
    const args: OscArg[] = []
    for (const tag of types) if (tag !== '[' && tag !== ']') args.push(argument(tag))
    return { address, types, args }
  }

  /** Reads the message or bundle from `at` to `end`, which lies inside `depth` bundles. */
  function packet(depth: number): void {
    try {
      const address = string()
      if (address === '#bundle') bundle(depth + 1)
      else messages.push(message(address))
    } catch (error) {
      onDamage(error as Error)
    }
  }

  function bundle(depth: number): void {
    if (depth > MAX_DEPTH) throw corrupt(`bundles that lie more than ${MAX_DEPTH} deep`)
    const bundleEnd = end
    skip(TIME_TAG_BYTES)
    while (at < bundleEnd) {
      const length = view.getUint32(skip(4))
      const start = skip(length, 'an element that is longer than its bundle')
      at = start
      end = start + length
      packet(depth)
      at = start + length
      end = bundleEnd
    }
  }

  packet(0)
  return messages
}
