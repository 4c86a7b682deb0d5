import { badEntry, describeValue, documentOf, objectAt } from '@typecollider/common'
import { Player } from './player.ts'

export type Values = Record<string, number | readonly number[]>

const FORMAT = 'typecollider-player'

/** A control is a 32-bit float, so a number that is finite here may be too large for it. */
const fitsControl = (value: unknown): boolean => typeof value === 'number' && Number.isFinite(Math.fround(value))

/** A player whose parameters are the controls of one synth. */
export abstract class Voice<V extends Values = Values> extends Player {
  readonly #values: V

  /** @internal */
  constructor(values: V, outputRate?: 'audio' | 'control') {
    super({ outputRate })
    this.#values = values
  }

  /** @internal The players in it, by the name of the input that each feeds. */
  protected get inputPlayers(): Readonly<Record<string, Player>> {
    return {}
  }

  /** The players that feed it. */
  get children(): readonly Player[] {
    return Player.childrenOf(this)
  }

  /** Its children, their children and so on, each once. */
  get allChildren(): readonly Player[] {
    return Player.allChildrenOf(this)
  }

  /** @internal */
  protected override get declaredChildPlayers(): readonly Player[] {
    return Object.values(this.inputPlayers)
  }

  /** @internal Drops a value whose control a player has taken over. */
  protected dropValue(name: string): void {
    delete this.#values[name]
  }

  get values(): Readonly<V> {
    return structuredClone(this.#values)
  }

  /** Changes values, for what is playing and for what is played later. */
  set(values: Partial<V>): void {
    const checked = this.checked(`${this.name}: set`, values)
    this.host?.together(() => {
      for (const { head, modulators } of this.runs) {
        if (!head?.alive) continue
        // A scalar control is read only when a synth starts, so its new value is for later runs.
        const isScalar = (name: string) => head.def.controls.find((each) => each.name === name)?.rate === 'scalar'
        head.set(
          Object.fromEntries(Object.entries(checked).filter(([name]) => !isScalar(name) && !modulators.has(name))),
        )
        for (const [name, synth] of modulators) if (name in checked) synth.set({ value: checked[name] })
      }
    })
    Object.assign(this.#values, checked)
  }

  override toJSON(): object {
    const inputs = Object.entries(this.inputPlayers).map(([name, child]) => [name, child.toJSON()])
    return { format: FORMAT, version: 1, values: this.values, inputs: Object.fromEntries(inputs) }
  }

  override async restore(saved: unknown): Promise<void> {
    const changes: (() => void)[] = []
    const otherPlayers: [Player, unknown][] = []
    this.#read(saved, '', changes, otherPlayers)
    // A player that is no Voice checks its document only as it restores it. So those go first, and if one of them
    // fails, all of them get their earlier values back.
    if (otherPlayers.length > 0) {
      const before = otherPlayers.map(([player]) => player.toJSON())
      const results = await Promise.allSettled(otherPlayers.map(([player, each]) => player.restore(each)))
      const failure = results.find((result) => result.status === 'rejected')
      if (failure) {
        await Promise.all(otherPlayers.map(([player], i) => player.restore(before[i])))
        throw failure.reason
      }
    }
    const change = (): void => {
      for (const each of changes) each()
    }
    if (this.host) this.host.together(change)
    else change()
  }

  /** Checks a document and those of the children. It collects their `changes`, and the children that are no Voice. */
  #read(saved: unknown, path: string, changes: (() => void)[], otherPlayers: [Player, unknown][]): void {
    const document = documentOf(saved, FORMAT, ['values', 'inputs'])
    const values = this.checked(`${path}values`, document.values)
    changes.push(() => this.set(values as Partial<V>))
    const children = this.inputPlayers
    const inputs = objectAt(`${path}inputs`, document.inputs ?? {}, Object.keys(children))
    for (const [name, each] of Object.entries(inputs)) {
      const child = children[name]
      if (child instanceof Voice) child.#read(each, `${path}inputs.${name}.`, changes, otherPlayers)
      else otherPlayers.push([child, each])
    }
  }

  /** @internal A copy of the given values without the undefined ones. It throws if a name or a value is wrong. */
  protected checked(where: string, given: unknown): Values {
    const entries = Object.entries(objectAt(where, given, Object.keys(this.#values))).filter(
      ([, value]) => value !== undefined,
    )
    for (const [name, value] of entries) {
      const list = [value].flat()
      const size = [this.#values[name]].flat().length
      if (list.length === size && list.every(fitsControl)) continue
      throw badEntry(
        `${where}: ${name}`,
        `takes ${size === 1 ? 'a finite number' : `${size} finite numbers`}, but got ${describeValue(value)}.`,
      )
    }
    return structuredClone(Object.fromEntries(entries)) as Values
  }
}
