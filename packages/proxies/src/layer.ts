import type { ControlInfo, SynthDef } from '@typecollider/ge-core'
import type { Bus, Group, Synth } from '@typecollider/host'
import { type Part, Pattern, type PatternEvent } from '@typecollider/patterns'
import { type Backstage, lastIn } from './backstage.ts'
import { Cell, type Value } from './cell.ts'
import { controlsOf, INPUT, readControl, type Stage } from './compile.ts'
import { captureDef, coverDef, linkDef, setAsideDef, widenDef } from './proxy-defs.ts'
import { busFor, type Shape } from './shape.ts'

/** Seconds that a group outlasts the notes which a clock may have sent for it. */
const NOTE_MARGIN = 0.3

/** What a layer needs of the rig that it runs in. */
export interface LayerSetting {
  readonly backstage: Backstage
  readonly shape: Shape
  /** The bus of the rig that has this job and this width. */
  bus(job: 'mix' | 'own' | 'dry' | 'kept', channels?: number): Bus
}

/** The bus on which a node's signal is, and its shape. */
export type Outlets = (cell: Cell) => { readonly out: Bus; readonly shape: Shape }

export interface LayerStart {
  /** Without a stage, a layer is silence in place of a source, and the dry signal in place of a filter. */
  readonly stage: Stage<Cell> | undefined
  readonly isFilter: boolean
  readonly fadeIn: number
  readonly values: ReadonlyMap<string, Value>
  readonly outlets: Outlets
  /** The server has not started it. */
  readonly onFailure: (layer: Layer) => void
  /** Its pattern has thrown. */
  readonly onThrow: (layer: Layer) => void
}

const hasOut = (instrument: unknown): boolean =>
  (instrument as Partial<SynthDef> | undefined)?.controls?.some(({ name }) => name === 'out') === true

/** One source or filter from its fade-in until a newer layer has covered it. */
export class Layer {
  readonly stage: Stage<Cell> | undefined
  readonly group: Group
  /** The time from which it is not heard. */
  endsAt = Infinity
  readonly #setting: LayerSetting
  readonly #links = new Map<string, Synth>()
  #synth: Synth | undefined
  #part: Part | undefined

  constructor(setting: LayerSetting, parent: Group, start: LayerStart) {
    const { backstage, shape } = setting
    const { stage, fadeIn } = start
    this.#setting = setting
    this.stage = stage
    this.group = backstage.host.group(lastIn(parent))
    const last = lastIn(this.group)
    // On a bus of its own, the last value of a control source stays when its synth has freed itself.
    const own = shape.rate === 'audio' ? setting.bus('own') : busFor(backstage.host, shape)
    if (shape.rate === 'control') backstage.whenEnded(this.group, () => own.free())
    let hasFailed = false
    const fail = (): void => {
      if (!hasFailed) start.onFailure(this)
      hasFailed = true
    }
    if (stage) this.#startStage(stage, own, start, fail)
    else if (start.isFilter) {
      const { rate, channels } = shape
      backstage.synth(linkDef(rate, channels, rate, channels), { from: setting.bus('dry'), to: own }, last)
    }
    const cover = { from: own, to: setting.bus('mix'), fadeIn }
    backstage.synth(coverDef(shape.rate, shape.channels), cover, last, () => hasFailed || fail())
  }

  /** False once a live server has told that its synth has freed itself, or its pattern has ended. */
  get isSounding(): boolean {
    return this.#synth?.alive ?? this.#part?.playing ?? true
  }

  set(values: ReadonlyMap<string, Value | null>, outlets: Outlets): void {
    if (!this.stage || !this.#synth?.alive || !this.group.alive) return
    const settable = controlsOf(this.stage).filter(({ rate }) => rate !== 'scalar')
    this.#synth.set(this.#valuesFor(settable, values, outlets) as never)
  }

  /** Stops its pattern after `seconds`, and returns the seconds for which its group must stay. */
  windDown(seconds: number): number {
    const { host, clock } = this.#setting.backstage
    const part = this.#part
    this.endsAt = Math.min(this.endsAt, host.now + seconds)
    if (!part) return seconds
    host.at(host.now + seconds, () => part.stop())
    return host.abilities.live ? Math.max(seconds, clock.timeline.lookAhead) + NOTE_MARGIN : seconds
  }

  /** Its group is gone. */
  abandon(): void {
    this.endsAt = -Infinity
    if (this.#part?.playing) this.#part.stop()
  }

  #startStage(stage: Stage<Cell>, own: Bus, { values, outlets, onThrow }: LayerStart, fail: () => void): void {
    const setting = this.#setting
    const { backstage, shape } = setting
    const { def, recipe, outControl } = stage
    const last = lastIn(this.group)
    const written = stage.shape.channels
    const captured = outControl ? 0 : def ? written : Math.min(written, 2)
    const kept = captured > 0 && setting.bus('kept', captured)
    if (kept) backstage.synth(setAsideDef(captured), { kept }, last)
    // The source has a group of its own, so that none of its done actions reaches the synths around it.
    const inner = backstage.host.group(last)
    if (def) {
      const controls = this.#valuesFor(controlsOf(stage), values, outlets)
      for (const [i, cell] of [...stage.reads.keys()].entries()) controls[readControl(i)] = outlets(cell).out
      if (outControl) controls[outControl] = own
      if (stage.input) controls[INPUT] = setting.bus('dry')
      this.#synth = backstage.synth(def, controls, lastIn(inner), fail)
    } else if ('pattern' in recipe) {
      this.#part = backstage.clock.play(this.#routed(recipe.pattern, inner, own))
      this.#part.player.onFailed.add(() => onThrow(this))
    }
    if (kept) backstage.synth(captureDef(captured), { kept, to: own }, last)
    if (written < shape.channels) backstage.synth(widenDef(shape.rate, written, shape.channels), { bus: own }, last)
  }

  /** The pattern, with its notes in this layer's group and on its bus. */
  #routed(pattern: Pattern<unknown>, group: Group, out: Bus): Pattern<PatternEvent> {
    const isOver = (): boolean => this.#setting.backstage.host.now >= this.endsAt || !group.alive
    return new Pattern(
      function* (context) {
        for (const step of pattern.embed(context) as Iterable<PatternEvent>) {
          if (isOver()) return
          if (typeof step !== 'object' || step === null) yield step
          else yield hasOut(step.instrument) ? { ...step, group, out } : { ...step, group }
        }
      },
      [pattern],
    )
  }

  /** The values that suit these controls. For each that follows a node, it starts the synth that feeds it. */
  #valuesFor(
    controls: readonly ControlInfo[],
    values: ReadonlyMap<string, Value | null>,
    outlets: Outlets,
  ): Record<string, unknown> {
    const found: Record<string, unknown> = {}
    for (const control of controls) {
      const { name, defaults } = control
      const given = values.get(name)
      if (given === undefined) continue
      const value = given ?? defaults
      if (value instanceof Cell ? control.rate === 'scalar' : [value].flat().length !== defaults.length) continue
      this.#links.get(name)?.free()
      this.#links.delete(name)
      found[name] = value instanceof Cell ? this.#link(control, outlets(value)).asMap() : value
    }
    return found
  }

  #link({ name, rate, defaults }: ControlInfo, { out, shape }: ReturnType<Outlets>): Bus {
    const { backstage } = this.#setting
    const wanted: Shape = { rate: rate === 'audio' ? 'audio' : 'control', channels: defaults.length }
    const to = busFor(backstage.host, wanted)
    const def = linkDef(shape.rate, shape.channels, wanted.rate, wanted.channels)
    const link = backstage.synth(def, { from: out, to }, { target: this.group })
    backstage.whenEnded(link, () => to.free())
    this.#links.set(name, link)
    return to
  }
}
