import { didYouMean } from '@typecollider/common'
import { SpecError } from '../xml/error.ts'
import { childrenOf, flag, positionOf, type Tag } from '../xml/parse.ts'
import { UNLIKE_SCLANG } from './sclang.ts'
import type { Arg, Named } from './types.ts'

export const nameOf = (tag: Tag): string => tag.attributes.name as string

/** A flag as the tables hold it: left out unless it is set. */
export const option = (tag: Tag, name: string): true | undefined => flag(tag, name) || undefined

export const baseName = (file: string): string => file.replace(/^.*[\\/]/, '').replace(/\.xml$/i, '')

export function checkUnique(items: readonly Named[], what: string): void {
  const seen = new Map<string, Named>()
  for (const item of items) {
    const first = seen.get(item.name)
    if (first !== undefined) {
      const where = first.at.file === item.at.file ? '' : ` (first in ${first.at.file})`
      throw new SpecError('duplicate', item.at, `The ${what} ${item.name} appears twice${where}. Keep one.`)
    }
    seen.set(item.name, item)
  }
}

/** A name that becomes an exported constant. The capital keeps it clear of JavaScript's reserved words. */
export function exportedName(tag: Tag, attribute = 'name'): string {
  const name = tag.attributes[attribute] as string
  if (/^[A-Z]\w*$/.test(name)) return name
  throw new SpecError(
    'bad-value',
    positionOf(tag, attribute),
    `The name ${JSON.stringify(name)} must be an ASCII capital followed by letters, digits or _.`,
  )
}

function paragraphs(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replace(/\s+/g, ' '))
    .filter((paragraph) => paragraph !== '')
}

/** The paragraphs of an element's `<doc>`. */
export function readDoc(owner: Tag): string[] {
  return childrenOf(owner, 'doc').flatMap(docParagraphs)
}

function docParagraphs(doc: Tag): string[] {
  const texts = (name: string): string[] => childrenOf(doc, name).flatMap((tag) => paragraphs(tag.text))
  const see = texts('see').map((name) => `\`${name.replace(/^ugen\./, '')}\``)
  return [
    ...paragraphs(doc.text),
    ...texts('text'),
    ...texts('sclang').map((text) => UNLIKE_SCLANG + text),
    ...(see.length === 0 ? [] : [`See also ${see.join(', ')}.`]),
  ]
}

/** ScalaCollider's names of the done actions, in the order of their numbers. */
const DONE_ACTIONS =
  `doNothing pauseSelf freeSelf freeSelfPred freeSelfSucc freeSelfPredAll freeSelfSuccAll freeSelfToHead
  freeSelfToTail freeSelfPausePred freeSelfPauseSucc freeSelfPredDeep freeSelfSuccDeep freeAllInGroup freeGroup`.split(
    /\s+/,
  )

/** Each word's value, and the type that it implies for an argument that states none. */
const WORDS = new Map<string, readonly [number | string, string?]>([
  ['high', [1, 'trig']],
  ['low', [0, 'trig']],
  ['open', [1, 'gate']],
  ['closed', [0, 'gate']],
  ['true', [1, 'switch']],
  ['false', [0, 'switch']],
  ['inf', [Number.POSITIVE_INFINITY]],
  ['-inf', [Number.NEGATIVE_INFINITY]],
  ['nyquist', ['nyquist']],
  ...DONE_ACTIONS.map((name, number) => [name, [number, 'action']] as const),
])

export function readDefault(tag: Tag, type: string | undefined): number | string | undefined {
  const text = tag.attributes.default
  if (text === undefined || type === 'string') return text
  const refuse = (wanted: string, hint = ''): SpecError =>
    new SpecError(
      'bad-default',
      positionOf(tag, 'default'),
      `The default of ${nameOf(tag)} must be ${wanted}, but is ${JSON.stringify(text)}.${hint}`,
    )
  if (type === 'env' || type === 'ienv' || type === 'function') throw refuse(`left out for the type ${type}`)
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : WORDS.get(text)?.[0]
  if (type === 'int' && !Number.isInteger(value)) throw refuse('a whole number')
  if (value === undefined) {
    const words = [...WORDS.keys()].filter((word) => !DONE_ACTIONS.includes(word))
    throw refuse(
      `a number or one of ${words.join(', ')}, or a done action such as freeSelf`,
      didYouMean(text, WORDS.keys()),
    )
  }
  return value
}

/** The part of an `<arg>` that UGens, methods and helper elements share. */
function readArg(tag: Tag): Arg {
  const { attributes } = tag
  const stated = attributes.type ?? WORDS.get(attributes.default ?? '')?.[1]
  const type = stated === 'ge' ? undefined : stated === 'ge-string' ? 'string' : stated
  if (type === 'function' && attributes['ts-type'] === undefined) {
    throw new SpecError('missing-attribute', tag.at, `The function ${nameOf(tag)} needs the attribute ts-type.`)
  }
  return {
    name: nameOf(tag),
    at: tag.at,
    facts: { name: nameOf(tag), type, default: readDefault(tag, type), variadic: option(tag, 'variadic') },
    doc: readDoc(tag).join(' '),
    tsType: attributes['ts-type'],
  }
}

const MAX_ARGS = 256

export function readArgs(owner: Tag): Arg[] {
  const args = childrenOf(owner, 'arg').map(readArg)
  if (args.length > MAX_ARGS) {
    const message = `${nameOf(owner)} has more than ${MAX_ARGS} arguments. Make a list of them one variadic argument.`
    throw new SpecError('too-large', args[MAX_ARGS].at, message)
  }
  checkUnique(args, 'argument')
  return args
}
