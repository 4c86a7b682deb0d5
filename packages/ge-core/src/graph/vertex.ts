import type { Warning } from '@typecollider/common'
import type { RateCode, VariantRecord } from '@typecollider/scsyndef'
import { type Kind, PULLS } from './kind.ts'
import { DEMAND, SCALAR } from './rate.ts'

/** One output of one UGen. */
export interface Port {
  readonly vertex: Vertex
  readonly output: number
  readonly rate: RateCode
}

/** What a UGen's input is wired to. */
export type Input = number | Port

/** One channel, or a nested group of channels: the inside of a GE. Groups are never empty and never changed. */
export type Tree = Input | readonly Tree[]

export const isGroup = Array.isArray as (tree: Tree) => tree is readonly Tree[]
export const rateOf = (input: Input): RateCode => (typeof input === 'number' ? SCALAR : input.rate)

/** A vertex of a graph: one UGen, wired to its inputs. It serves as its own first output, which saves an object. */
export class Vertex implements Port {
  // `declare` keeps these from being set twice, first to undefined, on the hottest path of the compiler.
  declare readonly vertex: Vertex
  declare readonly output: number
  declare rate: RateCode
  declare kind: Kind
  /** The special index: which operator an operator UGen computes, or the first slot of a control UGen. */
  declare special: number
  declare inputs: Input[]
  declare numOutputs: number
  /** The kind's effects, and those that depend on the inputs. */
  declare effects: number
  /** The position in `graph.vertices`. A pass that moves or drops vertices keeps it right with `setVertices`. */
  declare index: number
  declare readonly graph: Graph

  constructor(graph: Graph, kind: Kind, rate: RateCode, inputs: Input[], numOutputs: number, special: number) {
    this.vertex = this
    this.output = 0
    this.rate = rate
    this.kind = kind
    this.special = special
    this.inputs = inputs
    this.numOutputs = numOutputs
    this.effects = kind.effects
    this.index = graph.vertices.length
    this.graph = graph
    graph.effects |= kind.effects
  }

  port(output: number): Port {
    return output === 0 ? this : { vertex: this, output, rate: this.rate }
  }

  /** Takes on the effects of `input` if that is a stream, since a stream runs inside whichever UGen pulls it. */
  inheritFrom(input: Port): void {
    if (input.rate !== DEMAND) return
    this.effects |= input.vertex.effects | PULLS
    this.graph.effects |= PULLS
  }
}

export type ControlRate = 'scalar' | 'control' | 'audio' | 'trigger'

/** One control of a def. */
export interface ControlInfo {
  readonly name: string
  readonly rate: ControlRate
  /** Its first slot among the def's control values. */
  readonly index: number
  /** One value, or several for an array control. */
  readonly defaults: readonly number[]
  /** The lag time of each value, in seconds, where it has any. */
  readonly lags?: readonly number[]
}

/** A def between building and encoding. A pass takes the graph over and may change it in place. */
export interface Graph {
  readonly name: string
  /** Each UGen comes after its inputs. UGens whose effects touch each other keep the order of the graph function. */
  vertices: Vertex[]
  /**
   * The effects of every kind of UGen that the graph has or once had, and PULLS if any stream is read. A pass can
   * return at once if the effect that it deals with is not among them.
   */
  effects: number
  /** The default of each control value, by its slot. */
  parameters: number[]
  controls: ControlInfo[]
  variants: VariantRecord[]
  /** The likely mistakes that were found while it was built. */
  readonly warnings: Warning[]
  /** The variable of `.scd` source that first held each UGen. */
  variables?: Map<Vertex, string>
}

/** Gives `graph` this list of vertices, and each vertex its position in it. */
export function setVertices(graph: Graph, vertices: Vertex[]): Graph {
  for (let i = 0; i < vertices.length; i++) vertices[i].index = i
  graph.vertices = vertices
  return graph
}
