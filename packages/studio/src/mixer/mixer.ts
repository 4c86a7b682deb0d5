import { checkOptions, describeValue, seededRandom } from '@typecollider/common'
import { type Rendered, type RenderJob, type RenderOptions, Score } from '@typecollider/engines'
import type { Audio } from '@typecollider/sound-files'
import type { Kit } from '../players/kit.ts'
import { Player } from '../players/player.ts'
import type { Run } from '../players/run.ts'
import { BlockInput } from './block-input.ts'
import { LayoutEditor } from './editor.ts'
import { addChannel, randomize } from './edits.ts'
import { type Channel, channelOf, type Inlet, named, type Outlet, type Unit } from './items.ts'
import { type Layout, unusedName } from './layout.ts'
import { PreparedMixer } from './prepared-mixer.ts'
import type { Processor } from './processor.ts'
import { Query } from './query.ts'
import { layoutOf, settingsOf } from './settings.ts'
import { MixerStream, type MixerStreamOptions } from './stream.ts'
import { lengthOf, TrackPlayer, trackNameOf } from './track.ts'

/** A sound file, samples with their rate, one channel of samples at the mixer's `sampleRate`, or a player. */
export type Track = string | Audio | Float32Array | Player

export interface MixerOptions {
  /** The sample rate of tracks that are bare arrays, and the default for `render`. It is 48000 unless given. */
  readonly sampleRate?: number
  /** Processors of your own that saved settings may name. */
  readonly processors?: readonly Processor[]
}

export interface MixOptions extends Partial<Omit<RenderOptions, 'channels'>> {
  /** Seconds for effects to ring out after the longest track, where no `duration` is given. The default is 0. */
  readonly tail?: number
}

const MIX_OPTIONS =
  'duration tail sampleRate engine seed path plot sampleFormat progress warn memorySize wasm signal'.split(' ')

/** A stereo console. It is a player, so it runs on a server and in a score, and can be a track of another. */
export class Mixer extends Player {
  readonly name = 'mixer'
  readonly numChannels = 2
  readonly #options: MixerOptions
  /** The scores that `render` has made. Nothing changes in them, so the mixer is prepared for them frozen. */
  readonly #ownScores = new WeakSet<object>()
  readonly #editor = new LayoutEditor()

  constructor(tracks: readonly Track[] = [], options: MixerOptions = {}) {
    super()
    checkOptions('Mixer', options, ['sampleRate', 'processors'])
    if (!Array.isArray(tracks))
      throw this.refusal('bad-argument', `it takes an array of tracks, but got ${describeValue(tracks)}.`)
    this.#options = options
    for (const track of tracks) this.#addTrack(this.#editor.layout, track)
  }

  /** The players of its tracks. */
  get children(): readonly Player[] {
    return Player.childrenOf(this)
  }

  /** Its children, their children and so on, each once. */
  get allChildren(): readonly Player[] {
    return Player.allChildrenOf(this)
  }

  /** @internal */
  protected override get declaredChildPlayers(): readonly Player[] {
    return this.#editor.layout.channels.flatMap(({ source }) => source ?? [])
  }

  /** The tracks, then the buses, then the master. */
  get channels(): Query<Channel> {
    const channels = this.#editor.layout.channels.map(({ id }) => channelOf(this.#editor, id))
    return new Query(this.#editor, channels)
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
    const atIndex = typeof which === 'number' ? this.channels.at(which) : undefined
    return atIndex ?? named('The mixer', 'channel', [...this.channels], String(which))
  }

  /** A query of just these items. */
  select<T extends Channel | Unit | Inlet | Outlet>(...items: readonly T[]): Query<T> {
    if (items.every((item) => item?.editor === this.#editor)) return new Query(this.#editor, items)
    throw this.refusal('bad-argument', 'select takes its own channels, units, inlets and outlets.')
  }

  addTrack(track: Track, name?: string): Promise<Channel> {
    return this.#editor.edit((layout) => channelOf(this.#editor, this.#addTrack(layout, track, name)))
  }

  /** Adds an effect bus with only a fader, which feeds the master. */
  addBus(name: string): Promise<Channel> {
    return this.#editor.edit((layout) => channelOf(this.#editor, addChannel(layout, 'bus', name).id))
  }

  /** Gives every parameter and send a value that follows from the seed, and shuffles the core units of each channel. */
  randomize(seed: number, options: { readonly shuffle?: boolean } = {}): Promise<void> {
    checkOptions('randomize', options, ['shuffle'])
    if (!Number.isSafeInteger(seed))
      throw this.refusal('bad-argument', `randomize takes a whole number as its seed, but got ${describeValue(seed)}.`)
    return this.#editor.edit((layout) => randomize(layout, seededRandom(seed), options.shuffle ?? true))
  }

  override toJSON(): object {
    return settingsOf(this.#editor.layout)
  }

  override async restore(saved: unknown): Promise<void> {
    const editor = this.#editor
    const { layout, controls } = layoutOf(saved, editor.layout, this.#options.processors ?? [])
    const edited = editor.edit((copy) => Object.assign(copy, layout))
    await Promise.all([edited, controls.length > 0 && editor.set(controls)])
  }

  /**
   * Plays it on the embedded engine, as far as the program asks for block after block. Tracks that are a `BlockInput`
   * get their samples with each call, and changes between two calls sound from the next block on.
   */
  async stream(options: MixerStreamOptions = {}): Promise<MixerStream> {
    checkOptions('stream', options, ['sampleRate', 'blockSize', 'wasm'])
    const { sampleRate = this.#options.sampleRate, blockSize, wasm } = options
    return MixerStream.open(this, [...new Set(this.#blockInputs())], { sampleRate, blockSize, wasm })
  }

  /**
   * Mixes the tracks offline. Without a `duration` it lasts as long as the longest track, so all must be files or
   * samples.
   */
  async render(options: MixOptions = {}): Promise<Rendered> {
    return this.#onScore(options, (score, all) => score.render(all))
  }

  /** @internal What `render` would render, as plain data for a batch. */
  job(options: MixOptions): Promise<RenderJob> {
    return this.#onScore(options, (score, all) => score.job(all))
  }

  /** Plays it on a new score, and gives `use` that score with the options of its render. */
  async #onScore<T>(options: MixOptions, use: (score: Score, all: RenderOptions) => Promise<T>): Promise<T> {
    checkOptions('render', options, MIX_OPTIONS)
    const { tail = 0, sampleRate = this.#options.sampleRate, ...rest } = options
    if (!(Number.isFinite(tail) && tail >= 0))
      throw this.refusal('bad-option', `tail must be seconds from 0 up, but got ${describeValue(tail)}.`)
    if (tail > 0 && rest.duration !== undefined)
      throw this.refusal('bad-option', 'give a tail or a duration, not both.')
    if (this.tracks.length === 0) throw this.refusal('no-tracks', 'it has no tracks to render. Add one with addTrack.')
    const score = new Score({ sampleRate })
    this.#ownScores.add(score)
    await this.prepare(score)
    try {
      const lengths = this.tracks.map(({ source, startTime }) => startTime + lengthOf(source))
      const duration = rest.duration ?? Math.max(...lengths) + tail
      if (rest.duration === undefined && duration === Infinity) {
        const endless = this.tracks.at(lengths.indexOf(Infinity))?.name
        throw this.refusal('bad-option', `render needs a duration, since the track ${endless} has no known end.`)
      }
      this.play()
      return await use(score, { ...rest, duration, channels: 2 })
    } finally {
      await this.free()
    }
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const frozen = this.#ownScores.has(kit.host)
    const prepared = await kit.own(new PreparedMixer(kit.host, this.#editor, frozen))
    this.#editor.prepared = prepared
    await prepared.load()
  }

  protected override start(run: Run): void {
    this.#editor.prepared?.start(run)
  }

  #blockInputs(): BlockInput[] {
    return [...this.tracks].flatMap(({ source }) =>
      source instanceof Mixer ? source.#blockInputs() : source instanceof BlockInput ? [source] : [],
    )
  }

  #contains(mixer: Mixer): boolean {
    return this === mixer || this.tracks.some(({ source }) => source instanceof Mixer && source.#contains(mixer))
  }

  #addTrack(layout: Layout, track: Track, name?: string): number {
    const audio =
      track instanceof Float32Array ? { channels: [track], sampleRate: this.#options.sampleRate ?? 48000 } : track
    const source = audio instanceof Player ? audio : new TrackPlayer(audio)
    if (source instanceof Mixer && source.#contains(this))
      throw this.refusal('cycle', 'it cannot be its own track, nor that of one of its tracks.')
    const defaultName = typeof track === 'string' ? trackNameOf(track) : track instanceof Player ? track.name : 'track'
    return addChannel(layout, 'track', name ?? unusedName(defaultName, layout.channels), source).id
  }
}
