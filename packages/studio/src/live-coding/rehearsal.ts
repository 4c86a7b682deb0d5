import { checkOptions } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { type Host, partsOf, sendDefs } from '@typecollider/host'
import { checkSource, gridOf, type PartSource, type PatternProxy, type QuantOptions } from '@typecollider/patterns'
import type { Change, ProxySpace } from '@typecollider/proxies'
import { checkName, NamedNode, type NodeHome, SOURCE, sourceOf } from '@typecollider/proxies'
import { checkPattern } from './clock-view.ts'

/** A pattern of a space that checks its calls and plays nothing. */
class RehearsedPattern implements PatternProxy {
  readonly name: string
  readonly pattern: PatternProxy['pattern']
  source: PartSource | undefined
  playing = false

  constructor({ name, pattern }: PatternProxy) {
    this.name = name
    this.pattern = pattern
  }

  play(options?: QuantOptions): this {
    this.checkQuant(options)
    this.playing = true
    return this
  }

  stop(options?: QuantOptions): this {
    this.checkQuant(options)
    this.playing = false
    return this
  }

  clear(options?: QuantOptions): void {
    this.stop(options).source = undefined
  }

  checkQuant(options: QuantOptions = {}): void {
    checkOptions(this.name, options, ['quant', 'phase'])
    gridOf(this.name, options)
  }
}

/** An empty space that compiles and checks all that it is given, and sends nothing. It shows what a version wants. */
export class Rehearsal {
  readonly nodes = new Map<string, NamedNode>()
  readonly patterns = new Map<string, RehearsedPattern>()
  readonly #real: ProxySpace
  readonly #home: NodeHome
  readonly #defs: SynthDef[] = []
  readonly #sources: unknown[] = []
  #sent: SynthDef[] = []

  constructor(real: ProxySpace) {
    this.#real = real
    // A node reaches its network only when a change is made, and none is.
    const changes = { add: ({ def }: Change): void => void this.#defs.push(...(def ? partsOf(def) : [])) }
    this.#home = { host: real.host, nodes: this.nodes, changes, fadeTime: () => 0 } as unknown as NodeHome
  }

  get names(): string[] {
    const nodes = [...this.nodes.values()].filter(({ hasSource }) => hasSource)
    const patterns = [...this.patterns.values()].filter(({ source }) => source)
    return [...new Set([...nodes, ...patterns].map(({ name }) => name))]
  }

  node(name: string, ...args: unknown[]): NamedNode {
    checkName('node', name)
    const node = this.nodes.get(name) ?? new NamedNode(name, this.#home)
    this.nodes.set(name, node)
    if (args.length === 0) return node
    const { recipe, options } = sourceOf(name, args)
    node.define(SOURCE, recipe, options)
    if ('pattern' in recipe) this.#sources.push(recipe.pattern)
    return node
  }

  pattern(name: string, source?: PartSource, options?: QuantOptions): PatternProxy {
    const pattern = this.patterns.get(name) ?? new RehearsedPattern(this.#real.pattern(name))
    this.patterns.set(name, pattern)
    if (source === undefined) return pattern
    checkSource(`The pattern "${name}"`, source)
    pattern.checkQuant(options)
    pattern.source = source
    this.#sources.push(source)
    return pattern
  }

  /** Rejects if a pattern cannot start, or the server refuses a def. */
  async check(host: Host): Promise<void> {
    this.#sent = this.#defs.filter((def) => !host.issuer.defs.held(def))
    await Promise.all([sendDefs(host, this.#sent), ...this.#sources.map((each) => checkPattern(host, each))])
  }

  /** Frees the defs that `check` has sent, since a space frees only those that it has sent itself. */
  unloadDefs(host: Host): void {
    for (const def of this.#sent.splice(0)) host.unload(def)
  }
}
