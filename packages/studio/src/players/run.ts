import { Score } from '@typecollider/engines'
import type { AudioBus, ControlBus, Group, Host, Placement, Synth } from '@typecollider/host'
import { SHORT_FADE } from '../fades/fade.ts'

/** A run that starts more than these seconds from now is surely reached by a command before it starts. */
const SURELY_AHEAD = 0.25

/** One playing of a player: a group for its nodes, and buses that last as long as that group. */
export class Run {
  readonly host: Host
  readonly group: Group
  /** Where the player's synths write their sound. */
  readonly out: AudioBus
  /** The placement that puts a node after those that the run has so far. */
  readonly next: Placement
  /** The synth that takes the player's values. If it has a `gate`, `release` closes that. */
  head: Synth | undefined
  /** @internal */
  fader: Synth | undefined
  /** @internal Its gate is closed with that of the head. */
  drain: Synth | undefined
  /** @internal The run in the same group whose sound this one passes on. */
  inner: Run | undefined
  /** @internal When it begins, counted like the host's `now`. */
  readonly startTime: number
  /** @internal When its fade-out ends it. */
  endTime = Infinity
  /** @internal Its buses are kept until this settles. */
  held: Promise<unknown> | undefined
  #abandon = (): void => {}
  readonly #abandoned = new Promise<void>((resolve) => {
    this.#abandon = resolve
  })
  readonly #buses: (AudioBus | ControlBus)[] = []

  /** @internal */
  constructor(host: Host, channels: number, place: Placement | Run | undefined) {
    this.host = host
    this.startTime = host.now
    this.group = place instanceof Run ? place.group : host.group(place)
    this.next = { addAction: 'tail', target: this.group }
    this.out = this.audioBus(channels)
  }

  audioBus(channels = 1): AudioBus {
    const bus = this.host.audioBus(channels)
    this.#buses.push(bus)
    return bus
  }

  controlBus(channels = 1): ControlBus {
    const bus = this.host.controlBus(channels)
    this.#buses.push(bus)
    return bus
  }

  /** @internal */
  release(seconds: number | undefined): void {
    const { head, drain, fader, inner } = this
    if (seconds === undefined && inner) inner.release(undefined)
    else if (seconds === undefined && head?.alive && head.def.controls.some(({ name }) => name === 'gate')) {
      head.release()
      if (drain?.alive) drain.release()
    } else if (fader?.alive) {
      fader.release(seconds ?? SHORT_FADE)
      this.endTime = Math.min(this.endTime, this.host.now + (seconds ?? SHORT_FADE))
    }
  }

  /** @internal Ends it, or has it end as it begins if that is later. */
  cancel(): void {
    const { host, group, startTime } = this
    if (this.current) group.free()
    else if (group.alive) host.at(startTime, () => group.free())
    // It will never compute a block, so nothing need wait for its time.
    if (!host.timed && startTime > host.now + SURELY_AHEAD) this.#abandon()
  }

  /** @internal Whether commands can reach it at the present time. On a server, those outside `at` wait for its start. */
  get current(): boolean {
    const { host } = this
    return this.group.alive && (this.startTime <= host.now || !(host.timed || host instanceof Score))
  }

  /** @internal On a live server, resolves when its nodes have ended and its buses are free. */
  async finish(): Promise<void> {
    // An enclosing `at` may yet throw, and then the group never starts.
    await undefined
    await Promise.race([this.group.ended.catch(() => {}), this.#abandoned])
    await this.held?.catch(() => {})
    for (const bus of this.#buses.splice(0)) bus.free()
  }
}
