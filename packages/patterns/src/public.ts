export type { PatternEvent } from './context.ts'
export type { Pattern, PatternIn } from './pattern.ts'
export * from './values/index.ts'
