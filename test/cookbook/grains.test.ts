import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { writeSoundFile } from 'typecollider/server'
import { renderPiece } from 'typecollider/studio'
import { expect, test } from 'vitest'
import { edited, importProgram, programOf } from '../support/cookbook.ts'
import { installed } from '../support/installed.ts'
import { amplitudeAt, during } from '../support/measure.ts'
import { scratchDir } from '../support/scratch.ts'

const dir = scratchDir()
/** Four seconds of a sine, which has another frequency in its second half. */
const side = (early, late) =>
  Float32Array.from(
    { length: 4 * 44100 },
    (_, i) => 0.4 * Math.sin((2 * Math.PI * i * (i < 88200 ? early : late)) / 44100),
  )

/** Those of the frequencies that could come of the file which are heard in a second. Grains have random phases, so it takes short windows. */
function heardIn(samples, from) {
  const windows = Array.from({ length: 10 }, (_, i) => during(samples, from + i / 10, from + (i + 1) / 10))
  const candidates = [400, 700, 1000, 1700].flatMap((freq) => [freq / 2, freq, freq * 1.5])
  return candidates.filter((freq) => windows.some((window) => amplitudeAt(window, freq) > 0.03))
}

test.runIf(installed('lame'))(
  'each speaker plays its own channel, at the places and pitches of the three clouds',
  async () => {
    const [wav, mp3] = [join(dir, 'song.wav'), join(dir, 'song.mp3')]
    await writeSoundFile(
      wav,
      { channels: [side(400, 700), side(1000, 1700)], sampleRate: 44100 },
      { sampleFormat: 'int16' },
    )
    execFileSync('lame', ['--quiet', wav, mp3])
    const path = JSON.stringify(mp3)
    const program = edited(edited(programOf('grains'), "'song.mp3'", path), "'song.mp3'", path)
    const { channels, levels, warnings } = await renderPiece((await importProgram(program)).default, { seed: 1 })
    expect([warnings, levels.clippedSamples]).toEqual([[], 0])
    expect(channels[0].length / 48000).toBeCloseTo(16.5, 0)
    const heardAt = (seconds) => channels.map((samples) => heardIn(samples, seconds))
    expect(heardAt(2)).toEqual([[400], [1000]])
    expect(heardAt(8)).toEqual([[350], [850]])
    // The last cloud begins in the second half of the file, and ends in the first.
    expect(heardAt(10.5).map((heard) => heard.slice(-2))).toEqual([
      [700, 1050],
      [1700, 2550],
    ])
    expect(heardAt(14)).toEqual([
      [400, 600],
      [1000, 1500],
    ])
  },
)
