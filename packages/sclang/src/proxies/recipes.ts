// Turns what source gives a proxy into the recipes of the space.
import { wrapAt } from '@typecollider/common'
import { builderFor, GE, type Graph, type Tree } from '@typecollider/ge-core'
import { Pattern, type TempoClock } from '@typecollider/patterns'
import type { NamedNode, Recipe, Shape, SignalRate } from '@typecollider/proxies'
import { mistake, unsupported } from '../error.ts'
import { buildDef } from '../graph/defs.ts'
import { asInput, call, fromTree, rateOf, toTree } from '../graph/signals.ts'
import { add } from '../library/arithmetic.ts'
import { playing } from '../music/playing.ts'
import { Player } from '../patterns/player.ts'
import { arrayOf, listOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { fill, run, within } from '../runtime/state.ts'
import type { Value } from '../runtime/values.ts'
import { home } from './home.ts'

const graphsOfProxies = new WeakSet<Graph>()

/** Whether the def under construction is that of a proxy. */
export const isInProxy = (): boolean => graphsOfProxies.has(builderFor('A proxy').graph)

/** The channels of what a function has returned. */
export const channelsOf = (result: Value): Value[] => arrayOf(send(listOf(asInput(result) ?? 0), 'flat'))

export const repeated = (channels: readonly Value[], count: number): Value[] => fill(count, (i) => wrapAt(channels, i))

/** The channels of a node, in the function of a proxy. */
export const channelsOfNode = (node: NamedNode, { rate, channels }: Shape): Value[] =>
  listOf(fromTree((rate === 'audio' ? node.ar(channels) : node.kr(channels)).tree))

export function atRate(channel: Value, rate: SignalRate): Value {
  const own = rateOf(channel)
  if (own === rate) return channel
  if (own === 'demand') throw mistake('A proxy cannot hold a demand-rate stream. Read the stream with Demand or Duty.')
  return call(own === 'scalar' ? 'DC' : rate === 'audio' ? 'K2A' : 'A2K', rate, channel)
}

/** As in sclang, surplus audio channels are mixed with their neighbours, and missing channels are silent. */
export function fitted(given: readonly Value[], { rate, channels }: Shape): Value[] {
  const size = rateOf([...given]) === 'audio' ? Math.ceil(given.length / channels) : 1
  return fill(channels, (i) => {
    const group = given.slice(i * size, (i + 1) * size)
    return group.length === 0 ? 0 : group.reduce((sum, channel) => add(sum, channel))
  }).map((channel) => atRate(channel, rate))
}

/**
 * A recipe whose graph is built by source. `body` gets the channels that a filter is given. The space runs it again if
 * a node that it reads has been cleared and has taken another shape.
 */
export function graphRecipe(body: (input: Value[]) => Value[], order = 0): Recipe & { fadesInFirst: boolean } {
  const now = playing()
  const { environment, at } = run
  return {
    controls: {},
    order,
    restarts: true,
    fadesInFirst: true,
    build: (name, graph) =>
      now.enter(() => {
        run.at = at
        return within(environment, () => buildDef(name, graph))
      }),
    graph: (_, input) => {
      const { graph, controls } = builderFor('A proxy')
      graphsOfProxies.add(graph)
      const channels = body(input ? listOf(fromTree(input.tree)) : [])
      if (controls.has('out')) throw unsupported('The control "out" belongs to the proxy. Return the signal instead.')
      return new GE(toTree(channels, 'The result of the function') as Tree)
    },
  }
}

/** A recipe that plays a pattern of source from its start. */
export function patternRecipe(source: Value, channels: number, clock: TempoClock): Recipe {
  const [now, own, { environment, at }] = [playing(), home(), run]
  const { space } = own
  const begin = (): Pattern<unknown> =>
    now.enter(() => {
      run.at = at
      return within(environment, () => new Player(source, null).begin(clock))
    })
  const pattern = new Pattern(function* (context) {
    for (const event of begin().embed(context)) {
      if (!own.isCurrent(space)) return
      yield event
    }
  })
  return { pattern, channels, restarts: true }
}
