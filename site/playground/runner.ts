import { type Remote, wrap } from 'comlink'
import type { FrameCalls, FrameEvent, Program } from './messages.ts'

/** How long a stop waits for the frame to fade out. A frame that hangs never answers. */
const MUTE_MILLISECONDS = 300

interface Sandbox {
  readonly frame: HTMLIFrameElement
  readonly calls: Promise<Remote<FrameCalls>>
  readonly stopped: AbortController
}

async function download(url: URL): Promise<ArrayBuffer> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`)
  return response.arrayBuffer()
}

/**
 * Runs programs in a sandboxed frame. The frame has an origin of its own, so a program cannot reach the page or its
 * storage. A stop throws the frame away, with every timer and loop that the program has started.
 */
export class Runner {
  readonly #folder: URL
  readonly #onEvent: (event: FrameEvent) => void
  #engine: Promise<ArrayBuffer> | undefined
  #sandbox: Sandbox | undefined

  /** `top` is the address of the top of the site. Events come from the program's frame: show them only as text. */
  constructor(top: string | URL, onEvent: (event: FrameEvent) => void) {
    this.#folder = new URL('playground/', top)
    this.#onEvent = onEvent
  }

  /** Plays a program, or changes the one that plays. It gives false if that failed, or was stopped first. */
  async play(program: Program, held: ReadonlyMap<string, number> = new Map()): Promise<boolean> {
    return (await this.call((frame) => frame.play(program, held))) === true
  }

  /** Makes a call on the frame, which is loaded if need be. It gives undefined at a failure or a stop. */
  async call<T>(work: (frame: Remote<FrameCalls>) => Promise<T>): Promise<T | undefined> {
    this.#sandbox ??= this.#open()
    const { calls, stopped } = this.#sandbox
    const { promise: atStop, resolve } = withResolvers()
    stopped.signal.addEventListener('abort', resolve)
    try {
      return await Promise.race([calls.then(work), atStop])
    } catch (error) {
      this.#onEvent({ type: 'note', severity: 'error', message: `The player failed: ${error}. Try again.` })
      this.#engine = undefined
      await this.stop()
      return undefined
    } finally {
      stopped.signal.removeEventListener('abort', resolve)
    }
  }

  /** Loads the frame ahead of the first play. It runs no program. */
  async prepare(): Promise<void> {
    await this.call(async () => {})
  }

  async stop(): Promise<void> {
    const sandbox = this.#sandbox
    if (!sandbox) return
    this.#sandbox = undefined
    sandbox.stopped.abort()
    const muted = sandbox.calls.then((frame) => frame.mute()).catch(() => {})
    await Promise.race([muted, new Promise((resolve) => setTimeout(resolve, MUTE_MILLISECONDS))])
    sandbox.frame.remove()
  }

  #open(): Sandbox {
    const frame = document.createElement('iframe')
    frame.setAttribute('sandbox', 'allow-scripts')
    Object.assign(frame, { allow: 'autoplay', hidden: true, title: 'The player' })
    frame.srcdoc = `<script src="${new URL('frame.js', this.#folder)}"></script>`
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve))
    document.body.append(frame)
    // A plain host lets no other origin fetch its files, so the page fetches the engine for the frame.
    this.#engine ??= download(new URL('scsynth-nrt.wasm', this.#folder))
    const stopped = new AbortController()
    const connect = ([wasm]: [ArrayBuffer, unknown]): Remote<FrameCalls> => {
      const [calls, events] = [new MessageChannel(), new MessageChannel()]
      events.port1.onmessage = ({ data }) => {
        if (!stopped.signal.aborted) this.#onEvent(data)
      }
      frame.contentWindow?.postMessage(wasm, '*', [calls.port2, events.port2])
      return wrap<FrameCalls>(calls.port1)
    }
    return { frame, stopped, calls: Promise.all([this.#engine, loaded]).then(connect) }
  }
}

function withResolvers(): { promise: Promise<undefined>; resolve: () => void } {
  let resolve!: () => void
  const promise = new Promise<undefined>((done) => {
    resolve = () => done(undefined)
  })
  return { promise, resolve }
}
