import { setTimeout } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import { queryTree } from '../commands/nodes.ts'
import { Connection } from './connection.ts'
import type { Transport } from './engine.ts'
import { logIn } from './greeting.ts'

const RETRY_MS = 100
const RECONNECT_MS = 3000

/** Runs `talk` on a connection of its own, which fails if the transport closes or the time runs out. */
export async function briefly<T>(
  transport: Transport,
  milliseconds: number,
  talk: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection: Connection = new Connection(transport, (cause) =>
    connection.end(cause ?? new Error('the connection was closed')),
  )
  const timer = globalThis.setTimeout(
    () => connection.end(new Error(`no answer within ${milliseconds / 1000} s`)),
    milliseconds,
  )
  try {
    return await talk(connection)
  } catch (error) {
    transport.close()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

/** A new connection on which the client is logged in again. It fails if the server stays away or is a new one. */
export async function reconnect(
  open: () => Promise<Transport>,
  client: number,
  defaultGroup: number,
  wanted: () => boolean,
): Promise<Transport> {
  const deadline = performance.now() + RECONNECT_MS
  let cause: unknown
  while (wanted() && performance.now() < deadline) {
    try {
      const transport = await open()
      const reply = await briefly(transport, RECONNECT_MS, async (connection) => {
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
    await setTimeout(RETRY_MS)
  }
  const why = cause instanceof Error ? ` ${cause.message}` : ''
  throw new TypeColliderError(
    'server-lost',
    `The connection to the server was lost, and did not return within ${RECONNECT_MS / 1000} s.${why}`,
    { cause },
  )
}
