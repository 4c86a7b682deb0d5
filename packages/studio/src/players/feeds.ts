import type { AudioBus, ControlBus, Synth } from '@typecollider/host'
import { Player } from './player.ts'
import { type BusRate, Run } from './run.ts'
import { inputFaderDef } from './run-defs.ts'

/** The seconds for which a player runs on unheard after its cross-fade, in case that began late. */
const FADE_MARGIN = 0.1

/** A player as it plays into one run of a patch. */
interface Feed {
  readonly player: Player
  readonly bus: AudioBus | ControlBus
  /** Its group holds the nodes of the feed. */
  readonly run: Run
  /** Until this time a cross-fade reads the bus. */
  neededUntil: number
}

/** An input of a def. */
export interface Input {
  readonly name: string
  /** The rate at which the def reads the bus that the control names. Without one, the control follows the bus. */
  readonly readAt: BusRate | undefined
}

/** The players that feed the inputs of one run of a patch. */
export class Feeds {
  readonly #run: Run
  readonly #byInput = new Map<string, Feed>()
  readonly #onStart: (player: Player, run: Run) => void

  /** `onStart` is told of each player that is started, with the run that lasts as long as it is needed. */
  constructor(run: Run, onStart: (player: Player, run: Run) => void) {
    this.#run = run
    this.#onStart = onStart
    if (run.host.abilities.live) void run.host.follow(run.finish().then(() => this.#freeStrays()))
  }

  /** Frees the feeds that came too late to be moved into the patch, and so have not ended with it. */
  #freeStrays(): void {
    for (const { run } of this.#byInput.values()) if (run.group.alive) run.cancel()
  }

  /** Starts the player of an input, before the def starts, and gives its bus. One that feeds several plays once. */
  start(name: string, player: Player): AudioBus | ControlBus {
    let feed = [...this.#byInput.values()].find((each) => each.player === player)
    if (feed === undefined) {
      const bus = this.#run.busAt(Player.outputRateOf(player), player.numChannels)
      feed = { player, bus, run: player.launch({ out: bus, placement: this.#run.next }), neededUntil: 0 }
      this.#onStart(player, feed.run)
    }
    this.#byInput.set(name, feed)
    return feed.bus
  }

  /**
   * Cross-fades an input to `player`, on a new bus that the def takes over in the same block. The fade sets out from the
   * bus that the def had, so it is smooth also while an earlier one is under way. `value` is what the control was given,
   * if no player feeds it.
   */
  change({ name, readAt }: Input, player: Player, seconds: number, value: unknown): void {
    const { host } = this.#run
    const head = this.#run.head as Synth
    const { numChannels } = player
    const outputRate = Player.outputRateOf(player)
    const old = this.#byInput.get(name)
    // The patch may have ended by itself by now. A server refuses a start beside a node that is gone, but lets a move
    // pass. So the feed starts outside the patch and is moved in; if that fails, it plays unheard.
    const run = new Run(host, numChannels, undefined, outputRate)
    if (host.abilities.live) void run.finish()
    const { bus } = run
    player.launch({ out: bus, placement: run.next })
    const fader = inputFaderDef(numChannels, old?.bus.rate ?? readAt ?? 'value', outputRate)
    host.synth(fader, { from: old?.bus ?? (value as number), to: bus, seconds }, run.next)
    run.group.move({ addAction: 'before', target: head })
    if (readAt) head.set({ [name]: bus })
    else head.map({ [name]: bus })
    this.#byInput.set(name, { player, bus, run, neededUntil: 0 })
    this.#onStart(player, run)
    if (old === undefined) return
    old.neededUntil = Math.max(old.neededUntil, host.now + seconds + FADE_MARGIN)
    if (![...this.#byInput.values()].includes(old)) host.at(old.neededUntil, () => old.run.group.free())
  }
}
