import { type Command, type Host, type NodeState, Synth, standsFor, wholeNumbers, wiringOf } from '@typecollider/host'

/** Whether the node is a note: a synth that can end by itself. Effects, drones and groups are not. */
export function isNote({ slot }: NodeState): boolean {
  const def = slot && standsFor(slot.def)
  return def !== undefined && wiringOf(def).endings.length > 0
}

export const hasGate = ({ slot }: NodeState): boolean =>
  slot?.def.record.parameterNames.some(({ name }) => name === 'gate') === true

/** Where an EnvGen has its done action and its release node among its inputs, and the first action that frees. */
const ENV_GEN = { doneAction: 4, releaseNode: 7, frees: 2 }

/** Whether a synth sounds until it is told to end: a drone, an effect, or a note that waits for its gate to close. */
function isHeld(node: NodeState): boolean {
  if (node.slot === undefined || !hasGate(node)) return node.slot !== undefined && !isNote(node)
  const { ugens, constants } = node.slot.def.record
  return !ugens.some(({ name, inputs }) => {
    const constant = (at: number): number => (inputs[at].ugen < 0 ? constants[inputs[at].index] : Number.NaN)
    return name === 'EnvGen' && constant(ENV_GEN.doneAction) >= ENV_GEN.frees && constant(ENV_GEN.releaseNode) < 0
  })
}

export const endsNode = ({ role, message }: Command): boolean => role === 'close-gate' || message.address === '/n_free'

/** Keeps a synth that has just been issued from sounding. Later commands to it are passed over. */
export function dropNote(host: Host, node: NodeState): void {
  // The first synth of a branching def stands for the group of all its parts, which is freed as it starts.
  const group = node.parent?.label === undefined ? undefined : node.parent
  if (!host.abilities.live) host.at(node.startTime ?? 0, () => host.send('/n_free', (group ?? node).id))
  else if (group && !group.outcome) host.at(group.startTime ?? host.now, () => freeQuietly(host, group))
  else node.outcome ??= true
}

/** Frees a node without marking it as freed, so that commands to it are no error. */
function freeQuietly({ issuer }: Host, node: NodeState): void {
  issuer.send({ message: wholeNumbers('/n_free', node.id), node })
}

const FEWEST_BEFORE_SWEEP = 64

/** The notes that a routine has started by its own calls, so that none hangs if the routine is cut short. */
export class RoutineNotes {
  readonly #host: Host
  /** Their gates are open. */
  readonly #held = new Set<NodeState>()
  /** They are on their way to their end. Only a live server tells when they reach it. */
  readonly #fading = new Set<NodeState>()
  #sweepAt = FEWEST_BEFORE_SWEEP

  constructor(host: Host) {
    this.#host = host
  }

  get fading(): NodeState[] {
    return [...this.#fading]
  }

  hear(command: Command): void {
    const { node, role } = command
    if (node === undefined) return
    const { backend } = this.#host.issuer
    if (role === 'start' && backend.keep && isHeld(node)) backend.keep(node)
    if (role === 'start' && isNote(node)) {
      if (hasGate(node)) this.#held.add(node)
      else this.#fade(node)
      this.#sweep()
    } else if (endsNode(command) && this.#held.delete(node)) this.#fade(node)
  }

  /** Call it inside `at`. */
  releaseAll(): void {
    const host = this.#host
    for (const node of this.#held) {
      const synth = node.slot && new Synth(node.slot.def, node, host.issuer)
      if (synth?.alive) host.at(Math.max(host.now, node.startTime ?? 0), () => synth.release())
      this.#fade(node)
    }
    this.#held.clear()
  }

  #fade(node: NodeState): void {
    if (this.#host.abilities.live) this.#fading.add(node)
  }

  /** Forgets the notes that have ended, each time that their number has doubled. */
  #sweep(): void {
    const sets = [this.#held, this.#fading]
    if (this.#held.size + this.#fading.size < this.#sweepAt) return
    for (const set of sets) for (const node of set) if (node.outcome) set.delete(node)
    this.#sweepAt = Math.max(FEWEST_BEFORE_SWEEP, 2 * (this.#held.size + this.#fading.size))
  }
}
