import type { RateCode } from '@typecollider/scsyndef'
import { AUDIO, CONTROL } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'

/** The `ar` and `kr` of a helper element, from one function that takes the rate first. */
export function rated<A extends unknown[]>(
  make: (rate: RateCode, ...args: A) => Tree,
): Record<'ar' | 'kr', (...args: A) => Tree> {
  return { ar: (...args) => make(AUDIO, ...args), kr: (...args) => make(CONTROL, ...args) }
}
