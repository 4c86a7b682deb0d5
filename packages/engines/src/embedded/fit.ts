import { TypeColliderError } from '@typecollider/common'
import { encodeMessage, type OscMessage } from '@typecollider/host'
import { decode, encode } from '@typecollider/scsyndef'

export const MAX_MESSAGE_BYTES = 65_400
const VALUES_PER_MESSAGE = 12_000
const NEEDS_FILES = /^\/(b_allocRead|b_read|b_write|d_load)/

const beyond = (what: string): TypeColliderError =>
  new TypeColliderError('embedded-limit', `${what}. Install SuperCollider to use scsynth, which has no such limit.`)

/** Splits `/b_setn` or `/c_setn`, whose runs of (start, count, values) follow `lead` other arguments. */
function splitRuns({ address, args }: OscMessage, lead: number): OscMessage[] {
  const parts: OscMessage[] = []
  for (let at = lead; at < args.length; at += 2 + Number(args[at + 1])) {
    const count = Number(args[at + 1])
    for (let done = 0; done < count; done += VALUES_PER_MESSAGE) {
      const values = args.slice(at + 2 + done, at + 2 + Math.min(count, done + VALUES_PER_MESSAGE))
      parts.push({
        address,
        types: 'i'.repeat(lead + 2) + 'f'.repeat(values.length),
        args: [...args.slice(0, lead), Number(args[at]) + done, values.length, ...values],
      })
    }
  }
  return parts
}

/** Format version 1 has 16-bit indices, and so about half the size. */
function shrinkDefs(message: OscMessage): OscMessage[] {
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
  throw beyond(`${names}: the def has ${bytes.length} bytes, too many for the embedded engine`)
}

/** Messages that the embedded engine can take and that together do what `message` does. */
export function fitMessage(message: OscMessage): OscMessage[] {
  const { address } = message
  if (NEEDS_FILES.test(address)) throw beyond(`The embedded engine cannot reach files, as ${address} needs to`)
  const { length } = encodeMessage(message)
  if (length <= MAX_MESSAGE_BYTES) return [message]
  if (address === '/b_setn') return splitRuns(message, 1)
  if (address === '/c_setn') return splitRuns(message, 0)
  if (address === '/d_recv') return shrinkDefs(message)
  throw beyond(`A ${address} of ${length} bytes is past the embedded engine's ${MAX_MESSAGE_BYTES}`)
}
