import { describeValue, plural, printedLine, TypeColliderError } from '@typecollider/common'
import {
  type ControlDeclarations,
  type ControlSignals,
  printedControls,
  SynthDef,
  synthDef,
} from '@typecollider/ge-core'
import { BRANCHING, type Branching, registerParts } from '@typecollider/host'
import { withBranches } from './if.ts'
import type { Need } from './part.ts'
import type { Scope } from './sections.ts'
import { split } from './split.ts'
import { startAsSynth } from './start.ts'

/** One synth of a branching def, and what its controls need. */
export interface Section {
  readonly def: SynthDef
  readonly needs: ReadonlyMap<string, Need>
}

/** A graph as several synths, of which the server runs only those whose branch is taken. It plays as any def does. */
export class BranchingDef<C extends ControlDeclarations = ControlDeclarations> extends SynthDef<C> {
  /** The synths, in the order in which they run. */
  readonly defs: readonly SynthDef[]
  /** @internal */
  readonly [BRANCHING]: Branching
  /** @internal The sections and branches of the whole def. */
  readonly root: Scope
  /** @internal A section with no UGens has no synth. */
  readonly sections: readonly (Section | undefined)[]

  /**
   * @internal `marked` is the whole graph as one def, in which the UGens of `if.ts` mark the branches. It stays this
   * def's `record`, from which hosts and patterns read its channels and endings.
   */
  constructor(marked: SynthDef) {
    super(marked.name, marked.controls, marked.record, marked.warnings)
    const { root, parts } = split(marked.record)
    this.root = root
    this.sections = parts.map((part, i) =>
      i > 0 && part.record.ugens.length === 0 ? undefined : { def: part.toDef(), needs: part.needs },
    )
    this.defs = this.sections.flatMap((section) => section?.def ?? [])
    this[BRANCHING] = {
      parts: this.defs,
      start: (host, group, values) => startAsSynth(this as BranchingDef, host, group, values),
    }
    registerParts(this as BranchingDef)
  }

  /** It throws, because a `.scsyndef` file cannot say how the synths are joined. */
  override toBytes(): never {
    throw new TypeColliderError(
      'bad-argument',
      `${this.name} is a branching def: several synths, which no single def on a server can stand for. Use Select in place of If.`,
    )
  }

  /** The def itself, whose synths are optimised already. */
  override optimized(): this {
    return this
  }

  /** @internal */
  override printed(): string {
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
