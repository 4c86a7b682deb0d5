import type { OscMessage } from './message.ts'
import { OscWriter } from './writer.ts'

/** The bytes of a bundle before its first element, and those of the length before each element. */
const BUNDLE_HEADER = 16
const LENGTH_PREFIX = 4

const writer = new OscWriter()

export function encodeMessage(message: OscMessage): Uint8Array {
  writer.length = 0
  writer.message(message)
  return writer.take()
}

/** A bundle of encoded packets, due `seconds` after `epoch`: whole seconds from the time tag's zero. */
export function encodeBundle(seconds: number | 'now', packets: readonly Uint8Array[], epoch = 0): Uint8Array {
  writer.length = 0
  writer.bundleHeader(seconds, epoch)
  for (const packet of packets) {
    const start = writer.beginSized()
    writer.raw(packet)
    writer.endSized(start)
  }
  return writer.take()
}

/** The packets in as few bundles of one time as keeps each within `bytes`. A larger packet gets a bundle to itself. */
export function encodeBundles(
  seconds: number | 'now',
  packets: readonly Uint8Array[],
  bytes: number,
  epoch = 0,
): Uint8Array[] {
  const groups: Uint8Array[][] = []
  let size = Infinity
  for (const packet of packets) {
    size += LENGTH_PREFIX + packet.length
    if (size <= bytes) groups[groups.length - 1].push(packet)
    else {
      groups.push([packet])
      size = BUNDLE_HEADER + LENGTH_PREFIX + packet.length
    }
  }
  return groups.map((group) => encodeBundle(seconds, group, epoch))
}
