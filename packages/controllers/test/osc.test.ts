import { execFile } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { join } from 'node:path'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { Controller, explore } from 'typecollider/controllers'
import { expect, test, vi } from 'vitest'
import { patiently } from '../../../test/support/live.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { bundle, device, message, movesOf, open } from './osc-support.ts'

const dir = scratchDir()
const until = (list, length) => vi.waitUntil(() => list.length >= length, patiently)

test('packets move elements', async () => {
  const { desk, errors } = await open({
    a: { address: '/a', range: [0, 100] },
    b: { address: '/höhe/音' },
    xy: { address: '/xy', elements: { x: {}, y: { arg: 1 } } },
    cell: { address: '/grid', match: ['süd', 2, 0.1] },
    go: { address: '/go', buttonMode: 'trigger', range: [1, 0] },
  })
  const [moves, { send }] = [movesOf(desk), await device()]
  const a = (value) => message('/a', 'i', value)
  const cases = [
    [a(50), ['a', 0.5]],
    [a(900), ['a', 1]],
    [message('/a', 'd', 25), ['a', 0.25]],
    [message('/a', 'h', 75n), ['a', 0.75]],
    [message('/höhe/音', 'f', 0.25), ['b', 0.25]],
    [message('/höhe/音', 'T'), ['b', 1]],
    [message('/höhe/音', 'F'), ['b', 0]],
    [message('/xy', 'ff', 0.25, 0.75), ['xy/x', 0.25], ['xy/y', 0.75]],
    [message('/grid', 'siff', 'süd', 3, 0.1, 1)],
    [message('/grid', 'siff', 'süd', 2, 0.1, 0.5), ['cell', 0.5]],
    [message('/unknown', 'f', 1)],
    [bundle()],
    [bundle(message('/go'), message('/go')), ['go', 1], ['go', 1]],
    [bundle(a(1), bundle(a(2), bundle(a(3))), a(4)), ['a', 0.01], ['a', 0.02], ['a', 0.03], ['a', 0.04]],
  ]
  for (const [packet] of cases) await send(desk.port, packet)
  const expected = cases.flatMap(([, ...each]) => each)
  await until(moves, expected.length)
  expect(moves).toEqual(expected)
  expect(errors).toEqual([])
})

test('a trigger without a value is a press, and arguments of any standard type cost no message', async () => {
  const { desk, errors } = await open({
    go: { address: '/go', buttonMode: 'trigger' },
    last: { address: '/last', arg: 1 },
    named: { address: '/named', match: ['x'] },
  })
  const moves = movesOf(desk)
  for (const packet of [message('/go', 'I'), message('/go', 'N'), Buffer.from('/go\0')]) desk.receive(packet)
  for (const tag of 'rmc') desk.receive(message('/last', `${tag}f`, 65, 0.5))
  desk.receive(message('/last', '[ff]', 0, 0.25))
  desk.receive(message('/named', 'Sf', 'x', 0.75))
  expect(errors).toEqual([])
  expect(moves).toEqual([...Array(3).fill(['go', 1]), ...Array(3).fill(['last', 0.5]), ['last', 0.25], ['named', 0.75]])
  desk.receive(message('go'))
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('does not begin with "/"')])
})

test('start-up messages, outputs, sync and special messages reach the device', async () => {
  const { port, packets } = await device()
  const { desk } = await open(
    {
      led: { address: '/led/', direction: 'out', match: ['grün'], range: [0, 15], whole: true },
      xy: { address: '/xy', direction: 'inout', elements: [{}, { arg: 1 }] },
      fader: { address: '/in' },
    },
    { sendTo: { port }, startUp: [['/héllo', 1, 0.5, '音', true]], messages: { clear: [['/a'], ['/b', false]] } },
  )
  desk.element('led').value = 0.5
  desk.element('xy/1').deviceValue = 1
  desk.element('fader').value = 1
  desk.sync()
  desk.enabled = false
  desk.send('clear')
  desk.enabled = true
  desk.send('clear')
  expect(() => desk.send('claer')).toThrow(/clear/)
  await desk.close()
  const [led, xy] = [message('/led/', 'si', 'grün', 8), message('/xy', 'ff', 0, 1)]
  await until(packets, 8)
  const hello = message('/héllo', 'ifsT', 1, 0.5, '音')
  expect(packets).toEqual([hello, led, xy, led, xy, xy, message('/a'), message('/b', 'F')])
})

test('it listens on loopback only', async () => {
  const bind = vi.spyOn(Object.getPrototypeOf(createSocket('udp4').close()), 'bind')
  await open({})
  expect(bind.mock.contexts.map((socket) => socket.address().address)).toEqual(['127.0.0.1'])
  bind.mockRestore()
})

test('a port in use is refused, and close frees its own', async () => {
  const { desk } = await open({})
  const { port } = desk
  await expect(open({}, { port })).rejects.toThrow(`port ${port}. Another program has that port`)
  await desk.close()
  expect((await open({}, { port })).desk.port).toBe(port)
})

test('a bad message is reported, and costs no other', async () => {
  const { desk, errors } = await open({ a: { address: '/a' } })
  const moves = movesOf(desk)
  const good = message('/a', 'f', 0.5)
  for (const bad of [message('/a', 'Z'), message('/a', 's', 'x'), message('/a'), message('/a', 'f', Number.NaN)])
    desk.receive(bundle(bad, good))
  desk.receive(bundle(good, good).subarray(0, -4))
  desk.receive(Array.from({ length: 3000 }).reduce((inner) => bundle(inner), good))
  expect(moves).toHaveLength(5)
  expect(errors.map(({ code }) => code)).toEqual(Array(6).fill('malformed-message'))
})

test('damaged packets and throwing listeners do not stop it', async () => {
  const { desk, errors } = await open({ a: { address: '/a' }, end: { address: '/end' } })
  const [moves, { send }] = [movesOf(desk), await device()]
  desk.trace(() => {})
  const whole = [bundle(message('/a', 'fsd', 1, 'x', 2), bundle(message('/a', 'ib', 1))), message('/a', 'bi', -8)]
  const damaged = fc
    .tuple(fc.constantFrom(...whole), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }), fc.nat(8))
    .map(([packet, changes, cut]) => {
      const bytes = Buffer.from(packet)
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte
      return bytes.subarray(0, bytes.length - cut)
    })
  const packets = fc.sample(fc.oneof(damaged, fc.uint8Array()), { seed: 8, numRuns: 5000 })
  for (const packet of packets) desk.receive(packet)
  expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['malformed-message']))
  expect(moves.filter(([, value]) => !(value >= 0 && value <= 1))).toEqual([])
  for (const packet of packets.slice(0, 100)) await send(desk.port, packet)
  const end = desk.element('end')
  end.on(() => JSON.parse('{'))
  end.on(() => Promise.reject(new Error('later')))
  const after = []
  end.on((value) => after.push(value))
  await send(desk.port, message('/end', 'f', 1))
  await until(after, 1)
  expect(errors.slice(-2)).toMatchObject([{ name: 'SyntaxError' }, { message: 'later' }])
})

test('explore writes a description that opens and works', async () => {
  const { desk: free } = await open({})
  const { port } = free
  await free.close()
  const [path, stop, lines, { send }] = [join(dir, 'found.json'), new AbortController(), [], await device()]
  const given = { name: 'phone', protocol: 'osc', port }
  const exploring = explore(given, { path, signal: stop.signal, trace: (line) => lines.push(line) })
  const packet = bundle(
    message('/fader/1', 'i', 90),
    message('/xy pad', 'ff', 0.25, -2),
    message('/go'),
    message('/set', 'sf', 'low', 0.5),
    message('/set', 'sf', 'high', 0.5),
    message('/odd', 'hs', 1n, 'x'),
  )
  await vi.waitUntil(() => send(port, packet).then(() => lines.length >= 6), patiently)
  stop.abort()
  await exploring
  await using desk = await Controller.open(path)
  const moves = movesOf(desk)
  await send(port, packet)
  await until(moves, 7)
  expect(Object.fromEntries(moves)).toEqual({
    'fader-1': 90 / 127,
    'xy pad-0': 0.25,
    'xy pad-1': 0,
    go: 1,
    'set-low': 0.5,
    'set-high': 0.5,
    'odd-0': 1,
  })
  await expect(explore(given, { path })).rejects.toMatchObject({ code: 'file-exists' })
  await expect(explore({ ...given, port: 0 }, { duration: 0 })).rejects.toMatchObject({ code: 'nothing-heard' })
  await expect(explore({ ...given, port: 0 }, { path: join(path, 'below.json') })).rejects.toThrow(/below\.json/)
})

test('after close the program ends by itself', async () => {
  const { port, packets } = await device()
  const program = join(import.meta.dirname, 'open-and-close.ts')
  await promisify(execFile)(process.execPath, ['--import', 'tsx', program, String(port)], { timeout: 50_000 })
  await until(packets, 1)
  expect(packets).toEqual([message('/led', 'f', 1)])
})
