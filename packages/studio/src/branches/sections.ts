import { TypeColliderError } from '@typecollider/ge-core'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { BEGIN, END } from './if.ts'
import { DEMAND, factsOf, holdsControls } from './records.ts'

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

/** UGens that no bus can join: a stream and its reader, a local buffer and its users, a done flag and its reader. */
function boundGroups({ ugens }: SynthDefRecord): number[][] {
  const leaders = ugens.map((_, i) => i)
  const leaderOf = (at: number): number => {
    let leader = at
    while (leaders[leader] !== leader) leader = leaders[leader] = leaders[leaders[leader]]
    return leader
  }
  ugens.forEach(({ name, inputs }, at) => {
    inputs.forEach(({ ugen }, k) => {
      const source = ugens[ugen]
      const carriesBuffer =
        source && (source.name === 'LocalBuf' || factsOf(source.name).chain) && !/OpUGen$/.test(name)
      if (carriesBuffer || source?.rate === DEMAND || (source && factsOf(name).leading[k]?.type === 'done-flag'))
        leaders[leaderOf(ugen)] = leaderOf(at)
    })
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

  // Bound UGens move together to where the last of them is, if nothing before needs them.
  const moved = new Set<number>()
  for (const group of boundGroups(record)) {
    const last = sectionOf[group[group.length - 1]]
    for (const at of group.filter((each) => sectionOf[each] !== last)) {
      sectionOf[at] = last
      moved.add(at)
    }
  }
  ugens.forEach(({ inputs }, at) => {
    for (const { ugen } of inputs.filter((input) => input.ugen >= 0 && ugens[input.ugen].name !== 'MaxLocalBufs')) {
      if (sectionOf[ugen] <= sectionOf[at] && encloses(scopeOf[sectionOf[ugen]], scopeOf[sectionOf[at]])) continue
      const problem =
        moved.has(ugen) || moved.has(at)
          ? 'a stream, LocalBuf, FFT chain or done flag is used on both sides of the edge of a branch, which are different synths. Make one for each side'
          : `the output of ${ugens[ugen].name} is made in a branch and used outside of it. Return it from the branch`
      throw new TypeColliderError('bad-branch', `${name}: ${problem}.`)
    }
  })
  return { root, scopeOf, sectionOf, branchOf }
}
