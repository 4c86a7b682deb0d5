import { Fault, mistake, unsupported } from '../error.ts'
import { passOverMessage } from '../file/statements.ts'
import {
  arrayOf,
  describe,
  equal,
  identical,
  listOf,
  resultOf,
  textOf,
  times,
  truth,
  unusable,
} from '../runtime/convert.ts'
import { respondsTo, send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { fill, run } from '../runtime/state.ts'
import {
  Association,
  ClassValue,
  classOf,
  Dict,
  Func,
  int,
  isList,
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
  Signal: ['FloatArray', 'RawArray', 'ArrayedCollection', 'SequenceableCollection', 'Collection'],
  String: ['RawArray', 'ArrayedCollection', 'SequenceableCollection', 'Collection'],
  List: ['SequenceableCollection', 'Collection'],
  Event: ['Environment', 'IdentityDictionary', 'Dictionary', 'Set', 'Collection'],
  Environment: ['IdentityDictionary', 'Dictionary', 'Set', 'Collection'],
  IdentityDictionary: ['Dictionary', 'Set', 'Collection'],
  Dictionary: ['Set', 'Collection'],
  Set: ['Collection'],
  Char: ['Magnitude'],
  Association: ['Magnitude'],
  Ref: ['AbstractFunction'],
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
  if (isSignal(value) && !KIND_NAMES.includes(kind.name) && kind.name !== classOf(value))
    throw unsupported(`This compiler cannot tell whether a signal is a kind of ${kind.name}.`)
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
  Array.isArray(count) ? send(new ClassValue('Array'), 'fill', count, self) : fill(times(count), () => copyOf(self))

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
  throw unsupported(
    run.inGraph ? 'Nothing can wait while a def is built.' : 'A routine cannot wait inside this method. Use do.',
  )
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
  isArray: (self) => (Array.isArray(self) && !isList(self)) || self instanceof Str,
  isSequenceableCollection: (self) => Array.isArray(self) || self instanceof Str,
  isCollection: (self) => Array.isArray(self) || self instanceof Dict || self instanceof Str,
  isString: (self) => self instanceof Str,
  isFunction: (self) => self instanceof Func,
  isUGen: isSignal,
  isValidUGenInput: (self) => isSignal(self) || isNumber(self) || Array.isArray(self) || self instanceof Func,
  'isKindOf aClass': isKindOf,
  'respondsTo aSymbol': (self, selector) => respondsTo(self, textOf(selector)),
  class: (self) => new ClassValue(classOf(self)),
  size: () => 0n,
  rank: () => 0n,
  'value|valueArray|next|dereference|unbubble|asUGenInput|asControlInput|source ...': (self) => self,
  'copy|deepCopy|shallowCopy': copyOf,
  'postln|post|postcs|postc|postf|postcln|debug|dump|warn|error|inspect|plot|plot2|dumpArgs ...': (self) => self,
  asArray: listOf,
  asString: (self) => new Str(textOf(self)),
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
  '.switch ...': (self, ...cases) => firstCase(cases, (test) => identical(self, test)),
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
  '++ array': (_, items) => items,
  rate: () => null,
  'collect|select|reject|detect|reverseDo|pairsDo ...': () => null,
})

const calls = (self: Func, count: Value): Value =>
  Array.isArray(count)
    ? send(new ClassValue('Array'), 'fill', count, self)
    : fill(times(count), (i) => resultOf(self, int(i)))

/** A routine of a file runs at once here, if it makes defs. */
function later(self: Func): Value {
  if (run.inGraph) throw unsupported('Nothing can be scheduled while a def is built.')
  return passOverMessage(new Opaque('a Routine'), 'fork', [self])
}

/** The parameters that `args` leave open take the values of their names. */
function withValuesOf(values: Value, fn: Func, args: readonly Value[]): Value {
  const named = fn
    .signature()
    .slice(args.length)
    .map(({ name }) => [name, values === null ? null : send(values, 'at', name)] as const)
  return fn.call(
    args,
    named.filter(([, value]) => value !== null),
  )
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
  block: (self) => {
    let exit: { value: Value } | undefined
    const leave = unsupported('A block cannot be left once it has ended.')
    try {
      return resultOf(
        self,
        new Func(([value = null]) => {
          exit = { value }
          throw Object.assign(leave, { fatal: true })
        }),
      )
    } catch (error) {
      if (error !== leave || !exit) throw error
      return exit.value
    }
  },
  // A failure here may be ours alone, so no handler gets to hide it.
  'try handler': (self) => {
    try {
      return resultOf(self)
    } catch (error) {
      if (!(error instanceof Fault) || error.code !== 'scd-mistake' || error.fatal) throw error
      throw new Fault('scd-unsupported', `${error.reason} No try catches an error here.`, error.at)
    }
  },
  'protect handler': (self, handler) => [resultOf(self), resultOf(handler, null)][0],
  'valueEnvir ...': (self, ...args) => withValuesOf(run.environment, self, args),
  'valueWithEnvir envir': (self, values) => withValuesOf(values, self, []),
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
