import { createToken, Lexer, type TokenType } from 'chevrotain'

/** Stands in the text of a template for each of its values. */
export const GIVEN_MARK = '\uE000'

const token = (name: string, label: string, pattern: RegExp | string, more: object = {}): TokenType =>
  createToken({ name, label, pattern, line_breaks: false, ...more })

const mark = (name: string, text: string): TokenType => token(name, `"${text}"`, text)

function nestedComment(text: string, start: number): [string] | null {
  if (!text.startsWith('/*', start)) return null
  const edge = /\/\*|\*\//g
  edge.lastIndex = start
  let depth = 0
  for (let found = edge.exec(text); found !== null; found = edge.exec(text)) {
    depth += found[0] === '/*' ? 1 : -1
    if (depth === 0) return [text.slice(start, edge.lastIndex)]
  }
  return null
}

/** A regular expression would run out of stack on a very long text. */
const quoted =
  (quote: string) =>
  (text: string, start: number): [string] | null => {
    if (text[start] !== quote) return null
    for (
      let at = start + 1;
      at < text.length && (quote === '"' || text[at] !== '\n');
      at += text[at] === '\\' ? 2 : 1
    ) {
      if (text[at] === quote) return [text.slice(start, at + 1)]
    }
    return null
  }

const custom = (
  name: string,
  label: string,
  first: string,
  pattern: (text: string, at: number) => [string] | null,
  more = {},
): TokenType => createToken({ name, label, pattern, line_breaks: false, start_chars_hint: [first], ...more })

const SKIPPED = { group: Lexer.SKIPPED }

export const AnyOperator = createToken({ name: 'AnyOperator', label: 'an operator', pattern: Lexer.NA })
export const Operator = token('Operator', 'an operator', /(?:[!@%&*\-+=|<>?]|\/(?![/*]))+/, { categories: AnyOperator })

/** An operator that also has a part in the grammar. */
const special = (name: string, text: string, categories: TokenType[] = [AnyOperator]): TokenType =>
  token(name, `"${text}"`, text, { longer_alt: Operator, categories })

export const Key = token('Key', 'a keyword', /[a-zA-Z]\w*:/)
export const Name = token('Name', 'a name', /[a-z]\w*/)
const word = (name: string, label: string, pattern: RegExp): TokenType =>
  token(name, label, pattern, { longer_alt: Name })

export const Var = word('Var', '"var"', /var|const/)
export const Arg = word('Arg', '"arg"', /arg/)
export const Word = word('Word', 'a constant', /nil|true|false/)
export const Pi = word('Pi', 'a number', /pi|inf/)
export const ClassName = token('ClassName', 'a class', /[A-Z]\w*/)
export const Numeral = token(
  'Numeral',
  'a number',
  /0x[\da-fA-F]+|\d+r[\da-zA-Z]+(?:\.[\dA-Z]+)?|\d+(?:s+|b+)\d*(?!\w)|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/,
)
export const Text = custom('Text', 'a string', '"', quoted('"'))
export const QuotedSymbol = custom('QuotedSymbol', 'a symbol', "'", quoted("'"))
export const SlashSymbol = token('SlashSymbol', 'a symbol', /\\\w*/)
export const Character = token('Character', 'a character', /\$\\?[\s\S]/)
export const Given = token('Given', 'a value', GIVEN_MARK)
export const Equals = special('Equals', '=', [])
export const Pipe = special('Pipe', '|')
export const Minus = special('Minus', '-')
export const Star = special('Star', '*')
export const Ellipsis = mark('Ellipsis', '...')
export const Range = mark('Range', '..')
export const Dot = mark('Dot', '.')
export const Comma = mark('Comma', ',')
export const Semicolon = mark('Semicolon', ';')
export const Colon = mark('Colon', ':')
export const Tilde = mark('Tilde', '~')
export const Hash = mark('Hash', '#')
export const Backtick = mark('Backtick', '`')
export const Caret = mark('Caret', '^')
export const Hole = mark('Hole', '_')
export const Open = mark('Open', '(')
export const Close = mark('Close', ')')
export const OpenSquare = mark('OpenSquare', '[')
export const CloseSquare = mark('CloseSquare', ']')
export const OpenCurly = token('OpenCurly', '"{"', /#?\{/)
export const CloseCurly = mark('CloseCurly', '}')
/** `{:` or `{;`, which begin a list comprehension. Its image is the second character. */
export const Generator = createToken({ name: 'Generator', label: 'a list comprehension', pattern: Lexer.NA })
/** `(:`, which begins a lazy series. */
export const OpenLazy = createToken({ name: 'OpenLazy', label: '"(:"', pattern: Lexer.NA })
export const OpenComment = mark('OpenComment', '/*')

export const TOKENS: TokenType[] = [
  // Outside strings and comments, sclang takes every character beyond ASCII for a space.
  token('Space', 'space', /[ \t\n\v\f\u0080-\uDFFF\uE001-\uFFFF]+/, SKIPPED),
  token('LineComment', 'a comment', /\/\/[^\n]*/, SKIPPED),
  custom('Comment', 'a comment', '/', nestedComment, SKIPPED),
  OpenComment,
  ...[Key, Var, Arg, Word, Pi, Name, ClassName, Numeral, Text, QuotedSymbol, SlashSymbol, Character, Given],
  ...[Equals, Pipe, Minus, Star, Operator, AnyOperator, Ellipsis, Range, Dot, Comma, Semicolon, Colon, Tilde],
  ...[OpenCurly, CloseCurly, Hash, Backtick, Caret, Hole, Open, Close, OpenSquare, CloseSquare, Generator, OpenLazy],
]
