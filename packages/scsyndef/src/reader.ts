import { ScsyndefError, type ScsyndefErrorCode } from './error.ts'
import { nanBits } from './format.ts'
import { nameFromBytes } from './names.ts'

/** A cursor over big-endian data that never reads or allocates past the end. */
export class Reader {
  offset = 0
  /** Where the field that was read last begins. */
  field = 0
  readonly #bytes: Uint8Array
  readonly #view: DataView

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  }

  get left(): number {
    return this.#bytes.length - this.offset
  }

  fail(code: ScsyndefErrorCode, problem: string, offset = this.field): never {
    throw new ScsyndefError(code, offset, `Cannot read the .scsyndef data at byte ${offset}: ${problem}.`)
  }

  #take(size: number, what: string): number {
    this.field = this.offset
    if (size > this.left) this.fail('truncated', `it ends within ${what}, so it is cut short or corrupt`)
    this.offset += size
    return this.field
  }

  int(size: 1 | 2 | 4, what: string): number {
    const at = this.#take(size, what)
    return size === 4 ? this.#view.getInt32(at) : size === 2 ? this.#view.getInt16(at) : this.#view.getUint8(at)
  }

  /** A number of items, each of which takes at least `itemSize` of the bytes that are left. */
  count(size: 2 | 4, itemSize: number, items: string): number {
    const count = this.int(size, `the number of ${items}`)
    if (count < 0) this.fail('bad-count', `it claims ${count} ${items}, so it is corrupt`)
    if (count * itemSize > this.left) {
      this.fail('truncated', `it claims ${count} ${items} with ${this.left} bytes left, so it is cut short or corrupt`)
    }
    return count
  }

  name(what: string): string {
    const at = this.#take(this.int(1, what), what)
    return nameFromBytes(this.#bytes.subarray(at, this.offset))
  }

  floats(count: number, what: string): number[] {
    const at = this.#take(count * 4, what)
    const values: number[] = []
    let nans: Map<number, number> | undefined
    for (let i = 0; i < count; i++) {
      const value = this.#view.getFloat32(at + i * 4)
      values.push(value)
      if (Number.isNaN(value)) {
        nans ??= new Map()
        nans.set(i, this.#view.getUint32(at + i * 4))
      }
    }
    if (nans) nanBits.set(values, nans)
    return values
  }
}
