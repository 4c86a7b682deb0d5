import type { FrameEvent, Trace } from '../playground/messages.ts'
import { fragmentOf } from '../playground/page/link.ts'
import { Runner } from '../playground/runner.ts'
import type { Playable } from '../src/playable.ts'

/** The meter's range. Below it an example counts as silent. */
const DECIBELS = 70
/** An example that has been heard is over after this much silence. */
const END_SECONDS = 3

const peakOf = ({ waves }: Trace): number => Math.max(...waves.map((wave) => Math.max(...wave.map(Math.abs))))

/** One example with its button, its meter and its line for errors. */
class Example {
  static playing: Example | undefined

  readonly #element: HTMLElement
  readonly #button: HTMLButtonElement
  readonly #status: HTMLElement
  readonly #playable: Playable
  readonly #runner: Runner
  /** When it was first and last heard in this run, in seconds. */
  #heard: { first: number; last: number } | undefined

  constructor(element: HTMLElement, top: URL) {
    this.#element = element
    this.#button = element.querySelector('button') as HTMLButtonElement
    this.#status = element.querySelector('[role=status]') as HTMLElement
    this.#playable = JSON.parse(element.dataset.playable as string)
    this.#runner = new Runner(top, (event) => this.#hear(event))
    this.#button.addEventListener('click', () => (Example.playing === this ? this.stop() : this.#play()))
    const link = element.querySelector('a') as HTMLAnchorElement
    void fragmentOf(this.#playable).then((fragment) => {
      link.hash = fragment
    })
  }

  #play(): void {
    Example.playing?.stop()
    Example.playing = this
    this.#heard = undefined
    this.#status.textContent = ''
    this.#show(true)
    void this.#runner.play(this.#playable)
  }

  stop(): void {
    Example.playing = undefined
    this.#show(false)
    void this.#runner.stop()
  }

  #show(isPlaying: boolean): void {
    this.#button.textContent = isPlaying ? 'Stop' : 'Play'
    this.#element.classList.toggle('playing', isPlaying)
    this.#element.style.removeProperty('--level')
  }

  #hear(event: FrameEvent): void {
    if (Example.playing !== this) return
    if (event.type === 'trace') this.#follow(1 + (20 * Math.log10(peakOf(event))) / DECIBELS)
    else if (event.type === 'note' && event.severity === 'error') {
      this.#status.textContent = event.message
      this.stop()
    }
  }

  /** Shows the level, which is above 0 while there is sound, and stops when the example is over. */
  #follow(level: number): void {
    const now = performance.now() / 1000
    this.#element.style.setProperty('--level', `${100 * Math.max(0, level)}%`)
    if (level > 0) this.#heard = { first: this.#heard?.first ?? now, last: now }
    if (!this.#heard) return
    const { first, last } = this.#heard
    if (now - last > END_SECONDS || now - first > (this.#playable.seconds ?? Infinity)) this.stop()
  }
}

/** Makes the play buttons work. One example plays at a time, and Escape or Ctrl-. stops it. */
export function setUpExamples(top: URL): void {
  for (const element of document.querySelectorAll<HTMLElement>('.example[data-playable]')) new Example(element, top)
  document.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (key === 'Escape' || (key === '.' && (ctrlKey || metaKey))) Example.playing?.stop()
  })
}
