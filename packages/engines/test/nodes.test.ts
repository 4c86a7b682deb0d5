import {
  A2K,
  control,
  DC,
  Impulse,
  In,
  Integrator,
  Line,
  OffsetOut,
  Out,
  SendReply,
  SendTrig,
  synthDef,
} from 'typecollider'
import { Score } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { pad } from './pad.ts'

const copy = synthDef('copy', { out: 0, value: 0, pair: [1, 2] }, ({ out, value }) => Out.kr(out, value))
const level = synthDef('level', { out: 0, value: control(1, { rate: 'audio' }) }, ({ out, value }) =>
  Out.ar(out, value),
)
const meter = synthDef('meter', { from: 0, to: 0 }, ({ from, to }) => Out.kr(to, A2K.kr(In.ar(from))))

const find = (node, id) => (node.id === id ? node : node.children?.map((child) => find(child, id)).find(Boolean))

for (const engine of ['scsynth', 'supernova', 'embedded']) {
  describe.runIf(canBoot(engine))(`nodes on ${engine}`, () => {
    const live = liveServer({ engine })
    const orderIn = async (group) => find(await live.server.tree(), group.id).children.map(({ id }) => id)
    const reads = (bus, value) => vi.waitUntil(async () => (await bus.get()) === value, patiently)

    test('go where they are placed and moved, and end with their group', async () => {
      const { server } = live
      const group = server.group()
      const at = (addAction, target) => server.synth(copy, { out: 99 }, { addAction, target })
      const b = at('head', group)
      const [d, a, c] = [at('tail', group), at('before', b), at('after', b)]
      expect(await orderIn(group)).toEqual([a, b, c, d].map(({ id }) => id))
      const inner = server.parallelGroup({ addAction: 'replace', target: c })
      a.move({ addAction: 'after', target: d })
      b.move({ target: inner })
      expect(await orderIn(group)).toEqual([inner.id, d.id, a.id])
      expect(await orderIn(inner)).toEqual([b.id])
      await c.ended
      expect(() => group.move({ target: inner })).toThrow(/into itself/)
      const later = server.at(server.now + 5, () => at('head', group))
      group.free()
      await Promise.all([group, inner, a, b, d, later].map(({ ended }) => ended))
      expect(() => b.set({ value: 1 })).toThrow(/after free/)
      expect((await server.status()).numSynths).toBe(0)
    })

    test('are set, read, mapped and paused', async () => {
      const { server } = live
      const [out, source] = [server.controlBus(), server.controlBus()]
      const group = server.group()
      const synth = server.synth(copy, { out, value: 3 }, { target: group })
      await reads(out, 3)
      group.set({ value: 4, pair: [5, 6] })
      expect([await synth.get('value'), await synth.get('pair')]).toEqual([4, [5, 6]])
      expect(() => group.set({ valeu: 1 })).toThrow(/"value"/)
      source.set(7)
      synth.map({ value: source })
      await reads(out, 7)
      synth.pause()
      source.set(8)
      await server.sync()
      expect(await out.get()).toBe(7)
      synth.resume()
      await reads(out, 8)
      synth.map({ value: null })
      await reads(out, 4)
      expect(() => synth.map({ pair: source })).toThrow(/bus of 2 channels/)
      group.free()
      for (const bus of [out, source]) bus.free()
      expect(() => server.synth(copy, { out })).toThrow(/after free/)
      expect(server.usage).toEqual({ buffers: 0, audioBuses: 0, controlBuses: 0 })
    })

    test('follow an audio bus', async () => {
      const { server } = live
      const [first, second, to] = [server.audioBus(), server.audioBus(), server.controlBus()]
      server.synth(meter, { from: second, to })
      server.synth(level, { out: second }).map({ value: first })
      server.synth(level, { out: first, value: 0.25 })
      await reads(to, 0.25)
      server.freeAll()
      expect((await server.status()).numSynths).toBe(0)
    })

    test('send replies to their own listeners', async () => {
      const def = synthDef('talker', { value: 0 }, ({ value }) => {
        SendReply.kr(Impulse.kr(50), [value, 2], '/größe', 7)
        SendTrig.kr(Impulse.kr(50), value, 8)
      })
      const [one, other] = [1, 9].map((value) => live.server.synth(def, { value }))
      const heard = new Set()
      one.onReply('/größe', (values, id) => heard.add(`reply ${values} ${id}`))
      one.onTrigger((value, id) => heard.add(`trigger ${value} ${id}`))
      expect(() => one.onReply('/größ', () => {})).toThrow(/Did you mean "\/größe"/)
      await new Promise((resolve) => other.onTrigger(resolve))
      await vi.waitUntil(() => heard.size >= 2, patiently)
      expect(heard).toEqual(new Set(['reply 1,2 7', 'trigger 1 8']))
      live.server.freeAll()
    })

    test('a gated synth that is released as it starts ends, and is then refused', async () => {
      const synth = live.server.synth(pad)
      synth.release(0.01)
      await synth.ended
      expect(synth.alive).toBe(false)
      expect(() => synth.set({ freq: 1 })).toThrow(/after its end/)
    })

    test('a node whose target has gone says so', async () => {
      const { server } = live
      const brief = server.synth(synthDef('brief', () => Line.kr(0, 1, 0.01, 2)))
      const late = server.at(server.now + 0.3, () => server.synth(copy, {}, { addAction: 'after', target: brief }))
      await expect(late.ended).rejects.toMatchObject({ code: 'target-not-found' })
    })

    test('10,000 scheduled notes all sound', async () => {
      const { server } = live
      const [wire, count] = [server.audioBus(), server.controlBus()]
      const click = synthDef('click', { out: 0 }, ({ out }) =>
        OffsetOut.ar(out, Impulse.ar(0).mul(Line.kr(1, 1, 0.002, 2))),
      )
      const counter = synthDef('counter', { from: 0, to: 0 }, (c) => Out.kr(c.to, A2K.kr(Integrator.ar(In.ar(c.from)))))
      await server.load(click)
      server.synth(counter, { from: wire, to: count }, { addAction: 'tail' })
      const start = server.now + 0.5
      const notes = Array.from({ length: 10_000 }, (_, i) =>
        server.at(start + i / 5000, () => server.synth(click, { out: wire })),
      )
      await Promise.all(notes.map(({ ended }) => ended))
      expect(await count.get()).toBe(10_000)
      server.freeAll()
    })

    test('raw commands are sent and heard', async () => {
      const reply = new Promise((resolve) => live.server.on('/c_set', resolve))
      live.server.send('/c_set', 1000, 3)
      live.server.send('/c_get', 1000)
      expect(await reply).toEqual([1000, 3])
      expect(() => live.server.send('/n_free', 1.5)).toThrow(/whole number/)
    })
  })
}

test('a score has groups, buses and mappings too', async () => {
  const score = new Score()
  const [bus, gain] = [score.audioBus(), score.controlBus()]
  const group = score.group()
  score.synth(
    synthDef('source', () => Out.ar(bus, DC.ar(0.5))),
    {},
    { target: group },
  )
  const scale = synthDef('scale', { from: 0, gain: 1 }, (c) => Out.ar(0, In.ar(c.from).mul(c.gain)))
  score.synth(scale, { from: bus }, { addAction: 'tail' }).map({ gain })
  gain.set(2)
  score.at(0.1, () => gain.set(4))
  score.at(0.2, () => group.pause())
  score.at(0.3, () => group.resume())
  score.at(0.4, () => group.freeAll())
  const { channels } = await score.render({ duration: 0.5 })
  expect(channels).toHaveLength(1)
  expect([0.05, 0.15, 0.25, 0.35, 0.45].map((time) => channels[0][time * 48000])).toEqual([1, 2, 0, 2, 0])
  await expect(gain.get()).rejects.toMatchObject({ code: 'not-live' })
})
