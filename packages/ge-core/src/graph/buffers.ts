import { spansOf } from './signature.ts'
import type { Input, Port, Unit } from './unit.ts'

/** The positions of the inputs that name a buffer or carry an FFT chain. */
export const bufferInputs = (unit: Unit): number[] =>
  spansOf(unit).flatMap(({ arg, from }) => (arg.type === 'buf' || arg.type === 'fft' ? from : []))

export const isChain = (input: Input): input is Port =>
  typeof input !== 'number' && input.unit.kind.spec?.fftOutput === true

export const isLocalBuf = (input: Input): input is Port =>
  typeof input !== 'number' && input.unit.kind.name === 'LocalBuf'

/** The position of the input whose buffer an FFT UGen changes, and hands on if it has a chain as its output. */
export const changedInput = (unit: Unit): number | undefined => bufferInputs(unit)[unit.kind.name === 'PV_Copy' ? 1 : 0]

/** The buffer that a chain lives in. Any other input is its own. */
export function bufferOf(input: Input): Input {
  let buffer = input
  while (isChain(buffer)) {
    const at = changedInput(buffer.unit)
    if (at === undefined) break
    buffer = buffer.unit.inputs[at]
  }
  return buffer
}
