// All that batches take from a page. It has the exports of runtime.ts.
import { notInBrowser } from '@typecollider/common'

export function refuseSharedPaths(): void {}

export async function openQueue(): Promise<never> {
  throw notInBrowser('send jobs to a queue')
}
