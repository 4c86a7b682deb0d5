// With a dynamic import, esbuild would keep all that a batch needs in every page.
import { runBatch } from './batch.ts'

export const loadBatch = async (): Promise<{ runBatch: typeof runBatch }> => ({ runBatch })
