import { type Heard, malformed, type Note } from './protocol.ts'

export type MidiKind = 'note' | 'aftertouch' | 'cc' | 'program' | 'pressure' | 'bend' | 'nrpn'

export interface MidiHeard extends Heard {
  readonly kind: MidiKind
  /** From 1. */
  readonly channel: number
  /** Of the note, controller or parameter, and otherwise 0. */
  readonly number: number
  readonly value: number
  /** The value is 1 or -1, to be added to the parameter's last. */
  readonly isStep?: boolean
}

export const STATUS = { note: 0x90, aftertouch: 0xa0, cc: 0xb0, program: 0xc0, pressure: 0xd0, bend: 0xe0 } as const
export const [NRPN_HIGH, NRPN_LOW, DATA_HIGH, DATA_LOW] = [99, 98, 6, 38]
/** The low half of a 14-bit controller has a number that is so much higher. */
export const LOW_HALF = 32

const [NOTE_OFF, SYSTEM, REAL_TIME, END_OF_SYSEX] = [0x80, 0xf0, 0xf8, 0xf7]
export const [DATA_INCREMENT, DATA_DECREMENT] = [96, 97]
const [SUSTAIN, RPN_LOW, RPN_HIGH, ALL_SOUND_OFF, RESET_CONTROLLERS, ALL_NOTES_OFF] = [64, 100, 101, 120, 121, 123]

function noteOf(kind: MidiKind, channel: number, number: number, value: number): Note | undefined {
  if (kind === 'note') return { note: number, velocity: value / 127, channel }
  if (kind !== 'cc') return undefined
  if (number === SUSTAIN) return { note: 'sustain', velocity: Number(value >= 64), channel }
  if (number === RESET_CONTROLLERS) return { note: 'sustain', velocity: 0, channel }
  if (number === ALL_SOUND_OFF) return { note: 'sound', velocity: 0, channel }
  // The mode messages above "all notes off" lift the keys too.
  return number >= ALL_NOTES_OFF ? { note: 'keys', velocity: 0, channel } : undefined
}

function heard(kind: MidiKind, channel: number, number: number, value: number): MidiHeard {
  const describe = (): string => `${kind} ${number} = ${value} on channel ${channel}`
  return {
    source: `${kind} ${number}`,
    kind,
    channel,
    number,
    value,
    plays: noteOf(kind, channel, number, value),
    describe,
  }
}

/** Reads MIDI bytes however they are cut up: with running status, and with clock bytes in the middle of a message. */
export class MidiStream {
  #status: number | undefined
  #first: number | undefined
  /** The parameter that each channel has selected, and the high half of its value. */
  readonly #nrpn = new Map<number, { number: number; high: number }>();

  *parse(bytes: Uint8Array): Iterable<MidiHeard> {
    let problem: string | undefined
    for (const byte of bytes) {
      const status = this.#status
      if (byte >= REAL_TIME) continue
      if (byte >= 0x80) {
        if (this.#first !== undefined) problem = 'a MIDI message is cut short'
        this.#status = byte === END_OF_SYSEX ? undefined : byte
        this.#first = undefined
      } else if (status === undefined) problem = 'MIDI data has no status byte before it'
      else if (status < SYSTEM) yield* this.#data(status & 0xf0, (status & 0x0f) + 1, byte)
    }
    if (problem) throw malformed(problem)
  }

  #data(type: number, channel: number, byte: number): MidiHeard[] {
    if (type === STATUS.program) return [heard('program', channel, 0, byte)]
    if (type === STATUS.pressure) return [heard('pressure', channel, 0, byte)]
    const first = this.#first
    this.#first = first === undefined ? byte : undefined
    if (first === undefined) return []
    if (type === STATUS.bend) return [heard('bend', channel, 0, first + 128 * byte)]
    if (type === STATUS.cc) return [heard('cc', channel, first, byte), ...this.#parameter(channel, first, byte)]
    return [heard(type === STATUS.aftertouch ? 'aftertouch' : 'note', channel, first, type === NOTE_OFF ? 0 : byte)]
  }

  #parameter(channel: number, cc: number, value: number): MidiHeard[] {
    const selected = this.#nrpn.get(channel)
    const number = selected?.number ?? 0
    if (cc === NRPN_HIGH) this.#nrpn.set(channel, { number: 128 * value + (number % 128), high: 0 })
    if (cc === NRPN_LOW) this.#nrpn.set(channel, { number: number - (number % 128) + value, high: 0 })
    if (cc === RPN_LOW || cc === RPN_HIGH) this.#nrpn.delete(channel)
    if (selected && (cc === DATA_INCREMENT || cc === DATA_DECREMENT)) {
      // The standard says to step by one, whatever the message's own value is.
      const step = cc === DATA_INCREMENT ? 1 : -1
      const describe = (): string => `nrpn ${number} ${step > 0 ? 'up' : 'down'} on channel ${channel}`
      return [{ ...heard('nrpn', channel, number, step), isStep: true, describe }]
    }
    if (!selected || (cc !== DATA_HIGH && cc !== DATA_LOW)) return []
    if (cc === DATA_HIGH) selected.high = value
    return [heard('nrpn', channel, number, 128 * selected.high + (cc === DATA_LOW ? value : 0))]
  }
}
