import { Source } from '../graph/source.ts'
import type { Scope } from '../runtime/scope.ts'
import { Instance, type Value } from '../runtime/values.ts'
import type { ClassOutline } from './outline.ts'

/** A class that the user wrote, as one compilation knows it. */
export interface UserClass {
  readonly outline: ClassOutline
  /** Its own name, and then those of its superclasses. */
  readonly lineage: readonly string[]
  /** The nearest superclass that the user did not write. */
  readonly base: string
  /** Its class variables, and through `outer` those that it inherits. */
  readonly scope: Scope
}

/** What an object of a user's class holds. Source never gets this, but only the value that stands for it. */
export interface ObjectState {
  readonly userClass: UserClass
  readonly variables: Map<string, Value>
}

const states = new WeakMap<object, ObjectState>()

export const stateOf = (value: Value): ObjectState | undefined =>
  typeof value === 'object' && value !== null ? states.get(value) : undefined

export function withState<T extends object>(value: T, state: ObjectState): T {
  states.set(value, state)
  return value
}

export class PlainObject extends Instance {
  readonly className: string

  constructor(className: string) {
    super()
    this.className = className
  }
}

/** An object that can be the input of a UGen. */
export class InputObject extends Source {
  readonly className: string
  readonly signal: () => Value

  constructor(className: string, signal: () => Value) {
    super()
    this.className = className
    this.signal = signal
  }
}

/** What `super` is in a method: the receiver, with the search for a method beginning above the method's own class. */
export class Super extends Instance {
  readonly className = 'Object'
  readonly self: Value
  readonly above: string

  constructor(self: Value, above: string) {
    super()
    this.self = self
    this.above = above
  }
}
