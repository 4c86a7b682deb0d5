import * as patterns from '@typecollider/patterns'
import {
  AS_SCLANG,
  type Context,
  counted,
  END,
  type MarkedEvent,
  Pattern,
  patternOfValues,
} from '@typecollider/patterns'
import { unsupported } from '../error.ts'
import { add, div, mul, sub } from '../library/arithmetic.ts'
import { arrayOf, equal, listOf, num, resultOf, textOf, times, truth, wrongKind } from '../runtime/convert.ts'
import { calling } from '../runtime/coroutine.ts'
import { send } from '../runtime/dispatch.ts'
import { within } from '../runtime/state.ts'
import { Dict, type Value } from '../runtime/values.ts'
import { defaultOf } from './default-event.ts'
import { type Build, combined, generated, patternClasses, rows } from './define.ts'
import { callWithInput, toItem, toValue, withInput } from './items.ts'
import { embedding, numbersIn } from './list-classes.ts'
import { countOf, embedded, streamed, turnsAtStart, untilNil, valuesOf } from './streams.ts'

/** The value that an input event has for a key. One that is being played has the defaults too. */
const keyOf = (event: MarkedEvent, key: Value): unknown =>
  event[String(key)] ?? (event[AS_SCLANG] ? defaultOf(key) : null)

/** The values that a function yields. Each `yield` gives it the next input. */
export const yieldsOf = (fn: Value, ...given: Value[]): Pattern =>
  new Pattern(function* (context) {
    let steps: ReturnType<typeof calling> | undefined
    for (;;) {
      const { done, value } = withInput(context, (input) => {
        steps ??= calling(fn, given.length > 0 ? given : [input])
        return steps.next(input)
      })
      if (done) return
      yield toItem(value)
    }
  })

export function binary(operator: Value, a: Value, b: Value, adverb: Value = null): Pattern {
  const selector = textOf(operator)
  if (adverb === null) return combined(selector, [a, b], (x, y) => send(x, selector, y))
  if (adverb !== 'x') throw unsupported('Patterns take no adverb but x.')
  return nested([a, b], ([x, y]) => send(x, selector, y))
}

/** For each value of a pattern, all values of the next one, and so on. */
const nested = (levels: readonly Value[], join: (row: Value[]) => Value): Pattern =>
  new Pattern(function* (context) {
    function* below(row: Value[]): Generator<unknown, void, undefined> {
      if (row.length === levels.length) yield toItem(join(row))
      else for (const value of valuesOf(levels[row.length]).embed(context)) yield* below([...row, value])
    }
    yield* below([])
  })

/** A symbol such as \rest stays what it is. */
const keyOfDegree = (degree: Value, scale: Value, steps: Value): Value =>
  typeof degree === 'string'
    ? degree
    : Array.isArray(degree)
      ? degree.map((each) => keyOfDegree(each, scale, steps))
      : send(degree, 'degreeToKey', scale, steps)

const filtered =
  (keeps: boolean): Build =>
  (context, fn, pattern) =>
    streamed(pattern).filter((item) => truth(callWithInput(context, fn, toValue(item))) === keeps)

const inEnvironment = (environment: Dict, source: Pattern): Pattern =>
  patternOfValues('Penvir', [], (run) => {
    const next = run.read(source)
    return () => within(environment, next)
  })

const lazily = (make: (context: Context) => Value): Pattern =>
  new Pattern((context, progress) => embedded(make(context)).embed(context, progress))

/** The pattern that a function returns, whose arguments and `~keys` are those of the input event. */
export const lazyInEvent = (fn: Value): Pattern =>
  lazily((context) =>
    withInput(context, (input) => (input instanceof Dict ? within(input, () => send(fn, 'valueEnvir')) : resultOf(fn))),
  )

export const FILTER_CLASSES = patternClasses({
  'Pfunc nextFunc resetFunc': (_, fn) => untilNil('Pfunc', (context) => toItem(callWithInput(context, fn))),
  'Pfuncn func repeats=1': (context, fn, repeats) =>
    patternOfValues('Pfuncn', [], () =>
      counted(turnsAtStart(context, repeats), () => toItem(callWithInput(context, fn))),
    ),
  'Plazy func': (_, fn) => lazily((context) => callWithInput(context, fn)),
  'PlazyEnvir func': (_, fn) => lazyInEvent(fn),
  'Prout routineFunc': (_, fn) => yieldsOf(fn),
  'Pkey key repeats': (context, key, repeats) => {
    const keys = streamed(key)
    const values = keys.map((each) => keyOf(context.event, each as Value)).takeWhile((item) => item !== null)
    return repeats === null ? values : patterns.Pfin(countOf(context, repeats), values)
  },
  'Pcollect func pattern': (context, fn, pattern) =>
    valuesOf(pattern).map((value) => toItem(callWithInput(context, fn, value))),
  'Pselect func pattern': filtered(true),
  'Preject func pattern': filtered(false),
  'Pfin|Pfinval count pattern': (context, count, pattern) => patterns.Pfin(countOf(context, count), streamed(pattern)),
  'Pdrop count pattern': (context, count, pattern) => streamed(pattern).drop(turnsAtStart(context, count)),
  'Pdup|Pstutter n pattern': (_, n, pattern) => patterns.Pdup(numbersIn(n), streamed(pattern)),
  'Pclump n pattern': (_, n, pattern) => patterns.Pclump(numbersIn(n), streamed(pattern)),
  'Pif condition iftrue iffalse default': (_, condition, ifTrue, ifFalse, fallback) =>
    patterns.Pif(valuesOf(condition).map(truth), streamed(ifTrue), streamed(ifFalse), toItem(fallback) ?? undefined),
  'Pseed randSeed pattern': (_, seed, pattern) => patterns.Pseed(numbersIn(seed), streamed(pattern)),
  'Ptrace pattern key printStream prefix': (_, pattern) => streamed(pattern),
  'Pprotect pattern func': (_, pattern) => streamed(pattern),
  'Punop operator a': (_, operator, a) => combined('Punop', [a], (x) => send(x, textOf(operator))),
  'Pbinop operator a b adverb': (_, ...args) => binary(args[0], args[1], args[2], args[3]),
  'Pnaryop operator a arglist': (_, operator, a, others) =>
    combined('Pnaryop', [a, ...listOf(others)], (x, ...rest) => send(x, textOf(operator), ...rest)),
  'PstepNadd ...': (_, ...levels) => nested(levels, (row) => row.reduce((a, b) => add(a, b))),
  'PstepNfunc function patterns': (_, fn, levels) =>
    nested(arrayOf(levels), (row) => (fn === null ? row : resultOf(fn, row))),
  'Pwrap pattern lo hi': (_, pattern, lo, hi) =>
    combined('Pwrap', [lo, hi, pattern], (low, high, value) => send(value, 'wrap', low, high)),
  'PdegreeToKey pattern scale stepsPerOctave=12': (_, ...args) => combined('PdegreeToKey', args, keyOfDegree),
  'Pavaroh pattern aroh avaroh stepsPerOctave=12': (_, pattern, rising, falling, steps) => {
    let last: Value = 0n
    return combined('Pavaroh', [pattern, steps], (degree, perOctave) => {
      const scale = send(degree, '>=', last) === false ? falling : rising
      last = degree
      return keyOfDegree(degree, scale, perOctave)
    })
  },
  'Pdiff pattern': (_, pattern) =>
    generated('Pdiff', function* (read) {
      let last: Value = null
      for (const [value] of rows(read(pattern))) {
        if (last !== null) yield sub(value, last)
        last = value
      }
    }),
  'Pflatten n pattern': (_, n, pattern) =>
    generated('Pflatten', function* (read) {
      for (const [value, levels] of rows(read(pattern), read(n))) {
        if (Array.isArray(value)) yield* arrayOf(send(value, 'flatten', levels))
        else yield value
      }
    }),
  'Prorate proportion pattern=1': (_, proportion, pattern) =>
    generated('Prorate', function* (read) {
      for (const [value, share] of rows(read(pattern), read(proportion)))
        for (const each of Array.isArray(share) ? share : [share, sub(1n, share)]) yield mul(each, value)
    }),
  'Psubdivide|PdurStutter n pattern': (_, n, pattern) =>
    generated('Psubdivide', function* (read) {
      for (const [value, count] of rows(read(pattern), read(n)))
        for (let left = times(count); left > 0; left--) yield num(count) > 1 ? div(value, count) : value
    }),
  'Pclutch pattern connected=true': (_, pattern, connected) =>
    generated('Pclutch', function* (read) {
      const next = read(pattern)
      let value: Value | typeof END = null
      for (const [isOn] of rows(read(connected))) {
        if (value === null || isOn === true || equal(isOn, 1n)) value = next()
        if (value === END) return
        yield value
      }
    }),
  'Pgate pattern repeats=inf key': (context, pattern, repeats, key) =>
    embedding('Pgate', function* (read) {
      for (let left = turnsAtStart(context, repeats); left > 0; left--) {
        const next = read(pattern)
        for (let value = next(); value !== END; value = context.event[String(key)] === true ? next() : value)
          yield value
      }
    }),
  'Pwhile func pattern': (context, test, pattern) =>
    embedding('Pwhile', function* () {
      while (truth(callWithInput(context, test))) yield pattern
    }),
  'Penvir envir pattern independent=true': (_, environment, pattern, isIndependent) => {
    if (!(environment instanceof Dict)) throw wrongKind('an environment', environment)
    return inEnvironment(isIndependent ? (send(environment, 'copy') as Dict) : environment, streamed(pattern))
  },
})
