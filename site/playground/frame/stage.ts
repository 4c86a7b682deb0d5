import { type BootOptions, Server } from '@typecollider/engines'
import { AUDIO, type Input, Out_SPEC, showScopesWith, ugen } from '@typecollider/ge-core'
import { Switcher } from '@typecollider/studio'
import { ALL_CHANNELS, HEARD_CHANNELS, Output, type Scoped } from './output.ts'
import type { Sound } from './sound.ts'

const FADE_SECONDS = 0.3
/** A change is compiled on the thread of the clock, so the clock looks further ahead than on the command line. */
const LIVE = { bpm: undefined, lookAhead: 0.25 }

/** The server on which programs play, behind the limiter. */
export class Stage {
  readonly output: Output
  /** The rate of what the latest program shows with `.scope()`. */
  scoped: Scoped
  readonly #server: Server
  #switcher: Switcher
  /** The servers that the latest program has booted itself. */
  readonly #scriptServers: Server[]

  private constructor(output: Output, server: Server, scriptServers: Server[]) {
    this.output = output
    this.#server = server
    this.#switcher = new Switcher(server, ALL_CHANNELS)
    this.#scriptServers = scriptServers
  }

  static async open(onError: (error: unknown) => void): Promise<Stage> {
    const output = await Output.open()
    const boot = Server.boot.bind(Server)
    async function bootBehindLimiter(options: BootOptions = {}): Promise<Server> {
      const { context } = output
      const server = await boot({ onError, numOutputBusChannels: ALL_CHANNELS, ...options, context, device: 'none' })
      server.audioNode.connect(output.input)
      return server
    }
    const scriptServers: Server[] = []
    Server.boot = async (options) => {
      const server = await bootBehindLimiter(options)
      scriptServers.push(server)
      return server
    }
    return new Stage(output, await bootBehindLimiter(), scriptServers)
  }

  /** Has `.scope()` write to the outputs that the scope shows, in the defs that are built from now on. */
  listenForScopes(): void {
    showScopesWith((channels) => {
      const shown = channels.slice(0, ALL_CHANNELS - HEARD_CHANNELS)
      const isAudio = (each: Input): boolean => typeof each !== 'number' && each.rate === AUDIO
      this.scoped = shown.some(isAudio) || this.scoped === 'audio' ? 'audio' : 'control'
      for (const [lane, each] of shown.entries())
        ugen(Out_SPEC, AUDIO, HEARD_CHANNELS + lane, isAudio(each) ? each : ugen('K2A', AUDIO, each))
    })
  }

  async quitScriptServers(): Promise<void> {
    await Promise.all(this.#scriptServers.splice(0).map((server) => server.quit()))
  }

  /** Plays a sound in place of the one before, as `play --watch` does. It gives false if there is nothing to hear. */
  async play({ piece, defs: [def] }: Sound, isScd: boolean): Promise<boolean> {
    if (this.#scriptServers.length > 0) await this.#silence()
    // The music of a .scd file is a script that runs from its first line, on clocks of its own.
    else if (piece && isScd) await this.#switcher.playPiece(piece, {}, FADE_SECONDS)
    else if (piece) await this.#switcher.changePiece(piece, LIVE, FADE_SECONDS)
    else if (def) await this.#switcher.playDef(def, undefined, FADE_SECONDS)
    else return false
    return true
  }

  /** A switcher that has been stopped takes no further piece. */
  async #silence(): Promise<void> {
    await this.#switcher.stop()
    this.#switcher = new Switcher(this.#server, ALL_CHANNELS)
  }
}
