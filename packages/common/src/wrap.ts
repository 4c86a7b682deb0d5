/** The index within a list of this length that `index` comes to, if counting goes round at both ends. */
export const wrapIndex = (index: number, length: number): number =>
  index >= 0 ? index % length : ((index % length) + length) % length

export const wrapAt = <T>(list: readonly T[], index: number): T => list[wrapIndex(index, list.length)]
