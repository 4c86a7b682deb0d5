export const [SCALAR, CONTROL, AUDIO, DEMAND] = [0, 1, 2, 3]

/** A def put together UGen by UGen, with none of the compiler's conversions. It has 9 unnamed controls. */
export function newDef(defName) {
  const def = {
    name: defName,
    constants: [],
    parameters: Array(9).fill(0),
    parameterNames: [],
    ugens: [],
    variants: [],
  }
  const wire = (input) => (typeof input === 'number' ? { ugen: -1, index: def.constants.push(input) - 1 } : input)
  const many = (name, rate, inputs, count, specialIndex = 0) => {
    const outputs = Array(count).fill(rate)
    const ugen = def.ugens.push({ name, rate, specialIndex, inputs: inputs.map(wire), outputs }) - 1
    return outputs.map((_, index) => ({ ugen, index }))
  }
  const one = (name, rate, ...inputs) => many(name, rate, inputs, 1)[0]
  const operator = (index, a, b) => many('BinaryOpUGen', AUDIO, [a, b], 1, index)[0]
  return { def, many, one, operator }
}
