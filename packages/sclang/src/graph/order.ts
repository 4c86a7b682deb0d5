import { type Graph, HOLDS_CONTROLS, setVertices, specNamed } from '@typecollider/ge-core'
import { WIDTH_FIRST } from '../generated/sclang-names.ts'
import { isListed } from '../runtime/dispatch.ts'
import { type Unit, unitsOf } from './units.ts'

/** A user's class that gives an FFT chain inherits this from PV_ChainUGen. */
const isWidthFirst = ({ name, vertices }: Unit): boolean =>
  isListed(WIDTH_FIRST, name) || (vertices[0]?.kind.spec?.fftOutput === true && specNamed(name) === undefined)

/**
 * Puts a finished graph into the order in which sclang's def runs. The optimiser keeps the order of effects that it is
 * given, so reads and writes of buffers and buses, pulls of streams and seeded draws then happen as they do there.
 *
 * The order is depth first: a UGen is followed at once by those that waited only for it, the earliest written first.
 * A UGen waits for its inputs, and for each width-first UGen, such as FFT or SetBuf, that was written before it.
 */
export function inSclangOrder(graph: Graph): Graph {
  const units = unitsOf(graph)
  const followers = new Map(units.map((unit): [Unit, Unit[]] => [unit, []]))
  const waits = new Map<Unit, number>()
  // Each width-first UGen waits for the one before, so it is enough to wait for the latest.
  let widthFirst: Unit | undefined
  for (const unit of units) {
    const awaited = widthFirst ? [widthFirst, ...unit.sources] : [...unit.sources]
    for (const source of awaited) followers.get(source)?.push(unit)
    waits.set(unit, awaited.length)
    if (isWidthFirst(unit)) widthFirst = unit
  }

  const vertices = graph.vertices.filter(({ effects }) => effects & HOLDS_CONTROLS)
  const ready = units.filter((unit) => waits.get(unit) === 0).reverse()
  for (let unit = ready.pop(); unit !== undefined; unit = ready.pop()) {
    vertices.push(...unit.vertices)
    for (const follower of (followers.get(unit) as Unit[]).reverse()) {
      const left = (waits.get(follower) as number) - 1
      waits.set(follower, left)
      if (left === 0) ready.push(follower)
    }
  }
  return setVertices(graph, vertices)
}
