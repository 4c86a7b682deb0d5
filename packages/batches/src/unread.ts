// In a page, unread.browser.ts stands in for this file.
export { warnUnlessRead } from './node/unread.ts'
