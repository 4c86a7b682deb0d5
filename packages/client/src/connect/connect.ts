import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { checkFunction, checkWhole } from '../host/arguments.ts'
import type { LiveEngine, Transport } from '../live/engine.ts'
import { briefly } from '../live/reconnect.ts'
import { wholeNumbers } from '../osc/message.ts'
import { connectTcp } from './tcp.ts'
import { connectUdp } from './udp.ts'

export interface ConnectOptions {
  /** The default is 127.0.0.1. */
  readonly host?: string
  /** The default is 57110, as in sclang. */
  readonly port?: number
  /** The default is UDP if the server answers there, and otherwise TCP. */
  readonly transport?: 'tcp' | 'udp'
  /** The number of clients that supernova was started for, which it does not tell. The default is 8. */
  readonly maxLogins?: number
  /** The server's wire buffers, if you know them. A def that needs more is then refused before it is sent. */
  readonly numWireBufs?: number
  /** Takes each failure that no promise of yours would tell of. The default prints it to stderr. */
  readonly onError?: (error: Error) => void
}

const ANSWER_MS = 3000

/** supernova dies of a burst, and drops large messages. */
export const forSupernova = (transport: Transport): Transport => ({
  ...transport,
  gatherBytes: 8192,
  maxBytes: Math.min(transport.maxBytes, 200_000),
  window: { messages: Math.min(transport.window.messages, 256), bytes: Math.min(transport.window.bytes, 2 ** 18) },
})

function checkConnectOptions(options: ConnectOptions): void {
  checkOptions('Server.connect', options, ['host', 'port', 'transport', 'maxLogins', 'numWireBufs', 'onError'])
  const { host = '-', port = 1, transport = 'udp', maxLogins = 1, numWireBufs = 1, onError } = options
  checkWhole('Server.connect: port', port, 1, 65535)
  checkWhole('Server.connect: maxLogins', maxLogins, 1, 64)
  checkWhole('Server.connect: numWireBufs', numWireBufs, 1)
  if (onError !== undefined) checkFunction('Server.connect: onError', onError)
  if (typeof host === 'string' && host !== '' && (transport === 'tcp' || transport === 'udp')) return
  throw new TypeColliderError(
    'bad-option',
    `Server.connect takes the name of a host, and the transport "tcp" or "udp", but got ${describeValue(options.host)} and ${describeValue(options.transport)}.`,
  )
}

export async function connectEngine(options: ConnectOptions): Promise<LiveEngine> {
  checkConnectOptions(options)
  const { host = '127.0.0.1', port = 57110, maxLogins = 8, numWireBufs } = options
  const causes: string[] = []
  for (const kind of options.transport ? [options.transport] : ['udp', 'tcp']) {
    try {
      const transport = await (kind === 'tcp' ? connectTcp : connectUdp)(host, port)
      const { args } = await briefly(transport, ANSWER_MS, (connection) =>
        connection.request(wholeNumbers('/version'), '/version.reply'),
      )
      const name = String(args[0]).includes('supernova') ? 'supernova' : 'scsynth'
      const limited = name === 'supernova' ? forSupernova : (each: Transport) => each
      return {
        name,
        transport: limited(transport),
        pid: undefined,
        lost: new Promise(() => {}),
        stop: async () => {},
        address: { host, port },
        maxLogins,
        numWireBufs,
        reconnect: kind === 'tcp' ? async () => limited(await connectTcp(host, port)) : undefined,
      }
    } catch (error) {
      causes.push(`${kind.toUpperCase()}: ${(error as Error).message || (error as NodeJS.ErrnoException).code}`)
    }
  }
  throw new TypeColliderError(
    'connect-failed',
    `No server answers at ${host}:${port} (${causes.join('; ')}). Check that it runs, on which port, and whether with -u (UDP) or -t (TCP).`,
  )
}
