import type { SynthDef } from '@typecollider/ge-core'
import type { Host, ServerBuffer } from '@typecollider/host'
import { Kit } from '../players/kit.ts'
import type { Player } from '../players/player.ts'
import type { Layout, UnitData } from './layout.ts'
import { buildKey, planOf, type StripPlan, stripDef } from './strip.ts'

/** A channel, ready to be started. */
export interface Build {
  readonly plan: StripPlan
  readonly def: SynthDef
  /** Those of each unit. */
  readonly buffers: readonly (readonly ServerBuffer[])[]
}

/** A layout, with the build of each channel by its id. */
export interface Built {
  readonly layout: Layout
  readonly builds: ReadonlyMap<number, Build>
}

/** A track's source, or the key of a unit that has buffers. */
type Need = Player | string

const needsOf = ({ channels }: Layout): (readonly [Need, UnitData?])[] =>
  channels.flatMap(({ source, units }) => [
    ...(source ? [[source] as const] : []),
    ...units.filter(({ processor }) => processor.prepare).map((unit) => [buildKey(unit), unit] as const),
  ])

/** The defs, buffers and sources that a mixer's layouts need on one host. */
export class Builds {
  readonly #host: Host
  readonly #still: boolean
  readonly #held = new Map<Need, { kit: Kit; buffers: readonly ServerBuffer[] }>()
  readonly #defs = new Map<string, SynthDef>()

  constructor(host: Host, still: boolean) {
    this.#still = still
    this.#host = host
  }

  lacks(layout: Layout): boolean {
    return needsOf(layout).some(([need]) => !this.#held.has(need))
  }

  /** Gets what `layout` lacks. One call must have ended before the next. */
  async fetch(layout: Layout): Promise<void> {
    const wanted = new Map(
      needsOf(layout).flatMap(([need, unit]) => (this.#held.has(need) ? [] : [[need, unit] as const])),
    )
    const making = [...wanted].map(async ([need, unit]) => {
      const kit = new Kit(this.#host)
      try {
        if (typeof need !== 'string') await kit.prepare(need)
        this.#held.set(need, { kit, buffers: (await unit?.processor.prepare?.(kit, unit.values as never)) ?? [] })
      } catch (error) {
        await kit.free()
        throw error
      }
    })
    await Promise.allSettled(making)
    await Promise.all(making)
  }

  /** Builds the defs of a layout that lacks nothing. A processor's own mistakes show here. */
  of(layout: Layout, before?: Built): Built {
    const builds = layout.channels.map((channel): [number, Build] => {
      const plan = planOf(layout, channel, this.#still)
      const known = before?.builds.get(channel.id)
      if (known?.plan.signature === plan.signature) return [channel.id, known]
      const buffers = channel.units.map((unit) => this.#held.get(buildKey(unit))?.buffers ?? [])
      const made = stripDef(
        plan,
        buffers.map(({ length }) => length),
        this.#still,
      )
      const def = this.#defs.get(made.name) ?? made
      this.#defs.set(def.name, def)
      return [channel.id, { plan, buffers, def }]
    })
    return { layout, builds: new Map(builds) }
  }

  /** Gives back all that these do not use. The synths of other layouts must have ended. */
  async keepOnly(built: readonly Built[], waiting: readonly Layout[]): Promise<void> {
    const needs = new Set([...built.map(({ layout }) => layout), ...waiting].flatMap(needsOf).map(([need]) => need))
    const defs = new Set(built.flatMap(({ builds }) => [...builds.values()].map(({ def }) => def)))
    const unused = [...this.#held].filter(([need]) => !needs.has(need) && this.#held.delete(need))
    const unloading = [...this.#defs.values()].filter((def) => !defs.has(def) && this.#defs.delete(def.name))
    await Promise.all([
      ...unused.map(([, { kit }]) => kit.free()),
      // It fails only if the server is gone, and its defs with it.
      Promise.allSettled(unloading.map(async (def) => this.#host.unload(def))),
    ])
  }
}
