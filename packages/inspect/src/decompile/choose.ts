// A form is one way to write a UGen in TypeScript. This file tries each UGen's forms on the graph builder, and chooses
// the most readable one that makes the same UGen again.
import { TypeColliderError } from '@typecollider/common'
import * as core from '@typecollider/ge-core'
import { type Input, inputArgs, type Rehearsal, spansOf, type Vertex } from '@typecollider/ge-core'
import * as plugins from '@typecollider/sc3-plugins'
import { INPUTS_PER_SEGMENT } from '../envelope-inputs.ts'
import { commutes, rawForm, readableForms } from './forms.ts'
import { shortForms } from './short-forms.ts'
import type { Expression } from './syntax.ts'

type Members = Record<string, (...args: unknown[]) => unknown>

/** Whether a name is imported from `typecollider/plugins`, and not from `typecollider`. */
export const isPlugin = (name: string): boolean => !(name in core)

const moduleExporting = (name: string): Record<string, unknown> => (isPlugin(name) ? plugins : core)

function invoke(owner: unknown, name: string, args: unknown[]): unknown {
  const member = (owner as Members | undefined)?.[name]
  if (typeof member === 'function') return member.apply(owner, args)
  throw new TypeColliderError('unknown-export', `There is no ${name} to call.`)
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
    case 'call': {
      const [name, member] = expression.path
      const library = moduleExporting(name)
      if (expression.type === 'new') return Reflect.construct(library[name] as ObjectConstructor, values)
      return member === undefined ? invoke(library, name, values) : invoke(library[name], member, values)
    }
    default:
      return values
  }
}

const keyOf = (input: Input): string =>
  typeof input === 'number' ? String(Math.fround(input)) : `${input.vertex.index}:${input.output}`

/** The inputs without the constants, such as a mul and an add, that some compilers put behind a built-in UGen's own. */
function withoutPadding(vertex: Vertex): readonly Input[] {
  const { spec } = vertex.kind
  const spans = spansOf(vertex)
  if (spec === undefined || spec.thirdParty || spans.length < inputArgs(spec).length) return vertex.inputs
  const numRead = spans.at(-1)?.to ?? vertex.inputs.length
  const isPadding = vertex.inputs.slice(numRead).every((input) => typeof input === 'number')
  return isPadding ? vertex.inputs.slice(0, numRead) : vertex.inputs
}

/** The position of the shape among a segment's inputs to EnvGen. The curvature follows it. */
const SHAPE_POSITION = 2

/** A text that is equal for two UGens if their inputs differ in nothing that the server reads. */
function wiringOf(vertex: Vertex): string {
  const keys = withoutPadding(vertex).map(keyOf)
  // The server reads a segment's curvature only for the shape that has one.
  for (const { arg, from, to } of spansOf(vertex)) {
    if (arg.type !== 'env') continue
    const firstShape = from + INPUTS_PER_SEGMENT + SHAPE_POSITION
    for (let shape = firstShape; shape < to; shape += INPUTS_PER_SEGMENT) {
      if (vertex.inputs[shape] !== core.CURVED) keys[shape + 1] = ''
    }
  }
  return (commutes(vertex) ? keys.sort() : keys).join()
}

/** Whether `made` can stand in for `vertex`. `isRead` says whether any UGen reads an output of `vertex`. */
function isEquivalent(made: Vertex, vertex: Vertex, isRead: boolean): boolean {
  // Compilers differ on whether a UGen that only writes, such as Out, has no output or one that nothing reads.
  const differsByUnreadOutput = !isRead && made.numOutputs + vertex.numOutputs === 1
  const outputsFit = made.numOutputs === vertex.numOutputs || differsByUnreadOutput
  const sameUGen = made.kind === vertex.kind && made.rate === vertex.rate && made.special === vertex.special
  return sameUGen && outputsFit && wiringOf(made) === wiringOf(vertex)
}

/** Whether the builder only wrote arithmetic more simply, as `1 - x` for `x * -1 + 1`, and kept its rate. */
function isSimplified(result: unknown, vertex: Vertex): boolean {
  const rate = core.RATE_NAMES[vertex.rate]
  if (vertex.kind.name !== 'MulAdd' && vertex.kind.name !== 'BinaryOpUGen') return false
  // If `chain * 1` became `chain`, that FFT chain would gain a reader, and the compiler would copy it as a shared one.
  if (vertex.inputs.some((input) => typeof input !== 'number' && input.vertex.kind.spec?.fftOutput)) return false
  return (rate === 'control' || rate === 'audio') && result instanceof core.GE && result.rate === rate
}

/** Throws if even `rawUGen` refuses this UGen, so that the error comes from the decompiler and not from its output. */
function checkRawForm({ kind, rate, inputs, numOutputs, special }: Vertex): void {
  const zeros = inputs.map(() => 0)
  core.rawUGen(kind.name, core.RATE_NAMES[rate], zeros, { outputs: numOutputs, specialIndex: special })
}

/** The form in which to write each UGen. Those that hold controls get none, since controls are declared instead. */
export function chooseForms(rehearsal: Rehearsal): Map<Vertex, Expression> {
  const { vertices, misfits, attempt } = rehearsal
  const read = new Set<Vertex>()
  for (const { inputs } of vertices) {
    for (const input of inputs) if (typeof input !== 'number') read.add(input.vertex)
  }
  const rebuilds = (form: Expression, vertex: Vertex): boolean => {
    let result: unknown
    const made = attempt(() => {
      result = evaluate(form, rehearsal)
    })
    return (made?.length === 1 && isEquivalent(made[0], vertex, read.has(vertex))) || isSimplified(result, vertex)
  }

  const forms = new Map<Vertex, Expression>()
  for (const vertex of vertices) {
    if (vertex.effects & core.HOLDS_CONTROLS) continue
    const candidates = misfits.has(vertex) ? [] : [...shortForms(vertex), ...readableForms(vertex)]
    const readable = candidates.find((form) => rebuilds(form, vertex))
    if (readable === undefined) checkRawForm(vertex)
    forms.set(vertex, readable ?? rawForm(vertex))
  }
  return forms
}
