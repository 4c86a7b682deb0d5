import {
  type ArgReport,
  type DefReport,
  type InputReport,
  isWire,
  type UGenReport,
  type Wire,
} from '../report/types.ts'
import { argText, callText, listText, valueText } from '../text/words.ts'

// Sizes are in pixels.
/** The font is monospaced. */
export const CHAR_WIDTH = 7.3
export const ROW_HEIGHT = 16
export const TITLE_HEIGHT = 22
export const PADDING = 8

const LONGEST_TEXT = 44
/** A list of inputs up to this long gets a row for each. A longer one gets one row, at which all its wires arrive. */
const MOST_LIST_ROWS = 16

/** One line of a box: an argument's name, its value as text, and the wires that arrive there. */
export interface Row {
  readonly name: string
  readonly text: string
  readonly isControl: boolean
  readonly wires: Wire[]
}

/** One UGen as it is drawn. */
export interface Box {
  readonly ugen: UGenReport
  readonly title: string
  readonly rows: Row[]
  readonly width: number
  readonly height: number
}

/** The width of a text in columns of the font. East Asian characters and emoji take two each. */
export const columns = (text: string): number => text.replace(/[\u2e80-\uffff]/g, '..').length

export function clipped(text: string, longest = LONGEST_TEXT): string {
  const chars = [...text]
  return chars.length > longest ? `${chars.slice(0, longest - 1).join('')}…` : text
}

function rowsOf(arg: ArgReport, report: DefReport): Row[] {
  const row = (name: string, given: InputReport | string | (InputReport | string)[]): Row => {
    const values = [given].flat()
    const wires = values.filter((value) => typeof value !== 'string' && isWire(value))
    const texts = values.map((value) => valueText(value, report))
    // A single wire needs no text, since its line shows where it comes from.
    const single = wires.length > 0 ? '' : texts[0]
    const text = Array.isArray(given) ? listText(texts) : single
    return { name, text: clipped(text), wires, isControl: typeof given === 'object' && 'control' in given }
  }
  if ('envelope' in arg) return Object.entries(arg.envelope).map(([name, part]) => row(name, part))
  if ('values' in arg) {
    const { name, values } = arg
    const hasRowForEach = values.length <= MOST_LIST_ROWS && values.some((value) => typeof value !== 'number')
    return hasRowForEach ? values.map((value, i) => row(`${name}[${i}]`, value)) : [row(name, values)]
  }
  if ('value' in arg && !arg.doneAction) return [row(arg.name, arg.value)]
  return [{ name: arg.name, text: clipped(argText(arg, report)), wires: [], isControl: false }]
}

function boxOf(ugen: UGenReport, report: DefReport): Box {
  const title = clipped(callText(ugen))
  const rows = ugen.args.flatMap((arg) => rowsOf(arg, report))
  const outputLabelWidth = ugen.numOutputs > 1 ? String(ugen.numOutputs).length + 1 : 0
  const widths = rows.map(({ name, text }) => columns(`${name} ${text}`) + outputLabelWidth)
  const width = Math.ceil(Math.max(columns(`${title} #${ugen.index}`) + 0.5, ...widths) * CHAR_WIDTH) + 2 * PADDING
  return { ugen, title, rows, width, height: TITLE_HEIGHT + Math.max(1, rows.length, ugen.numOutputs) * ROW_HEIGHT + 4 }
}

/**
 * The boxes to draw. A control is named in the row that uses it, which saves the longest wires. So a UGen that holds
 * controls gets a box only if a wire starts or ends at it.
 */
export function boxesOf(report: DefReport): Box[] {
  const boxes = report.ugens.map((ugen) => boxOf(ugen, report))
  const wiresInto = ({ rows }: Box): Wire[] => rows.flatMap(({ wires }) => wires)
  const sources = new Set(boxes.flatMap(wiresInto).map(({ ugen }) => ugen))
  const isWired = (box: Box): boolean => sources.has(box.ugen.index) || wiresInto(box).length > 0
  return boxes.filter((box) => !box.ugen.controls || isWired(box))
}
