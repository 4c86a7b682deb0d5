import { isIP } from 'node:net'
import { TypeColliderError } from '@typecollider/common'
import type { Redis } from 'ioredis'
import { describeNetworkError } from '../url.ts'
import { unlessAborted } from '../waiting.ts'
import { PASSWORD_VARIABLE, type RedisAddress } from './address.ts'

const CONNECT_SECONDS = 8
const RECONNECT_MILLISECONDS = 250

export interface Libraries {
  readonly bullmq: typeof import('bullmq')
  readonly ioredis: typeof import('ioredis')
}

/** BullMQ and its driver are optional peers, which nothing but a queue loads. */
export async function loadLibraries(): Promise<Libraries> {
  try {
    return { ioredis: await import('ioredis'), bullmq: await import('bullmq') }
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test((cause as { code?: string }).code ?? '')) throw cause
    const message = 'A queue needs the packages bullmq and ioredis. Run: npm install bullmq@6 ioredis@6'
    throw new TypeColliderError('package-missing', message, { cause })
  }
}

export function queueError({ label, password }: RedisAddress, error: unknown): TypeColliderError {
  const remedy = /WRONGPASS|NOAUTH/.test((error as Error).message)
    ? `Give its password in the URL, or in ${PASSWORD_VARIABLE}.`
    : 'Check the URL, and that Redis runs there.'
  const why = describeNetworkError(error, password)
  return new TypeColliderError('queue-failed', `Cannot use the queue at ${label}: ${why}. ${remedy}`)
}

/** The first attempt to connect fails promptly. Later the connection comes back by itself, and commands wait for it. */
async function connect({ ioredis }: Libraries, address: RedisAddress): Promise<Redis> {
  const { host, port, database, encrypted, user, password } = address
  let hasConnected = false
  const redis = new ioredis.Redis({
    host,
    port,
    db: database,
    username: user || undefined,
    password: password || undefined,
    tls: encrypted ? { servername: isIP(host) ? undefined : host } : undefined,
    lazyConnect: true,
    keepAlive: 10_000,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: () => (hasConnected ? RECONNECT_MILLISECONDS : null),
  })
  // The driver reports the true cause as an event, and rejects only with "Connection is closed".
  const failure = new AbortController()
  redis.on('error', (error) => failure.abort(error))
  // Seconds are counted one by one, so that a program that was held up does not blame Redis.
  let seconds = 0
  const timer = setInterval(() => ++seconds === CONNECT_SECONDS && failure.abort({ code: 'ETIMEDOUT' }), 1000)
  try {
    await unlessAborted(redis.connect(), failure.signal)
    await unlessAborted(redis.ping(), failure.signal)
    hasConnected = true
    return redis
  } catch (error) {
    redis.disconnect()
    throw queueError(address, error)
  } finally {
    clearInterval(timer)
  }
}

/** A submitter or a worker has one connection for commands, and one that only listens. */
export interface Connections {
  readonly redis: Redis
  readonly listener: Redis
}

export async function openConnections(
  libraries: Libraries,
  address: RedisAddress,
  channels: readonly string[],
): Promise<Connections> {
  const redis = await connect(libraries, address)
  let listener: Redis | undefined
  try {
    listener = await connect(libraries, address)
    await listener.subscribe(...channels)
    return { redis, listener }
  } catch (error) {
    redis.disconnect()
    listener?.disconnect()
    throw error instanceof TypeColliderError ? error : queueError(address, error)
  }
}
