import { createTokenInstance, type IToken, Lexer, type TokenType } from 'chevrotain'
import { Fault } from '../error.ts'
import { MAX_NESTING } from '../limits.ts'
import * as t from './tokens.ts'

const CLOSERS = new Map([
  [t.Open, t.Close],
  [t.OpenSquare, t.CloseSquare],
  [t.OpenCurly, t.CloseCurly],
])
const ATOMS = [t.Name, t.ClassName, t.Numeral, t.Pi, t.Word, t.Text, t.QuotedSymbol, t.SlashSymbol, t.Character]
const ENDS = new Set([...ATOMS, ...CLOSERS.values()])
const STARTS = new Set([...ATOMS, ...CLOSERS.keys(), t.Tilde, t.Var, t.Hash])

let lexer: Lexer | undefined

const syntax = (reason: string, at: number): Fault => new Fault('scd-syntax', reason, at)

const made = (type: TokenType, at: number): IToken =>
  createTokenInstance(type, '', at, at, Number.NaN, Number.NaN, Number.NaN, Number.NaN)

function scan(text: string): IToken[] {
  lexer ??= new Lexer(t.TOKENS, { positionTracking: 'onlyOffset', skipValidations: true, recoveryEnabled: false })
  const { tokens, errors } = lexer.tokenize(text)
  const comment = tokens.find(({ tokenType }) => tokenType === t.OpenComment)
  // In sclang such a comment runs to the end of the text, which is hardly meant if it takes defs with it.
  if (comment && !text.includes('SynthDef', comment.startOffset)) return tokens.slice(0, tokens.indexOf(comment))
  if (comment) {
    const reason = 'This comment is never closed, and hides defs. Comments nest, so each /* needs its own */.'
    throw new Fault('scd-unsupported', reason, comment.startOffset)
  }
  if (errors.length === 0) return tokens
  const { offset } = errors[0]
  const char = String.fromCodePoint(text.codePointAt(offset) ?? 0)
  if (char === '"' || char === "'") throw syntax(`This ${char === '"' ? 'string' : 'symbol'} is never closed.`, offset)
  const code = `U+${(char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`
  throw syntax(`The character ${JSON.stringify(char)} (${code}) has no meaning outside strings and comments.`, offset)
}

/** The position of the bracket that closes each opening one. */
function matchBrackets(tokens: readonly IToken[]): Map<number, number> {
  const closing = new Map<number, number>()
  const open: number[] = []
  tokens.forEach(({ tokenType, image, startOffset }, i) => {
    if (CLOSERS.has(tokenType) && open.push(i) > MAX_NESTING) {
      throw new Fault('scd-limit', `Brackets are nested more than ${MAX_NESTING} deep.`, startOffset)
    }
    if (tokenType !== t.Close && tokenType !== t.CloseSquare && tokenType !== t.CloseCurly) return
    const opener = open.pop()
    if (opener === undefined) throw syntax(`This "${image}" closes nothing.`, startOffset)
    const wanted = CLOSERS.get(tokens[opener].tokenType) as TokenType
    if (wanted !== tokenType)
      throw syntax(
        `Expected ${wanted.LABEL} to close the last "${tokens[opener].image}", but found "${image}".`,
        startOffset,
      )
    closing.set(opener, i)
  })
  const last = tokens[open[open.length - 1]]
  if (last) throw syntax(`This "${last.image}" is never closed.`, last.startOffset)
  return closing
}

/** Whether `Name : Parent {` begins here, as in the file of a norns engine. */
function definesClass(tokens: readonly IToken[], i: number): boolean {
  const follows = (...types: TokenType[]): boolean => types.every((type, k) => tokens[i + k]?.tokenType === type)
  return (
    follows(t.ClassName, t.Colon, t.ClassName, t.OpenCurly) ||
    (follows(t.Key, t.ClassName, t.OpenCurly) && i === 0 && /^[A-Z]/.test(tokens[i].image))
  )
}

/**
 * The tokens of a text. In a `file`, whose lines and blocks are meant to be run one at a time, a semicolon is added at
 * the top level wherever the next of them begins.
 */
export function tokenize(text: string, file: boolean): IToken[] {
  const tokens = scan(text)
  const closing = matchBrackets(tokens)
  const startsAnew = (i: number): boolean => {
    const [before, type] = [tokens[i - 1], tokens[i].tokenType]
    if (before === undefined || !ENDS.has(before.tokenType) || !STARTS.has(type)) return false
    if (type === t.Open && before.tokenType === t.Close) return true
    if (!text.slice(before.startOffset + before.image.length, tokens[i].startOffset).includes('\n')) return false
    if (type === t.OpenCurly)
      return tokens[(closing.get(i) as number) + 1]?.tokenType === t.Dot && before.tokenType !== t.ClassName
    return type === t.Open ? before.tokenType !== t.ClassName : !(type === t.Text && before.tokenType === t.Text)
  }
  const result: IToken[] = []
  let topLevelFrom = 0
  let givens = 0
  for (let i = 0; i < tokens.length; i++) {
    const { tokenType, startOffset } = tokens[i]
    if (i >= topLevelFrom) {
      if (file && definesClass(tokens, i)) {
        const reason =
          'A class definition needs a file of its own. Give that file with the option classes (--classes PATH).'
        throw new Fault('scd-unsupported', reason, startOffset)
      }
      if (file && startsAnew(i)) result.push(made(t.Semicolon, startOffset))
      topLevelFrom = (closing.get(i) ?? i) + 1
    }
    const next = tokens[i + 1]?.tokenType
    if (tokenType === t.Given) tokens[i].payload = givens++
    if (tokenType === t.OpenCurly && (next === t.Semicolon || next === t.Colon)) {
      result.push({ ...made(t.Generator, startOffset), image: tokens[++i].image })
    } else if (tokenType === t.Open && next === t.Colon) {
      result.push(made(t.OpenLazy, tokens[i++].startOffset))
    } else result.push(tokens[i])
  }
  return result
}
