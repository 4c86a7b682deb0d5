/** One synth definition as a `.scsyndef` file holds it. */
export interface SynthDefRecord {
  name: string
  constants: number[]
  /** The initial value of each control slot. */
  parameters: number[]
  parameterNames: ParameterName[]
  /** In the order in which the server runs them. */
  ugens: UGenRecord[]
  variants: VariantRecord[]
}

/** Names the control that starts at slot `index`. An array control runs up to the next named slot. */
export interface ParameterName {
  name: string
  index: number
}

/** 0 is scalar, 1 control, 2 audio and 3 demand rate. */
export type RateCode = 0 | 1 | 2 | 3

export interface UGenRecord {
  name: string
  rate: RateCode
  /** The operator of a UnaryOpUGen or BinaryOpUGen, or the first slot of a control UGen. */
  specialIndex: number
  inputs: InputRecord[]
  /** The rate of each output. */
  outputs: RateCode[]
}

/** Output `index` of the UGen at position `ugen`, or the constant at `index` when `ugen` is -1. */
export interface InputRecord {
  ugen: number
  index: number
}

/** Another set of initial values, which the server offers as a def of this (full, `def.variant`) name. */
export interface VariantRecord {
  name: string
  parameters: number[]
}
