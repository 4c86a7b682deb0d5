import {
  describeValue,
  plural,
  printedLine,
  printedNumber,
  printsAsLine,
  TypeColliderError,
} from '@typecollider/common'
import { freeNode, moveNode, runNode } from '../commands/nodes.ts'
import { labelOf, type NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { OscMessage } from '../osc/message.ts'
import { badPlacement, type Placement, resolvePlacement } from './placement.ts'
import { markTreeFreed } from './tree.ts'

/** Something in the server's tree of running sounds: a synth or a group. */
export abstract class ServerNode {
  /** @internal */
  declare readonly state: NodeState
  /** @internal */
  declare readonly issuer: Issuer
  #ended: Promise<void> | undefined

  /** @internal */
  constructor(state: NodeState, issuer: Issuer) {
    this.state = state
    this.issuer = issuer
  }

  /** The number by which the server knows it. */
  get id(): number {
    return this.state.id
  }

  /** False once it has been freed, or the server has told of its end. */
  get alive(): boolean {
    return this.state.outcome === undefined && !this.issuer.isFreed(this.state)
  }

  /**
   * Resolves when it has ended, or the server has quit. Rejects if it could not start or the server was lost.
   * In a score, where no time passes, it rejects.
   */
  get ended(): Promise<void> {
    this.#ended ??= this.issuer.attempt(() => this.issuer.backend.ended(this.state))
    return this.#ended
  }

  /** Stops it without a fade. Freeing it again does nothing. */
  free(): void {
    if (!this.alive) return
    this.checkUsable('free')
    this.issuer.send({ message: freeNode(this.id), node: this.state })
    markTreeFreed(this.issuer, this.state)
  }

  /** Stops computing it, and keeps its state. */
  pause(): void {
    this.command('pause', runNode(this.id, false))
  }

  /** Goes on after a pause. */
  resume(): void {
    this.command('resume', runNode(this.id, true))
  }

  /** Gives it another place in the order of execution. */
  move(placement: Placement): void {
    const { action, target, parent } = resolvePlacement(placement ?? {}, this.issuer)
    const { state } = this
    if (placement?.addAction === 'replace') throw badPlacement('move cannot replace a node. Free that one instead.')
    for (let above = target; above; above = above.parent) {
      if (above === state) throw badPlacement(`${labelOf(state)} cannot be moved beside itself or into itself.`)
    }
    this.command('move', moveNode(this.id, action, target?.id ?? this.issuer.backend.defaultGroup), target)
    state.parent?.children?.delete(state)
    state.parent = parent
    if (!state.outcome) parent?.children?.add(state)
  }

  /** @internal */
  command(verb: string, message: OscMessage, target?: NodeState): void {
    this.checkUsable(verb)
    if (!this.state.outcome) this.issuer.send({ message, node: this.state, target })
  }

  /**
   * @internal Refuses a command that could have no effect. A node may end by itself at any moment, so a command
   * that comes too late for it is a mistake only if the caller has been told, by `ended`.
   */
  checkUsable(verb: string): void {
    const { state, issuer } = this
    if (issuer.isFreed(state) || (state.outcome && this.#ended)) {
      issuer.backend.checkOpen()
      const end = issuer.isFreed(state) ? 'free' : 'its end'
      throw new TypeColliderError('node-freed', `${labelOf(state)}: ${verb} comes after ${end}. Start a new one.`)
    }
    if (issuer.time !== undefined && state.startTime !== undefined && issuer.time < state.startTime) {
      throw new TypeColliderError(
        'node-not-started',
        `${labelOf(state)}: ${verb} at ${issuer.time} s comes before the ${state.slot ? 'synth' : 'group'} starts at ${state.startTime} s. Times in at() are absolute.`,
      )
    }
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(ServerNode)

  /** @internal */
  printed(): string {
    const { id, slot, label, children, startTime, outcome } = this.state
    const { issuer } = this
    const isWaiting = startTime !== undefined && startTime > (issuer.time ?? issuer.backend.now())
    let status = isWaiting && `starts at ${printedNumber(startTime)} s`
    if (outcome) status = outcome === true ? 'ended' : 'failed'
    if (issuer.isFreed(this.state)) status = 'freed'
    if (slot || label !== undefined) return printedLine(`Synth ${id}`, describeValue(labelOf(this.state)), status)
    return printedLine(`Group ${id}`, this.alive && plural(children?.size ?? 0, 'node'), status)
  }
}
