import { expect, test } from 'vitest'
import { decodeText, documentOf } from '../src/index.ts'

const TEXT = '{ "format": "f", "version": 1,\n"name": "Gérard" }'

test.for([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
])('%s is read', ([, bytes]) => expect(decodeText(bytes)).toBe(TEXT))

test('a stray byte garbles nothing else, and settings that have one are refused', () => {
  const text = decodeText(Buffer.concat([Buffer.from(TEXT.slice(0, -3)), Buffer.of(0xe9), Buffer.from('" }')]))
  expect(text).toContain('Gérard\uFFFD')
  expect(() => documentOf(text, 'f', ['name'])).toThrow('Line 2 has a character that is not UTF-8')
})
