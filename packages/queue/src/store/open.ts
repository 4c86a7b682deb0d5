import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { folderStore } from './folder.ts'
import { s3Store } from './s3.ts'
import { badStore, s3AddressOf } from './s3-address.ts'
import { KEY_PREFIX, type Store } from './store.ts'

/** Whether it is meant as a URL, however badly written. Taken for a folder, it would put its password in messages. */
const looksLikeUrl = (text: string): boolean =>
  /:\/\/|^\s*(s3|https?):|:.*@/is.test(text.replace(/^[a-z]:(?=[\\/])/i, ''))

function folderOfUrl(url: string): string {
  try {
    return fileURLToPath(url)
  } catch {
    throw badStore()
  }
}

async function storeAt(given: unknown): Promise<Store> {
  if (typeof given !== 'string' || given === '') throw badStore()
  if (given.startsWith('file:///')) return folderStore(folderOfUrl(given))
  return looksLikeUrl(given) ? s3Store(s3AddressOf(given)) : folderStore(given)
}

/** Opens a folder or an S3 bucket, and proves that files can be written there and removed. */
export async function openStore(given: unknown): Promise<Store> {
  const store = await storeAt(given)
  const probe = `${KEY_PREFIX}probe-${randomUUID()}`
  try {
    await store.put(probe, 1, () => [new Uint8Array(1)])
    await store.remove(probe)
    return store
  } catch (error) {
    store.close()
    throw error
  }
}
