import type { IToken } from 'chevrotain'
import { Fault } from '../error.ts'
import type { Arguments, Constant, FunctionNode, Node, Parameter, Variable } from './ast.ts'

// Turns what the parser has recognised into nodes.

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', v: '\v' }

export const unescaped = (text: string): string =>
  text.replace(/\\([\s\S])/g, (_, char: string) => ESCAPES[char] ?? char)

export const constant = (at: number, value: Constant): Node => ({ kind: 'constant', at, value })

export const noArguments = (): Arguments => ({ args: [], keywords: [] })

function inRadix({ startOffset }: IToken, radix: number, digits: string): number {
  return [...digits].reduce((total, digit) => {
    const value = Number.parseInt(digit, 36)
    if (value < radix && radix <= 36) return total * radix + value
    throw new Fault('scd-syntax', `"${digit}" is no digit in base ${radix}.`, startOffset)
  }, 0)
}

function magnitudeOf(token: IToken): bigint | number {
  const { image } = token
  if (image === 'pi' || image === 'inf') return image === 'pi' ? Math.PI : Infinity
  if (/^(\d+|0x[\da-fA-F]+)$/.test(image))
    return BigInt.asIntN(32, BigInt(image.length > 200 ? image.slice(0, 200) : image))
  const based = /^(\d+)r(\w+)(?:\.(\w+))?$/.exec(image)
  if (based) {
    const [, radix, whole, fraction] = based
    const value = inRadix(token, Number(radix), whole)
    if (fraction === undefined) return BigInt(value | 0)
    return value + inRadix(token, Number(radix), fraction) / Number(radix) ** fraction.length
  }
  return Number(image)
}

/** A sharp raises a degree and a flat lowers it, whatever its sign. */
export function numberOf(token: IToken, negative: boolean): bigint | number {
  const accidental = /^(\d+)(s+|b+)(\d*)$/.exec(token.image)
  if (!accidental) return negative ? -magnitudeOf(token) : magnitudeOf(token)
  const [, degree, signs, cents] = accidental
  const shift = cents === '' ? Math.min(signs.length, 4) / 10 : Math.min(Number(cents), 499) / 1000
  return (negative ? -1 : 1) * Number(degree) + (signs[0] === 's' ? shift : -shift)
}

/** A call or a list that has `_` among its own parts is a function with a parameter for each. */
function partial(at: number, parts: readonly Node[], make: (filled: Node[]) => Node): Node {
  const parameters: Parameter[] = []
  const filled = parts.map((part): Node => {
    if (part.kind !== 'hole') return part
    const name = `_${parameters.length}`
    parameters.push({ name, value: undefined })
    return { kind: 'variable', at: part.at, name }
  })
  const node = make(filled)
  return parameters.length === 0 ? node : { kind: 'function', at, parameters, rest: undefined, body: [node] }
}

const isPlain = (node: Node): node is Node & FunctionNode =>
  node.kind === 'function' && node.parameters.length === 0 && node.body.every(({ kind }) => kind !== 'var')

const isNil = (node: Node): boolean => node.kind === 'constant' && node.value === null

const isConstant = (node: Node): boolean =>
  node.kind === 'constant' || (isPlain(node) && node.body.length === 1 && node.body[0].kind === 'constant')

/** In such a `switch`, sclang tells 2 from 2.0. */
const switchesOnConstants = (cases: readonly Node[]): boolean =>
  cases.every((node, i) => (i % 2 === 0 && i < cases.length - 1 ? isConstant(node) : isPlain(node)))

export function send(
  at: number,
  receiver: Node,
  selector: string,
  { args, keywords, spread }: Arguments,
  adverb?: Node,
): Node {
  if (
    selector === 'do' &&
    receiver.kind === 'send' &&
    receiver.selector === 'series' &&
    receiver.args.length === 2 &&
    args.length === 1
  )
    return isNil(receiver.args[1])
      ? sendTo(at, { ...receiver, selector: '.lazySeries' }, 'do', args[0])
      : sendTo(at, receiver.receiver, 'forSeries', ...receiver.args, args[0])
  const strict = selector === 'switch' && !spread && switchesOnConstants(args)
  return partial(at, [receiver, ...args, ...keywords.map(({ value }) => value)], ([first, ...rest]) => ({
    kind: 'send',
    at,
    receiver: first,
    selector: strict ? '.switch' : selector,
    args: rest.slice(0, args.length),
    keywords: keywords.map((keyword, i) => ({ ...keyword, value: rest[args.length + i] })),
    spread,
    adverb,
  }))
}

export const sendTo = (at: number, receiver: Node, selector: string, ...args: Node[]): Node =>
  send(at, receiver, selector, { args, keywords: [] })

export const list = (at: number, items: readonly Node[]): Node =>
  partial(at, items, (filled) => ({ kind: 'array', at, items: filled, literal: false }))

export const event = (at: number, items: readonly Node[]): Node =>
  partial(at, items, (filled) => ({ kind: 'event', at, items: filled }))

/** `name(first, ...)` is `first.name(...)`. */
export function functionCall(name: IToken, { args: [receiver, ...args], keywords, spread }: Arguments): Node {
  const at = name.startOffset
  if (receiver !== undefined) return send(at, receiver, name.image, { args, keywords, spread })
  if (spread !== undefined) return { kind: 'unsupported', at, what: 'A call whose first argument has a *' }
  throw new Fault(
    'scd-syntax',
    `${name.image}(...) needs a first argument to be sent to. To call a function, write ${name.image}.(...).`,
    at,
  )
}

/** In `#[...]` a name is a symbol, and an inner array is literal too. */
export function literalItem(node: Node): Node {
  if (node.kind === 'variable') return constant(node.at, node.name)
  if (node.kind === 'array') return { ...node, literal: true, items: node.items.map(literalItem) }
  if (node.kind === 'send' && node.selector === 'newFrom' && node.receiver.kind === 'class') return node
  if (['constant', 'string', 'char', 'class', 'given', 'function'].includes(node.kind)) return node
  throw new Fault('scd-syntax', 'An array with # holds only constants. Leave out the #.', node.at)
}

export function assignment(at: number, target: Node, value: Node): Node {
  if (target.kind === 'variable' || target.kind === 'environment')
    return { kind: 'assign', at, target: target as Variable, value }
  if (target.kind === 'send' && /^[a-z]/.test(target.selector) && target.keywords.length === 0) {
    const { receiver, selector, args } = target
    if (selector === 'at' || selector === 'copySeries')
      return sendTo(target.at, receiver, selector === 'at' ? 'put' : 'putSeries', ...args, value)
    if (args.length === 0) return sendTo(target.at, receiver, `${selector}_`, value)
  }
  throw new Fault('scd-syntax', 'Only a variable, an index or a setter can be assigned to. To compare, write ==.', at)
}
