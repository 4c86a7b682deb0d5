import { TypeColliderError } from '@typecollider/common'
import type { AudioBus, Group, ServerBuffer, Synth } from '@typecollider/host'
import { SHORT_FADE } from '@typecollider/proxies'
import type { Run } from '../players/run.ts'
import { type ChannelOrder, reorderChannels, SILENT_AFTER } from './channel-order.ts'
import { type FaderRamp, levelAt, startRamp } from './fader-ramp.ts'
import { type ChannelData, type Layout, locate, type UnitData, type ValueChange } from './layout.ts'
import { isContinuous } from './parameters.ts'
import type { CompiledLayout, CompiledStrip } from './resources.ts'
import { bufferControl, busControl, cableDef, fadeOut, sendControl, valueControl } from './strip.ts'
import { inletKey, outletKey, sourceKey, spareKey } from './strip-plan.ts'
import { type PlayingSource, TrackSources } from './track-sources.ts'

/** Takes note of commands that were issued. It is called only once the host has accepted all of them. */
export type Commit = () => void

type ControlValues = Record<string, number>

interface PlayingStrip {
  /** Holds the source, then the strip's synth, then the cables that leave it. */
  readonly group: Group
  readonly source: PlayingSource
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

const controlOf = ({ units }: ChannelData, unit: UnitData, parameter: string): string =>
  valueControl(units.indexOf(unit), Object.keys(unit.processor.parameters).indexOf(parameter))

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
  readonly #sources: TrackSources
  /** By the group of the channel. */
  readonly #ramps = new WeakMap<Group, FaderRamp>()

  constructor(run: Run, frozen: boolean) {
    this.#run = run
    this.#frozen = frozen
    this.#sources = new TrackSources(run, (key, channels) => this.#bus(key, channels))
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
      const control = controlOf(channel, unit, name)
      valuesByStrip.set(strip, { ...valuesByStrip.get(strip), [control]: value as number })
    }
    return commitAll([...valuesByStrip].map(([strip, values]) => this.#setControls(strip, values)))
  }

  /** Starts a ramp for each of these faders, from where it is, which may be in the middle of another ramp. */
  ramp(layout: Layout, changes: readonly ValueChange[], seconds: number): Commit {
    const { now } = this.#run.host
    const commits = changes.map(([id, name, value]): Commit => {
      const { channel, unit } = locate(layout, id) as { channel: ChannelData; unit: UnitData }
      const { group, synth, startTime, values, setTimes } = this.#strips.get(channel.id) as PlayingStrip
      const control = controlOf(channel, unit, name)
      this.#refuseBefore(Math.max(startTime, setTimes[control] ?? 0))
      const previous = this.#ramps.get(group)
      const from = previous?.control === control ? levelAt(previous, now) : values[control]
      const course = { from, to: value as number, startTime: now, seconds }
      const ramp = { ...course, ...startRamp(this.#run, group, course, previous), unit: id, control }
      synth.map({ [control]: ramp.bus })
      return () => {
        this.#ramps.set(group, ramp)
        values[control] = ramp.to
        setTimes[control] = now
      }
    })
    return commitAll(commits)
  }

  /** The run of a track's source. */
  sourceOf(id: number): Run | undefined {
    return this.#strips.get(id)?.source.run
  }

  /** Frees the buses that none of the layouts that are still `heard` uses. */
  freeUnusedBuses(heard: readonly CompiledLayout[]): void {
    const plans = heard.flatMap(({ strips }) => [...strips.values()].map(({ plan }) => plan))
    const used = new Set(plans.flatMap(({ channel, buses }) => [sourceKey(channel.id), spareKey(channel.id), ...buses]))
    for (const [id, { source }] of this.#strips)
      for (const name of source.modulators.keys()) used.add(inletKey(id, name))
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
      const ramp = this.#ramps.get(strip.group)
      if (ramp?.control && ramp.control in values) this.#ramps.set(strip.group, { ...ramp, control: undefined })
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
    const source = this.#sources.update(compiled.layout, channel, group, fadeIn, previous?.source)
    const values = controlValuesOf(compiled.layout, channel)

    if (previous?.signature === signature) {
      const changed = Object.entries(values).filter(([name, value]) => previous.values[name] !== value)
      commits.push(this.#setControls(previous, Object.fromEntries(changed)))
      return { ...previous, source }
    }
    this.#refuseBefore(Math.max(0, ...Object.values(previous?.setTimes ?? {})))
    const synth = host.synth(
      strip.def,
      { ...values, ...this.#fixedControlsOf(strip), ...(sourceBus && { source: sourceBus }), fadeIn },
      previous ? { addAction: 'after', target: previous.synth } : { addAction: 'tail', target: group },
    )
    if (previous) fadeOut(previous.synth)
    commits.push(this.#continueRamp(channel, group, synth))
    return { group, source, synth, signature, startTime: host.now, values, setTimes: {} }
  }

  /** Has a channel's new synth follow the ramp of the old one, unless the fader is gone or has got another level. */
  #continueRamp(channel: ChannelData, group: Group, synth: Synth): Commit {
    const ramp = this.#ramps.get(group)
    if (!ramp?.control) return () => {}
    const fader = channel.units.find(({ id, values }) => id === ramp.unit && values.gain === ramp.to)
    const control = fader && controlOf(channel, fader, 'gain')
    if (control) synth.map({ [control]: ramp.bus })
    return () => void this.#ramps.set(group, { ...ramp, control })
  }

  /** The controls that keep their first values: the strip's buses and buffers, and the gains of a frozen one's sends. */
  #fixedControlsOf({ plan, buffers }: CompiledStrip): Record<string, AudioBus | ServerBuffer | number> {
    return Object.fromEntries([
      ...plan.sends.map(({ gain }, index) => [sendControl(index), gain]),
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
