import { holdsControls, type SynthDef } from '@typecollider/ge-core'
import type { InputRecord, SynthDefRecord } from '@typecollider/scsyndef'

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

/** The name of the control that an input comes from, or undefined if it comes from anything else. */
export function controlAt(
  { ugens, parameterNames }: SynthDefRecord,
  input: InputRecord | undefined,
): string | undefined {
  const source = input && ugens[input.ugen]
  if (!source || !holdsControls(source.name)) return undefined
  return parameterNames.find(({ index }) => index === source.specialIndex + input.index)?.name
}
