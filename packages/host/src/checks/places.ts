import { AFTER, BEFORE, HEAD, MOVES, REPLACE, ROOT, TAIL } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { OscMessage } from '../osc/message.ts'

/**
 * Where a node is among those of its group. Ranks compare number by number, with 0 for a missing one, so a node gets
 * a rank between any two others and no other node has to change.
 */
type Rank = readonly number[]

/** A node's place in the order of execution at one time. */
export interface Place {
  /** Undefined only for the root. */
  group: Place | undefined
  /** Undefined if the place is not known. */
  rank: Rank | undefined
  /** It has been freed or replaced. */
  gone: boolean
  /** Of a group: its nodes that were placed before this count have been freed. */
  emptiedAt: number
  /** The count of placements when it was placed. */
  placedAt: number
}

/** A chain of nodes that are each placed beside the last makes ranks ever longer. Beyond this, the place is unknown. */
const LONGEST_RANK = 64

export const isMove = ({ address }: OscMessage): boolean => MOVES.includes(address)

const newPlace = (): Place => ({
  group: undefined,
  rank: undefined,
  gone: false,
  emptiedAt: 0,
  placedAt: 0,
})

export function isGone(place: Place): boolean {
  for (let at = place; at.group; at = at.group) if (at.gone || at.placedAt < at.group.emptiedAt) return true
  return place.gone
}

/** The places from the root's child down to this one, or undefined if one of them is not known. */
export function pathTo(place: Place): Place[] | undefined {
  const path: Place[] = []
  for (let at = place; at.group; at = at.group) {
    if (at.rank === undefined) return undefined
    path.unshift(at)
  }
  return path
}

const forkOf = (a: readonly Place[], b: readonly Place[]): number => a.findIndex((place, i) => place !== b[i])

/** Negative if the synth at the end of path `a` runs before that of `b`, and 0 if they are the same. */
export function compare(a: readonly Place[], b: readonly Place[]): number {
  const fork = forkOf(a, b)
  const [first, second] = [a[fork]?.rank ?? [], b[fork]?.rank ?? []]
  for (let i = 0; i < Math.max(first.length, second.length); i++) {
    const difference = (first[i] ?? 0) - (second[i] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}

/** Follows the commands that shape the tree of nodes. They must come in order of time. */
export class Places {
  readonly #root = newPlace()
  readonly #default = { ...newPlace(), group: this.#root, rank: [0] }
  readonly #defaultId: number
  readonly #byNode = new WeakMap<NodeState, Place>()
  #placements = 0

  constructor(defaultGroup: number) {
    this.#defaultId = defaultGroup
  }

  of(node: NodeState): Place | undefined {
    return this.#byNode.get(node)
  }

  start(node: NodeState, { args }: OscMessage, target: NodeState | undefined): Place {
    const place = newPlace()
    const at = node.slot ? 2 : 1
    this.#put(place, args[at] as number, this.#target(target, args[at + 1] as number))
    this.#byNode.set(node, place)
    return place
  }

  move(place: Place, { address, args }: OscMessage, target: NodeState | undefined): void {
    const action = MOVES.indexOf(address)
    const beside = this.#target(target, args[action < BEFORE ? 0 : 1] as number)
    // Timed moves can ask for a group inside itself, which the server does not do either.
    for (let above = beside; above; above = above.group) if (above === place) return
    this.#put(place, action, beside)
  }

  empty(group: Place): void {
    group.emptiedAt = ++this.#placements
  }

  #target(target: NodeState | undefined, id: number): Place | undefined {
    if (target) return this.#byNode.get(target)
    return id === this.#defaultId ? this.#default : id === ROOT ? this.#root : undefined
  }

  #put(place: Place, action: number, target: Place | undefined): void {
    const count = ++this.#placements
    place.placedAt = count
    place.group = (action < BEFORE ? target : target?.group) ?? this.#root
    if (target === undefined) place.rank = undefined
    else if (action === HEAD || action === TAIL) place.rank = [action === HEAD ? -count : count]
    else if (action === REPLACE) {
      place.rank = target.rank
      target.gone = true
    } else {
      // The later a node is placed beside its target, the closer it is.
      const isKnown = target.rank !== undefined && target.rank.length < LONGEST_RANK
      place.rank = isKnown ? [...(target.rank as Rank), (action === AFTER ? 1 : -1) / count] : undefined
    }
  }
}
