import { TypeColliderError } from '@typecollider/common'
import type { JobRunner } from '@typecollider/engines'

/** Loads the package `queue`, which only a batch on other machines needs. */
export async function openQueue(_options: { readonly queue: string; readonly store: string }): Promise<JobRunner> {
  throw new TypeColliderError('bad-option', 'renderAll: this build has no queue.')
}
