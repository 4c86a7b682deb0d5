import { notInBrowser } from '@typecollider/common'
import type { LiveEngine } from '@typecollider/host'

export async function bootEngine(): Promise<LiveEngine> {
  throw notInBrowser('boot a server')
}

export async function connectEngine(): Promise<LiveEngine> {
  throw notInBrowser('join a server over the network', 'Use Server.boot(), or run this in Node.')
}
