import { checkFunction, checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import { briefly, type LiveEngine, wholeNumbers } from '@typecollider/host'
import { ENGINES, withinLimits } from '../../abilities.ts'
import { platform } from '../platform.ts'
import { isLoopback } from './address.ts'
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

const ANSWER_SECONDS = 3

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
      const { args } = await briefly(platform, transport, ANSWER_SECONDS, (connection) =>
        connection.request(wholeNumbers('/version'), '/version.reply'),
      )
      const engine = String(args[0]).includes('supernova') ? ENGINES.supernova : ENGINES.scsynth
      return {
        abilities: engine,
        local: isLoopback(host),
        transport: withinLimits(transport, engine),
        pid: undefined,
        lost: new Promise(() => {}),
        stop: async () => {},
        address: { host, port },
        maxLogins,
        numWireBufs,
        reconnect: kind === 'tcp' ? async () => withinLimits(await connectTcp(host, port), engine) : undefined,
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
