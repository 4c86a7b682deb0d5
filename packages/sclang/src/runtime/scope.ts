import { didYouMean } from '@typecollider/common'
import { Fault } from '../error.ts'
import type { Variable } from '../syntax/ast.ts'
import { run, trusted } from './state.ts'
import { Opaque, type Value } from './values.ts'
import { noteVariable } from './variable-names.ts'

/** A supplied `~variable` also stands in for what only a running sclang could make, such as `SuperDirt(2, s)`. */
function environmentValue(name: string): Value {
  const value = run.environment.get(name)
  return value instanceof Opaque && !value.cause ? (run.globals.get(name) ?? value) : value
}

/** The variables of one function or block, and through `outer` those around it. */
export class Scope {
  readonly variables = new Map<string, Value>()
  readonly outer: Scope | undefined

  constructor(outer?: Scope) {
    this.outer = outer
  }

  /** The interpreter's own variables: `a` to `z`, of which `s` is the server. */
  static top(): Scope {
    const scope = new Scope()
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') scope.variables.set(letter, null)
    scope.variables.set('s', new Opaque('the server'))
    for (const name of ['this', 'thisProcess', 'thisFunction', 'thisMethod'])
      scope.variables.set(name, new Opaque(name))
    return scope
  }

  owner(name: string): Scope | undefined {
    let scope: Scope | undefined = this
    while (scope !== undefined && !scope.variables.has(name)) scope = scope.outer
    return scope
  }

  read(variable: Variable): Value {
    if (variable.kind === 'environment') return trusted(environmentValue(variable.name))
    if (variable.name === 'currentEnvironment') return run.environment
    return trusted(this.#holder(variable).get(variable.name) as Value)
  }

  write(variable: Variable, value: Value): Value {
    noteVariable(variable.name, value)
    if (variable.kind === 'environment') run.environment.set(variable.name, value)
    else if (variable.name === 'currentEnvironment') run.environment.forget(new Opaque('another environment'))
    else this.#holder(variable).set(variable.name, value)
    return value
  }

  #names(): string[] {
    return this.outer ? [...this.variables.keys(), ...this.outer.#names()] : []
  }

  #holder({ name, at }: Variable): Map<string, Value> {
    const owner = this.owner(name)
    if (owner) return owner.variables
    if (name === '^') throw new Fault('scd-unsupported', 'Returning with ^ works only in a method of a class.', at)
    throw new Fault(
      'scd-mistake',
      () => `The variable "${name}" is not defined.${didYouMean(name, this.#names()) || ' Declare it with var.'}`,
      at,
    )
  }
}
