import { encodeMessage } from '@typecollider/host'
import type { EmbeddedDriver } from './driver.ts'

const runRoot = (flag: 0 | 1): Uint8Array => encodeMessage({ address: '/n_run', types: 'ii', args: [0, flag] })
const PAUSE = runRoot(0)

/** Goes first in the call that follows paused ones. */
export const RESUME: Uint8Array = runRoot(1)

/** Every call computes a block. With the root group paused and the count put back, no synth can tell. */
export function callPaused(
  { world }: EmbeddedDriver,
  packets: readonly Uint8Array[],
  call: (packets: readonly Uint8Array[]) => unknown,
): void {
  const { blockCount } = world
  call([PAUSE, ...packets])
  world.blockCount = blockCount
}
