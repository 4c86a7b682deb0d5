import type { RateCode } from '@typecollider/scsyndef'
import { builderFor } from '../graph/builder.ts'
import { instantiate, makeRecipe, type Recipe } from '../graph/instantiate.ts'
import type { ArgValue } from '../graph/lists.ts'
import { RATE_METHODS, rateCode } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import { settleDefaults } from '../rules/defaults.ts'
import { sclangOrderIn, withSclangOrder } from '../rules/sclang-order.ts'
import { holdCatalogue } from '../spec/catalogue.ts'
import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import { bindArguments, countPositional } from './arguments.ts'
import { GE, group } from './ge.ts'
import { CALL_FORMS } from './miscalls.ts'

type Call = (...given: unknown[]) => GE | undefined

function valuesOf(recipe: Recipe, given: unknown[]): ArgValue[] {
  const leftOut = recipe.dependentDefaults.length > 0 ? [] : undefined
  const values = bindArguments(recipe.call, recipe.given, given, recipe.rate, leftOut) as ArgValue[]
  if (leftOut !== undefined) settleDefaults(recipe.dependentDefaults, values, leftOut)
  return values
}

/** Makes a UGen whose arguments sclang takes in another order, and says so if the call seems to follow that. */
function instantiateReordered(spec: UGenSpec, recipe: Recipe, given: unknown[]): Tree {
  const numPositional = countPositional(given)
  try {
    const values = valuesOf(recipe, given)
    const mistake = sclangOrderIn(spec, recipe.rate, values.slice(0, numPositional))
    if (mistake === undefined) return instantiate(recipe, values)
    const { graph } = builderFor(recipe.call)
    const numWarnings = graph.warnings.length
    const tree = instantiate(recipe, values)
    // Any rule that the call broke follows from the order, so the one warning stands for them all.
    graph.warnings.length = numWarnings
    graphWarning(graph, 'sclang-order', `${recipe.call} ${mistake}`)
    return tree
  } catch (error) {
    throw withSclangOrder(error, spec, numPositional)
  }
}

function factory(spec: UGenSpec, rate: RateCode): Call {
  // Made on first use, which keeps importing the whole catalogue cheap.
  let recipe: Recipe | undefined
  const isReordered = spec.sclangOrder !== undefined
  return (...given) => {
    recipe ??= makeRecipe(spec, rate)
    const tree = isReordered ? instantiateReordered(spec, recipe, given) : instantiate(recipe, valuesOf(recipe, given))
    return spec.outputs === 0 ? undefined : new GE(tree)
  }
}

/** Makes the binding of a UGen from its facts. The files that `typecollider gen` writes call this. */
export function defineUGen<T>(spec: UGenSpec): T {
  // The UGen may be one of the catalogue under a user's own description, and the compiler then needs both.
  holdCatalogue()
  return bindUGen(spec)
}

/** Makes the binding of a UGen of the catalogue. */
export function bindUGen<T>(spec: UGenSpec): T {
  CALL_FORMS.set(spec.name, spec.plainCall ? ['call'] : spec.rates.map((rate) => RATE_METHODS[rateCode(rate)]))
  if (spec.plainCall) return factory(spec, rateCode(spec.rates[0])) as T
  const methods: Record<string, Call> = {}
  for (const rate of spec.rates) methods[RATE_METHODS[rateCode(rate)]] = factory(spec, rateCode(rate))
  return methods as T
}

/**
 * Makes the binding of a helper element. `call` is the plain call and other keys are methods. The implementation
 * gets checked arguments, signals among them as trees, and returns a tree or nothing.
 */
export function defineHelper<T>(
  name: string,
  signatures: Record<string, readonly ArgSpec[]>,
  implementation: Record<string, (...args: never[]) => unknown>,
): T {
  const methods: Record<string, Call> = {}
  for (const [key, args] of Object.entries(signatures)) {
    const call = key === 'call' ? name : `${name}.${key}`
    methods[key] = (...given) => {
      const values = bindArguments(call, args, args[0]?.variadic ? [given] : given)
      const tree = implementation[key](...(values as never[])) as Tree | undefined
      return tree === undefined ? undefined : group(tree)
    }
  }
  CALL_FORMS.set(name, Object.keys(methods))
  const { call, ...others } = methods
  return (call === undefined ? others : Object.assign(call, others)) as T
}
