// Files are put together here byte by byte, as the specification lays them out, without the code under test.
export const hex = (text) => [...Buffer.from(text.replace(/\s/g, ''), 'hex')]

export function chunk(letters, contents, littleEndian = false) {
  const length = Buffer.alloc(4)
  length.writeUInt32BE(contents.length)
  return [...Buffer.from(letters), ...(littleEndian ? length.reverse() : length), ...contents]
}

export const END = '00 ff2f00'

/** A file with 96 ticks to a beat, which is 0x60. */
export const fileOf = (tracks, { format = tracks.length > 1 ? 1 : 0, division = '0060' } = {}) =>
  Uint8Array.from([
    ...chunk('MThd', [0, format, 0, tracks.length, ...hex(division)]),
    ...tracks.flatMap((track) => chunk('MTrk', hex(track))),
  ])

/** The beat, the pitch and the length of each note. */
export const notesIn = ({ tracks }) =>
  tracks.flatMap(({ notes }) => notes.map(({ beat, midinote, sustain }) => [beat, midinote, sustain]))
