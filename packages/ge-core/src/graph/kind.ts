import { UGEN_SPECS } from '../generated/ugen-specs.ts'
import type { Effect, UGenSpec } from '../spec/types.ts'

export const READS_BUS = 1 << 0
export const WRITES_BUS = 1 << 1
export const READS_BUF = 1 << 2
export const WRITES_BUF = 1 << 3
export const RANDOM = 1 << 4
export const INDIVIDUAL = 1 << 5
export const SIDE_EFFECT = 1 << 6
/** May end or pause the synth. That happens after the block, so it has no order among other effects. */
export const ENDS_SYNTH = 1 << 7
/** Takes values from a demand-rate stream, which advances the stream for everyone who shares it. */
export const PULLS = 1 << 8
/** Reseeds or replaces the synth's random generator. */
export const SEEDS = 1 << 9
/** Holds controls, which a def keeps even when nothing reads them. */
export const HOLDS_CONTROLS = 1 << 10

/** LocalBuf, LocalIn or LocalOut. Being one changes nothing else; it spares a search for them. */
export const STAYS_INSIDE = 1 << 11

/** The effects that can be noticed from outside the synth. */
export const OBSERVABLE = WRITES_BUS | WRITES_BUF | SIDE_EFFECT | ENDS_SYNTH | SEEDS

// An FFT chain lives in a buffer, so the two are one resource.
const EFFECT_BITS: Record<Effect, number> = {
  'reads-bus': READS_BUS,
  'writes-bus': WRITES_BUS,
  'reads-buf': READS_BUF,
  'writes-buf': WRITES_BUF,
  'reads-fft': READS_BUF,
  'writes-fft': WRITES_BUF,
  random: RANDOM,
  indiv: INDIVIDUAL,
  'side-effect': SIDE_EFFECT,
}

/** What all UGens of one name have in common. */
export interface Kind {
  readonly name: string
  /** For hashing. */
  readonly id: number
  readonly effects: number
  /** The spec's flag, kept here because specs come in many shapes, and so are slow to read. */
  readonly ownWires: boolean
  /** Absent for the UGens that the compiler makes itself, and for unknown ones. */
  readonly spec: UGenSpec | undefined
}

const kinds = new Map<string, Kind>()
let made = 0

function builtIn(name: string, effects: number): Kind {
  const kind = { name, id: made++, effects, ownWires: false, spec: undefined }
  kinds.set(name, kind)
  return kind
}

export const UNARY_OP = builtIn('UnaryOpUGen', 0)
export const BINARY_OP = builtIn('BinaryOpUGen', 0)
export const MUL_ADD = builtIn('MulAdd', 0)
export const SUM3 = builtIn('Sum3', 0)
export const SUM4 = builtIn('Sum4', 0)

// A control can be mapped to a bus.
const CONTROL_EFFECTS = HOLDS_CONTROLS | INDIVIDUAL | READS_BUS
export const PLAIN_CONTROL = builtIn('Control', CONTROL_EFFECTS)
export const LAG_CONTROL = builtIn('LagControl', CONTROL_EFFECTS)
export const TRIG_CONTROL = builtIn('TrigControl', CONTROL_EFFECTS)
export const AUDIO_CONTROL = builtIn('AudioControl', CONTROL_EFFECTS)

/** The kinds of users' own UGens, which may share a name with each other or with ours. */
const foreignKinds = new WeakMap<UGenSpec, Kind>()

/** One spec always gives the same object, so kinds can be compared by identity. */
export function kindOfSpec(spec: UGenSpec): Kind {
  const known = specNamed(spec.name) === spec
  let kind = known ? kinds.get(spec.name) : foreignKinds.get(spec)
  if (kind === undefined) {
    let effects = (spec.effects ?? []).reduce((bits, effect) => bits | EFFECT_BITS[effect], 0)
    if (spec.name === 'RandSeed' || spec.name === 'RandID') effects |= SEEDS
    if (/^Local(Buf|In|Out)$/.test(spec.name)) effects |= STAYS_INSIDE
    kind = { name: spec.name, id: made++, effects, ownWires: spec.ownWires === true, spec }
    if (known) kinds.set(spec.name, kind)
    else foreignKinds.set(spec, kind)
  }
  return kind
}

export function specNamed(name: string): UGenSpec | undefined {
  return Object.hasOwn(UGEN_SPECS, name) ? (UGEN_SPECS as Record<string, UGenSpec>)[name] : undefined
}

/** The kind for a name found in a binary. An unknown UGen is taken to do anything. */
export function kindNamed(name: string): Kind {
  const spec = specNamed(name)
  if (spec !== undefined) return kindOfSpec(spec)
  return kinds.get(name) ?? builtIn(name, SIDE_EFFECT | RANDOM | INDIVIDUAL)
}
