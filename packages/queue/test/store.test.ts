import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { withoutPasswords } from '../../cli/src/passwords.ts'
import { redisAddressOf } from '../src/redis/address.ts'
import { openStore } from '../src/store/open.ts'
import { s3AddressOf } from '../src/store/s3-address.ts'
import { contentOf, download, verified } from '../src/store/transfer.ts'
import { describeNetworkError } from '../src/url.ts'
import { startS3 } from './servers.ts'

const dir = scratchDir()
const KEY = 'typecollider-input-a'
const bytes = Buffer.from('sound')
let s3: Awaited<ReturnType<typeof startS3>>

beforeAll(async () => {
  s3 = await startS3(join(dir, 's3'))
})
afterAll(() => s3.stop())
afterEach(() => vi.unstubAllEnvs())

describe.for(['a folder', 'S3'])('a store in %s', (kind) => {
  const open = (name) => openStore(kind === 'S3' ? `${s3.url}/${name}` : join(dir, name))

  test('gives back what was put, and tells a missing or damaged file', async () => {
    const store = await open('plain')
    const content = await contentOf([bytes])
    await expect(contentOf(download(store, KEY, content))).rejects.toThrow('is missing')
    await store.put(KEY, 5, () => [bytes])
    expect(await contentOf(download(store, KEY, content))).toEqual(content)
    await store.put(KEY, 5, () => [Buffer.from('noise')])
    await expect(contentOf(download(store, KEY, content))).rejects.toThrow('is damaged')
    await expect(store.get('typecollider-input-../../x')).rejects.toMatchObject({ code: 'job-refused' })
    store.close()
  })

  test('removes its files when they are old', async () => {
    const store = await open('old')
    await store.put(KEY, 5, () => [bytes])
    await store.removeOlder(Date.now() - 3_600_000)
    expect(await store.has(KEY)).toBe(true)
    await store.removeOlder(Date.now() + 3_600_000)
    expect(await store.has(KEY)).toBe(false)
    store.close()
  })
})

test("a folder follows no link, keeps no wrong file, and leaves the user's files alone", async () => {
  const [folder, outside] = [join(dir, 'links'), join(dir, 'outside')]
  mkdirSync(folder)
  writeFileSync(outside, 'private')
  writeFileSync(join(folder, 'mine.wav'), 'mine')
  symlinkSync(outside, join(folder, KEY))
  const store = await openStore(folder)
  expect([await store.get(KEY), await store.has(KEY)]).toEqual([undefined, false])
  await store.put(KEY, 5, () => [bytes])
  expect(readFileSync(outside, 'utf8')).toBe('private')
  await store.removeOlder(Infinity)
  const changed = () => verified([bytes], { hash: '0', size: 5 }, () => new Error('changed'))
  await expect(store.put(KEY, 5, changed)).rejects.toThrow('changed')
  expect(readdirSync(folder)).toEqual(['mine.wav'])
})

test('a store that cannot be used says why, and shows no secret', async () => {
  const gone = await startS3(join(dir, 'gone'))
  await gone.stop()
  writeFileSync(join(dir, 'file'), '')
  for (const [store, why] of [
    [`http://nobody:hunter%32@127.0.0.1:${s3.port}/renders`, '403 InvalidAccessKeyId'],
    [`http://S3RVER:S3RVER@127.0.0.1:${s3.port}/absent`, '404 NoSuchBucket'],
    [`http://S3RVER:hunter2@127.0.0.1:${gone.port}/renders`, 'nothing listens there'],
    [join(dir, 'file', 'store'), 'ENOTDIR'],
  ]) {
    const error = await openStore(store).catch((reason) => reason)
    expect(error).toMatchObject({ code: 'store-failed', message: expect.stringContaining(why) })
    expect(inspect(error, { depth: null })).not.toMatch(/hunter|S3RVER/)
  }
})

test('S3 takes its keys, its region and its endpoint from the environment, and looks nowhere else', async () => {
  for (const name of Object.keys(process.env).filter((each) => each.startsWith('AWS_'))) vi.stubEnv(name, undefined)
  expect(() => s3AddressOf('s3://renders')).toThrow('Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY')
  for (const name of ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY']) vi.stubEnv(name, 'S3RVER')
  expect(s3AddressOf('s3://renders/a/b?region=eu-west-1')).toMatchObject({
    bucket: 'https://renders.s3.eu-west-1.amazonaws.com',
    prefix: 'a/b/',
  })
  vi.stubEnv('AWS_ENDPOINT_URL', `http://127.0.0.1:${s3.port}`)
  const store = await openStore('s3://renders/named')
  store.close()
  expect(s3.requests.at(-1)).toMatch(/^DELETE \/renders\/named\/typecollider-probe-/)
})

test('the URL of a queue gives its parts', () => {
  expect(redisAddressOf('rediss://me:a%2Fb@c@[::1]:7000/3')).toEqual({
    host: '::1',
    port: 7000,
    database: 3,
    encrypted: true,
    user: 'me',
    password: 'a/b@c',
    label: 'rediss://[::1]:7000/3',
  })
})

test.for([
  'SCHEME://:hunter2/x@host/a',
  'SCHEME://me:12/hunter2@host/a',
  'SCHEME://me:12#hunter2@host/a',
  'SCHEME://me:12?hunter2@host/a',
  'SCHEME://me:hunter2%@host/a',
  'SCHEME://me:hunter2 x@host:port/a',
  'SCHEME://host/a?password=hunter2',
  'SCHEME//me:hunter2@host/a',
  'me:hunter2@host',
  'other://me:hunter2@host/a',
])('%s is refused, and not shown', (pattern) => {
  for (const [scheme, parse] of [
    ['redis', redisAddressOf],
    ['https', s3AddressOf],
  ]) {
    const url = pattern.replace('SCHEME', scheme)
    let error: Error
    try {
      parse(url)
    } catch (thrown) {
      error = thrown
    }
    expect(error.code).toBe('bad-option')
    expect(inspect(error, { depth: null })).not.toContain('hunter2')
    for (const arg of [url, `--queu=${url}`])
      expect(withoutPasswords(`unknown '${arg}'`, [arg])).not.toContain('hunter2')
  }
})

test('a URL that lacks a slash is not taken for a folder', () =>
  expect(openStore('s3:/me:hunter2@bucket')).rejects.toMatchObject({ code: 'bad-option' }))

test('what Redis quotes of a login is not shown, but the paths of a command are', () => {
  const error = new Error("ERR unknown command 'hello', with args beginning with: '3' 'AUTH' 'default' 'hunt")
  expect(describeNetworkError(error, 'hunter2')).toBe("ERR unknown command 'hello'")
  for (const path of ['C:\\@scope\\a.ts', 'node_modules/@scope/a.ts']) expect(withoutPasswords(path, [path])).toBe(path)
})
