import { notInBrowser } from '@typecollider/common'

/** A server in a page takes no option `reboot`, so a page need not load what remembers and restores its state. */
export class Reboots {
  constructor() {
    throw notInBrowser('boot a server with reboot')
  }
}
