import * as ours from 'typecollider'
import { generateBindings } from 'typecollider/gen'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { inputsOf, recordOf } from '../../../test/support/graphs.ts'

const { Out, synthDef } = ours
const AR = '<rate name="audio"/>'
const generate = (ugens) => generateBindings(`<ugens revision="1">${ugens}</ugens>`, 'My.xml')

function load(ugens) {
  const { code } = generate(ugens)
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module: ts.ModuleKind.CommonJS } })
  const exports = {}
  new Function('exports', 'require', outputText)(exports, () => ours)
  return exports
}

function firstUGen(make) {
  const { name, rate } = recordOf(synthDef('x', () => Out.kr(0, ours.A2K.kr(make())))).ugens[0]
  return [name, rate]
}

it("exports a UGen under its elem, and sends the server's name", () => {
  const xml = `<ugen name="HallRaw" elem="Hall">${AR}</ugen>`
  const mine = load(xml)
  expect([Object.keys(mine), generate(xml).ugens]).toEqual([['Hall'], ['Hall']])
  expect(firstUGen(mine.Hall.ar)).toEqual(['HallRaw', 2])
})

it('adds the calls that method and method-alias name', () => {
  const { A, B, C } = load(`
    <ugen name="A"><rate name="control" method-alias="slow"/><rate name="audio" method-alias="apply"/></ugen>
    <ugen name="B"><rate name="audio" implied="true" method="make"/></ugen>
    <ugen name="C"><rate name="control" implied="true" method="apply" method-alias="kr"/></ugen>`)
  const calls = [A, A.ar, A.kr, A.slow, B.make, B.ar, C, C.kr]
  expect(calls.map((call) => firstUGen(call).join(''))).toEqual(['A2', 'A2', 'A1', 'A1', 'B2', 'B2', 'C1', 'C1'])
})

it.each([
  ['pauseSelf', 1],
  ['freeSelf', 2],
  ['freeSelfToHead', 7],
  ['freeSelfSuccDeep', 12],
  ['freeGroup', 14],
])('takes %s as a done action, which keeps an unread UGen', (word, number) => {
  const { A } = load(`<ugen name="A">${AR}<arg name="done" default="${word}"/></ugen>`)
  const def = synthDef('x', () => void A.ar())
  expect(inputsOf(def, 'A')).toEqual([number])
})

it.each([
  [`<ugen name="A" elem="a b">${AR}</ugen>`, /1:36: The name "a b" must be/],
  [`<ugen name="A" elem="GE">${AR}</ugen>`, /use the name GE/],
  [`<ugen name="A" elem="B">${AR}</ugen><ugen name="B">${AR}</ugen>`, /B appears twice/],
  ['<ugen name="A"><rate name="audio" method-alias="kr"/><rate name="control"/></ugen>', /taken by the control rate/],
  ['<ugen name="A"><rate name="audio" method="name"/></ugen>', /taken by JavaScript/],
])('refuses %s', (xml, message) => {
  expect(() => generate(xml)).toThrow(message)
})
