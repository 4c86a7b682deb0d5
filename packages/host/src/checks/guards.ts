import type { ArgRule } from '@typecollider/common'
import { type ArgSpec, bufferOf, CRASHES, type Input, RISKS, rulesOf } from '@typecollider/ge-core'
import { constant, type Formula, formulaOf, vertexOf } from './formula.ts'
import type { Call } from './wiring.ts'

/** A buffer that a rule measures: one of the server's by its number, or a LocalBuf by its channels and frames. */
export type Measured = { readonly number: Formula } | { readonly local: readonly Formula[] }

/** A rule against a crash that the compiler could not decide, with what the host needs in order to decide it. */
export interface Guard {
  readonly ugen: string
  readonly arg: ArgSpec
  readonly rule: ArgRule
  /** The inputs of each argument that the rule names. */
  readonly inputs: ReadonlyMap<string, readonly Formula[]>
  readonly buffers: ReadonlyMap<string, Measured>
  /** The control slots on which it depends. */
  readonly slots: readonly number[]
  /** Those of the slots that give the number of a buffer. */
  readonly bufferSlots: readonly number[]
  /** Those of the slots that the UGen reads only as it starts. */
  readonly startSlots: readonly number[]
  readonly measuresServerBuffer: boolean
}

function measuredOf(input: Input): Measured {
  const buffer = bufferOf(input)
  const source = vertexOf(buffer)
  return source?.kind.name === 'LocalBuf'
    ? { local: source.inputs.map((each) => formulaOf(each)) }
    : { number: formulaOf(buffer) }
}

const slotsOf = (formulas: readonly Formula[]): number[] => formulas.flatMap(({ slots }) => slots)

function guardOf({ vertex, spec, ugen, args }: Call, arg: ArgSpec, rule: ArgRule): Guard[] {
  const bounds = [rule.min, rule.max, rule.above, rule.below, rule.equals, rule.otherThan]
  const terms = bounds.flatMap((bound) => (typeof bound === 'object' ? bound.terms : []))
  // `misfitOf` holds a buffer to a fixed number of samples.
  if (rule.constant || rule.notLocal || (arg.type === 'buf' && rule.of === 'samples' && terms.length === 0)) return []
  const others = [rule.when, rule.unlessZero, rule.sameSignAs].flatMap((name) =>
    name ? { arg: name, of: undefined } : [],
  )
  const [inputs, buffers] = [new Map<string, Formula[]>(), new Map<string, Measured>()]
  const startSlots: number[] = []
  for (const { arg: name, of } of [{ arg: arg.name, of: rule.of }, ...terms, ...others]) {
    const given = args.find((each) => each.arg.name === name)
    const countsOutputs = typeof spec.outputs === 'object' && spec.outputs.from === name
    const formulas =
      given?.inputs.map((each) => formulaOf(each)) ?? (countsOutputs ? [constant(vertex.numOutputs)] : [])
    inputs.set(name, formulas)
    if (given?.arg.init) startSlots.push(...slotsOf(formulas))
    if (given && (of === 'samples' || of === 'frames' || of === 'channels'))
      buffers.set(name, measuredOf(given.inputs[0]))
  }
  const numbers = [...buffers.values()].flatMap((buffer) => ('number' in buffer ? buffer.number : []))
  const sizes = [...buffers.values()].flatMap((buffer) => ('local' in buffer ? buffer.local : []))
  const slots = [...new Set(slotsOf([...[...inputs.values()].flat(), ...numbers, ...sizes]))]
  if (slots.length + numbers.length === 0) return []
  startSlots.push(...slotsOf(sizes))
  const measuresServerBuffer = numbers.length > 0
  return [{ ugen, arg, rule, inputs, buffers, slots, bufferSlots: slotsOf(numbers), startSlots, measuresServerBuffer }]
}

/** The guards of one UGen, with those that make errors first. */
export const guardsOf = (call: Call): Guard[] =>
  rulesOf(call.spec, call.vertex.rate)
    .filter(({ rule }) => CRASHES.includes(rule.otherwise) || RISKS.includes(rule.otherwise))
    .flatMap(({ arg, rule }) => guardOf(call, arg, rule))
