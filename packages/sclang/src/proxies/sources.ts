import type { TempoClock } from '@typecollider/patterns'
import type { Shape } from '@typecollider/proxies'
import { mistake, unsupported } from '../error.ts'
import { callWithControls, namedControl } from '../graph/controls.ts'
import { endsItself } from '../graph/defs.ts'
import { rateOf } from '../graph/signals.ts'
import { Source } from '../graph/source.ts'
import { add, mul, sub } from '../library/arithmetic.ts'
import { Allocated } from '../music/controls.ts'
import { describe, listOf } from '../runtime/convert.ts'
import { Association, classOf, Func, isNumber, type Value } from '../runtime/values.ts'
import { home } from './home.ts'
import { atRate, channelsOf, fitted, graphRecipe, patternRecipe, repeated } from './recipes.ts'
import type { Slot } from './slots.ts'

/** What a source needs of its proxy. */
export interface Shaped {
  readonly shape: Shape | undefined
  readonly clock: TempoClock | undefined
  /** The proxy's shape. One that has none yet takes this one, and keeps it until it is cleared. */
  settle(wish: Shape): Shape
}

function signalSlot(proxy: Shaped, given: Value, signal: () => Value, fills: boolean): Slot {
  const recipe = graphRecipe(() => {
    const channels = channelsOf(signal())
    if (channels.length === 0) throw mistake('The source of a proxy gave an empty array.')
    const shape = proxy.settle({ rate: rateOf(channels) === 'audio' ? 'audio' : 'control', channels: channels.length })
    recipe.fadesInFirst = !endsItself()
    return fitted(fills ? repeated(channels, shape.channels) : channels, shape)
  })
  return { given, recipe, isFilter: false }
}

/** A filter that gives fewer channels than its proxy has leaves the others as they are. */
function filterSlot(proxy: Shaped, given: Association, index: number): Slot {
  const { shape } = proxy
  if (!shape)
    throw unsupported('A filter needs a proxy whose channels are known. Give it a source first, or call ar(2).')
  const recipe = graphRecipe((input) => {
    const wet = namedControl(`wet${index}`, 'control', 1)
    const isBefore = given.key === 'filterIn'
    const fed = isBefore ? input.map((each) => mul(each, wet)) : input
    const output = channelsOf(callWithControls(given.value, null, [fed.length === 1 ? fed[0] : fed]))
    if (endsItself()) throw unsupported('A filter of a proxy cannot free itself here.')
    return input.map((dry, i) => {
      if (i >= output.length) return dry
      return atRate(add(isBefore ? output[i] : mul(output[i], wet), mul(dry, sub(1, wet))), shape.rate)
    })
  }, index)
  return { given, recipe, isFilter: true }
}

function roleSlot(proxy: Shaped, given: Association, index: number): Slot {
  if (given.key === 'filter' || given.key === 'filterIn') return filterSlot(proxy, given, index)
  if (given.key !== 'mix')
    throw unsupported(`A slot can have the role \\filter, \\filterIn or \\mix here, but got ${describe(given.key)}.`)
  const signal = (): Value => mul(callWithControls(given.value, null, null), namedControl(`mix${index}`, 'control', 1))
  return signalSlot(proxy, given, signal, false)
}

export function slotFor(proxy: Shaped, given: Value, index: number): Slot {
  if (given instanceof Association) return roleSlot(proxy, given, index)
  if (given instanceof Func) return signalSlot(proxy, given, () => callWithControls(given, null, null), false)
  if (listOf(given).every(isNumber) || (given instanceof Source && !(given instanceof Allocated)))
    return signalSlot(proxy, given, () => given, true)
  if (!/^Pattern(Proxy)?$/.test(classOf(given)))
    throw unsupported(`A proxy's source is a function, numbers, a proxy or a pattern here, but got ${describe(given)}.`)
  const { rate, channels } = proxy.settle({ rate: 'audio', channels: 2 })
  if (rate !== 'audio' || channels < 2)
    throw unsupported('A pattern needs an audio proxy of two channels or more here. Clear this proxy first.')
  return { given, recipe: patternRecipe(given, channels, home().clockFor(proxy.clock)), isFilter: false }
}
