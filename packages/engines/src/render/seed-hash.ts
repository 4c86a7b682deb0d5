import { SHA256 } from '@noble/hashes/sha2'

const BLOCK_BYTES = 64

/** SHA-256 of a text that fits one block. A seed takes 64 hashes, and the general way is five times as slow. */
class ShortHash extends SHA256 {
  readonly #start = this.get()
  readonly #bytes = new Uint8Array(BLOCK_BYTES)
  readonly #block = new DataView(this.#bytes.buffer)

  firstWord(text: string): number {
    this.#bytes.fill(0)
    for (let i = 0; i < text.length; i++) this.#bytes[i] = text.charCodeAt(i)
    // The padding is a set bit, zeros, and the length in bits.
    this.#bytes[text.length] = 0x80
    this.#block.setUint32(BLOCK_BYTES - 4, 8 * text.length)
    this.set(...this.#start)
    this.process(this.#block, 0)
    return this.A
  }
}

let hash: ShortHash | undefined

/** The first 32 bits, with a sign, of the SHA-256 of up to 55 letters of ASCII. */
export function firstWordOfSha256(text: string): number {
  hash ??= new ShortHash()
  return hash.firstWord(text)
}
