// What a host knows of the branching defs that the studio builds.
import type { SynthDef } from '@typecollider/ge-core'
import type { Host } from '../host.ts'
import type { Group } from '../nodes/group.ts'
import type { Synth } from '../nodes/synth.ts'

/** A def that holds an If has a `Branching` under this key. It is several defs, which no single /s_new can start. */
export const BRANCHING: unique symbol = Symbol('branching')

/** The name of a control that holds the group of a branch begins with this. */
export const BRANCH_CONTROL_PREFIX = 'studio:branch:'

/** The synths of one playing of a branching def. */
export interface StartedParts {
  /** The first has the controls of the whole def, at the same indices. */
  readonly synths: readonly Synth[]
  /** Gives back the buses that they use. A live host calls it once, when their group has ended. */
  giveBack(): void
}

/** How a def of several parts starts itself. */
export interface Branching {
  readonly parts: readonly SynthDef[]
  /** Starts the parts in `group`, which is theirs alone. If it throws, it has kept no bus. */
  start(host: Host, group: Group, controls: object): StartedParts
}

export const branchingOf = (def: SynthDef): Branching | undefined => (def as { [BRANCHING]?: Branching })[BRANCHING]

/** The defs that a server holds in order to play this one. */
export const partsOf = (def: SynthDef): readonly SynthDef[] => branchingOf(def)?.parts ?? [def]

const wholes = new WeakMap<SynthDef, SynthDef | null>()

/** Makes the parts of a def known to `standsFor`. */
export function registerParts(whole: SynthDef): void {
  for (const [i, part] of partsOf(whole).entries()) wholes.set(part, i === 0 ? whole : null)
}

/**
 * The def whose graph tells what a synth of `def` sounds like and how it ends. That is `def` itself, but for the parts of
 * a branching def: the first stands for the whole, and the others for nothing.
 */
export function standsFor(def: SynthDef): SynthDef | undefined {
  const whole = wholes.get(def)
  return whole === undefined ? def : (whole ?? undefined)
}
