/** Measurements of rendered sound. */

/** The samples from `from` to `to` seconds. */
export const during = (samples: Float32Array, from: number, to: number, sampleRate = 48000): Float32Array =>
  samples.subarray(Math.round(from * sampleRate), Math.round(to * sampleRate))

export const peak = (samples: Float32Array): number => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0)

export const rms = (samples: Float32Array): number =>
  Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length)

export const decibels = (ratio: number): number => 20 * Math.log10(ratio)

/** The index of the first sample above `threshold`, or -1. */
export const onset = (samples: Float32Array, threshold = 1e-6): number =>
  samples.findIndex((x) => Math.abs(x) > threshold)

/** The frequency of a tone that crosses zero upwards once a period. NaN for silence. */
export function pitch(samples: Float32Array, sampleRate = 48000): number {
  const crossings: number[] = []
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] < 0 && samples[i] >= 0) crossings.push(i - samples[i] / (samples[i] - samples[i - 1]))
  }
  return ((crossings.length - 1) * sampleRate) / (crossings[crossings.length - 1] - crossings[0])
}

/** The amplitude of the sine at `frequency`, through a Hann window. */
export function amplitudeAt(samples: Float32Array, frequency: number, sampleRate = 48000): number {
  let re = 0
  let im = 0
  for (let i = 0; i < samples.length; i++) {
    const x = samples[i] * (1 - Math.cos((2 * Math.PI * i) / samples.length))
    re += x * Math.cos((2 * Math.PI * frequency * i) / sampleRate)
    im += x * Math.sin((2 * Math.PI * frequency * i) / sampleRate)
  }
  return (2 * Math.hypot(re, im)) / samples.length
}
