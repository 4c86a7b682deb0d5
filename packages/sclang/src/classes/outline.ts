import { Fault } from '../error.ts'

// Finds the classes of a file, and the members of each, by their brackets alone. The code of a member is parsed only
// when it is needed, so a mistake costs only what uses that member.

/** A piece of a class file, and the offset at which it begins. */
export interface Code {
  readonly text: string
  readonly at: number
}

export interface VariableOutline {
  readonly name: string
  /** A `classvar` or a `const`. */
  readonly shared: boolean
  readonly getter: boolean
  readonly setter: boolean
  readonly value: Code | undefined
}

export interface ClassOutline {
  readonly name: string
  readonly at: number
  readonly parent: string | undefined
  /** It begins with `+`. */
  readonly extension: boolean
  readonly variables: VariableOutline[]
  /** The code of each method, braces included. The name of a class method begins with `* `. */
  readonly methods: Map<string, Code>
  /** Why the class could not be read to its end. */
  fault?: Fault
}

export const methodKey = (selector: string, ofClass: boolean): string => (ofClass ? `* ${selector}` : selector)

/** Where the comment, string, symbol or character that begins with `opener` at `from` ends. */
function endOf(text: string, from: number, opener: string): number {
  if (opener === '$') return from + (text[from + 1] === '\\' ? 3 : 2)
  let depth = 1
  for (let at = from + opener.length; at < text.length; at++) {
    if (opener === '/*') {
      const pair = text.slice(at, at + 2)
      if (pair !== '/*' && pair !== '*/') continue
      depth += pair === '/*' ? 1 : -1
      if (depth === 0) return at + 2
      at++
    } else if (text[at] === '\n' && opener !== '"') return at
    else if (text[at] === opener) return at + 1
    else if (text[at] === '\\' && opener !== '//') at++
  }
  return text.length
}

/** The text with spaces for its comments and `"` for all that is quoted, so that every bracket in it counts. */
function skeletonOf(text: string): string {
  const opener = /\/\/|\/\*|["'$]/g
  let skeleton = ''
  for (let found = opener.exec(text); found !== null; found = opener.exec(text)) {
    opener.lastIndex = Math.min(text.length, endOf(text, found.index, found[0]))
    const filler = found[0].length === 2 ? ' ' : '"'
    skeleton += text.slice(skeleton.length, found.index) + filler.repeat(opener.lastIndex - found.index)
  }
  return skeleton + text.slice(skeleton.length)
}

const HEADER = /(\+\s*)?([A-Z]\w*)\s*(?:\[\s*\w*\s*\]\s*)?(?::\s*([A-Z]\w*)\s*)?\{/y
const NEXT_HEADER = /\n(?=(?:\+ *)?[A-Z]\w*\s{0,80}(?::\s{0,80}[A-Z]\w*\s{0,80})?\{)/g
const METHOD = /(?:(\*)\s*(?=[a-z])|(\*)\s+(?=[^\s{]))?([a-z]\w*|[-!@%&*+=|<>?/]+)\s*(?=\{)/y

class Reader {
  readonly #text: string
  readonly #skeleton: string
  readonly #base: number
  /** The position of the brace that closes each opening one. */
  readonly #closing = new Map<number, number>()
  #at = 0

  constructor(text: string, base: number) {
    this.#text = text
    this.#skeleton = skeletonOf(text)
    this.#base = base
    const open: number[] = []
    for (const { 0: brace, index } of this.#skeleton.matchAll(/[{}]/g)) {
      if (brace === '{') open.push(index)
      else this.#closing.set(open.pop() ?? -1, index)
    }
  }

  /** Skips space, and then moves past `pattern` if it is next. */
  #take(pattern: RegExp): RegExpExecArray | null {
    while (/\s/.test(this.#skeleton[this.#at] ?? '')) this.#at++
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.#skeleton)
    if (found) this.#at = pattern.lastIndex
    return found
  }

  #fault(reason: string): Fault {
    return new Fault('scd-syntax', reason, this.#base + Math.min(this.#at, this.#text.trimEnd().length))
  }

  #codeUpTo(end: number): Code {
    const from = this.#at
    this.#at = end
    return { text: this.#text.slice(from, end), at: this.#base + from }
  }

  #initialValue(): Code {
    let end = this.#at
    for (let depth = 0; end < this.#skeleton.length; end++) {
      const char = this.#skeleton[end]
      if ('([{'.includes(char)) depth++
      else if (depth === 0 && ',;}'.includes(char)) break
      else if (')]}'.includes(char)) depth--
    }
    return this.#codeUpTo(end)
  }

  #variables(outline: ClassOutline, shared: boolean): void {
    do {
      const found = this.#take(/(<?)(>?)\s*([a-z]\w*)/y)
      if (!found) throw this.#fault('Expected the name of a variable.')
      const value = this.#take(/=/y) ? this.#initialValue() : undefined
      outline.variables.push({ name: found[3], shared, getter: found[1] !== '', setter: found[2] !== '', value })
    } while (this.#take(/,/y))
    if (!this.#take(/;|(?=\})/y)) throw this.#fault('Expected "," or ";" after a variable.')
  }

  #members(outline: ClassOutline): void {
    while (!this.#take(/\}/y)) {
      const keyword = this.#take(/(?:var|classvar|const)\b/y)
      if (keyword) {
        this.#variables(outline, keyword[0] !== 'var')
        continue
      }
      const method = this.#take(METHOD)
      if (!method) throw this.#fault(`Expected a method of ${outline.name}, or "}" to end that class.`)
      const end = this.#closing.get(this.#at)
      if (end === undefined) throw this.#fault('This "{" is never closed.')
      outline.methods.set(methodKey(method[3], (method[1] ?? method[2]) !== undefined), this.#codeUpTo(end + 1))
    }
  }

  read(): FileOutline {
    const classes: ClassOutline[] = []
    const faults: Fault[] = []
    while (!this.#take(/$/y)) {
      const at = this.#at
      const header = this.#take(HEADER)
      const outline: ClassOutline | null = header && {
        name: header[2],
        at: this.#base + at,
        parent: header[3],
        extension: header[1] !== undefined,
        variables: [],
        methods: new Map(),
      }
      try {
        if (!outline) throw this.#fault('Expected a class, such as "Name : Parent { ... }", or an extension.')
        classes.push(outline)
        this.#members(outline)
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault
        faults.push(fault)
        if (outline) outline.fault = fault
        NEXT_HEADER.lastIndex = Math.max(at, this.#at - 1)
        this.#at = NEXT_HEADER.test(this.#skeleton) ? NEXT_HEADER.lastIndex : this.#text.length
      }
    }
    return { classes, faults }
  }
}

export interface FileOutline {
  readonly classes: readonly ClassOutline[]
  readonly faults: readonly Fault[]
}

/** The classes and extensions of a file whose first character has the offset `base`. */
export const outlineOf = (text: string, base: number): FileOutline => new Reader(text, base).read()

/** The first class or extension of a text, if the text begins with one. */
export function firstHeader(text: string): { name: string; plain: boolean } | undefined {
  HEADER.lastIndex = 0
  const found = HEADER.exec(skeletonOf(text).trimStart())
  return found ? { name: found[2], plain: found[1] === undefined && found[3] === undefined } : undefined
}

/** The same code with a semicolon before each `^`, where sclang needs none. No offset changes. */
export function withSemicolons(code: string): string {
  const chars = code.split('')
  for (const { 0: found, index } of skeletonOf(code).matchAll(/[\w")\]}]\s+\^/g)) {
    const gap = index + found.length - 2
    if (code[gap] === ' ' || code[gap] === '\t') chars[gap] = ';'
  }
  return chars.join('')
}
