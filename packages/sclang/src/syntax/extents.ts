import { pastLimit } from '../error.ts'
import { MAX_NESTING, MAX_SOURCE_CHARACTERS } from '../limits.ts'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

/** A bracket that is never closed sends a search to the end of the text, so the searches share this bound. */
const MOST_CHARACTERS_READ = 10 * MAX_SOURCE_CHARACTERS

/** Finds where brackets and lines end, from any offset, in a text that cannot be tokenized as a whole. */
export class Extents {
  readonly #text: string
  #charactersRead = 0

  constructor(text: string) {
    this.#text = text
  }

  #charAt(at: number): string {
    if (++this.#charactersRead > MOST_CHARACTERS_READ)
      throw Object.assign(pastLimit('Too many brackets, quotes or comments are never closed.'), { at })
    return this.#text[at]
  }

  /** The offset after the comment, string, symbol or character at `at`, or undefined if that is never closed. */
  after(at: number): number | undefined {
    const text = this.#text
    const char = this.#charAt(at)
    if (char === '$') return at + (text[at + 1] === '\\' ? 3 : 2)
    if (text.startsWith('//', at)) return this.endOfLine(at)
    if (text.startsWith('/*', at)) return this.#afterComment(at)
    if (char !== '"' && char !== "'") return at + 1
    for (let next = at + 1; next < text.length; next += text[next] === '\\' ? 2 : 1) {
      if (this.#charAt(next) === char) return next + 1
      if (char === "'" && text[next] === '\n') break
    }
    return undefined
  }

  #afterComment(start: number): number | undefined {
    for (let at = start, depth = 0; at < this.#text.length; ) {
      const pair = this.#charAt(at) + this.#text[at + 1]
      const change = pair === '/*' ? 1 : pair === '*/' ? -1 : 0
      at += change === 0 ? 1 : 2
      depth += change
      if (depth === 0) return at
    }
    return undefined
  }

  endOfLine(at: number): number {
    const end = this.#text.indexOf('\n', at)
    return end < 0 ? this.#text.length : end
  }

  isComment = (at: number): boolean => this.#text.startsWith('//', at) || this.#text.startsWith('/*', at)

  /** The first offset from `start` on that is neither space nor comment. */
  nextCode(start: number): number {
    let at = start
    while (at < this.#text.length && (/[^!-~]/.test(this.#text[at]) || this.isComment(at))) {
      const next = this.after(at)
      if (next === undefined) break
      at = next
    }
    return at
  }

  /** The offset after the bracket that closes the one at `start`, or undefined if none does. */
  afterBrackets(start: number): number | undefined {
    const wanted: string[] = []
    for (let at: number | undefined = start; at !== undefined && at < this.#text.length; at = this.after(at)) {
      const char = this.#text[at]
      if (char in CLOSERS && wanted.push(CLOSERS[char]) > MAX_NESTING) return undefined
      if (')]}'.includes(char) && wanted.pop() !== char) return undefined
      if (wanted.length === 0) return at + 1
    }
    return undefined
  }

  /** The offset after the last code before a line ends outside brackets, or after a semicolon outside them. */
  afterLine(start: number): number | undefined {
    let end = start
    for (let at = start; at < this.#text.length && this.#text[at] !== '\n'; ) {
      const char = this.#text[at]
      if (char === ';') return at + 1
      if (')]}'.includes(char)) return undefined
      const next = char in CLOSERS ? this.afterBrackets(at) : this.after(at)
      if (next === undefined) return undefined
      if (!/\s/.test(char) && !this.isComment(at)) end = next
      at = next
    }
    return end
  }
}
