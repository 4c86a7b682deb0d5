import { givenArgs, inputArgs, RATE_NAMES, type Rate, specNamed, ugen } from '@typecollider/ge-core'
import { type Fault, mistake, unsupported } from '../error.ts'
import { asInput, fromTree, selectorForRate, toTree, withSilence } from '../graph/signals.ts'
import { ugenClass } from '../graph/ugens.ts'
import { arrayOf, expanded, listOf, textOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { type Method, methods, type Table } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { ClassValue, Instance, Opaque, Str, type Value } from '../runtime/values.ts'
import type { UserClasses } from './classes.ts'
import { builtInLineage, isBasicClass } from './hierarchy.ts'
import { type ObjectState, stateOf, type UserClass } from './objects.ts'
import { outputProxy } from './ugen-objects.ts'

// What users' classes inherit from sclang's, and the few classes that only class files need.

const classes = (): UserClasses => run.classes as UserClasses

const definitionOf = ({ name }: ClassValue): UserClass => classes().named(name) as UserClass

/** Objects of these classes have no state but the variables that users declare. */
export const canBeMade = ({ base, lineage }: UserClass): boolean =>
  /^(Object|AbstractFunction|Magnitude)$/.test(base) || lineage.includes('UGen')

export const cannotExtend = ({ outline, base }: UserClass): Fault =>
  unsupported(
    `${outline.name} inherits from ${base}, which this compiler cannot extend. If a quark adds ${base}, give its class files too.`,
  )

function newObject(self: ClassValue, ...values: Value[]): Value {
  const userClass = definitionOf(self)
  if (!canBeMade(userClass)) {
    if (!run.inGraph && !run.overlay) return new Opaque(`a ${self.name}`)
    throw cannotExtend(userClass)
  }
  const object = classes().instantiate(userClass)
  const { variables } = stateOf(object) as ObjectState
  for (const [i, name] of [...variables.keys()].slice(0, values.length).entries()) variables.set(name, values[i])
  return object
}

const REFUSALS = methods<Value>({
  'subclassResponsibility|shouldNotImplement|notYetImplemented ...': () => {
    throw mistake('This method is not meant to be called on this class.')
  },
  'deprecated ...': (self) => self,
})

const OBJECT_CLASS = methods<ClassValue>(
  {
    new: (self) => newObject(self),
    'newCopyArgs ...': newObject,
    initClass: (self) => self,
    'findMethod methodName': () => new Opaque('a Method'),
    superclass: (self) => new ClassValue(definitionOf(self).lineage[1]),
  },
  new Map(REFUSALS),
)

function multiNewList(self: ClassValue, args: Value): Value {
  if (!run.inGraph) return new Opaque(`a ${self.name} that was made outside any SynthDef`)
  return expanded(arrayOf(asInput(args)), (...each) => send(self, 'new1', ...each))
}

const UGEN_CLASS = methods<ClassValue>({
  'multiNew ...': (self, ...args) => multiNewList(self, args),
  'multiNewList args': multiNewList,
  'new1 rate ...': (self, rate, ...args) => send(send(newObject(self), 'rate_', rate), 'init', ...args),
})

const UGEN_HELPERS = methods<ClassValue>({
  'methodSelectorForRate rate': (_, rate) => selectorForRate(rate),
  'replaceZeroesWithSilence array': (_, inputs) => withSilence(inputs),
})

const CONSTRUCTORS = new Map<string, Table<ClassValue>>(
  Object.entries({
    InfoUGenBase: methods<ClassValue>({ ir: (self) => multiNewList(self, ['scalar']) }),
    BufInfoUGenBase: methods<ClassValue>({
      'kr bufnum': (self, buffer) => multiNewList(self, ['control', buffer]),
      'ir bufnum': (self, buffer) => multiNewList(self, ['scalar', buffer]),
    }),
    ListDUGen: methods<ClassValue>({
      'new list repeats=1': (self, list, repeats) => multiNewList(self, ['demand', repeats, ...listOf(list)]),
    }),
  }),
)

/** A subclass of one of the server's UGens takes that UGen's arguments, under its own name. */
function constructorsOf({ base, outline: { name } }: UserClass): Table<ClassValue> | undefined {
  const spec = isBasicClass(base) ? undefined : specNamed(base)
  if (spec === undefined) return CONSTRUCTORS.get(base)
  const effects = [...(spec.effects ?? []), 'side-effect', 'random', 'indiv'] as const
  return ugenClass(base, specNamed(name) ?? { ...spec, name, plugin: undefined, effects })
}

export function inheritedClassMethod(userClass: UserClass, selector: string): Method<ClassValue> | undefined {
  const tables = userClass.lineage.includes('UGen') ? [constructorsOf(userClass), UGEN_CLASS, UGEN_HELPERS] : []
  return [...tables, OBJECT_CLASS].find((table) => table?.has(selector))?.get(selector)
}

export const USER_OBJECTS = methods<Value>(
  {
    'copy|shallowCopy': (self) => {
      const { userClass, variables } = stateOf(self) as ObjectState
      return newObject(new ClassValue(userClass.outline.name), ...variables.values())
    },
    'deepCopy ...': () => {
      throw unsupported('An object of a class file has no deepCopy here.')
    },
  },
  new Map(REFUSALS),
)

export class ErrorValue extends Instance {
  readonly className = 'Error'
  readonly what: string

  constructor(what: string) {
    super()
    this.what = what
  }
}

export const ERRORS = methods<ErrorValue>({
  throw: ({ what }) => {
    throw mistake(what)
  },
  what: ({ what }) => new Str(what),
})

const HELPER_CLASSES = new Map<string, Table<ClassValue>>(
  Object.entries({
    Error: methods<ClassValue>({ 'new what': (_, what) => new ErrorValue(textOf(what)) }),
    OutputProxy: methods<ClassValue>({
      'new rate itsSourceUGen index': (_, _rate, source, i) => outputProxy(source, i),
    }),
    Class: methods<ClassValue>({
      'initClassTree aClass': (self, which) => {
        if (which instanceof ClassValue) classes().named(which.name)
        return self
      },
    }),
  }),
)

/** `multiNew` of one of the server's UGens, if each of its arguments is one input. */
function fromInputs({ name }: ClassValue, [rate, ...inputs]: Value[]): Value {
  const spec = specNamed(name)
  const wired = spec ? inputArgs(spec) : []
  const plain = spec?.args.every((arg) => !arg.variadic && !arg.derived && !/^(int|string|i?env)$/.test(arg.type ?? ''))
  const code = RATE_NAMES.indexOf(rate as Rate)
  if (!spec || !plain || code < 0 || inputs.length !== wired.length)
    throw unsupported(`${name}.multiNew cannot take these inputs here. Call ${name}.ar or ${name}.kr.`)
  const values = givenArgs(spec).map((arg) =>
    arg.type === 'mul' ? 1 : toTree(inputs[wired.indexOf(arg)], `${name} ${arg.name}`),
  )
  return fromTree(ugen(spec, code as 0, ...values))
}

const BUILT_IN_UGEN_CLASS = methods<ClassValue>(
  {
    'multiNew|new1 ...': (self, ...args) => fromInputs(self, args),
    'multiNewList args': (self, args) => fromInputs(self, arrayOf(args)),
  },
  new Map(UGEN_HELPERS),
)

/** A class method of one of sclang's own classes, which only class files are apt to call. */
export const helperMethod = (name: string, selector: string): Method<ClassValue> | undefined =>
  HELPER_CLASSES.get(name)?.get(selector) ??
  (selector === 'findMethod' ? OBJECT_CLASS.get(selector) : undefined) ??
  (BUILT_IN_UGEN_CLASS.has(selector) && builtInLineage(name).includes('UGen')
    ? BUILT_IN_UGEN_CLASS.get(selector)
    : undefined)
