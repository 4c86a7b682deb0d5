import { notInBrowser } from '@typecollider/common'
import { malformed } from '../protocols/protocol.ts'
import type { Keyboard } from './keyboard.ts'
import { isKey, type Key, keyText } from './pattern.ts'

const TYPED: Record<string, string> = { ' ': 'space', '\r': 'enter', '\n': 'enter', '\t': 'tab' }
/** The inputs that take no text. */
const NO_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/
const MOVES = /^(up|down|left|right|home|end|pageup|pagedown)$/

const hasCase = (character: string): boolean => character.toLowerCase() !== character.toUpperCase()

function keyOf(event: KeyboardEvent): Key | undefined {
  // A browser that fills in a form sends events that have no key.
  if (event.metaKey || event.isComposing || !event.key) return undefined
  // AltGr types a character, although some systems report it as ctrl and alt.
  const composed = event.getModifierState('AltGraph')
  const [ctrl, alt] = [event.ctrlKey && !composed, event.altKey && !composed]
  // On macOS, alt turns a letter into a sign or an accent.
  const letter = alt && /^(Dead|[^ -~])$/u.test(event.key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined
  const key = TYPED[event.key] ?? (letter ?? event.key).replace(/^Arrow/, '').toLowerCase()
  // A sign such as "!" already holds the shift that typed it.
  const shift = event.shiftKey && ([...key].length > 1 || hasCase(key))
  return isKey(key) ? { key, ctrl, alt, shift } : undefined
}

/** A text field needs every key, and a button or a slider those that work it. */
function isNeededBy(target: EventTarget | undefined, { key }: Key): boolean {
  if (!(target instanceof HTMLElement)) return false
  if (target.isContentEditable || target.matches('textarea, select')) return true
  if (target instanceof HTMLInputElement && !NO_TEXT.test(target.type)) return true
  if (target.matches('input[type=range], input[type=radio]')) return MOVES.test(key)
  if (target.matches('a[href]')) return key === 'enter'
  return target.matches('button, input, summary') && (key === 'space' || key === 'enter')
}

/** Tells of each key once as it goes down, and once as it comes up, both with the modifiers that it went down with. */
function watchKeys(change: (key: Key, down: boolean) => boolean): () => void {
  if (typeof document === 'undefined') throw notInBrowser('hear keys in a Worker', 'Listen in the page itself.')
  /** By their places on the keyboard, since what a key types changes with the modifiers. */
  const held = new Map<string, { readonly key: Key; used: boolean }>()
  const watching = new AbortController()
  const { signal } = watching

  function press(event: KeyboardEvent): void {
    const key = keyOf(event)
    if (!key || isNeededBy(event.composedPath()[0], key)) return
    const place = event.code || event.key
    if (!event.repeat) {
      release(place)
      const entry = { key, used: false }
      held.set(place, entry)
      entry.used = change(key, true)
    }
    // A key that plays must not also scroll the page.
    if (held.get(place)?.used) event.preventDefault()
  }

  function release(place: string): void {
    const key = held.get(place)?.key
    held.delete(place)
    if (key && ![...held.values()].some((other) => keyText(other.key) === keyText(key))) change(key, false)
  }

  function releaseAll(): void {
    for (const place of [...held.keys()]) release(place)
  }

  // macOS does not tell of keys that come up while the command key is down.
  const lift = ({ key, code }: KeyboardEvent): void => (key === 'Meta' ? releaseAll() : release(code || key))
  window.addEventListener('keydown', press, { signal })
  window.addEventListener('keyup', lift, { signal, capture: true })
  window.addEventListener('blur', releaseAll, { signal })
  return () => watching.abort()
}

function typedKey(character: string): Key {
  const key = TYPED[character] ?? character.toLowerCase()
  if (!isKey(key)) throw malformed("a page reads only plain text as keys, and not a terminal's sequences")
  return { key, ctrl: false, alt: false, shift: hasCase(character) && character !== key }
}

export const keyboard: Keyboard = {
  tellsKeyUp: true,
  reader: () => (bytes) => Array.from(new TextDecoder().decode(bytes), typedKey),
  listen: (press) => watchKeys((key, down) => down && press(key)),
  open: (_receive, change) => ({ send() {}, close: watchKeys(change) }),
}
