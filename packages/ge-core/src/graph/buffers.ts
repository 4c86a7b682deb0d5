import { spansOf } from './signature.ts'
import type { Input, Port, Vertex } from './vertex.ts'

/** The positions of the inputs that name a buffer or carry an FFT chain. */
export const bufferInputs = (vertex: Vertex): number[] =>
  spansOf(vertex).flatMap(({ arg, from }) => (arg.type === 'buf' || arg.type === 'fft' ? from : []))

export const isChain = (input: Input): input is Port =>
  typeof input !== 'number' && input.vertex.kind.spec?.fftOutput === true

export const isLocalBuf = (input: Input): input is Port =>
  typeof input !== 'number' && input.vertex.kind.name === 'LocalBuf'

/** The position of the input whose buffer an FFT UGen changes, and hands on if it has a chain as its output. */
export const changedInput = (vertex: Vertex): number | undefined =>
  bufferInputs(vertex)[vertex.kind.name === 'PV_Copy' ? 1 : 0]

/** The buffer that a chain lives in. Any other input is its own. */
export function bufferOf(input: Input): Input {
  let buffer = input
  while (isChain(buffer)) {
    const at = changedInput(buffer.vertex)
    if (at === undefined) break
    buffer = buffer.vertex.inputs[at]
  }
  return buffer
}
