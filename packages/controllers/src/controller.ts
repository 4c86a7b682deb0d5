import {
  checkFunction,
  checkOptions,
  choiceAt,
  describeValue,
  documentOf,
  hintAmong,
  numberAt,
  objectAt,
  TypeColliderError,
  textAt,
  wholeAt,
} from '@typecollider/common'
import { platform } from '@typecollider/engines'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import { errorPrinter, type Host, type OscArg } from '@typecollider/host'
import { findDescription } from './description/find.ts'
import { pathsOfGroups } from './description/groups.ts'
import { planOf } from './description/read.ts'
import type { ControllerDescription, GroupMembers, NamedPaths, NamesOf, WithKnownKeys } from './description/types.ts'
import type { ControllerElement } from './element.ts'
import { Link } from './link.ts'
import { fitsAll, fitsPath } from './paths.ts'
import { Poly, type PolyOptions } from './play/poly.ts'
import { bytesAt, type OscValue } from './protocols/protocol.ts'

export interface ControllerOptions {
  /** Looks for no device, and needs no package. */
  readonly virtual?: boolean
  /** Takes the place of the `device` of a MIDI or HID description. */
  readonly device?: string
  /** Takes the place of its `index`, to choose among several devices of one make. */
  readonly index?: number
  /** Hears of an absent, lost or found device, a malformed message, or a listener that throws. The default prints it. */
  readonly onError?: (error: Error) => void
}

export interface ElementFilter {
  /** That of an element or a group. In it, `*` stands for any part of a name, and `**` for any groups. */
  readonly path?: string
  readonly name?: string
  readonly type?: string
  readonly label?: string
  /** An element that is `inout` fits all three. */
  readonly direction?: 'in' | 'out' | 'inout'
}

/** The values of the elements that stay where they are put, by path. A fader that has yet to move is left out. It is ready for `JSON.stringify`. */
export interface Snapshot {
  readonly format: 'typecollider-snapshot'
  readonly version: 1
  readonly values: Readonly<Record<string, number>>
}

type NamesIn<P> = {
  [K in keyof P & (string | number)]: P[K] extends Controller<infer N> ? `${K}/${N}` | N : never
}[keyof P & (string | number)]

/** A device as named elements. `N` is their names. */
export class Controller<N extends string = string> implements AsyncDisposable {
  readonly name: string
  /** By what stands before the paths of each. */
  readonly #links: ReadonlyMap<string, Link>
  readonly #elements: ReadonlyMap<string, ControllerElement>
  /** The paths that named groups give, each with the element's own path. */
  readonly #named: Map<string, string>

  /** @internal */
  constructor(name: string, links: ReadonlyMap<string, Link>, named: Iterable<readonly [string, string]>) {
    this.#named = new Map(named)
    this.name = name
    this.#links = links
    this.#elements = new Map(
      [...links].flatMap(([prefix, { elements }]) =>
        elements.map((element) => [prefix + element.path, element] as const),
      ),
    )
  }

  /** Opens the device of a description, which may be given by its name or as the path of a JSON file. If the device is absent, it says so and is virtual. */
  static async open<const D extends ControllerDescription | string>(
    description: D & NoInfer<WithKnownKeys<D>>,
    options: ControllerOptions = {},
  ): Promise<Controller<NamesOf<D>>> {
    checkOptions('Controller.open', options, ['virtual', 'onError', 'device', 'index'])
    const { virtual, onError = errorPrinter(platform), ...choice } = options
    checkFunction('onError', onError)
    const found = typeof description === 'string' ? await findDescription(description) : description
    const chosen = Object.entries(choice).filter(([, value]) => value !== undefined)
    const link = new Link(planOf({ ...objectAt('The description', found), ...Object.fromEntries(chosen) }), onError)
    const absence = virtual ? undefined : await link.connect()
    if (absence)
      onError(
        new TypeColliderError(
          'device-absent',
          `${link.name}: ${absence}. The controller is virtual, and only code can move it.`,
        ),
      )
    return new Controller(link.name, new Map([['', link]]), link.plan.named)
  }

  /** Several controllers as one, with a group for each: `Controller.combine({ left, right })`. */
  static combine<P extends { readonly [name: string]: Controller<never> }>(parts: P): Controller<NamesIn<P>> {
    const links = Object.entries(objectAt('combine: the controllers', parts)).flatMap(([name, part]) => {
      if (part instanceof Controller && /^[^/*]+$/.test(name))
        return [...part.#links].map(([prefix, link]) => [`${name}/${prefix}`, link] as const)
      throw new TypeColliderError(
        'bad-argument',
        `combine takes controllers under names with no "/" or "*", but got ${describeValue(part)} as ${JSON.stringify(name)}.`,
      )
    })
    const named = Object.entries(parts).flatMap(([name, part]) =>
      [...part.#named].map(([path, own]) => [`${name}/${path}`, `${name}/${own}`] as const),
    )
    return new Controller(Object.keys(parts).join('+'), new Map(links), named)
  }

  /** Whether it lacks its device at present, or one of its devices. */
  get virtual(): boolean {
    return this.#each.some(({ port }) => port === undefined)
  }

  /** The UDP port on which it listens for OSC. */
  get port(): number | undefined {
    return this.#each.find(({ port }) => port?.number)?.port?.number
  }

  /** While it is false, nothing is heard or sent. What is held is let go first. */
  get enabled(): boolean {
    return this.#each.some(({ enabled }) => enabled)
  }

  set enabled(enabled: boolean) {
    for (const link of this.#each) link.enabled = Boolean(enabled)
  }

  /** The element at this path. Groups may be left out of it, as long as only one element fits. */
  element(name: N): ControllerElement {
    const exact = this.#elements.get(this.#named.get(name) ?? name)
    if (exact) return exact
    const paths = [...this.#elements.keys()]
    const parts = String(name)
      .split('/')
      .flatMap((part) => ['**', part])
    const named = paths.filter((path) => fitsAll(parts, path.split('/'), '**', Object.is))
    if (named.length === 1) return this.#elements.get(named[0]) as ControllerElement
    const listed = (some: string[]): string => some.slice(0, 12).join(', ') + (some.length > 12 ? ' and more' : '')
    const problem =
      named.length > 1
        ? `several elements are named ${describeValue(name)}. Give one of the paths ${listed(named)}.`
        : `there is no element ${describeValue(name)}.${hintAmong(name, [...paths, ...this.#named.keys()])}`
    throw new TypeColliderError('unknown-name', `${this.name}: ${problem}`)
  }

  /** The elements that fit a path with wildcards, or a filter, in the order of the description. By default, all. */
  elements(which: string | ElementFilter = {}): ControllerElement[] {
    const filter = typeof which === 'string' ? { path: which } : which
    checkOptions('elements', filter, ['path', 'name', 'type', 'label', 'direction'])
    const { path: pattern = '**', direction } = filter
    textAt('elements: path', pattern)
    choiceAt('elements: direction', direction ?? 'in', ['in', 'out', 'inout'])
    const fits = (element: ControllerElement): boolean =>
      (['name', 'type', 'label'] as const).every((key) => (filter[key] ?? element[key]) === element[key]) &&
      [direction ?? element.direction, 'inout'].includes(element.direction)
    const paths = [...this.#elements.keys(), ...this.#named.keys()].filter((path) => fitsPath(path, `${pattern}/**`))
    return [...new Set(paths.map((path) => this.element(path as N)))].filter(fits)
  }

  /** Gives a further name to an element, or to a new group of elements. Returns the controller, typed with that name. */
  addNamed<Name extends string>(name: Name, members: GroupMembers): Controller<N | NamedPaths<Name>> {
    const groups = { [textAt('addNamed: the name', name)]: members }
    for (const [path, own] of pathsOfGroups(groups, [...this.#elements.keys()], this.#named.keys()))
      this.#named.set(path, own)
    return this as Controller<string>
  }

  /** Has its notes and its sustain pedal play a def: those of MIDI that no element takes, and elements with `plays`. */
  bindNotes<C extends ControlDeclarations>(
    host: Host,
    def: SynthDef<C>,
    options: NoInfer<PolyOptions<C>> & { readonly channel?: number } = {},
  ): Poly<C> {
    const { channel: only, ...rest } = options
    if (only !== undefined) wholeAt('bindNotes: channel', only, 1, 16)
    const poly = new Poly(host, def, rest)
    for (const link of this.#each) {
      link.checkOpen()
      poly.follow(link.players, only)
    }
    return poly
  }

  snapshot(): Snapshot {
    const held = [...this.#elements].filter(([, { holds }]) => holds)
    return {
      format: 'typecollider-snapshot',
      version: 1,
      values: Object.fromEntries(held.map(([path, { value }]) => [path, value])),
    }
  }

  /** Takes a snapshot, or its JSON. Outputs show the values, and listeners and bindings follow. If any is wrong, nothing changes. */
  restore(snapshot: Snapshot | string): void {
    const { values } = documentOf(snapshot, 'typecollider-snapshot', ['values'])
    const entries = Object.entries(objectAt('values', values, [...this.#elements.keys()]))
    const checked = entries.map(([path, value]) => [path, numberAt(`values.${path}`, value, 0, 1)] as const)
    const recallAll = (): void => {
      for (const [path, value] of checked) this.#elements.get(path)?.recall(value)
    }
    this.#each.reduce((inner, link) => () => link.together(inner), recallAll)()
  }

  /** Sends the values of all outputs to the device. */
  sync(): void {
    for (const link of this.#each) link.sync()
  }

  /**
   * Hears each OSC message at an address, whatever its arguments are. In the address, `*` stands for any part of a name
   * and `**` for any names; `'*'` alone hears all. Returns a function that stops that.
   */
  on(address: string, listener: (args: readonly OscArg[], address: string) => unknown): () => void {
    checkFunction('on', listener)
    const links = this.#speakingOsc
    if (links.length === 0) {
      throw new TypeColliderError('bad-argument', `${this.name}: on hears OSC messages. Here, use element(name).on().`)
    }
    if (address !== '*' && !(typeof address === 'string' && address.startsWith('/'))) {
      const message = `${this.name}: on takes an address that begins with "/", or "*", but got ${describeValue(address)}.`
      throw new TypeColliderError('bad-osc', message)
    }
    const own = { wants: (given: string) => address === '*' || fitsPath(given, address), hear: listener }
    for (const link of links) {
      link.checkOpen()
      link.listeners.add(own)
    }
    return () => {
      for (const link of links) link.listeners.delete(own)
    }
  }

  /** Sends one of the description's `messages` by its name, or any OSC message by its address and arguments. */
  send(name: string, ...args: readonly OscValue[]): void {
    const isAddress = String(name).startsWith('/')
    const having = isAddress && args.length > 0 ? [] : this.#each.filter(({ plan }) => plan.messages.has(name))
    for (const link of having) link.send(link.plan.messages.get(name) ?? [])
    if (having.length > 0) return
    const links = isAddress ? this.#speakingOsc : []
    for (const link of links) link.send([link.plan.protocol.addressed?.(name, args) ?? []].flat())
    if (links.length > 0) return
    const names = this.#each.flatMap(({ plan }) => [...plan.messages.keys()])
    throw new TypeColliderError(
      'unknown-name',
      `${this.name}: there is no message ${describeValue(name)}.${hintAmong(name, names)}`,
    )
  }

  /** Takes bytes as if the device had sent them. */
  receive(bytes: Uint8Array | readonly number[]): void {
    const [link, other] = this.#each
    if (!link || other)
      throw new TypeColliderError(
        'bad-argument',
        `${this.name}: bytes are for one device. Give them to one of its parts.`,
      )
    link.checkOpen()
    link.receive(bytes instanceof Uint8Array ? bytes : bytesAt('receive: the bytes', bytes))
  }

  /** Prints each move, and each message that no element takes, or gives the lines to a function. `false` stops that. */
  trace(to: boolean | ((line: string) => void) = true): void {
    for (const link of this.#each) link.traceTo(to)
  }

  /** Ends its notes and lets go of the device. It may be called again. */
  async close(): Promise<void> {
    await Promise.all(this.#each.map((link) => link.close()))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  get #speakingOsc(): Link[] {
    return this.#each.filter(({ plan }) => plan.protocol.addressed)
  }

  get #each(): Link[] {
    return [...new Set(this.#links.values())]
  }
}
