import { TypeColliderError } from '@typecollider/common'
import type { AudioBus, Group, ServerBuffer, Synth } from '@typecollider/host'
import { SHORT_FADE } from '../fades/fade.ts'
import type { PlayerOptions } from '../players/player.ts'
import type { Run } from '../players/run.ts'
import { type ChannelOrder, reorderChannels, SILENT_AFTER } from './channel-order.ts'
import { type ChannelData, type Layout, locate, type UnitData, type ValueChange } from './layout.ts'
import { isContinuous } from './parameters.ts'
import type { CompiledLayout, CompiledStrip } from './resources.ts'
import { bufferControl, busControl, cableDef, fadeOut, valueControl } from './strip.ts'
import { inletKey, outletKey, sourceKey } from './strip-plan.ts'

/** Takes note of commands that were issued. It is called only once the host has accepted all of them. */
export type Commit = () => void

type ControlValues = Record<string, number>

/** A track's source as it plays, with the channel's count of respawns when it began. */
interface PlayingSource {
  readonly run: Run
  readonly generation: number
}

interface PlayingStrip {
  /** Holds the source, then the strip's synth, then the cables that leave it. */
  readonly group: Group
  readonly source: PlayingSource | undefined
  readonly synth: Synth
  /** The signature of the plan from which the synth's def was made. */
  readonly signature: string
  readonly startTime: number
  readonly values: ControlValues
  /** When each control was last set. */
  readonly setTimes: Record<string, number>
}

interface PlayingCable {
  readonly synth: Synth
  readonly gain: number
}

/** The controls of a channel's strip that can change while it plays: the continuous parameters, and `on`. */
function controlValuesOf(layout: Layout, channel: ChannelData): ControlValues {
  const values: ControlValues = {}
  channel.units.forEach((unit, place) => {
    Object.entries(unit.processor.parameters).forEach(([name, parameter], index) => {
      if (isContinuous(parameter)) values[valueControl(place, index)] = unit.values[name] as number
    })
  })
  const anyTrackIsSoloed = layout.channels.some(({ kind, solo }) => kind === 'track' && solo)
  const silencedBySolo = channel.kind === 'track' && !channel.solo && anyTrackIsSoloed
  // A stopped track stays on, so that its effects ring out after its source has stopped.
  const silencedByStop = channel.stopped && !channel.source
  return { ...values, on: Number(!(channel.mute || silencedBySolo || silencedByStop)) }
}

const commitAll =
  (commits: readonly Commit[]): Commit =>
  () => {
    for (const commit of commits) commit()
  }

/**
 * The nodes and buses of one run of a mixer. It brings them in line with a layout, and cross-fades whatever it
 * replaces. `update` and `set` only issue commands: its record of the nodes changes when their `Commit` is called.
 */
export class MixerNodes {
  readonly #run: Run
  readonly #frozen: boolean
  readonly #buses = new Map<string, AudioBus>()
  /** By the id of the channel. */
  #strips = new Map<number, PlayingStrip>()
  #cables = new Map<string, PlayingCable>()
  #order: ChannelOrder = { groups: new Map(), feeds: new Map() }
  #lastUpdateTime = -Infinity
  /**
   * The sources that were started just now, outside `at`. Respawning one would only make it sound twice for a moment.
   */
  readonly #justStarted = new Set<Run>()

  constructor(run: Run, frozen: boolean) {
    this.#run = run
    this.#frozen = frozen
  }

  update(compiled: CompiledLayout): Commit {
    const { layout } = compiled
    const { now } = this.#run.host
    this.#refuseBefore(this.#lastUpdateTime)
    // The first layout starts at full level, since the run has a fade-in of its own.
    const fadeIn = this.#strips.size > 0 ? SHORT_FADE : 0
    const commits: Commit[] = []
    const strips = new Map<number, PlayingStrip>()
    for (const channel of layout.channels) strips.set(channel.id, this.#updateStrip(compiled, channel, fadeIn, commits))
    const order = reorderChannels(this.#run.group, this.#order, layout, strips, now)
    const cables = this.#updateCables(layout, strips, fadeIn)
    for (const [id, strip] of this.#strips) if (!strips.has(id)) this.#removeStrip(strip, now, commits)
    commits.push(() => {
      this.#strips = strips
      this.#cables = cables
      this.#order = order
      this.#lastUpdateTime = now
    })
    return commitAll(commits)
  }

  /** Sends new values of continuous parameters, with one command for each strip. */
  set(layout: Layout, changes: readonly ValueChange[]): Commit {
    const valuesByStrip = new Map<PlayingStrip, ControlValues>()
    for (const [id, name, value] of changes) {
      const { channel, unit } = locate(layout, id) as { channel: ChannelData; unit: UnitData }
      const strip = this.#strips.get(channel.id) as PlayingStrip
      const control = valueControl(channel.units.indexOf(unit), Object.keys(unit.processor.parameters).indexOf(name))
      valuesByStrip.set(strip, { ...valuesByStrip.get(strip), [control]: value as number })
    }
    return commitAll([...valuesByStrip].map(([strip, values]) => this.#setControls(strip, values)))
  }

  /** Frees the buses that none of the layouts that are still `heard` uses. */
  freeUnusedBuses(heard: readonly CompiledLayout[]): void {
    const plans = heard.flatMap(({ strips }) => [...strips.values()].map(({ plan }) => plan))
    const used = new Set(plans.flatMap(({ channel, buses }) => [sourceKey(channel.id), ...buses]))
    for (const [key, bus] of this.#buses) {
      if (used.has(key)) continue
      this.#buses.delete(key)
      bus.free()
    }
  }

  /** Each change is worked out from the one before it, so it cannot take effect earlier than that one. */
  #refuseBefore(time: number): void {
    const { now } = this.#run.host
    if (now >= time) return
    throw new TypeColliderError(
      'out-of-order',
      `This change to the mixer is for ${now} s, but one for ${time} s has been made already. Make them in the order of their times.`,
    )
  }

  #setControls(strip: PlayingStrip, values: ControlValues): Commit {
    const { host } = this.#run
    const { now } = host
    this.#refuseBefore(strip.startTime)
    // On a server a user may turn a knob now, although a later change of the same control is scheduled.
    if (!host.abilities.live) for (const name in values) this.#refuseBefore(strip.setTimes[name] ?? 0)
    strip.synth.set(values)
    return () => {
      Object.assign(strip.values, values)
      for (const name in values) strip.setTimes[name] = Math.max(now, strip.setTimes[name] ?? 0)
    }
  }

  /** The bus of this key, which is reserved at its first use. */
  #bus(key: string, channels = 2): AudioBus {
    const bus = this.#buses.get(key) ?? this.#run.audioBus(channels)
    this.#buses.set(key, bus)
    return bus
  }

  /**
   * Keeps a channel's synth and sets its controls if its plan is the same, and otherwise cross-fades to a new synth.
   */
  #updateStrip(compiled: CompiledLayout, channel: ChannelData, fadeIn: number, commits: Commit[]): PlayingStrip {
    const { host, out, next } = this.#run
    const strip = compiled.strips.get(channel.id) as CompiledStrip
    const { signature } = strip.plan
    const previous = this.#strips.get(channel.id)
    if (channel.kind === 'master') this.#buses.set(outletKey(channel.id), out)
    const group = previous?.group ?? host.group(next)
    const sourceBus = channel.source && this.#bus(sourceKey(channel.id), channel.source.numChannels)
    const source = this.#updateSource(channel, previous?.source, {
      out: sourceBus,
      fadeIn,
      placement: { target: group },
    })
    const values = controlValuesOf(compiled.layout, channel)

    if (previous?.signature === signature) {
      const changed = Object.entries(values).filter(([name, value]) => previous.values[name] !== value)
      commits.push(this.#setControls(previous, Object.fromEntries(changed)))
      return { ...previous, source }
    }
    this.#refuseBefore(Math.max(0, ...Object.values(previous?.setTimes ?? {})))
    const synth = host.synth(
      strip.def,
      { ...values, ...this.#busesAndBuffersOf(strip), ...(sourceBus && { source: sourceBus }), fadeIn },
      previous ? { addAction: 'after', target: previous.synth } : { addAction: 'tail', target: group },
    )
    if (previous) fadeOut(previous.synth)
    return { group, source, synth, signature, startTime: host.now, values, setTimes: {} }
  }

  /** Stops, starts or respawns a track's source as the channel says, and returns what plays afterwards. */
  #updateSource(
    channel: ChannelData,
    playing: PlayingSource | undefined,
    options: PlayerOptions,
  ): PlayingSource | undefined {
    const { source, stopped, generation } = channel
    const { timed } = this.#run.host
    if (playing) {
      const isFresh = playing.generation === generation || (!timed && this.#justStarted.has(playing.run))
      if (isFresh && !stopped) return { run: playing.run, generation }
      playing.run.release(SHORT_FADE)
    }
    if (!source || stopped) return undefined
    const run = source.launch(options)
    if (!timed) this.#justStarted.add(run)
    queueMicrotask(() => this.#justStarted.clear())
    return { run, generation }
  }

  #busesAndBuffersOf({ plan, buffers }: CompiledStrip): Record<string, AudioBus | ServerBuffer> {
    return Object.fromEntries([
      ...plan.buses.map((key, index) => [busControl(index), this.#bus(key)]),
      ...buffers.flatMap((ofUnit, place) => ofUnit.map((buffer, index) => [bufferControl(place, index), buffer])),
    ])
  }

  /** Fades a channel out, and then frees its group with the source and the cables in it. */
  #removeStrip({ group, synth }: PlayingStrip, now: number, commits: Commit[]): void {
    const { host } = this.#run
    fadeOut(synth)
    if (host.abilities.live) commits.push(() => void synth.ended.then(() => group.free()).catch(() => {}))
    else host.at(now + 2 * SILENT_AFTER, () => group.free())
  }

  /** Gives each cable between two channels a synth. The strips do the work of all other cables, and of frozen ones. */
  #updateCables(layout: Layout, strips: ReadonlyMap<number, PlayingStrip>, fadeIn: number): Map<string, PlayingCable> {
    const cables = new Map<string, PlayingCable>()
    for (const { from, to, inlet, gain } of this.#frozen ? [] : layout.cables) {
      const channelId = locate(layout, from).channel.id
      if (channelId === locate(layout, to).channel.id) continue
      const key = `${channelId} ${from} ${to} ${inlet}`
      const previous = this.#cables.get(key)
      if (previous && previous.gain !== gain) previous.synth.set({ gain })
      const controls = { from: this.#bus(outletKey(from)), to: this.#bus(inletKey(to, inlet)), gain, fadeIn }
      const placement = { addAction: 'tail', target: strips.get(channelId)?.group } as const
      cables.set(key, { synth: previous?.synth ?? this.#run.host.synth(cableDef(), controls, placement), gain })
    }
    for (const [key, { synth }] of this.#cables) if (!cables.has(key)) fadeOut(synth)
    return cables
  }
}
