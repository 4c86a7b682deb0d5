import { specNamed } from '@typecollider/ge-core'
import { asFault, Fault, type Source } from '../error.ts'
import { Effects } from '../file/effects.ts'
import { SCLANG_CLASSES } from '../generated/sclang-names.ts'
import { PLUGIN_CLASSES } from '../graph/plugin-classes.ts'
import { topScope } from '../library/library.ts'
import { MAX_CALL_DEPTH, MAX_STEPS } from '../limits.ts'
import { hasBuiltInClass, isListed, send } from '../runtime/dispatch.ts'
import { evaluate } from '../runtime/evaluate.ts'
import { Scope } from '../runtime/scope.ts'
import { Evaluation, run, step, withEvaluation } from '../runtime/state.ts'
import { ClassValue, classOf, isSignal, type Keywords, Opaque, type Value } from '../runtime/values.ts'
import { nodeIfSound, nodeOf } from './code.ts'
import { builtInLineage, isBasicClass } from './hierarchy.ts'
import { answer, Leave, type Member, runMethod, scopeFor } from './messages.ts'
import { InputObject, type ObjectState, PlainObject, stateOf, type UserClass, withState } from './objects.ts'
import { type ClassOutline, methodKey, type VariableOutline } from './outline.ts'
import { UGEN_VARIABLES, UGenObject } from './ugen-objects.ts'

/** A user's copy of SuperCollider's own classes does not replace ours, but a copy of a plugin's classes does. */
const isCore = (name: string): boolean =>
  isBasicClass(name) || (hasBuiltInClass(name) && !specNamed(name)?.thirdParty && !Object.hasOwn(PLUGIN_CLASSES, name))

const INIT_CLASS = methodKey('initClass', true)

/** The classes and extensions that one compilation was given. */
export class UserClasses {
  /** The source that uses them. */
  readonly source: Source
  readonly #outlines = new Map<string, ClassOutline>()
  readonly #ready = new Map<string, UserClass>()
  /** For each key of a method, the classes that have it. */
  readonly #members = new Map<string, Map<string, Member>>()
  readonly #forgetting = new Set<Member>()
  #root: Scope | undefined

  constructor(source: Source, outlines: readonly ClassOutline[]) {
    this.source = source
    for (const outline of outlines) {
      if (outline.extension || isCore(outline.name)) continue
      const fault = this.#outlines.has(outline.name)
        ? new Fault('scd-mistake', `The class ${outline.name} is defined twice. Leave one file out.`, outline.at)
        : outline.fault
      this.#outlines.set(outline.name, { ...outline, fault })
    }
    for (const { name: owner, variables, methods } of [
      ...this.#outlines.values(),
      ...outlines.filter(({ extension }) => extension),
    ]) {
      for (const { name, shared, getter, setter } of variables) {
        if (getter) this.#add(methodKey(name, shared), { owner, reads: name })
        if (setter) this.#add(methodKey(`${name}_`, shared), { owner, writes: name })
      }
      for (const [key, code] of methods) this.#add(key, { owner, code })
    }
  }

  #add(key: string, member: Member): void {
    this.#members.set(key, (this.#members.get(key) ?? new Map()).set(member.owner, member))
  }

  /** The variables that every method sees. The interpreter's `a` to `z` are not among them. */
  get root(): Scope {
    if (this.#root) return this.#root
    this.#root = topScope()
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') this.#root.variables.delete(letter)
    return this.#root
  }

  names(): Iterable<string> {
    return this.#outlines.keys()
  }

  /** Whether source may name the class because of the class files. */
  knows(name: string): boolean {
    if (this.#outlines.has(name) || name === 'Class') return true
    return run.inGraph && isBasicClass(name) && isListed(SCLANG_CLASSES, name)
  }

  /** Runs each `initClass`, as sclang does when it starts. Once they have used up the steps, the rest wait for use. */
  start(): void {
    const { steps } = run
    for (const [name, { methods }] of this.#outlines) {
      const code = methods.get(INIT_CLASS)
      if (code && !code.text.includes('SynthDef') && run.steps < MAX_STEPS) this.#setUp(name)
    }
    run.steps = steps
  }

  #lineage(first: ClassOutline): { lineage: string[]; base: string } {
    const written: string[] = []
    let base = first.name
    for (let next: ClassOutline | undefined = first; next; next = this.#outlines.get(base)) {
      if (next.fault) throw new Fault(next.fault.code, next.fault.reason, next.fault.at)
      if (written.push(base) > MAX_CALL_DEPTH)
        throw new Fault('scd-mistake', `The superclasses of ${first.name} never lead to Object.`, first.at)
      base = next.parent ?? 'Object'
    }
    return { lineage: [...written, ...builtInLineage(base)], base }
  }

  /** The user's class of this name, with its class variables set up. */
  named(name: string): UserClass | undefined {
    const outline = this.#outlines.get(name)
    if (outline === undefined || this.#ready.has(name)) return this.#ready.get(name)
    const { lineage, base } = this.#lineage(outline)
    const scope = new Scope(this.named(lineage[1])?.scope ?? this.root)
    // The superclass's initClass may have used this class.
    if (this.#ready.has(name)) return this.#ready.get(name)
    const userClass = { outline, lineage, base, scope }
    this.#ready.set(name, userClass)
    for (const variable of outline.variables)
      if (variable.shared) scope.variables.set(variable.name, this.#initialValue(variable, scope))
    const init = this.#members.get(INIT_CLASS)?.get(name)
    if (init) this.#initialise(new ClassValue(name), init)
    return userClass
  }

  /** Returns whether the class can be used. One that cannot says why when a def uses it. */
  #setUp(name: string): boolean {
    try {
      this.named(name)
      return true
    } catch (error) {
      asFault(error)
      return false
    }
  }

  #initialValue({ value }: VariableOutline, scope: Scope): Value {
    try {
      return value === undefined ? null : evaluate(nodeOf(value), scope)
    } catch (error) {
      return new Opaque('a value that could not be computed', asFault(error))
    }
  }

  /** Unless the source is played, `initClass` runs apart from it, and leaves its defs and random numbers alone. */
  #initialise(self: ClassValue, init: Member): void {
    const { steps, depth, specs, sampleRate } = run
    const shared = { classes: this, steps, depth, specs, sampleRate }
    const apart = run.overlay ? run : Object.assign(new Evaluation(0), shared, { faults: [] })
    withEvaluation(apart, () => {
      try {
        runMethod(this, init, self, (func) => func.source?.runAsFile([]) ?? null)
      } catch (error) {
        const unknown = new Opaque('a value that could not be computed', asFault(error))
        const { variables } = (this.#ready.get(self.name) as UserClass).scope
        for (const name of variables.keys()) variables.set(name, unknown)
      }
    })
    run.steps = apart.steps
  }

  /** A new object, whose variables have their initial values. */
  instantiate(userClass: UserClass): Value {
    const { lineage, outline } = userClass
    const isUGen = lineage.includes('UGen')
    const state: ObjectState = { userClass, variables: new Map(isUGen ? UGEN_VARIABLES : []) }
    for (const name of [...lineage].reverse()) {
      const owner = this.named(name)
      if (owner === undefined) continue
      step(1 + owner.outline.variables.length)
      for (const variable of owner.outline.variables)
        if (!variable.shared) state.variables.set(variable.name, this.#initialValue(variable, owner.scope))
    }
    if (isUGen) return new UGenObject(state)
    const object: Value = this.find(lineage, 'asUGenInput')
      ? new InputObject(outline.name, () => send(object, 'asUGenInput'))
      : new PlainObject(outline.name)
    return withState(object, state)
  }

  /** The class of a value and its superclasses. For a class, these are the class itself and its superclasses. */
  lineageOf(value: Value): readonly string[] {
    if (value instanceof ClassValue) return this.named(value.name)?.lineage ?? builtInLineage(value.name)
    const lineage = stateOf(value)?.userClass.lineage
    if (lineage) return lineage
    const own = builtInLineage(classOf(value))
    return isSignal(value) && !own.includes('UGen') ? [own[0], ...builtInLineage('UGen')] : own
  }

  /** Whether any class or extension has a method of this name. */
  #mentions(selector: string): boolean {
    return this.#members.has(selector) || this.#members.has(methodKey(selector, true))
  }

  find(lineage: readonly string[], key: string): Member | undefined {
    const owners = this.#members.get(key)
    const owner = owners && lineage.find((name) => owners.has(name))
    return owner === undefined ? undefined : owners?.get(owner)
  }

  /** The method that the user wrote for this message. With `above`, the search begins above that class. */
  memberFor(receiver: Value, selector: string, above?: string): Member | undefined {
    if (!this.#mentions(selector)) return undefined
    const whole = this.lineageOf(receiver)
    const lineage = above === undefined ? whole : whole.slice(whole.indexOf(above) + 1)
    if (!(receiver instanceof ClassValue)) return this.find(lineage, selector)
    return this.find(lineage, methodKey(selector, true)) ?? this.find(['Class', 'Object'], selector)
  }

  /** The answer to a message, or undefined if the class files have no part in it. */
  answer(receiver: Value, selector: string, args: readonly Value[], keywords: Keywords): Value | undefined {
    return answer(this, receiver, selector, args, keywords)
  }

  /** The values in the variables of a user's class, or of one of its objects. */
  heldBy(value: Value): Value[] {
    if (!(value instanceof ClassValue)) return [...(stateOf(value)?.variables.values() ?? [])]
    const lineage = this.#ready.get(value.name)?.lineage ?? []
    return lineage.flatMap((name) => [...(this.#ready.get(name)?.scope.variables.values() ?? [])])
  }

  /** Puts `unknown` in the variables that a message, which was passed over, could have set. */
  forget(receiver: Value, selector: string, unknown: Opaque): void {
    if (receiver instanceof Leave) receiver.doubt = unknown
    if (receiver instanceof ClassValue && !this.#setUp(receiver.name)) return
    const member = receiver instanceof Opaque ? undefined : this.memberFor(receiver, selector)
    if (member === undefined || this.#forgetting.has(member)) return
    const scope = scopeFor(this, member, receiver)
    if (member.writes) scope.owner(member.writes)?.variables.set(member.writes, unknown)
    const node = member.code && nodeIfSound(member.code)
    this.#forgetting.add(member)
    try {
      if (node) new Effects(node, scope).forget(unknown)
    } finally {
      this.#forgetting.delete(member)
    }
  }
}
