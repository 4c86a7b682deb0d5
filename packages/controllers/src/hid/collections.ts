import { FLAG, ITEM } from './descriptor.ts'

/** One input or output item as WebHID gives it. A usage has its page in the upper 16 bits. */
interface ReportItem {
  readonly isConstant?: boolean
  readonly isArray?: boolean
  readonly isAbsolute?: boolean
  readonly isRange?: boolean
  readonly hasNull?: boolean
  readonly usages?: readonly number[]
  readonly usageMinimum?: number
  readonly usageMaximum?: number
  readonly logicalMinimum?: number
  readonly logicalMaximum?: number
  readonly reportSize?: number
  readonly reportCount?: number
}

interface Report {
  /** 0 where the device does not number its reports. */
  readonly reportId?: number
  readonly items?: readonly ReportItem[]
}

/** An outermost collection of WebHID. Its reports hold the items of the collections inside it too. */
export interface Collection {
  readonly usagePage?: number
  readonly usage?: number
  readonly inputReports?: readonly Report[]
  readonly outputReports?: readonly Report[]
}

const APPLICATION = 1

const short = (tag: number, value: number): number[] => [tag | 1, value]
/** Four bytes hold any number, signed or not, and a usage together with its page. */
const wide = (tag: number, value = 0): number[] => [tag | 3, ...[0, 8, 16, 24].map((shift) => (value >> shift) & 255)]

function itemBytes(tag: number, item: ReportItem): number[] {
  const usages = item.isRange
    ? [...wide(ITEM.usageMinimum, item.usageMinimum), ...wide(ITEM.usageMaximum, item.usageMaximum)]
    : (item.usages ?? []).flatMap((usage) => wide(ITEM.usage, usage))
  const flags =
    (item.isConstant ? FLAG.constant : 0) |
    (item.isArray ? 0 : FLAG.variable) |
    (item.isAbsolute === false ? FLAG.relative : 0) |
    (item.hasNull ? FLAG.nullable : 0)
  return [
    ...usages,
    ...wide(ITEM.logicalMinimum, item.logicalMinimum),
    ...wide(ITEM.logicalMaximum, item.logicalMaximum),
    ...wide(ITEM.reportSize, item.reportSize),
    ...wide(ITEM.reportCount, item.reportCount),
    ...short(tag, flags),
  ]
}

const reportBytes = (tag: number, reports: readonly Report[] = []): number[] =>
  reports.flatMap(({ reportId, items = [] }) => [
    ...(reportId ? short(ITEM.reportId, reportId) : []),
    ...items.flatMap((item) => itemBytes(tag, item)),
  ])

/** A report descriptor with the inputs and outputs of these collections. A browser does not give the device's own. */
export const descriptorOf = (collections: readonly Collection[]): Uint8Array =>
  Uint8Array.from(
    collections.flatMap(({ usagePage = 0, usage = 0, inputReports, outputReports }) => [
      ...wide(ITEM.usage, (usagePage << 16) | usage),
      ...short(ITEM.collection, APPLICATION),
      ...reportBytes(ITEM.input, inputReports),
      ...reportBytes(ITEM.output, outputReports),
      ITEM.endCollection,
    ]),
  )
