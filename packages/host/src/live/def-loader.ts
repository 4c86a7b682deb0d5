import { TypeColliderError } from '@typecollider/common'
import { encode, type SynthDefRecord } from '@typecollider/scsyndef'
import { freeDef, loadDef, receiveDef } from '../commands/server.ts'
import { checkDefFits } from '../engine/check-def.ts'
import { type Fault, missingUGen } from '../engine/diagnose.ts'
import type { LiveEngine } from '../engine/live-engine.ts'
import type { DefSlot } from '../issuing/def-table.ts'
import type { Files } from '../platform.ts'
import type { Connection } from './connection.ts'
import { askStatus } from './greeting.ts'
import type { Output } from './output.ts'

/** What goes around a def in a packet. */
const OVERHEAD = 64

/** Sends defs, and finds out whether the server took them, for it answers "done" either way. */
export class DefLoader {
  readonly #connection: Connection
  readonly #engine: LiveEngine
  readonly #output: Output
  readonly #files: Files
  readonly #trialName: string

  constructor(connection: Connection, engine: LiveEngine, output: Output, files: Files, client: number) {
    this.#connection = connection
    this.#engine = engine
    this.#output = output
    this.#files = files
    // Two programs can end up with one client id, so the name also has a random part.
    this.#trialName = `typecollider-trial-${client}-${Math.floor(Math.random() * 1e9)}`
  }

  async load({ def, bytes, copyOf }: DefSlot): Promise<void> {
    if (copyOf) return copyOf.failure ? undefined : this.#send(def.name, bytes)
    const engine = this.#engine
    checkDefFits(def, engine.abilities, engine.numWireBufs)
    let refusal = engine.onOutput ? undefined : await this.#tryOut(def.record)
    refusal ??= await this.#output.refusalOf(def.record, () => this.#send(def.name, bytes))
    if (refusal === undefined) return
    throw new TypeColliderError(refusal.code, `${def.name}: ${engine.abilities.explain(refusal)}`)
  }

  async #send(name: string, bytes: Uint8Array): Promise<void> {
    const connection = this.#connection
    if (bytes.length + OVERHEAD <= connection.maxBytes) {
      connection.send(receiveDef(bytes))
      return connection.sync()
    }
    if (!this.#engine.local) {
      throw new TypeColliderError(
        'def-too-large',
        `${name}: the def has ${bytes.length} bytes, but this connection carries ${connection.maxBytes}. Connect with transport: 'tcp'.`,
      )
    }
    await this.#files.withTemporaryFile('large.scsyndef', bytes, (path) => {
      connection.send(loadDef(path))
      return connection.sync()
    })
  }

  /** Whether the server's count of defs rises when it is given this one under a name that it does not have. */
  async #accepts(record: SynthDefRecord): Promise<boolean> {
    const connection = this.#connection
    const before = await askStatus(connection)
    await this.#send(record.name, encode([{ ...record, name: this.#trialName, variants: [] }]))
    const after = await askStatus(connection)
    connection.send(freeDef(this.#trialName))
    await connection.sync()
    return after.numSynthDefs > before.numSynthDefs
  }

  /** For a server whose output cannot be read. Another client may free a def meanwhile, so a refusal is checked twice. */
  async #tryOut(record: SynthDefRecord): Promise<Fault | undefined> {
    if ((await this.#accepts(record)) || (await this.#accepts(record))) return undefined
    const bare = { ...record, constants: [], parameters: [], parameterNames: [] }
    for (const name of new Set(record.ugens.map((ugen) => ugen.name))) {
      const ugens = [{ name, rate: 0 as const, specialIndex: 0, inputs: [], outputs: [] }]
      if (!(await this.#accepts({ ...bare, ugens }))) return missingUGen(name)
    }
    return {
      code: 'def-refused',
      message:
        "The server has all its UGens, but refused it. It may need more wire buffers than the server has (scsynth -w); the server's own output says.",
    }
  }
}
