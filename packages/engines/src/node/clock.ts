import type { Timers } from '@typecollider/host'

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
