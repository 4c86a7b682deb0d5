import type { ArgRule, Bound } from '@typecollider/common'
import type { ArgFacts } from '../model/types.ts'

const SUBJECTS: Record<string, string> = {
  count: 'Its number of values',
  total: 'The sum of its values',
  samples: 'Its number of samples',
  frames: 'Its number of frames',
  channels: 'Its number of channels',
}

function showBound(bound: Bound): string {
  if (typeof bound === 'number') return String(bound)
  const terms = bound.terms.map(({ arg, of, times = 1 }) => {
    const factor = times === 1 ? '' : times === -1 ? '-' : `${times} * `
    return factor + (of === undefined ? arg : `${of}(${arg})`)
  })
  return `\`${[...terms, ...(bound.plus ? [bound.plus] : [])].join(' + ').replaceAll('+ -', '- ')}\``
}

/** The minimum of a rule that says nothing else, whatever happens below it. */
function plainMinimum(rule: ArgRule): number {
  const isPlain = typeof rule.min === 'number' && describeRule(rule) === `It must be at least ${rule.min}.`
  return isPlain ? (rule.min as number) : Number.NaN
}

/** An argument may have one minimum for silence and a lower one for a crash. The reader needs only the higher. */
const hasHigherMinimum = (rule: ArgRule, other: ArgRule): boolean => plainMinimum(rule) > plainMinimum(other)

function describeRule(rule: ArgRule): string {
  const bounded = (words: string, bound: Bound | undefined): string | false =>
    bound !== undefined && words + showBound(bound)
  const conditions = [
    rule.constant && 'a constant',
    rule.notLocal && 'other than a LocalBuf',
    rule.whole && 'a whole number',
    rule.powerOfTwo && 'a power of two',
    bounded('', rule.equals),
    bounded('at least ', rule.min),
    bounded('above ', rule.above),
    bounded('at most ', rule.max),
    bounded('below ', rule.below),
    bounded('other than ', rule.otherThan),
    rule.notZero && 'other than 0',
    rule.sameSignAs && `of the same sign as \`${rule.sameSignAs}\``,
  ].filter(Boolean)
  return [
    `${SUBJECTS[rule.of ?? ''] ?? 'It'} must be ${conditions.join(' and ')}`,
    rule.modulo && `, give or take a multiple of ${rule.modulo}`,
    rule.grows && ', which grows to fit a constant if it is left out',
    rule.ifPositive && ' if it is positive',
    rule.otherwise === 'needs-memory' && ' with the default memory',
    rule.rates && ` at ${rule.rates.join(' or ')} rate`,
    (rule.when ?? rule.unlessZero) && ` unless \`${rule.when ?? rule.unlessZero}\` is 0`,
    '.',
  ]
    .filter(Boolean)
    .join('')
}

function describeChannels(channels: NonNullable<ArgFacts['channels']>): string {
  if (typeof channels !== 'number') return `The buffer's channel count must match \`${channels.from}\`.`
  return `The buffer must have ${channels === 1 ? 'one channel' : `${channels} channels`}.`
}

/** The sentences of an argument's hover text that say what it must be and when the server reads it. */
export function describeRules({ rules = [], channels, init, perBlock, since }: ArgFacts): string[] {
  return [
    ...rules.filter((rule) => !rules.some((other) => hasHigherMinimum(other, rule))).map(describeRule),
    channels === undefined ? '' : describeChannels(channels),
    init ? 'Read once, when the synth starts.' : '',
    perBlock ? 'Read once a block, even at audio rate.' : '',
    since ? `Servers before ${since} ignore it.` : '',
  ]
}
