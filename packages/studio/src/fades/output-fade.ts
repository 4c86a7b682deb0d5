import { DoneAction, In, ReplaceOut, synthDef, XOut } from '@typecollider/ge-core'
import { cachedDefs, fade } from '@typecollider/proxies'

// Two synths that go around any other, and fade what it does to the outputs. So the def between them needs no `gate`
// or `out`, and the sound of the server's other clients is untouched.

/** Runs first, and keeps a copy of the outputs on the bus `copy`. */
export const copyOutputsDef = cachedDefs((channels: number) =>
  synthDef(`typecollider-keep-${channels}`, { copy: 0 }, ({ copy }) => {
    ReplaceOut.ar(copy, In.ar(0, channels))
  }),
)

/** Runs last, and blends the copy back in as the level falls. After its fade-out it frees its group. */
export const fadeOutputsDef = cachedDefs((channels: number) =>
  synthDef(`typecollider-fade-${channels}`, { copy: 0, fadeIn: 0, gate: 1 }, ({ copy, fadeIn, gate }) => {
    const { level } = fade({
      fadeIn,
      gate,
      curve: 'linear',
      whenInterrupted: 'turn-back',
      doneAction: DoneAction.freeGroup,
    })
    XOut.ar(0, In.ar(copy, channels), { xfade: level.neg().add(1) })
  }),
)
