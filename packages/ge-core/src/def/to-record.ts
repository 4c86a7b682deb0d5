import type { InputRecord, RateCode, SynthDefRecord, UGenRecord } from '@typecollider/scsyndef'
import type { Graph } from '../graph/unit.ts'

/** Stands for -0 as a key, since a Map takes it for 0. No single-precision number has this value. */
const NEGATIVE_ZERO = Number.MIN_VALUE

export function toRecord({ name, units, parameters, controls, variants }: Graph): SynthDefRecord {
  const constants: number[] = []
  const constantInputs = new Map<number, InputRecord>()
  const constantInput = (value: number): InputRecord => {
    const single = Math.fround(value)
    const key = Object.is(single, -0) ? NEGATIVE_ZERO : single
    let input = constantInputs.get(key)
    if (input === undefined) {
      input = { ugen: -1, index: constants.push(single) - 1 }
      constantInputs.set(key, input)
    }
    return input
  }

  const ugens: UGenRecord[] = []
  for (const unit of units) {
    const inputs = new Array<InputRecord>(unit.inputs.length)
    for (let i = 0; i < inputs.length; i++) {
      const input = unit.inputs[i]
      inputs[i] = typeof input === 'number' ? constantInput(input) : { ugen: input.unit.index, index: input.output }
    }
    const outputs = unit.numOutputs === 1 ? [unit.rate] : new Array<RateCode>(unit.numOutputs).fill(unit.rate)
    ugens.push({ name: unit.kind.name, rate: unit.rate, specialIndex: unit.special, inputs, outputs })
  }
  const parameterNames = controls.map((control) => ({ name: control.name, index: control.index }))
  return { name, constants, parameters, parameterNames, ugens, variants }
}
