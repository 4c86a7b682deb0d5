import { AUDIO } from '../graph/rate.ts'
import type { Vertex } from '../graph/vertex.ts'
import { workArray } from './support.ts'

const [firstPorts, useCounts] = [workArray(), workArray()]

/**
 * The wire buffers that scsynth needs to run these UGens in this order. An audio output holds one until its last reader
 * has run, and for ever if it has none. Most UGens may write into a wire that they are the last to read.
 */
export function countWires(vertices: readonly Vertex[]): number {
  const firstPort = firstPorts(vertices.length)
  let ports = 0
  for (let i = 0; i < vertices.length; i++) {
    firstPort[i] = ports
    ports += vertices[i].numOutputs
  }
  const uses = useCounts(ports)
  for (let i = 0; i < vertices.length; i++) {
    const { inputs } = vertices[i]
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input !== 'number' && input.rate === AUDIO) uses[firstPort[input.vertex.index] + input.output]++
    }
  }
  let [held, most] = [0, 0]
  for (let i = 0; i < vertices.length; i++) {
    const { inputs, rate, numOutputs, kind } = vertices[i]
    if (rate === AUDIO) held += numOutputs
    if (kind.ownWires) most = Math.max(most, held)
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (
        typeof input !== 'number' &&
        input.rate === AUDIO &&
        --uses[firstPort[input.vertex.index] + input.output] === 0
      )
        held--
    }
    most = Math.max(most, held)
  }
  return most
}
