import {
  BEFORE,
  HEAD,
  MOVES,
  newGroup,
  newSynth,
  REPLACE,
  runNode,
  setNode,
  TAIL,
  withMappings,
} from '../../commands/nodes.ts'
import type { Command, NodeState } from '../../issuing/command.ts'
import type { DefSlot } from '../../issuing/def-table.ts'
import type { OscMessage } from '../../osc/message.ts'

interface Place {
  readonly id: number
  /** The root and the default group have none. */
  readonly node?: NodeState
  /** From head to tail. */
  readonly children: Place[]
  group?: Place
  isParallel?: boolean
  isPaused?: boolean
  isFreed?: boolean
  /** By control slot: the values that were set, and the buses that are followed, such as `c3`. */
  values?: Map<number, number>
  mappings?: Map<number, string>
}

function setControls(place: Place, args: OscMessage['args'], from: number): void {
  for (let at = from; at < args.length; at += 2) {
    const [slot, value] = [args[at] as number, args[at + 1]]
    if (typeof value === 'string') place.mappings?.set(slot, value)
    else {
      place.values?.set(slot, value as number)
      place.mappings?.delete(slot)
    }
  }
}

/** The order of this client's nodes, and the controls of those that come back after a reboot. */
export class NodeMemory {
  /** The synths that come back. Every group does. */
  readonly kept = new WeakSet<NodeState>()
  /** The synths that free their group as they end. */
  readonly tied = new WeakSet<NodeState>()
  readonly #root: Place
  readonly #defaultGroup: Place
  readonly #places = new Map<number, Place>()
  readonly #released = new WeakSet<NodeState>()

  constructor(defaultGroup: number) {
    this.#defaultGroup = { id: defaultGroup, children: [] }
    this.#root = { id: 0, children: [this.#defaultGroup] }
    this.#places.set(0, this.#root).set(defaultGroup, this.#defaultGroup)
  }

  note(node: NodeState, { message: { address, args }, role }: Command): void {
    const numbers = args as number[]
    if (role === 'start') {
      const place: Place = { id: node.id, node, children: [], isParallel: address === '/p_new' }
      this.#places.set(node.id, place)
      const [action, target] = numbers.slice(node.slot ? 2 : 1)
      this.#put(place, action, target)
      if (node.slot) setControls(Object.assign(place, { values: new Map(), mappings: new Map() }), args, 4)
      return
    }
    const place = this.#places.get(node.id)
    if (!place) return
    const move = MOVES.indexOf(address)
    if (move >= 0) this.#put(place, move, numbers[move < BEFORE ? 0 : 1])
    else if (address === '/n_free') place.isFreed = true
    else if (address === '/g_freeAll') for (const child of place.children) child.isFreed = true
    else if (address === '/n_run') place.isPaused = args[1] === 0
    else if (address === '/n_set') {
      setControls(place, args, 1)
      const gate = node.slot?.def.record.parameterNames.find(({ name }) => name === 'gate')
      if (role === 'close-gate') this.#released.add(node)
      else if (gate && (place.values?.get(gate.index) ?? 0) > 0) this.#released.delete(node)
    } else if (address === '/n_mapn' || address === '/n_mapan') {
      const [, slot, bus, count] = numbers
      for (let i = 0; i < count; i++) {
        if (bus < 0) place.mappings?.delete(slot + i)
        else place.mappings?.set(slot + i, `${address === '/n_mapn' ? 'c' : 'a'}${bus + i}`)
      }
    }
  }

  forget(node: NodeState): void {
    const place = this.#places.get(node.id)
    if (place?.node !== node) return
    this.#takeOut(place)
    this.#places.delete(node.id)
  }

  /** The nodes that will not come back, whatever is issued for them. */
  lost(): NodeState[] {
    const isOver = ({ node, isFreed }: Place): boolean =>
      isFreed === true || (node?.slot !== undefined && (!this.#isKept(node) || this.#released.has(node)))
    const endsGroup = (place: Place): boolean => place.node !== undefined && this.tied.has(place.node) && isOver(place)
    const staying = new Set([this.#root])
    for (const { children } of staying) {
      for (const child of children) if (!isOver(child) && !child.children.some(endsGroup)) staying.add(child)
    }
    return [...this.#places.values()].flatMap((place) => (place.node && !staying.has(place) ? place.node : []))
  }

  /** The defs of the synths that come back. */
  slots(): DefSlot[] {
    return [...this.#places.values()].flatMap(({ node }) => (node?.slot && this.#isKept(node) ? node.slot : []))
  }

  /** The messages that start all nodes again in their order. `nameOf` is the name of a def on the new server. */
  *messages(nameOf: (slot: DefSlot) => string, group = this.#root): Generator<OscMessage> {
    for (const place of group.children) {
      const { id, node, values = [], mappings, isParallel, isPaused } = place
      if (node?.slot) yield newSynth(nameOf(node.slot), id, TAIL, group.id, [...values].flat())
      else if (node) yield newGroup(id, TAIL, group.id, isParallel)
      if (mappings?.size) yield withMappings(setNode(id, [...mappings].flat()))
      if (isPaused) yield runNode(id, false)
      yield* this.messages(nameOf, place)
    }
  }

  /** The synth of a branching def is a group, and its parts are kept if it is. */
  #isKept(node: NodeState): boolean {
    let whole: NodeState | undefined = node
    while (whole && whole.label === undefined) whole = whole.parent
    return this.kept.has(node) || (whole !== undefined && this.kept.has(whole))
  }

  #takeOut(place: Place): void {
    place.group?.children.splice(place.group.children.indexOf(place), 1)
    place.group = undefined
  }

  #put(place: Place, action: number, targetId: number): void {
    const target = this.#places.get(targetId)
    this.#takeOut(place)
    // A node that is placed beside one which was lost goes to the tail of the group that they would share.
    const parent = place.node?.parent ? this.#places.get(place.node.parent.id) : this.#defaultGroup
    const group = action < BEFORE ? target : (target?.group ?? parent)
    if (!group) return
    let at = action === HEAD ? 0 : group.children.length
    if (action >= BEFORE && target?.group) at = group.children.indexOf(target) + (action === BEFORE ? 0 : 1)
    if (action === REPLACE && target) target.isFreed = true
    group.children.splice(at, 0, place)
    place.group = group
  }
}
