import { cpus } from 'node:os'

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

/** Prints a Markdown table under a line that says what it was measured on. */
export function report(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const cell = (value: string | number): string =>
    typeof value === 'number' && !Number.isInteger(value) ? String(Number(value.toPrecision(3))) : String(value)
  console.log(`\n${title} (${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node})\n`)
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.map(cell).join(' | ')} |`)
}
