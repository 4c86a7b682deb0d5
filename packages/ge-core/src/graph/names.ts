import { describeValue } from '@typecollider/common'
import { graphError } from './builder.ts'

/** Refuses a name that the server would refuse or cut short. */
export function checkName(what: 'control' | 'def' | 'variant', name: unknown, maxBytes: number): void {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw graphError(
      'bad-name',
      `a ${what} needs a name of text without NUL characters, but got ${describeValue(name)}.`,
    )
  }
  // A short name need not be encoded: UTF-8 takes at most three bytes for each UTF-16 code unit that `length` counts.
  if (name.length * 3 <= maxBytes) return
  const bytes = new TextEncoder().encode(name).length
  if (bytes <= maxBytes) return
  throw graphError(
    'name-too-long',
    `the ${what} name ${describeValue(name)} has ${bytes} bytes, but the server takes at most ${maxBytes}. Shorten it.`,
  )
}
