import { asFault, Fault } from '../error.ts'
import { makesDef } from '../file/effects.ts'
import { run } from '../runtime/state.ts'
import { ClassValue, Opaque, type Value } from '../runtime/values.ts'
import { type Node, nodesIn } from '../syntax/ast.ts'
import type { UserClasses } from './classes.ts'
import { nodeIfSound, nodeOf } from './code.ts'
import { canBeMade } from './inherited.ts'
import { runMethod } from './messages.ts'
import { type ObjectState, stateOf, type UserClass } from './objects.ts'
import type { ClassOutline, Code, FileOutline } from './outline.ts'

// A class file that is compiled for its own defs, as a norns engine is. No program calls its methods, so each one that
// leads to a def is run with all that a caller would have given unknown. A def that needs none of that stands alone.

interface ParsedMethod {
  readonly selector: string
  readonly ofClass: boolean
  readonly code: Code
  readonly nodes: readonly Node[]
}

function methodsOf({ methods }: ClassOutline): ParsedMethod[] {
  return [...methods].map(([key, code]) => {
    const node = nodeIfSound(code)
    return { selector: key.replace('* ', ''), ofClass: key.startsWith('* '), code, nodes: node ? nodesIn(node) : [] }
  })
}

const calls = (caller: ParsedMethod, { selector }: ParsedMethod): boolean =>
  caller.nodes.some(
    (node) =>
      node.kind === 'send' &&
      node.selector === selector &&
      node.receiver.kind === 'variable' &&
      node.receiver.name === 'this',
  )

const unmadeDefs = ({ nodes }: ParsedMethod): Node[] =>
  nodes.filter((node) => makesDef(node) && !run.reached.has(node.at))

/** The methods that lead to a def, with each caller before those that it calls. */
function leadingToDefs(methods: readonly ParsedMethod[]): ParsedMethod[] {
  const found = new Set(methods.filter((method) => unmadeDefs(method).length > 0))
  for (const method of found) for (const caller of methods) if (calls(caller, method)) found.add(caller)
  const isCalled = (method: ParsedMethod): boolean => [...found].some((each) => each !== method && calls(each, method))
  const leading = methods.filter((method) => found.has(method))
  return [...leading.filter((method) => !isCalled(method)), ...leading.filter(isCalled)]
}

/** An object whose variables are unknown, save those that have an initial value which no method changes. */
function standIn(classes: UserClasses, userClass: UserClass, methods: readonly ParsedMethod[]): Value {
  const object = classes.instantiate(userClass)
  const { variables } = stateOf(object) as ObjectState
  const unknown = (name: string): Opaque => new Opaque(`the variable "${name}" of ${userClass.outline.name}`)
  for (const [name, value] of variables) if (value === null) variables.set(name, unknown(name))
  for (const node of methods.flatMap(({ nodes }) => nodes)) {
    if (node.kind === 'assign' && variables.has(node.target.name))
      variables.set(node.target.name, unknown(node.target.name))
    // A superclass that we were not given, such as CroneEngine, may declare any variable.
    const name = node.kind === 'variable' ? node.name : node.kind === 'assign' ? node.target.name : undefined
    if (name && !canBeMade(userClass) && !variables.has(name) && !userClass.scope.owner(name))
      variables.set(name, unknown(name))
  }
  return object
}

function makeDefsOf(classes: UserClasses, outline: ClassOutline, fail: (fault: Fault) => void): void {
  const methods = methodsOf(outline)
  for (const { code, nodes } of methods) {
    try {
      if (nodes.length === 0 && code.text.includes('SynthDef')) nodeOf(code)
    } catch (error) {
      fail(asFault(error))
    }
  }
  const leading = leadingToDefs(methods)
  if (leading.length === 0) return
  const userClass = classes.named(outline.name)
  const object = userClass ? standIn(classes, userClass, methods) : new Opaque(`a ${outline.name}`)
  const causes = new Map<ParsedMethod, Fault>()
  for (const method of leading) {
    const reached = new Set([method])
    for (const caller of reached) for (const each of leading) if (calls(caller, each)) reached.add(each)
    if ([...reached].flatMap(unmadeDefs).length === 0) continue
    const self = method.ofClass ? new ClassValue(outline.name) : object
    try {
      runMethod(classes, { owner: outline.name, code: method.code }, self, (func) => {
        const args = func.signature().map(({ name }) => new Opaque(`the argument "${name}" of ${method.selector}`))
        return func.source?.runAsFile(args) ?? null
      })
    } catch (error) {
      const fault = asFault(error)
      if (fault.code === 'scd-limit') throw fault
      if (run.faults === undefined && fault.fatal) throw fault
      causes.set(method, fault)
    }
  }
  const reason = 'This def does not stand alone: its method does not reach it without a running program.'
  for (const method of leading)
    for (const { at } of unmadeDefs(method))
      fail(run.obstacles.get(at) ?? causes.get(method) ?? new Fault('scd-unsupported', reason, at))
}

/** Makes the defs that are written inside the classes of a file. */
export function makeHeldDefs(classes: UserClasses, file: FileOutline): void {
  const fail = (fault: Fault): void => {
    if (run.faults === undefined) throw fault
    run.faults.push(fault)
  }
  file.faults.forEach(fail)
  for (const outline of file.classes) if (!outline.fault) makeDefsOf(classes, outline, fail)
}
