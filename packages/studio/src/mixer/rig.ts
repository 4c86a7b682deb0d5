import { TypeColliderError } from '@typecollider/common'
import { Score } from '@typecollider/engines'
import type { AudioBus, Group, Synth } from '@typecollider/host'
import { SHORT_FADE } from '../fades/fade.ts'
import type { Run } from '../players/run.ts'
import type { Build, Built } from './builds.ts'
import {
  type ChannelData,
  type Layout,
  type Link,
  linksOf,
  locate,
  type Setting,
  sorted,
  type UnitData,
} from './layout.ts'
import { isContinuous } from './parameters.ts'
import { bufferControl, cableDef, inletKey, outletKey, valueControl } from './strip.ts'

type Values = Record<string, number>

interface Strip {
  /** Holds the source, then the strip's synth, then the cables that leave it. */
  readonly group: Group
  readonly source: { readonly run: Run; readonly generation: number } | undefined
  readonly synth: Synth
  readonly signature: string
  readonly startTime: number
  readonly values: Values
  /** When each control was last set. */
  readonly times: Values
}

interface Wire {
  readonly synth: Synth
  readonly gain: number
}

/** The seconds after a change by which what it has replaced is silent. */
const FADED = 2 * SHORT_FADE

const sourceKey = (id: number): string => `source ${id}`

function valuesOf(layout: Layout, channel: ChannelData): Values {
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

/**
 * The nodes of one playing of a mixer. It brings them in line with a layout, and fades whatever it replaces. `update` and
 * `set` only issue commands, and return the function by which it takes note of them.
 */
export class Rig {
  readonly #run: Run
  readonly #still: boolean
  readonly #buses = new Map<string, AudioBus>()
  #strips = new Map<number, Strip>()
  #wires = new Map<string, Wire>()
  /** The channels in the order in which they run, and what links them. What is fading out has a time. */
  #groups = new Map<number, { group: Group; until: number }>()
  #links = new Map<string, { link: Link; until: number }>()
  #time = -Infinity
  /** The sources that a server is about to get. To respawn one would only have two sound for a moment. */
  readonly #unsent = new Set<Run>()

  constructor(run: Run, still: boolean) {
    this.#still = still
    this.#run = run
  }

  update({ layout, builds }: Built): () => void {
    const { host } = this.#run
    const { now } = host
    this.#checkAfter(this.#time)
    const fadeIn = this.#strips.size > 0 ? SHORT_FADE : 0
    const commits: (() => void)[] = []
    const strips = new Map(
      layout.channels.map((channel) => [
        channel.id,
        this.#strip(layout, channel, builds.get(channel.id) as Build, fadeIn, commits),
      ]),
    )
    commits.push(this.#arrange(layout, strips, now), this.#wire(layout, strips, fadeIn))
    for (const [id, { group, synth }] of this.#strips) {
      if (strips.has(id)) continue
      synth.set({ end: 1 })
      if (host instanceof Score) host.at(now + 2 * FADED, () => group.free())
      else commits.push(() => void synth.ended.then(() => group.free()).catch(() => {}))
    }
    return () => {
      for (const commit of commits) commit()
      this.#strips = strips
      this.#time = now
    }
  }

  set(layout: Layout, settings: readonly Setting[]): () => void {
    const changes = new Map<Strip, Values>()
    for (const [id, name, value] of settings) {
      const { channel, unit } = locate(layout, id)
      const strip = this.#strips.get(channel.id) as Strip
      const place = channel.units.indexOf(unit as UnitData)
      const control = valueControl(place, Object.keys(channel.units[place].processor.parameters).indexOf(name))
      changes.set(strip, { ...changes.get(strip), [control]: value as number })
    }
    const commits = [...changes].map(([strip, values]) => this.#send(strip, values))
    return () => {
      for (const commit of commits) commit()
    }
  }

  /** Frees the buses that none of these uses. */
  keepOnly(all: readonly Built[]): void {
    const plans = all.flatMap(({ builds }) => [...builds.values()].map(({ plan }) => plan))
    const used = new Set(plans.flatMap(({ channel, buses }) => [sourceKey(channel.id), ...buses]))
    for (const [key, bus] of this.#buses) if (!used.has(key) && this.#buses.delete(key)) bus.free()
  }

  /** Each change is worked out from the one before, so it cannot take effect earlier. */
  #checkAfter(time: number): void {
    const { now } = this.#run.host
    if (now >= time) return
    throw new TypeColliderError(
      'out-of-order',
      `This change to the mixer is for ${now} s, but one for ${time} s has been made already. Make them in the order of their times.`,
    )
  }

  #send(strip: Strip, values: Values): () => void {
    const { host } = this.#run
    const { now } = host
    this.#checkAfter(strip.startTime)
    // On a server, a hand on a knob may come before what is scheduled for it.
    if (host instanceof Score) for (const name in values) this.#checkAfter(strip.times[name] ?? 0)
    strip.synth.set(values)
    return () => {
      Object.assign(strip.values, values)
      for (const name in values) strip.times[name] = Math.max(now, strip.times[name] ?? 0)
    }
  }

  #bus(key: string, channels = 2): AudioBus {
    if (!this.#buses.has(key)) this.#buses.set(key, this.#run.audioBus(channels))
    return this.#buses.get(key) as AudioBus
  }

  #strip(layout: Layout, channel: ChannelData, build: Build, fadeIn: number, commits: (() => void)[]): Strip {
    const run = this.#run
    const { id, stopped, generation } = channel
    const { plan, def, buffers } = build
    const before = this.#strips.get(id)
    if (channel.kind === 'master') this.#buses.set(outletKey(id), run.out)
    const group = before?.group ?? run.host.group(run.next)
    const input = channel.source && this.#bus(sourceKey(id), channel.source.numChannels)
    let source = before?.source
    if (source && !run.host.timed && this.#unsent.has(source.run)) source = { ...source, generation }
    if (source && (stopped || source.generation !== generation)) {
      source.run.release(SHORT_FADE)
      source = undefined
    }
    if (channel.source && !stopped && !source) {
      const options = { out: input, fadeIn, placement: { target: group } }
      source = { run: channel.source.launch(options), generation }
      if (!run.host.timed) this.#unsent.add(source.run)
      queueMicrotask(() => this.#unsent.clear())
    }

    const values = valuesOf(layout, channel)
    if (before?.signature === plan.signature) {
      const changed = Object.entries(values).filter(([name, value]) => before.values[name] !== value)
      commits.push(this.#send(before, Object.fromEntries(changed)))
      return { ...before, source }
    }
    this.#checkAfter(Math.max(0, ...Object.values(before?.times ?? {})))
    const numbers = [
      ...plan.buses.map((key, i) => [`bus${i}`, this.#bus(key)]),
      ...buffers.flatMap((list, place) => list.map((buffer, i) => [bufferControl(place, i), buffer])),
      ...(input ? [['source', input]] : []),
    ]
    const synth = run.host.synth(
      def,
      { ...values, ...Object.fromEntries(numbers), fadeIn },
      before ? { addAction: 'after', target: before.synth } : { addAction: 'tail', target: group },
    )
    before?.synth.set({ end: 1 })
    return { group, source, synth, signature: plan.signature, startTime: run.host.now, values, times: {} }
  }

  /** Has each channel run after those that feed it, also through cables that are fading out, where that can be. */
  #arrange(layout: Layout, strips: ReadonlyMap<number, Strip>, now: number): () => void {
    const lingering = <K, T extends { until: number }>(all: ReadonlyMap<K, T>): Map<K, T> =>
      new Map(
        [...all]
          .filter(([, { until }]) => until > now)
          .map(([key, each]) => [key, { ...each, until: Math.min(each.until, now + FADED) }]),
      )
    const [groups, links, present] = [lingering(this.#groups), lingering(this.#links), linksOf(layout)]
    for (const [id, { group }] of strips) groups.set(id, { group, until: Infinity })
    for (const link of present) links.set(String(link), { link, until: Infinity })
    const gentle = sorted(
      groups.keys(),
      [...links.values()].map(({ link }) => link),
    )
    const { order } = gentle.cycle ? sorted(groups.keys(), present) : gentle
    const arranged = new Map(order.map((id) => [id, groups.get(id) as { group: Group; until: number }]))
    if (String(order) !== String([...this.#groups.keys()].filter((id) => groups.has(id)))) {
      for (const id of order.toReversed()) {
        const { group } = groups.get(id) as { group: Group }
        if (group.alive) group.move({ addAction: 'head', target: this.#run.group })
      }
    }
    return () => {
      this.#groups = arranged
      this.#links = links
    }
  }

  #wire(layout: Layout, strips: ReadonlyMap<number, Strip>, fadeIn: number): () => void {
    const wires = new Map<string, Wire>()
    for (const { from, to, inlet, gain } of this.#still ? [] : layout.cables) {
      const channel = locate(layout, from).channel.id
      if (channel === locate(layout, to).channel.id) continue
      const key = `${channel} ${from} ${to} ${inlet}`
      const known = this.#wires.get(key)
      if (known && known.gain !== gain) known.synth.set({ gain })
      const controls = { from: this.#bus(outletKey(from)), to: this.#bus(inletKey(to, inlet)), gain, fadeIn }
      const placement = { addAction: 'tail', target: strips.get(channel)?.group } as const
      wires.set(key, { synth: known?.synth ?? this.#run.host.synth(cableDef(), controls, placement), gain })
    }
    for (const [key, { synth }] of this.#wires) if (!wires.has(key)) synth.set({ end: 1 })
    return () => {
      this.#wires = wires
    }
  }
}
