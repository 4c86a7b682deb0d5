import {
  checkOptions,
  describeValue,
  didYouMean,
  isPlainObject,
  plural,
  printedLine,
  printsAsLine,
  TypeColliderError,
} from '@typecollider/common'
import type { ControlInfo, GE } from '@typecollider/ge-core'
import { AudioBus, Bus, type Host, ServerBuffer } from '@typecollider/host'
import {
  type ChangeOptions,
  defsOf,
  gridOf,
  type NodePlayOptions,
  type NodeProxy,
  type QuantOptions,
} from '@typecollider/patterns'
import { CHANGE_OPTIONS, checkChannels, checkFadeTime, checkName, filterOf } from './arguments.ts'
import { Cell, type Route, SOURCE, type Stages, type Value, withStage } from './cell.ts'
import type { Changes } from './changes.ts'
import { compile, controlsOf, type Recipe, readNode, type Stage } from './compile.ts'
import type { Network } from './network.ts'
import { planChange } from './plan.ts'
import type { Shape, SignalRate } from './shape.ts'

/** What a node needs of its space. */
export interface NodeHome {
  readonly host: Host
  readonly changes: Changes
  readonly network: Network
  readonly nodes: ReadonlyMap<string, NamedNode>
  fadeTime(): number
}

/** Checks the calls on a node, and hands them to the space's queue of changes. It tells of the node as it was last asked to be. */
export class NamedNode implements NodeProxy {
  readonly name: string
  readonly #home: NodeHome
  readonly #cell: Cell
  #stages: Stages = new Map()
  #shape: Shape | undefined
  #playing = false

  constructor(name: string, home: NodeHome) {
    this.name = name
    this.#home = home
    this.#cell = new Cell(name)
  }

  get hasSource(): boolean {
    return this.#stages.has(SOURCE)
  }

  get rate(): SignalRate | undefined {
    return this.hasSource ? this.#shape?.rate : undefined
  }

  get numChannels(): number | undefined {
    return this.hasSource ? this.#shape?.channels : undefined
  }

  get playing(): boolean {
    return this.#playing
  }

  get filters(): string[] {
    return [...this.#stages.keys()].filter((key) => key !== SOURCE)
  }

  get controls(): ControlInfo[] {
    return [...this.#stages.values()].flatMap(controlsOf)
  }

  ar(channels?: number): GE<'audio'> {
    checkChannels(this.name, channels)
    return readNode(this.#cell, 'audio', channels) as GE<'audio'>
  }

  kr(channels?: number): GE<'control'> {
    checkChannels(this.name, channels)
    return readNode(this.#cell, 'control', channels) as GE<'control'>
  }

  /** Gives it a source, or with another key a filter. If this throws, nothing has changed. */
  define(key: string, recipe: Recipe | undefined, options: ChangeOptions): void {
    const { changes, network, nodes } = this.#home
    const cell = this.#cell
    const { grid, seconds } = this.#timing(options)
    const wanted = withStage(this.#stages, key, recipe && this.#compile(key, recipe))
    const standing = {
      cells: [...nodes.values()].map((node) => node.#cell),
      stagesOf: (each: Cell) => this.#nodeOf(each).#stages,
      shapeOf: (each: Cell) => this.#nodeOf(each).#shape,
    }
    const expected = planChange(standing, cell, wanted)
    const stages = expected.stages.get(cell) as Stages
    const stage = stages.get(key)
    const source = stages.get(SOURCE)
    if (source && source.shape.channels > (source.recipe.channels ?? Infinity)) {
      const message = `${this.name}: its def writes ${plural(source.shape.channels, 'channel')}, which do not fit into ${source.recipe.channels}. Leave out the option channels.`
      throw new TypeColliderError('channel-mismatch', message)
    }
    const before = { stages: this.#stages, shape: this.#shape }
    const adopt = (): void => {
      for (const [each, its] of expected.stages) this.#nodeOf(each).#stages = its
      for (const [each, shape] of expected.shapes) this.#nodeOf(each).#shape = shape
    }
    let isRefused = false
    changes.add({
      grid,
      subject: this.#subject(`stage ${key}`),
      isSkippable: key === SOURCE,
      def: stage?.def,
      prepare: () => {
        const plan = network.plan(cell, withStage(cell.stages, key, stage))
        const fresh = [...plan.stages].flatMap(([each, its]) =>
          [...its].flatMap(([at, planned]) => (each.stages.get(at) === planned ? [] : planned)),
        )
        return {
          defs: fresh.flatMap(({ def, recipe }) => def ?? ('pattern' in recipe ? [...defsOf(recipe.pattern)] : [])),
          needsClock: [...plan.stages].some(
            ([each, its]) => its.has(SOURCE) && !its.get(SOURCE)?.def && (key === SOURCE || plan.shapes.has(each)),
          ),
          make: () => network.carryOut(plan, seconds, { cell, key }),
        }
      },
      onFailure: () => {
        isRefused = true
        if (this.#stages !== stages) return
        this.#stages = withStage(stages, key, cell.stages.get(key))
        this.#shape = before.shape
      },
    })
    if (!isRefused) adopt()
  }

  filter(name: string, ...args: unknown[]): never
  filter(name: string, ...args: unknown[]): this {
    checkName('filter', name)
    const { recipe, options } = filterOf(this.#cell.label(name), args)
    this.define(name, recipe, options)
    return this
  }

  set(given: object, options: QuantOptions = {}): this {
    checkOptions(`${this.name}: set`, options, ['quant', 'phase'])
    if (!isPlainObject(given)) {
      const message = `${this.name}: set takes an object such as { freq: 440 }, but got ${describeValue(given)}.`
      throw new TypeColliderError('bad-argument', message)
    }
    const { controls } = this
    const values = new Map<string, Value | null>()
    for (const [name, value] of Object.entries(given)) {
      const control = controls.find((each) => each.name === name)
      if (!control && this.hasSource) {
        const names = controls.map((each) => each.name)
        const ofPattern = this.#stages.get(SOURCE)?.def
          ? ''
          : ' The notes of its pattern take their values from the keys of that pattern.'
        const remedy = didYouMean(name, names) || ` It has ${names.join(', ') || 'no controls'}.${ofPattern}`
        throw new TypeColliderError('unknown-control', `${this.name}: there is no control "${name}".${remedy}`)
      }
      if (value !== undefined) values.set(name, this.#valueOf(name, value, control))
    }
    const isKept = (name: string): boolean => controls.find((each) => each.name === name)?.rate !== 'trigger'
    const make = (): void => this.#home.network.set(this.#cell, values, isKept)
    this.#home.changes.add({ grid: gridOf(this.name, options), prepare: () => ({ make }) })
    return this
  }

  /** Like `set`, for controls that it need not have yet. With `isForLater`, what sounds keeps the values that it has. */
  remember(given: ReadonlyMap<string, unknown>, isForLater: boolean, options: QuantOptions): void {
    const { network, changes } = this.#home
    const values = new Map([...given].map(([name, value]) => [name, this.#valueOf(name, value, undefined)]))
    const make = (): void =>
      isForLater ? network.preset(this.#cell, values) : network.set(this.#cell, values, () => true)
    changes.add({ grid: gridOf(this.name, options), prepare: () => ({ make }) })
  }

  play(options: NodePlayOptions = {}): this {
    checkOptions(`${this.name}: play`, options, [...CHANGE_OPTIONS, 'out', 'channels', 'amp'])
    const { out = 0, channels, amp = 1 } = options
    checkChannels(this.name, channels)
    const refuse = (problem: string): never => {
      throw new TypeColliderError('bad-option', `${this.name}: ${problem}`)
    }
    if (
      out instanceof AudioBus ? out.issuer !== this.#home.host.issuer : !(Number.isInteger(out) && Number(out) >= 0)
    ) {
      refuse(`out must be the number of an output or an audio bus of this host, but got ${describeValue(out)}.`)
    }
    if (out instanceof AudioBus && (channels ?? 0) > out.numChannels) refuse(`the bus has no ${channels} channels.`)
    if (!Number.isFinite(amp)) refuse(`amp must be a finite number, but got ${describeValue(amp)}.`)
    if (this.rate === 'control') {
      const message = `${this.name}: a node at control rate cannot be played. Make its source with ar, or read it in another node.`
      throw new TypeColliderError('bad-call', message)
    }
    return this.#route({ out, channels, amp }, options)
  }

  stop(options: ChangeOptions = {}): this {
    checkOptions(`${this.name}: stop`, options, CHANGE_OPTIONS)
    return this.#route(undefined, options)
  }

  clear(options: ChangeOptions = {}): void {
    checkOptions(`${this.name}: clear`, options, CHANGE_OPTIONS)
    const { grid, seconds } = this.#timing(options)
    const make = (): void => this.#home.network.clear(this.#cell, seconds)
    // A source that is given before the beat of the clearing calls the clearing off.
    const subject = this.#subject(`stage ${SOURCE}`)
    this.#home.changes.add({ grid, subject, callsOff: this.#subject(''), prepare: () => ({ make }) })
    this.#stages = new Map()
    this.#playing = false
    const isRead = (node: NamedNode): boolean => [...node.#stages.values()].some(({ reads }) => reads.has(this.#cell))
    if (![...this.#home.nodes.values()].some(isRead)) this.#shape = undefined
  }

  #route(route: Route | undefined, options: ChangeOptions): this {
    const { grid, seconds } = this.#timing(options)
    const make = (): void => this.#home.network.play(this.#cell, route, seconds)
    this.#home.changes.add({ grid, subject: this.#subject('route'), prepare: () => ({ make }) })
    this.#playing = route !== undefined
    return this
  }

  #subject(part: string): string {
    return `${JSON.stringify(this.name)} ${part}`
  }

  #timing(options: ChangeOptions) {
    const { fadeTime = this.#home.fadeTime() } = options
    checkFadeTime(this.name, fadeTime)
    return { grid: gridOf(this.name, options), seconds: fadeTime }
  }

  #nodeOf(cell: Cell): NamedNode {
    const node = this.#home.nodes.get(cell.name)
    if (node && node.#cell === cell) return node
    throw new TypeColliderError('bad-argument', `${this.name}: the node "${cell.name}" belongs to another space.`)
  }

  #compile(key: string, recipe: Recipe): Stage<Cell> {
    const present = this.#stages.get(key)
    if (present?.recipe === recipe) return present
    const keys = [...this.#stages.keys()]
    const before = this.#stages.get(keys[(keys.includes(key) ? keys.indexOf(key) : keys.length) - 1])
    return compile(this.#cell.label(key), recipe, {
      shapeOf: (cell: Cell, wanted) => this.#nodeOf(cell).#shape ?? wanted,
      input: key === SOURCE ? undefined : (before?.shape ?? this.#shape ?? { rate: 'audio', channels: 2 }),
      rate: this.#shape?.rate,
    })
  }

  #valueOf(name: string, value: unknown, control: ControlInfo | undefined): Value | null {
    if (value === null) return null
    if (value instanceof NamedNode && control?.rate !== 'scalar') return this.#nodeOf(value.#cell).#cell
    const list: unknown[] = Array.isArray(value) ? [...value] : [value]
    const isPlain = (each: unknown): boolean =>
      each instanceof Bus || each instanceof ServerBuffer
        ? each.issuer === this.#home.host.issuer
        : typeof each === 'number' && Number.isFinite(Math.fround(each))
    const size = control?.defaults.length ?? list.length
    if (list.length === size && list.every(isPlain)) return (size === 1 ? list[0] : list) as Value
    const others = control?.rate === 'scalar' ? 'a buffer or a bus' : 'a buffer, a bus or a node'
    const message = `${this.name}: the control "${name}" takes ${plural(size, 'finite number')}, ${others}, but got ${describeValue(value)}.`
    throw new TypeColliderError('bad-control-value', message)
  }

  static readonly prints = /* @__PURE__ */ printsAsLine(NamedNode)

  printed(): string {
    const shape = this.hasSource ? `${this.rate}, ${plural(this.numChannels ?? 0, 'channel')}` : 'no source'
    return printedLine(`Node ${describeValue(this.name)}`, shape, this.#playing && 'playing')
  }
}
