import { createHash } from 'node:crypto'
import { TypeColliderError } from '@typecollider/common'
import {
  A2K,
  DoneAction,
  type GE,
  ge,
  In,
  K2A,
  Mix,
  NamedControl,
  Out,
  Silent,
  Splay,
  SynthDef,
  synthDef,
} from '@typecollider/ge-core'
import { decode, encode } from '@typecollider/scsyndef'
import { cachedDefs, PRIVATE_BUS } from '../defs.ts'
import { fade, SHORT_FADE } from '../fades/fade.ts'
import type { Cable, ChannelData, Layout, UnitData } from './layout.ts'
import { isContinuous } from './parameters.ts'
import { BUILT_IN } from './settings.ts'

// A channel runs as one synth. Buses between synths always have two channels.
// A `still` def is for a render, in which nothing changes: it has no fades, works out its values only once, and
// does the work of the cables that leave it.

const knob = (name: string, value: number, still: boolean): GE =>
  still ? NamedControl.ir(name, value) : NamedControl.kr(name, value, SHORT_FADE)

/**
 * The fade of a strip or a cable, which ends when its control `end` is set to 1. `outputLevel` scales what leaves the
 * synth. `inputLevel` rises four times as fast and scales what enters it, so that no click goes into a delay line.
 */
function fadeLevels(still: boolean): { outputLevel: GE; inputLevel: GE } {
  const fadeIn = NamedControl.ir('fadeIn', 0)
  if (still) return { outputLevel: ge(1), inputLevel: ge(1) }
  const gate = NamedControl.kr('end', 0).not()
  const { level, fadeInProgress } = fade({
    fadeIn,
    gate,
    curve: 'cubic',
    whenInterrupted: 'subtract',
    doneAction: DoneAction.freeSelf,
  })
  return { outputLevel: level, inputLevel: fadeInProgress.mul(4).sCurve() }
}

export const cableDef = cachedDefs(() =>
  synthDef('studio-cable', { from: PRIVATE_BUS, to: PRIVATE_BUS }, ({ from, to }) => {
    Out.ar(to, In.ar(from, 2).mul(knob('gain', 1, false).mul(fadeLevels(false).outputLevel)))
  }),
)

/** The name of a bus, and of the control that gives a strip its number. */
export const outletKey = (id: number): string => `from ${id}`
export const inletKey = (id: number, inlet: string): string => `to ${id} ${inlet}`

/** What decides a channel's def. Its units go by their places, so that channels that are alike share a def. */
export interface StripPlan {
  readonly channel: ChannelData
  /** Equal for two plans only if one synth can serve both. */
  readonly signature: string
  /** The buses that it reads and writes, in the order of its controls `bus0`, `bus1` and so on. */
  readonly buses: readonly string[]
  /** The cables that begin and end in it. */
  readonly inner: readonly Cable[]
  /** The cables that leave it, if it is still. */
  readonly sends: readonly Cable[]
}

const processorIds = new WeakMap<object, number>()
let processors = 0

/** The processor and the values that are constants. */
export function buildKey({ processor, values }: UnitData): string {
  if (!processorIds.has(processor)) processorIds.set(processor, processors++)
  return JSON.stringify([
    processorIds.get(processor),
    Object.entries(values).filter(([name]) => !isContinuous(processor.parameters[name])),
  ])
}

export function planOf({ cables }: Layout, channel: ChannelData, still: boolean): StripPlan {
  const ids = [channel.id, ...channel.units.map(({ id }) => id)]
  const inner = cables.filter(({ from, to }) => ids.includes(from) && ids.includes(to))
  const outer = cables.filter((cable) => !inner.includes(cable))
  const inlets = outer.filter(({ to }) => ids.includes(to)).map(({ to, inlet }) => inletKey(to, inlet))
  const outlets = outer.filter(({ from }) => ids.includes(from)).map(({ from }) => outletKey(from))
  const sends = outer.filter(({ from }) => still && ids.includes(from))
  // A bus keeps its synth, and so the tail of its effect, when the sends to it change.
  const buses = [
    ...new Set([
      outletKey(channel.id),
      ...(channel.source ? [] : [inletKey(channel.id, 'in')]),
      ...inlets.sort(),
      ...(still ? sends.map(({ to, inlet }) => inletKey(to, inlet)) : outlets.sort()),
    ]),
  ]
  const units = channel.units.map((unit) => [unit.id, buildKey(unit), unit.stopped, unit.generation])
  return {
    channel,
    buses,
    inner,
    sends,
    signature: JSON.stringify([units, buses, inner, channel.generation, channel.source?.numChannels]),
  }
}

export const valueControl = (place: number, index: number): string => `value${place}-${index}`
export const bufferControl = (place: number, index: number): string => `buffer${place}-${index}`

const mono = (signal: GE): GE => Mix(signal).div(signal.numChannels)

function stripGraph(
  { channel, buses, inner, sends }: StripPlan,
  bufferCounts: readonly number[],
  still: boolean,
): void {
  const numbers = new Map(buses.map((key, i) => [key, NamedControl.ir(`bus${i}`, PRIVATE_BUS)]))
  const bus = (key: string): GE | undefined => numbers.get(key)
  const outputs = new Map<number, GE>()
  const arriving = (id: number, inlet: string): GE | undefined => {
    const from = bus(inletKey(id, inlet))
    const near = inner
      .filter((cable) => cable.to === id && cable.inlet === inlet)
      .map(({ from, gain }) => (outputs.get(from) as GE).mul(gain))
    const all = [...(from ? [In.ar(from, 2)] : []), ...near]
    return all.length === 0 ? undefined : Mix(all)
  }
  const { outputLevel, inputLevel } = fadeLevels(still)
  const leave = (id: number, sound: GE, gain: GE): void => {
    const own = (sends.length === 0 || channel.kind === 'master') && bus(outletKey(id))
    if (own) Out.ar(own, sound.mul(gain).out([0, 1]))
    for (const send of sends.filter(({ from }) => from === id))
      Out.ar(bus(inletKey(send.to, send.inlet)) as GE, sound.mul(gain.mul(send.gain)).out([0, 1]))
  }
  const width = channel.source?.numChannels
  const played = width ? In.ar(NamedControl.ir('source', PRIVATE_BUS), width) : Silent.ar()
  let sound: GE = (played.numChannels > 2 ? Splay.ar(played) : played)
    .add(arriving(channel.id, 'in') ?? 0)
    .mul(inputLevel)

  channel.units.forEach(({ id, name, processor, values, stopped }, place) => {
    sound = sound.add(arriving(id, 'in')?.mul(inputLevel) ?? 0)
    const signals = Object.entries(processor.parameters).map(([key, parameter], index) => {
      if (!isContinuous(parameter)) return [key, values[key]]
      const { min, max } = parameter
      // A user's graph is promised a control signal.
      const set = knob(valueControl(place, index), parameter.default, still && BUILT_IN.includes(processor))
      const modulator = arriving(id, key)
      return [
        key,
        modulator
          ? A2K.kr(mono(modulator))
              .mulAdd((max - min) / 2, set)
              .clip(min, max)
          : set,
      ]
    })
    const buffers = Array.from({ length: bufferCounts[place] }, (_, index) =>
      NamedControl.ir(bufferControl(place, index)),
    )
    if (!stopped)
      sound = ge(
        processor.process(sound as GE<'audio'>, Object.fromEntries(signals), {
          sidechain: arriving(id, 'sidechain'),
          buffers,
        }),
      ).flatten()
    if (sound.numChannels > 2) {
      throw new TypeColliderError(
        'channel-mismatch',
        `${channel.name}/${name} gives ${sound.numChannels} channels, but a processor gives one or two.`,
      )
    }
    sound = ge([...sound].map((side) => (side.rate === 'audio' ? side : K2A.ar(side))))
    outputs.set(id, sound)
    leave(id, sound, outputLevel)
  })
  leave(channel.id, sound, knob('on', 1, still).mul(outputLevel))
}

/** A def is named after its content, so that it never takes the place of another that is still needed. */
export function stripDef(plan: StripPlan, bufferCounts: readonly number[], still: boolean): SynthDef {
  const [record] = decode(
    synthDef(plan.channel.name.slice(0, 60), () => stripGraph(plan, bufferCounts, still)).toBytes(),
  )
  const hash = createHash('sha256')
    .update(encode([{ ...record, name: '' }]))
    .digest('hex')
  return SynthDef.fromBytes(encode([{ ...record, name: `studio-strip-${hash.slice(0, 12)}` }]))[0]
}
