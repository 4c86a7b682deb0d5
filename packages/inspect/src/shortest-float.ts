/** The shortest decimal that is the same 32-bit float: 0.1 for 0.10000000149011612. Whole numbers up to `whole` stay. */
export function shortestFloat(value: number, whole: number): number {
  if (Number.isInteger(value) && Math.abs(value) <= whole) return value
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits))
    if (Math.fround(rounded) === Math.fround(value)) return rounded
  }
  return value
}
