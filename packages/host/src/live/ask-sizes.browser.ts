import { notInBrowser } from '@typecollider/common'

/** A page boots its own server and knows its sizes, so it need not load the UGens that would tell them. */
export function askSizes(): never {
  throw notInBrowser('join a server that someone else started')
}
