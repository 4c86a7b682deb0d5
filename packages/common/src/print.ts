/** The key of the method by which Node's REPL and `console.log` print an object. Other runtimes may ignore it. */
export const PRINT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/**
 * Has the instances of a class print what their method `printed` gives. Call it in a static field, marked as pure:
 * esbuild keeps every class that has a computed key such as `[PRINT]`, and all that it imports, even if it is unused.
 */
export function printsAsLine({ prototype }: { readonly prototype: { printed(): string } }): true {
  function print(this: typeof prototype): string {
    return this.printed()
  }
  Object.defineProperty(prototype, PRINT, { value: print, writable: true, configurable: true })
  return true
}

/** Characters that break a line, steer a terminal or reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** The line that an object prints as, such as `Synth 1000 ("pad", freed)`. Details that are not text are left out. */
export function printedLine(head: string, ...details: readonly (string | false | undefined)[]): string {
  const shown = details.filter(Boolean).join(', ')
  const line = shown ? `${head} (${shown})` : head
  return line.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** A number to six digits, which hides the noise of 32-bit floats. */
export const printedNumber = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(6)))

const MOST_ITEMS = 12

/** The first items of a list, and a count of the rest. */
export function printedItems<T>(items: readonly T[], show: (item: T) => string): string {
  const rest = items.length > MOST_ITEMS ? [`... ${items.length - MOST_ITEMS} more`] : []
  return [...items.slice(0, MOST_ITEMS).map((item) => show(item)), ...rest].join(', ')
}
