import { expect, test } from 'vitest'
import { MAX_DEF_NAME_BYTES } from '../../src/graph/limits.ts'
import { checkName } from '../../src/graph/names.ts'
import { thrownBy } from './support.ts'

test.each(['a', 'abcdef', 'ééé', '音音', '🎹é'])('"%s" fits in six bytes', (name) => {
  expect(thrownBy(() => checkName('def', name, 6))).toBe('nothing was thrown')
})

test.each([
  ['abcdefg', 7],
  ['éééé', 8],
  ['音音a', 7],
  ['🎹🎹', 8],
])('"%s" has %d bytes', (name, bytes) => {
  expect(thrownBy(() => checkName('variant', name, 6))).toBe(
    `[name-too-long] the variant name "${name}" has ${bytes} bytes, but the server takes at most 6. Shorten it.`,
  )
})

test.each([
  ['', '""'],
  ['a\0b', '"a\\u0000b"'],
  [5, '5'],
  [undefined, 'undefined'],
])('%j is no name', (name, got) => {
  expect(thrownBy(() => checkName('def', name, MAX_DEF_NAME_BYTES))).toBe(
    `[bad-name] a def needs a name of text without NUL characters, but got ${got}.`,
  )
})
