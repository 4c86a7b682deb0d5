import { badEntry, choiceAt, didYouMean, objectAt, textAt } from '@typecollider/common'
import { whyUnheard } from './unheard.ts'

/** A key that was pressed. A letter is in lower case, and other keys have names such as `space`, `up` and `f1`. */
export interface Key {
  readonly key: string
  readonly ctrl: boolean
  readonly alt: boolean
  readonly shift: boolean
}

/** A modifier is required (`true`), excluded (`false`, the default) or ignored (`'any'`). */
interface FullPattern {
  readonly key: string
  readonly ctrl?: boolean | 'any'
  readonly alt?: boolean | 'any'
  readonly shift?: boolean | 'any'
}

/** An object, or text such as `a`, `ctrl+up` or `shift?+a`, where `?` ignores the modifier. */
export type KeyPattern = string | FullPattern

export type Pattern = Required<FullPattern>

const MODIFIERS = ['ctrl', 'alt', 'shift'] as const
const NAMES = [
  ...'space enter tab backspace escape up down left right home end pageup pagedown insert delete'.split(' '),
  ...Array.from({ length: 12 }, (_, i) => `f${i + 1}`),
]

export const isKey = (key: string): boolean => NAMES.includes(key) || /^\P{Cc}$/u.test(key)

function fromText(text: string): Record<string, unknown> {
  const [, modifiers, key] = /^((?:(?:ctrl|alt|shift)\??\+)*)(.+)$/is.exec(text) as RegExpExecArray
  const given = modifiers.toLowerCase().split('+').slice(0, -1)
  return {
    key,
    ...Object.fromEntries(given.map((each) => (each.endsWith('?') ? [each.slice(0, -1), 'any'] : [each, true]))),
  }
}

export function patternAt(where: string, given: unknown): Pattern {
  const entry =
    typeof given === 'string' ? fromText(textAt(where, given)) : objectAt(where, given, ['key', ...MODIFIERS])
  const written = textAt(`${where}.key`, entry.key).replace(/^ $/, 'space')
  const [key, single] = [written.toLowerCase(), [...written].length === 1]
  const defaults = { ctrl: false, alt: false, shift: single && written !== key && entry.ctrl !== true }
  const [ctrl, alt, shift] = MODIFIERS.map((name) =>
    choiceAt(`${where}.${name}`, entry[name] ?? defaults[name], [true, false, 'any']),
  )
  if (!isKey(key)) {
    throw badEntry(
      where,
      `is ${JSON.stringify(written)}, which is no key.${didYouMean(key, NAMES) || ` Give one character, or one of ${NAMES.join(', ')}.`}`,
    )
  }
  const pattern = { key, ctrl, alt, shift }
  const why = whyUnheard(pattern)
  if (why !== undefined) throw badEntry(where, `cannot be heard, since ${why}`)
  return pattern
}

export const matches = (pattern: Pattern, pressed: Key): boolean =>
  pattern.key === pressed.key && MODIFIERS.every((name) => pattern[name] === 'any' || pattern[name] === pressed[name])

export const keyText = (pattern: Pattern): string =>
  [
    ...MODIFIERS.flatMap((name) => (pattern[name] === 'any' ? `${name}?` : pattern[name] ? name : [])),
    pattern.key,
  ].join('+')
