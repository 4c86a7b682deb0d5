import type { Trace } from '../messages.ts'
import { byId } from './dom.ts'

const HERTZ = { low: 30, high: 20_000 }
const DECIBELS = { low: -110, high: -15 }

/** Clears a canvas, and gives a way to draw lines on it in the colours of the page. Places run from 0 to 1, upwards. */
function sheet(id: string) {
  const canvas = byId<HTMLCanvasElement>(id)
  canvas.width = canvas.clientWidth * devicePixelRatio
  canvas.height = canvas.clientHeight * devicePixelRatio
  const { width, height } = canvas
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D
  const style = getComputedStyle(canvas)
  // The style sheet lends these properties its colours, which follow the light and the dark scheme.
  const colours = {
    first: style.color,
    second: style.textDecorationColor,
    grid: style.borderTopColor,
    label: style.caretColor,
  }
  return {
    line(points: readonly (readonly [number, number])[], colour: keyof typeof colours): void {
      pen.beginPath()
      for (const [x, y] of points) pen.lineTo(x * width, (1 - y) * height)
      pen.strokeStyle = colours[colour]
      pen.lineWidth = (colour === 'grid' ? 1 : 1.5) * devicePixelRatio
      pen.stroke()
    },
    label(text: string, x: number): void {
      pen.font = `${11 * devicePixelRatio}px system-ui`
      pen.fillStyle = colours.label
      pen.fillText(text, x * width + 4 * devicePixelRatio, 14 * devicePixelRatio)
    },
  }
}

function drawScope(trace: Trace | undefined): void {
  const { line, label } = sheet('scope')
  line(
    [
      [0, 0.5],
      [1, 0.5],
    ],
    'grid',
  )
  if (!trace) return
  const peak = Math.max(1 / 16, ...trace.waves.flatMap((wave) => [...wave].filter(Number.isFinite).map(Math.abs)))
  const top = 2 ** Math.ceil(Math.log2(peak))
  for (const [i, wave] of [...trace.waves.entries()].reverse()) {
    if (i > 0 && wave.every((y) => y === 0)) continue
    line(
      [...wave].map((y, x) => [x / (wave.length - 1), 0.5 + (0.46 * y) / top]),
      i === 0 ? 'first' : 'second',
    )
  }
  label(`${trace.scoped ? '.scope()' : 'output'}  ±${top}  ${Math.round(trace.seconds * 1000)} ms`, 0)
}

function drawSpectrum(trace: Trace | undefined): void {
  const { line, label } = sheet('spectrum')
  const across = (hertz: number): number => Math.log(hertz / HERTZ.low) / Math.log(HERTZ.high / HERTZ.low)
  for (const [hertz, name] of [
    [100, '100 Hz'],
    [1000, '1 kHz'],
    [10_000, '10k'],
  ] as const) {
    line(
      [
        [across(hertz), 0],
        [across(hertz), 1],
      ],
      'grid',
    )
    label(name, across(hertz))
  }
  if (!trace) return
  const step = trace.sampleRate / 2 / trace.spectrum.length
  const up = (decibels: number): number => Math.max(0, (decibels - DECIBELS.low) / (DECIBELS.high - DECIBELS.low))
  line(
    [...trace.spectrum].map((decibels, bin) => [across(Math.max(bin, 1) * step), up(decibels)]),
    'first',
  )
}

/** Draws the scope and the spectrum, or with no trace only their grids. */
export function drawTrace(trace?: Trace): void {
  drawScope(trace)
  drawSpectrum(trace)
  byId('limiting').hidden = !trace?.limiting
}
