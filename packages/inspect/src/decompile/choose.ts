import * as core from '@typecollider/ge-core'
import { type Input, inputArgs, type Rehearsal, spansOf, type Vertex } from '@typecollider/ge-core'
import * as plugins from '@typecollider/sc3-plugins'
import { commutes, rawForm, readableForms } from './forms.ts'
import type { Expression } from './syntax.ts'

type Members = Record<string, (...args: unknown[]) => unknown>

const LIBRARY: Record<string, unknown> = { ...plugins, ...core }

export const isPlugin = (name: string): boolean => !(name in core)

function invoke(owner: unknown, name: string, args: unknown[]): unknown {
  const member = (owner as Members | undefined)?.[name]
  if (typeof member === 'function') return member.apply(owner, args)
  throw new core.TypeColliderError('unknown-export', `There is no ${name} to call.`)
}

/** Does what the printed expression would do. */
function evaluate(expression: Expression, rehearsal: Rehearsal): unknown {
  if (expression.type === 'literal') return expression.value
  if (expression.type === 'reference') return rehearsal.signal(expression.vertex, expression.output)
  const values = expression.items.map((item) => evaluate(item, rehearsal))
  switch (expression.type) {
    case 'object':
      return Object.fromEntries(expression.keys.map((key, i) => [key, values[i]]))
    case 'method':
      return invoke(values[0], expression.name, values.slice(1))
    case 'new':
      return Reflect.construct(LIBRARY[expression.path[0]] as ObjectConstructor, values)
    case 'call': {
      const [name, member] = expression.path
      return member === undefined ? invoke(LIBRARY, name, values) : invoke(LIBRARY[name], member, values)
    }
    default:
      return values
  }
}

const keyOf = (input: Input): string =>
  typeof input === 'number' ? String(Math.fround(input)) : `${input.vertex.index}:${input.output}`

function wiringOf(vertex: Vertex): string {
  const spans = spansOf(vertex)
  const { spec } = vertex.kind
  // Some compilers add constants, such as a mul and an add, behind the inputs that SuperCollider's own UGens read.
  const known =
    spec === undefined || spec.thirdParty || spans.length < inputArgs(spec).length ? undefined : spans.at(-1)?.to
  const padded = known !== undefined && vertex.inputs.slice(known).every((input) => typeof input === 'number')
  const keys = vertex.inputs.slice(0, padded ? known : undefined).map(keyOf)
  // The server reads a segment's curvature only for the shape that has one.
  for (const { arg, from, to } of spans) {
    if (arg.type !== 'env') continue
    for (let at = from + 6; at < to; at += 4) if (vertex.inputs[at] !== core.CURVED) keys[at + 1] = ''
  }
  return (commutes(vertex) ? keys.sort() : keys).join()
}

/** `read` is the number of outputs up to the last that is used. Compilers differ on whether a writer has one. */
function isEquivalent(made: Vertex, vertex: Vertex, read: number): boolean {
  const outputsFit = made.numOutputs === vertex.numOutputs || (read === 0 && made.numOutputs + vertex.numOutputs === 1)
  const sameUGen = made.kind === vertex.kind && made.rate === vertex.rate && made.special === vertex.special
  return sameUGen && outputsFit && wiringOf(made) === wiringOf(vertex)
}

/** Whether the builder only wrote arithmetic more simply, as `1 - x` for `x * -1 + 1`, and kept its rate. */
function isSimplified(result: unknown, vertex: Vertex): boolean {
  const rate = core.RATE_NAMES[vertex.rate]
  if (vertex.kind.name !== 'MulAdd' && vertex.kind.name !== 'BinaryOpUGen') return false
  // A chain that is handed on as it is would count as shared.
  if (vertex.inputs.some((input) => typeof input !== 'number' && input.vertex.kind.spec?.fftOutput)) return false
  return (rate === 'control' || rate === 'audio') && result instanceof core.GE && result.rate === rate
}

/** For each UGen but those that hold controls, the first form of which the builder makes the same. */
export function chooseForms(rehearsal: Rehearsal): Map<Vertex, Expression> {
  const { vertices, misfits, attempt } = rehearsal
  const read = new Int32Array(vertices.length)
  for (const { inputs } of vertices) {
    for (const input of inputs) {
      if (typeof input !== 'number') read[input.vertex.index] = Math.max(read[input.vertex.index], input.output + 1)
    }
  }
  const forms = new Map<Vertex, Expression>()
  for (const vertex of vertices) {
    if (vertex.effects & core.HOLDS_CONTROLS) continue
    const readable = (misfits.has(vertex) ? [] : readableForms(vertex)).find((form) => {
      let result: unknown
      const made = attempt(() => {
        result = evaluate(form, rehearsal)
      })
      return (made?.length === 1 && isEquivalent(made[0], vertex, read[vertex.index])) || isSimplified(result, vertex)
    })
    // What even rawUGen refuses is reported now, and not when the output runs.
    if (readable === undefined) {
      const options = { outputs: vertex.numOutputs, specialIndex: vertex.special }
      core.rawUGen(
        vertex.kind.name,
        core.RATE_NAMES[vertex.rate],
        vertex.inputs.map(() => 0),
        options,
      )
    }
    forms.set(vertex, readable ?? rawForm(vertex))
  }
  return forms
}
