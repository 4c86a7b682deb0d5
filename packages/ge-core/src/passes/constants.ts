import { workArray } from './support.ts'

const [tables, values] = [workArray(), workArray()]
const float = new Float32Array(1)
const floatBits = new Int32Array(float.buffer)

/** The constants that a def's UGens use, each once. A def is written through this, so no other is left in it. */
export class ConstantPool {
  size = 0
  /** The bits of each constant in single precision. */
  readonly bits: Int32Array
  /** Indices, counted from 1. */
  readonly #table: Int32Array
  readonly #shift: number

  /** Only one pool is in use at a time. */
  constructor(capacity: number) {
    this.#shift = Math.clz32(capacity | 1) - 1
    this.#table = tables(2 ** (32 - this.#shift))
    this.bits = values(capacity)
  }

  indexOf(value: number): number {
    float[0] = value
    const bits = floatBits[0]
    const table = this.#table
    const mask = -1 >>> this.#shift
    let slot = Math.imul(bits ^ (bits >>> 13), 0x9e3779b1) >>> this.#shift
    while (table[slot] !== 0) {
      if (this.bits[table[slot] - 1] === bits) return table[slot] - 1
      slot = (slot + 1) & mask
    }
    this.bits[this.size] = bits
    table[slot] = ++this.size
    return this.size - 1
  }
}
