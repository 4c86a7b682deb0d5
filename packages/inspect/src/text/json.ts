import { keepNonFinite } from '@typecollider/common'
import type { DefReport } from '../report/types.ts'
import { printableJson } from './words.ts'

/** Rises when a field of the JSON is removed or changes its meaning. */
const FORMAT_VERSION = 1

/** The document that `typecollider inspect --json` prints. */
export function toJson(defs: readonly DefReport[]): string {
  return printableJson(JSON.stringify({ formatVersion: FORMAT_VERSION, defs }, keepNonFinite, 2))
}
