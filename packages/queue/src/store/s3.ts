// Requests go through node:http and not fetch, which would hold a whole upload in memory.
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseXml, XmlElement } from '@rgrove/parse-xml'
import { TypeColliderError } from '@typecollider/common'
import { AwsV4Signer } from 'aws4fetch'
import { describeNetworkError } from '../url.ts'
import type { S3Address } from './s3-address.ts'
import { type Bytes, checkKey, isKey, KEY_PREFIX, type Store, storeError } from './store.ts'

/** How long a request may be silent: before the server has ever answered, and after. */
const FIRST_MILLISECONDS = 8000
const LATER_MILLISECONDS = 60_000
const RETRY_MILLISECONDS = [200, 1000, 3000]
const MOST_REPLY_BYTES = 2 ** 22

interface Upload {
  readonly size: number
  open(): Bytes
}

async function textOf(response: IncomingMessage): Promise<string> {
  let text = ''
  for await (const piece of response.setEncoding('utf8')) {
    text += piece
    if (text.length > MOST_REPLY_BYTES) break
  }
  return text
}

const childrenOf = (parent: XmlElement | null, name: string): XmlElement[] =>
  parent?.children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name) ?? []

const fieldOf = (parent: XmlElement | null, name: string): string => childrenOf(parent, name)[0]?.text ?? ''

/** Only the code of a refusal is shown, since its text may quote the request. */
async function describeRefusal(response: IncomingMessage): Promise<string> {
  const code = /<Code>(\w{1,60})<\/Code>/.exec(await textOf(response).catch(() => ''))?.[1]
  const region = String(response.headers['x-amz-bucket-region'] ?? '')
  const remedy =
    /^[\w-]+$/.test(region) && response.statusCode !== 403
      ? `The bucket is in the region ${region}`
      : 'Check the bucket, the region and the keys'
  return `it answered ${response.statusCode}${code ? ` ${code}` : ''}. ${remedy}`
}

/** A store in a bucket of S3, or of a server that speaks its protocol. */
export function s3Store({ bucket, prefix, label, ...keys }: S3Address): Store {
  const protocol = bucket.startsWith('https:') ? https : http
  const agent = new protocol.Agent({ keepAlive: true })
  const cache = new Map<string, ArrayBuffer>()
  const urlOf = (key: string): string =>
    `${bucket}/${(prefix + checkKey(key)).split('/').map(encodeURIComponent).join('/')}`
  let hasAnswered = false

  async function sendOnce(method: string, target: string, upload?: Upload): Promise<IncomingMessage> {
    const signed = await new AwsV4Signer({ ...keys, method, url: target, service: 's3', cache }).sign()
    const headers: Record<string, string | number> = upload ? { 'content-length': upload.size } : {}
    signed.headers.forEach((value, name) => {
      headers[name] = value
    })
    return new Promise((resolve, reject) => {
      const timeout = hasAnswered ? LATER_MILLISECONDS : FIRST_MILLISECONDS
      const request = protocol.request(signed.url, { method, headers, agent, timeout }, resolve)
      request.on('timeout', () => request.destroy(Object.assign(new Error('timeout'), { code: 'ETIMEDOUT' })))
      request.on('error', reject)
      if (upload) pipeline(upload.open(), request).catch(reject)
      else request.end()
    })
  }

  /** Gives a response of success, or one of the statuses in `accepted`. A fault that may pass is tried again. */
  async function send(method: string, url: string, accepted: number[], upload?: Upload): Promise<IncomingMessage> {
    for (let attempt = 0; ; attempt++) {
      let why: string
      let mayPass = hasAnswered
      try {
        const response = await sendOnce(method, url, upload)
        const status = response.statusCode ?? 0
        hasAnswered = true
        if (status < 300 || accepted.includes(status)) return response
        why = await describeRefusal(response)
        mayPass = status >= 500 || status === 429
      } catch (error) {
        if (error instanceof TypeColliderError) throw error
        why = describeNetworkError(error)
      }
      if (!mayPass || attempt === RETRY_MILLISECONDS.length) throw storeError(label, why)
      await sleep(RETRY_MILLISECONDS[attempt])
    }
  }

  const remove = async (key: string): Promise<void> => void (await send('DELETE', urlOf(key), [404])).resume()

  return {
    label,
    put: async (key, size, open) => void (await send('PUT', urlOf(key), [], { size, open })).resume(),
    async get(key) {
      const response = await send('GET', urlOf(key), [404])
      if (response.statusCode !== 404) return response
      response.resume()
      return undefined
    },
    // Without the right to list the bucket, a missing object is answered with 403.
    has: async (key) => (await send('HEAD', urlOf(key), [403, 404])).resume().statusCode === 200,
    remove,
    // S3 keeps nothing of an upload that was cut off.
    removePartial: async () => {},
    async removeOlder(time) {
      for (let query = ''; ; ) {
        const url = `${bucket}?list-type=2&prefix=${encodeURIComponent(prefix + KEY_PREFIX)}${query}`
        const page = parseXml(await textOf(await send('GET', url, []))).root
        for (const entry of childrenOf(page, 'Contents')) {
          const key = fieldOf(entry, 'Key').slice(prefix.length)
          if (isKey(key) && Date.parse(fieldOf(entry, 'LastModified')) < time) await remove(key)
        }
        const next = fieldOf(page, 'NextContinuationToken')
        if (next === '') return
        query = `&continuation-token=${encodeURIComponent(next)}`
      }
    },
    close: () => agent.destroy(),
  }
}
