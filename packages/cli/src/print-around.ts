/** Has all that the console prints go through `around`, which can keep the last line of a terminal in its place. */
export function printAround(around: (print: () => void) => void): void {
  for (const method of ['log', 'info', 'warn', 'error'] as const) {
    const print = console[method]
    console[method] = (...values: unknown[]): void => around(() => print(...values))
  }
}
