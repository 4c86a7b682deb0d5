import { Ringz_SPEC, SinOsc_SPEC } from '../generated/ugen-specs.ts'
import { mul, mulAdd, sum } from '../graph/arithmetic.ts'
import { channelAt, channelsOf } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { tuplesOf } from '../graph/lists.ts'
import type { Tree } from '../graph/vertex.ts'
import { rated } from './rated.ts'

export const KlangSpec = {
  call(...lists: Tree[]): Tree {
    const length = Math.max(...lists.map((list) => channelsOf(list).length))
    return Array.from({ length }, (_, i) => lists.map((list) => channelAt(list, i)))
  },
}

export const KlankSpec = KlangSpec

export const DynKlang = /* @__PURE__ */ rated((rate, specs: Tree, scale: Tree, offset: Tree) =>
  sum(
    tuplesOf(specs, 3, 'DynKlang specs').map(([freq, amp, phase]) =>
      mul(ugen(SinOsc_SPEC, rate, mulAdd(freq, scale, offset), phase), amp),
    ),
  ),
)

export const DynKlank = /* @__PURE__ */ rated(
  (rate, specs: Tree, signal: Tree, scale: Tree, offset: Tree, decayScale: Tree) =>
    sum(
      tuplesOf(specs, 3, 'DynKlank specs').map(([freq, amp, decay]) =>
        mul(ugen(Ringz_SPEC, rate, signal, mulAdd(freq, scale, offset), mul(decay, decayScale)), amp),
      ),
    ),
)

export const PMOsc = /* @__PURE__ */ rated((rate, carrier: Tree, modulator: Tree, index: Tree, phase: Tree) =>
  ugen(SinOsc_SPEC, rate, carrier, mul(ugen(SinOsc_SPEC, rate, modulator, phase), index)),
)
