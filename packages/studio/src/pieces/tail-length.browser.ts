import { notInBrowser } from '@typecollider/common'

/** The length is only needed for a score's file. */
export async function secondsWithTail(): Promise<never> {
  throw notInBrowser('write a file')
}
