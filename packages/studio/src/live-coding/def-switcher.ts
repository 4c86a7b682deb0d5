import { TypeColliderError } from '@typecollider/common'
import type { Server } from '@typecollider/engines'
import type { SynthDef } from '@typecollider/ge-core'
import type { AudioBus, Synth } from '@typecollider/host'
import { copyOutputsDef, fadeOutputsDef } from '../fades/output-fade.ts'

const STOP_SECONDS = 0.1

type ControlValues = Record<string, number | number[]>

/** Plays one def at a time on a server's outputs, and cross-fades from each to the next. */
export class DefSwitcher {
  readonly #server: Server
  readonly #channels: number
  /** Holds the outputs as they were before a def ran. The defs run one after the other, so one bus serves them all. */
  readonly #copy: AudioBus
  /** The fader of each def that is still heard. */
  readonly #faders = new Set<Synth>()
  #newestFader: Synth | undefined

  /** `channels` is the number of outputs that are faded. */
  constructor(server: Server, channels: number) {
    this.#server = server
    this.#channels = channels
    this.#copy = server.audioBus(channels)
  }

  /** Cross-fades to `def` in `seconds`, and resolves when it has started. If it rejects, the old sound goes on. */
  async play(def: SynthDef, controls: ControlValues | undefined, seconds: number): Promise<Synth> {
    const server = this.#server
    for (const each of [copyOutputsDef(this.#channels), fadeOutputsDef(this.#channels), def]) await server.load(each)
    const oldFader = this.#newestFader
    // With nothing to fade from, the attack stays as it was written.
    const fadeIn = oldFader?.alive ? seconds : 0
    const { group, synth, fader } = server.together(() => this.#start(def, controls, fadeIn))
    try {
      // `ended` rejects if the server could not start the synth.
      await Promise.race([server.sync(), synth.ended, fader.ended])
    } catch (error) {
      group.free()
      throw error
    }
    if (oldFader?.alive) oldFader.release(seconds)
    this.#newestFader = fader
    this.#faders.add(fader)
    const forget = () => this.#faders.delete(fader)
    fader.ended.then(forget, forget)
    synth.ended.then(() => group.free()).catch(forget)
    return synth
  }

  /** Fades out, and resolves when all is silent. */
  async stop(seconds = STOP_SECONDS): Promise<void> {
    const faders = [...this.#faders].filter((fader) => fader.alive)
    for (const fader of faders) fader.release(seconds)
    await Promise.all(faders.map((fader) => fader.ended))
  }

  /** Rejects when the server is lost or another client frees all its nodes, also while no def plays. */
  async untilLost(): Promise<never> {
    await this.#server.group().ended
    throw new TypeColliderError('node-freed', 'Another client has freed all nodes on the server. Start play again.')
  }

  #start(def: SynthDef, controls: ControlValues | undefined, fadeIn: number) {
    const server = this.#server
    const copy = this.#copy
    const group = server.group({ addAction: 'tail' })
    const last = { target: group, addAction: 'tail' } as const
    server.synth(copyOutputsDef(this.#channels), { copy }, last)
    // The def gets a group of its own, so that none of its done actions reaches the synths around it.
    const synth = server.synth(def, controls, { target: server.group(last) })
    const fader = server.synth(fadeOutputsDef(this.#channels), { copy, fadeIn }, last)
    return { group, synth, fader }
  }
}
