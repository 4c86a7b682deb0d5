import {
  badEntry,
  describeValue,
  didYouMean,
  documentOf,
  flagAt,
  listAt,
  objectAt,
  TypeColliderError,
  textAt,
} from '@typecollider/common'
import type { Audio } from '@typecollider/sound-files'
import { addBareChannel, addUnit, connect, setStart, setValues } from './edits.ts'
import { type ChannelData, type Layout, locate, refuseCycle, type Stage, type ValueChange } from './layout.ts'
import type { Processor } from './processor.ts'
import { Compressor, Converter, Delay, Distortion, Equalizer, Gain, Polarity, StereoPanner } from './processors.ts'
import { ConvolutionReverb, impulseResponse, OWN_RESPONSE, Reverb } from './reverbs.ts'
import { checkFinite, controlsOf, endsAtControl } from './track-controls.ts'

const FORMAT = 'typecollider-mixer'
const LATEST_VERSION = 2
const CHANNEL_KEYS = ['name', 'kind', 'mute', 'solo', 'stopped', 'units']

export const BUILT_IN: readonly Processor[] = [
  Gain,
  Polarity,
  Converter,
  StereoPanner,
  Equalizer,
  Compressor,
  Delay,
  Distortion,
  Reverb,
  ConvolutionReverb,
]

/** The entries of a channel that came with version 2. Each is left out where it has nothing to say. */
function laterEntriesOf(channel: ChannelData): object {
  const { start, savedControls } = channel
  const controls = Object.entries(controlsOf(channel)).filter(([name]) => savedControls.includes(name))
  return { ...(start > 0 && { start }), ...(controls.length > 0 && { controls: Object.fromEntries(controls) }) }
}

/** A layout as a document of saved settings, which names channels and units and holds no ids. */
export function settingsOf(layout: Layout): object {
  const endOf = (id: number): object => {
    const { channel, unit } = locate(layout, id)
    return { channel: channel.name, ...(unit && { unit: unit.name }) }
  }
  const laterEntries = layout.channels.map(laterEntriesOf)
  const fitsVersion1 =
    laterEntries.every((entries) => Object.keys(entries).length === 0) &&
    !layout.channels.some((channel) => layout.cables.some((cable) => endsAtControl(cable, channel)))
  return structuredClone({
    format: FORMAT,
    version: fitsVersion1 ? 1 : LATEST_VERSION,
    channels: layout.channels.map(({ name, kind, mute, solo, stopped, units }, i) => ({
      name,
      kind,
      mute,
      solo,
      stopped,
      ...laterEntries[i],
      units: units.map(({ name, processor: { type, response }, stage, stopped, values }) => ({
        name,
        type,
        stage,
        stopped,
        values,
        ...(response !== undefined && { response }),
      })),
    })),
    cables: layout.cables.map(({ from, to, inlet, gain }) => ({ from: endOf(from), to: endOf(to), inlet, gain })),
  })
}

/** Calls `read`. If that throws one of our errors, the message gets `where`, the path of the entry, in front. */
function within<T>(where: string, read: () => T): T {
  try {
    return read()
  } catch (cause) {
    if (!(cause instanceof TypeColliderError)) throw cause
    throw new TypeColliderError('bad-settings', `${where}: ${cause.message}`, { cause })
  }
}

function responseAt(where: string, value: unknown): string | Audio {
  if (typeof value === 'string') return textAt(where, value)
  const { sampleRate, channels } = objectAt(where, value, ['sampleRate', 'channels'])
  const sides = listAt(`${where}.channels`, channels).map((side, i) => {
    const samples = listAt(`${where}.channels[${i}]`, side)
    if (!samples.every(Number.isFinite)) throw badEntry(`${where}.channels[${i}]`, 'must hold only numbers.')
    return Float32Array.from(samples as number[])
  })
  return { sampleRate: sampleRate as number, channels: sides }
}

function isSameResponse(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b
  const [one, other] = [a as Audio, b as Audio]
  const isSameSide = (side: Float32Array, i: number): boolean =>
    side.length === other.channels[i].length && side.every((sample, at) => sample === other.channels[i][at])
  return (
    one.sampleRate === other.sampleRate &&
    one.channels.length === other.channels.length &&
    one.channels.every(isSameSide)
  )
}

function processorAt(
  where: string,
  { type, response }: Record<string, unknown>,
  known: readonly Processor[],
): Processor {
  if (type === OWN_RESPONSE) {
    const source = responseAt(`${where}.response`, response)
    const same = known.find((processor) => isSameResponse(processor.response, response))
    return same ?? within(`${where}.response`, () => impulseResponse(source))
  }
  const found = known.find((processor) => processor.type === type)
  if (found) return found
  const remedy =
    didYouMean(
      textAt(`${where}.type`, type),
      known.map((each) => each.type),
    ) || " Give a processor of your own in the mixer's option processors."
  throw badEntry(`${where}.type`, `is ${JSON.stringify(type)}, which is no processor.${remedy}`)
}

/** Refuses saved channels of an unknown kind, and any but one master and as many tracks as the mixer has. */
function checkKinds(entries: readonly Record<string, unknown>[], numTracks: number): void {
  entries.forEach(({ kind }, i) => {
    if (kind !== 'track' && kind !== 'bus' && kind !== 'master')
      throw badEntry(`channels[${i}].kind`, `must be "track", "bus" or "master", but is ${describeValue(kind)}.`)
  })
  const count = (kind: string): number => entries.filter((entry) => entry.kind === kind).length
  if (count('master') !== 1)
    throw badEntry('channels', `must have one of the kind "master", but has ${count('master')}.`)
  if (count('track') !== numTracks)
    throw badEntry('channels', `has ${count('track')} tracks, but the mixer has ${numTracks}. Give it as many.`)
}

/** Adds the saved units to `channel`. One that `existing` has under the same name and type keeps its id. */
function readUnits(
  where: string,
  saved: unknown,
  layout: Layout,
  channel: ChannelData,
  existing: ChannelData | undefined,
  processors: readonly Processor[],
): void {
  listAt(where, saved).forEach((each, place) => {
    const at = `${where}[${place}]`
    const entry = objectAt(at, each, ['name', 'type', 'stage', 'stopped', 'values', 'response'])
    const same = existing?.units.find(({ name, processor }) => name === entry.name && processor.type === entry.type)
    const processor = processorAt(at, entry, same ? [same.processor, ...processors] : processors)
    const options = { name: textAt(`${at}.name`, entry.name), stage: entry.stage as Stage }
    const unit = within(at, () => addUnit(layout, channel, processor, options))
    if (unit !== channel.units[place])
      throw badEntry(`${at}.stage`, `is "${unit.stage}", but the units go in the order pre, core, post.`)
    for (const [key, value] of Object.entries(objectAt(`${at}.values`, entry.values ?? {})))
      within(`${at}.values.${key}`, () => setValues(`${channel.name}/${unit.name}`, unit, { [key]: value }))
    unit.stopped = flagAt(`${at}.stopped`, entry.stopped)
    if (same) Object.assign(unit, { id: same.id, generation: same.generation })
  })
}

/** The saved values of a track's controls, once they are checked against its player. */
function readControls(where: string, saved: unknown, channel: ChannelData): ValueChange[] {
  return Object.entries(objectAt(where, saved, Object.keys(controlsOf(channel)))).map(([name, value]) => {
    within(`${where}.${name}`, () => checkFinite(name, value))
    return [channel.id, name, value]
  })
}

/** Adds the saved cables to a layout that has all its channels and units. */
function readCables(saved: unknown, layout: Layout): void {
  const idAt = (where: string, end: unknown): number => {
    const { channel: name, unit } = objectAt(where, end, ['channel', 'unit'])
    const channel: ChannelData | undefined = layout.channels.find((each) => each.name === name)
    const found = unit === undefined ? channel : channel?.units.find((each) => each.name === unit)
    if (found) return found.id
    throw badEntry(where, `names ${JSON.stringify(end)}, which the settings do not have.`)
  }
  listAt('cables', saved).forEach((each, i) => {
    const { from, to, inlet = 'in', gain = 1 } = objectAt(`cables[${i}]`, each, ['from', 'to', 'inlet', 'gain'])
    const [source, target] = [idAt(`cables[${i}].from`, from), idAt(`cables[${i}].to`, to)]
    within(`cables[${i}]`, () => connect(layout, source, target, inlet as string, gain as number))
  })
  within('cables', () => refuseCycle(layout))
}

/**
 * The layout and the values of controls that saved settings describe.
 * Settings hold no sources, so their tracks take those of the tracks of
 * `present`, in order. `ownProcessors` are the user's, which the settings may name besides ours.
 */
export function layoutOf(
  saved: unknown,
  present: Layout,
  ownProcessors: readonly Processor[],
): { layout: Layout; controls: ValueChange[] } {
  const document = documentOf(saved, FORMAT, ['channels', 'cables'], LATEST_VERSION)
  const keys = document.version === 1 ? CHANNEL_KEYS : [...CHANNEL_KEYS, 'start', 'controls']
  const presentProcessors = present.channels.flatMap(({ units }) => units.map(({ processor }) => processor))
  const processors = [...ownProcessors, ...presentProcessors, ...BUILT_IN]
  const entries = listAt('channels', document.channels).map((each, i) => objectAt(`channels[${i}]`, each, keys))
  const tracks = present.channels.filter(({ kind }) => kind === 'track')
  checkKinds(entries, tracks.length)

  const layout: Layout = { channels: [], cables: [], nextId: present.nextId }
  const controls: ValueChange[] = []
  entries.forEach((entry, i) => {
    const where = `channels[${i}]`
    const kind = entry.kind as ChannelData['kind']
    const name = textAt(`${where}.name`, entry.name)
    const existing =
      kind === 'track'
        ? tracks.shift()
        : present.channels.find((each) => each.kind === kind && (kind === 'master' || each.name === name))
    const channel = within(`${where}.name`, () => addBareChannel(layout, kind, name, existing?.source))
    // A channel that the mixer has already keeps its id, so that it plays on and the user's objects for it stay valid.
    if (existing) Object.assign(channel, { id: existing.id, generation: existing.generation })
    for (const flag of ['mute', 'solo', 'stopped'] as const) channel[flag] = flagAt(`${where}.${flag}`, entry[flag])
    if (entry.start !== undefined) within(`${where}.start`, () => setStart(channel, entry.start))
    controls.push(...readControls(`${where}.controls`, entry.controls ?? {}, channel))
    readUnits(`${where}.units`, entry.units, layout, channel, existing, processors)
  })
  readCables(document.cables, layout)
  return { layout, controls }
}
