import { encode } from 'fast-png'
import { outline, type Point, type Typeface } from './font.ts'

export type Colour = readonly [red: number, green: number, blue: number]

export interface Box {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

interface TextStyle {
  readonly size?: number
  /** The share of the text that lies before the given point: 0.5 centres it. */
  readonly anchor?: number
  /** Runs from bottom to top. */
  readonly upright?: boolean
  readonly colour?: Colour
  readonly maxWidth?: number
}

export const INK: Colour = [40, 44, 52]
export const ALARM: Colour = [214, 40, 40]
const SCANS_PER_PIXEL = 4

/** A white picture to draw on. What falls outside it is left out. */
export class Canvas {
  readonly #width: number
  readonly #height: number
  readonly #data: Uint8ClampedArray
  readonly #typeface: Typeface

  constructor(width: number, height: number, typeface: Typeface) {
    this.#typeface = typeface
    this.#width = width
    this.#height = height
    this.#data = new Uint8ClampedArray(width * height * 3).fill(255)
  }

  dot(x: number, y: number, colour: Colour, opacity = 1): void {
    if (x < 0 || x >= this.#width || y < 0 || y >= this.#height) return
    const at = (y * this.#width + x) * 3
    for (let i = 0; i < 3; i++) this.#data[at + i] += (colour[i] - this.#data[at + i]) * opacity
  }

  /** Fills a rectangle. A pixel that it covers in part gets that share of the colour. */
  rect(left: number, top: number, width: number, height: number, colour: Colour): void {
    for (let y = Math.floor(top); y < top + height; y++) {
      const share = Math.min(y + 1, top + height) - Math.max(y, top)
      for (let x = Math.floor(left); x < left + width; x++) {
        this.dot(x, y, colour, share * (Math.min(x + 1, left + width) - Math.max(x, left)))
      }
    }
  }

  /** Draws a line around the box, just outside it. */
  frame({ x, y, width, height }: Box): void {
    for (const top of [y - 1, y + height]) this.rect(x - 1, top, width + 2, 1, INK)
    for (const left of [x - 1, x + width]) this.rect(left, y, 1, height, INK)
  }

  /** Fills closed contours by the non-zero rule, with smooth edges. */
  fill(contours: readonly (readonly Point[])[], colour: Colour): void {
    const edges = contours.flatMap((points) => points.map((from, i) => [from, points[(i + 1) % points.length]]))
    const top = edges.reduce((least, [[, y]]) => Math.min(least, y), Infinity)
    const bottom = edges.reduce((most, [[, y]]) => Math.max(most, y), -Infinity)
    for (let row = Math.floor(top); row < bottom; row++) {
      const cover = new Map<number, number>()
      for (let scan = 0; scan < SCANS_PER_PIXEL; scan++) {
        const y = row + (scan + 0.5) / SCANS_PER_PIXEL
        const crossings = edges
          .filter(([[, y0], [, y1]]) => y0 <= y !== y1 <= y)
          .map(([[x0, y0], [x1, y1]]) => ({ x: x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), turn: Math.sign(y1 - y0) }))
          .sort((a, b) => a.x - b.x)
        let winding = 0
        for (const [i, { x: from, turn }] of crossings.entries()) {
          winding += turn
          if (winding === 0) continue
          const to = crossings[i + 1].x
          for (let x = Math.floor(from); x < to; x++) {
            cover.set(x, (cover.get(x) ?? 0) + Math.min(x + 1, to) - Math.max(x, from))
          }
        }
      }
      for (const [x, amount] of cover) this.dot(x, row, colour, amount / SCANS_PER_PIXEL)
    }
  }

  /** Draws one line of text, with the middle of its digits at the height of the given point. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const { size = 15, anchor = 0, upright = false, colour = INK, maxWidth = this.#width } = style
    const { contours, width } = outline(this.#typeface, text, size, maxWidth)
    const [along, down] = [Math.round(-anchor * width), Math.round(size * 0.35)]
    const [left, top] = [Math.round(x), Math.round(y)]
    const place = ([u, v]: Point): Point =>
      upright ? [left + down + v, top - along - u] : [left + along + u, top + down + v]
    this.fill(
      contours.map((points) => points.map(place)),
      colour,
    )
  }

  toPng(): Uint8Array {
    return encode({ width: this.#width, height: this.#height, data: this.#data, channels: 3 })
  }
}
