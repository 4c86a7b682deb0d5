import type { Server } from '@typecollider/engines'
import type { SynthDef } from '@typecollider/ge-core'
import type { Synth } from '@typecollider/host'
import type { Piece, PieceOptions, TempoClock } from '@typecollider/patterns'
import { type PlayingPiece, playPiece } from '../pieces/play.ts'
import { DefSwitcher } from './def-switcher.ts'
import { LivePiece } from './live-piece.ts'

/** Plays one def or piece at a time. Each that starts fades out the one before; one that fails leaves it playing. */
export class Switcher {
  readonly server: Server
  readonly #channels: number
  readonly #defs: DefSwitcher
  #piece: PlayingPiece | LivePiece | undefined

  /** `channels` is the number of outputs that are faded. */
  constructor(server: Server, channels: number) {
    this.server = server
    this.#channels = channels
    this.#defs = new DefSwitcher(server, channels)
  }

  /** The clock of the piece that plays. */
  get clock(): TempoClock | undefined {
    return this.#piece?.clock
  }

  async playDef(def: SynthDef, controls: Parameters<DefSwitcher['play']>[1], seconds: number): Promise<Synth> {
    const synth = await this.#defs.play(def, controls, seconds)
    this.#replacePiece(undefined, seconds)
    return synth
  }

  /** A piece starts at its full level, so that its first notes are as they were written. */
  async playPiece(music: Piece, options: PieceOptions, seconds: number): Promise<PlayingPiece> {
    const playing = await playPiece(this.server, music, { ...options, channels: this.#channels })
    this.server.follow(this.#defs.stop(seconds))
    this.#replacePiece(playing, seconds)
    return playing
  }

  /** Plays a piece as the next version of the one that this method has started, which keeps its clock and its space. */
  async changePiece(music: Piece, options: PieceOptions, seconds: number): Promise<void> {
    if (this.#piece instanceof LivePiece) return this.#piece.change(music)
    const live = await LivePiece.start(this.server, music, { ...options, channels: this.#channels, fade: seconds })
    this.server.follow(this.#defs.stop(seconds))
    this.#replacePiece(live, seconds)
  }

  /** Resolves when all is silent. */
  async stop(): Promise<void> {
    await Promise.all([this.#defs.stop(), this.#piece?.stop()])
  }

  /** Rejects when the server is lost or another client frees all its nodes. */
  untilLost(): Promise<never> {
    return this.#defs.untilLost()
  }

  #replacePiece(next: PlayingPiece | LivePiece | undefined, seconds: number): void {
    if (this.#piece) this.server.follow(this.#piece.fadeOut(seconds))
    this.#piece = next
  }
}
