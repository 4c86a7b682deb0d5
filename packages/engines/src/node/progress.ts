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
}

/** How far a batch has come. The bar reads it whenever it is drawn. */
export interface BatchCount {
  /** How many jobs there are, if that is known. */
  readonly total: number | undefined
  /** The jobs that have ended, in whatever way. */
  readonly ended: number
  readonly failed: number
  /** The jobs that an earlier run had done. They say nothing of how fast this one is. */
  readonly skipped: number
  /** The rendered fractions of the unfinished jobs, added up. */
  readonly partly: number
}

/** How much of the bar is filled, and the text beside it. Work of unknown length has only text. */
interface State {
  readonly fraction?: number
  readonly text: string
}

function clock(seconds: number): string {
  const whole = Math.round(seconds)
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60]
  const padded = (count: number): string => String(count).padStart(2, '0')
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`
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

function stateOfRenders(running: readonly Task[], endedSeconds: number, elapsed: number): State {
  const done = running.reduce((sum, task) => sum + task.done, endedSeconds)
  const total = running.reduce((sum, task) => sum + task.total, endedSeconds)
  const left = done > 0 ? `, ${clock(elapsed * (total / done - 1))} left` : ''
  const label = running.length === 1 ? running[0].label : `${running.length} renders`
  return { fraction: done / total, text: `${clock(done)} of ${clock(total)}${left}  ${label}` }
}

function stateOfBatches(batches: readonly BatchCount[], elapsed: number): State {
  const sum = (key: keyof BatchCount): number => batches.reduce((all, batch) => all + (batch[key] ?? Infinity), 0)
  const [total, ended, failed] = [sum('total'), sum('ended'), sum('failed')]
  const done = ended + sum('partly')
  const perSecond = (done - sum('skipped')) / elapsed
  const failures = failed > 0 ? `, ${failed} failed` : ''
  if (total === Infinity || ended > total)
    return { text: `${ended} done${failures}, ${Number(perSecond.toPrecision(2))} a second` }
  const left = perSecond > 0 ? `, ${clock(Math.max(0, total - done) / perSecond)} left` : ''
  return { fraction: done / total, text: `${ended} of ${total} done${failures}${left}` }
}

/** Renders that overlap share one line, which never moves up and so erases nothing that others print. */
class Line {
  readonly tasks = new Set<Task>()
  /** While there is a batch, the line shows no single render. */
  readonly batches = new Set<BatchCount>()
  /** The seconds of sound that the tasks which have ended got through. */
  endedSeconds = 0
  readonly #began = performance.now()
  #due = this.#began + QUIET_MILLISECONDS
  #shown: { bar: Bar; forget: () => void } | undefined
  #state: State | undefined
  #hidden = false

  draw(): void {
    const now = performance.now()
    if (now >= this.#due) {
      this.#due = now + REDRAW_MILLISECONDS
      const elapsed = (now - this.#began) / 1000
      this.#state =
        this.batches.size > 0
          ? stateOfBatches([...this.batches], elapsed)
          : stateOfRenders([...this.tasks], this.endedSeconds, elapsed)
    } else if (!this.#hidden) return
    if (this.#state) this.#show(this.#state)
  }

  /** Frees the line for other text, until it is drawn again. */
  hide(): void {
    if (this.#shown === undefined || this.#hidden) return
    this.#hidden = true
    erase()
  }

  closeIfIdle(): void {
    if (this.tasks.size + this.batches.size > 0) return
    this.hide()
    this.#shown?.forget()
    current = undefined
  }

  #show({ fraction, text }: State): void {
    this.#shown ??= { bar: createBar(), forget: undoAtExit(erase) }
    const { bar } = this.#shown
    const columns = process.stderr.columns || 80
    // The library draws nothing if the line is the one that it drew last.
    if (this.#hidden) Object.assign(bar, { lastDraw: '' })
    this.#hidden = false
    if (fraction === undefined) {
      erase()
      process.stderr.write(fit(text, columns - 1))
      return
    }
    // The library takes the text as a replacement pattern, and ends the line of a full bar.
    const fitted = fit(text, columns - BAR_WIDTH - '[] 100%  '.length).replaceAll('$', '$$$$')
    bar.update(Math.min(fraction, 0.999), { text: fitted })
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

function lineOnTerminal(): Line | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined
  current ??= new Line()
  return current
}

/** Shows on stderr how far a render has come, if stderr is a terminal and the render is slow. */
export function progressBar(label: string, totalFrames: number, sampleRate: number): Progress {
  const line = lineOnTerminal()
  if (!line) return { advance() {}, stop() {} }
  const task: Task = { label, total: totalFrames / sampleRate, done: 0 }
  line.tasks.add(task)
  return {
    advance(frames) {
      if (!line.tasks.has(task)) return
      task.done = Math.min(task.total, task.done + frames / sampleRate)
      line.draw()
    },
    stop() {
      if (!line.tasks.delete(task)) return
      line.endedSeconds += task.done
      line.closeIfIdle()
    },
  }
}

export interface BatchBar {
  draw(): void
  /** Frees the line for other text, until the bar is drawn again. */
  hide(): void
  stop(): void
}

/** Shows on stderr how many jobs of a batch are done, if stderr is a terminal and the batch is slow. */
export function batchBar(count: BatchCount): BatchBar | undefined {
  const line = lineOnTerminal()
  if (!line) return undefined
  line.batches.add(count)
  return {
    draw: () => void (line.batches.has(count) && line.draw()),
    hide: () => line.hide(),
    stop: () => void (line.batches.delete(count) && line.closeIfIdle()),
  }
}
