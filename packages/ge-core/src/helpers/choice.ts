import { modDif } from '../ge/mappings.ts'
import { LinXFade2_SPEC, TIRand_SPEC, TWindex_SPEC, XFade2_SPEC } from '../generated/ugen-specs.ts'
import { add, mul, mulAdd, operate, sub, sum } from '../graph/arithmetic.ts'
import { channelsOf, fastestRate } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, CONTROL } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'
import type { UGenSpec } from '../spec/types.ts'
import { rated } from './rated.ts'

/** One selector holds the nearest even item and one the nearest odd, so each switches only while it is silent. */
const crossfading = (fader: UGenSpec) =>
  rated((rate, which: Tree, items: Tree) => {
    const even = ugen('Select', rate, operate('roundTo', which, 2), items)
    const odd = ugen('Select', rate, add(operate('trunc', which, 2), 1), items)
    return ugen(fader, rate, even, odd, operate('fold2', mulAdd(which, 2, -1), 1))
  })

export const SelectX = /* @__PURE__ */ crossfading(XFade2_SPEC)

export const LinSelectX = /* @__PURE__ */ crossfading(LinXFade2_SPEC)

export const SelectXFocus = /* @__PURE__ */ rated((rate, which: Tree, items: Tree, focus: Tree, wrap: Tree) => {
  const all = channelsOf(items)
  const mixed = sum(
    all.map((item, i) => {
      const distance = wrap === 0 ? operate('absDif', which, i) : modDif(which, i, all.length)
      return mul(item, operate('max', sub(1, mul(distance, focus)), 0))
    }),
  )
  return rate === AUDIO && fastestRate(mixed) <= CONTROL ? ugen('K2A', AUDIO, mixed) : mixed
})

export const TChoose = /* @__PURE__ */ rated((rate, trig: Tree, items: Tree) =>
  ugen('Select', rate, ugen(TIRand_SPEC, rate, 0, channelsOf(items).length - 1, trig), items),
)

export const TWChoose = /* @__PURE__ */ rated((rate, trig: Tree, items: Tree, weights: Tree, normalize: Tree) =>
  ugen('Select', rate, ugen(TWindex_SPEC, rate, trig, weights, normalize), items),
)
