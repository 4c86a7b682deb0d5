import type { Server } from '@typecollider/engines'
import { DoneAction, Env, EnvGen, In, ReplaceOut, type SynthDef, synthDef, XOut } from '@typecollider/ge-core'
import type { AudioBus, Synth } from '@typecollider/host'
import type { Settings } from '../options.ts'

const STOP_SECONDS = 0.1

/**
 * Two synths that go around any other and fade what it does to the outputs. The first keeps a copy of the outputs,
 * and the second blends that copy back in. So the def needs no gate or `out`, and other clients' sound is untouched.
 */
const fadersFor = (channels: number) => ({
  before: synthDef(`typecollider-keep-${channels}`, { copy: 0 }, ({ copy }) => {
    ReplaceOut.ar(copy, In.ar(0, channels))
  }),
  after: synthDef(`typecollider-fade-${channels}`, { copy: 0, from: 0, seconds: 0, gate: 1 }, (c) => {
    const env = new Env([c.from, 0, 1], [c.seconds, c.seconds], 'lin', { releaseNode: 1 })
    const xfade = EnvGen.kr(env, { gate: c.gate, doneAction: DoneAction.freeGroup })
    XOut.ar(0, In.ar(c.copy, channels), { xfade })
  }),
})

/** Plays one def at a time, and cross-fades from each to the next. */
export class Deck {
  readonly #server: Server
  readonly #faders: ReturnType<typeof fadersFor>
  /** Versions run one after the other, so one bus serves them all. */
  readonly #copy: AudioBus
  /** The fader of each version that is still heard, the newest last. */
  readonly #heard = new Set<Synth>()
  #current: Synth | undefined

  constructor(server: Server, channels: number) {
    this.#server = server
    this.#faders = fadersFor(channels)
    this.#copy = server.audioBus(channels)
  }

  /** Resolves when `def` has started. If it rejects, the old sound goes on. */
  async play(def: SynthDef, controls: Settings | undefined, seconds: number): Promise<Synth> {
    const server = this.#server
    const { before, after } = this.#faders
    for (const each of [before, after, def]) await server.load(each)
    const [copy, old] = [this.#copy, this.#current]
    const { frame, synth, fader } = server.together(() => {
      const frame = server.group({ addAction: 'tail' })
      const last = { target: frame, addAction: 'tail' } as const
      server.synth(before, { copy }, last)
      // In a group of its own, no done action of the def reaches the faders.
      const synth = server.synth(def, controls, { target: server.group(last) })
      // With nothing to fade from, the attack stays as it was written.
      const fader: Synth = server.synth(after, { copy, from: old?.alive ? 1 : 0, seconds }, last)
      return { frame, synth, fader }
    })
    try {
      await Promise.race([server.sync(), synth.ended, fader.ended])
    } catch (error) {
      frame.free()
      throw error
    }
    if (old?.alive) old.release(seconds)
    this.#current = fader
    this.#heard.add(fader)
    const forget = () => this.#heard.delete(fader)
    fader.ended.then(forget, forget)
    synth.ended.then(() => frame.free()).catch(forget)
    return synth
  }

  /** Fades out quickly, and resolves when all is silent. */
  async stop(): Promise<void> {
    const faders = [...this.#heard].filter((fader) => fader.alive)
    for (const fader of faders) fader.release(STOP_SECONDS)
    await Promise.all(faders.map((fader) => fader.ended))
  }
}
