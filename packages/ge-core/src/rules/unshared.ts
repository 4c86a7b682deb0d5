import { inputsNamed } from '../graph/signature.ts'
import type { Input, Vertex } from '../graph/vertex.ts'
import { type Checked, refuseOrWarn } from './check.ts'

const keyOf = (input: Input): number | string =>
  typeof input === 'number' ? input : `${input.vertex.index}:${input.output}`

/** Each of the UGens that one call made, one for each channel, needs a buffer of its own in the argument `arg`. */
export function checkUnshared(checked: Checked, call: string, arg: string, vertices: readonly Vertex[]): void {
  const buffers = vertices.flatMap((vertex) => inputsNamed(vertex, arg)).map(keyOf)
  if (new Set(buffers).size === buffers.length) return
  refuseOrWarn(
    checked,
    'shared-fft-buffer',
    'conflicting-arguments',
    `${call} got ${vertices.length} channels but fewer buffers, so the channels would overwrite each other. Give one buffer for each channel, such as [LocalBuf(1024), LocalBuf(1024)].`,
  )
}
