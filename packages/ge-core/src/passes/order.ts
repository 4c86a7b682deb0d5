import { HOLDS_CONTROLS } from '../graph/kind.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import { type Graph, setVertices, type Vertex } from '../graph/vertex.ts'
import { forEachEffectOrder } from './effect-order.ts'
import { workArray } from './support.ts'

// Everything about a UGen, an edge or an output is a few numbers in one array, since objects would cost more than the
// rest of the compiler.
const FIRST_BEFORE = 0
const FIRST_AFTER = 1
const WAITING = 2
const FIRST_PORT = 3
const NEED = 4
const MAKES = 5
const OWN_WIRES = 6
const PER_VERTEX = 7
/** MAKES is the number of audio outputs, or this for a stream, which is placed only when it is needed. */
const STREAM = -1
/** An edge is a link in two lists: those of the UGen that waits and of the UGen that it waits for. */
const FROM = 0
const TO = 1
const NEXT_BEFORE = 2
const NEXT_AFTER = 3
const PORT = 4
const PER_EDGE = 5
const DONE = -1

const [vertexData, edgeData, portData] = [workArray(), workArray(), workArray()]

/**
 * Orders the UGens so that few audio signals are alive at once, since each takes one of the server's wire buffers.
 * It works back from the outputs, deepest input first, and after each step runs whatever frees a wire at no cost.
 * `wires` is what `countWires` would say of the result.
 */
export function order(graph: Graph): { graph: Graph; wires: number } {
  const { vertices } = graph
  const count = vertices.length
  const node = vertexData(count * PER_VERTEX)
  const effectful: Vertex[] = []
  let [ports, inputCount] = [0, 0]
  for (let i = 0; i < count; i++) {
    const vertex = vertices[i]
    node[i * PER_VERTEX + FIRST_PORT] = ports
    node[i * PER_VERTEX + MAKES] = vertex.rate === AUDIO ? vertex.numOutputs : vertex.rate === DEMAND ? STREAM : 0
    ports += vertex.numOutputs
    inputCount += vertex.inputs.length
    if (vertex.effects !== 0) effectful.push(vertex)
  }
  const kept: number[] = []
  forEachEffectOrder(effectful, (before, after) => kept.push(before, after))
  const edge = edgeData((1 + inputCount + kept.length / 2) * PER_EDGE)
  /** How often each audio output is yet to be read. */
  const uses = portData(ports)

  let lastEdge = 0
  const link = (from: number, to: number, port: number): void => {
    lastEdge += PER_EDGE
    edge[lastEdge + PORT] = port
    if (port >= 0) uses[port]++
    edge[lastEdge + FROM] = from
    edge[lastEdge + TO] = to
    edge[lastEdge + NEXT_BEFORE] = node[to * PER_VERTEX + FIRST_BEFORE]
    edge[lastEdge + NEXT_AFTER] = node[from * PER_VERTEX + FIRST_AFTER]
    node[to * PER_VERTEX + FIRST_BEFORE] = node[from * PER_VERTEX + FIRST_AFTER] = lastEdge
    node[to * PER_VERTEX + WAITING]++
  }

  for (let i = 0; i < count; i++) {
    const { inputs, rate, numOutputs, kind } = vertices[i]
    if (kind.ownWires) node[i * PER_VERTEX + OWN_WIRES] = 1
    // An estimate of the wires that computing it takes.
    let [most, ties] = [0, 0]
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input === 'number') continue
      const from = input.vertex.index
      const need = node[from * PER_VERTEX + NEED]
      link(from, i, input.rate === AUDIO ? node[from * PER_VERTEX + FIRST_PORT] + input.output : -1)
      if (need > most) {
        most = need
        ties = 0
      } else if (need === most && input.rate === AUDIO) ties++
    }
    node[i * PER_VERTEX + NEED] = Math.max(most + ties, rate === AUDIO ? numOutputs : 0)
  }
  for (let k = 0; k < kept.length; k += 2) link(kept[k], kept[k + 1], -1)

  const ordered = new Array<Vertex>(count)
  const candidates: number[] = []
  let [placed, held, wires] = [0, 0, 0]

  const run = (index: number): void => {
    const at = index * PER_VERTEX
    node[at + WAITING] = DONE
    ordered[placed++] = vertices[index]
    if (node[at + MAKES] > 0) {
      held += node[at + MAKES]
      if (node[at + OWN_WIRES] === 1 && held > wires) wires = held
    }
    for (let e = node[at + FIRST_BEFORE]; e !== 0; e = edge[e + NEXT_BEFORE]) {
      const left = edge[e + PORT] < 0 ? -1 : --uses[edge[e + PORT]]
      if (left === 0) held--
      if (left !== 1) continue
      for (let f = node[edge[e + FROM] * PER_VERTEX + FIRST_AFTER]; f !== 0; f = edge[f + NEXT_AFTER]) {
        if (node[edge[f + TO] * PER_VERTEX + WAITING] === 0) candidates.push(edge[f + TO])
      }
    }
    if (held > wires) wires = held
    for (let e = node[at + FIRST_AFTER]; e !== 0; e = edge[e + NEXT_AFTER]) {
      if (--node[edge[e + TO] * PER_VERTEX + WAITING] === 0) candidates.push(edge[e + TO])
    }
  }

  /** Whether running this UGen now leaves no more signals alive than before. */
  const costsNothing = (at: number): boolean => {
    let balance = node[at + MAKES]
    if (balance <= 0) return balance !== STREAM
    for (let e = node[at + FIRST_BEFORE]; e !== 0; e = edge[e + NEXT_BEFORE]) {
      if (edge[e + PORT] >= 0 && --uses[edge[e + PORT]] === 0) balance--
    }
    for (let e = node[at + FIRST_BEFORE]; e !== 0; e = edge[e + NEXT_BEFORE])
      if (edge[e + PORT] >= 0) uses[edge[e + PORT]]++
    return balance <= 0
  }

  const runCheapOnes = (): void => {
    while (candidates.length > 0) {
      const next = candidates.pop() as number
      if (node[next * PER_VERTEX + WAITING] === 0 && costsNothing(next * PER_VERTEX)) run(next)
    }
  }

  // A control may be mapped to a bus that the synth writes to.
  for (const { index, effects } of effectful)
    if (effects & HOLDS_CONTROLS && node[index * PER_VERTEX + WAITING] === 0) run(index)
  for (let i = 0; i < count; i++) if (node[i * PER_VERTEX + WAITING] === 0 && node[i * PER_VERTEX + MAKES] === 0) run(i)
  runCheapOnes()

  const stack: number[] = []
  for (let sink = 0; sink < count; sink++) {
    if (node[sink * PER_VERTEX + FIRST_AFTER] === 0) stack.push(sink)
    while (stack.length > 0) {
      const index = stack[stack.length - 1]
      const waiting = node[index * PER_VERTEX + WAITING]
      if (waiting <= 0) {
        stack.pop()
        if (waiting === DONE) continue
        run(index)
        runCheapOnes()
        continue
      }
      // The list runs from the last input to the first, so the first comes off the stack first, after the neediest.
      let neediest = -1
      for (let e = node[index * PER_VERTEX + FIRST_BEFORE]; e !== 0; e = edge[e + NEXT_BEFORE]) {
        const from = edge[e + FROM]
        if (node[from * PER_VERTEX + WAITING] === DONE) continue
        stack.push(from)
        if (neediest < 0 || node[from * PER_VERTEX + NEED] >= node[neediest * PER_VERTEX + NEED]) neediest = from
      }
      if (stack[stack.length - 1] !== neediest) stack.push(neediest)
    }
  }
  return { graph: setVertices(graph, ordered), wires }
}
