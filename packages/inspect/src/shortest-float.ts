/**
 * The shortest decimal that is the same 32-bit float: 0.1 for 0.10000000149011612. A whole number up to `largestWhole`
 * keeps all its digits.
 */
export function shortestFloat(value: number, largestWhole: number): number {
  if (Number.isInteger(value) && Math.abs(value) <= largestWhole) return value
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits))
    if (Math.fround(rounded) === Math.fround(value)) return rounded
  }
  return value
}
