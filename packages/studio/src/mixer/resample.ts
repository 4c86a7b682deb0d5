/** The zero crossings of the sinc on each side. */
const LOBES = 24

/**
 * Converts samples to another rate, by a sinc in a Blackman window. What the lower rate cannot hold is filtered out.
 */
export function resampled(samples: ArrayLike<number>, from: number, to: number): Float32Array {
  if (from === to) return Float32Array.from(samples)
  const cutoff = 0.97 * Math.min(1, to / from)
  const reach = Math.ceil(LOBES / cutoff)
  const kernelAt = (fraction: number): Float32Array =>
    new Float32Array(2 * reach).map((_, k) => {
      const distance = k + 1 - reach - fraction
      const [angle, turn] = [Math.PI * distance * cutoff, (Math.PI * distance) / reach]
      const window = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn)
      return cutoff * window * (angle === 0 ? 1 : Math.sin(angle) / angle)
    })
  const padded = new Float32Array(samples.length + 2 * reach)
  padded.set(samples, reach - 1)
  // New samples fall on only a few positions between two old ones (160 from 44100 to 48000 Hz), so kernels are reused.
  const kernels = new Map<number, Float32Array>()
  const result = new Float32Array(Math.ceil((samples.length * to) / from))
  for (let i = 0; i < result.length; i++) {
    const at = Math.floor((i * from) / to)
    const phase = Math.round(i * from - at * to)
    if (!kernels.has(phase)) kernels.set(phase, kernelAt(phase / to))
    const kernel = kernels.get(phase) as Float32Array
    let sum = 0
    for (let k = 0; k < kernel.length; k++) sum += kernel[k] * padded[at + k]
    result[i] = sum
  }
  return result
}
