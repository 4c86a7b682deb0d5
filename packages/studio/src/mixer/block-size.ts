import { SteppedHost } from '@typecollider/engines'
import type { Host } from '@typecollider/host'

export const USUAL_BLOCK_SIZE = 64

/** The frames that a host's engine computes at a time. A server is taken to have the usual number. */
export const blockSizeOf = (host: Host): number => (host instanceof SteppedHost ? host.blockSize : USUAL_BLOCK_SIZE)
