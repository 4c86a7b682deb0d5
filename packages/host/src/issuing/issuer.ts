import { describeValue, TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { checkSynchronous } from '../arguments.ts'
import { Checks } from '../checks/checks.ts'
import type { OscMessage } from '../osc/message.ts'
import type { Backend } from './backend.ts'
import type { Command, ExpectedReply, Resource, Task, UntimedCommand } from './command.ts'
import { type DefSlot, DefTable } from './def-table.ts'
import { watched } from './watched.ts'

/** How long after its time a timed start may still be waiting in the server. */
const START_MARGIN = 1
const MAX_SECONDS = 2 ** 31

/** What a host and its handles issue commands through. It knows the time of the enclosing `at`. */
export class Issuer {
  readonly backend: Backend
  readonly checks: Checks
  readonly defs = new DefTable()
  /** The time of the enclosing `at`, if there is one. */
  time: number | undefined
  /** Set by the clocks of a score: issues all that they play before `seconds`, or with Infinity up to their end. */
  drawClocks: ((seconds: number) => void) | undefined
  /** Hears each command as it is issued. A clock sets it while one of its parts runs. */
  onCommand: ((command: Command) => void) | undefined
  /** The commands of the `at` that is running. */
  #collected: Command[] | undefined
  /** Takes back the frees of the `at` that is running, should it throw. */
  #undo: (() => void)[] = []

  constructor(backend: Backend) {
    this.backend = backend
    this.checks = new Checks(backend, (resource) => this.isFreed(resource))
  }

  /** Issues a command for the time of the enclosing `at`. The task, if any, is told when the server has finished it. */
  send({ message, node, target, role, uses, groups }: UntimedCommand, task?: Task): void {
    this.backend.checkOpen()
    const command = { message, time: this.time, node, target, role, uses, groups, task, stack: undefined }
    this.checks.see(command)
    this.onCommand?.(command)
    if (this.#collected) this.#collected.push(command)
    else this.backend.sink.deliver([command])
  }

  /** Resolves when the server has finished the command, with its reply if one is expected. */
  perform(command: UntimedCommand, reply?: ExpectedReply): Promise<OscMessage> {
    return new Promise((resolve, reject) => this.send(command, { reply, resolve: resolve as () => void, reject }))
  }

  /** Runs `work` now. If it fails and nobody waits for it, the failure is reported. */
  attempt<T>(work: () => Promise<T>): Promise<T> {
    const { backend } = this
    return watched((async () => work())(), backend.platform.timers, (error) => backend.report(error))
  }

  /** Marks a node or a resource as freed from the present time on. */
  markFreed(thing: { freeTime: number }): void {
    const before = thing.freeTime
    thing.freeTime = Math.min(before, this.time ?? -Infinity)
    if (this.#collected) this.#undo.push(() => Object.assign(thing, { freeTime: before }))
  }

  /** Whether a node or a resource is freed by the time of the enclosing `at`, or outside `at` by now. */
  isFreed({ freeTime }: { freeTime: number }): boolean {
    return freeTime !== Infinity && freeTime <= (this.time ?? this.backend.now())
  }

  checkUsable(resource: Resource, verb: string): void {
    if (!this.isFreed(resource)) return
    const { kind, id } = resource
    throw new TypeColliderError(
      kind === 'buffer' ? 'buffer-freed' : 'bus-freed',
      `${kind} ${id}: ${verb} comes after free. Allocate a new one.`,
    )
  }

  /** The slot of a def, which is sent if it is not there yet. With `starts`, a synth is about to start from it. */
  slotFor(def: SynthDef, starts: boolean): DefSlot {
    const { backend } = this
    backend.checkOpen()
    const slot = this.defs.slotFor(def, this.#now, backend.defSuffix)
    if (slot.loaded === undefined) {
      slot.loaded = backend.load(slot)
      // Whatever would make the copy fail is reported for the def itself.
      if (slot.name === def.name + slot.suffix) this.publish(slot).catch(() => {})
    }
    const neededUntil = backend.abilities.live ? (this.time ?? -Infinity) + START_MARGIN : Infinity
    if (starts && neededUntil > slot.neededUntil) slot.neededUntil = neededUntil
    return slot
  }

  /** Sends a def that went under a name of this client's own under its plain name too, by which others can play it. */
  async publish(slot: DefSlot): Promise<void> {
    if (!slot.suffix) return
    const { def } = slot
    slot.published ??= this.backend.load({
      def,
      name: def.name,
      bytes: def.toBytes(),
      neededUntil: -Infinity,
      awaited: true,
      copyOf: slot,
    })
    await slot.published
  }

  readonly #now = (): number => this.backend.now()

  at<T>(seconds: number, fn: () => T): T {
    if (typeof seconds !== 'number' || !(seconds >= 0 && seconds < MAX_SECONDS) || typeof fn !== 'function') {
      throw new TypeColliderError(
        'bad-argument',
        `at takes a time in seconds, from 0 to 2^31 and counted like now, and a function, but got ${describeValue(seconds)} and ${describeValue(fn)}.`,
      )
    }
    checkSynchronous('at', fn)
    return this.together(seconds, fn)
  }

  /** Runs `fn`, and delivers its commands at one go, or none of them if it throws. */
  together<T>(time: number | undefined, fn: () => T): T {
    const outerTime = this.time
    const outerCommands = this.#collected
    const commands = outerCommands ?? []
    const firstCommand = commands.length
    const firstUndo = this.#undo.length
    this.time = time
    this.#collected = commands
    try {
      const result = fn()
      if (!outerCommands) {
        if (this.#undo.length > 0) this.#undo = []
        this.backend.sink.deliver(commands)
      }
      return result
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown))
      for (const undo of this.#undo.splice(firstUndo).reverse()) undo()
      this.checks.forget(commands.slice(firstCommand))
      for (const { node, role, task } of commands.splice(firstCommand)) {
        if (node && role === 'start') {
          node.outcome = error
          node.parent?.children?.delete(node)
          node.onEnd?.()
        }
        task?.reject(error)
      }
      throw thrown
    } finally {
      this.time = outerTime
      this.#collected = outerCommands
    }
  }
}
