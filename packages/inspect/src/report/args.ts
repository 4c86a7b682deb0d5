import { type ArgSpec, CURVED, DoneAction, NO_NODE, SHAPE_NUMBERS, spansOf, type Vertex } from '@typecollider/ge-core'
import { type EnvelopeLayout, readEnvelope } from '../envelope-inputs.ts'
import type { ArgReport, EnvelopeReport, InputReport } from './types.ts'

/** The UGens that the compiler makes, and that therefore have no spec. */
export const COMPILER_MADE = new Map([
  ['UnaryOpUGen', { plugin: 'UnaryOpUGens', args: ['a'] }],
  ['BinaryOpUGen', { plugin: 'BinaryOpUGens', args: ['a', 'b'] }],
  ['MulAdd', { plugin: 'MulAddUGens', args: ['in', 'mul', 'add'] }],
  ['Sum3', { plugin: 'MulAddUGens', args: ['a', 'b', 'c'] }],
  ['Sum4', { plugin: 'MulAddUGens', args: ['a', 'b', 'c', 'd'] }],
  ['MaxLocalBufs', { plugin: 'DelayUGens', args: ['count'] }],
])

/** The name under which `table` lists a number. */
const keyOf = (table: object, value: InputReport): string | undefined =>
  Object.entries(table).find(([, each]) => each === value)?.[0]

/** An envelope's inputs as the arguments of `new Env`. Undefined if it has not as many segments as it states. */
function envelopeOf(layout: EnvelopeLayout, inputs: InputReport[]): EnvelopeReport | undefined {
  const envelope = readEnvelope(layout, inputs)
  if (envelope === undefined || envelope.numSegments !== envelope.segments.length) return undefined
  const { firstLevel, segments, releaseNode, loopNode, offset } = envelope
  const curves = segments.map(({ shape, curvature }) => (shape === CURVED ? curvature : keyOf(SHAPE_NUMBERS, shape)))
  const numbered = { shapes: segments.map(({ shape }) => shape), curves: segments.map(({ curvature }) => curvature) }
  return {
    levels: [firstLevel, ...segments.map(({ level }) => level)],
    times: segments.map(({ time }) => time),
    ...(curves.every((curve) => curve !== undefined) ? { curves } : numbered),
    ...(releaseNode !== NO_NODE && { releaseNode }),
    ...(loopNode !== NO_NODE && { loopNode }),
    ...(offset !== 0 && { offset }),
  }
}

// sclang writes the bytes from 128 up as negative numbers.
const isByte = (value: InputReport): value is number => Number.isInteger(value) && +value >= -128 && +value < 256

function argOf({ name, type, variadic }: ArgSpec, values: InputReport[]): ArgReport {
  if (type === 'string') {
    return values.every(isByte) ? { name, text: new TextDecoder().decode(Uint8Array.from(values)) } : { name, values }
  }
  if (type === 'env' || type === 'ienv') {
    const envelope = envelopeOf(type, values)
    return envelope ? { name, envelope } : { name, values }
  }
  if (variadic || values.length !== 1) return { name, values }
  const doneAction = type === 'action' && keyOf(DoneAction, values[0])
  return { name, value: values[0], ...(doneAction && { doneAction }) }
}

/** A UGen's inputs as its arguments, in the order of the call. Inputs that no argument explains come last. */
export function argsOf(vertex: Vertex, inputs: InputReport[]): ArgReport[] {
  const { name, spec } = vertex.kind
  const callOrder = spec?.args ?? []
  const spans = spansOf(vertex).sort((a, b) => callOrder.indexOf(a.arg) - callOrder.indexOf(b.arg))
  const operandNames = spans.length > 0 ? [] : (COMPILER_MADE.get(name)?.args.slice(0, inputs.length) ?? [])
  const numExplained = Math.max(operandNames.length, ...spans.map(({ to }) => to))
  const rest = inputs.slice(numExplained)
  return [
    ...spans.map(({ arg, from, to }) => argOf(arg, inputs.slice(from, to))),
    ...operandNames.map((name, i) => ({ name, value: inputs[i] })),
    ...(rest.length > 0 ? [{ name: name === 'LagControl' ? 'lags' : 'inputs', values: rest }] : []),
  ]
}
