// The methods that say a UGen more shortly than its own call does.
import { isUnipolar, RATE_METHODS, spansOf, type Vertex } from '@typecollider/ge-core'
import { envelopeForms } from './envelopes.ts'
import { doneAction, type Entry, type Expression, method, number, options, signal } from './syntax.ts'

/** `env.ar(...)` or `env.kr(...)`, once for each way to write the envelope. */
function playedEnvelopes(vertex: Vertex): Expression[] {
  const named: Entry[] = []
  let envelopes: Expression[] = []
  for (const { arg, from, to } of spansOf(vertex)) {
    const input = vertex.inputs[from]
    if (arg.type === 'env') envelopes = envelopeForms('env', vertex.inputs.slice(from, to))
    else if (input !== arg.default)
      named.push([arg.name, arg.type === 'action' ? doneAction(input) : signal(input, arg.name)])
  }
  const args = named.length === 1 && named[0][0] === 'doneAction' ? [named[0][1]] : options(named)
  return envelopes.map((envelope) => method(RATE_METHODS[vertex.rate], envelope, ...args))
}

/** The method for each UGen that smooths its first input, and how many more inputs it takes as arguments. */
const SMOOTHERS = new Map<string, readonly [method: string, numArgs: number]>([
  ['Lag', ['lag', 1]],
  ['Lag2', ['lag2', 1]],
  ['Lag3', ['lag3', 1]],
  ['LagUD', ['lagUD', 2]],
  ['Lag2UD', ['lag2', 2]],
  ['Lag3UD', ['lag3', 2]],
  ['VarLag', ['varLag', 1]],
])

/** `unipolar` or `bipolar`, for a MulAdd that moves a UGen's natural range to one of those. */
function polarForms({ inputs: [x, factor, offset] }: Vertex): Expression[] {
  if (typeof x !== 'object' || x.vertex.kind.spec === undefined) return []
  if (typeof factor !== 'number' || typeof offset !== 'number' || !(factor > 0)) return []
  const scaled = (name: string, top: number): Expression[] => [
    method(name, signal(x), ...(top === 1 ? [] : [number(top)])),
  ]
  if (isUnipolar(x)) return factor === -2 * offset ? scaled('bipolar', -offset) : []
  return factor === offset && Number.isFinite(Math.fround(2 * factor)) ? scaled('unipolar', 2 * factor) : []
}

/** Candidates for writing this UGen as a method, which come before its other forms. */
export function shortForms(vertex: Vertex): Expression[] {
  const { kind, inputs } = vertex
  if (kind.name === 'EnvGen') return playedEnvelopes(vertex)
  if (kind.name === 'MulAdd') return polarForms(vertex)
  const smoother = SMOOTHERS.get(kind.name)
  if (smoother === undefined || typeof inputs[0] !== 'object') return []
  const [name, numArgs] = smoother
  return [method(name, ...inputs.slice(0, 1 + numArgs).map((input, i) => signal(input, i === 0 ? undefined : 'time')))]
}
