import { DC, DoneAction, Env, EnvGen, In, K2A, Line, Out, SinOsc, synthDef } from 'typecollider'
import { TempoClock } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { branchingDef, If, Mixer, Patch, Player } from 'typecollider/studio'
import { describe, expect, it, vi } from 'vitest'
import { describeOnEngines } from '../../../test/support/installed.ts'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'

const RATE = 48000
const steadyAr = synthDef('steady-ar', { out: 0, x: 0 }, ({ out, x }) => Out.ar(out, K2A.ar(x)))
const steadyKr = synthDef('steady-kr', { out: 0, x: 0 }, ({ out, x }) => Out.kr(out, x))
const sine = synthDef('sine', { out: 0, freq: 100 }, ({ out, freq }) => Out.ar(out, SinOsc.ar(freq, 1)))
const readsAr = synthDef('reads-ar', { out: 0, a: 100 }, ({ out, a }) => Out.ar(out, In.ar(a)))
const readsKr = synthDef('reads-kr', { out: 0, a: 100 }, ({ out, a }) => Out.ar(out, K2A.ar(In.kr(a))))
const follows = synthDef('follows', { out: 0, a: 0, b: 0 }, ({ out, a, b }) => Out.ar(out, K2A.ar(a.add(b))))
const branches = branchingDef('branches', { out: 0, a: 100, k: 1 }, ({ out, a, k }) =>
  Out.ar(
    out,
    If(k, () => In.ar(a)).else(() => DC.ar(0)),
  ),
)
const ar = (x) => new Patch(steadyAr, { x })
const kr = (x) => new Patch(steadyKr, { x })
const largestStep = (sound) => sound.reduce((most, x, i) => Math.max(most, Math.abs(x - (sound[i - 1] ?? x))), 0)

async function playing(patch) {
  const score = new Score()
  await patch.prepare(score)
  patch.play()
  return score
}

describeOnEngines('the inputs of a patch on', (engine) => {
  async function soundOf(score, duration) {
    const { channels, warnings } = await score.render({ engine, duration })
    expect(warnings).toEqual([])
    return channels[0]
  }

  it.each([
    ['audio that is read', readsAr, () => ar(1), ar],
    ['audio that is read in a branch', branches, () => ar(1), ar],
    ['control that is read', readsKr, () => kr(1), kr],
    ['control that is followed', follows, () => kr(1), kr],
    ['audio to control', follows, () => ar(1), kr],
    ['control to audio', follows, () => kr(1), ar],
    ['a value to control', follows, () => 1, kr],
    ['a value to audio', follows, () => 1, ar],
  ])('cross-fades %s', async (_, def, first, next) => {
    const patch = new Patch(def, { a: first() })
    const score = await playing(patch)
    await score.at(0.1, () => patch.setInput('a', next(3), { fadeTime: 0.2 }))
    const sound = await soundOf(score, 0.5)
    expect([sound[0], sound[0.09 * RATE], sound[0.35 * RATE], sound.at(-1)]).toEqual([1, 1, 3, 3])
    expect(sound[0.2 * RATE]).toBeCloseTo(2, 1)
    // The steepest slope of the curve is 1.5 times that of a straight line.
    expect(largestStep(sound)).toBeLessThan((1.6 * 2) / (0.2 * RATE))
  })

  it('has no click when changes overtake each other', async () => {
    const patch = new Patch(readsAr, { a: new Patch(sine) })
    const score = await playing(patch)
    for (let i = 1; i <= 10; i++)
      await patch.setInput('a', new Patch(sine, { freq: 100 - i }), { at: i * 0.013, fadeTime: i % 2 ? 0.2 : 0.02 })
    const sound = await soundOf(score, 0.6)
    expect(largestStep(sound)).toBeLessThan((1.2 * 2 * Math.PI * 100) / RATE)
    const alone = new Score()
    alone.at(0.13, () => alone.synth(sine, { freq: 90 }))
    expect(sound.subarray(0.2 * RATE)).toEqual((await soundOf(alone, 0.6)).subarray(0.2 * RATE))
  })

  it('keeps a player for its other input, and starts later runs with the new one', async () => {
    const both = kr(1)
    const patch = new Patch(follows, { a: both, b: both })
    const score = await playing(patch)
    await patch.setInput('a', kr(4), { at: 0.1 })
    score.at(0.3, () => both.set({ x: 2 }))
    patch.play({ at: 0.4 })
    const sound = await soundOf(score, 0.5)
    expect([0.05, 0.25, 0.35, 0.45].map((time) => sound[Math.round(time * RATE)])).toEqual([2, 5, 6, 12])
  })

  it('keeps the last value of a control-rate player that has ended', async () => {
    const ramp = synthDef('ramp', { out: 0 }, ({ out }) =>
      Out.kr(out, Line.kr(0, 10, 0.1, { doneAction: DoneAction.freeSelf }).min(5)),
    )
    const sound = await soundOf(await playing(new Patch(follows, { a: new Patch(ramp) })), 0.3)
    expect(sound[0.025 * RATE]).toBeCloseTo(2.5, 0)
    expect(sound.at(-1)).toBe(5)
  })

  it('passes over a change that comes after the patch has ended', async () => {
    const brief = synthDef('brief', { out: 0, a: 0 }, ({ out, a }) => {
      Line.kr(0, 0, 0.05, { doneAction: DoneAction.freeSelf })
      Out.ar(out, K2A.ar(a))
    })
    const patch = new Patch(brief, { a: kr(1) })
    const score = await playing(patch)
    await patch.setInput('a', kr(2), { at: 0.1 })
    const sound = await soundOf(score, 0.3)
    expect([sound[0], sound.at(-1)]).toEqual([1, 0])
  })

  it('starts and changes on the beats of a clock', async () => {
    const score = new Score()
    const clock = new TempoClock(score, { bpm: 300 })
    const patch = await new Patch(readsAr, { a: ar(1) }).prepare(score)
    score.at(0.05, () => patch.play({ clock }))
    await score.at(0.25, () => patch.setInput('a', ar(2), { clock, quant: 4, phase: -1, fadeTime: 0 }))
    const sound = await soundOf(score, 0.7)
    for (const [level, seconds] of [
      [1, 0.2],
      [2, 0.6],
    ])
      expect(Math.abs(sound.indexOf(level) - seconds * RATE)).toBeLessThanOrEqual(64)
  })
})

it('lists its children', async () => {
  const [leaf, other] = [kr(1), kr(2)]
  const middle = new Patch(follows, { a: leaf, b: leaf })
  const top = new Patch(readsAr, { a: middle })
  expect(top.children[0]).toBe(middle)
  expect([top.children.length, middle.children.length, top.allChildren.length]).toEqual([1, 1, 2])
  expect(new Mixer([top]).allChildren).toHaveLength(3)
  await middle.setInput('b', other)
  expect(top.allChildren.map((each) => [middle, leaf, other].indexOf(each))).toEqual([0, 1, 2])
})

it('leaves to a player of your own the names that ours use', async () => {
  class Layers extends Player {
    name = 'layers'
    numChannels = 1
    layer = ar(0.5)
    constructor() {
      super()
      Object.assign(this, { children: 'mine', allChildren: 3, outputRate: 'control' })
    }
    setUp = (kit) => kit.prepare(this.layer)
    start = (run) => this.layer.play({ out: run.out, placement: run.next })
  }
  const layers = new Layers()
  const patch = new Patch(readsAr, { a: layers })
  const { channels } = await (await playing(patch)).render({ duration: 0.05 })
  expect(channels[0].at(-1)).toBe(0.5)
  expect(patch.allChildren).toEqual([layers, layers.layer])
})

it('takes a player of your own that has control rate', async () => {
  class Level extends Player {
    name = 'level'
    numChannels = 1
    constructor() {
      super({ outputRate: 'control' })
    }
    setUp = (kit) => kit.load(steadyKr)
    start = (run) => run.host.synth(steadyKr, { out: run.controlOut, x: 0.25 }, run.next)
  }
  const { channels } = await (await playing(new Patch(readsKr, { a: new Level() }))).render({ duration: 0.05 })
  expect(channels[0].at(-1)).toBe(0.25)
})

it('refuses what cannot be played, and keeps its input', async () => {
  const first = ar(1)
  const patch = new Patch(readsAr, { a: first })
  const score = await playing(patch)
  const stereo = new Patch(synthDef('stereo', { out: 0 }, ({ out }) => Out.ar(out, DC.ar([0, 0]))))
  const clock = new TempoClock(score)
  for (const [call, message] of [
    [['q', ar(1)], /q/],
    [['a', 3], /changed to a player/],
    [['a', kr(1)], /In\.ar, but its player has control rate/],
    [['a', stereo], /takes 1 channels, but stereo has 2/],
    [['a', new Patch(readsAr, { a: patch })], /part of itself/],
    [['a', ar(1), { fadeTime: -1 }], /0 seconds or more/],
    [['a', ar(1), { quant: 4 }], /option clock/],
    [['a', ar(1), { clock, at: 1 }], /either at or clock/],
    [['a', ar(1), { clock: new TempoClock(new Score()) }], /another server or score/],
  ])
    await expect(patch.setInput(...call)).rejects.toThrow(message)
  expect(patch.children[0]).toBe(first)
  const control = await kr(1).prepare(score)
  expect(() => control.play()).toThrow(/control bus of 1 channel/)
  await expect(control.record('never.wav')).rejects.toThrow(/only sound/)
})

describe.runIf(canBoot())('the inputs of a patch on a server', () => {
  const live = liveServer()
  const state = async () => ({ usage: live.server.usage, tree: await live.server.tree() })

  it('frees the players that it has faded out, and leaves nothing', async () => {
    const { server } = live
    const before = await state()
    const bus = server.controlBus()
    const players = Array.from({ length: 30 }, (_, i) => kr(i))
    const patch = await new Patch(steadyKr, { x: players[0] }).prepare(server)
    patch.play({ out: bus })
    await Promise.all([...players.slice(1), players[7]].map((player) => patch.setInput('x', player)))
    const kept = () => players.flatMap(({ status }, i) => (status === 'freed' ? [] : i))
    await vi.waitFor(async () => expect([await bus.get(), kept()]).toEqual([7, [7]]), patiently)
    await patch.free()
    bus.free()
    await vi.waitFor(async () => expect([await state(), kept()]).toEqual([before, []]), patiently)
  })

  it('leaves nothing of a change that comes after the patch has ended', async () => {
    const { server } = live
    const before = await state()
    const def = synthDef('brief', { out: 0, a: 0 }, ({ out, a }) => {
      Line.kr(0, 0, 0.3, { doneAction: DoneAction.freeSelf })
      Out.ar(out, K2A.ar(a))
    })
    const patch = await new Patch(def, { a: kr(0) }).prepare(server)
    const at = server.now + 0.2
    await patch.play({ at }).setInput('a', kr(0), { at: at + 0.35 })
    await vi.waitFor(async () => expect([server.now > at + 1, await state()]).toEqual([true, before]), patiently)
    await patch.free()
  })

  it('ends a released control-rate patch that never frees itself', async () => {
    const def = synthDef('swell', { out: 0, gate: 1 }, ({ out, gate }) =>
      Out.kr(out, EnvGen.kr(Env.asr(0.01, 1, 0.05), { gate }).add(2)),
    )
    const bus = live.server.controlBus()
    const patch = await new Patch(def).prepare(live.server)
    patch.play({ out: bus }).release()
    await new Promise((resolve) => patch.on('stopped', resolve))
    expect(await bus.get()).toBeCloseTo(2, 4)
    await patch.free()
    bus.free()
  })
})
