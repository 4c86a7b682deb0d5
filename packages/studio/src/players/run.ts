import { TypeColliderError } from '@typecollider/common'
import type { AudioBus, ControlBus, Group, Host, Placement, Synth } from '@typecollider/host'
import { SHORT_FADE } from '@typecollider/proxies'

export type BusRate = 'audio' | 'control'

/** A run that starts more than these seconds from now is surely reached by a command before it starts. */
const SURELY_AHEAD = 0.25

/** One playing of a player: a group for its nodes, and buses that last as long as that group. */
export class Run {
  readonly host: Host
  readonly group: Group
  /** @internal Where the player's synths write, at the player's rate. */
  readonly bus: AudioBus | ControlBus
  /** The placement that puts a node after those that the run has so far. */
  readonly next: Placement
  /** The synth that takes the player's values. If it has a `gate`, `release` closes that. */
  head: Synth | undefined
  /** @internal The last synth, which fades the sound in and out and sends it on. */
  fader: Synth | undefined
  /** @internal Ends the run after a release, if the head cannot. Its gate is closed with that of the head. */
  silenceDetector: Synth | undefined
  /** @internal The run in the same group whose sound this one passes on. */
  inner: Run | undefined
  /** @internal The synths that some controls of the head follow, by name. Each takes its control's value as `value`. */
  readonly modulators = new Map<string, Synth>()
  /** @internal When it begins, counted like the host's `now`. */
  readonly startTime: number
  /** @internal The times for which runs inside it have been placed ahead. */
  readonly innerStarts = new Set<number>()
  /** @internal When its fade-out ends it. */
  endTime = Infinity
  /** @internal The recording of its sound, until the end of which its buses are kept. */
  recording: Promise<unknown> | undefined
  #abandon = (): void => {}
  /** Resolves if the run is cancelled so long before its start that it will never sound. */
  readonly #abandoned = new Promise<void>((resolve) => {
    this.#abandon = resolve
  })
  readonly #buses: (AudioBus | ControlBus)[] = []

  /** @internal It shares the group of the run `where`, or else gets a new group at that placement. */
  constructor(host: Host, channels: number, where: Placement | Run | undefined, rate: BusRate = 'audio') {
    this.host = host
    this.startTime = host.now
    this.group = where instanceof Run ? where.group : host.group(where)
    this.next = { addAction: 'tail', target: this.group }
    this.bus = this.busAt(rate, channels)
  }

  /** Where the player's synths write their sound. */
  get out(): AudioBus {
    if (this.bus.rate === 'audio') return this.bus
    throw new TypeColliderError('bad-call', 'A player of control rate writes to run.controlOut, and not to run.out.')
  }

  /** Where the synths of a control-rate player write. */
  get controlOut(): ControlBus {
    if (this.bus.rate === 'control') return this.bus
    throw new TypeColliderError('bad-call', "Only a player whose outputRate is 'control' has run.controlOut.")
  }

  /** @internal */
  busAt(rate: BusRate, channels: number): AudioBus | ControlBus {
    return rate === 'audio' ? this.audioBus(channels) : this.controlBus(channels)
  }

  /** Reserves audio channels until the run has ended. */
  audioBus(channels = 1): AudioBus {
    const bus = this.host.audioBus(channels)
    this.#buses.push(bus)
    return bus
  }

  /** Reserves control channels until the run has ended. */
  controlBus(channels = 1): ControlBus {
    const bus = this.host.controlBus(channels)
    this.#buses.push(bus)
    return bus
  }

  /**
   * @internal Without `seconds`, it closes the gate of the synth that makes the sound if that has one. Otherwise it
   * fades out.
   */
  release(seconds: number | undefined): void {
    const { head, silenceDetector, fader, inner } = this
    const headHasGate = head?.alive && head.def.controls.some(({ name }) => name === 'gate')
    if (seconds === undefined && inner) {
      inner.release(undefined)
    } else if (seconds === undefined && headHasGate) {
      head.release()
      if (silenceDetector?.alive) silenceDetector.release()
    } else if (fader?.alive) {
      const fadeOut = seconds ?? SHORT_FADE
      fader.release(fadeOut)
      this.endTime = Math.min(this.endTime, this.host.now + fadeOut)
      this.#cancelLaterStarts()
    }
  }

  /** A host does not foresee that the fade-out frees the group, and would still start later runs in it. */
  #cancelLaterStarts(): void {
    const { host, endTime } = this
    const next = Math.min(...[...this.innerStarts].filter((time) => time > endTime))
    // On a server the fade-out may begin a little late, so it is given what time there is.
    if (next < Infinity) host.at(endTime + Math.min(SURELY_AHEAD, (next - endTime) / 2), () => this.group.free())
  }

  /** @internal Ends it now, or at its start time if commands cannot reach it yet. */
  cancel(): void {
    const { host, group, startTime } = this
    if (this.reachable) group.free()
    else if (group.alive) host.at(startTime, () => group.free())
    // A run that is cancelled well before its start never sounds, so its buses need not wait for that time.
    if (!host.timed && startTime > host.now + SURELY_AHEAD) this.#abandon()
  }

  /**
   * @internal Whether commands can reach it at the present time. A server holds back untimed ones until the run starts.
   */
  get reachable(): boolean {
    const { host } = this
    const commandsWaitForStart = host.abilities.live && !host.timed
    return this.group.alive && (this.startTime <= host.now || commandsWaitForStart)
  }

  /** @internal On a live server, resolves when its nodes have ended and its buses are free. */
  async finish(): Promise<void> {
    // We let the caller go on first: an enclosing `at` may yet throw, and then the group never starts.
    await undefined
    await Promise.race([this.group.ended.catch(() => {}), this.#abandoned])
    await this.recording?.catch(() => {})
    for (const bus of this.#buses.splice(0)) bus.free()
  }
}
