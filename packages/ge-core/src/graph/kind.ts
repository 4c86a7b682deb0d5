import { heldSpec } from '../spec/known.ts'
import type { Effect, Role, UGenSpec } from '../spec/types.ts'

// The bits of `effects`: what a UGen does besides computing its outputs. Passes go by them to drop, merge and move
// UGens. The first seven come from the specs, and `Effect` describes them.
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

/** Marks LocalBuf, LocalIn and LocalOut. It restricts no pass, and only saves searching a graph that has none. */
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
  /** A number that no other kind has, for hashing UGens. */
  readonly id: number
  readonly effects: number
  /** A copy of `spec.ownWires`. Specs come in many shapes, and so are slow to read. */
  readonly ownWires: boolean
  /** A copy of `spec.clearsOutputs`. */
  readonly clearsOutputs: boolean
  readonly role: Role | undefined
  /** Absent for the UGens that the compiler makes itself, and for unknown ones. */
  readonly spec: UGenSpec | undefined
}

/** The kinds that have no spec, by name. */
const kindsByName = new Map<string, Kind>()
let nextId = 0

/** Makes and records a kind that has no spec. */
function kindWithoutSpec(name: string, effects: number): Kind {
  const kind = { name, id: nextId++, effects, ownWires: false, clearsOutputs: false, role: undefined, spec: undefined }
  kindsByName.set(name, kind)
  return kind
}

export const UNARY_OP = kindWithoutSpec('UnaryOpUGen', 0)
export const BINARY_OP = kindWithoutSpec('BinaryOpUGen', 0)
export const MUL_ADD = kindWithoutSpec('MulAdd', 0)
export const SUM3 = kindWithoutSpec('Sum3', 0)
export const SUM4 = kindWithoutSpec('Sum4', 0)

// A control can be mapped to a bus, so its UGen counts as a reader of buses.
const CONTROL_EFFECTS = HOLDS_CONTROLS | INDIVIDUAL | READS_BUS
export const PLAIN_CONTROL = kindWithoutSpec('Control', CONTROL_EFFECTS)
export const LAG_CONTROL = kindWithoutSpec('LagControl', CONTROL_EFFECTS)
export const TRIG_CONTROL = kindWithoutSpec('TrigControl', CONTROL_EFFECTS)
export const AUDIO_CONTROL = kindWithoutSpec('AudioControl', CONTROL_EFFECTS)

/** The kinds that have a spec. Names would not do as keys: users' own UGens may share one with each other or ours. */
const kindsBySpec = new WeakMap<UGenSpec, Kind>()
/** The kind that was last made from a spec of each name. */
const latestKinds = new Map<string, Kind>()

function effectsOf({ effects = [] }: UGenSpec, role: Role | undefined): number {
  let bits = 0
  for (const effect of effects) bits |= EFFECT_BITS[effect]
  if (role === 'seeds') bits |= SEEDS
  if (role === 'local-buffer' || role === 'feedback-in' || role === 'feedback-out') bits |= STAYS_INSIDE
  return bits
}

/** One spec always gives the same object, so kinds can be compared by identity. */
export function kindOfSpec(spec: UGenSpec): Kind {
  const earlier = kindsBySpec.get(spec)
  if (earlier !== undefined) return earlier
  // Bindings from XML that cannot state roles, such as ScalaCollider's, still name the same UGens of the server.
  const role = spec.role ?? heldSpec(spec.name)?.role
  const kind = {
    name: spec.name,
    id: nextId++,
    effects: effectsOf(spec, role),
    ownWires: spec.ownWires === true,
    clearsOutputs: spec.clearsOutputs === true,
    role,
    spec,
  }
  kindsBySpec.set(spec, kind)
  latestKinds.set(spec.name, kind)
  return kind
}

/** The kind for any name, such as one in a decoded def. An unknown UGen is taken to have side effects. */
export function kindNamed(name: string): Kind {
  const spec = heldSpec(name)
  if (spec !== undefined) return kindOfSpec(spec)
  return kindsByName.get(name) ?? kindWithoutSpec(name, SIDE_EFFECT | RANDOM | INDIVIDUAL)
}

/** Like `kindNamed`, but it also knows the users' own UGens that this program has used. A server has one of each name. */
export const describedKind = (name: string): Kind =>
  (heldSpec(name) === undefined ? latestKinds.get(name) : undefined) ?? kindNamed(name)
