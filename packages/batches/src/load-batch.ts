/** The code that runs a batch is loaded at its first use, so that other programs start no slower for it. */
export const loadBatch = (): Promise<Pick<typeof import('./batch.ts'), 'runBatch'>> => import('./batch.ts')
