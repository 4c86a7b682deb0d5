import type { Clock } from '@typecollider/host'

export const clock: Clock = {
  origin: performance.timeOrigin / 1000,
  steadySeconds: () => performance.now() / 1000,
  systemSeconds: () => Date.now() / 1000,
}
