/** Thrown for bytes that are not a FLAC frame. A search for a frame throws many, so this has no costly stack trace. */
export class BadFrame {
  /** The bytes ended within the frame, so more of them might make it whole. */
  readonly cutShort: boolean

  constructor(cutShort = false) {
    this.cutShort = cutShort
  }
}

function crc(width: number, polynomial: number): (bytes: Uint8Array) => number {
  const mask = (1 << width) - 1
  const table = Uint16Array.from({ length: 256 }, (_, byte) => {
    let sum = byte << (width - 8)
    for (let i = 0; i < 8; i++) sum = ((sum << 1) ^ (sum >> (width - 1) ? polynomial : 0)) & mask
    return sum
  })
  return (bytes) => {
    let sum = 0
    for (let i = 0; i < bytes.length; i++) sum = ((sum << 8) & mask) ^ table[(sum >> (width - 8)) ^ bytes[i]]
    return sum
  }
}

export const crc8 = crc(8, 0x07)
export const crc16 = crc(16, 0x8005)

/** The coefficients of the fixed predictors, by order. */
export const FIXED_PREDICTORS = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]]

export class BitReader {
  readonly #bytes: Uint8Array
  /** Counted in bits. */
  #at = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  /** Reads a number of up to 53 bits, the highest bit first. */
  unsigned(count: number): number {
    if (this.#at + count > this.#bytes.length * 8) throw new BadFrame(true)
    let value = 0
    for (let left = count; left > 0; ) {
      const free = 8 - (this.#at & 7)
      const taken = Math.min(free, left)
      value = value * (1 << taken) + ((this.#bytes[this.#at >> 3] >> (free - taken)) & ((1 << taken) - 1))
      this.#at += taken
      left -= taken
    }
    return value
  }

  signed(count: number): number {
    return count === 0 ? 0 : -this.unsigned(1) * 2 ** (count - 1) + this.unsigned(count - 1)
  }

  /** Counts the zeros before the next one. */
  unary(): number {
    const start = this.#at
    while (this.#at >> 3 < this.#bytes.length) {
      const rest = (this.#bytes[this.#at >> 3] << (this.#at & 7)) & 255
      if (rest !== 0) {
        this.#at += Math.clz32(rest) - 23
        return this.#at - start - 1
      }
      this.#at = (this.#at | 7) + 1
    }
    throw new BadFrame(true)
  }

  /** Moves to the next whole byte, and gives all bytes before it. */
  align(): Uint8Array {
    this.#at = (this.#at + 7) & ~7
    return this.#bytes.subarray(0, this.#at >> 3)
  }
}

export class BitWriter {
  readonly #bytes: Uint8Array
  /** Counted in bits. */
  #at = 0

  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity)
  }

  /** Writes the lowest `count` bits of a value, at most 32. */
  put(value: number, count: number): void {
    for (let left = count; left > 0; ) {
      const free = 8 - (this.#at & 7)
      const taken = Math.min(free, left)
      left -= taken
      this.#bytes[this.#at >> 3] |= ((value >>> left) & ((1 << taken) - 1)) << (free - taken)
      this.#at += taken
    }
  }

  zeros(count: number): void {
    this.#at += count
  }

  /** Pads to a whole byte, and gives all that has been written. */
  align(): Uint8Array {
    this.#at = (this.#at + 7) & ~7
    return this.#bytes.subarray(0, this.#at >> 3)
  }
}
