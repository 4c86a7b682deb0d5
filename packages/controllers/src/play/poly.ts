import {
  checkFunction,
  checkOptions,
  describeValue,
  numberAt,
  objectAt,
  TypeColliderError,
  wholeAt,
} from '@typecollider/common'
import { type ControlDeclarations, type ControlValues, midiCps, type SynthDef } from '@typecollider/ge-core'
import { checkDef, type Host, type Placement, type Synth, type SynthValues } from '@typecollider/host'
import type { Note } from '../protocols/protocol.ts'

export interface PolyOptions<C> {
  /** The most notes that sound at once. The default is 16. */
  readonly voices?: number
  /** Values for every note. */
  readonly values?: SynthValues<C>
  /** The controls of a new note. The default gives `freq` its pitch, and scales `amp` by its velocity, from 0 to 1. */
  readonly controls?: (note: number, velocity: number) => SynthValues<C>
  readonly placement?: Placement
}

const [RELEASED, SUSTAINED, HELD] = [0, 1, 2]
/** The seconds in which a voice ends when it is stolen or cut. */
const CUT_SECONDS = 0.01

/** Who plays a note, so that two keyboards do not end each other's. */
type Source = object | undefined

interface Voice {
  readonly synth: Synth
  readonly note: number
  readonly velocity: number
  readonly source: Source
  /** `at` may put these after the time of a later call. */
  readonly start: number
  releasedAt: number
  state: number
}

function asNumbers(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Float32Array) return Array.from(value, asNumbers)
  return typeof value === 'number' ? value : (value as { id: number }).id
}

/** Plays notes with a def that has a `gate`. When the voices run out, the oldest of those that matter least is taken. */
export class Poly<C extends ControlDeclarations = ControlDeclarations> {
  readonly #host: Host
  readonly #def: SynthDef
  readonly #options: PolyOptions<C>
  readonly #values: Record<string, unknown>
  readonly #pedals = new Set<Source>()
  readonly #stops: (() => void)[] = []
  #voices: Voice[] = []

  constructor(host: Host, def: SynthDef<C>, options: NoInfer<PolyOptions<C>> = {}) {
    checkOptions('Poly', options, ['voices', 'values', 'controls', 'placement'])
    checkDef('Poly', def)
    if (typeof host?.synth !== 'function')
      throw new TypeColliderError('bad-argument', `Poly takes a Server or a Score, but got ${describeValue(host)}.`)
    wholeAt('Poly: voices', options.voices ?? 16, 1, 1024)
    if (options.controls) checkFunction('Poly: controls', options.controls)
    const has = (wanted: string): boolean => def.controls.some(({ name }) => name === wanted)
    if (!has('gate'))
      throw new TypeColliderError(
        'no-gate',
        `${def.name}: notes need a control named "gate". Declare gate: 1 and give it to the envelope.`,
      )
    if (!has('freq') && !options.controls) {
      throw new TypeColliderError(
        'unknown-control',
        `${def.name}: notes need a control named "freq", or the option controls to say what they set.`,
      )
    }
    this.#host = host
    this.#def = def as SynthDef
    this.#options = options
    const shared = def.controls.filter(({ name }) => name !== 'gate' && (name !== 'freq' || options.controls))
    this.#values = Object.fromEntries(
      shared.map(({ name, defaults }) => [name, defaults.length === 1 ? defaults[0] : defaults]),
    )
    this.set(options.values ?? {})
    // So that the first note does not wait for it. A failure is reported by the host.
    void host.load(def)
  }

  /** What all notes share. A buffer, a bus or a group gives its number. `freq` is there only with the option `controls`. */
  get values(): Readonly<Omit<Required<ControlValues<C>>, 'gate' | 'freq'> & Pick<ControlValues<C>, keyof C & 'freq'>> {
    const values = { ...this.#values }
    // Asking for the number of a score's buffer or bus fixes it for `playOn`, so that waits until it is read.
    for (const [name, value] of Object.entries(values))
      if ([value].flat().some((each) => typeof each !== 'number'))
        Object.defineProperty(values, name, { get: () => asNumbers(value) })
    return values as never
  }

  /** The notes that are held by a key or by the pedal, oldest first. */
  get notes(): number[] {
    return this.#sounding.filter(({ state }) => state !== RELEASED).map(({ note }) => note)
  }

  /** Changes controls, for the notes that sound and for later ones. */
  set(values: SynthValues<C>): void {
    const given = Object.entries(objectAt(`${this.#def.name}: set`, values, Object.keys(this.#values))).filter(
      ([, value]) => value !== undefined,
    )
    const bad = given.find(
      ([, value]) =>
        ![value].flat().every((each) => Number.isFinite(each) || (typeof each === 'object' && each !== null)),
    )
    if (bad)
      throw new TypeColliderError(
        'bad-control-value',
        `${this.#def.name}: "${bad[0]}" takes finite numbers, buffers or buses, but got ${describeValue(bad[1])}.`,
      )
    const running = given.filter(
      ([name]) => this.#def.controls.find((control) => control.name === name)?.rate !== 'scalar',
    )
    const { now, timed } = this.#host
    this.#host.together(() => {
      for (const { synth, velocity } of this.#sounding.filter(({ start }) => !timed || start <= now))
        synth.set(this.#scaled(Object.fromEntries(running), velocity))
    })
    Object.assign(this.#values, Object.fromEntries(given))
  }

  /** Starts a MIDI note. A `velocity` of 0 ends it. */
  noteOn(note: number, velocity = 1): void {
    this.#note(undefined, numberAt('noteOn: the note', note, 0, 127), numberAt('noteOn: the velocity', velocity, 0, 1))
  }

  noteOff(note: number): void {
    this.#note(undefined, numberAt('noteOff: the note', note, 0, 127), 0)
  }

  /** While the pedal is down, notes sound on after their keys come up. */
  sustain(down: boolean): void {
    this.#pedal(undefined, down)
  }

  /** Ends all notes, and lifts the pedal. */
  releaseAll(): void {
    this.#pedals.clear()
    this.#release(() => true)
  }

  /** Ends all notes, and no longer follows its controller. */
  unbind(): void {
    for (const stop of this.#stops.splice(0)) stop()
    this.releaseAll()
  }

  /** @internal Joins the players of a controller's notes, for one channel or for all. */
  follow(players: Set<(note: Note) => void>, only: number | undefined): void {
    const channels = Array.from({ length: 17 }, () => ({}))
    const play = ({ note, velocity, channel }: Note): void => {
      if (channel !== undefined && channel !== (only ?? channel)) return
      if (typeof note === 'number') {
        this.#note(channels[channel ?? 0], note, velocity)
        return
      }
      // Elements have no channel. Their pedal holds the notes of all, and any pedal holds theirs.
      for (const source of channel === undefined ? channels : [channels[channel], channels[0]]) {
        const voices = this.#sounding.filter((voice) => voice.source === source)
        if (note === 'sustain' || note === 'all') this.#pedal(source, velocity > 0)
        if (note === 'keys' || note === 'all') for (const voice of voices) this.#note(source, voice.note, 0)
        if (note === 'sound') for (const voice of voices) this.#cut(voice)
      }
    }
    players.add(play)
    this.#stops.push(() => players.delete(play))
  }

  get #sounding(): Voice[] {
    this.#voices = this.#voices.filter(({ synth }) => synth.alive)
    return this.#voices
  }

  #scaled(values: Record<string, unknown>, velocity: number): SynthValues<ControlDeclarations> {
    const scales = !this.#options.controls && typeof values.amp === 'number'
    return (scales ? { ...values, amp: (values.amp as number) * velocity } : values) as SynthValues<ControlDeclarations>
  }

  #note(source: Source, note: number, velocity: number): void {
    const isSame = (voice: Voice): boolean => voice.note === note && voice.source === source
    if (velocity === 0 && this.#pedals.has(source)) {
      for (const voice of this.#sounding.filter(isSame)) voice.state = Math.min(voice.state, SUSTAINED)
      return
    }
    this.#release(isSame)
    if (velocity === 0) return
    const { voices = 16, controls, placement } = this.#options
    const own = controls?.(note, velocity) ?? { freq: midiCps(note) }
    const synth = this.#host.synth(this.#def, { ...this.#scaled(this.#values, velocity), gate: 1, ...own }, placement)
    const { now } = this.#host
    const others = this.#sounding.filter(({ start }) => start <= now)
    const weight = (voice: Voice): number => (voice.state === RELEASED && voice.releasedAt > now ? HELD : voice.state)
    this.#voices.push({ synth, note, velocity, source, start: now, releasedAt: Infinity, state: HELD })
    if (others.length >= voices)
      this.#cut(others.reduce((least, voice) => (weight(voice) < weight(least) ? voice : least)))
  }

  #cut(voice: Voice): void {
    const host = this.#host
    host.together(() => {
      voice.synth.release(CUT_SECONDS)
      // Its envelope may have no done action.
      host.at(host.now + 5 * CUT_SECONDS, () => voice.synth.free())
    })
    this.#voices.splice(this.#voices.indexOf(voice), 1)
  }

  #pedal(source: Source, down: boolean): void {
    if (down) this.#pedals.add(source)
    else if (this.#pedals.delete(source)) this.#release((voice) => voice.source === source && voice.state === SUSTAINED)
  }

  #release(test: (voice: Voice) => boolean): void {
    for (const voice of this.#sounding.filter((each) => each.state !== RELEASED && test(each))) {
      voice.synth.release()
      voice.state = RELEASED
      voice.releasedAt = this.#host.now
    }
  }
}
