import { localTable } from '../ge/conveniences.ts'
import { PlayBuf_SPEC } from '../generated/ugen-specs.ts'
import { mul, operate } from '../graph/arithmetic.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, SCALAR } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'

export const LocalTable = { call: localTable }

export const Tap = {
  ar: (buffer: Tree, channels: number, delay: Tree): Tree =>
    ugen(PlayBuf_SPEC, AUDIO, channels, buffer, 1, 0, mul(delay, operate('neg', ugen('SampleRate', SCALAR))), 1),
}
