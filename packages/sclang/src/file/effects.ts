import type { Scope } from '../runtime/scope.ts'
import { run, step } from '../runtime/state.ts'
import { ClassValue, Dict, Func, type Opaque, Ref, type Value } from '../runtime/values.ts'
import { childrenOf, type Node, nodesIn, type Send, type Variable } from '../syntax/ast.ts'

// What code would do if it ran, judged from its text and from the functions that it names. It errs towards too much.

/** Whether this is `SynthDef(...)`, `{ ... }.play` or `{ ... }.asSynthDef`. */
export function makesDef(node: Node): boolean {
  if (node.kind !== 'send') return false
  const { receiver, selector } = node
  return receiver.kind === 'class'
    ? receiver.name === 'SynthDef' && (selector === 'new' || selector === 'writeOnce')
    : receiver.kind === 'function' && (selector === 'play' || selector === 'asSynthDef')
}

const holders = new WeakMap<Node, boolean>()

/** Whether a def is written inside the node. */
export function holdsDef(node: Node): boolean {
  if (!holders.has(node)) holders.set(node, nodesIn(node).some(makesDef))
  return holders.get(node) as boolean
}

const CHANGES =
  /^(put|add|insert|remove|take|sort)|(Put|Sort|InPlace|_)$|^(pop|swap|fill|clear|extend|overWrite|make|use|set)$/
const REORDERS = /^(add|insert|removeAt|take|pop)/

/** The key that a message such as `q.size = 1` or `q[\size] = 1` sets. */
function keySetBy({ selector, args: [first] }: Send): Value {
  return selector.endsWith('_')
    ? selector.slice(0, -1)
    : selector === 'put' && first?.kind === 'constant'
      ? first.value
      : null
}

export function namesDeclaredIn(node: Node): string[] {
  if (node.kind !== 'function' && node.kind !== 'block') return []
  const declared = node.body.flatMap((each) => (each.kind === 'var' ? each.declared : []))
  const parameters = node.kind === 'function' ? [...node.parameters, { name: node.rest ?? '' }] : []
  return [...declared, ...parameters].map(({ name }) => name)
}

function partsOf(value: Value): Value[] {
  const parts =
    value instanceof Dict && !value.unknown
      ? value.entries.map(([, item]) => item)
      : value instanceof Ref
        ? [value.value]
        : Array.isArray(value)
          ? value
          : (run.classes?.heldBy(value) ?? [])
  step(parts.length)
  return parts
}

/** Names that the code declares itself, and that hide those of its scope. */
interface Locals {
  readonly names: ReadonlySet<string>
  readonly outer?: Locals
}

/** The names that a piece of code can see. */
interface VisibleNames {
  readonly scope: Scope
  readonly locals?: Locals
}

export class Effects {
  /** The offsets of the defs that it could make. */
  readonly defs = new Set<number>()
  /** Running it several times, the order could matter. */
  ordered = false
  readonly #assigned: [Scope, Variable][] = []
  readonly #keys: [Dict, Value][] = []
  /** Messages that may set the variables of a user's class or of its objects. */
  readonly #messages: [receiver: Value, selector: string][] = []
  readonly #changed = new Set<Value>()
  readonly #named = new Set<Value>()
  /** It changes a collection that has no name out here, which may be any that it can reach. */
  #changesAny = false
  readonly #work: [Node, VisibleNames][] = []

  constructor(root: Node, scope: Scope) {
    this.#work.push([root, { scope }])
    for (let next = this.#work.pop(); next; next = this.#work.pop()) this.#visit(...next)
  }

  get makesDef(): boolean {
    return this.defs.size > 0
  }

  /** Puts `unknown` wherever the code could have left a value. */
  forget(unknown: Opaque): void {
    const changed = this.#changesAny ? new Set([...this.#named, ...this.#changed]) : this.#changed
    for (const [dict, key] of this.#keys) {
      if (key === 'parent' || key === 'proto') changed.add(dict)
      else dict.set(key, unknown)
    }
    for (const value of changed) {
      for (const part of partsOf(value)) changed.add(part)
      if (value instanceof Dict) value.forget(unknown)
      else if (value instanceof Ref) value.value = unknown
      else if (Array.isArray(value)) run.spoiled.set(value.fill(unknown), unknown)
    }
    for (const [receiver, selector] of this.#messages) run.classes?.forget(receiver, selector, unknown)
    for (const [scope, variable] of this.#assigned) scope.write(variable, unknown)
  }

  #outside(node: Node, { scope, locals }: VisibleNames): Variable | undefined {
    if (node.kind === 'environment') return node as Variable
    if (node.kind !== 'variable') return undefined
    for (let each = locals; each; each = each.outer) if (each.names.has(node.name)) return undefined
    return scope.owner(node.name) && (node as Variable)
  }

  #name(first: Value): void {
    const values = [first]
    for (const value of values) {
      if (typeof value !== 'object' || this.#named.has(value)) continue
      this.#named.add(value)
      if (value instanceof Func && value.source) this.#work.push([value.source.node, { scope: value.source.scope }])
      for (const part of partsOf(value)) values.push(part)
    }
  }

  /** Returns whether the receiver has been dealt with. */
  #send(node: Send, visible: VisibleNames): boolean {
    const variable = this.#outside(node.receiver, visible)
    const receiver = variable ? visible.scope.read(variable) : null
    if (run.classes)
      this.#messages.push([
        node.receiver.kind === 'class' ? new ClassValue(node.receiver.name) : receiver,
        node.selector,
      ])
    if (receiver instanceof Dict) {
      const key = keySetBy(node)
      const own = receiver.get(node.selector)
      if (key !== null) this.#keys.push([receiver, key])
      if (key !== null || (own !== null && typeof own !== 'object')) return true
    }
    if (!CHANGES.test(node.selector)) return false
    let root = node.receiver
    for (; root.kind === 'send'; root = root.receiver) step()
    if (root.kind === 'class' && root.name.endsWith('Spec')) this.#changed.add(run.specs)
    if (root.kind === 'class' && root !== node.receiver) this.#changed.add(new ClassValue(root.name))
    if (root.kind !== 'variable' && root.kind !== 'environment') return false
    const holder = this.#outside(root, visible)
    if (holder) this.#changed.add(visible.scope.read(holder))
    else this.#changesAny = true
    this.ordered ||= holder !== undefined && REORDERS.test(node.selector)
    return false
  }

  #visit(node: Node, outer: VisibleNames): void {
    step()
    const names = namesDeclaredIn(node)
    const visible = names.length === 0 ? outer : { ...outer, locals: { names: new Set(names), outer: outer.locals } }
    if (makesDef(node)) this.defs.add(node.at)
    const targets = node.kind === 'assign' ? [node.target] : node.kind === 'unpack' ? [...node.targets, node.rest] : []
    for (const target of targets) {
      if (!target || !this.#outside(target, visible)) continue
      this.#assigned.push([visible.scope, target])
      this.ordered = true
    }
    const variable = this.#outside(node, visible)
    if (variable) this.#name(visible.scope.read(variable))
    const done = node.kind === 'send' && this.#send(node, visible) ? node.receiver : undefined
    for (const child of childrenOf(node)) if (child && child !== done) this.#work.push([child, visible])
  }
}

export const effectsOf = (value: Value): Effects | undefined =>
  value instanceof Func && value.source ? new Effects(value.source.node, value.source.scope) : undefined
