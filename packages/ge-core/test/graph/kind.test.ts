import { describe, expect, test } from 'vitest'
import { UGEN_SPECS } from '../../src/generated/ugen-specs.ts'
import * as kinds from '../../src/graph/kind.ts'
import { kindNamed, kindOfSpec, OBSERVABLE } from '../../src/graph/kind.ts'
import { specNamed } from '../../src/spec/catalogue.ts'
import { specOf } from './support.ts'

const BITS =
  'READS_BUS WRITES_BUS READS_BUF WRITES_BUF RANDOM INDIVIDUAL SIDE_EFFECT ENDS_SYNTH PULLS SEEDS HOLDS_CONTROLS STAYS_INSIDE'
const namesOf = (effects: number) =>
  BITS.split(' ')
    .filter((name) => effects & kinds[name])
    .join(' ')

describe('effects', () => {
  test.each(BITS.split(' '))('%s has a bit of its own', (name) => expect(namesOf(kinds[name])).toBe(name))

  test('that can be noticed from outside', () => {
    expect(namesOf(OBSERVABLE)).toBe('WRITES_BUS WRITES_BUF SIDE_EFFECT ENDS_SYNTH SEEDS')
  })

  test.each([
    [undefined, ''],
    [['reads-bus'], 'READS_BUS'],
    [['writes-bus'], 'WRITES_BUS'],
    [['reads-buf'], 'READS_BUF'],
    [['writes-buf'], 'WRITES_BUF'],
    [['reads-fft'], 'READS_BUF'],
    [['writes-fft'], 'WRITES_BUF'],
    [['random', 'indiv', 'side-effect'], 'RANDOM INDIVIDUAL SIDE_EFFECT'],
  ])('%j in a spec are "%s"', (effects, expected) => {
    expect(namesOf(kindOfSpec(specOf('Test', [], { effects })).effects)).toBe(expected)
  })

  test.each([
    ['RandSeed', 'SEEDS'],
    ['RandID', 'SEEDS'],
    ['LocalBuf', 'STAYS_INSIDE'],
    ['LocalIn', 'STAYS_INSIDE'],
    ['LocalOut', 'STAYS_INSIDE'],
    ['MyLocalIn', ''],
    ['LocalInput', ''],
  ])('the name %s adds "%s"', (name, expected) => expect(namesOf(kindOfSpec(specOf(name, [])).effects)).toBe(expected))
})

test.each([
  ['UnaryOpUGen', 'UNARY_OP', ''],
  ['BinaryOpUGen', 'BINARY_OP', ''],
  ['MulAdd', 'MUL_ADD', ''],
  ['Sum3', 'SUM3', ''],
  ['Sum4', 'SUM4', ''],
  ['Control', 'PLAIN_CONTROL', 'READS_BUS INDIVIDUAL HOLDS_CONTROLS'],
  ['LagControl', 'LAG_CONTROL', 'READS_BUS INDIVIDUAL HOLDS_CONTROLS'],
  ['TrigControl', 'TRIG_CONTROL', 'READS_BUS INDIVIDUAL HOLDS_CONTROLS'],
  ['AudioControl', 'AUDIO_CONTROL', 'READS_BUS INDIVIDUAL HOLDS_CONTROLS'],
])('the compiler makes %s itself', (name, constant, effects) => {
  const kind = kindNamed(name)
  expect(kind).toBe(kinds[constant])
  expect([kind.name, namesOf(kind.effects), kind.ownWires, kind.spec]).toEqual([name, effects, false, undefined])
})

test.each(['Unheard', 'constructor'])('the unknown UGen %s may do anything', (name) => {
  const kind = kindNamed(name)
  expect(specNamed(name)).toBeUndefined()
  expect([kind.name, namesOf(kind.effects), kind.spec]).toEqual([name, 'RANDOM INDIVIDUAL SIDE_EFFECT', undefined])
  expect(kindNamed(name)).toBe(kind)
})

test('a UGen of the catalogue has one kind, by name and by spec', () => {
  const kind = kindNamed('Crackle')
  expect(kind.spec).toBe(UGEN_SPECS.Crackle)
  expect(kindOfSpec(UGEN_SPECS.Crackle)).toBe(kind)
})

test("a user's spec has one kind of its own, even under a name that is taken", () => {
  const [first, second] = [specOf('Blip', []), specOf('Blip', [])]
  const kind = kindOfSpec(first)
  expect(kindOfSpec(first)).toBe(kind)
  expect(kindOfSpec(second).spec).toBe(second)
  expect(kindNamed('Blip').spec).toBe(UGEN_SPECS.Blip)
})

test('each new kind has the next id', () => {
  const made = [kindOfSpec(specOf('Test', [])), kindNamed('Newcomer'), kindOfSpec(specOf('Test', []))]
  expect(made.map(({ id }) => id - made[0].id)).toEqual([0, 1, 2])
})

test.each([
  [true, true],
  [undefined, false],
])('ownWires: %s in a spec is %s', (ownWires, expected) => {
  expect(kindOfSpec(specOf('Test', [], { ownWires })).ownWires).toBe(expected)
})
