import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { didYouMean } from '@typecollider/common'
import { DIALECT, type ElementRule, type ValueRule, VERSIONS } from './dialect.ts'
import { SpecError, type XmlPosition } from './error.ts'

/** An element that has passed the dialect's table. */
export interface Tag {
  readonly name: string
  readonly attributes: Readonly<Record<string, string | undefined>>
  readonly children: readonly Tag[]
  /** Its own text, without its children's. */
  readonly text: string
  readonly at: XmlPosition
}

export const childrenOf = (tag: Tag, name: string): Tag[] => tag.children.filter((child) => child.name === name)

export const flag = (tag: Tag, name: string): boolean => tag.attributes[name] === 'true'

/** Where an attribute stands. The parser gives offsets only for elements. */
export function positionOf(tag: Pick<Tag, 'at'>, attribute: string): XmlPosition {
  const next = /(\s+)([^\s=<>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y
  next.lastIndex = tag.at.offset + tag.at.text.slice(tag.at.offset).search(/[\s>]/)
  for (let match = next.exec(tag.at.text); match !== null; match = next.exec(tag.at.text)) {
    if (match[2] === attribute) return { ...tag.at, offset: match.index + match[1].length }
  }
  return tag.at
}

/** Parses `text` and checks it against the dialect. Entities other than XML's own five are refused. */
export function parseSpec(text: string, file: string, rootName: 'ugens' | 'operators' | 'helpers'): Tag {
  const root = parseRoot(text, file)
  const at = { file, text, offset: root.start }
  if (root.name !== rootName) {
    throw new SpecError('unknown-element', at, `The root element is <${root.name}>, but must be <${rootName}>.`)
  }
  const { version } = root.attributes
  // Only <ugens> exists in ScalaCollider's dialect, which has no version.
  if (version === undefined ? rootName !== 'ugens' : !VERSIONS.includes(version)) {
    const has = version === undefined ? 'no version' : `version ${JSON.stringify(version)}`
    const message = `The file has ${has}, but this TypeCollider reads version="${VERSIONS.join('" or "')}".`
    throw new SpecError('unknown-version', positionOf({ at }, 'version'), message)
  }
  return check(root, DIALECT[rootName], at)
}

function parseRoot(text: string, file: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement
  } catch (error) {
    if (error instanceof RangeError) {
      throw new SpecError('bad-xml', { file, text, offset: 0 }, 'The elements are nested too deeply.')
    }
    if (!(error instanceof XmlError)) throw error
    const offset = [...text].slice(0, error.pos).join('').length
    const reason = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '')
    const message = reason.startsWith('Named entity')
      ? `${reason}. Only XML's own five are read, never those of a DOCTYPE: write the text itself.`
      : `This is not well-formed XML: ${reason}.`
    throw new SpecError('bad-xml', { file, text, offset }, message)
  }
}

function check(element: XmlElement, rule: ElementRule, at: XmlPosition): Tag {
  checkAttributes(element, rule, at)
  const children: Tag[] = []
  let text = ''
  for (const node of element.children) {
    const position = { ...at, offset: node.start }
    if (node instanceof XmlText) {
      if (!rule.text && node.text.trim() !== '') {
        const start = { ...at, offset: node.start + Math.max(0, at.text.slice(node.start).search(/\S/)) }
        throw new SpecError('stray-text', start, `<${element.name}> cannot hold text. Put descriptions in a <doc>.`)
      }
      text += node.text
    } else if (node instanceof XmlElement) {
      const allowed = rule.children ?? {}
      if (!Object.hasOwn(allowed, node.name)) {
        const message = `<${element.name}> cannot hold <${node.name}>. ${takes(node.name, allowed)}`
        throw new SpecError('unknown-element', position, message)
      }
      const childRule = DIALECT[allowed[node.name]]
      if (!childRule.ignored) children.push(check(node, childRule, position))
    }
  }
  return { name: element.name, attributes: element.attributes, children, text, at }
}

function checkAttributes({ name, attributes }: XmlElement, rule: ElementRule, at: XmlPosition): void {
  const allowed = rule.attributes ?? {}
  for (const [key, value] of Object.entries(attributes)) {
    // These point an editor to the schema.
    if (key === 'xmlns:xsi' || key === 'xsi:noNamespaceSchemaLocation') continue
    if (!Object.hasOwn(allowed, key)) {
      const message = `<${name}> has no attribute ${key}. ${takes(key, allowed)}`
      throw new SpecError('unknown-attribute', positionOf({ at }, key), message)
    }
    const wanted = unmet(allowed[key], value)
    if (wanted !== undefined) {
      const rule = allowed[key]
      const hint = typeof rule === 'string' ? '' : didYouMean(value, rule)
      const message = `<${name}> ${key} must be ${wanted}, but is ${JSON.stringify(value)}.${hint}`
      throw new SpecError('bad-value', positionOf({ at }, key), message)
    }
  }
  const missing = rule.required?.find((key) => attributes[key] === undefined)
  if (missing !== undefined) throw new SpecError('missing-attribute', at, `<${name}> needs the attribute ${missing}.`)
}

function takes(given: string, allowed: object): string {
  const names = Object.keys(allowed)
  return didYouMean(given, names).trim() || `It takes ${names.join(', ') || 'none'}.`
}

/** What `value` should have been, if it breaks the rule. */
function unmet(rule: ValueRule, value: string): string | undefined {
  switch (rule) {
    case 'text':
      return undefined
    case 'identifier':
      return /^[A-Za-z]\w*$/.test(value) ? undefined : 'an ASCII letter followed by letters, digits or _'
    case 'count':
      return /^\d{1,4}$/.test(value) ? undefined : 'a whole number from 0 to 9999'
    case 'boolean':
      return value === 'true' || value === 'false' ? undefined : 'true or false'
    default:
      return rule.includes(value) ? undefined : `one of ${rule.join(', ')}`
  }
}
