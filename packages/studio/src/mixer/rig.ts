import { type AudioBus, type Group, Score, type ServerBuffer, type Synth } from '@typecollider/client'
import type { SynthDef } from '@typecollider/ge-core'
import { type Run, SHORT_FADE } from '../players/run.ts'
import { type ChannelData, channelOrder, type Layout, locate } from './layout.ts'
import { isContinuous } from './parameters.ts'
import { bufferControl, cableDef, inletKey, outletKey, type StripPlan, valueControl } from './strip.ts'

/** A channel, ready to be started. */
export interface Build {
  readonly plan: StripPlan
  readonly def: SynthDef
  /** Those of each unit. */
  readonly buffers: readonly (readonly ServerBuffer[])[]
}

interface Strip {
  /** Holds the source, then the strip's synth, then the cables that leave it. */
  readonly group: Group
  readonly input: AudioBus | undefined
  source?: { readonly run: Run; readonly generation: number }
  synth?: Synth
  signature?: string
  values: Record<string, number>
}

function valuesOf(layout: Layout, channel: ChannelData): Record<string, number> {
  const silenced =
    channel.kind === 'track' && !channel.solo && layout.channels.some(({ kind, solo }) => solo && kind === 'track')
  const values = channel.units.flatMap(({ processor, values: own }, place) =>
    Object.entries(processor.parameters).flatMap(([name, parameter], index) =>
      isContinuous(parameter) ? [[valueControl(place, index), own[name]]] : [],
    ),
  )
  return {
    ...Object.fromEntries(values),
    on: Number(!(channel.mute || silenced || (channel.stopped && !channel.source))),
  }
}

/** The nodes of one playing of a mixer. It brings them in line with a layout, and fades whatever it replaces. */
export class Rig {
  readonly #run: Run
  readonly #strips = new Map<number, Strip>()
  readonly #cables = new Map<string, { synth: Synth; gain: number; channel: number }>()
  readonly #buses = new Map<string, AudioBus>()
  #order = ''

  constructor(run: Run) {
    this.#run = run
  }

  /** Call it inside `together`. */
  update(layout: Layout, builds: ReadonlyMap<number, Build>): void {
    const fadeIn = this.#strips.size === 0 ? 0 : SHORT_FADE
    const order = channelOrder(layout)
    for (const channel of order) this.#updateStrip(layout, channel, builds.get(channel.id) as Build, fadeIn)
    if (fadeIn > 0 && this.#order !== String(order.map(({ id }) => id))) {
      for (const { id } of order) this.#strips.get(id)?.group.move({ addAction: 'before', target: this.#run.fader })
    }
    this.#order = String(order.map(({ id }) => id))
    this.#updateCables(layout, fadeIn)
    for (const [id, strip] of this.#strips)
      if (!order.some((channel) => channel.id === id)) this.#removeStrip(id, strip)
  }

  #bus(key: string): AudioBus {
    if (!this.#buses.has(key)) this.#buses.set(key, this.#run.audioBus(2))
    return this.#buses.get(key) as AudioBus
  }

  #updateStrip(layout: Layout, channel: ChannelData, { plan, def, buffers }: Build, fadeIn: number): void {
    const run = this.#run
    const { source, stopped, generation } = channel
    if (channel.kind === 'master') this.#buses.set(outletKey(channel.id), run.out)
    const strip = this.#strips.get(channel.id) ?? {
      group: run.host.group(run.next),
      input: source && run.audioBus(source.numChannels),
      values: {},
    }
    this.#strips.set(channel.id, strip)
    if (strip.source && (stopped || strip.source.generation !== generation)) {
      if (strip.source.run.fader?.alive) strip.source.run.fader.release()
      strip.source = undefined
    }
    if (source && !stopped && !strip.source) {
      strip.source = {
        run: source.launch({ out: strip.input, fadeIn, placement: { target: strip.group } }),
        generation,
      }
    }

    const values = valuesOf(layout, channel)
    if (strip.signature === plan.signature) {
      strip.synth?.set(
        Object.fromEntries(Object.entries(values).filter(([name, value]) => strip.values[name] !== value)),
      )
    } else {
      const numbers = [
        ...plan.buses.map((key, i) => [`bus${i}`, this.#bus(key)]),
        ...buffers.flatMap((list, place) => list.map((buffer, i) => [bufferControl(place, i), buffer])),
        ...(strip.input ? [['source', strip.input]] : []),
      ]
      const placement = strip.synth
        ? ({ addAction: 'after', target: strip.synth } as const)
        : ({ addAction: 'tail', target: strip.group } as const)
      const synth = run.host.synth(def, { ...values, ...Object.fromEntries(numbers), fadeIn }, placement)
      strip.synth?.release()
      Object.assign(strip, { synth, signature: plan.signature })
    }
    strip.values = values
  }

  #updateCables(layout: Layout, fadeIn: number): void {
    const wanted = new Set<string>()
    for (const { from, to, inlet, gain } of layout.cables) {
      const channel = locate(layout, from).channel.id
      if (channel === locate(layout, to).channel.id) continue
      const key = `${channel} ${from} ${to} ${inlet}`
      const known = this.#cables.get(key)
      wanted.add(key)
      if (known && known.gain !== gain) known.synth.set({ gain })
      const ends = { from: this.#bus(outletKey(from)), to: this.#bus(inletKey(to, inlet)) }
      const synth =
        known?.synth ??
        this.#run.host.synth(
          cableDef(),
          { ...ends, gain, fadeIn },
          { addAction: 'tail', target: this.#strips.get(channel)?.group },
        )
      this.#cables.set(key, { synth, gain, channel })
    }
    for (const [key, { synth }] of this.#cables) {
      if (wanted.has(key)) continue
      synth.release()
      this.#cables.delete(key)
    }
  }

  #removeStrip(id: number, { group, synth }: Strip): void {
    const { host } = this.#run
    this.#strips.delete(id)
    synth?.release()
    if (host instanceof Score) host.at(host.now + 2 * SHORT_FADE, () => group.free())
    else synth?.ended.then(() => group.free()).catch(() => {})
  }
}
