import { once } from 'node:events'
import { connect } from 'node:net'
import { TypeColliderError } from '@typecollider/ge-core'
import type { Transport } from './engine.ts'

/** OSC over TCP, with each packet behind its length. */
export async function connectTcp(host: string, port: number): Promise<Transport> {
  const socket = connect({ host, port, noDelay: true })
  let failure: Error | undefined
  socket.on('error', (error) => {
    failure = error
  })
  await once(socket, 'connect').catch((cause: Error) => {
    throw new TypeColliderError('connect-failed', `No server answers at ${host}:${port} (${cause.message}).`, { cause })
  })
  return {
    gatherBytes: 8192,
    send(packet) {
      const framed = Buffer.allocUnsafe(4 + packet.length)
      framed.writeUInt32BE(packet.length)
      framed.set(packet, 4)
      socket.write(framed)
    },
    listen(onPacket, onClose) {
      let unread: Buffer = Buffer.alloc(0)
      socket.on('close', () => onClose(failure))
      socket.on('data', (chunk: Buffer) => {
        unread = unread.length === 0 ? chunk : Buffer.concat([unread, chunk])
        while (unread.length >= 4) {
          const end = 4 + unread.readUInt32BE(0)
          if (unread.length < end) break
          const packet = unread.subarray(4, end)
          unread = unread.subarray(end)
          onPacket(packet)
        }
      })
    },
    close: () => void socket.destroy(),
  }
}
