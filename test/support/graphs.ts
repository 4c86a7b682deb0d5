import { type GEIn, Out, type SynthDef, synthDef, TypeColliderError } from 'typecollider'
import { decode, type SynthDefRecord } from 'typecollider/scsyndef'
import { render } from 'typecollider/server'

export const recordOf = (def: SynthDef): SynthDefRecord => decode(def.toBytes())[0]

export const ugenNames = (def: SynthDef): string[] => recordOf(def).ugens.map(({ name }) => name)

export const countOf = (def: SynthDef, name: string): number => ugenNames(def).filter((each) => each === name).length

/** The inputs of the first UGen called `name`: constants as numbers, and signals by the name of their UGen. */
export function inputsOf(def: SynthDef, name: string): (number | string)[] {
  const { ugens, constants } = recordOf(def)
  const found = ugens.find((ugen) => ugen.name === name)
  if (found === undefined) throw new Error(`${def.name} has no ${name}`)
  return found.inputs.map(({ ugen, index }) => (ugen < 0 ? constants[index] : ugens[ugen].name))
}

/** The error that building this graph function raises. */
export function refusal(fn: () => unknown): TypeColliderError {
  try {
    synthDef('probe', fn)
  } catch (error) {
    if (error instanceof TypeColliderError) return error
    throw error
  }
  throw new Error('The graph was accepted.')
}

/** Renders the channels that `fn` returns. */
export async function sound(fn: () => GEIn, duration = 0.25, options = {}): Promise<Float32Array[]> {
  const def = synthDef('probe', () => Out.ar(0, fn()))
  return (await render(def, { duration, ...options })).channels
}

/** The value at which each channel has settled after a few blocks. */
export async function settled(fn: () => GEIn, options = {}): Promise<number[]> {
  return (await sound(fn, 0.01, options)).map((channel) => channel[channel.length - 1])
}
