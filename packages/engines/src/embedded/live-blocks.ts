import { decodePacket, encodeMessage, type OscMessage } from '@typecollider/host'
import type { EmbeddedDriver } from './driver.ts'
import { fitMessage } from './fit.ts'
import { callPaused, RESUME } from './pause.ts'
import { type DueMessages, packRounds } from './rounds.ts'

/** So many commands cannot fill the engine's room for replies, log lines or notifications in one call. */
const COMMANDS_PER_CALL = 250
const MOST_NOTIFICATIONS = 1023
/** The answer to one of these may be large, or must follow all that came before it. */
const ENDS_A_CALL = /^\/(sync|[bcs]_getn|g_queryTree|g_dumpTree|n_trace|d_recv)$/
const NOTIFICATION = /^\/n_(go|end|on|off|move|info)$/
/** The engine says this in several ways. It is told once, from the /fail. */
const REFUSAL = /^(FAILURE IN SERVER \/d_recv|exception in GraphDef_Recv|ERROR: UGen '.*' not installed)/

/** A packet for the client, or a line of output. */
export type Told = Uint8Array | string

/** Runs any number of commands in a block, and answers as scsynth would. */
export class LiveBlocks {
  /** What the client has yet to hear, in order. */
  told: Told[] = []
  /** Average and peak load in percent, then the nominal and the actual sample rate. */
  vitals = [0, 0, 0, 0]
  readonly #driver: EmbeddedDriver
  readonly #nodes = new Set<number>()
  /** Nodes whose end may have been among notifications that the engine dropped. */
  #doubtful: number[] = []
  /** Whether `runPaused` has left the root group paused. */
  #paused = false

  constructor(driver: EmbeddedDriver) {
    this.#driver = driver
    // These are told before the block's notifications, so a synth's last trigger comes before its end.
    driver.onTrigger((packet) => this.told.push(packet))
  }

  reply(address: string, types: string, ...args: OscMessage['args']): void {
    this.told.push(encodeMessage({ address, types, args }))
  }

  /** The message in parts that the engine can take; none, with a failure told, if there are no such parts. */
  admit(message: OscMessage): OscMessage[] {
    try {
      return fitMessage(message)
    } catch (error) {
      this.#fail(message.address, (error as Error).message)
      return []
    }
  }

  compute(seconds: number, due: readonly DueMessages[]): Float32Array {
    const rounds = inCalls(due).flatMap(packRounds)
    const last = rounds.pop() ?? []
    for (const round of rounds) this.#callPaused(seconds, round)
    const block = this.#call(seconds, this.#paused || rounds.length > 0 ? [RESUME, ...last] : last)
    this.#paused = false
    if (this.#doubtful.length === 0) return block
    const kept = block.slice()
    this.#findEnded(seconds)
    return kept
  }

  /** Runs commands while no sound is being taken. */
  runPaused(seconds: number, due: readonly DueMessages[]): void {
    for (const round of inCalls(due).flatMap(packRounds)) {
      this.#callPaused(seconds, round)
      this.#paused = true
    }
  }

  #callPaused(seconds: number, packets: readonly Uint8Array[], asking = false): void {
    callPaused(this.#driver, packets, (all) => this.#call(seconds, all, asking))
  }

  #findEnded(seconds: number): void {
    while (this.#doubtful.length > 0) {
      const ids = this.#doubtful.splice(0, COMMANDS_PER_CALL).filter((id) => this.#nodes.has(id))
      const queries = ids.map((id) => ({ address: '/n_query', types: 'i', args: [id] }))
      this.#callPaused(seconds, packRounds([{ when: 'now', messages: queries }])[0], true)
    }
    this.#driver.send(RESUME)
    // A /synced vouches for all that happened before it.
    const isSynced = (each: Told): boolean => typeof each !== 'string' && decodePacket(each)[0]?.address === '/synced'
    this.told = [...this.told.filter((each) => !isSynced(each)), ...this.told.filter(isSynced)]
  }

  #call(seconds: number, packets: readonly Uint8Array[], asking = false): Float32Array {
    const driver = this.#driver
    for (const packet of packets) {
      if (!driver.send(packet)) this.told.push('ERROR: the embedded engine had no room for a command')
    }
    const block = driver.process(seconds)
    for (const line of driver.readLog()) if (!asking) this.#hearLine(line)
    let notifications = 0
    const synced: Uint8Array[] = []
    for (const packet of driver.readReplies()) {
      const [message] = decodePacket(packet)
      if (NOTIFICATION.test(message.address)) notifications++
      if (asking) this.#hearAnswer(message)
      else if (message.address === '/synced') synced.push(packet)
      else this.#hearReply(message, packet)
    }
    this.told.push(...synced)
    if (notifications >= MOST_NOTIFICATIONS) this.#doubtful = [...this.#nodes]
    if (driver.overflowed) {
      driver.forgetOverflow()
      this.told.push('ERROR: the embedded engine had more output in one block than it can hold, and lost some')
    }
    return block
  }

  #hearLine(line: string): void {
    const unknown = /^Command not found: \[ "([^"]*)"/.exec(line)
    if (unknown) this.#fail(unknown[1], 'Command not found')
    else if (!REFUSAL.test(line)) this.told.push(line)
  }

  #hearReply({ address, types, args }: OscMessage, packet: Uint8Array): void {
    if (address === '/n_go') this.#nodes.add(args[0] as number)
    else if (address === '/n_end') this.#nodes.delete(args[0] as number)
    else if (address === '/supersonic/buffer/freed') this.#hideRelease(args[0])
    if (address.startsWith('/supersonic/') || (args[0] === 0 && (address === '/n_on' || address === '/n_off'))) return
    if (address === '/status.reply') this.reply(address, types, ...args.slice(0, 5), ...this.vitals)
    // With one client, no share of the buffers and buses is set aside for others.
    else if (address === '/done' && args[0] === '/notify' && args.length === 3)
      this.reply(address, types, ...args.slice(0, 2), 1)
    else if (address === '/fail' && args[0] === '/d_recv') this.#fail('/d_recv', String(args[1]).trim())
    else this.told.push(packet)
  }

  /** The allocation that `packRounds` puts before a /b_free is not the client's. */
  #hideRelease(bufnum: unknown): void {
    const at = this.told.findLastIndex((each) => typeof each !== 'string')
    if (at < 0) return
    const { address, args } = decodePacket(this.told[at] as Uint8Array)[0]
    if (address === '/done' && args[0] === '/b_alloc' && args[1] === bufnum) this.told.splice(at, 1)
  }

  #hearAnswer({ address, args }: OscMessage): void {
    const gone = address === '/fail' && /^Node (-?\d+) not found/.exec(String(args[1]))
    if (gone && this.#nodes.delete(Number(gone[1]))) this.reply('/n_end', 'iiiii', Number(gone[1]), -1, -1, -1, 0)
  }

  #fail(command: string, reason: string): void {
    if (command === '/d_recv') {
      this.told.push(`exception in GraphDef_Recv: ${reason}`)
      this.reply('/done', 's', command)
    } else this.reply('/fail', 'ss', command, reason)
  }
}

/** Divides a block's commands so that the engine can hold all that it has to say of each part. */
function inCalls(due: readonly DueMessages[]): DueMessages[][] {
  const calls: DueMessages[][] = []
  let room = 0
  for (const { when, messages } of due) {
    for (const message of messages) {
      const cost = message.address === '/s_new' ? 1 : Math.max(1, message.args.length / 2)
      if (cost > room) {
        calls.push([])
        room = COMMANDS_PER_CALL
      }
      calls[calls.length - 1].push({ when, messages: [message] })
      room = ENDS_A_CALL.test(message.address) ? 0 : room - cost
    }
  }
  return calls
}
