import { notInBrowser } from '@typecollider/common'

export async function listenOn(): Promise<never> {
  throw notInBrowser(
    'use UDP, which an OSC controller needs',
    'Run this in Node, or open it with { virtual: true } and hand packets from a WebSocket to its receive().',
  )
}
