import type { ControlDeclarations } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, Group, Placement, Synth, SynthValues } from '@typecollider/host'
import type { Run } from '../players/run.ts'
import type { BranchingDef } from './branching-def.ts'
import type { Need } from './part.ts'
import type { Scope } from './sections.ts'

/** The group of the whole def, which is the run's, and a new group for each branch. Outer scopes come first. */
function startGroups({ host, group }: Run, root: Scope): Map<Scope, Group> {
  const groups = new Map([[root, group]])
  // The loop also visits the entries that it adds.
  for (const [scope, target] of groups) {
    for (const item of scope.items)
      if (typeof item !== 'number') groups.set(item, host.group({ addAction: 'tail', target }))
  }
  return groups
}

function reserveBus(run: Run, need: Need): AudioBus | ControlBus {
  if (need.kind === 'audio') return run.audioBus(need.channels)
  if (need.kind === 'control') return run.controlBus(need.channels)
  const flag = run.controlBus()
  flag.set(0)
  return flag
}

/** Starts the synths of a def in a run, with a group for each branch. Returns the one that has the controls. */
export function startParts(run: Run, { root, parts }: BranchingDef, values: Record<string, unknown>): Synth {
  const groups = startGroups(run, root)
  const buses = new Map<Need, AudioBus | ControlBus>()
  const supply = (need: Need): Group | AudioBus | ControlBus | undefined => {
    if ('scope' in need) return groups.get(need.scope)
    if (!buses.has(need)) buses.set(need, reserveBus(run, need))
    return buses.get(need)
  }

  const synths: Synth[] = []
  for (const [scope, group] of groups) {
    for (const [i, item] of scope.items.entries()) {
      const part = typeof item === 'number' ? parts[item] : undefined
      if (part === undefined) continue
      const supplied = Object.fromEntries([...part.needs].map(([name, need]) => [name, supply(need)]))
      const controls = (item === 0 ? { ...values, ...supplied } : supplied) as SynthValues<ControlDeclarations>
      // The groups are there already, so a section goes before the branch that follows it, or else last.
      const nextBranch = groups.get(scope.items[i + 1] as Scope)
      const placement: Placement = nextBranch
        ? { addAction: 'before', target: nextBranch }
        : { addAction: 'tail', target: group }
      synths.push(run.host.synth(part.def, controls, placement))
    }
  }
  return synths[0]
}
