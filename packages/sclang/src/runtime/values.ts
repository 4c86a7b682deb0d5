import type { Port } from '@typecollider/ge-core'
import type { Fault } from '../error.ts'
import type { Constant } from '../syntax/ast.ts'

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
  /** Runs it statement by statement, as the top level of a file is run. Only a function from source has this. */
  runAsFile?: () => Value
  /** Whether its text has a def in it. */
  holdsDef?: () => boolean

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

  constructor(className = 'Event') {
    super()
    this.className = className
  }

  #slot(key: Value): unknown {
    if (typeof key === 'string') return `'${key}`
    if (key instanceof Char) return `$${key.text}`
    return key instanceof Str && this.className === 'Dictionary' ? `"${key.text}` : key
  }

  get(key: Value): Value {
    return this.#entries.get(this.#slot(key))?.[1] ?? null
  }

  set(key: Value, value: Value): this {
    if (value === null) this.#entries.delete(this.#slot(key))
    else this.#entries.set(this.#slot(key), [key, value])
    return this
  }

  get entries(): [key: Value, value: Value][] {
    return [...this.#entries.values()]
  }
}

export const isNumber = (value: Value): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

export const isSignal = (value: Value): value is Port =>
  typeof value === 'object' && value !== null && !(value instanceof Instance) && !Array.isArray(value)

export function classOf(value: Value): string {
  if (value instanceof Instance) return value.className
  if (Array.isArray(value)) return 'Array'
  if (value === null) return 'Nil'
  if (typeof value === 'object') return value.unit.numOutputs > 1 ? 'OutputProxy' : value.unit.kind.name
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  return { bigint: 'Integer', number: 'Float', string: 'Symbol' }[typeof value as 'string']
}

/** sclang's integers have 32 bits, and wrap. */
export const int = (value: number | bigint): bigint =>
  typeof value === 'bigint' ? BigInt.asIntN(32, value) : BigInt(value | 0)
