import {
  checkOptions,
  checkWarningCodes,
  describeValue,
  isPlainObject,
  plural,
  printedLine,
  printsAsLine,
  refuseNames,
  TypeColliderError,
  tellWarning,
  type Warning,
  type WarningCode,
} from '@typecollider/common'
import { decode, encode, type SynthDefRecord } from '@typecollider/scsyndef'
import { lower } from '../ge/lower.ts'
import { withRemedy } from '../ge/miscalls.ts'
import type { ControlInfo, Graph } from '../graph/vertex.ts'
import { WrapOut } from '../helpers/io.ts'
import { complete, optimize } from '../passes/pipeline.ts'
import { countWires } from '../passes/wires.ts'
import { buildGraph, refusePromise } from './build.ts'
import { type ControlDeclarations, type ControlSignals, declareAll } from './controls.ts'
import { graphOf, withoutBufferCount } from './from-record.ts'
import { printedControls } from './print.ts'
import { controlsOf } from './record-controls.ts'
import { warningsOfRecord } from './record-warnings.ts'
import { toBytes } from './to-bytes.ts'
import { warnOfUnreadTests } from './unread-tests.ts'
import { type Variants, variantRecords } from './variants.ts'

declare const DECLARED: unique symbol

/** A compiled synth graph. `C` is the type of its control declarations. */
export class SynthDef<C extends ControlDeclarations = ControlDeclarations> {
  /** Carries the type of the controls; it has no value. */
  declare readonly [DECLARED]?: C
  readonly name: string
  /** In the order in which they were declared. */
  readonly controls: readonly ControlInfo[]
  #warnings: readonly Warning[] | undefined
  #bytes: Uint8Array | undefined
  #record: SynthDefRecord | undefined
  #numWires: number | undefined

  /** @internal */
  constructor(
    name: string,
    controls: readonly ControlInfo[],
    content: Uint8Array | SynthDefRecord,
    warnings?: readonly Warning[],
  ) {
    if (!Array.isArray(controls)) {
      throw new TypeColliderError('bad-argument', 'SynthDef is not made with new. Use synthDef(name, controls, fn).')
    }
    this.name = name
    this.controls = controls
    this.#warnings = warnings
    if (content instanceof Uint8Array) this.#bytes = content
    else this.#record = content
  }

  /** The defs in a `.scsyndef` file, of any format version, UGen for UGen as they are there. */
  static fromBytes(bytes: Uint8Array): SynthDef[] {
    return decode(bytes).map((record) => new SynthDef(record.name, controlsOf(record), record))
  }

  /** @internal */
  get record(): SynthDefRecord {
    this.#record ??= decode(this.#bytes as Uint8Array)[0]
    return this.#record
  }

  /** The likely mistakes in its graph. Those of a def that was read from bytes have no line, and are not printed. */
  get warnings(): readonly Warning[] {
    this.#warnings ??= warningsOfRecord(this.record)
    return this.#warnings
  }

  /** The wire buffers that scsynth needs for it: the most audio signals that it holds at one time. */
  get numWires(): number {
    this.#numWires ??= countWires(graphOf(this.record).vertices)
    return this.#numWires
  }

  /** The def as a `.scsyndef` file. */
  toBytes(): Uint8Array {
    return this.#bytes?.slice() ?? encode([this.record])
  }

  /** A def of the same sound, name, controls and variants, after all passes of the optimiser. */
  optimized(): SynthDef<C> {
    const { record } = this
    // No known compiler writes a UGen whose outputs differ from it in rate, and the passes cannot tell what one means.
    if (record.ugens.some(({ rate, outputs }) => outputs.some((each) => each !== rate))) return this
    const graph = complete(optimize(withoutBufferCount(graphOf(record)), this.numWires))
    return new SynthDef(this.name, this.controls, toBytes(graph), this.#warnings)
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(SynthDef)

  /** @internal */
  printed(): string {
    return printedLine(
      `SynthDef ${describeValue(this.name)}`,
      printedControls(this.controls),
      plural(this.record.ugens.length, 'UGen'),
    )
  }
}

refuseNames(
  SynthDef.prototype,
  ['add', 'play'],
  (name) => new TypeColliderError('bad-call', `A def has no method ${name}. server.synth(def) sends it and plays it.`),
)

/** Unlike `instanceof` with the exported `SynthDef`, this does not keep the whole catalogue in a bundle. */
export const isSynthDef = (value: unknown): value is SynthDef => value instanceof SynthDef

/** `SynthDef.fromBytes` for defs that this program made, whose UGens a bundle holds without the whole catalogue. */
export const ownDefsOf = (bytes: Uint8Array): SynthDef[] => SynthDef.fromBytes(bytes)

export interface SynthDefOptions {
  /** False keeps every UGen, in the order of the source. Constants still fold. */
  readonly optimize?: boolean
  /** Other defaults by name: `{ bright: { cutoff: 4000 } }`. The server knows a variant as `def.variant`. */
  readonly variants?: Variants
  /** The codes of warnings that do not apply to this def. They are neither printed nor kept in `warnings`. */
  readonly silence?: readonly WarningCode[]
}

const VARIABLES = /* @__PURE__ */ new WeakMap<object, readonly (string | undefined)[]>()

/** For each UGen of a def that was compiled from `.scd` source, the author's variable that held it, if any did. */
export const variablesOf = (def: SynthDef): readonly (string | undefined)[] => VARIABLES.get(def) ?? []

/** Compiles a graph that has been built, and tells the user of its warnings. It needs at most `mostWires`, if its given order does. */
export function defOfGraph<C extends ControlDeclarations>(
  graph: Graph,
  optimized = true,
  silence: readonly WarningCode[] = [],
  mostWires?: number,
): SynthDef<C> {
  const warnings = graph.warnings.filter(({ code }) => !silence.includes(code))
  const finished = complete(optimized ? optimize(graph, mostWires) : graph)
  const def = new SynthDef<C>(graph.name, graph.controls, toBytes(finished), warnings)
  const { variables, vertices } = finished
  if (variables)
    VARIABLES.set(
      def,
      vertices.map((vertex) => variables.get(vertex)),
    )
  for (const warning of warnings) tellWarning(warning)
  return def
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
  if (options !== undefined) checkOptions('synthDef', options as object, ['optimize', 'variants', 'silence'])
  if (fn.length > 1) {
    throw new TypeColliderError(
      'bad-argument',
      `${name}: the graph function gets its controls in one object. Write ({ freq, amp }) => ..., with the braces.`,
    )
  }
  const graph = buildGraph(name, () => {
    try {
      return fn(declareAll(controls as ControlDeclarations))
    } catch (error) {
      throw withRemedy(error)
    }
  })
  const { variants, optimize: optimized, silence = [] } = (options ?? {}) as SynthDefOptions
  checkWarningCodes(`${name}: the option silence`, silence)
  if (variants !== undefined) graph.variants = variantRecords(graph, variants)
  if (optimized !== false) warnOfUnreadTests(graph)
  return defOfGraph(graph, optimized !== false, silence)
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
