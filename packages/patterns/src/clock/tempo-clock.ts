import {
  callerLocation,
  checkOptions,
  describeValue,
  plural,
  printedLine,
  printedNumber,
  printsAsLine,
  type SourceLocation,
  TypeColliderError,
  takeStack,
} from '@typecollider/common'
import { Host } from '@typecollider/host'
import type { PatternEvent } from '../context.ts'
import { type Random, unseeded } from '../random.ts'
import { gridOf, type QuantOptions } from './meter.ts'
import { Part } from './part.ts'
import { runningPlayer } from './player.ts'
import { checkSource, type PartSource } from './routine.ts'
import { mixed, Seeds } from './seeds.ts'
import { Rank, Timeline } from './timeline.ts'

export interface ClockOptions {
  /** Beats per minute. It is 60 unless given. */
  readonly bpm?: number
  /** It is 4 unless given. */
  readonly beatsPerBar?: number
  /** A whole number from which the random values of all parts follow. Without one, each run differs. */
  readonly seed?: number
  /** The seconds by which notes go to a server ahead of their time, and so by which a change is delayed. It is 0.2. */
  readonly lookAhead?: number
}

export interface PartOptions extends QuantOptions {
  /** Names the part in errors. Its random values then follow from the name and the clock's seed alone. */
  readonly name?: string
  /** The part's own seed. It gives the random values that sclang gives for this seed. */
  readonly seed?: number
  /** @internal A generator to draw from, which other parts may share, as the threads of sclang do. */
  readonly random?: Random
  /** @internal With false, a routine that is stopped leaves its synths as they are, as in sclang. */
  readonly releases?: boolean
  /** @internal The line that played it, where that is in source of another language. */
  readonly location?: SourceLocation
}

/** An event as it is played. `time` is in the host's seconds. */
export interface PlayedEvent {
  readonly event: PatternEvent
  readonly time: number
  readonly beat: number
  readonly secondsPerBeat: number
  readonly part: Part
}

function checkAboveZero(what: string, value: number, most: number): void {
  if (typeof value === 'number' && value > 0 && value <= most) return
  const message = `${what} must be a number above 0 and up to ${most}, but got ${describeValue(value)}.`
  throw new TypeColliderError('out-of-range', message)
}

function checkSeed(owner: string, seed: number | undefined): void {
  if (seed === undefined || Number.isSafeInteger(seed)) return
  throw new TypeColliderError('bad-option', `${owner}: seed must be a whole number, but got ${describeValue(seed)}.`)
}

function checkFinite(verb: string, value: number): void {
  if (Number.isFinite(value)) return
  throw new TypeColliderError('bad-argument', `${verb} takes a finite number, but got ${describeValue(value)}.`)
}

const PLAY_OPTIONS = ['quant', 'phase', 'name', 'seed']
const MOST_BPM = 1_000_000
const MOST_BEATS_PER_BAR = 1_000_000
const LONGEST_LOOK_AHEAD = 10

/**
 * Plays patterns and routines in beats, on a `Server` or in a `Score`.
 *
 * ```ts
 * const clock = new TempoClock(host, { bpm: 120, seed: 1 })
 * const part = clock.play(bass, { quant: 4 })
 * ```
 */
export class TempoClock {
  /** The server or the score that it plays on. */
  readonly host: Host
  /** The seed that was given, or else the one that was drawn, by which a run can be repeated. */
  readonly seed: number
  /** @internal */
  readonly timeline: Timeline
  readonly #seeds: Seeds
  readonly #parts = new Set<Part>()
  readonly #listeners = new Set<(played: PlayedEvent) => void>()
  #whenIdle: (() => void)[] = []
  /** The length of a bar as it was set last, until the clock has taken the call. */
  #askedBeatsPerBar: number | undefined

  constructor(host: Host, options: ClockOptions = {}) {
    if (!(host instanceof Host)) {
      const remedy = (host as unknown) instanceof Promise ? ' Await it first.' : ''
      const message = `TempoClock takes a Server or a Score, and then its options, but got ${describeValue(host)}.${remedy}`
      throw new TypeColliderError('bad-argument', message)
    }
    checkOptions('TempoClock', options, ['bpm', 'beatsPerBar', 'seed', 'lookAhead'])
    const { bpm = 60, beatsPerBar = 4, lookAhead = 0.2, seed = unseeded().bits() >>> 1 } = options
    checkAboveZero('TempoClock: bpm', bpm, MOST_BPM)
    checkAboveZero('TempoClock: beatsPerBar', beatsPerBar, MOST_BEATS_PER_BAR)
    checkAboveZero('TempoClock: lookAhead', lookAhead, LONGEST_LOOK_AHEAD)
    checkSeed('TempoClock', seed)
    host.issuer.backend.checkOpen()
    this.host = host
    this.seed = seed
    this.timeline = new Timeline(host, bpm, beatsPerBar, lookAhead)
    this.#seeds = new Seeds(mixed(0, String(seed)))
    this.timeline.driver.onClock?.(this)
  }

  /** Beats per minute. Notes that are held follow a change. */
  get bpm(): number {
    return this.timeline.bpm
  }

  set bpm(bpm: number) {
    checkAboveZero('bpm', bpm, MOST_BPM)
    this.timeline.setBpm(bpm)
  }

  /** The length of a bar. A change holds from the next bar line, or from this one if it is made on a bar line. */
  get beatsPerBar(): number {
    const { timeline } = this
    return (!this.host.timed && this.#askedBeatsPerBar) || timeline.meter.beatsPerBarAt(timeline.presentBeat)
  }

  set beatsPerBar(beatsPerBar: number) {
    checkAboveZero('beatsPerBar', beatsPerBar, MOST_BEATS_PER_BAR)
    const { timeline } = this
    timeline.checkNotPlayed('The length of a bar', timeline.reached)
    if (!this.host.timed) this.#askedBeatsPerBar = beatsPerBar
    if (timeline.isRunning) timeline.meter.change(timeline.beat, beatsPerBar)
    else
      timeline.atCall((beat) => {
        this.#askedBeatsPerBar = undefined
        timeline.meter.change(beat, beatsPerBar)
      })
  }

  /** The beat at the host's `now`, counted from 0. In a routine it is the routine's own beat. */
  get beats(): number {
    const beat = this.timeline.presentBeat
    if (beat > 0) this.timeline.fixStart()
    return beat
  }

  /** The number of the present bar, counted from 0. */
  get bar(): number {
    return this.timeline.meter.placeOf(this.beats).bar
  }

  /** The beats since the present bar began. */
  get beatInBar(): number {
    return this.timeline.meter.placeOf(this.beats).beatInBar
  }

  /** The parts that are playing. */
  get parts(): Part[] {
    return [...this.#parts]
  }

  /** The beat on which a part would start that is played now with this quant. */
  nextBeat(options: QuantOptions = { quant: 1 }): number {
    checkOptions('nextBeat', options, ['quant', 'phase'])
    const { timeline } = this
    timeline.fixStart()
    const beat = timeline.isRunning ? timeline.beat : timeline.tempo.beatAt(timeline.callTime)
    return timeline.meter.nextOnGrid(beat, gridOf('nextBeat', options)) + 0
  }

  /** The host's time of a beat, as `at` takes it, if the tempo changes no further. */
  secondsAt(beat: number): number {
    checkFinite('secondsAt', beat)
    this.timeline.fixStart()
    return this.timeline.tempo.secondsAt(beat)
  }

  /** Plays a pattern of events or a routine: at once, or from the next beat of `quant`. */
  play(source: PartSource, options: PartOptions = {}): Part {
    checkSource('play', source)
    const { random, releases = true, location: known, ...given } = options ?? {}
    checkOptions('play', typeof options === 'object' && options !== null ? given : options, PLAY_OPTIONS)
    const { name, seed } = given
    if (name !== undefined && typeof name !== 'string') {
      throw new TypeColliderError('bad-option', `play: name must be a string, but got ${describeValue(name)}.`)
    }
    checkSeed('play', seed)
    const grid = gridOf('play', options)
    const { timeline } = this
    this.host.issuer.backend.checkOpen()
    const stack = takeStack()
    let location = known
    return new Part(source, {
      timeline,
      grid,
      name,
      random,
      releases,
      ...this.#seedsFor(source, seed ?? (name === undefined ? undefined : mixed(0, `${this.seed} ${name}`))),
      location: () => {
        location ??= callerLocation(stack)
        return location
      },
      played: (event, part) => {
        if (this.#listeners.size === 0) return
        const { seconds: time, beat, tempo } = timeline
        for (const hear of this.#listeners) hear({ event, time, beat, secondsPerBeat: 60 / tempo.bpmAt(time), part })
      },
      onBusy: (part, isBusy) => {
        if (isBusy) this.#parts.add(part)
        else this.#parts.delete(part)
        if (this.#parts.size === 0) for (const resolve of this.#whenIdle.splice(0)) resolve()
      },
    })
  }

  /** Stops all its parts: at once, or on the quant that is given. The beat goes on, and new parts can be played. */
  stop(options: QuantOptions = {}): void {
    checkOptions('stop', options, ['quant', 'phase'])
    const grid = gridOf('stop', options)
    const { timeline } = this
    timeline.checkNotPlayed('A clock', timeline.reached)
    // The parts are looked up when the beat has come, since routines may play more until then.
    // On a server, a call without a time also calls off the parts that `at` has placed later.
    const calledOff = new Set(this.host.abilities.live && !this.host.timed ? this.#parts : [])
    const stopAll = (): void => {
      for (const part of [...this.#parts]) if (part.player.hasStarted || calledOff.has(part)) part.player.stopNow()
    }
    timeline.atCall((called) => {
      const beat = timeline.meter.nextOnGrid(called, grid)
      if (beat <= called) stopAll()
      else timeline.atBeat(beat, Rank.change, stopAll)
    })
  }

  /** @internal Hears each event that is played, rests among them. Returns a function that stops that. */
  onEvent(listener: (played: PlayedEvent) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /**
   * @internal Plays all clocks of a score until their parts have ended, and returns the time of the last step or release.
   * Returns Infinity if they still play after `limit` seconds (an hour unless given) or a million steps.
   */
  drawToEnd(limit?: number): number {
    const { driver } = this.timeline
    return driver.drawToEnd(limit) ? driver.reached : Infinity
  }

  /** @internal Resolves when no part of a live clock is playing, and their notes have ended. */
  idle(): Promise<void> {
    return new Promise((resolve) => (this.#parts.size === 0 ? resolve() : void this.#whenIdle.push(resolve)))
  }

  /**
   * Neither the order of the calls nor their lines go into a seed, so that a new part leaves the others as they were.
   * A part with a seed or a name of its own also seeds the parts that it plays.
   */
  #seedsFor(source: PartSource, own: number | undefined): { seed: number; seeds: Seeds } {
    if (own !== undefined) return { seed: own, seeds: new Seeds(own) }
    const parent = runningPlayer()
    const seeds = parent?.timeline === this.timeline ? parent.seeds : this.#seeds
    return { seed: seeds.next(source), seeds }
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(TempoClock)

  /** @internal */
  printed(): string {
    // Reading `this.beats` would fix the time of beat 0.
    const beat = printedNumber(this.timeline.presentBeat)
    return printedLine('TempoClock', `${printedNumber(this.bpm)} bpm`, `beat ${beat}`, plural(this.#parts.size, 'part'))
  }
}
