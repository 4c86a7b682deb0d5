// The check of a synth's feedback paths, which needs the whole graph. Those of single UGens are in rules/.
import { plural } from '@typecollider/common'
import { graphError } from './builder.ts'
import { RATE_METHODS } from './rate.ts'
import { RAW_VERTICES } from './raw.ts'
import type { Vertex } from './vertex.ts'

/** The LocalIn of each rate, indexed by the rate. A synth has only one feedback path at each rate. */
function feedbackReaders(vertices: readonly Vertex[]): (Vertex | undefined)[] {
  const readers: (Vertex | undefined)[] = []
  for (const vertex of vertices) {
    if (vertex.kind.role !== 'feedback-in') continue
    if (readers[vertex.rate] !== undefined && !RAW_VERTICES.has(vertex)) {
      throw graphError(
        'bad-feedback',
        `there is more than one LocalIn.${RATE_METHODS[vertex.rate]}, but a synth can have only one. Give it a channel for each signal.`,
      )
    }
    readers[vertex.rate] = vertex
  }
  return readers
}

/** Each LocalOut needs a LocalIn of its own rate and number of channels. Otherwise the server writes nothing. */
export function checkFeedback(vertices: readonly Vertex[]): void {
  const readers = feedbackReaders(vertices)
  const writers = vertices.filter((vertex) => vertex.kind.role === 'feedback-out' && !RAW_VERTICES.has(vertex))
  for (const { rate, inputs } of writers) {
    const reader = readers[rate]
    if (reader?.numOutputs === inputs.length) continue
    const method = RATE_METHODS[rate]
    const zeros = inputs.length === 1 ? '0' : `[${inputs.map(() => 0).join(', ')}]`
    const problem = reader === undefined ? 'there is no LocalIn of that rate' : `LocalIn has ${reader.numOutputs}`
    throw graphError(
      'bad-feedback',
      `LocalOut.${method} has ${plural(inputs.length, 'channel')}, but ${problem}. LocalIn takes an initial value for each channel: LocalIn.${method}(${zeros}).`,
    )
  }
}
