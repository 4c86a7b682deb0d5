import { RATE_METHODS } from '../model/sclang.ts'
import type { Arg, Rate, UGen } from '../model/types.ts'
import {
  fixedList,
  namedMembers,
  type Parameter,
  parametersOf,
  paramTags,
  positionalList,
  unused,
} from './parameters.ts'
import { block, documented, quote } from './text.ts'

/** The types from `typecollider` that the calls of a UGen are written with. */
export const CALL_TYPES = ['Advice', 'MayHoldArgument', 'NamedArguments', 'NeedsArgument', 'OfEitherRate', 'RateUpTo']

const NO_MUL = "Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>"

/** The limit of `RateUpTo` for an argument of a UGen that runs at `rate`. It restates the compiler's `rateRule`. */
function rateLimit({ facts }: Arg, rate: Rate): string {
  if (facts.type === 'mul') return 'demand'
  const declared = facts.at?.[rate]?.rate ?? facts.rate
  const missesTriggers = declared === undefined && facts.type === 'trig' && rate === 'control'
  const ownRate = declared === 'ugen' && rate !== 'demand' ? rate : 'audio'
  const fastest = declared === 'control' || missesTriggers ? 'control' : ownRate
  if (rate !== 'demand' && !facts.demand) return fastest
  return fastest === 'audio' ? 'demand' : `${fastest}, or demand`
}

/** The type of a signal argument, in terms of the UGen's rate `R` where it depends on that. */
function signalType(arg: Arg, rates: readonly Rate[]): string {
  const limits = rates.map((rate) => rateLimit(arg, rate))
  if (new Set(limits).size === 1) return `RateUpTo<${quote(limits[0])}>`
  if (limits.every((limit, i) => limit === rates[i])) return 'RateUpTo<R>'
  return `RateUpTo<{ ${rates.map((rate, i) => `${rate}: ${quote(limits[i])}`).join('; ')} }[R]>`
}

/**
 * The parameter lists of a UGen, each with the parameters that its hover text describes. The first is plain, because a
 * union of UGens, as from a table of waveforms, can be called only through a list that they all share. The others take
 * named arguments. No two of those take the same number of arguments, which keeps the error for a wrong call short.
 */
function parameterLists(parameters: readonly Parameter[], named: string, advice: string): [string, Parameter[]][] {
  const numRequired = parameters.findLastIndex((p) => !p.optional) + 1
  const labels = parameters.map((p) => p.label)
  const namedFrom = (index: number): string => {
    const needed = parameters.slice(index).filter((p) => !p.optional)
    const names = needed.map((p) => quote(p.name)).join(' | ')
    return needed.length === 0 ? named : `(${named} & NeedsArgument<${names}>) | MayHoldArgument<${named}, ${names}>`
  }
  const orNamed = parameters.map((p, i) => (i < numRequired - 1 ? p : { ...p, type: `${p.type} | ${namedFrom(i)}` }))
  const last = `${unused('named', labels)}?: ${named}`
  const tail = advice === '' ? last : `${last} | ${advice}, ${unused('add', labels)}?: ${advice}`
  const whole: [string, Parameter[]] = [`${positionalList(orNamed)}, ${tail}`, [...parameters]]
  const short = parameters.slice(0, numRequired + 1).map((_, count): [string, Parameter[]] => {
    const first = parameters.slice(0, count)
    return [[...fixedList(first), `${unused('named', labels)}: ${namedFrom(count)}`].join(', '), first]
  })
  return [[positionalList(parameters), [...parameters]], ...short, whole]
}

interface CallTypes {
  /** The type of the UGen's binding. */
  readonly type: string
  /** The type of its call at one rate. */
  readonly call: (rate: Rate) => string
  /** The interfaces that those types refer to. */
  readonly declarations: string[]
}

export function callTypes(ugen: UGen, doc: readonly string[]): CallTypes {
  const { name, facts, args } = ugen
  const parameters = parametersOf(args).map((p, i) =>
    p.type === 'GEIn' ? { ...p, type: signalType(args[i], facts.rates) } : p,
  )
  const silent = facts.outputs === 0
  const generic = `<R extends ${facts.rates.map(quote).join(' | ')}>`
  const namedByRate = parameters.some((p) => /\bR\b/.test(p.type))
  const callByRate = namedByRate || !silent
  const advice = silent || facts.plainCall || args.some((arg) => arg.name === 'mul') ? '' : NO_MUL
  const lists: [string, Parameter[]][] =
    parameters.length === 0 ? [['', []]] : parameterLists(parameters, `${name}Args${namedByRate ? '<R>' : ''}`, advice)
  const signatures = lists.map(([list, described]) =>
    documented(`(${list}): ${silent ? 'void' : 'GE<R>'}`, doc, paramTags(described)),
  )
  const members = namedMembers(parameters.map((p) => ({ ...p, optional: true })))
  const named = block(`interface ${name}Args${namedByRate ? generic : ''} extends NamedArguments`, members)
  const refusesAudio = (rate: Rate): boolean =>
    args.some((arg, i) => parameters[i].type.startsWith('RateUpTo') && /^(scalar|control)/.test(rateLimit(arg, rate)))
  const call = (rate: Rate): string => {
    const type = `${name}Call${callByRate ? `<${quote(rate)}>` : ''}`
    return refusesAudio(rate) ? `OfEitherRate<${type}>` : type
  }
  return {
    call,
    declarations: [
      ...(parameters.length === 0 ? [] : [named]),
      block(`interface ${name}Call${callByRate ? generic : ''}`, signatures),
    ],
    type: facts.plainCall
      ? call(facts.rates[0])
      : `{ ${facts.rates.map((rate) => `readonly ${RATE_METHODS[rate]}: ${call(rate)}`).join('; ')} }`,
  }
}
