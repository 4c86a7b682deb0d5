import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Controller } from 'typecollider/controllers'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { message, movesOf, open } from './osc-support.ts'

const dir = scratchDir()
const fixture = (name) => join(import.meta.dirname, 'fixtures', name)
const virtual = { virtual: true }
const paths = (elements) => elements.map(({ path }) => path)
const strip = (n) => ({
  range: [0, 127],
  elements: { fader: { address: `/f/${n}`, type: 'slider' }, mute: { address: `/m/${n}`, type: 'button' } },
})

test('elements are found by name, path, wildcard, type and label', async () => {
  const { desk } = await open({ strips: [strip(0), strip(1)], main: { address: '/main', label: 'Master' } })
  expect(desk.element('strips/1/fader')).toMatchObject({ name: 'fader', range: [0, 127], direction: 'in' })
  expect(desk.element('main').range).toEqual([0, 1])
  expect(paths(desk.elements('strips/1'))).toEqual(['strips/1/fader', 'strips/1/mute'])
  for (const which of ['strips/*/mute', '**/mu*', { type: 'button' }, { name: 'mute', path: 'strips' }])
    expect(paths(desk.elements(which))).toEqual(['strips/0/mute', 'strips/1/mute'])
  expect(paths(desk.elements({ label: 'Master' }))).toEqual(['main'])
  expect(desk.elements({ direction: 'out' })).toEqual([])
  expect(() => desk.elements({ direction: 'input' })).toThrow(/direction must be one of/)
  expect(() => desk.element('fader')).toThrow('strips/0/fader, strips/1/fader')
  expect(() => desk.element('mian')).toThrow(/no element "mian".*main/)
})

test.each([
  [{ type: 'button' }, [1, 1, 0, 0, 0.5], [1, 0, 1]],
  [{ buttonMode: 'toggle' }, [1, 1, 0, 1, 0, 1], [1, 0, 1]],
  [{ buttonMode: 'trigger' }, [1, 1, 0, 1], [1, 1, 1]],
  [{ relative: true, range: [0, 8] }, [2, 2, -1, 100, -2], [0.25, 0.5, 0.375, 1, 0.75]],
  [{ range: [8, 0] }, [8, 2], [0, 0.75]],
])('%j makes values of %j', async (element, sent, values) => {
  const { desk } = await open({ a: { address: '/a', ...element } }, {}, virtual)
  const moves = movesOf(desk)
  for (const value of sent) desk.receive(message('/a', 'f', value))
  expect(moves.map(([, value]) => value)).toEqual(values)
})

test('code drives a virtual controller, which can be traced, disabled and closed', async () => {
  const { desk } = await open({ bend: { address: '/b', range: [-2, 2], snapBack: 0.5 } }, {}, virtual)
  const [bend, lines] = [desk.element('bend'), []]
  expect([desk.virtual, desk.port, bend.value, bend.deviceValue]).toEqual([true, undefined, 0.5, 0])
  desk.trace((line) => lines.push(line))
  bend.drive(1)
  bend.release()
  desk.receive(message('/other', 'is', 1, 'x'))
  bend.drive(0)
  desk.enabled = false
  bend.drive(1)
  desk.receive(message('/b', 'f', 1))
  expect(lines.map((line) => line.replace('desk: ', ''))).toEqual([
    'bend = 1 (2)',
    'bend = 0.5 (0)',
    '/other 1 "x"',
    'bend = 0 (-2)',
    'bend = 0.5 (0)',
  ])
  expect(() => bend.drive(2)).toThrow('desk/bend: drive takes a number from 0 to 1')
  await desk.close()
  expect(() => bend.drive(1)).toThrow(/closed/)
})

test('combined controllers are found, saved and closed as one', async () => {
  const [{ desk: left }, { desk: right }] = [
    await open({ s: strip(0) }),
    await open({ s: strip(1), x: { address: '/x' } }),
  ]
  const both = Controller.combine({ left, right })
  expect(both.element('left/s/fader')).toBe(left.element('fader'))
  expect(both.element('left/fader')).toBe(left.element('fader'))
  expect(both.elements({ type: 'slider' })).toHaveLength(2)
  both.element('x').drive(0.5)
  expect(both.snapshot().values).toEqual({ 'right/x': 0.5 })
  both.enabled = false
  expect([left.enabled, right.enabled]).toEqual([false, false])
  await both.close()
  expect(() => right.element('x').drive(0)).toThrow(/closed/)
})

test('a description and a snapshot of version 1 open', async () => {
  await using desk = await Controller.open(fixture('desk-v1.json'), virtual)
  const saved = readFileSync(fixture('snapshot-v1.json'), 'utf8')
  const moves = movesOf(desk)
  expect(desk.snapshot().values).toEqual({ mute: 0 })
  desk.restore(saved)
  expect(Object.fromEntries(moves)).toEqual(JSON.parse(saved).values)
  desk.element('bend').drive(1)
  expect(desk.snapshot()).toEqual(JSON.parse(saved))
  expect(paths(desk.elements({ label: 'Höhe' }))).toEqual(['faders/0'])
  for (const bad of [{ wheel: 2 }, { weel: 0 }])
    expect(() => desk.restore({ ...JSON.parse(saved), values: { mute: 0, ...bad } })).toThrow(/values.*wheel/)
  expect(desk.element('mute').value).toBe(1)
})

test('files open as Windows saves them, and a bad one is named', async () => {
  const [path, text] = [join(dir, 'desk.json'), readFileSync(fixture('desk-v1.json'), 'utf8')]
  const openAs = (content, encoding = 'utf8') => {
    writeFileSync(path, content, encoding)
    return Controller.open(path, virtual)
  }
  await expect(Controller.open(path)).rejects.toMatchObject({ code: 'cannot-read' })
  for (const encoding of ['utf8', 'utf16le'])
    expect((await openAs(`\uFEFF${text}`, encoding)).element('faders/0').label).toBe('Höhe')
  await expect(openAs(text.slice(0, -9))).rejects.toThrow(/desk\.json: .*not JSON/)
  await expect(openAs(text.replace('"version": 1', '"version": 3'))).rejects.toThrow(/desk\.json: version is 3/)
})

const cycle = { elements: {} }
cycle.elements.again = cycle
const a = (more) => ({ elements: { a: { address: '/a', ...more } } })

test.each([
  [{ name: '' }, 'name must be text'],
  [{ protocol: 'ocs' }, 'protocol must be one of'],
  [{ port: undefined }, 'needs "port", the UDP port to listen on. If it only sends, give it 0'],
  [{ port: '9000' }, 'port must be a whole number'],
  [{ elemnts: {} }, 'has no entry "elemnts"'],
  [{ sendTo: { host: 'localhost' } }, 'sendTo.port must be'],
  [{ port: 9000, sendTo: { port: 9000 } }, 'sendTo is the controller'],
  [{ startUp: [['/a']] }, 'startUp[0] is sent to the device'],
  [{ sendTo: { port: 1 }, messages: { m: [['/a', null]] } }, 'messages.m[0][1] must be'],
  [{ elements: { g: [[{}]] } }, 'elements.g[0][0] needs "address"'],
  [{ elements: { g: { range: [1, 1], elements: [{ address: '/a' }] } } }, 'elements.g.range must be'],
  [{ elements: { 'a/b': {} } }, 'elements.a/b needs a name'],
  [{ elements: { cycle } }, 'groups deep'],
  [a({ address: 'a' }), 'elements.a.address must begin'],
  [a({ rnage: [0, 1] }), 'elements.a has no entry "rnage"'],
  [a({ range: ['0', '1'] }), 'elements.a.range must be'],
  [a({ direction: 'out' }), 'elements.a is sent to the device'],
  [a({ buttonMode: 'latch' }), 'elements.a.buttonMode must be'],
  [a({ snapBack: 64 }), 'elements.a.snapBack must be'],
  [a({ relative: true, snapBack: 0 }), 'elements.a is relative'],
  [a({ match: [{}] }), 'elements.a.match[0] must be'],
  [a({ plays: 200 }), 'elements.a.plays must be'],
])('a faulty description is refused by path (%#)', async (more, problem) => {
  await expect(open({}, more, virtual)).rejects.toThrow(problem)
})
