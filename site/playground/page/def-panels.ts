import { wrap } from 'comlink'
import type { SoundingDef } from '../messages.ts'
import { byId, element } from './dom.ts'
import type { draw } from './picture-worker.ts'
import { slider } from './sliders.ts'

/** The sliders and the graph of each def that has sounded. */
export class DefPanels {
  /** The values of the sliders that have been moved. */
  readonly held = new Map<string, number>()
  /** Set when a program starts. Its first def then takes the place of the defs of the one before. */
  stale = false
  readonly #onHold: (key: string, value: number | undefined) => void
  readonly #defs = new Map<string, { bytes: Uint8Array; panel: HTMLElement }>()
  readonly #menu = byId<HTMLSelectElement>('graph-def')
  readonly #draw = wrap<typeof draw>(new Worker('playground/picture.js'))
  #chosen = ''

  constructor(onHold: (key: string, value: number | undefined) => void) {
    this.#onHold = onHold
    this.#menu.onchange = () => {
      this.#chosen = this.#menu.value
      void this.#showGraph()
    }
    byId('graph-fit').onclick = () => {
      byId('graph-fit').ariaPressed = String(byId('graph').classList.toggle('full-size'))
    }
  }

  show({ name, controls, bytes }: SoundingDef): void {
    if (this.stale) {
      this.#defs.clear()
      this.#menu.replaceChildren()
      byId('sliders').replaceChildren()
      this.stale = false
    }
    const rows = controls.map((control) =>
      slider(control, this.held.get(control.key), (value) => {
        if (value === undefined) this.held.delete(control.key)
        else this.held.set(control.key, value)
        this.#onHold(control.key, value)
      }),
    )
    const panel = element('fieldset', { hidden: rows.length === 0 }, element('legend', {}, name), ...rows)
    const old = this.#defs.get(name)
    this.#defs.set(name, { bytes, panel })
    if (old) old.panel.replaceWith(panel)
    else {
      byId('sliders').append(panel)
      this.#menu.append(new Option(name, name, false, name === this.#chosen))
    }
    this.#menu.hidden = false
    if (this.#menu.value === name) void this.#showGraph()
  }

  async #showGraph(): Promise<void> {
    const name = this.#menu.value
    const def = this.#defs.get(name)
    if (!def) return
    const picture = await this.#draw(def.bytes).then(
      // As an image, a picture can run no script.
      (svg) => element('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: `The graph of ${name}` }),
      (error: Error) => error.message,
    )
    byId('graph').replaceChildren(picture)
  }
}
