import { TypeColliderError } from '@typecollider/ge-core'
import { type BootOptions, checkBootOptions } from '../boot/options.ts'
import { bootScsynth } from '../boot/scsynth.ts'
import { Host } from '../host/host.ts'
import { Session } from './session.ts'

/** Prints a message once while it keeps coming, so that a thousand failed notes do not bury all else. */
function errorPrinter(): (error: Error) => void {
  let last = ''
  let printedAt = 0
  return ({ message }) => {
    if (message === last && performance.now() - printedAt < 1000) return
    last = message
    printedAt = performance.now()
    console.error(`typecollider: ${message}`)
  }
}

/** A live scsynth. It keeps the program running until `quit`, and never outlives it. */
export class Server extends Host implements AsyncDisposable {
  readonly #session: Session

  private constructor(session: Session) {
    if (!(session instanceof Session)) {
      throw new TypeColliderError('bad-argument', 'Server is not made with new. Use await Server.boot().')
    }
    super(session)
    this.#session = session
  }

  /** Starts scsynth, listening on this machine only, and resolves when it is ready to play. */
  static async boot(options: BootOptions = {}): Promise<Server> {
    checkBootOptions(options)
    return new Server(await Session.open(await bootScsynth(options), options.onError ?? errorPrinter()))
  }

  /** The id of the server's process, if it has one that was started here. */
  get pid(): number | undefined {
    return this.#session.engine.pid
  }

  /** Frames per second. */
  get sampleRate(): number {
    return this.#session.sampleRate
  }

  /** Stops all sound, and resolves when the server's processes are gone. It may be called again. */
  quit(): Promise<void> {
    return this.#session.quit()
  }

  /** Quits at the end of the block of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.quit()
  }
}
