import type { ControlInfo, Rate } from '@typecollider/ge-core'

/** One output of the UGen at this position in the def. */
export interface Wire {
  readonly ugen: number
  readonly output: number
}

/** Only an array control has a `channel`. */
export type InputReport = number | Wire | { readonly control: string; readonly channel?: number }

export const isWire = (value: InputReport): value is Wire => typeof value === 'object' && 'ugen' in value

/** As the arguments of `new Env`. */
export interface EnvelopeReport {
  readonly levels: InputReport[]
  readonly times: InputReport[]
  /** The server's shape numbers, only where one has no name, as when a control chooses it. */
  readonly shapes?: InputReport[]
  /** A shape's name, or a curvature. */
  readonly curves: (string | InputReport)[]
  readonly releaseNode?: InputReport
  readonly loopNode?: InputReport
  readonly offset?: InputReport
}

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
  /** The method that makes an operator UGen. */
  readonly operator?: string
  readonly specialIndex: number
  readonly numOutputs: number
  /** The controls that it holds. */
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

/** All that `inspect` tells of one def. `--json` prints it, so its shape is a promise. */
export interface DefReport {
  readonly name: string
  readonly numWires: number
  readonly controls: ControlInfo[]
  readonly variants: VariantReport[]
  readonly ugens: UGenReport[]
  readonly plugins: PluginReport[]
  readonly unknownUGens: string[]
}
