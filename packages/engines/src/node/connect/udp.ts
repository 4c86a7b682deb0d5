import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import type { Transport } from '@typecollider/host'
import { isLoopback } from './address.ts'

/** OSC over UDP. The socket hears only the server, and learns when nothing listens there. */
export async function connectUdp(host: string, port: number): Promise<Transport> {
  const socket = createSocket({
    type: isIPv6(host) ? 'udp6' : 'udp4',
    recvBufferSize: 2 ** 21,
    sendBufferSize: 2 ** 18,
  })
  let open = true
  let onPacket = (_: Uint8Array): void => {}
  let onClose = (_?: Error): void => {}
  const close = (cause?: Error | null): void => {
    if (!open) return
    open = false
    socket.close()
    onClose(cause ?? undefined)
  }
  try {
    socket.bind(0, isLoopback(host) ? (isIPv6(host) ? '::1' : '127.0.0.1') : undefined)
    await once(socket, 'listening')
    socket.connect(port, host)
    await once(socket, 'connect')
  } catch (error) {
    close()
    throw error
  }
  socket.on('error', close).on('message', (packet) => onPacket(packet))
  return {
    gatherBytes: 8192,
    // macOS sends no larger datagram, and so no larger reply.
    maxBytes: 9000,
    // A socket's usual buffer holds 256 small packets or 200 KB, and a command may cause two replies.
    window: { messages: 96, bytes: 65_536 },
    send: (packet) => open && socket.send(packet, (error) => error && close(error)),
    listen(packet, closed) {
      onPacket = packet
      onClose = closed
    },
    close: () => close(),
  }
}
