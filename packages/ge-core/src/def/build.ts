import { Element } from '../ge/lower.ts'
import { bufferInputs, bufferOf, isLocalBuf } from '../graph/buffers.ts'
import { graphError, withBuilder } from '../graph/builder.ts'
import { checkFeedback } from '../graph/checks.ts'
import { layOutControls } from '../graph/controls.ts'
import { flatten } from '../graph/expand.ts'
import { ENDS_SYNTH, OBSERVABLE, STAYS_INSIDE, WRITES_BUF } from '../graph/kind.ts'
import { MAX_DEF_NAME_BYTES } from '../graph/limits.ts'
import { checkName } from '../graph/names.ts'
import { AUDIO } from '../graph/rate.ts'
import type { Graph, Vertex } from '../graph/vertex.ts'
import { checkGate, checkPrefixes } from '../mistakes/controls.ts'
import { copySharedChains } from '../passes/copy-chains.ts'

/** Runs a graph function and returns the graph that it made, not yet optimised. */
export function buildGraph(name: string, fn: () => unknown, strict = true): Graph {
  checkName('def', name, MAX_DEF_NAME_BYTES)
  return withBuilder(name, strict, (builder) => {
    const result = fn()
    refusePromise(result)
    if (strict) {
      checkHasEffect(builder.graph, result)
      if (builder.graph.effects & STAYS_INSIDE) checkFeedback(builder.graph.vertices)
    }
    copySharedChains(builder.graph, strict)
    const graph = layOutControls(builder)
    if (builder.prefixed !== undefined) checkPrefixes(graph, builder.prefixed)
    checkGate(graph)
    return graph
  })
}

export function refusePromise(result: unknown): void {
  const promise = result as PromiseLike<unknown> | undefined
  if (typeof promise?.then !== 'function') return
  // The rest of the function will fail outside the graph. This error is the one to read.
  promise.then(undefined, () => {})
  throw graphError(
    'async-graph',
    'the graph function returned a promise. Make it synchronous, and await what it needs before.',
  )
}

/** Feedback, FFT chains and local buffers stay inside the synth. */
function outwardEffects(vertex: Vertex): number {
  const effects = vertex.effects & OBSERVABLE
  if (effects === 0 || vertex.kind.role === 'feedback-out') return 0
  const local = effects & WRITES_BUF && bufferInputs(vertex).every((at) => isLocalBuf(bufferOf(vertex.inputs[at])))
  return local && bufferInputs(vertex).length > 0 ? effects & ~WRITES_BUF : effects
}

export function checkHasEffect(graph: Graph, result: unknown): void {
  let effects = 0
  for (let i = graph.vertices.length - 1; i >= 0 && (effects & ~ENDS_SYNTH) === 0; i--) {
    effects |= outwardEffects(graph.vertices[i])
  }
  if (effects !== 0 && effects !== ENDS_SYNTH) return
  const returned = result instanceof Element ? flatten(result.tree) : []
  // A def may do nothing but end itself. If it also returns sound, its author meant that to be heard.
  const sound = returned.some((x) => typeof x !== 'number' && x.rate === AUDIO && !(x.vertex.effects & ENDS_SYNTH))
  if (effects === ENDS_SYNTH && !sound) return
  const problem = returned.length > 0 ? 'returns a signal but writes it nowhere' : 'has no effect'
  throw graphError(
    'no-effect',
    `the graph ${problem}, so it would be silent. Write the sound to a bus with Out.ar(0, signal).`,
  )
}
