import { didYouMean } from '@typecollider/common'
import { type Axis, badSweep } from './axis.ts'

/** The name that stands for the number of the job. */
const JOB_NUMBER = '#'
const FIELD = /\{\{|\}\}|\{([^{}]*?)(?::(\d{1,2}))?\}|[{}]/g

export type Template = (point: ReadonlyMap<string, number>, index: number) => string

/** With zeros in front, so that the whole part has `width` digits. */
const padded = (value: number, width: number): string =>
  String(value).replace(/\d+/, (whole) => whole.padStart(width, '0'))

/** Reads a path in which `{freq}` stands for a swept value. `flag` names it in messages. */
export function templateOf(flag: string, text: string, axes: readonly Axis[]): Template {
  const names = axes.map(({ name }) => name)
  const used = new Set<string>()
  for (const [field, name] of text.matchAll(FIELD)) {
    if (field.length === 1)
      throw badSweep(
        `${flag} ${text} has a ${field} without its partner. For the brace itself, write ${field}${field}.`,
      )
    if (name === undefined) continue
    if (name !== JOB_NUMBER && !names.includes(name)) {
      const others = names.length > 0 ? ` The swept names are ${names.join(', ')}.` : ` Add --sweep ${name}=VALUES.`
      throw badSweep(`${flag} ${text} has ${field}, which is not swept.${didYouMean(name, names) || others}`)
    }
    used.add(name)
  }
  const lacked = axes.find(({ name, length }) => length > 1 && !used.has(name))
  if (lacked && !used.has(JOB_NUMBER)) {
    throw badSweep(
      `${flag} ${text} lacks {${lacked.name}}, so all ${lacked.length} values of ${lacked.name} would go to one file. Put {${lacked.name}} in it, or {#} for the number of the job.`,
    )
  }
  return (point, index) =>
    text.replace(FIELD, (field, name?: string, width = '0') =>
      name === undefined ? field[0] : padded(point.get(name) ?? index, Number(width)),
    )
}
