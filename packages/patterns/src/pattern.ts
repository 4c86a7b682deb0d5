import { type Context, newContext } from './context.ts'
import { unseeded } from './random.ts'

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

/** A description of a sequence of values. It never changes, and each loop over it starts from its beginning. */
export class Pattern<T = unknown> implements Iterable<T> {
  /** @internal Starts a new stream. */
  readonly embed: (context: Context) => Stream<T>
  /** @internal The patterns, defs and lists of them that it is made of, so that its defs can be loaded ahead. */
  readonly parts: readonly unknown[]

  /** @internal */
  constructor(embed: (context: Context) => Stream<T>, parts: readonly unknown[] = []) {
    this.parts = parts
    this.embed = embed
  }

  [Symbol.iterator](): Iterator<T> {
    return this.embed(newContext(unseeded()))
  }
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
  if (value instanceof Pattern) return value
  const source = isGeneratorFunction(value) ? value : isSequence(value) ? () => value : undefined
  if (source === undefined) return undefined
  return new Pattern(function* () {
    yield* source() as Iterable<T>
  })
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
