import { TypeColliderError } from '@typecollider/ge-core'
import { freeNode } from '../commands/nodes.ts'
import type { NodeState, Port } from '../host/port.ts'

/** Something in the server's tree of running sounds. */
export abstract class ServerNode {
  /** @internal */
  readonly state: NodeState
  /** @internal */
  readonly port: Port
  #ended: Promise<void> | undefined

  /** @internal */
  constructor(state: NodeState, port: Port) {
    this.state = state
    this.port = port
  }

  /** The number by which the server knows it. */
  get id(): number {
    return this.state.id
  }

  /**
   * Resolves when it has ended, or the server has quit. Rejects if it could not start or the server was lost.
   * In a score, where no time passes, it rejects.
   */
  get ended(): Promise<void> {
    this.#ended ??= this.port.ended(this.state)
    return this.#ended
  }

  /** Stops it without a fade. Freeing it again does nothing. */
  free(): void {
    const time = this.port.time()
    if (this.state.outcome || this.#isFreed(time)) return
    this.checkUsable('free')
    this.port.send(freeNode(this.id), this.state)
    this.state.freeTime = time ?? -Infinity
  }

  /** @internal Refuses a command that could have no effect. One that ended by itself is no mistake of the caller's. */
  checkUsable(verb: string): void {
    const { startTime, slot } = this.state
    const time = this.port.time()
    if (this.#isFreed(time)) {
      throw new TypeColliderError('node-freed', `${slot.def.name}: ${verb} comes after free. Start a new synth.`)
    }
    if (time !== undefined && startTime !== undefined && time < startTime) {
      throw new TypeColliderError(
        'node-not-started',
        `${slot.def.name}: ${verb} at ${time} s comes before the synth starts at ${startTime} s. Times in at() are absolute.`,
      )
    }
  }

  #isFreed(time: number | undefined): boolean {
    return this.state.freeTime <= (time ?? -Infinity)
  }
}
