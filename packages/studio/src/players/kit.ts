import type { Host, ReadOptions, Samples, ServerBuffer } from '@typecollider/client'
import type { SynthDef } from '@typecollider/ge-core'

interface Owned {
  free(): unknown
}

/** What a player keeps from `prepare` to `free`. All that is made through it is freed with it. */
export class Kit {
  readonly host: Host
  readonly #owned: Owned[] = []
  readonly #pending: Promise<unknown>[] = []

  /** @internal */
  constructor(host: Host) {
    this.host = host
  }

  /** Takes over something that has `free`, such as a buffer or another player. */
  own<T extends Owned>(thing: T | Promise<T>): Promise<T> {
    const kept = Promise.resolve(thing).then((each) => {
      this.#owned.push(each)
      return each
    })
    this.#pending.push(kept.catch(() => {}))
    return kept
  }

  readBuffer(path: string, options?: ReadOptions): Promise<ServerBuffer> {
    return this.own(this.host.readBuffer(path, options))
  }

  bufferFrom(samples: Samples): Promise<ServerBuffer> {
    return this.own(this.host.bufferFrom(samples))
  }

  async load(...defs: readonly SynthDef[]): Promise<void> {
    await Promise.all(defs.map((def) => this.host.load(def)))
  }

  /** @internal What is owned is freed at the time of the call, and what is still being made as soon as it is there. */
  async free(): Promise<void> {
    const freeOwned = (): Promise<unknown> => Promise.all(this.#owned.splice(0).map((each) => each.free()))
    await Promise.all([freeOwned(), ...this.#pending.splice(0)])
    await freeOwned()
  }
}
