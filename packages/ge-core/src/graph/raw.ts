import type { Unit } from './unit.ts'

/** The UGens that `rawUGen` made. The builder neither checks nor rewires them. */
export const RAW_UNITS = new WeakSet<Unit>()
