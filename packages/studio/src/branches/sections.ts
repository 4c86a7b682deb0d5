import { TypeColliderError } from '@typecollider/common'
import { DEMAND, holdsControls, SCALAR } from '@typecollider/ge-core'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { BEGIN, END } from './if.ts'
import { factsOf } from './records.ts'

/** The whole def, or one branch. Its items run in order. */
export interface Scope {
  readonly parent: Scope | undefined
  /** The numbers of its sections, and the branches between them. */
  readonly items: (number | Scope)[]
}

/** A def cut at the edges of its branches. Each section becomes a synth. */
export interface Sections {
  readonly root: Scope
  /** The scope that each section lies in. */
  readonly scopeOf: readonly Scope[]
  /** The section of each UGen. A BEGIN is in the section before its branch, and an END in the last of its branch. */
  readonly sectionOf: readonly number[]
  /** The branch that each BEGIN opens, by the position of that UGen. */
  readonly branchOf: ReadonlyMap<number, Scope>
}

const encloses = (outer: Scope, inner: Scope | undefined): boolean =>
  inner !== undefined && (inner === outer || encloses(outer, inner.parent))

/** For each UGen, whether its output is a local buffer or an FFT chain. */
function bufferCarriers({ ugens }: SynthDefRecord): boolean[] {
  const carriers: boolean[] = []
  for (const { name, inputs } of ugens) {
    const selectsCarrier = name === 'Select' && inputs.slice(1).some(({ ugen }) => carriers[ugen])
    carriers.push(name === 'LocalBuf' || factsOf(name).outputsFftChain || selectsCarrier)
  }
  return carriers
}

/**
 * The positions of UGens that must share a synth, since no bus can carry what passes between them: a stream and its
 * reader, or a local buffer and its users.
 */
function boundGroups({ ugens }: SynthDefRecord, carriers: readonly boolean[]): number[][] {
  // A union-find: following the leaders from any UGen of a group ends at the same UGen.
  const leaders = ugens.map((_, i) => i)
  const leaderOf = (at: number): number => {
    let leader = at
    while (leaders[leader] !== leader) {
      leaders[leader] = leaders[leaders[leader]]
      leader = leaders[leader]
    }
    return leader
  }
  ugens.forEach(({ name, inputs }, at) => {
    for (const { ugen } of inputs) {
      // An operator only computes with a buffer's number, which a bus can carry.
      const usesBuffer = carriers[ugen] && !/OpUGen$/.test(name)
      if (usesBuffer || ugens[ugen]?.rate === DEMAND) leaders[leaderOf(ugen)] = leaderOf(at)
    }
  })
  const groups = ugens.map((): number[] => [])
  for (const at of ugens.keys()) groups[leaderOf(at)].push(at)
  return groups.filter((group) => group.length > 1)
}

/** Starts a new section at each mark. The UGens that hold the controls all go to the first section. */
function cutAtMarks({ ugens }: SynthDefRecord): Sections & { readonly sectionOf: number[] } {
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
    if (next) {
      next.items.push(scopeOf.length)
      scopeOf.push(next)
    }
    return holdsControls(ugen.name) ? 0 : section
  })
  return { root, scopeOf, sectionOf, branchOf }
}

/**
 * Cuts a def into sections. It throws if a signal would have to cross the edge of a branch in a way that no bus can.
 */
export function sectionsOf(record: SynthDefRecord): Sections {
  const { name, ugens } = record
  const { root, scopeOf, sectionOf, branchOf } = cutAtMarks(record)
  const refusal = (problem: string) => new TypeColliderError('bad-branch', `${name}: ${problem}.`)
  const straddling = (at: number) =>
    refusal(
      `${ugens[at].name} shares a stream, LocalBuf or FFT chain across the edge of a branch, where the def is cut into synths. Make one on each side, or use a buffer of the server`,
    )

  // UGens that must share a synth move to the section of the last of them. One that computes in every block may not
  // move into or out of a branch, since that would change when it runs.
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

  // Each input must come from the same or an earlier section, and from no branch but one that its reader is in.
  ugens.forEach(({ name: kind, inputs }, at) => {
    for (const { ugen } of inputs.filter((input) => input.ugen >= 0 && ugens[input.ugen].name !== 'MaxLocalBufs')) {
      if (kind === END && carriers[ugen]) throw straddling(ugen)
      const [source, reader] = [sectionOf[ugen], sectionOf[at]]
      if (source <= reader && encloses(scopeOf[source], scopeOf[reader])) continue
      if (moved.has(ugen) || moved.has(at)) throw straddling(moved.has(ugen) ? ugen : at)
      throw refusal(
        `the output of ${ugens[ugen].name} is made in a branch and used outside of it. Return it from the branch`,
      )
    }
  })
  return { root, scopeOf, sectionOf, branchOf }
}
