// Given nested channels, a writer such as Out expands into several UGens, and each takes one item of every inner group.
// So the groups, which are mostly voices, each end up on a channel of their own.
import { plural } from '@typecollider/common'
import { builderFor } from '../graph/builder.ts'
import { labelOf } from '../graph/describe.ts'
import type { Kind } from '../graph/kind.ts'
import { spansOf } from '../graph/signature.ts'
import type { Input, Tree, Vertex } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import type { UGenSpec } from '../spec/types.ts'
import { isControl } from './setup-values.ts'

/** The search for a common source looks at no more UGens than this for each channel. */
const MOST_STEPS = 200

/** Whether the UGen writes a list of channels to a place that several of its kind can share. */
export const writesChannels = ({ effects = [], overwrites, args }: UGenSpec): boolean =>
  (overwrites === true || effects.includes('writes-bus')) && args.some((arg) => arg.variadic)

/** A UGen that writes, and the channels that it writes. */
interface Writer {
  readonly vertex: Vertex
  readonly channels: readonly Input[]
}

/** The writers among `vertices` that share their place and their number of channels with another, in groups. */
function writersOfOnePlace(vertices: readonly Vertex[]): Writer[][] {
  const groups = new Map<string, Writer[]>()
  for (const vertex of vertices) {
    const span = spansOf(vertex).find(({ arg }) => arg.variadic)
    if (span === undefined) continue
    const channels = vertex.inputs.slice(span.from, span.to)
    // While a def is built, the UGens that hold its controls have no index, so their kind and rate tell them apart.
    const others = vertex.inputs
      .toSpliced(span.from, channels.length)
      .map((x) => (typeof x === 'number' ? x : `${x.vertex.index} ${x.vertex.kind.id} ${x.rate} ${x.output}`))
    const key = [vertex.kind.id, vertex.rate, channels.length, ...others].join()
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push({ vertex, channels })
  }
  return [...groups.values()].filter((group) => group.length > 1)
}

/** The UGen, such as a panner, of which two signals are different outputs that were then treated alike. */
function commonSource(first: Input, second: Input): Vertex | undefined {
  const pairs = [[first, second]]
  for (let step = 0; step < pairs.length && step < MOST_STEPS; step++) {
    const [a, b] = pairs[step]
    if (typeof a === 'number' || typeof b === 'number' || isControl(a)) continue
    if (a.rate !== (first as typeof a).rate) continue
    if (a.vertex === b.vertex) {
      if (a.output !== b.output) return a.vertex
    } else if (a.vertex.kind === b.vertex.kind) {
      for (const [at, input] of a.vertex.inputs.entries()) pairs.push([input, b.vertex.inputs[at] ?? 0])
    }
  }
  return undefined
}

/** Whether each channel gets the sum of the outputs of one UGen, which were made to go to different channels. */
const foldsOutputs = ([first, second]: readonly Writer[]): boolean =>
  first.channels.every((channel, at) => commonSource(channel, second.channels[at]) !== undefined)

/** Nested channels are also a way to mix, as in `[[a, b], [c, d]]`. This tells the groups that are voices from those. */
function looksLikeVoices(group: readonly Writer[]): boolean {
  const [first, second] = group
  const isStereoVoices = group.length === 2 && first.channels.length > 2
  const isCopies = first.channels.every((channel, at) => typeof channel !== 'number' && channel === second.channels[at])
  const isOneOfEach = (writer: Writer): boolean => writer.channels.every((channel) => channel === writer.channels[0])
  return foldsOutputs(group) || (!group.every(isOneOfEach) && (isStereoVoices || isCopies))
}

function warn(group: readonly Writer[]): void {
  const [{ vertex, channels }] = group
  const given = `${labelOf(vertex)} got ${plural(channels.length, 'group')} of ${group.length} channels`
  const outcome = vertex.kind.spec?.overwrites ? ', where its channels overwrite each other' : ''
  const remedy = channels.length === 1 ? 'Take the group out of its array' : 'Sum the groups with Mix, or flatten them'
  graphWarning(vertex.graph, 'nested-channels', `${given}, so each group goes to one channel${outcome}. ${remedy}.`)
}

/** Runs `expansion`, which makes several writers of `kind` for one call, and checks them. */
export function expandWriters(call: string, kind: Kind, expansion: () => Tree): Tree {
  const { graph } = builderFor(call)
  const countBefore = graph.vertices.length
  const tree = expansion()
  for (const group of writersOfOnePlace(graph.vertices.slice(countBefore).filter((vertex) => vertex.kind === kind))) {
    if (kind.spec?.overwrites || looksLikeVoices(group)) warn(group)
  }
  return tree
}

/** A compiled def does not show which writers came from one call, so only the plainest case is told. */
export function checkCompiledWriters(vertices: readonly Vertex[]): void {
  const writers = vertices.filter(({ kind }) => kind.spec !== undefined && writesChannels(kind.spec))
  for (const group of writersOfOnePlace(writers)) if (group[0].channels.length > 1 && foldsOutputs(group)) warn(group)
}
