import { encodeMessage } from '@typecollider/host'
import type { EmbeddedDriver } from './driver.ts'

const runRoot = (flag: 0 | 1): Uint8Array => encodeMessage({ address: '/n_run', types: 'ii', args: [0, flag] })
const PAUSE = runRoot(0)

/** Unpauses the root group. It must be the first packet of the call that follows `callPaused`. */
export const RESUME: Uint8Array = runRoot(1)

/**
 * Runs commands without letting time pass. The engine takes commands only while it computes a block, so the root group
 * is paused for that block, and the engine's count of blocks is put back afterwards.
 */
export function callPaused(
  { world }: EmbeddedDriver,
  packets: readonly Uint8Array[],
  call: (packets: readonly Uint8Array[]) => unknown,
): void {
  const { blockCount } = world
  call([PAUSE, ...packets])
  world.blockCount = blockCount
}
