import {
  clearance,
  convexHull,
  degreesBetween,
  dot,
  inverse,
  normalised,
  plus,
  scaled,
  unitVector,
  type Vector,
} from './geometry.ts'

// For each direction the UGen takes the set whose smallest gain is largest, and scales its gains to unit power.
// Where no set has only positive gains it inverts speakers or picks far ones. So the sets made here cover every
// direction, and an imaginary speaker closes the side on which a layout is open.

/** The numbers that the UGen reads for one pair or triangle: speakers counted from 1, and then matrices by rows. */
export type SpeakerSet = number[]

/** Neighbours this many degrees apart no longer make a pair. */
const OPEN_ARC = 179

/** What each end of an open arc gets of its imaginary speaker. Up to 0.5, the two halves meet without a jump. */
const ARC_SHARE = 0.25

/** A dome is open where one of its faces passes this near to the listener: within about 5 degrees. */
const OPEN_CLEARANCE = 0.09

/** Below this, gains in single precision would be mostly rounding error. */
const LEAST_CLEARANCE = 1e-3

/** What a real speaker gets of a dome's imaginary one. It is heard only where the other two gains vanish. */
const DOME_SHARE = 1e-3

const UP: Vector = [0, 0, 1]
const DOWN: Vector = [0, 0, -1]

/** The pairs of a ring, or nothing if its speakers lie on one line through the listener. */
export function ringSets(azimuths: readonly number[]): SpeakerSet[] | undefined {
  const ring = azimuths
    .map((azimuth, i) => ({ number: i + 1, angle: ((azimuth % 360) + 360) % 360 }))
    .sort((a, b) => a.angle - b.angle)
  const arcs = ring.map((from, i) => {
    const to = ring[(i + 1) % ring.length]
    return { from, to, width: (to.angle - from.angle + 360) % 360 }
  })
  if (arcs.every(({ width }) => width >= OPEN_ARC)) return undefined
  const pair = (numbers: number[], rows: Vector[]): SpeakerSet => [
    ...numbers,
    ...rows.flatMap((row) => row.slice(0, 2)),
  ]
  return arcs.flatMap(({ from, to, width }) => {
    if (width < OPEN_ARC) {
      return [pair([from.number, to.number], inverse(unitVector(from.angle), unitVector(to.angle), UP).slice(0, 2))]
    }
    const middle = unitVector(from.angle + width / 2)
    return [
      [from, to],
      [to, from],
    ].map(([near, far]) => {
      const [own, imaginary] = inverse(unitVector(near.angle), middle, UP)
      const share = scaled(imaginary, ARC_SHARE)
      return pair([near.number, far.number], [plus(own, share), share])
    })
  })
}

/** The triangles of a dome, or nothing if its speakers lie in one plane through the listener. */
export function domeSets(speakers: readonly Vector[]): SpeakerSet[] | undefined {
  const { points, faces, room } = enclose(speakers)
  if (room < LEAST_CLEARANCE) return undefined
  return faces.map((face) => {
    // The imaginary speaker has the highest index, so it comes last.
    const corners = [...face].sort((a, b) => a - b)
    const [a, b, c] = corners.map((i) => points[i])
    const rows = inverse(a, b, c)
    if (corners[2] === speakers.length) {
      const others = [...speakers.keys()].filter((i) => !corners.includes(i))
      corners[2] = others.reduce((best, i) => (dot(speakers[i], c) > dot(speakers[best], c) ? i : best))
      rows[2] = scaled(rows[2], DOME_SHARE)
    }
    const columns = [0, 1, 2].flatMap((axis) => [a[axis], b[axis], c[axis]])
    return [...corners.map((i) => i + 1), ...rows.flat(), ...columns]
  })
}

/** A hull round the listener, with one imaginary speaker if need be: at a pole, or else opposite the real ones. */
function enclose(speakers: readonly Vector[]) {
  const opposite = normalised(scaled(speakers.reduce(plus), -1))
  // Where the speakers cancel out, `opposite` is NaN and fails this test too.
  const vacant = [DOWN, UP, opposite].filter((place) => speakers.every((each) => degreesBetween(each, place) > 1))
  const hulls = [speakers, ...vacant.map((place) => [...speakers, place])].map((points) => {
    const faces = convexHull(points)
    return { points, faces, room: clearance(points, faces) }
  })
  return hulls.find(({ room }) => room >= OPEN_CLEARANCE) ?? hulls.reduce((a, b) => (b.room > a.room ? b : a))
}
