import { DEMAND, ENDS_SYNTH, HOLDS_CONTROLS, INDIVIDUAL, operatorOf, PULLS, type Vertex } from '@typecollider/ge-core'
import { hasRows } from './print.ts'
import { type Expression, leavesOf, type Reference } from './syntax.ts'
import { suggestNames } from './variable-names.ts'

// An expression is inlined, that is written where it is used, only while it is this small and so easy to read.
// These limits also bound the depth of every recursion over an expression.
const MOST_UGENS = 5
const MOST_LEAVES = 12

export interface Statement {
  readonly vertex: Vertex
  /** A name for the variable that holds its signal. There is none if nothing reads the signal. */
  readonly suggestedName?: string
}

/** What a UGen's expression holds, together with all that is inlined into it. */
interface Extent {
  ugens: number
  leaves: number
  /** The def's ordered UGens are numbered from 0. The expression holds those from `from` up to, but not, `to`. */
  from: number
  readonly to: number
}

/** Whether a UGen has an effect, such as writing to a bus, that makes its position among the others matter. */
function isOrdered(vertex: Vertex): boolean {
  if (vertex.effects & HOLDS_CONTROLS) return false
  // A demand-rate UGen pulls its inputs only when it is pulled itself, but an operator pulls them as the synth starts.
  const pullsLater = vertex.rate === DEMAND && operatorOf(vertex) === undefined
  const unordered = INDIVIDUAL | ENDS_SYNTH | (pullsLater ? PULLS : 0)
  return (vertex.effects & ~unordered) !== 0
}

/**
 * The UGens that get a statement, in order. Each of the others is read once, and is inlined there. UGens with effects
 * are still made in the order of the def. `authorsNames` has, by index, the variables of the source that the def came
 * from. A UGen with such a name keeps it, and so is never inlined.
 */
export function planStatements(
  forms: ReadonlyMap<Vertex, Expression>,
  controlName: (reference: Reference) => string,
  authorsNames: readonly (string | undefined)[],
): Statement[] {
  const operands = new Map<Vertex, Reference[]>()
  const numReads = new Map<Vertex, number>()
  for (const [vertex, form] of forms) {
    const references = leavesOf(form).filter((leaf) => leaf.type === 'reference')
    operands.set(vertex, references)
    for (const { vertex: source } of references) numReads.set(source, (numReads.get(source) ?? 0) + 1)
  }

  const extents: Extent[] = []
  const inlined = new Set<Vertex>()
  let numOrdered = 0
  for (const [vertex, form] of forms) {
    const from = numOrdered
    if (isOrdered(vertex)) numOrdered++
    const extent: Extent = { ugens: 1, leaves: leavesOf(form).length, from, to: numOrdered }
    // JavaScript evaluates the last operand just before the call, so the operands are taken in from last to first.
    for (const { vertex: source } of operands.get(vertex)?.toReversed() ?? []) {
      const sourceForm = forms.get(source)
      if (sourceForm === undefined || numReads.get(source) !== 1 || authorsNames[source.index]) continue
      const part = extents[source.index]
      if (part.ugens > MOST_UGENS || part.leaves > MOST_LEAVES || hasRows(sourceForm)) continue
      const hasEffects = part.from < part.to
      // Inlining would move the operand's effects past those that lie between it and this expression.
      if (hasEffects && part.to !== extent.from) continue
      if (hasEffects) extent.from = part.from
      extent.ugens += part.ugens
      extent.leaves += part.leaves - 1
      inlined.add(source)
    }
    extents[vertex.index] = extent
  }

  const names = suggestNames(operands, controlName, authorsNames)
  return [...forms.keys()]
    .filter((vertex) => !inlined.has(vertex))
    .map((vertex) => (numReads.has(vertex) ? { vertex, suggestedName: names.get(vertex) } : { vertex }))
}
