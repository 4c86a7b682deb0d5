import { TypeColliderError } from '@typecollider/common'
import type { Absence, Port } from '../protocols/protocol.ts'
import type { Key } from './pattern.ts'
import { keyReader, listenToTerminal } from './terminal.ts'

/** Where keys come from: here a terminal, and in this file's twin a page. */
export interface Keyboard {
  /** Whether it tells when a key comes up. */
  readonly tellsKeyUp: boolean
  /** Makes a function that gives the keys which some bytes type. */
  reader(): (bytes: Uint8Array) => Key[]
  /** Calls `press`, which tells whether it had a use for the key, until the returned function is called. */
  listen(press: (key: Key) => boolean, onError: (error: Error) => void): () => void
  /** Opens it for a controller. A terminal gives bytes to `receive`, and a page gives keys to `change`. */
  open(receive: (bytes: Uint8Array) => void, change: (key: Key, down: boolean) => boolean): Port | Absence
}

export const keyboard: Keyboard = {
  tellsKeyUp: false,
  reader: keyReader,
  listen(press, onError) {
    if (!process.stdin.isTTY)
      onError(
        new TypeColliderError('no-terminal', 'The input is no terminal, so only keys that are piped in are heard.'),
      )
    const read = keyReader()
    return listenToTerminal((bytes) => {
      for (const key of read(bytes)) press(key)
    })
  },
  open(receive) {
    if (!process.stdin.isTTY) return { reason: 'the input is no terminal', final: true }
    return { send() {}, close: listenToTerminal(receive) }
  },
}
