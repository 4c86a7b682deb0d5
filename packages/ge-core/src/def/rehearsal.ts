import { TypeColliderError } from '@typecollider/common'
import { GE } from '../ge/ge.ts'
import { withBuilder } from '../graph/builder.ts'
import { checkFeedback } from '../graph/checks.ts'
import { outputsOf } from '../graph/instantiate.ts'
import { type Graph, type Input, Unit } from '../graph/unit.ts'
import { copySharedChains } from '../passes/copy-chains.ts'
import { checkHasEffect } from './build.ts'

/** Lets a tool find out what the builder would make of calls on the signals of a finished graph. */
export interface Rehearsal {
  /** The graph's UGens, in the builder's care. */
  readonly units: readonly Unit[]
  /** The UGens that the builder would refuse or rewire for their place in the whole graph. */
  readonly misfits: ReadonlySet<Unit>
  /** One output of a UGen, or all of them. */
  signal(unit: Unit, output?: number): GE
  /** The UGens that `call` makes, or undefined if it is refused. They do not stay in the graph. */
  attempt(call: () => unknown): Unit[] | undefined
}

/** Runs `fn` inside a def that already holds the UGens of `source`. Refuses a graph that has no effect. */
export function rehearse<T>(source: Graph, fn: (rehearsal: Rehearsal) => T): T {
  return withBuilder(source.name, true, ({ graph }) => {
    const units: Unit[] = []
    const moved = (input: Input): Input =>
      typeof input === 'number' ? input : units[input.unit.index].port(input.output)
    for (const { kind, rate, inputs, numOutputs, special, effects } of source.units) {
      const unit = new Unit(graph, kind, rate, inputs.map(moved), numOutputs, special)
      unit.effects = effects
      units.push(unit)
      graph.units.push(unit)
    }
    checkHasEffect(graph, undefined)

    const wiring = units.map(({ inputs }) => inputs.slice())
    copySharedChains(graph)
    const misfits = new Set(units.filter(({ inputs }, i) => inputs.some((input, at) => input !== wiring[i][at])))
    units.forEach((unit, index) => void Object.assign(unit, { index, inputs: wiring[index] }))

    const attempt = (call: () => unknown): Unit[] | undefined => {
      graph.units = []
      try {
        call()
        return graph.units
      } catch (error) {
        if (error instanceof TypeColliderError) return undefined
        throw error
      }
    }
    if (attempt(() => checkFeedback(units)) === undefined) {
      for (const unit of units) if (unit.kind.name === 'LocalIn' || unit.kind.name === 'LocalOut') misfits.add(unit)
    }
    const signal = (unit: Unit, output?: number): GE =>
      new GE(output === undefined ? outputsOf(unit) : unit.port(output))
    return fn({ units, misfits, signal, attempt })
  })
}
