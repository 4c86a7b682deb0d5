import { EFFECTS, isObservable } from '../xml/dialect.ts'
import { SpecError } from '../xml/error.ts'
import { childrenOf, flag, parseSpec, positionOf, type Tag } from '../xml/parse.ts'
import { readAliases } from './aliases.ts'
import { baseName, checkUnique, exportedName, nameOf, option, readArgs, readDefault, readDoc } from './common.ts'
import { argumentIn, noSuchArgument, readChannels, readRules, readSince } from './rules.ts'
import { argDifferences, sclangOrder } from './sclang.ts'
import type { Arg, ArgFacts, Named, Rate, SclangCall, UGen, UGenFacts, UGenFile } from './types.ts'

/** ScalaCollider gives these a rate method, though they have only one rate and nothing to choose. */
const PLAIN_CALLS = ['LocalBuf', 'SetBuf', 'ClearBuf']

const NOT_SIGNALS: readonly unknown[] = ['int', 'string', 'env', 'ienv']

const named = (tag: Tag): Named => ({ name: nameOf(tag), at: tag.at })

const isHandWritten = (tag: Tag): boolean => ['helper', 'sourcecode', 'fragment'].some((name) => flag(tag, name))

/** Reads a `<ugens>` file. The plugin is named by the root element, or else by the file. */
export function readUGens(text: string, file: string): UGenFile {
  const root = parseSpec(text, file, 'ugens')
  const { name, version, 'third-party': thirdParty } = root.attributes
  const origin = { plugin: name ?? thirdParty ?? baseName(file), thirdParty: thirdParty !== undefined || undefined }
  const ugens = root.children.filter((tag) => !isHandWritten(tag)).map((tag) => readUGen(tag, origin, !version))
  checkUnique(ugens, 'UGen')
  return { ugens, passedOver: root.children.filter(isHandWritten).map(named) }
}

function readUGen(tag: Tag, origin: Pick<UGenFacts, 'plugin' | 'thirdParty'>, plainDialect: boolean): UGen {
  const name = exportedName(tag)
  const rates = readRates(tag)
  const argTags = childrenOf(tag, 'arg')
  const inputs = readArgs(tag).map((arg, i) => ({ ...arg, facts: inputFacts(tag, arg, argTags[i], plainDialect) }))
  checkDerived(tag, inputs, argTags)
  const ordered = inCallOrder(inputs, argTags).sort((a, b) => Number(!!a.facts.derived) - Number(!!b.facts.derived))
  const sclangCalls = childrenOf(tag, 'sclang-call').map((call) => readSclangCall(tag, call))
  const args = ordered.map((arg) => ({ ...arg, sclang: argDifferences(arg, sclangCalls) }))
  const effects = EFFECTS.filter((effect) => flag(tag, effect))
  // ScalaCollider keeps every UGen that has no output, so its files need not give a reason.
  if (plainDialect && countOutputs(tag, args) === 0 && !effects.some(isObservable)) effects.push('side-effect')
  const outputs = childrenOf(tag, 'output')
  const plainCall = rates[0].attributes.method === 'apply' || (rates.length === 1 && PLAIN_CALLS.includes(name))
  return {
    name: tag.attributes.elem === undefined ? name : exportedName(tag, 'elem'),
    aliases: readAliases(rates, plainCall),
    at: tag.at,
    args: args.filter((arg) => arg.facts.derived === undefined),
    doc: readDoc(tag),
    outputNames: outputs.flatMap((output) => output.attributes.name ?? []),
    statesOutputs: outputs.length + childrenOf(tag, 'no-outputs').length > 0,
    internal: flag(tag, 'internal'),
    sclangCalls,
    sclangRange: tag.attributes['sclang-range'],
    facts: {
      name,
      ...origin,
      rates: rates.map((rate) => nameOf(rate) as Rate),
      plainCall: plainCall || undefined,
      internal: option(tag, 'internal'),
      args: args.map((arg) => arg.facts),
      inputs: ordered.every((arg, i) => arg === inputs[i]) ? undefined : inputs.map((arg) => arg.name),
      outputs: countOutputs(tag, args),
      fftOutput: outputs.some((output) => output.attributes.type === 'fft') || undefined,
      effects: effects.length === 0 ? undefined : effects,
      ownWires: option(tag, 'own-wires'),
      doneFlag: option(tag, 'done-flag'),
      clearsOutputs: option(tag, 'clears-outputs'),
      pulses: option(tag, 'pulses'),
      immediate: option(tag, 'immediate'),
      starts: tag.attributes.starts,
      overwrites: option(tag, 'overwrites'),
      mayCrash: tag.attributes['may-crash'],
      safeAfter: tag.attributes['safe-after'],
      liveOnly: option(tag, 'live-only'),
      range: tag.attributes.range,
      since: readSince(tag),
      role: tag.attributes.role,
      gives: tag.attributes.gives,
      sclangOrder: sclangOrder(args, sclangCalls),
    },
  }
}

function readSclangCall(ugen: Tag, call: Tag): SclangCall {
  const names = childrenOf(ugen, 'arg').map(nameOf)
  const params = call.children.map((param) => {
    const { arg } = param.attributes
    if (arg !== undefined && !names.includes(arg)) throw noSuchArgument(ugen, param, 'arg')
    return { name: nameOf(param), arg, default: readDefault(param, undefined) as number | undefined }
  })
  return { methods: (call.attributes.methods as string).trim().split(/\s+/), custom: option(call, 'custom'), params }
}

function readRates(ugen: Tag): Tag[] {
  const rates = childrenOf(ugen, 'rate')
  if (rates.length === 0) {
    throw new SpecError('missing-rate', ugen.at, `${nameOf(ugen)} has no rate. Add one, such as <rate name="audio"/>.`)
  }
  checkUnique(rates.map(named), 'rate')
  const names = childrenOf(ugen, 'arg').map(nameOf)
  for (const rate of rates) {
    if (rate.attributes.method === 'apply' && rates.length > 1) {
      const message = `${nameOf(ugen)} has several rates, so it cannot be a plain call. Remove method="apply".`
      throw new SpecError('bad-value', positionOf(rate, 'method'), message)
    }
    checkUnique(rate.children.map(named), 'argument')
    const stray = rate.children.find((override) => !names.includes(nameOf(override)))
    if (stray !== undefined) throw noSuchArgument(ugen, stray, 'name')
  }
  return rates
}

function inputFacts(ugen: Tag, { facts }: Arg, tag: Tag, plainDialect: boolean): ArgFacts {
  const needs = (attribute: string, holds: boolean, what: string): void => {
    if (!flag(tag, attribute) || holds) return
    throw new SpecError('bad-value', positionOf(tag, attribute), `${facts.name} has ${attribute}, which needs ${what}.`)
  }
  const signal = !NOT_SIGNALS.includes(facts.type)
  // ScalaCollider marks text as variadic, which for us its type already says.
  const variadic = signal ? option(tag, 'variadic') : undefined
  needs('variadic', facts.type !== 'int', 'a signal')
  needs('prepend-size', flag(tag, 'variadic'), 'variadic="true"')
  needs('bare', facts.type === 'string', 'type="ge-string"')
  needs('ugen-in', facts.type === 'int', 'type="int"')
  if (tag.attributes.tuple !== undefined && !(variadic && Number(tag.attributes.tuple) > 0)) {
    const message = `${facts.name} has tuple, which must be at least 1 and needs variadic="true".`
    throw new SpecError('bad-value', positionOf(tag, 'tuple'), message)
  }
  const overrides = childrenOf(ugen, 'rate').flatMap((rate) =>
    rate.children
      .filter((override) => nameOf(override) === facts.name)
      .map((override) => ({
        default: readDefault(override, facts.type),
        defaultFrom: argumentIn(ugen, override, 'default-from'),
        rate: override.attributes.rate,
      }))
      .filter((override) => Object.values(override).some((value) => value !== undefined))
      .map((override) => [nameOf(rate), override]),
  )
  return {
    ...facts,
    rate: tag.attributes.rate,
    at: overrides.length === 0 ? undefined : Object.fromEntries(overrides),
    // ScalaCollider's dialect cannot say which inputs are pulled, so none may refuse a stream.
    demand: plainDialect && signal ? true : option(tag, 'demand'),
    init: option(tag, 'init'),
    audioWith: argumentIn(ugen, tag, 'audio-with'),
    setup: tag.attributes.setup,
    shapes: option(tag, 'shapes'),
    perBlock: option(tag, 'per-block'),
    since: readSince(tag),
    channels: readChannels(ugen, tag),
    unshared: option(tag, 'unshared'),
    monoWithout: argumentIn(ugen, tag, 'mono-without'),
    speakers: argumentIn(ugen, tag, 'speakers'),
    rules: readRules(ugen, tag),
    variadic,
    prependSize: variadic && option(tag, 'prepend-size'),
    ugenIn: option(tag, 'ugen-in'),
    tuple: variadic && (Number(tag.attributes.tuple) || undefined),
    size: variadic && (Number(tag.attributes.size) || undefined),
    bare: option(tag, 'bare'),
    derived: readDerived(tag),
  }
}

function readDerived({ attributes }: Tag): ArgFacts['derived'] {
  const { 'count-of': counted, 'sizes-of': measured, times, plus } = attributes
  if (measured !== undefined) return { from: measured, sizes: true }
  if (counted === undefined) return undefined
  return { from: counted, times: times === undefined ? undefined : Number(times), plus: Number(plus) || undefined }
}

/** A derived argument is worked out from one that the caller gives. */
function checkDerived(ugen: Tag, inputs: readonly Arg[], tags: readonly Tag[]): void {
  inputs.forEach(({ facts: { derived } }, i) => {
    if (derived === undefined || inputs.some(({ name, facts }) => name === derived.from && !facts.derived)) return
    throw noSuchArgument(ugen, tags[i], derived.sizes ? 'sizes-of' : 'count-of')
  })
}

/** Arguments with a `pos` go there, and the others fill the gaps in order. */
function inCallOrder(inputs: readonly Arg[], tags: readonly Tag[]): Arg[] {
  const placed = new Map<number, Arg>()
  tags.forEach((tag, i) => {
    if (tag.attributes.pos === undefined) return
    const pos = Number(tag.attributes.pos)
    if (pos >= tags.length || placed.has(pos)) {
      const message = `${nameOf(tag)} cannot have pos ${pos}. Use each of 0 to ${tags.length - 1} once.`
      throw new SpecError('bad-position', positionOf(tag, 'pos'), message)
    }
    placed.set(pos, inputs[i])
  })
  const others = inputs.filter((_, i) => tags[i].attributes.pos === undefined)
  return inputs.map((_, pos) => placed.get(pos) ?? (others.shift() as Arg))
}

function countOutputs(ugen: Tag, args: readonly Arg[]): UGenFacts['outputs'] {
  const outputs = childrenOf(ugen, 'output')
  const refuse = (tag: Tag, why: string): SpecError => new SpecError('bad-outputs', tag.at, `${nameOf(ugen)} ${why}`)
  if (childrenOf(ugen, 'no-outputs').length > 0) {
    if (outputs.length > 0) throw refuse(outputs[0], 'has both <output> and <no-outputs>. Keep one.')
    return 0
  }
  const variadic = outputs.find((output) => output.attributes.variadic !== undefined)
  if (variadic === undefined) return Math.max(1, outputs.length)
  if (outputs.length > 1) throw refuse(variadic, 'has a variadic output beside others. Keep only that one.')
  const arg = args.find(({ name }) => name === variadic.attributes.variadic)
  if (arg === undefined) throw noSuchArgument(ugen, variadic, 'variadic')
  if (arg.facts.type !== 'int' && !arg.facts.variadic) {
    throw refuse(variadic, `counts its outputs by ${arg.name}, which needs type="int" or variadic="true".`)
  }
  return { from: arg.name }
}
