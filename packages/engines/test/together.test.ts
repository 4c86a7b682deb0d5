import { DC, Free, Line, Out, Sweep, synthDef } from 'typecollider'
import { Score, Server } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { canBoot, liveServer } from '../../../test/support/live.ts'

const level = synthDef('level', () => Out.ar(0, DC.ar(1)))
const reaper = synthDef('reaper', { victim: 0 }, ({ victim }) => Free.kr(Line.kr(0, 1, 0.1, 2).gt(0.5), victim))
const clock = synthDef('clock', { bus: 0, buf: 0, sign: 1 }, (c) => Out.kr(c.bus, Sweep.kr(0, 1).mul(c.sign)))

function reaped(host) {
  const victim = host.group()
  host.synth(level, {}, { target: victim })
  host.synth(reaper, { victim })
  return victim
}

test('together keeps the time of an enclosing at, and issues nothing if it throws', async () => {
  const score = new Score()
  const failing = () => score.together(() => [score.synth(level), score.synth(level, { wrong: 1 })])
  expect(failing).toThrow(/wrong/)
  expect(() => score.together(async () => {})).toThrow(/synchronous/)
  const timed = score.at(0.1, () => score.together(() => score.synth(level) && score.timed))
  expect([timed, score.together(() => score.timed)]).toEqual([true, false])
  const [sound] = (await score.render({ duration: 0.2 })).channels
  expect([sound[2400], sound[7200]]).toEqual([0, 1])
})

test('a control holds a group of the same host', async () => {
  const score = new Score()
  reaped(score)
  const [sound] = (await score.render({ duration: 0.1 })).channels
  expect([sound[1200], sound[3600]]).toEqual([1, 0])
  expect(() => score.synth(reaper, { victim: new Score().group() })).toThrow(/group of the same/)
})

describe.runIf(canBoot())('on scsynth', () => {
  const live = liveServer()

  test('together starts synths in one block, also when one waits for its buffer', async () => {
    const { server } = live
    const bus = server.controlBus()
    const buf = await server.allocBuffer(5_000_000)
    await server.load(clock)
    const filling = buf.zero()
    server.together(() => [server.synth(clock, { bus }), server.synth(clock, { bus, buf, sign: -1 })])
    await filling
    await server.sync()
    expect(await bus.get()).toBe(0)
    server.freeAll()
  })

  test('a control holds the group of a client whose ids are past the precision of a float', async () => {
    await using other = await Server.connect({ port: live.server.port, transport: 'udp' })
    for (let i = 0; i < 3; i++) {
      const victim = reaped(other)
      expect([victim.id > 2 ** 24, Math.fround(victim.id)]).toEqual([true, victim.id])
      await victim.ended
    }
  })

  test('playOn gives a control the group that stands for the one in the score', async () => {
    const score = new Score()
    reaped(score)
    for (let i = 0; i < 2; i++) await (await score.playOn(live.server)).ended
    expect((await live.server.status()).numSynths).toBe(0)
  })
})
