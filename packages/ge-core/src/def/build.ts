import { Element } from '../ge/lower.ts'
import { graphError, withBuilder } from '../graph/builder.ts'
import { layOutControls } from '../graph/controls.ts'
import { flatten } from '../graph/expand.ts'
import { ENDS_SYNTH, OBSERVABLE } from '../graph/kind.ts'
import { MAX_DEF_NAME_BYTES } from '../graph/limits.ts'
import { checkName } from '../graph/names.ts'
import { AUDIO } from '../graph/rate.ts'
import type { Graph } from '../graph/unit.ts'
import { allEffects } from '../passes/support.ts'

/** Runs a graph function and returns the graph that it made, not yet optimised. */
export function buildGraph(name: string, fn: () => unknown, strict = true): Graph {
  checkName('def', name, MAX_DEF_NAME_BYTES)
  return withBuilder(name, strict, (builder) => {
    const result = fn()
    refusePromise(result)
    if (strict) checkHasEffect(builder.graph, result)
    return layOutControls(builder)
  })
}

export function refusePromise(result: unknown): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
    return // The rest of the function will fail outside the graph. This error is the one to read.
  ;(result as PromiseLike<unknown>).then(undefined, () => {})
  throw graphError(
    'async-graph',
    'the graph function returned a promise. Make it synchronous, and await what it needs before.',
  )
}

function checkHasEffect(graph: Graph, result: unknown): void {
  const effects = allEffects(graph.units) & OBSERVABLE
  if (effects !== 0 && effects !== ENDS_SYNTH) return
  const returned = result instanceof Element ? flatten(result.tree) : []
  // A def may do nothing but end itself. If it also returns sound, its author meant that to be heard.
  const sound = returned.some((x) => typeof x !== 'number' && x.rate === AUDIO && !(x.unit.effects & ENDS_SYNTH))
  if (effects === ENDS_SYNTH && !sound) return
  const problem = returned.length > 0 ? 'returns a signal but writes it nowhere' : 'has no effect'
  throw graphError(
    'no-effect',
    `the graph ${problem}, so it would be silent. Write the sound to a bus with Out.ar(0, signal).`,
  )
}
