import { checkFunction, checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { platform } from '@typecollider/engines'
import { errorPrinter } from '@typecollider/host'
import { guarded } from '../guarded.ts'
import { keyboard } from './keyboard.ts'
import { type Key, type KeyPattern, keyText, matches, type Pattern, patternAt } from './pattern.ts'

export interface KeyBinding {
  /** As text, such as `ctrl+a`. */
  readonly key: string
  readonly description: string | undefined
}

interface Handler extends KeyBinding {
  readonly pattern: Pattern
  readonly handle: (key: Key) => unknown
}

/** Functions for keys of the terminal, or of the page. */
export class KeyResponder {
  readonly #own = new Set<Handler>()
  #parts: readonly KeyResponder[] = []

  /** One that has the handlers of all of these, also those that they get later. */
  static combine(...responders: readonly KeyResponder[]): KeyResponder {
    const bad = responders.findIndex((each) => !(each instanceof KeyResponder))
    if (bad >= 0)
      throw new TypeColliderError(
        'bad-argument',
        `combine takes key responders, but got ${describeValue(responders[bad])}.`,
      )
    const whole = new KeyResponder()
    whole.#parts = responders
    return whole
  }

  get bindings(): KeyBinding[] {
    return this.#handlers().map(({ key, description }) => ({ key, description }))
  }

  /** Calls `handler` for this key, besides any other that it has. Returns a function that stops that. */
  on(key: KeyPattern, handler: (key: Key) => unknown, description?: string): () => void {
    const pattern = patternAt('on: the key', key)
    checkFunction('on', handler)
    const entry = { key: keyText(pattern), description, pattern, handle: handler }
    this.#own.add(entry)
    return () => void this.#own.delete(entry)
  }

  /** Removes the handlers that were given for this key, or one of the responders that it combines, or all. */
  remove(which?: KeyPattern | KeyResponder): void {
    this.#parts = this.#parts.filter((part) => which !== undefined && part !== which)
    if (which instanceof KeyResponder) return
    const key = which === undefined ? undefined : keyText(patternAt('remove: the key', which))
    for (const handler of this.#own) if (handler.key === (key ?? handler.key)) this.#own.delete(handler)
    for (const part of this.#parts) part.remove(which)
  }

  /** Its bindings, one to a line. */
  report(): string {
    const { bindings } = this
    const width = Math.max(0, ...bindings.map(({ key }) => key.length))
    return bindings.map(({ key, description = '' }) => `${key.padEnd(width)}  ${description}`.trimEnd()).join('\n')
  }

  /** Acts as if the key were typed. Tells whether it has a handler. */
  press(key: KeyPattern): boolean {
    const { ctrl, alt, shift, key: name } = patternAt('press: the key', key)
    const pressed = { key: name, ctrl: ctrl === true, alt: alt === true, shift: shift === true }
    const handlers = this.#handlers(pressed)
    for (const { handle } of handlers) handle(pressed)
    return handlers.length > 0
  }

  /** Hears the terminal or the page until the returned function is called. A terminal keeps the program running, until Ctrl-C. */
  listen(options: { readonly onError?: (error: Error) => void } = {}): () => void {
    checkOptions('listen', options, ['onError'])
    const { onError = errorPrinter(platform) } = options
    return keyboard.listen((key) => {
      const handlers = this.#handlers(key)
      for (const { handle } of handlers) guarded(onError, () => handle(key))
      return handlers.length > 0
    }, onError)
  }

  #handlers(pressed?: Key): Handler[] {
    const all = new Set([...this.#parts.flatMap((part) => part.#handlers()), ...this.#own])
    return [...all].filter(({ pattern }) => !pressed || matches(pattern, pressed))
  }
}
