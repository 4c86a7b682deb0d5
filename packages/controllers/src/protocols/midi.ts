import { badEntry, choiceAt, flagAt, textAt, wholeAt } from '@typecollider/common'
import { clip } from '@typecollider/ge-core'
import { openMidi } from './midi-ports.ts'
import {
  DATA_DECREMENT,
  DATA_HIGH,
  DATA_INCREMENT,
  DATA_LOW,
  LOW_HALF,
  type MidiHeard,
  type MidiKind,
  MidiStream,
  NRPN_HIGH,
  NRPN_LOW,
  STATUS,
} from './midi-stream.ts'
import { bytesAt, type Entry, grouped, type Message, type ProtocolMaker, type Wire } from './protocol.ts'

const STEPS = {
  'twos-complement': (value: number): number => (value < 64 ? value : value - 128),
  offset: (value: number): number => value - 64,
  'sign-bit': (value: number): number => (value < 64 ? value : 64 - value),
}

const NUMBERED = { cc: 127, nrpn: 16383, note: 127, aftertouch: 127 }

/** How many follow each status byte. */
const DATA_BYTES = new Map(
  [
    [0xf6, 0xf8, 0xfa, 0xfb, 0xfc, 0xfe, 0xff],
    [STATUS.program, STATUS.pressure, 0xf1, 0xf3],
    [0x80, STATUS.note, STATUS.aftertouch, STATUS.cc, STATUS.bend, 0xf2],
  ].flatMap((statuses, count) => statuses.map((status) => [status, count] as const)),
)

function addressOf(entry: Entry): readonly [MidiKind, number] {
  const numbered = Object.entries(NUMBERED).map(([kind, most]) => [kind, entry.read(kind, wholeAt, 0, most)])
  const message = entry.read('message', choiceAt, ['bend', 'pressure', 'program'])
  const given = [...numbered, [message, message && 0]].filter(([, number]) => number !== undefined)
  if (given.length === 1) return given[0] as [MidiKind, number]
  throw badEntry(entry.where, `needs one of "cc", "nrpn", "note", "aftertouch" and "message", but has ${given.length}.`)
}

function bytesOf(kind: MidiKind, number: number, wide: boolean, value: number): number[][] {
  const [high, low, cc] = [value >> 7, value & 127, STATUS.cc]
  if (kind === 'nrpn')
    return [
      [cc, NRPN_HIGH, number >> 7],
      [cc, NRPN_LOW, number & 127],
      [cc, DATA_HIGH, high],
      [cc, DATA_LOW, low],
    ]
  if (kind === 'bend') return [[STATUS.bend, low, high]]
  if (wide)
    return [
      [cc, number, high],
      [cc, number + LOW_HALF, low],
    ]
  return [kind === 'program' || kind === 'pressure' ? [STATUS[kind], value] : [STATUS[kind], number, value]]
}

function wire(entry: Entry): Wire<MidiHeard> {
  const [kind, number] = addressOf(entry)
  const channel = entry.read('channel', wholeAt, 1, 16)
  const paired = entry.read('bits', choiceAt, [7, 14]) === 14 && kind === 'cc'
  const steps = entry.read('steps', choiceAt, Object.keys(STEPS)) as keyof typeof STEPS | undefined
  const relative = entry.read('relative', flagAt) ?? steps !== undefined
  const most = paired || kind === 'bend' || kind === 'nrpn' ? 16383 : 127
  if (paired && number >= LOW_HALF) throw badEntry(entry.where, `has 14 bits, so its cc must be below ${LOW_HALF}.`)
  if (relative && most > 127) throw badEntry(entry.where, 'is relative, which only an element of 7 bits can be.')
  let high = 0
  /** The value that the device last told or was shown, from which an NRPN steps. */
  let last = 0
  return {
    sources: [`${kind} ${number}`, ...(paired ? [`cc ${number + LOW_HALF}`] : [])],
    range: [0, most],
    relative,
    take(heard) {
      if (channel !== undefined && heard.channel !== channel) return undefined
      if (kind === 'nrpn') {
        last = heard.isStep ? clip(last + heard.value, 0, most) : heard.value
        return last
      }
      if (!paired) return relative ? STEPS[steps ?? 'twos-complement'](heard.value) : heard.value
      // A new high half sets the low one to 0, as the standard says.
      if (heard.number === number) high = heard.value
      return 128 * high + (heard.number === number ? 0 : heard.value)
    },
    show(value) {
      last = clip(Math.round(value), 0, most)
      return bytesOf(kind, number, paired, last).map(([status, ...data]) => ({
        bytes: Uint8Array.of(status + (channel ?? 1) - 1, ...data),
      }))
    },
  }
}

function message(where: string, given: unknown): Message {
  const bytes = bytesAt(where, given)
  const [status] = bytes
  const sysex = status === 0xf0
  const data = bytes.subarray(1, sysex ? -1 : undefined)
  const length = sysex ? data.length : DATA_BYTES.get(status < 0xf0 ? status & 0xf0 : status)
  if (data.length === length && data.every((byte) => byte < 0x80) && (!sysex || bytes.at(-1) === 0xf7)) return { bytes }
  throw badEntry(where, 'must be one whole MIDI message: a status byte and its data below 128, or 0xF0, data and 0xF7.')
}

/** An encoder sends the same small step again and again, where a knob never repeats a value. */
function guessedControl(values: readonly number[]): object {
  const repeats = values.some((value, i) => value === values[i - 1])
  const isSmall = ([, step]: [string, (value: number) => number]): boolean =>
    values.every((value) => step(value) !== 0 && Math.abs(step(value)) < 16)
  const steps = repeats ? Object.entries(STEPS).find(isSmall)?.[0] : undefined
  if (steps && values.some((value) => value !== 127)) return { type: 'encoder', relative: true, steps }
  return { type: values.every((value) => value === 0 || value === 127) ? 'button' : 'knob' }
}

function sketch(heard: readonly MidiHeard[]): Record<string, object> {
  const nameOf = ({ kind, number, channel }: MidiHeard): string =>
    `${channel === 1 ? '' : `ch${channel}-`}${kind}${kind in NUMBERED ? number : ''}`
  const groups = grouped(heard, nameOf)
  const elements = [...groups].flatMap(([name, all]): [string, object][] => {
    const [{ kind, number, channel }] = all
    const hasCc = (other: number): boolean => groups.has(nameOf({ ...all[0], number: other }))
    // A low half follows its high half at once, and two controls that are moved one after the other do not.
    const isPair = (first: number): boolean =>
      first >= 0 &&
      first < LOW_HALF &&
      hasCc(first) &&
      heard.every(
        (each, i) =>
          each.source !== `cc ${first}` ||
          each.channel !== channel ||
          heard[i + 1]?.source === `cc ${first + LOW_HALF}`,
      )
    if (kind === 'note') return [[name, { type: 'key', channel, note: number, plays: number }]]
    if (kind === 'bend') return [[name, { type: 'bender', channel, message: kind, snapBack: 0.5 }]]
    if (kind !== 'cc')
      return [[name, { type: kind, channel, ...(kind in NUMBERED ? { [kind]: number } : { message: kind }) }]]
    const carriesNrpn =
      [NRPN_HIGH, NRPN_LOW, DATA_HIGH, DATA_LOW, DATA_INCREMENT, DATA_DECREMENT].includes(number) && hasCc(NRPN_LOW)
    if (carriesNrpn || isPair(number - LOW_HALF)) return []
    const guess = isPair(number) ? { type: 'knob', bits: 14 } : guessedControl(all.map(({ value }) => value))
    return [
      [name, { ...guess, channel, cc: number, ...(number === 64 && !('steps' in guess) && { plays: 'sustain' }) }],
    ]
  })
  return Object.fromEntries(elements)
}

export const MIDI: ProtocolMaker = {
  deviceKeys: ['device', 'index'],
  elementKeys: ['channel', ...Object.keys(NUMBERED), 'message', 'bits', 'steps'],
  make(name, description) {
    const device = description.read('device', textAt) ?? name
    const index = description.read('index', wholeAt, 0, 255) ?? 0
    const stream = new MidiStream()
    let sysex = false
    return {
      wire,
      message(where, given) {
        const made = message(where, given)
        sysex ||= made.bytes[0] === 0xf0
        return made
      },
      sketch,
      parse: (bytes) => stream.parse(bytes),
      connect: (sink) => openMidi(device, index, sink, sysex),
    }
  },
}
