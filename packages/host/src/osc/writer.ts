import { describeValue, TypeColliderError } from '@typecollider/common'
import type { OscArg, OscMessage } from './message.ts'

const TWO_32 = 2 ** 32
const COMMA = 44
const WHOLE_TAG = 'i'.charCodeAt(0)
const FLOAT_TAG = 'f'.charCodeAt(0)
/** The text `#bundle` and its closing zero, as two 32-bit words. */
const BUNDLE_WORDS = [0x2362756e, 0x646c6500] as const
const utf8 = new TextEncoder()

const badArgument = ({ address }: OscMessage, index: number, wanted: string, got: unknown): TypeColliderError =>
  new TypeColliderError(
    'bad-osc',
    `Argument ${index + 1} of ${address} must be ${wanted}, but got ${describeValue(got)}.`,
  )

/** Writes OSC into one growing block of memory, so that many packets cost one allocation and one system call. */
export class OscWriter {
  length = 0
  #bytes: Uint8Array
  #view: DataView

  constructor(capacity = 4096) {
    this.#bytes = new Uint8Array(capacity)
    this.#view = new DataView(this.#bytes.buffer)
  }

  /** A copy of what was written. The writer is empty afterwards. */
  take(): Uint8Array {
    const bytes = this.#bytes.slice(0, this.length)
    this.length = 0
    return bytes
  }

  /** What was written, without a copy. The writer must not be used afterwards. */
  written(): Uint8Array {
    return this.#bytes.subarray(0, this.length)
  }

  /** Leaves room for the length of what follows, which `endSized` fills in. */
  beginSized(): number {
    return this.#advance(4)
  }

  endSized(start: number): void {
    this.#view.setUint32(start, this.length - start - 4)
  }

  raw(bytes: Uint8Array): void {
    const at = this.#advance(bytes.length)
    this.#bytes.set(bytes, at)
  }

  /** `epoch` is a whole number of seconds. It is given apart because a double holds today's tag only to 0.5 µs. */
  bundleHeader(seconds: number | 'now', epoch = 0): void {
    let whole = 0
    let fraction = 1
    if (seconds !== 'now') {
      if (!(epoch + seconds >= 0 && seconds < TWO_32)) {
        throw new TypeColliderError('bad-osc', `A bundle's time must be from 0 to 2^32 seconds, but got ${seconds}.`)
      }
      // The server rounds down to a sample, so a time that lies on one must not fall short of it.
      fraction = Math.ceil((seconds - Math.floor(seconds)) * TWO_32)
      const carry = fraction === TWO_32 ? 1 : 0
      whole = epoch + Math.floor(seconds) + carry
    }
    const at = this.#advance(16)
    const view = this.#view
    view.setUint32(at, BUNDLE_WORDS[0])
    view.setUint32(at + 4, BUNDLE_WORDS[1])
    // Both halves are stored modulo 2^32, so the seconds start again from zero in 2036, as OSC's do.
    view.setUint32(at + 8, whole)
    view.setUint32(at + 12, fraction)
  }

  /** If this throws, the caller must set `length` back to drop what was written of the message. */
  message(message: OscMessage): void {
    const { address, types, args, floats } = message
    this.#string(address)
    this.#byte(COMMA)
    if (floats === undefined) this.#string(types)
    else this.#tagsWithFloats(types, floats.length)
    let index = 0
    for (let i = 0; i < types.length; i++) {
      const tag = types[i]
      if (tag === '[' || tag === ']') continue
      const wanted = this.#argument(tag, args[index])
      if (wanted !== undefined) throw badArgument(message, index, wanted, args[index])
      index++
    }
    if (index !== args.length) {
      throw new TypeColliderError('bad-osc', `${address} has ${index} type tags but ${args.length} arguments.`)
    }
    if (floats !== undefined) this.#floats(floats)
  }

  /**
   * Writes a message whose `types` end in `count` tags `i` and `f`, with their values from `values[from]` on. `head` is
   * all that comes before those values, as `headOf` gives it. Nothing is checked.
   */
  numbers(head: Int32Array, types: string, count: number, values: Float64Array, from: number): void {
    let at = this.#advance(4 * (head.length + count))
    const view = this.#view
    for (let i = 0; i < head.length; i++, at += 4) view.setInt32(at, head[i])
    for (let i = 0, tag = types.length - count; i < count; i++, tag++, at += 4) {
      if (types.charCodeAt(tag) === WHOLE_TAG) view.setInt32(at, values[from + i])
      else view.setFloat32(at, values[from + i])
    }
  }

  /** The 32-bit words of a message that come before its last `count` arguments, which are 32-bit numbers. */
  static headOf(message: OscMessage, count: number): Int32Array {
    const writer = new OscWriter(256)
    writer.message(message)
    return Int32Array.from({ length: writer.length / 4 - count }, (_, i) => writer.#view.getInt32(4 * i))
  }

  /** Returns what the value should have been, if it does not fit its tag. */
  #argument(tag: string, value: OscArg): string | undefined {
    switch (tag) {
      case 'i': {
        if (typeof value !== 'number' || (value | 0) !== value) return 'a whole number that fits 32 bits'
        const at = this.#advance(4)
        return void this.#view.setInt32(at, value)
      }
      case 'f': {
        if (typeof value !== 'number') return 'a number'
        const at = this.#advance(4)
        return void this.#view.setFloat32(at, value)
      }
      case 'd': {
        if (typeof value !== 'number') return 'a number'
        const at = this.#advance(8)
        return void this.#view.setFloat64(at, value)
      }
      case 'h': {
        if (typeof value !== 'bigint' || BigInt.asIntN(64, value) !== value) return 'a bigint that fits 64 bits'
        const at = this.#advance(8)
        return void this.#view.setBigInt64(at, value)
      }
      case 's':
        return typeof value === 'string' ? void this.#string(value) : 'a string'
      case 'b': {
        if (!(value instanceof Uint8Array)) return 'a Uint8Array'
        const start = this.beginSized()
        this.raw(value)
        this.endSized(start)
        while (this.length & 3) this.#byte(0)
        return undefined
      }
      case 'T':
        return value === true ? undefined : 'true'
      case 'F':
        return value === false ? undefined : 'false'
      case 'N':
        return value === null ? undefined : 'null'
      default:
        return `of a type that OSC has, not "${tag}"`
    }
  }

  #string(text: string): void {
    // A UTF-16 code unit takes at most three bytes in UTF-8, and the end with its padding at most four.
    const start = this.#advance(text.length * 3 + 4)
    const bytes = this.#bytes
    let end = start
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i)
      if (code === 0 || code > 127) {
        if (text.includes('\0')) {
          throw new TypeColliderError('bad-osc', `OSC cannot carry the NUL character in ${describeValue(text)}.`)
        }
        end = start + utf8.encodeInto(text, bytes.subarray(start)).written
        break
      }
      bytes[end++] = code
    }
    do bytes[end++] = 0
    while (end & 3)
    this.length = end
  }

  /** The string of `types` and `count` tags `f`. */
  #tagsWithFloats(types: string, count: number): void {
    for (let i = 0; i < types.length; i++) this.#byte(types.charCodeAt(i))
    const at = this.#advance(count)
    this.#bytes.fill(FLOAT_TAG, at, at + count)
    do this.#byte(0)
    while (this.length & 3)
  }

  #floats(floats: Float32Array): void {
    const { length } = floats
    const at = this.#advance(4 * length)
    const view = this.#view
    for (let i = 0; i < length; i++) view.setFloat32(at + 4 * i, floats[i])
  }

  #byte(value: number): void {
    const at = this.#advance(1)
    this.#bytes[at] = value
  }

  /** May replace `#bytes` and `#view`, so read them after the call. */
  #advance(count: number): number {
    const at = this.length
    this.length += count
    if (this.length > this.#bytes.length) {
      const grown = new Uint8Array(2 * this.length)
      grown.set(this.#bytes)
      this.#bytes = grown
      this.#view = new DataView(grown.buffer)
    }
    return at
  }
}
