import { plural, type WarningCode } from '@typecollider/common'
import type { Formula } from '../checks/formula.ts'
import { applyTo, audioChannelsMappedBy } from '../checks/slot-values.ts'
import { type BusInput, controlAt, type Wiring, wiringOf } from '../checks/wiring.ts'
import { type Command, labelOf, type NodeState } from '../issuing/command.ts'
import type { ScoreLog } from './score-log.ts'

/** What a render does that bears on its silence. */
export interface RenderFacts {
  readonly duration: number
  readonly channels: number
  /** The channels of its input, or 0 if it has none. */
  readonly inputs: number
}

/** A synth with each set of values that its controls have during the render. */
interface Played {
  readonly wiring: Wiring
  readonly states: number[][]
  /** The audio channels that its controls follow. */
  readonly mapped: number[]
}

/** The host's warnings that can leave a render silent. */
const SILENCING: readonly WarningCode[] = ['buffer-channels', 'buffer-size', 'node-order', 'wrong-resource']

const startOf = (node: NodeState): number => node.startTime ?? 0
const endOf = (node: NodeState): number => Math.min(node.freeTime, node.parent ? endOf(node.parent) : Infinity)

function playedIn(commands: readonly Command[], duration: number): Played[] {
  const played = new Map<NodeState, Played>()
  const timeOf = ({ time = 0, node }: Command): number => Math.max(time, node ? startOf(node) : 0)
  const due = commands.filter((command) => command.node?.slot && timeOf(command) < duration)
  for (const { node, message } of due.sort((a, b) => timeOf(a) - timeOf(b))) {
    if (!node?.slot) continue
    let synth = played.get(node)
    const wiring = synth?.wiring ?? wiringOf(node.slot.def)
    const values = (synth?.states.at(-1) ?? wiring.defaults).slice()
    applyTo(values, message)
    if (synth) synth.states.push(values)
    else {
      synth = { wiring, states: [values], mapped: [] }
      played.set(node, synth)
    }
    const mapped = audioChannelsMappedBy(message)
    if (mapped) synth.mapped.push(...mapped.filter((channel) => channel >= 0))
  }
  return withoutRepeats(played.values())
}

/** The slots on which the gates, levels and audio buses of a def depend. */
const tellingSlots = ({ gates, audioBuses }: Wiring): number[] => [
  ...new Set(
    [
      ...gates,
      ...audioBuses.flatMap(({ number, inputChannel = number, signals }) => [number, inputChannel, ...signals]),
    ].flatMap(({ slots }) => slots),
  ),
]

function areAlike(a: Played, b: Played, slots: readonly number[]): boolean {
  if (a.states.length !== b.states.length || a.mapped.length + b.mapped.length > 0) return false
  for (let i = 0; i < a.states.length; i++) {
    for (const slot of slots) if (a.states[i][slot] !== b.states[i][slot]) return false
  }
  return true
}

/** Leaves out each synth that has the gates, levels and buses of its def's previous one, as most notes of a piece do. */
function withoutRepeats(synths: Iterable<Played>): Played[] {
  const kept: Played[] = []
  const previous = new Map<Wiring, { synth: Played; slots: readonly number[] }>()
  for (const synth of synths) {
    const last = previous.get(synth.wiring)
    if (last && areAlike(last.synth, synth, last.slots)) continue
    previous.set(synth.wiring, { synth, slots: last?.slots ?? tellingSlots(synth.wiring) })
    kept.push(synth)
  }
  return kept
}

const valuesOf = ({ states }: Played, { value }: Formula): number[] =>
  states.map((state) => value((slot) => state[slot]))

const writersOf = ({ wiring }: Played): BusInput[] => wiring.audioBuses.filter(({ access }) => access === 'writes')

function closedGate(synth: Played): string | undefined {
  const { def, gates } = synth.wiring
  if (gates.length === 0 || !gates.every((gate) => valuesOf(synth, gate).every((value) => value <= 0))) return undefined
  const control = controlAt(def, gates[0].slots[0])
  const remedy = control === undefined ? 'Give it a gate above 0' : `Set "${control}" above 0`
  return `The gate of ${def.name} is closed throughout. ${remedy}, so that the gate opens.`
}

function noLevel(synth: Played): string | undefined {
  const { def } = synth.wiring
  const signals = writersOf(synth).flatMap((writer) => writer.signals)
  const isZero = (formula: Formula): boolean => valuesOf(synth, formula).every((value) => value === 0)
  if (signals.length === 0 || !signals.every(isZero)) return undefined
  const slot = signals[0].slots.find((each) => synth.states.every((state) => state[each] === 0))
  return slot === undefined
    ? `${def.name} writes only zeros. Give its Out a signal.`
    : `Check "${controlAt(def, slot)}" of ${def.name}: it is 0 throughout.`
}

/** Finds sound that goes to a bus which is neither an output nor read, and a reader of a bus that nothing writes. */
function brokenRoute(synths: readonly Played[], channels: number): string | undefined {
  const [written, read] = [new Map<number, string>(), new Map<number, string>()]
  for (const synth of synths) {
    for (const channel of synth.mapped) read.set(channel, synth.wiring.def.name)
    for (const { access, number, width, isSoundInput } of synth.wiring.audioBuses) {
      for (const first of isSoundInput ? [] : new Set(valuesOf(synth, number))) {
        if (Number.isNaN(first)) return undefined
        const users = access === 'writes' ? written : read
        for (let i = 0; i < width; i++) users.set(Math.floor(first) + i, synth.wiring.def.name)
      }
    }
  }
  if (written.size === 0) {
    return `No synth writes to an audio bus. Use Out.ar (not Out.kr) with a bus below ${channels}.`
  }
  const unheard = [...written].find(([bus]) => (bus >= channels || bus < 0) && !read.has(bus))
  if (unheard) {
    return `${unheard[1]} writes to audio bus ${unheard[0]}, which is not an output and which no synth reads. Write to a bus below ${channels}, or add a synth that passes the sound on.`
  }
  // One unused bus among several, as a mixer has, explains nothing.
  const unfed = [...read.keys()].some((bus) => written.has(bus)) ? undefined : [...read][0]
  return unfed && `${unfed[1]} reads audio bus ${unfed[0]}, to which no synth writes. Start a source on that bus.`
}

function whyNothingPlays(commands: readonly Command[], duration: number): string | undefined {
  const synths = commands
    .filter(({ role, node }) => role === 'start' && node?.slot)
    .map(({ node }) => node as NodeState)
  if (synths.length === 0) return 'The score starts no synth. Call score.synth(def), or play a player, before render.'
  const due = synths.filter((node) => startOf(node) < duration)
  if (due.length === 0) {
    const first = synths.reduce((least, node) => Math.min(least, startOf(node)), Infinity)
    return `Its first synth starts at ${first} s, but it ends at ${duration} s. Give at() seconds, or render for longer.`
  }
  const stillborn = due.find((node) => endOf(node) <= startOf(node))
  return (
    stillborn &&
    `${labelOf(stillborn)} is freed as it starts: in a score, a call outside at() is for time 0. Free or stop it inside score.at(seconds, ...), or after the render.`
  )
}

function firstOf(synths: readonly Played[], cause: (synth: Played) => string | undefined): string | undefined {
  for (const synth of synths) {
    const found = cause(synth)
    if (found !== undefined) return found
  }
  return undefined
}

const needsInput = ({ wiring }: Played): string | undefined =>
  wiring.audioBuses.some(({ isSoundInput }) => isSoundInput)
    ? `${wiring.def.name} reads SoundIn, but a render has no sound card. Give it a sound file with the option input (--input on the command line).`
    : undefined

function missingInput(synth: Played, inputs: number): string | undefined {
  for (const { inputChannel, width } of synth.wiring.audioBuses) {
    const first = inputChannel && valuesOf(synth, inputChannel).find((each) => Math.floor(each) + width > inputs)
    if (first === undefined) continue
    return `${synth.wiring.def.name} reads channel ${Math.max(Math.floor(first), inputs)} of SoundIn, but the input has ${plural(inputs, 'channel')}, so that one is silent. Channels count from 0: read a lower one, or give an input with more.`
  }
  return undefined
}

/** A message for each def that reads a channel which the input of a render lacks. */
export function missingInputs(log: ScoreLog, { duration, inputs }: RenderFacts): string[] {
  if (inputs === 0) return []
  return [...new Set(playedIn([...log.commands], duration).flatMap((synth) => missingInput(synth, inputs) ?? []))]
}

/** The likely cause of a silent render and its remedy. Nothing, if the score is there to write files or print values. */
export function whySilent(log: ScoreLog, { duration, channels, inputs }: RenderFacts): string | undefined {
  const defs = [...log.slots.values()].map(({ def }) => def)
  if (log.commands.whole.some(({ message }) => message.address === '/b_write')) return undefined
  if (defs.some(({ record }) => record.ugens.some(({ name }) => /^(Poll|Dpoll)$/.test(name)))) return undefined
  const commands = [...log.commands]
  const known =
    whyNothingPlays(commands, duration) ?? log.warnings.all.find(({ code }) => SILENCING.includes(code))?.message
  if (known !== undefined) return known
  const synths = playedIn(commands, duration)
  return (
    firstOf(synths, closedGate) ??
    firstOf(synths, noLevel) ??
    (inputs > 0 ? firstOf(synths, (synth) => missingInput(synth, inputs)) : firstOf(synths, needsInput)) ??
    brokenRoute(synths, channels) ??
    defs.flatMap(({ warnings }) => warnings).map(({ message }) => `This may be why: ${message}`)[0] ??
    'Check that its signals and buffers hold sound, and that no level is 0.'
  )
}
