import type { SynthDef } from '@typecollider/ge-core'
import { nameText } from './words.ts'

const DEFAULT_WIRES = 64

/** A sentence for each def that needs more wire buffers than scsynth has by default. */
export function wireWarnings(defs: readonly SynthDef[]): string[] {
  return defs
    .filter(({ numWires }) => numWires > DEFAULT_WIRES)
    .map(
      ({ name, numWires }) =>
        `${nameText(name)} needs ${numWires} wire buffers, but scsynth has ${DEFAULT_WIRES} by default. Raise the server option numWireBufs (scsynth -w).`,
    )
}
