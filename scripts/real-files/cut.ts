// Cuts pieces out of sclang source by its brackets alone, so that the measure does not depend on our own parser.

const COMMENT_OR_LITERAL = /\/\/[^\n]*|\/\*|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.|[^'\\\n])*'|\$\\?[\s\S]/g

/** Where the block comment that opens at `start` ends. Block comments nest. */
function commentEnd(text: string, start: number): number {
  const marks = /\/\*|\*\//g
  marks.lastIndex = start
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1
    if (depth === 0) return marks.lastIndex
  }
  return text.length
}

/** The text with spaces in place of its comments, and of its strings, quoted symbols and characters unless kept. */
export function blanked(text: string, keepLiterals = false): string {
  const pattern = new RegExp(COMMENT_OR_LITERAL)
  let result = ''
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '/*') pattern.lastIndex = commentEnd(text, match.index)
    const found = text.slice(match.index, pattern.lastIndex)
    const isKept = keepLiterals && !found.startsWith('/')
    result += text.slice(result.length, match.index) + (isKept ? found : found.replace(/[^\n]/g, ' '))
  }
  return result + text.slice(result.length)
}

/** The offset just past the bracket that closes the one at `open`. */
function endOfBrackets(code: string, open: number): number | undefined {
  for (let i = open, depth = 0; i < code.length; i++) {
    if ('([{'.includes(code[i])) depth++
    else if (')]}'.includes(code[i]) && --depth === 0) return i + 1
  }
  return undefined
}

export interface Piece {
  readonly text: string
  readonly firstLine: number
  readonly lastLine: number
}

/** Each piece that starts with a match of `head`, which ends in an opening bracket, up to the closing one. */
export function piecesOf(text: string, head: RegExp): Piece[] {
  const code = blanked(text)
  const heads = new RegExp(head, 'gm')
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
  const pieces: Piece[] = []
  for (let match = heads.exec(code); match; match = heads.exec(code)) {
    let end = endOfBrackets(code, heads.lastIndex - 1)
    // A function may follow a call as its last argument: SynthDef(\name) { ... }
    const trailing = end !== undefined && code[end - 1] === ')' ? /^\s*\{/.exec(code.slice(end)) : null
    if (end !== undefined && trailing) end = endOfBrackets(code, end + trailing[0].length - 1)
    if (end === undefined) continue
    pieces.push({ text: text.slice(match.index, end), firstLine: lineAt(match.index), lastLine: lineAt(end) })
    heads.lastIndex = end
  }
  return pieces
}

export const defsIn = (text: string): Piece[] => piecesOf(text, /\bSynthDef(?:\.new)?\s*\(/)
