import {
  type ArgReport,
  type DefReport,
  type InputReport,
  isWire,
  type UGenReport,
  type Wire,
} from '../report/types.ts'
import { argText, callText, listText, valueText } from '../text/words.ts'

/** The width of a character of the monospaced font, and the heights of a row and of a box's title. */
export const CHAR = 7.3
export const ROW = 16
export const TITLE = 22
export const PADDING = 8

const LONGEST_TEXT = 44
/** A longer list gets one row, at which all its wires arrive. */
const MOST_LIST_ROWS = 16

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

/** In columns of the font. East Asian characters and emoji take two. */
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
    const text = Array.isArray(given) ? listText(texts) : wires.length > 0 ? '' : texts[0]
    return { name, text: clipped(text), wires, isControl: typeof given === 'object' && 'control' in given }
  }
  if ('envelope' in arg) return Object.entries(arg.envelope).map(([name, part]) => row(name, part))
  if ('values' in arg) {
    const { name, values } = arg
    const apart = values.length <= MOST_LIST_ROWS && values.some((value) => typeof value !== 'number')
    return apart ? values.map((value, i) => row(`${name}[${i}]`, value)) : [row(name, values)]
  }
  if ('value' in arg && !arg.doneAction) return [row(arg.name, arg.value)]
  return [{ name: arg.name, text: clipped(argText(arg, report)), wires: [], isControl: false }]
}

function boxOf(ugen: UGenReport, report: DefReport): Box {
  const title = clipped(callText(ugen))
  const rows = ugen.args.flatMap((arg) => rowsOf(arg, report))
  const outputLabel = ugen.numOutputs > 1 ? String(ugen.numOutputs).length + 1 : 0
  const widths = rows.map(({ name, text }) => columns(`${name} ${text}`) + outputLabel)
  const width = Math.ceil(Math.max(columns(`${title} #${ugen.index}`) + 0.5, ...widths) * CHAR) + 2 * PADDING
  return { ugen, title, rows, width, height: TITLE + Math.max(1, rows.length, ugen.numOutputs) * ROW + 4 }
}

/** Controls are named where they are used, which saves the longest wires, so their UGens need no box. */
export function boxesOf(report: DefReport): Box[] {
  const boxes = report.ugens.map((ugen) => boxOf(ugen, report))
  const read = new Set(boxes.flatMap(({ rows }) => rows.flatMap(({ wires }) => wires.map(({ ugen }) => ugen))))
  return boxes.filter(({ ugen, rows }) => !ugen.controls || read.has(ugen.index) || rows.some((row) => row.wires[0]))
}
