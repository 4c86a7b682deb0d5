import { closeBuffer } from '../commands/buffers.ts'
import { freeChildren } from '../commands/nodes.ts'
import type { OscMessage } from '../osc/message.ts'
import { OscWriter } from '../osc/writer.ts'
import type { ScoreEvent } from './content.ts'

const BUNDLE_BYTES = 60_000
/** Room for the start of a note with a few controls. The file grows if it needs more. */
const BYTES_PER_EVENT = 96

/**
 * The score file that `scsynth -N` reads: bundles timed from zero, each behind its length. At `end` it frees all nodes
 * and closes the files that are being written.
 */
export function encodeScoreFile(events: readonly ScoreEvent[], end: number): Uint8Array {
  const file = new OscWriter(BYTES_PER_EVENT * (events.length + 1))
  const written = new Set<number>()
  for (const { time, messages } of events) {
    writeBundles(file, time, messages)
    for (const { address, args } of messages) if (address === '/b_write') written.add(args[0] as number)
  }
  writeBundles(file, end, [freeChildren(0), ...[...written].map(closeBuffer)])
  return file.written()
}

/** Writes as few bundles as keeps each within `BUNDLE_BYTES`. A larger message gets a bundle to itself. */
function writeBundles(file: OscWriter, time: number, messages: readonly OscMessage[]): void {
  for (let next = 0; next < messages.length; ) {
    const bundle = file.beginSized()
    const limit = file.length + BUNDLE_BYTES
    file.bundleHeader(time)
    for (const first = next; next < messages.length; next++) {
      const element = file.beginSized()
      file.message(messages[next])
      file.endSized(element)
      if (file.length <= limit || next === first) continue
      // The message does not fit, so it is written again at the head of the next bundle.
      file.length = element
      break
    }
    file.endSized(bundle)
  }
}
