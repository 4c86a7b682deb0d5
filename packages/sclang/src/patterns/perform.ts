// Turns an event of source into one that the performer of the patterns package plays.

import { wrapAt } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { AS_SCLANG, deltaOf, EFFECTS, type MarkedEvent, MONO, silence } from '@typecollider/patterns'
import { mistake, unsupported } from '../error.ts'
import { pairsOf } from '../library/arrays.ts'
import { slotsOf } from '../music/controls.ts'
import { defOf, placementOf } from '../music/nodes.ts'
import { playing } from '../music/playing.ts'
import { describe, listOf, num, resultOf, textOf, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { within } from '../runtime/state.ts'
import { type Dict, Func, isNumber, Ref, type Value } from '../runtime/values.ts'
import { EventWithDefaults, numbersOf, settled } from './default-event.ts'
import { eventItemOf, eventOf } from './items.ts'
import { RestOperand, withoutRest } from './values.ts'

/** Keys by which sclang's own functions for playing are replaced. */
const REFUSED_KEYS = 'getMsgFunc schedBundle schedBundleArray synthLib variant latency addToCleanup'.split(' ')

/** What one synth gets for a control. A server takes no notice of a symbol, so the control keeps its `usual` value. */
export function controlOf(name: string, value: Value, usual = 0): unknown {
  if (typeof value === 'string' && !/^[ac]\d/.test(value)) {
    playing().warn(
      'scd-no-control',
      `The control "${name}" takes no notice of the symbol \\${value}, and keeps its default.`,
    )
    return usual
  }
  const slots = slotsOf(settled(value))
  return slots.length === 1 ? slots[0] : slots
}

const isRestValue = (value: Value): boolean =>
  value instanceof RestOperand || value === '' || value === 'r' || value === 'rest'

export const isRest = (event: Dict): boolean =>
  event.get('isRest') === true || event.entries.some(([, value]) => isRestValue(value))

/** sclang calls a function under one of these keys only when it gathers the controls, which shows in random numbers. */
const LATE_PITCH_KEYS = 'degree mtranspose gtranspose root octave ctranspose harmonic detune'.split(' ')

/** Works out pitch, level and length once, so that the functions under other keys read the results. */
function settleNote(event: EventWithDefaults): void {
  const settle = (key: string, formula: string, late: readonly string[] = []): void => {
    const isLate = event.own(key) === null && late.some((each) => event.own(each) instanceof Func)
    const before = isLate ? eventOf(eventItemOf(event)) : event
    const result = (): Value => within(before, () => settled(before.get(formula)))
    event.set(key, isLate ? new Func(result) : result())
  }
  settle('freq', 'detunedFreq', LATE_PITCH_KEYS)
  settle('amp', 'amp', ['db'])
  settle('sustain', 'sustain')
}

type Setting = readonly [control: string, value: Value]

/** What an event has for the controls of a def. A control such as `t_trig` or `i_out` takes the key without its prefix. */
export function settingsFor(def: SynthDef, event: Dict): Setting[] {
  const names = def.controls.map(({ name }) => name).filter((name) => name !== 'gate')
  const own = event.get('msgFunc')
  if (own === null) return names.map((name) => [name, event.get(name.replace(/^._/, ''))])
  const given = new Map(pairsOf(listOf(send(own, 'valueEnvir'))).map(([key, value]) => [textOf(key), value]))
  return names.map((name) => [name, given.get(name) ?? [[...defaultsOf(def, name)]]])
}

const defaultsOf = (def: SynthDef | undefined, control: string): readonly number[] =>
  def?.controls.find(({ name }) => name === control)?.defaults ?? []

/** The settings as the performer takes them. A function is called once for each voice of a chord. */
function controlsOf(settings: readonly Setting[], def?: SynthDef): Record<string, unknown> {
  const given = settings
    .map(([name, value]) => [name, withoutRest(value)] as const)
    .filter(([, value]) => value !== null)
  const voices = Math.max(1, ...given.map(([, value]) => (Array.isArray(value) ? value.length : 1)))
  const columns = given.map((): unknown[] => [])
  for (let voice = 0; voice < voices; voice++) {
    for (const [i, [name, value]] of given.entries()) {
      const count = Array.isArray(value) ? value.length : value instanceof Func ? voices : 1
      if (voice >= count) continue
      const own = Array.isArray(value) ? value[voice] : value
      const [usual] = defaultsOf(def, name)
      columns[i].push(controlOf(name, own instanceof Func || own instanceof Ref ? resultOf(own) : own, usual))
    }
  }
  return Object.fromEntries(
    given.map(([name], i) => [
      name,
      columns[i].length === 1 && !Array.isArray(columns[i][0]) ? columns[i][0] : columns[i],
    ]),
  )
}

/** The keys of a note, or undefined if its group has ended. */
function noteOf(event: EventWithDefaults, isReleased: boolean): MarkedEvent | undefined {
  if (event.own('id') !== null && !isReleased) throw unsupported('An event cannot choose the id of its synth here.')
  settleNote(event)
  const def = defOf(event.get('instrument'))
  const controls = controlsOf(settingsFor(def, event), def)
  const placement = placementOf(resultOf(event.get('group')), event.get('addAction'))()
  if (placement === undefined) return undefined
  const times = ['sustain', 'lag', 'timingOffset', 'strum'].map((key) => [key, numbersOf(key, settled(event.get(key)))])
  // The performer adds `detune` to `freq`, which has it already.
  if (controls.detune !== undefined && controls.freq !== undefined) {
    const [freqs, detunes] = [[controls.freq].flat(), [controls.detune].flat()]
    controls.freq = freqs.map((freq, i) => (typeof freq === 'number' ? freq - Number(wrapAt(detunes, i)) : freq))
  }
  return {
    ...controls,
    ...Object.fromEntries(times),
    instrument: def,
    strumEndsTogether: event.get('strumEndsTogether') === true,
    sendGate: isReleased && truth(event.get('sendGate') ?? true),
    group: placement.target,
    addAction: placement.addAction,
  }
}

/** Calls `work` for each node that the key `id` names, at the time that `timingOffset` and `lag` say. */
function forEachNode(event: EventWithDefaults, work: (id: number, voice: number) => void): void {
  const now = playing()
  const ids = listOf(event.get('id')).map((id) => num(isNumber(id) ? id : send(id, 'nodeID')))
  if (ids.length === 0) throw mistake(`An event of the type ${textOf(event.get('type'))} needs the key id.`)
  const delay = num(settled(event.get('lag'))) + (num(settled(event.get('timingOffset'))) * 60) / now.presentClock.bpm
  now.issue(() => now.host.at(now.host.now + delay, () => ids.forEach(work)))
}

function setNodes(event: EventWithDefaults): undefined {
  settleNote(event)
  const given = listOf(event.get('args') ?? ['freq', 'amp', 'pan', 'trig']).map(textOf)
  const controls = controlsOf(
    given.length > 0
      ? given.map((name) => [name, event.get(name)])
      : settingsFor(defOf(event.get('instrument')), event),
  )
  const { host } = playing()
  forEachNode(event, (id, voice) => {
    for (const [name, value] of Object.entries(controls)) {
      const numbers = [Array.isArray(value) ? wrapAt(value, voice) : value].flat().map((slot) => slot.id ?? slot)
      if (!numbers.every(Number.isFinite)) throw unsupported('An event of the type set cannot map a control. Use map.')
      host.send('/n_setn', id, name, numbers.length, ...numbers)
    }
  })
}

function endNodes(event: EventWithDefaults, isGently: boolean): undefined {
  const { host } = playing()
  const gate = Math.min(0, num(event.get('gate') ?? 0))
  forEachNode(event, (id) => (isGently ? host.send('/n_set', id, 'gate', gate) : host.send('/n_free', id)))
}

const TYPES = new Map<Value, (event: EventWithDefaults) => MarkedEvent | undefined>([
  ['note', (event) => noteOf(event, true)],
  ['on', (event) => noteOf(event, false)],
  ['grain', (event) => noteOf(event, false)],
  ['set', setNodes],
  ['off', (event) => endNodes(event, event.get('hasGate') !== false)],
  ['kill', (event) => endNodes(event, false)],
])

const ownTypes = new WeakMap<object, Map<Value, Value>>()

/** The functions that `Event.addEventType` was given. */
export function typesOfSource(): Map<Value, Value> {
  if (!ownTypes.has(playing())) ownTypes.set(playing(), new Map())
  return ownTypes.get(playing()) as Map<Value, Value>
}

function soundOf(event: EventWithDefaults): MarkedEvent | undefined {
  const type = event.get('type')
  const own = event.own('play') ?? typesOfSource().get(type)
  if (own !== undefined) return void resultOf(own, playing().server)
  const refused = REFUSED_KEYS.find((key) => event.own(key) !== null)
  if (refused) throw unsupported(`The key ${refused} of an event is not one that this player has.`)
  const play = TYPES.get(type)
  if (play) return play(event)
  throw unsupported(
    `This player has no events of the type ${describe(type)}. It has rest, ${[...TYPES.keys()].join(', ')}.`,
  )
}

/** Does all that an event does but start its synths, and gives the event from which the performer starts those. */
export function performed(item: MarkedEvent, isMuted = false): MarkedEvent {
  const event = eventOf(item, new EventWithDefaults()) as EventWithDefaults
  return within(event, () => {
    resultOf(event.own('finish'), event)
    const sound = isMuted || isRest(event) ? undefined : soundOf(event)
    resultOf(event.own('callback'), event)
    const [delta, dur, stretch, tempo] = ['delta', 'dur', 'stretch', 'tempo'].map((key) => {
      const value = withoutRest(event.get(key))
      return value === null ? undefined : numbersOf(key, value)
    })
    const beats = deltaOf({ delta, dur, stretch })
    const marks = { [AS_SCLANG]: true, [MONO]: item[MONO], [EFFECTS]: item[EFFECTS] }
    return { ...(sound ? { ...sound, delta: beats } : silence(beats)), tempo, ...marks }
  })
}
