import { asFault, Fault, pastLimit, unsupported } from '../error.ts'
import { holdsDef } from '../file/effects.ts'
import { runStatements } from '../file/statements.ts'
import { MAX_CALL_DEPTH } from '../limits.ts'
import type { FunctionNode, Node, Send, Variable } from '../syntax/ast.ts'
import { arrayOf } from './convert.ts'
import { classNamed, send, sendWith } from './dispatch.ts'
import { bind } from './methods.ts'
import { Scope } from './scope.ts'
import { run, sized, step, trusted } from './state.ts'
import { Char, Dict, Func, type Keywords, Opaque, Ref, Str, unusable, type Value } from './values.ts'
import { noteVariable } from './variable-names.ts'

const isLiteral = (node: Node | undefined): node is Node =>
  node !== undefined &&
  (['constant', 'string', 'char', 'given'].includes(node.kind) ||
    (node.kind === 'array' && node.literal) ||
    (node.kind === 'block' && node.body.length === 1 && isLiteral(node.body[0])))

function runBody(body: readonly Node[], scope: Scope, asFile: boolean): Value {
  // A variable exists before its declaration is reached, and has its value then if that is a constant.
  for (const node of body) {
    if (node.kind !== 'var') continue
    step(node.declared.length)
    for (const { name, value } of node.declared)
      scope.variables.set(name, value?.kind === 'constant' ? value.value : null)
  }
  if (asFile && !run.inGraph && !run.overlay) return runStatements(body, scope, evaluate)
  let result: Value = null
  for (const node of body) result = evaluate(node, scope)
  return result
}

function makeFunction(node: Node & FunctionNode, outer: Scope): Func {
  const { parameters, rest, body } = node
  const signature = () =>
    parameters.map(({ name, value }) => ({ name, literal: isLiteral(value) ? evaluate(value, outer) : null }))
  const invoke = (args: readonly Value[], keywords: Keywords, asFile: boolean): Value => {
    const scope = new Scope(outer)
    step(3 + parameters.length)
    const names = parameters.map(({ name }) => name)
    const defaults = parameters.map(({ value }) => (isLiteral(value) ? evaluate(value, outer) : null))
    const values = bind('The function', { names, defaults, rest: false }, args, keywords)
    for (const [i, name] of names.entries()) scope.variables.set(name, values[i])
    if (rest !== undefined) scope.variables.set(rest, args.slice(names.length))
    if (run.depth >= MAX_CALL_DEPTH)
      throw pastLimit(
        `Functions call each other more than ${MAX_CALL_DEPTH} deep. Look for a recursion that never ends.`,
      )
    run.depth++
    try {
      for (const [i, { name, value }] of parameters.entries()) {
        if (values[i] === null && value !== undefined && (value.kind === 'block' || !isLiteral(value)))
          scope.variables.set(name, evaluate(value, scope))
      }
      return runBody(body, scope, asFile)
    } finally {
      run.depth--
    }
  }
  const func = new Func((args, keywords = []) => invoke(args, keywords, !run.inGraph && holdsDef(node)), signature)
  func.source = { node, scope: outer, runAsFile: (args) => invoke(args, [], true) }
  return func
}

/** A chain of messages is a loop, so that a long sum cannot fill the stack. */
function evaluateSends(last: Node & Send, scope: Scope): Value {
  const chain = [last]
  for (let node = last.receiver; node.kind === 'send'; node = node.receiver) chain.push(node)
  let value = evaluate(chain[chain.length - 1].receiver, scope)
  for (const { at, receiver, selector, args, keywords, spread, adverb } of chain.reverse()) {
    const values = args.map((arg) => evaluate(arg, scope))
    try {
      const last = spread === undefined ? [] : evaluate(spread, scope)
      if (last instanceof Opaque && (run.inGraph || !(value instanceof Opaque))) throw unusable(last)
      const more = Array.isArray(last) ? last : [last]
      sized(more.length)
      if (adverb !== undefined) values.push(evaluate(adverb, scope))
      const named = keywords.map(({ name, value }) => [name, evaluate(value, scope)] as const)
      run.at = at
      // sclang answers nil, which would quietly make a def of the wrong name or width.
      if (value === null && receiver.kind === 'environment' && selector === 'numChannels')
        throw unsupported(`~${receiver.name} has no value, so it has no number of channels.`)
      value = trusted(sendWith(value, selector, more.length === 0 ? values : values.concat(more), named))
    } catch (error) {
      if (value === null && receiver.kind === 'environment') adviseGlobals(error, receiver.name)
      throw placed(error, at)
    }
  }
  return value
}

/** A `~variable` that is nil is often one that another file, or SuperDirt, would have set. */
function adviseGlobals(error: unknown, name: string): void {
  if (!(error instanceof Fault) || error.at !== undefined || error.code === 'scd-limit') return
  error.reason += ` If ~${name} is set outside this file, supply it with the option globals, or --global.`
}

export function placed(error: unknown, at: number): Fault {
  const fault = asFault(error)
  fault.at ??= at
  return fault
}

function evaluateNode(node: Node, scope: Scope): Value {
  switch (node.kind) {
    case 'constant':
      return node.value
    case 'variable':
    case 'environment':
      return scope.read(node as Variable)
    case 'send':
      return evaluateSends(node, scope)
    case 'assign':
      return scope.write(node.target, evaluate(node.value, scope))
    case 'function':
      return makeFunction(node, scope)
    case 'block':
      return runBody(node.body, new Scope(scope), scope.outer?.outer === undefined || (!run.inGraph && holdsDef(node)))
    case 'var':
      for (const { name, value } of node.declared)
        scope.variables.set(name, value === undefined ? null : noteVariable(name, evaluate(value, scope)))
      return null
    case 'array':
      return node.items.map((item) => evaluate(item, scope))
    case 'event': {
      const event = new Dict()
      for (let i = 0; i < node.items.length; i += 2)
        event.set(evaluate(node.items[i], scope), evaluate(node.items[i + 1], scope))
      return event
    }
    case 'unpack': {
      const value = evaluate(node.value, scope)
      for (const [i, target] of node.targets.entries()) scope.write(target, send(value, 'at', BigInt(i)))
      if (node.rest) scope.write(node.rest, send(arrayOf(value), 'drop', node.targets.length))
      return value
    }
    case 'class':
      return classNamed(node.name)
    case 'string':
      return new Str(node.text)
    case 'char':
      return new Char(node.text)
    case 'ref':
      return new Ref(evaluate(node.value, scope))
    case 'given':
      return run.givens[node.index]
    case 'hole':
      throw new Fault('scd-syntax', '"_" stands only for an argument, a receiver or an item of an array.')
    case 'broken':
      throw node.fault
    case 'unsupported':
      throw unsupported(`${node.what} is not something that this compiler has.`)
  }
}

export function evaluate(node: Node, scope: Scope): Value {
  try {
    step()
    return evaluateNode(node, scope)
  } catch (error) {
    throw placed(error, node.at)
  }
}

/** Runs the statements of a file or a template. Its own variables go into `scope`. */
export const runProgram = (body: readonly Node[], top: Scope, scope = new Scope(top)): Value =>
  runBody(body, scope, true)
