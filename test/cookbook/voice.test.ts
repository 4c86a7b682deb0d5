import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { midiCps } from 'typecollider'
import { readSoundFile, writeSoundFile } from 'typecollider/server'
import { expect, test } from 'vitest'
import { buildCli } from '../../packages/cli/test/run-cli.ts'
import { programOf } from '../support/cookbook.ts'
import { amplitudeAt, during, peak, rms } from '../support/measure.ts'
import { scratchDir } from '../support/scratch.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const RATE = 44100

/** A second of a note with three harmonics. */
const sung = (note, level) =>
  Array.from({ length: RATE }, (_, i) =>
    [1, 2, 3].reduce((sum, n) => sum + (level / n) * Math.sin((2 * Math.PI * n * midiCps(note) * i) / RATE), 0),
  )
const pause = Array(RATE).fill(0)

test('the choir sings a tuned chord on each note of a recording, as loudly, and rests in between', async () => {
  // The first note is sharp, and the second is flat and softer. A coarse search would take the first for 58.
  const voice = Float32Array.from([pause, sung(57.2, 0.2), pause, sung(61.8, 0.05), pause].flat())
  await writeSoundFile(join(dir, 'voice.wav'), { channels: [voice], sampleRate: RATE })
  writeFileSync(join(dir, 'choir.ts'), programOf('voice'))
  const run = await cli(['render', 'choir.ts', '--input', 'voice.wav', '-o', 'choir.wav'])
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^choir.wav: 5 s, 2 channels/) })

  const { channels } = await readSoundFile(join(dir, 'choir.wav'))
  const span = (from, to) => channels.map((samples) => during(samples, from, to, RATE))
  for (const [start, note] of [
    [1, 57],
    [3, 62],
  ]) {
    const sides = span(start + 0.4, start + 1)
    const isHeard = (interval) =>
      sides.map((side) => amplitudeAt(side, midiCps(note + interval), RATE) > 0.4 * rms(side))
    expect([4, -12, 3].map(isHeard)).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ])
    // The fifth is a harmonic of the bass, so the left has some of it too.
    const [left, right] = sides.map((side) => amplitudeAt(side, midiCps(note + 7), RATE))
    expect(right).toBeGreaterThan(2 * left)
  }
  expect(rms(span(1.4, 2)[0]) / rms(span(3.4, 4)[0])).toBeGreaterThan(3)
  expect(Math.max(...[...span(0, 1), ...span(2.5, 3)].map(peak))).toBeLessThan(1e-4)
})
