import {
  type ArgSpec,
  defaultWouldDiffer,
  givenArgs,
  type Input,
  operatorOf,
  RATE_METHODS,
  RATE_NAMES,
  spansOf,
  type UGenSpec,
  type Vertex,
} from '@typecollider/ge-core'
import { chunks, INPUTS_PER_SEGMENT } from '../envelope-inputs.ts'
import { envelopeForms } from './envelopes.ts'
import { call, doneAction, type Entry, type Expression, list, method, number, options, signal, text } from './syntax.ts'

/** Optional arguments past this many are given by name, except in a UGen that has just one more. */
const MOST_POSITIONAL = 3

/** Whether the order of a UGen's inputs makes no difference, apart from rounding. */
export const commutes = (vertex: Vertex): boolean =>
  ['add', 'mul', 'Sum3', 'Sum4'].includes(operatorOf(vertex)?.name ?? vertex.kind.name)

/** An argument that takes any number of channels. If those are all the outputs of one UGen, it is that UGen. */
function channels(arg: ArgSpec, inputs: readonly Input[]): Expression {
  const [first] = inputs
  const isAllOutputs =
    typeof first === 'object' &&
    inputs.length > 1 &&
    inputs.length === first.vertex.numOutputs &&
    inputs.every((input, i) => typeof input !== 'number' && input.vertex === first.vertex && input.output === i)
  if (isAllOutputs) return { type: 'reference', vertex: first.vertex, role: arg.name }
  const items = inputs.map((input) => signal(input, arg.name))
  if (arg.tuple) return list(chunks(items, arg.tuple).map(list))
  return items.length === 1 && arg.name === 'in' ? items[0] : list(items)
}

/** Ways to write one argument. */
function argumentForms(arg: ArgSpec, inputs: readonly Input[]): Expression[] {
  if (arg.type === 'env' || arg.type === 'ienv') return envelopeForms(arg.type, inputs)
  if (arg.type === 'string') {
    return [text(new TextDecoder().decode(Uint8Array.from(inputs, (input) => (typeof input === 'number' ? input : 0))))]
  }
  if (arg.variadic) return [channels(arg, inputs)]
  return [arg.type === 'action' ? doneAction(inputs[0]) : signal(inputs[0], arg.name)]
}

function isDefault(arg: ArgSpec, vertex: Vertex, value: Expression): boolean {
  const defaultValue = arg.at?.[RATE_NAMES[vertex.rate]]?.default ?? arg.default
  const only = value.type === 'list' && value.items.length === 1 ? value.items[0] : value
  if (only.type !== 'literal' || defaultValue === undefined) return false
  return typeof defaultValue === 'number'
    ? Math.fround(defaultValue) === Math.fround(only.value as number)
    : defaultValue === only.value
}

/** How many leading arguments may be given by position, even if they are optional. */
function mostPositional(spec: UGenSpec, args: readonly ArgSpec[]): number {
  if (spec.internal || args[0]?.type === 'env') return 1
  return args.length === MOST_POSITIONAL + 1 ? args.length : MOST_POSITIONAL
}

/** The calls of a UGen's binding that may give this UGen. There are none if an argument cannot be written. */
function callForms(vertex: Vertex, spec: UGenSpec): Expression[] {
  const spans = spansOf(vertex)
  const args = givenArgs(spec).filter((arg) => arg.type !== 'mul')
  const choices = args.map((arg): Expression[] => {
    const span = spans.find((each) => each.arg === arg)
    if (span !== undefined) return argumentForms(arg, vertex.inputs.slice(span.from, span.to))
    return typeof spec.outputs === 'object' && spec.outputs.from === arg.name ? [number(vertex.numOutputs)] : []
  })
  if (choices.some((each) => each.length === 0)) return []
  const lastRequired = args.findLastIndex((arg) => arg.default === undefined)
  const most = mostPositional(spec, args)
  const path = spec.plainCall ? spec.name : `${spec.name}.${RATE_METHODS[vertex.rate]}`

  // Only an envelope has several forms, and no UGen takes two envelopes, so there is one call for each of those forms.
  const numForms = Math.max(1, ...choices.map((each) => each.length))
  return Array.from({ length: numForms }, (_, choice) => {
    const positional: Expression[] = []
    const named: Entry[] = []
    args.forEach((arg, i) => {
      const value = choices[i][choice] ?? choices[i][0]
      const isRequired = i <= lastRequired && !spec.internal
      if (!isRequired && isDefault(arg, vertex, value) && !defaultWouldDiffer(vertex, arg)) return
      const isNextPosition = positional.length === i && spec.args[i] === arg
      const isClearWithoutName = isRequired || (i < most && arg.type !== 'action')
      if (isNextPosition && isClearWithoutName) positional.push(value)
      else named.push([arg.name, value])
    })
    return call(path, ...positional, ...options(named))
  })
}

/**
 * Ways in which a person might write this UGen, the most readable first. They are only candidates, since the builder
 * may make a different UGen of one.
 */
export function readableForms(vertex: Vertex): Expression[] {
  const { name, spec } = vertex.kind
  if (spec !== undefined) return callForms(vertex, spec)
  const operands = vertex.inputs.map((input) => signal(input))
  if (name === 'Sum3' || name === 'Sum4') return [call('Mix', list(operands))]
  const operator = name === 'MulAdd' ? 'mulAdd' : operatorOf(vertex)?.name
  if (operator === undefined || operands.length === 0 || operands.length > 3) return []
  if (commutes(vertex) && operands[0].type === 'literal') operands.reverse()
  const [receiver, ...others] = operands
  return [method(operator, receiver.type === 'literal' ? call('ge', receiver) : receiver, ...others)]
}

/** Single inputs share a row of `rawUGen`'s list, up to this many. */
const MOST_IN_ROW = 5

/** The comments beside the head of an envelope, and beside each of its segments. */
const ENVELOPE_ROWS = {
  env: ['first level, segments, release node, loop node', 'level, time, shape, curvature'],
  ienv: ['offset, first level, segments, duration', 'time, shape, curvature, level'],
}

/** The inputs in the server's order, with the names of their arguments where there are many. */
function labelledInputs(vertex: Vertex): Expression[] {
  const spans = spansOf(vertex)
  const slice = (from: number, to?: number, role?: string) => vertex.inputs.slice(from, to).map((x) => signal(x, role))
  if (vertex.inputs.length <= MOST_POSITIONAL || spans.length === 0) return slice(0)
  const rows: { type: 'row'; items: Expression[]; label: string }[] = []
  let at = 0
  let lastRowIsOpen = false
  for (const { arg, to } of spans) {
    const items = arg.type === 'action' ? [doneAction(vertex.inputs[at])] : slice(at, to, arg.name)
    const last = rows[rows.length - 1]
    if (arg.type === 'env' || arg.type === 'ienv') {
      const labels = ENVELOPE_ROWS[arg.type]
      for (const [i, row] of chunks(slice(at, to), INPUTS_PER_SEGMENT).entries()) {
        rows.push({ type: 'row', items: row, label: labels[Math.min(i, 1)] })
      }
    } else if (lastRowIsOpen && items.length === 1 && last.items.length < MOST_IN_ROW) {
      last.items.push(items[0])
      last.label += `, ${arg.name}`
    } else if (items.length > 0) rows.push({ type: 'row', items, label: arg.name })
    lastRowIsOpen = items.length === 1
    at = to
  }
  return at < vertex.inputs.length ? [...rows, { type: 'row', items: slice(at), label: 'further inputs' }] : rows
}

/** The call of `rawUGen` that gives exactly this UGen. */
export function rawForm(vertex: Vertex): Expression {
  const named: Entry[] = []
  if (vertex.numOutputs !== 1) named.push(['outputs', number(vertex.numOutputs)])
  if (vertex.special !== 0) named.push(['specialIndex', number(vertex.special)])
  const inputs = list(labelledInputs(vertex))
  return call('rawUGen', text(vertex.kind.name), text(RATE_NAMES[vertex.rate]), inputs, ...options(named))
}
