import { type ArgSpec, CURVED, DoneAction, NO_NODE, SHAPE_NUMBERS, spansOf, type Vertex } from '@typecollider/ge-core'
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

const keyOf = (table: object, value: InputReport): string | undefined =>
  Object.entries(table).find(([, each]) => each === value)?.[0]

/** Undefined where the inputs are not as many as they say. */
function envelopeOf(type: 'env' | 'ienv', inputs: InputReport[]): EnvelopeReport | undefined {
  const played = type === 'env'
  if (inputs[played ? 1 : 2] !== inputs.length / 4 - 1 || inputs.length % 4 !== 0) return undefined
  const levels = [inputs[played ? 0 : 1]]
  const times: InputReport[] = []
  const shapes: InputReport[] = []
  const curvatures: InputReport[] = []
  for (let at = 4; at < inputs.length; at += 4) {
    const [time, shape, curvature] = inputs.slice(played ? at + 1 : at, at + 4)
    levels.push(inputs[played ? at : at + 3])
    times.push(time)
    shapes.push(shape)
    curvatures.push(curvature)
  }
  const curves = shapes.map((shape, i) => (shape === CURVED ? curvatures[i] : keyOf(SHAPE_NUMBERS, shape)))
  return {
    levels,
    times,
    ...(curves.every((curve) => curve !== undefined) ? { curves } : { shapes, curves: curvatures }),
    ...(played && inputs[2] !== NO_NODE && { releaseNode: inputs[2] }),
    ...(played && inputs[3] !== NO_NODE && { loopNode: inputs[3] }),
    ...(!played && inputs[0] !== 0 && { offset: inputs[0] }),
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
  const order = vertex.kind.spec?.args ?? []
  const spans = spansOf(vertex)
  const plain = spans.length > 0 ? [] : (COMPILER_MADE.get(vertex.kind.name)?.args.slice(0, inputs.length) ?? [])
  const rest = inputs.slice(spans.at(-1)?.to ?? plain.length)
  return [
    ...spans
      .sort((a, b) => order.indexOf(a.arg) - order.indexOf(b.arg))
      .map(({ arg, from, to }) => argOf(arg, inputs.slice(from, to))),
    ...plain.map((name, i) => ({ name, value: inputs[i] })),
    ...(rest.length > 0 ? [{ name: vertex.kind.name === 'LagControl' ? 'lags' : 'inputs', values: rest }] : []),
  ]
}
