import { fakePlatform } from '../../../../test/support/fake-platform.ts'
import { Connection } from '../../src/live/connection.ts'
import { Dispatcher } from '../../src/live/dispatcher.ts'
import { ServerClock } from '../../src/live/server-clock.ts'
import { decodePacket } from '../../src/osc/decode.ts'
import { encodeMessage } from '../../src/osc/encode.ts'
import { wholeNumbers } from '../../src/osc/message.ts'
import { tagOf } from '../osc/support.ts'

export const RATE = 48000

/** A dispatcher on a fake platform. Its transport records each packet, and answers only when the test says so. */
export function recordedDispatcher({ engine = {}, limits = {}, ...platformOptions } = {}) {
  const platform = fakePlatform(platformOptions)
  const clock = new ServerClock(platform.clock)
  const [packets, errors] = [[], []]
  let [hear, read, answered] = [undefined, 0, 0]
  const transport = {
    gatherBytes: 8192,
    maxBytes: 8192,
    window: { messages: Infinity, bytes: Infinity },
    ...limits,
    send: (packet) => packets.push(packet),
    listen(onPacket) {
      hear = onPacket
    },
  }
  const connection = new Connection(transport, platform.clock, (error) => errors.push(error))
  const abilities = { name: 'scsynth', answersFailures: true, lackedFileCommands: [], ...engine }
  const dispatcher = new Dispatcher(connection, abilities, platform, clock, 64 / RATE, (error) => errors.push(error))
  const reply = (address, ...args) => hear(encodeMessage(wholeNumbers(address, ...args)))

  /** The sample at which a server would run the packet, counted from the clock's zero. */
  function sampleOf(packet) {
    const [whole, fraction] = tagOf(packet)
    if (whole === 0 && fraction === 1) return 'now'
    return Math.floor((whole - clock.epoch + fraction / 2 ** 32 - (platform.clock.origin % 1)) * RATE)
  }

  return {
    ...platform,
    dispatcher,
    packets,
    errors,
    reply,
    /** Lets time pass, and returns what has left since the last call: [sample or 'now', ...addresses] for each packet. */
    async sent(seconds = 0) {
      await platform.advance(seconds)
      const fresh = packets.slice(read)
      read = packets.length
      return fresh.map((packet) => [sampleOf(packet), ...decodePacket(packet).map(({ address }) => address)])
    },
    /** Answers each /sync that has left. */
    answerSyncs() {
      const messages = packets.slice(answered).flatMap((packet) => decodePacket(packet))
      answered = packets.length
      for (const { address, args } of messages) if (address === '/sync') reply('/synced', args[0])
    },
  }
}
