import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import { TypeColliderError } from '@typecollider/common'
import type { Port, Sink } from './protocol.ts'

export interface UdpAddress {
  readonly host: string
  readonly port: number
}

const kindOf = ({ host }: UdpAddress): 'udp4' | 'udp6' => (isIPv6(host) ? 'udp6' : 'udp4')

export async function listenOn(own: UdpAddress, device: UdpAddress | undefined, sink: Sink): Promise<Port> {
  const socket = createSocket(kindOf(own))
  try {
    await once(socket.bind(own.port, own.host), 'listening')
  } catch (cause) {
    socket.close()
    const { code, message } = cause as NodeJS.ErrnoException
    const reason = code === 'EADDRINUSE' ? 'Another program has that port. End it, or choose another.' : `${message}.`
    throw new TypeColliderError('cannot-listen', `Cannot listen on ${own.host}, port ${own.port}. ${reason}`, { cause })
  }
  const report = (cause: Error): void => sink.report(new TypeColliderError('device-failed', cause.message, { cause }))
  socket.on('message', (bytes) => sink.receive(bytes)).on('error', report)
  const pending = new Set<Promise<void>>()
  return {
    number: socket.address().port,
    send({ bytes }) {
      const { host, port } = device as UdpAddress
      const sent = new Promise<void>((resolve) =>
        socket.send(bytes, port, host, (error) => {
          pending.delete(sent)
          if (error)
            report(
              new Error(
                `cannot send to ${host}, port ${port} (${error.message}). For another machine, set host to "0.0.0.0".`,
              ),
            )
          resolve()
        }),
      )
      pending.add(sent)
    },
    async close() {
      await Promise.all(pending)
      await once(socket.close(), 'close')
    },
  }
}
