export type { QuantOptions } from './meter.ts'
export type { Part } from './part.ts'
export type { PartSource, Routine, RoutineRandom, RoutineTools } from './routine.ts'
export { type ClockOptions, type PartOptions, TempoClock } from './tempo-clock.ts'
