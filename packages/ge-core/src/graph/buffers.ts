import { spansOf } from './signature.ts'
import type { Input, Port, Vertex } from './vertex.ts'

/** The positions of the inputs that name a buffer or carry an FFT chain. */
export const bufferInputs = (vertex: Vertex): number[] =>
  spansOf(vertex).flatMap(({ arg, from }) => (arg.type === 'buf' || arg.type === 'fft' ? from : []))

/** Whether `input` is an FFT chain: the output of FFT or of a UGen that works on its frames. */
export const isChain = (input: Input): input is Port =>
  typeof input !== 'number' && input.vertex.kind.spec?.fftOutput === true

export const isLocalBuf = (input: Input): input is Port =>
  typeof input !== 'number' && input.vertex.kind.role === 'local-buffer'

/**
 * The position of the input whose buffer an FFT UGen changes, and in which its output chain lives. That is its first
 * buffer, except that PV_Copy writes into its second.
 */
export function changedInput(vertex: Vertex): number | undefined {
  const [first, second] = bufferInputs(vertex)
  return vertex.kind.role === 'copies-chain' ? second : first
}

/** Follows an FFT chain back to the buffer that it lives in. An input that is no chain is returned as it is. */
export function bufferOf(input: Input): Input {
  let buffer = input
  while (isChain(buffer)) {
    const at = changedInput(buffer.vertex)
    if (at === undefined) break
    buffer = buffer.vertex.inputs[at]
  }
  return buffer
}
