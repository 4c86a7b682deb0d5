import { createRequire } from 'node:module'
import type Bar from 'progress'
import type { Progress } from '../render/plan.ts'
import { undoAtExit } from './files/leftovers.ts'

const QUIET_MILLISECONDS = 500
const REDRAW_MILLISECONDS = 100
const BAR_WIDTH = 20

interface Task {
  readonly label: string
  /** Seconds of sound. */
  readonly total: number
  done: number
  running: boolean
}

function clock(seconds: number): string {
  const whole = Math.round(seconds)
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`
}

/** A line that wrapped could not be redrawn. A character beyond Cyrillic may take two columns. */
function fit(text: string, columns: number): string {
  let used = 0
  let kept = ''
  for (const char of text.replace(/\p{Cc}/gu, ' ')) {
    used += char < '\u1100' ? 1 : 2
    if (used > columns) break
    kept += char
  }
  return kept
}

/** Renders that overlap share one line, which never moves up and so erases nothing that others print. */
class Line {
  readonly tasks: Task[] = []
  readonly #began = performance.now()
  #due = this.#began + QUIET_MILLISECONDS
  #shown: { bar: Bar; forget: () => void } | undefined

  draw(): void {
    const now = performance.now()
    if (now < this.#due) return
    this.#due = now + REDRAW_MILLISECONDS
    this.#shown ??= { bar: createBar(), forget: undoAtExit(erase) }
    const running = this.tasks.filter((task) => task.running)
    const done = this.tasks.reduce((sum, task) => sum + task.done, 0)
    const total = running.reduce((sum, task) => sum + task.total - task.done, done)
    const left = done > 0 ? `, ${clock(((now - this.#began) / 1000) * (total / done - 1))} left` : ''
    const label = running.length === 1 ? running[0].label : `${running.length} renders`
    const room = (process.stderr.columns || 80) - BAR_WIDTH - '[] 100%  '.length
    const text = fit(`${clock(done)} of ${clock(total)}${left}  ${label}`, room)
    // The library takes the text as a replacement pattern, and ends the line of a full bar.
    this.#shown.bar.update(Math.min(done / total, 0.999), { text: text.replaceAll('$', '$$$$') })
  }

  close(): void {
    if (this.#shown === undefined) return
    this.#shown.forget()
    erase()
  }
}

function createBar(): Bar {
  const ProgressBar: typeof Bar = createRequire(import.meta.url)('progress')
  return new ProgressBar('[:bar] :percent :text', { total: 1000, width: BAR_WIDTH, renderThrottle: 0 })
}

function erase(): void {
  process.stderr.clearLine(0)
  process.stderr.cursorTo(0)
}

let current: Line | undefined

/** Shows on stderr how far a render has come, if stderr is a terminal and the render is slow. */
export function progressBar(label: string, totalFrames: number, sampleRate: number): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { advance() {}, stop() {} }
  current ??= new Line()
  const line = current
  const task: Task = { label, total: totalFrames / sampleRate, done: 0, running: true }
  line.tasks.push(task)
  return {
    advance(frames) {
      if (!task.running) return
      task.done = Math.min(task.total, task.done + frames / sampleRate)
      line.draw()
    },
    stop() {
      if (!task.running) return
      task.running = false
      if (line.tasks.some(({ running }) => running)) return
      line.close()
      current = undefined
    },
  }
}
