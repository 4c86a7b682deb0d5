import { asFault, type Fault, unsupported } from '../error.ts'
import type { Scope } from '../runtime/scope.ts'
import { run, step } from '../runtime/state.ts'
import { Func, Opaque, unusable, type Value } from '../runtime/values.ts'
import type { Node } from '../syntax/ast.ts'
import { Effects, effectsOf } from './effects.ts'

// A file also boots servers and plays patterns. What of that cannot be run here is passed over, in such a way that
// no def can get a wrong value from it.

/** These run their function once, sooner or later. */
const RUNNERS = /^(waitForBoot|doWhenBooted|bind|makeBundle)$/
/** With these, the receiver decides whether and how often a function runs. */
const DECIDERS = /^(if|\.?switch|and|or|&&|\|\||[!?]\?|do|collect|select|reject|inject|for\w*|\w+Do)$/

/** What a failure costs, so that a loop of them ends as soon as any other. */
const STEPS_OF_FAILURE = 100

/** A message to a server, a pattern or the like does nothing here, save that a function which makes a def is run. */
export function passOverMessage(receiver: Opaque, selector: string, args: readonly Value[]): Value {
  if (run.inGraph) throw unusable(receiver)
  const given = args.flatMap((arg) => (arg instanceof Func ? [{ arg, effects: effectsOf(arg) }] : []))
  const decides = DECIDERS.test(selector)
  if (decides && given.filter(({ effects }) => effects?.makesDef).length > 1) throw unusable(receiver)
  const unknown = new Opaque('a value that is set later', receiver.cause)
  for (const { arg, effects } of given) {
    const runs = RUNNERS.test(selector) || effects?.makesDef
    if (decides || !runs) effects?.forget(unknown)
    if (runs) arg.source?.runAsFile(arg.signature().map(() => receiver))
    if (decides && runs) effects?.forget(unknown)
  }
  return receiver
}

/** Another file may set any `~variable`, and another environment has its own. */
export function loseEnvironment(why: string): Value {
  if (run.inGraph) throw unsupported(`A def cannot depend on ${why}.`)
  const unknown = new Opaque(`a value from ${why}`)
  run.environment.forget(unknown)
  return unknown
}

function passOver(statement: Node, scope: Scope, fault: Fault): Value {
  step(STEPS_OF_FAILURE)
  const effects = new Effects(statement, scope)
  if (effects.makesDef) throw Object.assign(fault, { fatal: true })
  const unknown = new Opaque('a value that could not be computed', fault)
  effects.forget(unknown)
  if (statement.kind === 'var') for (const { name } of statement.declared) scope.variables.set(name, unknown)
  return unknown
}

/** Runs each statement. One that fails and has nothing to do with a def leaves its error in the variables it touches. */
export function runStatements(
  body: readonly Node[],
  scope: Scope,
  evaluate: (node: Node, scope: Scope) => Value,
): Value {
  let result: Value = null
  const apart = body.flatMap((node): Node[] =>
    node.kind === 'var' ? node.declared.map((each) => ({ ...node, declared: [each] })) : [node],
  )
  for (const statement of apart) {
    const defs = run.defs.length
    try {
      result = evaluate(statement, scope)
    } catch (error) {
      const fault = asFault(error)
      // One that has made a def might have made more.
      fault.fatal ||= run.defs.length > defs
      if (fault.fatal) throw fault
      result = passOver(statement, scope, fault)
    }
  }
  return result
}
