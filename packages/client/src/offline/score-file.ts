import { encodeBundle, encodeMessage } from '../osc/encode.ts'
import type { ScoreEvent } from './job.ts'

/** The score file that `scsynth -N` reads: bundles timed from zero, each behind its length. It stops at `end`. */
export function encodeScoreFile(events: readonly ScoreEvent[], end: number): Uint8Array {
  const last: ScoreEvent = { time: end, messages: [{ address: '/g_freeAll', types: 'i', args: [0] }] }
  return Buffer.concat(
    [...events, last].flatMap(({ time, messages }) => {
      const bundle = encodeBundle(time, messages.map(encodeMessage))
      const length = Buffer.alloc(4)
      length.writeUInt32BE(bundle.length)
      return [length, bundle]
    }),
  )
}
