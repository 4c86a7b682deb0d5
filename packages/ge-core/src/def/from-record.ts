import type { SynthDefRecord } from '@typecollider/scsyndef'
import { BINARY_OP, ENDS_SYNTH, kindNamed, RANDOM, UNARY_OP } from '../graph/kind.ts'
import { operatorOf } from '../graph/operators.ts'
import { spansOf } from '../graph/signature.ts'
import { type Graph, setUnits, Unit } from '../graph/unit.ts'
import { controlsOf } from './record-controls.ts'

/** The effects that follow from a UGen's inputs and its special index. */
export function ownEffects(unit: Unit): number {
  if (unit.kind === UNARY_OP || unit.kind === BINARY_OP)
    return (operatorOf(unit) ?? { random: true }).random ? RANDOM : 0
  return spansOf(unit).some(({ arg, from }) => arg.type === 'action' && unit.inputs[from] !== 0) ? ENDS_SYNTH : 0
}

/** A decoded def as the same graph that the builder makes, UGen for UGen. */
export function graphOf(record: SynthDefRecord): Graph {
  const { name, constants, parameters, variants } = record
  const graph: Graph = { name, units: [], effects: 0, parameters, controls: controlsOf(record), variants }
  for (const ugen of record.ugens) {
    const inputs = ugen.inputs.map(({ ugen: from, index }) =>
      from < 0 ? constants[index] : graph.units[from].port(index),
    )
    const unit = new Unit(graph, kindNamed(ugen.name), ugen.rate, inputs, ugen.outputs.length, ugen.specialIndex)
    unit.effects |= ownEffects(unit)
    for (const input of inputs) if (typeof input !== 'number') unit.inheritFrom(input)
    graph.units.push(unit)
  }
  return graph
}

/** Takes out the count of local buffers, which is made anew after the passes. */
export function withoutBufferCount(graph: Graph): Graph {
  for (const unit of graph.units) if (unit.kind.name === 'LocalBuf') unit.inputs = unit.inputs.slice(0, 2)
  const read = new Set(
    graph.units.flatMap(({ inputs }) => inputs.map((input) => typeof input !== 'number' && input.unit)),
  )
  return setUnits(
    graph,
    graph.units.filter((unit) => unit.kind.name !== 'MaxLocalBufs' || read.has(unit)),
  )
}
