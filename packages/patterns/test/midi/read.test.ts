import fc from 'fast-check'
import { readMidi } from 'typecollider/patterns'
import { describe, expect, test } from 'vitest'
import { chunk, END, fileOf, notesIn } from './support.ts'

const read = async (track, options) => notesIn(await readMidi(fileOf([`${track} ${END}`], options)))
const ignore = () => {}

/** 120 bpm and from beat 2 on 60, with a tune on channel 1 and a bass on channel 2. */
const DUET = fileOf([
  `00 ff5103 07a120  8140 ff5103 0f4240 ${END}`,
  `00 ff0305 466cc3b674  60 90457f  60 804540  60 904840  60 804840 ${END}`,
  `00 ff0303 4261df  00 912d20  8140 812d40 ${END}`,
])

describe('notes', () => {
  test.each([
    [
      'running status, and velocity 0 as an end',
      '00 903c40  60 3c00  00 3e40  30 3e00',
      [
        [0, 60, 1],
        [1, 62, 0.5],
      ],
    ],
    [
      'one pitch overlapping',
      '00 903c40  60 3c40  60 3c00  8140 3c00',
      [
        [0, 60, 2],
        [1, 60, 3],
      ],
    ],
    [
      'a start ahead of the last end on one tick',
      '00 903c40  60 3c40  00 3c00  60 3c00',
      [
        [0, 60, 1],
        [1, 60, 1],
      ],
    ],
    [
      'one pitch on two channels',
      '00 903c40  00 913c40  60 813c00  60 803c00',
      [
        [0, 60, 2],
        [0, 60, 1],
      ],
    ],
    ['an end without a start, and a start without an end', '00 803e40  00 903c40  60 c005', [[0, 60, 1]]],
    ['other events between', '00 f0037e01f7  00 903c40  30 e00040  00 d010  00 ff6001aa  30 803c00', [[0, 60, 1]]],
    [
      'the pedal',
      '00 b0407f  00 903c40  30 3c00  30 3e40  60 b04000  60 803e00',
      [
        [0, 60, 2],
        [1, 62, 2],
      ],
    ],
    [
      'a key struck again under the pedal',
      '00 b0407f  00 903c40  30 3c00  30 3c40  30 3c00  8110 b0403f',
      [
        [0, 60, 1],
        [1, 60, 2],
      ],
    ],
    ["another channel's pedal", '00 b1407f  00 903c40  60 3c00  60 b14000', [[0, 60, 1]]],
    ['all notes off', '00 903c40  60 b07b00  60 c000', [[0, 60, 1]]],
  ])('%s', async (_, track, notes) => {
    expect(await read(track)).toEqual(notes)
  })

  test('a pedal on another track holds the notes of its channel', async () => {
    const file = await readMidi(fileOf([`00 903c40 60 3c00 ${END}`, `00 b0407f 8220 4000 ${END}`]))
    expect(file.tracks[0].notes).toEqual([{ beat: 0, held: 1, sustain: 3, midinote: 60, velocity: 64, channel: 1 }])
    expect([...file.pattern(ignore, { pedal: false, tempo: false })]).toMatchObject([{ sustain: 1, dur: 3 }])
  })
})

describe('files', () => {
  test('the tempo map, the length and the names', async () => {
    const file = await readMidi(DUET)
    expect(file.tempos).toEqual([
      { beat: 0, bpm: 120 },
      { beat: 2, bpm: 60 },
    ])
    expect([file.beats, file.seconds, file.tracks.map(({ name }) => name)]).toEqual([4, 3, ['', 'Flöt', 'Baß']])
  })

  test.each([
    ['e728', 1],
    ['e328', 1000 / 40 / (30000 / 1001)],
  ])('SMPTE time %s counts seconds, whatever the tempo', async (division, seconds) => {
    const file = await readMidi(fileOf([`00 ff5103 07a120  00 903c40  8768 3c00 ${END}`], { division }))
    expect(file.seconds).toBeCloseTo(seconds, 12)
    expect(file.tracks[0].notes[0].sustain).toBeCloseTo(seconds, 12)
  })

  test('a RIFF wrapper, unknown chunks, trailing bytes and a view into other memory change nothing', async () => {
    const padded = [...DUET.subarray(0, 14), ...chunk('XFIH', [1, 2, 3]), ...DUET.subarray(14), 0x1a]
    const riff = chunk(
      'RIFF',
      [...Buffer.from('RMID'), ...chunk('DISP', [1], true), 0, ...chunk('data', padded, true)],
      true,
    )
    expect(await readMidi(Uint8Array.from([9, ...riff]).subarray(1))).toEqual(await readMidi(DUET.slice().buffer))
  })

  test('a whole track that lacks only its end mark is read', async () => {
    expect(notesIn(await readMidi(fileOf(['00 903c40 60 3c00'])))).toEqual([[0, 60, 1]])
  })

  test.each([
    ['a sequence number that is left out', '00 ff0000', ''],
    ['a key and a time signature of odd lengths', '00 ff5903 000000  00 ff5803 040218', ''],
    ['system exclusive in two parts', '00 f003 431200  00 f702 01f7', ''],
    ['events with one byte of data', '00 c005  00 06  00 d040', ''],
    ['zeros after the end of a track', '', '0000'],
  ])('%s changes nothing', async (_, before, after) => {
    const bytes = Buffer.from(fileOf([END + after, `${before} 00 903c40 00 ff2100 60 3c00 ${END} ${after}`]))
    const copy = Buffer.from(bytes)
    expect(notesIn(await readMidi(bytes))).toEqual([[0, 60, 1]])
    expect(bytes).toEqual(copy)
  })

  test('a file that is cut off anywhere is an error', async () => {
    for (let length = 4; length < DUET.length; length++) {
      await expect(readMidi(DUET.subarray(0, length))).rejects.toThrow(/cut off/)
    }
  })

  test.each([
    ['no bytes', new Uint8Array(), /not a MIDI file/],
    ['a WAV file', Buffer.from('RIFF....WAVEfmt '), /not a MIDI file/],
    ['half an event', fileOf(['00 903c']), /cut off in the last event of track 0/],
    ['data before any status', fileOf([`00 3c40 ${END}`]), /track 0 cannot be read/],
    ['a text longer than its track', fileOf([`00 ff017f 41 ${END}`]), /longer than the track/],
    ['a length that overflows', fileOf([`00 ff01 8fffffff78 ${END}`]), /longer than the track/],
    ['a velocity above 127', fileOf([`00 903cc0 ${END}`]), /above 127/],
    ['a beat of no time', fileOf([`00 ff5103000000 ${END}`]), /tempo/],
    ['no ticks to a beat', fileOf([END], { division: '0000' }), /tick/],
    ['format 2', fileOf([END, END], { format: 2 }), /format 2/],
  ])('%s is an error', async (_, bytes, message) => {
    await expect(readMidi(bytes)).rejects.toMatchObject({
      code: 'bad-midi-file',
      message: expect.stringMatching(message),
    })
  })

  test('a path is not taken for bytes', () => expect(readMidi('song.mid')).rejects.toThrow(/readFile/))

  test('a damaged byte gives valid notes or our own error', async () => {
    const damage = fc.asyncProperty(fc.nat(DUET.length - 1), fc.nat(255), async (at, byte) => {
      const result = await readMidi(DUET.with(at, byte)).catch((error) => error)
      if (result instanceof Error) expect(result.code).toBe('bad-midi-file')
      else expect([result.seconds, ...notesIn(result).flat()].every((x) => x >= 0 && x < Infinity)).toBe(true)
    })
    await fc.assert(damage, { seed: 1, numRuns: 1000 })
  })
})

describe('patterns', () => {
  const played = (pattern) =>
    [...pattern].filter(({ instrument }) => instrument).map(({ midinote, amp }) => [midinote, amp])

  test('tracks and channels are chosen, and velocity gives amp', async () => {
    const file = await readMidi(DUET)
    expect(played(file.pattern(ignore, { tracks: ['Flöt'] }))).toEqual([
      [69, 1],
      [72, 64 / 127],
    ])
    expect(played(file.pattern(ignore, { channels: [2], maxAmp: 127 }))).toEqual([[45, 32]])
    expect([...file.pattern(ignore, { tracks: [1], tempo: false })].map(({ dur }) => dur)).toEqual([1, 2, 1])
  })

  test('a choice that the file lacks is told what it has', async () => {
    const file = await readMidi(DUET)
    for (const choice of [{ tracks: ['Oboe'] }, { tracks: [0] }, { channels: [10] }]) {
      expect(() => file.pattern(ignore, choice)).toThrow('track 1 "Flöt" on channel 1; track 2 "Baß" on channel 2')
    }
    expect(() => file.pattern(ignore, { channels: [0] })).toThrow(/channel/)
  })
})
