import type { DefReport } from '../report/types.ts'
import { printableJson } from './words.ts'

/** Rises when a field of the JSON is removed or changes its meaning. */
const FORMAT_VERSION = 1

/** Writes Infinity and NaN as text, because JSON has no such numbers and would write null. */
const keepNonFinite = (_key: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value

/** The document that `typecollider inspect --json` prints. */
export function toJson(defs: readonly DefReport[]): string {
  return printableJson(JSON.stringify({ formatVersion: FORMAT_VERSION, defs }, keepNonFinite, 2))
}
