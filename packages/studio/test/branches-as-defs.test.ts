import { DC, DoneAction, Duty, Env, EnvGen, In, Out, ReplaceOut, SampleDur, synthDef } from 'typecollider'
import { Poly } from 'typecollider/controllers'
import { Pbind, Pmono, Pseq, TempoClock } from 'typecollider/patterns'
import { render, renderAll, Score } from 'typecollider/server'
import { branchingDef, If, Patch, ProxySpace } from 'typecollider/studio'
import { expect, it } from 'vitest'
import { describeOnEngines } from '../../../test/support/installed.ts'

const doneAction = DoneAction.freeSelf
const held = (signal) => Duty.ar(SampleDur.ir(), signal)
/** Gives `x` while `k` is above 0, and minus `x` while it is not. Its envelope lies in its last part. */
const signed = branchingDef('signed', { out: 0, k: 1, x: 1, gate: 1, freq: 440 }, ({ out, k, x, gate }) => {
  const level = held(x)
  const sound = If(k, () => level).else(() => level.neg())
  EnvGen.kr(Env.asr(0, 1, 0.001), { gate, doneAction })
  Out.ar(out, sound)
})

describeOnEngines('a branching def as any def, on', (engine) => {
  /** The first channel in the middle of each tenth of a second. */
  async function tenths(score, count) {
    const { channels, warnings } = await score.render({ engine, duration: count / 10 })
    expect(warnings).toEqual([])
    return Array.from({ length: count }, (_, i) => channels[0][4800 * i + 2400])
  }

  it('is set, mapped, paused, released and freed, and keeps its signals apart from its twin', async () => {
    const score = new Score()
    await score.load(signed)
    const [a, b] = [score.synth(signed), score.synth(signed, { k: 0, x: 16 })]
    const bus = score.controlBus()
    bus.set(4)
    score.at(0.1, () => a.set({ k: 0, x: 2 }))
    score.at(0.2, () => a.map({ x: bus }))
    score.at(0.3, () => b.pause())
    score.at(0.4, () => b.resume())
    score.at(0.5, () => a.release())
    score.at(0.6, () => b.free())
    expect(await tenths(score, 7)).toEqual([-15, -18, -20, -4, -20, -16, 0])
  })

  it('is placed and moved as one node, and reached by its group', async () => {
    const score = new Score()
    const group = score.group()
    const double = synthDef('double', () => ReplaceOut.ar(0, In.ar(0).mul(2)))
    const synth = score.synth(signed, {}, { target: group })
    const effect = score.synth(double, {}, { addAction: 'after', target: synth })
    score.at(0.1, () => group.set({ x: 3 }))
    score.at(0.2, () => synth.move({ addAction: 'after', target: effect }))
    score.at(0.3, () => score.synth(signed, { x: 5 }, { addAction: 'replace', target: synth }))
    score.at(0.4, () => group.release())
    expect(await tenths(score, 5)).toEqual([2, 6, 3, 5, 0])
  })

  it('renders alone and in a batch, with the channels that it writes', async () => {
    const wide = branchingDef('wide', { out: 1, k: 0 }, ({ out, k }) =>
      Out.ar(
        out,
        If(k, () => DC.ar([1, 2, 3])).else(() => DC.ar(4)),
      ),
    )
    const options = { engine, duration: 0.01 }
    const [{ value }] = await renderAll([{ def: wide, ...options, controls: { k: 1 } }])
    const firsts = ({ channels }) => channels.map((channel) => channel[0])
    expect([firsts(value), firsts(await render(wide, options))]).toEqual([
      [0, 1, 2, 3],
      [0, 4, 4, 4],
    ])
  })

  it.each([Pbind, Pmono].map((make, i) => [['Pbind', 'Pmono'][i], make]))('plays in a %s', async (_, make) => {
    const score = new Score()
    new TempoClock(score, { bpm: 60 }).play(make(signed, { k: Pseq([1, 0, 1]), x: Pseq([1, 2, 3]), dur: 0.1 }))
    expect(await tenths(score, 4)).toEqual([1, -2, 3, 0])
  })

  it('is released with the routine that started it', async () => {
    const score = new Score()
    const part = new TempoClock(score, { bpm: 60 }).play(function* () {
      score.synth(signed)
      yield 10
    })
    score.at(0.1, () => part.stop())
    expect(await tenths(score, 2)).toEqual([1, 0])
  })

  it('is silent while the routine that starts it is muted', async () => {
    const score = new Score()
    const part = new TempoClock(score, { bpm: 60 }).play(function* () {
      for (const x of [1, 2, 4]) {
        score.synth(signed, { x })
        yield 0.1
      }
      yield 1
    })
    score.at(0.05, () => part.mute())
    score.at(0.15, () => part.unmute())
    expect(await tenths(score, 3)).toEqual([1, 1, 5])
  })

  it('is the source of a node', async () => {
    const score = new Score()
    const space = new ProxySpace(score, { clock: new TempoClock(score), fadeTime: 0.01 })
    const node = space.node('a', signed)
    node.play()
    score.at(0.1, () => node.set({ k: 0, x: 2 }))
    score.at(0.2, () => space.clear('a'))
    expect(await tenths(score, 3)).toEqual([1, -2, 0])
  })

  it('plays in a Poly', async () => {
    const score = new Score()
    const poly = new Poly(score, signed)
    for (const note of [60, 64]) poly.noteOn(note, 1)
    score.at(0.1, () => poly.noteOff(60))
    expect(await tenths(score, 2)).toEqual([2, 1])
  })

  const envelope = (gate) => void EnvGen.kr(Env.asr(0, 1, 0.001), { gate, doneAction })
  const places = {
    'in a branch': (k, gate) => If(k, () => envelope(gate)),
    'after a branch': (k, gate) => [If(k, () => Out.ar(1, DC.ar(0))), envelope(gate)],
  }
  const cases = Object.keys(places).flatMap((place) => [0, 1].map((usual) => [place, usual]))
  it.each(cases)('waits for an envelope %s that starts closed, with a default gate of %i', async (place, usual) => {
    const def = branchingDef('waiting', { out: 0, k: 1, gate: usual }, ({ out, k, gate }) => {
      places[place](k, gate)
      Out.ar(out, DC.ar(1))
    })
    const score = new Score()
    const patch = await new Patch(def, { gate: 0 }).prepare(score)
    for (const each of [patch.play(), score.synth(def, { gate: 0 })]) {
      score.at(0.1, () => each.set({ gate: 1 }))
      score.at(0.2, () => each.set({ gate: 0 }))
    }
    expect(await tenths(score, 3)).toEqual([2, 2, 0])
  })
})

it('takes no more buses for 1,000 notes of a score than for one', () => {
  const nextBus = (notes) => {
    const score = new Score()
    for (let i = 0; i < notes; i++) score.at(i / 100, () => score.synth(signed))
    return [score.audioBus().id, score.controlBus().id]
  }
  expect(nextBus(1000)).toEqual(nextBus(1))
})
