import { checkFunction, describeValue, type ErrorCode, TypeColliderError } from '@typecollider/common'
import { clip } from '@typecollider/ge-core'
import type { ElementFacts } from './description/read.ts'
import { guarded } from './guarded.ts'
import { type BindOptions, type BindTarget, follower, type Move, type NameIn } from './play/binding.ts'
import type { Message, Note } from './protocols/protocol.ts'

/** What an element needs of its controller. */
export interface Owner {
  readonly name: string
  readonly enabled: boolean
  checkOpen(): void
  send(messages: readonly Message[]): void
  play(note: Note): void
  /** Runs `tell` once all the values that arrive together have been taken. */
  afterValues(tell: () => void): void
  report(error: Error): void
  trace(line: () => string): void
}

/** One fader, knob, button or light of a controller. */
export class ControllerElement {
  /** The last part of its path. */
  readonly name: string
  /** The names of its groups and its own, joined by `/`. */
  readonly path: string
  readonly type: string | undefined
  readonly label: string | undefined
  readonly direction: 'in' | 'out' | 'inout'
  readonly range: readonly [number, number]
  readonly relative: boolean
  readonly buttonMode: 'momentary' | 'toggle' | 'trigger' | undefined
  readonly snapBack: number | undefined
  readonly #facts: ElementFacts
  readonly #owner: Owner
  readonly #listeners = new Set<(move: Move) => unknown>()
  #value: number
  #deviceValue: number
  /** Where the thing itself stands, once it has told. */
  #position: number | undefined
  /** Whether its value is more than a guess. */
  #known: boolean
  /** Whether its note or its pedal is down. */
  #playing = false
  #holding: NodeJS.Timeout | undefined

  /** @internal */
  constructor(facts: ElementFacts, owner: Owner) {
    this.#facts = facts
    this.#owner = owner
    this.path = facts.path
    this.name = facts.path.slice(facts.path.lastIndexOf('/') + 1)
    this.type = facts.type
    this.label = facts.label
    this.direction = facts.direction
    this.range = facts.range
    this.relative = facts.relative
    this.buttonMode = facts.buttonMode
    this.snapBack = facts.snapBack
    this.#value = facts.snapBack ?? 0
    this.#known = facts.direction === 'out' || facts.buttonMode === 'toggle'
    this.#deviceValue = facts.relative ? 0 : this.#toDevice(this.#value)
  }

  /** From 0 to 1. A relative element adds up its steps, from the value of what it is bound to. Setting it shows it on an output, and calls no listener. */
  get value(): number {
    return this.#value
  }

  set value(value: number) {
    this.#value = this.#checked('value', value, [0, 1])
    this.#known = true
    if (!this.relative) this.#deviceValue = this.#toDevice(value)
    this.show()
  }

  /** The same in the device's own range. That of a relative element reads as its last step. */
  get deviceValue(): number {
    return this.#deviceValue
  }

  set deviceValue(value: number) {
    this.value = this.#fromDevice(this.#checked('deviceValue', value, this.range))
    if (!this.relative) this.#deviceValue = value
  }

  /** Calls `listener` each time that it moves. Returns a function that stops that. */
  on(listener: (value: number, element: ControllerElement) => unknown): () => void {
    checkFunction('on', listener)
    return this.#listen(({ value }) => listener(value, this))
  }

  /** Has it drive a control of a synth, or a parameter of a mixer's unit, a player or a `Poly`. Returns a function that stops that. */
  bind<T extends BindTarget>(target: T, name: NameIn<T>, options: BindOptions = {}): () => void {
    const follow = follower(target, name, options, (position) => {
      if (this.#owner.enabled && position !== this.#value) this.value = position
    })
    const stop = this.#listen((move) => ('alive' in target && !target.alive ? stop() : follow(move)))
    return stop
  }

  /** Acts as if a hand had moved it to `value`, from 0 to 1, or a relative element by that much, from -1 to 1. */
  drive(value: number): void {
    const [low, high] = this.range
    this.#checked('drive', value, [this.relative ? -1 : 0, 1])
    if (!this.#owner.enabled) return
    this.hear(this.relative ? value * (high - low) : this.#toDevice(value))
    this.show()
  }

  /** Acts as if it were let go: a button comes up, and what springs back does so. */
  release(): void {
    const rest = this.#rest
    if (rest !== undefined && (this.#position ?? rest) !== rest) this.hear(this.#toDevice(rest))
  }

  /** @internal Whether it has been put somewhere and stays there, and so belongs in a snapshot. */
  get holds(): boolean {
    return this.#known && (this.direction === 'out' || this.buttonMode === 'toggle' || this.#rest === undefined)
  }

  /** @internal Takes up what a device has told of the element on being connected. */
  refit(): void {
    const { range, relative } = this.#facts
    if (relative === this.relative && range.every((end, i) => end === this.range[i])) return
    Object.assign(this, { range, relative })
    this.#deviceValue = relative ? 0 : this.#toDevice(this.#value)
  }

  /** @internal Takes a value of the device. */
  hear(raw: number): void {
    const [low, high] = this.range
    if (this.relative) {
      const step = raw / (high - low)
      this.#deviceValue = raw
      this.#move({ value: clip(this.#value + step, 0, 1), step })
      this.show()
      return
    }
    const [from, position] = [this.#position, clip(this.#fromDevice(raw), 0, 1)]
    const [down, wasDown] = [position > 0, (from ?? 0) > 0]
    const { buttonMode, wire } = this.#facts
    this.#position = position
    clearTimeout(this.#holding)
    if (down && wire.hold !== undefined && buttonMode !== 'toggle')
      this.#holding = setTimeout(() => this.release(), 1000 * wire.hold)
    // A terminal's keys tell only of presses, and so do triggers: each of those counts.
    const repeats = wire.hold !== undefined || buttonMode === 'trigger'
    if (buttonMode === 'momentary' ? down === wasDown : buttonMode && (!down || (wasDown && !repeats))) return
    const value = buttonMode === 'toggle' ? Number(this.#value < 0.5) : buttonMode ? Number(down) : position
    this.#deviceValue = buttonMode ? this.#toDevice(value) : raw
    this.#play(value && position, repeats)
    this.#move({ value, from, forced: buttonMode !== undefined })
    if (buttonMode === 'trigger') {
      this.#owner.afterValues(() => {
        this.#value = 0
      })
    }
    if (buttonMode === 'toggle') this.show()
  }

  /** @internal Takes the value of a snapshot. */
  recall(value: number): void {
    this.value = value
    if (this.direction === 'out') return
    if (this.#owner.enabled) this.#play(value)
    this.#move({ value, forced: true, recalled: true })
  }

  /** @internal */
  show(): void {
    if (this.direction === 'in') return
    this.#owner.send(this.#facts.wire.show(this.#toDevice(this.#value)))
    // A motor has taken it there.
    if (this.buttonMode === undefined) this.#position = this.#value
  }

  get #rest(): number | undefined {
    const { buttonMode, plays, wire } = this.#facts
    return this.snapBack ?? ((buttonMode ?? plays) !== undefined || wire.springsBack ? 0 : undefined)
  }

  #play(velocity: number, again = false): void {
    const { plays: note } = this.#facts
    const down = note === 'sustain' ? velocity >= 0.5 : velocity > 0
    if (note === undefined || (down === this.#playing && !again)) return
    this.#playing = down
    this.#owner.play({ note, velocity: down ? velocity : 0 })
  }

  #move(move: Move): void {
    const owner = this.#owner
    this.#known = true
    this.#value = move.value
    owner.trace(() => `${this.path} = ${Number(move.value.toFixed(4))} (${this.#deviceValue})`)
    const report = (error: Error): void => owner.report(error)
    owner.afterValues(() => {
      for (const listener of [...this.#listeners]) guarded(report, () => listener(move))
    })
  }

  #listen(listener: (move: Move) => unknown): () => void {
    this.#owner.checkOpen()
    if (this.direction === 'out')
      throw this.#refusal(
        'output-only',
        'it is only an output, and never moves. Describe it with the direction "inout".',
      )
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  #toDevice(value: number): number {
    return this.range[0] + value * (this.range[1] - this.range[0])
  }

  #fromDevice(value: number): number {
    return (value - this.range[0]) / (this.range[1] - this.range[0])
  }

  #checked(what: string, value: unknown, [a, b]: readonly [number, number]): number {
    this.#owner.checkOpen()
    if (typeof value === 'number' && value >= Math.min(a, b) && value <= Math.max(a, b)) return value
    throw this.#refusal('out-of-range', `${what} takes a number from ${a} to ${b}, but got ${describeValue(value)}.`)
  }

  #refusal(code: ErrorCode, message: string): TypeColliderError {
    return new TypeColliderError(code, `${this.#owner.name}/${this.path}: ${message}`)
  }
}
