import { DC, Env, EnvGen, Out, RLPF, Saw, SinOsc, synthDef } from 'typecollider'
import { sc } from 'typecollider/sclang'
import { expect, test } from 'vitest'
import { refusal, settled, sound } from '../../../test/support/graphs.ts'

test('a template builds the same graph as methods do', () => {
  const build = (filter) => synthDef('x', () => Out.ar(0, filter(Saw.ar(110), EnvGen.kr(Env.perc())))).toBytes()
  expect(build((x, env) => sc`RLPF.ar(${x}, ${env} * 4000 + 200) * 0.2`)).toEqual(
    build((x, env) => RLPF.ar(x, env.mul(4000).add(200)).mul(0.2)),
  )
})

test("numbers, arrays and envelopes go in as values, with sclang's meaning", async () => {
  const values = await settled(() => [
    sc`1 + 2 * ${-3}`,
    ...sc`${[DC.ar(1), 2]} ++ (${0.5} ! ${2})`,
    sc`${DC.ar(5)}.linlin(0, 1, 0, 10)`,
    sc`${new Env([3, 3], 1)}.kr`,
    sc`\level.kr(7)`,
  ])
  expect(values).toEqual([-9, 1, 2, 0.5, 0.5, 10, 3, 7])
})

test('a backtick is escaped', async () => {
  expect(await sound(() => sc`Klang.ar(\`[[1000], [0.5]]) > 2`, 0.01)).toEqual([new Float32Array(480)])
})

test('text is never run', () => {
  expect(refusal(() => sc`SinOsc.ar(${'1); Out.ar(0'})`).message).toMatch(/but got the symbol/)
  expect(refusal(() => sc`"${1}".size`).message).toMatch(/never becomes text/)
  expect(refusal(() => sc`${() => 1}`).code).toBe('bad-argument')
})

test('errors have a place, and the graph stays strict around the template', () => {
  expect(refusal(() => sc`${SinOsc.ar()} * amp`).message).toMatch(/^sc:1:5: mistake: The variable "amp"/)
  expect(refusal(() => sc`SinOsc.ar`.linExp(0, 1, 0, 1)).code).toBe('exponential-zero')
  expect(() => sc`SinOsc.ar`).toThrow(/outside a graph function/)
})
