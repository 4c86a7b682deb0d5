import { DC, DoneAction, Env, EnvGen, K2A, Out, synthDef } from 'typecollider'
import { Pbind } from 'typecollider/patterns'
import { Server } from 'typecollider/server'
import { branchingDef, If, ProxySpace } from 'typecollider/studio'
import { expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, patiently } from '../../../test/support/live.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

const held = synthDef('held', { out: 0, gate: 1 }, ({ out, gate }) => {
  Out.ar(out, EnvGen.ar(Env.asr(0.001, 0.4, 0.001), { gate, doneAction: DoneAction.freeSelf }))
})
const choice = branchingDef('choice', { out: 0, side: 1 }, ({ out, side }) => {
  Out.ar(
    out,
    If(side.gt(0), () => DC.ar(0.5)).else(() => DC.ar(-0.5)),
  )
})

test.skipIf(!canBoot())('a space comes back after a reboot, with the changes made meanwhile', async () => {
  const errors = []
  heardWarnings()
  const server = await Server.boot({ device: 'none', reboot: true, onError: (error) => errors.push(error) })
  onTestFinished(() => server.quit())
  const out = server.audioBus(4)
  const levels = async () => {
    for await (const { channels, frame, sampleRate } of server.tap(out)) {
      if (frame > sampleRate / 5) return channels.map((each) => Math.round(each.at(-1) * 1000) / 1000)
    }
  }
  const sounds = (wanted) => vi.waitFor(async () => expect(await levels()).toEqual(wanted), patiently)
  const onto = (channel) => ({ out: out.id + channel, channels: 1 })
  const space = new ProxySpace(server)
  const source = space.node('source', { value: 0 }, ({ value }) => K2A.ar(value)).set({ value: 0.1 })
  space.node('reader', () => source.ar(1).mul(2)).play(onto(0))
  space.node('changed', () => DC.ar(0.9)).play(onto(1))
  space.node('pattern', Pbind(held, { dur: 1000 })).play(onto(2))
  space.node('branching', choice).play(onto(3))
  await sounds([0.2, 0.9, 0.4, 0.5])
  const { numSynths, numGroups } = await server.status()

  const back = new Promise((resolve) => server.onReboot(resolve))
  process.kill(server.pid, 'SIGKILL')
  await vi.waitUntil(() => server.warnings.some(({ code }) => code === 'server-rebooted'), patiently)
  source.set({ value: 0.15 })
  for (const value of [0.8, 0.7, 0.6]) {
    space.node('changed', () => DC.ar(value))
    await space.settled()
  }
  await back
  await sounds([0.3, 0.6, 0.4, 0.5])
  await vi.waitFor(async () => expect(await server.status()).toMatchObject({ numSynths, numGroups }), patiently)
  expect(errors).toEqual([])
})
