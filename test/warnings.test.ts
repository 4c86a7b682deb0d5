import { fileURLToPath } from 'node:url'
import { DC, Out, Saw, SinOsc, silenceWarnings, synthDef } from 'typecollider'
import { render } from 'typecollider/server'
import { afterEach, expect, test, vi } from 'vitest'
import { framesOf } from '../packages/common/src/location.ts'
import { heardWarnings } from './support/warnings.ts'

const file = fileURLToPath(import.meta.url)
const thisLine = () => framesOf(new Error())[1].line

const mistaken = (name, options?) => synthDef(name, () => Out.ar(0, Saw.kr().gt(0) ? SinOsc.ar() : Saw.ar()), options)
const mistakenLine = thisLine() - 1

afterEach(() => vi.restoreAllMocks())

test("a def keeps its warning as a value with the user's line, and it is printed once", () => {
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [first, second] = [mistaken('twice'), mistaken('twice')]
  expect(first.warnings).toMatchObject([{ code: 'unused-comparison', file, line: mistakenLine }])
  expect(second.warnings).toEqual(first.warnings)
  expect(first.optimized().warnings).toEqual(first.warnings)
  expect(printed.mock.calls).toEqual([
    [`typecollider: ${first.warnings[0].message} (warnings.test.ts:${mistakenLine}) [unused-comparison]`],
  ])
})

test('a listener takes the place of printing', () => {
  const printed = vi.spyOn(console, 'warn')
  const heard = heardWarnings()
  expect(mistaken('heard').warnings).toEqual(heard)
  expect(heard).toHaveLength(1)
  expect(printed).not.toHaveBeenCalled()
})

test('a code is silenced for the program until that is ended, or for one def', () => {
  const heard = heardWarnings()
  const end = silenceWarnings('unused-comparison')
  expect(mistaken('hushed').warnings).toHaveLength(1)
  end()
  expect(mistaken('exempt', { silence: ['unused-comparison'] }).warnings).toEqual([])
  expect(heard).toEqual([])
  mistaken('hushed', { silence: ['silent-render'] })
  expect(heard).toHaveLength(1)
  expect(() => mistaken('wrong', { silence: 'unused-comparison' })).toThrow('takes the codes of warnings')
})

test("a render's warnings arrive in the same way, with the line that asked for it", async () => {
  const heard = heardWarnings()
  const quiet = synthDef('quiet', () => Out.ar(0, DC.ar(0)))
  const { warnings } = await render(quiet, { duration: 0.01, engine: 'embedded' })
  expect(warnings).toMatchObject([{ code: 'silent-render', file, line: thisLine() - 1 }])
  expect(heard).toEqual(warnings)
})

test.for([
  ['    at run (/home/a b/piece (old).ts:3:9)', '/home/a b/piece (old).ts'],
  ['    at async /home/piece.ts:3:9', '/home/piece.ts'],
  ['    at file:///home/Jos%C3%A9/piece.mjs:3:9', '/home/José/piece.mjs'],
  ['    at file:///C:/Users/piece.mjs:3:9', 'C:\\Users\\piece.mjs'],
  ['    at Object.<anonymous> (C:\\Users\\piece.ts:3:9)', 'C:\\Users\\piece.ts'],
  ['run@http://localhost:8000/piece.js:3:9', 'http://localhost:8000/piece.js'],
])('the frame "%s" is in %s', ([text, path]) => {
  expect(framesOf({ stack: `Error: x\n${text}` })).toEqual([{ file: path, line: 3, column: 9 }])
})
