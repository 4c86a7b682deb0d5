import { expect, test } from 'vitest'
import { defsIn } from '../scripts/real-files/cut.ts'
import { neededClasses, refusedName } from '../scripts/real-files/screen.ts'

const ALLOWED = new Set(['SynthDef', 'UGen', 'Out', 'Saw'])

test('defs are cut out by their brackets, whatever comments and literals hold', () => {
  const [first, second] = ['SynthDef(\\a, { ")" ++ $) /* ) /* ) */ ) */ })', 'SynthDef.new(\\b) { 1 }']
  expect(defsIn(`// SynthDef(\\no, {})\n${first}.add;\nSome prose.\n${second}.add`)).toEqual([
    { text: first, firstLine: 2, lastLine: 2 },
    { text: second, firstLine: 4, lastLine: 4 },
  ])
})

test.each([
  ['File.exists("a")', 'File'],
  ['"a".unixCmd', 'unixCmd'],
  ['unixCmd("a")', 'unixCmd'],
  ['["a", nil].reduce(\\unixCmd)', 'unixCmd'],
  ['"1".interpret', 'interpret'],
  ['"a".load', 'load'],
  ['thisProcess.platform', 'thisProcess'],
  ['1.perform(\\neg)', 'perform'],
  ['|open = 1| Out.ar(0, Saw.ar * open * \\play.kr) // File', undefined],
])('the screen finds in %s the name %s', (body, name) =>
  expect(refusedName(`SynthDef(\\a, { ${body} })`, ALLOWED)).toBe(name),
)

test('only the UGen classes that defs need are kept, without the methods that reach outside', () => {
  const file = `
Buzz : UGen { *initClass { "a".unixCmd } *ar { ^Hum.ar } }
Hum { *ar { ^Saw.ar } }
Unused { *ar { ^Saw.ar } }
Tool { *new { ^1 } }
+ Saw { *ar { ^0 } }`
  expect([...neededClasses([file], ['SynthDef(\\a, { Buzz.ar + Tool.new })'], ALLOWED, ALLOWED)]).toEqual([
    ['Buzz', 'Buzz : UGen {  *ar { ^Hum.ar } }'],
    ['Hum', 'Hum { *ar { ^Saw.ar } }'],
  ])
})
