import fc from 'fast-check'
import { expect, test } from 'vitest'
import { heardWarnings } from '../../../test/support/warnings.ts'
import { decodeSettings, decodeText, documentOf } from '../src/index.ts'
import { describeJsonFault } from '../src/json-fault.ts'

const TEXT = '{ "format": "f", "version": 1,\n"name": "Gérard" }'

test.for([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
])('%s is read', ([, bytes]) => expect(decodeText(bytes)).toBe(TEXT))

test('the quotes, dashes and euro sign of Windows-1252 are read', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x80, 0x96, 0x92, 0x94))).toBe('“€–’”')
})

test('a stray byte garbles nothing else, and settings that have one are refused', () => {
  const text = decodeText(Buffer.concat([Buffer.from(TEXT.slice(0, -3)), Buffer.of(0xe9), Buffer.from('" }')]))
  expect(text).toContain('Gérard\uFFFD')
  expect(() => documentOf(text, 'f', ['name'])).toThrow('Line 2 has a character that is not UTF-8')
})

test('settings in a code page are read, with a warning that shows what came of it', () => {
  const heard = heardWarnings()
  decodeSettings(Buffer.from(TEXT), 'right.json')
  const cyrillic = Buffer.concat([
    Buffer.from('{\n  "name": "'),
    Buffer.of(0xcf, 0xf3, 0xeb, 0xfc, 0xf2),
    Buffer.from('" }'),
  ])
  expect(decodeSettings(cyrillic, 'desk.json')).toContain('Ïóëüò')
  expect(heard).toEqual([
    {
      code: 'guessed-encoding',
      message: expect.stringMatching(/"Ïóëüò".*UTF-8/),
      file: 'desk.json',
      line: 2,
      column: 12,
    },
  ])
})

test.for([
  ['{\n  "a": 1,\n}', 'line 3, column 1 needs a name in double quotes, but there is "}"'],
  ['{\r\n  "a": 1\r\n  "b": 2 }', 'line 3, column 3 needs a comma or }, but there is "\\""'],
  ['{ "é": [1, 2,] }', 'line 1, column 14 needs a value, but there is "]"'],
  ['{ "a" 1 }', 'line 1, column 7 needs a colon, but there is "1"'],
  ['{ "a": "C:\\music" }', 'line 1, column 11 needs a closing double quote, but there is "\\\\"'],
  ['\uFEFF{ "a": [{}, []] } // end', 'line 1, column 19 needs the end, but there is "/"'],
  ['{ "a": 0,5 }', 'line 1, column 10 needs a name in double quotes, but there is "5"'],
  ['{ "a": [', 'line 1, column 9 needs a value, but the text ends'],
])('the syntax error in %j has a line and a column', ([text, fault]) => {
  expect(() => documentOf(text, 'f', [])).toThrow(`The settings are not JSON: ${fault}.`)
})

test('the fault is never placed inside a part that is right', () => {
  const atTheEnd = fc.property(fc.json(), (json) => {
    expect(describeJsonFault(`[${json}\n?`)).toBe('line 2, column 1 needs a comma or ], but there is "?"')
  })
  fc.assert(atTheEnd, { seed: 1 })
})
