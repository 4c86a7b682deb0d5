import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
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
import type { Synth } from '@typecollider/host'
import { cachedDefs, fade, PRIVATE_BUS, SHORT_FADE } from '@typecollider/proxies'
import { decode, encode } from '@typecollider/scsyndef'
import type { UnitData } from './layout.ts'
import { isContinuous, type Parameters, type ParameterValue } from './parameters.ts'
import type { SignalsOf } from './processor.ts'
import { BUILT_IN } from './settings.ts'
import { graphKey, inletKey, outletKey, type StripPlan } from './strip-plan.ts'

// The defs of the mixer: a strip for each channel, and a cable for each connection between two channels. The buses
// between them always have two channels.
//
// A frozen strip is for `Mixer.render`, during which nothing changes. It has no fades, works out its values only once,
// and does the work of the cables that leave it.

// Controls are named by the place of their unit and not by its id, so that channels that are alike share a def.
export const valueControl = (place: number, index: number): string => `value${place}-${index}`
export const bufferControl = (place: number, index: number): string => `buffer${place}-${index}`
export const busControl = (index: number): string => `bus${index}`
export const sendControl = (index: number): string => `send${index}`

/** A control that glides to each new value, or one that keeps its first value if it is `frozen`. */
const smoothControl = (name: string, value: number, frozen: boolean): GE =>
  frozen ? NamedControl.ir(name, value) : NamedControl.kr(name, value, SHORT_FADE)

/** Fades out a strip or a cable, which then frees itself. */
export const fadeOut = (synth: Synth): void => synth.set({ end: 1 })

/**
 * The fade of a strip or a cable. `outputLevel` scales what leaves the synth. `inputLevel` rises four times as fast
 * and scales what enters it, so that no click goes into a delay line.
 */
function fadeLevels(frozen: boolean): { outputLevel: GE; inputLevel: GE } {
  const fadeIn = NamedControl.ir('fadeIn', 0)
  if (frozen) return { outputLevel: ge(1), inputLevel: ge(1) }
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
    const gain = smoothControl('gain', 1, false).mul(fadeLevels(false).outputLevel)
    Out.ar(to, In.ar(from, 2).mul(gain))
  }),
)

const mono = (signal: GE): GE => Mix(signal).div(signal.numChannels)
const stereo = (signal: GE): GE => signal.out([0, 1])
const atAudioRate = (signal: GE): GE => ge([...signal].map((side) => (side.rate === 'audio' ? side : K2A.ar(side))))

/** The sound of a track's source, spread over two channels if it has more. Silence for a channel with no source. */
function sourceSound(numChannels: number | undefined): GE {
  if (!numChannels) return Silent.ar()
  const sound = In.ar(NamedControl.ir('source', PRIVATE_BUS), numChannels)
  return numChannels > 2 ? Splay.ar(sound) : sound
}

/** What a unit's graph gets for each parameter: a constant, or a control plus the signal that `modulatorOf` gives. */
function parameterSignals(
  { processor, values }: UnitData,
  place: number,
  frozen: boolean,
  modulatorOf: (name: string) => GE | undefined,
): Record<string, GE | ParameterValue> {
  // A processor of the user's is promised signals at control rate, so only our own get frozen controls.
  const freezesControls = frozen && BUILT_IN.includes(processor)
  const signals = Object.entries(processor.parameters).map(([name, parameter], index) => {
    if (!isContinuous(parameter)) return [name, values[name]]
    const control = smoothControl(valueControl(place, index), parameter.default, freezesControls)
    const modulator = modulatorOf(name)
    if (!modulator) return [name, control]
    const { min, max } = parameter
    const modulated = A2K.kr(mono(modulator)).mulAdd((max - min) / 2, control)
    return [name, modulated.clip(min, max)]
  })
  return Object.fromEntries(signals)
}

function stripGraph(plan: StripPlan, bufferCounts: readonly number[], frozen: boolean, blockSize: number): void {
  const { channel, innerCables, sends } = plan
  const buses = new Map(plan.buses.map((key, index) => [key, NamedControl.ir(busControl(index), PRIVATE_BUS)]))
  // A send that is off passes nothing, not even NaN, which a product with a control would.
  const sendGains = sends.map(({ gain }, index) => NamedControl.ir(sendControl(index), 1).mul(gain === 0 ? 0 : 1))
  const unitOutputs = new Map<number, GE>()

  /** The sum of all that is connected to an inlet, or undefined if nothing is. */
  const readInlet = (id: number, inlet: string): GE | undefined => {
    const bus = buses.get(inletKey(id, inlet))
    const fromOwnUnits = innerCables
      .filter((cable) => cable.to === id && cable.inlet === inlet)
      .map(({ from, gain }) => (unitOutputs.get(from) as GE).mul(gain))
    const signals = bus ? [In.ar(bus, 2), ...fromOwnUnits] : fromOwnUnits
    return signals.length === 0 ? undefined : Mix(signals)
  }

  /** Writes to an outlet's own bus, or in a frozen strip straight to the inlets that it is connected to. */
  const writeOutlet = (id: number, sound: GE, gain: GE): void => {
    const bus = buses.get(outletKey(id))
    // The bus of the master's outlet is the mixer's output, and so is written in any case.
    if (bus && (sends.length === 0 || channel.kind === 'master')) Out.ar(bus, stereo(sound.mul(gain)))
    for (const [index, { from, to, inlet }] of sends.entries())
      if (from === id) Out.ar(buses.get(inletKey(to, inlet)) as GE, stereo(sound.mul(gain.mul(sendGains[index]))))
  }

  const { outputLevel, inputLevel } = fadeLevels(frozen)
  const input = sourceSound(channel.source?.numChannels).add(readInlet(channel.id, 'in') ?? 0)
  let sound: GE = input.mul(inputLevel)

  channel.units.forEach((unit, place) => {
    const { id, name, processor, stopped } = unit
    sound = sound.add(readInlet(id, 'in')?.mul(inputLevel) ?? 0)
    const signals = parameterSignals(unit, place, frozen, (parameter) => readInlet(id, parameter))
    const buffers = Array.from({ length: bufferCounts[place] }, (_, index) =>
      NamedControl.ir(bufferControl(place, index)),
    )
    if (!stopped) {
      const context = { sidechain: readInlet(id, 'sidechain'), buffers, blockSize }
      sound = ge(processor.process(sound as GE<'audio'>, signals as SignalsOf<Parameters>, context)).flatten()
    }
    if (sound.numChannels > 2) {
      throw new TypeColliderError(
        'channel-mismatch',
        `${channel.name}/${name} gives ${sound.numChannels} channels, but a processor gives one or two.`,
      )
    }
    sound = atAudioRate(sound)
    unitOutputs.set(id, sound)
    writeOutlet(id, sound, outputLevel)
  })
  writeOutlet(channel.id, sound, smoothControl('on', 1, frozen).mul(outputLevel))
}

/** A def is named after a hash of its content, so that it never replaces another that is still needed. */
function buildStrip(plan: StripPlan, bufferCounts: readonly number[], frozen: boolean, blockSize: number): SynthDef {
  // It is built under the channel's name, which errors in a processor's graph then show.
  const def = synthDef(plan.channel.name.slice(0, 60), () => stripGraph(plan, bufferCounts, frozen, blockSize))
  const [record] = decode(def.toBytes())
  const bytesNamed = (name: string): Uint8Array => encode([{ ...record, name }])
  const hash = bytesToHex(sha256(bytesNamed('')))
  return SynthDef.fromBytes(bytesNamed(`studio-strip-${hash.slice(0, 12)}`))[0]
}

/** Random settings of the default console give about 115 defs, and one more for each length of its delay. */
const MOST_KEPT_DEFS = 512
/** The defs that were asked for last come last. */
const keptDefs = new Map<string, SynthDef>()

/** The def of a strip. Mixers share those that hold only our own processors, since a user's may build another graph each time. */
export function stripDef(
  plan: StripPlan,
  bufferCounts: readonly number[],
  frozen: boolean,
  blockSize: number,
): SynthDef {
  const build = (): SynthDef => buildStrip(plan, bufferCounts, frozen, blockSize)
  if (!plan.channel.units.every(({ processor }) => BUILT_IN.includes(processor))) return build()
  const key = `${frozen} ${blockSize} ${bufferCounts} ${graphKey(plan)}`
  const def = keptDefs.get(key) ?? build()
  keptDefs.delete(key)
  keptDefs.set(key, def)
  if (keptDefs.size > MOST_KEPT_DEFS) keptDefs.delete(keptDefs.keys().next().value as string)
  return def
}
