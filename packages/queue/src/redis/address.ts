import { badUrl, type Login, splitUrl } from '../url.ts'

export const PASSWORD_VARIABLE = 'TYPECOLLIDER_QUEUE_PASSWORD'
const REDIS_PORT = 6379

export interface RedisAddress extends Login {
  readonly host: string
  readonly port: number
  readonly database: number
  readonly encrypted: boolean
  /** The URL without its login, for messages. */
  readonly label: string
}

export function redisAddressOf(queue: unknown): RedisAddress {
  const parts = typeof queue === 'string' ? splitUrl(queue) : undefined
  const isRedis = (url: URL): boolean =>
    /^rediss?:$/.test(url.protocol) && /^\/?\d{0,5}$/.test(url.pathname + url.search)
  if (!parts || !isRedis(parts.url)) {
    throw badUrl('queue', 'a URL such as redis://host:6379 or rediss://user:password@host:6380/2')
  }
  const { url, login } = parts
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: url.port === '' ? REDIS_PORT : Number(url.port),
    database: Number(url.pathname.slice(1)),
    encrypted: url.protocol === 'rediss:',
    user: login.user,
    password: login.password || (process.env[PASSWORD_VARIABLE] ?? ''),
    label: url.href,
  }
}
