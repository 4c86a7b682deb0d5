// A bundle holds only the specs that its code refers to. Whatever can bring any UGen's name into a program, such as
// bytes or a string, goes through this file, and so keeps them all.
import { UGEN_SPECS } from '../generated/ugen-specs.ts'
import { addSpec, heldSpec } from './known.ts'
import type { UGenSpec } from './types.ts'

let isHeld = false

/** A bundle in which this can be called holds the whole catalogue. */
export function holdCatalogue(): void {
  if (isHeld) return
  isHeld = true
  for (const spec of Object.values(UGEN_SPECS)) addSpec(spec)
}

/** Returns `value`. Marked as pure, the call keeps the catalogue in just those bundles that use its result. */
export function withCatalogue<T>(value: T): T {
  holdCatalogue()
  return value
}

/** The spec of the UGen of that name in the catalogue. */
export function specNamed(name: string): UGenSpec | undefined {
  holdCatalogue()
  return heldSpec(name)
}
