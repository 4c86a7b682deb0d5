/** Prints a message once while it keeps coming, so that a thousand failed notes do not bury all else. */
export function errorPrinter(): (error: Error) => void {
  let last = ''
  let printedAt = 0
  return ({ message }) => {
    if (message === last && performance.now() - printedAt < 1000) return
    last = message
    printedAt = performance.now()
    console.error(`typecollider: ${message}`)
  }
}
