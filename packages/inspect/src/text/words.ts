import { plural } from '@typecollider/common'
import { type ControlInfo, RATE_METHODS, RATE_NAMES } from '@typecollider/ge-core'
import type { ArgReport, DefReport, InputReport, UGenReport } from '../report/types.ts'

/** Characters that a terminal would obey, that XML cannot hold, or that reverse the direction of the text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu

/** Escapes the unprintable characters of JSON text, and keeps the line breaks of its indentation. */
export const printableJson = (json: string): string =>
  json.replace(UNPRINTABLE, (char) => (char === '\n' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`))

const quoted = (text: string): string => printableJson(JSON.stringify(text))

/** A name as it is shown: in quotes, if it could be taken for a number or for punctuation. */
export const nameText = (name: string): string => (/^[\p{L}_][\p{L}\p{N}_./-]*$/u.test(name) ? name : quoted(name))

export const listText = (items: readonly string[]): string => `[${items.join(', ')}]`

export const numbersText = (values: readonly number[]): string =>
  values.length === 1 ? String(values[0]) : listText(values.map(String))

export const defaultsText = ({ defaults, lags }: ControlInfo): string =>
  numbersText(defaults) + (lags ? `, lag ${numbersText(lags)}` : '')

export const summary = ({ ugens, controls, numWires }: DefReport): string =>
  [plural(ugens.length, 'UGen'), plural(controls.length, 'control'), plural(numWires, 'wire buffer')].join(', ')

export const callText = ({ name, operator, rate }: UGenReport): string =>
  `${operator ?? nameText(name)}.${RATE_METHODS[RATE_NAMES.indexOf(rate)]}`

/** An input as it is shown: `0.5`, `#7`, `#7[1]` or a control's name. A string is the name of an envelope's shape. */
export function valueText(value: InputReport | string, { ugens }: DefReport): string {
  if (typeof value === 'number') return String(value)
  if (typeof value === 'string') return quoted(value)
  if ('ugen' in value) return `#${value.ugen}${ugens[value.ugen].numOutputs > 1 ? `[${value.output}]` : ''}`
  return nameText(value.control) + (value.channel === undefined ? '' : `[${value.channel}]`)
}

export function argText(arg: ArgReport, report: DefReport): string {
  const text = (given: InputReport | string | (InputReport | string)[]): string =>
    Array.isArray(given) ? listText(given.map(text)) : valueText(given, report)
  if ('text' in arg) return quoted(arg.text)
  if ('values' in arg) return text(arg.values)
  if ('value' in arg) return arg.doneAction ?? text(arg.value)
  const parts = Object.entries(arg.envelope).map(([name, part]) => `${name}: ${text(part)}`)
  return `Env(${parts.join(', ')})`
}
