import { TypeColliderError } from '@typecollider/common'
import { queryTree } from '../commands/nodes.ts'
import type { LiveEngine, Transport } from '../engine/live-engine.ts'
import { type Platform, wait } from '../platform.ts'
import { Connection } from './connection.ts'
import { type Greeting, greet, logIn } from './greeting.ts'

const GREETING_SECONDS = 20
const RETRY_SECONDS = 0.1
const RECONNECT_SECONDS = 3

/** Runs `talk` on a connection of its own, which fails if the transport closes or the time runs out. */
export async function briefly<T>(
  { clock, timers }: Platform,
  transport: Transport,
  seconds: number,
  talk: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection: Connection = new Connection(transport, clock, (cause) =>
    connection.end(cause ?? new Error('the connection was closed')),
  )
  const cancelTimer = timers.after(seconds, () => connection.end(new Error(`no answer within ${seconds} s`)))
  try {
    return await talk(connection)
  } catch (error) {
    transport.close()
    throw error
  } finally {
    cancelTimer()
  }
}

/** Greets a server. If that fails, the server is stopped. */
export async function meet(platform: Platform, engine: LiveEngine): Promise<Greeting> {
  try {
    const greeting = briefly(platform, engine.transport, GREETING_SECONDS, (connection) => greet(connection, engine))
    return await Promise.race([greeting, engine.lost.then((error) => Promise.reject(error))])
  } catch (cause) {
    engine.transport.close()
    await engine.stop(false)
    if (cause instanceof TypeColliderError) throw cause
    const message = `The server did not greet this client (${(cause as Error).message}).`
    throw new TypeColliderError('server-lost', message, { cause })
  }
}

/** A new connection on which the client is logged in again. It fails if the server stays away or is a new one. */
export async function reconnect(
  platform: Platform,
  open: () => Promise<Transport>,
  client: number,
  defaultGroup: number,
  wanted: () => boolean,
): Promise<Transport> {
  const { clock, timers } = platform
  const deadline = clock.steadySeconds() + RECONNECT_SECONDS
  let cause: unknown
  while (wanted() && clock.steadySeconds() < deadline) {
    try {
      const transport = await open()
      const reply = await briefly(platform, transport, RECONNECT_SECONDS, async (connection) => {
        await logIn(connection, client)
        return connection.request(queryTree(defaultGroup, false), '/g_queryTree.reply')
      })
      if (!String(reply.args[1]).includes('not found')) return transport
      transport.close()
      throw new TypeColliderError(
        'server-lost',
        'The server was restarted, and all its nodes and buffers are gone. Connect again.',
      )
    } catch (error) {
      if ((error as TypeColliderError).code === 'server-lost') throw error
      cause = error
    }
    await wait(timers, RETRY_SECONDS)
  }
  const why = cause instanceof Error ? ` ${cause.message}` : ''
  throw new TypeColliderError(
    'server-lost',
    `The connection to the server was lost, and did not return within ${RECONNECT_SECONDS} s.${why}`,
    { cause },
  )
}
