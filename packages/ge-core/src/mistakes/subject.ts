import type { Span } from '../graph/signature.ts'
import type { Graph, Input } from '../graph/vertex.ts'

/** One UGen under inspection, either just before it joins its graph or in a def that was read from bytes. */
export interface Subject {
  readonly graph: Graph
  /** The call as messages show it, such as `EnvGen.kr`. */
  readonly call: string
  /** A check may replace one of them, but only if `strict`. */
  readonly inputs: Input[]
  readonly spans: readonly Span[]
  /** The graph is written in TypeScript, so its mistakes may be corrected or refused. */
  readonly strict: boolean
}
