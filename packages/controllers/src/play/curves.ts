import { TypeColliderError } from '@typecollider/common'
import { ampDb, dbAmp } from '@typecollider/ge-core'
import type { Range } from '../protocols/protocol.ts'

/** Between a position from 0 to 1 and a value of a target. */
export interface Mapping {
  to(position: number): number
  from(value: number): number
}

export function mappingOf([low, high]: Range, curve: 'lin' | 'exp' | 'db'): Mapping {
  if (curve === 'exp') {
    if (low * high <= 0) {
      throw new TypeColliderError(
        'out-of-range',
        `bind: an exponential range cannot touch or cross 0, but is [${low}, ${high}]. Begin it at a small number.`,
      )
    }
    return { to: (x) => low * (high / low) ** x, from: (y) => Math.log(Math.max(0, y / low)) / Math.log(high / low) }
  }
  const linear: Mapping = { to: (x) => low + x * (high - low), from: (y) => (y - low) / (high - low) }
  return curve === 'lin' ? linear : { to: (x) => dbAmp(linear.to(x)), from: (y) => linear.from(ampDb(Math.abs(y))) }
}
