import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import OSC from 'osc-js'
import { A2K, In, Out, SinOsc, synthDef, ZeroCrossing } from 'typecollider'
import { Score, Server } from 'typecollider/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { startDummyJack } from '../src/node/native/dummy-jack.ts'
import { findProgram } from '../src/node/native/find.ts'

const dir = scratchDir()
const tone = synthDef('tone', { freq: 440 }, ({ freq }) => {
  Out.ar(0, SinOsc.ar([freq, freq]).mul(0.1))
})

/** TCP streams and score files both put its length before each packet. */
function* packetsOf(bytes) {
  for (let at = 0; at < bytes.length; at += 4 + bytes.readInt32BE(at)) {
    yield bytes.subarray(at + 4, at + 4 + bytes.readInt32BE(at))
  }
}

/** The messages as osc-js reads them, each with the tag of its bundle. */
function decodeAll(bytes) {
  const flatten = (item, tag) =>
    item.bundleElements
      ? item.bundleElements.flatMap((each) => flatten(each, item.timetag.value))
      : [{ address: item.address, types: item.types.slice(1), args: item.args, tag }]
  return [...packetsOf(bytes)].flatMap((bytes) => {
    const packet = new OSC.Packet()
    expect(packet.unpack(new DataView(Uint8Array.from(bytes).buffer))).toBe(bytes.length)
    return flatten(packet.value, undefined)
  })
}

test('osc-js reads a saved score, whose tags are exact to well under a sample', async () => {
  const score = new Score()
  const times = [1 / 48000, 1.23456789, 3599.999999]
  for (const time of times) score.at(time, () => score.synth(tone, { freq: 330 }))
  await score.save(join(dir, 'a.osc'), { duration: 3600 })
  const messages = decodeAll(readFileSync(join(dir, 'a.osc')))
  expect(messages.find(({ address }) => address === '/d_recv').args[0]).toEqual(Uint8Array.from(tone.toBytes()))
  const notes = messages.filter(({ address }) => address === '/s_new')
  expect(notes.map(({ types, args }) => [types, args[0], args[5]])).toEqual(times.map(() => ['siiiif', 'tone', 330]))
  for (const [i, { tag }] of notes.entries()) {
    expect(Math.abs(tag.seconds + (tag.fractions >>> 0) / 2 ** 32 - times[i]) * 48000).toBeLessThan(0.01)
  }
})

describe.runIf(canBoot())('a TCP stream', () => {
  const live = liveServer()

  test('osc-js reads each kind of command, with the types of its signature', async () => {
    const chunks = []
    const tap = createServer((client) => {
      const upstream = connect(live.server.port, '127.0.0.1')
      client.on('data', (chunk) => chunks.push(chunk)).on('error', () => upstream.destroy())
      client
        .pipe(upstream)
        .on('error', () => client.destroy())
        .pipe(client)
    })
    await once(tap.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void tap.close())
    const onError = (error) => live.errors.push(error)
    const server = await Server.connect({ port: tap.address().port, transport: 'tcp', onError })
    onTestFinished(() => server.quit())

    await server.load(tone)
    const [group, parallel] = [server.group(), server.parallelGroup()]
    const synth = server.synth(tone, { freq: 330 }, { target: group })
    synth.set({ freq: 550 })
    await synth.get('freq')
    const [control, audio] = [server.controlBus(), server.audioBus()]
    control.set(3)
    await control.get()
    synth.map({ freq: control })
    synth.map({ freq: audio })
    synth.pause()
    for (const addAction of ['head', 'tail', 'before', 'after']) synth.move({ addAction, target: parallel })
    await server.tree()
    synth.free()
    group.freeAll()
    server.send('/c_set', control.id, 2)

    const path = join(dir, 'größe.wav')
    const buffer = await server.allocBuffer(64)
    await buffer.sine1([1, 0.5])
    buffer.fill(1, 2, 3)
    await buffer.setData([1, 0.25], 4)
    await buffer.getData(4, 2)
    await buffer.write(path)
    await buffer.zero()
    for (const options of [{}, { channels: [0] }]) {
      await buffer.read(path, options)
      await server.readBuffer(path, options)
    }
    await (await server.cueBuffer(path)).close()
    const { id } = buffer
    await buffer.free()

    const due = Date.now() / 1000 + 0.2
    const timed = server.at(server.now + 0.2, () => server.synth(tone))
    await vi.waitUntil(async () => (await server.status()).numSynths === 1, patiently)
    await server.quit()

    const messages = decodeAll(Buffer.concat(chunks))
    const [text, whole] = [expect.any(String), expect.any(Number)]
    const expected = [
      ['/version', ''],
      ['/status', ''],
      ['/notify', 'i', 1],
      ['/sync', 'i', whole],
      ['/d_recv', 'b', Uint8Array.from(tone.toBytes())],
      ['/d_free', 's', text],
      ['/g_new', 'iii', group.id, 0, whole],
      ['/p_new', 'iii', parallel.id, 0, whole],
      ['/s_new', 'siiiif', `tone~c${server.clientId}`, synth.id, 0, group.id, 0, 330],
      ['/n_set', 'iif', synth.id, 0, 550],
      ['/s_getn', 'iii', synth.id, 0, 1],
      ['/c_fill', 'iif', control.id, 1, 0],
      ['/c_setn', 'iif', control.id, 1, 3],
      ['/c_getn', 'ii', control.id, 1],
      ['/c_set', 'if', control.id, 2],
      ['/n_mapn', 'iiii', synth.id, 0, control.id, 1],
      ['/n_mapan', 'iiii', synth.id, 0, audio.id, 1],
      ['/n_run', 'ii', synth.id, 0],
      ['/g_head', 'ii', parallel.id, synth.id],
      ['/g_tail', 'ii', parallel.id, synth.id],
      ['/n_before', 'ii', synth.id, parallel.id],
      ['/n_after', 'ii', synth.id, parallel.id],
      ['/g_queryTree', 'ii', 0, 0],
      ['/n_free', 'i', synth.id],
      ['/g_freeAll', 'i', group.id],
      ['/b_alloc', 'iii', id, 64, 1],
      ['/b_gen', 'isiff', id, 'sine1', 7, 1, 0.5],
      ['/b_fill', 'iiif', id, 2, 3, 1],
      ['/b_setn', 'iiiff', id, 4, 2, 1, 0.25],
      ['/b_getn', 'iii', id, 4, 2],
      ['/b_write', 'isssiii', id, text, 'wav', 'float', whole, 0, 0],
      ['/b_zero', 'i', id],
      ['/b_read', 'isiiii', id, path, 0, whole, 0, 0],
      ['/b_readChannel', 'isiiiii', id, path, 0, whole, 0, 0, 0],
      ['/b_allocRead', 'isii', whole, path, 0, whole],
      ['/b_allocReadChannel', 'isiii', whole, path, 0, whole, 0],
      ['/b_close', 'i', whole],
      ['/b_free', 'i', id],
    ]
    for (const row of expected) {
      const seen = messages.filter(({ address }) => address === row[0])
      expect
        .soft(
          seen.map(({ address, types, args }) => [address, types, ...args]),
          row[0],
        )
        .toContainEqual(row)
    }
    const { tag } = messages.find(({ address, args }) => address === '/s_new' && args[1] === timed.id)
    expect(tag.seconds - 2208988800 + (tag.fractions >>> 0) / 2 ** 32).toBeCloseTo(due, 0)
  })
})

test.runIf(canBoot())('supercolliderjs plays our defs on its own server, without sclang', async () => {
  const sc = createRequire(import.meta.url)('supercolliderjs')
  const { msg } = sc.server
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const serverPort = String(probe.address().port)
  probe.close()
  const jack = await startDummyJack({})
  const server = new sc.server.server({
    scsynth: findProgram('scsynth'),
    serverPort,
    commandLineOptions: ['-B', '127.0.0.1', '-R', '0', '-D', '0'],
    env: { HOME: dir, JACK_DEFAULT_SERVER: jack.name, JACK_NO_START_SERVER: '1' },
    log: { log() {}, error() {}, info() {} },
  })
  // It reports each exit and each line on stderr as an error.
  server.on('exit', () => {})
  onTestFinished(async () => {
    server.quit()
    await jack.stop()
  })
  await server.boot()
  await server.connect()
  async function send(def) {
    await server.callAndResponse(msg.defRecv(Buffer.from(def.toBytes())))
    return { name: def.name, synthDefResult: { name: def.name } }
  }
  const synth = await server.synth(send(tone), { freq: 330 })
  await server.synth(send(synthDef('meter', () => Out.kr(7, A2K.kr(ZeroCrossing.ar(In.ar(0, 1)))))))
  const hears = (freq) =>
    vi.waitFor(async () => {
      const reply = await server.callAndResponse({ call: ['/c_get', 7], response: ['/c_set', 7] })
      expect(reply[0]).toBeCloseTo(freq, -1)
    }, patiently)
  await hears(330)
  synth.set({ freq: 550 })
  await hears(550)
  expect(server._synthDefCompiler).toBeUndefined()
})
