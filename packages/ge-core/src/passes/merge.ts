import { BINARY_OP, READS_BUF, READS_BUS, SIDE_EFFECT, WRITES_BUF, WRITES_BUS } from '../graph/kind.ts'
import { ADD, MUL } from '../graph/operators.ts'
import { DEMAND } from '../graph/rate.ts'
import type { Graph, Input, Vertex } from '../graph/vertex.ts'
import { type Replacements, redirectInputs, withoutReplaced, workArray } from './support.ts'

const tables = workArray()
const float = new Float32Array(1)
const floatBits = new Int32Array(float.buffer)

/** The server holds constants in single precision, so two that are equal there are the same. */
function codeOf(input: Input): number {
  if (typeof input !== 'number') return Math.imul(input.vertex.index + 1, 0x9e3779b1) + input.output
  float[0] = input
  return floatBits[0]
}

const sameInput = (a: Input, b: Input): boolean =>
  typeof a === 'number'
    ? typeof b === 'number' && codeOf(a) === codeOf(b)
    : typeof b !== 'number' && a.vertex === b.vertex && a.output === b.output

const commutes = ({ kind, special, inputs }: Vertex): boolean =>
  kind === BINARY_OP && (special === ADD || special === MUL) && inputs.length === 2

function hashOf(vertex: Vertex): number {
  const { inputs } = vertex
  const factor = commutes(vertex) ? 1 : 31
  let hash = 0
  for (let i = 0; i < inputs.length; i++) hash = (Math.imul(hash, factor) + codeOf(inputs[i])) | 0
  hash = Math.imul(hash ^ (hash >>> 15) ^ (vertex.kind.id << 8) ^ vertex.special, 0x85ebca6b)
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 8
}

function equal(a: Vertex, b: Vertex): boolean {
  if (a.kind !== b.kind || a.rate !== b.rate || a.special !== b.special) return false
  if (a.numOutputs !== b.numOutputs || a.inputs.length !== b.inputs.length) return false
  if (commutes(a) && sameInput(a.inputs[0], b.inputs[1]) && sameInput(a.inputs[1], b.inputs[0])) return true
  for (let i = 0; i < a.inputs.length; i++) if (!sameInput(a.inputs[i], b.inputs[i])) return false
  return true
}

/**
 * Makes one of equal UGens that have no effect, or only read something that nothing between them writes.
 * `allowed` is asked about each UGen that could go.
 */
export function merge(graph: Graph, allowed: (vertex: Vertex) => boolean): Graph {
  const { vertices } = graph
  const mask = (4 << (31 - Math.clz32(vertices.length | 1))) - 1
  /** Indices, counted from 1. */
  const table = tables(mask + 1)
  let replacements: Replacements | undefined
  let [busWritten, bufferWritten] = [-1, -1]
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i]
    const { effects } = vertex
    if (replacements !== undefined) redirectInputs(vertex, replacements)
    if (effects & (WRITES_BUS | SIDE_EFFECT)) busWritten = i
    if (effects & (WRITES_BUF | SIDE_EFFECT)) bufferWritten = i
    if (vertex.rate === DEMAND || (effects & ~(READS_BUS | READS_BUF)) !== 0) continue
    let slot = hashOf(vertex) & mask
    while (table[slot] !== 0 && !equal(vertices[table[slot] - 1], vertex)) slot = (slot + 1) & mask
    const twin = table[slot] - 1
    const stale = (effects & READS_BUS && twin < busWritten) || (effects & READS_BUF && twin < bufferWritten)
    if (twin < 0 || stale || !allowed(vertex)) table[slot] = i + 1
    else {
      replacements ??= new Array(vertices.length)
      replacements[i] = vertices[twin]
    }
  }
  return withoutReplaced(graph, replacements)
}
