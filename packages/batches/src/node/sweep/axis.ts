import { TypeColliderError } from '@typecollider/common'

/** The most files of one sweep. */
export const MOST_FILES = 10_000_000
/** As many as a control, which is a 32-bit float, can tell apart. */
const DIGITS = 7
/** By this part of a step, rounding may carry the last value of a range past its end. */
const SLACK = 1e-9

/** Numbers that are worked out as they are needed. */
interface Values {
  readonly length: number
  at(index: number): number
}

/** A name, and the values that it takes in turn. */
export interface Axis extends Values {
  readonly name: string
}

export const badSweep = (message: string): TypeColliderError => new TypeColliderError('bad-sweep', message)

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`
const SINGLE = new RegExp(`^${NUMBER}$`, 'i')
const RANGE = new RegExp(String.raw`^(${NUMBER})\.\.(?!\.)(${NUMBER})(?:(:x|:|/)(${NUMBER}))?$`, 'i')

/** Without the crumbs that sums of floats leave, since the number goes into the name of a file. */
const rounded = (value: number, decimals: number): number =>
  Number(value.toFixed(Math.min(Math.max(decimals, 0), 100))) + 0

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e')
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent)
}

function valuesOf(item: string, refuse: (problem: string) => never): Values {
  if (SINGLE.test(item) && Number.isFinite(Number(item))) return { length: 1, at: () => Number(item) + 0 }
  const [, first, last, mark, amount = '1'] = RANGE.exec(item) ?? []
  const [from, to, by] = [first, last, amount].map(Number)
  if (![from, to, by].every(Number.isFinite))
    refuse(`${JSON.stringify(item)} is neither a number nor a range such as 1..8, 0..1:0.25, 0..1/5 or 55..880:x2.`)
  const direction = to < from ? -1 : 1

  if (mark === '/') {
    if (!Number.isInteger(by) || by < 2) refuse(`in ${item}, the number of values must be a whole number from 2 up.`)
    const decimals = DIGITS - 1 - Math.floor(Math.log10(Math.abs(to - from) || 1))
    return {
      length: by,
      at: (i) => (i === 0 ? from : i === by - 1 ? to : rounded(from + ((to - from) * i) / (by - 1), decimals)),
    }
  }
  if (mark?.toLowerCase() === ':x') {
    if (!(from * to > 0)) refuse(`${item} goes by a factor, so it cannot reach or cross 0.`)
    if (!(by > 0) || by === 1) refuse(`in ${item}, the factor must be above 0, and not 1.`)
    const steps = Math.log(to / from) / Math.log(by)
    const at = (i: number): number => Number((from * by ** (steps < 0 ? -i : i)).toPrecision(DIGITS))
    // A factor such as that of a semitone is given to a few digits only.
    return { length: Math.floor(Math.abs(steps) + 0.01) + 1, at }
  }
  if (mark === undefined && !Number.isInteger(rounded(to - from, 9)))
    refuse(
      `steps of 1 do not lead from ${first} to ${last}. Give a step, as in ${item}:0.1, or a number of values, as in ${item}/5.`,
    )
  if (by === 0) refuse(`in ${item}, the step must not be 0.`)
  const decimals = Math.max(decimalsOf(from), decimalsOf(by))
  const length = Math.floor(Math.abs((to - from) / by) + SLACK) + 1
  return { length, at: (i) => rounded(from + direction * Math.abs(by) * i, decimals) }
}

/** Reads `name=values`, where the values are numbers and ranges with commas between them. */
export function axisOf(text: string): Axis {
  const refuse = (problem: string): never => {
    throw badSweep(`--sweep ${text}: ${problem}`)
  }
  const split = text.lastIndexOf('=')
  const name = text.slice(0, Math.max(split, 0)).trim()
  if (name === '') refuse('write it as freq=100,200,400 or as freq=100..400:50.')
  const items = text.slice(split + 1).split(',')
  const parts = items.map((item) => valuesOf(item.trim(), refuse))
  return {
    name,
    length: parts.reduce((sum, { length }) => sum + length, 0),
    at(index) {
      let [part, within] = [0, index]
      while (within >= parts[part].length) within -= parts[part++].length
      return parts[part].at(within)
    },
  }
}

/** The values of the job of this index, by their names. The last axis changes fastest. */
export function pointAt(axes: readonly Axis[], index: number): Map<string, number> {
  let span = axes.reduce((product, { length }) => product * length, 1)
  return new Map(
    axes.map((axis) => {
      span /= axis.length
      return [axis.name, axis.at(Math.floor(index / span) % axis.length)]
    }),
  )
}
