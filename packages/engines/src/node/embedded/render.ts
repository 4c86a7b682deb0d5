import { setImmediate } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import { type BlocksPlan, renderBlocks } from '../../embedded/render.ts'
import type { Chunks } from '../../render/plan.ts'
import { readSoundFile } from '../files/read-sound.ts'
import { instantiate } from './module.ts'
import { ReusedInstance } from './render-instance.ts'

const IDLE_MILLISECONDS = 10_000

/** The instance of this thread that no render is using, and the timer that lets go of it. */
let idle: { readonly instance: ReusedInstance; readonly timer: NodeJS.Timeout | undefined } | undefined

function take(): ReusedInstance | undefined {
  const instance = idle?.instance
  clearTimeout(idle?.timer)
  idle = undefined
  return instance
}

function keep(instance: ReusedInstance, forGood: boolean): void {
  take()
  idle = { instance, timer: forGood ? undefined : setTimeout(take, IDLE_MILLISECONDS).unref() }
}

/** Readies the idle instance for the next render, which a thread does while it waits for that. */
export const tidyEmbedded = (): void => idle?.instance.tidy()

/** Whether the error may have left the engine in the middle of a call, or come of a start that failed. */
export const spoilsEngine = (error: unknown): boolean =>
  !(error instanceof TypeColliderError) || error.code === 'engine-crashed' || error.code === 'embedded-limit'

/**
 * Renders on this thread. Making an instance fit for reuse takes as long as making it, so that is done only for a
 * render that follows another, or if `moreFollow`.
 */
export async function* renderEmbedded(plan: BlocksPlan, moreFollow = false): Chunks {
  const reused = take() ?? (moreFollow ? new ReusedInstance() : undefined)
  let next = reused
  try {
    const instance = reused ? () => reused.fresh(plan.settings) : instantiate
    yield* renderBlocks({ instantiate: instance, readSound: readSoundFile, rest: () => setImmediate() }, plan)
  } catch (error) {
    if (spoilsEngine(error)) next = undefined
    throw error
  } finally {
    keep(next ?? new ReusedInstance(), moreFollow)
  }
}
