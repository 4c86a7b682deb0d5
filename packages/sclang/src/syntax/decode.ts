import { decodeText, describeValue, TypeColliderError } from '@typecollider/common'
import { MAX_SOURCE_CHARACTERS } from '../limits.ts'

/** Source as text with no byte-order mark, whose lines end in a line feed. Bytes that are not UTF-8 are Latin-1. */
export function sourceText(source: string | Uint8Array): string {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) {
    throw new TypeColliderError(
      'bad-argument',
      `compileScd takes source as a string or as bytes, but got ${describeValue(source)}.`,
    )
  }
  const text = source.length > 2 * MAX_SOURCE_CHARACTERS || typeof source === 'string' ? source : decodeText(source)
  if (typeof text === 'string' && text.length <= MAX_SOURCE_CHARACTERS)
    return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  throw new TypeColliderError(
    'scd-limit',
    `The source has more than ${MAX_SOURCE_CHARACTERS} characters, which is the limit. Split it.`,
  )
}
