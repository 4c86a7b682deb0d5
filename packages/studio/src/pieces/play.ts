import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import { Server } from '@typecollider/engines'
import { A2K, DetectSilence, DoneAction, FreeSelf, Impulse, In, LeakDC, Peak, synthDef } from '@typecollider/ge-core'
import { type AudioBus, type Group, type Synth, wait } from '@typecollider/host'
import {
  type ClockOptions,
  checkPieceOptions,
  driverOf,
  type Part,
  type PieceOptions,
  TempoClock,
} from '@typecollider/patterns'
import { cachedDefs } from '@typecollider/proxies'
import { copyOutputsDef, fadeOutputsDef } from '../fades/output-fade.ts'
import { PieceHost } from './piece-host.ts'
import type { ExplainSilence } from './silence.ts'
import { optionsFor, type PieceSource, requirePiece, setUp } from './start.ts'

export interface PlayPieceOptions extends PieceOptions {
  /** How many outputs are faded at a stop, and listened to for the end of the sound. The default is 2. */
  readonly channels?: number
}

/** -80 dBFS. */
const FAINT = 1e-4
/** A piece has died away after this many seconds of silence. A shorter gap may lie between two echoes. */
const END_SILENCE = 1
/** After a stop: the silence that ends the wait for released notes, the longest such wait, and the fade after it. */
const STOP = { silence: 0.05, ring: 1, fade: 0.1 }
/** Notes that a clock has sent need their group until they start: for the look-ahead, and these seconds more. */
const NOTE_MARGIN = 0.1
/** The seconds within which a clock takes the first step of a part that waits for no beat. */
const FIRST_STEP = 0.02

/** Frees itself when the outputs have not differed for `seconds` from their copy, which was made before the piece ran. */
const silenceDef = cachedDefs((channels: number) =>
  synthDef(`typecollider-silence-${channels}`, { copy: 0, seconds: 1 }, ({ copy, seconds }) => {
    const own = LeakDC.ar(In.ar(0, channels).sub(In.ar(copy, channels)))
    // DetectSilence waits for a first sound, which the impulse gives it.
    DetectSilence.ar(own.abs().sum().add(Impulse.ar(0)), FAINT, seconds, DoneAction.freeSelf)
  }),
)

/** Frees itself at the first sound of the piece. */
const firstSoundDef = cachedDefs((channels: number) =>
  synthDef(`typecollider-first-sound-${channels}`, { copy: 0 }, ({ copy }) => {
    FreeSelf.kr(A2K.kr(Peak.ar(In.ar(0, channels).sub(In.ar(copy, channels)).abs().sum(), 0)).gt(0))
  }),
)

/** A piece that plays on a server. */
export class PlayingPiece {
  readonly clock: TempoClock
  readonly #server: Server
  readonly #channels: number
  readonly #copy: AudioBus
  readonly #group: Group
  readonly #fader: Synth
  readonly #waitsForSound: Synth
  readonly #scope: PieceHost
  /** Its own clock, and any other that it has made. */
  readonly #clocks: TempoClock[] = []
  #explainSilence: ExplainSilence = (cause) => cause
  #ended: Promise<void> | undefined
  #fading: Promise<void> | undefined

  private constructor(server: Server, channels: number, options: ClockOptions) {
    this.#server = server
    this.#channels = channels
    const copy = server.audioBus(channels)
    this.#copy = copy
    this.#group = server.group({ addAction: 'tail' })
    const last = { target: this.#group, addAction: 'tail' } as const
    server.synth(copyOutputsDef(channels), { copy }, last)
    this.#scope = new PieceHost(server, server.group(last))
    this.#waitsForSound = server.synth(firstSoundDef(channels), { copy }, last)
    this.#fader = server.synth(fadeOutputsDef(channels), { copy }, last)
    driverOf(this.#scope.host).onClock = (clock) => void this.#clocks.push(clock)
    this.clock = new TempoClock(this.#scope.host, options)
  }

  /** @internal */
  static async start(
    server: Server,
    source: PieceSource,
    options: PlayPieceOptions,
    lookAhead?: number,
  ): Promise<PlayingPiece> {
    const music = requirePiece('playPiece', source)
    const { channels = 2 } = options
    for (const def of [copyOutputsDef, fadeOutputsDef, firstSoundDef, silenceDef]) await server.load(def(channels))
    const playing = new PlayingPiece(server, channels, { ...optionsFor(music, options), lookAhead })
    try {
      playing.#explainSilence = await setUp(music, playing.#scope.host, playing.clock, options)
      await playing.#firstNotes()
    } catch (error) {
      if (playing.#group.alive) playing.#scope.group.pause()
      await playing.fadeOut(0).catch(() => {})
      throw error
    }
    return playing
  }

  /** Resolves when all parts have ended and the sound has died away, or after a stop. All that it made is then freed. */
  get ended(): Promise<void> {
    this.#ended ??= Promise.race([this.#diedAway(), this.#fader.ended]).then(() => this.fadeOut(STOP.fade))
    return this.#ended
  }

  /** Releases the notes, gives them up to a second to ring, and fades out the rest. Resolves when all is silent. */
  async stop(): Promise<void> {
    if (!this.#fading) {
      this.#stopParts()
      await Promise.race([this.#silence(STOP.silence), this.#wait(STOP.ring, true)])
    }
    await this.fadeOut(STOP.fade)
  }

  /** @internal Stops the clock, fades out in `seconds`, and frees all that the piece made. */
  fadeOut(seconds: number): Promise<void> {
    this.#fading ??= this.#fadeOut(seconds)
    return this.#fading
  }

  async #fadeOut(seconds: number): Promise<void> {
    const server = this.#server
    this.#stopParts()
    if (this.#fader.alive) {
      const notesAhead = Math.max(...this.#clocks.map(({ timeline }) => timeline.lookAhead)) + NOTE_MARGIN
      server.at(server.now + Math.max(0, notesAhead - seconds), () => this.#fader.release(seconds))
    }
    await this.#fader.ended
    this.#copy.free()
    await this.#scope.allocations.free()
  }

  #wait(seconds: number, background = false): Promise<void> {
    return wait(this.#server.issuer.backend.platform.timers, seconds, { background })
  }

  get #parts(): Part[] {
    return this.#clocks.flatMap(({ parts }) => parts)
  }

  #stopParts(): void {
    for (const clock of this.#clocks) clock.stop()
    // A clock leaves the parts that `at` has put off.
    for (const part of this.#parts) part.stop()
  }

  /** Rejects if a part fails in its first step, or the server refuses a def. Later failures go to the server's `onError`. */
  async #firstNotes(): Promise<void> {
    const server = this.#server
    const failures: Error[] = []
    let fail = (error: Error): void => void failures.push(error)
    for (const part of this.#parts) part.ended.catch((error) => fail(error))
    await this.#wait(FIRST_STEP)
    await server.sync()
    if (failures.length > 0) throw failures[0]
    fail = (error) => {
      if (driverOf(this.#scope.host).isOpen) server.issuer.backend.report(error)
    }
  }

  async #diedAway(): Promise<void> {
    while (this.#parts.length > 0) await Promise.all(this.#clocks.map((clock) => clock.idle()))
    while (!this.#fading && this.#scope.lastTime > this.#server.now) await this.#wait(0.05)
    await this.#silence(END_SILENCE)
    if (this.#fading || !this.#waitsForSound.alive) return
    const cause = `Check that it plays notes, and that they reach a bus below ${this.#channels}.`
    const message = `The piece has ended without a sound. ${this.#explainSilence(cause)}`
    this.#server.issuer.backend.warnings.add('silent-piece', message, {})
  }

  async #silence(seconds: number): Promise<void> {
    if (this.#fading || !this.#fader.alive) return
    const placement = { addAction: 'before', target: this.#fader } as const
    await this.#server.synth(silenceDef(this.#channels), { copy: this.#copy, seconds }, placement).ended
  }
}

/** Plays a pattern or a piece on a server, and resolves when it has started. If it rejects, nothing of it is left. */
export async function playPiece(
  server: Server,
  source: PieceSource,
  options: PlayPieceOptions = {},
): Promise<PlayingPiece> {
  if (!(server instanceof Server)) {
    throw new TypeColliderError('bad-argument', `playPiece takes a Server first, but got ${describeValue(server)}.`)
  }
  checkOptions('playPiece', options, ['bpm', 'seed', 'channels'])
  checkPieceOptions('playPiece', options)
  checkWhole('playPiece: channels', options.channels ?? 2, 1, 1024)
  return PlayingPiece.start(server, source, options)
}
