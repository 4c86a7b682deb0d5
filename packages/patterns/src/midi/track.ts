// midi-file refuses a whole track for one meta event of an unexpected length, and takes padding after the end of a track
// for events. Neither bears on the music, so both are put out of its way.

const META = 0xff
const META_TYPES = { trackName: 0x03, endOfTrack: 0x2f, tempo: 0x51 }
/** The type of meta event whose contents are a sequencer's own affair, and may have any length. */
const PRIVATE_TYPE = 0x7f
const FIRST_STATUS = 0x80
const FIRST_SYSTEM_STATUS = 0xf0

/** Changes of program (0xc0 to 0xcf) and of channel pressure (0xd0 to 0xdf) have one byte of data, and all others two. */
const dataLengthOf = (status: number): number => (status >= 0xc0 && status < 0xe0 ? 1 : 2)

/** A copy of a track up to its end, with the meta events that we do not read made private. Damage is left as it is. */
export function tidiedTrack(track: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(track)
  let at = 0
  /** A number in seven bits a byte, whose last byte is below 128. */
  function number(): number {
    let value = 0
    do value = value * 128 + (bytes[at] & 127)
    while (bytes[at++] > 127)
    return value
  }
  for (let runningStatus = 0; at < bytes.length; ) {
    number() // The time since the event before.
    const status = bytes[at] >= FIRST_STATUS ? bytes[at++] : runningStatus
    if (status < FIRST_SYSTEM_STATUS) {
      runningStatus = status
      at += dataLengthOf(status)
      continue
    }
    const typeAt = status === META ? at++ : undefined
    const length = number()
    at += length
    if (typeAt === undefined) continue
    if (bytes[typeAt] === META_TYPES.endOfTrack) return bytes.subarray(0, at)
    if (!Object.values(META_TYPES).includes(bytes[typeAt])) bytes[typeAt] = PRIVATE_TYPE
  }
  return bytes
}
