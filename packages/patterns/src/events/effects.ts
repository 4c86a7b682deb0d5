import { DetectSilence, DoneAction, In, Out, type SynthDef, synthDef, WRITERS } from '@typecollider/ge-core'
import type { AudioBus, Group, MappableValues, Placement, Synth } from '@typecollider/host'
import type { EffectScope } from './event.ts'
import { hasControl } from './plan.ts'
import { command, type Stage } from './stage.ts'

/** The value of an `out`, and a place among the nodes. */
export interface Route {
  readonly out: unknown
  readonly placement: Placement | undefined
}

/** An effect is over once it has been below this level, -80 dB, for this many seconds beyond its longest delay. */
const [SILENT_LEVEL, SILENT_SECONDS] = [0.0001, 0.5]
/** How long a delay is taken to be when the def does not tell. */
const UNKNOWN_DELAY = 4
const AUDIO = 2

/** The most audio channels that a def reads or writes at once. */
const widthOf = ({ record }: SynthDef): number =>
  record.ugens.reduce((most, { name, rate, inputs, outputs }) => {
    if (rate !== AUDIO) return most
    const leading = WRITERS.get(name) ?? inputs.length
    return Math.max(most, name === 'In' ? outputs.length : inputs.length - leading)
  }, 1)

/** The longest time for which an effect may be silent and then sound again. */
const delayOf = ({ record }: SynthDef): number =>
  record.ugens.reduce((sum, { name, inputs }) => {
    if (/^(Buf(Delay|Comb|Allpass|Wr)|DelTapWr|RecordBuf)/.test(name)) return sum + UNKNOWN_DELAY
    if (!/^(Delay|Comb|Allpass)[NLC]$/.test(name)) return sum
    const longest = inputs[1]
    return sum + (longest.ugen < 0 ? record.constants[longest.index] : UNKNOWN_DELAY)
  }, 0)

const outlets = new Map<number, SynthDef>()

/** Passes a private bus on. Once its gate is closed and the bus has fallen silent, it frees its whole group. */
function outletOf(channels: number): SynthDef {
  const def =
    outlets.get(channels) ??
    synthDef(`pfx-outlet-${channels}`, { from: 0, out: 0, gate: 1, hold: 1 }, ({ from, out, gate, hold }) => {
      const sound = In.ar(from, channels)
      Out.ar(out, sound)
      DetectSilence.ar(sound.abs().sum().add(gate), SILENT_LEVEL, hold, DoneAction.freeGroup)
    })
  outlets.set(channels, def)
  return def
}

const channelsOf = (defs: readonly SynthDef[]): number => Math.max(...defs.map(widthOf))

/** The defs that a Pfx of this effect needs. */
export const defsOfEffect = (def: SynthDef, sources: readonly SynthDef[]): SynthDef[] => [
  def,
  outletOf(channelsOf([def, ...sources])),
]

/** A running Pfx: a group that holds the notes, then the effect, then an outlet from their private bus. */
export class Effect {
  /** Where it was asked to play. */
  readonly destination: Route
  /** Where its notes play. */
  readonly inlet: Route
  /** The synth that ends last. */
  readonly last: Synth
  /** How many notes that play into it have yet to be released. */
  notes = 0
  readonly #stage: Stage
  readonly #synth: Synth
  readonly #outlet: Synth | undefined
  readonly #outer: Effect | undefined
  #hold: number

  /** With `shared`, the effect works on the destination itself, and so on all that has been written there. */
  constructor(stage: Stage, scope: EffectScope, source: SynthDef, destination: Route, shared: boolean, outer?: Effect) {
    const { host } = stage
    const { def, controls } = scope
    const start = (what: SynthDef, values: object, target?: Group): Synth => {
      const synth = host.synth(what, values as MappableValues<never>, { addAction: 'tail', target })
      host.issuer.backend.keep?.(synth.state)
      return synth
    }
    this.#stage = stage
    this.#outer = outer
    this.destination = destination
    this.#hold = SILENT_SECONDS + delayOf(def)
    for (let around = outer; around; around = around.#outer) around.#hold += this.#hold
    const out = controls.out ?? destination.out
    if (shared) {
      this.#synth = start(
        def,
        hasControl(def, 'out') ? { ...controls, out } : controls,
        destination.placement?.target as Group,
      )
      this.last = this.#synth
      this.inlet = destination
      return
    }
    const channels = channelsOf([def, source, ...scope.sources])
    const group = host.group(destination.placement)
    const dry = host.audioBus(channels)
    const wet = hasControl(def, 'in') ? host.audioBus(channels) : dry
    this.#synth = start(def, { ...controls, ...(wet === dry ? {} : { in: dry }), out: wet }, group)
    this.#outlet = start(outletOf(channels), { from: wet, out }, group)
    host.issuer.backend.tieToGroup?.(this.#outlet.state)
    this.last = this.#outlet
    this.inlet = { out: dry, placement: { target: group } }
    if (host.abilities.live) freeAfter(group, [dry, wet])
  }

  /** A shared effect ends with its pattern, as in sclang. */
  get waitsForNotes(): boolean {
    return this.#outlet !== undefined
  }

  /** Lets the tail ring out, and then frees everything. `lag` is that of its last note. */
  close(lag = 0): void {
    const [synth, outlet] = [this.#synth, this.#outlet]
    if (hasControl(synth.def, 'gate')) command(this.#stage, synth, lag, () => synth.release())
    else if (!outlet) command(this.#stage, synth, lag, () => synth.free())
    if (outlet) command(this.#stage, outlet, lag, () => outlet.set({ hold: this.#hold, gate: 0 }))
  }
}

function freeAfter(group: Group, buses: readonly AudioBus[]): void {
  const free = (): void => {
    for (const bus of buses) bus.free()
  }
  // A server that is lost has no buses to give back, and reports its loss itself.
  group.ended.then(free).catch(() => {})
}
