import { type Box, type Canvas, INK } from './canvas.ts'

/** A mark on an axis. Its place runs from 0, at the left or the bottom, to 1. */
export type Tick = readonly [place: number, label: string]

const TICK_LENGTH = 4

/** A number as a label, rounded so that 0.1 + 0.2 reads 0.3. */
export function short(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  return size >= 1e5 || (size > 0 && size < 1e-5) ? rounded.toExponential() : String(rounded)
}

/** The least of `steps`, times a power of ten, that reaches `value`. */
export function roundUp(value: number, steps: readonly number[] = [1, 2, 5]): number {
  const unit = 10 ** Math.floor(Math.log10(value))
  // The margin allows for the rounding of 32-bit floats.
  return unit * (steps.find((step) => step * unit * (1 + 1e-6) >= value) ?? 10)
}

export function timeTicks(seconds: number): Tick[] {
  const step = roundUp(seconds / 12)
  const count = Math.floor(seconds / step + 1e-9) + 1
  return Array.from({ length: count }, (_, i) => [(i * step) / seconds, short(i * step)])
}

export function frequencyTicks(low: number, high: number): Tick[] {
  const ticks: Tick[] = []
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    for (const hz of [1, 2, 5].map((step) => step * 10 ** power)) {
      if (hz < low || hz > high) continue
      ticks.push([Math.log(hz / low) / Math.log(high / low), hz >= 1000 ? `${hz / 1000}k` : short(hz)])
    }
  }
  return ticks
}

export function bottomAxis(canvas: Canvas, box: Box, ticks: readonly Tick[], name: string): void {
  const y = box.y + box.height
  for (const [place, label] of ticks) {
    const x = box.x + Math.round(place * (box.width + 1)) - 1
    canvas.rect(x, y + 1, 1, TICK_LENGTH, INK)
    canvas.text(label, x, y + 16, { anchor: 0.5 })
  }
  canvas.text(name, box.x + box.width / 2, y + 38, { anchor: 0.5, size: 16 })
}

export function sideAxis(canvas: Canvas, box: Box, ticks: readonly Tick[], side: 'left' | 'right'): void {
  const x = side === 'left' ? box.x - 1 - TICK_LENGTH : box.x + box.width + 1
  for (const [place, label] of ticks) {
    const y = box.y + Math.round((1 - place) * (box.height + 1)) - 1
    canvas.rect(x, y, TICK_LENGTH, 1, INK)
    if (side === 'left') canvas.text(label, x - 4, y, { anchor: 1 })
    else canvas.text(label, x + TICK_LENGTH + 4, y)
  }
}
