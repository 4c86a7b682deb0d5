import type { SourceLocation, WarningCode } from '@typecollider/common'
import type { NodeState } from '@typecollider/host'
import { partsOf } from '@typecollider/host'
import type { PatternEvent } from '../context.ts'
import { defsOf } from '../events/known-defs.ts'
import { Random } from '../random.ts'
import { failureOf } from './failure.ts'
import type { Grid } from './meter.ts'
import type { PartSource } from './routine.ts'
import { type Pace, Run, type RunOwner } from './run.ts'
import { mixed, type Seeds } from './seeds.ts'
import { Rank, type Task, type Timeline } from './timeline.ts'

export interface PlayerSetUp {
  readonly timeline: Timeline
  readonly name: string | undefined
  readonly seed: number
  readonly seeds: Seeds
  /** A generator that all its sources draw from, in place of one from the seed. */
  readonly random: Random | undefined
  readonly releases: boolean
  /** The user's line that played it. */
  readonly location: () => SourceLocation | undefined
  readonly played: (event: PatternEvent) => void
  readonly onFailure: (failure: Error) => void
  /** Is told when it begins to have work, and when it has none left and its notes have ended. */
  readonly onBusy: (isBusy: boolean, failure?: Error) => void
}

/** Of two changes of one kind that are waiting for their beat, the later call holds. */
type ChangeKind = 'source' | 'stop' | 'pause' | 'mute'

/** The part whose code is running, on any clock. The parts that it plays take their seeds from it. */
let running: Player | undefined
export const runningPlayer = (): Player | undefined => running

/** The work behind a `Part`: it carries out each change on its beat, and knows when all is over. */
export class Player implements RunOwner {
  readonly timeline: Timeline
  readonly releases: boolean
  readonly pace: Pace
  isMuted = false
  /** Whether the time of the call that played it has come. */
  hasStarted = false
  /** The time of its latest step. */
  playedUntil = -Infinity
  /** Called at the time of its end, when it has nothing more to issue. In a score too. */
  readonly onDone = new Set<() => void>()
  /** Called within a task of its clock, when a source that threw has been closed. */
  readonly onFailed = new Set<() => void>()
  readonly #setUp: PlayerSetUp
  /** The run of the present source, and those of earlier sources whose notes are still to be released. */
  readonly #runs = new Set<Run>()
  readonly #changes = new Map<ChangeKind, Task>()
  /** It is kept after its end, for it may hold a note that has no end. */
  #current: Run | undefined
  /** While it is paused, the beats that were left of its wait. */
  #pausedWith: number | undefined
  /** Calls whose time has not come, or that are being carried out. The part is not done while there is one. */
  #callsWaiting = 0
  /** It was stopped before the time of the call that played it. */
  #isCalledOff = false
  #isPlayed = false
  #sources = 0
  #lastNotes: NodeState[] = []
  #failure: Error | undefined
  #isBusy = false
  #isDone = true
  /** Counts its ends, so that a wait for last notes can tell that the part has started again. */
  #endings = 0

  constructor(setUp: PlayerSetUp) {
    this.#setUp = setUp
    this.timeline = setUp.timeline
    this.releases = setUp.releases
    // A routine that plays itself again at once goes on with its parent's count.
    this.pace = running ? { ...running.pace } : { seconds: -Infinity, steps: 0 }
  }

  /** Where the parts that this one plays get their seeds. */
  get seeds(): Seeds {
    return this.#setUp.seeds
  }

  /** Plays `source` from the grid's next beat, in place of what it has. A part that has ended starts again. */
  play(source: PartSource, grid: Grid): void {
    const { host } = this.timeline
    // A server gets the defs while the part waits for its beat. What it refuses is reported by the host.
    if (host.abilities.live)
      for (const def of defsOf(source)) for (const part of partsOf(def)) host.issuer.slotFor(part, false)
    if (this.#isDone) this.#begin()
    this.#change('source', grid, (beat) => {
      const { seed, random } = this.#setUp
      const index = this.#sources++
      this.#current?.close(false)
      const run = new Run(this, source, random ?? new Random(index === 0 ? seed : mixed(seed, String(index))))
      this.#current = run
      this.#runs.add(run)
      if (this.#pausedWith === undefined) run.goOnAt(beat)
      else this.#pausedWith = 0
    })
  }

  stop(grid: Grid): void {
    this.#change('stop', grid, () => this.stopNow())
  }

  /** Stops it within a task of its clock. */
  stopNow(): void {
    if (!this.hasStarted && !this.#isCalledOff) {
      this.#isCalledOff = true
      this.#callsWaiting--
    }
    this.#cancelChanges()
    for (const run of new Set([...this.#runs, this.#current])) run?.close(true)
    this.#checkDone()
  }

  pause(grid: Grid): void {
    this.#change('pause', grid, () => {
      if (this.#isDone) return
      this.#pausedWith ??= this.#current?.pause() ?? 0
      for (const run of this.#runs) if (run !== this.#current) run.releaseNotes()
    })
  }

  /** On a grid, the next step falls on the grid. Without one, the part waits out the step in which it was paused. */
  resume(grid: Grid): void {
    this.#change('pause', grid, (beat) => {
      const left = this.#pausedWith
      this.#pausedWith = undefined
      if (left !== undefined) this.#current?.goOnAt(grid.quant > 0 ? beat : beat + left)
    })
  }

  mute(isMuted: boolean, grid: Grid): void {
    this.#change('mute', grid, () => {
      this.isMuted = isMuted
      if (isMuted) for (const run of this.#runs) run.releaseNotes()
    })
  }

  step(work: () => void): void {
    const { host, seconds } = this.timeline
    const outer = running
    running = this
    this.playedUntil = seconds
    try {
      host.at(seconds, work)
    } finally {
      running = outer
    }
  }

  played(event: PatternEvent): void {
    this.#setUp.played(event)
  }

  warn(code: WarningCode, message: string, location = this.#setUp.location()): void {
    this.timeline.host.issuer.backend.warnings.add(code, message, location ?? {})
  }

  failed(run: Run, thrown: unknown): void {
    if (run.hasFailed) return
    run.hasFailed = true
    const { timeline } = this
    const failure = failureOf(thrown, this.#setUp.name, this.#setUp.location())
    // Its notes are released in a task of its own, since the generator that threw may still be on the stack.
    this.#callsWaiting++
    timeline.atBeat(timeline.beat, Rank.change, () => {
      this.#callsWaiting--
      run.close(true)
      this.#checkDone()
      for (const tell of this.onFailed) timeline.host.at(timeline.seconds, tell)
    })
    this.#failure = failure
    this.#setUp.onFailure(failure)
  }

  finished(run: Run): void {
    if (!this.#runs.delete(run)) return
    if (this.timeline.host.abilities.live) {
      this.#lastNotes = this.#lastNotes.concat(run.sounding).filter(({ outcome }) => !outcome)
    }
    this.#checkDone()
  }

  #begin(): void {
    this.#isDone = false
    this.#failure = undefined
    this.#endings++
    if (this.#isBusy) return
    this.#isBusy = true
    this.timeline.driver.onGone.add(this.#end)
    this.#setUp.onBusy(true)
  }

  #cancelChanges(): void {
    for (const task of this.#changes.values()) this.timeline.cancel(task)
    this.#changes.clear()
    this.#pausedWith = undefined
  }

  /** Has `apply` called on the first beat of the grid that is not before the present call. */
  #change(kind: ChangeKind, grid: Grid, apply: (beat: number) => void): void {
    const { timeline } = this
    const isFirst = !this.#isPlayed
    this.#isPlayed = true
    this.#callsWaiting++
    timeline.atCall((called) => {
      if (isFirst && this.#isCalledOff) return
      if (isFirst) this.hasStarted = true
      this.#callsWaiting--
      timeline.cancel(this.#changes.get(kind))
      this.#changes.delete(kind)
      const run = (beat: number): void => {
        this.#callsWaiting++
        this.#changes.delete(kind)
        apply(beat)
        this.#callsWaiting--
        this.#checkDone()
      }
      const beat = timeline.meter.nextOnGrid(called, grid)
      if (beat <= called) run(beat)
      else this.#changes.set(kind, timeline.atBeat(beat, Rank.change, run))
    })
  }

  #checkDone(): void {
    if (this.#isDone || this.#runs.size > 0 || this.#callsWaiting > 0 || this.#changes.has('source')) return
    this.#isDone = true
    this.#cancelChanges()
    const { host, seconds } = this.timeline
    for (const tell of [...this.onDone]) host.at(seconds, tell)
    if (host.abilities.live) void this.#awaitLastNotes(seconds)
    else if (this.#isDone) this.#end(undefined)
  }

  async #awaitLastNotes(seconds: number): Promise<void> {
    const { backend } = this.timeline.host.issuer
    const ending = this.#endings
    const lastBeat = new Promise<void>((resolve) => {
      backend.platform.timers.after(Math.max(0, seconds - backend.now()), resolve, { background: true })
    })
    // A note that cannot start tells its cause only to whoever waits for it.
    const ends = this.#lastNotes.map((node) => backend.ended(node).catch((error) => this.#noteFailed(error)))
    await Promise.all([lastBeat, ...ends])
    if (ending === this.#endings && this.#isDone) this.#end(undefined)
  }

  #noteFailed(error: Error): void {
    if (this.#failure || !this.#isBusy) return
    this.#failure = error
    this.#setUp.onFailure(error)
  }

  /** `lost` is the cause if the server was lost. */
  readonly #end = (lost: Error | undefined): void => {
    if (!this.#isBusy) return
    this.#isBusy = false
    this.#isDone = true
    this.#lastNotes = []
    this.timeline.driver.onGone.delete(this.#end)
    this.#setUp.onBusy(false, lost)
  }
}
