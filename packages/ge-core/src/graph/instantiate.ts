import type { RateCode } from '@typecollider/scsyndef'
import { UGEN_SPECS, type UGenName } from '../generated/ugen-specs.ts'
import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import { mul } from './arithmetic.ts'
import { activeBuilder, addVertex, builderFor, graphError } from './builder.ts'
import { CHECKS, type Check } from './checks.ts'
import { describeTree } from './describe.ts'
import { channelsOf, checkChannels, expand } from './expand.ts'
import { matchRate, type RateRule, rateRule, shareRate } from './input-rates.ts'
import { ENDS_SYNTH, type Kind, kindOfSpec } from './kind.ts'
import { type ArgValue, addDerived, listInputs, type Text, textInputs } from './lists.ts'
import { AUDIO, RATE_METHODS, RATE_NAMES, SCALAR } from './rate.ts'
import { givenArgs, inputArgs, isSpread } from './signature.ts'
import type { Input, Tree, Vertex } from './vertex.ts'

interface Slot {
  readonly arg: ArgSpec
  /** Its position in the call. */
  readonly position: number
  readonly rule: RateRule
  readonly spread: boolean
  /** Whether an input here needs more than its rate checked. */
  readonly special: boolean
}

/** All that is needed to make one UGen at one rate, worked out once. */
export interface Recipe {
  /** As errors show it: `SinOsc.ar`. */
  readonly call: string
  readonly kind: Kind
  readonly rate: RateCode
  readonly outputs: UGenSpec['outputs']
  /** The arguments that become inputs, in the server's order. */
  readonly slots: readonly Slot[]
  /** The position in the call of the argument that gives the number of outputs, or -1. */
  readonly outputsFrom: number
  /** The position of the argument that multiplies the output, or -1. */
  readonly factorFrom: number
  /** The arguments are the inputs, one for one and in order. */
  readonly direct: boolean
  /** The arguments that the caller gives. */
  readonly given: readonly ArgSpec[]
  /** Some inputs must be audio rate together. */
  readonly sharesRate: boolean
  readonly check: Check | undefined
}

export function makeRecipe(spec: UGenSpec, rate: RateCode): Recipe {
  const slots = inputArgs(spec).map((arg) => ({
    arg,
    position: spec.args.indexOf(arg),
    rule: rateRule(arg, rate),
    spread: isSpread(arg),
    special: arg.type === 'action' || arg.type === 'done-flag' || arg.type === 'string',
  }))
  const { outputs } = spec
  return {
    call: spec.plainCall ? spec.name : `${spec.name}.${RATE_METHODS[rate]}`,
    kind: kindOfSpec(spec),
    rate,
    outputs,
    slots,
    outputsFrom: typeof outputs === 'number' ? -1 : spec.args.findIndex((arg) => arg.name === outputs.from),
    factorFrom: spec.args.findIndex((arg) => arg.type === 'mul'),
    check: CHECKS.get(spec.name),
    given: givenArgs(spec),
    sharesRate: rate === AUDIO && slots.some(({ arg }) => arg.rate === 'shared'),
    direct:
      slots.length === spec.args.length &&
      slots.every((slot, i) => slot.position === i && !slot.spread && slot.arg.type !== 'string'),
  }
}

const NO_TEXTS: readonly string[] = []

/** Makes the UGen for each channel of its arguments, which stand in the order of the call. Takes `values` over. */
export function instantiate(recipe: Recipe, values: ArgValue[]): Tree {
  if (recipe.check === undefined) return makeVertices(recipe, values)
  const { graph, strict } = builderFor(recipe.call)
  const before = graph.vertices.length
  const tree = makeVertices(recipe, values)
  if (strict)
    recipe.check(
      graph.vertices.slice(before).filter((vertex) => vertex.kind === recipe.kind),
      recipe.call,
    )
  return tree
}

function makeVertices(recipe: Recipe, values: ArgValue[]): Tree {
  const args = recipe.kind.spec?.args ?? recipe.given
  if (args.length > recipe.given.length) addDerived(recipe.call, args, values)
  const numOutputs = countOutputs(recipe, values)
  if (recipe.direct) {
    return expand(values as Tree[], (inputs) => makeVertex(recipe, inputs, recipe.slots, NO_TEXTS, numOutputs))
  }
  const trees: Tree[] = []
  const owners: Slot[] = []
  // Text takes part in the expansion as its index in this list.
  const texts: string[] = []
  const indexText = (text: Text): Tree => (typeof text === 'string' ? texts.push(text) - 1 : text.map(indexText))
  for (const slot of recipe.slots) {
    const value = values[slot.position]
    if (slot.spread) {
      for (const channel of listInputs(recipe.call, slot.arg, value as Tree)) trees.push(channel)
    } else trees.push(slot.arg.type === 'string' ? indexText(value as Text) : (value as Tree))
    while (owners.length < trees.length) owners.push(slot)
  }
  if (recipe.factorFrom < 0) return expand(trees, (inputs) => makeVertex(recipe, inputs, owners, texts, numOutputs))
  // The factor expands the UGen too, so that WhiteNoise.ar([0.1, 0.1]) is two different noises.
  return expand([values[recipe.factorFrom] as Tree, ...trees], ([factor, ...inputs]) =>
    mul(makeVertex(recipe, inputs, owners, texts, numOutputs), factor),
  )
}

function countOutputs(recipe: Recipe, values: readonly ArgValue[]): number {
  if (typeof recipe.outputs === 'number') return recipe.outputs
  const value = values[recipe.outputsFrom] as Tree
  const arg = recipe.kind.spec?.args[recipe.outputsFrom]
  const count = arg?.type === 'int' ? (value as number) : channelsOf(value).length
  if (count < 1) throw graphError('bad-argument', `${recipe.call} ${arg?.name} must be at least 1, but got ${count}.`)
  checkChannels(count)
  return count
}

function makeVertex(
  recipe: Recipe,
  inputs: Input[],
  owners: readonly Slot[],
  texts: readonly string[],
  numOutputs: number,
): Tree {
  if (activeBuilder() === undefined) builderFor(recipe.call)
  if (recipe.sharesRate) shareRate(inputs, (at) => owners[at].arg.rate === 'shared')
  let effects = 0
  for (let i = 0; i < inputs.length; i++) {
    const { arg, rule, special } = owners[i]
    if (special) {
      if (arg.type === 'string') continue
      if (arg.type === 'done-flag') checkDoneFlag(inputs[i], recipe.call, arg.name)
      else if (inputs[i] !== 0) effects |= ENDS_SYNTH
    }
    if (typeof inputs[i] !== 'number' || rule.needsAudio) inputs[i] = matchRate(inputs[i], rule, recipe.call, arg.name)
  }
  const wired =
    texts.length === 0
      ? inputs
      : inputs.flatMap((input, i) =>
          owners[i].arg.type === 'string' ? textInputs(texts[input as number], owners[i].arg.bare) : input,
        )
  const vertex = addVertex(recipe.kind, recipe.rate, wired, numOutputs)
  vertex.effects |= effects
  return outputsOf(vertex)
}

/** A UGen with no output stands as the constant 0, which no binding hands out. */
export function outputsOf(vertex: Vertex): Tree {
  if (vertex.numOutputs <= 1) return vertex.numOutputs === 1 ? vertex : 0
  const ports: Input[] = []
  for (let i = 0; i < vertex.numOutputs; i++) ports.push(vertex.port(i))
  return ports
}

function checkDoneFlag(input: Input, call: string, arg: string): void {
  if ((typeof input !== 'number' && input.vertex.kind.spec?.doneFlag) || activeBuilder()?.strict === false) return
  throw graphError(
    'no-done-flag',
    `${call} ${arg} must be a UGen that sets a done flag, but got ${describeTree(input)}. Pass the EnvGen, Line or PlayBuf itself, before any arithmetic.`,
  )
}

const recipes = new Map<UGenSpec, (Recipe | undefined)[]>()

/** One of our own UGens, for helper elements. Arguments are in the order of the call; those left out take defaults. */
export function ugen(name: UGenName, rate: RateCode, ...values: ArgValue[]): Tree {
  const spec = UGEN_SPECS[name]
  let byRate = recipes.get(spec)
  if (byRate === undefined) {
    byRate = []
    recipes.set(spec, byRate)
  }
  if (byRate[rate] === undefined) {
    if (!spec.rates.includes(RATE_NAMES[rate])) {
      throw graphError(
        'rate-mismatch',
        `${name} has no ${RATE_NAMES[rate]} rate. Its rates are ${spec.rates.join(', ')}.`,
      )
    }
    byRate[rate] = makeRecipe(spec, rate)
  }
  for (let i = values.length; i < byRate[rate].given.length; i++) {
    const value = defaultValue(spec.args[i], rate)
    if (value === undefined) throw new RangeError(`${name} needs its argument ${spec.args[i].name}.`)
    values.push(value)
  }
  return instantiate(byRate[rate], values)
}

export function defaultValue(arg: ArgSpec, rate: RateCode | undefined): ArgValue | undefined {
  const value = (rate === undefined ? undefined : arg.at?.[RATE_NAMES[rate]]?.default) ?? arg.default
  return value === 'nyquist' && arg.type !== 'string' ? nyquist() : value
}

export const nyquist = (): Tree => mul(ugen('SampleRate', SCALAR), 0.5)
