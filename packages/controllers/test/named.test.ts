import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Controller, descriptionFolder, findDescription, listDescriptions } from 'typecollider/controllers'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { planOf } from '../src/description/read.ts'

const dir = scratchDir()
const fixture = (name) => join(import.meta.dirname, 'fixtures', name)
const open = (description, more = {}) => Controller.open(description, { virtual: true, ...more })
const paths = (elements) => elements.map(({ path }) => path)
const SHIPPED = ['general-midi-keyboard', 'korg-nanokontrol2', 'mackie-control', 'standard-gamepad']

beforeEach(() => void vi.stubEnv('TYPECOLLIDER_CONTROLLERS', join(dir, 'none')))
afterEach(() => void vi.unstubAllEnvs())

test('a description of version 2 opens', async () => {
  const pad = await open(fixture('pad-v2.json'))
  pad.receive([50, 51, 6])
  expect(pad.elements().map(({ value }) => value)).toEqual([0.25, 0.2, 1])
  expect(paths(pad.elements('hand'))).toEqual(['levers/1', 'west'])
})

test("a name is a file first, then one of the user's, then one of ours", async () => {
  expect(await listDescriptions()).toEqual(SHIPPED.map((name) => ({ name })))
  vi.stubEnv('TYPECOLLIDER_CONTROLLERS', join(dir, 'own'))
  mkdirSync(descriptionFolder())
  for (const name of ['Mackie-Control.json', 'stage.json', 'notes.txt'])
    copyFileSync(fixture('pad-v2.json'), join(descriptionFolder(), name))
  const listed = (await listDescriptions()).map(({ name }) => name)
  expect(listed).toEqual(['Mackie-Control', 'stage', SHIPPED[0], SHIPPED[1], SHIPPED[3]])
  expect([(await open('mackie-control')).name, (await open('stage')).name]).toEqual(['pad', 'pad'])
  writeFileSync(join(dir, 'stage'), '{"format":"typecollider-controller","version":1,"name":"here","protocol":"keys"}')
  const before = process.cwd()
  process.chdir(dir)
  try {
    expect((await open('stage')).name).toBe('here')
    for (const path of ['stage.json', './korg-nanokontrol2']) await expect(open(path)).rejects.toThrow(/ENOENT/)
  } finally {
    process.chdir(before)
  }
  await expect(open('korg-nanocontrol2')).rejects.toThrow(/Did you mean.*korg-nanokontrol2/)
})

test.each(SHIPPED)('%s is marked as untried, and survives JSON', async (name) => {
  const description = await findDescription(name)
  expect(description.notes).toMatch(/^Untried on hardware/)
  expect(JSON.parse(JSON.stringify(description))).toEqual(description)
})

test.each([
  ['korg-nanokontrol2', [0xb0, 7, 127], 'faders/7', 1],
  ['korg-nanokontrol2', [0xb0, 18, 127], 'strips/2/knob', 1],
  ['korg-nanokontrol2', [0xb0, 71, 127], 'strips/7/arm', 1],
  ['korg-nanokontrol2', [0xb0, 41, 127], 'play', 1],
  ['mackie-control', [0xe2, 127, 127], 'strips/2/fader', 1],
  ['mackie-control', [0xe8, 127, 127], 'master', 1],
  ['mackie-control', [0xb0, 17, 3], 'knobs/1', 3 / 127],
  ['mackie-control', [0xb0, 60, 65], 'jog', 0],
  ['mackie-control', [0x90, 94, 127], 'play', 1],
  ['mackie-control', [0x90, 111, 127], 'strips/7/touch', 1],
  ['general-midi-keyboard', [0xb3, 1, 127], 'modulation', 1],
  ['general-midi-keyboard', [0xe0, 0, 0], 'bend', 0],
])('on %s, %j moves only %s', async (name, bytes, path, value) => {
  const [controller, moves] = [await open(name), [] as unknown[]]
  for (const each of controller.elements({ direction: 'in' })) each.on((to) => moves.push([each.path, to]))
  controller.receive(bytes)
  expect(moves).toEqual([[controller.element(path).path, value]])
})

test('the rings and meters of a Mackie Control are full at the top of their ranges', async () => {
  const { elements } = planOf(await findDescription('mackie-control'))
  const full = elements
    .filter(({ path }) => ['rings/1', 'meters/2'].includes(path))
    .map(({ wire, range }) => [...wire.show(range[1])[0].bytes])
  expect(full).toEqual([
    [0xb0, 49, 0x2b],
    [0xd0, 0x2c],
  ])
})

test('named groups give further paths to the same elements', async () => {
  const desk = await open('korg-nanokontrol2')
  const count = desk.elements().length
  desk
    .addNamed('go', 'transport/play')
    .addNamed('bass', { level: 'faders/3', row: 'mutes', pair: ['knobs/1', 'knobs/0'] })
  desk.addNamed('lasts', '*/7')
  expect(paths(['go', 'bass/level', 'bass/row/2'].map((name) => desk.element(name)))).toEqual([
    'transport/play',
    'faders/3',
    'mutes/2',
  ])
  expect(paths(desk.elements('bass/pair'))).toEqual(['knobs/1', 'knobs/0'])
  expect(paths(desk.elements('lasts'))).toEqual(paths(desk.elements('strips/7')))
  expect([count, desk.elements().length]).toEqual([51, 51])
  desk.element('bass/level').drive(1)
  expect(desk.snapshot().values).toEqual({ 'faders/3': 1 })
  expect(Controller.combine({ desk }).element('desk/go')).toBe(desk.element('play'))
  for (const name of ['go', 'faders']) expect(() => desk.addNamed(name, 'knobs/0')).toThrow(/name of another/)
  expect(() => desk.addNamed('bad', ['knobs/0', 'knob/1'])).toThrow(/groups.bad.1 .*fits no element/)
  expect(desk.elements('bad')).toEqual([])
})

test('the nearest spec or range holds, and a wrong one is named', async () => {
  const desk = (elements) => open({ name: 'desk', protocol: 'midi', specs: { midi: [1, 9] }, elements })
  const {
    0: a,
    1: b,
    2: c,
  } = (await desk({ g: { cc: 1, spec: 'midi', elements: [{}, { range: [2, 3] }, { spec: 'bipolar' }] } })).elements()
  expect([a.range, b.range, c.range].flat()).toEqual([1, 9, 2, 3, -1, 1])
  await expect(desk({ a: { cc: 1, spec: 'bipolr' } })).rejects.toThrow(/elements.a.spec .*bipolar/)
  await expect(desk({ a: { cc: 1, spec: 'midi', range: [0, 1] } })).rejects.toThrow(/not both/)
})
