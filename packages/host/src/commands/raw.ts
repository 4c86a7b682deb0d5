import { describeValue, TypeColliderError } from '@typecollider/common'
import { encodeMessage } from '../osc/encode.ts'
import type { OscMessage } from '../osc/message.ts'

/** The types of a command's leading numbers, and then those that repeat. `*` is as many floats as the last count. */
const SIGNATURES: Readonly<Record<string, readonly [lead: string, repeating: string]>> = {
  '/s_new': ['iiii', 'if'],
  '/n_set': ['i', 'if'],
  '/n_setn': ['i', 'ii*'],
  '/n_fill': ['i', 'iif'],
  '/b_set': ['i', 'if'],
  '/b_setn': ['i', 'ii*'],
  '/b_fill': ['i', 'iif'],
  '/b_gen': ['iii', 'f'],
  '/c_set': ['', 'if'],
  '/c_setn': ['', 'ii*'],
  '/c_fill': ['', 'iif'],
}

/** Every other command of the server takes only whole numbers. */
const WHOLE = /^\/([bcdgnps]_|(sync|notify|dumpOSC|error)$)/

function* numberTypes(address: string, args: readonly unknown[]): Generator<string, never> {
  const copies = address === '/b_gen' && !/^(sine[123]|cheby)$/.test(String(args[1]))
  const [lead, repeating] = Object.hasOwn(SIGNATURES, address) && !copies ? SIGNATURES[address] : ['', 'i']
  let at = lead.length
  yield* lead
  for (;;) {
    for (const type of repeating) {
      const count = type === '*' ? Number(args[at - 1]) : 1
      for (let i = 0; i < count; i++, at++) yield type === '*' ? 'f' : type
    }
  }
}

/** A message with the types that its command wants. In an unknown one, a whole number that fits is sent as such. */
export function rawMessage(address: string, args: readonly (number | string | Uint8Array)[]): OscMessage {
  if (typeof address !== 'string' || !address.startsWith('/')) {
    throw new TypeColliderError('bad-osc', `An OSC address begins with "/", but got ${describeValue(address)}.`)
  }
  const wanted = numberTypes(address, args)
  const types = args.map((arg) => {
    const type = wanted.next().value
    if (typeof arg === 'string') return 's'
    if (arg instanceof Uint8Array) return 'b'
    return WHOLE.test(address) ? type : typeof arg === 'number' && (arg | 0) === arg ? 'i' : 'f'
  })
  const message = { address, types: types.join(''), args }
  // A mistake must show at the call, and not when the message is due.
  encodeMessage(message)
  return message
}
