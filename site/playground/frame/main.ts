// The script of the sandboxed frame. It waits for the page to send the engine's bytes and two ports.
import { describeValue } from '@typecollider/common'
import { onWarning, showScopesWith } from '@typecollider/ge-core'
import { expose } from 'comlink'
import type { FrameCalls, FrameEvent, Note, Program } from '../messages.ts'
import { isProgramFile, lineOf } from './evaluate.ts'
import { NOTHING_EXPORTED, portOf, scsyndefOf, wavOf } from './files.ts'
import { type Sound, soundOf } from './sound.ts'
import { Stage } from './stage.ts'
import { Synths } from './synths.ts'

const TRACE_MILLISECONDS = 40
/** By then the nodes that a change has replaced are gone. */
const FADED_MILLISECONDS = 1200
/** A loop that prints must not flood the page, which has to stay able to stop it. */
const MOST_NOTES_A_SECOND = 200

function start(send: (event: FrameEvent) => void): FrameCalls {
  let notesLeft = MOST_NOTES_A_SECOND
  setInterval(() => {
    notesLeft = MOST_NOTES_A_SECOND
  }, 1000)
  function note(severity: Note['severity'], message: string, line?: number): void {
    // Errors have twice the allowance, so that printed lines cannot crowd them out.
    if (notesLeft <= (severity === 'error' ? -MOST_NOTES_A_SECOND : 0)) return
    notesLeft--
    send({ type: 'note', severity, message: message.replace(/run-\d+\.\w+:[\d:]+ /, ''), line })
  }
  const fail = (error: unknown): undefined =>
    void note('error', error instanceof Error ? error.message : String(error), lineOf(error))
  const textOf = (value: unknown): string =>
    typeof value === 'string' ? value : ((value as { printed?(): string })?.printed?.() ?? describeValue(value))
  for (const [method, severity] of [
    ['log', 'info'],
    ['warn', 'warning'],
    ['error', 'error'],
  ] as const)
    console[method] = (...values) => note(severity, values.map(textOf).join(' '))
  addEventListener('error', ({ error, message }) => fail(error ?? message))
  addEventListener('unhandledrejection', ({ reason }) => fail(reason))
  onWarning(({ code, message, file, line }) =>
    note('warning', `${message} [${code}]`, isProgramFile(file) ? line : undefined),
  )

  const synths = new Synths((def) => send({ type: 'def', ...def }))
  let stage: Stage | undefined
  let lastTurn: Promise<unknown> = Promise.resolve()
  /** A piece takes one change at a time, and a file must not be made with the taps of the scope. */
  function inTurn<T>(work: () => Promise<T>): Promise<T | undefined> {
    const result = lastTurn.then(work).catch(fail)
    lastTurn = result
    return result
  }

  async function openStage(): Promise<Stage> {
    const opened = await Stage.open(fail)
    setInterval(() => send({ type: 'trace', ...opened.output.trace(opened.scoped) }), TRACE_MILLISECONDS)
    return opened
  }

  async function play(program: Program): Promise<true> {
    stage ??= await openStage()
    const { scoped } = stage
    const started = Date.now()
    stage.scoped = undefined
    stage.listenForScopes()
    try {
      await stage.quitScriptServers()
      const heard = await stage.play(await soundOf(program), program.language === 'scd')
      if (!heard) note('warning', NOTHING_EXPORTED)
    } catch (error) {
      stage.scoped = scoped
      throw error
    }
    setTimeout(() => synths.tellOfNodes(started), FADED_MILLISECONDS)
    return true
  }

  const fileOf = (program: Program, make: (sound: Sound) => Promise<Uint8Array>) =>
    inTurn(async () => {
      showScopesWith(() => {})
      try {
        return await make(await soundOf(program))
      } finally {
        stage?.listenForScopes()
      }
    })

  return {
    play(program, held) {
      synths.held = new Map(held)
      return inTurn(() => play(program))
    },
    wav(program, held) {
      synths.held = new Map(held)
      return fileOf(program, wavOf)
    },
    scsyndef: (program) => fileOf(program, scsyndefOf),
    hold: (key, value) => synths.hold(key, value),
    mute: async () => stage?.output.mute(),
    port: (source) =>
      inTurn(async () => {
        const ported = portOf(source, fail)
        for (const { message } of ported.warnings) note('warning', message)
        return ported.source
      }),
  }
}

function connect({ source, data: wasm, ports: [calls, events] }: MessageEvent<ArrayBuffer>): void {
  if (source !== parent) return
  removeEventListener('message', connect)
  // The library looks for the engine's file, which only the page is allowed to fetch.
  const fetchFromNetwork = fetch
  globalThis.fetch = async (url, options) =>
    String(url).endsWith('/scsynth-nrt.wasm') ? new Response(wasm) : fetchFromNetwork(url, options)
  expose(
    start((event) => events.postMessage(event)),
    calls,
  )
}

addEventListener('message', connect)
