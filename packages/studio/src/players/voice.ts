import { describeValue } from '@typecollider/ge-core'
import { badEntry, documentOf, objectAt } from './documents.ts'
import { Player } from './player.ts'

export type Values = Record<string, number | readonly number[]>

const FORMAT = 'typecollider-player'

/** A player whose parameters are the controls of one synth. */
export abstract class Voice<V extends Values = Values> extends Player {
  readonly #values: V

  /** @internal */
  constructor(values: V) {
    super()
    this.#values = values
  }

  /** The players in it, by the name of the input that each feeds. */
  protected get children(): Readonly<Record<string, Player>> {
    return {}
  }

  get values(): Readonly<V> {
    return { ...this.#values }
  }

  /** Changes values, for what is playing and for what is played later. */
  set(values: Partial<V>): void {
    const checked = this.checked(`${this.name}: set`, values)
    this.host?.together(() => {
      for (const { head } of this.runs) {
        const running = Object.entries(checked).filter(
          ([name]) => head?.def.controls.find((each) => each.name === name)?.rate !== 'scalar',
        )
        if (head?.alive) head.set(Object.fromEntries(running))
      }
    })
    Object.assign(this.#values, checked)
  }

  override toJSON(): object {
    const inputs = Object.entries(this.children).map(([name, child]) => [name, child.toJSON()])
    return { format: FORMAT, version: 1, values: this.values, inputs: Object.fromEntries(inputs) }
  }

  override async restore(saved: unknown): Promise<void> {
    const document = documentOf(saved, FORMAT, ['values', 'inputs'])
    const values = this.checked('values', document.values)
    const inputs = Object.entries(objectAt('inputs', document.inputs ?? {}, Object.keys(this.children)))
    const before = inputs.map(([name]) => this.children[name].toJSON())
    const restoring = Promise.allSettled(inputs.map(([name, each]) => this.children[name].restore(each)))
    const failure = inputs.length === 0 ? undefined : (await restoring).find((result) => result.status === 'rejected')
    if (failure === undefined) return this.set(values as Partial<V>)
    await Promise.all(inputs.map(([name], i) => this.children[name].restore(before[i])))
    throw failure.reason
  }

  protected checked(where: string, given: unknown): Values {
    const entries = Object.entries(objectAt(where, given, Object.keys(this.#values))).filter(
      ([, value]) => value !== undefined,
    )
    for (const [name, value] of entries) {
      const [list, size] = [[value].flat(), [this.#values[name]].flat().length]
      if (list.length === size && list.every((each) => typeof each === 'number' && Number.isFinite(Math.fround(each))))
        continue
      throw badEntry(
        `${where}: ${name}`,
        `takes ${size === 1 ? 'a finite number' : `${size} finite numbers`}, but got ${describeValue(value)}.`,
      )
    }
    return structuredClone(Object.fromEntries(entries)) as Values
  }
}
