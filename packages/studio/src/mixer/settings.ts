import { isDeepStrictEqual } from 'node:util'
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
import { addBareChannel, addUnit, connect, setValues } from './edits.ts'
import { type ChannelData, type Layout, locate, refuseCycle, type Stage } from './layout.ts'
import type { Processor } from './processor.ts'
import { Compressor, Converter, Delay, Distortion, Equalizer, Gain, Polarity, StereoPanner } from './processors.ts'
import { ConvolutionReverb, impulseResponse, OWN_RESPONSE, Reverb } from './reverbs.ts'

const FORMAT = 'typecollider-mixer'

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

export function settingsOf(layout: Layout): object {
  const endOf = (id: number): object => {
    const { channel, unit } = locate(layout, id)
    return { channel: channel.name, ...(unit && { unit: unit.name }) }
  }
  return structuredClone({
    format: FORMAT,
    version: 1,
    channels: layout.channels.map(({ name, kind, mute, solo, stopped, units }) => ({
      name,
      kind,
      mute,
      solo,
      stopped,
      units: units.map(({ name, processor: { type, extra }, stage, stopped, values }) => ({
        name,
        type,
        stage,
        stopped,
        values,
        ...(extra !== undefined && { response: extra }),
      })),
    })),
    cables: layout.cables.map(({ from, to, inlet, gain }) => ({ from: endOf(from), to: endOf(to), inlet, gain })),
  })
}

/** Puts the path of the entry before what `read` finds wrong with it. */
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

function processorAt(
  where: string,
  { type, response }: Record<string, unknown>,
  known: readonly Processor[],
): Processor {
  if (type === OWN_RESPONSE) {
    const source = responseAt(`${where}.response`, response)
    const same = known.find(({ extra }) => isDeepStrictEqual(extra, response))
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

/** The layout that settings describe, with the sources of `present`. Their tracks stand for its tracks, in order. */
export function layoutOf(saved: unknown, present: Layout, own: readonly Processor[]): Layout {
  const document = documentOf(saved, FORMAT, ['channels', 'cables'])
  const known = [
    ...own,
    ...present.channels.flatMap(({ units }) => units.map(({ processor }) => processor)),
    ...BUILT_IN,
  ]
  const entries = listAt('channels', document.channels).map((each, i) =>
    objectAt(`channels[${i}]`, each, ['name', 'kind', 'mute', 'solo', 'stopped', 'units']),
  )
  entries.forEach(({ kind }, i) => {
    if (kind !== 'track' && kind !== 'bus' && kind !== 'master')
      throw badEntry(`channels[${i}].kind`, `must be "track", "bus" or "master", but is ${describeValue(kind)}.`)
  })
  const tracks = present.channels.filter(({ kind }) => kind === 'track')
  const count = (kind: string): number => entries.filter((entry) => entry.kind === kind).length
  if (count('master') !== 1)
    throw badEntry('channels', `must have one of the kind "master", but has ${count('master')}.`)
  if (count('track') !== tracks.length)
    throw badEntry('channels', `has ${count('track')} tracks, but the mixer has ${tracks.length}. Give it as many.`)

  const layout: Layout = { channels: [], cables: [], nextId: present.nextId }
  entries.forEach((entry, i) => {
    const where = `channels[${i}]`
    const kind = entry.kind as ChannelData['kind']
    const name = textAt(`${where}.name`, entry.name)
    // What is there already keeps its identity, so that it plays on and its handles stay valid.
    const before =
      kind === 'track'
        ? tracks.shift()
        : present.channels.find((each) => each.kind === kind && (kind === 'master' || each.name === name))
    const channel = Object.assign(
      within(`${where}.name`, () => addBareChannel(layout, kind, name, before?.source)),
      before && { id: before.id, generation: before.generation },
    )
    for (const flag of ['mute', 'solo', 'stopped'] as const) channel[flag] = flagAt(`${where}.${flag}`, entry[flag])
    listAt(`${where}.units`, entry.units).forEach((each, k) => {
      const at = `${where}.units[${k}]`
      const saved = objectAt(at, each, ['name', 'type', 'stage', 'stopped', 'values', 'response'])
      const same = before?.units.find((other) => other.name === saved.name && other.processor.type === saved.type)
      const processor = processorAt(at, saved, same ? [same.processor, ...known] : known)
      const options = { name: textAt(`${at}.name`, saved.name), stage: saved.stage as Stage }
      const unit = within(at, () => addUnit(layout, channel, processor, options))
      if (unit !== channel.units[k])
        throw badEntry(`${at}.stage`, `is "${unit.stage}", but the units go in the order pre, core, post.`)
      for (const [key, value] of Object.entries(objectAt(`${at}.values`, saved.values ?? {})))
        within(`${at}.values.${key}`, () => setValues(`${name}/${unit.name}`, unit, { [key]: value }))
      Object.assign(
        unit,
        { stopped: flagAt(`${at}.stopped`, saved.stopped) },
        same && { id: same.id, generation: same.generation },
      )
    })
  })

  const idAt = (where: string, end: unknown): number => {
    const { channel: name, unit } = objectAt(where, end, ['channel', 'unit'])
    const channel: ChannelData | undefined = layout.channels.find((each) => each.name === name)
    const found = unit === undefined ? channel : channel?.units.find((each) => each.name === unit)
    if (found) return found.id
    throw badEntry(where, `names ${JSON.stringify(end)}, which the settings do not have.`)
  }
  listAt('cables', document.cables).forEach((each, i) => {
    const { from, to, inlet = 'in', gain = 1 } = objectAt(`cables[${i}]`, each, ['from', 'to', 'inlet', 'gain'])
    const [source, target] = [idAt(`cables[${i}].from`, from), idAt(`cables[${i}].to`, to)]
    within(`cables[${i}]`, () => connect(layout, source, target, inlet as string, gain as number))
  })
  within('cables', () => refuseCycle(layout))
  return layout
}
