import { decodePacket, encodeMessage } from '@typecollider/host'
import { MAX_MESSAGE_BYTES } from '../embedded/limits.ts'
import { shrinkDefs } from '../embedded/shrink-defs.ts'

/** The packet, or smaller ones in its place if it is a def that is too large for the engine as it stands. */
export function withSmallerDefs(packet: Uint8Array): Uint8Array[] {
  if (packet.length <= MAX_MESSAGE_BYTES) return [packet]
  try {
    const messages = decodePacket(packet)
    if (messages.length > 1 || messages[0].address !== '/d_recv') return [packet]
    return shrinkDefs(messages[0]).map((message) => encodeMessage(message))
  } catch {
    // The worklet refuses it, and answers as a server does.
    return [packet]
  }
}
