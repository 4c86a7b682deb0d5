import { TypeColliderError } from '@typecollider/common'
import { applies, breachOf, CRASHES, describeBreach, type InputsOf } from '@typecollider/ge-core'
import type { Command, NodeState, Resource } from '../issuing/command.ts'
import type { SlotReader } from './formula.ts'
import type { Guard, Measured } from './guards.ts'
import type { Holdings } from './holdings.ts'
import { positionOf, valuesAfter } from './slot-values.ts'
import type { Warn } from './widths.ts'
import { controlAt, type Wiring } from './wiring.ts'

/** Holds the values and buffers that a synth is started or set with to the rules of the UGens that they feed. */
export class Crashes {
  readonly #holdings: Holdings
  readonly #isFreed: (resource: Resource) => boolean
  readonly #warn: Warn
  /** The values with which each synth started. */
  readonly #started = new WeakMap<NodeState, SlotReader>()

  constructor(holdings: Holdings, isFreed: (resource: Resource) => boolean, warn: Warn) {
    this.#holdings = holdings
    this.#isFreed = isFreed
    this.#warn = warn
  }

  /** Takes a /s_new or a /n_set. Throws for a value that would crash the server. */
  check({ role, message, node }: Command, { def, defaults, guards }: Wiring): void {
    const starts = role === 'start'
    const given = valuesAfter(message, starts ? defaults : [])
    const isGiven = (slot: number): boolean => positionOf(message, slot) >= 0
    if (starts && node) this.#started.set(node, given)
    const atStart = (node && this.#started.get(node)) ?? given
    for (const guard of guards) {
      // A running synth does not look again at what it read as it started.
      const slot = guard.slots.find((each) => isGiven(each) && (starts || !guard.startSlots.includes(each)))
      // The compiler has held the defaults of controls to the rules, but it knows no buffer of the server.
      if (slot === undefined && !(starts && guard.measuresServerBuffer)) continue
      // Sets may be issued in any order of time, so of the other controls only those read at the start are known.
      const read: SlotReader = (each) => (guard.startSlots.includes(each) && !isGiven(each) ? atStart : given)(each)
      const fault = this.#faultOf(guard, read)
      if (fault === undefined) continue
      const names = new Set(guard.slots.map((each) => `"${controlAt(def, each)}"`))
      const text = `${def.name}: ${guard.ugen} ${fault}${names.size > 0 ? ` Check ${[...names].join(' and ')}.` : ''}`
      // A buffer's control that is left at its default may yet be set before the synth runs.
      const isMeant = !starts || guard.bufferSlots.every(isGiven)
      if (isMeant && CRASHES.includes(guard.rule.otherwise)) throw new TypeColliderError('out-of-range', text)
      this.#warn('may-crash', text, `${def.name} ${guard.ugen} ${guard.arg.name}`)
    }
  }

  #faultOf({ arg, rule, inputs, buffers }: Guard, read: SlotReader): string | undefined {
    const inputsOf: InputsOf = Object.assign(
      (name: string) => inputs.get(name)?.map(({ value }) => value(read)) ?? [],
      {
        sizeOf: (name: string) => this.#sizeOf(buffers.get(name), read),
      },
    )
    const breach = applies(rule, inputsOf) ? breachOf(arg.name, rule, inputsOf) : undefined
    if (breach === undefined || (rule.sparesDefault && breach.value === arg.default)) return undefined
    return describeBreach(arg.name, rule, breach, inputsOf)
  }

  /** NaN stands for what is not known, as is the size of a buffer whose file is still being read. */
  #sizeOf(buffer: Measured | undefined, read: SlotReader): [channels: number, frames: number] {
    if (buffer && 'local' in buffer) return [buffer.local[0].value(read), buffer.local[1].value(read)]
    const held = buffer && this.#holdings.at('buffer', buffer.number.value(read))
    if (held === undefined || this.#isFreed(held.resource)) return [Number.NaN, Number.NaN]
    return [held.numChannels || Number.NaN, held.numFrames || Number.NaN]
  }
}
