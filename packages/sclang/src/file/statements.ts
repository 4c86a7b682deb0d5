import { asFault, type Fault, unsupported } from '../error.ts'
import type { Scope } from '../runtime/scope.ts'
import { run, step } from '../runtime/state.ts'
import { Func, Opaque, unusable, type Value } from '../runtime/values.ts'
import { childrenOf, type Node } from '../syntax/ast.ts'
import { Effects, effectsOf, holdsDef, makesDef } from './effects.ts'
import { type Before, EndlessRoutine, endlessAt, reprieve } from './endless.ts'
import { askServer, followProxySpace } from './session.ts'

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
  const answer = askServer(receiver, selector)
  if (answer !== undefined) return answer
  if (run.inGraph) throw unusable(receiver)
  followProxySpace(receiver, selector)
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
  if (why === 'another file') run.specs.unknown = unknown
  return unknown
}

/** The number of defs that a statement makes outside any function of its own. */
function countPlainDefs(statement: Node): number {
  const nodes = holdsDef(statement) ? [statement] : []
  for (const node of nodes)
    if (node.kind !== 'function') nodes.push(...childrenOf(node).filter((child) => child !== undefined))
  return nodes.filter(makesDef).length
}

/** Notes the fault of a statement that makes defs, unless it had made them all. */
function noteLoss(statement: Node, { defs }: Effects, fault: Fault, before: Before, faults: Fault[]): void {
  const tried = run.defs.length - before.defs + faults.length - before.faults
  const unreached = [...defs].filter((at) => !run.reached.has(at))
  for (const at of unreached) if (!run.obstacles.has(at)) run.obstacles.set(at, fault)
  const madeAll = tried === defs.size && tried === countPlainDefs(statement)
  if (!madeAll && (tried > 0 || unreached.length < defs.size)) faults.push(fault)
}

function skipStatement(statement: Node, scope: Scope, fault: Fault, before: Before): Value {
  const { faults } = run
  // A fatal fault ends all the functions that are running. Only `readScd` goes on after them.
  if (fault.fatal && (faults === undefined || run.depth > 0)) throw fault
  if (faults && fault.code === 'scd-limit') reprieve(before, faults)
  if (faults && run.depth > 0 && endlessAt(statement)) throw new EndlessRoutine(statement.at)
  step(STEPS_OF_FAILURE)
  const effects = new Effects(statement, scope)
  if (faults && fault.fatal) {
    if (!(fault instanceof EndlessRoutine)) faults.push(fault)
    for (const at of effects.defs) if (!run.reached.has(at)) run.obstacles.set(at, fault)
  } else if (effects.makesDef || run.defs.length > before.defs) {
    // One that has made a def might have made more.
    if (faults === undefined) throw Object.assign(fault, { fatal: true })
    noteLoss(statement, effects, fault, before, faults)
  }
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
    const before = { defs: run.defs.length, faults: run.faults?.length ?? 0 }
    try {
      result = evaluate(statement, scope)
    } catch (error) {
      result = skipStatement(statement, scope, asFault(error), before)
    }
  }
  return result
}
