import { describeValue, TypeColliderError } from '@typecollider/common'

/** A number within a range. */
export interface RangeParameter {
  readonly min: number
  readonly max: number
  readonly default: number
  readonly unit?: string
  /** It is a whole number. The graph gets it as a constant, and is built anew when it changes. */
  readonly whole?: boolean
  /** The graph gets it as a constant, and is built anew when it changes. */
  readonly fixed?: boolean
}

/** One of a few values. The graph gets it as a constant, and is built anew when it changes. */
export interface ChoiceParameter<T extends string | boolean = string | boolean> {
  readonly choices: readonly T[]
  readonly default: T
}

export type Parameter = RangeParameter | ChoiceParameter
export type Parameters = { readonly [name: string]: Parameter }
export type ParameterValue = number | string | boolean

export type ValuesOf<P extends Parameters> = {
  [K in keyof P]: P[K] extends { choices: readonly (infer T)[] } ? T : number
}

/** Whether it is a control of the running synth, and so changes smoothly. */
export const isContinuous = (parameter: Parameter): parameter is RangeParameter =>
  !('choices' in parameter || parameter.whole || parameter.fixed)

export function checkValue(what: string, parameter: Parameter, value: unknown): ParameterValue {
  let wanted: string
  if ('choices' in parameter) {
    if (parameter.choices.includes(value as string)) return value as string
    wanted = `one of ${parameter.choices.map((choice) => JSON.stringify(choice)).join(', ')}`
  } else {
    const { min, max, unit, whole } = parameter
    if (typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value))) return value
    wanted = `a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit ? ` ${unit}` : ''}`
  }
  throw new TypeColliderError('out-of-range', `${what} must be ${wanted}, but got ${describeValue(value)}.`)
}

/** `random` gives numbers from 0 up to 1. */
export function randomValue(parameter: Parameter, random: () => number): ParameterValue {
  if ('choices' in parameter) return parameter.choices[Math.floor(random() * parameter.choices.length)]
  const value = parameter.min + random() * (parameter.max - parameter.min)
  return parameter.whole ? Math.round(value) : value
}
