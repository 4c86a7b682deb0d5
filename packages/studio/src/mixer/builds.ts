import type { Host, ServerBuffer } from '@typecollider/client'
import { Kit } from '../players/kit.ts'
import { prepareAll } from '../players/player.ts'
import type { Layout, UnitData } from './layout.ts'
import type { Build } from './rig.ts'
import { buildKey, planOf, stripDef } from './strip.ts'

/** The defs and buffers that a mixer's layouts need on one host. */
export class Builds {
  readonly #kit: Kit
  readonly #buffers = new Map<string, { kit: Kit; made: Promise<unknown>; buffers?: ServerBuffer[] }>()
  readonly #builds = new Map<number, Build>()

  constructor(kit: Kit) {
    this.#kit = kit
  }

  get host(): Host {
    return this.#kit.host
  }

  /** Gets the buffers and sources that `layout` needs. Undefined if all are there. */
  fetch({ channels }: Layout): Promise<unknown> | undefined {
    const sources = channels.flatMap(({ source }) =>
      source && (source.host !== this.host || source.status === 'preparing') ? source : [],
    )
    const units = channels
      .flatMap((channel) => channel.units)
      .filter((unit) => unit.processor.prepare && !this.#buffers.get(buildKey(unit))?.buffers)
    if (sources.length + units.length === 0) return undefined
    return Promise.all([prepareAll(this.#kit, sources), ...units.map((unit) => this.#make(unit))])
  }

  /** Builds the defs of a layout whose needs have been fetched. A processor's own mistakes show here. */
  of(layout: Layout): ReadonlyMap<number, Build> {
    return new Map(
      layout.channels.map((channel) => {
        const plan = planOf(layout, channel)
        if (this.#builds.get(channel.id)?.plan.signature !== plan.signature) {
          const buffers = channel.units.map((unit) => this.#buffers.get(buildKey(unit))?.buffers ?? [])
          this.#builds.set(channel.id, {
            plan,
            buffers,
            def: stripDef(
              plan,
              buffers.map(({ length }) => length),
            ),
          })
        }
        return [channel.id, this.#builds.get(channel.id) as Build]
      }),
    )
  }

  /** Frees the buffers that `layout` does not use. Call it when the synths of earlier layouts have ended. */
  async tidy({ channels }: Layout): Promise<void> {
    const used = new Set(channels.flatMap(({ units }) => units.map(buildKey)))
    const unused = [...this.#buffers].filter(([key, { buffers }]) => buffers && !used.has(key))
    for (const [key] of unused) this.#buffers.delete(key)
    for (const [id, { plan }] of this.#builds)
      if (plan.channel.units.some((unit) => !used.has(buildKey(unit)))) this.#builds.delete(id)
    await Promise.all(unused.map(([, { kit }]) => kit.free()))
  }

  #make(unit: UnitData): Promise<unknown> {
    const key = buildKey(unit)
    if (!this.#buffers.has(key)) {
      const kit = new Kit(this.host)
      const made = Promise.resolve(unit.processor.prepare?.(kit, unit.values as never)).then(
        (buffers) => this.#buffers.set(key, { kit, made, buffers }),
        async (error) => {
          this.#buffers.delete(key)
          await kit.free()
          throw error
        },
      ) as Promise<unknown>
      this.#buffers.set(key, { kit, made })
      void this.#kit.own(made.then(() => kit)).catch(() => {})
    }
    return this.#buffers.get(key)?.made as Promise<unknown>
  }
}
