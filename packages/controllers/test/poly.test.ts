import fc from 'fast-check'
import { DoneAction, Env, EnvGen, midiCps, Out, SinOsc, synthDef } from 'typecollider'
import { Poly } from 'typecollider/controllers'
import { Score } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { amplitudeAt, during } from '../../../test/support/measure.ts'
import { device, message, open } from './osc-support.ts'

const defWith = (name, doneAction) =>
  synthDef(name, { freq: 440, amp: 0.2, gate: 1 }, ({ freq, amp, gate }) =>
    Out.ar(
      0,
      SinOsc.ar(freq)
        .mul(amp)
        .mul(EnvGen.kr(Env.asr(0.005, 1, 0.01), { gate, doneAction })),
    ),
  )
const organ = defWith('organ', DoneAction.freeSelf)
const NOTES = [60, 72, 84]

/** Takes a step every 0.2 s, and gives the amplitudes of `NOTES` after each. */
async function levelsAfter(steps, options = {}, def = organ) {
  const score = new Score()
  const poly = new Poly(score, def, options)
  for (const [i, step] of steps.entries()) score.at(0.2 * i, () => step(poly))
  const { channels } = await score.render({ duration: 0.2 * steps.length })
  const level = (i, note) => amplitudeAt(during(channels[0], 0.2 * i + 0.08, 0.2 * i + 0.19), midiCps(note))
  return steps.map((_, i) => NOTES.map((note) => Number(level(i, note).toFixed(2))).join(' '))
}
const on = (note, velocity?) => (poly) => poly.noteOn(note, velocity)
const off = (note) => (poly) => poly.noteOff(note)
const pedal = (down) => (poly) => poly.sustain(down)
const all =
  (...steps) =>
  (poly) =>
    steps.map((step) => step(poly))

describe('in a score', () => {
  test('gates follow keys, and amp follows velocity', async () => {
    const steps = [on(60), on(72, 0.5), (poly) => poly.set({ amp: 0.4 }), off(60), on(72, 0)]
    expect(await levelsAfter(steps)).toEqual(['0.2 0 0', '0.2 0.1 0', '0.4 0.2 0', '0 0.2 0', '0 0 0'])
  })

  test('the pedal holds notes, but not beyond their keys', async () => {
    const steps = [all(on(60), pedal(true), off(60)), all(on(60, 0.5), off(60), on(72)), pedal(false), off(72)]
    expect(await levelsAfter(steps)).toEqual(['0.2 0 0', '0.1 0.2 0', '0 0.2 0', '0 0 0'])
  })

  test('a note may come twice, or end in the instant in which it starts', async () => {
    const steps = [all(on(60), on(60)), on(60, 0.5), off(60), all(on(72), off(72))]
    expect(await levelsAfter(steps)).toEqual(['0.2 0 0', '0.1 0 0', '0 0 0', '0 0 0'])
  })

  test.each([organ, defWith('endless', DoneAction.none)])(
    'the voice that matters least is stolen (%#)',
    async (def) => {
      const steps = [all(...NOTES.map((note) => on(note))), off(84), on(60), all(pedal(true), off(60), on(84))]
      expect(await levelsAfter(steps, { voices: 2 }, def)).toEqual(['0 0.2 0.2', '0 0.2 0', '0.2 0.2 0', '0 0.2 0.2'])
    },
  )

  test('a long note that is written first outlasts the short ones after it', async () => {
    const score = new Score()
    const poly = new Poly(score, organ, { voices: 2 })
    for (const [note, from, to] of [
      [60, 0, 0.5],
      [72, 0.1, 0.15],
      [84, 0.2, 0.5],
    ]) {
      score.at(from, () => poly.noteOn(note))
      score.at(to, () => poly.noteOff(note))
    }
    const { channels } = await score.render({ duration: 0.5 })
    for (const note of [60, 84]) expect(amplitudeAt(during(channels[0], 0.3, 0.5), midiCps(note))).toBeCloseTo(0.2)
  })

  test('values are numbers, also for buses', () => {
    const score = new Score()
    const def = synthDef('routed', { freq: 440, gate: 1, out: 0, pair: [1, 2] }, (c) =>
      Out.ar(c.out, SinOsc.ar(c.freq)),
    )
    const bus = score.audioBus(1)
    const poly = new Poly(score, def)
    expect(poly.values).toEqual({ out: 0, pair: [1, 2] })
    poly.set({ out: bus, pair: [3, bus] })
    expect([Object.keys(poly.values), bus.resource.pinned]).toEqual([['out', 'pair'], false])
    expect(poly.values).toEqual({ out: bus.id, pair: [3, bus.id] })
  })

  test('what could not play is refused at once', () => {
    const plain = synthDef('plain', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq)))
    expect(() => new Poly(new Score(), plain)).toThrow(/named "gate"/)
    expect(() => new Poly(new Score(), organ, { values: { amq: 1 } })).toThrow(/amp/)
    expect(() => new Poly(new Score(), organ).noteOn(60, 100)).toThrow(/from 0 to 1/)
  })
})

describe.runIf(canBoot())('live', () => {
  const live = liveServer()
  const count = async () => (await live.server.status()).numSynths
  const settlesAt = (synths) => vi.waitFor(async () => expect(await count()).toBe(synths), patiently)
  const KEYS = {
    keys: [60, 62, 64, 65].map((plays) => ({ address: '/key', match: [plays], plays })),
    latch: { address: '/latch', buttonMode: 'toggle', plays: 70 },
    pedal: { address: '/pedal', plays: 'sustain' },
    level: { address: '/level' },
  }

  test('packets play notes, and disabling or closing ends them', async () => {
    const [{ desk, errors }, { send }] = [await open(KEYS), await device()]
    const poly = desk.bindNotes(live.server, organ)
    desk.element('level').bind(poly, 'amp')
    for (const end of [() => Object.assign(desk, { enabled: false }), () => desk.close()]) {
      desk.enabled = true
      for (const value of [0.2, 0.8]) await send(desk.port, message('/pedal', 'f', value))
      for (const args of [
        [60, 1],
        [60, 0],
        [62, 0.5],
      ])
        await send(desk.port, message('/key', 'if', ...args))
      await vi.waitFor(() => expect(poly.notes).toEqual([60, 62]), patiently)
      await settlesAt(2)
      desk.element('level').drive(0.5)
      expect(JSON.stringify(await live.server.tree({ controls: true }))).toContain('"amp":0.25')
      await end()
      await settlesAt(0)
    }
    expect(errors).toEqual([])
  })

  test('neither a light that code puts out nor a snapshot leaves a note hanging', async () => {
    const { desk } = await open(KEYS)
    const [poly, key, saved] = [desk.bindNotes(live.server, organ), desk.element('keys/0'), desk.snapshot()]
    key.drive(1)
    desk.element('latch').drive(1)
    expect(poly.notes).toEqual([60, 70])
    key.value = 0
    key.release()
    desk.restore(saved)
    await settlesAt(0)
  })

  test('notes that are yet to start can be ended', async () => {
    const { server } = live
    const poly = new Poly(server, organ, { voices: 1 })
    server.at(server.now + 0.2, () => poly.noteOn(60))
    poly.noteOn(62)
    poly.releaseAll()
    await new Promise((done) => setTimeout(done, 400))
    await settlesAt(0)
  })

  test('no note hangs once all keys are up', async () => {
    const step = fc.tuple(fc.nat(4), fc.constantFrom(0, 0.3, 1), fc.constantFrom(0, 0, 0, 1, 8))
    let run = 0
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 20, maxLength: 60 }),
      fc.nat(3),
      async (steps, more) => {
        const { desk, errors } = await open(KEYS, {}, { virtual: true })
        // A def that the server lacks, so that the first notes wait for it.
        const poly = desk.bindNotes(live.server, defWith(`organ-${run++}`, DoneAction.freeSelf), { voices: 1 + more })
        const elements = [...desk.elements('keys'), desk.element('pedal')]
        for (const [i, value, wait] of steps) {
          elements[i].drive(value)
          expect(poly.notes.length).toBeLessThanOrEqual(1 + more)
          if (wait) await new Promise((done) => setTimeout(done, wait))
        }
        for (const element of elements) element.release()
        await settlesAt(0)
        expect(errors).toEqual([])
      },
    )
    await fc.assert(property, { seed: 8, numRuns: 20, endOnFailure: true })
  })
})
