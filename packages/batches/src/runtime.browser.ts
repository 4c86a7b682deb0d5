// All that batches take from a page. It has the exports of runtime.ts.
import { notInBrowser } from '@typecollider/common'

export const batchBar = (): undefined => undefined

/** A page writes no files. */
export class PathOwners {
  claim(): void {}
  close(): void {}
}

export async function openQueue(): Promise<never> {
  throw notInBrowser('send jobs to a queue')
}

export async function openManifest(): Promise<never> {
  throw notInBrowser('keep a manifest')
}
