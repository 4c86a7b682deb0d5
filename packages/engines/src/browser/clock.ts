import type { Clock, Timers } from '@typecollider/host'

export const clock: Clock = {
  origin: performance.timeOrigin / 1000,
  steadySeconds: () => performance.now() / 1000,
  systemSeconds: () => Date.now() / 1000,
}

export const timers: Timers = {
  after(seconds, run) {
    const timer = setTimeout(run, 1000 * seconds)
    return () => clearTimeout(timer)
  },
  every(seconds, run) {
    const timer = setInterval(run, 1000 * seconds)
    return () => clearInterval(timer)
  },
  nextTurn: (run) => timers.after(0, run),
}
