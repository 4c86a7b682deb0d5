import { unsupported } from '../error.ts'
import { arrayOf, joined, num, textOf, truth, wrongKind } from '../runtime/convert.ts'
import { send, sendWith } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { Char, ClassValue, int, Str, type Value } from '../runtime/values.ts'
import { charsOf } from './strings.ts'

// Searching and cutting strings, the kinds of characters, and symbols as names.

/** What `asCompileString` gives: the source of a literal. */
export function sourceOf(value: Value): string {
  if (Array.isArray(value)) return joined(['[ ', joined(value.map(sourceOf), ', '), ' ]'])
  if (value instanceof Str) return `"${value.text.replace(/["\\]/g, '\\$&')}"`
  if (value instanceof Char) return `$${value.text}`
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`
  if (value === null || typeof value !== 'object' || value instanceof ClassValue) return textOf(value)
  throw unsupported('Only a literal can be turned back into source here.')
}

const folded = (text: Value, ignoreCase: Value): Value => (truth(ignoreCase) ? send(text, 'toLower') : text)

const placesOf = (self: Str, part: Value, ignoreCase: Value, from: Value): Value =>
  send(charsOf(folded(self, ignoreCase) as Str), 'findAll', folded(new Str(textOf(part)), ignoreCase), from)

const listing = (separator: string) => (self: Str, items: readonly Value[]) =>
  new Str(joined([self, ...items].map(textOf), separator))

export const STRING_PARTS = methods<Str>({
  'find string ignoreCase=false offset=0': (self, part, ignoreCase, from) =>
    arrayOf(placesOf(self, part, ignoreCase, from) ?? [])[0] ?? null,
  'findAll string ignoreCase=false offset=0': placesOf,
  'findBackwards string ignoreCase=false': (self, part, ignoreCase) =>
    arrayOf(placesOf(self, part, ignoreCase, 0n) ?? []).at(-1) ?? null,
  'containsi string offset=0': (self, part, from) => placesOf(self, part, true, from) !== null,
  'containsStringAt index string': (self, index, part) => textOf(self).startsWith(textOf(part), num(index)),
  'compare aString ignoreCase=false': (self, other, ignoreCase) => {
    const [a, b] = [self, other].map((text) => textOf(folded(text, ignoreCase)))
    return int(a < b ? -1 : a > b ? 1 : 0)
  },
  'tr from to': (self, from, to) => send(self, 'replace', from, to),
  'insert index string': (self, index, part) =>
    new Str(joined([send(self, 'keep', index), part, send(self, 'drop', index)].map(textOf))),
  inform: (self) => self,
  stripWhiteSpace: (self) => new Str(textOf(self).trim()),
  quote: (self) => new Str(joined(['"', self.text, '"'])),
  'catList list': (self, items) => listing('')(self, arrayOf(items)),
  'scatList list': (self, items) => listing(' ')(self, arrayOf(items)),
  'ccatList list': (self, items) => listing(', ')(self, arrayOf(items)),
  'scatArgs ...': (self, ...items) => listing(' ')(self, items),
  'ccatArgs ...': (self, ...items) => listing(', ')(self, items),
  'clump groupSize': (self, size) => arrayOf(send(charsOf(self), 'clump', size)).map((group) => send(group, 'join')),
})
for (const selector of 'collectAs clipAt foldAt count any every detect detectIndex inject sum occurrencesOf reverseDo'.split(
  ' ',
))
  STRING_PARTS.set(selector, (self, args, keywords) => sendWith(charsOf(self), selector, args, keywords))
for (const selector of 'collect select reject copyFromStart wrapExtend'.split(' '))
  STRING_PARTS.set(selector, (self, args, keywords) => {
    const chars = arrayOf(sendWith(charsOf(self), selector, args, keywords))
    const stray = chars.find((char) => !(char instanceof Char))
    if (stray !== undefined) throw wrongKind('a character for a string', stray)
    return send(chars, 'join')
  })

const CHAR_KINDS = {
  isAlpha: /[a-z]/i,
  isAlphaNum: /[a-z\d]/i,
  isDecDigit: /\d/,
  isUpper: /[A-Z]/,
  isLower: /[a-z]/,
  isVowel: /[aeiou]/i,
  isSpace: /[ \t-\r]/,
  isPunct: /[!-/:-@[-`{-~]/,
  isPrint: /[ -~]/,
}

export const CHAR_PARTS = methods<Char>({
  ...Object.fromEntries(Object.entries(CHAR_KINDS).map(([name, kind]) => [name, ({ text }: Char) => kind.test(text)])),
  toUpper: ({ text }) => new Char(text.toUpperCase()),
  toLower: ({ text }) => new Char(text.toLowerCase()),
  asAscii: (self) => self,
  '++ that': (self, other) => new Str(joined([self.text, textOf(other)])),
  '< aChar': (self, other) => self.text < textOf(other),
  '> aChar': (self, other) => self.text > textOf(other),
  '<= aChar': (self, other) => self.text <= textOf(other),
  '>= aChar': (self, other) => self.text >= textOf(other),
})

/** Nothing is posted here. */
export const POST_CLASS = methods<ClassValue>(
  Object.fromEntries(
    ['<< item', '<<< item', '<<* items', 'nl|tab|space'].map((signature) => [signature, (self: ClassValue) => self]),
  ),
)

export const SYMBOL_NAMES = methods<string>({
  isSetter: (name) => name.endsWith('_'),
  asSetter: (name) => (name.endsWith('_') ? name : `${name}_`),
  asGetter: (name) => name.replace(/_$/, ''),
  envirGet: (name) => run.environment.get(name),
  'envirPut aValue': (name, value) => {
    run.environment.set(name, value)
    return value
  },
  asScale: (name) => send(new ClassValue('Scale'), 'at', name),
  asTuning: (name) => send(new ClassValue('Tuning'), 'at', name),
  'applyTo firstArg ...': (name, receiver, ...args) => send(receiver, name, ...args),
})
