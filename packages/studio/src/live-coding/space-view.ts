import { isPlainObject } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import { asPattern, type ChangeOptions, type QuantOptions, type TempoClock } from '@typecollider/patterns'
import type { ProxySpace } from '@typecollider/proxies'
import { checkFadeTime, SHORT_FADE } from '@typecollider/proxies'
import { NEXT_BEAT } from './clock-view.ts'
import { Rehearsal } from './rehearsal.ts'

type Kind = 'node' | 'pattern'
type Methods = Record<string, (...args: unknown[]) => unknown>
/** The real space or a rehearsal. */
type Target = Record<Kind, (name: string, ...args: unknown[]) => Methods>

/** A node or a pattern that a version has named. */
interface Item {
  readonly kind: Kind
  readonly name: string
  /** What the version holds in its place. */
  readonly handle: object
  /** The controls that the version has set. */
  readonly controls: Set<string>
  /** The quant and the fade of its source, with which it also leaves. */
  timing: ChangeOptions
}

const CHANGES = new Set<unknown>(['set', 'filter', 'play', 'stop', 'clear'])
/** The seconds for which a note of a replaced pattern may still read its buffers. */
const LONGEST_NOTE = 10

const gridIn = ({ quant, phase }: ChangeOptions): QuantOptions => ({ quant, phase })

/**
 * One version's view of the space that all versions of a piece share. The calls of a later version go to a rehearsal
 * first. At `start` they are made on the real space, which leaves alone each node whose def is the same.
 */
export class SpaceView {
  /** What the piece's function gets. */
  readonly space: ProxySpace
  readonly #real: ProxySpace
  readonly #items = new Map<string, Item>()
  readonly #byHandle = new Map<unknown, Item>()
  #rehearsal: Rehearsal | undefined
  readonly #rehearsed: ((clockTime: number) => void)[] = []
  #fadeTime: number | undefined
  #isOver = false

  constructor(real: ProxySpace, host: Host, clock: TempoClock, isFirst: boolean) {
    this.#real = real
    if (!isFirst) this.#rehearsal = new Rehearsal(real)
    const own: Record<PropertyKey, unknown> = {
      host,
      clock,
      node: (name: string, ...args: unknown[]) => this.#define('node', name, args),
      pattern: (name: string, ...args: unknown[]) => this.#define('pattern', name, args),
      clear: (...args: unknown[]) => this.#clear(args),
    }
    this.space = new Proxy(real, {
      get: (_, name) => {
        if (Object.hasOwn(own, name)) return own[name]
        if (name === 'fadeTime') return this.#fadeTime ?? SHORT_FADE
        const member: unknown = Reflect.get(name === 'names' ? this.#target : real, name)
        return typeof member === 'function' && name !== 'constructor' ? member.bind(real) : member
      },
      set: (_, name, seconds) => {
        if (name !== 'fadeTime') return false
        checkFadeTime('ProxySpace', seconds)
        this.#fadeTime = seconds
        if (this.#rehearsal) this.#rehearsed.push(() => Reflect.set(real, name, seconds))
        else if (!this.#isOver) real.fadeTime = seconds
        return true
      },
    })
  }

  get #target(): Target {
    return (this.#rehearsal ?? this.#real) as unknown as Target
  }

  /** Rejects if one of its nodes or patterns cannot start. */
  async check(): Promise<void> {
    await this.#rehearsal?.check(this.#real.host)
  }

  /**
   * Makes the rehearsed calls, and takes away what only `earlier` had. Patterns change on their first quant from
   * `clockTime`. Returns the time by which all of `earlier` is silent.
   */
  start(earlier: SpaceView, clockTime: number, fade: number): number {
    const real = this.#real
    const rehearsal = this.#rehearsal as Rehearsal
    this.#rehearsal = undefined
    earlier.end()
    const fadeTime = this.#fadeTime ?? fade
    real.fadeTime = fadeTime
    for (const item of earlier.#items.values()) {
      if (item.kind === 'node') this.#trimNode(item, rehearsal)
      else real.host.at(clockTime, () => this.#trimPattern(item, rehearsal))
    }
    for (const call of this.#rehearsed.splice(0)) call(clockTime)
    real.fadeTime = this.#fadeTime ?? SHORT_FADE
    real.host.follow(real.settled().finally(() => rehearsal.unloadDefs(real.host)))

    const { clock } = real
    const ends = [...earlier.#items.values(), ...this.#items.values()].map(({ kind, timing }) => {
      const beat = clock.nextBeat(gridIn(timing))
      return clock.secondsAt(beat) + (kind === 'node' ? (timing.fadeTime ?? fadeTime) : LONGEST_NOTE)
    })
    return Math.max(clockTime, ...ends)
  }

  /** Passes over all later changes, such as those of a routine that waits for the beat on which it stops. */
  end(): void {
    this.#isOver = true
    this.#rehearsal?.unloadDefs(this.#real.host)
  }

  #trimNode({ name, timing, controls }: Item, rehearsal: Rehearsal): void {
    const node = this.#real.node(name)
    const wanted = rehearsal.nodes.get(name)
    if (!wanted?.hasSource) {
      node.clear(timing)
      return
    }
    const kept = this.#item('node', name)
    if (node.playing && !wanted.playing) node.stop(kept.timing)
    for (const control of [...controls].filter((each) => !kept.controls.has(each))) {
      try {
        node.set({ [control]: null }, gridIn(kept.timing))
      } catch (error) {
        // The control has left with an earlier source.
        if ((error as { code?: string }).code !== 'unknown-control') throw error
      }
    }
    for (const filter of node.filters) if (!wanted.filters.includes(filter)) node.filter(filter, null, kept.timing)
  }

  #trimPattern({ name, timing }: Item, rehearsal: Rehearsal): void {
    const wanted = rehearsal.patterns.get(name)
    if (!wanted?.source) this.#real.pattern(name).clear(gridIn(timing))
    else if (!wanted.playing) this.#real.pattern(name).stop(gridIn(timing))
  }

  #define(kind: Kind, name: string, args: unknown[]): object {
    // This checks the name.
    this.#target[kind](name)
    const item = this.#item(kind, name)
    if (args.length === 0) return item.handle
    const options = args[isPlainObject(args[0]) ? 2 : 1] as ChangeOptions | undefined
    // A pattern that is a node's source starts anew at each save, and must do so in time with the others.
    const needsBeat = kind === 'node' && this.#rehearsal && asPattern(args[0]) && options?.quant === undefined
    const given = needsBeat ? [args[0], { ...options, ...NEXT_BEAT }] : args
    this.#change(kind, (target) => target[kind](name, ...given))
    const { quant = kind === 'pattern' || needsBeat ? item.timing.quant || 1 : 0, phase, fadeTime } = options ?? {}
    item.timing = { quant, phase, fadeTime }
    return item.handle
  }

  #clear(args: unknown[]): void {
    const name = typeof args[0] === 'string' ? args.shift() : undefined
    const options = (args[0] ?? {}) as ChangeOptions
    for (const item of this.#items.values()) {
      if (name === undefined || name === item.name)
        this.#call(item, 'clear', [item.kind === 'node' ? options : gridIn(options)])
    }
  }

  #item(kind: Kind, name: string): Item {
    const known = this.#items.get(`${kind} ${name}`)
    if (known) return known
    const handle = new Proxy(this.#real[kind as 'node'](name), {
      get: (_, key) => {
        if (CHANGES.has(key)) return (...args: unknown[]) => this.#call(item, key as string, args)
        const present = this.#target[kind](name)
        const member: unknown = Reflect.get(present, key)
        return typeof member === 'function' && key !== 'constructor' ? member.bind(present) : member
      },
    })
    const item: Item = { kind, name, handle, controls: new Set(), timing: {} }
    this.#items.set(`${kind} ${name}`, item)
    this.#byHandle.set(handle, item)
    return item
  }

  #call({ kind, name, handle, controls }: Item, method: string, args: unknown[]): object | undefined {
    const values = method === 'set' && isPlainObject(args[0]) ? Object.entries(args[0] as object) : undefined
    this.#change(kind, (target) => {
      const unwrap = (value: unknown): unknown => {
        const followed = this.#byHandle.get(value)
        return followed ? target[followed.kind](followed.name) : value
      }
      const plain = values && Object.fromEntries(values.map(([control, value]) => [control, unwrap(value)]))
      target[kind](name)[method](...(plain ? args.with(0, plain) : args))
    })
    for (const [control] of values ?? []) controls.add(control)
    return method === 'clear' ? undefined : handle
  }

  #change(kind: Kind, make: (target: Target) => unknown): void {
    if (this.#isOver) return
    make(this.#target)
    if (!this.#rehearsal) return
    const { host } = this.#real
    const { timed, now } = host
    this.#rehearsed.push((clockTime) => {
      // A node without a quant changes at once, and does not wait for the clock's look-ahead.
      if (timed || kind === 'pattern') host.at(timed ? now : clockTime, () => make(this.#target))
      else make(this.#target)
    })
  }
}
