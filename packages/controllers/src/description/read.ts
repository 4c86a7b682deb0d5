import {
  badEntry,
  choiceAt,
  decodeSettings,
  documentOf,
  flagAt,
  listAt,
  numberAt,
  objectAt,
  TypeColliderError,
  textAt,
  wholeAt,
} from '@typecollider/common'
import { PROTOCOLS } from '../protocols/all.ts'
import { type Entry, type Message, type Protocol, type Range, rangeAt, type Wire } from '../protocols/protocol.ts'
import { checkName, pathsOfGroups } from './groups.ts'
import { type Specs, specAt, specsOf } from './specs.ts'
import type { ControllerDescription, ElementDescription } from './types.ts'

export const FORMAT = 'typecollider-controller'
export const VERSION = 2
const MAX_ELEMENTS = 10_000
const MAX_DEPTH = 16
const MAX_FILE_BYTES = 4 * 2 ** 20

const COMMON = ['name', 'protocol', 'elements', 'startUp', 'messages', 'notes', 'specs', 'groups']
const ELEMENT = [
  'type',
  'label',
  'direction',
  'range',
  'spec',
  'relative',
  'buttonMode',
  'snapBack',
  'plays',
  'elements',
]

export interface ElementFacts extends ElementDescription {
  readonly path: string
  readonly direction: 'in' | 'out' | 'inout'
  readonly range: Range
  readonly relative: boolean
  readonly wire: Wire
}

/** A description that has been checked. */
export interface Plan {
  readonly name: string
  readonly protocol: Protocol
  readonly elements: readonly ElementFacts[]
  /** The paths that named groups give, each with the element's own path. */
  readonly named: ReadonlyMap<string, string>
  readonly startUp: readonly Message[]
  readonly messages: ReadonlyMap<string, readonly Message[]>
}

function elementOf(protocol: Protocol, path: string, entry: Entry): ElementFacts {
  const direction = entry.read('direction', choiceAt, ['in', 'out', 'inout']) as ElementFacts['direction'] | undefined
  const wire = protocol.wire(entry, direction !== undefined && direction !== 'in')
  const type = entry.read('type', textAt)
  const givenRelative = entry.read('relative', flagAt)
  const relative = givenRelative ?? wire.relative ?? false
  const range = entry.read('range', rangeAt)
  const mode = entry.read('buttonMode', choiceAt, ['momentary', 'toggle', 'trigger']) as ElementFacts['buttonMode']
  const snapBack = entry.read('snapBack', numberAt, 0, 1)
  const plays = entry.read('plays', (where, value) => (value === 'sustain' ? value : wholeAt(where, value, 0, 127)))
  if (relative && (mode !== undefined || snapBack !== undefined || plays !== undefined)) {
    throw badEntry(entry.where, 'is relative, so it can have no buttonMode, snapBack or plays.')
  }
  if (mode === 'trigger' && plays !== undefined)
    throw badEntry(entry.where, 'is a trigger, so a note that it plays would never end.')
  const buttonMode = mode ?? (type === 'button' && !relative ? 'momentary' : undefined)
  return {
    path,
    wire,
    type,
    get relative() {
      return givenRelative ?? wire.relative ?? false
    },
    snapBack,
    plays,
    label: entry.read('label', textAt),
    direction: direction ?? 'in',
    get range() {
      return range ?? wire.range
    },
    buttonMode,
  }
}

/** A value, with the path at which it stands: that of a group, if the element has it from there. */
type Inherited = ReadonlyMap<string, readonly [where: string, value: unknown]>

function entryOf(where: string, values: Inherited): Entry {
  return {
    where,
    read(key, check, ...rest) {
      const found = values.get(key)
      return found && check(...found, ...rest)
    },
  }
}

function withOwn(inherited: Inherited, prefix: string, own: Record<string, unknown>): Inherited {
  const given = Object.entries(own).filter(([, value]) => value !== undefined)
  return new Map([...inherited, ...given.map(([key, value]) => [key, [prefix + key, value]] as const)])
}

function elementsOf(protocol: Protocol, keys: readonly string[], top: unknown, specs: Specs): ElementFacts[] {
  const all: ElementFacts[] = []
  let visited = 0
  function visit(where: string, above: readonly string[], entries: unknown, shared: Inherited): void {
    if (above.length >= MAX_DEPTH) throw badEntry(where, `lies more than ${MAX_DEPTH} groups deep, which is the limit.`)
    const listed = Array.isArray(entries)
    for (const [name, given] of Object.entries(listed ? entries : objectAt(where, entries))) {
      const [at, path] = [listed ? `${where}[${name}]` : `${where}.${name}`, [...above, name]]
      if (++visited > MAX_ELEMENTS)
        throw badEntry('elements', `has more than ${MAX_ELEMENTS} entries, which is the limit.`)
      checkName(at, name)
      if (Array.isArray(given)) {
        visit(at, path, given, shared)
        continue
      }
      const { elements, spec, ...own } = objectAt(at, given, keys)
      if (spec !== undefined && own.range !== undefined) throw badEntry(at, 'can have "range" or "spec", but not both.')
      if (spec !== undefined) own.range = specAt(`${at}.spec`, spec, specs)
      const values = withOwn(shared, `${at}.`, own)
      if (elements === undefined) all.push(elementOf(protocol, path.join('/'), entryOf(at, values)))
      else visit(`${at}.elements`, path, elements, values)
    }
  }
  visit('elements', [], top, new Map())
  return all
}

export function planOf(given: unknown): Plan {
  const { protocol: kind, format = FORMAT, version = 1 } = objectAt('The description', given)
  // A later version may have protocols that this one lacks.
  documentOf({ format, version }, FORMAT, [], VERSION)
  const maker = PROTOCOLS[choiceAt('protocol', kind, Object.keys(PROTOCOLS))]
  const description = objectAt('The description', given, ['format', 'version', ...COMMON, ...maker.deviceKeys])
  const name = textAt('name', description.name)
  const protocol = maker.make(name, entryOf('The description', withOwn(new Map(), '', description)))
  const messagesAt = (where: string, list: unknown): Message[] =>
    listAt(where, list).map((each, i) => protocol.message(`${where}[${i}]`, each))
  const named = Object.entries(objectAt('messages', description.messages ?? {}))
  if (description.notes !== undefined) textAt('notes', description.notes)
  const specs = specsOf(description.specs ?? {})
  const elements = elementsOf(protocol, [...ELEMENT, ...maker.elementKeys], description.elements ?? {}, specs)
  const paths = elements.map(({ path }) => path)
  return {
    name,
    protocol,
    elements,
    named: pathsOfGroups(description.groups ?? {}, paths),
    startUp: messagesAt('startUp', description.startUp ?? []),
    messages: new Map(named.map(([key, list]) => [key, messagesAt(`messages.${key}`, list)])),
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw badEntry('The file', `is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, which is the limit.`)
}

/** The description in the file that `load` gives for a path or a URL, once it has been checked. */
export async function readDescription(
  path: string,
  load: (path: string) => Promise<Uint8Array>,
): Promise<ControllerDescription> {
  try {
    const keys = [...COMMON, ...Object.values(PROTOCOLS).flatMap(({ deviceKeys }) => deviceKeys)]
    const description: unknown = documentOf(decodeSettings(await load(path), path), FORMAT, keys, VERSION)
    planOf(description)
    return description as ControllerDescription
  } catch (cause) {
    const code = cause instanceof TypeColliderError ? cause.code : 'cannot-read'
    throw new TypeColliderError(code, `${path}: ${(cause as Error).message}`, { cause })
  }
}
