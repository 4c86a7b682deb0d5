import { parse } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { type Audio, type Rendered, type RenderOptions, Score } from '@typecollider/client'
import { checkOptions, describeValue } from '@typecollider/ge-core'
import type { Kit } from '../players/kit.ts'
import { Player } from '../players/player.ts'
import { type Run, SHORT_FADE } from '../players/run.ts'
import { SoundFilePlayer } from '../players/sound-file.ts'
import { Builds } from './builds.ts'
import { addChannel, defaultLayout, randomize } from './edits.ts'
import { type Channel, channelOf, type Desk, type Inlet, named, type Outlet, type Unit } from './items.ts'
import { channelOrder, copyOfLayout, type Layout, unusedName } from './layout.ts'
import { seededRandom } from './parameters.ts'
import type { Processor } from './processor.ts'
import { Query } from './query.ts'
import { Rig } from './rig.ts'
import { layoutOf, settingsOf } from './settings.ts'
import { cableDef } from './strip.ts'

/** A sound file, samples with their rate, one channel of samples at the mixer's `sampleRate`, or a player. */
export type Track = string | Audio | Float32Array | Player

export interface MixerOptions {
  /** That of tracks which are bare arrays, and the default of `render`. It is 48000 unless given. */
  readonly sampleRate?: number
  /** Processors of your own that saved settings may name. */
  readonly processors?: readonly Processor[]
}

export interface MixOptions extends Partial<Omit<RenderOptions, 'channels'>> {
  /** Seconds for effects to ring out after the longest track, where no `duration` is given. The default is 0. */
  readonly tail?: number
}

/** A stereo console. It is a player, so it runs on a server and in a score, and can be a track of another. */
export class Mixer extends Player {
  readonly name = 'mixer'
  readonly numChannels = 2
  readonly #options: MixerOptions
  readonly #desk: Desk & { layout: Layout }
  readonly #rigs = new WeakMap<Run, Rig>()
  #builds: Builds | undefined
  /** The last layout whose buffers and sources are all there. */
  #sounding: Layout

  constructor(tracks: readonly Track[] = [], options: MixerOptions = {}) {
    super()
    checkOptions('Mixer', options, ['sampleRate', 'processors'])
    if (!Array.isArray(tracks))
      throw this.refusal('bad-argument', `it takes an array of tracks, but got ${describeValue(tracks)}.`)
    const handles = new Map<string, unknown>()
    this.#options = options
    this.#sounding = defaultLayout()
    this.#desk = {
      layout: this.#sounding,
      edit: (change) => this.#edit(change),
      handle: <T>(key: string, make: () => T): T =>
        (handles.has(key) ? handles : handles.set(key, make())).get(key) as T,
    }
    for (const track of tracks) this.#addTrack(this.#sounding, track)
  }

  /** The tracks, then the buses, then the master. */
  get channels(): Query<Channel> {
    return new Query(
      this.#desk,
      this.#desk.layout.channels.map(({ id }) => channelOf(this.#desk, id)),
    )
  }

  get tracks(): Query<Channel> {
    return this.channels.where({ kind: 'track' })
  }

  get master(): Channel {
    return this.channels.at(-1) as Channel
  }

  get units(): Query<Unit> {
    return this.channels.units
  }

  get inlets(): Query<Inlet> {
    return this.channels.inlets
  }

  get outlets(): Query<Outlet> {
    return this.channels.outlets
  }

  /** The channel of this name, or at this place among all. */
  channel(which: string | number): Channel {
    return (
      (typeof which === 'number' && this.channels.at(which)) ||
      named('The mixer', 'channel', [...this.channels], String(which))
    )
  }

  /** A query of just these. */
  select<T extends Channel | Unit | Inlet | Outlet>(...items: readonly T[]): Query<T> {
    if (items.every((item) => item?.desk === this.#desk)) return new Query(this.#desk, items)
    throw this.refusal('bad-argument', 'select takes its own channels, units, inlets and outlets.')
  }

  addTrack(track: Track, name?: string): Promise<Channel> {
    return this.#adding((layout) => this.#addTrack(layout, track, name))
  }

  /** Adds an effect bus with only a fader, which feeds the master. */
  addBus(name: string): Promise<Channel> {
    return this.#adding((layout) => addChannel(layout, 'bus', name).id)
  }

  /** Gives every parameter and send a value that follows from the seed, and shuffles the core units of each channel. */
  randomize(seed: number, options: { readonly shuffle?: boolean } = {}): Promise<void> {
    checkOptions('randomize', options, ['shuffle'])
    if (!Number.isSafeInteger(seed))
      throw this.refusal('bad-argument', `randomize takes a whole number as its seed, but got ${describeValue(seed)}.`)
    return this.#edit((layout) => randomize(layout, seededRandom(seed), options.shuffle ?? true))
  }

  override toJSON(): object {
    return settingsOf(this.#desk.layout)
  }

  override async restore(saved: unknown): Promise<void> {
    await this.#edit((layout) => Object.assign(layout, layoutOf(saved, layout, this.#options.processors ?? [])))
  }

  /** Mixes the tracks offline. It lasts as long as the longest, which only sound files and samples can tell. */
  async render(options: MixOptions = {}): Promise<Rendered> {
    const { tail = 0, sampleRate = this.#options.sampleRate, ...rest } = options
    const score = new Score({ sampleRate })
    await this.prepare(score)
    try {
      const lengths = this.tracks.map(({ source }) =>
        source instanceof SoundFilePlayer && !source.values.loop
          ? (source.duration - source.values.start) / source.values.rate
          : Infinity,
      )
      const duration = options.duration ?? Math.max(...lengths) + tail
      if (!Number.isFinite(duration))
        throw this.refusal('bad-option', 'render needs a duration, since not every track has an end.')
      this.play()
      return await score.render({ ...rest, duration, channels: 2 })
    } finally {
      await this.free()
    }
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const builds = new Builds(kit)
    // It may be changed while it waits.
    for (let needs = builds.fetch(this.#desk.layout); needs; needs = builds.fetch(this.#desk.layout)) await needs
    this.#builds = builds
    this.#sounding = this.#desk.layout
    const free = (): void => {
      if (this.#builds === builds) this.#builds = undefined
    }
    await kit.own({ free })
    await kit.load(cableDef(), ...[...builds.of(this.#sounding).values()].map(({ def }) => def))
  }

  protected override start(run: Run): void {
    const rig = new Rig(run)
    rig.update(this.#sounding, (this.#builds as Builds).of(this.#sounding))
    this.#rigs.set(run, rig)
  }

  #addTrack(layout: Layout, track: Track, name?: string): number {
    const audio =
      track instanceof Float32Array ? { channels: [track], sampleRate: this.#options.sampleRate ?? 48000 } : track
    const source = audio instanceof Player ? audio : new SoundFilePlayer(audio)
    if (source === this) throw this.refusal('cycle', 'it cannot be its own track.')
    const usual = typeof track === 'string' ? parse(track).name : track instanceof Player ? track.name : 'track'
    return addChannel(layout, 'track', name ?? unusedName(usual, layout.channels), source).id
  }

  #adding(add: (layout: Layout) => number): Promise<Channel> {
    let id = -1
    const added = this.#edit((layout) => {
      id = add(layout)
    })
    return added.then(() => channelOf(this.#desk, id))
  }

  #edit(change: (layout: Layout) => unknown): Promise<void> {
    const [desk, builds] = [this.#desk, this.#builds]
    const layout = copyOfLayout(desk.layout)
    change(layout)
    channelOrder(layout)
    const needs = builds?.fetch(layout)
    if (builds && !needs) this.#apply(builds, layout)
    desk.layout = layout
    if (!builds || !needs) return Promise.resolve()
    const { host } = builds
    const time = host.now
    const later = (): void => void (desk.layout === layout && this.#builds === builds && this.#apply(builds, layout))
    return needs
      .then(() => (time > host.now ? host.at(time, later) : later()))
      .catch((error) => {
        if (desk.layout === layout) desk.layout = this.#sounding
        throw error
      })
  }

  #apply(builds: Builds, layout: Layout): void {
    const { host } = builds
    const all = builds.of(layout)
    host.together(() => {
      for (const run of this.runs) this.#rigs.get(run)?.update(layout, all)
    })
    this.#sounding = layout
    // In a score, an earlier time may yet need the old buffers.
    if (host instanceof Score) return
    const due = host.now + 10 * SHORT_FADE
    const tidy = async (): Promise<void> => {
      while (host.now < due) await setTimeout(1000 * (due - host.now), undefined, { ref: false })
      if (this.#desk.layout === layout) await builds.tidy(layout)
    }
    // It fails only if the server is gone, which is reported by itself.
    Promise.resolve()
      .then(tidy)
      .catch(() => {})
  }
}
