import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Font, Glyph } from 'opentype.js'

export type Point = readonly [x: number, y: number]

const require = createRequire(import.meta.url)
const { parse }: typeof import('opentype.js') = require('opentype.js')
const SUBSETS = ['latin', 'latin-ext', 'cyrillic']
const fonts: Font[] = []

function fontAt(index: number): Font {
  const file = `@fontsource/pt-sans/files/pt-sans-${SUBSETS[index]}-400-normal.woff`
  fonts[index] ??= parse(new Uint8Array(readFileSync(require.resolve(file))).buffer)
  return fonts[index]
}

/** A character that the font lacks is spelled by its number, so that different titles still look different. */
function glyphsOf(char: string): Glyph[] {
  for (const index of SUBSETS.keys()) {
    const glyph = fontAt(index).charToGlyph(char)
    if (glyph.index > 0) return [glyph]
  }
  return [...`<U+${char.codePointAt(0)?.toString(16).toUpperCase()}>`].map((each) => fontAt(0).charToGlyph(each))
}

function onCurve(points: Point[], t: number): Point {
  if (points.length === 1) return points[0]
  const between = points.slice(1).map(([x, y], i): Point => {
    const [x0, y0] = points[i]
    return [x0 + (x - x0) * t, y0 + (y - y0) * t]
  })
  return onCurve(between, t)
}

/** The shapes of one line of text that begins at the origin, cut short with an ellipsis at `maxWidth`. */
export function outline(text: string, size: number, maxWidth: number): { contours: Point[][]; width: number } {
  const contours: Point[][] = []
  let width = 0
  function add(glyph: Glyph): void {
    for (const step of glyph.getPath(width, 0, size).commands) {
      if (step.type === 'Z') continue
      if (step.type === 'M') contours.push([])
      const points = contours[contours.length - 1]
      if (step.type === 'Q' || step.type === 'C') {
        const curve: Point[] = [points[points.length - 1], [step.x1, step.y1]]
        if (step.type === 'C') curve.push([step.x2, step.y2])
        curve.push([step.x, step.y])
        points.push(...[0.25, 0.5, 0.75].map((t) => onCurve(curve, t)))
      }
      points.push([step.x, step.y])
    }
    width += ((glyph.advanceWidth ?? 0) * size) / fontAt(0).unitsPerEm
  }
  for (const char of text.normalize().replace(/\s/g, ' ')) {
    const full = width > maxWidth - 2 * size
    for (const glyph of glyphsOf(full ? '…' : char)) add(glyph)
    if (full) break
  }
  return { contours, width }
}
