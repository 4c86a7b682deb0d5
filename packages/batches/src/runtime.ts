// All that batches take from Node. In a page, runtime.browser.ts stands in its place with the same exports.

export { refuseSharedPaths } from './node/paths.ts'
export { openQueue } from './node/queue.ts'
