import { identical, listOf, num, resultOf, textOf } from '../runtime/convert.ts'
import { respondsTo, send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { ClassValue, classOf, Func, Ref, Str, type Value } from '../runtime/values.ts'
import { bubble } from './nesting.ts'
import { sourceOf } from './text.ts'

// What lets a single value stand where an array might, and the rarer methods of functions and nil.

/** For numbers, signals, symbols and nil. */
export const SINGLE_VALUES = methods<Value>({
  'asCollection|asSequenceableCollection': listOf,
  'first|slice ...': (self) => self,
  shape: () => null,
  flatSize: () => 1n,
  containsSeqColl: () => false,
  'obtain index default': (self, index, otherwise) => (num(index) === 0 ? self : otherwise),
  'instill index item default': (self, index, item, filler) =>
    num(index) === 0 ? item : send([self], 'instill', index, item, filler),
  'deepCollect depth function index=0 rank=0': (self, _, fn, index, rank) => resultOf(fn, self, index, rank),
})

export const ANY_VALUE = methods<Value>({
  'bubble depth=0 levels=1': bubble,
  'pair that': (self, other) => [self, other],
  'matchItem item': (self, item) =>
    self === null || (self instanceof Func ? resultOf(self, item) : identical(self, item)),
  'isMemberOf aClass': (self, kind) => kind instanceof ClassValue && kind.name === classOf(self),
  'tryPerform selector ...': (self, selector, ...args) =>
    respondsTo(self, textOf(selector)) ? send(self, textOf(selector), ...args) : null,
  'multiChannelPerform selector ...': (self, selector, ...args) =>
    listOf(send([self, ...args], 'flop')).map((row) => send(listOf(row)[0], textOf(selector), ...listOf(row).slice(1))),
  'asCompileString|cs': (self) => new Str(sourceOf(self)),
  reference: (self) => new Ref(self),
  'valueEnvir|valueArrayEnvir ...': (self) => resultOf(self),
})

/** A function that calls `fn` only the first time. */
function thunk(fn: Value): Func {
  let known: [Value] | undefined
  return new Func(() => {
    known ??= [resultOf(fn)]
    return known[0]
  })
}

export const THUNK_CLASS = methods<ClassValue>({ 'new function': (_, fn) => thunk(fn) })

export const FUNCTION_PARTS = methods<Func>({
  thunk,
  argNames: (self) => (self.signature().length === 0 ? null : self.signature().map(({ name }) => name)),
  defaultArgs: (self) => self.signature().map(({ literal }) => literal),
  choose: (self) => resultOf(self),
  'performWithEnvir selector envir': (self, selector, values) =>
    selector === 'value' ? send(self, 'valueWithEnvir', values) : send(self, textOf(selector)),
  'performKeyValuePairs selector pairs': (self, selector, pairs) =>
    send(self, 'performWithEnvir', selector, send(pairs, 'asEvent')),
})

export const NIL_PARTS = methods<null>({
  'asBoolean|booleanValue': () => false,
  'numChannels|collectAs|selectAs|rejectAs|remove ...': () => null,
})
