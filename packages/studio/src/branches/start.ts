import type { ControlDeclarations } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, Group, Host, Placement, StartedParts, Synth, SynthValues } from '@typecollider/host'
import type { BranchingDef, Section } from './branching-def.ts'
import type { BusNeed, Need } from './part.ts'
import type { Scope } from './sections.ts'

type Bus = AudioBus | ControlBus

/** The group of the whole def, and a new group for each branch. Outer scopes come first. */
function startGroups(host: Host, group: Group, root: Scope): Map<Scope, Group> {
  const groups = new Map([[root, group]])
  // The loop also visits the entries that it adds.
  for (const [scope, target] of groups) {
    for (const item of scope.items)
      if (typeof item !== 'number') groups.set(item, host.group({ addAction: 'tail', target }))
  }
  return groups
}

/** The bus of a need, which is taken from `owner` (a host or a run) at its first use and then kept in `buses`. */
export function busIn(buses: Map<Need, Bus>, need: BusNeed, owner: Pick<Host, 'audioBus' | 'controlBus'>): Bus {
  const bus =
    buses.get(need) ?? (need.kind === 'audio' ? owner.audioBus(need.channels) : owner.controlBus(need.channels))
  buses.set(need, bus)
  return bus
}

/** Starts the synths of a def in `group`, with a group for each branch. The first of them has the controls. */
export function startParts(
  host: Host,
  group: Group,
  { root, sections }: { root: Scope; sections: readonly (Section | undefined)[] },
  values: object,
  busFor: (need: BusNeed) => Bus,
): Synth[] {
  const groups = startGroups(host, group, root)
  const supply = (need: Need) => ('scope' in need ? groups.get(need.scope) : busFor(need))
  const synths: Synth[] = []
  for (const [scope, target] of groups) {
    for (const [i, item] of scope.items.entries()) {
      const section = typeof item === 'number' ? sections[item] : undefined
      if (section === undefined) continue
      const supplied = Object.fromEntries([...section.needs].map(([name, need]) => [name, supply(need)]))
      const controls = (item === 0 ? { ...values, ...supplied } : supplied) as SynthValues<ControlDeclarations>
      // The groups are there already, so a section goes before the branch that follows it, or else last.
      const nextBranch = groups.get(scope.items[i + 1] as Scope)
      const placement: Placement = nextBranch
        ? { addAction: 'before', target: nextBranch }
        : { addAction: 'tail', target }
      synths.push(host.synth(section.def, controls, placement))
    }
  }
  return synths
}

/** The buses that all synths of one def on one host have in common, and how many of those synths there are. */
interface SharedBuses {
  readonly buses: Map<Need, Bus>
  users: number
}

const sharedByHost = new WeakMap<Host, WeakMap<BranchingDef, SharedBuses>>()

function sharedBuses(host: Host, def: BranchingDef): SharedBuses {
  const byDef = sharedByHost.get(host) ?? new WeakMap<BranchingDef, SharedBuses>()
  const shared = byDef.get(def) ?? { buses: new Map(), users: 0 }
  sharedByHost.set(host, byDef.set(def, shared))
  return shared
}

function freeAll(buses: Map<Need, Bus>): void {
  for (const bus of buses.values()) bus.free()
  buses.clear()
}

/**
 * Starts a def as `host.synth` does. A signal between two parts is overwritten and read before the next node runs, so
 * any number of synths can pass theirs over the same bus. Only a feedback loop needs buses of its own.
 */
export function startAsSynth(def: BranchingDef, host: Host, group: Group, values: object): StartedParts {
  const shared = sharedBuses(host, def)
  const own = new Map<Need, Bus>()
  const giveBack = (): void => {
    freeAll(own)
    if (--shared.users === 0) freeAll(shared.buses)
  }
  shared.users++
  try {
    const synths = startParts(host, group, def, values, (need) => busIn(need.lasts ? own : shared.buses, need, host))
    return { synths, giveBack }
  } catch (error) {
    // What is freed inside the `at` that this error ends would be taken back.
    queueMicrotask(giveBack)
    throw error
  }
}
