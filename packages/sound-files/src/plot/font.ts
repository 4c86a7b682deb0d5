import type { Font, Glyph } from 'opentype.js'
import * as opentype from 'opentype.js'

export type Point = readonly [x: number, y: number]

/** Gives the bytes of a font file, which is named as in an import: `@fontsource/pt-sans/files/….woff`. */
export type ReadFont = (specifier: string) => Uint8Array

// Node loads the CommonJS build of opentype.js, which has only a default export. Bundlers take the ES module.
const { parse }: typeof opentype = Reflect.get(opentype, 'default') ?? opentype
const SUBSETS = ['latin', 'latin-ext', 'cyrillic']

/** PT Sans. The file for each alphabet is read when a character first needs it. */
export class Typeface {
  readonly #readFont: ReadFont
  readonly #subsets: Font[] = []

  constructor(readFont: ReadFont) {
    this.#readFont = readFont
  }

  get unitsPerEm(): number {
    return this.#subset(0).unitsPerEm
  }

  /** A character that the font lacks is spelled by its number, so that different titles still look different. */
  glyphsOf(char: string): Glyph[] {
    for (const index of SUBSETS.keys()) {
      const glyph = this.#subset(index).charToGlyph(char)
      if (glyph.index > 0) return [glyph]
    }
    const spelling = `<U+${char.codePointAt(0)?.toString(16).toUpperCase()}>`
    return [...spelling].map((each) => this.#subset(0).charToGlyph(each))
  }

  #subset(index: number): Font {
    const specifier = `@fontsource/pt-sans/files/pt-sans-${SUBSETS[index]}-400-normal.woff`
    // The parser takes a whole ArrayBuffer, so the bytes are copied into one of their own.
    this.#subsets[index] ??= parse(new Uint8Array(this.#readFont(specifier)).buffer)
    return this.#subsets[index]
  }
}

const typefaces = new WeakMap<ReadFont, Typeface>()

/** Plots that are given the same `readFont` share a typeface, so that each file is parsed once. */
export function typefaceOf(readFont: ReadFont): Typeface {
  const typeface = typefaces.get(readFont) ?? new Typeface(readFont)
  typefaces.set(readFont, typeface)
  return typeface
}

/** The point at `t`, from 0 to 1, along the Bézier curve with these control points. */
function onCurve(points: Point[], t: number): Point {
  if (points.length === 1) return points[0]
  const between = points.slice(1).map(([x, y], i): Point => {
    const [x0, y0] = points[i]
    return [x0 + (x - x0) * t, y0 + (y - y0) * t]
  })
  return onCurve(between, t)
}

/** The shapes of one line of text that begins at the origin, cut short with an ellipsis at `maxWidth`. */
export function outline(
  typeface: Typeface,
  text: string,
  size: number,
  maxWidth: number,
): { contours: Point[][]; width: number } {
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
    width += ((glyph.advanceWidth ?? 0) * size) / typeface.unitsPerEm
  }
  for (const char of text.normalize().replace(/\s/g, ' ')) {
    const full = width > maxWidth - 2 * size
    for (const glyph of typeface.glyphsOf(full ? '…' : char)) add(glyph)
    if (full) break
  }
  return { contours, width }
}
