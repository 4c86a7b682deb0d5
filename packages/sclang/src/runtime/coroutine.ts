import { pastLimit } from '../error.ts'
import { MAX_CALL_DEPTH } from '../limits.ts'
import type { FunctionNode, Node, Send } from '../syntax/ast.ts'
import { resultOf } from './convert.ts'
import { sendWith } from './dispatch.ts'
import { evaluate, placed } from './evaluate.ts'
import { bind, type Method, methods } from './methods.ts'
import { Scope } from './scope.ts'
import { run, sized, step, trusted } from './state.ts'
import { Func, type Keywords, type Value } from './values.ts'

// Routines run on this second evaluator, which is made of generators. Defs are built by the plain one, which is faster.

/** Code that can be suspended. It yields what the source yields, and is resumed with the value of that `yield`. */
export type Steps = Generator<Value, Value, Value>

/** Runs a message inside a routine, or gives undefined if the plain method is to run. */
type Suspendable = (self: Value, args: readonly Value[], keywords: Keywords, selector: string) => Steps | undefined

const SUSPENDABLE = new Map<string, Suspendable[]>()

/** The method of this name is asked about every message that no other has taken. */
export const ANY_SELECTOR = ''

/** Lets a message suspend the routine that sends it. The latest definition is asked first. */
export function suspendableAs(selector: string, method: Suspendable): void {
  SUSPENDABLE.set(selector, [method, ...(SUSPENDABLE.get(selector) ?? [])])
}

/** `suspendableAs` with the signatures of `methods`, for the receivers that `applies` accepts. */
export function suspendable<T extends Value>(
  applies: (self: Value) => self is T,
  definitions: Record<string, (self: T, ...args: Value[]) => Steps | undefined>,
): void {
  for (const [signature, work] of Object.entries(definitions)) {
    for (const [selector, bound] of methods<Value>({ [signature]: (_, ...args) => args }) as Map<string, Method>) {
      suspendableAs(selector, (self, args, keywords) =>
        applies(self) ? work(self, ...(bound(self, args, keywords, selector) as Value[])) : undefined,
      )
    }
  }
}

/** `sendWith`, inside a routine. */
function* sending(self: Value, selector: string, args: readonly Value[], keywords: Keywords = []): Steps {
  for (const method of SUSPENDABLE.get(selector) ?? []) {
    const steps = method(self, args, keywords, selector)
    if (steps) return yield* steps
  }
  const own = SUSPENDABLE.get(ANY_SELECTOR)?.[0](self, args, keywords, selector)
  return own ? yield* own : sendWith(self, selector, args, keywords)
}

/** `fn.value(...args)`, inside a routine. */
export function* calling(fn: Value, args: readonly Value[] = [], keywords: Keywords = []): Steps {
  if (!(fn instanceof Func)) return resultOf(fn, ...args)
  if (fn.source?.node.kind !== 'function') return fn.call(args, keywords)
  const { parameters, rest, body } = fn.source.node as FunctionNode
  step(3 + parameters.length)
  const scope = new Scope(fn.source.scope)
  const names = parameters.map(({ name }) => name)
  const defaults = fn.signature().map(({ literal }) => literal)
  const values = bind('The function', { names, defaults, rest: false }, args, keywords)
  for (const [i, name] of names.entries()) scope.variables.set(name, values[i])
  if (rest !== undefined) scope.variables.set(rest, args.slice(names.length))
  for (const [i, { name, value }] of parameters.entries()) {
    if (values[i] === null && value !== undefined && (value.kind === 'block' || defaults[i] === null))
      scope.variables.set(name, evaluate(value, scope))
  }
  return yield* oneDeeper(running(body, scope))
}

/** Counts a call towards the limit on depth while it runs, and not while it waits. */
function* oneDeeper(steps: Steps): Steps {
  for (let input: Value = null; ; ) {
    if (run.depth >= MAX_CALL_DEPTH)
      throw pastLimit(
        `Functions call each other more than ${MAX_CALL_DEPTH} deep. Look for a recursion that never ends.`,
      )
    let result: IteratorResult<Value, Value>
    run.depth++
    try {
      result = steps.next(input)
    } finally {
      run.depth--
    }
    if (result.done) return result.value
    input = yield result.value
  }
}

/** Runs statements in a scope of their own, inside a routine. */
export function* running(body: readonly Node[], scope: Scope): Steps {
  for (const node of body) {
    if (node.kind !== 'var') continue
    for (const { name, value } of node.declared)
      scope.variables.set(name, value?.kind === 'constant' ? value.value : null)
  }
  let result: Value = null
  for (const node of body) result = yield* evaluating(node, scope)
  return result
}

function* evaluatingAll(nodes: readonly Node[], scope: Scope): Generator<Value, Value[], Value> {
  const values: Value[] = []
  for (const node of nodes)
    values.push(SUSPENDING.has(node.kind) ? yield* evaluating(node, scope) : evaluate(node, scope))
  return values
}

function* evaluatingSends(last: Node & Send, scope: Scope): Steps {
  const chain = [last]
  for (let node = last.receiver; node.kind === 'send'; node = node.receiver) chain.push(node)
  let value = yield* evaluating(chain[chain.length - 1].receiver, scope)
  for (const { at, selector, args, keywords, spread, adverb } of chain.reverse()) {
    let values = yield* evaluatingAll(args, scope)
    try {
      const more = spread === undefined ? undefined : yield* evaluating(spread, scope)
      if (adverb !== undefined) values.push(evaluate(adverb, scope))
      if (Array.isArray(more)) sized(more.length)
      if (more !== undefined) values = values.concat(more)
      const named: [string, Value][] = []
      for (const keyword of keywords) named.push([keyword.name, yield* evaluating(keyword.value, scope)])
      run.at = at
      value = trusted(yield* sending(value, selector, values, named))
    } catch (error) {
      throw placed(error, at)
    }
  }
  return value
}

/** The kinds of node inside which a routine can wait. */
const SUSPENDING: ReadonlySet<string> = new Set(['send', 'assign', 'block', 'var', 'array'])

/** `evaluate`, inside a routine. */
function* evaluating(node: Node, scope: Scope): Steps {
  try {
    step()
    switch (node.kind) {
      case 'send':
        return yield* evaluatingSends(node, scope)
      case 'assign':
        return scope.write(node.target, yield* evaluating(node.value, scope))
      case 'block':
        return yield* running(node.body, new Scope(scope))
      case 'var':
        for (const { name, value } of node.declared)
          scope.variables.set(name, value === undefined ? null : yield* evaluating(value, scope))
        return null
      case 'array':
        return node.literal ? evaluate(node, scope) : yield* evaluatingAll(node.items, scope)
      default:
        return evaluate(node, scope)
    }
  } catch (error) {
    throw placed(error, node.at)
  }
}
