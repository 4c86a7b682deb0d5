import { ScsyndefError, type ScsyndefErrorCode } from './error.ts'
import { nanBits } from './format.ts'
import { nameToBytes } from './names.ts'

/** A length byte and the longest name. */
export const NAME_ROOM = 256
const QUIET_NAN = 0x7fc00000

/** A growing big-endian buffer. Callers `reserve` room before they write, which keeps the check out of inner loops. */
export class Writer {
  bytes = new Uint8Array(1 << 14)
  view = new DataView(this.bytes.buffer)
  offset = 0
  /** The name of the def being written, for errors. */
  def: unknown

  fail(code: ScsyndefErrorCode, problem: string): never {
    const subject = typeof this.def === 'string' ? `def ${JSON.stringify(this.def.slice(0, 80))}` : '.scsyndef data'
    throw new ScsyndefError(code, this.offset, `Cannot write ${subject}: ${problem}.`)
  }

  reserve(size: number): void {
    if (this.offset + size <= this.bytes.length) return
    const larger = new Uint8Array(2 * (this.offset + size))
    larger.set(this.bytes)
    this.bytes = larger
    this.view = new DataView(larger.buffer)
  }

  int(size: 2 | 4, value: number): void {
    if (size === 4) this.view.setInt32(this.offset, value)
    else this.view.setInt16(this.offset, value)
    this.offset += size
  }

  count(size: 2 | 4, items: readonly unknown[], what: string): void {
    if (!Array.isArray(items)) this.fail('bad-record', `the ${what} must be an array`)
    if (size === 2 && items.length > 0x7fff) {
      this.fail('does-not-fit', `it has ${items.length} ${what}, but this format version holds at most 32767`)
    }
    this.int(size, items.length)
  }

  rate(rate: number): void {
    if ((rate & 3) !== rate) this.fail('bad-rate', `${String(rate)} is not a rate code (0 to 3)`)
    this.bytes[this.offset++] = rate
  }

  name(name: string): void {
    if (typeof name !== 'string') this.fail('bad-name', `a name must be a string, but got ${typeof name}`)
    const { bytes, offset } = this
    const length = name.length
    if (length >= NAME_ROOM) this.#refuseLongName(name)
    let seen = 0
    for (let i = 0; i < length; i++) {
      const code = name.charCodeAt(i)
      seen |= code
      bytes[offset + 1 + i] = code
    }
    bytes[offset] = seen < 0x80 ? length : this.#nonAsciiName(name)
    this.offset = offset + 1 + bytes[offset]
  }

  #nonAsciiName(name: string): number {
    const encoded = nameToBytes(name) ?? this.fail('bad-name', `the name ${JSON.stringify(name)} is not valid Unicode`)
    if (encoded.length >= NAME_ROOM) this.#refuseLongName(name)
    this.bytes.set(encoded, this.offset + 1)
    return encoded.length
  }

  #refuseLongName(name: string): never {
    this.fail('does-not-fit', `the name that begins ${JSON.stringify(name.slice(0, 30))} is over 255 bytes; shorten it`)
  }

  floats(values: readonly number[]): void {
    const view = this.view
    for (let i = 0; i < values.length; i++) {
      const value = values[i]
      if (typeof value === 'number' && Number.isFinite(Math.fround(value))) view.setFloat32(this.offset, value)
      else this.#unusualFloat(values, i)
      this.offset += 4
    }
  }

  #unusualFloat(values: readonly number[], index: number): void {
    const value = values[index]
    if (typeof value !== 'number') this.fail('bad-record', `a value must be a number, but got ${typeof value}`)
    if (Number.isFinite(value)) this.fail('does-not-fit', `${value} is too large for a 32-bit float`)
    if (Number.isNaN(value)) this.view.setUint32(this.offset, nanBits.get(values)?.get(index) ?? QUIET_NAN)
    else this.view.setFloat32(this.offset, value)
  }
}
