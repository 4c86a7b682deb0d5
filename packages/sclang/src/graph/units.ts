// The UGens that sclang's def has for a graph of ours. It leaves out some that nothing reads, and joins some operators
// into one UGen. Both change the order in which it runs the rest. test/order.test.ts checks these rules against sclang.
import {
  AUDIO,
  DEMAND,
  type Graph,
  HOLDS_CONTROLS,
  type Input,
  operatorOf,
  suitsMulAdd,
  type Vertex,
} from '@typecollider/ge-core'
import { DROPPED_UNREAD } from '../generated/sclang-names.ts'
import { isListed } from '../runtime/dispatch.ts'
import { controlUGensOf } from './control-ugens.ts'

/** One UGen of sclang's def. */
export class Unit {
  /** Our UGens that it stands for, each after its inputs. There are none where it holds controls or counts buffers. */
  vertices: Vertex[]
  /** The name of the UGen, or for an operator its selector. */
  name: string
  isOperator = false
  inputs: Input[]
  readonly sources = new Set<Unit>()
  readonly readers = new Set<Unit>()
  /** False once it is left out, or has become part of another. */
  stays = true

  constructor(name: string, vertex?: Vertex) {
    this.name = name
    this.vertices = vertex ? [vertex] : []
    this.inputs = vertex?.inputs ?? []
  }

  reads(source: Unit): void {
    this.sources.add(source)
    source.readers.add(this)
  }

  leave(): void {
    this.stays = false
    for (const source of this.sources) source.readers.delete(this)
  }
}

type UnitOf = (input: Input) => Unit | undefined

/** One unit for each UGen that sclang makes while the graph function runs, in that order. */
function writtenUnits(graph: Graph): { units: Unit[]; unitOf: UnitOf } {
  const bySlot: Unit[] = []
  const controlsAfter = new Map<Vertex | undefined, Unit[]>()
  for (const { after, slots } of controlUGensOf(graph)) {
    const unit = new Unit('Control')
    for (const slot of slots) bySlot[slot] = unit
    if (!controlsAfter.get(after)?.push(unit)) controlsAfter.set(after, [unit])
  }
  const byIndex: Unit[] = []
  const unitOf: UnitOf = (input) => {
    if (typeof input === 'number') return undefined
    const { effects, special, index } = input.vertex
    return effects & HOLDS_CONTROLS ? bySlot[special + input.output] : byIndex[index]
  }

  const units = controlsAfter.get(undefined) ?? []
  let bufferCount: Unit | undefined
  for (const vertex of graph.vertices) {
    if (vertex.effects & HOLDS_CONTROLS) continue
    const selector = vertex.kind.name.endsWith('OpUGen') ? operatorOf(vertex)?.sclang : undefined
    const unit = new Unit(selector ?? vertex.kind.name, vertex)
    unit.isOperator = selector !== undefined
    for (const source of vertex.inputs.map(unitOf)) if (source) unit.reads(source)
    if (unit.name === 'LocalBuf' && bufferCount === undefined) {
      bufferCount = new Unit('MaxLocalBufs')
      units.push(bufferCount)
      unit.reads(bufferCount)
    }
    byIndex[vertex.index] = unit
    units.push(unit)
    for (const control of controlsAfter.get(vertex) ?? []) units.push(control)
  }
  return { units, unitOf }
}

/** A sum or a difference takes in an operand that nothing else reads, and so becomes another UGen. */
interface Joining {
  readonly outer: string
  readonly inner: string
  readonly result: string
  /** The positions at which the operand may stand, in the order in which they are tried. */
  readonly sides: readonly number[]
  /** Whether the rates allow it, given the inputs of the operand and the other operand. */
  readonly suits: (inner: readonly Input[], other: Input) => boolean
}

const noStream = (inner: readonly Input[], other: Input): boolean =>
  [...inner, other].every((input) => typeof input === 'number' || input.rate !== DEMAND)

/** The first that fits is taken. */
const JOININGS: readonly Joining[] = [
  { outer: '+', inner: '+', result: 'Sum3', sides: [0, 1], suits: noStream },
  { outer: '+', inner: 'Sum3', result: 'Sum4', sides: [0, 1], suits: noStream },
  {
    outer: '+',
    inner: '*',
    result: 'MulAdd',
    sides: [0, 1],
    suits: ([a, b], other) => [a, b].some((x) => isAudio(x)) || suitsMulAdd(a, b, other) || suitsMulAdd(b, a, other),
  },
  { outer: '+', inner: 'neg', result: '-', sides: [1, 0], suits: () => true },
  { outer: '-', inner: 'neg', result: '+', sides: [1], suits: () => true },
]

const isAudio = (input: Input): boolean => typeof input !== 'number' && input.rate === AUDIO

function join(unit: Unit, unitOf: UnitOf): void {
  for (const { outer, inner, result, sides, suits } of JOININGS) {
    if (unit.name !== outer) continue
    for (const side of sides) {
      const [part, other] = [unitOf(unit.inputs[side]), unit.inputs[1 - side]]
      if (part?.name !== inner || part.readers.size !== 1 || !suits(part.inputs, other)) continue
      const isDoubled = unitOf(other) === part
      if (isDoubled && result !== 'Sum3') continue
      part.leave()
      unit.sources.delete(part)
      for (const source of part.sources) unit.reads(source)
      unit.vertices = [...part.vertices, ...unit.vertices]
      unit.name = isDoubled ? 'Sum4' : result
      unit.isOperator = inner === 'neg'
      unit.inputs = [other, ...part.inputs]
      if (result === '+') join(unit, unitOf)
      return
    }
  }
}

/** The UGens of sclang's def, in the written order. */
export function unitsOf(graph: Graph): Unit[] {
  const { units, unitOf } = writtenUnits(graph)
  for (const next of units) {
    // When a unit is left out, its sources have one reader fewer, and are looked at again.
    const pending = [next]
    for (let unit = pending.pop(); unit !== undefined; unit = pending.pop()) {
      if (!unit.stays) continue
      if (unit.readers.size === 0 && (unit.isOperator || isListed(DROPPED_UNREAD, unit.name))) {
        unit.leave()
        for (const source of [...unit.sources].reverse())
          if (source.vertices.at(-1)?.numOutputs === 1) pending.push(source)
      } else join(unit, unitOf)
    }
  }
  return units.filter(({ stays }) => stays)
}
