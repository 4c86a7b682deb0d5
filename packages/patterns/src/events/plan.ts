import { type ControlInfo, isSynthDef, type SynthDef } from '@typecollider/ge-core'
import { BusMapping } from '@typecollider/host'
import type { PatternEvent } from '../context.ts'
import { AS_SCLANG, type MarkedEvent } from './event.ts'
import { DEGREE_KEYS, LEVEL_KEYS, NOTE_KEYS, overriderOf, PITCH_KEYS, SCLANG_DEFAULTS, SUSTAIN_KEYS } from './keys.ts'
import { RestValue } from './rest.ts'
import { ampOf, countVoices, freqOf, midinoteOf, noteOf, ofVoice, sustainOf, voiceRests } from './voice.ts'

export const isDef: (value: unknown) => value is SynthDef = isSynthDef

export const hasControl = (def: SynthDef, name: string): boolean => def.controls.some((each) => each.name === name)

type Reader = (event: PatternEvent, voice: number, secondsPerBeat: number) => unknown

/** The controls that are worked out from other keys, and the keys that speak of each. */
export const DERIVED: ReadonlyMap<string, { keys: readonly string[]; read: Reader }> = new Map([
  ['freq', { keys: PITCH_KEYS, read: freqOf }],
  ['midinote', { keys: [...NOTE_KEYS, 'midinote'], read: midinoteOf }],
  ['note', { keys: [...DEGREE_KEYS, 'note', 'scale'], read: (event, voice) => noteOf(event, voice) }],
  ['amp', { keys: LEVEL_KEYS, read: ampOf }],
  ['sustain', { keys: SUSTAIN_KEYS, read: (event, voice, seconds) => sustainOf(event, voice) * seconds }],
] satisfies [string, { keys: readonly string[]; read: Reader }][])

const isNested = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (Array.isArray(value[0]) || ArrayBuffer.isView(value[0]))

/** How events of one set of keys play one def. It is worked out once, so that each event costs little. */
export class Plan {
  readonly def: SynthDef
  readonly keys: readonly string[]
  readonly asSclang: boolean
  readonly gated: boolean
  /** The keys under which an array is a chord. */
  readonly chordKeys: readonly string[]
  /** The keys of array controls, under which only an array of arrays is a chord. */
  readonly #arrayKeys: string[] = []
  readonly #controls: { name: string; settable: boolean; read: Reader }[] = []

  constructor(def: SynthDef, keys: readonly string[], asSclang: boolean) {
    this.def = def
    this.keys = keys
    this.asSclang = asSclang
    this.gated = hasControl(def, 'gate')
    const chordKeys = new Set(['lag', 'timingOffset', ...(this.gated ? ['sustain', 'legato'] : [])])
    for (const control of def.controls) {
      const read = control.name === 'gate' ? undefined : this.#readerOf(control, chordKeys)
      if (read) this.#controls.push({ name: control.name, settable: control.rate !== 'scalar', read })
    }
    this.chordKeys = keys.filter((key) => chordKeys.has(key) && key !== 'scale')
  }

  #readerOf({ name, defaults }: ControlInfo, chordKeys: Set<string>): Reader | undefined {
    const { def, keys, asSclang } = this
    const given = keys.includes(name)
    const derived = DERIVED.get(name)
    if (defaults.length > 1 && !asSclang && (given || !derived)) {
      if (!given) return undefined
      this.#arrayKeys.push(name)
      return (event, voice) => (isNested(event[name]) ? ofVoice(event[name], voice) : event[name])
    }
    let read: Reader | undefined
    // A key that is itself a control of the def speaks of that control, and does not call for another.
    const speaks = (key: string): boolean => keys.includes(key) && (key === name || !hasControl(def, key))
    if (derived && (asSclang || derived.keys.some(speaks))) {
      for (const key of derived.keys) if (!overriderOf(key, keys)) chordKeys.add(key)
      // sclang hands a def its sustain in beats.
      read = asSclang && name === 'sustain' ? sustainOf : derived.read
    } else if (asSclang && !given && Object.hasOwn(SCLANG_DEFAULTS, name)) read = () => SCLANG_DEFAULTS[name]
    const plain: Reader = (event, voice) => {
      const value = ofVoice(event[name], voice)
      return value instanceof RestValue ? value.value : value
    }
    if (given) {
      chordKeys.add(name)
      const fromNumbers = read
      // A bus that the control is to follow passes as it is.
      read = fromNumbers
        ? (event, voice, seconds) => {
            const value = ofVoice(event[name], voice)
            return value instanceof BusMapping || Array.isArray(value) ? value : fromNumbers(event, voice, seconds)
          }
        : plain
    }
    const whole = read
    if (!whole || defaults.length === 1) return whole
    // Values that fall short of an array control set its first places.
    return (event, voice, seconds) => {
      const values = [whole(event, voice, seconds)].flat()
      return defaults.map((otherwise, i) => values[i] ?? otherwise)
    }
  }

  fits(event: MarkedEvent): boolean {
    let count = 0
    for (const key in event) if (event[key] !== undefined && key !== this.keys[count++]) return false
    return count === this.keys.length && this.asSclang === (event[AS_SCLANG] === true)
  }

  countVoices(event: PatternEvent): number {
    let count = countVoices(event, this.chordKeys)
    for (const key of this.#arrayKeys) {
      const value = event[key]
      if (count > 0 && isNested(value)) count = Math.max(count, value.length)
    }
    return count
  }

  /** In sclang, a Rest inside a chord counts as its number. */
  voiceRests(event: PatternEvent, voice: number): boolean {
    return !this.asSclang && voiceRests(event, this.chordKeys, voice)
  }

  /** The values of a voice's controls. For a `running` synth, those that are read only at the start are left out. */
  controlsOf(event: PatternEvent, voice: number, secondsPerBeat: number, running = false): Record<string, unknown> {
    const values: Record<string, unknown> = {}
    for (const { name, settable, read } of this.#controls) {
      if (settable || !running) values[name] = read(event, voice, secondsPerBeat)
    }
    return values
  }
}

/** A pattern that makes up ever new sets of keys must not fill the memory. */
const MOST_PLANS = 64
const plans = new WeakMap<SynthDef, Plan[]>()

export function planFor(def: SynthDef, event: MarkedEvent): Plan {
  const known = plans.get(def) ?? []
  for (const plan of known) if (plan.fits(event)) return plan
  const keys = Object.keys(event).filter((key) => event[key] !== undefined)
  const plan = new Plan(def, keys, event[AS_SCLANG] === true)
  plans.set(def, [plan, ...known.slice(0, MOST_PLANS)])
  return plan
}
