import fc from 'fast-check'
import { Out, SinOsc, synthDef } from 'typecollider'
import { encodeMidi, Pbind, Pseq, Pwhite, Rest, readMidi } from 'typecollider/patterns'
import { expect, test } from 'vitest'
import { heardWarnings } from '../../../../test/support/warnings.ts'
import { fileOf, notesIn } from './support.ts'

const named = (name) =>
  synthDef(
    name,
    { freq: 440, amp: 0.5, gate: 1 },
    ({ freq, amp, gate }) => void Out.ar(0, SinOsc.ar(freq).mul(amp).mul(gate)),
  )
const [a, b] = [named('a'), named('b')]
const written = async (pattern, options) => readMidi(await encodeMidi(pattern, options))

test('the bytes are those of the specification', async () => {
  const pattern = Pbind(a, { degree: Pseq([[0, 2], Rest()]), legato: 0.5, amp: 1 })
  const tracks = [
    `00 ff5103 07a120  8f00 ff2f00`,
    `00 ff030161  00 903c7f  00 90407f  8360 803c40  00 804040  8b20 ff2f00`,
  ]
  expect(await encodeMidi(pattern, { bpm: 120 })).toEqual(fileOf(tracks, { division: '03c0' }))
})

test('tempo, strum and lag place the notes', async () => {
  const file = await written(
    Pbind(a, { midinote: [60, 64], tempo: Pseq([2, 2, 0.5]), strum: 0.25, lag: 0.125, legato: 0.5 }),
  )
  expect(file.tempos).toEqual([
    { beat: 0, bpm: 120 },
    { beat: 2, bpm: 30 },
  ])
  expect(notesIn(file).map(([beat]) => beat)).toEqual([0.25, 0.5, 1.25, 1.5, 2.0625, 2.3125])
})

test("each def has a track and a channel, unless the event names one, and amp is the def's unless given", async () => {
  const file = await written(
    Pseq([
      Pbind(a, { degree: Pseq([0]) }),
      Pbind(b, { amp: Pseq([0.25, 0]) }),
      Pbind(b, { db: Pseq([-99]), midiChannel: 10 }),
    ]),
  )
  const tracks = file.tracks
    .slice(1)
    .map(({ name, notes }) => [name, ...notes.map(({ channel, velocity }) => [channel, velocity])])
  expect(tracks).toEqual([
    ['a', [1, 64]],
    ['b', [2, 32], [10, 1]],
  ])
  await expect(encodeMidi(Pbind(a, { midiChannel: 0 }))).rejects.toThrow(/from 1 to 16/)
})

test('an endless pattern needs a length, and is cut there', async () => {
  await expect(encodeMidi(Pbind(a, { degree: Rest() }))).rejects.toThrow(/beats: 64/)
  await expect(encodeMidi(Pbind(a, { dur: Rest(0) }), { beats: 1 })).rejects.toThrow(/stays at beat 0/)
  const file = await written(Pbind(a, { dur: 0.1, degree: Pseq([0, 1], Infinity), legato: 2 }), { beats: 1 })
  expect([file.beats, notesIn(file).length, notesIn(file)[9][2]]).toEqual([1, 10, expect.closeTo(0.1, 9)])
})

test('a seed repeats the file', async () => {
  const bytes = (seed) => encodeMidi(Pbind(a, { degree: Pwhite(0, 7, 20) }), { seed })
  expect(await bytes(1)).toEqual(await bytes(1))
  expect(await bytes(1)).not.toEqual(await bytes(2))
})

test('what MIDI cannot hold is told, once', async () => {
  const heard = heardWarnings()
  await encodeMidi(Pbind(a, { freq: Pseq([261.63, 440]) }))
  expect(heard).toEqual([])
  const file = await written(Pbind(a, { midinote: Pseq([60.3, 61.7, 128]), amp: 2 }))
  expect(notesIn(file).map(([, midinote]) => midinote)).toEqual([60, 62])
  expect(heard.map(({ code }) => code)).toEqual(['midi-range', 'midi-rounded', 'midi-range'])
  expect(heard[1]).toMatchObject({
    message: expect.stringContaining('60.3 to 60'),
    file: expect.stringContaining('encode.test.ts'),
  })
  await expect(encodeMidi(Pbind(a, { degree: Pseq([0]) }), { bpm: 3 })).rejects.toThrow(/3.58/)
})

test('a file that is read and written again has the same bytes', async () => {
  const ticks = (min) => fc.integer({ min, max: 3000 }).map((count) => count / 960)
  const event = fc.record({
    midinote: fc.integer({ min: 0, max: 127 }),
    amp: fc.integer({ min: 1, max: 127 }).map((velocity) => velocity / 127),
    midiChannel: fc.integer({ min: 1, max: 16 }),
    dur: ticks(1),
    tempo: fc.constantFrom(1, 2, 2.5),
  })
  const roundTrip = fc.asyncProperty(fc.array(event, { minLength: 1, maxLength: 200, size: 'max' }), async (events) => {
    const bytes = await encodeMidi(Pseq(events.map((each) => ({ ...each, instrument: a, legato: 1 }))))
    const file = await readMidi(bytes)
    expect(
      file.tracks[1].notes.map(({ midinote, velocity, channel, sustain }) => [
        midinote,
        velocity / 127,
        channel,
        Math.round(sustain * 960) / 960,
      ]),
    ).toEqual(events.map(({ midinote, amp, midiChannel, dur }) => [midinote, amp, midiChannel, dur]))
    expect(await encodeMidi(file.pattern(a))).toEqual(bytes)
  })
  await fc.assert(roundTrip, { seed: 1, numRuns: 30 })
})
