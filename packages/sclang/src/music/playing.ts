import type { WarningCode } from '@typecollider/common'
import { type SynthDef, withLocator } from '@typecollider/ge-core'
import type { Host } from '@typecollider/host'
import type { TempoClock } from '@typecollider/patterns'
import { located } from '../compile.ts'
import { locationIn, type Source, unsupported } from '../error.ts'
import { type Evaluation, run, withEvaluation } from '../runtime/state.ts'

/** What a file that is being played can reach. */
export class Playing {
  readonly host: Host
  /** `TempoClock.default`. */
  readonly clock: TempoClock
  readonly source: Source
  readonly evaluation: Evaluation
  /** The defs that have been added, by name. */
  readonly defs = new Map<string, SynthDef>()
  #isInside = false

  constructor(clock: TempoClock, source: Source, evaluation: Evaluation) {
    this.host = clock.host
    this.clock = clock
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

  /** The def of this name: the one that was added last, or our own `\default`. */
  defNamed(name: string): SynthDef | undefined {
    return this.defs.get(name) ?? this.evaluation.defs.findLast((def) => def.name === name)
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
