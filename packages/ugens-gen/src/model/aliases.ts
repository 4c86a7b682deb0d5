import { SpecError } from '../xml/error.ts'
import { positionOf, type Tag } from '../xml/parse.ts'
import { nameOf } from './common.ts'
import { RATE_METHODS } from './sclang.ts'
import type { Rate, UGen } from './types.ts'

/** A binding that can be called is a function, and these properties of a function cannot be set. */
const FUNCTION_PROPERTIES = ['name', 'length', 'arguments', 'caller']

/** The ways to call a UGen that `method` and `method-alias` add to its rate methods, or to its plain call. */
export function readAliases(rates: readonly Tag[], plainCall: boolean): UGen['aliases'] {
  const ownMethod = (rate: Tag): string => (plainCall ? 'apply' : RATE_METHODS[nameOf(rate) as Rate])
  const taken = new Map(rates.map((rate) => [ownMethod(rate), rate]))
  return rates.flatMap((rate) =>
    ['method', 'method-alias'].flatMap((attribute) => {
      const method = rate.attributes[attribute]
      if (method === undefined || taken.get(method) === rate) return []
      const other = taken.get(method)
      if (other !== undefined || FUNCTION_PROPERTIES.includes(method)) {
        const owner = other === undefined ? 'JavaScript' : `the ${nameOf(other)} rate`
        const message = `The method name ${method} is taken by ${owner}. Choose another.`
        throw new SpecError('bad-value', positionOf(rate, attribute), message)
      }
      taken.set(method, rate)
      return { method, rate: nameOf(rate) as Rate }
    }),
  )
}
