/** Prints a line once a second while it keeps coming, so that a thousand failed notes do not bury all else. */
export function quietened(print: (line: string) => unknown): (line: string) => void {
  let last = ''
  let printedAt = 0
  return (line) => {
    // Each late bundle is late by another fraction.
    const kind = line.replace(/^(\w+: late) [\d.]+$/, '$1')
    if (kind === last && performance.now() - printedAt < 1000) return
    last = kind
    printedAt = performance.now()
    print(line)
  }
}

export function errorPrinter(): (error: Error) => void {
  const print = quietened((line) => console.error(line))
  return ({ message }) => print(`typecollider: ${message}`)
}
