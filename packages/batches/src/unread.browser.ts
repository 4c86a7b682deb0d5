/** A page has no end at which it could tell that the results of `renderEach` were never read. */
export const warnUnlessRead = (): (() => void) => () => {}
