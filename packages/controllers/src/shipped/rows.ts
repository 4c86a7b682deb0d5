export type Eight = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7

/** One entry for each of a desk's eight strips. */
export const eight = <T>(make: (strip: number) => T): T[] => Array.from({ length: 8 }, (_, strip) => make(strip))

/** One entry for each name of a table of numbers. */
export const fromTable = <T>(table: Readonly<Record<string, number>>, make: (number: number) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(table).map(([name, number]) => [name, make(number)]))

/** A named group for each strip, from the names of its members and the rows that they lie in. */
export const stripsOf = (rows: Readonly<Record<string, string>>): Record<string, string>[] =>
  eight((strip) => Object.fromEntries(Object.entries(rows).map(([member, row]) => [member, `${row}/${strip}`])))

/** The paths in the rows of a desk, and in its strips. */
export type RowPaths<Rows extends Record<keyof Rows, string>> =
  `${Rows[keyof Rows]}/${Eight}` | `strips/${Eight}/${keyof Rows & string}`

/** The names of a table, alone and in their group. */
export type TablePaths<Group extends string, Table> = (keyof Table & string) | `${Group}/${keyof Table & string}`
