import { once } from 'node:events'
import { connect } from 'node:net'
import type { Transport } from '@typecollider/host'

const CONNECT_MS = 3000
/** No server sends a larger reply, so what claims to is no server. */
const MAX_REPLY_BYTES = 2 ** 26

/** OSC over TCP, with each packet behind its length. */
export async function connectTcp(host: string, port: number): Promise<Transport> {
  const socket = connect({ host, port, noDelay: true, autoSelectFamily: true })
  let failure: Error | undefined
  let onPacket = (_: Uint8Array): void => {}
  let onClose = (_?: Error): void => {}
  let unread: Buffer = Buffer.alloc(0)
  socket.on('error', (error) => {
    failure = error
  })
  const timer = setTimeout(() => socket.destroy(new Error(`no answer within ${CONNECT_MS / 1000} s`)), CONNECT_MS)
  await once(socket, 'connect').finally(() => clearTimeout(timer))
  socket.on('close', () => onClose(failure))
  socket.on('data', (chunk: Buffer) => {
    unread = unread.length === 0 ? chunk : Buffer.concat([unread, chunk])
    while (unread.length >= 4) {
      const end = 4 + unread.readUInt32BE(0)
      if (end > MAX_REPLY_BYTES) socket.destroy(new Error('what answers there does not speak OSC'))
      if (unread.length < end) break
      const packet = unread.subarray(4, end)
      unread = unread.subarray(end)
      onPacket(packet)
    }
  })
  return {
    gatherBytes: 32_768,
    maxBytes: 2 ** 22,
    // scsynth queues 1024 packets, and copies the replies into its real-time memory.
    window: { messages: Infinity, bytes: 2 ** 21 },
    send(packet) {
      const framed = Buffer.allocUnsafe(4 + packet.length)
      framed.writeUInt32BE(packet.length)
      framed.set(packet, 4)
      socket.write(framed)
    },
    listen(packet, close) {
      onPacket = packet
      onClose = close
    },
    close: () => void socket.destroy(),
  }
}
