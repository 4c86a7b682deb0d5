import type { RateCode } from '@typecollider/scsyndef'
import type { Rate } from '../spec/types.ts'

// The rates, as the file format numbers them. An operator runs at the highest of these among its operands.
export const SCALAR = 0
export const CONTROL = 1
export const AUDIO = 2
export const DEMAND = 3

export const RATE_NAMES: readonly Rate[] = ['scalar', 'control', 'audio', 'demand']
export const RATE_METHODS = ['ir', 'kr', 'ar', 'dr'] as const

export const rateCode = (rate: Rate): RateCode => RATE_NAMES.indexOf(rate) as RateCode
export const faster = (a: RateCode, b: RateCode): RateCode => (a > b ? a : b)
