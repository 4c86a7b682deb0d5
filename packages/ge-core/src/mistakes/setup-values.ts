// Before a synth's first block, the server sets up its UGens in order, and each computes one value from those that its
// inputs have at that moment. This file works out what can be known of these values.
import { activeBuilder } from '../graph/builder.ts'
import { BINARY_OP, HOLDS_CONTROLS, MUL_ADD, SUM3, SUM4, UNARY_OP } from '../graph/kind.ts'
import { ADD, isUnipolar, operatorOf } from '../graph/operators.ts'
import { DEMAND } from '../graph/rate.ts'
import { spansOf } from '../graph/signature.ts'
import type { Input, Port, Vertex } from '../graph/vertex.ts'
import { onServer } from '../math/functions.ts'
import type { SetupRole } from '../spec/types.ts'

/** A search gives up this many UGens away from where it began, so that a long chain cannot fill the stack. */
const DEEPEST = 64

export const isControl = (input: Input): boolean =>
  typeof input !== 'number' && (input.vertex.kind.effects & HOLDS_CONTROLS) !== 0

const isArithmetic = ({ kind }: Vertex): boolean =>
  kind === BINARY_OP || kind === UNARY_OP || kind === MUL_ADD || kind === SUM3 || kind === SUM4

/** The first input of the argument that has this role, if there is one. */
function inputWithRole(vertex: Vertex, role: SetupRole): Input | undefined {
  const span = spansOf(vertex).find(({ arg }) => arg.setup === role)
  return span && vertex.inputs[span.from]
}

function defaultOfControl({ vertex, output }: Port): number | undefined {
  const { parameters } = vertex.graph
  if (parameters.length > 0) return parameters[vertex.special + output]
  for (const control of activeBuilder()?.controls.values() ?? []) {
    const value = control.vertex === vertex ? control.defaults[output - control.output] : undefined
    if (value !== undefined) return value
  }
  return undefined
}

const setupValues = new WeakMap<Vertex, number | undefined>()

/** The value of `input` during setup, with all controls at their defaults, or undefined if it is not known. */
export function valueAtSetup(input: Input, depth = 0): number | undefined {
  if (typeof input === 'number') return input
  if (isControl(input)) return defaultOfControl(input)
  const { vertex } = input
  if (depth > DEEPEST) return undefined
  if (!setupValues.has(vertex)) setupValues.set(vertex, computeAtSetup(vertex, depth + 1))
  return setupValues.get(vertex)
}

function computeAtSetup(vertex: Vertex, depth: number): number | undefined {
  const starts = vertex.kind.spec?.starts
  if (starts === 'late' || starts === 'low') return 0
  if (starts === 'high') return (inputWithRole(vertex, 'delay') ?? 0) === 0 ? 1 : undefined
  if (starts === 'as-input') return valueAtSetup(vertex.inputs[0] ?? 0, depth)
  if (!isArithmetic(vertex)) return undefined

  const operator = operatorOf(vertex)
  const values = vertex.inputs.map((input) => valueAtSetup(input, depth))
  if (vertex.kind === BINARY_OP && vertex.special === ADD && values.includes(undefined)) {
    // A high trigger stays high whichever other trigger is added to it.
    const [known, other] = values[0] === undefined ? [values[1], vertex.inputs[0]] : [values[0], vertex.inputs[1]]
    return known !== undefined && known > 0 && isUnipolar(other) ? known : undefined
  }
  if (!values.every((value) => value !== undefined)) return undefined
  if (vertex.kind === MUL_ADD) return values[0] * values[1] + values[2]
  if (vertex.kind === SUM3 || vertex.kind === SUM4) return values.reduce((a, b) => a + b)
  return operator === undefined || operator.random ? undefined : onServer(operator.name, ...values)
}

export const isHighAtSetup = (input: Input): boolean => (valueAtSetup(input) ?? 0) > 0

const lateSources = new WeakMap<Vertex, Port | undefined>()

/** The output of a UGen that gives 0 during setup in place of its first value, if `input` is computed from one. */
export function lateSourceOf(input: Input, depth = 0): Port | undefined {
  if (typeof input === 'number' || input.rate === DEMAND || depth > DEEPEST) return undefined
  const { vertex } = input
  const starts = vertex.kind.spec?.starts
  if (starts === 'late') return input
  if (starts !== 'as-input' && starts !== 'from-inputs' && !isArithmetic(vertex)) return undefined
  if (!lateSources.has(vertex)) {
    let source: Port | undefined
    for (const each of starts === 'as-input' ? vertex.inputs.slice(0, 1) : vertex.inputs) {
      source ??= lateSourceOf(each, depth + 1)
    }
    lateSources.set(vertex, source)
  }
  return lateSources.get(vertex)
}

/** Whether a late UGen that needs no trigger, such as TDuty, gives something in the first block. */
const runsAtOnce = (vertex: Vertex): boolean =>
  vertex.kind.spec?.starts === 'late' && inputWithRole(vertex, 'delay') === 0

/** The first value of a stream, if it is a known constant. */
function firstValueOf(stream: Input | undefined): number | undefined {
  let value = stream
  while (typeof value === 'object') value = inputWithRole(value.vertex, 'first-value')
  return value
}

/** Whether the output of a late UGen is known to leave 0 in the first block, and to hold the value that it takes. */
export function holdsAtOnce({ vertex, output }: Port): boolean {
  const trigger = inputWithRole(vertex, 'trigger')
  if (trigger === undefined) return false
  if (!isHighAtSetup(trigger) && (typeof trigger === 'number' || !runsAtOnce(trigger.vertex))) return false
  const streams = spansOf(vertex).find(({ arg }) => arg.demand)
  return streams === undefined || firstValueOf(vertex.inputs[streams.from + output]) !== 0
}

/** Whether the output of a late UGen is known to leave 0 in the first block, if only for a moment. */
export const movesAtOnce = (source: Port): boolean => holdsAtOnce(source) || runsAtOnce(source.vertex)
