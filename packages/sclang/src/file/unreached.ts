import { asFault, type Fault } from '../error.ts'
import { evaluate } from '../runtime/evaluate.ts'
import { Scope } from '../runtime/scope.ts'
import { run, step } from '../runtime/state.ts'
import { Opaque } from '../runtime/values.ts'
import { childrenOf, type Node, nodesIn } from '../syntax/ast.ts'
import { Effects, holdsDef, makesDef, namesDeclaredIn } from './effects.ts'

// A def that a run of the file never reaches is built afterwards, if it stands alone: if it needs nothing that the code
// around it, or the code after it, could have set.

/** A node, with the functions and blocks that it lies in. */
interface Nested {
  readonly node: Node
  readonly around: readonly Node[]
}

/** The statements of a file, with those of its blocks in their place. */
const flattened = (body: readonly Node[], around: readonly Node[] = []): Nested[] =>
  body.flatMap((node) => (node.kind === 'block' ? flattened(node.body, [...around, node]) : [{ node, around }]))

function unreachedIn(statement: Nested): Nested[] {
  const found: Nested[] = []
  const work = holdsDef(statement.node) ? [statement] : []
  for (const { node, around } of work) {
    if (makesDef(node) && !run.reached.has(node.at)) {
      found.push({ node, around })
      continue
    }
    const inner = node.kind === 'function' || node.kind === 'block' ? [...around, node] : around
    for (const child of childrenOf(node)) if (child) work.push({ node: child, around: inner })
  }
  return found.sort((a, b) => a.node.at - b.node.at)
}

/** The variables of a function or block. Only a constant that nothing assigns to again is known. */
function scopeOf(holder: Node, outer: Scope): Scope {
  const scope = new Scope(outer)
  for (const name of namesDeclaredIn(holder))
    scope.variables.set(name, new Opaque(`"${name}" of code that the file never runs`))
  const nodes = nodesIn(holder)
  step(nodes.length)
  const targets = nodes.flatMap((node) =>
    node.kind === 'assign' ? [node.target] : node.kind === 'unpack' ? [...node.targets, node.rest] : [],
  )
  const assigned = new Set(targets.map((target) => target?.name))
  for (const node of childrenOf(holder)) {
    for (const { name, value } of node?.kind === 'var' ? node.declared : [])
      if (value?.kind === 'constant' && !assigned.has(name)) scope.variables.set(name, value.value)
  }
  return scope
}

/** Builds one def, or leaves its fault. If a statement failed on the way to the def, that is the fault to show. */
function build({ node, around }: Nested, scope: Scope, faults: Fault[]): void {
  const before = faults.length
  try {
    evaluate(
      node,
      around.reduce((outer, holder) => scopeOf(holder, outer), scope),
    )
  } catch (error) {
    faults.push(asFault(error))
  }
  const obstacle = run.obstacles.get(node.at)
  if (obstacle && faults.length > before) faults.splice(before, Infinity, obstacle)
}

/** Adds the defs that were not reached to `run.defs`, or their faults to `faults`. `scope` is that of the file. */
export function buildUnreached(body: readonly Node[], scope: Scope, faults: Fault[]): void {
  const made = run.defs.length
  // A statement that failed has cost a def, even if another one has reached the same SynthDef since.
  for (const [at, fault] of run.obstacles) if (run.reached.has(at)) faults.push(fault)
  const found: (typeof run.defs)[] = []
  let later: Node[] = []
  for (const statement of flattened(body).reverse()) {
    later.push(statement.node)
    const unreached = unreachedIn(statement)
    if (unreached.length === 0) continue
    new Effects({ kind: 'array', at: 0, items: later, literal: false }, scope).forget(
      new Opaque('a value that is set later'),
    )
    later = []
    const before = run.defs.length
    for (const def of unreached) build(def, scope, faults)
    found.unshift(run.defs.slice(before))
  }
  // Of two defs with one name the last counts, and that must be the one that the file does make.
  const reached = run.defs.splice(0).slice(0, made)
  const names = new Set(reached.map(({ name }) => name))
  const rest = found.flat()
  run.defs.push(
    ...rest.filter(({ name }) => names.has(name)),
    ...reached,
    ...rest.filter(({ name }) => !names.has(name)),
  )
}
