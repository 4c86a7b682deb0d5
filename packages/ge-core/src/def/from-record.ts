import type { SynthDefRecord } from '@typecollider/scsyndef'
import { BINARY_OP, ENDS_SYNTH, kindNamed, RANDOM, UNARY_OP } from '../graph/kind.ts'
import { operatorOf } from '../graph/operators.ts'
import { spansOf } from '../graph/signature.ts'
import { type Graph, setVertices, Vertex } from '../graph/vertex.ts'
import { controlsOf } from './record-controls.ts'

/** The effects that follow from a UGen's inputs and its special index. */
export function ownEffects(vertex: Vertex): number {
  if (vertex.kind === UNARY_OP || vertex.kind === BINARY_OP)
    return (operatorOf(vertex) ?? { random: true }).random ? RANDOM : 0
  return spansOf(vertex).some(({ arg, from }) => arg.type === 'action' && vertex.inputs[from] !== 0) ? ENDS_SYNTH : 0
}

/** A decoded def as the same graph that the builder makes, UGen for UGen. */
export function graphOf(record: SynthDefRecord): Graph {
  const { name, constants, parameters, variants } = record
  const graph: Graph = {
    name,
    vertices: [],
    effects: 0,
    parameters,
    controls: controlsOf(record),
    variants,
    warnings: [],
  }
  for (const ugen of record.ugens) {
    const inputs = ugen.inputs.map(({ ugen: from, index }) =>
      from < 0 ? constants[index] : graph.vertices[from].port(index),
    )
    const vertex = new Vertex(graph, kindNamed(ugen.name), ugen.rate, inputs, ugen.outputs.length, ugen.specialIndex)
    vertex.effects |= ownEffects(vertex)
    for (const input of inputs) if (typeof input !== 'number') vertex.inheritFrom(input)
    graph.vertices.push(vertex)
  }
  return graph
}

/** Takes out the count of local buffers, which is made anew after the passes. */
export function withoutBufferCount(graph: Graph): Graph {
  for (const vertex of graph.vertices)
    if (vertex.kind.role === 'local-buffer') vertex.inputs = vertex.inputs.slice(0, 2)
  const read = new Set(
    graph.vertices.flatMap(({ inputs }) => inputs.map((input) => typeof input !== 'number' && input.vertex)),
  )
  return setVertices(
    graph,
    graph.vertices.filter((vertex) => vertex.kind.name !== 'MaxLocalBufs' || read.has(vertex)),
  )
}
