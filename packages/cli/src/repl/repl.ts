import { inspect } from 'node:util'
import { TypeColliderError } from '@typecollider/common'
import type { PieceOptions } from '@typecollider/patterns'
import { LiveSet } from '@typecollider/studio'
import { describeMistake } from '../load/mistake.ts'
import { openServer, type ServerOptions } from '../play/server.ts'
import { printAround } from '../print-around.ts'
import { complete } from './complete.ts'
import { Prompt } from './prompt.ts'
import { Scope } from './scope.ts'
import { transpile } from './transpile.ts'

export interface ReplOptions extends ServerOptions, PieceOptions {}

const HELP = `server, clock, space and all of TypeCollider are in scope. Try:
  space.node('a', () => SinOsc.ar([220, 221]).mul(0.1)).play()
Tab completes, Ctrl-C silences everything, and Ctrl-D or .exit leaves.`
const PROMPT = '> '
/** A line that starts so belongs to the line before, if the two were pasted together. */
const CONTINUES = /^\s*(\.(?!exit\s*$|help\s*$)[A-Za-z_$]|[?:]|(else|catch|finally)\b)/

class Repl {
  readonly #scope: Scope
  readonly #set: LiveSet
  readonly #prompt: Prompt
  /** The lines of an entry that is not complete. */
  #entry: string[] = []
  #stopWaiting = (): void => {}

  constructor(scope: Scope, set: LiveSet) {
    this.#scope = scope
    this.#set = set
    this.#prompt = new Prompt(
      (line) => complete(line, scope.names),
      () => this.#interrupt(),
    )
  }

  async run(): Promise<void> {
    const prompt = this.#prompt
    printAround((print) => prompt.above(print))
    // A mistake in a timer or a promise must not end the music.
    process.removeAllListeners('uncaughtException').on('uncaughtException', (error) => this.complain(error))
    process.on('SIGINT', () => (prompt.isTerminal ? this.#interrupt() : this.#leave()))
    process.on('SIGTERM', () => this.#leave())
    if (prompt.isTerminal) console.log(HELP)
    for (;;) {
      const line = await prompt.next(this.#entry.length === 0 ? PROMPT : '... ')
      if (line === undefined || line.trim() === '.exit') break
      if (line.trim() === '.help') console.log(HELP)
      else await this.#take(line).catch((error) => this.complain(error))
    }
    if (this.#entry.length > 0) this.complain(new SyntaxError('The input has ended in the middle of an entry.'))
    prompt.close()
  }

  complain(error: unknown): void {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
      this.#interrupt()
      return
    }
    const message = describeMistake(error) ?? (error instanceof Error ? error.message : inspect(error))
    const [firstLine] = error instanceof TypeColliderError ? [message.replace(/\s*\n\s*/g, ' ')] : message.split('\n')
    console.error(`error: ${firstLine}${this.#scope.hintFor(error)}`)
    if (!this.#prompt.isTerminal) process.exitCode = 1
  }

  async #take(line: string): Promise<void> {
    const prompt = this.#prompt
    this.#entry.push(line)
    if (CONTINUES.test(prompt.lines[0] ?? '')) return
    const lines = this.#entry.splice(0)
    const entry = transpile(lines.join('\n'))
    if (entry === undefined) {
      this.#entry = lines
      return
    }
    const interrupted = new Promise<undefined>((resolve) => {
      this.#stopWaiting = () => resolve(undefined)
    })
    const [value] = (await Promise.race([prompt.interruptibly(() => this.#scope.run(entry)), interrupted])) ?? []
    if (value instanceof Promise) console.log('Promise (await it for its value)')
    else if (value !== undefined)
      console.log(inspect(value, { colors: prompt.isTerminal && process.stdout.hasColors() }))
  }

  #interrupt(): void {
    this.#entry = []
    this.#prompt.discard(PROMPT)
    this.#stopWaiting()
    this.#set.silence().then(
      () => console.log('All is silent. Ctrl-D leaves.'),
      (error) => this.complain(error),
    )
  }

  #leave(): void {
    this.#prompt.close()
    this.#stopWaiting()
  }
}

export async function repl(options: ReplOptions): Promise<void> {
  let running: Repl | undefined
  const scope = await Scope.open()
  const server = await openServer(options, (error) => running?.complain(error))
  try {
    const { record, channels, bpm, seed } = options
    if (record !== undefined) await server.record(record, { channels })
    const set = new LiveSet(server, { bpm, seed })
    Object.assign(scope.names, { server, host: server, clock: set.clock, space: set.space })
    // The transpiler's first run takes long enough to make a clock late.
    transpile('0')
    running = new Repl(scope, set)
    await running.run()
  } finally {
    await server.quit()
  }
  if (options.record !== undefined) console.log(`Recorded ${options.record}.`)
}
