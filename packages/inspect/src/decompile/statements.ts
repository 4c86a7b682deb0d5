import { DEMAND, ENDS_SYNTH, HOLDS_CONTROLS, INDIVIDUAL, operatorOf, PULLS, type Vertex } from '@typecollider/ge-core'
import { camelCase } from './names.ts'
import { hasRows } from './print.ts'
import { type Expression, leavesOf, type Reference } from './syntax.ts'

// An expression is written where it is used only while it stays easy to read. That also bounds all recursion on it.
const MOST_UGENS = 5
const MOST_LEAVES = 12

export interface Statement {
  readonly vertex: Vertex
  /** A name for its value, if anything uses it. */
  readonly wish?: string
}

/** Whether it matters when the UGen is made. A stream acts when it is pulled, but an operator pulls at the start. */
function isOrdered(vertex: Vertex): boolean {
  const waits = vertex.rate === DEMAND && operatorOf(vertex) === undefined
  if (vertex.effects & HOLDS_CONTROLS) return false
  return (vertex.effects & ~(INDIVIDUAL | ENDS_SYNTH | (waits ? PULLS : 0))) !== 0
}

const NAMES = new Map(
  Object.entries({ EnvGen: 'env', LocalBuf: 'buffer', In: 'input', LocalIn: 'feedback', Sum3: 'mix', Sum4: 'mix' }),
)
const VAGUE_ROLES = new Set(['in', 'a', 'b', 'x', 'y', 'multi', 'seq', 'values', 'left', 'right', 'inA', 'inB'])

/** An envelope of one segment that starts at a signal smooths that signal. */
const isGlide = ({ kind, inputs }: Vertex): boolean =>
  kind.name === 'EnvGen' && inputs[6] === 1 && typeof inputs[5] !== 'number'

/** `topic` is the name of the UGen's main operand, and `role` the argument that its value is given as. */
function wishOf(vertex: Vertex, role: string | undefined, topic: string | undefined): string {
  const { name, spec } = vertex.kind
  if (spec?.fftOutput) return 'chain'
  if (topic !== undefined && (name.startsWith('Lag') || isGlide(vertex))) return camelCase(`${topic} lagged`)
  if (topic !== undefined && name === 'Clip') return camelCase(`${topic} clipped`)
  const operator = operatorOf(vertex)?.name
  if (operator === undefined && name !== 'MulAdd') return NAMES.get(name) ?? camelCase(name)
  if (operator === 'midiCps') return 'freq'
  return role ?? topic ?? 'value'
}

/**
 * The UGens that get a statement, in order. Each of the others is used once, and is written there. The UGens with
 * effects are still made in the order of the def.
 */
export function planStatements(
  vertices: readonly Vertex[],
  forms: ReadonlyMap<Vertex, Expression>,
  controlName: (reference: Reference) => string,
): Statement[] {
  const operands = vertices.map((vertex) => {
    const form = forms.get(vertex)
    return form === undefined ? [] : leavesOf(form)
  })
  const uses = new Int32Array(vertices.length)
  const roles: (string | undefined)[] = []
  for (const leaf of operands.flat()) {
    if (leaf.type !== 'reference') continue
    uses[leaf.vertex.index]++
    if (leaf.role !== undefined && !VAGUE_ROLES.has(leaf.role)) roles[leaf.vertex.index] ??= leaf.role
  }

  /** Of each expression: its size, and the effects in it, which are those from `from` up to `to` of the def's. */
  const extents: { ugens: number; leaves: number; from: number; to: number }[] = []
  const wishes: string[] = []
  const inlined = new Set<Vertex>()
  let effects = 0
  for (const vertex of forms.keys()) {
    const references = operands[vertex.index].filter((leaf) => leaf.type === 'reference')
    const extent = { ugens: 1, leaves: operands[vertex.index].length, from: effects, to: effects }
    if (isOrdered(vertex)) extent.to = ++effects
    for (const { vertex: source } of references.toReversed()) {
      const [part, form] = [extents[source.index], forms.get(source)]
      if (form === undefined || uses[source.index] > 1) continue
      if (part.ugens > MOST_UGENS || part.leaves > MOST_LEAVES || hasRows(form)) continue
      if (part.from < part.to) {
        if (part.to !== extent.from) continue
        extent.from = part.from
      }
      extent.ugens += part.ugens
      extent.leaves += part.leaves - 1
      inlined.add(source)
    }
    extents[vertex.index] = extent
    const main = isGlide(vertex) ? vertex.inputs[5] : undefined
    const first =
      references.find(
        (each) => typeof main === 'object' && each.vertex === main.vertex && each.output === main.output,
      ) ??
      references.find((each) => each.vertex.rate === vertex.rate) ??
      references[0]
    const topic = first && (forms.has(first.vertex) ? wishes[first.vertex.index] : controlName(first))
    wishes[vertex.index] = wishOf(vertex, roles[vertex.index], topic?.replace(/(Lagged|Clipped)$/, ''))
  }
  return [...forms.keys()]
    .filter((vertex) => !inlined.has(vertex))
    .map((vertex) => (uses[vertex.index] > 0 ? { vertex, wish: wishes[vertex.index] } : { vertex }))
}
