import { embeddedLimit, encodeMessage, type OscMessage } from '@typecollider/host'
import { MAX_MESSAGE_BYTES } from './limits.ts'
import { shrinkDefs } from './shrink-defs.ts'

const VALUES_PER_MESSAGE = 12_000
const NEEDS_FILES = /^\/(b_allocRead|b_read|b_write|d_load)/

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

/** Messages that the embedded engine can take and that together do what `message` does. */
export function fitMessage(message: OscMessage): OscMessage[] {
  const { address } = message
  if (NEEDS_FILES.test(address)) throw embeddedLimit(`The embedded engine cannot reach files, as ${address} needs to`)
  // The host's own runs of samples fit, and are too many to encode only to learn that.
  if (address === '/b_setn' && message.floats && message.floats.length <= VALUES_PER_MESSAGE) return [message]
  const { length } = encodeMessage(message)
  if (length <= MAX_MESSAGE_BYTES) return [message]
  if (address === '/b_setn') return splitRuns(message, 1)
  if (address === '/c_setn') return splitRuns(message, 0)
  if (address === '/d_recv') return shrinkDefs(message)
  throw embeddedLimit(`A ${address} of ${length} bytes is past the embedded engine's ${MAX_MESSAGE_BYTES}`)
}
