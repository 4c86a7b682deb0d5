/** Numbers from 0 up to 1 that follow from a whole number, by a 32-bit counter that is well mixed. */
export function seededRandom(seed: number): () => number {
  let counter = (seed ^ Math.floor(seed / 2 ** 32)) | 0
  return () => {
    counter = (counter + 0x9e3779b9) | 0
    let x = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad)
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97)
    return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32
  }
}
