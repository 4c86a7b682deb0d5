import type { Port } from '@typecollider/ge-core'
import { type Fault, unsupported } from '../error.ts'
import type { Constant, Node } from '../syntax/ast.ts'
import type { Scope } from './scope.ts'

/** Anything that sclang source can hold. Source reaches it only through the tables of methods, never by property. */
export type Value = Constant | Value[] | Port | Instance

export type Keywords = readonly (readonly [name: string, value: Value])[]

/** A value of a class that JavaScript has nothing for. */
export abstract class Instance {
  /** The name of its class in sclang. */
  abstract readonly className: string
}

export class Str extends Instance {
  readonly className = 'String'
  readonly text: string

  constructor(text: string) {
    super()
    this.text = text
  }
}

export class Char extends Instance {
  readonly className = 'Char'
  readonly text: string

  constructor(text: string) {
    super()
    this.text = text
  }
}

/** A value that multichannel expansion leaves whole. */
export class Ref extends Instance {
  readonly className = 'Ref'
  value: Value

  constructor(value: Value) {
    super()
    this.value = value
  }
}

export class Association extends Instance {
  readonly className = 'Association'
  readonly key: Value
  readonly value: Value

  constructor(key: Value, value: Value) {
    super()
    this.key = key
    this.value = value
  }
}

/** A parameter with the default that sclang keeps beside a function: a literal, and otherwise nil. */
export interface Signature {
  readonly name: string
  readonly literal: Value
}

export class Func extends Instance {
  readonly className = 'Function'
  readonly call: (args: readonly Value[], keywords?: Keywords) => Value
  readonly signature: () => readonly Signature[]
  /** Only a function from source has this. `runAsFile` runs it statement by statement, as a file is run. */
  source?: { readonly node: Node; readonly scope: Scope; runAsFile(args: readonly Value[]): Value }

  constructor(call: Func['call'], signature: Func['signature'] = () => []) {
    super()
    this.call = call
    this.signature = signature
  }
}

export class ClassValue extends Instance {
  readonly className = 'Class'
  readonly name: string

  constructor(name: string) {
    super()
    this.name = name
  }
}

/** Something that exists only while sclang runs, such as a server, a buffer or a pattern. A def cannot use it. */
export class Opaque extends Instance {
  readonly className = 'Object'
  readonly what: string
  /** Why a value could not be computed, if that is what it stands for. */
  readonly cause: Fault | undefined

  constructor(what: string, cause?: Fault) {
    super()
    this.what = what
    this.cause = cause
  }
}

/** An Event or a Dictionary. It keeps the order in which keys were added. */
export class Dict extends Instance {
  readonly className: string
  readonly #entries = new Map<unknown, [key: Value, value: Value]>()

  /** What stands for every key that has not been set since its content became unknown. */
  unknown: Opaque | null = null

  constructor(className = 'Event') {
    super()
    this.className = className
  }

  #slot(key: Value): unknown {
    if (typeof key === 'string') return `'${key}`
    if (key instanceof Char) return `$${key.text}`
    if (key instanceof ClassValue) return `#${key.name}`
    if (key instanceof Opaque) throw unusable(key)
    if (this.className !== 'Dictionary') return key
    if (Array.isArray(key) || key instanceof Dict) throw unsupported('A collection cannot be a key here.')
    return key instanceof Str ? `"${key.text}` : isNumber(key) ? Number(key) : key
  }

  get(key: Value): Value {
    return this.#entries.get(this.#slot(key))?.[1] ?? this.unknown
  }

  set(key: Value, value: Value): this {
    if (this.className === 'Event' && (key === 'parent' || key === 'proto'))
      throw unsupported(`An event with a ${key} is not something that this compiler has.`)
    if (value === null) this.#entries.delete(this.#slot(key))
    else this.#entries.set(this.#slot(key), [key, value])
    return this
  }

  forget(unknown: Opaque): void {
    this.#entries.clear()
    this.unknown = unknown
  }

  get entries(): [key: Value, value: Value][] {
    if (this.unknown) throw unusable(this.unknown)
    return [...this.#entries.values()]
  }
}

export function unusable({ what, cause }: Opaque): Fault {
  return (
    cause ??
    unsupported(
      `This needs ${what}, which exists only while sclang runs. Make it an argument of the SynthDef, or write its value here.`,
    )
  )
}

/** How many items an array can hold before `add` must make a new one. A List has no such bound. */
export const capacities = new WeakMap<Value[], number>()

export const isList = (value: Value): boolean => Array.isArray(value) && capacities.get(value) === Infinity

const sampleArrays = new WeakSet<Value[]>()

/** Whether it is of sclang's class Signal, which is an array of samples with some methods of its own. */
export const isSamples = (value: Value): boolean => Array.isArray(value) && sampleArrays.has(value)

export function asSamples(items: Value[]): Value[] {
  sampleArrays.add(items)
  return items
}

export const isNumber = (value: Value): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

export const isSignal = (value: Value): value is Port =>
  typeof value === 'object' && value !== null && !(value instanceof Instance) && !Array.isArray(value)

export function classOf(value: Value): string {
  if (value instanceof Instance) return value.className
  if (Array.isArray(value)) return isList(value) ? 'List' : isSamples(value) ? 'Signal' : 'Array'
  if (value === null) return 'Nil'
  if (typeof value === 'object') return value.vertex.numOutputs > 1 ? 'OutputProxy' : value.vertex.kind.name
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  return { bigint: 'Integer', number: 'Float', string: 'Symbol' }[typeof value as 'string']
}

/** sclang's integers have 32 bits, and wrap. */
export const int = (value: number | bigint): bigint =>
  typeof value === 'bigint' ? BigInt.asIntN(32, value) : BigInt(value | 0)
