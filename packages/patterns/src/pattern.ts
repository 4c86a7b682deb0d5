import { checkFunction, checkWhole, plural, printsAsLine, TypeColliderError } from '@typecollider/common'
import { NUMBER_FUNCTIONS } from '@typecollider/ge-core'
import { type Context, newContext } from './context.ts'
import { OPERAND_COUNTS, type PatternOperators } from './generated/operators.ts'
import { type Label, printedPattern } from './print.ts'
import { unseeded } from './random.ts'
import { frozen, operate } from './values/arithmetic.ts'
import { checkProgress } from './values/progress.ts'

/** One run through a pattern. A reader that stops early calls `return`, so that `finally` blocks can clean up. */
export type Stream<T> = Generator<T, void, undefined>

/** A pattern of `T`, or a plain `T`. Any iterable or generator function serves as a pattern, but an array is a value. */
export type PatternIn<T> = T | Iterable<T> | (() => Iterable<T>)

/** The values that `T` stands for where a pattern is expected: those of a pattern, or else `T` itself. */
export type ValueOf<T> = T extends string | readonly unknown[] | ArrayBufferView
  ? T
  : T extends Iterable<infer Value>
    ? Value
    : T extends () => Generator<infer Value>
      ? Value
      : T

/** What patterns that play one after another in a stream know of each other. */
export interface Progress {
  /** The beat at which the last `Pseg` or `Pstep` ended, so that the next starts just there. */
  endBeat: number
  /** How many patterns have started since the last value. Loops within loops count together. */
  emptyTurns: number
}

/** A description of a sequence of values. It never changes, and each loop over it starts from its beginning. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the operators are put on the prototype below.
export class Pattern<T = unknown> implements Iterable<T> {
  /** @internal Starts a new stream. A pattern that plays others one after another hands its progress on to them. */
  readonly embed: (context: Context, progress?: Progress) => Stream<T>
  /** @internal The patterns, defs, values and lists that it is made of. A clock loads its defs and seeds it by them. */
  readonly parts: readonly unknown[]
  /** @internal */
  label: Label | undefined

  /** @internal */
  constructor(embed: (context: Context, progress?: Progress) => Stream<T>, parts: readonly unknown[] = []) {
    this.parts = parts
    this.embed = embed
  }

  [Symbol.iterator](): Iterator<T> {
    return this.embed(newContext(unseeded()))
  }

  /** What the function makes of each value. sclang calls it `collect`. */
  map<U>(change: (value: T, index: number) => U): Pattern<U> {
    checkFunction('map', change)
    const { embed } = this
    return new Pattern(
      function* (context) {
        let index = 0
        for (const value of embed(context)) yield change(value, index++)
      },
      [this],
    )
  }

  /** The values that pass the test. sclang calls it `select`. */
  filter<U extends T>(test: (value: T, index: number) => value is U): Pattern<U>
  filter(test: (value: T, index: number) => unknown): Pattern<T>
  filter(test: (value: T, index: number) => unknown): Pattern<T> {
    checkFunction('filter', test)
    return replaceEach('filter', this, (value, index) => (test(value, index) ? [value] : []))
  }

  /** The items of the array, or the values of the pattern, that the function makes of each value. */
  flatMap<U>(change: (value: T, index: number) => Iterable<U>): Pattern<U> {
    checkFunction('flatMap', change)
    return replaceEach('flatMap', this, (value, index, context) => {
      const made = change(value, index)
      return Array.isArray(made) ? made : embed(made, context)
    })
  }

  /** The first `count` values. sclang calls it `keep` or `fin`. */
  take(count: number): Pattern<T> {
    if (count !== Infinity) checkWhole('The count of take', count, 0)
    const { embed } = this
    return new Pattern(
      function* (context) {
        let left = count
        if (left === 0) return
        for (const value of embed(context)) {
          yield value
          if (--left === 0) return
        }
      },
      [this],
    )
  }

  /** The values before the first that fails the test. */
  takeWhile(test: (value: T, index: number) => unknown): Pattern<T> {
    checkFunction('takeWhile', test)
    const { embed } = this
    return new Pattern(
      function* (context) {
        let index = 0
        for (const value of embed(context)) {
          if (!test(value, index++)) return
          yield value
        }
      },
      [this],
    )
  }

  /** All but the first `count` values. */
  drop(count: number): Pattern<T> {
    checkWhole('The count of drop', count, 0)
    const { embed } = this
    return new Pattern(
      function* (context) {
        let index = 0
        for (const value of embed(context)) if (index++ >= count) yield value
      },
      [this],
    )
  }

  /** Catches JavaScript's own operators, which would turn a pattern into NaN or into text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return 'a Pattern'
    throw new TypeColliderError(
      'js-operator',
      "JavaScript's operators do not work on a pattern. Use its methods, such as `.mul(2)` for `* 2`.",
    )
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Pattern)

  /** @internal */
  printed(): string {
    return printedPattern(this)
  }

  /** @internal Says how the pattern prints. */
  named(maker: string, shown?: Label['shown']): this {
    this.label = { maker, shown }
    return this
  }
}

// biome-ignore lint/correctness/noUnusedVariables: an interface must repeat the parameters of the class that it adds to.
export interface Pattern<T = unknown> extends PatternOperators {}

function replaceEach<T, U>(
  owner: string,
  source: Pattern<T>,
  replace: (value: T, index: number, context: Context) => Iterable<U>,
): Pattern<U> {
  return new Pattern(
    function* (context) {
      let index = 0
      let emptyTurns = 0
      for (const value of source.embed(context)) {
        checkProgress(owner, emptyTurns++)
        for (const made of replace(value, index++, context)) {
          emptyTurns = 0
          yield made
        }
      }
    },
    [source],
  )
}

/** The results of `compute` for one value of each operand at a time, until one of the operands ends. */
function combine<T>(operands: readonly unknown[], compute: (values: unknown[]) => T): Pattern<T> {
  return new Pattern(function* (context) {
    const streams = operands.map((operand) => asPattern(operand)?.embed(context))
    try {
      for (;;) {
        const values = operands.slice()
        for (let index = 0; index < streams.length; index++) {
          const next = streams[index]?.next()
          if (next?.done) return
          if (next) values[index] = next.value
        }
        yield compute(values)
      }
    } finally {
      for (const stream of streams) stream?.return()
    }
  })
}

for (const [name, [least, most]] of Object.entries(OPERAND_COUNTS)) {
  const compute: (...numbers: number[]) => number = NUMBER_FUNCTIONS[name as keyof typeof OPERAND_COUNTS]
  const owner = `The operator ${name} of a pattern`
  function method(this: Pattern, ...operands: unknown[]): Pattern {
    if (operands.length < least || operands.length > most) {
      throw new TypeColliderError(
        operands.length < least ? 'missing-argument' : 'too-many-arguments',
        `${owner} takes ${plural(most, 'argument')}, but got ${operands.length}.`,
      )
    }
    for (const operand of operands) if (!asPattern(operand)) operate(owner, [operand], Number)
    const [b] = operands
    // One plain number, or none, is by far the most common case, and needs no list of operands for each value.
    if (operands.length === 0 || (operands.length === 1 && typeof b === 'number')) {
      return this.map((x) =>
        typeof x === 'number' ? compute(x, b as number) : operate(owner, [x, ...operands], compute),
      )
    }
    return combine([this, ...operands.map(frozen)], (values) => operate(owner, values, compute))
  }
  Object.defineProperty(Pattern.prototype, name, { value: method, writable: true, configurable: true })
}

const isGeneratorFunction = (value: unknown): value is () => Iterable<unknown> =>
  Object.prototype.toString.call(value) === '[object GeneratorFunction]'

const isSequence = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  Symbol.iterator in value &&
  !Array.isArray(value) &&
  !ArrayBuffer.isView(value)

/** The value as a pattern, or undefined if it is a plain value. */
export function asPattern<T>(value: PatternIn<T>): Pattern<T> | undefined {
  if (typeof value !== 'object' && typeof value !== 'function') return undefined
  if (value instanceof Pattern) return value
  const source = isGeneratorFunction(value) ? value : isSequence(value) ? () => value : undefined
  if (source === undefined) return undefined
  return new Pattern(function* () {
    yield* firstUse(source() as Iterable<T>)
  })
}

const startedIterators = new WeakSet<object>()

/** Refuses a second run through an iterator, such as a generator object, which would be silent or begin midway. */
function firstUse<T>(source: Iterable<T>): Iterable<T> {
  if (!('next' in source)) return source
  if (startedIterators.has(source)) {
    throw new TypeColliderError(
      'bad-argument',
      'A generator object can run only once, and this one has run already. Give the pattern the generator function itself: `notes` and not `notes()`.',
    )
  }
  startedIterators.add(source)
  return source
}

/** The values of an item in a list: all of a pattern's, or a plain value once. */
export function* embed<T>(item: PatternIn<T>, context: Context): Stream<T> {
  const pattern = asPattern(item)
  if (pattern) yield* pattern.embed(context)
  else yield item as T
}

/** The values of an argument: all of a pattern's, or a plain value for ever. */
export function streamOf<T>(argument: PatternIn<T>, context: Context): Stream<T> {
  return asPattern(argument)?.embed(context) ?? forEver(argument as T)
}

function* forEver<T>(value: T): Stream<T> {
  for (;;) yield value
}
