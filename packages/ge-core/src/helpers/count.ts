import { graphError } from '../graph/builder.ts'
import { checkChannels } from '../graph/expand.ts'

/** Refuses a number of channels or repetitions that is below `least` or past the limit. */
export function checkCount(what: string, count: number, least = 1): void {
  if (count < least) throw graphError('bad-argument', `${what} must be at least ${least}, but got ${count}.`)
  checkChannels(count)
}
