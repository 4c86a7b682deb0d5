export type { PatternEvent } from './context.ts'
export * from './event-patterns/index.ts'
export type { Pattern, PatternIn } from './pattern.ts'
export * from './values/index.ts'
