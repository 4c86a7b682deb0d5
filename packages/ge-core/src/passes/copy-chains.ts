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
 * FFT UGens work in place. This gives a copy of its chain to each one that would spoil it for a later user, so that
 * a chain behaves as a value. sclang, and so a graph that is not `strict`, copies only for the sake of a later UGen that
 * changes the chain too. It runs while the def is still under construction.
 */
export function copySharedChains(graph: Graph, strict = true): Graph {
  const counts = (user: Vertex): boolean => strict || (changesChain(user) && user.kind.name !== 'PV_Copy')
  const { vertices } = graph
  if ((graph.effects & WRITES_BUF) === 0) return graph
  const times = runTimes(vertices)
  const lastUse = new Map<string, number>()
  for (const user of vertices.filter(counts)) {
    for (const chain of user.inputs.filter(
      (input, at) => isChain(input) && bufferInputs(user).includes(at),
    ) as Port[]) {
      lastUse.set(keyOf(chain), Math.max(lastUse.get(keyOf(chain)) ?? 0, times[user.index]))
    }
  }

  graph.vertices = []
  for (const vertex of vertices) {
    const at = changesChain(vertex) && counts(vertex) && !RAW_VERTICES.has(vertex) ? changedInput(vertex) : undefined
    const chain = at === undefined ? 0 : vertex.inputs[at]
    if (at !== undefined && isChain(chain) && (lastUse.get(keyOf(chain)) ?? 0) > vertex.index) {
      const buffer = ugen('LocalBuf', SCALAR, ugen('BufFrames', SCALAR, bufferOf(chain)))
      vertex.inputs[at] = ugen('PV_Copy', CONTROL, chain, buffer) as Input
    }
    graph.vertices.push(vertex)
  }
  return setVertices(graph, graph.vertices)
}
