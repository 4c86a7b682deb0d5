import type { ChangeOptions } from '@typecollider/patterns'
import { type Recipe, type Shape, SOURCE } from '@typecollider/proxies'
import { add } from '../library/arithmetic.ts'
import type { Value } from '../runtime/values.ts'
import { home } from './home.ts'
import { channelsOfNode, fitted, graphRecipe } from './recipes.ts'

/** What stands at one index of a proxy. */
export interface Slot {
  readonly given: Value
  readonly recipe: Recipe
  readonly isFilter: boolean
}

/**
 * Runs the slots of a proxy on the space. Slot 0 is the source of the proxy's node, and a filter is a filter of that
 * node. Any other slot is a node of its own, which a filter adds in, so that it can be a pattern or can free itself.
 */
export class Chain {
  readonly #name: string
  /** The indexes that have a node of their own. Once such a slot is empty, its filter adds silence. */
  readonly #added = new Set<number>()
  readonly #filters = new Set<number>()

  constructor(name: string) {
    this.#name = name
  }

  /** The names of all nodes that have controls of the proxy. */
  get names(): string[] {
    return [this.#name, ...[...this.#added].map((index) => this.#nameAt(index))]
  }

  /** `shape` is known once a source has been compiled. `prepare` is given the name of each node before its first use. */
  put(index: number, slot: Slot, shape: () => Shape, options: ChangeOptions, prepare: (name: string) => void): void {
    const node = home().node(this.#name)
    const key = String(index)
    if (index === 0 && !slot.isFilter) {
      node.define(SOURCE, slot.recipe, options)
      if (this.#filters.delete(0)) node.define(key, undefined, options)
      return
    }
    const own = slot.isFilter ? undefined : home().node(this.#nameAt(index))
    const isAdded = this.#added.has(index)
    if (own && !isAdded) prepare(own.name)
    own?.define(SOURCE, slot.recipe, isAdded ? options : { ...options, fadeTime: 0 })
    if (own && isAdded) return
    if (!node.hasSource || index === 0) this.#silence(this.#name, shape(), options)
    if (own) {
      const adding = (input: Value[]): Value[] => channelsOfNode(own, shape()).map((each, i) => add(input[i], each))
      node.define(key, graphRecipe(adding, index), options)
      this.#added.add(index)
      this.#filters.delete(index)
      return
    }
    node.define(key, slot.recipe, options)
    this.#filters.add(index)
    if (this.#added.delete(index)) home().node(this.#nameAt(index)).clear(options)
  }

  remove(index: number, shape: Shape, options: ChangeOptions): void {
    if (this.#filters.delete(index)) home().node(this.#name).define(String(index), undefined, options)
    else this.#silence(index === 0 ? this.#name : this.#nameAt(index), shape, options)
  }

  #silence(name: string, shape: Shape, options: ChangeOptions): void {
    const silence = graphRecipe(() => fitted([0], shape))
    home().node(name).define(SOURCE, silence, options)
  }

  #nameAt(index: number): string {
    return `${this.#name}.${index}`
  }
}
