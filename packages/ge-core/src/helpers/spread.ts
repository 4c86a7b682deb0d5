import { Pan2_SPEC, PanAz_SPEC } from '../generated/ugen-specs.ts'
import { mul, mulAdd, operate, sum } from '../graph/arithmetic.ts'
import { builderFor, isStrict } from '../graph/builder.ts'
import { channelsOf } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import { rated } from './rated.ts'

export const Splay = /* @__PURE__ */ rated(
  (rate, signal: Tree, spread: Tree, level: Tree, center: Tree, levelComp: Tree) => {
    const given = channelsOf(signal)
    const channels = given.length === 1 ? [given[0], given[0]] : given
    const step = 2 / (channels.length - 1)
    const panned = channels.map((channel, i) => ugen(Pan2_SPEC, rate, channel, mulAdd(spread, i * step - 1, center)))
    const share = rate === AUDIO ? channels.length ** -0.5 : 1 / channels.length
    return mul(sum(panned), mul(level, operate('pow', share, levelComp)))
  },
)

/** sclang's `width` is our `level`, and its `center` our `width`. A width of 0 or less is of no use, but a usual center. */
function warnOfSclangOrder(level: Tree, width: Tree): void {
  if (typeof width !== 'number' || width > 0 || typeof level !== 'number' || level < 1 || !isStrict()) return
  graphWarning(
    builderFor('SplayAz').graph,
    'sclang-order',
    `SplayAz got ${width} as width, where sclang takes center. The order of the arguments differs here: it ends (center, level, width, orient), and sclang's ends (level, width, center, orientation). Reorder the arguments, or pass them by name.`,
  )
}

export const SplayAz = /* @__PURE__ */ rated(
  (rate, speakers: number, signal: Tree, spread: Tree, center: Tree, level: Tree, width: Tree, orient: Tree) => {
    warnOfSclangOrder(level, width)
    const channels = channelsOf(signal)
    const step = channels.length < 2 ? 0 : ((2 / (channels.length - 1)) * (speakers - 1)) / speakers
    return sum(
      channels.map((channel, i) =>
        ugen(PanAz_SPEC, rate, speakers, channel, mulAdd(spread, i * step, center), level, width, orient),
      ),
    )
  },
)
