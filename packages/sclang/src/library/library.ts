import { UGEN_CALLS } from '../generated/ugen-calls.ts'
import { AS_COMPLEX, COMPLEX_CLASSES, COMPLEX_NUMBERS } from '../graph/complex.ts'
import { CONTROL_CLASS, CONTROL_NAMES, NAMED_CONTROL_CLASS, SYMBOL_CONTROLS } from '../graph/controls.ts'
import { DEFS, FUNCTION_DEFS, SYNTH_DEF_CLASS } from '../graph/defs.ts'
import { ENV_CLASS, ENVS } from '../graph/env.ts'
import { PLUGIN_CLASSES } from '../graph/plugin-classes.ts'
import { PSEUDO_UGENS } from '../graph/pseudo-ugens.ts'
import { ROUTING_CLASSES } from '../graph/routing.ts'
import { SAMPLES } from '../graph/samples.ts'
import { PITCHES, SCALE_CLASSES } from '../graph/scales.ts'
import { AS_POINT, POINTS, RECTS, SHAPE_CLASSES, WAVEFORMS } from '../graph/shapes.ts'
import { BUFFER_CLASSES, CHANNELS, SIGNALS, UGEN_CLASS } from '../graph/signal-methods.ts'
import { rateOf } from '../graph/signals.ts'
import { ugenClass } from '../graph/ugens.ts'
import { whole } from '../runtime/convert.ts'
import { install } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { Scope } from '../runtime/scope.ts'
import { run } from '../runtime/state.ts'
import { type ClassValue, Dict, Instance, type Value } from '../runtime/values.ts'
import { ANY_VALUE, FUNCTION_PARTS, NIL_PARTS, SINGLE_VALUES, THUNK_CLASS } from './any-value.ts'
import { OPERATORS } from './arithmetic.ts'
import { ARRAYS } from './arrays.ts'
import { COLLECTION_CLASSES } from './collection-classes.ts'
import { COMPREHENSION_SYNTAX, COMPREHENSIONS } from './comprehensions.ts'
import { askEvent, DICTIONARIES, UNORDERED } from './dictionaries.ts'
import { ARRAY_PAIRS, DICTIONARY_PAIRS } from './dictionary-pairs.ts'
import { MAPPINGS } from './mappings.ts'
import { NESTING } from './nesting.ts'
import { ARRAY_FORMS, AS_SCALE, NUMBER_FORMS } from './number-forms.ts'
import { NUMBERS } from './numbers.ts'
import { ASSOCIATIONS, BOOLEANS, FUNCTIONS, KIND_NAMES, NIL, OBJECTS, REFS } from './objects.ts'
import { RESHAPING } from './reshaping.ts'
import { SEARCHING } from './searching.ts'
import { AS_SET, SET_CLASS, SETS } from './sets.ts'
import { asSpec, SPEC_CLASS, SPECS } from './specs.ts'
import { CHARS, STRINGS, TEXTS } from './strings.ts'
import { CHAR_PARTS, POST_CLASS, STRING_PARTS, SYMBOL_NAMES } from './text.ts'
import { AS_WARP, WARP_CLASSES, WARPS } from './warps.ts'

class Thread extends Instance {
  readonly className = 'Thread'
}

const THREADS = methods<Thread>({
  'randSeed_ seed': (self, seed) => {
    run.seed(whole(seed))
    return self
  },
})

const COMMON = methods<Value>({ asSpec, rate: rateOf }, OBJECTS)
const MATH = [MAPPINGS, OPERATORS]
const RARER_ARRAYS = [SEARCHING, NESTING, ARRAY_PAIRS, ARRAY_FORMS, AS_SCALE, AS_SET, AS_POINT]

const OWN_TABLES: Record<string, readonly Table<never>[]> = {
  'bigint number': [NUMBERS, COMPREHENSION_SYNTAX, ...MATH, NUMBER_FORMS, AS_COMPLEX, AS_POINT, AS_WARP, SINGLE_VALUES],
  boolean: [BOOLEANS],
  string: [SYMBOL_CONTROLS, TEXTS, OPERATORS, SYMBOL_NAMES, AS_WARP, SINGLE_VALUES],
  Object: [],
  Nil: [NIL, NIL_PARTS, SINGLE_VALUES],
  UGen: [SIGNALS, CHANNELS, ...MATH, AS_COMPLEX, SINGLE_VALUES],
  Array: [ARRAYS, RESHAPING, WAVEFORMS, CHANNELS, ...MATH, ...RARER_ARRAYS],
  Signal: [SAMPLES, ARRAYS, RESHAPING, WAVEFORMS, CHANNELS, ...MATH, ...RARER_ARRAYS],
  'Complex Polar': [COMPLEX_NUMBERS],
  Function: [FUNCTIONS, FUNCTION_DEFS, COMPREHENSION_SYNTAX, ...MATH, FUNCTION_PARTS],
  String: [STRINGS, TEXTS, STRING_PARTS],
  Char: [CHARS, CHAR_PARTS],
  Ref: [REFS],
  Association: [ASSOCIATIONS],
  'Event Environment Dictionary IdentityDictionary': [DICTIONARIES, DICTIONARY_PAIRS],
  Set: [SETS, AS_SET, UNORDERED],
  Comprehension: [COMPREHENSIONS],
  Env: [ENVS],
  'Scale Tuning': [PITCHES, AS_SCALE],
  Point: [POINTS],
  Warp: [WARPS],
  Rect: [RECTS],
  ControlSpec: [SPECS],
  ControlNames: [CONTROL_NAMES],
  SynthDef: [DEFS],
  Thread: [THREADS],
  Class: [methods<ClassValue>({ name: ({ name }) => name })],
}

const CLASSES = new Map<string, Table<ClassValue>>([
  ...KIND_NAMES.map((name): [string, Table<ClassValue>] => [name, new Map()]),
  ...Object.entries({
    ...COLLECTION_CLASSES,
    ...PSEUDO_UGENS,
    ...BUFFER_CLASSES,
    ...PLUGIN_CLASSES,
    ...ROUTING_CLASSES,
    ...SCALE_CLASSES,
    ...SHAPE_CLASSES,
    Env: ENV_CLASS,
    ControlSpec: SPEC_CLASS,
    Spec: SPEC_CLASS,
    Set: SET_CLASS,
    Post: POST_CLASS,
    Thunk: THUNK_CLASS,
    UGen: UGEN_CLASS,
    ...WARP_CLASSES,
    ...COMPLEX_CLASSES,
    SynthDef: SYNTH_DEF_CLASS,
    NamedControl: NAMED_CONTROL_CLASS,
    ...Object.fromEntries(
      ['Control', 'AudioControl', 'TrigControl', 'LagControl'].map((name) => [name, CONTROL_CLASS]),
    ),
  }),
])

const merged = new Map<string, Table<ClassValue>>()

function classMethods(name: string): Table<ClassValue> | undefined {
  if (!merged.has(name) && (CLASSES.has(name) || UGEN_CALLS.has(name))) {
    merged.set(name, new Map([...(ugenClass(name) ?? []), ...(CLASSES.get(name) ?? [])]))
  }
  return merged.get(name)
}

install({
  instances: new Map(
    Object.entries(OWN_TABLES).flatMap(([kinds, tables]) =>
      kinds.split(' ').map((kind) => [kind, [...tables, COMMON, ANY_VALUE]]),
    ),
  ),
  classMethods,
  classNames: () => [...CLASSES.keys(), ...UGEN_CALLS.keys()],
  fallback: (receiver, selector, args) => (receiver instanceof Dict ? askEvent(receiver, selector, args) : undefined),
})

/** The variables that all source starts with. */
export function topScope(): Scope {
  const scope = Scope.top()
  for (const [name, value] of run.globals) run.environment.set(name, value)
  scope.variables.set('thisThread', new Thread())
  for (const name of ['currentEnvironment', 'topEnvironment']) scope.variables.set(name, run.environment)
  return scope
}
