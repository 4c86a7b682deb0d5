import { describeValue, TypeColliderError } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'

/** Refuses anything but a def. `caller` is the public function that was given it. */
export function checkDef(caller: string, given: unknown): void {
  if (given instanceof SynthDef) return
  const problem = `${caller} takes a def, but got ${describeValue(given)}.`
  throw new TypeColliderError('bad-argument', `${problem} ${remedyFor(given)}`)
}

function remedyFor(given: unknown): string {
  if (Array.isArray(given)) return 'Pass one def at a time.'
  if (given instanceof Uint8Array) return 'Read the defs in it with SynthDef.fromBytes.'
  return 'Make one with synthDef, or read one with SynthDef.fromBytes.'
}
