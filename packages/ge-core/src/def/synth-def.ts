import { decode, encode, type SynthDefRecord } from '@typecollider/scsyndef'
import { describeValue } from '../errors/describe.ts'
import { TypeColliderError } from '../errors/error.ts'
import { checkOptions, isPlainObject } from '../errors/options.ts'
import { lower } from '../ge/lower.ts'
import type { ControlInfo, Graph } from '../graph/unit.ts'
import { WrapOut } from '../helpers/io.ts'
import { countLocalBuffers } from '../passes/local-buffers.ts'
import { optimize } from '../passes/pipeline.ts'
import { buildGraph, refusePromise } from './build.ts'
import { type ControlDeclarations, type ControlSignals, declareAll } from './controls.ts'
import { controlsOf } from './record-controls.ts'
import { toRecord } from './to-record.ts'

declare const DECLARED: unique symbol

/** A compiled synth graph. `C` is the type of its control declarations. */
export class SynthDef<C extends ControlDeclarations = ControlDeclarations> {
  /** Carries the type of the controls; it has no value. */
  declare readonly [DECLARED]?: C
  readonly name: string
  /** In the order in which they were declared. */
  readonly controls: readonly ControlInfo[]
  /** @internal */
  readonly record: SynthDefRecord

  /** @internal */
  constructor(record: SynthDefRecord, controls: readonly ControlInfo[]) {
    if (!Array.isArray(controls)) {
      throw new TypeColliderError('bad-argument', 'SynthDef is not made with new. Use synthDef(name, controls, fn).')
    }
    this.name = record.name
    this.controls = controls
    this.record = record
  }

  /** The defs in a `.scsyndef` file, of either format version. */
  static fromBytes(bytes: Uint8Array): SynthDef[] {
    return decode(bytes).map((record) => new SynthDef(record, controlsOf(record)))
  }

  /** The def as a `.scsyndef` file. */
  toBytes(): Uint8Array {
    return encode([this.record])
  }
}

export interface SynthDefOptions {
  /** False keeps every UGen, in the order of the source. Constants still fold. */
  readonly optimize?: boolean
}

export function defOfGraph<C extends ControlDeclarations>(graph: Graph, optimized = true): SynthDef<C> {
  const final = countLocalBuffers(optimized ? optimize(graph) : graph)
  return new SynthDef(toRecord(final), final.controls)
}

/** Builds and compiles a def. The function runs once, at once, and gets a signal for each control. */
export function synthDef<C extends ControlDeclarations>(
  name: string,
  controls: C,
  fn: (controls: ControlSignals<C>) => unknown,
  options?: SynthDefOptions,
): SynthDef<C>
/** Builds and compiles a def that has no controls but those that `NamedControl` declares. */
export function synthDef(name: string, fn: () => unknown, options?: SynthDefOptions): SynthDef
export function synthDef(name: string, ...rest: unknown[]): SynthDef {
  const [controls, fn, options] = typeof rest[0] === 'function' ? [{}, rest[0], rest[1]] : rest
  if (!isPlainObject(controls) || typeof fn !== 'function') {
    const got = [name, ...rest].map(describeValue).join(', ')
    throw new TypeColliderError(
      'bad-argument',
      `synthDef takes a name, perhaps an object of controls, and a graph function, but got ${got}.`,
    )
  }
  if (options !== undefined) checkOptions('synthDef', options as object, ['optimize'])
  const graph = buildGraph(name, () => fn(declareAll(controls as ControlDeclarations)))
  return defOfGraph(graph, (options as SynthDefOptions | undefined)?.optimize !== false)
}

/** A def that plays what `fn` returns through WrapOut. If it returns nothing, it must write its own output. */
export function wrapGraph(name: string, fn: () => unknown): SynthDef {
  if (typeof fn !== 'function') {
    throw new TypeColliderError(
      'bad-argument',
      `play takes a function that makes a signal, but got ${describeValue(fn)}.`,
    )
  }
  return synthDef(name, () => {
    const signal = fn()
    refusePromise(signal)
    if (signal !== undefined) WrapOut.call(lower(signal, 'play', "function's result"), 0.02)
  })
}
