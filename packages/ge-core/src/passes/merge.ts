import { BINARY_OP, READS_BUF, READS_BUS, SIDE_EFFECT, WRITES_BUF, WRITES_BUS } from '../graph/kind.ts'
import { ADD, MUL } from '../graph/operators.ts'
import { DEMAND } from '../graph/rate.ts'
import type { Graph, Input, Vertex } from '../graph/vertex.ts'
import { bitsOf, type Replacements, redirectInputs, withoutReplaced, workArray } from './support.ts'

const tableArray = workArray()

/** Marks a free slot of the hash table. A taken slot holds the index of a vertex plus one. */
const FREE = 0

/**
 * Drops each twin: a UGen that computes the same as an earlier one, which its readers get instead. The two must have
 * no effect, or only read buses or buffers that nothing between them may write. `mayDrop` is asked about each twin.
 */
export function merge(graph: Graph, mayDrop: (twin: Vertex) => boolean): Graph {
  const { vertices } = graph
  // A power of two that is more than twice the number of UGens.
  const tableSize = 4 << (31 - Math.clz32(vertices.length | 1))
  const table = tableArray(tableSize)

  /** The slot that holds a UGen equal to `vertex`, or else the free one in which it belongs. */
  function slotOf(vertex: Vertex): number {
    let slot = hashOf(vertex) & (tableSize - 1)
    while (table[slot] !== FREE && !areEqual(vertices[table[slot] - 1], vertex)) slot = (slot + 1) & (tableSize - 1)
    return slot
  }

  let replacements: Replacements | undefined
  let lastBusWrite = -1
  let lastBufferWrite = -1
  const readsOtherData = ({ effects, index }: Vertex): boolean =>
    ((effects & READS_BUS) !== 0 && index < lastBusWrite) || ((effects & READS_BUF) !== 0 && index < lastBufferWrite)

  for (const vertex of vertices) {
    const { effects, index } = vertex
    if (replacements !== undefined) redirectInputs(vertex, replacements)
    if (effects & (WRITES_BUS | SIDE_EFFECT)) lastBusWrite = index
    if (effects & (WRITES_BUF | SIDE_EFFECT)) lastBufferWrite = index
    if (!isMergeable(vertex)) continue
    const slot = slotOf(vertex)
    const earlier = table[slot] === FREE ? undefined : vertices[table[slot] - 1]
    if (earlier !== undefined && !readsOtherData(earlier) && mayDrop(vertex)) {
      replacements ??= new Array(vertices.length)
      replacements[index] = earlier
    } else {
      table[slot] = index + 1
    }
  }
  return withoutReplaced(graph, replacements)
}

/** Two equal streams stay apart, since each keeps its own position. */
const isMergeable = ({ rate, effects }: Vertex): boolean =>
  rate !== DEMAND && (effects & ~(READS_BUS | READS_BUF)) === 0

const commutes = ({ kind, special, inputs }: Vertex): boolean =>
  kind === BINARY_OP && (special === ADD || special === MUL) && inputs.length === 2

function isSameInput(a: Input, b: Input): boolean {
  if (typeof a === 'number') return typeof b === 'number' && bitsOf(a) === bitsOf(b)
  return typeof b !== 'number' && a.vertex === b.vertex && a.output === b.output
}

/** Whether two UGens do the same to the same inputs. The operands of a sum or a product may be swapped. */
export function areEqual(a: Vertex, b: Vertex): boolean {
  if (a.kind !== b.kind || a.rate !== b.rate || a.special !== b.special) return false
  if (a.numOutputs !== b.numOutputs || a.inputs.length !== b.inputs.length) return false
  if (commutes(a) && isSameInput(a.inputs[0], b.inputs[1]) && isSameInput(a.inputs[1], b.inputs[0])) return true
  return a.inputs.every((input, at) => isSameInput(input, b.inputs[at]))
}

// The large numbers below are odd multipliers that spread the bits of a hash. They bear on speed alone.

const hashOfInput = (input: Input): number =>
  typeof input === 'number' ? bitsOf(input) : Math.imul(input.vertex.index + 1, 0x9e3779b1) + input.output

/** Equal UGens have the same hash, so where the operands may be swapped, their order has no weight in it. */
function hashOf(vertex: Vertex): number {
  const weight = commutes(vertex) ? 1 : 31
  let hash = 0
  for (const input of vertex.inputs) hash = (Math.imul(hash, weight) + hashOfInput(input)) | 0
  hash = Math.imul(hash ^ (hash >>> 15) ^ (vertex.kind.id << 8) ^ vertex.special, 0x85ebca6b)
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 8
}
