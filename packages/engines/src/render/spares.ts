/** A larger block is left to the collector, so that one long job does not hold its memory for the whole batch. */
const MOST_SAMPLES = 2 ** 20
const MOST_KEPT = 8

const spares: Float32Array[] = []

/** Room for samples, with any content. A new block for each short job would keep the collector busy. */
export function borrowSamples(length: number): Float32Array {
  const spare = spares.pop()
  return spare && spare.length >= length ? spare.subarray(0, length) : new Float32Array(length)
}

/** Takes back what `borrowSamples` gave, once nothing reads it any more. */
export function returnSamples({ buffer }: Float32Array): void {
  const whole = new Float32Array(buffer)
  if (whole.length <= MOST_SAMPLES && spares.length < MOST_KEPT) spares.push(whole)
}
