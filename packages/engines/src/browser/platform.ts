import type { Platform, Printer } from '@typecollider/host'
import { clock } from '../system-clock.ts'
import { timers } from './clock.ts'
import { files } from './files.ts'

const printer: Printer = {
  poll: (line) => console.log(line),
  engineLine: (line) => console.warn(line),
  warning: (line) => console.warn(line),
  error: (line) => console.error(line),
}

/** What a page hands to a host. */
export const platform: Platform = { clock, timers, files, printer }
