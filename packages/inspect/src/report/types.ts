import type { ControlInfo, Rate } from '@typecollider/ge-core'

/** One output of the UGen at this position in the def. */
export interface Wire {
  readonly ugen: number
  readonly output: number
}

/** What one input of a UGen reads: a constant, another UGen or a control. Only an array control has a `channel`. */
export type InputReport = number | Wire | { readonly control: string; readonly channel?: number }

export const isWire = (value: InputReport): value is Wire => typeof value === 'object' && 'ugen' in value

/** An envelope, under the names of the arguments of `new Env`. */
export interface EnvelopeReport {
  readonly levels: InputReport[]
  readonly times: InputReport[]
  /** The server's shape numbers. They are given only if a shape has no name, as when a control chooses it. */
  readonly shapes?: InputReport[]
  /** For each segment, the name of its shape or its curvature. */
  readonly curves: (string | InputReport)[]
  readonly releaseNode?: InputReport
  readonly loopNode?: InputReport
  readonly offset?: InputReport
}

/** One argument of a UGen, with the inputs that it stands for. */
export type ArgReport = { readonly name: string } & (
  | { readonly value: InputReport; readonly doneAction?: string }
  | { readonly values: InputReport[] }
  | { readonly text: string }
  | { readonly envelope: EnvelopeReport }
)

export interface UGenReport {
  readonly index: number
  readonly name: string
  readonly rate: Rate
  /** For an operator UGen, the method that makes it, such as `mul`. */
  readonly operator?: string
  readonly specialIndex: number
  readonly numOutputs: number
  /** For a UGen such as `Control`, the names of the controls that are its outputs. */
  readonly controls?: string[]
  readonly args: ArgReport[]
}

export interface VariantReport {
  readonly name: string
  /** The controls that differ from their defaults. */
  readonly controls: { readonly name: string; readonly values: number[] }[]
}

export interface PluginReport {
  readonly name: string
  readonly thirdParty: boolean
  readonly ugens: string[]
}

/** What is in one def, as plain data. `typecollider inspect --json` prints the same. */
export interface DefReport {
  readonly name: string
  /** The wire buffers that scsynth needs for the def. */
  readonly numWires: number
  readonly controls: ControlInfo[]
  readonly variants: VariantReport[]
  /** In the order in which the server runs them. */
  readonly ugens: UGenReport[]
  readonly plugins: PluginReport[]
  /** The names of the UGens that are in neither SuperCollider nor sc3-plugins. */
  readonly unknownUGens: string[]
}
