import { notInBrowser } from '@typecollider/common'

export { briefly, meet } from './reconnect.ts'

/** A server in a page has no connection that could drop. */
export function reconnect(): never {
  throw notInBrowser('join a server over the network')
}
