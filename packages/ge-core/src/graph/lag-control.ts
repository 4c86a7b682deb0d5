import { LAG_CONTROL, PLAIN_CONTROL } from './kind.ts'
import { CONTROL } from './rate.ts'
import { type Graph, type Port, setVertices, Vertex } from './vertex.ts'

/** Servers keep the state of a LagControl in arrays of this size. */
const MOST_LAGS = 16

/**
 * Control-rate controls share one LagControl as soon as one has a lag. This splits it where that cannot be: it is too
 * wide, or an unlagged value is infinite, which the lag filter would turn into NaN.
 */
export function splitLagControl(graph: Graph, whole: Vertex): Graph {
  const lags = whole.inputs
  const infinite = (output: number): boolean =>
    lags[output] === 0 && !Number.isFinite(graph.parameters[whole.special + output])
  if (lags.length <= MOST_LAGS && !lags.some((_, output) => infinite(output))) return graph

  const parts: Vertex[] = []
  const ports: Port[] = []
  for (let from = 0; from < lags.length; ) {
    const nearLag = lags.slice(from, from + MOST_LAGS).findIndex((lag, i) => lag !== 0 || infinite(from + i))
    const lagged = nearLag >= 0 && !infinite(from + nearLag)
    let to = from + 1
    while (to < lags.length && (lagged ? to - from < MOST_LAGS && !infinite(to) : lags[to] === 0)) to++
    const inputs = lagged ? lags.slice(from, to) : []
    const part = new Vertex(
      graph,
      lagged ? LAG_CONTROL : PLAIN_CONTROL,
      CONTROL,
      inputs,
      to - from,
      whole.special + from,
    )
    parts.push(part)
    for (let i = 0; i < part.numOutputs; i++) ports.push(part.port(i))
    from = to
  }
  for (const vertex of graph.vertices) {
    vertex.inputs = vertex.inputs.map((input) =>
      typeof input !== 'number' && input.vertex === whole ? ports[input.output] : input,
    )
  }
  return setVertices(
    graph,
    graph.vertices.flatMap((vertex) => (vertex === whole ? parts : vertex)),
  )
}
