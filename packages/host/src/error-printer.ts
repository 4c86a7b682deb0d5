import type { Clock, Platform } from './platform.ts'

const REPEAT_SECONDS = 1

/** Prints a line once a second while it keeps coming, so that a thousand failed notes do not bury all else. */
export function quietened(clock: Clock, print: (line: string) => void): (line: string) => void {
  let last = ''
  let printedAt = 0
  return (line) => {
    // Lines about late bundles count as the same line, although each is late by another fraction of a second.
    const kind = line.replace(/^(\w+: late) [\d.]+$/, '$1')
    if (kind === last && clock.steadySeconds() - printedAt < REPEAT_SECONDS) return
    last = kind
    printedAt = clock.steadySeconds()
    print(line)
  }
}

/** The `onError` of a user who gives none. */
export function errorPrinter({ clock, printer }: Platform): (error: Error) => void {
  const print = quietened(clock, printer.error)
  return ({ message }) => print(`typecollider: ${message}`)
}
