import {
  type ArgSpec,
  AUDIO,
  DoneAction,
  describedKind,
  graphOf,
  type Input,
  RATE_METHODS,
  RATE_NAMES,
  type Rate,
  type SynthDef,
  spansOf,
  type UGenSpec,
  type Vertex,
} from '@typecollider/ge-core'
import { constant, type Formula, formulaOf, type SlotReader, vertexOf } from './formula.ts'
import { type Guard, guardsOf } from './guards.ts'

/** An input that takes a buffer of which the spec demands something. */
export interface BufferInput {
  /** As it is called, such as `GrainBuf.ar`. */
  readonly ugen: string
  readonly rate: Rate
  readonly arg: ArgSpec
  readonly number: Formula
  /** The size of the LocalBuf that feeds it, if one does. */
  readonly local: { readonly channels: Formula; readonly frames: Formula } | undefined
  /** Another argument of the same UGen: the channels of a variadic one, and the value of any other. */
  readonly argument: (name: string) => Formula
}

/** An input that takes the first of a run of bus channels. */
export interface BusInput {
  readonly ugen: string
  readonly kind: 'audio bus' | 'control bus'
  /** `reads` takes only what was written earlier in the same block. `feeds-back` takes the last block's sound too. */
  readonly access: 'writes' | 'reads' | 'feeds-back'
  readonly number: Formula
  readonly width: number
  /** What a writer writes. */
  readonly signals: readonly Formula[]
  /** It counts from the sound card's first input, as SoundIn does. */
  readonly isSoundInput: boolean
  /** The first channel of the sound card's input that it reads. */
  readonly inputChannel: Formula | undefined
}

interface GatedEnvelope {
  readonly gate: Formula
  readonly action: Formula
  /** The seconds of all its segments together. */
  readonly length: Formula['value']
}

/** Which controls and constants of a def feed the inputs that the host can check. */
export interface Wiring {
  readonly def: SynthDef
  readonly defaults: readonly number[]
  readonly buffers: readonly BufferInput[]
  readonly buses: readonly BusInput[]
  readonly audioBuses: readonly BusInput[]
  /** The rules against crashes that only the values of controls or the buffers of the server can decide. */
  readonly guards: readonly Guard[]
  /** The control slots on which the numbers of buffers and buses depend. */
  readonly slots: ReadonlySet<number>
  /** The gates of its envelopes. */
  readonly gates: readonly Formula[]
  /** For each UGen that can end the synth, the seconds before which it does not; NaN where that is not known. */
  readonly endings: readonly Formula['value'][]
  /** Its envelopes that have a gate. */
  readonly gated: readonly GatedEnvelope[]
}

/** A UGen with the inputs that each of its arguments became. */
export interface Call {
  readonly vertex: Vertex
  readonly spec: UGenSpec
  readonly ugen: string
  readonly args: readonly { readonly arg: ArgSpec; readonly inputs: readonly Input[] }[]
}

const NOT_KNOWN = constant(Number.NaN)
/** An envelope's inputs are its first level, its length, its release and loop nodes, and then four for each segment. */
const ENV = { releaseNode: 2, firstSegment: 4, segmentLength: 4, duration: 1 }

function callOf(vertex: Vertex): Call[] {
  const kind = describedKind(vertex.kind.name)
  if (kind.spec === undefined) return []
  const { inputs, rate } = vertex
  const args = spansOf({ kind, inputs }).map(({ arg, from, to }) => ({ arg, inputs: inputs.slice(from, to) }))
  const ugen = kind.spec.plainCall ? kind.name : `${kind.name}.${RATE_METHODS[rate]}`
  return [{ vertex, spec: kind.spec, ugen, args }]
}

function argumentOf({ vertex, spec, args }: Call, name: string): Formula {
  const given = args.find(({ arg }) => arg.name === name)
  if (given) return given.arg.variadic ? constant(given.inputs.length) : formulaOf(given.inputs[0])
  return typeof spec.outputs === 'object' && spec.outputs.from === name ? constant(vertex.numOutputs) : NOT_KNOWN
}

const hasDemands = ({ channels, monoWithout, speakers, rules, variadic }: ArgSpec): boolean =>
  !variadic &&
  ((channels ?? monoWithout ?? speakers) !== undefined || rules?.some(({ of }) => of === 'samples') === true)

function bufferInputsOf(call: Call): BufferInput[] {
  return call.args
    .filter(({ arg }) => hasDemands(arg))
    .map(({ arg, inputs: [input] }) => {
      const source = vertexOf(input)
      const [channels, frames] = source?.kind.name === 'LocalBuf' ? source.inputs.map((each) => formulaOf(each)) : []
      return {
        ugen: call.ugen,
        rate: RATE_NAMES[call.vertex.rate],
        arg,
        number: formulaOf(input),
        local: frames && { channels, frames },
        argument: (name) => argumentOf(call, name),
      }
    })
}

const isOutputCount = (input: Input): boolean => vertexOf(input)?.kind.name === 'NumOutputBuses'

/** What a bus number adds to the count of outputs. */
const inputChannelOf = (bus: Input): Formula => formulaOf(bus, 0, (input) => (isOutputCount(input) ? 0 : input))

function countsFromInputs(input: Input): boolean {
  return isOutputCount(input) || vertexOf(input)?.inputs.some(isOutputCount) === true
}

function busInputsOf({ vertex, spec, ugen, args }: Call): BusInput[] {
  const bus = args.find(({ arg }) => arg.type === 'bus')?.inputs[0]
  const written = spec.effects?.includes('writes-bus') ? args.find(({ arg }) => arg.variadic)?.inputs : undefined
  const reads = spec.effects?.includes('reads-bus') && typeof spec.outputs === 'object'
  if (bus === undefined || !(written || reads)) return []
  const isSoundInput = !written && vertex.rate === AUDIO && countsFromInputs(bus)
  return [
    {
      ugen,
      kind: vertex.rate === AUDIO ? 'audio bus' : 'control bus',
      access: written ? 'writes' : spec.name === 'In' ? 'reads' : 'feeds-back',
      number: formulaOf(bus),
      width: written?.length ?? vertex.numOutputs,
      signals: written?.map((signal) => formulaOf(signal)) ?? [],
      isSoundInput,
      inputChannel: isSoundInput ? inputChannelOf(bus) : undefined,
    },
  ]
}

const envelopeOf = ({ args }: Call): readonly Input[] | undefined => args.find(({ arg }) => arg.type === 'env')?.inputs

const durationsOf = (envelope: readonly Input[]): Formula[] =>
  envelope
    .filter((_, at) => at >= ENV.firstSegment && at % ENV.segmentLength === ENV.duration)
    .map((each) => formulaOf(each))

function gatesOf(call: Call): Formula[] {
  if (envelopeOf(call) === undefined) return []
  return call.args.filter(({ arg }) => arg.type === 'gate').map(({ inputs }) => formulaOf(inputs[0]))
}

function endingsOf(call: Call): Formula['value'][] {
  const action = call.args.find(({ arg }) => arg.type === 'action')?.inputs[0]
  if (action === undefined) return /^(Free|Pause)Self/.test(call.spec.name) ? [NOT_KNOWN.value] : []
  if (action === 0) return []
  const envelope = envelopeOf(call)
  if (envelope === undefined) return [argumentOf(call, 'dur').value]
  const releaseNode = envelope[ENV.releaseNode]
  if (typeof releaseNode === 'number' && releaseNode >= 0) {
    const gates = gatesOf(call)
    return [(read) => (gates.every(({ value }) => value(read) > 0) ? Infinity : Number.NaN)]
  }
  const durations = durationsOf(envelope)
  const scale = argumentOf(call, 'timeScale')
  return [(read) => scale.value(read) * durations.reduce((total, { value }) => total + (value(read) || 0), 0)]
}

function gatedEnvelopesOf(call: Call): GatedEnvelope[] {
  const [gate, action] = ['gate', 'action'].map((type) => call.args.find(({ arg }) => arg.type === type)?.inputs[0])
  if (gate === undefined || action === undefined) return []
  const envelope = envelopeOf(call)
  const durations = envelope ? durationsOf(envelope) : [argumentOf(call, 'attack'), argumentOf(call, 'release')]
  const scale = envelope ? argumentOf(call, 'timeScale') : constant(1)
  const length: Formula['value'] = (read) =>
    scale.value(read) * durations.reduce((total, { value }) => total + value(read), 0)
  return [{ gate: formulaOf(gate), action: formulaOf(action), length }]
}

const wirings = new WeakMap<SynthDef, Wiring>()

/** It is worked out once for each def, from the compiled form, so that a def from bytes has it too. */
export function wiringOf(def: SynthDef): Wiring {
  let wiring = wirings.get(def)
  if (wiring === undefined) {
    const calls = graphOf(def.record).vertices.flatMap(callOf)
    const [buffers, buses] = [calls.flatMap(bufferInputsOf), calls.flatMap(busInputsOf)]
    wiring = {
      def,
      defaults: def.record.parameters,
      buffers,
      buses,
      audioBuses: buses.filter(({ kind }) => kind === 'audio bus'),
      guards: calls.flatMap(guardsOf),
      slots: new Set([...buffers, ...buses].flatMap(({ number }) => number.slots)),
      gates: calls.flatMap(gatesOf),
      endings: calls.flatMap(endingsOf),
      gated: calls.flatMap(gatedEnvelopesOf),
    }
    wirings.set(def, wiring)
  }
  return wiring
}

/** The seconds for which a synth is sure not to end by itself. */
export function surelyLasts({ endings }: Wiring, read: SlotReader): number {
  return endings.reduce((least, seconds) => Math.min(least, seconds(read) || 0), Infinity)
}

/** Seconds that stand for a release whose length only the server knows. */
const LONG_RELEASE = 30

/** The seconds after the closing of its gate by which a synth has freed itself, or Infinity if it may well stay. */
export function longestRelease({ gated, endings }: Wiring, read: SlotReader): number {
  const closed = gated.filter(({ gate }) => gate.value(read) <= 0)
  const lengths = closed
    .filter(({ action }) => action.value(read) >= DoneAction.freeSelf)
    .map(({ length }) => (length(read) >= 0 ? length(read) : LONG_RELEASE))
  if (lengths.length > 0) return Math.min(...lengths)
  // FreeSelfWhenDone or DetectSilence may end the synth in the envelope's place.
  const endsOtherwise = closed.length > 0 && closed.every(({ action }) => action.value(read) === 0)
  return endsOtherwise && endings.some((seconds) => Number.isNaN(seconds(read))) ? LONG_RELEASE : Infinity
}

/** The name of the control that holds a slot. */
export function controlAt(def: SynthDef, slot: number): string | undefined {
  return def.controls.find(({ index, defaults }) => slot >= index && slot < index + defaults.length)?.name
}
