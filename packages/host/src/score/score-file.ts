import { closeBuffer } from '../commands/buffers.ts'
import { freeChildren } from '../commands/nodes.ts'
import type { OscMessage } from '../osc/message.ts'
import { OscWriter } from '../osc/writer.ts'
import type { ScoreEvent } from './content.ts'

const BUNDLE_BYTES = 60_000
/** Room for the start of a note with a few controls. */
const BYTES_PER_EVENT = 96

/** Each float of a message takes four bytes and a type tag. */
const bytesOfFloats = ({ floats }: OscMessage): number => 5 * (floats?.length ?? 0)

/** The score file that `scsynth -N` reads: bundles timed from zero, each behind its length. */
export class ScoreFile {
  readonly #writer: OscWriter
  /** The buffers that files are written from. */
  readonly #written = new Set<number>()

  /** It starts with room for about `events` events and `extraBytes`, and grows if it needs more. */
  constructor(events: number, extraBytes = 0) {
    this.#writer = new OscWriter(BYTES_PER_EVENT * (events + 1) + extraBytes)
  }

  add(time: number, messages: readonly OscMessage[]): void {
    const write = (at: number): void => this.write(messages[at])
    let from = 0
    for (let at = 1; at < messages.length; at++) {
      // Samples that cannot share a bundle with those before them are not tried there, which would write them twice.
      if (bytesOfFloats(messages[at - 1]) + bytesOfFloats(messages[at]) <= BUNDLE_BYTES) continue
      this.addEach(time, from, at, write)
      from = at
    }
    this.addEach(time, from, messages.length, write)
  }

  /**
   * Has `write` write one message for each position from `from` up to `to`, in as few bundles as keeps each within
   * `BUNDLE_BYTES`. A larger message gets a bundle to itself.
   */
  addEach(time: number, from: number, to: number, write: (position: number, writer: OscWriter) => void): void {
    const writer = this.#writer
    for (let next = from; next < to; ) {
      const bundle = writer.beginSized()
      const limit = writer.length + BUNDLE_BYTES
      writer.bundleHeader(time)
      for (const first = next; next < to; next++) {
        const element = writer.beginSized()
        write(next, writer)
        writer.endSized(element)
        if (writer.length <= limit || next === first) continue
        // The message does not fit, so it is written again at the head of the next bundle.
        writer.length = element
        break
      }
      writer.endSized(bundle)
    }
  }

  /** Writes one message for `addEach`. */
  write(message: OscMessage): void {
    if (message.address === '/b_write') this.#written.add(message.args[0] as number)
    this.#writer.message(message)
  }

  /** Frees all nodes at `time`, closes the files that are being written, and returns the bytes. */
  end(time: number): Uint8Array {
    this.add(time, [freeChildren(0), ...[...this.#written].map(closeBuffer)])
    return this.#writer.written()
  }
}

/** A score file of these events, which ends at `end` seconds. */
export function encodeScoreFile(events: readonly ScoreEvent[], end: number): Uint8Array {
  let sampleBytes = 0
  for (const { messages } of events)
    for (const message of messages) if (message.floats) sampleBytes += bytesOfFloats(message) + BYTES_PER_EVENT
  const file = new ScoreFile(events.length, sampleBytes && sampleBytes + BUNDLE_BYTES)
  for (const { time, messages } of events) file.add(time, messages)
  return file.end(end)
}
