import { expect } from 'vitest'

/** Bytes from parts: a string is text in UTF-8 with `~` for a zero byte, and an array is bytes. */
export const bytesOf = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) => [...(typeof part === 'string' ? Buffer.from(part.replaceAll('~', '\0')) : part)]),
  )

export const uint32 = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)

/** A bundle for "now", written without the codec under test. */
export const bundleOf = (...packets) =>
  bytesOf('#bundle~', uint32(0), uint32(1), ...packets.flatMap((packet) => [uint32(packet.length), packet]))

/** The whole seconds and the fraction of a bundle's time tag. */
export const tagOf = (bundle) => [8, 12].map((at) => Buffer.from(bundle).readUInt32BE(at))

export const badOsc = (text) => expect.objectContaining({ code: 'bad-osc', message: expect.stringContaining(text) })

/** Type tags, arguments, and the bytes that follow the address, as the OSC 1.0 specification lays them out. */
export const LAYOUTS = [
  ['', [], bytesOf(',~~~')],
  ['ii', [2 ** 31 - 1, -(2 ** 31)], bytesOf(',ii~', [127, 255, 255, 255, 128, 0, 0, 0])],
  ['f', [440], bytesOf(',f~~', [0x43, 0xdc, 0, 0])],
  ['d', [0.1], bytesOf(',d~~', [0x3f, 0xb9, 0x99, 0x99, 0x99, 0x99, 0x99, 0x9a])],
  ['h', [-2n], bytesOf(',h~~', [255, 255, 255, 255, 255, 255, 255, 254])],
  ['sssss', ['', 'a', 'ab', 'abc', 'abcd'], bytesOf(',sssss~~', '~~~~a~~~ab~~abc~abcd~~~~')],
  ['sss', ['aö音', '\x7f\x80', '\ufeff🎵'], bytesOf(',sss~~~~', 'aö音~~', '\x7f\x80~', '\ufeff🎵~')],
  ['bi', [Uint8Array.of(), 7], bytesOf(',bi~', uint32(0), uint32(7))],
  ['bi', [Uint8Array.of(9), 7], bytesOf(',bi~', uint32(1), [9, 0, 0, 0], uint32(7))],
  ['bi', [Uint8Array.of(1, 2, 3, 4), 7], bytesOf(',bi~', uint32(4), [1, 2, 3, 4], uint32(7))],
  ['TFN', [true, false, null], bytesOf(',TFN~~~~')],
  ['[i[]]i', [1, 2], bytesOf(',[i[]]i~', uint32(1), uint32(2))],
]
