import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { DelayN, Line, Mix, Out, SinOsc, SynthDef, synthDef } from 'typecollider'
import { encode } from 'typecollider/scsyndef'
import { Server } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { runSclang } from '../../../scripts/run-sclang.ts'
import { recordOf } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { pad } from './pad.ts'

const brief = synthDef('brief', () => Line.kr(0, 1, 0.05, 2))
const idle = synthDef('idle', { x: 0 }, ({ x }) => Out.kr(0, x))

function withMissingUGen() {
  const record = recordOf(synthDef('odd', () => Out.ar(0, SinOsc.ar())))
  record.ugens[0].name = 'NoSuchUGen'
  return SynthDef.fromBytes(encode([record]))[0]
}

/** Forwards TCP connections to a server, and can cut them. */
async function proxyTo(port) {
  const sockets = []
  const proxy = createServer((near) => {
    const far = connect(port, '127.0.0.1')
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}))
    near.pipe(far).pipe(near)
  }).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  const cut = () => sockets.splice(0).map((socket) => socket.destroy())
  return { port: proxy.address().port, cut, [Symbol.dispose]: () => [cut(), proxy.close()] }
}

for (const engine of ['scsynth', 'supernova']) {
  describe.runIf(canBoot(engine))(`joining ${engine}`, () => {
    const live = liveServer({ engine })
    const join = (transport, options) =>
      Server.connect({ port: live.server.port, transport, onError: (error) => live.errors.push(error), ...options })

    describe.each(['udp', 'tcp'])('over %s', (transport) => {
      test('two clients share no id, both hear of their nodes, and one leaves alone', async () => {
        const other = await join(transport)
        const both = [live.server, other]
        const ids = await Promise.all(
          both.map(async (each) => [
            (await each.allocBuffer(8)).id,
            each.audioBus().id,
            each.controlBus().id,
            each.synth(idle).id,
          ]),
        )
        for (const [i, id] of ids[0].entries()) expect(ids[1][i]).not.toBe(id)
        expect(other.engine).toBe(engine)
        await Promise.all(both.map((each) => each.synth(brief).ended))
        await other.quit()
        expect((await live.server.status()).numSynths).toBe(1)
        live.server.freeAll()
      })

      test('a def with a missing plugin is refused by name', async () => {
        await using other = await join(transport)
        await expect(other.load(withMissingUGen())).rejects.toThrow(/odd: .*NoSuchUGen/)
        // The client that booted the server reads its output.
        expect(live.errors.splice(0)[0].code).toBe('ugen-not-installed')
      })

      test('a def larger than a packet, 200,000 samples and 3,000 synths all arrive', async () => {
        await using other = await join(transport)
        const wide = synthDef('wide', () =>
          Out.ar(0, Mix.fill(1500, (i) => SinOsc.ar(i + 1)).mul(Line.kr(0, 1, 0.01, 2))),
        )
        expect(wide.toBytes().length).toBeGreaterThan(66_000)
        await other.synth(wide).ended
        const samples = Float32Array.from({ length: 200_000 }, (_, i) => i)
        const back = await (await other.bufferFrom(samples)).getData()
        expect(back.findIndex((x, i) => x !== i)).toBe(-1)
        const group = other.group()
        const synths = Array.from({ length: 3000 }, () => other.synth(idle, {}, { target: group }))
        expect((await other.status()).numSynths).toBe(3000)
        group.free()
        await Promise.all(synths.map(({ ended }) => ended))
      })
    })

    test('a TCP connection that drops and returns goes on', async () => {
      using proxy = await proxyTo(live.server.port)
      await using other = await join('tcp', { port: proxy.port })
      const synth = other.synth(pad)
      await other.sync()
      const pending = other.status()
      proxy.cut()
      await expect(pending).rejects.toMatchObject({ code: 'connection-dropped' })
      synth.set({ freq: 500 })
      expect(await synth.get('freq')).toBe(500)
      synth.release(0.01)
      await synth.ended
      expect(live.errors.splice(0).map(({ code }) => code)).toEqual(['connection-dropped'])
    })

    test('notifications for a client that vanished are no error, and hide none', async () => {
      using proxy = await proxyTo(live.server.port)
      await using other = await join('tcp', { port: proxy.port, onError: () => {} })
      proxy[Symbol.dispose]()
      for (let i = 0; i < 3; i++) await live.server.synth(brief).ended
      // The server prints a line about each of these, and only the second is a fault.
      live.server.send('/n_set', 999_999, 'x', 1)
      live.server.send('/s_new', 'noSuchDef', -1, 0, 0)
      await vi.waitUntil(() => live.errors.length > 0, patiently)
      expect(live.errors.splice(0).map(({ code }) => code)).toEqual(['def-not-found'])
      await other.quit()
    })
  })
}

describe.runIf(canBoot())('faults', () => {
  test.each(['udp', 'tcp'])(
    'when a server that was joined over %s is killed, all that is pending rejects',
    async (transport) => {
      await using doomed = await Server.boot({ device: 'none', onError: () => {} })
      await using other = await Server.connect({ port: doomed.port, transport, onError: () => {} })
      const buffer = await other.allocBuffer(8)
      const waiting = [other.synth(pad).ended, other.at(other.now + 60, () => buffer.zero())]
      await other.sync()
      process.kill(doomed.pid, 'SIGKILL')
      const results = await Promise.allSettled([...waiting, buffer.getData(), other.sync()])
      for (const { reason } of results) expect(reason.code).toBeOneOf(['server-lost', 'connection-dropped'])
      await expect(Server.connect({ port: doomed.port })).rejects.toMatchObject({ code: 'connect-failed' })
    },
  )

  test('buffers, buses and real-time memory run out with a message', async () => {
    const errors = []
    await using server = await Server.boot({
      device: 'none',
      memorySize: 1024,
      numAudioBuses: 8,
      onError: (error) => errors.push(error),
    })
    await Promise.all(Array.from({ length: 1024 }, () => server.allocBuffer(1)))
    await expect(server.allocBuffer(1)).rejects.toThrow(/among the 1024.*numBuffers/)
    server.audioBus(4)
    expect(() => server.audioBus()).toThrow(/numAudioBuses/)
    server.play(() => DelayN.ar(SinOsc.ar(), 60))
    await vi.waitUntil(() => errors.length > 0, patiently)
    expect(errors[0].message).toMatch(/memorySize/)
  })

  test.runIf(installed('sclang'))("a client's ranges are the ones that sclang takes for its id", async () => {
    await using server = await Server.boot({ device: 'none' })
    await using other = await Server.connect({ port: server.port })
    const posted =
      runSclang(`var o = ServerOptions().maxLogins_(8).numBuffers_(8192).numAudioBusChannels_(8164).numControlBusChannels_(131072);
      var t = Server(\\t, NetAddr("127.0.0.1", ${server.port}), o, ${other.clientId});
      "IDS %".format([Buffer(t).bufnum, Bus.audio(t).index, Bus.control(t).index, t.nextNodeID]).postln`)
    const ids = [(await other.allocBuffer(1)).id, other.audioBus().id, other.controlBus().id, other.group().id]
    expect(JSON.parse(/IDS (.*)/.exec(posted)[1])).toEqual(ids)
  })
})
