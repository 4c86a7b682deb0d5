import { bitsOf, workArray } from './support.ts'

const tableArray = workArray()
const bitsArray = workArray()

/** Marks a free slot of the hash table. A taken slot holds the index of a constant plus one. */
const FREE = 0

/**
 * The constants that a def's UGens use, each once, in the order of their first use. A def is written through a pool, so
 * it holds no constant that nothing reads. Only one pool is in use at a time.
 */
export class ConstantPool {
  size = 0
  /** The bits of each constant in single precision. */
  readonly bits: Int32Array
  readonly #table: Int32Array
  /** The table has 2 ** (32 - shift) slots, which is more than twice the capacity. */
  readonly #shift: number

  /** `capacity` is the most constants that the pool will be given. */
  constructor(capacity: number) {
    this.#shift = Math.clz32(capacity | 1) - 1
    this.#table = tableArray(2 ** (32 - this.#shift))
    this.bits = bitsArray(capacity)
  }

  /** The index of a constant, which is added if it is new. */
  indexOf(value: number): number {
    const bits = bitsOf(value)
    const table = this.#table
    const lastSlot = -1 >>> this.#shift
    let slot = Math.imul(bits ^ (bits >>> 13), 0x9e3779b1) >>> this.#shift
    while (table[slot] !== FREE) {
      const index = table[slot] - 1
      if (this.bits[index] === bits) return index
      slot = (slot + 1) & lastSlot
    }
    const index = this.size++
    this.bits[index] = bits
    table[slot] = index + 1
    return index
  }
}
