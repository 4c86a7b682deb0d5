import type { RateCode } from '@typecollider/scsyndef'
import { type Inspector, inspectorOf } from '../mistakes/inspect.ts'
import { expandWriters, writesChannels } from '../mistakes/spread-voices.ts'
import { checkInput, checkRules, hasInputCheck, type OwnedRule, rulesOf, warnOfRisk } from '../rules/check.ts'
import { type DependentDefault, dependentDefaults, settleDefaults } from '../rules/defaults.ts'
import { checkUnshared } from '../rules/unshared.ts'
import { BUILT_IN_SPECS, type BuiltInName } from '../spec/built-in.ts'
import type { ArgSpec, ArgType, UGenSpec } from '../spec/types.ts'
import { mul } from './arithmetic.ts'
import { warnOfBlockReads } from './block-reads.ts'
import { addVertex, builderFor, graphError, isStrict } from './builder.ts'
import { describeTree } from './describe.ts'
import { channelsOf, checkChannels, expand } from './expand.ts'
import { followsOthers, matchRate, type RateRule, rateRule, shareRate } from './input-rates.ts'
import { ENDS_SYNTH, type Kind, kindOfSpec } from './kind.ts'
import { type ArgValue, addDerived, listInputs, type Text, textInputs } from './lists.ts'
import { AUDIO, RATE_METHODS, RATE_NAMES, SCALAR } from './rate.ts'
import { givenArgs, inputArgs, isSpread } from './signature.ts'
import { takesTriggers } from './triggers.ts'
import { type Input, isGroup, type Tree, type Vertex } from './vertex.ts'

/** An argument that becomes one or more inputs of the UGen. */
interface WiredArg {
  readonly arg: ArgSpec
  /** A copy of `arg.type`, which is read for every input. Specs come in many shapes, and so are slow to read. */
  readonly type: ArgType | undefined
  /** The position of the argument in the call. */
  readonly position: number
  readonly rule: RateRule
  /** Its channels all become inputs of one UGen, and do not expand to several UGens. */
  readonly spread: boolean
  /** Its type, or the time at which it is read, calls for `checkInput`. */
  readonly checked: boolean
}

/** All that is needed to make one UGen at one rate, worked out once. */
export interface Recipe {
  /** The call as errors show it, such as `SinOsc.ar`. */
  readonly call: string
  readonly kind: Kind
  readonly rate: RateCode
  /** All arguments in the order of the call: those in `given`, and then those that are derived from them. */
  readonly args: readonly ArgSpec[]
  /** The arguments that the caller gives. */
  readonly given: readonly ArgSpec[]
  /** The arguments that become inputs, in the server's order. */
  readonly wired: readonly WiredArg[]
  /** The arguments are the inputs, one for one and in order, so they can be used without rearranging. */
  readonly direct: boolean
  /** The number of outputs, or the position in the call of the argument that gives it. */
  readonly outputs: number | { readonly position: number }
  /** The position in the call of the argument that multiplies the output, or -1. */
  readonly factorFrom: number
  /** Some inputs must all be audio rate as soon as one of them is. */
  readonly sharesRate: boolean
  readonly rules: readonly OwnedRule[]
  /** The name of the argument in which each channel needs a buffer of its own. */
  readonly unshared: string | undefined
  readonly dependentDefaults: readonly DependentDefault[]
  /** It has a trigger or a gate. */
  readonly triggered: boolean
  readonly inspect: Inspector | undefined
  /** It writes a list of channels to a bus or a buffer, as Out does. */
  readonly writesChannels: boolean
  /** Its spec, if that says that it may crash the server. */
  readonly risky: UGenSpec | undefined
}

export function makeRecipe(spec: UGenSpec, rate: RateCode): Recipe {
  const { args, outputs } = spec
  const wired = inputArgs(spec).map((arg) => ({
    arg,
    type: arg.type,
    position: args.indexOf(arg),
    rule: rateRule(arg, rate),
    spread: isSpread(arg),
    checked: hasInputCheck(arg),
  }))
  const isOneInput = ({ spread, type }: WiredArg): boolean => !spread && type !== 'string'
  const call = spec.plainCall ? spec.name : `${spec.name}.${RATE_METHODS[rate]}`
  return {
    call,
    kind: kindOfSpec(spec),
    rate,
    args,
    given: givenArgs(spec),
    wired,
    direct: wired.length === args.length && wired.every((each, i) => each.position === i && isOneInput(each)),
    outputs: typeof outputs === 'number' ? outputs : { position: args.findIndex((arg) => arg.name === outputs.from) },
    factorFrom: args.findIndex((arg) => arg.type === 'mul'),
    rules: rulesOf(spec, rate),
    unshared: args.find((arg) => arg.unshared)?.name,
    dependentDefaults: dependentDefaults(args, rate),
    sharesRate: rate === AUDIO && args.some(followsOthers),
    triggered: args.some(takesTriggers),
    inspect: inspectorOf(kindOfSpec(spec), call),
    writesChannels: writesChannels(spec),
    risky: spec.mayCrash === undefined ? undefined : spec,
  }
}

const NO_TEXTS: readonly string[] = []

/**
 * Makes one UGen for each channel of the arguments, and returns their outputs. `values` holds the arguments in the
 * order of the call. It may be changed or kept, so the caller must not use it again.
 */
export function instantiate(recipe: Recipe, values: ArgValue[]): Tree {
  if (recipe.unshared === undefined) return makeVertices(recipe, values)
  const builder = builderFor(recipe.call)
  const countBefore = builder.graph.vertices.length
  const tree = makeVertices(recipe, values)
  // The call may also have added UGens of other kinds, which convert the rates of its inputs.
  const made = builder.graph.vertices.slice(countBefore).filter((vertex) => vertex.kind === recipe.kind)
  checkUnshared(builder, recipe.call, recipe.unshared, made)
  return tree
}

function makeVertices(recipe: Recipe, values: ArgValue[]): Tree {
  if (recipe.args.length > recipe.given.length) addDerived(recipe.call, recipe.args, values)
  const numOutputs = countOutputs(recipe, values)
  if (recipe.direct) {
    return expand(values as Tree[], (inputs) => makeVertex(recipe, values, inputs, recipe.wired, NO_TEXTS, numOutputs))
  }
  const { trees, owners, texts } = arrangeInputs(recipe, values)
  const make = (inputs: Input[]): Tree => makeVertex(recipe, values, inputs, owners, texts, numOutputs)
  if (recipe.writesChannels && trees.some(isGroup))
    return expandWriters(recipe.call, recipe.kind, () => expand(trees, make))
  if (recipe.factorFrom < 0) return expand(trees, make)
  // The factor expands the UGen too, so that WhiteNoise.ar([0.1, 0.1]) is two different noises.
  return expand([values[recipe.factorFrom] as Tree, ...trees], ([factor, ...inputs]) => mul(make(inputs), factor))
}

/** The inputs of a call in the server's order, before multichannel expansion. */
interface ArrangedInputs {
  readonly trees: Tree[]
  /** For each of `trees`, the argument that it came from. */
  readonly owners: readonly WiredArg[]
  /** Only numbers and signals can be expanded, so a text stands in `trees` as its index in this list. */
  readonly texts: readonly string[]
}

function arrangeInputs({ call, wired }: Recipe, values: readonly ArgValue[]): ArrangedInputs {
  const trees: Tree[] = []
  const owners: WiredArg[] = []
  const texts: string[] = []
  const indexText = (text: Text): Tree => (typeof text === 'string' ? texts.push(text) - 1 : text.map(indexText))
  for (const owner of wired) {
    const value = values[owner.position]
    if (owner.spread) for (const item of listInputs(call, owner.arg, value as Tree)) trees.push(item)
    else if (owner.type === 'string') trees.push(indexText(value as Text))
    else trees.push(value as Tree)
    while (owners.length < trees.length) owners.push(owner)
  }
  return { trees, owners, texts }
}

function countOutputs({ call, args, outputs }: Recipe, values: readonly ArgValue[]): number {
  if (typeof outputs === 'number') return outputs
  const { name, type } = args[outputs.position]
  const value = values[outputs.position] as Tree
  const count = type === 'int' ? (value as number) : channelsOf(value).length
  if (count < 1) throw graphError('bad-argument', `${call} ${name} must be at least 1, but got ${count}.`)
  checkChannels(count)
  return count
}

/** Makes the UGen of one channel, and returns its outputs. `owners` and `texts` are as in `ArrangedInputs`. */
function makeVertex(
  recipe: Recipe,
  values: readonly ArgValue[],
  inputs: Input[],
  owners: readonly WiredArg[],
  texts: readonly string[],
  numOutputs: number,
): Tree {
  // Outside a graph function, this gives an error that names the call, before an input is found to be wrong.
  const builder = builderFor(recipe.call)
  if (recipe.rules.length > 0) {
    checkRules(builder, recipe.call, recipe.rules, (name) => inputsOfArg(recipe, values, inputs, owners, name))
  }
  if (recipe.sharesRate) shareRate(inputs, owners)
  let mayEndSynth = false
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]
    const { arg, type, rule, checked } = owners[i]
    if (type === 'string') continue
    if (checked && input !== 0) checkInput(builder.graph, recipe.call, arg, input, inputs)
    if (type === 'done-flag') checkDoneFlag(input, recipe.call, arg.name)
    if (type === 'action' && input !== 0) mayEndSynth = true
    // A shortcut: most inputs are constants, which suit any input that does not need audio rate.
    if (typeof input !== 'number' || rule.needsAudio) inputs[i] = matchRate(input, rule, recipe.call, arg.name)
  }
  const allInputs = texts.length === 0 ? inputs : spellTexts(inputs, owners, texts)
  recipe.inspect?.(allInputs)
  const vertex = addVertex(recipe.kind, recipe.rate, allInputs, numOutputs)
  if (mayEndSynth) vertex.effects |= ENDS_SYNTH
  if (recipe.risky) warnOfRisk(vertex, recipe.call, recipe.risky)
  if (recipe.triggered) warnOfBlockReads(vertex)
  return outputsOf(vertex)
}

/** What rules see of the argument `name`: those of `inputs` that it became, or the value of an `int`. */
function inputsOfArg(
  { args }: Recipe,
  values: readonly ArgValue[],
  inputs: readonly Input[],
  owners: readonly WiredArg[],
  name: string,
): Input[] {
  const position = args.findIndex((arg) => arg.name === name)
  const { type, prependSize } = args[position]
  if (type === 'int') return [values[position] as number]
  const own = type === 'string' ? [] : inputs.filter((_, i) => owners[i].position === position)
  return prependSize ? own.slice(1) : own
}

/** `inputs`, with the index of each text replaced by the inputs that spell that text. */
function spellTexts(inputs: readonly Input[], owners: readonly WiredArg[], texts: readonly string[]): Input[] {
  return inputs.flatMap((input, i) => {
    const { arg, type } = owners[i]
    return type === 'string' ? textInputs(texts[input as number], arg.bare) : input
  })
}

/** The outputs of `vertex` as a signal. If it has none, that is the constant 0, which no binding hands to users. */
export function outputsOf(vertex: Vertex): Tree {
  if (vertex.numOutputs === 0) return 0
  if (vertex.numOutputs === 1) return vertex
  const ports: Input[] = []
  for (let i = 0; i < vertex.numOutputs; i++) ports.push(vertex.port(i))
  return ports
}

function checkDoneFlag(input: Input, call: string, arg: string): void {
  const setsDoneFlag = typeof input !== 'number' && input.vertex.kind.spec?.doneFlag
  if (setsDoneFlag || !isStrict()) return
  throw graphError(
    'no-done-flag',
    `${call} ${arg} must be a UGen that sets a done flag, but got ${describeTree(input)}. Pass the EnvGen, Line or PlayBuf itself, before any arithmetic.`,
  )
}

/** The recipes that `ugen` has needed so far. Each array is indexed by the rate. */
const recipes = new Map<UGenSpec, (Recipe | undefined)[]>()

function recipeFor(spec: UGenSpec, rate: RateCode): Recipe {
  const byRate = recipes.get(spec) ?? []
  if (byRate[rate] !== undefined) return byRate[rate]
  if (!spec.rates.includes(RATE_NAMES[rate])) {
    throw graphError(
      'rate-mismatch',
      `${spec.name} has no ${RATE_NAMES[rate]} rate. Its rates are ${spec.rates.join(', ')}.`,
    )
  }
  byRate[rate] = makeRecipe(spec, rate)
  recipes.set(spec, byRate)
  return byRate[rate]
}

/**
 * Makes a UGen of the catalogue from arguments that need no checking, as helper elements do. They are in the order of
 * the call, and those left out take their defaults. A UGen that not every bundle needs is given by its spec.
 */
export function ugen(which: BuiltInName | UGenSpec, rate: RateCode, ...values: ArgValue[]): Tree {
  const spec = typeof which === 'string' ? BUILT_IN_SPECS[which] : which
  const recipe = recipeFor(spec, rate)
  const numGiven = values.length
  for (let i = numGiven; i < recipe.given.length; i++) {
    const value = defaultValue(recipe.given[i], rate)
    if (value === undefined) throw new RangeError(`${spec.name} needs its argument ${recipe.given[i].name}.`)
    values.push(value)
  }
  if (recipe.dependentDefaults.length > 0) {
    settleDefaults(recipe.dependentDefaults, values, [...values.keys()].slice(numGiven))
  }
  return instantiate(recipe, values)
}

/** The default of `arg` for a UGen at `rate`, or undefined if it is required. Helper elements give no rate. */
export function defaultValue(arg: ArgSpec, rate: RateCode | undefined): ArgValue | undefined {
  const atRate = rate === undefined ? undefined : arg.at?.[RATE_NAMES[rate]]
  const value = atRate?.default ?? arg.default
  return value === 'nyquist' && arg.type !== 'string' ? nyquist() : value
}

/** Half the server's sample rate, as a signal. */
export const nyquist = (): Tree => mul(ugen('SampleRate', SCALAR), 0.5)
