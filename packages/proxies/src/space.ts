import { checkOptions, describeValue, printedLine, printsAsLine, TypeColliderError } from '@typecollider/common'
import { Host } from '@typecollider/host'
import {
  type ChangeOptions,
  gridOf,
  type PartSource,
  type PatternProxy,
  type QuantOptions,
  type ProxySpace as Space,
  TempoClock,
} from '@typecollider/patterns'
import { CHANGE_OPTIONS, checkFadeTime, checkName, sourceOf } from './arguments.ts'
import { Backstage } from './backstage.ts'
import { SOURCE } from './cell.ts'
import { Changes } from './changes.ts'
import { SHORT_FADE } from './fade.ts'
import { NamedNode, type NodeHome } from './named-node.ts'
import { NamedPattern } from './named-pattern.ts'
import { Network } from './network.ts'

export interface ProxySpaceOptions {
  /** The clock that plays its patterns and counts its quants. The default is a new one at 60 bpm. */
  readonly clock?: TempoClock
  /** The seconds of a cross-fade. The default is 0.02. */
  readonly fadeTime?: number
}

class NamedSpace implements Space {
  readonly host: Host
  readonly clock: TempoClock
  readonly #backstage: Backstage
  readonly #home: NodeHome
  readonly #nodes = new Map<string, NamedNode>()
  readonly #patterns = new Map<string, NamedPattern>()
  #fadeTime = SHORT_FADE

  constructor(host: Host, options: ProxySpaceOptions = {}) {
    if (!(host instanceof Host)) {
      const message = `ProxySpace takes a Server or a Score, and then its options, but got ${describeValue(host)}.`
      throw new TypeColliderError('bad-argument', message)
    }
    checkOptions('ProxySpace', options, ['clock', 'fadeTime'])
    const { clock = new TempoClock(host), fadeTime = SHORT_FADE } = options
    if (!(clock instanceof TempoClock) || clock.host.issuer !== host.issuer) {
      const message = `ProxySpace: clock must be a TempoClock of the same server or score, but got ${describeValue(clock)}.`
      throw new TypeColliderError('bad-option', message)
    }
    this.host = host
    this.clock = clock
    this.fadeTime = fadeTime
    this.#backstage = new Backstage(host, clock)
    const network = new Network(this.#backstage)
    this.#home = {
      host,
      changes: new Changes(this.#backstage, network),
      network,
      nodes: this.#nodes,
      fadeTime: () => this.#fadeTime,
    }
  }

  get fadeTime(): number {
    return this.#fadeTime
  }

  set fadeTime(seconds: number) {
    checkFadeTime('ProxySpace', seconds)
    this.#fadeTime = seconds
  }

  get names(): string[] {
    const defined = [...this.#nodes.values(), ...this.#patterns.values()].filter(({ hasSource }) => hasSource)
    return [...new Set(defined.map(({ name }) => name))]
  }

  get unplayed(): string[] {
    const sounds = [
      ...[...this.#nodes.values()].filter(({ rate }) => rate === 'audio'),
      ...[...this.#patterns.values()].filter(({ hasSource }) => hasSource),
    ]
    return sounds.some(({ playing }) => playing) ? [] : sounds.map(({ name }) => name)
  }

  node(name: string, ...args: unknown[]): never
  node(name: string, ...args: unknown[]): NamedNode {
    checkName('node', name)
    const node = this.#nodes.get(name) ?? new NamedNode(name, this.#home)
    this.#nodes.set(name, node)
    if (args.length > 0) {
      const { recipe, options } = sourceOf(name, args)
      node.define(SOURCE, recipe, options)
    }
    return node
  }

  pattern(name: string, source?: PartSource, options: QuantOptions = {}): PatternProxy {
    checkName('pattern', name)
    const pattern = this.#patterns.get(name) ?? new NamedPattern(name, this.#backstage)
    this.#patterns.set(name, pattern)
    if (source !== undefined) pattern.define(source, options)
    return pattern
  }

  clear(first?: string | ChangeOptions, second?: ChangeOptions): void {
    const name = typeof first === 'string' ? first : undefined
    const options = (typeof first === 'string' ? second : first) ?? {}
    checkOptions('clear', options, CHANGE_OPTIONS)
    const isMeant = (each: { name: string }): boolean => name === undefined || each.name === name
    for (const node of [...this.#nodes.values()].filter(isMeant)) node.clear(options)
    for (const pattern of [...this.#patterns.values()].filter(isMeant)) pattern.clear(gridOf('clear', options))
  }

  settled(): Promise<void> {
    return this.#home.changes.settled()
  }

  restart(): void {
    const make = (): void => this.#home.network.restart(this.#fadeTime)
    this.#home.changes.add({ grid: gridOf('restart', {}), prepare: () => ({ make }) })
  }

  static readonly prints = /* @__PURE__ */ printsAsLine(NamedSpace)

  printed(): string {
    return printedLine('ProxySpace', this.names.join(', ') || 'empty')
  }
}

export type ProxySpace = Space

/**
 * Named nodes and patterns that are redefined while they sound, on a `Server` or in a `Score`.
 *
 * ```ts
 * const space = new ProxySpace(host, { clock, fadeTime: 2 })
 * space.node('drone', () => Saw.ar(55).mul(0.1)).play()
 * ```
 */
export const ProxySpace: new (host: Host, options?: ProxySpaceOptions) => ProxySpace = NamedSpace
