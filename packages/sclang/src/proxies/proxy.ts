import { BusMapping } from '@typecollider/host'
import type { ChangeOptions, TempoClock } from '@typecollider/patterns'
import {
  checkFadeTime,
  MOST_CHANNELS,
  type NamedNode,
  type ProxySpace,
  SHORT_FADE,
  type Shape,
  type SignalRate,
  SOURCE,
} from '@typecollider/proxies'
import { mistake, unsupported } from '../error.ts'
import { call } from '../graph/signals.ts'
import { Source } from '../graph/source.ts'
import { BusValue } from '../music/buses.ts'
import { slotsOf } from '../music/controls.ts'
import { passOver } from '../music/passed-over.ts'
import { playing } from '../music/playing.ts'
import { listOf, num, whole } from '../runtime/convert.ts'
import { fill, run } from '../runtime/state.ts'
import { int, type Value } from '../runtime/values.ts'
import { home } from './home.ts'
import { atRate, channelsOfNode, fitted, graphRecipe, isInProxy } from './recipes.ts'
import { Chain, type Slot } from './slots.ts'
import { type Shaped, slotFor } from './sources.ts'

const usualShape = (rate: SignalRate, channels?: number): Shape => ({
  rate,
  channels: channels ?? (rate === 'audio' ? 2 : 1),
})

/** Where and how loud a proxy was last played. As in sclang, a later `play` keeps what it does not say. */
interface Monitor {
  out: Value
  channels: number | undefined
  amp: number
  fadeTime: number
}

const newMonitor = (): Monitor => ({ out: 0n, channels: undefined, amp: 1, fadeTime: SHORT_FADE })

/** A NodeProxy or an Ndef. It keeps what sclang keeps, and has the file's space make the sound. */
export class ProxyValue extends Source implements Shaped {
  readonly className = 'NodeProxy'
  readonly key: Value
  shape: Shape | undefined
  quant: Value = null
  clock: TempoClock | undefined
  readonly slots = new Map<number, Slot>()
  /** What its controls have been set to or mapped to. */
  readonly values = new Map<string, Value>()
  monitor = newMonitor()
  readonly #name: string
  #fadeTime = SHORT_FADE
  /** The space in which its slots are running. */
  #space: ProxySpace | undefined
  #chain: Chain
  /** A bus that carries its signal for defs that are no proxies. */
  #copy: { readonly bus: BusValue; readonly shape: Shape; readonly space: ProxySpace } | undefined

  constructor(key: string | null) {
    super()
    this.key = key
    this.#name = home().newName(key ?? 'proxy')
    this.#chain = new Chain(this.#name)
  }

  get fadeTime(): number {
    return this.#fadeTime
  }

  set fadeTime(seconds: number) {
    checkFadeTime(this.#name, seconds)
    this.#fadeTime = seconds
  }

  get isAwake(): boolean {
    return home().isCurrent(this.#space)
  }

  get isMonitoring(): boolean {
    return this.isAwake && this.#node.playing
  }

  get isSounding(): boolean {
    return this.isAwake && this.slots.size > 0
  }

  get #node(): NamedNode {
    return home().node(this.#name)
  }

  settle(wish: Shape): Shape {
    if (!this.shape && !(wish.channels >= 1 && wish.channels <= MOST_CHANNELS))
      throw mistake(`A proxy has from 1 to ${MOST_CHANNELS} channels, but got ${wish.channels}.`)
    this.shape ??= wish
    return this.shape
  }

  settleAt(rate: SignalRate, channels?: number): Shape {
    return this.settle(usualShape(rate, channels))
  }

  signal(): Value {
    return this.read(this.shape?.rate ?? 'control', undefined, 0, true)
  }

  /** `ar` and `kr`. Without a count the result is an array, even of one channel. Outside a graph they only fix the shape. */
  read(rate: SignalRate, count: number | undefined, offset: number, wraps: boolean): Value {
    const shape = this.settleAt(rate, count)
    if (!run.inGraph) return this
    this.#wake()
    const own = isInProxy() ? channelsOfNode(this.#node, shape) : this.#readCopy(shape)
    const place = (i: number): number => (wraps ? i % own.length : Math.min(i, own.length - 1))
    const channels = fill(count ?? own.length, (i) => atRate(own[place(i + offset)], rate))
    return count === 1 ? channels[0] : channels
  }

  /** Fills or empties one slot. Without an index, the source takes the place of all slots. */
  put(index: number | undefined, given: Value): this {
    const at = index ?? 0
    if (!(at >= 0)) throw unsupported(`The slots of a proxy begin at 0 here, but got ${at}.`)
    const slot = given === null ? undefined : slotFor(this, given, at)
    const gone = [...this.slots.keys()].filter((each) => (each === at ? !slot : index === undefined))
    this.#wake()
    this.#change((options) => {
      if (slot) this.#send(at, slot, options)
      for (const each of gone) this.#chain.remove(each, this.shape as Shape, options)
    })
    for (const each of gone) this.slots.delete(each)
    if (slot) this.slots.set(at, slot)
    this.#checkValues()
    return this
  }

  /** With `fades`, its slots start anew with these values while the old ones fade out. nil takes a value back. */
  set(given: ReadonlyMap<string, Value>, fades: boolean): this {
    const values = new Map(given)
    if (values.has('fadeTime')) this.fadeTime = num(values.get('fadeTime') ?? SHORT_FADE)
    for (const [name, value] of values) {
      if (value === null) this.values.delete(name)
      else this.values.set(name, value)
      if (value instanceof ProxyValue) value.settleAt('control')
    }
    if (!this.isAwake) return fades ? this.restart() : this
    this.#checkValues()
    const remember = (options: ChangeOptions): void => {
      for (const name of this.#chain.names) this.#remember(name, values, fades, options)
    }
    if (!fades) home().change(remember)
    else this.#change(remember)
    return fades ? this.restart() : this
  }

  /** Cross-fades each slot to a new run of itself. */
  restart(): this {
    if (this.isAwake) this.#sendAll()
    else this.#wake()
    return this
  }

  play(given: Partial<Monitor>): this {
    const shape = this.settleAt('audio', given.channels)
    if (shape.rate === 'control') {
      passOver('Playing a proxy at control rate', 'It is silent in sclang too. Make its source with ar.')
      return this
    }
    const { out, amp, fadeTime, channels = shape.channels } = Object.assign(this.monitor, given)
    if (channels < shape.channels)
      throw unsupported(
        `A proxy of ${shape.channels} channels cannot be played on ${channels} here. Mix it in another.`,
      )
    const target = whole(out instanceof BusValue ? out.signal() : out)
    this.#wake()
    this.#change((options) => this.#node.play({ ...options, out: target, channels, amp, fadeTime }))
    return this
  }

  stop(fadeTime = this.monitor.fadeTime): this {
    if (this.isAwake) home().change((grid) => this.#node.stop({ ...grid, fadeTime }))
    return this
  }

  /** Fades its slots out, and keeps them for when it is woken. With `stops`, it also leaves the outputs. */
  free(fadeTime: number, stops: boolean): this {
    if (!this.isAwake) return this
    const wasMonitoring = this.isMonitoring
    const { out, amp, channels = this.shape?.channels } = this.monitor
    home().change((grid) => {
      for (const name of this.#chain.names)
        home()
          .node(name)
          .clear({ ...grid, fadeTime })
      if (!wasMonitoring || stops) return
      const target = whole(out instanceof BusValue ? out.signal() : out)
      this.#node.play({ ...grid, out: target, channels, amp, fadeTime })
    })
    this.#space = undefined
    return this
  }

  clear(fadeTime: number): this {
    this.stop(fadeTime).free(fadeTime, true)
    this.slots.clear()
    this.values.clear()
    this.shape = undefined
    this.monitor = newMonitor()
    this.#fadeTime = SHORT_FADE
    return this
  }

  /** The rate and the width of a control of its slots. */
  controlNamed(name: string): Shape | undefined {
    const found = this.#controls.find((control) => control.name === name)
    return found && { rate: found.rate === 'audio' ? 'audio' : 'control', channels: found.defaults.length }
  }

  get #controls(): NamedNode['controls'] {
    return this.isAwake ? this.#chain.names.flatMap((name) => home().node(name).controls) : []
  }

  #change(work: (options: ChangeOptions) => void): void {
    home().change((grid) => work({ ...grid, fadeTime: this.#fadeTime }), this.quant, this.clock)
  }

  /** Starts its slots if they are not running: at first, and after `free`, `end` or `s.freeAll`. */
  #wake(): void {
    if (this.isAwake) return
    this.#space = home().space
    this.#chain = new Chain(this.#name)
    home().change((grid) => this.#remember(this.#name, this.values, true, grid))
    this.#sendAll()
  }

  #sendAll(): void {
    for (const [index, slot] of [...this.slots].sort(([a], [b]) => a - b)) {
      const fresh = 'pattern' in slot.recipe ? slotFor(this, slot.given, index) : slot
      this.#change((options) => this.#send(index, fresh, options))
    }
  }

  #send(index: number, slot: Slot, options: ChangeOptions): void {
    const prepare = (name: string): void => this.#remember(name, this.values, true, options)
    this.#chain.put(index, slot, () => this.shape as Shape, options, prepare)
  }

  #remember(name: string, values: ReadonlyMap<string, Value>, isForLater: boolean, options: ChangeOptions): void {
    const converted = (value: Value): unknown => {
      if (value instanceof ProxyValue) {
        value.#wake()
        return value.#node
      }
      const slots = value === null ? null : slotsOf(value)
      if (!slots?.some((slot) => slot instanceof BusMapping)) return slots
      throw unsupported('A control of a proxy can follow another proxy, but not a bus. Read the bus in a proxy.')
    }
    if (values.size === 0) return
    const given = new Map([...values].map(([control, value]) => [control, converted(value)]))
    home().node(name).remember(given, isForLater, { quant: options.quant, phase: options.phase })
  }

  /** Refuses the values that the space would use in another way than sclang. */
  #checkValues(): void {
    const hasValues = [...this.values.keys()].some((name) => !/^(fadeTime|(wet|mix)\d+)$/.test(name))
    const slots = [...this.slots.values()]
    if (hasValues && slots.some(({ recipe }) => 'pattern' in recipe)) {
      const filters = this.#controls.map(({ name }) => name)
      const unused = [...this.values.keys()].find((name) => name !== 'fadeTime' && !filters.includes(name))
      if (unused) throw unsupported(`The value of "${unused}" cannot reach the events of a proxy's pattern here.`)
    }
    for (const { name, defaults } of this.#controls) {
      const value = this.values.get(name)
      if (value === undefined) continue
      const isProxy = value instanceof ProxyValue
      const count = isProxy ? (value.shape?.channels ?? 1) : slotsOf(value).length
      if (count === defaults.length || (isProxy && count > defaults.length)) continue
      throw unsupported(`The control "${name}" has ${defaults.length} channels, and cannot be given ${count} here.`)
    }
  }

  #readCopy(shape: Shape): Value[] {
    const { host } = playing()
    const { rate, channels } = shape
    if (this.#copy?.shape !== shape || !home().isCurrent(this.#copy.space)) {
      const bus = new BusValue(rate === 'audio' ? host.audioBus(channels) : host.controlBus(channels))
      const copying = graphRecipe(() => {
        call('Out', rate, bus, channelsOfNode(this.#node, shape))
        return fitted([0], usualShape('control'))
      })
      const copier = home().node(home().newName(`${this.#name}-copy`))
      home().change((grid) => copier.define(SOURCE, copying, grid))
      this.#copy = { bus, shape, space: home().space }
    }
    return listOf(call(rate === 'audio' ? 'InFeedback' : 'In', rate, this.#copy.bus, int(channels)))
  }
}
