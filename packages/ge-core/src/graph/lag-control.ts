import { LAG_CONTROL, PLAIN_CONTROL } from './kind.ts'
import { CONTROL } from './rate.ts'
import { type Graph, type Port, setVertices, Vertex } from './vertex.ts'

/** The most outputs that one LagControl may have. Servers keep its state in arrays of this size. */
const MOST_LAGS = 16

/** What one control value needs of the UGen that holds it. */
type Holding =
  | 'lagged'
  /** It is infinite, which the filter of a LagControl would turn into NaN even with a lag of 0. */
  | 'plain'
  | 'either'

/** The outputs from `from` up to `to`, which one LagControl or one plain Control takes over. */
interface Stretch {
  readonly from: number
  readonly to: number
  readonly lagged: boolean
}

/** The longest stretch from `from` on that one UGen can hold. */
function stretchAt(holdings: readonly Holding[], from: number): Stretch {
  // A LagControl is of use only if it reaches a lagged value before it is full or meets a value that must be plain.
  const lagged = holdings.slice(from, from + MOST_LAGS).find((holding) => holding !== 'either') === 'lagged'
  const limit = lagged ? Math.min(from + MOST_LAGS, holdings.length) : holdings.length
  const misfit = lagged ? 'plain' : 'lagged'
  let to = from + 1
  while (to < limit && holdings[to] !== misfit) to++
  return { from, to, lagged }
}

/**
 * As soon as one control-rate control has a lag, all of them are held by one LagControl, `whole`. If that has too many
 * outputs or an infinite value without a lag, this replaces it by several LagControls and plain Controls.
 */
export function splitLagControl(graph: Graph, whole: Vertex): Graph {
  const lags = whole.inputs
  const holdings = lags.map((lag, output): Holding => {
    if (lag !== 0) return 'lagged'
    return Number.isFinite(graph.parameters[whole.special + output]) ? 'either' : 'plain'
  })
  if (stretchAt(holdings, 0).to === lags.length) return graph

  const parts: Vertex[] = []
  // For each output of `whole`, the output of a part that takes its place.
  const ports: Port[] = []
  while (ports.length < lags.length) {
    const { from, to, lagged } = stretchAt(holdings, ports.length)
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
  }
  for (const vertex of graph.vertices) {
    vertex.inputs = vertex.inputs.map((input) =>
      typeof input !== 'number' && input.vertex === whole ? ports[input.output] : input,
    )
  }
  const vertices = graph.vertices.flatMap((vertex) => (vertex === whole ? parts : vertex))
  return setVertices(graph, vertices)
}
