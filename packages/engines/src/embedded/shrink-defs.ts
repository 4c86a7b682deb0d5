import { embeddedLimit, encodeMessage, type OscMessage } from '@typecollider/host'
import { decode, encode } from '@typecollider/scsyndef'
import { MAX_MESSAGE_BYTES } from './limits.ts'

/** Format version 1 has 16-bit indices, and so about half the size. */
export function shrinkDefs(message: OscMessage): OscMessage[] {
  const bytes = message.args[0] as Uint8Array
  const records = decode(bytes)
  if (records.every((record) => encode([record]).length <= 2 * MAX_MESSAGE_BYTES)) {
    const parts = records.map((record, i): OscMessage => {
      const blob = encode([record], { version: 1 })
      // A completion message belongs after the last def.
      if (i === records.length - 1) return { ...message, args: [blob, ...message.args.slice(1)] }
      return { address: message.address, types: 'b', args: [blob] }
    })
    if (parts.every((part) => encodeMessage(part).length <= MAX_MESSAGE_BYTES)) return parts
  }
  const names = records.map(({ name }) => name).join(', ')
  throw embeddedLimit(`${names}: the def has ${bytes.length} bytes, too many for the embedded engine`)
}
