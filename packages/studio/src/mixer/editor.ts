import { TypeColliderError } from '@typecollider/common'
import type { Voice } from '../players/voice.ts'
import { defaultLayout, setValues, TIME_SPAN, unitAt } from './edits.ts'
import { copyOfLayout, copyOfUnit, type Layout, labelOf, locate, refuseCycle, type ValueChange } from './layout.ts'
import { checkValue, isContinuous } from './parameters.ts'
import type { PreparedMixer, Ramps } from './prepared-mixer.ts'
import { checkFinite, hasControl } from './track-controls.ts'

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
  edit<T>(change: (layout: Layout) => T, ramps?: Ramps): Promise<T> {
    const layout = copyOfLayout(this.layout)
    const result = change(layout)
    refuseCycle(layout)
    const done = this.prepared?.takesChanges ? this.prepared.change(layout, result, ramps) : Promise.resolve(result)
    this.layout = layout
    return done
  }

  /** Sets parameters of units and controls of tracks. If a value is wrong, it throws and none is set. */
  set(changes: readonly ValueChange[]): Promise<void> {
    const ofTracks = changes.filter(([id, name]) => {
      const { channel, unit } = locate(this.layout, id)
      return !unit && hasControl(channel, name)
    })
    if (ofTracks.length === 0) return this.#setParameters(changes)
    for (const [id, name, value] of ofTracks) checkFinite(`${labelOf(this.layout, id)}: ${name}`, value)
    const setAll = (): Promise<void> => {
      const done = this.#setParameters(changes.filter((change) => !ofTracks.includes(change)))
      for (const [id, name, value] of ofTracks) this.#setControl(id, name, value as number)
      return done
    }
    return this.prepared?.takesChanges ? this.prepared.together(setAll) : setAll()
  }

  /** Moves the faders with these ids to a level, in a straight line over `seconds` if those are above 0. */
  moveFaders(ids: readonly number[], level: number, seconds: number): Promise<void> {
    checkValue('db: the time of the ramp', TIME_SPAN, seconds)
    if (seconds > 0 && !this.prepared?.hasPlayed) {
      const reason =
        'db: a ramp needs a mixer that plays. Play it on a server or in a score, or stream it, and then call db.'
      throw new TypeColliderError('not-prepared', reason)
    }
    return this.#setParameters(
      ids.map((id) => [id, 'gain', level]),
      seconds,
    )
  }

  #setControl(id: number, name: string, value: number): void {
    const { channel } = locate(this.layout, id)
    const set = (): void => (channel.source as Voice).set({ [name]: value })
    set()
    if (this.prepared?.takesChanges) this.prepared.atLaterStarts(id, set)
    channel.savedControls = [...new Set([...channel.savedControls, name])]
  }

  /** An edit of values only. If all their parameters are continuous, they go straight to the running synths. */
  #setParameters(changes: readonly ValueChange[], seconds = 0): Promise<void> {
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
    if (!allContinuous || !prepared?.takesChanges || prepared.hasWaitingChanges)
      return this.edit(writeValues, seconds > 0 && allContinuous ? { changes, seconds } : undefined)
    prepared.set(changes, seconds)
    writeValues(layout)
    return Promise.resolve()
  }
}
