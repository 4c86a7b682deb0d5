import { describeValue, type ErrorCode, TypeColliderError } from '@typecollider/common'
import { degreesBetween, unitVector } from './geometry.ts'
import { domeSets, ringSets } from './sets.ts'

// The UGen has tables of these sizes, and writes past their ends unchecked.
const MAX_SPEAKERS = 55
const MAX_SETS = 100

/** Speakers fewer degrees apart than this count as one. */
const LEAST_SEPARATION = 0.1

/** A layout of speakers, prepared for the `VBAP` UGen. */
export interface VBAPSetup {
  /** 2 for a ring, 3 for a dome. */
  readonly dimensions: 2 | 3
  /** What `VBAP` needs as its `numChannels`. */
  readonly numSpeakers: number
  /** The speakers in channel order, in degrees. */
  readonly directions: readonly { readonly azimuth: number; readonly elevation: number }[]
  /** The contents for `VBAP`'s buffer, which must have one channel and exactly this length. */
  readonly bufferData: Float32Array
}

type Direction = VBAPSetup['directions'][number]

/**
 * Prepares a ring of 2 to 55 speakers for the `VBAP` UGen.
 *
 * @param directions The azimuth of each speaker in degrees, in channel order.
 */
export function VBAPSetup(dimensions: 2, directions: readonly number[]): VBAPSetup
/**
 * Prepares a dome of 3 to 52 speakers for the `VBAP` UGen.
 *
 * @param directions `[azimuth, elevation]` of each speaker in degrees, in channel order.
 */
export function VBAPSetup(dimensions: 3, directions: readonly (readonly number[])[]): VBAPSetup
export function VBAPSetup(dimensions: 2 | 3, given: readonly unknown[]): VBAPSetup {
  const directions = readDirections(dimensions, given)
  const speakers = directions.map(({ azimuth, elevation }) => unitVector(azimuth, elevation))
  speakers.forEach((speaker, i) => {
    const first = speakers.findIndex((other) => degreesBetween(speaker, other) < LEAST_SEPARATION)
    if (first === i) return
    throw refusal(
      'duplicate-speaker',
      `directions[${first}] (${given[first]}) and directions[${i}] (${given[i]}) point the same way, to within ${LEAST_SEPARATION} degrees. Remove or move one.`,
    )
  })
  const sets = dimensions === 2 ? ringSets(directions.map(({ azimuth }) => azimuth)) : domeSets(speakers)
  if (sets === undefined) {
    throw refusal(
      'degenerate-layout',
      dimensions === 2
        ? `has only two speakers, at ${given.join(' and ')}, and they face each other. Add a third, or use Pan2.`
        : 'has all its speakers in or very near one plane through the listener. Add one outside that plane, or make a ring with VBAPSetup(2, azimuths).',
    )
  }
  if (sets.length > MAX_SETS) {
    throw refusal(
      'too-many-speakers',
      `needs ${sets.length} triangles for these ${speakers.length} speakers, but VBAP holds ${MAX_SETS}. Use at most ${speakers.length - (sets.length - MAX_SETS) / 2} speakers.`,
    )
  }
  const bufferData = Float32Array.from([dimensions, speakers.length, ...sets.flat()])
  return { dimensions, numSpeakers: speakers.length, directions, bufferData }
}

const refusal = (code: ErrorCode, text: string): Error => new TypeColliderError(code, `VBAPSetup ${text}`)

function readDirections(dimensions: unknown, given: unknown): Direction[] {
  if (dimensions !== 2 && dimensions !== 3) {
    throw refusal('bad-argument', `dimensions must be 2 (a ring) or 3 (a dome), but got ${describeValue(dimensions)}.`)
  }
  if (!Array.isArray(given)) {
    throw refusal('bad-argument', `directions must be an array, but got ${describeValue(given)}.`)
  }
  if (given.length < dimensions) {
    throw refusal(
      'degenerate-layout',
      `needs at least ${dimensions} speakers in ${dimensions} dimensions, but got ${given.length}.`,
    )
  }
  if (given.length > MAX_SPEAKERS) {
    throw refusal('too-many-speakers', `got ${given.length} speakers, but VBAP holds at most ${MAX_SPEAKERS}.`)
  }
  return Array.from(given, dimensions === 2 ? readAzimuth : readPair)
}

function readAzimuth(value: unknown, i: number): Direction {
  if (typeof value === 'number' && Number.isFinite(value)) return { azimuth: value, elevation: 0 }
  const remedy = Array.isArray(value) ? ' For [azimuth, elevation] pairs, pass 3 as dimensions.' : ''
  throw refusal(
    'bad-argument',
    `directions[${i}] must be an azimuth in degrees, but got ${describeValue(value)}.${remedy}`,
  )
}

function readPair(value: unknown, i: number): Direction {
  const isPair = Array.isArray(value) && value.length === 2
  if (isPair && Number.isFinite(value[0]) && Number.isFinite(value[1]) && Math.abs(value[1]) <= 90) {
    return { azimuth: value[0], elevation: value[1] }
  }
  const got = isPair ? `[${value.map(describeValue).join(', ')}]` : describeValue(value)
  const remedy = typeof value === 'number' ? ' For azimuths alone, pass 2 as dimensions.' : ''
  throw refusal(
    'bad-argument',
    `directions[${i}] must be [azimuth, elevation] in degrees, with an elevation from -90 to 90, but got ${got}.${remedy}`,
  )
}
