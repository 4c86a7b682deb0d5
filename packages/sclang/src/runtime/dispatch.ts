import { didYouMean } from '@typecollider/common'
import { type Fault, mistake, unsupported } from '../error.ts'
import { passOverMessage } from '../file/statements.ts'
import { SCLANG_CLASSES, SCLANG_SELECTORS } from '../generated/sclang-names.ts'
import { describe } from './convert.ts'
import type { Method, Table } from './methods.ts'
import { run, step } from './state.ts'
import { ClassValue, Instance, isSamples, isSignal, type Keywords, Opaque, type Value } from './values.ts'

/** What the library gives the evaluator. */
export interface Library {
  /** The tables to look in, first to last, for each kind of value. */
  readonly instances: ReadonlyMap<string, readonly Table<never>[]>
  /** The class methods of a class, if we have that class. */
  classMethods(name: string): Table<ClassValue> | undefined
  classNames(): Iterable<string>
  /** Answers a message that no table has, if the receiver can. */
  fallback(receiver: Value, selector: string, args: readonly Value[]): Value | undefined
}

let library: Library

export function install(given: Library): void {
  library = given
}

/** Making a UGen takes about as long as this many steps. */
const STEPS_OF_UGEN = 25

const NO_KEYWORDS: Keywords = []

function kindOf(value: Value): string {
  if (value instanceof Instance) return value.className
  if (isSamples(value)) return 'Signal'
  return Array.isArray(value) ? 'Array' : value === null ? 'Nil' : isSignal(value) ? 'UGen' : typeof value
}

const sets = new Map<string, Set<string>>()

/** Whether a generated list has the name. */
export function isListed(list: string, name: string): boolean {
  if (!sets.has(list)) sets.set(list, new Set(list.trim().split(' ')))
  return (sets.get(list) as Set<string>).has(name)
}

function tablesOf(receiver: Value): readonly Table<never>[] {
  const own = receiver instanceof ClassValue ? library.classMethods(receiver.name) : undefined
  const shared = library.instances.get(kindOf(receiver)) ?? []
  const tables = own === undefined ? shared : [own, ...shared]
  if (run.overlay === undefined) return tables
  const playing = receiver instanceof ClassValue ? run.overlay.classes.get(receiver.name) : undefined
  const hiding = playing ? [playing] : (run.overlay.instances.get(kindOf(receiver)) ?? [])
  return [
    ...hiding,
    ...tables,
    ...(library.instances.get('Object') ?? []),
    ...(run.overlay.instances.get('Object') ?? []),
  ]
}

export const hasBuiltInClass = (name: string): boolean => library.classMethods(name) !== undefined

/** The library's method for a message, whatever the user's class files say. */
export const builtInMethod = (receiver: Value, selector: string): Method | undefined =>
  tablesOf(receiver)
    .find((table) => table.has(selector))
    ?.get(selector) as Method | undefined

export function respondsTo(receiver: Value, selector: string): boolean {
  if (tablesOf(receiver).some((table) => table.has(selector))) return true
  if (!isListed(SCLANG_SELECTORS, selector)) return false
  throw unsupported(`This compiler cannot tell whether ${describe(receiver)} has the method "${selector}".`)
}

function notUnderstood(receiver: Value, selector: string): Fault {
  const owner = receiver instanceof ClassValue ? receiver.name : describe(receiver)
  if (receiver === null)
    return mistake(
      `"${selector}" was sent to nil. Look for a variable that was given no value, or an index past the end.`,
    )
  const known = () => tablesOf(receiver).flatMap((table) => [...table.keys()])
  const rates =
    receiver instanceof ClassValue && /^(ar|kr|ir|new)$/.test(selector)
      ? known().filter((name) => /^(ar|kr|ir|new)$/.test(name))
      : []
  if (rates.length > 0) return mistake(`${owner} has no method "${selector}". It has ${rates.join(', ')}.`)
  // The list of selectors covers only the classes that a def can use.
  const isMusic = run.overlay?.classes.has(receiver instanceof ClassValue ? receiver.name : kindOf(receiver))
  if (isMusic || isListed(SCLANG_SELECTORS, selector))
    return unsupported(`The method "${selector}" of ${owner} is not one that this compiler has.`)
  return mistake(
    () =>
      `There is no method "${selector}" for ${owner}.${didYouMean(selector.slice(0, 60), known()) || ' If an extension adds it, give its file with the option classes (--classes PATH).'}`,
  )
}

/** Outside a graph, a class that we lack stands for something that is passed over. */
export function classNamed(name: string): Value {
  if (run.classes?.knows(name)) return new ClassValue(name)
  if (library.classMethods(name) !== undefined || run.overlay?.classes.has(name)) return new ClassValue(name)
  if (/^s[yi]n?th?_?def+$/i.test(name))
    throw Object.assign(mistake(`There is no class ${name}. Did you mean "SynthDef"?`), { fatal: true })
  if (!run.inGraph || name === 'Server') return run.overlay?.missingClass(name) ?? new Opaque(`a ${name}`)
  if (isListed(SCLANG_CLASSES, name)) throw unsupported(`The class ${name} cannot be used in a def here.`)
  const remedy = 'If a quark adds it, give its class files with the option classes (--classes PATH).'
  const hint = didYouMean(name, [...library.classNames(), ...(run.classes?.names() ?? [])])
  if (hint !== '') throw mistake(`There is no class ${name}.${hint} ${remedy}`)
  throw unsupported(`The class ${name} is not part of SuperCollider or sc3-plugins. ${remedy}`)
}

/** What `asClass` gives: nil, unless sclang, sc3-plugins or a class file has the class. */
export const classIfAny = (name: string): Value =>
  run.classes?.knows(name) || isListed(SCLANG_CLASSES, name) ? classNamed(name) : null

export function sendWith(receiver: Value, selector: string, args: readonly Value[], keywords = NO_KEYWORDS): Value {
  step(receiver instanceof ClassValue || isSignal(receiver) ? STEPS_OF_UGEN : 1)
  const intercepted = run.overlay?.intercept(receiver, selector, args, keywords)
  if (intercepted !== undefined) return intercepted
  if (receiver instanceof Opaque)
    return passOverMessage(receiver, selector, [...args, ...keywords.map(([, value]) => value)])
  const own = run.classes?.answer(receiver, selector, args, keywords)
  if (own !== undefined) return own
  for (const table of tablesOf(receiver)) {
    const method = table.get(selector) as Method | undefined
    if (method)
      return method(
        receiver,
        args,
        keywords,
        receiver instanceof ClassValue ? `${receiver.name}.${selector}` : selector,
      )
  }
  const answer = library.fallback(receiver, selector, args)
  if (answer === undefined) throw notUnderstood(receiver, selector)
  return answer
}

export const send = (receiver: Value, selector: string, ...args: Value[]): Value => sendWith(receiver, selector, args)
