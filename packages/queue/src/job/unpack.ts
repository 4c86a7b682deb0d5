// A worker trusts nothing in a job. It builds its render from checked values alone, and chooses every path itself.

import {
  badEntry,
  choiceAt,
  describeValue,
  flagAt,
  isPlainObject,
  listAt,
  numberAt,
  objectAt,
  TypeColliderError,
  type WarningCode,
  wholeAt,
} from '@typecollider/common'
import type { RenderJob } from '@typecollider/engines'
import type { OscArg } from '@typecollider/host'
import { READ_COMMANDS } from '@typecollider/host'
import { BITS, type RollNote, type SampleFormat } from '@typecollider/sound-files'
import type { Content } from '../store/transfer.ts'
import { checkDefs, checkedCommand, type Permissions } from './allowed.ts'
import { FORMAT, isEnding, LIMITS, type Part, type QueuedRead, SAMPLES, VERSION, WRITE_COMMAND } from './format.ts'

type Message = RenderJob['events'][number]['messages'][number]

/** Where the worker keeps the files of a job. */
export interface Paths {
  ofRead(read: QueuedRead, index: number): string
  ofWrite(ending: string, index: number): string
}

export interface UnpackedJob {
  /** It has no `path` if the submitter wants bare samples. */
  readonly job: RenderJob
  readonly reads: readonly (QueuedRead & { readonly path: string })[]
  readonly writes: readonly string[]
}

const MOST_CHANNELS = 1024
const MOST_SECONDS = 2 ** 31
const MOST_TEXT = 65_536
const SIZES: Readonly<Record<keyof RenderJob['sizes'], number>> = {
  blockSize: 4096,
  maxNodes: 2 ** 17,
  memorySize: 2 ** 21 - 1,
  numAudioBuses: 2 ** 16,
  numBuffers: 2 ** 16,
  numControlBuses: 2 ** 20,
  numWireBufs: 2 ** 16,
}
const FIELDS = (
  'duration tailFrom channels engine seed sampleFormat sampleRate sizes title warn whySilent ' +
  'reads writes input plot warnings defs events'
).split(' ')

const optional = <T>(value: unknown, check: (value: unknown) => T): T | undefined =>
  value === undefined ? undefined : check(value)

function stringAt(where: string, value: unknown, longest = MOST_TEXT): string {
  if (typeof value === 'string' && value.length <= longest) return value
  throw badEntry(where, `must be text of at most ${longest} characters, but is ${describeValue(value)}.`)
}

function eachAt<T>(where: string, value: unknown, check: (where: string, item: unknown) => T, most = Infinity): T[] {
  const list = listAt(where, value)
  if (list.length > most) throw badEntry(where, `has ${list.length} entries, but the limit is ${most}.`)
  return list.map((item, index) => check(`${where}[${index}]`, item))
}

function placeAt<T>(where: string, value: unknown, list: readonly T[]): T {
  if (Number.isInteger(value) && (value as number) in list) return list[value as number]
  throw badEntry(where, `must be a place in a list of ${list.length}, but is ${describeValue(value)}.`)
}

function base64At(where: string, value: unknown): string {
  const text = stringAt(where, value, LIMITS.partBytes)
  // Decoders differ on all but the plain form, and the bytes that are checked must be those that the engine gets.
  if (Buffer.from(text, 'base64').toString('base64') === text) return text
  throw badEntry(where, 'must be base64.')
}

function endingAt(where: string, value: unknown): string {
  if (typeof value === 'string' && isEnding(value)) return value
  throw badEntry(where, `must be the ending of a file's name, such as ".wav", but is ${describeValue(value)}.`)
}

function contentAt(where: string, value: unknown, most: number): Content {
  const { hash, size } = objectAt(where, value, ['hash', 'size'])
  if (typeof hash !== 'string' || !/^[0-9a-f]{64}$/.test(hash))
    throw badEntry(`${where}.hash`, `must be a SHA-256 in hexadecimal, but is ${describeValue(hash)}.`)
  return { hash, size: wholeAt(`${where}.size`, size, 0, most) }
}

function partAt(where: string, part: unknown): Part<unknown> {
  const { value, stored } = objectAt(where, part, ['value', 'stored'])
  return stored === undefined ? { value } : { stored: contentAt(`${where}.stored`, stored, LIMITS.partBytes) }
}

function readAt(where: string, value: unknown): QueuedRead {
  const { ending, content } = objectAt(where, value, ['ending', 'content'])
  return {
    ending: endingAt(`${where}.ending`, ending),
    content: optional(content, (each) => contentAt(`${where}.content`, each, LIMITS.fileBytes)),
  }
}

function noteAt(where: string, value: unknown): RollNote {
  const note = objectAt(where, value, ['time', 'duration', 'part', 'pitch', 'level'])
  // JSON has null in place of infinity, which is the length of a note that never ends.
  const number = (name: string): number =>
    note[name] === null ? Infinity : numberAt(`${where}.${name}`, note[name], -Infinity, Infinity)
  return {
    time: number('time'),
    duration: number('duration'),
    part: stringAt(`${where}.part`, note.part),
    pitch: optional(note.pitch ?? undefined, () => number('pitch')),
    level: optional(note.level ?? undefined, () => number('level')),
  }
}

function warningAt(where: string, value: unknown): { code: WarningCode; message: string } {
  const { code, message } = objectAt(where, value, ['code', 'message'])
  return { code: stringAt(`${where}.code`, code) as WarningCode, message: stringAt(`${where}.message`, message) }
}

function sizesAt(value: unknown): RenderJob['sizes'] {
  const given = Object.entries(objectAt('sizes', value, Object.keys(SIZES)))
  const mostOf = (name: string): number => SIZES[name as keyof typeof SIZES]
  return Object.fromEntries(given.map(([name, size]) => [name, wholeAt(`sizes.${name}`, size, 1, mostOf(name))]))
}

function argumentAt(where: string, type: string, value: unknown): OscArg {
  if (type === 'i') return wholeAt(where, value, -(2 ** 31), 2 ** 31 - 1)
  if (type === 'b') return Buffer.from(base64At(where, value), 'base64')
  if (type === 's' && typeof value === 'string' && !value.includes('\0')) return stringAt(where, value)
  if (type === 'f' && (typeof value === 'number' || /^(NaN|-?Infinity|-0)$/.test(stringAt(where, value))))
    return value as number | string
  throw badEntry(where, `is ${describeValue(value)}, which does not suit its type ${describeValue(type)}.`)
}

interface Lists {
  readonly data: readonly string[]
  readonly reads: readonly string[]
  readonly writes: readonly string[]
}

function messageAt(where: string, value: unknown, { data, reads, writes }: Lists, permissions: Permissions): Message {
  const fields = objectAt(where, value, ['address', 'types', 'args', 'floats'])
  const address = stringAt(`${where}.address`, fields.address)
  const types = stringAt(`${where}.types`, fields.types, LIMITS.partBytes)
  let given = listAt(`${where}.args`, fields.args)
  const files = READ_COMMANDS.includes(address) ? reads : address === WRITE_COMMAND ? writes : undefined
  if (files) {
    const path = placeAt(`${where}.args[1]`, given[1], files)
    given = given.with(1, path)
  }
  if (given.length !== types.length) throw badEntry(where, `has ${types.length} types but ${given.length} arguments.`)
  const args = given.map((arg, at) => argumentAt(`${where}.args[${at}]`, types[at], arg))
  const floats = optional(fields.floats, (place) => placeAt(`${where}.floats`, place, data))
  if (floats !== undefined && (types.includes('b') || Buffer.byteLength(floats, 'base64') % 4 !== 0))
    throw badEntry(`${where}.floats`, 'must be whole 32-bit floats, in a command that has no blob.')
  const plain = checkedCommand(where, { address, types, args }, permissions).args.map((arg) =>
    arg instanceof Uint8Array ? Buffer.from(arg).toString('base64') : (arg as number | string),
  )
  return floats === undefined ? { address, types, args: plain } : { address, types, args: plain, floats }
}

function eventsAt(value: unknown, lists: Lists, permissions: Permissions): RenderJob['events'] {
  let latest = 0
  return eachAt('events', value, (where, event) => {
    const { time, messages } = objectAt(where, event, ['time', 'messages'])
    latest = numberAt(`${where}.time`, time, latest, MOST_SECONDS)
    const checked = eachAt(`${where}.messages`, messages, (at, each) => messageAt(at, each, lists, permissions))
    return { time: latest, messages: checked }
  })
}

function defsAt(value: unknown, data: readonly string[], permissions: Permissions): RenderJob['defs'] {
  return eachAt('defs', value, (where, def) => {
    const { name, bytes: place } = objectAt(where, def, ['name', 'bytes'])
    const bytes = placeAt(`${where}.bytes`, place, data)
    checkDefs(where, Buffer.from(bytes, 'base64'), permissions)
    return { name: stringAt(`${where}.name`, name), bytes }
  })
}

function inputAt(value: unknown, reads: readonly string[]): RenderJob['input'] {
  const { read, numChannels, numFrames } = objectAt('input', value, ['read', 'numChannels', 'numFrames'])
  return {
    path: placeAt('input.read', read, reads),
    numChannels: wholeAt('input.numChannels', numChannels, 1, MOST_CHANNELS),
    numFrames: wholeAt('input.numFrames', numFrames, 0, Number.MAX_SAFE_INTEGER),
  }
}

function plotAt(value: unknown, writes: readonly string[]): RenderJob['plot'] {
  const { write, notes } = objectAt('plot', value, ['write', 'notes'])
  return { path: placeAt('plot.write', write, writes), notes: eachAt('plot.notes', notes, noteAt) }
}

function renderOf(render: unknown, givenData: unknown, paths: Paths, permissions: Permissions): UnpackedJob {
  const given = objectAt('render', render, FIELDS)
  const data = eachAt('data', givenData, base64At)
  const reads = eachAt('reads', given.reads, readAt, LIMITS.reads).map((read, index) => ({
    ...read,
    path: paths.ofRead(read, index),
  }))
  const endings = eachAt('writes', given.writes, endingAt, LIMITS.writes)
  if (endings.length === 0) throw badEntry('writes', 'must begin with the ending of the sound.')
  const writes = endings.map(paths.ofWrite)
  const lists = { data, reads: reads.map(({ path }) => path), writes }
  const sampleRate = wholeAt('sampleRate', given.sampleRate, 1000, 768_000)
  const channels = wholeAt('channels', given.channels, 1, MOST_CHANNELS)
  const input = optional(given.input, (value) => inputAt(value, lists.reads))
  const widest = Math.max(channels, input?.numChannels ?? 0)
  const duration = numberAt('duration', given.duration, 0, Math.floor(LIMITS.samples / widest / sampleRate))
  const formats = Object.keys(BITS) as SampleFormat[]
  const job: RenderJob = {
    sampleRate,
    channels,
    duration,
    input,
    engine: choiceAt('engine', given.engine, ['scsynth', 'supernova', 'embedded']),
    sizes: sizesAt(given.sizes),
    tailFrom: optional(given.tailFrom, (value) => numberAt('tailFrom', value, 0, duration)),
    seed: optional(given.seed, (value) => wholeAt('seed', value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)),
    sampleFormat: optional(given.sampleFormat, (value) => choiceAt('sampleFormat', value, formats)),
    title: optional(given.title, (value) => stringAt('title', value)),
    warn: flagAt('warn', given.warn ?? true),
    whySilent: optional(given.whySilent, (value) => stringAt('whySilent', value)),
    warnings: eachAt('warnings', given.warnings, warningAt),
    path: endings[0] === SAMPLES ? undefined : writes[0],
    plot: optional(given.plot, (value) => plotAt(value, writes)),
    defs: defsAt(given.defs, data, permissions),
    events: eventsAt(given.events, lists, permissions),
    progress: false,
  }
  return { job, reads, writes }
}

const refusal = (why: string): TypeColliderError =>
  new TypeColliderError('job-refused', `The worker refused the job: ${why}`)

function refusing<T>(check: () => T): T {
  try {
    return check()
  } catch (error) {
    throw refusal((error as Error).message)
  }
}

/** The render that a job of the queue asks for. `load` gives the text of a part that is in the store. */
export async function unpackJob(
  queued: unknown,
  load: (content: Content) => Promise<string>,
  paths: Paths,
  permissions: Permissions,
): Promise<UnpackedJob> {
  if (!isPlainObject(queued) || queued.format !== FORMAT) throw refusal(`its format is not "${FORMAT}".`)
  if (queued.version !== VERSION) {
    throw refusal(
      `its format has version ${describeValue(queued.version)}, but this worker knows only version ${VERSION}. Install the submitter's release of TypeCollider on the workers.`,
    )
  }
  refusing(() => objectAt('it', queued, ['format', 'version', 'data', 'render']))
  const parts = ['render', 'data'].map((name) => refusing(() => partAt(name, queued[name])))
  const values: unknown[] = []
  for (const part of parts) {
    const text = 'stored' in part ? await load(part.stored) : ''
    values.push('stored' in part ? refusing(() => JSON.parse(text)) : part.value)
  }
  return refusing(() => renderOf(values[0], values[1], paths, permissions))
}
