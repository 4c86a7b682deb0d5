import {
  checkOptions,
  choiceAt,
  describeValue,
  type ErrorCode,
  flagAt,
  hintAmong,
  TypeColliderError,
} from '@typecollider/common'
import { clip, type SynthDef } from '@typecollider/ge-core'
import type { Synth } from '@typecollider/host'
import type { ChoiceParameter, RangeParameter } from '@typecollider/studio'
import { rangeAt } from '../protocols/protocol.ts'
import { type Mapping, mappingOf } from './curves.ts'

export interface BindOptions {
  /** The values at the two ends of its travel. The default is the parameter's own range, or else 0 to 1. */
  readonly range?: readonly [number, number]
  /** With `db` the range is in decibels, and a target that is not in decibels gets the amplitude. The default is `lin`. */
  readonly curve?: 'lin' | 'exp' | 'db'
  /** The element has no effect until it reaches the target's present value, so that nothing jumps. */
  readonly takeOver?: boolean
}

/** A synth, or anything with `values` and `set`: a mixer's unit, a player, a `Poly`. */
export type BindTarget = { set(values: never): unknown } & (
  | { readonly def: object; readonly alive: boolean }
  | { readonly values: object }
)

export type NameIn<T> = T extends { readonly values: infer V }
  ? keyof V & string
  : T extends { readonly def: SynthDef<infer C> }
    ? keyof C & string
    : never

/** What an element tells its bindings. */
export interface Move {
  readonly value: number
  /** Where the thing itself stood before, if that is known. */
  readonly from?: number | undefined
  /** By how much a relative element has moved. */
  readonly step?: number
  /** It takes effect whatever the target's value is. */
  readonly forced?: boolean
  /** It comes from a snapshot, so the thing itself stands elsewhere. */
  readonly recalled?: boolean
}

interface Target {
  readonly values?: Record<string, unknown>
  readonly parameters?: Record<string, RangeParameter | ChoiceParameter>
  set(values: object): unknown
}

/** So near, a fader of 128 steps has met the value. */
const NEAR = 1 / 127
/** By this share, rounding may take a curve beyond a parameter's range. */
const ROUNDING = 1e-5

const refusal = (code: ErrorCode, message: string): TypeColliderError => new TypeColliderError(code, `bind: ${message}`)

/** Refuses what could not be set later, when nobody is there to catch it. */
function checkName(target: Target, name: string): void {
  const controls = target?.values ? undefined : (target as Partial<Synth>)?.def?.controls
  if (typeof target?.set !== 'function' || !(controls ?? target.values)) {
    throw refusal(
      'bad-argument',
      `it takes a synth, a mixer's unit, a player or a Poly, but got ${describeValue(target)}.`,
    )
  }
  const names = controls?.map((control) => control.name) ?? Object.keys(target.values ?? {})
  if (!names.includes(name)) {
    throw refusal('unknown-control', `there is no control ${describeValue(name)}.${hintAmong(name, names)}`)
  }
  const control = controls?.find((each) => each.name === name)
  if (control?.rate === 'scalar')
    throw refusal('scalar-control', `"${name}" is read only when the synth starts. Declare it at control rate.`)
  if ((control?.defaults.length ?? 1) > 1 || Array.isArray(target.values?.[name])) {
    throw refusal('bad-argument', `"${name}" is an array, and an element gives one number. Set it in a listener.`)
  }
  if (controls && !(target as Synth).alive) throw refusal('node-freed', 'the synth has ended. Start a new one.')
}

function scaleOf(
  name: string,
  parameter: RangeParameter | ChoiceParameter | undefined,
  options: BindOptions,
): { to(position: number): unknown; from(value: never): number } {
  const curve = choiceAt('bind: curve', options.curve ?? 'lin', ['lin', 'exp', 'db'])
  if (parameter && 'choices' in parameter) {
    const { choices } = parameter
    if (options.range ?? options.curve)
      throw refusal('bad-option', `"${name}" is a choice, so it takes no range or curve.`)
    return {
      to: (x) => choices[Math.round(x * (choices.length - 1))],
      from: (choice) => choices.indexOf(choice) / Math.max(1, choices.length - 1),
    }
  }
  const inDecibels = curve === 'db' && parameter?.unit === 'dB'
  const usual = curve === 'db' && !inDecibels ? [-60, 0] : [parameter?.min ?? 0, parameter?.max ?? 1]
  const range = rangeAt('bind: range', options.range ?? usual)
  const mapping: Mapping = mappingOf(range, inDecibels ? 'lin' : curve)
  if (!parameter) return mapping
  const { min, max, whole } = parameter
  const slack = ROUNDING * (max - min)
  if ([0, 1].some((end) => !(mapping.to(end) >= min - slack && mapping.to(end) <= max + slack))) {
    throw refusal(
      'out-of-range',
      `"${name}" runs from ${min} to ${max}, but the range gives ${mapping.to(0)} to ${mapping.to(1)}.`,
    )
  }
  return { from: mapping.from, to: (x) => clip(whole ? Math.round(mapping.to(x)) : mapping.to(x), min, max) }
}

/** A function that has the target follow an element's moves. `stepped` hears where steps have taken it. */
export function follower(
  given: BindTarget,
  name: string,
  options: BindOptions,
  stepped: (position: number) => void,
): (move: Move) => unknown {
  const target = given as Target
  checkOptions('bind', options, ['range', 'curve', 'takeOver'])
  checkName(target, name)
  const scale = scaleOf(name, target.parameters?.[name], options)
  const takeOver = flagAt('bind: takeOver', options.takeOver)
  /** What this binding gave the target last. */
  let own: { position: number; value: unknown } | undefined

  function write(position: number, holds = true): unknown {
    const value = scale.to(position)
    own = holds ? { position, value } : undefined
    return target.set({ [name]: value })
  }

  const needsValue = ({ step, forced }: Move): boolean => step !== undefined || (takeOver && !forced)

  function follow(moves: readonly Move[], present: unknown): unknown {
    // A server keeps 32 bits of a number.
    let holds = own !== undefined && [own.value, Math.fround(own.value as number)].includes(present)
    let position = holds && own ? own.position : clip(scale.from(present as never), 0, 1)
    let changed = false
    for (const move of moves) {
      const { value, from = value, step } = move
      const meets = Math.abs(value - position) <= NEAR || (from - position) * (value - position) <= 0
      if (needsValue(move) && step === undefined && !holds && !meets) continue
      position = step === undefined ? value : clip(position + step, 0, 1)
      holds = !move.recalled
      changed = true
    }
    if (moves.some(({ step }) => step !== undefined)) stepped(position)
    return changed ? write(position, holds) : undefined
  }

  // Only the server knows a synth's value. Moves wait for its answer, and those that come meanwhile share the next.
  const waiting: Move[] = []
  async function ask(synth: Synth): Promise<void> {
    try {
      while (waiting.length > 0) {
        const present = await synth.get(name)
        if (!synth.alive) return
        follow(waiting.splice(0), present)
      }
    } catch (error) {
      if (synth.alive) throw error
    } finally {
      waiting.length = 0
    }
  }

  return (move) => {
    if (waiting.length === 0 && !needsValue(move)) return write(move.value, !move.recalled)
    if (target.values) return follow([move], target.values[name])
    return waiting.push(move) === 1 ? ask(target as Synth) : undefined
  }
}
