import {
  type ControlDeclarations,
  type ControlValues,
  describeValue,
  SynthDef,
  TypeColliderError,
  wrapGraph,
} from '@typecollider/ge-core'
import { newSynth } from '../commands/nodes.ts'
import { freeDef } from '../commands/server.ts'
import { slotValues } from '../nodes/controls.ts'
import { type Placement, resolvePlacement } from '../nodes/placement.ts'
import { Synth } from '../nodes/synth.ts'
import { type DefSlot, DefTable } from './def-table.ts'
import type { Backend, Command, NodeState, Port } from './port.ts'

/** How long after its time a timed start may still be waiting in the server. */
const START_MARGIN = 1
const MAX_SECONDS = 2 ** 31

export function checkDef(owner: string, def: unknown): void {
  if (def instanceof SynthDef) return
  const remedy = Array.isArray(def) ? 'Pass one def of the array.' : 'Make one with synthDef or SynthDef.fromBytes.'
  throw new TypeColliderError('bad-argument', `${owner} takes a SynthDef, but got ${describeValue(def)}. ${remedy}`)
}

/** What a live `Server` and an offline `Score` have in common. Code that takes a `Host` runs on both. */
export abstract class Host {
  readonly #backend: Backend
  readonly #port: Port
  readonly #defs = new DefTable()
  #time: number | undefined
  /** The commands of the `at` that is running. */
  #collected: Command[] | undefined
  #plays = 0

  /** @internal */
  constructor(backend: Backend) {
    this.#backend = backend
    this.#port = {
      time: () => this.#time,
      send: (message, node, role) => {
        backend.checkOpen()
        const command = { message, time: this.#time, node, role }
        if (this.#collected) this.#collected.push(command)
        else backend.deliver([command])
      },
      ended: (node) => backend.ended(node),
    }
  }

  /** The time that `at` counts in: seconds since a server booted, and 0 in a score. Inside `at`, the time of that call. */
  get now(): number {
    return this.#time ?? this.#backend.now()
  }

  /** Sends a def ahead of its first use. On a server it rejects with the cause if the def is refused. */
  async load(def: SynthDef): Promise<void> {
    checkDef('load', def)
    const slot = this.#slotFor(def)
    slot.awaited = true
    await slot.loaded
  }

  /** Starts a synth. The def is sent first if it is not there yet. */
  synth<C extends ControlDeclarations>(
    def: SynthDef<C>,
    controls?: NoInfer<ControlValues<C>>,
    placement?: Placement,
  ): Synth<C> {
    checkDef('synth', def)
    const values = controls === undefined ? [] : slotValues(def, controls, 'start')
    const { action, target } = resolvePlacement(placement, this.#port, this.#backend.defaultGroup)
    const slot = this.#slotFor(def)
    const startTime = this.#time
    const neededUntil = this.#backend.reusesDefs ? (startTime ?? -Infinity) + START_MARGIN : Infinity
    if (neededUntil > slot.neededUntil) slot.neededUntil = neededUntil
    const id = this.#backend.nextNodeId()
    const node: NodeState = { id, slot, startTime, freeTime: Infinity, outcome: undefined }
    this.#port.send(newSynth(slot.name, id, action, target, values), node, 'start')
    return new Synth(def, node, this.#port)
  }

  /** Plays the signal that `fn` returns, with a short fade and the controls `out` and `gate`. */
  play(fn: () => unknown, placement?: Placement): Synth {
    const synth = this.synth(wrapGraph(`play-${++this.#plays}`, fn), undefined, placement)
    if (this.#backend.reusesDefs) {
      // The server has room for only so many defs, and keeps a freed one for as long as its synth runs.
      const { slot } = synth.state
      this.#defs.forget(slot)
      this.#port.send(freeDef(slot.name), synth.state)
    }
    return synth
  }

  /**
   * Runs `fn` now, and has the commands that it issues take effect together at `seconds`. Returns what `fn` returns.
   * If `fn` throws, none of them does.
   */
  at<T>(seconds: number, fn: () => T): T {
    if (typeof seconds !== 'number' || !(seconds >= 0 && seconds < MAX_SECONDS) || typeof fn !== 'function') {
      throw new TypeColliderError(
        'bad-argument',
        `at takes a time in seconds, from 0 to 2^31 and counted like now, and a function, but got ${describeValue(seconds)} and ${describeValue(fn)}.`,
      )
    }
    const outer = { time: this.#time, collected: this.#collected }
    const commands = outer.collected ?? []
    const first = commands.length
    this.#time = seconds
    this.#collected = commands
    try {
      const result = fn()
      if (Object.prototype.toString.call(fn) === '[object AsyncFunction]') {
        throw new TypeColliderError(
          'async-at',
          'at takes a synchronous function, because commands after an await would lose their time. Await before calling at.',
        )
      }
      if (!outer.collected) this.#backend.deliver(commands)
      return result
    } catch (error) {
      for (const { node, role, message } of commands.splice(first)) {
        if (node && role === 'start') node.outcome = error instanceof Error ? error : new Error(String(error))
        if (node && message.address === '/n_free') node.freeTime = Infinity
      }
      throw error
    } finally {
      this.#time = outer.time
      this.#collected = outer.collected
    }
  }

  readonly #clock = (): number => this.#backend.now()

  #slotFor(def: SynthDef): DefSlot {
    this.#backend.checkOpen()
    const slot = this.#defs.slotFor(def, this.#clock)
    slot.loaded ??= this.#backend.load(slot)
    return slot
  }
}
