import { checkOptions, describeValue, printedLine, printsAsLine } from '@typecollider/common'
import {
  asPattern,
  checkSource,
  defsOf,
  driverOf,
  type Grid,
  gridOf,
  type Part,
  type PartSource,
  Pattern,
  type PatternEvent,
  type PatternProxy,
  type QuantOptions,
  Replaceable,
} from '@typecollider/patterns'
import type { Backstage } from './backstage.ts'

const NOTHING = new Pattern<PatternEvent>(function* () {})

/** A pattern of a space. It is played as one part of the space's clock, whose source is replaced. */
export class NamedPattern implements PatternProxy {
  readonly name: string
  readonly #backstage: Backstage
  readonly #embedded = new Replaceable(NOTHING, true)
  #grid: Grid = { quant: 1, phase: 0 }
  #source: PartSource | undefined
  /** The source that plays again if the present one throws. */
  #fallback: PartSource | undefined
  #part: Part | undefined
  #playing = false
  /** Counts the sources, so that one whose defs were slow to load does not replace a later one. */
  #turn = 0

  constructor(name: string, backstage: Backstage) {
    this.name = name
    this.#backstage = backstage
  }

  get hasSource(): boolean {
    return this.#source !== undefined
  }

  get playing(): boolean {
    return this.#playing
  }

  get pattern(): Pattern<PatternEvent> {
    return this.#embedded.pattern
  }

  define(source: PartSource, options: QuantOptions): void {
    checkSource(`The pattern "${this.name}"`, source)
    this.#grid = this.#gridOf(options)
    const turn = ++this.#turn
    if (source === this.#source) return
    const { host } = this.#backstage
    const isPlaying = this.#part?.playing === true
    const unsent =
      isPlaying && host.abilities.live ? [...defsOf(source)].filter((def) => !host.issuer.defs.held(def)) : []
    if (unsent.length === 0 || host.timed) {
      this.#take(source, this.#source)
      return
    }
    // The old source plays on if the server refuses a def of the new one.
    const loads = Promise.all(unsent.map((def) => this.#backstage.load(def)))
    void loads
      .then(() => turn === this.#turn && this.#take(source, this.#source))
      .catch((error) => {
        for (const def of driverOf(host).isOpen ? unsent : []) host.unload(def)
        if (driverOf(host).isOpen) host.issuer.backend.report(error)
      })
  }

  play(options: QuantOptions = {}): this {
    const grid = this.#gridOf(options)
    if (!this.#playing || !this.#part?.playing) this.#start(grid)
    this.#playing = true
    return this
  }

  stop(options: QuantOptions = {}): this {
    checkOptions(`${this.name}: stop`, options, ['quant', 'phase'])
    this.#part?.stop(options)
    this.#part = undefined
    this.#playing = false
    return this
  }

  clear(options: QuantOptions = {}): void {
    this.stop(options)
    this.#turn++
    this.#source = undefined
    this.#fallback = undefined
    this.#embed(NOTHING)
  }

  #gridOf(options: QuantOptions): Grid {
    checkOptions(this.name, options, ['quant', 'phase'])
    return gridOf(this.name, options, this.#grid)
  }

  #take(source: PartSource, fallback: PartSource | undefined, grid = this.#grid): void {
    this.#source = source
    this.#fallback = fallback
    this.#embed((asPattern(source as unknown) as Pattern<PatternEvent> | undefined) ?? NOTHING)
    if (this.#playing) this.#start(grid)
  }

  #embed(pattern: Pattern<PatternEvent>): void {
    const { host, clock } = this.#backstage
    const grid = this.#grid
    const replace = (): void => {
      this.#embedded.grid = grid
      this.#embedded.replace(pattern)
    }
    if (host.timed && !clock.timeline.isRunning) clock.timeline.atCall(replace)
    else replace()
  }

  #start(grid: Grid): void {
    const source = this.#source
    if (source === undefined) return
    if (this.#part) {
      this.#part.replace(source, grid)
      return
    }
    const part = this.#backstage.clock.play(source, { ...grid, name: this.name })
    this.#part = part
    part.player.onFailed.add(() => {
      if (this.#part === part && this.#fallback) this.#take(this.#fallback, undefined, { quant: 0, phase: 0 })
    })
  }

  static readonly prints = /* @__PURE__ */ printsAsLine(NamedPattern)

  printed(): string {
    return printedLine(
      `Pattern ${describeValue(this.name)}`,
      !this.hasSource && 'no source',
      this.#playing && 'playing',
    )
  }
}
