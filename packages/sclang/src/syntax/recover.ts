import { asFault, Fault } from '../error.ts'
import type { Node } from './ast.ts'
import * as make from './build.ts'
import { Extents } from './extents.ts'
import { parse } from './parser.ts'

// People run a file block by block, so it may hold prose and typos. This file parses what it can of such a text. Each
// other stretch becomes a `broken` node, followed by the SynthDefs that are whole inside it.

/** A line that holds only the parenthesis with which a block begins, and perhaps a comment. */
const BLOCK_START = /^\([ \t]*(?:\/\/.*)?$/m
const DEF_START = /\bSynthDef\s*(?:\.\s*new\s*)?\(/y
/** A heading such as `Next:`, or a rule such as `-----`, which would parse together with the line beside it. */
const ORNAMENT = /^(?:[A-Z]\w*[.:!?]|[-=*]{3,})$/
/** Two plain words in a row. Such a line often ends in a dot, which must not join it to the next. */
const PROSE = /^(?!var\b)[A-Za-z']+,? +[A-Za-z]+\b(?!:)/
const OPERATOR = /[-+*/%<>=!?&|@.,:]/

export interface Recovered {
  readonly body: Node[]
  /** Why each def that is not in `body` could not be parsed. */
  readonly lostDefs: Fault[]
  /** Why each broken stretch could not be parsed. */
  readonly faults: Fault[]
}

/** The names that follow `var` or `arg`, or stand between the bars of a function. */
function declaredIn(code: string): Set<string> {
  const lists = [...code.matchAll(/\b(?:var|arg)\s([^;]*)|\{\s*\|([^|]*)/g)]
  const names = lists.flatMap(([, listed, barred]) =>
    listed === undefined ? barred.match(/\b[a-z]\w*/g) : listed.match(/(?<=^|,|\.\.\.)\s*[a-z]\w*/g),
  )
  return new Set(names.flatMap((name) => name?.trim() ?? []))
}

const variable = (at: number, name: string): Node =>
  name[0] === '~' ? { kind: 'environment', at, name: name.slice(1) } : { kind: 'variable', at, name }

/** The assignments and messages that broken code seems to hold, but for those to its own variables. */
function attemptsIn(code: string, at: number, own: ReadonlySet<string>): Node[] {
  const nil = make.constant(at, null)
  const uses = code.matchAll(/(?<![\w.\\~])(~?[a-z]\w*)(?:\.([a-z]\w*|\()|(\[[^\]\n]{0,80}\])+)?\s*(=(?!=))?/g)
  const attempts = [...uses].flatMap(([, name, selector, index, equals]): Node[] => {
    const target = variable(at, name)
    if (own.has(name)) return []
    if (selector === '(') return [make.sendTo(at, target, 'value')]
    if (selector) return [make.sendTo(at, target, equals ? `${selector}_` : selector, nil)]
    if (!equals) return []
    return [index ? make.sendTo(at, target, 'put', target, nil) : make.assignment(at, target, nil)]
  })
  const unpacked = [...code.matchAll(/#([\w\s,.]+)=/g)].flatMap(([, names]) => names.match(/\w+/g) ?? [])
  return [...attempts, ...unpacked.map((name) => make.assignment(at, variable(at, name), nil))]
}

class Recovery implements Recovered {
  readonly body: Node[] = []
  readonly lostDefs: Fault[] = []
  readonly faults: Fault[] = []
  readonly #text: string
  readonly #extents: Extents
  /** Where a statement of several lines went wrong. Its lines before that need not be tried one by one. */
  #lastFaultAt = 0

  constructor(text: string) {
    this.#text = text
    this.#extents = new Extents(text)
    try {
      for (let at = this.#extents.nextCode(0); at < text.length; ) at = this.#extents.nextCode(this.#take(at))
    } catch (error) {
      this.lostDefs.push(asFault(error))
    }
  }

  #parse(start: number, end: number): Node[] | Fault {
    try {
      return parse(this.#text.slice(start, end), true, start)
    } catch (error) {
      const fault = asFault(error)
      fault.at ??= start
      return fault
    }
  }

  #startsBlock(at: number): boolean {
    const text = this.#text
    return (at === 0 || text[at - 1] === '\n') && BLOCK_START.test(text.slice(at, this.#extents.endOfLine(at)))
  }

  /** The end of a statement whose first line ends at `first`. An operator or a dot carries it over to the next line. */
  #endOfStatement(start: number, first: number): number | undefined {
    const text = this.#text
    const line = text.slice(start, first)
    if (ORNAMENT.test(line) || PROSE.test(line)) return first
    let end: number | undefined = first
    while (end !== undefined && text[end - 1] !== ';') {
      const next = this.#extents.nextCode(end)
      if (next >= text.length || this.#startsBlock(next)) break
      if (ORNAMENT.test(text.slice(next, this.#extents.endOfLine(next)))) break
      if (!OPERATOR.test(text[end - 1]) && !OPERATOR.test(text[next]) && text[next] !== '{') break
      end = this.#extents.afterLine(next)
    }
    return end
  }

  /** Takes the statement or the broken stretch that begins at `start`, and returns its end. */
  #take(start: number): number {
    const text = this.#text
    const line = this.#extents.afterLine(start)
    const isDoomed = line === undefined || (line < this.#lastFaultAt && OPERATOR.test(text[line - 1]))
    const ends = [isDoomed ? undefined : this.#endOfStatement(start, line)]
    // What follows a block, or a function on the next line, need not belong to the statement.
    if (text[start] === '(') ends.push(this.#extents.afterBrackets(start))
    if (line !== undefined && text[this.#extents.nextCode(line)] === '{') ends.push(line)
    for (const end of new Set(ends)) {
      const parsed = end === undefined ? undefined : this.#parse(start, end)
      if (parsed instanceof Fault)
        this.#lastFaultAt = Math.max(this.#lastFaultAt, end === ends[0] ? (parsed.at ?? 0) : 0)
      if (!Array.isArray(parsed)) continue
      for (const node of parsed) this.body.push(node)
      return end as number
    }
    const closed = line !== undefined && !BLOCK_START.test(text.slice(this.#extents.endOfLine(start), line))
    return this.#takeBroken(start, closed ? line : this.#endByLayout(start), closed || this.#startsBlock(start))
  }

  /** Where brackets tell nothing, a block ends at a ")" in the first column, and other code with its indented lines. */
  #endByLayout(start: number): number {
    const text = this.#text
    const isBlock = this.#startsBlock(start)
    let end = this.#extents.endOfLine(start)
    while (end < text.length && !this.#startsBlock(end + 1)) {
      const first = text[end + 1] ?? ''
      if (!isBlock && !/[\s)\]}]/.test(first)) break
      end = this.#extents.endOfLine(end + 1)
      if (first === ')' || (!isBlock && first === '}')) break
    }
    return end
  }

  /** The offsets of the SynthDefs in a stretch, and its text without comments. */
  #survey(start: number, end: number): { defs: number[]; code: string } {
    const defs: number[] = []
    let code = ''
    for (let at = start; at < end; ) {
      DEF_START.lastIndex = at
      if (this.#text[at] === 'S' && DEF_START.test(this.#text)) defs.push(at)
      const after = this.#extents.after(at) ?? at + 1
      const isComment = this.#extents.isComment(at)
      // A quote that lacks its partner must not hide the lines up to the next one.
      const next = after > at + 1 && !isComment && after > this.#extents.endOfLine(at) ? at + 1 : after
      code += next === at + 1 ? this.#text[at] : ' '
      at = next
    }
    return { defs, code }
  }

  /** The end of `SynthDef(...)` with its trailing function. */
  #endOfDef(start: number): number | undefined {
    const end = this.#extents.afterBrackets(this.#text.indexOf('(', start))
    const next = end === undefined ? start : this.#extents.nextCode(end)
    return this.#text[next] === '{' ? this.#extents.afterBrackets(next) : end
  }

  /** `isWhole` says that the scope of the stretch's variables surely ends with it. Returns where to go on. */
  #takeBroken(start: number, end: number, isWhole: boolean): number {
    const found = this.#parse(start, end)
    const fault =
      found instanceof Fault ? found : new Fault('scd-syntax', 'The next line does not fit this statement.', start)
    this.faults.push(fault)
    const { defs, code } = this.#survey(start, end)
    const declared = declaredIn(code)
    const broken = (attempts: Node[]): Node => ({ kind: 'broken', at: start, fault, attempts })
    const leaking = isWhole ? '' : [...declared].map((name) => ` ${name} = `).join('')
    this.body.push(broken(attemptsIn(code + leaking, start, isWhole ? declared : new Set())))

    const inner: Node[] = []
    const lostBefore = this.lostDefs.length
    let done = start
    for (const [i, at] of defs.entries()) {
      if (at < done) continue
      const close = this.#endOfDef(at)
      const until = close ?? defs[i + 1] ?? end
      // Prose may speak of "a SynthDef(name, function)".
      if (!/[{\\"']/.test(this.#text.slice(at, until))) continue
      const parsed = this.#parse(at, until)
      if (parsed instanceof Fault) this.lostDefs.push(parsed)
      else {
        inner.push(...parsed)
        done = until
      }
    }
    const playsFunction = defs.length === 0 && /\}\s*\.play\b/.test(code) && /\.[ak]r\b/.test(code)
    if (this.lostDefs.length === lostBefore && (playsFunction || fault.code === 'scd-limit')) this.lostDefs.push(fault)
    if (inner.length > 0) {
      const unknown = [...declared].map((name) => ({ name, value: broken([]) }))
      this.body.push({ kind: 'block', at: start, body: [{ kind: 'var', at: start, declared: unknown }, ...inner] })
    }
    return Math.max(end, done)
  }
}

/** The statements of a file, as far as they can be parsed. */
export function parseWhatCanBe(text: string): Recovered {
  if (text.split('\n').some((line) => ORNAMENT.test(line.trimEnd()))) return new Recovery(text)
  try {
    return { body: parse(text, true), lostDefs: [], faults: [] }
  } catch (error) {
    asFault(error)
    return new Recovery(text)
  }
}
