/** Thomas Wang's integer hash, which spreads seeds that lie close together. */
function hash(seed: number): number {
  let x = seed | 0
  x = (x + ~(x << 15)) | 0
  x ^= x >>> 10
  x = (x + (x << 3)) | 0
  x ^= x >>> 6
  x = (x + ~(x << 11)) | 0
  return x ^ (x >>> 16)
}

/** L'Ecuyer's generator taus88, seeded and drawn from so that it gives the numbers that sclang gives. */
export class Random {
  #first: number
  #second: number
  #third: number

  constructor(seed: number) {
    const mixed = hash(seed)
    // Each part of the state must have a bit set above its lowest few, or it would stay zero.
    const part = (start: number, least: number): number => ((start ^ mixed) >>> 0 < least ? start : start ^ mixed)
    this.#first = part(1243598713, 2)
    this.#second = part(3093459404, 8)
    this.#third = part(1821928721, 16)
  }

  /** The next 32 bits, as a whole number from 0. */
  bits(): number {
    const [a, b, c] = [this.#first, this.#second, this.#third]
    this.#first = ((a & ~1) << 12) ^ (((a << 13) ^ a) >>> 19)
    this.#second = ((b & ~7) << 4) ^ (((b << 2) ^ b) >>> 25)
    this.#third = ((c & ~15) << 17) ^ (((c << 3) ^ c) >>> 11)
    return (this.#first ^ this.#second ^ this.#third) >>> 0
  }

  /** A number from 0 up to 1, of 23 bits. */
  fraction(): number {
    return (this.bits() >>> 9) / 2 ** 23
  }
}

/** A generator that differs from run to run. */
export const unseeded = (): Random => new Random(Math.random() * 2 ** 32)
