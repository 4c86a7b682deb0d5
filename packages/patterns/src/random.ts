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
    const a = this.#first
    const b = this.#second
    const c = this.#third
    this.#first = ((a & ~1) << 12) ^ (((a << 13) ^ a) >>> 19)
    this.#second = ((b & ~7) << 4) ^ (((b << 2) ^ b) >>> 25)
    this.#third = ((c & ~15) << 17) ^ (((c << 3) ^ c) >>> 11)
    return (this.#first ^ this.#second ^ this.#third) >>> 0
  }

  /** A number from 0 up to 1, of 23 bits. */
  fraction(): number {
    return (this.bits() >>> 9) / 2 ** 23
  }

  /** A number from 0 up to 1, of 32 bits. */
  fineFraction(): number {
    return this.bits() / 2 ** 32
  }

  // The methods below have sclang's names. Where sclang draws in another way for an Integer, there is one ending in Int.

  /** From 0 up to `limit`. */
  rand(limit: number): number {
    return this.fraction() * limit
  }

  /** From 0 to `limit - 1`. */
  randInt(limit: number): number {
    return Math.floor(this.fineFraction() * limit)
  }

  /** From `-limit` up to `limit`. */
  rand2(limit: number): number {
    return (2 * this.fraction() - 1) * limit
  }

  /** From `-limit` to `limit`, both included. */
  rand2Int(limit: number): number {
    return this.randInt(2 * limit + 1) - limit
  }

  /** From `-limit` to `limit`, but never 0. */
  xrand2Int(limit: number): number {
    return this.randInt(2 * limit) - limit || limit
  }

  /** From `lo` up to `hi`. */
  rrand(lo: number, hi: number): number {
    return lo + this.fraction() * (hi - lo)
  }

  /** From `lo` to `hi`, both included. */
  rrandInt(lo: number, hi: number): number {
    return Math.min(lo, hi) + this.randInt(Math.abs(hi - lo) + 1)
  }

  /** From `lo` up to `hi`, with each octave as likely as another. */
  exprand(lo: number, hi: number): number {
    return lo * Math.exp(Math.log(hi / lo) * this.fineFraction())
  }

  /** From 0 up to `limit`, most often near 0. */
  linrand(limit: number): number {
    return Math.min(this.fineFraction(), this.fineFraction()) * limit
  }

  linrandInt(limit: number): number {
    return Math.min(this.randInt(limit), this.randInt(limit))
  }

  /** Between `-limit` and `limit`, most often near 0. */
  bilinrand(limit: number): number {
    return (this.fineFraction() - this.fineFraction()) * limit
  }

  bilinrandInt(limit: number): number {
    return this.randInt(limit) - this.randInt(limit)
  }

  /** Between `-limit` and `limit`, in the shape of a bell. sclang's results show two thirds to nine places. */
  sum3rand(limit: number): number {
    return (this.fineFraction() + this.fineFraction() + this.fineFraction() - 1.5) * 0.666666667 * limit
  }

  /** A normal distribution, by the method of Box and Muller. */
  gauss(mean: number, deviation: number): number {
    // A draw of exactly 0 would make the result infinite.
    const radius = Math.sqrt(-2 * Math.log(this.fraction() || 2 ** -24))
    return radius * Math.sin(this.rand(2 * Math.PI)) * deviation + mean
  }

  /** True with the given probability. sclang draws nothing for an Integer, but this always draws, as for a Float. */
  coin(probability: number): boolean {
    return this.fraction() < probability
  }

  choose<T>(list: readonly T[]): T {
    return list[this.randInt(list.length)]
  }

  /** An index, chosen by weights that add up to 1. The last index gets whatever they fall short by. */
  windex(weights: readonly number[]): number {
    const drawn = this.fraction()
    let sum = 0
    for (let index = 0; index < weights.length; index++) {
      sum += weights[index]
      if (sum >= drawn) return index
    }
    return weights.length - 1
  }

  wchoose<T>(list: readonly T[], weights: readonly number[]): T {
    return list[this.windex(weights)]
  }

  /** A copy of the list in random order. */
  scramble<T>(list: readonly T[]): T[] {
    const items = [...list]
    for (let index = 0; index < items.length - 1; index++) {
      const other = index + this.randInt(items.length - index)
      ;[items[index], items[other]] = [items[other], items[index]]
    }
    return items
  }
}

/** The generator of the part whose code is running. A clock sets it, so that a loop over a pattern there repeats too. */
export const surrounding: { random: Random | undefined } = { random: undefined }

/** A generator that differs from run to run, unless it is made inside a part. */
export const unseeded = (): Random => new Random(surrounding.random?.bits() ?? Math.random() * 2 ** 32)
