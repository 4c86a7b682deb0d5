import { readFileSync } from 'node:fs'
import { emitUGenSpecs, readHelpers, readOperators, readUGens, SpecError } from '@typecollider/ugens-gen'
import { describe, expect, it } from 'vitest'

const AR = '<rate name="audio"/>'
const file = (body: string, root = ' version="1"') => `<ugens${root}>\n<ugen name="A">\n${body}\n</ugen></ugens>`
const facts = (body: string, root?: string) => readUGens(file(body, root), 'dir/My.xml').ugens[0].facts

function failure(read: () => unknown) {
  try {
    read()
  } catch (error) {
    if (error instanceof SpecError) return `${error.code} ${error.message}`
    throw error
  }
  return 'accepted'
}

describe('reading UGens', () => {
  it('keeps the order of the call apart from the order of the inputs', () => {
    expect(facts(`${AR}<arg name="gate" default="open"/><arg name="shape" type="env" pos="0"/>`)).toEqual({
      name: 'A',
      plugin: 'My',
      rates: ['audio'],
      args: [
        { name: 'shape', type: 'env' },
        { name: 'gate', type: 'gate', default: 1 },
      ],
      inputs: ['gate', 'shape'],
      outputs: 1,
    })
  })

  it.each([
    ['high', 1, 'trig'],
    ['low', 0, 'trig'],
    ['closed', 0, 'gate'],
    ['true', 1, 'switch'],
    ['doNothing', 0, 'action'],
    ['inf', Number.POSITIVE_INFINITY, undefined],
    ['nyquist', 'nyquist', undefined],
    ['-1.5e2', -150, undefined],
  ])('reads the default %s', (word, value, type) => {
    expect(facts(`${AR}<arg name="a" default="${word}"/>`).args).toEqual([{ name: 'a', default: value, type }])
  })

  it('takes a text default as it stands', () => {
    expect(facts(`${AR}<arg name="a" type="ge-string" default="high"/>`).args).toEqual([
      { name: 'a', type: 'string', default: 'high' },
    ])
  })

  it('reads what differs at one rate', () => {
    expect(facts('<rate name="audio"><arg name="a" rate="ugen" default="2"/></rate><arg name="a"/>').args).toEqual([
      { name: 'a', at: { audio: { default: 2, rate: 'ugen' } } },
    ])
  })

  it('counts outputs', () => {
    expect(facts(`${AR}<no-outputs/>`).outputs).toBe(0)
    expect(facts(`${AR}<output name="l"/><output name="r"/>`).outputs).toBe(2)
    expect(facts(`${AR}<arg name="n" type="int"/><output variadic="n"/>`).outputs).toEqual({ from: 'n' })
  })

  it('lets every signal of a file without a version take a stream', () => {
    const { args, plugin, thirdParty } = facts(`${AR}<arg name="a"/><arg name="n" type="int"/>`, ' third-party="P"')
    expect([args.map((arg) => arg.demand), plugin, thirdParty]).toEqual([[true, undefined], 'P', true])
  })

  it('lists the hand-written elements that it passes over', () => {
    const { ugens, passedOver } = readUGens('<ugens><ugen name="H" helper="true"/></ugens>', 'a.xml')
    expect([ugens, passedOver.map(({ name }) => name)]).toEqual([[], ['H']])
  })

  it('reads the examples of the manual', () => {
    const page = readFileSync(new URL('../../../docs/ugen-xml.md', import.meta.url), 'utf8')
    const [ugens, operators, helpers] = [...page.matchAll(/```xml([^`]*)```/g)].map((match) => match[1])
    expect(readUGens(ugens, 'a.xml').ugens[0].args).toHaveLength(7)
    expect(readOperators(operators, 'a.xml').operators).toHaveLength(2)
    expect(readHelpers(helpers, 'a.xml')[0].calls.map(({ name }) => name)).toEqual(['call', 'fill'])
  })
})

describe('mistakes', () => {
  it.each([
    ['<arg name="a" defualt="1"/>', 'unknown-attribute', 15],
    ['<arg default="😀 rate=" name="a" rate="fast"/>', 'bad-value', 33],
    ['<arg name="a" default=""/>', 'bad-default', 15],
    ['<arg name="a" default="constructor"/>', 'bad-default', 15],
    ['<arg name="a" default="0.5" type="int"/>', 'bad-default', 15],
    ['<arg name="a b"/>', 'bad-value', 6],
    ['<arg name="a" pos="1"/>', 'bad-position', 15],
    ['<arg name="a" prepend-size="true"/>', 'bad-value', 15],
    ['<arg name="a" tuple="2"/>', 'bad-value', 15],
    ['<arg name="a"/><arg name="a"/>', 'duplicate', 16],
    ['<arg/>', 'missing-attribute', 1],
    ['<constructor/>', 'unknown-element', 1],
    ['  words', 'stray-text', 3],
    ['<output variadic="n"/>', 'unknown-argument', 9],
    ['<output variadic="n"/><arg name="n"/>', 'bad-outputs', 1],
    ['<rate name="control"><arg name="b"/></rate>', 'unknown-argument', 27],
    ['<doc>😀&nbsp;</doc>', 'bad-xml', 7],
  ])('places %s', (line, code, column) => {
    expect(failure(() => facts(`${AR}\n${line}`))).toContain(`${code} dir/My.xml:4:${column}: `)
  })

  it('refuses a UGen without a rate, and a later version', () => {
    expect(failure(() => facts(''))).toContain('missing-rate dir/My.xml:2:1: ')
    expect(failure(() => facts(AR, ' version="3"'))).toContain('unknown-version dir/My.xml:1:8: ')
  })

  it.each(['lower', 'A.b', 'A()'])('refuses the UGen name %s', (name) => {
    expect(failure(() => readUGens(`<ugens><ugen name="${name}"/></ugens>`, 'a.xml'))).toContain('bad-value a.xml:1:14')
  })

  it('names both files of a UGen that is described twice', () => {
    const ugens = ['a.xml', 'b.xml'].flatMap((name) => readUGens(file(AR), name).ugens)
    expect(failure(() => emitUGenSpecs(ugens))).toMatch(/^duplicate b\.xml:2:1: .*first in a\.xml/)
  })

  it.each([
    ['<arg name="a" defualt="1"/>', 'default'],
    ['<agr name="a"/>', 'arg'],
    ['<rate name="contol"/>', 'control'],
    ['<arg name="a" default="donothing"/>', 'doNothing'],
    ['<arg name="count" type="int"/><output variadic="cuont"/>', 'count'],
  ])('suggests the nearest name for %s', (line, name) => {
    expect(failure(() => facts(AR + line))).toContain(`Did you mean "${name}"?`)
  })
})
