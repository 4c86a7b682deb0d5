import {
  type ArgRule,
  type Bound,
  didYouMean,
  type Measure,
  type Outcome,
  type Rate,
  type Term,
} from '@typecollider/common'
import { BOUNDS, MEASURES } from '../xml/dialect.ts'
import { SpecError } from '../xml/error.ts'
import { childrenOf, positionOf, type Tag } from '../xml/parse.ts'
import { nameOf, option } from './common.ts'
import type { ArgFacts } from './types.ts'

export function noSuchArgument(ugen: Tag, tag: Tag, attribute: string, given = tag.attributes[attribute]): SpecError {
  const names = childrenOf(ugen, 'arg').map(nameOf)
  const hint = didYouMean(given as string, names) || ` It takes ${names.join(', ') || 'none'}.`
  const message = `${nameOf(ugen)} has no argument ${given}.${hint}`
  return new SpecError('unknown-argument', positionOf(tag, attribute), message)
}

const argNamed = (ugen: Tag, name: string): Tag | undefined =>
  childrenOf(ugen, 'arg').find((arg) => nameOf(arg) === name)

/** The value of an attribute that names an argument of `ugen`. */
export function argumentIn(ugen: Tag, tag: Tag, attribute: string): string | undefined {
  const name = tag.attributes[attribute]
  if (name !== undefined && argNamed(ugen, name) === undefined) throw noSuchArgument(ugen, tag, attribute)
  return name
}

function badValue(tag: Tag, attribute: string, wanted: string): SpecError {
  const message = `<${tag.name}> ${attribute} must be ${wanted}, but is ${JSON.stringify(tag.attributes[attribute])}.`
  return new SpecError('bad-value', positionOf(tag, attribute), message)
}

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[-+]?\d+)?`
const NAME = String.raw`[A-Za-z]\w*`
const MEASURED = String.raw`(?<of>${MEASURES.join('|')})\((?<measured>${NAME})\)`
const TERM = String.raw`(?<sign>[-+]) *(?:(?:(?<times>${NUMBER}) *\* *)?(?:${MEASURED}|(?<arg>${NAME}))|(?<number>${NUMBER})) *`

/** Reads a sum such as `1`, `maxDelayTime` or `samples(buf) - 2 * count(values) + 1`. */
function readBound(ugen: Tag, rule: Tag, attribute: string): Bound | undefined {
  const text = rule.attributes[attribute]?.trim().replace(/^(?![-+])/, '+')
  if (text === undefined) return undefined
  const terms: Term[] = []
  let plus = 0
  for (const pattern = new RegExp(TERM, 'y'); pattern.lastIndex < text.length; ) {
    const found = pattern.exec(text)?.groups
    const factor = found && Number(found.sign + (found.number ?? found.times ?? 1))
    if (found === undefined || factor === undefined || !Number.isFinite(factor)) {
      throw badValue(rule, attribute, 'a number, an argument, or a sum such as "2 * count(list) - 1"')
    }
    const arg = found.measured ?? found.arg
    if (arg === undefined) plus += factor
    else if (argNamed(ugen, arg) === undefined) throw noSuchArgument(ugen, rule, attribute, arg)
    else terms.push({ arg, of: found.of as Measure | undefined, times: factor === 1 ? undefined : factor })
  }
  return terms.length === 0 ? plus : { terms, plus: plus || undefined }
}

function readRule(ugen: Tag, rule: Tag): ArgRule {
  const { attributes } = rule
  const conditions = {
    ...Object.fromEntries(BOUNDS.map((bound) => [bound.replace('-t', 'T'), readBound(ugen, rule, bound)])),
    constant: option(rule, 'constant'),
    notLocal: option(rule, 'not-local'),
    whole: option(rule, 'whole'),
    notZero: option(rule, 'not-zero'),
    powerOfTwo: option(rule, 'power-of-two'),
    sameSignAs: argumentIn(ugen, rule, 'same-sign-as'),
  }
  if (Object.values(conditions).every((condition) => condition === undefined)) {
    throw new SpecError('missing-attribute', rule.at, '<must> needs a condition, such as min="1".')
  }
  const grows = option(rule, 'grows')
  if (grows && argNamed(ugen, attributes.max ?? '') === undefined) {
    throw new SpecError(
      'bad-value',
      positionOf(rule, 'grows'),
      '<must> has grows, which needs max to name an argument.',
    )
  }
  const rates = attributes.rates?.trim().split(/\s+/)
  const ownRates = childrenOf(ugen, 'rate').map(nameOf)
  if (rates?.some((rate) => !ownRates.includes(rate))) throw badValue(rule, 'rates', `among ${ownRates.join(', ')}`)
  const { of, otherwise, so, remedy, says } = attributes
  for (const [, name] of says?.matchAll(/\{(?:\w+\()?(\w+)/g) ?? []) {
    if (name !== 'value' && name !== 'limit' && !argNamed(ugen, name)) throw noSuchArgument(ugen, rule, 'says', name)
  }
  const when = argumentIn(ugen, rule, 'when')
  return {
    of: of as Measure | undefined,
    ...conditions,
    modulo: Number(attributes.modulo) || undefined,
    when,
    unlessZero: argumentIn(ugen, rule, 'unless-zero'),
    ifPositive: option(rule, 'if-positive'),
    sparesDefault: option(rule, 'spares-default'),
    rates: rates as Rate[] | undefined,
    grows,
    otherwise: otherwise as Outcome,
    so,
    remedy,
    says,
  }
}

export function readRules(ugen: Tag, arg: Tag): ArgRule[] | undefined {
  const rules = childrenOf(arg, 'must').map((rule) => readRule(ugen, rule))
  return rules.length === 0 ? undefined : rules
}

/** The channel count that the buffer of `arg` must have. */
export function readChannels(ugen: Tag, arg: Tag): ArgFacts['channels'] {
  const { channels, type } = arg.attributes
  if (channels === undefined) return undefined
  const countsSamples = childrenOf(arg, 'must').some(({ attributes }) => attributes.of === 'samples')
  if (type !== 'buf' && !countsSamples) {
    throw new SpecError(
      'bad-value',
      positionOf(arg, 'channels'),
      `${nameOf(arg)} has channels, which needs type="buf".`,
    )
  }
  if (/^[1-9]\d{0,3}$/.test(channels)) return Number(channels)
  if (!/^[A-Za-z]/.test(channels)) throw badValue(arg, 'channels', 'a whole number from 1 to 9999, or an argument')
  return { from: argumentIn(ugen, arg, 'channels') as string }
}

/** The first server version that has a UGen or an input. */
export function readSince(tag: Tag): string | undefined {
  const { since } = tag.attributes
  if (since === undefined || /^\d+\.\d+(\.\d+)?$/.test(since)) return since
  throw badValue(tag, 'since', 'a server version such as 3.14')
}
