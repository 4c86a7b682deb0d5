import type { Clock, Timers } from '@typecollider/host'

export const clock: Clock = {
  origin: performance.timeOrigin / 1000,
  steadySeconds: () => performance.now() / 1000,
  systemSeconds: () => Date.now() / 1000,
}

export const timers: Timers = {
  after(seconds, run, options) {
    const timer = setTimeout(run, 1000 * seconds)
    if (options?.background) timer.unref()
    return () => clearTimeout(timer)
  },
  every(seconds, run) {
    const timer = setInterval(run, 1000 * seconds)
    return () => clearInterval(timer)
  },
  nextTurn(run) {
    const immediate = setImmediate(run)
    return () => clearImmediate(immediate)
  },
}
