/** Whether `items` fit `parts`, of which `wild` stands for any number of them. */
export function fitsAll(
  parts: readonly string[],
  items: readonly string[],
  wild: string,
  fits: (part: string, item: string) => boolean,
): boolean {
  let reached = [true, ...items.map(() => false)]
  for (const part of parts) {
    const first = reached.indexOf(true)
    reached = reached.map((_, i) =>
      part === wild ? first >= 0 && i >= first : i > 0 && reached[i - 1] && fits(part, items[i - 1]),
    )
  }
  return reached[items.length]
}

/** Whether a path fits a pattern, in which `*` stands for any part of a name, and `**` for any number of names. */
export const fitsPath = (path: string, pattern: string): boolean =>
  fitsAll(pattern.split('/'), path.split('/'), '**', (part, name) => fitsAll([...part], [...name], '*', Object.is))
