export type Vector = readonly [x: number, y: number, z: number]

/** Three indices into a list of points, anticlockwise as seen from outside. */
export type Face = readonly [number, number, number]

const RADIANS = Math.PI / 180

export function unitVector(azimuth: number, elevation = 0): Vector {
  const [a, e] = [(azimuth % 360) * RADIANS, elevation * RADIANS]
  return [Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e)]
}

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]

export const scaled = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor]

export const normalised = (a: Vector): Vector => scaled(a, 1 / Math.hypot(...a))

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
]

export const degreesBetween = (a: Vector, b: Vector): number =>
  Math.atan2(Math.hypot(...cross(a, b)), dot(a, b)) / RADIANS

/** Three rows whose products with a direction are the weights of `a`, `b` and `c` that add up to it. */
export function inverse(a: Vector, b: Vector, c: Vector): Vector[] {
  const volume = dot(a, cross(b, c))
  return [cross(b, c), cross(c, a), cross(a, b)].map((row) => scaled(row, 1 / volume))
}

/**
 * The convex hull of three or more distinct unit vectors. It is worked out exactly, on whole numbers, so that
 * rounding cannot leave holes or overlaps where four points share a plane. Points all in one plane give no faces.
 */
export function convexHull(points: readonly Vector[]): Face[] {
  const exact = points.map((point) => point.map((x) => BigInt(Math.round(x * 2 ** 48))))
  const height = ([a, b, c]: Face, point: number): bigint => {
    const [u, v, w] = [b, c, point].map((i) => exact[i].map((x, axis) => x - exact[a][axis]))
    return w[0] * (u[1] * v[2] - u[2] * v[1]) + w[1] * (u[2] * v[0] - u[0] * v[2]) + w[2] * (u[0] * v[1] - u[1] * v[0])
  }
  let faces: Face[] = [
    [0, 1, 2],
    [0, 2, 1],
  ]
  const rest = [...points.keys()].slice(3)
  const apex = rest.find((point) => height(faces[0], point) !== 0n)
  if (apex === undefined) return []
  for (const point of new Set([apex, ...rest])) {
    const facing = faces.filter((face) => height(face, point) > 0n)
    const edges = facing.flatMap((face) => face.map((from, i) => [from, face[(i + 1) % 3]]))
    const horizon = edges.filter(([a, b]) => !edges.some(([c, d]) => a === d && b === c))
    faces = [...faces.filter((face) => !facing.includes(face)), ...horizon.map(([a, b]): Face => [a, b, point])]
  }
  return faces
}

/** How far the origin lies inside the nearest face of a hull. It is 0 or less if the hull does not enclose it. */
export function clearance(points: readonly Vector[], faces: readonly Face[]): number {
  if (faces.length === 0) return 0
  const distances = faces.map((face) => {
    const [a, b, c] = face.map((i) => points[i])
    return dot(a, normalised(plus(plus(cross(a, b), cross(b, c)), cross(c, a))))
  })
  return Math.min(...distances)
}
