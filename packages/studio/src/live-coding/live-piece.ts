import type { Server } from '@typecollider/engines'
import { type Piece, piece, type TempoClock } from '@typecollider/patterns'
import { PlayingPiece } from '../pieces/play.ts'
import { type LiveOptions, type Shared, Version } from './version.ts'

/** Shorter than a clock's usual one, so that a save is heard within 0.3 s. */
const LOOK_AHEAD = 0.15

/** A piece that is changed while it plays. Its versions share the server, the clock and the space. */
export class LivePiece {
  readonly #playing: PlayingPiece
  readonly #shared: Shared
  #version: Version

  private constructor(playing: PlayingPiece, shared: Shared, version: Version) {
    this.#playing = playing
    this.#shared = shared
    this.#version = version
  }

  /** Resolves when the first version has started. If it rejects, nothing of it is left. */
  static async start(server: Server, music: Piece, options: LiveOptions): Promise<LivePiece> {
    let shared!: Shared
    let version: Version | undefined
    const frame = piece(async (host, clock, space) => {
      shared = { server, clock, space, options, copy: host.audioBus(options.channels) }
      version = new Version(shared, music, undefined)
      await version.prepare()
      version.start(undefined)
    }, music.options)
    try {
      const playing = await PlayingPiece.start(server, frame, options, options.lookAhead ?? LOOK_AHEAD)
      return new LivePiece(playing, shared, version as Version)
    } catch (error) {
      await version?.discard().catch(() => {})
      throw error
    }
  }

  get clock(): TempoClock {
    return this.#shared.clock
  }

  /** Resolves when the change is on its way to its beat. If it rejects, the music goes on as it was. One at a time. */
  async change(music: Piece): Promise<void> {
    const earlier = this.#version
    const next = new Version(this.#shared, music, earlier)
    try {
      await next.prepare()
    } catch (error) {
      await next.discard()
      throw error
    }
    this.#version = next
    next.start(earlier)
    this.#shared.server.follow(earlier.freeWhenSilent())
  }

  /** Releases the notes, lets them ring, and resolves when all is silent. */
  async stop(): Promise<void> {
    this.#version.stopParts()
    await this.#playing.stop()
    await this.#version.discard()
  }

  /** Fades out in `seconds`, and frees all that it made. */
  async fadeOut(seconds: number): Promise<void> {
    this.#version.stopParts()
    await this.#playing.fadeOut(seconds)
    await this.#version.discard()
  }
}
