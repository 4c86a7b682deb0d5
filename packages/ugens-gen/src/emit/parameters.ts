import { RESERVED_WORDS } from '@typecollider/common'
import type { Arg } from '../model/types.ts'
import { describeRules } from './rules.ts'
import { block, documented, literal } from './text.ts'

/** An argument as TypeScript sees it. */
export interface Parameter {
  /** Its key among the named arguments. */
  readonly name: string
  /** Its name in a parameter list, where a reserved word cannot stand. */
  readonly label: string
  readonly type: string
  readonly optional: boolean
  readonly doc: string
}

function typeOf({ facts, tsType }: Arg): string {
  if (tsType !== undefined) return tsType
  if (facts.type === 'int') return 'number'
  if (facts.type === 'string') return 'string | readonly string[]'
  return facts.type === 'env' || facts.type === 'ienv' ? 'Env' : 'GEIn'
}

/** Each default of an argument in words. It has several where they differ by rate. */
function defaults({ facts }: Arg): string[] {
  const show = (value: unknown): string =>
    value === 'nyquist' && facts.type !== 'string' ? 'half the sample rate' : literal(value)
  const byRate = Object.entries(facts.at ?? {}).flatMap(([rate, at]) => {
    if (at.defaultFrom !== undefined) return `\`${at.defaultFrom}\` at ${rate} rate`
    return at.default === undefined ? [] : `${show(at.default)} at ${rate} rate`
  })
  return facts.default === undefined ? byRate : [show(facts.default), ...byRate]
}

function describe(arg: Arg): string {
  const values = defaults(arg)
  const { sclang } = arg
  return [
    arg.doc === '' || /[.!?]$/.test(arg.doc) ? arg.doc : `${arg.doc}.`,
    ...describeRules(arg.facts),
    values.length > 0 && `Default: ${values.join(', ')}.`,
    sclang?.defaults.length && `In sclang the default is ${sclang.defaults.join(' or ')}.`,
    sclang?.names.length && `sclang calls it \`${sclang.names.join('` or `')}\`.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export function unused(wanted: string, taken: readonly string[]): string {
  let name = wanted
  while (taken.includes(name)) name += '_'
  return name
}

export function parametersOf(args: readonly Arg[]): Parameter[] {
  const names = args.map((arg) => arg.name)
  return args.map((arg) => ({
    name: arg.name,
    label: RESERVED_WORDS.includes(arg.name) ? unused(arg.name === 'in' ? 'input' : `${arg.name}_`, names) : arg.name,
    type: typeOf(arg),
    optional: defaults(arg).length > 0,
    doc: describe(arg),
  }))
}

const orUndefined = ({ type, optional }: Parameter): string =>
  optional ? `${type.includes('=>') ? `(${type})` : type} | undefined` : type

/** Parameters that must all be passed. `undefined` asks for a default. */
export const fixedList = (parameters: readonly Parameter[]): string[] =>
  parameters.map((p) => `${p.label}: ${orUndefined(p)}`)

export function positionalList(parameters: readonly Parameter[]): string {
  const required = parameters.findLastIndex((p) => !p.optional) + 1
  const optional = parameters.slice(required).map((p) => `${p.label}?: ${p.type}`)
  return [...fixedList(parameters.slice(0, required)), ...optional].join(', ')
}

export const paramTags = (parameters: readonly Parameter[]): [string, string][] =>
  parameters.filter((p) => p.doc !== '').map((p) => [p.label, p.doc])

export const namedMembers = (parameters: readonly Parameter[]): string[] =>
  parameters.map((p) => documented(`readonly ${p.name}${p.optional ? '?' : ''}: ${orUndefined(p)}`, [p.doc]))

/**
 * The positional signature, and one for each point at which named arguments may take over. They are written out
 * because TypeScript cannot infer type parameters through `WithNamed`.
 */
export function overloads(
  head: string,
  parameters: readonly Parameter[],
  returns: string,
  doc: readonly string[],
): string[] {
  const labels = parameters.map((p) => p.label)
  const withNamed = parameters.map((_, count) => {
    const first = parameters.slice(0, count)
    const named = block(`${unused('named', labels)}:`, namedMembers(parameters.slice(count)))
    return documented(`${head}(${[...fixedList(first), named].join(', ')}): ${returns}`, doc, paramTags(first))
  })
  return [documented(`${head}(${positionalList(parameters)}): ${returns}`, doc, paramTags(parameters)), ...withNamed]
}
