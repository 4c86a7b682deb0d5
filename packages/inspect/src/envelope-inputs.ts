import { NO_NODE } from '@typecollider/ge-core'

/** `env` is the layout in which EnvGen takes an envelope, and `ienv` that of IEnvGen. */
export type EnvelopeLayout = 'env' | 'ienv'

/** Both layouts have a head of four inputs, and then four inputs for each segment. */
export const INPUTS_PER_SEGMENT = 4

/** The inputs of an envelope by name. Each is a number, or a signal of type `T`. */
export interface EnvelopeInputs<T> {
  readonly firstLevel: T | number
  /** The count that the head states, which a damaged def may contradict. */
  readonly numSegments: T | number
  readonly releaseNode: T | number
  readonly loopNode: T | number
  readonly offset: T | number
  readonly segments: readonly { readonly level: T; readonly time: T; readonly shape: T; readonly curvature: T }[]
}

/** The items in groups of `size`. */
export const chunks = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size))

/** Names the inputs of an envelope argument. Undefined if they are not a head and whole segments. */
export function readEnvelope<T>(layout: EnvelopeLayout, inputs: readonly T[]): EnvelopeInputs<T> | undefined {
  if (inputs.length === 0 || inputs.length % INPUTS_PER_SEGMENT !== 0) return undefined
  const [head, ...rows] = chunks(inputs, INPUTS_PER_SEGMENT)
  if (layout === 'env') {
    const [firstLevel, numSegments, releaseNode, loopNode] = head
    const segments = rows.map(([level, time, shape, curvature]) => ({ level, time, shape, curvature }))
    return { firstLevel, numSegments, releaseNode, loopNode, offset: 0, segments }
  }
  const [offset, firstLevel, numSegments] = head
  const segments = rows.map(([time, shape, curvature, level]) => ({ level, time, shape, curvature }))
  return { firstLevel, numSegments, releaseNode: NO_NODE, loopNode: NO_NODE, offset, segments }
}
