import { TypeColliderError } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { bufferWarningOf } from '../checks/engine-lines.ts'
import type { EngineAbilities } from '../engine/abilities.ts'
import { diagnoseLine, type Fault, isAboutFreedNode } from '../engine/diagnose.ts'
import { pollMatcher } from '../engine/poll.ts'
import { quietened } from '../error-printer.ts'
import { type Platform, wholeTurn } from '../platform.ts'
import type { WarningLog } from '../warning-log.ts'

/** Lines that repeat what reaches us another way: a failed command by its /fail, and JACK's end by the server's end. */
const TOLD_ELSEWHERE =
  /^\s*$|^FAILURE IN SERVER|^\*\*\* ERROR: SynthDef .* not found|^Jack(Driver: (max output|connected|killed)|Engine::XRun)|^Try adjusting ServerOptions|^File '.*' could not be opened/
/** How an engine that sends no /fail prints that a node was not started. */
const NOT_STARTED = /^Cannot (create synth|find synth definition)|^(target node|parent group) not found/i
const ABOUT_A_DEF = ['ugen-not-installed', 'too-many-wires', 'name-too-long', 'def-refused']
/** A line that comes again within so many seconds of its last coming is a repeat. */
const REPEAT_SECONDS = 1
const MOST_REMEMBERED = 1000

/** Sorts what a live engine prints: Poll goes to stdout, faults are reported, and the rest goes to stderr. */
export class Output {
  readonly #engine: EngineAbilities
  readonly #platform: Platform
  readonly #startRefused: (reason: string) => void
  readonly #report: (error: Error) => void
  /** One matcher for each def that polls. A synth may outlive its def on the server, so none is ever dropped. */
  readonly #polls: ((line: string) => boolean)[] = []
  readonly #print: (line: string) => void
  readonly #warnings: WarningLog
  /** When each of the latest lines last came. */
  readonly #lastCame = new Map<string, number>()
  #refusals: Fault[] | undefined

  constructor(
    engine: EngineAbilities,
    platform: Platform,
    report: (error: Error) => void,
    startRefused: (reason: string) => void,
    warnings: WarningLog,
  ) {
    this.#warnings = warnings
    this.#engine = engine
    this.#platform = platform
    this.#print = quietened(platform.clock, platform.printer.engineLine)
    this.#startRefused = startRefused
    this.#report = report
  }

  /** Why the def that `send` loads was refused, if it was. The server says so nowhere but in its output. */
  async refusalOf(record: SynthDefRecord, send: () => Promise<unknown>): Promise<Fault | undefined> {
    if (record.ugens.some(({ name }) => name === 'Poll' || name === 'Dpoll')) this.#polls.push(pollMatcher([record]))
    const refusals: Fault[] = []
    this.#refusals = refusals
    try {
      await send()
      // The line was printed before the reply was sent, so one whole turn of the event loop is sure to read it.
      await wholeTurn(this.#platform.timers)
      return refusals[0]
    } finally {
      this.#refusals = undefined
    }
  }

  hear(line: string): void {
    if (this.#polls.some((isPoll) => isPoll(line))) return void this.#platform.printer.poll(line)
    if (TOLD_ELSEWHERE.test(line) || isAboutFreedNode(line)) return
    if (!this.#engine.answersFailures && NOT_STARTED.test(line)) return void this.#startRefused(line)
    const found = diagnoseLine(line)
    if (found && this.#refusals && ABOUT_A_DEF.includes(found.code)) return void this.#refusals.push(found)
    if (this.#isRepeat(line)) return
    const warning = bufferWarningOf(line, () => this.#warnings.all)
    if (warning?.message) this.#warnings.add(warning.code, warning.message, {})
    else if (found) this.#report(new TypeColliderError(found.code, found.message))
    else if (!warning) this.#print(`${this.#engine.name}: ${line}`)
  }

  /** A UGen may print its line in every block. That is said once, for as long as it keeps coming. */
  #isRepeat(line: string): boolean {
    const now = this.#platform.clock.steadySeconds()
    const last = this.#lastCame.get(line) ?? -Infinity
    if (this.#lastCame.size > MOST_REMEMBERED) this.#lastCame.clear()
    this.#lastCame.set(line, now)
    return now - last < REPEAT_SECONDS
  }
}
