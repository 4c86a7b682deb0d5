import type { Rate, SynthDef } from '@typecollider/ge-core'
import { checkDef } from '../check-def.ts'
import { reportOf } from '../report/report.ts'
import type { DefReport } from '../report/types.ts'
import { defaultsText, nameText, summary } from '../text/words.ts'
import { CHAR_WIDTH, clipped, columns, PADDING, ROW_HEIGHT, TITLE_HEIGHT } from './boxes.ts'
import { layOut, outputY, type PlacedBox, rowY, type Stretch } from './layout.ts'

/** Weight and dashes tell the rates apart without their colours. */
const STYLES: Record<Rate, { label: string; color: string; tint: string; weight: number; dashes: string }> = {
  audio: { label: 'audio (ar)', color: '#b3400c', tint: '#fddcc6', weight: 2.6, dashes: 'none' },
  control: { label: 'control (kr)', color: '#1563a8', tint: '#dbeafa', weight: 1.1, dashes: 'none' },
  scalar: { label: 'scalar (ir)', color: '#555555', tint: '#ececec', weight: 1.3, dashes: '1.5 3' },
  demand: { label: 'demand (dr)', color: '#16794c', tint: '#d6f2e2', weight: 1.6, dashes: '8 4' },
}
const CONTROL_NAME = 'fill="#7226a8" font-style="italic"'
const FAINT = 'fill="#5c5c5c"'
const MARGIN = 20
const LEGEND_ITEM = 140
const LEGEND_WIDTH = 4 * LEGEND_ITEM
const CONTROLS_TOP = 78

/** A coordinate, to a tenth of a pixel. */
const round = (value: number): number => Math.round(value * 10) / 10

/** Escapes markup alone. The functions of `words.ts` have already escaped the unprintable characters. */
const escapeXml = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${round(x)}" y="${round(y + 4)}"${attributes && ` ${attributes}`}>${escapeXml(content)}</text>`

function stroke(rate: Rate): string {
  const { color, weight, dashes } = STYLES[rate]
  return `fill="none" stroke="${color}" stroke-width="${weight}" stroke-dasharray="${dashes}"`
}

function line(rate: Rate, stretches: readonly Stretch[]): string {
  const steps = stretches.map(([left, right, y], i) => {
    if (i === 0) return `M${round(left)} ${round(y)}H${round(right)}`
    const [, x0, y0] = stretches[i - 1]
    const middle = round((x0 + left) / 2)
    return `C${middle} ${round(y0)} ${middle} ${round(y)} ${round(left)} ${round(y)}H${round(right)}`
  })
  return `<path d="${steps.join('')}" ${stroke(rate)}/>`
}

function box(placed: PlacedBox): string {
  const { x, y, width, height, title, rows, ugen } = placed
  const { color, tint } = STYLES[ugen.rate]
  const [left, right] = [x + PADDING, x + width - PADDING]
  const rect = (tall: number, paint: string): string =>
    `<rect x="${round(x)}" y="${round(y)}" width="${width}" height="${tall}" rx="4" ${paint}/>`
  const parts = [
    rect(height, 'fill="#fff"'),
    rect(TITLE_HEIGHT, `fill="${tint}"`),
    rect(height, stroke(ugen.rate)),
    text(left, y + TITLE_HEIGHT / 2, title, 'font-weight="bold"'),
    text(right, y + TITLE_HEIGHT / 2, `#${ugen.index}`, `${FAINT} font-size="10" text-anchor="end"`),
  ]
  rows.forEach((row, i) => {
    const at = rowY(placed, i)
    parts.push(text(left, at, row.name, FAINT))
    if (row.text)
      parts.push(text(left + (row.name.length + 1) * CHAR_WIDTH, at, row.text, row.isControl ? CONTROL_NAME : ''))
    if (row.wires.length > 0) parts.push(`<path d="M${round(x - 3)} ${round(at - 4)}l8 4l-8 4z"/>`)
  })
  for (let output = 0; output < ugen.numOutputs; output++) {
    const at = outputY(placed, output)
    parts.push(`<circle cx="${round(x + width)}" cy="${round(at)}" r="3" fill="${color}"/>`)
    if (ugen.numOutputs > 1) parts.push(text(right, at, String(output), `${FAINT} font-size="10" text-anchor="end"`))
  }
  return `<g class="ugen ${ugen.rate}">${parts.join('')}</g>`
}

const legend = (y: number): string[] =>
  (Object.keys(STYLES) as Rate[]).map((rate, i) => {
    const x = i * LEGEND_ITEM
    return line(rate, [[x, x + 32, y]]) + text(x + 40, y, STYLES[rate].label)
  })

/** The controls and their defaults, wrapped to `width`, and the height at which that list ends. */
function controlList({ controls }: DefReport, width: number): { parts: string[]; bottom: number } {
  let x = 0
  let y = CONTROLS_TOP
  const parts = controls.map((control) => {
    const name = clipped(nameText(control.name), 32)
    const value = clipped(defaultsText(control), 32) + (control.rate === 'control' ? '' : ` (${control.rate})`)
    const length = columns(`${name} ${value}`) * CHAR_WIDTH
    if (x > 0 && x + length > width) {
      x = 0
      y += ROW_HEIGHT
    }
    const left = x
    x += length + 3 * CHAR_WIDTH
    return text(left, y, name, CONTROL_NAME) + text(left + (columns(name) + 1) * CHAR_WIDTH, y, value)
  })
  return { parts, bottom: controls.length > 0 ? y + ROW_HEIGHT : y - ROW_HEIGHT / 2 }
}

/** A picture of a def's graph, as an SVG document that stands alone. A very large def is refused. */
export async function svgOf(def: SynthDef): Promise<string> {
  checkDef('svgOf', def)
  const report = reportOf(def)
  const layout = await layOut(report)
  const name = clipped(nameText(report.name))
  const innerWidth = Math.max(layout.width, LEGEND_WIDTH, columns(name) * 11)
  const { parts, bottom } = controlList(report, innerWidth)
  const top = bottom + ROW_HEIGHT / 2
  const [width, height] = [innerWidth, top + layout.height].map((size) => Math.ceil(size + 2 * MARGIN))
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="12" fill="#1a1a1a">`,
    `<title>${escapeXml(name)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})">`,
    text(0, 8, name, 'font-size="18" font-weight="bold"'),
    text(0, 30, summary(report), FAINT),
    ...legend(54),
    ...parts,
    `</g><g transform="translate(${MARGIN} ${MARGIN + top})">`,
    ...layout.lines.map(({ rate, stretches }) => line(rate, stretches)),
    ...layout.boxes.map(box),
    '</g></svg>\n',
  ].join('\n')
}
