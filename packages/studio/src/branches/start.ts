import type { ControlDeclarations } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, Group, Synth, SynthValues } from '@typecollider/host'
import type { Run } from '../players/run.ts'
import type { BranchingDef } from './branching-def.ts'
import type { Need } from './part.ts'
import type { Scope } from './sections.ts'

/** Starts the synths of a def in a run, with a group for each branch. Returns the one that has the controls. */
export function startParts(run: Run, { root, parts }: BranchingDef, values: Record<string, unknown>): Synth {
  const { host } = run
  const groups = new Map<object, Group>([[root, run.group]])
  const scopes = [root]
  for (const scope of scopes) {
    for (const item of scope.items.filter((each) => typeof each !== 'number')) {
      groups.set(item, host.group({ addAction: 'tail', target: groups.get(scope) }))
      scopes.push(item)
    }
  }
  const buses = new Map<Need, AudioBus | ControlBus>()
  const supply = (need: Need): Group | AudioBus | ControlBus | undefined => {
    if ('scope' in need) return groups.get(need.scope)
    if (buses.has(need)) return buses.get(need)
    if (need.kind === 'flag') {
      const flag = run.controlBus()
      flag.set(0)
      buses.set(need, flag)
    } else buses.set(need, need.kind === 'audio' ? run.audioBus(need.channels) : run.controlBus(need.channels))
    return buses.get(need)
  }
  const startIn = (scope: Scope): Synth[] =>
    scope.items.flatMap((item, i) => {
      const part = typeof item === 'number' ? parts[item] : undefined
      if (part === undefined) return []
      const given = {
        ...(item === 0 && values),
        ...Object.fromEntries([...part.needs].map(([name, need]) => [name, supply(need)])),
      }
      const branch = groups.get(scope.items[i + 1] as Scope)
      return host.synth(
        part.def,
        given as SynthValues<ControlDeclarations>,
        branch ? { addAction: 'before', target: branch } : { addAction: 'tail', target: groups.get(scope) },
      )
    })
  return scopes.flatMap(startIn)[0]
}
