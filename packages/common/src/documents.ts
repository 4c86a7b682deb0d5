import { describeValue } from './describe.ts'
import { TypeColliderError } from './error.ts'
import { describeJsonFault } from './json-fault.ts'
import { hintAmong } from './nearest.ts'
import { isPlainObject } from './options.ts'

// Checks on saved settings. `where` is the path of the entry, such as `channels[2].name`.

export const badEntry = (where: string, problem: string): TypeColliderError =>
  new TypeColliderError('bad-settings', `${where} ${problem}`)

export function objectAt(where: string, value: unknown, keys?: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(value)) throw badEntry(where, `must be an object, but is ${describeValue(value)}.`)
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key))
  if (!keys || unknown === undefined) return value
  throw badEntry(where, `has no entry ${JSON.stringify(unknown)}.${hintAmong(unknown, keys)}`)
}

export function listAt(where: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  throw badEntry(where, `must be an array, but is ${describeValue(value)}.`)
}

export function textAt(where: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value
  throw badEntry(where, `must be text, but is ${describeValue(value)}.`)
}

export function flagAt(where: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true
  throw badEntry(where, `must be true or false, but is ${describeValue(value)}.`)
}

/** A saved document, given as an object or as JSON, once its format and version have been checked. */
export function documentOf(
  given: unknown,
  format: string,
  keys: readonly string[],
  newest = 1,
): Record<string, unknown> {
  let value = given
  if (typeof given === 'string' && given.includes('\0'))
    throw badEntry('The settings', 'hold zero bytes, as text in UTF-16 does. Save them as UTF-8.')
  if (typeof given === 'string' && given.includes('\uFFFD')) {
    const line = given.slice(0, given.indexOf('\uFFFD')).split('\n').length
    throw badEntry(`Line ${line}`, 'has a character that is not UTF-8. Type it again, and save the file as UTF-8.')
  }
  try {
    if (typeof given === 'string') value = JSON.parse(given.replace(/^\uFEFF/, ''))
  } catch (cause) {
    const fault = describeJsonFault((given as string).replace(/^\uFEFF/, ''))
    throw new TypeColliderError('bad-settings', `The settings are not JSON: ${fault}.`, { cause })
  }
  const { format: found, version } = objectAt('The settings', value)
  if (found !== format) throw badEntry('format', `must be "${format}", but is ${describeValue(found)}.`)
  if (typeof version !== 'number') throw badEntry('version', `must be a number, but is ${describeValue(version)}.`)
  if (!Number.isInteger(version) || version < 1 || version > newest)
    throw badEntry(
      'version',
      `is ${describeValue(version)}, but this TypeCollider reads ${newest === 1 ? 'version 1' : `versions 1 to ${newest}`}. A newer one may read it.`,
    )
  return objectAt('The document', value, ['format', 'version', ...keys])
}

export function wholeAt(where: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value
  throw badEntry(where, `must be a whole number from ${least} to ${most}, but is ${describeValue(value)}.`)
}

export function numberAt(where: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value
  throw badEntry(where, `must be a number from ${least} to ${most}, but is ${describeValue(value)}.`)
}

export function choiceAt<const T>(where: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  const listed = choices.map((each) => JSON.stringify(each)).join(', ')
  throw badEntry(where, `must be one of ${listed}, but is ${describeValue(value)}.`)
}
