import { EOF, type IParserErrorMessageProvider, type IToken } from 'chevrotain'
import { Fault } from '../error.ts'
import type { Arguments, Node, Parameter, Variable } from './ast.ts'
import * as make from './build.ts'
import { tokenize } from './lexer.ts'
import { PrimaryParser } from './primaries.ts'
import * as t from './tokens.ts'

const shown = ({ tokenType, image }: IToken): string =>
  tokenType === EOF || image === '' ? 'the end of the statement' : JSON.stringify(image.slice(0, 30))

const unexpected = (token: IToken): string =>
  `Did not expect ${shown(token)} here. Look for a missing ";" or "," before it.`

const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) =>
    [t.Close, t.CloseSquare, t.CloseCurly].includes(expected)
      ? unexpected(actual)
      : `Expected ${expected.LABEL}, but found ${shown(actual)}.`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) => unexpected(firstRedundant),
  buildNoViableAltMessage: ({ actual }) => `Expected a value, but found ${shown(actual[0])}.`,
  buildEarlyExitMessage: ({ actual }) => unexpected(actual[0]),
}

/** sclang's expression syntax. Class definitions are no part of it. */
class Parser extends PrimaryParser {
  constructor() {
    super(t.TOKENS, { maxLookahead: 2, skipValidations: true, errorMessageProvider: MESSAGES })
    this.performSelfAnalysis()
  }

  readonly statements = this.RULE('statements', (): Node[] => {
    const body: Node[] = []
    const add = (node: Node): void => void this.ACTION(() => body.push(node))
    this.OPTION(() => add(this.SUBRULE(this.statement)))
    this.MANY(() => {
      this.CONSUME(t.Semicolon)
      this.OPTION1(() => add(this.SUBRULE1(this.statement)))
    })
    return body
  })

  readonly statement = this.RULE(
    'statement',
    (): Node =>
      this.OR([
        {
          ALT: () => ({ kind: 'var', at: this.CONSUME(t.Var).startOffset, declared: this.SUBRULE(this.declarations) }),
        },
        {
          ALT: () => {
            const at = this.CONSUME(t.Caret).startOffset
            const value = this.SUBRULE1(this.expression)
            // Each call of a method has a variable named ^, which holds the function that leaves it.
            return this.ACTION(() => make.sendTo(at, { kind: 'variable', at, name: '^' }, 'value', value))
          },
        },
        { ALT: () => this.SUBRULE(this.expression) },
      ]),
  )

  readonly declarations = this.RULE('declarations', (): Parameter[] => {
    const declared: Parameter[] = []
    this.MANY_SEP({
      SEP: t.Comma,
      DEF: () => {
        const name = this.CONSUME(t.Name).image
        const value = this.OPTION(() =>
          this.OR([
            { ALT: () => this.CONSUME(t.Equals) && this.SUBRULE(this.expression) },
            { ALT: () => this.SUBRULE(this.parenthesised) },
          ]),
        )
        declared.push({ name, value })
      },
    })
    return declared
  })

  /** Several expressions that semicolons join, as an argument may be. */
  readonly sequence = this.RULE('sequence', (): Node => {
    const body = [this.SUBRULE(this.expression)]
    this.MANY(() => {
      this.CONSUME(t.Semicolon)
      this.OPTION({ GATE: () => this.LA(1).tokenType !== t.Key, DEF: () => body.push(this.SUBRULE1(this.expression)) })
    })
    return body.length === 1 ? body[0] : { kind: 'block', at: body[0].at, body }
  })

  /** Binary operators have no precedence: they apply from left to right. */
  readonly expression = this.RULE('expression', (): Node => {
    let left = this.SUBRULE(this.operand)
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(t.AnyOperator) }, { ALT: () => this.CONSUME(t.Key) }])
      const adverb = this.OPTION(() => {
        const at = this.CONSUME(t.Dot).startOffset
        return this.OR1<Node>([
          { ALT: () => make.constant(at, this.CONSUME(t.Name).image) },
          { ALT: () => this.SUBRULE(this.number) },
          { ALT: () => this.SUBRULE(this.parenthesised) },
        ])
      })
      const right = this.SUBRULE1(this.operand)
      this.ACTION(() => {
        left = make.send(
          operator.startOffset,
          left,
          operator.image.replace(/:$/, ''),
          { args: [right], keywords: [] },
          adverb,
        )
      })
    })
    return left
  })

  readonly operand = this.RULE('operand', (): Node => {
    let node = this.OR([{ ALT: () => this.SUBRULE(this.unpacking) }, { ALT: () => this.SUBRULE(this.primary) }])
    this.MANY(() => {
      node = this.OR1([
        { ALT: () => this.SUBRULE(this.index, { ARGS: [node] }) },
        { ALT: () => this.SUBRULE(this.message, { ARGS: [node] }) },
      ])
    })
    this.OPTION(() => {
      const at = this.CONSUME(t.Equals).startOffset
      const value = this.SUBRULE(this.expression)
      node = this.ACTION(() => make.assignment(at, node, value))
    })
    return node
  })

  readonly unpacking = this.RULE('unpacking', (): Node => {
    const at = this.CONSUME(t.Hash).startOffset
    const variable = ({ image, startOffset }: IToken): Variable => ({ kind: 'variable', name: image, at: startOffset })
    const targets: Variable[] = []
    this.AT_LEAST_ONE_SEP({ SEP: t.Comma, DEF: () => targets.push(variable(this.CONSUME(t.Name))) })
    const rest = this.OPTION(() => this.CONSUME(t.Ellipsis) && variable(this.CONSUME1(t.Name)))
    this.CONSUME(t.Equals)
    return { kind: 'unpack', at, targets, rest, value: this.SUBRULE(this.expression) }
  })

  readonly message = this.RULE('message', (receiver: Node): Node => {
    const dot = this.CONSUME(t.Dot).startOffset
    return this.OR([
      { ALT: () => this.SUBRULE(this.index, { ARGS: [receiver] }) },
      {
        ALT: () => {
          const name = this.OPTION(() => this.CONSUME(t.Name))
          const given = this.SUBRULE(this.callArguments)
          return this.ACTION(() => {
            if (!name && !given) throw new Fault('scd-syntax', 'Expected the name of a method after ".".', dot)
            return make.send(name?.startOffset ?? dot, receiver, name?.image ?? 'value', given ?? make.noArguments())
          })
        },
      },
    ])
  })

  /** `[i]`, or a part of a series such as `[1..]` and `[0, 2..8]`. */
  readonly index = this.RULE('index', (receiver: Node): Node => {
    const at = this.CONSUME(t.OpenSquare).startOffset
    const items = this.SUBRULE(this.items)
    const nil = make.constant(at, null)
    const last = this.OPTION(() => this.CONSUME(t.Range) && (this.OPTION1(() => this.SUBRULE(this.sequence)) ?? nil))
    this.CONSUME(t.CloseSquare)
    return this.ACTION(() => {
      if (last) return make.sendTo(at, receiver, 'copySeries', items[0] ?? nil, items[1] ?? nil, last)
      return receiver.kind === 'class'
        ? make.sendTo(at, receiver, 'newFrom', make.list(at, items))
        : make.sendTo(at, receiver, 'at', ...items)
    })
  })

  /** What stands between the brackets of an array or an event. A key and its value are two items. */
  readonly items = this.RULE('items', (): Node[] => {
    const items: Node[] = []
    let more = true
    this.MANY({
      GATE: () => more,
      DEF: () => {
        this.OPTION(() => {
          const { startOffset, image } = this.CONSUME(t.Key)
          items.push(make.constant(startOffset, image.slice(0, -1)))
        })
        items.push(this.SUBRULE(this.sequence))
        this.OPTION1(() => this.CONSUME(t.Colon) && items.push(this.SUBRULE1(this.sequence)))
        more = this.OPTION2(() => this.CONSUME(t.Comma)) !== undefined
      },
    })
    return items
  })

  /** Arguments in parentheses and then trailing functions; undefined if there are neither. */
  readonly callArguments = this.RULE('callArguments', (): Arguments | undefined => {
    const given = make.noArguments()
    const open = this.OPTION(() => {
      this.CONSUME(t.Open)
      let more = true
      this.MANY({
        GATE: () => more,
        DEF: () => {
          const mark = this.OPTION1(() =>
            this.OR([{ ALT: () => this.CONSUME(t.Key) }, { ALT: () => this.CONSUME(t.Star) }]),
          )
          const value = this.SUBRULE(this.sequence)
          this.ACTION(() => {
            if (mark?.tokenType === t.Key)
              given.keywords.push({ at: mark.startOffset, name: mark.image.slice(0, -1), value })
            else if (given.keywords.length > 0 || given.spread) {
              throw new Fault(
                'scd-syntax',
                'An argument without a keyword cannot follow one with a keyword or a *.',
                value.at,
              )
            } else if (mark) given.spread = value
            else given.args.push(value)
          })
          more = this.OPTION2(() => this.CONSUME(t.Comma)) !== undefined
        },
      })
      return this.CONSUME(t.Close)
    })
    this.MANY1(() =>
      given.args.push(
        this.OR1([{ ALT: () => this.SUBRULE(this.function) }, { ALT: () => this.SUBRULE(this.comprehension) }]),
      ),
    )
    return open || given.args.length > 0 ? given : undefined
  })

  readonly function = this.RULE('function', (): Node => {
    const at = this.CONSUME(t.OpenCurly).startOffset
    let parameters: Parameter[] = []
    let rest: string | undefined
    this.OPTION(() =>
      this.OR([
        {
          ALT: () => {
            this.CONSUME(t.Arg)
            parameters = this.SUBRULE(this.declarations)
            rest = this.OPTION1(() => this.CONSUME(t.Ellipsis) && this.CONSUME(t.Name).image)
            this.CONSUME(t.Semicolon)
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Pipe)
            this.MANY(() => {
              const name = this.CONSUME1(t.Name).image
              const equals = this.OPTION2(() => this.CONSUME(t.Equals))
              const follows = (): boolean => equals !== undefined || this.LA(1).tokenType !== t.Name
              const value = this.OPTION3({ GATE: follows, DEF: () => this.SUBRULE(this.primary) })
              this.OPTION4(() => this.CONSUME(t.Comma))
              this.ACTION(() => parameters.push({ name, value }))
            })
            rest = this.OPTION5(() => this.CONSUME1(t.Ellipsis) && this.CONSUME2(t.Name).image)
            this.CONSUME1(t.Pipe)
          },
        },
      ]),
    )
    const body = this.SUBRULE(this.statements)
    this.CONSUME(t.CloseCurly)
    return { kind: 'function', at, parameters, rest, body }
  })
}

let parser: Parser | undefined

function tokensAt(text: string, file: boolean, offset: number): IToken[] {
  try {
    const tokens = tokenize(text, file)
    for (const token of tokens) token.startOffset += offset
    return tokens
  } catch (error) {
    if (error instanceof Fault && error.at !== undefined) error.at += offset
    throw error
  }
}

/**
 * The statements of a text. In a `file`, blocks and lines at the top level need no semicolons between them.
 * `offset` is where the text begins in its source.
 */
export function parse(text: string, file: boolean, offset = 0): Node[] {
  parser ??= new Parser()
  parser.input = tokensAt(text, file, offset)
  try {
    const body = parser.statements()
    const [error] = parser.errors
    if (error === undefined) return body
    throw new Fault(
      'scd-syntax',
      error.message,
      error.token.tokenType === EOF ? offset + text.trimEnd().length : error.token.startOffset,
    )
  } finally {
    parser.input = []
  }
}
