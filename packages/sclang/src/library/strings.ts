import { unsupported } from '../error.ts'
import { loseEnvironment } from '../file/statements.ts'
import { arrayOf, joined, num, textOf } from '../runtime/convert.ts'
import { classIfAny, send, sendWith } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, sized } from '../runtime/state.ts'
import { Char, int, Opaque, Str, type Value } from '../runtime/values.ts'

/** sclang counts bytes, so only ASCII text can be taken apart as it would. */
function ascii(self: Value): string {
  const text = textOf(self)
  if (/^\p{ASCII}*$/u.test(text)) return text
  throw unsupported('Only ASCII text can be measured or taken apart here.')
}

export function charsOf(self: Str): Value[] {
  const text = ascii(self)
  return fill(text.length, (i) => new Char(text[i]))
}

function format(self: Str, ...values: Value[]): Str {
  const [first, ...parts] = textOf(self).split(/(?<!\\)%/)
  const filled = parts.map((part, i) => (i < values.length ? textOf(values[i]) : '') + part.replaceAll('\\%', '%'))
  return new Str(joined([first.replaceAll('\\%', '%'), ...filled]))
}

const joining = (separator: string) => (a: Value, b: Value) => new Str(joined([textOf(a), textOf(b)], separator))

const padding = (self: Str, size: Value, pad: Value): string =>
  joined(fill(num(size) - ascii(self).length, () => textOf(pad ?? ' ')))

function split(self: Str, separator: Value): string[] {
  sized(self.text.length)
  return textOf(self).split(textOf(separator))
}

/** For strings and symbols alike. */
export const TEXTS = methods<Str | string>({
  '++ anObject': joining(''),
  '< that': (a, b) => textOf(a) < textOf(b),
  '> that': (a, b) => textOf(a) > textOf(b),
  '<= that': (a, b) => textOf(a) <= textOf(b),
  '>= that': (a, b) => textOf(a) >= textOf(b),
  'asInteger|asInt': (self) => int(Number.parseInt(textOf(self), 10)),
  asClass: (self) => classIfAny(textOf(self)),
  asFloat: (self) => Number.parseFloat(textOf(self)) || 0,
  ascii: (self) => charsOf(new Str(textOf(self))).map((char) => send(char, 'ascii')),
})

export const STRINGS = methods<Str>({
  '+ anObject': joining(' '),
  '+/+ path': (a, b) => new Str(joined([textOf(a).replace(/\/$/, ''), textOf(b).replace(/^\//, '')], '/')),
  size: (self) => int(ascii(self).length),
  rank: () => 1n,
  asArray: (self) => self,
  'format ...': format,
  'catArgs ...': (self, ...more) => new Str(joined([self, ...more].map(textOf))),
  toUpper: (self) => new Str(ascii(self).toUpperCase()),
  toLower: (self) => new Str(ascii(self).toLowerCase()),
  'padLeft size string': (self, size, pad) => new Str(joined([padding(self, size, pad), self.text])),
  'padRight size string': (self, size, pad) => new Str(joined([self.text, padding(self, size, pad)])),
  'split separator': (self, separator) => split(self, separator ?? '/').map((part) => new Str(part)),
  'replace find replace': (self, old, fresh) => new Str(joined(split(self, old), textOf(fresh ?? ''))),
  'contains string': (self, part) => textOf(self).includes(textOf(part)),
  'beginsWith string': (self, part) => textOf(self).startsWith(textOf(part)),
  'endsWith string': (self, part) => textOf(self).endsWith(textOf(part)),
  'resolveRelative|standardizePath|pathMatch': () => new Opaque('a path'),
  'load|loadRelative|loadPaths ...': () => loseEnvironment('another file'),
})
for (const selector of 'at wrapAt first last isEmpty notEmpty do collectAs choose includes indexOf'.split(' '))
  STRINGS.set(selector, (self, args, keywords) => sendWith(charsOf(self), selector, args, keywords))
for (const selector of 'reverse keep drop copyRange copySeries copyToEnd rotate scramble'.split(' ')) {
  STRINGS.set(selector, (self, args, keywords) =>
    send(arrayOf(sendWith(charsOf(self), selector, args, keywords)), 'join'),
  )
}

export const CHARS = methods<Char>({
  'ascii|asInteger': (self) => int(ascii(self).charCodeAt(0)),
  digit: ({ text }) => int(Number.parseInt(text, 36)),
})
