import { type Expression, quote } from './syntax.ts'

export const WIDTH = 120
const STEP = '  '

/** A plain `__proto__` key would set the prototype. */
export const keyOf = (key: string): string =>
  key === '__proto__' ? `['__proto__']` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)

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

function prefixOf(expression: Compound, at: number): string {
  if (expression.type !== 'object') return ''
  const [key, item] = [keyOf(expression.keys[at]), expression.items[at]]
  return item.type === 'literal' && item.text === key ? '' : `${key}: `
}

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

function flat(expression: Expression): string {
  if (expression.type === 'reference') throw new RangeError('A reference must be resolved before it is printed.')
  if (expression.type === 'literal') return expression.text
  return (expression.type === 'method' ? flat(expression.items[0]) : '') + flatBrackets(expression)
}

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

function printBrackets(expression: Compound, indent: string, column: number): string {
  const line = flatBrackets(expression)
  const items = innerItems(expression)
  if (items.length === 0 || (column + line.length < WIDTH && !items.some(hasRows))) return line
  const [open, close] = bracketsOf(expression)
  const inner = indent + STEP

  // A call opens its last list or object on its own line, if the other arguments are short.
  const hugged = items.findLastIndex((item) => item.type === 'list' || item.type === 'object')
  const at = items.some(hasRows) ? items.findIndex(hasRows) : hugged === items.length - 1 ? hugged : -1
  const item = items[at]
  const lists = items.filter(({ type }) => type === 'list').length
  if (close === ')' && lists <= 1 && (item?.type === 'list' || item?.type === 'object')) {
    const head =
      open +
      items
        .slice(0, at)
        .map((each) => `${flat(each)}, `)
        .join('')
    const tail = items
      .slice(at + 1)
      .map((each) => `, ${flat(each)}`)
      .join('')
    if (column + head.length < WIDTH - 1) return head + print(item, indent, WIDTH) + tail + close
  }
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
