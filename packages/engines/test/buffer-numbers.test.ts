import { join } from 'node:path'
import { A2K, BufRateScale, control, DC, Impulse, K2A, Latch, Mix, Out, synthDef, VDiskIn, VOsc } from 'typecollider'
import { Score, Server, writeSoundFile } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { amplitudeAt, during, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

const dir = scratchDir()
const morph = synthDef('morph', { buf: 0 }, ({ buf }) => Out.ar(0, VOsc.ar(buf.add(0.5), 200)))
const constant = synthDef('constant', { out: 0 }, ({ out }) => Out.ar(out, DC.ar(0.75)))
const followers = { one: 9, two: [9, 9], sound: control(9, { rate: 'audio' }) }
const follower = synthDef('follower', followers, ({ one, two, sound }) =>
  Out.ar(0, [K2A.ar(one), ...K2A.ar(two), sound]),
)
/** Holds what its controls were in its first block. */
const firstBlock = synthDef('firstBlock', { ...followers, out: 0 }, ({ one, two, sound, out }) => {
  Out.kr(out, Latch.kr(one.add(Mix(two)).add(A2K.kr(sound)), Impulse.kr(0)))
})
const halfway = synthDef('halfway', { buf: 0, out: 0 }, ({ buf, out }) => Out.kr(out, VOsc.kr(buf.add(0.5), 0)))

function mappedValues(host) {
  const [one, two, sound] = [host.controlBus(), host.controlBus(2), host.audioBus()]
  one.set(0.125)
  two.set([0.25, 0.5])
  host.synth(constant, { out: sound })
  return { one: one.asMap(), two: two.asMap(), sound: sound.asMap() }
}

/** Two tables that hold 0.2 and 0.6 throughout. */
async function flatTables(host) {
  const tables = await host.allocBuffers(2, 8)
  for (const [i, table] of tables.entries()) table.setn([0, 1, 2, 3].flatMap(() => [[0.2, 0.6][i], 0]))
  return tables
}

async function toneFile(name, frames) {
  const path = join(dir, name)
  const samples = new Float32Array(frames).map((_, i) => Math.sin((2 * Math.PI * 440 * i) / 44100) / 2)
  await writeSoundFile(path, { channels: [samples], sampleRate: 44100 })
  return path
}

for (const engine of ['embedded', 'scsynth', 'supernova']) {
  describe.runIf(engine === 'embedded' || installed(engine))(`a score on ${engine}`, () => {
    test('VOsc mixes consecutive buffers, which pass over a chosen number', async () => {
      const score = new Score()
      await score.allocBuffer(8, 1, { id: 1 })
      await score.bufferFrom([1], { id: 3000 })
      const [low, high] = await score.allocBuffers(2, 1024)
      low.sine1([1])
      high.sine1([0, 0, 1])
      score.synth(morph, { buf: low })
      const { channels } = await score.render({ engine, duration: 0.5 })
      for (const freq of [200, 600]) expect(amplitudeAt(channels[0], freq)).toBeCloseTo(0.5, 1)
      await expect(score.allocBuffers(3, 8, 1, { id: 0 })).rejects.toMatchObject({ code: 'id-in-use' })
    })

    test('mapped controls read their buses from the first sample', async () => {
      const score = new Score()
      const values = mappedValues(score)
      score.at(64 / 48000 + 1e-6, () => score.synth(follower, values, { addAction: 'tail' }))
      const { channels } = await score.render({ engine, duration: 0.01 })
      expect(channels.map((channel) => [channel[63], channel[64]])).toEqual([0.125, 0.25, 0.5, 0.75].map((x) => [0, x]))
    })
  })

  describe.runIf(canBoot(engine))(`a live ${engine}`, () => {
    const live = liveServer({ engine, maxLogins: 3, numBuffers: 10 })
    const reads = (bus, value) => vi.waitFor(async () => expect(await bus.get()).toBeCloseTo(value, 4), patiently)

    test('buffers stay consecutive round a gap, and so do those of a score', async () => {
      const { server } = live
      const [gap, kept] = await server.allocBuffers(2, 8)
      await gap.free()
      const [out, played] = [server.controlBus(), server.controlBus()]
      const tables = await flatTables(server)
      const synth = server.synth(halfway, { buf: tables[0], out })
      await reads(out, 0.4)
      const score = new Score()
      score.synth(halfway, { buf: (await flatTables(score))[0], out: played.id })
      const playback = await score.playOn(server)
      await reads(played, 0.4)
      await playback.stop()
      synth.free()
      await Promise.all([kept, ...tables].map((buffer) => buffer.free()))
    })

    test('a client has all its buffers, and can choose a free number', async () => {
      const { server } = live
      await vi.waitUntil(() => server.usage.buffers === 0, patiently)
      const chosen = await server.bufferFrom([1, 2], { id: 9 })
      expect(chosen.id).toBe(9)
      await expect(server.allocBuffer(8, 1, { id: 9 })).rejects.toThrow('in use')
      await expect(server.allocBuffer(8, 1, { id: 10 })).rejects.toThrow('outside 0 to 9')
      await expect(server.allocBuffers(9, 0)).rejects.toThrow('frames')
      const rest = await server.allocBuffers(9, 8)
      await expect(server.allocBuffer(8)).rejects.toMatchObject({ code: 'too-many-buffers' })
      await Promise.all([chosen, ...rest].map((buffer) => buffer.free()))
    })

    test('setn and getn take several ranges, and a bad one sets none', async () => {
      const buffer = await live.server.allocBuffer(8)
      buffer.setn([0, [1, 2]], [5, new Float32Array([3, 4])])
      expect(() => buffer.setn([0, [7]], [7, [7, 7]])).toThrow('holds 8 samples')
      expect((await buffer.getn([0, 3], [5, -1])).map((run) => [...run])).toEqual([
        [1, 2, 0],
        [3, 4, 0],
      ])
      await buffer.free()
    })

    test('mapped controls read their buses in the first block, also in a score that is played', async () => {
      const { server } = live
      const [out, played] = [server.controlBus(), server.controlBus()]
      server.synth(firstBlock, { ...mappedValues(server), out }, { addAction: 'tail' })
      await reads(out, 1.625)
      server.freeAll()
      const score = new Score()
      score.synth(firstBlock, { ...mappedValues(score), out: played.id }, { addAction: 'tail' })
      const playback = await score.playOn(server)
      await reads(played, 1.625)
      await playback.stop()
    })

    if (engine !== 'embedded')
      test('each client plays its own def of a name', async () => {
        const writer = (value) => synthDef('same', { out: 0 }, ({ out }) => Out.kr(out, DC.kr(value)))
        const [mine, theirs] = [writer(1), writer(2)]
        await live.server.load(mine)
        await using other = await Server.connect({ port: live.server.port, maxLogins: 3 })
        await other.load(theirs)
        for (const [server, def, value] of [
          [live.server, mine, 1],
          [other, theirs, 2],
        ]) {
          const out = server.controlBus()
          server.synth(def, { out })
          await reads(out, value)
        }
        expect(JSON.stringify(await other.tree()).match(/"same"/g)).toHaveLength(2)
      })

    if (engine !== 'embedded')
      test('a def that a client has played can be started by its name, and replaced by a raw command', async () => {
        const writer = (value, options) =>
          synthDef('named', { out: 0, value }, (controls) => Out.kr(controls.out, controls.value), options)
        await using other = await Server.connect({ port: live.server.port, maxLogins: 3, transport: 'udp' })
        other.synth(writer(1, { variants: { high: { value: 2 } } }), { out: other.controlBus() })
        await other.sync()
        const starts = (server, name, value) => {
          const out = server.controlBus()
          server.send('/s_new', name, -1, 0, 0, 'out', out.id)
          return reads(out, value)
        }
        await starts(live.server, 'named', 1)
        await starts(other, 'named', 1)
        // supernova knows no variants.
        if (engine === 'scsynth') await starts(other, 'named.high', 2)
        other.send('/d_recv', writer(3).toBytes())
        await other.sync()
        await starts(other, 'named', 3)
      })

    if (engine === 'supernova')
      test('a client that joins after another has left gets ids of its own', async () => {
        const join = () => Server.connect({ port: live.server.port, maxLogins: 3 })
        const first = await join()
        await using second = await join()
        await first.quit()
        await using third = await join()
        expect([second.clientId, third.clientId]).toEqual([2, 1])
        await expect(join()).rejects.toMatchObject({ code: 'too-many-clients' })
      })

    if (engine === 'supernova')
      test('a file that is read into a buffer of another rate is warned of', async () => {
        const heard = heardWarnings()
        const buffer = await live.server.allocBuffer(100)
        await buffer.read(await toneFile('live.wav', 100))
        expect([buffer.sampleRate, heard.map(({ code }) => code)]).toEqual([48000, ['kept-sample-rate']])
        expect((await buffer.get(25))[0]).toBeCloseTo(0.5, 3)
        const cued = await live.server.cueBuffer(await toneFile('cued.wav', 44100))
        const out = live.server.controlBus()
        live.server.synth(synthDef('scale', () => Out.kr(out, BufRateScale.kr(cued))))
        await reads(out, 44100 / 48000)
      })
  })
}

test.runIf(installed('supernova'))('supernova streams a file at its own rate, and warns where it cannot', async () => {
  const stream = synthDef('stream', { buf: 0 }, ({ buf }) => Out.ar(0, VDiskIn.ar(1, buf, BufRateScale.kr(buf))))
  heardWarnings()
  const score = new Score()
  score.synth(stream, { buf: await score.cueBuffer(await toneFile('long.wav', 44100)) })
  await score.cueBuffer(await toneFile('short.wav', 100))
  const { channels, warnings } = await score.render({ engine: 'supernova', duration: 0.3 })
  expect(pitch(during(channels[0], 0.05, 0.3))).toBeCloseTo(440, 0)
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('short.wav is at 44100 Hz')])
})

test.runIf(installed('supernova'))('a render on supernova reads a file of another rate, with a warning', async () => {
  heardWarnings()
  const score = new Score()
  const buffer = await score.allocBuffer(9600)
  await buffer.read(await toneFile('read.wav', 9600))
  buffer.play()
  const { levels, warnings } = await score.render({ engine: 'supernova', duration: 0.1 })
  expect(levels.peak).toBeCloseTo(0.5, 2)
  expect(warnings.map(({ code }) => code)).toEqual(['kept-sample-rate'])
})

test('a score reads several ranges, and refuses a bus of another width', async () => {
  const score = new Score()
  const buffer = await score.bufferFrom([1, 2, 3, 4])
  expect((await buffer.getn([0, 1], [2, 2])).map((run) => [...run])).toEqual([[1], [3, 4]])
  expect(() => score.synth(follower, { two: score.controlBus(3).asMap() })).toThrow(
    'bus of 2 channels, but got one of 3',
  )
})
