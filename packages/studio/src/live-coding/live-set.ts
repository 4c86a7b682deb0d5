import type { Server } from '@typecollider/engines'
import { wait } from '@typecollider/host'
import { driverOf, type PieceOptions, TempoClock } from '@typecollider/patterns'
import { ProxySpace, SHORT_FADE } from '@typecollider/proxies'

/** A clock and a space to improvise on, and a way to silence all that is played on their server. */
export class LiveSet {
  readonly clock: TempoClock
  readonly space: ProxySpace
  readonly #server: Server
  /** Its own clock, and any other that is made on the server. */
  readonly #clocks: TempoClock[] = []

  constructor(server: Server, options: PieceOptions) {
    this.#server = server
    driverOf(server).onClock = (clock) => void this.#clocks.push(clock)
    this.clock = new TempoClock(server, options)
    this.space = new ProxySpace(server, { clock: this.clock })
  }

  /** Stops all parts, clears the space and frees all nodes. The beat, buffers, buses and recordings stay. */
  async silence(): Promise<void> {
    const server = this.#server
    for (const clock of this.#clocks) clock.stop()
    this.space.clear({ fadeTime: SHORT_FADE })
    await this.space.settled().catch((error) => server.issuer.backend.report(error))
    // A clock takes a call in its next turn, and may send notes until then.
    await wait(server.issuer.backend.platform.timers, SHORT_FADE)
    server.freeAll()
    await server.sync()
  }
}
