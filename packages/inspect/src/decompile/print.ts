import { type Expression, quote } from './syntax.ts'

export const WIDTH = 120
const STEP = '  '

/** A name as the key of an object literal. */
export function keyOf(key: string): string {
  // A plain `__proto__` key would set the prototype.
  if (key === '__proto__') return `['__proto__']`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)
}

type Compound = Extract<Expression, { items: unknown }>

function bracketsOf(expression: Compound): [open: string, close: string] {
  switch (expression.type) {
    case 'call':
    case 'new':
      return [`${expression.type === 'new' ? 'new ' : ''}${expression.path.join('.')}(`, ')']
    case 'method':
      return [`.${expression.name}(`, ')']
    case 'object':
      return ['{', '}']
    default:
      return ['[', ']']
  }
}

/** The `key: ` before an item of an object. It is empty in a list or a call, and for a shorthand such as `{ freq }`. */
function prefixOf(expression: Compound, at: number): string {
  if (expression.type !== 'object') return ''
  const [key, item] = [keyOf(expression.keys[at]), expression.items[at]]
  return item.type === 'literal' && item.text === key ? '' : `${key}: `
}

/** The items between the brackets, which leaves out the receiver of a method. */
const innerItems = (expression: Compound) =>
  expression.type === 'method' ? expression.items.slice(1) : expression.items

/** The brackets and what is in them, on one line. */
function flatBrackets(expression: Compound): string {
  const inside = innerItems(expression)
    .map((item, at) => prefixOf(expression, at) + flat(item))
    .join(', ')
  if (expression.type === 'row') return inside
  const [open, close] = bracketsOf(expression)
  return expression.type === 'object' && inside !== '' ? `{ ${inside} }` : open + inside + close
}

/** The whole expression on one line. */
function flat(expression: Expression): string {
  if (expression.type === 'reference') throw new RangeError('A reference must be resolved before it is printed.')
  if (expression.type === 'literal') return expression.text
  return (expression.type === 'method' ? flat(expression.items[0]) : '') + flatBrackets(expression)
}

/** Whether an expression holds commented rows, and so cannot stand on one line. */
export const hasRows = (expression: Expression): boolean =>
  expression.type === 'row' || ('items' in expression && expression.items.some(hasRows))

/** As many items on each line as fit, each followed by a comma. */
function fill(items: readonly string[], indent: string): string {
  const lines: string[] = []
  for (const item of items) {
    const last = lines.length - 1
    if (last >= 0 && lines[last].length + item.length + 2 <= WIDTH) lines[last] += ` ${item},`
    else lines.push(`${indent}${item},`)
  }
  return lines.join('\n')
}

/** Names or other short items between braces, on one line if `room` allows. */
export function braced(items: readonly string[], indent: string, room: number): string {
  const line = `{ ${items.join(', ')} }`
  return line.length <= room ? line : `{\n${fill(items, indent + STEP)}\n${indent}}`
}

/**
 * A call in which only one list or object is spread over lines, as in `f(a, [` ... `], b)`. That argument is the one
 * with commented rows, or else the last. Undefined if the call does not suit this layout.
 */
function printHugging(expression: Compound, indent: string, column: number): string | undefined {
  const [open, close] = bracketsOf(expression)
  const items = innerItems(expression)
  const at = items.some(hasRows) ? items.findIndex(hasRows) : items.length - 1
  const canSpread = items[at].type === 'list' || items[at].type === 'object'
  const numLists = items.filter(({ type }) => type === 'list').length
  if (close !== ')' || !canSpread || numLists > 1) return undefined

  const before = items.slice(0, at).map((item) => `${flat(item)}, `)
  const after = items.slice(at + 1).map((item) => `, ${flat(item)}`)
  const head = open + before.join('')
  if (column + head.length >= WIDTH - 1) return undefined
  // To start at the column WIDTH forces the argument onto lines of its own.
  return head + print(items[at], indent, WIDTH) + after.join('') + close
}

/** The brackets and what is in them, on as many lines as they need. */
function printBrackets(expression: Compound, indent: string, column: number): string {
  const line = flatBrackets(expression)
  const items = innerItems(expression)
  if (items.length === 0 || (column + line.length < WIDTH && !items.some(hasRows))) return line
  const [open, close] = bracketsOf(expression)
  const inner = indent + STEP
  const hugging = printHugging(expression, indent, column)
  if (hugging !== undefined) return hugging
  if (expression.type === 'list' && items.every(({ type }) => type === 'literal')) {
    return `[\n${fill(items.map(flat), inner)}\n${indent}]`
  }
  const lines = items.map((each, i) => {
    if (each.type === 'row') return printRow(each.items, each.label, inner)
    const start = inner + prefixOf(expression, i)
    return `${start}${print(each, inner, start.length)},`
  })
  return `${open}\n${lines.join('\n')}\n${indent}${close}`
}

function printRow(items: readonly Expression[], label: string, indent: string): string {
  const body = fill(
    items.map((item) => print(item, indent, indent.length)),
    indent,
  )
  const line = `${body} // ${label}`
  return line.length <= WIDTH ? line : `${indent}// ${label}\n${body}`
}

/** An expression that starts at `column` of a line with this indent, wrapped to the width. */
export function print(expression: Expression, indent: string, column: number): string {
  if (!('items' in expression)) return flat(expression)
  if (expression.type !== 'method') return printBrackets(expression, indent, column)
  const line = flat(expression)
  if (column + line.length < WIDTH && !hasRows(expression)) return line
  // A chain of methods that is too long gets a line for each method.
  const links: Compound[] = []
  let head: Expression = expression
  for (; head.type === 'method'; head = head.items[0]) links.unshift(head)
  if (links.length === 1 && head.type === 'literal') {
    return head.text + printBrackets(links[0], indent, column + head.text.length)
  }
  const inner = indent + STEP
  const rest = links.map((link) => `\n${inner}${printBrackets(link, inner, inner.length)}`)
  return print(head, indent, column) + rest.join('')
}
