import { sideAxis, type Tick, timeTicks } from './axes.ts'
import type { Box, Canvas, Colour } from './canvas.ts'

/** One note of a piano roll. Its times are in seconds. */
export interface RollNote {
  readonly time: number
  readonly duration: number
  /** Notes of one part share a colour and an entry in the legend. */
  readonly part: string
  /** A MIDI note, perhaps with a fraction. A note without one is drawn in a row that is named for its part. */
  readonly pitch?: number
  /** An amplitude. The loudest note of the roll has the full colour, and so has a note without a level. */
  readonly level?: number
}

const PALETTE: readonly Colour[] = [
  [0, 98, 178],
  [222, 92, 0],
  [0, 140, 84],
  [196, 30, 92],
  [112, 66, 186],
  [176, 136, 0],
  [0, 150, 170],
  [122, 74, 40],
  [104, 140, 0],
  [70, 76, 88],
]
const BLACK_KEY: Colour = [243, 245, 248]
const GRID: Colour = [222, 226, 231]
const NAMES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B']
/** Pitches beyond these, about 8 Hz and 21 kHz, are drawn at the edge. */
const [LOWEST, HIGHEST] = [0, 136]
const LEAST_SEMITONES = 13
const MOST_PITCH_HEIGHT = 380
const ROW_HEIGHT = 20
const MOST_ROWS_HEIGHT = 480
const GAP = 8
/** A note this many decibels below the loudest has the palest shade. */
const SHADE_RANGE = 30
const PALEST = 0.25

const pitchClass = (pitch: number): number => ((pitch % 12) + 12) % 12
const nameOf = (pitch: number): string => `${NAMES[pitchClass(pitch)]}${Math.floor(pitch / 12) - 1}`
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high))
const partsOf = (notes: readonly RollNote[]): string[] => [...new Set(notes.map(({ part }) => part))]
const hasPitch = (note: RollNote): boolean => Number.isFinite(note.pitch)

function tint([red, green, blue]: Colour, share: number): Colour {
  const towardsWhite = (value: number): number => 255 + (value - 255) * share
  return [towardsWhite(red), towardsWhite(green), towardsWhite(blue)]
}

/** The notes that begin within a sound: those with a pitch on a keyboard's rows, and the others in rows below. */
export class Roll {
  readonly #notes: readonly RollNote[]
  readonly #seconds: number
  readonly #parts: readonly string[]
  /** The parts that have notes without a pitch. */
  readonly #rows: readonly string[]
  readonly #rowHeight: number
  readonly #lowest: number
  readonly #semitones: number
  readonly #semitoneHeight: number

  constructor(notes: readonly RollNote[], seconds: number) {
    this.#notes = notes.filter(({ time }) => time < seconds)
    this.#seconds = seconds
    this.#parts = partsOf(this.#notes)
    this.#rows = partsOf(this.#notes.filter((note) => !hasPitch(note)))
    this.#rowHeight = clamp(Math.floor(MOST_ROWS_HEIGHT / this.#rows.length), 1, ROW_HEIGHT)
    const pitches = this.#notes.filter(hasPitch).map(({ pitch = 0 }) => Math.round(clamp(pitch, LOWEST, HIGHEST)))
    const low = pitches.reduce((a, b) => Math.min(a, b), HIGHEST)
    const span = pitches.reduce((a, b) => Math.max(a, b), LOWEST) - low + 1
    this.#semitones = pitches.length === 0 ? 0 : Math.max(span + 4, LEAST_SEMITONES)
    this.#lowest = low - Math.floor((this.#semitones - span) / 2)
    this.#semitoneHeight = clamp(Math.floor(MOST_PITCH_HEIGHT / this.#semitones), 3, 12)
  }

  /** In pixels. It is 0 if there is no note to draw. */
  get height(): number {
    const [keys, rows] = [this.#semitones * this.#semitoneHeight, this.#rows.length * this.#rowHeight]
    return keys + rows + (keys > 0 && rows > 0 ? GAP : 0)
  }

  draw(canvas: Canvas, area: Box): void {
    const keys = { ...area, height: this.#semitones * this.#semitoneHeight }
    const rowsHeight = this.#rows.length * this.#rowHeight
    const rows = { ...area, y: area.y + area.height - rowsHeight, height: rowsHeight }
    this.#drawKeys(canvas, keys)
    this.#drawRows(canvas, rows)
    const boxes = [keys, rows].filter(({ height }) => height > 0)
    for (const { x, y, width, height } of boxes) {
      for (const [place] of timeTicks(this.#seconds)) canvas.rect(x + Math.round(place * width), y, 1, height, GRID)
    }
    this.#drawNotes(canvas, keys, rows)
    for (const box of boxes) canvas.frame(box)
    this.#drawLegend(canvas, area)
  }

  #colourOf(part: string): Colour {
    return PALETTE[this.#parts.indexOf(part) % PALETTE.length]
  }

  #topOf(pitch: number, keys: Box): number {
    return keys.y + keys.height - (pitch - this.#lowest + 1) * this.#semitoneHeight
  }

  #drawKeys(canvas: Canvas, box: Box): void {
    if (box.height === 0) return
    const step = this.#semitoneHeight
    const labelled = step >= 6 ? ['C', 'E', 'G'] : ['C']
    const ticks: Tick[] = []
    for (let row = 0; row < this.#semitones; row++) {
      const pitch = this.#lowest + row
      const name = NAMES[pitchClass(pitch)]
      if (name.endsWith('#')) canvas.rect(box.x, this.#topOf(pitch, box), box.width, step, BLACK_KEY)
      if (name === 'C') canvas.rect(box.x, this.#topOf(pitch, box) + step - 1, box.width, 1, GRID)
      if (labelled.includes(name)) ticks.push([(row + 0.5) / this.#semitones, nameOf(pitch)])
    }
    sideAxis(canvas, box, ticks, 'left')
    canvas.text('Pitch (C4 is middle C)', 20, box.y + box.height / 2, { upright: true, anchor: 0.5, size: 16 })
  }

  #drawRows(canvas: Canvas, box: Box): void {
    const step = this.#rowHeight
    for (const [row, part] of this.#rows.entries()) {
      const y = box.y + row * step
      if (row % 2 === 1) canvas.rect(box.x, y, box.width, step, BLACK_KEY)
      if (step >= 14) canvas.text(part, box.x - 9, y + step / 2, { anchor: 1, size: 14, maxWidth: box.x })
    }
  }

  #drawNotes(canvas: Canvas, keys: Box, rows: Box): void {
    const loudest = this.#notes.reduce((most, { level = 0 }) => Math.max(most, Math.abs(level) || 0), 0)
    const xOf = (time: number): number => keys.x + clamp(time / this.#seconds, 0, 1) * keys.width
    const rowOf = new Map(this.#rows.map((part, row) => [part, row]))
    const margin = Math.floor(this.#rowHeight / 5)
    const placed = this.#notes.map((note) => {
      const decibels = 20 * Math.log10(Math.abs(note.level ?? loudest) / loudest) || 0
      const colour = tint(this.#colourOf(note.part), 1 - (1 - PALEST) * clamp(-decibels / SHADE_RANGE, 0, 1))
      const x = Math.floor(xOf(note.time))
      // A pixel is left free at the end, so that repeated notes can be told apart.
      const width = Math.min(Math.max(2, xOf(note.time + note.duration) - x - 1), keys.x + keys.width - x)
      const [y, height] = hasPitch(note)
        ? [this.#topOf(clamp(note.pitch ?? 0, LOWEST, HIGHEST), keys), this.#semitoneHeight]
        : [rows.y + (rowOf.get(note.part) ?? 0) * this.#rowHeight + margin, this.#rowHeight - 2 * margin]
      return { x, y, width, height, colour }
    })
    // Long notes go first, so that they hide no short ones.
    placed.sort((a, b) => Math.round(b.width) - Math.round(a.width))
    for (const { x, y, width, height, colour } of placed) canvas.rect(x, y, width, height, colour)
    // A darker edge shows where a note begins, also among notes that overlap.
    for (const { x, y, width, height, colour } of placed) {
      if (width > 3) canvas.rect(x, y, 1, height, [colour[0] * 0.6, colour[1] * 0.6, colour[2] * 0.6])
    }
  }

  #drawLegend(canvas: Canvas, area: Box): void {
    const x = area.x + area.width + 12
    const room = Math.floor(area.height / ROW_HEIGHT) + 1
    const shown = this.#parts.length > room ? this.#parts.slice(0, room - 1) : this.#parts
    const yOf = (line: number): number => area.y + (line + 0.5) * ROW_HEIGHT
    for (const [line, part] of shown.entries()) {
      canvas.rect(x, yOf(line) - 5, 10, 10, this.#colourOf(part))
      canvas.text(part, x + 15, yOf(line), { size: 14, maxWidth: 92 })
    }
    const hidden = this.#parts.length - shown.length
    if (hidden > 0) canvas.text(`and ${hidden} more`, x, yOf(shown.length), { size: 14 })
  }
}
