import type { OscMessage } from '@typecollider/host'
import { beyond } from './limits.ts'

/** The page shrinks what it can before sending it, so that the worklet's script needs no second copy of the format. */
export function shrinkDefs({ args }: OscMessage): OscMessage[] {
  throw beyond(`The def has ${(args[0] as Uint8Array).length} bytes, too many for the embedded engine`)
}
