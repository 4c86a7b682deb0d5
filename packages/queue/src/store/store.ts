import { TypeColliderError } from '@typecollider/common'

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** Files that a submitter and its workers share. They lie side by side, so that no key leads through a folder. */
export interface Store {
  /** The store without its login, for messages. */
  readonly label: string
  /** The file appears only when it is whole. `open` is called anew for each attempt. */
  put(key: string, size: number, open: () => Bytes): Promise<void>
  /** Gives nothing if there is no such file. The caller must iterate over what it gets. */
  get(key: string): Promise<Bytes | undefined>
  has(key: string): Promise<boolean>
  remove(key: string): Promise<void>
  /** Removes what killed programs left half written. */
  removePartial(): Promise<void>
  /** Removes our files that were written before `time`, in milliseconds since 1970. */
  removeOlder(time: number): Promise<void>
  close(): void
}

export const KEY_PREFIX = 'typecollider-'

/** Whether this is the name of one of our files. A store may hold the user's files too, which are left alone. */
export const isKey = (name: string): boolean => /^typecollider-(input|result|probe)-[\w-]{1,100}$/.test(name)

export function checkKey(key: string): string {
  if (isKey(key)) return key
  throw new TypeColliderError('job-refused', 'The job names a file that is not one of the store.')
}

export const inputKey = (hash: string): string => `${KEY_PREFIX}input-${hash}`

/** Every attempt at a job writes the same keys, so that a job that ran twice leaves no second file. */
export const resultKey = (id: string, index: number): string => `${KEY_PREFIX}result-${id}-${index}`

export const storeError = (label: string, why: string): TypeColliderError =>
  new TypeColliderError('store-failed', `Cannot use the store ${label}: ${why}.`)
