import {
  type ArgSpec,
  DoneAction,
  givenArgs,
  type Input,
  operatorOf,
  RATE_METHODS,
  RATE_NAMES,
  spansOf,
  type UGenSpec,
  type Vertex,
} from '@typecollider/ge-core'
import { chunks, envelopeForms } from './envelopes.ts'
import { call, type Entry, type Expression, list, method, number, options, signal, text } from './syntax.ts'

/** Further arguments are given by name, unless there is only one more. */
const MOST_POSITIONAL = 3

/** Whether the order of its inputs makes no difference but for rounding. */
export const commutes = (vertex: Vertex): boolean =>
  ['add', 'mul', 'Sum3', 'Sum4'].includes(operatorOf(vertex)?.name ?? vertex.kind.name)

function doneAction(input: Input): Expression {
  const name = Object.entries(DoneAction).find(([, value]) => value === input)?.[0]
  if (name === undefined) return signal(input, 'doneAction')
  return { type: 'literal', text: `DoneAction.${name}`, value: input, needs: 'DoneAction' }
}

function channels(arg: ArgSpec, inputs: readonly Input[]): Expression {
  const [first] = inputs
  const isWhole =
    typeof first === 'object' &&
    inputs.length > 1 &&
    inputs.length === first.vertex.numOutputs &&
    inputs.every((input, i) => typeof input !== 'number' && input.vertex === first.vertex && input.output === i)
  if (isWhole) return { type: 'reference', vertex: first.vertex, role: arg.name }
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
  const usual = arg.at?.[RATE_NAMES[vertex.rate]]?.default ?? arg.default
  const only = value.type === 'list' && value.items.length === 1 ? value.items[0] : value
  if (only.type !== 'literal' || usual === undefined) return false
  return typeof usual === 'number' ? Math.fround(usual) === Math.fround(only.value as number) : usual === only.value
}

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
  const most = spec.internal || args[0]?.type === 'env' ? 1 : MOST_POSITIONAL + Number(args.length === 4)

  // Only an envelope has several forms, and no UGen has two.
  return Array.from({ length: Math.max(1, ...choices.map((each) => each.length)) }, (_, choice) => {
    const [positional, named]: [Expression[], Entry[]] = [[], []]
    args.forEach((arg, i) => {
      const value = choices[i][choice] ?? choices[i][0]
      const leads = i <= lastRequired && !spec.internal
      if (!leads && isDefault(arg, vertex, value)) return
      const inPlace = positional.length === i && spec.args[i] === arg
      if (inPlace && (leads || (i < most && arg.type !== 'action'))) positional.push(value)
      else named.push([arg.name, value])
    })
    const path = spec.plainCall ? spec.name : `${spec.name}.${RATE_METHODS[vertex.rate]}`
    return call(path, ...positional, ...options(named))
  })
}

/** Ways in which a person might write this UGen, the most readable first. The builder may make others of them. */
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
  let [at, joins] = [0, false]
  for (const { arg, to } of spans) {
    const items = arg.type === 'action' ? [doneAction(vertex.inputs[at])] : slice(at, to, arg.name)
    const last = rows[rows.length - 1]
    if (arg.type === 'env' || arg.type === 'ienv') {
      const labels = ENVELOPE_ROWS[arg.type]
      for (const [i, row] of chunks(slice(at, to), 4).entries()) {
        rows.push({ type: 'row', items: row, label: labels[Math.min(i, 1)] })
      }
    } else if (joins && items.length === 1 && last.items.length < 5) {
      last.items.push(items[0])
      last.label += `, ${arg.name}`
    } else if (items.length > 0) rows.push({ type: 'row', items, label: arg.name })
    joins = items.length === 1
    at = to
  }
  return at < vertex.inputs.length ? [...rows, { type: 'row', items: slice(at), label: 'further inputs' }] : rows
}

/** The form that gives exactly this UGen. */
export function rawForm(vertex: Vertex): Expression {
  const named: Entry[] = []
  if (vertex.numOutputs !== 1) named.push(['outputs', number(vertex.numOutputs)])
  if (vertex.special !== 0) named.push(['specialIndex', number(vertex.special)])
  const inputs = list(labelledInputs(vertex))
  return call('rawUGen', text(vertex.kind.name), text(RATE_NAMES[vertex.rate]), inputs, ...options(named))
}
