import { EmbeddedActionsParser, EOF, type IParserErrorMessageProvider, type IToken } from 'chevrotain'
import { Fault } from '../error.ts'
import type { Arguments, Node, Parameter, Variable } from './ast.ts'
import * as make from './build.ts'
import { tokenize } from './lexer.ts'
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
class Parser extends EmbeddedActionsParser {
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
            this.SUBRULE1(this.expression)
            return { kind: 'unsupported', at, what: 'Returning with ^' }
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
    this.MANY1(() => given.args.push(this.SUBRULE(this.function)))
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

  /** A block, an event or a series. */
  readonly parenthesised = this.RULE('parenthesised', (): Node => {
    const at = this.CONSUME(t.Open).startOffset
    const body = this.SUBRULE(this.statements)
    const separator = this.OPTION(() =>
      this.OR([{ ALT: () => this.CONSUME(t.Comma) }, { ALT: () => this.CONSUME(t.Colon) }]),
    )
    const items = this.SUBRULE(this.items)
    const last = this.OPTION1(() => this.CONSUME(t.Range) && this.SUBRULE(this.sequence))
    this.CONSUME(t.Close)
    return this.ACTION(() => {
      const block: Node = { kind: 'block', at, body }
      const first = body.length === 1 && body[0].kind === 'hole' ? body[0] : block
      if (last && separator?.tokenType !== t.Colon && items.length === (separator ? 1 : 0)) {
        return make.sendTo(
          at,
          body.length > 0 ? first : make.constant(at, 0n),
          'series',
          items[0] ?? make.constant(at, null),
          last,
        )
      }
      if (!last && !separator && body.length > 0 && items.length === 0) return block
      const pairs = body.length > 0 ? [first, ...items] : items
      if (!last && pairs.length % 2 === 0 && (body.length === 0 || separator?.tokenType === t.Colon))
        return make.event(at, pairs)
      const place = separator?.startOffset ?? items[0]?.at ?? at
      throw new Fault(
        'scd-syntax',
        'Did not expect this here. Look for a missing ";", or for ( ) in place of [ ].',
        place,
      )
    })
  })

  readonly number = this.RULE('number', (): Node => {
    const minus = this.OPTION(() => this.CONSUME(t.Minus))
    const first = this.OR([{ ALT: () => this.CONSUME(t.Numeral) }, { ALT: () => this.CONSUME(t.Pi) }])
    const pi = this.OPTION1({ GATE: () => this.LA(1).image === 'pi', DEF: () => this.CONSUME1(t.Pi) })
    return this.ACTION(() => {
      const value = pi ? Number(make.numberOf(first)) * Math.PI : make.numberOf(first)
      return make.constant((minus ?? first).startOffset, minus ? -value : value)
    })
  })

  readonly array = this.RULE('array', (): Node => {
    const hash = this.OPTION(() => this.CONSUME(t.Hash))
    const at = this.CONSUME(t.OpenSquare).startOffset
    const items = this.SUBRULE(this.items)
    this.CONSUME(t.CloseSquare)
    return this.ACTION(() => (hash ? make.literalItem(make.list(at, items)) : make.list(at, items)))
  })

  readonly named = this.RULE('named', (): Node => {
    const name = this.OR([{ ALT: () => this.CONSUME(t.Name) }, { ALT: () => this.CONSUME(t.ClassName) }])
    const given = this.SUBRULE(this.callArguments)
    return this.ACTION(() => {
      const node: Node = {
        kind: name.tokenType === t.Name ? 'variable' : 'class',
        at: name.startOffset,
        name: name.image,
      }
      if (given === undefined) return node
      return node.kind === 'class' ? make.send(node.at, node, 'new', given) : make.functionCall(name, given)
    })
  })

  readonly primary = this.RULE('primary', (): Node => {
    const at = this.ACTION(() => this.LA(1).startOffset)
    return this.OR<Node>([
      { ALT: () => this.SUBRULE(this.named) },
      { ALT: () => this.SUBRULE(this.number) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.SUBRULE(this.function) },
      { ALT: () => this.SUBRULE(this.parenthesised) },
      { ALT: () => make.constant(at, this.CONSUME(t.SlashSymbol).image.slice(1)) },
      { ALT: () => make.constant(at, make.unescaped(this.CONSUME(t.QuotedSymbol).image.slice(1, -1))) },
      { ALT: () => make.constant(at, { true: true, false: false }[this.CONSUME(t.Word).image] ?? null) },
      { ALT: () => ({ kind: 'char', at, text: make.unescaped(this.CONSUME(t.Character).image.slice(1)) }) },
      {
        ALT: () => {
          let text = ''
          this.AT_LEAST_ONE(() => {
            text += make.unescaped(this.CONSUME(t.Text).image.slice(1, -1))
          })
          return { kind: 'string', at, text }
        },
      },
      { ALT: () => this.CONSUME(t.Tilde) && { kind: 'environment', at, name: this.CONSUME(t.Name).image } },
      { ALT: () => this.CONSUME(t.Backtick) && { kind: 'ref', at, value: this.SUBRULE(this.referred) } },
      { ALT: () => this.CONSUME(t.Hole) && { kind: 'hole', at } },
      { ALT: () => ({ kind: 'given', at, index: this.CONSUME(t.Given).payload }) },
      {
        ALT: () =>
          this.CONSUME(t.Generator) && { kind: 'unsupported', at, what: 'A list comprehension or lazy series' },
      },
    ])
  })

  /** A backtick takes an index with it, but no method. */
  readonly referred = this.RULE('referred', (): Node => {
    let node = this.SUBRULE(this.primary)
    this.MANY(() => {
      node = this.SUBRULE(this.index, { ARGS: [node] })
    })
    return node
  })
}

let parser: Parser | undefined

/** The statements of a text. In a `file`, blocks and lines at the top level need no semicolons between them. */
export function parse(text: string, file: boolean): Node[] {
  parser ??= new Parser()
  parser.input = tokenize(text, file)
  try {
    const body = parser.statements()
    const [error] = parser.errors
    if (error === undefined) return body
    throw new Fault(
      'scd-syntax',
      error.message,
      error.token.tokenType === EOF ? text.trimEnd().length : error.token.startOffset,
    )
  } finally {
    parser.input = []
  }
}
