import type { SynthDef } from '@typecollider/ge-core'

/** The default of a control that always gets a private bus, so that a render does not take it for an output. */
export const PRIVATE_BUS = -1

/** Wraps a function that makes a def, so that it makes one def for each list of arguments and then reuses it. */
export function cachedDefs<A extends unknown[]>(make: (...args: A) => SynthDef): (...args: A) => SynthDef {
  const defs = new Map<string, SynthDef>()
  return (...args) => {
    const key = String(args)
    const def = defs.get(key) ?? make(...args)
    defs.set(key, def)
    return def
  }
}
