import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline'
import { HISTORY_LINES, History } from './history.ts'

/** Lines that follow each other within this many milliseconds were pasted. */
const PASTE_MS = 15

/** Reads lines from standard input. On a terminal they can be edited, completed and recalled. */
export class Prompt {
  readonly isTerminal = process.stdin.isTTY === true && process.stdout.isTTY === true
  /** The lines that have come and have not been taken. */
  readonly lines: string[] = []
  readonly #input: Interface
  #isClosed = false
  #isShown = false
  #wake = (): void => {}

  constructor(completer: (line: string) => [string[], string], onInterrupt: () => void) {
    const history = this.isTerminal ? new History() : undefined
    const editing = { output: process.stdout, completer, history: history?.read(), historySize: HISTORY_LINES }
    this.#input = createInterface({ input: process.stdin, terminal: this.isTerminal, ...(history && editing) })
    let timer: NodeJS.Timeout | undefined
    this.#input.on('line', (line) => {
      this.#isShown = false
      history?.add(line)
      this.lines.push(line)
      clearTimeout(timer)
      // A paste whose last line is not ended waits for Enter, since that line may continue the one before.
      timer = setTimeout(() => this.#input.line || this.#wake(), PASTE_MS)
    })
    this.#input.on('SIGINT', onInterrupt).on('close', () => {
      if (this.#isShown) process.stdout.write('\n')
      this.#isShown = false
      this.#isClosed = true
      this.#wake()
    })
  }

  /** Waits for a line, and gives undefined at the end of the input. */
  async next(prompt: string): Promise<string | undefined> {
    while (this.lines.length === 0 && !this.#isClosed) {
      this.#isShown = this.isTerminal
      this.#input.setPrompt(prompt)
      if (this.isTerminal) this.#input.prompt(true)
      await new Promise<void>((resolve) => {
        this.#wake = resolve
      })
    }
    return this.lines.shift()
  }

  /** Forgets all that was typed, and shows `prompt`. */
  discard(prompt: string): void {
    this.lines.length = 0
    if (!this.isTerminal || this.#isClosed) return
    this.#input.setPrompt(prompt)
    this.#input.write(null, { ctrl: true, name: 'e' })
    this.#input.write(null, { ctrl: true, name: 'u' })
  }

  /** Calls `print` with the prompt out of the way. */
  above(print: () => void): void {
    if (this.#isShown) {
      cursorTo(process.stdout, 0)
      clearLine(process.stdout, 0)
    }
    print()
    if (this.#isShown) this.#input.prompt(true)
  }

  /** While `work` runs no key is read, so the terminal itself must turn Ctrl-C into SIGINT. */
  interruptibly<T>(work: () => T): T {
    const isRaw = process.stdin.isRaw
    if (isRaw) process.stdin.setRawMode(false)
    try {
      return work()
    } finally {
      if (isRaw) process.stdin.setRawMode(true)
    }
  }

  close(): void {
    this.lines.length = 0
    this.#input.close()
  }
}
