import { type ControlDeclarations, replyAddresses, type SynthDef } from '@typecollider/ge-core'
import type { Bus } from '../buses/bus.ts'
import { freeNode } from '../commands/nodes.ts'
import type { Branching } from '../engine/branching.ts'
import type { Host } from '../host.ts'
import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { type MappableValues, SlotList } from './controls.ts'
import type { Placement } from './placement.ts'
import { Synth } from './synth.ts'

/** The seconds in which a server that has ended a whole group has surely told of all its nodes. */
const GROUP_END_SECONDS = 0.25

/** A synth can end alone, as when the server refuses its def. The other parts must not play on without it. */
function endTogether(issuer: Issuer, group: NodeState, parts: readonly Synth[]): void {
  const freeGroup = (): void => {
    if (group.outcome) return
    void issuer.attempt(async () => issuer.send({ message: freeNode(group.id), node: group })).catch(() => {})
  }
  const partEnded = (): void => {
    for (const { state } of parts) state.onEnd = undefined
    issuer.backend.platform.timers.after(GROUP_END_SECONDS, freeGroup, { background: true })
  }
  for (const { state } of parts) state.onEnd = partEnded
}

/**
 * A running branching def. Its node is the group that holds the parts, so it is placed, paused and freed as one. What
 * concerns its controls goes to the first part.
 */
export class BranchingSynth<C extends ControlDeclarations> extends Synth<C> {
  readonly #parts: readonly Synth[]
  readonly #head: Synth<C>
  #ended: Promise<void> | undefined

  private constructor(def: SynthDef<C>, group: NodeState, parts: readonly Synth[]) {
    super(def, group, parts[0].issuer)
    this.#parts = parts
    this.#head = new Synth(def, parts[0].state, this.issuer)
  }

  static startParts<C extends ControlDeclarations>(
    host: Host,
    def: SynthDef<C>,
    branching: Branching,
    controls: object = {},
    placement?: Placement,
  ): Synth<C> {
    const { issuer } = host
    // The values are checked against the whole def, so that an error lists none of the controls that join the parts.
    new SlotList(issuer, def, controls, 0, false)
    return host.together(() => {
      const group = host.group(placement)
      const { synths, giveBack } = branching.start(host, group, controls)
      const { state } = group
      state.label = def.name
      if (host.abilities.live) {
        endTogether(issuer, state, synths)
        state.onEnd = () => {
          state.onEnd = undefined
          // An `at` that throws ends its nodes too, and what is freed inside it would be taken back.
          queueMicrotask(giveBack)
        }
      }
      return new BranchingSynth(def, state, synths)
    })
  }

  override get ended(): Promise<void> {
    this.#ended ??= this.issuer.attempt(async () => {
      await Promise.all([super.ended, ...this.#parts.map((part) => part.ended)])
    })
    return this.#ended
  }

  override set(controls: MappableValues<C>): void {
    this.checkUsable('set')
    this.#head.set(controls)
  }

  override get<K extends keyof C & string>(name: K) {
    return this.#head.get(name)
  }

  override map(buses: { readonly [K in keyof C]?: Bus | null }): void {
    this.checkUsable('map')
    this.#head.map(buses)
  }

  override release(seconds?: number): void {
    this.checkUsable('release')
    this.#head.release(seconds)
  }

  override onReply(address: string, listener: (values: number[], id: number) => void): () => void {
    return this.#listen(address, (part) => part.onReply(address, listener))
  }

  override onTrigger(listener: (value: number, id: number) => void): () => void {
    return this.#listen('/tr', (part) => part.onTrigger(listener))
  }

  /** Listens to each part that sends to `address`. If none does, the head refuses it with the right message. */
  #listen(address: string, listenTo: (part: Pick<Synth, 'onReply' | 'onTrigger'>) => () => void): () => void {
    const senders = this.#parts.filter(({ def }) => replyAddresses(def).includes(address))
    const stops = senders.length > 0 ? senders.map(listenTo) : [listenTo(this.#head)]
    return () => {
      for (const stop of stops) stop()
    }
  }
}
