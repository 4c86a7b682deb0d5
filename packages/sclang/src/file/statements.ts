import { asFault, type Fault } from '../error.ts'
import type { Scope } from '../runtime/scope.ts'
import { run } from '../runtime/state.ts'
import { Dict, Opaque, type Value } from '../runtime/values.ts'
import { type Node, nodesIn, type Variable } from '../syntax/ast.ts'

// A file also boots servers and plays patterns. What of that cannot be run here is passed over, in such a way that
// no def can get a wrong value from it.

/** Whether this is `SynthDef(...)` or `{ ... }.play`. */
export function makesDef(node: Node): boolean {
  if (node.kind !== 'send') return false
  const { receiver, selector } = node
  return receiver.kind === 'class'
    ? receiver.name === 'SynthDef' && selector === 'new'
    : receiver.kind === 'function' && selector === 'play'
}

const holders = new WeakMap<Node, boolean>()

export function holdsDef(node: Node): boolean {
  if (!holders.has(node)) holders.set(node, nodesIn(node).some(makesDef))
  return holders.get(node) as boolean
}

/** The variables that a statement assigns to, and those whose collection it may change. */
function touchedBy(statement: Node, scope: Scope): Variable[] {
  const exists = ({ kind, name }: Variable): boolean => kind === 'environment' || scope.owner(name) !== undefined
  return nodesIn(statement).flatMap((node): Variable[] => {
    if (node.kind === 'assign') return [node.target].filter(exists)
    if (node.kind === 'unpack') return [...node.targets, ...(node.rest ? [node.rest] : [])].filter(exists)
    if (node.kind === 'var' && node === statement)
      return node.declared.map(({ name }) => ({ kind: 'variable', name, at: node.at }))
    if (node.kind !== 'send' || (node.receiver.kind !== 'variable' && node.receiver.kind !== 'environment')) return []
    const receiver = node.receiver as Variable
    const value = exists(receiver) ? scope.read(receiver) : null
    return (Array.isArray(value) || value instanceof Dict) &&
      !/^(at|size|do|collect|choose|wrapAt)$/.test(node.selector)
      ? [receiver]
      : []
  })
}

function passOver(statement: Node, scope: Scope, fault: Fault): Value {
  const unknown = new Opaque('a value that could not be computed', fault)
  for (const variable of touchedBy(statement, scope)) scope.write(variable, unknown)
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
      fault.fatal ||= holdsDef(statement) || run.defs.length > defs
      if (fault.fatal) throw fault
      result = passOver(statement, scope, fault)
    }
  }
  return result
}
