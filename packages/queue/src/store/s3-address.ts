import { TypeColliderError } from '@typecollider/common'
import { badUrl, splitUrl } from '../url.ts'

export interface S3Address {
  /** The URL of the bucket, with no slash at its end. */
  readonly bucket: string
  /** What the names of our objects begin with: nothing, or folders with a slash at the end. */
  readonly prefix: string
  readonly region: string
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken: string | undefined
  /** The URL without its login, for messages. */
  readonly label: string
}

export const badStore = (): TypeColliderError =>
  badUrl('store', 'a folder, or a URL such as s3://bucket/folder or https://key:secret@host/bucket/folder')

function foldersOf({ pathname }: URL): string[] {
  try {
    return pathname.split('/').filter(Boolean).map(decodeURIComponent)
  } catch {
    throw badStore()
  }
}

/** The URL of a bucket that is given by its name alone. */
function bucketUrl(name: string, region: string): string {
  const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL
  if (endpoint) {
    const url = splitUrl(endpoint)?.url
    if (!url || !/^https?:$/.test(url.protocol) || url.search !== '')
      throw badUrl('AWS_ENDPOINT_URL', 'a URL such as https://host:9000')
    return `${url.href.replace(/\/$/, '')}/${name}`
  }
  // Amazon's certificate does not cover a host name with further dots.
  return name.includes('.')
    ? `https://s3.${region}.amazonaws.com/${name}`
    : `https://${name}.s3.${region}.amazonaws.com`
}

/** The keys come from the URL or from the environment. They are never looked for in files or on the network. */
export function s3AddressOf(store: string): S3Address {
  const { env } = process
  const parts = splitUrl(store)
  if (!parts || !/^(s3|https?):$/.test(parts.url.protocol)) throw badStore()
  const { url, login } = parts
  const isNamed = url.protocol === 's3:'
  const folders = foldersOf(url)
  const name = isNamed ? url.host : (folders.shift() ?? '')
  const region = url.searchParams.get('region') ?? (env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1')
  const hasOtherQuery = [...url.searchParams.keys()].some((key) => key !== 'region')
  if (!/^[\w.-]+$/.test(name) || !/^[\w-]+$/.test(region) || hasOtherQuery) throw badStore()
  const accessKeyId = login.user || env.AWS_ACCESS_KEY_ID
  const secretAccessKey = login.password || env.AWS_SECRET_ACCESS_KEY
  if (!accessKeyId || !secretAccessKey) {
    const message = `The store ${url.href} needs keys. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`
    throw new TypeColliderError('bad-option', message)
  }
  const sessionToken = login.password ? undefined : env.AWS_SESSION_TOKEN || undefined
  // The error about a header that cannot be sent would quote it.
  if (/[^!-~]/.test(accessKeyId + (sessionToken ?? ''))) {
    const message = `The access key or session token of the store ${url.href} holds a space or a character beyond ASCII.`
    throw new TypeColliderError('bad-option', message)
  }
  return {
    bucket: isNamed ? bucketUrl(name, region) : `${url.origin}/${name}`,
    prefix: folders.map((folder) => `${folder}/`).join(''),
    region,
    accessKeyId,
    secretAccessKey,
    sessionToken,
    label: url.href,
  }
}
