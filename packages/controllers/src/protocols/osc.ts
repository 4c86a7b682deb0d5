import {
  badEntry,
  describeValue,
  flagAt,
  isPlainObject,
  listAt,
  objectAt,
  TypeColliderError,
  textAt,
  wholeAt,
} from '@typecollider/common'
import { decodePacket, encodeMessage, type OscArg } from '@typecollider/host'
import {
  type Entry,
  grouped,
  type Heard,
  type Message,
  malformed,
  needed,
  type OscValue,
  type Protocol,
  type ProtocolMaker,
  rangeAt,
  type Wire,
} from './protocol.ts'
import { listenOn, type UdpAddress } from './udp.ts'

type Arg = number | string | boolean

interface OscHeard extends Heard {
  readonly args: readonly OscArg[]
  /** The type tags of the arguments, without the brackets of arrays. */
  readonly tags: string
}

const LOOPBACK = '127.0.0.1'

function tagOf(arg: OscArg): string {
  if (arg === null) return 'N'
  if (arg instanceof Uint8Array) return 'b'
  if (typeof arg === 'bigint') return 'h'
  if (typeof arg === 'number') return arg === (arg | 0) ? 'i' : 'f'
  return typeof arg === 'string' ? 's' : arg ? 'T' : 'F'
}

function pack(address: string, args: readonly Arg[], floats: readonly number[] = []): Message {
  const types = args.map((arg, i) => (floats[i] === undefined ? tagOf(arg) : 'f')).join('')
  return { bytes: encodeMessage({ address, types, args }) }
}

function typedArgument(address: string, given: OscValue, index: number): { type: string; value: OscArg } {
  if (isPlainObject(given) && ['i', 'f', 'd'].includes(given.type)) return given
  if (given === null || given instanceof Uint8Array || isNumeric(given) || typeof given === 'string') {
    return { type: tagOf(given as OscArg), value: given as OscArg }
  }
  throw new TypeColliderError(
    'bad-osc',
    `Argument ${index + 1} of ${address} must be a number, text, true, false, null, bytes or { type, value }, but got ${describeValue(given)}.`,
  )
}

function addressAt(where: string, value: unknown): string {
  if (/^\/[^\0]*$/.test(textAt(where, value))) return value as string
  throw badEntry(where, `must begin with "/", but is ${describeValue(value)}.`)
}

function argsAt(where: string, given: unknown, from = 0): Arg[] {
  const args = listAt(where, given)
  const bad = args.findIndex(
    (arg) => !(Number.isFinite(arg) || typeof arg === 'boolean' || (typeof arg === 'string' && !arg.includes('\0'))),
  )
  if (bad < 0) return args.slice(from) as Arg[]
  throw badEntry(`${where}[${bad}]`, `must be a number, text, true or false, but is ${describeValue(args[bad])}.`)
}

const isNumeric = (arg: unknown): boolean => ['number', 'boolean', 'bigint'].includes(typeof arg)

/** Whether the message has no value after its first `count` arguments: nothing more, or only an impulse or a nil. */
const endsAfter = ({ tags }: OscHeard, count: number): boolean =>
  tags.length >= count && /^[IN]?$/.test(tags.slice(count))

/** The texts with which a message begins, which tell the controls at one address apart. */
function leadOf({ args }: OscHeard): unknown[] {
  const end = args.findIndex((arg) => typeof arg !== 'string')
  return args.slice(0, end < 0 ? undefined : end)
}

class OscProtocol implements Protocol<OscHeard> {
  readonly atOnce = true
  readonly #own: UdpAddress
  readonly #device: UdpAddress | undefined
  /** The last arguments at each address, since one message carries all of its elements. */
  readonly #shown = new Map<string, { values: number[]; floats: number[] }>()

  constructor(description: Entry) {
    const port = description.read('port', wholeAt, 0, 65535)
    if (port === undefined)
      throw badEntry(
        description.where,
        'needs "port", the UDP port to listen on. If it only sends, give it 0, which takes a free one.',
      )
    this.#own = { port, host: description.read('host', textAt) ?? LOOPBACK }
    this.#device = description.read('sendTo', (where, value) => {
      const { host = LOOPBACK, port } = objectAt(where, value, ['host', 'port'])
      if (port === this.#own.port && [LOOPBACK, 'localhost', this.#own.host].includes(host as string))
        throw badEntry(where, "is the controller's own port, so it would hear itself. Give the device's host and port.")
      return { host: textAt(`${where}.host`, host), port: wholeAt(`${where}.port`, port, 1, 65535) }
    })
  }

  wire(entry: Entry, sends: boolean): Wire<OscHeard> {
    const address = needed(entry, 'address', entry.read('address', addressAt))
    const match = entry.read('match', argsAt) ?? []
    const at = entry.read('arg', wholeAt, 0, 1023) ?? 0
    const whole = entry.read('whole', flagAt)
    const isTrigger = entry.read('buttonMode', (_, mode) => mode === 'trigger')
    const pressed = entry.read('range', rangeAt)?.[1] ?? 1
    const key = JSON.stringify([address, match])
    const shown = this.#shown.get(key) ?? { values: [], floats: [] }
    this.#shown.set(key, shown)
    while (shown.values.length <= at) shown.values.push(0)
    if (!whole) shown.floats[match.length + at] = 1
    if (sends) this.#needDevice(entry.where)
    const fitsArg = (arg: unknown, wanted: Arg): boolean =>
      arg === wanted || (typeof wanted === 'number' && arg === Math.fround(wanted))
    return {
      sources: [address],
      range: [0, 1],
      take(heard) {
        const { args } = heard
        if (!match.every((wanted, i) => fitsArg(args[i], wanted))) return undefined
        const arg = args[match.length + at]
        // A message with no value, or with one that has no level, such as text, is a press.
        if (isTrigger && (endsAfter(heard, match.length) || (arg !== undefined && !isNumeric(arg)))) return pressed
        if (!isNumeric(arg) || !Number.isFinite(Number(arg))) {
          throw malformed(`${address} needs a number as argument ${match.length + at}, but has ${describeValue(arg)}`)
        }
        shown.values[at] = Number(arg)
        return Number(arg)
      },
      show(value) {
        shown.values[at] = whole ? Math.round(value) : value
        return [pack(address, [...match, ...shown.values], shown.floats)]
      },
    }
  }

  message(where: string, given: unknown): Message {
    this.#needDevice(where)
    return pack(addressAt(`${where}[0]`, listAt(where, given)[0]), argsAt(where, given, 1))
  }

  addressed(address: string, given: readonly OscValue[]): Message {
    this.#needDevice(addressAt('The address', address))
    const typed = given.map((arg, index) => typedArgument(address, arg, index))
    const types = typed.map(({ type }) => type).join('')
    return { bytes: encodeMessage({ address, types, args: typed.map(({ value }) => value) }) }
  }

  *parse(bytes: Uint8Array): Generator<OscHeard> {
    const problems: string[] = []
    for (const { address, types, args } of decodePacket(bytes, ({ message }) => problems.push(message))) {
      const describe = (): string => [address, ...args.map(describeValue)].join(' ')
      if (address.startsWith('/')) yield { source: address, args, tags: types.replace(/[[\]]/g, ''), describe }
      else problems.push(`The address ${describeValue(address)} does not begin with "/".`)
    }
    if (problems.length > 0) throw malformed(`it is not OSC that can be read (${problems[0].replace(/\.$/, '')})`)
  }

  connect: Protocol['connect'] = (sink) => listenOn(this.#own, this.#device, sink)

  sketch(heard: readonly OscHeard[]): Record<string, object> {
    const controls = grouped(heard, (each) => JSON.stringify([each.source, leadOf(each)]))
    const elements = [...controls.values()].flatMap((messages): [string, object][] => {
      const { source: address, args } = messages[0]
      const texts = leadOf(messages[0])
      const name = [address.slice(1), ...texts].join('-').replace(/[/*]/g, '-') || 'root'
      const lead = texts.length
      const match = lead > 0 && { match: texts }
      if (endsAfter(messages[0], lead)) return [[name, { type: 'button', buttonMode: 'trigger', address, ...match }]]
      return args.flatMap((first, i): [string, object][] => {
        const values = messages.map((each) => Number(each.args[i])).filter(Number.isFinite)
        if (i < lead || !isNumeric(first) || values.length === 0) return []
        const [low, high] = [values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 1)]
        const range = [low, low === 0 && high > 1 && high < 127 && values.every(Number.isInteger) ? 127 : high]
        const type = values.every((value) => value === 0 || value === 1) ? 'button' : 'slider'
        const several = args.length > lead + 1
        return [
          [
            several ? `${name}-${i - lead}` : name,
            { type, address, ...match, ...(several && { arg: i - lead }), range },
          ],
        ]
      })
    })
    const named = new Map<string, object>()
    for (const [name, element] of elements) named.set(named.has(name) ? `${name}~${named.size}` : name, element)
    return Object.fromEntries(named)
  }

  #needDevice(where: string): void {
    if (!this.#device) throw badEntry(where, 'is sent to the device, so the description needs sendTo: { host, port }.')
  }
}

export const OSC: ProtocolMaker = {
  deviceKeys: ['port', 'host', 'sendTo'],
  elementKeys: ['address', 'match', 'arg', 'whole'],
  make: (_, description) => new OscProtocol(description),
}
