import { kindNamed } from '../graph/kind.ts'
import { spansOf } from '../graph/signature.ts'
import type { SynthDef } from './synth-def.ts'

/** The addresses to which a def's UGens send messages. */
export function replyAddresses({ record: { ugens, constants } }: SynthDef): string[] {
  const addresses = ugens.flatMap(({ name, inputs: wires }) => {
    if (name === 'SendTrig' || name === 'Poll' || name === 'Dpoll') return '/tr'
    if (name !== 'SendReply' && name !== 'SendPeakRMS') return []
    const inputs = wires.map(({ ugen, index }) => (ugen < 0 ? constants[index] : 0))
    const text = spansOf({ kind: kindNamed(name), inputs }).find(({ arg }) => arg.type === 'string')
    return text ? new TextDecoder().decode(Uint8Array.from(inputs.slice(text.from, text.to))) : []
  })
  return [...new Set(addresses)]
}
