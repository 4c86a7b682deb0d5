import type { SourceLocation, WarningCode } from '@typecollider/common'
import { type SynthDef, withLocator } from '@typecollider/ge-core'
import type { Bus, Group, Host, ServerBuffer } from '@typecollider/host'
import { TempoClock } from '@typecollider/patterns'
import { located } from '../compile.ts'
import { asFault, locationIn, ScdError, type Source, unsupported } from '../error.ts'
import { placed } from '../runtime/evaluate.ts'
import { type Evaluation, run, step, withEvaluation } from '../runtime/state.ts'
import type { Value } from '../runtime/values.ts'
import { defaultDef } from './default-def.ts'

const MOST_FIRST_STEPS = 100_000

/** What a clock wakes, or `next` runs. */
export interface RunningRoutine {
  play(clock: Value, quant: Value): unknown
}

/** The work that is left when the top level of a file has been run. */
interface SetUp {
  /** The first steps of the routines that start at once. */
  firstSteps: { readonly clock: TempoClock; readonly take: () => void }[]
  readonly loads: Promise<unknown>[]
}

/** What a file that is being played can reach. */
export class Playing {
  readonly host: Host
  /** `TempoClock.default`. */
  clock: TempoClock
  /** Counts seconds, for `SystemClock` and `AppClock`. */
  readonly systemClock: TempoClock
  /** The clock that has woken the code which is running. */
  presentClock: TempoClock
  readonly clocks: TempoClock[]
  readonly source: Source
  readonly evaluation: Evaluation
  readonly buses = new Set<Bus>()
  readonly buffers = new Set<ServerBuffer>()
  /** The kinds of display that have been warned of. */
  readonly passedOver = new Set<string>()
  /** `s`. */
  server: Value = null
  /** The absolute path of the source, and the folders in which it may read. */
  path: string | undefined
  folders: readonly string[] = []
  /** Set until the clocks start. */
  setUp: SetUp | undefined
  routine: RunningRoutine | undefined
  /** The seconds by which `makeBundle` puts commands off. */
  delay = 0
  /** Holds the nodes that were placed after the default group. */
  lastGroup: Group | undefined
  /** How often the default group has been emptied. */
  clearings = 0
  /** Are called when the source empties the default group. */
  readonly onClearing = new Set<() => void>()
  functionsPlayed = 0
  hasSynths = false
  #waiting: (() => void)[] = []
  #defaultGroupId: number | undefined
  #isAtTopLevel = false
  #isIssuing = false
  #isInside = false

  constructor(clock: TempoClock, source: Source, evaluation: Evaluation) {
    this.host = clock.host
    this.clock = clock
    this.systemClock = new TempoClock(clock.host, { seed: clock.seed })
    this.presentClock = this.systemClock
    this.clocks = [clock, this.systemClock]
    this.source = source
    this.evaluation = evaluation
  }

  /**
   * Runs source on behalf of a clock. Each such call may take the whole limit of steps, and a fault leaves it as an
   * `ScdError`. Inside another `enter` it only calls `work`.
   */
  enter<T>(work: () => T): T {
    if (this.#isInside) return work()
    const { source, evaluation } = this
    evaluation.steps = 0
    this.#isInside = true
    try {
      const locate = () => locationIn(source, evaluation.at)
      return located(source, () => withLocator(locate, () => withEvaluation(evaluation, work)))
    } finally {
      this.#isInside = false
    }
  }

  /** Runs the top level of the file, and the first steps of its routines. If that fails, nothing plays on. */
  async begin(runFile: () => void): Promise<void> {
    const setUp: SetUp = { firstSteps: [], loads: [] }
    const { timeline } = this.systemClock
    if (this.#holdsCommands) timeline.atCall(() => this.host.at(timeline.seconds, () => this.#issueAtStart()))
    try {
      this.setUp = setUp
      this.#isAtTopLevel = true
      this.enter(runFile)
      this.#isAtTopLevel = false
      for (let taken = 0; setUp.firstSteps.length > 0; taken++) {
        // Routines that start one another without end are left to the limit on steps.
        if (taken < MOST_FIRST_STEPS) setUp.firstSteps.shift()?.take()
        else this.enter(() => step(Infinity))
      }
      this.setUp = undefined
      await Promise.all(setUp.loads)
    } catch (error) {
      this.#waiting = []
      for (const clock of this.clocks) this.stopClock(clock)
      throw error
    }
  }

  get #holdsCommands(): boolean {
    return this.host.abilities.live && !this.host.timed
  }

  /**
   * Issues commands for the present time. On a server, those of the set-up wait for beat 0, so that a synth of the top
   * level starts together with the first notes, as it does in a score.
   */
  issue(commands: () => unknown): void {
    const { host, delay, evaluation } = this
    const { at } = evaluation
    const timed = (): void => void (delay > 0 ? host.at(host.now + delay, commands) : commands())
    if (this.setUp && this.#holdsCommands && !this.#isIssuing) {
      this.#waiting.push(() => {
        evaluation.at = at
        timed()
      })
    } else {
      this.issueWaiting()
      timed()
    }
  }

  /** Issues what waits for beat 0 at once, because its outcome is needed. */
  issueWaiting(): void {
    if (this.#waiting.length === 0) return
    this.#isIssuing = true
    try {
      for (const commands of this.#waiting.splice(0)) commands()
    } finally {
      this.#isIssuing = false
    }
  }

  #issueAtStart(): void {
    try {
      this.enter(() => {
        try {
          this.issueWaiting()
        } catch (error) {
          throw placed(error, this.evaluation.at)
        }
      })
    } catch (error) {
      this.host.issuer.backend.report(error as Error)
    }
  }

  /** Gives a failure of work on a buffer the line that asked for it. */
  follow(work: Promise<unknown>): void {
    const { at } = this.evaluation
    const followed = this.host.follow(
      work.catch((error) => {
        const { code, reason } = asFault(error)
        throw new ScdError(code, this.source, at, reason)
      }),
    )
    this.setUp?.loads.push(followed)
  }

  newClock(bpm: number): TempoClock {
    const clock = new TempoClock(this.host, { bpm, seed: this.clock.seed })
    this.clocks.push(clock)
    return clock
  }

  stopClock(clock: TempoClock): void {
    if (this.setUp) this.setUp.firstSteps = this.setUp.firstSteps.filter((first) => first.clock !== clock)
    clock.stop()
  }

  onClock<T>(clock: TempoClock, work: () => T): T {
    this.presentClock = clock
    return work()
  }

  /** The place of the message that is being sent. Its line is counted only when it is asked for. */
  get location(): SourceLocation {
    const { source, evaluation } = this
    const { at } = evaluation
    let found: SourceLocation | undefined
    const place = (): SourceLocation => {
      found ??= locationIn(source, at)
      return found
    }
    return {
      get file() {
        return place().file
      },
      get line() {
        return place().line
      },
      get column() {
        return place().column
      },
    }
  }

  get hasParts(): boolean {
    return this.clocks.some(({ parts }) => parts.length > 0) || (this.setUp?.firstSteps.length ?? 0) > 0
  }

  /** The group into which the host puts a node that names no target. A piece has one of its own. */
  get defaultGroupId(): number {
    if (this.#defaultGroupId === undefined) {
      const probe = this.host.group()
      this.#defaultGroupId = probe.state.parent?.id ?? this.host.issuer.backend.defaultGroup
      probe.free()
    }
    return this.#defaultGroupId
  }

  warnOfStop(selector: string): void {
    if (!this.#isAtTopLevel) return
    const message = `${selector} stops what has just started, since no time passes between the lines of a file. Remove the line, or put it off: fork { 10.wait; ... }.`
    this.warn('scd-stopped', message)
  }

  /** The def of this name: the one that was added last, or our own `\default`. */
  defNamed(name: string): SynthDef | undefined {
    const own = this.evaluation.defs.findLast((def) => def.name === name)
    return own ?? (name === 'default' ? defaultDef() : undefined)
  }

  /** Warns with the line of the message that is being sent, or of another offset. */
  warn(code: WarningCode, message: string, at = this.evaluation.at): void {
    this.host.issuer.backend.warnings.add(code, message, locationIn(this.source, at))
  }
}

const playings = new WeakMap<Evaluation, Playing>()

export function startPlaying(fresh: Playing): void {
  playings.set(fresh.evaluation, fresh)
}

/** Undefined while a file is only read for its defs. */
export const playingIfAny = (): Playing | undefined => playings.get(run)

export function playing(): Playing {
  const found = playingIfAny()
  if (found) return found
  throw unsupported('Nothing can be played while a file is read for its defs.')
}
