import { describeValue, isPlainObject, printedItems, printedLine, printedNumber } from '@typecollider/common'

/** What printing reads of a pattern. */
interface Printed {
  readonly parts: readonly unknown[]
  readonly label: Label | undefined
}

/** The function that made a pattern, and the arguments to show where its parts would not read well. */
export interface Label {
  readonly maker: string
  readonly shown: (() => readonly unknown[]) | undefined
}

const MOST_DEPTH = 4
const MOST_CHARACTERS = 100

const isPattern = (value: unknown): value is Printed => Array.isArray((value as Printed | undefined)?.parts)

/** Tells a def without naming its class, which would bring the compiler into every bundle that has a pattern. */
const hasBytes = (value: unknown): value is { readonly name: string } =>
  typeof value === 'object' && value !== null && 'toBytes' in value

const makerOf = ({ label }: Printed): string => label?.maker ?? 'Pattern'

/** Some patterns have their maker's name among their parts, for the sake of their seed. */
const argumentsOf = ({ label, parts }: Printed): readonly unknown[] =>
  (label?.shown?.() ?? parts).filter((part) => part !== undefined && part !== label?.maker)

const describeAll = (items: readonly unknown[], depth: number): string =>
  depth > MOST_DEPTH ? '...' : printedItems(items, (item) => describe(item, depth + 1))

function describe(value: unknown, depth: number): string {
  if (typeof value === 'number') return printedNumber(value)
  if (hasBytes(value)) return describeValue(value.name)
  if (Array.isArray(value)) return `[${describeAll(value, depth)}]`
  if (isPattern(value)) return `${makerOf(value)}(${describeAll(argumentsOf(value), depth)})`
  if (!isPlainObject(value) || depth > MOST_DEPTH) return describeValue(value)
  return `{ ${printedItems(Object.entries(value), ([key, each]) => `${key}: ${describe(each, depth + 1)}`)} }`
}

/** A pattern's maker and what it is made of. It draws no value, since that would run the user's functions. */
export function printedPattern(pattern: Printed): string {
  const characters = [...describeAll(argumentsOf(pattern), 0)]
  const cut = characters.length > MOST_CHARACTERS ? '...' : ''
  return printedLine(makerOf(pattern), characters.slice(0, MOST_CHARACTERS).join('') + cut)
}
