import type { OscMessage } from '@typecollider/host'
import { embeddedLimit } from '@typecollider/host'

/** The page shrinks what it can before sending it, so that the worklet's script needs no second copy of the format. */
export function shrinkDefs({ args }: OscMessage): OscMessage[] {
  throw embeddedLimit(`The def has ${(args[0] as Uint8Array).length} bytes, too many for the embedded engine`)
}
