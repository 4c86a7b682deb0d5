import { type ChildProcess, spawn } from 'node:child_process'
import { undoAtExit } from '../files/leftovers.ts'
import { hearLines } from './lines.ts'

const KEPT_LINES = 40
const KILL_AFTER_MS = 5000
const isWindows = process.platform === 'win32'

/**
 * Starts a small process that ends `pid` when its pipe to this program closes. That covers SIGKILL, on which no handler
 * of ours runs. The script is a constant, so no user's text reaches the shell.
 */
export function guard(pid: number | undefined): ChildProcess | undefined {
  // On Windows, Node's children end with it in any case.
  if (pid === undefined || isWindows) return undefined
  const script = 'read line || { kill "$1" && sleep 2 && kill -9 "$1"; }'
  const guardian = spawn('/bin/sh', ['-c', script, 'typecollider-guard', String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  })
  // Without a shell, the handlers for exit and signals are all there is.
  guardian.on('error', () => {})
  return guardian
}

/** A program that does not outlive this one. */
export class Child {
  /** The last lines that it printed. */
  readonly lines: string[] = []
  /** Says how it ended, once all that it printed has been heard. */
  readonly exited: Promise<string>
  running = true
  /** The signal that ended it, if one did. */
  signal: NodeJS.Signals | undefined
  onLine: (line: string) => void = () => {}
  readonly #process: ChildProcess

  constructor(path: string, args: readonly string[], env: NodeJS.ProcessEnv) {
    // The child gets its own process group, so that Ctrl-C does not end it while the user's program is still fading out.
    const child = spawn(path, args, { env, stdio: ['ignore', 'pipe', 'pipe'], detached: !isWindows, windowsHide: true })
    this.#process = child
    const guardian = guard(child.pid)
    const forget = undoAtExit(() => child.kill())
    for (const input of [child.stdout, child.stderr]) {
      hearLines(input, (line) => {
        if (this.lines.push(line) > KEPT_LINES) this.lines.shift()
        this.onLine(line)
      })
    }
    this.exited = new Promise((resolve) => {
      const end = (how: string): void => {
        this.running = false
        guardian?.kill('SIGKILL')
        forget()
        resolve(how)
      }
      child.on('error', (error) => end(`could not be run (${error.message})`))
      child.on('close', (code, signal) => end(signal ? `was ended by ${signal}` : `exited with code ${code}`))
      // A process that it started, such as a JACK server, may keep the pipes open.
      child.on('exit', (_, signal) => {
        this.signal = signal ?? undefined
        setTimeout(() => {
          child.stdout.destroy()
          child.stderr.destroy()
        }, 500).unref()
      })
    })
  }

  get pid(): number | undefined {
    return this.#process.pid
  }

  /** Gives it `graceMs` to end by itself, then sends SIGTERM, and at last SIGKILL. */
  async stop(graceMs = 0): Promise<void> {
    const ask = setTimeout(() => this.#process.kill(), graceMs)
    const insist = setTimeout(() => this.#process.kill('SIGKILL'), graceMs + KILL_AFTER_MS)
    await this.exited
    clearTimeout(ask)
    clearTimeout(insist)
  }
}
