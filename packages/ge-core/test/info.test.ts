import * as core from 'typecollider'
import * as plugins from 'typecollider/plugins'
import { expect, it } from 'vitest'
import { inputsOf } from '../../../test/support/graphs.ts'

const { Out, SinOsc, synthDef, ugenInfo, ugenNames } = core

it('gives rates, arguments, defaults and the output rule', () => {
  expect(ugenInfo('SinOsc')).toMatchObject({
    kind: 'ugen',
    rates: ['audio', 'control'],
    args: [
      { name: 'freq', default: 440 },
      { name: 'phase', default: 0 },
    ],
    outputs: 1,
  })
  expect(ugenInfo('VBAP')).toMatchObject({ outputs: { from: 'numChannels' }, thirdParty: true })
  expect(ugenInfo('BinaryOpUGen')).toMatchObject({ internal: true, calls: [], outputs: 1 })
  expect(ugenInfo('Out').outputs).toBe(0)
})

it('gives each call the defaults of its rate', () => {
  expect(ugenInfo('LeakDC').calls.map(({ name, args }) => [name, args[1].default])).toEqual([
    ['LeakDC.ar', 0.995],
    ['LeakDC.kr', 0.9],
  ])
})

it("knows operators, by sclang's name too, and methods and helper elements", () => {
  expect(ugenInfo('midicps')).toMatchObject({ name: 'midiCps', operator: { ugen: 'UnaryOpUGen', specialIndex: 17 } })
  expect(ugenInfo('*')).toMatchObject({ name: 'mul', args: [{ name: 'b' }], outputs: 1 })
  expect(ugenInfo('linExp').kind).toBe('method')
  expect(ugenInfo('Mix').calls.map(({ name }) => name)).toContain('Mix.fill')
})

it.each(['Sinosc', '', 'constructor', '__proto__', undefined])('gives undefined for %s', (name) => {
  expect(ugenInfo(name)).toBeUndefined()
})

it('lists only calls that exist', () => {
  const exported = { ...core, ...plugins }
  const calls = ugenNames()
    .map(ugenInfo)
    .filter(({ kind }) => kind === 'ugen' || kind === 'helper')
    .flatMap((info) => info.calls.map(({ name }) => name))
  expect(calls.length).toBeGreaterThan(700)
  const lookUp = (call) => call.split('.').reduce((owner, key) => owner?.[key], exported)
  expect(calls.filter((call) => typeof lookUp(call) !== 'function')).toEqual([])
})

it('gives a copy', () => {
  ugenInfo('SinOsc').args[0].default = 1
  const def = synthDef('a', () => Out.ar(0, SinOsc.ar()))
  expect(inputsOf(def, 'SinOsc')).toEqual([440, 0])
})

it('lists each name once, sorted, and among them every binding', () => {
  const names = ugenNames()
  expect(names).toEqual([...new Set(names)].sort())
  expect(names.map((name) => ugenInfo(name).name)).toEqual(names)
  expect(names).toEqual(expect.arrayContaining(['SinOsc', 'VBAP', 'Mix', 'midiCps', 'linExp', 'Control']))
  expect(Object.keys({ ...core, ...plugins }).filter((name) => ugenInfo(name) && !names.includes(name))).toEqual([])
})
