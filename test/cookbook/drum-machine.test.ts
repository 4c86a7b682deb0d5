import { renderPiece } from 'typecollider/studio'
import { expect, test } from 'vitest'
import { edited, importProgram, programOf } from '../support/cookbook.ts'
import { during, peak, rms } from '../support/measure.ts'

const program = programOf('drum-machine')
const BEAT = 60 / 96
const rendered = async (text) => renderPiece((await importProgram(text)).default, { seed: 1 })
/** One bar of the program with only these drums. */
const barOf = (drums) =>
  edited(program, 'BARS = 4', 'BARS = 1').replace(/^ *Pbind\((\w+),.*\n/gm, (line, drum) =>
    drums.includes(drum) ? line : '',
  )
/** The times at which sound begins after 10 ms of silence. */
function onsetsOf(samples) {
  const times = []
  let last = -Infinity
  samples.forEach((x, i) => {
    if (Math.abs(x) < 1e-5) return
    if (i - last > 480) times.push(i / 48000)
    last = i
  })
  return times
}

test('four bars take ten seconds, ring on, and do not clip', async () => {
  const { channels, levels, warnings } = await rendered(program)
  expect([channels.length, warnings]).toEqual([2, []])
  expect(levels.peak).toBeLessThan(1)
  expect(peak(during(channels[1], 9.85, 10))).toBeGreaterThan(0.03)
  expect(peak(during(channels[0], 10.2, 10.5))).toBeGreaterThan(0.001)
  expect(peak(during(channels[0], 10.2, 20))).toBeLessThan(0.03)
})

test('every second hi-hat is softer and 0.06 beats late, and all are on the right', async () => {
  const [left, right] = (await rendered(edited(barOf(['hat']), 'send: 0.1', 'send: 0'))).channels
  const onsets = onsetsOf(right)
  expect(onsets).toHaveLength(16)
  for (const [step, time] of onsets.entries()) expect(time).toBeCloseTo((step / 4 + (step % 2) * 0.06) * BEAT, 3)
  const [loud, soft] = onsets.map((time) => rms(during(right, time, time + 0.05)))
  expect(soft / loud).toBeCloseTo(0.5, 0.7)
  expect(rms(right) / rms(left)).toBeGreaterThan(2)
})

test('the kick swings too and stays dry, while the snare reaches the reverb', async () => {
  const [kick] = (await rendered(barOf(['kick']))).channels
  const beats = onsetsOf(kick).map((time) => Number((time / BEAT).toFixed(2)))
  expect(beats).toEqual([0, 1.5, 2.5, 3.31])
  expect(peak(during(kick, 0.4, 0.9))).toBeLessThan(1e-6)
  const [snare] = (await rendered(barOf(['snare']))).channels
  expect(peak(during(snare, BEAT + 0.25, BEAT + 0.45))).toBeGreaterThan(0.01)
})
