import type { ProxySpace } from '@typecollider/proxies'

/** Adds what a piece knows of its silence to the cause that its host has found. */
export type ExplainSilence = (cause: string) => string

/** Looks at a piece whose function has just returned, for the calls that it may have left out. */
export function silenceExplainer(space: ProxySpace): ExplainSilence {
  const wasUnplayed = space.unplayed.length > 0
  const hasNoMusic = space.clock.parts.length === 0 && space.names.length === 0
  return (cause) => {
    // A routine may have played one of them since.
    const names = wasUnplayed ? space.unplayed.map((name) => `"${name}"`) : []
    if (names.length > 0) {
      return `Nothing in the space is played. A node or a named pattern is heard only after .play(), so call that on ${names.join(' or ')}.`
    }
    if (!hasNoMusic) return cause
    return `The piece plays no pattern: if it makes one, return it or give it to clock.play. Otherwise: ${cause}`
  }
}
