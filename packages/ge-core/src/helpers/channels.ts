import { METHODS } from '../ge/methods.ts'
import { channelsOf, checkChannels } from '../graph/expand.ts'
import type { Tree } from '../graph/unit.ts'
import { checkCount } from './count.ts'

export const Flatten = { call: METHODS.flatten }

export const RepeatChannels = {
  call(signal: Tree, times: number): Tree {
    checkCount('RepeatChannels num', times)
    const channels = channelsOf(signal)
    checkChannels(channels.length * times)
    return channels.flatMap((channel) => new Array<Tree>(times).fill(channel))
  },
}
