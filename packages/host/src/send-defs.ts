import type { SynthDef } from '@typecollider/ge-core'
import { partsOf } from './engine/branching.ts'
import type { Host } from './host.ts'

/** Rejects if the server refuses a def. Unlike `host.load`, it does not send each again for a joined server's other clients. */
export async function sendDefs(host: Host, defs: readonly SynthDef[]): Promise<void> {
  const slots = defs.flatMap(partsOf).map((def) => host.issuer.slotFor(def, false))
  for (const slot of slots) slot.awaited = true
  await Promise.all(slots.map(({ loaded }) => loaded))
}
