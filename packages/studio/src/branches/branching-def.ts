import { describeValue, plural, printedLine, printsAsLine, TypeColliderError } from '@typecollider/common'
import {
  AUDIO,
  type ControlDeclarations,
  type ControlInfo,
  type ControlSignals,
  printedControls,
  type SynthDef,
  synthDef,
  WRITERS,
} from '@typecollider/ge-core'
import { BRANCHING } from '@typecollider/host'
import { decode } from '@typecollider/scsyndef'
import { PRIVATE_BUS } from '../defs.ts'
import { withBranches } from './if.ts'
import type { Need } from './part.ts'
import { controlAt } from './records.ts'
import type { Scope } from './sections.ts'
import { split } from './split.ts'

declare const DECLARED: unique symbol

/** A graph as several synths, of which the server runs only those whose branch is taken. A `Patch` plays it. */
export class BranchingDef<C extends ControlDeclarations = ControlDeclarations> {
  /** Carries the type of the controls; it has no value. */
  declare readonly [DECLARED]?: C
  readonly name: string
  readonly controls: readonly ControlInfo[]
  /** The synths, in the order in which they run. */
  readonly defs: readonly SynthDef[]
  /** @internal */
  readonly [BRANCHING] = true
  /** @internal The sections and branches of the whole def. */
  readonly root: Scope
  /** @internal For each section, its def and what its controls need. A section with no UGens has none. */
  readonly parts: readonly ({ def: SynthDef; needs: ReadonlyMap<string, Need> } | undefined)[]
  /** @internal The channels that it writes to the bus `out`. */
  readonly numChannels: number | undefined
  /** @internal The controls that name an audio bus which it reads, with the channels that it reads there. */
  readonly readers = new Map<string, number>()

  /** @internal `marked` is the whole graph as one def, in which the UGens of `if.ts` mark the branches. */
  constructor(marked: SynthDef) {
    const [record] = decode(marked.toBytes())
    this.name = marked.name
    this.controls = marked.controls
    const widths: number[] = []
    for (const { name, rate, inputs, outputs } of record.ugens) {
      const control = rate === AUDIO ? controlAt(record, inputs[0]) : undefined
      const inputsBeforeChannels = WRITERS.get(name)
      if (control === 'out' && inputsBeforeChannels !== undefined) widths.push(inputs.length - inputsBeforeChannels)
      else if (control !== undefined && /^In(Feedback)?$/.test(name))
        this.readers.set(control, Math.max(outputs.length, this.readers.get(control) ?? 0))
    }
    this.numChannels = widths.length === 0 ? undefined : Math.max(...widths)
    for (const { name, index } of marked.controls) if (name === 'out') record.parameters[index] = PRIVATE_BUS
    const { root, parts } = split(record)
    this.root = root
    this.parts = parts.map((part, i) =>
      i > 0 && part.record.ugens.length === 0 ? undefined : { def: part.toDef(), needs: part.needs },
    )
    this.defs = this.parts.flatMap((part) => part?.def ?? [])
  }

  /** @internal Code that takes any object with `toBytes` for a def, as the command line does, gets this error. */
  toBytes(): never {
    throw new TypeColliderError(
      'bad-argument',
      `${this.name} is a branching def: several synths, which only a Patch can play. Use new Patch(def) from typecollider/studio.`,
    )
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(BranchingDef)

  /** @internal */
  printed(): string {
    return printedLine(
      `BranchingDef ${describeValue(this.name)}`,
      printedControls(this.controls),
      plural(this.defs.length, 'def'),
    )
  }
}

/** Like `synthDef`, for a graph with an `If` whose condition can change. */
export function branchingDef<C extends ControlDeclarations>(
  name: string,
  controls: C,
  fn: (controls: ControlSignals<C>) => unknown,
): BranchingDef<C> {
  return new BranchingDef(withBranches(name, () => synthDef(name, controls, fn, { optimize: false })) as SynthDef)
}

const ofPlainDefs = new WeakMap<SynthDef, BranchingDef>()

/** A plain def as a branching def of one section, which is the form in which a patch runs it. */
export function withoutBranches(def: SynthDef): BranchingDef {
  if (!ofPlainDefs.has(def)) ofPlainDefs.set(def, new BranchingDef(def))
  return ofPlainDefs.get(def) as BranchingDef
}
