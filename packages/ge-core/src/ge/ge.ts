import { PRINT, printedLine, refuseNames } from '@typecollider/common'
import { METHOD_SPECS, type MethodName, OPERATOR_SPECS } from '../generated/operator-specs.ts'
import type { Operators } from '../generated/operators.ts'
import { binary, unary } from '../graph/arithmetic.ts'
import { graphError } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { channelAt, channelsOf, countChannels, fastestRate, flatten } from '../graph/expand.ts'
import { isUnipolar, operatorOf } from '../graph/operators.ts'
import { RATE_NAMES } from '../graph/rate.ts'
import { isGroup, type Tree } from '../graph/vertex.ts'
import type { Rate } from '../spec/types.ts'
import type { RateVerdicts } from './argument-types.ts'
import { bindArguments, wholeNumber } from './arguments.ts'
import { describeArg, Element, type InputSource, lower } from './lower.ts'
import { METHODS } from './methods.ts'
import { SCLANG_METHODS } from './miscalls.ts'
import type { MarkOf } from './slower-rates.ts'

/** Whatever can stand for a signal: a GE, a number, a boolean (1 or 0), a buffer or bus, or a nested array of them. */
export type GEIn = GE | number | boolean | InputSource | Float32Array | Float64Array | readonly GEIn[]

/** The rate of an operator's result. `B` is looked at first, so that a number keeps an `A` that is a type parameter. */
export type Faster<A extends Rate, B extends Rate> = B extends 'scalar'
  ? A
  : A extends 'demand'
    ? A
    : B extends 'demand' | 'audio'
      ? B
      : A extends 'audio'
        ? A
        : B

type Fastest<R extends Rate> = 'demand' extends R
  ? 'demand'
  : 'audio' extends R
    ? 'audio'
    : 'control' extends R
      ? 'control'
      : 'scalar'

/** The rate of an array whose items have the rates `R`. The `R &` shows that it is an `R` where that is a type parameter. */
type RateOfItems<R extends Rate> = R & (Rate extends R ? Rate : Fastest<R>)

/** The rate of a signal, or the fastest rate in an array of signals. */
export type RateOf<T> = T extends { readonly rate: infer R extends Rate; readonly numChannels: number }
  ? R
  : T extends readonly (infer Item)[]
    ? GEIn extends Item
      ? Rate
      : [Item] extends [never]
        ? 'scalar'
        : RateOfItems<RateOf<Item>>
    : 'scalar'

/** The rates of all the signals and numbers in a nested array. */
type RatesIn<T> = T extends readonly (infer Item)[] ? (GEIn extends Item ? Rate : RatesIn<Item>) : RateOf<T>

/** The rate of a signal whose channels are the items of `T`. If they differ in rate, a picked one may be slower. */
export type RateOfChannels<T> = RateOf<T> | ([RatesIn<T>] extends [RateOf<T>] ? never : MarkOf<RateOf<T>>)

type Prefixes<T extends unknown[]> = T extends [...infer Head, unknown] ? T | Prefixes<Head> : []

/** A tuple of `Count` items, or an array where the count is not one small number. */
type Several<Item, Count extends number, Found extends Item[] = []> = Count extends Found['length']
  ? Found
  : Found['length'] extends 32
    ? Item[]
    : Several<Item, Count, [...Found, Item]>

/** Some of the positional arguments, and then an object that gives others by name. */
export type WithNamed<Positional extends unknown[], Named> = [...Prefixes<Positional>, Named]

/** A UGen of a graph, as `x.ugen` shows it. */
export interface SignalUGen {
  /** The server's name for it, such as `SinOsc` or `BinaryOpUGen`. */
  readonly name: string
  readonly rate: Rate
  /** The method that an operator UGen stands for, such as `mul`. */
  readonly operator: string | undefined
  /** Its inputs, in the server's order. Each is one channel. */
  readonly inputs: readonly GE[]
}

export interface GE<out R extends Rate = Rate> extends Operators<R>, RateVerdicts<R> {}

/**
 * A graph element: one channel, or a nested group of channels. It is an immutable value. Its operators are methods,
 * such as `x.mul(0.5)`, and they expand over channels as UGens do.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the operators are installed below, from the same XML as their types
export class GE<out R extends Rate = Rate> extends Element {
  /** @internal */
  declare readonly tree: Tree

  /** @internal */
  constructor(tree: Tree) {
    super()
    this.tree = tree
  }

  /** The rate of the fastest channel. It is slower than the type says where a product with 0 became a constant. */
  get rate(): R {
    return RATE_NAMES[fastestRate(this.tree)] as R
  }

  /** The number of channels at the top level of nesting. */
  get numChannels(): number {
    return isGroup(this.tree) ? this.tree.length : 1
  }

  /** Its value, if it is one number that is known while the graph is built. */
  get constant(): number | undefined {
    return typeof this.tree === 'number' ? this.tree : undefined
  }

  /** The channel at `index`, or the channels at several. Indices wrap, so -1 is the last. */
  out(index: number | readonly number[]): GE<R> {
    const pick = (i: unknown): Tree => channelAt(this.tree, wholeNumber('out', 'index', i))
    if (!Array.isArray(index) || index.length === 0) return new GE(pick(index))
    return group(index.map(pick))
  }

  /** The channels at the top level as a tuple, which must be `count` long: `const [left, right] = x.split(2)`. */
  split<Count extends number>(count: Count): Several<GE<R>, Count> {
    if (wholeNumber('split', 'count', count) === this.numChannels) return [...this] as Several<GE<R>, Count>
    throw graphError(
      'bad-argument',
      `split count must be ${this.numChannels}, the number of channels, but got ${count}.`,
    )
  }

  /** The channels at the top level: `const [left, right] = Pan2.ar(x)`. */
  *[Symbol.iterator](): IterableIterator<GE<R>> {
    for (const channel of channelsOf(this.tree)) yield new GE(channel)
  }

  /** `'unipolar'` if the natural range of every channel is 0 to 1, and otherwise `'bipolar'`. `range` goes by it. */
  get signalRange(): 'unipolar' | 'bipolar' {
    return flatten(this.tree).every(isUnipolar) ? 'unipolar' : 'bipolar'
  }

  /**
   * The UGen that gives this signal, to look at inside the graph function. It is undefined for a constant, and for
   * channels of several UGens.
   */
  get ugen(): SignalUGen | undefined {
    const [vertex, ...others] = flatten(this.tree).map((x) => (typeof x === 'number' ? undefined : x.vertex))
    if (vertex === undefined || others.some((other) => other !== vertex)) return undefined
    return {
      name: vertex.kind.name,
      rate: RATE_NAMES[vertex.rate],
      operator: operatorOf(vertex)?.name,
      inputs: vertex.inputs.map((input) => new GE(input)),
    }
  }

  /** A signal of what `fn` gives for each top-level channel: `x.map((channel, i) => channel.mul(i + 1))`. */
  map<T extends GEIn>(fn: (channel: GE<R>, index: number) => T): GE<RateOf<T>> {
    if (typeof fn !== 'function') throw graphError('bad-argument', `map needs a function, but got ${describeArg(fn)}.`)
    return group(channelsOf(this.tree).map((channel, i) => lower(fn(new GE(channel), i), 'map', 'result')))
  }

  /** The top-level channels from `start` up to, but not including, `end`. Negative indices count from the end. */
  slice(start = 0, end: number = this.numChannels): GE<R> {
    const kept = channelsOf(this.tree).slice(wholeNumber('slice', 'start', start), wholeNumber('slice', 'end', end))
    if (kept.length > 0) return new GE(isGroup(this.tree) ? kept : this.tree)
    throw graphError('bad-argument', `slice(${start}, ${end}) leaves no channel of ${this.toString()}.`)
  }

  override toString(): string {
    return describeTree(this.tree)
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString()
    throw graphError(
      'js-operator',
      `JavaScript's own operators cannot work on ${this.toString()}. Use its methods: x.mul(2) for x * 2, and likewise .add, .sub, .div, .gt and .lt.`,
    )
  }

  /** @internal */
  [PRINT](): string {
    return printedLine(`GE<${this.rate}>`, this.toString())
  }
}

/** A GE of channels that were put together by hand, and so have not been held to the limits yet. */
export function group<R extends Rate>(tree: Tree): GE<R> {
  countChannels(tree)
  return new GE(tree)
}

/** Lifts a number or a nested array to a GE, so that it has operators: `ge([60, 64]).midiCps()`. */
export function ge<T extends GEIn>(value: T): GE<RateOfChannels<T>> {
  return new GE(lower(value, 'ge', 'value'))
}

function install(name: string, method: (this: GE, ...args: unknown[]) => GE): void {
  Object.defineProperty(method, 'name', { value: name })
  Object.defineProperty(GE.prototype, name, { value: method, writable: true, configurable: true })
}

function surplus(name: string, takes: string): Error {
  return graphError('too-many-arguments', `${name} takes ${takes}. To use several values, put them in an array.`)
}

for (const { name, arity, index } of OPERATOR_SPECS) {
  if (arity === 1) {
    install(name, function (extra) {
      if (extra !== undefined) throw surplus(name, 'no argument')
      return new GE(unary(index, this.tree))
    })
  } else {
    install(name, function (b, extra) {
      if (extra !== undefined) throw surplus(name, 'one argument')
      return new GE(binary(index, this.tree, lower(b, name, 'b')))
    })
  }
}

for (const name of Object.keys(METHOD_SPECS) as MethodName[]) {
  const { args } = METHOD_SPECS[name]
  install(name, function (...given) {
    return new GE(METHODS[name](this.tree, ...(bindArguments(name, args, given) as never[])))
  })
}

// sclang needs no brackets, and `freq.midicps` as undefined would quietly give a UGen its default.
refuseNames(GE.prototype, SCLANG_METHODS.keys(), (name) =>
  graphError('bad-call', `a signal has no method ${name}. Write .${SCLANG_METHODS.get(name)}(...), with its brackets.`),
)
