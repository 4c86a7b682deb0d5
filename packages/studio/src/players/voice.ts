import { badEntry, describeValue, documentOf, objectAt } from '@typecollider/common'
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

  /** @internal The players in it, by the name of the input that each feeds. */
  protected get children(): Readonly<Record<string, Player>> {
    return {}
  }

  get values(): Readonly<V> {
    return structuredClone(this.#values)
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
    const changes: (() => void)[] = []
    const others: [Player, unknown][] = []
    this.#read(saved, '', changes, others)
    // Players of other kinds check only as they restore, so they go first and may have to go back.
    if (others.length > 0) {
      const before = others.map(([player]) => player.toJSON())
      const results = await Promise.allSettled(others.map(([player, each]) => player.restore(each)))
      const failure = results.find((result) => result.status === 'rejected')
      if (failure) {
        await Promise.all(others.map(([player], i) => player.restore(before[i])))
        throw failure.reason
      }
    }
    const change = (): void => {
      for (const each of changes) each()
    }
    if (this.host) this.host.together(change)
    else change()
  }

  #read(saved: unknown, path: string, changes: (() => void)[], others: [Player, unknown][]): void {
    const document = documentOf(saved, FORMAT, ['values', 'inputs'])
    const values = this.checked(`${path}values`, document.values)
    changes.push(() => this.set(values as Partial<V>))
    const { children } = this
    const inputs = objectAt(`${path}inputs`, document.inputs ?? {}, Object.keys(children))
    for (const [name, each] of Object.entries(inputs)) {
      const child = children[name]
      if (child instanceof Voice) child.#read(each, `${path}inputs.${name}.`, changes, others)
      else others.push([child, each])
    }
  }

  /** @internal */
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
