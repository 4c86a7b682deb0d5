import { describe, expect, test } from 'vitest'
import { activeBuilder, addVertex, asSclang, builderFor, graphError, withBuilder } from '../../src/graph/builder.ts'
import { BINARY_OP, INDIVIDUAL, kindNamed, PULLS, RANDOM, WRITES_BUS } from '../../src/graph/kind.ts'
import { AUDIO, CONTROL, DEMAND } from '../../src/graph/rate.ts'
import { setVertices } from '../../src/graph/vertex.ts'
import { inGraph, refusalOf, thrownBy } from './support.ts'

const fail = () => {
  throw graphError('bad-argument', 'it failed.')
}

describe('the def under construction', () => {
  test('starts empty', () => {
    expect(inGraph(() => builderFor('Test').graph)).toEqual({
      name: 'probe',
      vertices: [],
      effects: 0,
      parameters: [],
      controls: [],
      variants: [],
      warnings: [],
    })
  })

  test('is the outer one again after an inner one has ended or failed', () => {
    const seen = []
    const look = () => seen.push(activeBuilder()?.graph.name)
    withBuilder('outer', true, () => {
      withBuilder('inner', true, look)
      look()
      seen.push(thrownBy(() => withBuilder('failing', true, fail)))
      look()
    })
    look()
    expect(seen).toEqual(['inner', 'outer', '[bad-argument] failing: it failed.', 'outer', undefined])
  })

  test('is not named by an error outside it', () => expect(thrownBy(fail)).toBe('[bad-argument] it failed.'))

  test.each([true, false])('is lenient inside asSclang, and has strict: %s again after it', (strict) => {
    inGraph((_, builder) => {
      expect([asSclang(() => builder.strict), builder.strict]).toEqual([false, strict])
      expect([thrownBy(() => asSclang(fail)), builder.strict]).toEqual(['[bad-argument] probe: it failed.', strict])
    }, strict)
  })

  test.each([
    ['sc', () => asSclang(() => 1)],
    ['SinOsc', () => addVertex(kindNamed('SinOsc'), AUDIO, [])],
    ['A signal', () => addVertex(BINARY_OP, AUDIO, [])],
  ])('is needed by %s', (user, fn) => {
    expect(thrownBy(fn)).toBe(
      `[outside-graph] ${user} was used outside a graph function. Use it inside synthDef(name, () => ...) or play(() => ...), and not after an await.`,
    )
  })
})

describe('a vertex', () => {
  const facts = ({ index, kind, rate, numOutputs, special }) => [index, kind.name, rate, numOutputs, special]

  test('joins the graph at its end', () => {
    inGraph((_, { graph }) => {
      const source = addVertex(kindNamed('SinOsc'), CONTROL, [440, 0])
      const reader = addVertex(BINARY_OP, AUDIO, [source, 2], 3, 4)
      expect(graph.vertices.map(facts)).toEqual([
        [0, 'SinOsc', CONTROL, 1, 0],
        [1, 'BinaryOpUGen', AUDIO, 3, 4],
      ])
      expect(reader.inputs).toEqual([source, 2])
    })
  })

  test('is its own first output', () => {
    const vertex = inGraph(() => addVertex(kindNamed('In'), AUDIO, [0], 2))
    expect(vertex.port(0)).toBe(vertex)
    expect([0, 1].map((output) => vertex.port(output))).toMatchObject([
      { vertex, output: 0, rate: AUDIO },
      { vertex, output: 1, rate: AUDIO },
    ])
  })

  test('gets its new position from setVertices', () => {
    inGraph(({ a1, a2, a3 }, { graph }) => {
      expect(setVertices(graph, [a3, a1, a2])).toBe(graph)
      expect(graph.vertices.map(({ index, kind }) => `${index} ${kind.name}`)).toEqual(['0 a3', '1 a1', '2 a2'])
    })
  })

  test.each([
    ['WhiteNoise', AUDIO, WRITES_BUS, WRITES_BUS | RANDOM],
    ['Dwhite', DEMAND, WRITES_BUS | RANDOM | INDIVIDUAL | PULLS, WRITES_BUS | RANDOM | INDIVIDUAL | PULLS],
  ])('takes on the effects of its input only if that is a stream: %s', (name, rate, ofReader, ofGraph) => {
    inGraph((_, { graph }) => {
      const reader = addVertex(kindNamed('Out'), AUDIO, [0, addVertex(kindNamed(name), rate, [])])
      expect([reader.effects, graph.effects]).toEqual([ofReader, ofGraph])
    })
  })

  test.each([
    ['SinOsc', 'SinOsc'],
    ['BinaryOpUGen', 'an operator'],
  ])('of %s refuses a signal of another def', (name, user) => {
    const foreign = withBuilder('other', true, () => addVertex(kindNamed('Saw'), AUDIO, []))
    expect(refusalOf(() => addVertex(kindNamed(name), AUDIO, [1, foreign]))).toBe(
      `[foreign-signal] probe: ${user} got a signal that belongs to the def "other". Share a function that makes the signal, or connect the synths through a bus.`,
    )
  })

  test('is refused after the millionth', () => {
    inGraph((_, { graph }) => {
      // Empty positions stand for the earlier ones, which would be slow to make.
      graph.vertices.length = 999_999
      expect(addVertex(BINARY_OP, AUDIO, []).index).toBe(999_999)
      expect(thrownBy(() => addVertex(BINARY_OP, AUDIO, []))).toBe(
        '[too-many-ugens] probe: the graph has more than 1000000 UGens, which is the limit. Look for a loop or a nested expansion that multiplies them.',
      )
    })
  })
})
