/** Makes it an error to read these names of `target`, which a user may expect there and would otherwise find undefined. */
export function refuseNames<T extends object>(
  target: T,
  names: Iterable<string>,
  errorFor: (name: string) => Error,
): T {
  for (const name of names) {
    if (name in target) continue
    Object.defineProperty(target, name, {
      configurable: true,
      get() {
        throw errorFor(name)
      },
    })
  }
  return target
}
