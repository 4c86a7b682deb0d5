import {
  builderFor,
  buildGraph,
  countWires,
  defOfGraph,
  type Graph,
  type SynthDef,
  variantRecords,
} from '@typecollider/ge-core'
import { asFault, Fault, mistake, pastLimit, unsupported } from '../error.ts'
import { effectsOf } from '../file/effects.ts'
import { binaryOp, mul } from '../library/arithmetic.ts'
import { pairsOf } from '../library/arrays.ts'
import { MAX_DEFS } from '../limits.ts'
import { listOf, num, textOf, wrongKind } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import { run, step } from '../runtime/state.ts'
import { ClassValue, Dict, type Func, Instance, Opaque, type Value } from '../runtime/values.ts'
import { callWithControls, namedControl } from './controls.ts'
import { EnvValue } from './env.ts'
import { inSclangOrder } from './order.ts'
import { asInput, call, rateOf } from './signals.ts'

class DefValue extends Instance {
  readonly className = 'SynthDef'
  readonly name: string

  constructor(name: string) {
    super()
    this.name = name
  }
}

function variantsOf(variants: Value): object {
  if (!(variants instanceof Dict)) throw wrongKind('an event of variants', variants)
  const valuesOf = (pairs: Value): object =>
    Object.fromEntries(
      pairsOf(listOf(pairs)).map(([key, value]) => [textOf(key), Array.isArray(value) ? value.map(num) : num(value)]),
    )
  return Object.fromEntries(variants.entries.map(([name, pairs]) => [textOf(name), valuesOf(pairs)]))
}

/** Builds a def as sclang does. `body` makes its UGens. */
export function buildDef(name: string, body: () => unknown, variants: Value = null, metadata: Value = null): SynthDef {
  const outer = { inGraph: run.inGraph, metadata: run.metadata, variables: run.variables }
  const { at } = run
  const build = (): void => {
    body()
    // A warning about the graph as a whole belongs to the line that makes the def.
    run.at = at
  }
  try {
    Object.assign(run, { inGraph: true, metadata, variables: new Map() })
    const graph: Graph = inSclangOrder(buildGraph(name, build, false))
    graph.variables = run.variables
    step(graph.vertices.length)
    if (variants !== null) graph.variants = variantRecords(graph, variantsOf(variants))
    return defOfGraph(graph, true, [], countWires(graph.vertices)) as SynthDef
  } finally {
    Object.assign(run, outer)
  }
}

/** Builds a def, and adds it to the file's. `body` calls `fn`. A fault goes to `run.faults`, or ends the compilation. */
function define(
  name: () => string,
  fn: Value,
  body: () => unknown,
  variants: Value = null,
  metadata: Value = null,
): Value {
  const { at } = run
  run.reached.add(at)
  let defName: string | undefined
  try {
    if (run.defs.length >= MAX_DEFS) throw pastLimit(`The file makes more than ${MAX_DEFS} defs.`)
    defName = name()
    const def = buildDef(defName, body, variants, metadata)
    run.defs.push(def)
    run.sites.set(def, at)
    if (!def.name.startsWith('temp__')) run.names.add(def.name)
    return new DefValue(def.name)
  } catch (error) {
    const fault = asFault(error)
    if (run.faults === undefined || fault.code === 'scd-limit') throw Object.assign(fault, { fatal: true })
    fault.at ??= at
    // Several defs can fail on one value, and each gets an error of its own.
    run.faults.push(Object.assign(new Fault(fault.code, () => fault.reason, fault.at), { defName }))
    const unknown = new Opaque('a def that could not be built', fault)
    effectsOf(fn)?.forget(unknown)
    return unknown
  }
}

function newDef(name: Value, fn: Value, rates: Value, prependArgs: Value, variants: Value, metadata: Value): Value {
  const graph = (): Value => callWithControls(fn, rates, prependArgs)
  return define(() => textOf(name), fn, graph, variants, metadata)
}

export const SYNTH_DEF_CLASS = methods<ClassValue>({
  'new name ugenGraphFunc rates prependArgs variants metadata': (_, name, fn, rates, prependArgs, variants, metadata) =>
    newDef(name, fn, rates, prependArgs, variants, metadata),
  'writeOnce name func rates prependArgs variants dir metadata': (
    _,
    name,
    fn,
    rates,
    prepend,
    variants,
    _dir,
    metadata,
  ) => newDef(name, fn, rates, prepend, variants, metadata),
  'wrap func rates prependArgs': (_, fn, rates, prependArgs) => {
    if (!run.inGraph) throw mistake('SynthDef.wrap works only inside the function of a SynthDef.')
    return callWithControls(fn, rates, prependArgs)
  },
  'synthDefDir|removeAt ...': () => new Opaque('the library of defs'),
})

export const DEFS = methods<DefValue>({
  'name|asDefName': ({ name }) => name,
  'play|asSynthDesc|asBytes|children|allControlNames|metadata|specs ...': () => new Opaque('what a running def gives'),
  'variants_|name_ ...': () => {
    throw Object.assign(unsupported('A def cannot be changed once it is made. Pass this to SynthDef itself.'), {
      fatal: true,
    })
  },
})
for (const selector of [
  'add',
  'store',
  'storeOnce',
  'memStore',
  'load',
  'send',
  'doSend',
  'writeDefFile',
  'writeOnce',
  'dumpUGens',
  'metadata_',
]) {
  DEFS.set(selector, (self) => self)
}

/** The fade that `play` adds. A function that has its own `gate` or `fadeTime` shares it. */
function fadeEnvelope(fadeTime: Value): Value {
  const shared = (name: string): boolean => builderFor('play').controls.has(name)
  const [seconds, gate] = [
    namedControl('fadeTime', 'control', shared('fadeTime') ? null : fadeTime),
    namedControl('gate', 'control', shared('gate') ? null : 1),
  ]
  return call(
    'EnvGen',
    'control',
    new EnvValue([binaryOp('<=', seconds, 0), 1, 0], [1, 1], 'lin', 1n),
    gate,
    1,
    0,
    seconds,
    2,
  )
}

/** Where the UGens that sclang knows to free a synth have their done action. */
const ACTION_INPUTS = new Map(
  Object.entries({ EnvGen: 4, Linen: 4, Line: 3, XLine: 3, DetectSilence: 3, Duty: 2, TDuty: 2, DemandEnvGen: 9 }),
)

function frees({ kind: { name }, inputs }: Graph['vertices'][number]): boolean {
  const at = ACTION_INPUTS.get(name)
  if (at === undefined) return name === 'Free' || name === 'FreeSelf'
  const [gate, action] = [inputs[0], inputs[at]]
  return (typeof action !== 'number' || action > 1) && (at !== 4 || typeof gate !== 'number')
}

/** Whether the def under construction has a done action that frees its synth. */
export const endsItself = (): boolean =>
  builderFor('A proxy').graph.vertices.some(({ kind: { name }, inputs }) => {
    const action = inputs[ACTION_INPUTS.get(name) ?? -1]
    return action === undefined ? name === 'FreeSelf' : typeof action !== 'number' || action > 1
  })

/** A def with a gate and a way to end gets no fade. */
function releasesItself(): boolean {
  const { controls, graph } = builderFor('play')
  return (controls.get('gate')?.rate ?? 'scalar') !== 'scalar' && graph.vertices.some(frees)
}

/** A def that writes what a function returns, as `play` and `asSynthDef` make it. */
function wrapped(fn: Func, rates: Value, prependArgs: Value, outClass: Value, fadeTime: Value, name: Value): Value {
  const body = (): void => {
    const bus = namedControl('i_out', 'scalar', 0)
    const result = asInput(callWithControls(fn, rates, prependArgs))
    const rate = rateOf(result)
    if (rate === 'scalar') return
    const faded = fadeTime === null || releasesItself() ? result : mul(fadeEnvelope(fadeTime), result)
    call(outClass instanceof ClassValue ? outClass.name : textOf(outClass), rate, bus, faded)
  }
  const count = [...run.sites.keys()].filter((def) => def.name.startsWith('temp__')).length
  return define(() => (name === null ? `temp__${count}` : textOf(name)), fn, body)
}

export const FUNCTION_DEFS = methods<Func>({
  'play target outbus=0 fadeTime=0.02 addAction args': (fn, _target, _bus, fadeTime) => {
    wrapped(fn, null, null, 'Out', fadeTime, null)
    return new Opaque('a Synth')
  },
  'asSynthDef rates prependArgs outClass=Out fadeTime name': wrapped,
})
