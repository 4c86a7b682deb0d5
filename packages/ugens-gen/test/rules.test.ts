import { readFileSync } from 'node:fs'
import { generateBindings, readUGens } from '@typecollider/ugens-gen'
import { describe, expect, it } from 'vitest'
import { describeRules } from '../src/emit/rules.ts'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
const factsOf = (name) => readUGens(fixture(name), name).ugens[0].facts

describe('versions of the dialect', () => {
  it('reads a file of version 1', () => {
    expect(factsOf('version-1.xml')).toMatchObject({
      args: [{ name: 'numChannels' }, { name: 'buf', init: true }, { name: 'speed' }, { type: 'action' }],
      inputs: ['numChannels', 'speed', 'buf', 'doneAction'],
      outputs: { from: 'numChannels' },
      sclangOrder: ['numChannels', 'speed', 'buf'],
    })
  })

  it('reads the rules of version 2', () => {
    const { since, args } = factsOf('version-2.xml')
    expect(since).toBe('3.12')
    expect(args.slice(1)).toMatchObject([
      { channels: { from: 'in' } },
      { rules: [{ powerOfTwo: true, min: { terms: [{ arg: 'in', of: 'count', times: 2 }], plus: 6 } }] },
      { init: true },
      {
        perBlock: true,
        rules: [
          { max: { terms: [{ arg: 'longest' }] }, grows: true, otherwise: 'wrong-sound' },
          { above: -1, below: 1000, notZero: true, sameSignAs: 'longest', when: 'size', rates: ['audio'] },
        ],
      },
      { since: '3.14', at: { control: { defaultFrom: 'in' } } },
    ])
  })

  it('puts the rules in the hover texts', () => {
    const text = generateBindings(fixture('version-2.xml')).code.replace(/\s*\n\s*\*/g, '')
    expect(text).toContain('It must be a power of two and at least `2 * count(in) + 6`.')
    expect(text).toContain("The buffer's channel count must match `in`.")
    expect(text).toContain('Servers before 3.14 ignore it. Default: 0, `in` at control rate.')
  })

  it('names only the higher of two minimums', () => {
    const rules = [
      { min: 0, otherwise: 'crash' },
      { min: 2, otherwise: 'silence' },
      { min: 1, rates: ['audio'] },
    ]
    expect(describeRules({ rules }).filter(Boolean)).toEqual([
      'It must be at least 2.',
      'It must be at least 1 at audio rate.',
    ])
  })

  it.each([
    ['max="longest"', 'max="longst"', 'Echo has no argument longst. Did you mean'],
    ['max="longest"', 'max="2"', 'needs max to name an argument'],
    ['below="1e3"', 'below="size / 2"', 'below must be a number, an argument, or a sum'],
    ['below="1e3"', 'below=""', 'below must be a number, an argument, or a sum'],
    ['rates="audio"', 'rates="demand"', 'rates must be among audio, control'],
    [' otherwise="crash"', '', 'needs the attribute otherwise'],
    ['power-of-two="true" min="2 * count(in) + 6"', '', 'needs a condition'],
    ['channels="in"', 'channels="0"', 'channels must be a whole number'],
    ['since="3.14"', 'since="new"', 'since must be a server version'],
  ])('refuses %s written as %s', (right, wrong, message) => {
    expect(() => generateBindings(fixture('version-2.xml').replace(right, wrong))).toThrow(message)
  })
})
