import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { Host, ReadOptions, Samples, ServerBuffer } from '@typecollider/host'
import type { Player } from './player.ts'

interface Owned {
  free(): unknown
}

async function freeOwned(thing: Owned): Promise<void> {
  try {
    await thing.free()
  } catch (error) {
    // A server that has quit or is lost holds nothing any more, so there is nothing to free.
    if (!(error instanceof TypeColliderError && /^server-(quit|lost)$/.test(error.code))) throw error
  }
}

/** What a player keeps from `prepare` to `free`. All that is made through it is freed with it. */
export class Kit {
  readonly host: Host
  readonly #owned: Owned[] = []
  readonly #players = new Set<Player>()
  /** What has been given to `own` and may still be in the making. */
  readonly #pending: Promise<unknown>[] = []

  /** @internal */
  constructor(host: Host) {
    this.host = host
  }

  /** Takes over something that has `free`, such as a buffer or a bus. */
  own<T extends Owned>(thing: T | Promise<T>): Promise<T> {
    const kept = Promise.resolve(thing).then((each) => {
      this.#owned.push(each)
      return each
    })
    this.#pending.push(kept.catch(() => {}))
    return kept
  }

  /** Prepares players that are parts of this one. Each is freed when nothing needs it any more. */
  async prepare(...players: readonly Player[]): Promise<void> {
    const preparing = players.map((player) => {
      const ready = player.holdFor(this)
      this.#players.add(player)
      return ready
    })
    await Promise.all(preparing)
  }

  /** @internal The players that it has prepared. */
  get players(): Player[] {
    return [...this.#players]
  }

  /** @internal Lets go of a player that it has prepared. */
  async dismiss(player: Player): Promise<void> {
    if (this.#players.delete(player)) await freeOwned({ free: () => player.letGo(this) })
  }

  readBuffer(path: string, options?: ReadOptions): Promise<ServerBuffer> {
    return this.own(this.host.readBuffer(path, options))
  }

  bufferFrom(samples: Samples): Promise<ServerBuffer> {
    return this.own(this.host.bufferFrom(samples))
  }

  /** Sends defs ahead of their first use. */
  async load(...defs: readonly SynthDef[]): Promise<void> {
    await Promise.all(defs.map((def) => this.host.load(def)))
  }

  /** @internal Frees what it owns at the time of the call, and what is still being made as soon as that is there. */
  async free(): Promise<void> {
    const freeAll = (): Promise<unknown> =>
      Promise.all([...this.#owned.splice(0).map(freeOwned), ...this.players.map((player) => this.dismiss(player))])
    try {
      await Promise.all([freeAll(), ...this.#pending.splice(0)])
    } finally {
      await freeAll()
    }
  }
}
