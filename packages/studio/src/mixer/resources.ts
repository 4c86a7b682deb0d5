import type { SynthDef } from '@typecollider/ge-core'
import type { Host, ServerBuffer } from '@typecollider/host'
import { Kit } from '../players/kit.ts'
import type { Player } from '../players/player.ts'
import { blockSizeOf } from './block-size.ts'
import type { ChannelData, Layout, UnitData } from './layout.ts'
import { stripDef } from './strip.ts'
import { constantsKey, planOf, type StripPlan } from './strip-plan.ts'

/** All that the synth of one channel needs in order to start. */
export interface CompiledStrip {
  readonly plan: StripPlan
  readonly def: SynthDef
  /** The buffers of each unit, in the order of the channel's units. */
  readonly buffers: readonly (readonly ServerBuffer[])[]
}

/** A layout, with the compiled strip of each channel by the channel's id. */
export interface CompiledLayout {
  readonly layout: Layout
  readonly strips: ReadonlyMap<number, CompiledStrip>
}

/** Names something that takes time to get onto a host: a track's source, or a unit's buffers by its `constantsKey`. */
type ResourceKey = Player | string

/** What a layout needs on the host. The key of a unit's buffers maps to a unit from which they can be made. */
function resourcesOf({ channels }: Layout): Map<ResourceKey, UnitData | undefined> {
  const resources = new Map<ResourceKey, UnitData | undefined>()
  for (const { source, units } of channels) {
    if (source) resources.set(source, undefined)
    for (const unit of units) if (unit.processor.prepare) resources.set(constantsKey(unit), unit)
  }
  return resources
}

/** The defs, buffers and prepared sources that a mixer has on one host. Its layouts share them. */
export class MixerResources {
  readonly #host: Host
  readonly #frozen: boolean
  readonly #prepared = new Map<ResourceKey, { kit: Kit; buffers: readonly ServerBuffer[] }>()
  readonly #defsByName = new Map<string, SynthDef>()

  constructor(host: Host, frozen: boolean) {
    this.#host = host
    this.#frozen = frozen
  }

  /** Whether `layout` has a source or a unit's buffers that are not on the host yet. */
  lacks(layout: Layout): boolean {
    return this.#missing(layout).length > 0
  }

  /** Gets what `layout` lacks onto the host. One call must have ended before the next begins. */
  async prepare(layout: Layout): Promise<void> {
    const preparing = this.#missing(layout).map(([key, unit]) => this.#prepareOne(key, unit))
    // A failure is thrown only when the others have ended too, so that nothing arrives after the caller has cleaned up.
    await Promise.allSettled(preparing)
    await Promise.all(preparing)
  }

  /**
   * Compiles the strips of a layout that lacks nothing, and takes those that are unchanged from `previous`. It throws
   * if the graph of a processor has a mistake.
   */
  compile(layout: Layout, previous?: CompiledLayout): CompiledLayout {
    const strips = new Map<number, CompiledStrip>()
    for (const channel of layout.channels)
      strips.set(channel.id, this.#compileStrip(layout, channel, previous?.strips.get(channel.id)))
    return { layout, strips }
  }

  /**
   * Frees all that neither the `sounding` nor the `waiting` layouts use. The synths of other layouts must have ended.
   */
  async keepOnly(sounding: readonly CompiledLayout[], waiting: readonly Layout[]): Promise<void> {
    const layouts = [...sounding.map(({ layout }) => layout), ...waiting]
    const usedKeys = new Set(layouts.flatMap((layout) => [...resourcesOf(layout).keys()]))
    const usedDefs = new Set(sounding.flatMap(({ strips }) => [...strips.values()].map(({ def }) => def)))
    const unusedResources = [...this.#prepared].filter(([key]) => !usedKeys.has(key))
    const unusedDefs = [...this.#defsByName.values()].filter((def) => !usedDefs.has(def))
    for (const [key] of unusedResources) this.#prepared.delete(key)
    for (const { name } of unusedDefs) this.#defsByName.delete(name)
    await Promise.all([
      ...unusedResources.map(([, { kit }]) => kit.free()),
      // Unloading fails only if the server is gone, and then its defs are gone too.
      Promise.allSettled(unusedDefs.map(async (def) => this.#host.unload(def))),
    ])
  }

  #missing(layout: Layout): [ResourceKey, UnitData | undefined][] {
    return [...resourcesOf(layout)].filter(([key]) => !this.#prepared.has(key))
  }

  async #prepareOne(key: ResourceKey, unit: UnitData | undefined): Promise<void> {
    const kit = new Kit(this.#host)
    try {
      if (typeof key !== 'string') await kit.prepare(key)
      const buffers = await unit?.processor.prepare?.(kit, unit.values as never)
      this.#prepared.set(key, { kit, buffers: buffers ?? [] })
    } catch (error) {
      await kit.free()
      throw error
    }
  }

  #compileStrip(layout: Layout, channel: ChannelData, previous: CompiledStrip | undefined): CompiledStrip {
    const plan = planOf(layout, channel, this.#frozen)
    if (previous?.plan.signature === plan.signature) return previous
    const buffers = channel.units.map((unit) => this.#prepared.get(constantsKey(unit))?.buffers ?? [])
    const bufferCounts = buffers.map(({ length }) => length)
    const compiled = stripDef(plan, bufferCounts, this.#frozen, blockSizeOf(this.#host))
    // Channels that are alike compile to defs of the same name, and share the first.
    const def = this.#defsByName.get(compiled.name) ?? compiled
    this.#defsByName.set(def.name, def)
    return { plan, buffers, def }
  }
}
