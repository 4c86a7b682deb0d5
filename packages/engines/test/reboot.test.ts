import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DC, DoneAction, Env, EnvGen, In, K2A, Out, ReplaceOut, synthDef } from 'typecollider'
import { Pbind, Pfx, Pmono, Pseq, TempoClock } from 'typecollider/patterns'
import { Server, writeSoundFile } from 'typecollider/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, patiently } from '../../../test/support/live.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

const level = synthDef('level', { out: 0, value: 0, gate: 1 }, ({ out, value, gate }) => {
  Out.ar(out, K2A.ar(value).mul(EnvGen.ar(Env.asr(0.001, 1, 0.001), { gate, doneAction: DoneAction.freeSelf })))
})
const double = synthDef('double', { out: 0 }, ({ out }) => ReplaceOut.ar(out, In.ar(out, 1).mul(2)))

async function boot(options = {}) {
  const errors = []
  heardWarnings()
  const server = await Server.boot({ device: 'none', reboot: true, onError: (error) => errors.push(error), ...options })
  onTestFinished(async () => {
    await server.quit()
    expect(errors.map(({ message }) => message)).toEqual([])
  })
  return server
}

const nextReboot = (server) => new Promise((resolve) => server.onReboot(resolve))
const kill = (server) => process.kill(server.pid, 'SIGKILL')
const away = (server) => vi.waitUntil(() => server.session.dispatcher.reboots.isAway, { ...patiently, interval: 1 })

/** The last frame of a fifth of a second of sound. */
async function levelsOn(server, bus) {
  for await (const { channels, frame, sampleRate } of server.tap(bus)) {
    if (frame > sampleRate / 5) return channels.map((each) => Math.round(each.at(-1) * 1000) / 1000)
  }
}

describe.skipIf(!canBoot())('a server that is booted again', () => {
  test('has its defs, buffers, bus values and groups, with what was issued while it was away', async () => {
    const server = await boot()
    const folder = mkdtempSync(join(tmpdir(), 'reboot-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const ramp = Float32Array.from({ length: 3000 }, (_, i) => i / 4096)
    await writeSoundFile(join(folder, 'ramp.wav'), { channels: [ramp], sampleRate: 22050 })
    const file = await server.readBuffer(join(folder, 'ramp.wav'))
    file.set(1500, -1)
    const samples = await server.bufferFrom([ramp, ramp.toReversed()])
    samples.fill(0.5, 100, 2000)
    const table = await server.allocBuffer(512)
    await table.sine1([1, 0.5])
    await table.sine1([0, 0, 1], { clear: false })
    const response = await server.bufferFrom(ramp)
    const spectrum = await server.partConvBuffer(response, 512)
    await response.free()
    const buffers = [file, samples, table, spectrum]
    const before = await Promise.all(buffers.map((buffer) => buffer.getData()))
    const bus = server.controlBus(2)
    bus.set([0.25, 0.5])
    const [first, second] = [server.group(), server.group()]
    const inner = server.group({ target: first })
    first.move({ addAction: 'before', target: second })
    const own = server.synth(level, { value: 1 }, { target: inner })
    await server.sync()
    const { numSynthDefs } = await server.status()

    kill(server)
    const inFlight = Promise.all([bus.get(0), server.status()])
    await away(server)
    samples.set(7, 0.75)
    before[1][7] = 0.75
    own.set({ value: 2 })
    const ended = own.ended
    for (let i = 0; i < 2000; i++) server.synth(level, { value: 1 })
    const late = await server.bufferFrom([1, 2, 3])
    await ended
    expect((await inFlight)[0]).toBe(0.25)

    expect(await Promise.all(buffers.map((buffer) => buffer.getData()))).toEqual(before)
    expect([...(await late.getData())]).toEqual([1, 2, 3])
    expect(await bus.getAll()).toEqual([0.25, 0.5])
    expect(await server.status()).toMatchObject({ numSynths: 0, numSynthDefs })
    expect((await server.tree()).children[0].children).toMatchObject([
      { id: first.id, children: [{ id: inner.id }] },
      { id: second.id },
    ])
    server.synth(level, { value: 0.125 }, { target: inner })
    expect(await levelsOn(server, 0)).toEqual([0.125, 0])
    expect(server.warnings.map(({ code }) => code)).toEqual(['server-rebooted'])
  })

  test('plays held notes, Pmono and effects on, and keeps the beat, when it dies twice and as it is restored', async () => {
    const server = await boot({ sampleRate: 48000 })
    const [held, pulse, value] = [server.audioBus(4), server.audioBus(), server.controlBus()]
    const clock = new TempoClock(server, { bpm: 240 })
    value.set(0.4)
    const parts = [
      Pbind(level, { out: held.id, value: 0.1, dur: 4000 }),
      Pmono(level, { out: held.id + 1, value: Pseq([0.9, 0.2]), dur: Pseq([0.25, 4000]) }),
      Pfx(Pbind(level, { out: held.id + 2, value: 0.15, dur: 4000 }), double),
      function* () {
        server.synth(level, { out: held.id + 3, value: value.asMap() })
        yield 4000
      },
      Pbind(level, { out: pulse.id, value: 1, dur: 1, legato: 0.5 }),
    ].map((source) => clock.play(source))
    const sounds = () =>
      vi.waitFor(async () => expect(await levelsOn(server, held)).toEqual([0.1, 0.2, 0.3, 0.4]), patiently)
    await sounds()
    const gaps = []
    const listening = (async () => {
      for await (const { missed } of server.tap(pulse, { bufferSeconds: 30 })) if (missed > 0) gaps.push(missed)
    })()

    kill(server)
    expect(await nextReboot(server)).toMatchObject({ count: 1, cause: { code: 'server-lost' } })
    await sounds()
    // The third server dies when it has its first def.
    const stop = server.session.connection.on('/done', () => {
      if (!server.session.dispatcher.reboots.isAway) return
      stop()
      kill(server)
    })
    kill(server)
    expect(await nextReboot(server)).toMatchObject({ count: 2 })
    await sounds()
    const pauses = server.warnings.filter(({ code }) => code === 'server-rebooted')
    expect(pauses.map(({ message }) => /again in (\S+) s/.exec(message)[1])).toEqual(['0.25', '0.5', '1'])
    expect(gaps).toHaveLength(2)

    const starts = []
    server.session.dispatcher.nodes.onSettled = new Proxy(server.session.dispatcher.nodes.onSettled, {
      apply: (settled, _, [node]) => [node.slot?.def === level && starts.push(node.startTime), settled(node)],
    })
    let [rises, last] = [0, 1]
    for await (const { channels } of server.tap(pulse)) {
      for (const sample of channels[0]) [rises, last] = [rises + Number(last === 0 && sample > 0), sample]
      if (rises > 3) break
    }
    const beats = starts.map((time) => server.at(time, () => clock.beats))
    expect(beats.length).toBeGreaterThan(1)
    for (const beat of beats) expect(beat).toBeCloseTo(Math.round(beat), 6)

    for (const part of parts) part.stop()
    await Promise.all(parts.map(({ ended }) => ended))
    expect(await levelsOn(server, held)).toEqual([0, 0, 0, 0])
    await server.quit()
    await listening
  }, 60_000)

  test('quits while it is away, and fails what waits for it', async () => {
    const server = await boot()
    kill(server)
    await away(server)
    const waiting = server.sync().catch(({ code }) => code)
    await server.quit()
    expect(await waiting).toBe('server-quit')
  })
})

test('the embedded engine is booted again too', async () => {
  const server = await boot({ engine: 'embedded' })
  const buffer = await server.bufferFrom([1, 2, 3])
  server.onReboot(() => server.play(() => DC.ar(0.5)))
  server.send('/quit')
  await nextReboot(server)
  expect([...(await buffer.getData())]).toEqual([1, 2, 3])
  await vi.waitFor(async () => expect((await levelsOn(server, 0))[0]).toBe(0.5), patiently)
})

test('node ids wrap past live, scheduled and newly ended nodes, and a stale command reaches no other node', async () => {
  const server = await boot({ engine: 'embedded', reboot: false })
  const { ids, dispatcher } = server.session
  const start = (value) => server.synth(level, { value })
  const live = start(0.1)
  const scheduled = server.at(server.now + 1000, () => start(1))
  const [stale, justEnded] = [start(1), start(1)]
  const later = server.now + 1000
  server.at(later, () => stale.set({ value: 9 }))
  stale.free()
  await stale.ended

  ids.skipTo(2 ** 26 - 9)
  justEnded.free()
  await justEnded.ended
  const groups = [server.group(), server.group()]
  const synths = [start(0.01), start(0.02), start(0.04)]
  expect(groups.map(({ id }) => id)).toEqual([2 ** 26 - 8, 2 ** 26 - 4])
  expect(synths.map(({ id }) => id)).toEqual([2 ** 26 - 3, stale.id, justEnded.id + 1])
  expect([live.alive, scheduled.alive, stale.alive]).toEqual([true, true, false])
  stale.free()
  // The command that was scheduled for the old holder of the id falls due.
  const [command] = dispatcher.scheduler.clear().filter(({ node }) => node === stale.state)
  dispatcher.deliver([{ ...command, time: undefined }])
  expect(await levelsOn(server, 0)).toEqual([0.17, 0])
})
