import {
  type AudioBus,
  type ControlBus,
  type Group,
  type Host,
  type Placement,
  Score,
  type Synth,
} from '@typecollider/client'
import { DoneAction, Env, EnvGen, In, Out, ReplaceOut, type SynthDef, synthDef } from '@typecollider/ge-core'

/** The default of a control that always gets a private bus, so that a render does not take it for an output. */
export const PRIVATE = -1

/** The seconds of a fade that is only there to prevent a click. */
export const SHORT_FADE = 0.02

/** Builds each def once. */
export function cachedDefs<A extends unknown[]>(build: (...key: A) => SynthDef): (...key: A) => SynthDef {
  const defs = new Map<string, SynthDef>()
  return (...key) => {
    const def = defs.get(String(key)) ?? build(...key)
    defs.set(String(key), def)
    return def
  }
}

/** Takes a player's sound from its own bus to where it goes. What stays on that bus is what is heard. */
export const faderDef = cachedDefs((channels: number, toOutputs: boolean) =>
  synthDef(
    `studio-fader-${channels}-${Number(toOutputs)}`,
    { from: PRIVATE, out: toOutputs ? 0 : PRIVATE, fadeIn: 0, gate: 1 },
    (c) => {
      const fade = new Env([c.fadeIn.le(0), 1, 0], [c.fadeIn, SHORT_FADE], 'sin', 1)
      const sound = In.ar(c.from, channels).mul(EnvGen.kr(fade, { gate: c.gate, doneAction: DoneAction.freeGroup }))
      if (toOutputs) ReplaceOut.ar(c.from, sound)
      Out.ar(c.out, sound)
    },
  ),
)

/** One playing of a player: a group for its nodes, and buses that last as long as that group. */
export class Run {
  readonly host: Host
  readonly group: Group
  /** Where the player's synths write their sound. */
  readonly out: AudioBus
  /** The placement that puts a node after those that the run has so far. */
  readonly next: Placement
  /** The synth that takes the player's values. */
  head: Synth | undefined
  /** @internal */
  fader: Synth | undefined
  /** @internal When it begins, counted like the host's `now`. */
  readonly startTime: number
  /** @internal Its buses are kept until this settles. */
  held: Promise<unknown> | undefined
  readonly #buses: (AudioBus | ControlBus)[] = []

  /** @internal */
  constructor(host: Host, channels: number, placement: Placement | undefined) {
    this.host = host
    this.startTime = host.now
    this.group = host.group(placement)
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

  /** @internal On a live server, it ends when `other` does. In a score it goes on in silence. */
  endWith(other: Run): void {
    const end = (): void => void (this.group.alive && this.group.free())
    if (!(this.host instanceof Score)) other.group.ended.then(end).catch(() => {})
  }

  /** @internal Whether commands can reach it at the present time. */
  get current(): boolean {
    return this.group.alive && (!(this.host instanceof Score) || this.startTime <= this.host.now)
  }

  /** @internal On a live server, resolves when its nodes have ended and its buses are free. */
  async finish(): Promise<void> {
    await this.group.ended.catch(() => {})
    await this.held?.catch(() => {})
    for (const bus of this.#buses.splice(0)) bus.free()
  }
}
