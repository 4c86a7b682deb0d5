import * as core from '@typecollider/ge-core'
import { type Input, inputArgs, type Rehearsal, spansOf, type Unit } from '@typecollider/ge-core'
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
  if (expression.type === 'reference') return rehearsal.signal(expression.unit, expression.output)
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
  typeof input === 'number' ? String(Math.fround(input)) : `${input.unit.index}:${input.output}`

function wiringOf(unit: Unit): string {
  const spans = spansOf(unit)
  const { spec } = unit.kind
  // Some compilers add constants, such as a mul and an add, behind the inputs that SuperCollider's own UGens read.
  const known =
    spec === undefined || spec.thirdParty || spans.length < inputArgs(spec).length ? undefined : spans.at(-1)?.to
  const padded = known !== undefined && unit.inputs.slice(known).every((input) => typeof input === 'number')
  const keys = unit.inputs.slice(0, padded ? known : undefined).map(keyOf)
  // The server reads a segment's curvature only for the shape that has one.
  for (const { arg, from, to } of spans) {
    if (arg.type !== 'env') continue
    for (let at = from + 6; at < to; at += 4) if (unit.inputs[at] !== core.CURVED) keys[at + 1] = ''
  }
  return (commutes(unit) ? keys.sort() : keys).join()
}

/** `read` is the number of outputs up to the last that is used. Compilers differ on whether a writer has one. */
function isEquivalent(made: Unit, unit: Unit, read: number): boolean {
  const outputsFit = made.numOutputs === unit.numOutputs || (read === 0 && made.numOutputs + unit.numOutputs === 1)
  const sameUGen = made.kind === unit.kind && made.rate === unit.rate && made.special === unit.special
  return sameUGen && outputsFit && wiringOf(made) === wiringOf(unit)
}

/** Whether the builder only wrote arithmetic more simply, as `1 - x` for `x * -1 + 1`, and kept its rate. */
function isSimplified(result: unknown, unit: Unit): boolean {
  const rate = core.RATE_NAMES[unit.rate]
  if (unit.kind.name !== 'MulAdd' && unit.kind.name !== 'BinaryOpUGen') return false
  // A chain that is handed on as it is would count as shared.
  if (unit.inputs.some((input) => typeof input !== 'number' && input.unit.kind.spec?.fftOutput)) return false
  return (rate === 'control' || rate === 'audio') && result instanceof core.GE && result.rate === rate
}

/** For each UGen but those that hold controls, the first form of which the builder makes the same. */
export function chooseForms(rehearsal: Rehearsal): Map<Unit, Expression> {
  const { units, misfits, attempt } = rehearsal
  const read = new Int32Array(units.length)
  for (const { inputs } of units) {
    for (const input of inputs) {
      if (typeof input !== 'number') read[input.unit.index] = Math.max(read[input.unit.index], input.output + 1)
    }
  }
  const forms = new Map<Unit, Expression>()
  for (const unit of units) {
    if (unit.effects & core.HOLDS_CONTROLS) continue
    const readable = (misfits.has(unit) ? [] : readableForms(unit)).find((form) => {
      let result: unknown
      const made = attempt(() => {
        result = evaluate(form, rehearsal)
      })
      return (made?.length === 1 && isEquivalent(made[0], unit, read[unit.index])) || isSimplified(result, unit)
    })
    // What even rawUGen refuses is reported now, and not when the output runs.
    if (readable === undefined) {
      const options = { outputs: unit.numOutputs, specialIndex: unit.special }
      core.rawUGen(
        unit.kind.name,
        core.RATE_NAMES[unit.rate],
        unit.inputs.map(() => 0),
        options,
      )
    }
    forms.set(unit, readable ?? rawForm(unit))
  }
  return forms
}
