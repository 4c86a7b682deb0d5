import { TypeColliderError } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { BEGIN, END } from './if.ts'
import { DEMAND, factsOf, holdsControls, SCALAR } from './records.ts'

/** The whole def, or one branch. Its items run in order. */
export interface Scope {
  readonly parent: Scope | undefined
  /** The numbers of its sections, and the branches between them. */
  readonly items: (number | Scope)[]
}

/** A def cut at the edges of its branches. Each section becomes a synth. */
export interface Sections {
  readonly root: Scope
  readonly scopeOf: readonly Scope[]
  /** The section of each UGen. A BEGIN is in the section before its branch, and an END in the last of its branch. */
  readonly sectionOf: readonly number[]
  /** The branch that each BEGIN opens. */
  readonly branchOf: ReadonlyMap<number, Scope>
}

const encloses = (outer: Scope, inner: Scope | undefined): boolean =>
  inner !== undefined && (inner === outer || encloses(outer, inner.parent))

/** For each UGen, whether its output is a local buffer or an FFT chain. */
function bufferCarriers({ ugens }: SynthDefRecord): boolean[] {
  const carriers: boolean[] = []
  for (const { name, inputs } of ugens) {
    const chooses = name === 'Select' && inputs.slice(1).some(({ ugen }) => carriers[ugen])
    carriers.push(name === 'LocalBuf' || factsOf(name).chain || chooses)
  }
  return carriers
}

/** UGens that no bus can join: a stream and its reader, a local buffer and its users. */
function boundGroups({ ugens }: SynthDefRecord, carriers: readonly boolean[]): number[][] {
  const leaders = ugens.map((_, i) => i)
  const leaderOf = (at: number): number => {
    let leader = at
    while (leaders[leader] !== leader) leader = leaders[leader] = leaders[leaders[leader]]
    return leader
  }
  ugens.forEach(({ name, inputs }, at) => {
    for (const { ugen } of inputs) {
      if ((carriers[ugen] && !/OpUGen$/.test(name)) || ugens[ugen]?.rate === DEMAND)
        leaders[leaderOf(ugen)] = leaderOf(at)
    }
  })
  const groups = ugens.map((): number[] => [])
  for (const at of ugens.keys()) groups[leaderOf(at)].push(at)
  return groups.filter((group) => group.length > 1)
}

export function sectionsOf(record: SynthDefRecord): Sections {
  const { name, ugens } = record
  const root: Scope = { parent: undefined, items: [0] }
  const scopeOf = [root]
  const branchOf = new Map<number, Scope>()
  const sectionOf = ugens.map((ugen, at) => {
    const section = scopeOf.length - 1
    const scope = scopeOf[section]
    if (ugen.name === BEGIN) {
      const branch = { parent: scope, items: [] }
      scope.items.push(branch)
      branchOf.set(at, branch)
    }
    const next = ugen.name === END ? scope.parent : branchOf.get(at)
    next?.items.push(scopeOf.push(next) - 1)
    return holdsControls(ugen) ? 0 : section
  })

  const refusal = (problem: string) => new TypeColliderError('bad-branch', `${name}: ${problem}.`)
  const straddling = (at: number) =>
    refusal(
      `${ugens[at].name} shares a stream, LocalBuf or FFT chain across the edge of a branch, where the def is cut into synths. Make one on each side, or use a buffer of the server`,
    )

  // Bound UGens move together to where the last of them is. Those that run all the time must keep their branch.
  const carriers = bufferCarriers(record)
  const moved = new Set<number>()
  for (const group of boundGroups(record, carriers)) {
    const last = sectionOf[group[group.length - 1]]
    for (const at of group.filter((each) => sectionOf[each] !== last)) {
      const { rate } = ugens[at]
      if (rate !== SCALAR && rate !== DEMAND && scopeOf[sectionOf[at]] !== scopeOf[last]) throw straddling(at)
      sectionOf[at] = last
      moved.add(at)
    }
  }
  ugens.forEach(({ name: kind, inputs }, at) => {
    for (const { ugen } of inputs.filter((input) => input.ugen >= 0 && ugens[input.ugen].name !== 'MaxLocalBufs')) {
      if (kind === END && carriers[ugen]) throw straddling(ugen)
      if (sectionOf[ugen] <= sectionOf[at] && encloses(scopeOf[sectionOf[ugen]], scopeOf[sectionOf[at]])) continue
      if (moved.has(ugen) || moved.has(at)) throw straddling(moved.has(ugen) ? ugen : at)
      throw refusal(
        `the output of ${ugens[ugen].name} is made in a branch and used outside of it. Return it from the branch`,
      )
    }
  })
  return { root, scopeOf, sectionOf, branchOf }
}
