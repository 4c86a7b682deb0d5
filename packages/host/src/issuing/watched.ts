import type { Timers } from '../platform.ts'
import { needsAwait } from './unawaited.ts'

/** A promise that knows whether anybody waits for it. `await` calls `then` on a subclass of Promise, so that counts too. */
class Watched<T> extends Promise<T> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  heard = false

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    fulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    rejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.heard = true
    return super.then(fulfilled, rejected)
  }
}

needsAwait(
  Watched.prototype,
  ['id', 'numFrames', 'numChannels', 'sampleRate', 'duration', 'play', 'free', 'stop'],
  'const buffer = await host.readBuffer(path)',
)

/** The same promise, save that a failure which nobody waits for goes to `report`, and does not end the program. */
export function watched<T>(work: Promise<T>, timers: Timers, report: (error: Error) => void): Promise<T> {
  const promise = new Watched<T>((resolve, reject) => work.then(resolve, reject))
  Promise.prototype.then.call(promise, undefined, (error: Error) => {
    timers.nextTurn(() => {
      if (!promise.heard) report(error)
    })
  })
  return promise
}
