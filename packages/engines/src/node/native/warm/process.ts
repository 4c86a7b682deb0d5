import { type ChildProcess, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { guard } from '../child.ts'

const living = new Set<PipedProcess>()

function killAll(): void {
  for (const each of living) each.kill()
}

/** A program that takes bytes and prints lines. It keeps this one from exiting only while it is held. */
export class PipedProcess {
  /** Settles when it has ended, or could not be started. */
  readonly ended: Promise<void>
  running = true
  onLine: (line: string) => void = () => {}
  onEnd: () => void = () => {}
  readonly #child: ChildProcess
  readonly #guardian: ChildProcess | undefined

  constructor(program: string, args: readonly string[], cwd: string) {
    const child = spawn(program, args, { cwd })
    this.#child = child
    this.#guardian = guard(child.pid)
    // Signals are left alone, since a listener would keep Ctrl-C from stopping a busy program. The guardian covers them.
    if (living.size === 0) process.on('exit', killAll)
    living.add(this)
    for (const output of [child.stdout, child.stderr]) {
      let begun = ''
      output?.setEncoding('utf8').on('data', (text: string) => {
        const lines = (begun + text).split(/\r\n|\r|\n/)
        begun = lines.pop() as string
        for (const line of lines) this.onLine(line)
      })
    }
    // A write fails when the program has ended, which is heard of below.
    child.stdin?.on('error', () => {})
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        this.running = false
        this.#guardian?.kill('SIGKILL')
        for (const pipe of child.stdio ?? []) pipe?.destroy()
        living.delete(this)
        if (living.size === 0) process.off('exit', killAll)
        this.onEnd()
        resolve()
      }
      child.on('error', end).on('exit', end)
    })
    for (const pipe of [...(child.stdio ?? []), this.#guardian?.stdin]) (pipe as Socket | undefined)?.unref()
    this.#guardian?.unref()
  }

  write(bytes: Uint8Array): void {
    this.#child.stdin?.write(bytes)
  }

  hold(): void {
    this.#child.ref()
  }

  letGo(): void {
    this.#child.unref()
  }

  kill(): void {
    this.running = false
    this.#child.kill('SIGKILL')
    this.#guardian?.kill('SIGKILL')
  }
}
