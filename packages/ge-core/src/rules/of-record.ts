import { labelOf } from '../graph/describe.ts'
import { inputArgs, isSpread, spansOf } from '../graph/signature.ts'
import type { Graph, Input, Vertex } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import type { UGenSpec } from '../spec/types.ts'
import { checkInput, checkRules, hasInputCheck, rulesOf, warnOfRisk } from './check.ts'

/** Warns of the rules that the UGens of a compiled def break. */
export function warnOfBrokenRules(graph: Graph): void {
  for (const vertex of graph.vertices) if (vertex.kind.spec !== undefined) checkVertex(vertex, vertex.kind.spec)
}

function checkVertex(vertex: Vertex, spec: UGenSpec): void {
  const { graph, inputs } = vertex
  const args = inputArgs(spec)
  // Nothing in a compiled def says where one list without a count ends and the next begins.
  if (args.filter((arg) => isSpread(arg) && !arg.prependSize && arg.size === undefined).length > 1) return
  const call = labelOf(vertex)
  warnOfRisk(vertex, call, spec)
  const spans = spansOf(vertex)
  const inputsOf = (name: string): Input[] => {
    const span = spans.find(({ arg }) => arg.name === name)
    if (span !== undefined) return inputs.slice(span.from, span.to)
    return typeof spec.outputs === 'object' && spec.outputs.from === name ? [vertex.numOutputs] : []
  }
  checkRules({ graph, strict: false }, call, rulesOf(spec, vertex.rate), inputsOf)
  for (const { arg, from, to } of spans) {
    if (hasInputCheck(arg)) for (let at = from; at < to; at++) checkInput(graph, call, arg, inputs[at], inputs)
  }
  const missing = args[spans.length]
  if (missing?.since === undefined) return
  graphWarning(
    graph,
    'missing-input',
    `${call} lacks the input ${missing.name}, so a server of version ${missing.since} or later reads stray memory for it. Compile the def again for such a server.`,
  )
}
