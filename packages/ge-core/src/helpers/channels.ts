import { METHODS } from '../ge/methods.ts'
import { channelAt, channelsOf, checkChannels } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO } from '../graph/rate.ts'
import { isGroup, type Tree } from '../graph/vertex.ts'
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

export const NumChannels = { call: (signal: Tree): Tree => channelsOf(signal).length }

export const ChannelIndices = { call: (signal: Tree): Tree => channelsOf(signal).map((_, i) => i) }

export const Pad = {
  call(signal: Tree, to: Tree): Tree {
    const length = Math.max(channelsOf(signal).length, channelsOf(to).length)
    return isGroup(signal) || isGroup(to) ? Array.from({ length }, (_, i) => channelAt(signal, i)) : signal
  },
}

export const Zip = {
  call(elements: Tree): Tree {
    const lists = channelsOf(elements).map(channelsOf)
    const length = lists.reduce((least, list) => Math.min(least, list.length), Number.POSITIVE_INFINITY)
    return Array.from({ length }, (_, i) => lists.map((list) => list[i])).flat()
  },
}

export const Silent = {
  ar(count: number): Tree {
    checkCount('Silent.ar numChannels', count)
    const silence = ugen('DC', AUDIO, 0)
    return count === 1 ? silence : new Array<Tree>(count).fill(silence)
  },
}
