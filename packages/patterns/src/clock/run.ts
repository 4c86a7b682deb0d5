import { describeValue, type SourceLocation, TypeColliderError, type WarningCode } from '@typecollider/common'
import type { Command, NodeState } from '@typecollider/host'
import { type Context, newContext, type PatternEvent } from '../context.ts'
import { deltaOf, isRest } from '../events/event.ts'
import { Performer, type Stage } from '../events/performer.ts'
import { Pattern } from '../pattern.ts'
import { type Random, surrounding } from '../random.ts'
import { type Member, Roster } from '../roster.ts'
import { dropNote, isNote, RoutineNotes } from './notes.ts'
import { type PartSource, stepsOf } from './routine.ts'
import { Rank, type Task, type Timeline } from './timeline.ts'

/** A part that takes this many steps within `INSTANT` seconds does not advance time. */
const MOST_STEPS_AT_ONCE = 10_000
const INSTANT = 0.01

/** Counts the steps that a part has taken since `seconds`. */
export interface Pace {
  seconds: number
  steps: number
}

interface PutOff extends Member<PutOff> {
  readonly task: Task
}

/** What a run needs of the part that it belongs to. */
export interface RunOwner {
  readonly timeline: Timeline
  readonly pace: Pace
  readonly isMuted: boolean
  /** Whether the notes that a routine holds are released when it is cut short. */
  readonly releases: boolean
  /** Calls `work` inside `at`, as a step of the part. */
  step(work: () => void): void
  played(event: PatternEvent): void
  warn(code: WarningCode, message: string, location?: SourceLocation): void
  failed(run: Run, thrown: unknown): void
  /** The run has nothing more to issue. */
  finished(run: Run): void
}

/** A run as its performer sees it. An object literal with a getter would be slow to read, and every note reads it. */
class RunStage implements Stage {
  readonly host: Stage['host']
  readonly forgetsSynths: boolean
  readonly after: Stage['after']
  readonly #owner: RunOwner

  constructor(owner: RunOwner, after: Stage['after']) {
    this.host = owner.timeline.host
    this.forgetsSynths = !this.host.abilities.live
    this.after = after
    this.#owner = owner
  }

  get secondsPerBeat(): number {
    const { tempo, seconds } = this.#owner.timeline
    return 60 / tempo.bpmAt(seconds)
  }

  setTempo(beatsPerSecond: number): void {
    this.#owner.timeline.setBpm(beatsPerSecond * 60)
  }

  warn(code: WarningCode, message: string, location?: SourceLocation): void {
    this.#owner.warn(code, message, location)
  }
}

/** One source as a part plays it, from its first step to the release of its last note. */
export class Run {
  /** Only its first failure is reported. */
  hasFailed = false
  readonly #owner: RunOwner
  readonly #timeline: Timeline
  readonly #context: Context
  readonly #performer: Performer
  readonly #isRoutine: boolean
  readonly #notes: RoutineNotes
  /** What the performer has put off, such as the release of a note. */
  readonly #later = new Roster<PutOff>()
  /** Undefined once the source has ended or was cut short. */
  #steps: Iterator<unknown> | undefined
  #next: Task | undefined
  /** The beat of the next step, and what rounding has lost of the sum of the steps before it. */
  #beat = 0
  #lost = 0
  #rank: number
  #isCutShort = false
  /** Whether the commands that are issued now come from the routine's own code. */
  #isInSource = false
  /** The nodes that were started on a live server since time last advanced. */
  readonly #startedAtOnce: NodeState[] = []
  /** The notes that a muted routine has started in its present step. */
  readonly #muted: NodeState[] = []

  constructor(owner: RunOwner, source: PartSource, random: Random) {
    const { timeline } = owner
    this.#owner = owner
    this.#timeline = timeline
    this.#context = newContext(random)
    this.#isRoutine = !(source instanceof Pattern)
    this.#rank = this.#isRoutine ? Rank.routine : Rank.note
    this.#notes = new RoutineNotes(timeline.host)
    this.#steps = { next: () => this.#begin(source).next() }
    this.#performer = new Performer(new RunStage(owner, (beats, run) => this.#after(beats, run)))
  }

  /** The nodes whose end is the end of its sound. */
  get sounding(): NodeState[] {
    return [...this.#performer.sounding().map(({ state }) => state), ...this.#notes.fading]
  }

  /** Takes the next step at this beat. */
  goOnAt(beat: number): void {
    this.#timeline.cancel(this.#next)
    this.#beat = beat
    this.#lost = 0
    this.#schedule()
  }

  /** Takes no step until `goOnAt`. Returns the beats that were left of the present wait. */
  pause(): number {
    this.#timeline.cancel(this.#next)
    this.releaseNotes()
    return Math.max(0, this.#beat - this.#timeline.beat)
  }

  releaseNotes(): void {
    for (let putOff = this.#later.first; putOff; putOff = this.#later.first) {
      this.#later.delete(putOff)
      this.#timeline.cancel(putOff.task)
    }
    this.#guard(() => this.#performer.releaseAll())
    this.#checkFinished()
  }

  /** Ends the source. With `release`, the notes that sound are released, and otherwise they keep their length. */
  close(release: boolean): void {
    const steps = this.#steps
    this.#steps = undefined
    this.#isCutShort = true
    this.#timeline.cancel(this.#next)
    if (steps) {
      this.#guard(() => this.#inSource(() => steps.return?.()))
      if (this.#owner.releases) this.#guard(() => this.#notes.releaseAll())
    }
    if (steps) this.#guard(() => this.#performer.finish())
    if (release) this.releaseNotes()
    else this.#checkFinished()
  }

  /** The source starts inside its first step, so that what it throws at once is reported like the rest. */
  #begin(source: PartSource): Iterator<unknown> {
    this.#steps = stepsOf(source, this.#context)
    return this.#steps
  }

  #schedule(): void {
    if (this.#beat !== Infinity && this.#steps)
      this.#next = this.#timeline.atBeat(this.#beat, this.#rank, this.#runStep)
  }

  readonly #runStep = (): void => {
    this.#guard(this.#step)
    this.#checkFinished()
  }

  readonly #step = (): void => {
    this.#checkPace()
    this.#context.event = {}
    this.#context.beats = this.#beat
    const { done, value } = this.#inSource(this.#pull)
    if (done) {
      this.#steps = undefined
      this.#performer.finish()
      return
    }
    const isWait = this.#isRoutine && typeof value === 'number'
    const delta = isWait ? value : this.#play(value)
    if (!(delta >= 0)) {
      throw new TypeColliderError('bad-argument', `A step must last 0 beats or more, but got ${describeValue(delta)}.`)
    }
    // Kahan's sum: a million short steps end where their sum says.
    const step = delta - this.#lost
    const beat = this.#beat + step
    this.#lost = beat === Infinity ? 0 : beat - this.#beat - step
    this.#beat = beat
    this.#rank = isWait ? Rank.routine : Rank.note
    this.#schedule()
  }

  readonly #pull = (): IteratorResult<unknown> => (this.#steps as Iterator<unknown>).next()

  /** Plays an event, and returns the beats until the next. */
  #play(value: unknown): number {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      const message = this.#isRoutine
        ? `A routine yields the beats to wait, an event or a pattern, but this one yielded ${describeValue(value)}.`
        : `A clock plays events, but this pattern gave ${describeValue(value)}. Put it under a key of a Pbind.`
      throw new TypeColliderError('bad-argument', message)
    }
    const event = value as PatternEvent
    const delta = deltaOf(event)
    const { seconds, beat, tempo, driver } = this.#timeline
    if (this.#owner.isMuted) this.#performer.skip(event)
    else if (driver.lateness?.isTooLate(seconds, () => tempo.secondsAt(beat + delta))) {
      if (!isRest(event)) driver.lateness.count(seconds)
      this.#performer.skip(event)
    } else {
      this.#performer.play(event)
      this.#owner.played(event)
    }
    return delta
  }

  #checkPace(): void {
    const { pace } = this.#owner
    const { seconds, driver } = this.#timeline
    if (Math.abs(seconds - pace.seconds) >= INSTANT) {
      pace.seconds = seconds
      pace.steps = 0
      if (driver.lateness) this.#startedAtOnce.length = 0
    }
    if (++pace.steps <= MOST_STEPS_AT_ONCE) return
    // Thousands of notes at once would be dangerously loud.
    driver.lateness?.dropAll(this.#startedAtOnce)
    throw new TypeColliderError(
      'no-progress',
      `Time does not advance: it took ${MOST_STEPS_AT_ONCE} steps within ${INSTANT} s. Give its events a dur above 0, or have its routine yield some beats.`,
    )
  }

  #after(beats: number, run: () => void): void {
    if (beats === Infinity) return
    const task = this.#timeline.atBeat(this.#timeline.beat + Math.max(0, beats), Rank.release, () => {
      this.#later.delete(putOff)
      this.#guard(run)
      this.#checkFinished()
    })
    const putOff: PutOff = { task, previous: undefined, next: undefined }
    this.#later.add(putOff)
  }

  #inSource<T>(work: () => T): T {
    this.#isInSource = true
    surrounding.random = this.#context.random
    try {
      return work()
    } finally {
      this.#isInSource = false
      surrounding.random = undefined
    }
  }

  readonly #hear = (command: Command): void => {
    const { driver } = this.#timeline
    const { node, role } = command
    driver.lateness?.hear(command)
    if (node && role === 'start' && driver.lateness) this.#startedAtOnce.push(node)
    if (!this.#isInSource) return
    this.#notes.hear(command)
    if (node && role === 'start' && this.#owner.isMuted && isNote(node)) this.#muted.push(node)
  }

  /** Runs `work` at the time of the present task. If it throws, the part fails. */
  #guard(work: () => void): void {
    const { host } = this.#timeline
    const outer = host.issuer.onCommand
    host.issuer.onCommand = this.#hear
    // The error is caught inside `at`, which would otherwise take back the releases that came before it.
    this.#owner.step(() => {
      try {
        work()
      } catch (thrown) {
        this.#owner.failed(this, thrown)
      }
      while (this.#muted.length > 0) dropNote(host, this.#muted.pop() as NodeState)
    })
    host.issuer.onCommand = outer
  }

  #checkFinished(): void {
    if (this.#steps !== undefined || this.#later.first) return
    // A note with a sustain of Infinity is held until its part is stopped or replaced.
    if (this.#isCutShort) this.#guard(() => this.#performer.releaseAll())
    this.#owner.finished(this)
  }
}
