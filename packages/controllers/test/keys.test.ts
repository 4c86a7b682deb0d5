import { Controller, KeyResponder } from 'typecollider/controllers'
import { afterEach, expect, test, vi } from 'vitest'
import { keyText } from '../src/keys/pattern.ts'
import { keyReader } from '../src/keys/terminal.ts'

afterEach(() => vi.useRealTimers())

test.each([
  ['aA1?`+ éÉ', 'a shift+a 1 ? ` + space é shift+é'],
  ['\r\n\t\x7f\x01\0', 'enter enter tab backspace ctrl+a ctrl+space'],
  ['\x1b', 'escape'],
  ['\x1ba\x1bA\x1b,\x1b\x01', 'alt+a alt+shift+a alt+, ctrl+alt+a'],
  ['\x1b[A\x1bOB\x1b[1;5C\x1b[1;4D\x1b[Z\x1b[15~', 'up down ctrl+right alt+shift+left shift+tab f5'],
  ['\x1b[99~\x1b[E\x1cx', 'x'],
])('%j is read as %s', (typed, expected) => {
  const keys = keyReader()(Buffer.from(typed)).map(keyText)
  expect(keys.join(' ')).toBe(expected)
  for (const key of keys) expect(new KeyResponder().press(key)).toBe(false)
})

test('a sequence or a character may come in two parts', () => {
  const read = keyReader()
  const parts = [[27, 91], [65, 0xc3], [0xa9]]
  expect(parts.flatMap((bytes) => read(Uint8Array.from(bytes))).map(keyText)).toEqual(['up', 'é'])
})

test.each([
  ['up', ['up']],
  ['ctrl+up', ['ctrl+up']],
  ['shift?+up', ['up', 'shift+up']],
  [{ key: 'up', ctrl: true, shift: 'any' }, ['ctrl+up', 'ctrl+shift+up']],
  [{ key: 'up', ctrl: 'any', alt: 'any', shift: false }, ['up', 'ctrl+up', 'alt+up']],
])('%j hears %j', (pattern, expected) => {
  const keys = new KeyResponder()
  keys.on(pattern, () => {})
  expect(['up', 'shift+up', 'ctrl+up', 'alt+up', 'ctrl+shift+up', 'down'].filter((key) => keys.press(key))).toEqual(
    expected,
  )
})

test.each(['ctrl+c', 'ctrl+alt+c', 'ctrl+i', 'ctrl+1', 'ctrl+enter', 'shift+1', 'shift+space', 'ctrl+shift+a'])(
  '%s is refused, since it would never be heard',
  (key) => expect(() => new KeyResponder().on(key, () => {})).toThrow(/cannot be heard/),
)

test('a misspelt key is refused', () => {
  expect(() => new KeyResponder().on('spcae', () => {})).toThrow(/no key.*space/)
})

test('responders combine, report and are removed', () => {
  const [a, b, heard] = [new KeyResponder(), new KeyResponder(), []]
  const both = KeyResponder.combine(a, b, a)
  const off = a.on('x', () => heard.push('a'), 'first')
  b.on('x', () => heard.push('b'))
  b.on('alt+Y', () => {}, 'other')
  expect(both.report()).toBe('x            first\nx\nalt+shift+y  other')
  both.press('x')
  off()
  both.press('x')
  expect(heard).toEqual(['a', 'b', 'b'])
  b.remove('x')
  expect(both.bindings).toEqual([{ key: 'alt+shift+y', description: 'other' }])
  both.remove(b)
  expect([both.bindings.length, b.bindings.length]).toEqual([0, 1])
  b.remove()
  expect(b.report()).toBe('')
})

async function typing(element) {
  const keys = await Controller.open({ name: 'keys', protocol: 'keys', elements: { element } }, { virtual: true })
  const values = []
  keys.element('element').on((value) => values.push(value))
  return { values, type: (text) => keys.receive(Buffer.from(text)) }
}

test('auto-repeat keeps a button down, until its hold has passed', async () => {
  vi.useFakeTimers()
  const { values, type } = await typing({ type: 'button', key: 'a', hold: 0.5 })
  for (const pause of [400, 30, 30, 499]) {
    type('a')
    vi.advanceTimersByTime(pause)
  }
  expect(values).toEqual([1])
  vi.advanceTimersByTime(1)
  expect(values).toEqual([1, 0])
})

test.each([
  [{ key: 't', buttonMode: 'toggle' }, 'ttTt', [1, 0, 1]],
  [{ key: 't', buttonMode: 'trigger' }, 'tt', [1, 1]],
  [{ key: ['down', 'up'] }, '\x1b[A\x1b[A\x1b[B', [0.05, 0.1, 0.05]],
  [{ key: ['-', '+'], range: [0, 2] }, '+++-', [0.5, 1, 1, 0.5]],
])('%j follows %j', async (element, text, expected) => {
  const { values, type } = await typing(element)
  type(text)
  expect(values).toEqual(expected)
})
