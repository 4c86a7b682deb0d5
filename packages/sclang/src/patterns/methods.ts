import type { Pattern } from '@typecollider/patterns'
import { OPERATORS } from '../library/arithmetic.ts'
import { MAPPINGS } from '../library/mappings.ts'
import { num, resultOf, wrongKind } from '../runtime/convert.ts'
import { calling, suspendable } from '../runtime/coroutine.ts'
import { send, sendWith } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { fill, sized } from '../runtime/state.ts'
import { ClassValue, Dict, Instance, int, type Value } from '../runtime/values.ts'
import { combined } from './define.ts'
import { binary } from './filter-classes.ts'
import { Player } from './player.ts'
import { embedInRoutine } from './spawner.ts'
import { isStream, StreamValue, streamed } from './streams.ts'
import { PatternValue, RestOperand, withoutRest } from './values.ts'

const make = (name: string, ...args: Value[]): Value => send(new ClassValue(name), 'new', ...args)

/** What works on a pattern gives a pattern, and what works on a stream gives a stream. */
const like = (model: Value, made: Value, sources: readonly Value[] = [model]): Value =>
  isStream(model) ? new StreamValue(streamed(made), sources) : made

const SELECTORS = [
  ...OPERATORS.keys(),
  ...[...MAPPINGS.keys()].filter((name) => !/lag|range$|polar|slew|prune/.test(name) && name !== 'madd'),
  ...'odd even degreeToKey not && || xor nand'.split(' '),
]

/** An operator with a pattern, a stream or a Rest as its `model`, which is one of its operands. */
function operated(
  model: Value,
  selector: string,
  operands: readonly Value[],
  keywords: Parameters<typeof sendWith>[3] = [],
): Value {
  const apply = (first: Value, ...others: Value[]): Value => sendWith(first, selector, others, keywords)
  if (model instanceof RestOperand) {
    const [first, ...others] = operands.map(withoutRest)
    const result = apply(first, ...others)
    return typeof result === 'boolean' ? result : new RestOperand(result)
  }
  const [a, b, adverb] = operands
  const isBinary = OPERATORS.has(selector) && operands.length === 3
  const build = (): Pattern => (isBinary ? binary(selector, a, b, adverb) : combined(selector, operands, apply))
  return like(model, new PatternValue('Pbinop', build), operands)
}

/** The operators of patterns, streams and rests. */
export const COMPOSING: Table = new Map(
  SELECTORS.map((selector) => [
    selector,
    (self, args, keywords) => {
      const model =
        (self instanceof RestOperand && args.find((arg) => arg instanceof PatternValue || isStream(arg))) || self
      return operated(model, selector, [self, ...args], keywords)
    },
  ]),
)
COMPOSING.set('.after', (self, [selector, ...operands]) => operated(self, selector as string, operands))

const adding = (key: string) => (self: Value, amount: Value) => make('Paddp', key, amount, self)
const multiplying = (key: string) => (self: Value, factor: Value) => make('Pmulp', key, factor, self)

/** What both patterns and streams answer. */
export const SEQUENCES = methods<Value>({
  'collect function': (self, fn) => like(self, make('Pcollect', fn, self)),
  'select function': (self, fn) => like(self, make('Pselect', fn, self)),
  'reject function': (self, fn) => like(self, make('Preject', fn, self)),
  'stutter|dupEach n=2': (self, n) => like(self, make('Pdup', n, self)),
  'fin n': (self, n) => like(self, make('Pfin', n, self)),
  'trace key printStream prefix': (self) => self,
  'asEventStreamPlayer protoEvent': (self, event) => new Player(self, protoEventOf(event)),
})
SEQUENCES.set('++', (self, [other]) => like(self, make('Pseq', [self, other]), [self, other]))
SEQUENCES.set('<>', (self, [other]) => like(self, make('Pchain', self, other), [self, other]))

function protoEventOf(event: Value): Dict | null {
  if (event === null || event instanceof Dict) return event
  throw wrongKind('an event', event)
}

const streamOf = (value: Value): StreamValue => new StreamValue(streamed(value), [value])

function all(stream: StreamValue, input: Value): Value[] {
  const values: Value[] = []
  for (let value = stream.next(input); value !== null; value = stream.next(input))
    if (values.push(value) % 1024 === 0) sized(values.length)
  return values
}

function each(stream: StreamValue, fn: Value, input: Value = null): void {
  for (let i = 0, value = stream.next(input); value !== null; value = stream.next(input)) resultOf(fn, value, int(i++))
}

export const PATTERNS = methods<PatternValue>({
  'play clock protoEvent quant': (self, clock, event, quant) =>
    new Player(self, protoEventOf(event)).play(clock, quant),
  'asStream|iter': streamOf,
  'do function': (self, fn) => {
    each(streamOf(self), fn)
    return self
  },
  'repeat n=1e999': (self, n) => make('Pn', self, n),
  loop: (self) => make('Pn', self),
  'keep n': (self, n) => make('Pfin', n, self),
  'drop n': (self, n) => make('Pdrop', n, self),
  'clump n': (self, n) => make('Pclump', n, self),
  'flatten n=1': (self, n) => make('Pflatten', n, self),
  'finDur dur tolerance=0.001': (self, dur, tolerance) => make('Pfindur', dur, self, tolerance),
  differentiate: (self) => make('Pdiff', self),
  integrate: (self) =>
    new PatternValue('Pcollect', () => {
      let sum: Value = 0n
      return combined('integrate', [self], (value) => {
        sum = send(sum, '+', value)
        return sum
      })
    }),
  'mtranspose n': adding('mtranspose'),
  'ctranspose n': adding('ctranspose'),
  'gtranspose n': adding('gtranspose'),
  'detune n': adding('detune'),
  'addDur x': adding('dur'),
  'db db': adding('db'),
  'scaleDur x': multiplying('dur'),
  'stretch x': multiplying('stretch'),
  'legato x': multiplying('legato'),
  'lag t': (self, beats) => make('Plag', beats, self),
  class: ({ name }) => new ClassValue(name),
  'isKindOf aClass': (self, kind) =>
    kind instanceof ClassValue && ['Object', 'AbstractFunction', 'Pattern', self.name].includes(kind.name),
})
for (const name of ['list', 'repeats', 'offset', 'pattern', 'lo', 'hi', 'length', 'step', 'weights']) {
  const fieldsOf = (self: PatternValue): PatternValue['fields'] => {
    if (name in self.fields) return self.fields
    throw wrongKind(`a pattern that has the argument ${name}`, self)
  }
  PATTERNS.set(name, (self) => fieldsOf(self)[name])
  PATTERNS.set(`${name}_`, (self, [value = null]) => Object.assign(fieldsOf(self), { [name]: value }) && self)
}

export const STREAMS = methods<StreamValue>({
  'next|value inval': (self, input) => self.next(input),
  'nextN n inval': (self, count, input) => fill(num(count), () => self.next(input)),
  'all inval': all,
  'do function inval': (self, fn, input) => {
    each(self, fn, input)
    return self
  },
  reset: (self) => {
    self.reset()
    return self
  },
  'asStream|iter': (self) => self,
})

export const RESTS = methods<RestOperand>({
  'value|dereference|dur|unwrapBoolean': ({ value }) => value,
  isRest: () => true,
})
for (const selector of ['==', '!='])
  RESTS.set(selector, ({ value }, [other]) => send(value, selector, withoutRest(other)))

/** What every value answers while a file is played. */
export const STREAMING = methods<Value>({
  asStream: (self) => (self instanceof Instance && self.className === 'Env' ? streamOf(self) : self),
  'repeat repeats=1e999': (self, repeats) => streamOf(make('Pn', self, repeats)),
  loop: (self) => streamOf(make('Pn', self)),
  'nextN n inval': (self, count) => fill(num(count), () => send(self, 'next')),
  iter: (self) => streamOf(make('Pseq', Array.isArray(self) ? self : [self])),
  isRest: (self) => self === '' || self === 'r' || self === 'rest',
})

suspendable((_): _ is Value => true, { 'embedInStream inval': embedInRoutine })

suspendable((self): self is Value => self instanceof PatternValue || self instanceof StreamValue, {
  *'do function'(self, fn) {
    const stream = self instanceof StreamValue ? self : streamOf(self)
    for (let i = 0, value = stream.next(null); value !== null; value = stream.next(null))
      yield* calling(fn, [value, int(i++)])
    return self
  },
})
