/** The named shapes of a segment, with the numbers that the server knows them by. */
export const SHAPE_NUMBERS = {
  step: 0,
  lin: 1,
  linear: 1,
  exp: 2,
  exponential: 2,
  sin: 3,
  sine: 3,
  wel: 4,
  welch: 4,
  sqr: 6,
  squared: 6,
  cub: 7,
  cubed: 7,
  hold: 8,
} as const

export type ShapeName = keyof typeof SHAPE_NUMBERS

/** The shape number of a segment that is bent by a curvature. */
export const CURVED = 5

/** The level at `position` (0 to 1) of a segment that runs from `from` to `to`. */
export function levelInSegment(shape: number, curvature: number, from: number, to: number, position: number): number {
  const between = (share: number): number => from + (to - from) * share
  switch (shape) {
    case SHAPE_NUMBERS.step:
      return to
    case SHAPE_NUMBERS.hold:
      return from
    case SHAPE_NUMBERS.exp:
      return from * (to / from) ** position
    case SHAPE_NUMBERS.sin:
      return between(0.5 - Math.cos(Math.PI * position) / 2)
    case SHAPE_NUMBERS.wel:
      return between(from < to ? Math.sin((Math.PI / 2) * position) : 1 - Math.cos((Math.PI / 2) * position))
    case SHAPE_NUMBERS.sqr:
      return (Math.sqrt(from) + (Math.sqrt(to) - Math.sqrt(from)) * position) ** 2
    case SHAPE_NUMBERS.cub:
      return (Math.cbrt(from) + (Math.cbrt(to) - Math.cbrt(from)) * position) ** 3
    default:
      if (shape !== CURVED || Math.abs(curvature) < 1e-4) return between(position)
      return between(Math.expm1(position * curvature) / Math.expm1(curvature))
  }
}
