import { closeBuffer } from '../commands/buffers.ts'
import { freeChildren } from '../commands/nodes.ts'
import { encodeBundles, encodeMessage } from '../osc/encode.ts'
import { OscWriter } from '../osc/writer.ts'
import type { ScoreEvent } from './content.ts'

const BUNDLE_BYTES = 60_000

/**
 * The score file that `scsynth -N` reads: bundles timed from zero, each behind its length. At `end` it frees all nodes
 * and closes the files that are being written.
 */
export function encodeScoreFile(events: readonly ScoreEvent[], end: number): Uint8Array {
  const writes = events.flatMap(({ messages }) => messages.filter(({ address }) => address === '/b_write'))
  const closings = [...new Set(writes.map(({ args }) => args[0] as number))].map(closeBuffer)
  const file = new OscWriter()
  for (const { time, messages } of [...events, { time: end, messages: [freeChildren(0), ...closings] }]) {
    for (const bundle of encodeBundles(time, messages.map(encodeMessage), BUNDLE_BYTES)) {
      const start = file.beginSized()
      file.raw(bundle)
      file.endSized(start)
    }
  }
  return file.take()
}
