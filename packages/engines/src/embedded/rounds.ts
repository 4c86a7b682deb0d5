import { encodeBundle, encodeMessage, type OscMessage, SET_SAMPLE_RATE } from '@typecollider/host'
import { fitMessage } from './fit.ts'
import { MAX_MESSAGE_BYTES } from './limits.ts'

/** The engine takes 32 packets in a call; one is kept for pausing or resuming. */
const PACKETS_PER_ROUND = 31
const BYTES_PER_ROUND = 700_000
const MESSAGES_PER_BUNDLE = 250
const TIMED_BUNDLE_BYTES = 1024
const BUNDLE_HEADER_BYTES = 16

type When = number | 'now'

/** Commands for one block. `when` is 'now' on the block's first sample. */
export interface DueMessages {
  readonly when: When
  readonly messages: readonly OscMessage[]
}

interface Bundle {
  readonly when: When
  readonly packets: Uint8Array[]
  bytes: number
  /** One message for the driver, which acts on it before the round's call. */
  readonly bare?: true
}

const fitsTimed = (packet: Uint8Array): boolean => BUNDLE_HEADER_BYTES + 4 + packet.length <= TIMED_BUNDLE_BYTES

/** A synth reads its controls when it first computes, so they may follow in a message of their own. */
function detachControls({ types, args }: OscMessage): OscMessage[] {
  return [
    { address: '/s_new', types: types.slice(0, 4), args: args.slice(0, 4) },
    { address: '/n_set', types: `i${types.slice(4)}`, args: [args[1], ...args.slice(4)] },
  ]
}

/** The engine's /b_free keeps the memory, which only a new allocation gives back. */
function releaseMemory(message: OscMessage): OscMessage[] {
  const [bufnum] = message.args
  if (message.address !== '/b_free' || message.types[0] !== 'i') return [message]
  return [{ address: '/b_alloc', types: 'iii', args: [bufnum, 1, 1] }, message]
}

/**
 * Packs one block's commands, in order, into rounds that the engine can take in one call each.
 * A call runs its immediate bundles before its timed ones, and only `/s_new` cares where in a block it falls.
 */
export function packRounds(due: readonly DueMessages[]): Uint8Array[][] {
  const rounds: Bundle[][] = [[]]
  let roundBytes = 0

  function add(time: When, message: OscMessage): void {
    const packet = encodeMessage(message)
    if (message.address === SET_SAMPLE_RATE) {
      rounds.push([{ when: 'now', packets: [packet], bytes: MAX_MESSAGE_BYTES, bare: true }])
      roundBytes = 0
      return
    }
    const needsTime = time !== 'now' && message.address === '/s_new'
    if (needsTime && !fitsTimed(packet)) {
      for (const part of detachControls(message)) add(time, part)
      return
    }
    let round = rounds[rounds.length - 1]
    const last = round.at(-1)
    const before = last?.when ?? 'now'
    const when = needsTime ? time : fitsTimed(packet) ? before : 'now'
    const size = 4 + packet.length
    const room = when === 'now' ? MAX_MESSAGE_BYTES : TIMED_BUNDLE_BYTES
    roundBytes += size
    if (last?.when === when && last.packets.length < MESSAGES_PER_BUNDLE && last.bytes + size <= room) {
      last.packets.push(packet)
      last.bytes += size
      return
    }
    const full = round.length === PACKETS_PER_ROUND || roundBytes + MAX_MESSAGE_BYTES > BYTES_PER_ROUND
    if (full || (when === 'now' && before !== 'now')) {
      round = []
      rounds.push(round)
      roundBytes = size
    }
    round.push({ when, packets: [packet], bytes: BUNDLE_HEADER_BYTES + size })
  }

  for (const { when, messages } of due) {
    for (const message of messages.flatMap(fitMessage).flatMap(releaseMemory)) add(when, message)
  }
  return rounds.map((round) =>
    round.map(({ when, packets, bare }) => (bare ? packets[0] : encodeBundle(when, packets))),
  )
}
