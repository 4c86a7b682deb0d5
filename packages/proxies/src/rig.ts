import type { Bus, Group, Placement, Synth } from '@typecollider/host'
import { type Backstage, lastIn } from './backstage.ts'
import { type Route, SOURCE, type Value } from './cell.ts'
import { Layer, type LayerSetting, type LayerStart, type Outlets } from './layer.ts'
import { copyDef, monitorDef } from './proxy-defs.ts'
import { busFor, type Shape } from './shape.ts'

/** The place of the source or of one filter. Its layers are in the order of their age. */
interface Slot {
  readonly group: Group
  layers: Layer[]
}

/**
 * The groups and buses of a node for as long as it keeps one shape. The source and then each filter work on the bus
 * `mix`, which is copied to `out` at the end, so that a node which reads itself gets a whole block.
 */
export class Rig implements LayerSetting {
  readonly backstage: Backstage
  readonly shape: Shape
  readonly group: Group
  readonly out: Bus
  /** The time at which its first source began to fade in. */
  soundsFrom: number | undefined
  readonly #buses = new Map<string, Bus>()
  readonly #slots = new Map<string, Slot>()
  readonly #publisher: Synth
  #monitor: Synth | undefined

  constructor(backstage: Backstage, shape: Shape, placement: Placement) {
    this.backstage = backstage
    this.shape = shape
    this.group = backstage.host.group(placement)
    backstage.whenEnded(this.group, () => this.abandon())
    this.out = this.bus('out')
    const copy = copyDef(shape.rate, shape.channels)
    this.#publisher = backstage.synth(copy, { from: this.bus('mix'), to: this.out }, lastIn(this.group))
  }

  bus(job: string, channels = this.shape.channels): Bus {
    const key = `${job} ${channels}`
    const bus = this.#buses.get(key) ?? busFor(this.backstage.host, { rate: this.shape.rate, channels })
    this.#buses.set(key, bus)
    return bus
  }

  get keys(): string[] {
    return [...this.#slots.keys()]
  }

  /** The newest layer of the source or of a filter. */
  layerAt(key: string): Layer | undefined {
    return this.#slots.get(key)?.layers.at(-1)
  }

  /** Fades a new layer in over those of its slot, which end when it has covered them. `order` has the keys of all stages. */
  cover(key: string, start: Omit<LayerStart, 'isFilter'>, order: readonly string[]): void {
    const { backstage } = this
    const { now } = backstage.host
    const isFilter = key !== SOURCE
    // A control bus keeps its value from block to block, so a first layer needs one of silence to fade in over.
    if (!isFilter && this.shape.rate === 'control' && start.fadeIn > 0 && !this.#slots.has(key)) {
      this.cover(key, { ...start, stage: undefined, fadeIn: 0 }, order)
    }
    const slot = this.#slots.get(key) ?? this.#newSlot(key, order.slice(order.indexOf(key) + 1))
    const onFailure = (failed: Layer): void => {
      slot.layers = slot.layers.filter((each) => each !== failed)
      failed.group.free()
      // The synth that was to end the older layer has found no room either.
      const older = slot.layers.at(-1)
      if (older?.group.alive) older.endsAt = Infinity
      start.onFailure(failed)
    }
    const layer = new Layer(this, slot.group, { ...start, isFilter, onFailure })
    const older = slot.layers.filter(({ endsAt, group }) => endsAt > now && group.alive)
    slot.layers = [...older, layer]
    for (const each of older) {
      if (each.endsAt > now + start.fadeIn) backstage.endAfter(each.group, each.windDown(start.fadeIn))
    }
    if (!isFilter) this.soundsFrom = start.stage ? (this.soundsFrom ?? now) : undefined
    else if (!start.stage) {
      this.#slots.delete(key)
      backstage.endAfter(slot.group, start.fadeIn)
    }
  }

  set(values: ReadonlyMap<string, Value | null>, outlets: Outlets): void {
    const { now } = this.backstage.host
    for (const layer of this.#layers) if (layer.endsAt > now) layer.set(values, outlets)
  }

  /** Fades over from the way in which it is played to another, or without a route to silence. */
  play(route: Route | undefined, seconds: number): void {
    // A gate of -1 or less holds the seconds of the fade.
    if (this.#monitor?.alive) this.#monitor.set({ open: -1 - seconds })
    if (this.#monitor) this.backstage.letFade(this.#monitor)
    this.#monitor = undefined
    if (!route || this.shape.rate !== 'audio' || !this.group.alive) return
    const { out, amp } = route
    const { channels } = this.shape
    const outputs = route.channels ?? (typeof out === 'number' ? Math.max(2, channels) : out.numChannels)
    const values = { from: this.out, out, amp, fadeIn: seconds }
    this.#monitor = this.backstage.synth(monitorDef(channels, outputs), values, lastIn(this.group))
  }

  /** Fades out of the outputs in `seconds`, and runs on at full level for as long as a fading layer may read it. */
  retire(seconds: number): void {
    const { backstage } = this
    this.play(undefined, seconds)
    const left = Math.max(seconds, backstage.fadesEnd - backstage.host.now)
    backstage.endAfter(this.group, Math.max(left, ...this.#layers.map((layer) => layer.windDown(left))))
  }

  /** Returns a function that brings it back to its present state. */
  snapshot(): () => void {
    const { soundsFrom } = this
    const monitor = this.#monitor
    const slots = [...this.#slots].map(([key, slot]) => ({ key, slot, layers: slot.layers }))
    const ends = this.#layers.map((layer) => ({ layer, endsAt: layer.endsAt }))
    return () => {
      for (const layer of this.#layers) if (!ends.some((each) => each.layer === layer)) layer.abandon()
      this.soundsFrom = soundsFrom
      this.#monitor = monitor
      this.#slots.clear()
      for (const { key, slot, layers } of slots) this.#slots.set(key, Object.assign(slot, { layers }))
      for (const { layer, endsAt } of ends) layer.endsAt = endsAt
    }
  }

  /** Gives back its buses, once its group is gone. */
  abandon(): void {
    for (const layer of this.#layers) layer.abandon()
    for (const bus of this.#buses.values()) bus.free()
  }

  get #layers(): Layer[] {
    return [...this.#slots.values()].flatMap(({ layers }) => layers)
  }

  #newSlot(key: string, later: readonly string[]): Slot {
    const { backstage, shape } = this
    const [next = this.#publisher] = later.flatMap((each) => this.#slots.get(each)?.group ?? [])
    const placement: Placement = key === SOURCE ? { target: this.group } : { target: next, addAction: 'before' }
    const slot = { group: backstage.host.group(placement), layers: [] }
    if (key !== SOURCE) {
      const buses = { from: this.bus('mix'), to: this.bus('dry') }
      backstage.synth(copyDef(shape.rate, shape.channels), buses, lastIn(slot.group))
    }
    this.#slots.set(key, slot)
    return slot
  }
}
