import { seededRandom } from '@typecollider/common'

export const ROOM_TYPES = ['sm-room', 'md-room', 'lg-room', 'hall', 'plate'] as const

/** The seconds to fall by 60 dB, the seconds before the first reflection, and the Hz above which it dies sooner. */
const ROOMS: Record<(typeof ROOM_TYPES)[number], readonly [decay: number, gap: number, bright: number]> = {
  'sm-room': [0.4, 0.003, 6000],
  'md-room': [0.8, 0.008, 5000],
  'lg-room': [1.4, 0.015, 4000],
  hall: [2.4, 0.025, 3000],
  plate: [1.8, 0, 9000],
}

/** Two sides of decaying noise, each with an energy of 1, so that the reverb is about as loud as its input. */
export function roomResponse(type: (typeof ROOM_TYPES)[number], sampleRate: number): Float32Array[] {
  const [decay, gap, bright] = ROOMS[type]
  const smoothing = 1 - Math.exp((-2 * Math.PI * bright) / sampleRate)
  return [1, 2].map((seed) => {
    const random = seededRandom(seed)
    let low = 0
    const side = new Float32Array(Math.round((gap + decay) * sampleRate)).map((_, i) => {
      const noise = 2 * random() - 1
      const level = 0.001 ** ((i / sampleRate - gap) / decay)
      low += smoothing * (noise - low)
      return i < gap * sampleRate ? 0 : level * (low + level * (noise - low))
    })
    const norm = Math.sqrt(side.reduce((energy, x) => energy + x * x, 0))
    return side.map((x) => x / norm)
  })
}

/** Keeps the first `share` (from 0 to 1) of a response, and fades out the last tenth of what it keeps. */
export function shortened(response: Float32Array, share: number): Float32Array {
  if (share === 1) return response
  const length = Math.round(response.length * share)
  return response.slice(0, length).map((x, i) => x * Math.min(1, (10 * (length - i)) / length))
}
