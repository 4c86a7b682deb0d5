import { defaultLayout, setValues, unitAt } from './edits.ts'
import { copyOfLayout, copyOfUnit, type Layout, labelOf, refuseCycle, type ValueChange } from './layout.ts'
import { isContinuous } from './parameters.ts'
import type { PreparedMixer } from './prepared-mixer.ts'

/** Holds a mixer's layout. The mixer, its items and its queries all read and change the layout through it. */
export class LayoutEditor {
  /** The layout with every change that was made so far, including those that do not sound yet. */
  layout: Layout = defaultLayout()
  /** Where changes go in order to sound, once the mixer has been prepared. */
  prepared: PreparedMixer | undefined
  readonly #items = new Map<string, unknown>()

  /** The one channel, unit, inlet or outlet object for `key`, so that users can compare them with `===`. */
  item<T>(key: string, make: () => T): T {
    if (!this.#items.has(key)) this.#items.set(key, make())
    return this.#items.get(key) as T
  }

  /**
   * Has `change` work on a copy of the layout, which then takes over. A mistake throws at once and changes nothing.
   * The promise resolves when the change sounds, which may have to wait for a source or for buffers.
   */
  edit<T>(change: (layout: Layout) => T): Promise<T> {
    const layout = copyOfLayout(this.layout)
    const result = change(layout)
    refuseCycle(layout)
    const done = this.prepared?.takesChanges ? this.prepared.change(layout, result) : Promise.resolve(result)
    this.layout = layout
    return done
  }

  /** An edit of values only. If all their parameters are continuous, they go straight to the running synths. */
  set(changes: readonly ValueChange[]): Promise<void> {
    const { layout, prepared } = this
    let allContinuous = true
    for (const [id, name, value] of changes) {
      // Setting a copy checks the value. `null` stands in for undefined, which would be skipped and not refused.
      const unit = copyOfUnit(unitAt(layout, id))
      setValues(labelOf(layout, id), unit, { [name]: value ?? null })
      allContinuous &&= isContinuous(unit.processor.parameters[name])
    }
    const writeValues = (target: Layout): void => {
      for (const [id, name, value] of changes) unitAt(target, id).values[name] = value as number
    }
    if (!allContinuous || !prepared?.takesChanges || prepared.hasWaitingChanges) return this.edit(writeValues)
    prepared.set(changes)
    writeValues(layout)
    return Promise.resolve()
  }
}
