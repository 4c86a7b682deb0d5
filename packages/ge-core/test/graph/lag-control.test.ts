import { expect, test } from 'vitest'
import { declareControl, layOutControls } from '../../src/graph/controls.ts'
import { call, inGraph } from './support.ts'

/** A letter for each control value: plain (`p`), lagged (`l`), infinite (`i`), or both infinite and lagged (`b`). */
const VALUES = { p: [1, 0], l: [1, 0.5], i: [Number.POSITIVE_INFINITY, 0], b: [Number.NEGATIVE_INFINITY, 0.5] }

/** Slot 0 goes to a scalar control, so that slots and outputs differ. One UGen reads a constant and every control. */
function graphOf(letters: string[]) {
  return inGraph((_, builder) => {
    const first = declareControl('first', 'scalar', 1)
    const defaults = letters.map((letter) => VALUES[letter][0])
    const lags = letters.map((letter) => VALUES[letter][1])
    call('Select.kr', 7, [first, ...declareControl('values', 'control', defaults, lags)])
    return layOutControls(builder)
  })
}

test.each([
  ['l', 'LagControl 1'],
  ['p l p', 'LagControl 3'],
  ['p b l', 'LagControl 3'],
  ['16l', 'LagControl 16'],
  ['17l', 'LagControl 16, LagControl 1'],
  ['33l', 'LagControl 16, LagControl 16, LagControl 1'],
  ['l 39p', 'LagControl 16, Control 24'],
  ['15p 2l', 'LagControl 16, LagControl 1'],
  ['16p l', 'Control 16, LagControl 1'],
  ['20p l p', 'Control 20, LagControl 2'],
  ['i l', 'Control 1, LagControl 1'],
  ['l i', 'LagControl 1, Control 1'],
  ['p i p l', 'Control 3, LagControl 1'],
  ['l p i p l p', 'LagControl 2, Control 2, LagControl 2'],
  ['16l p i l', 'LagControl 16, Control 2, LagControl 1'],
  ['16l p l i', 'LagControl 16, LagControl 2, Control 1'],
])('the values "%s" are held by %s', (pattern, expected) => {
  const letters = pattern.split(' ').flatMap((run) => new Array(Number(run.slice(0, -1) || 1)).fill(run.at(-1)))
  const { vertices } = graphOf(letters)
  const holders = vertices.slice(1, -1)
  expect(holders.map(({ kind, numOutputs }) => `${kind.name} ${numOutputs}`).join(', ')).toBe(expected)
  expect(vertices.map(({ index }) => index)).toEqual([...vertices.keys()])
  for (const { kind, rate, inputs, numOutputs } of holders) {
    expect([rate, inputs.length]).toEqual([1, kind.name === 'LagControl' ? numOutputs : 0])
  }

  // Each input of the reader still comes from its own slot, with its own lag, out of a UGen that is in the graph.
  const [constant, ...ports] = vertices.at(-1).inputs
  expect(constant).toBe(7)
  expect(ports.map(({ vertex, output }) => [vertex.special + output, vertex.inputs[output] ?? 0])).toEqual([
    [0, 0],
    ...letters.map((letter, i) => [i + 1, VALUES[letter][1]]),
  ])
  expect(ports.every(({ vertex }) => vertices.includes(vertex))).toBe(true)
})
