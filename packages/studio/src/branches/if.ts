import { describeValue, TypeColliderError } from '@typecollider/common'
import { type GE, type GEIn, ge, rawUGen } from '@typecollider/ge-core'

// While a branching def is built, UGens of these names mark its branches. They never reach a server.
/** Its inputs are the number of the If, and 1 while the branch is to run. */
export const BEGIN = 'studio:begin'
/** Its inputs are the number of the If, and the channels of the branch's result. */
export const END = 'studio:end'
/** Its input is the number of the If, and its outputs are the result of whichever branch runs. */
export const RESULT = 'studio:result'

/** The Ifs of a branching def under construction. */
interface DefInProgress {
  /** How many of them have marked a branch. Each takes its number from this count. */
  count: number
  /** The Ifs whose branches return a signal, and that have no else yet. */
  readonly unfinished: Set<object>
}

let inProgress: DefInProgress | undefined

const refusal = (message: string): TypeColliderError => new TypeColliderError('bad-branch', message)

const BRACES = 'If a branch is only there for its effect, put its body in braces, so that it returns nothing.'

/** Calls `work`, which builds the def `name`, and lets the Ifs in it have conditions that change. */
export function withBranches<T>(name: string, work: () => T): T {
  const outer = inProgress
  inProgress = { count: 0, unfinished: new Set() }
  try {
    const made = work()
    if (inProgress.unfinished.size === 0) return made
    throw refusal(
      `${name}: an If returns a signal but has no else, which gives the result. Add .else(() => 0). ${BRACES}`,
    )
  } finally {
    inProgress = outer
  }
}

type Nothing = void | IfWithoutElse<void>
type Outcome = GEIn | Nothing
type Like<T> = [T] extends [GEIn] ? GEIn : Nothing

declare const RETURNED: unique symbol

/** A chain of branches. `T` is `GE` if they return signals, and `void` if not. */
export class IfWithoutElse<T> {
  /** Carries the type of the result; it has no value. */
  declare readonly [RETURNED]?: T
  /** The number by which the marks of its branches name it. It has none while all its conditions are constant. */
  #id: number | undefined
  /** 1 while none of the branches so far runs. */
  #noneRuns: GE = ge(1)
  readonly #results: (GE | undefined)[] = []
  #hasElse = false

  /** A branch that runs while its condition is above 0 and no earlier one runs. */
  elseIf(condition: GEIn | boolean, branch: () => Like<T>): this {
    const test = ge(typeof condition === 'boolean' ? Number(condition) : condition)
    if (this.#hasElse || typeof branch !== 'function') {
      throw refusal(
        this.#hasElse
          ? 'No branch can follow else.'
          : `A branch must be a function, such as () => SinOsc.ar(), but got ${describeValue(branch)}.`,
      )
    }
    if (test.flatten().numChannels > 1 || test.rate === 'audio' || test.rate === 'demand') {
      throw refusal(
        `A condition must be one channel of at most control rate, but got ${test}. Slow it down with A2K.kr, or use Select.`,
      )
    }
    const holds = test.flatten().out(0).gt(0)
    const runs = holds.mul(this.#noneRuns)
    this.#noneRuns = this.#noneRuns.mul(holds.not())
    if (runs.constant !== 0) this.#addBranch(runs, branch)
    return this
  }

  /** The branch that runs while no other does. If the branches return signals, this gives the running one's. */
  else(branch: () => Like<T>): [T] extends [GEIn] ? GE : undefined {
    this.elseIf(1, branch)
    this.#hasElse = true
    inProgress?.unfinished.delete(this)
    const signals = this.#results.filter((result) => result !== undefined)
    if (signals.length > 0 && signals.length < this.#results.length)
      throw refusal(`Either all branches of an If return a signal, or none does. ${BRACES}`)
    if (signals.length === 0 || this.#id === undefined) return signals[0] as never
    const rate = signals.some((signal) => signal.rate === 'audio') ? 'audio' : 'control'
    return rawUGen(RESULT, rate, [this.#id], {
      outputs: Math.max(...signals.map((signal) => signal.flatten().numChannels)),
    }) as never
  }

  /** Builds a branch, between two marks unless it always runs. `runs` is 1 while the branch is to run. */
  #addBranch(runs: GE, branch: () => unknown): void {
    const needsOwnSynth = runs.constant === undefined
    if (needsOwnSynth) {
      if (inProgress === undefined)
        throw refusal(
          'An If whose condition can change needs several synths. Build it with branchingDef in place of synthDef.',
        )
      this.#id ??= inProgress.count++
      rawUGen(BEGIN, 'control', [this.#id, runs], { outputs: 0 })
    }
    const returned = branch()
    const result = returned === undefined || returned instanceof IfWithoutElse ? undefined : ge(returned as GEIn)
    if (result !== undefined) inProgress?.unfinished.add(this)
    if (needsOwnSynth && result?.rate === 'demand')
      throw refusal('A branch cannot return a stream. Read it with Demand or Duty inside the branch.')
    if (needsOwnSynth) rawUGen(END, 'control', [this.#id as number, ...(result?.flatten() ?? [])], { outputs: 0 })
    this.#results.push(result)
  }
}

/**
 * Computes a branch only while its condition is above 0: `If(a, () => x).elseIf(b, () => y).else(() => z)`.
 * A constant condition is decided at once. Any other needs `branchingDef`, and the server pauses the branches that rest.
 */
export function If<T extends Outcome>(
  condition: GEIn | boolean,
  branch: () => T,
): IfWithoutElse<T extends GEIn ? GE : void> {
  return new IfWithoutElse<T extends GEIn ? GE : void>().elseIf(condition, branch as never)
}
