import { renderPiece } from 'typecollider/studio'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { LivePiece } from '../../packages/studio/src/live-coding/live-piece.ts'
import { edited, importProgram, programOf } from '../support/cookbook.ts'
import { canBoot, liveServer, patiently } from '../support/live.ts'
import { amplitudeAt, during } from '../support/measure.ts'

const program = programOf('live-set')
const pieceOf = async (text) => (await importProgram(text)).default
/** For each part, a frequency that no other part has. Those of the drones are harmonics, above the range of the kick. */
const PARTS = { kick: 48, drone: 220, lowDrone: 247.5, lead: 523.25, highLead: 1046.5 }

/** The parts that are heard for a third of two seconds. The click of a kick, which has all frequencies, is shorter. */
function partsIn(samples) {
  const windows = Array.from({ length: 37 }, (_, i) => during(samples, i / 20, i / 20 + 0.15))
  const levelOf = (freq) => windows.map((window) => amplitudeAt(window, freq)).sort((a, b) => b - a)[12]
  return Object.keys(PARTS).filter((part) => levelOf(PARTS[part]) > 0.003)
}

test('it renders a kick on each beat, the drone and the lead', async () => {
  const { channels, levels, warnings } = await renderPiece(await pieceOf(program), { duration: 4 })
  expect([warnings, levels.clippedSamples]).toEqual([[], 0])
  expect(partsIn(during(channels[0], 2, 4))).toEqual(['kick', 'drone', 'lead'])
  const kickAt = (time) => amplitudeAt(during(channels[0], time, time + 0.2), 48)
  for (const beat of [0, 0.5, 1, 1.5]) expect(kickAt(beat)).toBeGreaterThan(5 * kickAt(beat + 0.3))
})

describe.runIf(canBoot())('while it plays', () => {
  const live = liveServer()

  test('the edits of the page take effect, the lead changes on a bar line, and a mistake changes nothing', async () => {
    const { server } = live
    const edits = [
      ['[0, 2, 4, Rest()]', '[7, 9]'],
      ['[110, 110.4]', '[82.4, 82.7]'],
      ['{ dur: 1 }), onBar).play()', '{ dur: 1 }), onBar)'],
    ]
    const changed = edits.reduce((text, [from, to]) => edited(text, from, to), program)
    const [first, broken, second] = await Promise.all([program, edited(changed, 'dur', 'dru'), changed].map(pieceOf))
    const playing = await LivePiece.start(server, first, { channels: 2, fade: 0.3, lookAhead: 1 })
    onTestFinished(() => playing.fadeOut(0))
    const { clock } = playing
    const [oldNotes, highNotes] = [[], []]
    clock.onEvent(({ beat, event: { degree } }) => {
      if (typeof degree === 'number') (degree < 7 ? oldNotes : highNotes).push(beat)
    })
    /** The parts that are heard in two seconds. */
    async function listen() {
      const heard = []
      for await (const { channels } of server.tap(0, { channels: 1, bufferSeconds: 20 })) {
        heard.push(...channels[0])
        if (heard.length >= 2 * 48000) break
      }
      return partsIn(Float32Array.from(heard))
    }

    await expect(playing.change(broken)).rejects.toThrow('Did you mean "dur"')
    await vi.waitUntil(() => clock.beats > 0, patiently)
    expect(await listen()).toEqual(['kick', 'drone', 'lead'])
    await playing.change(second)
    await vi.waitUntil(() => highNotes.length > 0 && clock.beats > highNotes[0] + 3, patiently)
    // The old notes go on while their node fades, for less than a beat.
    expect(oldNotes.at(-1)).toBeLessThan(highNotes[0] - (highNotes[0] % 4) + 1)
    expect(await listen()).toEqual(['lowDrone', 'highLead'])
  })
})
