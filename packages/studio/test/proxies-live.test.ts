import { DC, DoneAction, Env, Out, rawUGen, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pseq } from 'typecollider/patterns'
import { ProxySpace } from 'typecollider/studio'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'

const dc = (value) => () => DC.ar(value)
const missing = () => rawUGen('NoSuchUGen', 'audio', [])
const note = synthDef('note', { level: 0 }, ({ level }) => {
  Out.ar(
    0,
    DC.ar(1)
      .mul(level)
      .mul(Env.linen(0, 0.04, 0).kr(DoneAction.freeSelf)),
  )
})
/** Sources that the server has already, so that changes to them follow the change before within a block. */
const halves = [[0.5], [0.5, 0.5, 0.5]].map((levels) =>
  synthDef(`half-${levels.length}`, { out: 0 }, ({ out }) => Out.ar(out, DC.ar(levels))),
)
const notes = (level) => Pbind(note, { level: Pseq([level], Infinity), dur: 0.1 })

describe.runIf(canBoot())('a space on scsynth', { timeout: 120_000 }, () => {
  const live = liveServer({ maxNodes: 400 })
  let space: ProxySpace
  let before: unknown

  async function holdings() {
    await live.server.sync()
    const { numSynths, numGroups, numSynthDefs } = await live.server.status()
    return { numSynths, numGroups, numSynthDefs, ...live.server.usage }
  }

  /** The first output, from before `act` until it has had `level` for 0.02 s of sound. */
  async function listen(level, act = async () => {}) {
    const tap = live.server.tap(0, { channels: 1, bufferSeconds: 60 })
    const samples: number[] = []
    let acting: Promise<unknown> | undefined
    let isDone = false
    let steady = 0
    let doneAt = 0
    for await (const { channels } of tap) {
      acting ??= act().finally(() => {
        isDone = true
      })
      for (const sample of channels[0]) {
        samples.push(sample)
        steady = isDone && Math.abs(sample - level) < 1e-5 ? steady + 1 : 0
        if (steady > 960) break
      }
      if (!isDone) doneAt = samples.length
      if (steady > 960 || samples.length > doneAt + 10 * 48000) break
    }
    await tap.stop()
    await acting
    expect(steady, `the level is ${samples.at(-1)}, and not ${level}`).toBeGreaterThan(960)
    return samples
  }
  const furthestFrom = (level, samples) => samples.reduce((most, x) => Math.max(most, Math.abs(x - level)), 0)

  beforeEach(async () => {
    space = new ProxySpace(live.server, { fadeTime: 0.05 })
    for (const def of [note, ...halves]) await live.server.load(def)
    await listen(0)
    before = await holdings()
  })

  afterEach(async () => {
    space.clear()
    await vi.waitUntil(() => space.clock.parts.length === 0, patiently)
    await vi.waitFor(async () => expect(await holdings()).toEqual(before), patiently)
    expect(live.server.warnings.filter(({ code }) => code === 'node-order')).toEqual([])
  }, 30_000)

  test('1,000 changes of source, width and filter leave no gap, and nothing behind', async () => {
    space.fadeTime = 0.005
    const level = space.node('level', 1)
    space
      .node('reader', { gain: 0 }, ({ gain }) => space.node('a').ar().mul(gain))
      .set({ gain: level })
      .play()
    space.node('a', dc(0.5))
    await listen(0.5)
    const samples = await listen(0.5, async () => {
      for (let i = 0; i < 1000; i++) {
        if (i % 10 === 3) space.node('a').filter('same', i % 20 === 3 ? (x) => x : null)
        else if (i % 10 === 7) space.node('level', { turn: i }, () => 1)
        else if (i % 2 === 0) space.node('a', halves[i % 100 < 50 ? 0 : 1])
        else space.node('a', { turn: i }, dc(i % 100 < 50 ? 0.5 : [0.5, 0.5, 0.5]))
        await space.settled()
      }
    })
    expect(furthestFrom(0.5, samples)).toBeLessThan(1e-4)
  })

  test('a burst of sources does not fill the server, and the last one holds', async () => {
    for (let i = 1; i <= 500; i++) space.node('a', i % 2 ? halves[0] : dc(i / 2000)).play()
    await listen(0.25, () => space.settled())
  })

  test('a change on the beat and one of pattern make no click', async () => {
    space.node('a', dc(0.5)).play()
    await listen(0.5)
    const samples = await listen(-0.5, async () => void space.node('a', dc(-0.5), { quant: 0.25 }))
    expect(samples.reduce((most, x, i) => Math.max(most, Math.abs(x - (samples[i - 1] ?? x))), 0)).toBeLessThan(0.001)
    space.node('a', notes(0.25))
    await listen(0.25)
    space.node('a', dc(0.75))
    await listen(0.75)
  })

  test('a def that the server refuses, or a want of buses, leaves the old source sounding', async () => {
    const node = space.node('a', { x: 0.5 }, ({ x }) => DC.ar(1).mul(x)).play()
    await listen(0.5)
    const samples = await listen(0.5, async () => {
      space.node('a', missing)
      await expect(space.settled()).rejects.toMatchObject({ code: 'ugen-not-installed' })
      const taken = live.server.audioBus(400)
      space.node('a', () => SinOsc.ar(), { channels: 256 })
      await expect(space.settled()).rejects.toMatchObject({ code: 'too-many-buses' })
      taken.free()
    })
    expect(furthestFrom(0.5, samples)).toBe(0)
    node.set({ x: 0.25 })
    await listen(0.25)
  })

  test('a server that is full leaves the old source sounding', async () => {
    space.node('a', dc(0.5)).play()
    await listen(0.5)
    const samples = await listen(0.5, async () => {
      const [crowd, room] = [live.server.group(), live.server.group()]
      live.server.group({ target: room })
      for (let i = 0; i < 600; i++) live.server.group({ target: crowd }).ended.catch(() => {})
      await holdings()
      room.free()
      space.node('a', dc(0.25))
      await vi.waitUntil(() => live.errors.length > 0, patiently)
      crowd.free()
      await live.server.sync()
    })
    expect(furthestFrom(0.5, samples)).toBe(0)
    expect(live.errors.splice(0).map(({ code }) => code)).toContain('too-many-nodes')
    space.node('a', dc(0.25))
    await listen(0.25)
  })

  test.for(['node', 'pattern'] as const)(
    'a pattern that throws gives way to the one before it, in a %s',
    async (kind) => {
      const define = (source) => (kind === 'node' ? space.node('p', source) : space.pattern('p', source, { quant: 0 }))
      define(notes(0.5)).play()
      await listen(0.5)
      define(Pbind(note, { level: () => JSON.parse('{') }))
      await vi.waitUntil(() => live.errors.length > 0, patiently)
      expect(live.errors.splice(0)).toHaveLength(1)
      for (let i = 0; i < 5; i++) await listen(0.5)
    },
  )

  test('its nodes can be played after freeAll, and started again', async () => {
    const define = () => space.node('b', () => space.node('a').ar().mul(2)).play()
    define()
    space.node('a', dc(0.25))
    await listen(0.5)
    live.server.freeAll()
    await listen(0)
    define()
    await listen(0.5)
    live.server.freeAll()
    await listen(0)
    space.restart()
    await listen(0.5)
  })
})
