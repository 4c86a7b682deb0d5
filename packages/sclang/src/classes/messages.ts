import { didYouMean } from '@typecollider/common'
import { Fault, FIRST_CLASS_OFFSET, locationIn, mistake, unsupported } from '../error.ts'
import { Effects } from '../file/effects.ts'
import { passOverMessage } from '../file/statements.ts'
import { SCLANG_SELECTORS } from '../generated/sclang-names.ts'
import { rateOf, selectorForRate } from '../graph/signals.ts'
import { OBJECTS } from '../library/objects.ts'
import { builtInMethod, isListed, sendWith } from '../runtime/dispatch.ts'
import { evaluate } from '../runtime/evaluate.ts'
import type { Method } from '../runtime/methods.ts'
import { Scope } from '../runtime/scope.ts'
import { run, step } from '../runtime/state.ts'
import { ClassValue, Func, isSignal, type Keywords, Opaque, type Value } from '../runtime/values.ts'
import type { UserClasses } from './classes.ts'
import { nodeOf } from './code.ts'
import {
  canBeMade,
  cannotExtend,
  ERRORS,
  ErrorValue,
  helperMethod,
  inheritedClassMethod,
  USER_OBJECTS,
} from './inherited.ts'
import { InputObject, Super, stateOf, type UserClass } from './objects.ts'
import type { Code } from './outline.ts'
import { UGEN_OBJECTS, UGenObject, withFinishedSignals } from './ugen-objects.ts'

/** A method that the user wrote, or the getter or setter of a variable. */
export interface Member {
  /** The name of the class that has it. */
  readonly owner: string
  readonly code?: Code
  readonly reads?: string
  readonly writes?: string
}

/** Calling a method takes about as long as this many steps. */
const STEPS_OF_CALL = 10

/** The variables that a method sees: `this`, then those of the object, and then those of its class. */
export function scopeFor(classes: UserClasses, { owner }: Member, self: Value): Scope {
  const shared = classes.named(owner)?.scope ?? classes.root
  const variables = stateOf(self)?.variables
  const scope = new Scope(variables ? Object.assign(new Scope(shared), { variables }) : shared)
  scope.variables.set('this', self).set('super', new Super(self, owner))
  return scope
}

/** Faults that already say which line of the source led to them. */
const traced = new WeakSet<Fault>()

/** Adds to a fault in a class file the line of the source from which the class was called. */
function trace(classes: UserClasses, fault: Fault, calledAt: number): void {
  if (calledAt >= FIRST_CLASS_OFFSET || (fault.at ?? 0) < FIRST_CLASS_OFFSET || traced.has(fault)) return
  if (!run.inGraph) return
  traced.add(fault)
  const { file, line } = locationIn(classes.source, calledAt)
  fault.reason = `${fault.reason} (Called from ${file}:${line}.)`
}

/** The function that `^` calls, in one call of a method. */
export class Leave extends Func {
  /** Set if a `^` was passed over, so that the method may have ended earlier than it did here. */
  doubt: Opaque | undefined
}

/** Has `call` run a method's code, and returns what `^` gives, or else the receiver. */
export function runMethod(classes: UserClasses, member: Member, self: Value, call: (func: Func) => Value): Value {
  step(STEPS_OF_CALL)
  const { at } = run
  const scope = scopeFor(classes, member, self)
  // It is thrown to leave the method. Since it is no fault, nothing on the way stops it.
  const exit = { value: self }
  let running = true
  const leave = new Leave(([value]) => {
    if (!running) throw mistake('This ^ belongs to a method that has already returned.')
    exit.value = value
    throw exit
  })
  scope.variables.set('^', leave)
  // A method takes more of JavaScript's stack than a function does, so it counts as two calls.
  run.depth++
  try {
    call(evaluate(nodeOf(member.code as Code), scope) as Func)
  } catch (error) {
    if (error instanceof Fault) trace(classes, error, at)
    if (error !== exit) throw error
  } finally {
    run.depth--
    running = false
  }
  run.at = at
  if (leave.doubt) {
    new Effects(nodeOf(member.code as Code), scopeFor(classes, member, self)).forget(leave.doubt)
    return leave.doubt
  }
  return exit.value instanceof Super ? exit.value.self : exit.value
}

function perform(classes: UserClasses, member: Member, self: Value, args: readonly Value[], keywords: Keywords): Value {
  const name = member.reads ?? member.writes
  if (name === undefined) return runMethod(classes, member, self, (func) => func.call(args, keywords))
  const [scope, variable] = [scopeFor(classes, member, self), { kind: 'variable', name, at: run.at } as const]
  if (member.reads) return scope.read(variable)
  scope.write(variable, args[0] ?? null)
  return self
}

function notUnderstood({ outline, base }: UserClass, selector: string): Fault {
  if (isListed(SCLANG_SELECTORS, selector) && !/^[aki]r$/.test(selector))
    return unsupported(`The method "${selector}" of ${outline.name} is not one that this compiler has.`)
  const own = [...outline.methods.keys()].map((key) => key.replace('* ', ''))
  return mistake(`${outline.name} and ${base} have no method "${selector}".${didYouMean(selector.slice(0, 60), own)}`)
}

/** Questions about classes that the library cannot answer, since it does not know the user's. */
function question(classes: UserClasses, self: Value, selector: string, [arg = null]: readonly Value[]) {
  if (selector === 'respondsTo' && typeof arg === 'string') {
    if (classes.memberFor(self, arg)) return true
    return stateOf(self) && !isSignal(self) ? OBJECTS.has(arg) : undefined
  }
  if (selector !== 'isKindOf' || !(arg instanceof ClassValue) || self instanceof ClassValue) return undefined
  return stateOf(self) || classes.named(arg.name) ? classes.lineageOf(self).includes(arg.name) : undefined
}

/** What a user's class, or an object of one, does with a message for which the user wrote no method. */
function inherited(userClass: UserClass, self: Value, selector: string, args: readonly Value[], keywords: Keywords) {
  const method = (
    self instanceof ClassValue
      ? (inheritedClassMethod(userClass, selector) ?? builtInMethod(new ClassValue('Object'), selector))
      : self instanceof UGenObject
        ? UGEN_OBJECTS.get(selector)
        : undefined
  ) as Method | undefined
  const call = `${userClass.outline.name}.${selector}`
  if (selector === 'class' && !(self instanceof ClassValue)) return new ClassValue(userClass.outline.name)
  const ofBase =
    self instanceof ClassValue && !canBeMade(userClass) && builtInMethod(new ClassValue(userClass.base), selector)
  if (method) return method(self, args, keywords, call)
  if (ofBase) return sendWith(new ClassValue(userClass.base), selector, args, keywords)
  if (self instanceof UGenObject) return sendWith(self.signal(), selector, args, keywords)
  const common = self instanceof ClassValue ? undefined : (USER_OBJECTS.get(selector) ?? OBJECTS.get(selector))
  if (common) return common(self, args, keywords, call)
  if (canBeMade(userClass)) throw notUnderstood(userClass, selector)
  if (run.inGraph || run.overlay) throw cannotExtend(userClass)
  return passOverMessage(new Opaque(`a ${userClass.base}`), selector, args)
}

/** The answer to a message, or undefined if the class files have no part in it. */
export function answer(
  classes: UserClasses,
  receiver: Value,
  selector: string,
  args: readonly Value[],
  keywords: Keywords,
): Value | undefined {
  const { self, above } = receiver instanceof Super ? receiver : { self: receiver, above: undefined }
  if (self instanceof UGenObject && selector === 'init' && !self.begun) {
    self.begun = true
    const result = answer(classes, receiver, selector, args, keywords) as Value
    self.outputs()
    return withFinishedSignals(result)
  }
  const userClass = self instanceof ClassValue ? classes.named(self.name) : stateOf(self)?.userClass
  const member = classes.memberFor(self, selector, above)
  // An extension of Object does not hide the method that a number or an array has of its own.
  const hidden = member?.owner === 'Object' && !userClass && builtInMethod(self, selector)
  if (member && !hidden) return perform(classes, member, self, args, keywords)
  const known = question(classes, self, selector, args)
  if (known !== undefined) return known
  if (userClass && !isSignal(self)) {
    const fallback = !OBJECTS.has(selector) && stateOf(self) && classes.memberFor(self, 'doesNotUnderstand')
    if (fallback) return perform(classes, fallback, self, [selector, ...args], [])
    return inherited(userClass, self, selector, args, keywords)
  }
  if (isSignal(self) && selector === 'methodSelectorForRate') return selectorForRate(rateOf(self))
  if (self instanceof InputObject) return sendWith(self.signal(), selector, args, keywords)
  const method = (
    self instanceof ClassValue
      ? helperMethod(self.name, selector)
      : self instanceof ErrorValue
        ? ERRORS.get(selector)
        : undefined
  ) as Method | undefined
  if (method || above === undefined) return method?.(self, args, keywords, selector)
  const builtIn = builtInMethod(self, selector)
  if (builtIn) return builtIn(self, args, keywords, selector)
  throw unsupported(`The method "${selector}" above ${above} is not one that this compiler has.`)
}
