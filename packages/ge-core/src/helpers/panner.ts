import { describeValue } from '@typecollider/common'
import { add, div, mul, mulAdd, operate, sub, sum } from '../graph/arithmetic.ts'
import { graphError } from '../graph/builder.ts'
import { describeTree } from '../graph/describe.ts'
import { expand } from '../graph/expand.ts'
import type { Text } from '../graph/lists.ts'
import { DEMAND } from '../graph/rate.ts'
import { rateOf, type Tree } from '../graph/vertex.ts'

const RADIANS = Math.PI / 180
const LFE = 3

/** The azimuths of the speakers in channel order, without the LFE channel. */
const LAYOUTS = new Map<Text, readonly number[]>([
  ['5.1', [30, -30, 0, 110, -110]],
  ['7.1', [30, -30, 0, 90, -90, 150, -150]],
])

const sin = (degrees: Tree): Tree => operate('sin', mul(degrees, RADIANS))
const cos = (degrees: Tree): Tree => operate('cos', mul(degrees, RADIANS))
const squared = (x: Tree): Tree => operate('squared', x)

/** Multiplies each channel of `args.in` by the gains for its position. The gains run at the position's own rate. */
function pan(call: string, args: Record<string, Tree>, gains: (...position: Tree[]) => Tree[]): Tree {
  const names = Object.keys(args)
  return expand(Object.values(args), (inputs) => {
    inputs.forEach((input, i) => {
      if (rateOf(input) === DEMAND) {
        throw graphError(
          'rate-mismatch',
          `${call} ${names[i]} cannot pull a stream, but got ${describeTree(input)}. Read the stream with Demand or Duty.`,
        )
      }
      if (typeof input === 'number' && !Number.isFinite(input)) {
        throw graphError('bad-argument', `${call} ${names[i]} must be finite, but got ${input}.`)
      }
    })
    const [signal, ...position] = inputs
    return gains(...position).map((gain) => mul(signal, gain))
  })
}

function stereoGains(position: Tree): Tree[] {
  const turn = mul(operate('clip2', position, 100), 0.45)
  return [sin(sub(45, turn)), sin(add(45, turn))]
}

/** Pairwise VBAP. Height goes to an imaginary speaker overhead, whose signal all the real ones share. */
function surroundGains(speakers: readonly number[], azimuth: Tree, elevation: Tree): Tree[] {
  const ring = [...speakers].sort((a, b) => a - b)
  const level = cos(elevation)
  const shared = div(operate('abs', sin(elevation)), Math.sqrt(ring.length))
  const past = ring.map((speaker) => mul(sin(sub(azimuth, speaker)), level))
  const gains = speakers.map((speaker) => {
    const at = ring.indexOf(speaker)
    const [before, after] = [(at + ring.length - 1) % ring.length, (at + 1) % ring.length]
    // The speaker's gain in its pair with each neighbour: 0 at that neighbour, and 1 at the speaker itself.
    const [rising, falling] = [before, after].map((i) => div(past[i], Math.sin((speaker - ring[i]) * RADIANS)))
    // The two curves cross at the speaker, and the angle between the neighbours decides which applies on which side.
    const span = (ring[after] - ring[before] + 360) % 360
    return add(operate('max', operate(span < 180 ? 'min' : 'max', rising, falling), 0), shared)
  })
  const size = operate('sqrt', sum(gains.map(squared)))
  const channels = gains.map((gain) => div(gain, size))
  channels.splice(LFE, 0, 0)
  return channels
}

/** The real spherical harmonics, as polynomials in the direction: x is to the front, y to the left and z up. */
function ambisonicGains(order: number, azimuth: Tree, elevation: Tree): Tree[] {
  const level = cos(elevation)
  const [x, y, z] = [mul(cos(azimuth), level), mul(sin(azimuth), level), sin(elevation)]
  const gains = [1, y, z, x]
  if (order === 1) return gains

  const zz = squared(z)
  const [sin2, cos2] = [mul(mul(x, y), 2), operate('difSqr', x, y)]
  const sectoral = (term: Tree): Tree => mul(term, Math.sqrt(3 / 4))
  const tilt = mul(z, Math.sqrt(3))
  gains.push(sectoral(sin2), mul(y, tilt), mulAdd(zz, 1.5, -0.5), mul(x, tilt), sectoral(cos2))
  if (order === 2) return gains

  const [sin3, cos3] = [add(mul(sin2, x), mul(cos2, y)), sub(mul(cos2, x), mul(sin2, y))]
  const first = mul(mulAdd(zz, 5, -1), Math.sqrt(3 / 8))
  const second = mul(z, Math.sqrt(15 / 4))
  const third = Math.sqrt(5 / 8)
  gains.push(mul(sin3, third), mul(sin2, second), mul(y, first), mul(z, mulAdd(zz, 2.5, -1.5)))
  gains.push(mul(x, first), mul(cos2, second), mul(cos3, third))
  return gains
}

export const Panner = {
  stereo: (signal: Tree, position: Tree): Tree => pan('Panner.stereo', { in: signal, position }, stereoGains),

  surround(signal: Tree, layout: Text, azimuth: Tree, elevation: Tree): Tree {
    const speakers = LAYOUTS.get(layout)
    if (speakers === undefined) {
      throw graphError(
        'bad-argument',
        `Panner.surround layout must be '5.1' or '7.1', but got ${describeValue(layout)}. For other layouts use PanAz or VBAP.`,
      )
    }
    return pan('Panner.surround', { in: signal, azimuth, elevation }, (a, e) => surroundGains(speakers, a, e))
  },

  ambisonic(signal: Tree, order: number, azimuth: Tree, elevation: Tree): Tree {
    if (order < 1 || order > 3) {
      throw graphError('bad-argument', `Panner.ambisonic order must be 1, 2 or 3, but got ${order}.`)
    }
    return pan('Panner.ambisonic', { in: signal, azimuth, elevation }, (a, e) => ambisonicGains(order, a, e))
  },
}
