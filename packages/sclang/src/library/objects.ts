import { mistake, unsupported } from '../error.ts'
import {
  arrayOf,
  describe,
  equal,
  identical,
  joined,
  listOf,
  num,
  resultOf,
  textOf,
  truth,
  unusable,
  whole,
} from '../runtime/convert.ts'
import { respondsTo, send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { fill, run } from '../runtime/state.ts'
import {
  Association,
  Char,
  ClassValue,
  classOf,
  Dict,
  Func,
  int,
  isNumber,
  isSignal,
  Opaque,
  Ref,
  Str,
  type Value,
} from '../runtime/values.ts'
import { pairsOf } from './arrays.ts'

const SUPERCLASSES: Record<string, readonly string[]> = {
  Integer: ['SimpleNumber', 'Number', 'Magnitude'],
  Float: ['SimpleNumber', 'Number', 'Magnitude'],
  Array: ['ArrayedCollection', 'SequenceableCollection', 'Collection'],
  String: ['RawArray', 'ArrayedCollection', 'SequenceableCollection', 'Collection'],
  Event: ['Environment', 'IdentityDictionary', 'Dictionary', 'Collection'],
  IdentityDictionary: ['Dictionary', 'Collection'],
  Dictionary: ['Collection'],
  Function: ['AbstractFunction'],
  True: ['Boolean'],
  False: ['Boolean'],
}

/** Classes that serve only to be asked about. */
export const KIND_NAMES = [
  ...new Set([...Object.entries(SUPERCLASSES).flat(2), 'Object', 'Symbol', 'Nil', 'Char', 'UGen', 'OutputProxy']),
]

function isKindOf(value: Value, kind: Value): boolean {
  if (kind instanceof Opaque) throw unusable(kind)
  if (!(kind instanceof ClassValue)) throw mistake(`isKindOf takes a class, but got ${describe(kind)}.`)
  return [
    'Object',
    classOf(value),
    ...(isSignal(value) ? ['UGen', 'AbstractFunction'] : (SUPERCLASSES[classOf(value)] ?? [])),
  ].includes(kind.name)
}

function copyOf(value: Value): Value {
  if (value instanceof Ref) return new Ref(value.value)
  return Array.isArray(value) || value instanceof Dict ? send(value, 'copy') : value
}

const dup = (self: Value, count: Value): Value =>
  Array.isArray(count) ? send(new ClassValue('Array'), 'fill', count, self) : fill(num(count), () => copyOf(self))

/** The result for the first test that `matches`, or else for a last function that has no test. */
function firstCase(cases: Value[], matches: (test: Value) => boolean): Value {
  const found = pairsOf(cases).find(([test]) => matches(resultOf(test)))
  return found ? resultOf(found[1]) : cases.length % 2 === 1 ? resultOf(cases[cases.length - 1]) : null
}

const lastSpread = (args: Value[]): Value[] => [
  ...args.slice(0, -1),
  ...(Array.isArray(args.at(-1)) ? arrayOf(args.at(-1) as Value) : args.slice(-1)),
]

const waits = (): Value => {
  throw unsupported('Nothing can wait while a def is built.')
}

/** What every value answers. */
export const OBJECTS = methods<Value>({
  '== obj': equal,
  '!= obj': (a, b) => !equal(a, b),
  '=== obj': identical,
  '!== obj': (a, b) => !identical(a, b),
  '? obj': (self, other) => self ?? other,
  '?? obj': (self, other) => self ?? resultOf(other),
  '!? obj': (self, fn) => (self === null ? null : resultOf(fn, self)),
  '! n': dup,
  'dup n=2': dup,
  '-> obj': (key, value) => new Association(key, value),
  isNil: (self) => self === null,
  notNil: (self) => self !== null,
  isNumber,
  isInteger: (self) => typeof self === 'bigint',
  isFloat: (self) => typeof self === 'number',
  'isArray|isSequenceableCollection': (self) => Array.isArray(self),
  isCollection: (self) => Array.isArray(self) || self instanceof Dict || self instanceof Str,
  isString: (self) => self instanceof Str,
  isFunction: (self) => self instanceof Func,
  isUGen: isSignal,
  isValidUGenInput: (self) => isSignal(self) || isNumber(self) || Array.isArray(self),
  'isKindOf aClass': isKindOf,
  'respondsTo aSymbol': (self, selector) => respondsTo(self, textOf(selector)),
  class: (self) => new ClassValue(classOf(self)),
  size: () => 0n,
  rank: () => 0n,
  'value|valueArray|next|dereference|unbubble|asUGenInput|asControlInput|source|flop ...': (self) => self,
  'copy|deepCopy|shallowCopy': copyOf,
  'postln|post|postcs|postc|postf|postcln|debug|dump|warn|error|inspect|plot|plot2|dumpArgs ...': (self) => self,
  asArray: listOf,
  bubble: (self) => [self],
  'asString|asCompileString|cs': (self) => new Str(textOf(self)),
  asSymbol: textOf,
  asRef: (self) => (self instanceof Ref ? self : new Ref(self)),
  'as aSimilarClass': (self, kind) => send(kind, 'newFrom', self),
  'do function': (self, fn) => {
    if (self !== null) resultOf(fn, self, 0n)
    return self
  },
  'switch ...': (self, ...cases) => firstCase(cases, (test) => equal(self, test)),
  'perform selector ...': (self, selector, ...args) => send(self, textOf(selector), ...args),
  'performList selector ...': (self, selector, ...args) => send(self, textOf(selector), ...lastSpread(args)),
  'assignThrough setter value': (self, setter, value) => {
    send(self, textOf(setter), value)
    return value
  },
  'wait|yield ...': waits,
})

const select = (test: boolean, whenTrue: Value, whenFalse: Value): Value => resultOf(test ? whenTrue : whenFalse)

export const BOOLEANS = methods<boolean>({
  'if trueFunc falseFunc': select,
  not: (self) => !self,
  'and that': (self, other) => select(self, other, false),
  '&& that': (self, other) => select(self, other, false),
  'or that': (self, other) => select(self, true, other),
  '|| that': (self, other) => select(self, true, other),
  'xor bool': (self, other) => self !== truth(other),
  'nand that': (self, other) => !(self && truth(resultOf(other))),
  'binaryValue|asInteger|asInt': (self) => (self ? 1n : 0n),
  'booleanValue|asBoolean': (self) => self,
})

export const NIL = methods<null>({
  'add value': (_, item) => [item],
  'addAll array': (_, items) => listOf(items),
  '++ array': (_, items) => listOf(items),
  'collect|select|reject|detect|reverseDo|pairsDo ...': () => null,
})

const calls = (self: Func, count: Value): Value =>
  Array.isArray(count)
    ? send(new ClassValue('Array'), 'fill', count, self)
    : fill(num(count), (i) => resultOf(self, int(i)))

/** A routine of a file runs at once here, if it makes defs. */
function later(self: Func): Value {
  if (run.inGraph) throw unsupported('Nothing can be scheduled while a def is built.')
  if (self.holdsDef?.()) self.runAsFile?.()
  return new Opaque('a Routine')
}

export const FUNCTIONS: Table<Func> = methods<Func>({
  'valueArray ...': (self, ...args) => self.call(lastSpread(args)),
  'dup n=2': calls,
  '! n': calls,
  'sum n=2': (self, count) => send(calls(self, count), 'sum'),
  'while body': (test, body) => {
    while (truth(resultOf(test))) resultOf(body)
    return null
  },
  loop: (self) => {
    for (;;) resultOf(self)
  },
  'case ...': (self, ...rest) => firstCase([self, ...rest], truth),
  '<> that': (self, inner) => new Func((args) => resultOf(self, resultOf(inner, ...args))),
  'asUGenInput ...': (self) => resultOf(self),
  flop: (self) => new Func((args) => arrayOf(send([...args], 'flop')).map((row) => self.call(arrayOf(row)))),
  numArgs: (self) => int(self.signature().length),
  'fork|forkIfNeeded|defer|r ...': later,
  'plot|scope|freqscope ...': () => new Opaque('a window'),
})
FUNCTIONS.set('value', (self, args, keywords) => self.call(args, keywords))

export const REFS = methods<Ref>({
  'value|dereference|next': (self) => self.value,
  'value_|set thing': (self, value) => Object.assign(self, { value }),
  'at key': (self, key) => send(self.value, 'at', key),
})

export const ASSOCIATIONS = methods<Association>({ key: ({ key }) => key, value: ({ value }) => value })

function format({ text }: Str, ...values: Value[]): Str {
  const [first, ...parts] = text.split(/(?<!\\)%/)
  return new Str(
    joined([first, ...parts.map((part, i) => (i < values.length ? textOf(values[i]) : '') + part)]).replaceAll(
      '\\%',
      '%',
    ),
  )
}

const joining = (separator: string) => (a: Value, b: Value) => new Str(joined([textOf(a), textOf(b)], separator))

/** For strings and symbols alike. */
export const TEXTS = methods<Str | string>({
  '++ anObject': joining(''),
  '+ anObject': joining(' '),
  '+/+ path': joining('/'),
  'asInteger|asInt': (self) => int(Number.parseInt(textOf(self), 10)),
  asFloat: (self) => Number.parseFloat(textOf(self)) || 0,
  ascii: (self) => [...new TextEncoder().encode(textOf(self))].map(int),
})

export const STRINGS = methods<Str>({
  size: ({ text }) => int(text.length),
  'format ...': format,
  'at index': ({ text }, index) => (text[whole(index)] === undefined ? null : new Char(text[whole(index)])),
  'catArgs ...': (self, ...more) => new Str(joined([self, ...more].map(textOf))),
  toUpper: ({ text }) => new Str(text.toUpperCase()),
  toLower: ({ text }) => new Str(text.toLowerCase()),
  'padLeft size string': ({ text }, size, pad) =>
    new Str(joined([...fill(num(size) - text.length, () => textOf(pad ?? ' ')), text])),
  'resolveRelative|standardizePath|pathMatch': () => new Opaque('a path'),
  'load|loadRelative|loadPaths ...': () => new Opaque('what another file gives'),
})

export const CHARS = methods<Char>({
  'ascii|asInteger': ({ text }) => int(text.charCodeAt(0)),
  digit: ({ text }) => int(Number.parseInt(text, 36)),
})
