import type { ControlInfo, Rate } from '@typecollider/ge-core'

/** One output of the UGen at this position in the def. */
export interface Wire {
  readonly ugen: number
  readonly output: number
}

/** Only an array control has a `channel`. */
export type Value = number | Wire | { readonly control: string; readonly channel?: number }

export const isWire = (value: Value): value is Wire => typeof value === 'object' && 'ugen' in value

/** As the arguments of `new Env`. */
export interface Envelope {
  readonly levels: Value[]
  readonly times: Value[]
  /** The server's shape numbers, only where one has no name, as when a control chooses it. */
  readonly shapes?: Value[]
  /** A shape's name, or a curvature. */
  readonly curves: (string | Value)[]
  readonly releaseNode?: Value
  readonly loopNode?: Value
  readonly offset?: Value
}

export type Arg = { readonly name: string } & (
  | { readonly value: Value; readonly doneAction?: string }
  | { readonly values: Value[] }
  | { readonly text: string }
  | { readonly envelope: Envelope }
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
  readonly args: Arg[]
}

export interface Variant {
  readonly name: string
  /** The controls that differ from their defaults. */
  readonly controls: { readonly name: string; readonly values: number[] }[]
}

export interface Plugin {
  readonly name: string
  readonly thirdParty: boolean
  readonly ugens: string[]
}

/** All that `inspect` tells of one def. `--json` prints it, so its shape is a promise. */
export interface Report {
  readonly name: string
  readonly numWires: number
  readonly controls: ControlInfo[]
  readonly variants: Variant[]
  readonly ugens: UGenReport[]
  readonly plugins: Plugin[]
  readonly unknownUGens: string[]
}
