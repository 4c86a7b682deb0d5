import { expect, test } from 'vitest'
import { BINARY_OP, kindOfSpec } from '../../src/graph/kind.ts'
import { givenArgs, inputArgs, inputsNamed, isSpread, spansOf } from '../../src/graph/signature.ts'
import { inGraph, specOf } from './support.ts'

const names = (args) => args.map((arg) => arg.name)

test('the arguments that the caller gives, and those that the server gets', () => {
  const args = [
    { name: 'signal' },
    { name: 'factor', type: 'mul' },
    { name: 'channels', type: 'int' },
    { name: 'order', type: 'int', ugenIn: true },
    { name: 'count', derived: { from: 'order' } },
  ]
  expect(names(givenArgs(specOf('Test', args)))).toEqual(['signal', 'factor', 'channels', 'order'])
  expect(names(inputArgs(specOf('Test', args)))).toEqual(['signal', 'order', 'count'])
  const reordered = specOf('Test', args, { inputs: ['count', 'signal', 'order'] })
  expect(names(inputArgs(reordered))).toEqual(['count', 'signal', 'order'])
})

test.each([
  [{}, false],
  [{ type: 'string' }, false],
  [{ variadic: true }, true],
  [{ type: 'env' }, true],
  [{ type: 'ienv' }, true],
])('the channels of %j are inputs of one UGen: %s', (arg, expected) => expect(isSpread(arg)).toBe(expected))

/** A UGen with the arguments `x`, `y` and `z`, of which `y` is as given. */
const vertexOf = (y, inputs) => ({
  kind: kindOfSpec(specOf('Test', [{ name: 'x' }, { name: 'y', ...y }, { name: 'z' }])),
  inputs,
})
const spans = (vertex) => spansOf(vertex).map(({ arg, from, to }) => `${arg.name} ${from}-${to}`)
const counted = { variadic: true, prependSize: true }

test.each([
  ['one input each', {}, [7, 8, 9], 'x 0-1, y 1-2, z 2-3'],
  ['too few inputs', {}, [7, 8], 'x 0-1, y 1-2'],
  ['too many inputs', {}, [7, 8, 9, 9], 'x 0-1, y 1-2, z 2-3'],
  ['a list takes what the others leave', { variadic: true }, [7, 8, 8, 8, 9], 'x 0-1, y 1-4, z 4-5'],
  ['a list for which they leave nothing', { variadic: true }, [7, 9], 'x 0-1, y 1-1, z 1-2'],
  ['a list of a fixed size', { variadic: true, size: 2 }, [7, 8, 8, 9, 9], 'x 0-1, y 1-3, z 3-4'],
  ['a list behind its count', counted, [7, 2, 8, 8, 9, 9], 'x 0-1, y 2-4, z 4-5'],
  ['a count of 0', counted, [7, 0, 9], 'x 0-1, y 2-2, z 2-3'],
  ['a count of groups', { ...counted, tuple: 2 }, [7, 2, 8, 8, 8, 8, 9], 'x 0-1, y 2-6, z 6-7'],
  ['a count past the end', counted, [7, 3, 8, 8], 'x 0-1'],
  ['a negative count', counted, [7, -1, 8, 8], 'x 0-1'],
  ['a count that is not whole', counted, [7, 1.5, 8, 8, 9], 'x 0-1'],
  ['text behind its length', { type: 'string' }, [7, 2, 65, 66, 9, 9], 'x 0-1, y 2-4, z 4-5'],
  ['text without its length', { type: 'string', bare: true }, [7, 65, 66, 9], 'x 0-1, y 1-3, z 3-4'],
])('spans: %s', (_, y, inputs, expected) => expect(spans(vertexOf(y, inputs)).join(', ')).toBe(expected))

test('spans end at a count that is a signal', () => {
  expect(inGraph(({ k1 }) => spans(vertexOf(counted, [7, k1, 8, 9])))).toEqual(['x 0-1'])
})

test('a last list with no inputs has no span', () => {
  const kind = kindOfSpec(specOf('Test', [{ name: 'x' }, { name: 'y', variadic: true }]))
  expect(spans({ kind, inputs: [7] })).toEqual(['x 0-1'])
})

test('a UGen without a spec has no spans', () => expect(spans({ kind: BINARY_OP, inputs: [1, 2] })).toEqual([]))

test.each([
  ['x', [7]],
  ['y', [5, 6]],
  ['z', [9]],
  ['unknown', []],
])('the inputs of %s are %j', (name, expected) => {
  expect(inputsNamed(vertexOf(counted, [7, 2, 5, 6, 9]), name)).toEqual(expected)
})
