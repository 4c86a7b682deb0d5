import { encode } from '@typecollider/scsyndef'
import { freeBuffer } from '../../commands/buffers.ts'
import { freeDef } from '../../commands/server.ts'
import type { Ids } from '../../issuing/backend.ts'
import type { DefSlot } from '../../issuing/def-table.ts'
import type { Connection } from '../connection.ts'
import { messagesOf, type Step } from './buffer-memory.ts'
import type { Memory } from './memory.ts'

/** Puts what is remembered on one new server. */
export class Restorer {
  readonly #memory: Memory
  readonly #connection: Connection
  readonly #ids: Ids
  readonly #load: (slot: DefSlot) => Promise<void>
  /** The name under which each def has been sent. */
  readonly #names = new Map<DefSlot, string>()
  readonly #buffers = new Set<number>()

  constructor(memory: Memory, connection: Connection, ids: Ids, load: (slot: DefSlot) => Promise<void>) {
    this.#memory = memory
    this.#connection = connection
    this.#ids = ids
    this.#load = load
  }

  /** Sends the defs and buffers. A second call sends only what has changed since the first. */
  async fill(): Promise<void> {
    const { defs, buffers, nodes } = this.#memory
    for (const slot of [...defs.values(), ...nodes.slots()]) {
      const holder = defs.get(slot.name)
      const sentAs = this.#names.get(slot)
      if (sentAs !== undefined && (sentAs !== slot.name || holder === slot)) continue
      // A synth may outlive its def, which then goes under a name of its own until the synth has started.
      const name = holder === slot ? slot.name : `typecollider-restored-${this.#ids.nextNode(false)}`
      this.#names.set(slot, name)
      if (holder === slot) await this.#load(slot)
      else await this.#load({ ...slot, name, bytes: encode([{ ...slot.def.record, name, variants: [] }]) })
    }
    for (const [id, buffer] of [...buffers.all]) {
      if (buffer.restoredOn === this) continue
      buffer.restoredOn = this
      this.#buffers.add(id)
      await this.#make(id, buffer.steps.slice())
    }
  }

  /** Sets the control buses and starts the nodes, and frees what `fill` sent and is not needed any more. */
  start(): void {
    const { defs, buffers, busValues, nodes } = this.#memory
    const connection = this.#connection
    for (const id of this.#buffers) if (!buffers.all.has(id)) connection.send(freeBuffer(id))
    for (const args of busValues) connection.send({ address: '/c_set', types: 'if', args })
    const messages = [...nodes.messages((slot) => this.#names.get(slot) ?? slot.name)]
    if (messages.length > 0) connection.sendTimed('now', 0, messages)
    for (const name of this.#names.values()) if (!defs.has(name)) connection.send(freeDef(name))
  }

  async #make(id: number, steps: readonly Step[]): Promise<void> {
    const connection = this.#connection
    for (const step of steps) {
      if (step instanceof Map) for (const message of messagesOf(id, step)) connection.send(message)
      else if (step.source) {
        // The buffer that the generator read may have been freed since, so it is made again under a spare number.
        const spare = this.#ids.allocate('buffer', 1)
        try {
          await this.#make(spare.id, step.source)
          connection.send({ ...step.message, args: step.message.args.with(0, id).with(2, spare.id) })
          await connection.sync()
          connection.send(freeBuffer(spare.id))
        } finally {
          spare.freeTime = -Infinity
          this.#ids.release(spare)
        }
      } else connection.send({ ...step.message, args: step.message.args.with(0, id) })
      await connection.sync()
    }
  }
}
