import type { JobRunner } from '@typecollider/engines'

/** Loads the package `queue`, which only a batch on other machines needs. */
export async function openQueue(options: { readonly queue: string; readonly store: string }): Promise<JobRunner> {
  const { openQueueRunner } = await import('@typecollider/queue')
  return openQueueRunner(options)
}
