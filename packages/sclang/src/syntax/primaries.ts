import { EmbeddedActionsParser, type ParserMethod } from 'chevrotain'
import { Fault } from '../error.ts'
import type { Arguments, Node } from './ast.ts'
import * as make from './build.ts'
import { type Clause, comprehension, forEffect, lazily } from './comprehensions.ts'
import * as t from './tokens.ts'

/** The part of the grammar for what an expression can begin with. */
export abstract class PrimaryParser extends EmbeddedActionsParser {
  abstract readonly statements: ParserMethod<[], Node[]>
  abstract readonly sequence: ParserMethod<[], Node>
  abstract readonly items: ParserMethod<[], Node[]>
  abstract readonly index: ParserMethod<[Node], Node>
  abstract readonly function: ParserMethod<[], Node>
  abstract readonly callArguments: ParserMethod<[], Arguments | undefined>

  /** A block, an event or a series. */
  readonly parenthesised = this.RULE('parenthesised', (): Node => {
    const open = this.OR1([{ ALT: () => this.CONSUME(t.Open) }, { ALT: () => this.CONSUME(t.OpenLazy) }])
    const at = open.startOffset
    const body = this.SUBRULE(this.statements)
    const separator = this.OPTION(() =>
      this.OR([{ ALT: () => this.CONSUME(t.Comma) }, { ALT: () => this.CONSUME(t.Colon) }]),
    )
    const items = this.SUBRULE(this.items)
    const last = this.OPTION1(
      () => this.CONSUME(t.Range) && (this.OPTION2(() => this.SUBRULE(this.sequence)) ?? make.constant(at, null)),
    )
    this.CONSUME(t.Close)
    return this.ACTION(() => {
      const block: Node = { kind: 'block', at, body }
      const first = body.length === 1 && body[0].kind === 'hole' ? body[0] : block
      if (last && separator?.tokenType !== t.Colon && items.length === (separator ? 1 : 0)) {
        const series = make.sendTo(
          at,
          body.length > 0 ? first : make.constant(at, 0n),
          'series',
          items[0] ?? make.constant(at, null),
          last,
        )
        return open.tokenType === t.OpenLazy ? lazily(series) : series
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

  /** `{: ... }` gives its results one by one, and `{; ... }` runs to its end at once. */
  readonly comprehension = this.RULE('comprehension', (): Node => {
    const { startOffset: at, image } = this.CONSUME(t.Generator)
    const result = this.SUBRULE(this.sequence)
    const clauses: Clause[] = []
    this.AT_LEAST_ONE(() => this.CONSUME(t.Comma) && clauses.push(this.SUBRULE(this.clause)))
    this.CONSUME(t.CloseCurly)
    return this.ACTION(() => {
      return image === ':' ? comprehension(at, result, clauses) : forEffect(at, result, clauses)
    })
  })

  readonly clause = this.RULE('clause', (): Clause => {
    const names: string[] = []
    const takesItems = (): boolean =>
      this.LA(2).image === '<-' || (this.LA(2).tokenType === t.Name && this.LA(3).image === '<-')
    const kind = this.OPTION({
      GATE: () => this.LA(1).tokenType !== t.Name || takesItems(),
      DEF: () =>
        this.OR<Clause['kind']>([
          {
            ALT: () => {
              this.AT_LEAST_ONE(() => names.push(this.CONSUME(t.Name).image))
              this.CONSUME(t.Operator)
              return 'each'
            },
          },
          {
            ALT: () => {
              this.CONSUME(t.Var)
              names.push(this.CONSUME1(t.Name).image)
              this.CONSUME(t.Equals)
              return 'var'
            },
          },
          { ALT: () => this.CONSUME(t.Colon) && this.CONSUME1(t.Colon) && 'effect' },
          { ALT: () => this.CONSUME2(t.Colon) && this.CONSUME2(t.Name) && 'while' },
        ]),
    })
    return { kind: kind ?? 'if', names, value: this.SUBRULE(this.sequence) }
  })

  /** `(+)(a, b)` is `a + b`. */
  readonly operatorCall = this.RULE('operatorCall', (): Node => {
    this.CONSUME(t.Open)
    const operator = this.OR([{ ALT: () => this.CONSUME(t.AnyOperator) }, { ALT: () => this.CONSUME(t.Key) }])
    this.CONSUME(t.Close)
    const given = this.SUBRULE(this.callArguments)
    return this.ACTION(() =>
      make.functionCall({ ...operator, image: operator.image.replace(/:$/, '') }, given ?? make.noArguments()),
    )
  })

  readonly number = this.RULE('number', (): Node => {
    const minus = this.OPTION(() => this.CONSUME(t.Minus))
    const first = this.OR([{ ALT: () => this.CONSUME(t.Numeral) }, { ALT: () => this.CONSUME(t.Pi) }])
    const pi = this.OPTION1({ GATE: () => this.LA(1).image === 'pi', DEF: () => this.CONSUME1(t.Pi) })
    return this.ACTION(() => {
      const value = make.numberOf(first, minus !== undefined)
      return make.constant((minus ?? first).startOffset, pi ? Number(value) * Math.PI : value)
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
      { GATE: () => this.LA(3).tokenType === t.Close, ALT: () => this.SUBRULE(this.operatorCall) },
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
      { ALT: () => this.SUBRULE(this.comprehension) },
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
