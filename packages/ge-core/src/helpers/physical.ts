import { wholeNumber } from '../ge/arguments.ts'
import { GE } from '../ge/ge.ts'
import { In_SPEC, NumOutputBuses_SPEC, Out_SPEC } from '../generated/ugen-specs.ts'
import { add } from '../graph/arithmetic.ts'
import { graphError } from '../graph/builder.ts'
import { channelAt, channelsOf, flatten } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, SCALAR } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'

export const PhysicalIn = {
  ar(indices: Tree, counts: Tree): Tree {
    const first = ugen(NumOutputBuses_SPEC, SCALAR)
    const channels = flatten(indices).flatMap((index, i) => {
      const count = wholeNumber('PhysicalIn.ar', 'numChannels', new GE(channelAt(counts, i)))
      return flatten(ugen(In_SPEC, AUDIO, add(first, index), count))
    })
    return channels.length === 1 ? channels[0] : channels
  },
}

export const SoundIn = { ar: (bus: Tree): Tree => PhysicalIn.ar(bus, 1) }

export const PhysicalOut = {
  ar(indices: Tree, signal: Tree): void {
    const [buses, channels] = [flatten(indices), channelsOf(signal)]
    if (buses.length > channels.length) {
      throw graphError(
        'bad-argument',
        `PhysicalOut.ar got ${buses.length} indices for ${channels.length} channels. Widen the signal with dup or Pad.`,
      )
    }
    buses.forEach((bus, i) => void ugen(Out_SPEC, AUDIO, bus, i < buses.length - 1 ? [channels[i]] : channels.slice(i)))
  },
}
