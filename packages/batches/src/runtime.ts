// All that batches take from Node. In a page, runtime.browser.ts stands in its place with the same exports.
import type { Manifest } from './node/manifest/manifest.ts'

export { batchBar } from '@typecollider/engines'
export { PathOwners } from './node/paths.ts'
export { openQueue } from './node/queue.ts'

export const openManifest = async (path: string): Promise<Manifest> =>
  (await import('./node/manifest/manifest.ts')).Manifest.open(path)
