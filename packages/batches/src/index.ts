export type { Examples, SweepSummary } from './node/sweep/summary.ts'
export { renderSweep } from './node/sweep/sweep.ts'
