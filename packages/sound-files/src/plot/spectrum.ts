import FFT from 'fft.js'

const LOWEST_HZ = 20
const WINDOW_SECONDS = 0.04
/** About the most samples to analyse. In a longer sound, windows leave gaps, and each column's loudest moment gets one. */
const SAMPLE_BUDGET = 2 ** 26

export interface Spectrogram {
  /** The frequencies at the bottom and the top, between which rows are spaced by ratio. */
  readonly low: number
  readonly high: number
  /** For each column, from the bottom up, the highest level in any channel. A full-scale sine has 0 dB. */
  readonly columns: readonly Float32Array[]
}

/** A window is never much longer than the sound. Longer sounds get longer ones, which tell low notes apart. */
function windowSize(frames: number, sampleRate: number): number {
  const wanted = sampleRate * WINDOW_SECONDS * (frames > 4 * sampleRate ? 2 : 1)
  return 2 ** Math.max(3, Math.min(Math.round(Math.log2(wanted)), Math.floor(Math.log2(frames / 2))))
}

function loudest(samples: Float32Array, from: number, to: number): number {
  let found = Math.floor(from)
  let most = 0
  for (let i = found; i < to; i++) {
    const size = Math.abs(samples[i])
    if (size <= most || !Number.isFinite(size)) continue
    most = size
    found = i
  }
  return found
}

/** The highest level from bin `from` to bin `to`. That of a band narrower than one bin is interpolated. */
function decibelsIn(power: Float64Array, from: number, to: number): number {
  const middle = (from + to) / 2
  const below = Math.min(Math.floor(middle), power.length - 2)
  let most = power[below] ** (1 - middle + below) * power[below + 1] ** (middle - below)
  for (let bin = Math.ceil(from); bin <= to; bin++) most = Math.max(most, power[bin])
  return 10 * Math.log10(most)
}

export function spectrogramOf(
  channels: readonly Float32Array[],
  sampleRate: number,
  width: number,
  height: number,
): Spectrogram {
  const frames = channels[0].length
  const size = windowSize(frames, sampleRate)
  const high = sampleRate / 2
  const low = Math.min(Math.max(LOWEST_HZ, sampleRate / size / 2), high / 8)
  const edges = Array.from({ length: height + 1 }, (_, y) => (low * (high / low) ** (y / height) * size) / sampleRate)
  // A Blackman window, scaled so that a sine's bin holds its amplitude.
  const window = Float64Array.from({ length: size }, (_, i) => {
    const phase = (2 * Math.PI * i) / size
    return ((0.42 - 0.5 * Math.cos(phase) + 0.08 * Math.cos(2 * phase)) * 2) / (0.42 * size)
  })
  const fft = new FFT(size)
  const input = new Float64Array(size)
  const output = new Float64Array(2 * size)
  const power = new Float64Array(size / 2 + 1)

  function analyse(samples: Float32Array, centre: number): void {
    const start = Math.round(centre) - size / 2
    for (let i = 0; i < size; i++) {
      const value = start + i >= 0 && start + i < frames ? samples[start + i] : 0
      input[i] = Number.isFinite(value) ? value * window[i] : 0
    }
    fft.realTransform(output, input)
    for (let bin = 0; bin < power.length; bin++) {
      const [re, im] = [output[2 * bin], output[2 * bin + 1]]
      power[bin] = Math.max(power[bin], re * re + im * im)
    }
  }

  const span = frames / width
  const sounding = channels.filter((samples) => samples.some(Boolean))
  const needed = Math.ceil(span / (size / 4))
  const count = Math.min(needed, Math.max(1, Math.floor(SAMPLE_BUDGET / (size * width * sounding.length))))
  // In a short sound, neighbouring columns would have nearly the same window, so they share one.
  const stride = Math.max(1, Math.floor(size / 16 / span))
  function columnAt(x: number): Float32Array {
    power.fill(0)
    for (const samples of sounding) {
      for (let i = 0; i < count; i++) analyse(samples, (x + (stride * (i + 0.5)) / count) * span)
      if (count < needed) analyse(samples, loudest(samples, x * span, (x + 1) * span))
    }
    return Float32Array.from({ length: height }, (_, y) => decibelsIn(power, edges[y], edges[y + 1]))
  }
  const columns: Float32Array[] = []
  for (let x = 0; x < width; x++) columns.push(x % stride === 0 ? columnAt(x) : columns[x - 1])
  return { low, high, columns }
}
