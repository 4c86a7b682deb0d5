import { checkOptions, describeValue, printedLine, printsAsLine, TypeColliderError } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import { AT_ONCE, type Grid, gridOf, type QuantOptions } from './meter.ts'
import { Player, type PlayerSetUp } from './player.ts'
import { checkSource, type PartSource } from './routine.ts'

/** @internal What a part takes from its clock. */
export interface PartSetUp extends Omit<PlayerSetUp, 'played' | 'onBusy' | 'onFailure'> {
  readonly grid: Grid
  readonly played: (event: PatternEvent, part: Part) => void
  readonly onBusy: (part: Part, isBusy: boolean) => void
}

/**
 * A pattern or a routine that a clock plays. A change takes effect at the time of the routine or the `at` that makes
 * it, and otherwise as soon as it can.
 */
export class Part {
  /** The name that it was played with. */
  readonly name: string | undefined
  /** @internal */
  readonly player: Player
  readonly #grid: Grid
  #isBusy = false
  #paused = false
  #muted = false
  #failure: Error | undefined
  #ended: Promise<void> | undefined
  #settle: ((failure: Error | undefined) => void) | undefined

  /** @internal */
  constructor(source: PartSource, setUp: PartSetUp) {
    this.name = setUp.name
    this.#grid = setUp.grid
    this.player = new Player({
      ...setUp,
      played: (event) => setUp.played(event, this),
      onFailure: (failure) => this.#failed(failure),
      onBusy: (isBusy, lost) => {
        this.#isBusy = isBusy
        this.#paused = false
        if (!isBusy) this.#end(lost)
        setUp.onBusy(this, isBusy)
      },
    })
    this.player.play(source, setUp.grid)
  }

  /** True from `play` until its last note has ended, also while it waits for its beat or is paused. */
  get playing(): boolean {
    return this.#isBusy
  }

  /** Whether `pause` was called last, and not `resume`. */
  get paused(): boolean {
    return this.#paused
  }

  /** Whether `mute` was called last, and not `unmute`. */
  get muted(): boolean {
    return this.#muted
  }

  /**
   * Resolves when its last note has ended, or the server has quit. Rejects if it threw or the server was lost.
   * In a score, where no time passes, it rejects.
   */
  get ended(): Promise<void> {
    const { host } = this.player.timeline
    this.#ended ??= host.issuer.attempt(async () => {
      if (!host.abilities.live) {
        const message = `A part's ended cannot be awaited in a score, where no time passes. Put what follows in a routine, after yielding the pattern.`
        throw new TypeColliderError('not-live', message)
      }
      const wait = (): Promise<Error | undefined> =>
        new Promise((resolve) => {
          this.#settle = resolve
        })
      const failure = this.#failure ?? (this.#isBusy ? await wait() : undefined)
      if (failure) throw failure
    })
    return this.#ended
  }

  /** Ends it and releases its notes: at once, or on the quant that is given. */
  stop(options: QuantOptions = {}): void {
    this.player.stop(this.#gridFor('stop', options, AT_ONCE))
  }

  /** Holds it where it is and releases its notes: at once, or on the quant that is given. */
  pause(options: QuantOptions = {}): void {
    this.player.pause(this.#gridFor('pause', options, AT_ONCE))
    this.#paused = this.#isBusy
  }

  /** Goes on after a pause, on the part's own quant unless another is given. */
  resume(options: QuantOptions = {}): void {
    this.player.resume(this.#gridFor('resume', options, this.#grid))
    this.#paused = false
  }

  /** Lets it run on in silence: at once, or from the quant that is given. */
  mute(options: QuantOptions = {}): void {
    this.player.mute(true, this.#gridFor('mute', options, AT_ONCE))
    this.#muted = true
  }

  /** Lets it be heard again: at once, or from the quant that is given. */
  unmute(options: QuantOptions = {}): void {
    this.player.mute(false, this.#gridFor('unmute', options, AT_ONCE))
    this.#muted = false
  }

  /**
   * Plays another source in its place, on the part's own quant unless another is given. The notes that sound keep their
   * lengths. A part that has ended, or has thrown, starts again.
   */
  replace(source: PartSource, options: QuantOptions = {}): void {
    checkSource('replace', source)
    const grid = this.#gridFor('replace', options, this.#grid)
    this.player.timeline.host.issuer.backend.checkOpen()
    if (this.#settle === undefined) this.#ended = undefined
    this.#failure = undefined
    this.player.play(source, grid)
  }

  #gridFor(verb: string, options: QuantOptions, usual: Grid): Grid {
    checkOptions(verb, options, ['quant', 'phase'])
    const grid = gridOf(verb, options, usual)
    this.player.timeline.checkNotPlayed('A part', this.player.playedUntil)
    return grid
  }

  /** A failure goes to whoever waits for the part's end, and otherwise to the host. */
  #failed(failure: Error): void {
    if (this.#settle === undefined) this.player.timeline.host.issuer.backend.report(failure)
    this.#end(failure)
  }

  #end(failure: Error | undefined): void {
    this.#failure ??= failure
    this.#settle?.(this.#failure)
    this.#settle = undefined
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Part)

  /** @internal */
  printed(): string {
    const head = this.name === undefined ? 'Part' : `Part ${describeValue(this.name)}`
    const status = this.#paused ? 'paused' : this.#isBusy ? 'playing' : 'stopped'
    return printedLine(head, this.#failure ? 'failed' : status, this.#muted && 'muted')
  }
}
