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
  declare special: number
  declare inputs: Input[]
  declare numOutputs: number
  /** The kind's effects, and those that depend on the inputs. */
  declare effects: number
  /** The position in `graph.vertices`. Every pass leaves it true. */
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

  /** A stream runs when it is pulled, so its effects take place in whichever UGen pulls it. */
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
  /** Inputs come before their consumers, and effects stand in an order that means what the source meant. */
  vertices: Vertex[]
  /** PULLS if a stream is read, and the effects of every kind of UGen that it has or had. Most passes need not look further. */
  effects: number
  parameters: number[]
  controls: ControlInfo[]
  variants: VariantRecord[]
}

export function setVertices(graph: Graph, vertices: Vertex[]): Graph {
  for (let i = 0; i < vertices.length; i++) vertices[i].index = i
  graph.vertices = vertices
  return graph
}
