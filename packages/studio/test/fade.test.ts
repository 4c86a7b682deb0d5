import { fade } from '@typecollider/proxies'
import { DC, DoneAction, Out, synthDef } from 'typecollider'
import { Score } from 'typecollider/server'
import { Patch } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { during, peak } from '../../../test/support/measure.ts'
import { copyOutputsDef, fadeOutputsDef } from '../src/fades/output-fade.ts'
import { level } from './players-defs.ts'

/**
 * Writes the level to the first output, and 1 to the second for as long as the synth is there. `open` is a second
 * gate, whose closing the host does not hold back.
 */
const fading = (curve, whenInterrupted = 'turn-back' as 'turn-back' | 'subtract') =>
  synthDef(`${curve}-${whenInterrupted}`, { fadeIn: 0, gate: 1, open: 1 }, ({ fadeIn, gate, open }) => {
    const { level } = fade({ fadeIn, gate: gate.mul(open), curve, whenInterrupted, doneAction: DoneAction.freeSelf })
    Out.ar(0, [DC.ar(1).mul(level), DC.ar(1)])
  })

/** Each curve, with its level a quarter of the way up. */
const CURVES = [
  ['linear', 0.25],
  ['sine', 0.1464],
  ['cubic', 0.1563],
] as const

/** The engines differ by a block, in which none of these fades moves by as much as the tolerance. */
function expectLevels(samples, levelsByTime) {
  for (const [time, wanted] of Object.entries<number>(levelsByTime))
    expect(Math.abs(samples[Math.round(Number(time) * 48000)] - wanted), `at ${time} s`).toBeLessThan(0.004)
}

describe.each(['scsynth', 'embedded'] as const)('on %s', (engine) => {
  const measured = test.runIf(engine === 'embedded' || installed(engine))

  async function heard(duration, act) {
    const score = new Score()
    await act(score)
    return (await score.render({ duration, channels: 2, engine, warn: false })).channels
  }

  measured.each(CURVES)('a %s fade rises, holds, falls and frees its synth', async (curve, quarter) => {
    const [gain, there] = await heard(2.3, (score) => {
      const synth = score.synth(fading(curve), { fadeIn: 0.8 })
      score.at(1, () => synth.release(1.2))
    })
    expectLevels(gain, { 0: 0, 0.2: quarter, 0.4: 0.5, 1.3: 1 - quarter, 1.6: 0.5, 1.9: quarter })
    expect(new Set(during(gain, 0.81, 1))).toEqual(new Set([1]))
    expect([peak(during(there, 2.199, 2.2)), peak(during(there, 2.21, 2.3))]).toEqual([1, 0])
  })

  measured('it starts at full level without a fade-in, and a plain release takes 20 ms', async () => {
    const [gain] = await heard(0.2, (score) => {
      const synth = score.synth(fading('linear'))
      score.at(0.1, () => synth.release())
    })
    expect(new Set(during(gain, 0, 0.1))).toEqual(new Set([1]))
    expect(gain.filter((x) => x > 0 && x < 1).length).toBeCloseTo(960, -1)
  })

  measured.each([
    ['a release of no length', (score) => score.synth(fading('sine')).release(0)],
    ['a gate that is closed from the start', (score) => score.synth(fading('sine'), { gate: -1 })],
  ])('%s frees the synth', async (_, act) => {
    const [gain, there] = await heard(0.1, act)
    expect(gain.every(Number.isFinite)).toBe(true)
    expect(peak(during(there, 0.01, 0.1))).toBe(0)
  })

  measured('an interrupted fade-in turns back, and later changes of the gate do nothing', async () => {
    const [gain] = await heard(1.3, (score) => {
      const synth = score.synth(fading('linear'), { fadeIn: 0.8 })
      score.at(0.4, () => synth.release(0.8))
      score.at(0.6, () => synth.release(5))
      score.at(0.7, () => synth.set({ gate: 1 }))
    })
    expectLevels(gain, { 0.4: 0.5, 0.8: 0.25, 1: 0.125, 1.21: 0 })
  })

  measured.each(CURVES)('%s fades that subtract sum to 1, however soon they replace each other', async (curve) => {
    const [sum, count] = await heard(0.3, (score) => {
      let synth = score.synth(fading(curve, 'subtract'))
      for (const time of [0.1, 0.1, 0.103, 0.11, 0.125, 0.2]) {
        score.at(time, () => {
          synth.set({ open: 0 })
          synth = score.synth(fading(curve, 'subtract'), { fadeIn: 0.02 })
        })
      }
    })
    expect(peak(sum.map((x) => x - 1))).toBeLessThan(1e-5)
    expect([peak(count) >= 5, count.at(-1)]).toEqual([true, 1])
  })

  measured('a player fades along a sine', async () => {
    const [gain] = await heard(2, async (score) => {
      const player = (await new Patch(level).prepare(score)).play({ fadeIn: 0.8 })
      score.at(1, () => player.release(0.8))
    })
    expectLevels(gain, { 0.2: 0.1464, 0.9: 1, 1.2: 0.8536, 1.81: 0 })
  })

  measured('the outputs cross-fade in a straight line between any defs, and spare other sound', async () => {
    const [left, right] = await heard(1.2, (score) => {
      const copy = score.audioBus(2)
      const start = (out, fadeIn) => {
        const last = { target: score.group({ addAction: 'tail' }), addAction: 'tail' }
        score.synth(copyOutputsDef(2), { copy }, last)
        score.synth(level, { out }, last)
        return score.synth(fadeOutputsDef(2), { copy, fadeIn }, last)
      }
      score.synth(level, { x: -2 })
      const old = start(0, 0)
      score.at(0.2, () => {
        start(1, 0.8)
        old.release(0.8)
      })
    })
    expectLevels(left, { 0: -1, 0.4: -1.25, 0.6: -1.5, 1.1: -2 })
    expectLevels(right, { 0: 0, 0.4: 0.25, 0.6: 0.5, 1.1: 1 })
  })
})
