import { ALARM, type Box, type Canvas, type Colour } from './canvas.ts'

const WAVE: Colour = [38, 104, 178]
const GRID: Colour = [215, 219, 225]
const NOT_FINITE: Colour = [255, 205, 205]
const STROKE = 1.5

/** What a channel does in each column of pixels. A column with no finite sample has `low` above `high`. */
export interface Trace {
  readonly columns: readonly { low: number; high: number; notFinite: boolean }[]
  readonly samples: Float32Array
  readonly peak: number
}

export function traceOf(samples: Float32Array, width: number): Trace {
  const last = samples.length - 1
  function between(at: number): number {
    if (at > last) return Number.NaN
    const index = Math.floor(at)
    return samples[index] + (samples[Math.min(index + 1, last)] - samples[index]) * (at - index)
  }
  let peak = 0
  const columns = Array.from({ length: width }, (_, x) => {
    const from = (x * samples.length) / width
    const to = ((x + 1) * samples.length) / width
    // The values at its edges join a column to its neighbours.
    const edges = [between(from), between(to)].filter(Number.isFinite)
    let low = Math.min(...edges)
    let high = Math.max(...edges)
    let notFinite = !Number.isFinite(samples[Math.floor(from)])
    for (let i = Math.ceil(from); i < to; i++) {
      const value = samples[i]
      if (!Number.isFinite(value)) notFinite = true
      else {
        if (value < low) low = value
        if (value > high) high = value
      }
    }
    peak = Math.max(peak, high, -low)
    return { low, high, notFinite }
  })
  return { columns, samples, peak }
}

/** Draws from -`range` to `range`. What lies beyond full scale is red, and NaN and infinity are shaded. */
export function drawWaveform(canvas: Canvas, box: Box, { columns, samples }: Trace, range: number): void {
  const yOf = (value: number): number => box.y + ((1 - value / range) / 2) * box.height
  const band = (x: number, low: number, high: number, colour: Colour): void =>
    canvas.rect(box.x + x, yOf(high) - STROKE / 2, 1, yOf(low) - yOf(high) + STROKE, colour)
  canvas.rect(box.x, Math.floor(yOf(0)), box.width, 1, GRID)
  for (const [x, { low, high, notFinite }] of columns.entries()) {
    if (notFinite) canvas.rect(box.x + x, box.y, 1, box.height, NOT_FINITE)
    if (low > high) continue
    band(x, low, high, WAVE)
    if (high > 1) band(x, Math.max(low, 1), high, ALARM)
    if (low < -1) band(x, low, Math.min(high, -1), ALARM)
  }
  canvas.frame(box)
  if (samples.length * 8 > box.width) return
  for (const [i, value] of samples.entries()) {
    if (Number.isFinite(value))
      canvas.rect(box.x + (i * box.width) / samples.length - 2.5, yOf(value) - 2.5, 5, 5, WAVE)
  }
}
