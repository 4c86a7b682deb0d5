import { describeValue, objectAt, TypeColliderError } from '@typecollider/common'
import type { GE, GEIn } from '@typecollider/ge-core'
import type { ServerBuffer } from '@typecollider/host'
import type { Kit } from '../players/kit.ts'
import { checkValue, type Parameters, type ValuesOf } from './parameters.ts'

/**
 * What a processor's graph gets: a signal for each number that can change smoothly, and every other value as a
 * constant.
 */
export type SignalsOf<P extends Parameters> = {
  readonly [K in keyof P]: P[K] extends { choices: readonly (infer T)[] }
    ? T
    : P[K] extends { whole: true } | { fixed: true }
      ? number
      : GE<'control'>
}

export interface ProcessorContext {
  /** What is connected to the inlet `sidechain`, if anything is. */
  readonly sidechain: GE | undefined
  /** @internal The numbers of the buffers that `prepare` made. */
  readonly buffers: readonly GE[]
  /** @internal The frames that the engine computes at a time. */
  readonly blockSize: number
}

/** A kind of processor. `process` gets one or two channels, and returns one or two. */
export interface Processor<P extends Parameters = Parameters> {
  /** Its name in saved settings, and the default name of its units. */
  readonly type: string
  readonly parameters: P
  process(input: GE<'audio'>, values: SignalsOf<P>, context: ProcessorContext): GEIn
  /** @internal Makes the buffers that its graph needs. They may depend only on the values that are constants. */
  prepare?(kit: Kit, values: ValuesOf<P>): Promise<ServerBuffer[]>
  /** @internal The path or samples of an impulse response, which saved settings hold besides the values. */
  readonly response?: unknown
  /** @internal */
  readonly hasSidechain?: boolean
}

/** No parameter can have these names: two are taken by inlets, and the third cannot be a key of a plain object. */
const RESERVED = ['in', 'sidechain', '__proto__']

/** Makes a kind of processor from a graph of your own. */
export function defineProcessor<const P extends Parameters>(
  type: string,
  parameters: P,
  process: Processor<P>['process'],
): Processor<P> {
  if (typeof type !== 'string' || type === '' || typeof process !== 'function') {
    throw new TypeColliderError(
      'bad-argument',
      `defineProcessor takes a name, parameters and a function, but got ${describeValue(type)} and ${describeValue(process)}.`,
    )
  }
  for (const [name, parameter] of Object.entries(objectAt(`${type}: the parameters`, parameters))) {
    if (RESERVED.includes(name))
      throw new TypeColliderError('bad-argument', `${type}: no parameter can be named "${name}".`)
    objectAt(`${type}: the parameter ${name}`, parameter, [
      'min',
      'max',
      'default',
      'unit',
      'whole',
      'fixed',
      'choices',
    ])
    checkValue(`${type}: the default of ${name}`, parameters[name], parameters[name].default)
  }
  return { type, parameters, process }
}

export const withSidechain = <P extends Parameters>(processor: Processor<P>): Processor<P> => ({
  ...processor,
  hasSidechain: true,
})
