import { TypeColliderError } from '@typecollider/common'
import type { OscArg, OscMessage } from './message.ts'

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
const padded = (length: number): number => Math.ceil(length / 4) * 4

/** The messages in a packet, in order, with those of nested bundles among them. Nothing refers to `bytes` after. */
export function decodePacket(bytes: Uint8Array): OscMessage[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const messages: OscMessage[] = []
  /** Where each bundle that is still open ends. */
  const bundles: number[] = []
  let at = 0
  let end = bytes.length

  const corrupt = (what: string): TypeColliderError =>
    new TypeColliderError('bad-osc', `An OSC packet of ${bytes.length} bytes has ${what} at byte ${at}.`)

  function skip(count: number): number {
    if (at + count > end) throw corrupt('a value that is cut short')
    at += count
    return at - count
  }

  function string(): string {
    const zero = bytes.indexOf(0, at)
    if (zero < 0) throw corrupt('a string without an end')
    return utf8.decode(bytes.subarray(skip(padded(zero + 1 - at)), zero))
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
      case 's':
        return string()
      case 'b': {
        const length = view.getUint32(skip(4))
        const start = skip(padded(length))
        return new Uint8Array(bytes.subarray(start, start + length))
      }
      case 'T':
      case 'F':
        return tag === 'T'
      case 'N':
        return null
      default:
        throw corrupt(`a value of the unknown type "${tag}"`)
    }
  }

  for (;;) {
    const address = string()
    if (address === '#bundle') {
      skip(8)
      bundles.push(end)
    } else {
      const tags = at < end ? string() : ','
      if (tags[0] !== ',') throw corrupt('type tags without their comma')
      const args: OscArg[] = []
      for (let i = 1; i < tags.length; i++) if (tags[i] !== '[' && tags[i] !== ']') args.push(argument(tags[i]))
      messages.push({ address, types: tags.slice(1), args })
      at = end
    }
    while (bundles.at(-1) === at) bundles.pop()
    if (bundles.length === 0) return messages
    end = bundles[bundles.length - 1]
    const length = view.getUint32(skip(4))
    if (at + length > end) throw corrupt('an element that is longer than its bundle')
    end = at + length
  }
}
