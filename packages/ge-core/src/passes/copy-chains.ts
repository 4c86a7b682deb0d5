import { bufferInputs, bufferOf, changedInput, isChain } from '../graph/buffers.ts'
import { ugen } from '../graph/instantiate.ts'
import { WRITES_BUF } from '../graph/kind.ts'
import { CONTROL, SCALAR } from '../graph/rate.ts'
import { RAW_VERTICES } from '../graph/raw.ts'
import { type Graph, type Input, type Port, setVertices, type Vertex } from '../graph/vertex.ts'
import { runTimes } from './support.ts'

const changesChain = ({ kind: { spec } }: Vertex): boolean =>
  spec?.fftOutput === true || spec?.effects?.includes('writes-fft') === true

/** Each output of a UGen is a chain of its own. */
const keyOf = ({ vertex, output }: Port): string => `${vertex.index} ${output}`

/**
 * FFT UGens change their chain's buffer in place. This gives a copy of the chain to each one that would spoil it for a
 * later user, so that a chain behaves as a value. A graph that is not `strict` follows sclang, which heeds only the
 * users that change the chain, other than PV_Copy.
 *
 * It makes UGens through the builder, so it must run while the def is still under construction.
 */
export function copySharedChains(graph: Graph, strict = true): Graph {
  if ((graph.effects & WRITES_BUF) === 0) return graph
  const { vertices } = graph
  const isHeeded = (user: Vertex): boolean => strict || (changesChain(user) && user.kind.role !== 'copies-chain')
  const lastUses = lastUsesOfChains(vertices, isHeeded)

  // The builder appends each UGen that it makes to this list, so a copy comes to stand just before its user.
  graph.vertices = []
  for (const vertex of vertices) {
    const mayGetCopy = changesChain(vertex) && isHeeded(vertex) && !RAW_VERTICES.has(vertex)
    const position = mayGetCopy ? changedInput(vertex) : undefined
    if (position !== undefined) {
      const chain = vertex.inputs[position]
      const isUsedLater = isChain(chain) && (lastUses.get(keyOf(chain)) ?? 0) > vertex.index
      if (isUsedLater) vertex.inputs[position] = copyOfChain(chain)
    }
    graph.vertices.push(vertex)
  }
  return setVertices(graph, graph.vertices)
}

/** By the key of each chain, the index of the UGen during which a user that `isHeeded` accepts last reads it. */
function lastUsesOfChains(vertices: readonly Vertex[], isHeeded: (user: Vertex) => boolean): Map<string, number> {
  const times = runTimes(vertices)
  const lastUses = new Map<string, number>()
  for (const user of vertices.filter(isHeeded)) {
    user.inputs.forEach((input, position) => {
      if (!isChain(input) || !bufferInputs(user).includes(position)) return
      const key = keyOf(input)
      lastUses.set(key, Math.max(lastUses.get(key) ?? 0, times[user.index]))
    })
  }
  return lastUses
}

function copyOfChain(chain: Port): Input {
  const buffer = ugen('LocalBuf', SCALAR, ugen('BufFrames', SCALAR, bufferOf(chain)))
  return ugen('PV_Copy', CONTROL, chain, buffer) as Input
}
