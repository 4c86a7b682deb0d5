import { readFileSync } from 'node:fs'
import { UGEN_SPECS } from '@typecollider/ge-core'
import { In, Out, synthDef } from 'typecollider'
import { beforeAll, describe, expect, test } from 'vitest'
import { heardWarnings } from '../support/warnings.ts'
import { CATALOGUE_HEAD, catalogueCalls } from './catalogue-calls.ts'
import { COMPILERS, errorsOf, writeDeclarations } from './compilers.ts'

const NO_MUL = 'There is no mul or add argument: write .mul(x) and .add(x) after the call'

/** Wrong calls, and what each one's type error says in one of its lines. */
const SLIPS = [
  ['SinOsc.ar(440, 0, 0.1)', "Argument of type '0.1'", NO_MUL],
  ['SinOsc.ar(440, 0, 0.1, 1)', "Argument of type '0.1'", NO_MUL],
  ['PlayBuf.ar(1)', 'NeedsArgument<', '"buf"'],
  ['Out.ar(Saw.ar())', 'NeedsArgument<', '"bus"'],
  ['LPF.ar({ freq: 300 })', 'NeedsArgument<"in">'],
  ['LPF.kr(Saw.ar())', `Argument of type 'GE<"audio">'`, 'RateUpTo<"control">'],
  ['LPF.kr([0, [Saw.ar()]])', 'GE<"audio">'],
  ['SinOsc.ar(Dseq([1, 2]))', `Argument of type 'GE<"demand">'`, 'RateUpTo<"audio">'],
  ['SinOsc.ar({ freq: 440, mul: 0.1 })', "'mul' does not exist"],
  ['EnvGen.kr(Env.perc(), { doneActon: 2 })', "'doneActon' does not exist"],
  ['Out.kr(0, Saw.ar())', `Argument of type 'GE<"audio">'`, 'RateUpTo<"control">'],
  ['PlayBuf.ar(1, { speed: 2 })', 'NeedsArgument<"buf">'],
  ['Out.ar({ bus: 0 })', 'NeedsArgument<'],
  ['LPF.kr(Saw.ar().mul(0.5))', 'GE<"audio">'],
  ['LPF.kr({ in: Saw.ar() })', 'GE<"audio">'],
  ['Out.kr(0, [Saw.kr(), Saw.ar()])', 'GE<"audio">'],
  ['LPF.kr(Math.random() > 0.5 ? Saw.ar() : Dseq([1]))', 'GE<"audio">'],
  ['LPF.kr(Math.random() > 0.5 ? Saw.ar() : Saw.kr(), { frq: 1 })', 'GE<"audio">'],
  ['LPF.kr(Saw.kr(), 440, 0.1)', "Argument of type '0.1'", NO_MUL],
  ['SinOsc.ar(Dseq([1]).mul(0))', 'GE<"demand">'],
]

const program = (name) => readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8')

beforeAll(writeDeclarations)

describe.each(Object.keys(COMPILERS))('TypeScript %s', (version) => {
  let errors = []
  beforeAll(() => {
    const head = "import { Dseq, Env, EnvGen, LPF, Out, PlayBuf, Saw, SinOsc } from 'typecollider'"
    errors = errorsOf(version, {
      'helpers.ts': program('helpers.ts'),
      'released.ts': program('released.ts'),
      'tables.ts': program('tables.ts'),
      'instruments.ts': program('instruments.ts'),
      'slips.ts': [head, ...SLIPS.map(([code]) => code)].join('\n'),
    })
  })

  test('passes correct programs', () => expect(errors.filter(({ file }) => file !== 'slips.ts')).toEqual([]))

  test.for(SLIPS.map((slip, i) => [...slip.slice(0, 1), slip.slice(1), i + 2]))('refuses %s', ([, texts, at]) => {
    const found = errors.filter(({ file, line }) => file === 'slips.ts' && line === at)
    expect(found).toHaveLength(1)
    const saysAll = (line) => texts.every((text) => line.includes(text))
    expect(found[0].message.split('\n').some(saysAll), found[0].message).toBe(true)
  })

  test('names a surplus mul and a missing argument in the first line', () => {
    const firstLines = errors.map(({ message }) => message.split('\n')[0])
    expect(firstLines.filter((line) => line.includes(NO_MUL))).toHaveLength(3)
    expect(firstLines.filter((line) => line.includes('"buf"'))).toHaveLength(1)
  })
})

test('the correct programs compile to defs', async () => {
  expect(Object.keys(await import('./programs/instruments.ts'))).toHaveLength(5)
})

test('the graphs of 0.1.0 whose types leave a doubt compile', async () => {
  heardWarnings()
  const graphs = Object.values(await import('./programs/released.ts'))
  expect(graphs.map((graph) => synthDef('probe', () => [graph(), Out.kr(0, 0)]))).toHaveLength(8)
})

test('split refuses a wrong number of channels', () => {
  expect(() => synthDef('probe', () => In.ar(0, 3).split(2))).toThrow('split count must be 3')
})

test('the types refuse a rate exactly where the compiler does, in the whole catalogue', () => {
  heardWarnings()
  const all = [...catalogueCalls(UGEN_SPECS)]
  const calls = all.filter(({ refused }) => refused !== undefined)
  expect(calls.length / all.length).toBeGreaterThan(0.98)
  const errors = errorsOf(7, { 'calls.ts': [CATALOGUE_HEAD, ...calls.map(({ code }) => code)].join('\n') })
  const lines = new Set(errors.map(({ line }) => line))
  expect(calls.filter(({ refused }, i) => refused !== lines.has(i + 2))).toEqual([])
})
