// The synths that a space puts around the sources of its nodes.
import { ControlDur, DC, DoneAction, type GE, In, Line, Out, synthDef } from '@typecollider/ge-core'
import { cachedDefs, PRIVATE_BUS } from './defs.ts'
import { fade } from './fade.ts'
import { fit, readBus, readNodeBus, replaceBus, type SignalRate } from './shape.ts'

const FROM_TO = { from: PRIVATE_BUS, to: PRIVATE_BUS }

const levelOf = (fadeIn: GE, gate: GE): GE =>
  fade({ fadeIn, gate, curve: 'sine', whenInterrupted: 'turn-back', doneAction: DoneAction.freeSelf }).level

/**
 * The last synth of a layer. As its level rises, the signal on `from` takes the place of what older layers have put on
 * `to`. So the shares of all layers sum to 1, whatever the lengths of their fades and however soon they follow.
 */
export const coverDef = cachedDefs((rate: SignalRate, channels: number) =>
  synthDef(`proxy-cover-${rate}-${channels}`, { ...FROM_TO, fadeIn: 0, open: 1 }, ({ from, to, fadeIn, open }) => {
    const shape = { rate, channels }
    const level = levelOf(fadeIn, open)
    replaceBus(
      to,
      readBus(from, shape)
        .mul(level)
        .add(readBus(to, shape).mul(level.neg().add(1))),
      shape,
    )
    // The layers of an audio node share the bus `from`, so each leaves it empty.
    if (rate === 'audio') replaceBus(from, DC.ar(0), shape)
  }),
)

export const copyDef = cachedDefs((rate: SignalRate, channels: number) =>
  synthDef(`proxy-copy-${rate}-${channels}`, FROM_TO, ({ from, to }) => {
    replaceBus(to, readBus(from, { rate, channels }), { rate, channels })
  }),
)

/** Brings a node's signal to the rate and the width of a control that follows it. */
export const linkDef = cachedDefs((rate: SignalRate, channels: number, toRate: SignalRate, toChannels: number) =>
  synthDef(`proxy-link-${rate}-${channels}-${toRate}-${toChannels}`, FROM_TO, ({ from, to }) => {
    replaceBus(to, readNodeBus(from, { rate, channels }), { rate: toRate, channels: toChannels })
  }),
)

/** Repeats the first channels of a bus over its others, after a def that is narrower than its node. */
export const widenDef = cachedDefs((rate: SignalRate, channels: number, toChannels: number) =>
  synthDef(`proxy-widen-${rate}-${channels}-${toChannels}`, { bus: PRIVATE_BUS }, ({ bus }) => {
    replaceBus(bus, readBus(bus, { rate, channels }), { rate, channels: toChannels })
  }),
)

/** Runs before synths that write straight to the outputs. It moves what is there to the bus `kept`. */
export const setAsideDef = cachedDefs((channels: number) =>
  synthDef(`proxy-set-aside-${channels}`, { kept: PRIVATE_BUS }, ({ kept }) => {
    replaceBus(kept, In.ar(0, channels), { rate: 'audio', channels })
    replaceBus(0, DC.ar(0), { rate: 'audio', channels })
  }),
)

/** Runs after those synths. It takes their sound to the bus `to`, and puts back what was set aside. */
export const captureDef = cachedDefs((channels: number) =>
  synthDef(`proxy-capture-${channels}`, { kept: PRIVATE_BUS, to: PRIVATE_BUS }, ({ kept, to }) => {
    Out.ar(to, In.ar(0, channels))
    replaceBus(0, In.ar(kept, channels), { rate: 'audio', channels })
  }),
)

/** Plays a node on the outputs. Its gate is named `open`, so that it can close in the block in which another starts. */
export const monitorDef = cachedDefs((channels: number, outputs: number) =>
  synthDef(
    `proxy-monitor-${channels}-${outputs}`,
    { from: PRIVATE_BUS, out: 0, amp: 1, fadeIn: 0, open: 1 },
    ({ from, out, amp, fadeIn, open }) => {
      const sound = In.ar(from, channels).mul(levelOf(fadeIn, open).mul(amp))
      Out.ar(out, fit(sound, { rate: 'audio', channels: outputs }))
    },
  ),
)

/** Frees its group a few blocks after a fade of `seconds`. It counts samples, as the fade does, and not the clock. */
export const endingDef = cachedDefs(() =>
  synthDef('proxy-ending', { seconds: 0 }, ({ seconds }) => {
    Line.kr(0, 1, seconds.add(ControlDur.ir().mul(4)), DoneAction.freeGroup)
  }),
)
