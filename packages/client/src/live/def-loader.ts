import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { encode, type SynthDefRecord } from '@typecollider/scsyndef'
import { freeDef, loadDef, receiveDef } from '../commands/server.ts'
import { checkFits, embeddedLacks } from '../engines/fits.ts'
import { type Diagnosis, diagnose } from '../engines/log.ts'
import type { DefSlot } from '../host/def-table.ts'
import type { Connection } from './connection.ts'
import type { LiveEngine } from './engine.ts'
import { askStatus } from './greeting.ts'
import type { Output } from './output.ts'

/** What goes around a def in a packet. */
const OVERHEAD = 64

/** Sends defs, and finds out whether the server took them, for it answers "done" either way. */
export class DefLoader {
  readonly #connection: Connection
  readonly #engine: LiveEngine
  readonly #output: Output
  readonly #sharesFiles: boolean
  readonly #trialName: string

  constructor(connection: Connection, engine: LiveEngine, output: Output, sharesFiles: boolean, client: number) {
    this.#connection = connection
    this.#engine = engine
    this.#output = output
    this.#sharesFiles = sharesFiles
    this.#trialName = `typecollider-trial-${client}-${process.pid}`
  }

  async load({ def, bytes }: DefSlot): Promise<void> {
    const engine = this.#engine
    checkFits(def, engine.name, engine.numWireBufs)
    let refusal = engine.onOutput ? undefined : await this.#tryOut(def.record)
    refusal ??= await this.#output.refusalOf(def.record, () => this.#send(def.name, bytes))
    if (refusal === undefined) return
    throw new TypeColliderError(
      refusal.code,
      `${def.name}: ${engine.name === 'embedded' ? embeddedLacks(refusal) : refusal.message}`,
    )
  }

  async #send(name: string, bytes: Uint8Array): Promise<void> {
    const connection = this.#connection
    if (bytes.length + OVERHEAD <= connection.maxBytes || this.#engine.name === 'embedded') {
      connection.send(receiveDef(bytes))
      return connection.sync()
    }
    if (!this.#sharesFiles) {
      throw new TypeColliderError(
        'def-too-large',
        `${name}: the def has ${bytes.length} bytes, but this connection carries ${connection.maxBytes}. Connect with transport: 'tcp'.`,
      )
    }
    const folder = await mkdtemp(join(tmpdir(), 'typecollider-def-'))
    try {
      await writeFile(join(folder, 'large.scsyndef'), bytes)
      connection.send(loadDef(join(folder, 'large.scsyndef')))
      await connection.sync()
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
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
  async #tryOut(record: SynthDefRecord): Promise<Diagnosis | undefined> {
    if ((await this.#accepts(record)) || (await this.#accepts(record))) return undefined
    const bare = { ...record, constants: [], parameters: [], parameterNames: [] }
    for (const name of new Set(record.ugens.map((ugen) => ugen.name))) {
      const ugens = [{ name, rate: 0 as const, specialIndex: 0, inputs: [], outputs: [] }]
      if (!(await this.#accepts({ ...bare, ugens }))) return diagnose(`UGen '${name}' not installed`)
    }
    return {
      code: 'def-refused',
      message:
        "The server has all its UGens, but refused it. It may need more wire buffers than the server has (scsynth -w); the server's own output says.",
    }
  }
}
