import { cpus } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))
/** Where `npm run bench` has built the package. */
export const BUILT = join(ROOT, '.cache/bench')

/** What a program in another process writes after `from`, to import an entry point of the built package. */
export const builtEntry = (entry: string): string => JSON.stringify(pathToFileURL(join(BUILT, `${entry}.js`)))

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** The median time of one call in milliseconds, over batches of about 50 ms that follow a warm-up. */
export function timeOf(fn: () => unknown, batches = 15): number {
  let calls = 0
  const warm = performance.now()
  for (; performance.now() - warm < 500; calls++) fn()
  const size = Math.ceil(calls / 10)
  return median(
    Array.from({ length: batches }, () => {
      const start = performance.now()
      for (let i = 0; i < size; i++) fn()
      return (performance.now() - start) / size
    }),
  )
}

const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(3)))

/** The lowest and the highest of several measurements, as a cell of a table. */
export const range = (values: readonly number[]): string =>
  `${rounded(Math.min(...values))} to ${rounded(Math.max(...values))}`

/** Prints a Markdown table under a line that says what it was measured on. */
export function report(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const cell = (value: string | number): string => String(typeof value === 'number' ? rounded(value) : value)
  console.log(`\n${title} (${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node})\n`)
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.map(cell).join(' | ')} |`)
}
