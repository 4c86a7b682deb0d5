import { mul, mulAdd, operate, sum } from '../graph/arithmetic.ts'
import { channelsOf } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'
import { rated } from './rated.ts'

export const Splay = rated((rate, signal: Tree, spread: Tree, level: Tree, center: Tree, levelComp: Tree) => {
  const given = channelsOf(signal)
  const channels = given.length === 1 ? [given[0], given[0]] : given
  const step = 2 / (channels.length - 1)
  const panned = channels.map((channel, i) => ugen('Pan2', rate, channel, mulAdd(spread, i * step - 1, center)))
  const share = rate === AUDIO ? channels.length ** -0.5 : 1 / channels.length
  return mul(sum(panned), mul(level, operate('pow', share, levelComp)))
})

export const SplayAz = rated(
  (rate, speakers: number, signal: Tree, spread: Tree, center: Tree, level: Tree, width: Tree, orient: Tree) => {
    const channels = channelsOf(signal)
    const step = channels.length < 2 ? 0 : ((2 / (channels.length - 1)) * (speakers - 1)) / speakers
    return sum(
      channels.map((channel, i) =>
        ugen('PanAz', rate, speakers, channel, mulAdd(spread, i * step, center), level, width, orient),
      ),
    )
  },
)
