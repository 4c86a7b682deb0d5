import { TypeColliderError } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { type Diagnosis, diagnose, isAboutFreedNode } from '../engines/log.ts'
import { pollMatcher } from '../engines/poll.ts'
import { quietened } from '../host/error-printer.ts'

/** A failed command is also answered with /fail, and JACK's end is told by the server's. */
const TOLD_ELSEWHERE =
  /^\s*$|^FAILURE IN SERVER|^\*\*\* ERROR: SynthDef .* not found|^Jack(Driver: (max output|connected|killed)|Engine::XRun)|^Try adjusting ServerOptions|^File '.*' could not be opened/
/** supernova sends no /fail for these. */
const NOT_STARTED = /^Cannot (create synth|find synth definition)|^(target node|parent group) not found/i
const ABOUT_A_DEF = ['ugen-not-installed', 'too-many-wires', 'name-too-long', 'def-refused']

/** Sorts what a live engine prints: Poll goes to stdout, faults are reported, and the rest goes to stderr. */
export class Output {
  readonly #engine: string
  readonly #startRefused: (reason: string) => void
  readonly #report: (error: Error) => void
  /** A synth may outlive its def's place on the server, so these are never forgotten. */
  readonly #polls: ((line: string) => boolean)[] = []
  readonly #print = quietened((line) => process.stderr.write(`${line}\n`))
  #refusals: Diagnosis[] | undefined

  constructor(engine: string, report: (error: Error) => void, startRefused: (reason: string) => void) {
    this.#engine = engine
    this.#startRefused = startRefused
    this.#report = report
  }

  /** Why the def that `send` loads was refused, if it was. The server says so nowhere but in its output. */
  async refusalOf(record: SynthDefRecord, send: () => Promise<unknown>): Promise<Diagnosis | undefined> {
    if (record.ugens.some(({ name }) => name === 'Poll' || name === 'Dpoll')) this.#polls.push(pollMatcher([record]))
    const refusals: Diagnosis[] = []
    this.#refusals = refusals
    try {
      await send()
      // The line was printed before the reply was sent, so one whole turn of the event loop is sure to read it.
      for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate)
      return refusals[0]
    } finally {
      this.#refusals = undefined
    }
  }

  hear(line: string): void {
    if (this.#polls.some((isPoll) => isPoll(line))) return void process.stdout.write(`${line}\n`)
    if (TOLD_ELSEWHERE.test(line) || isAboutFreedNode(line)) return
    if (this.#engine === 'supernova' && NOT_STARTED.test(line)) return void this.#startRefused(line)
    const found = diagnose(line)
    if (!found) this.#print(`${this.#engine}: ${line}`)
    else if (this.#refusals && ABOUT_A_DEF.includes(found.code)) this.#refusals.push(found)
    else this.#report(new TypeColliderError(found.code, found.message))
  }
}
