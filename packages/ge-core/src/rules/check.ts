// Holds one UGen to the rules of its spec, whether it is being made or was read from bytes.

import type { ArgRule, ErrorCode, Outcome, WarningCode } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import { DoneAction } from '../env/done-action.ts'
import { graphError } from '../graph/builder.ts'
import { labelOf } from '../graph/describe.ts'
import { RATE_NAMES } from '../graph/rate.ts'
import { inputsNamed } from '../graph/signature.ts'
import type { Graph, Input, Port, Vertex } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import { applies, breachOf, describeBreach, type InputsOf, showNumber } from './conditions.ts'
import { startingValue } from './defaults.ts'
import { constantOf, surelyMoves } from './signals.ts'

/** The graph that is being checked. Unless it is `strict`, it keeps its sound, and its errors are only warnings. */
export interface Checked {
  readonly graph: Graph
  readonly strict: boolean
}

/** Throws for a mistake that is an error, or warns of it where the graph is not strict. */
export function refuseOrWarn(
  { graph, strict }: Checked,
  error: ErrorCode,
  warning: WarningCode,
  message: string,
): void {
  if (strict) throw graphError(error, message)
  graphWarning(graph, warning, message)
}

/** A rule, with the argument that it is about. */
export interface OwnedRule {
  readonly arg: ArgSpec
  readonly rule: ArgRule
}

export const CRASHES: readonly Outcome[] = ['crash', 'hang', 'stray-memory']
export const RISKS: readonly Outcome[] = ['may-crash', 'needs-memory']

const isError = ({ otherwise }: ArgRule): boolean =>
  CRASHES.includes(otherwise) || otherwise === 'nan' || otherwise === 'refused'

/** The rules of a UGen at one rate, with those that make errors first. */
export function rulesOf(spec: UGenSpec, rate: RateCode): OwnedRule[] {
  return spec.args
    .flatMap((arg) => (arg.rules ?? []).map((rule) => ({ arg, rule })))
    .filter(({ rule }) => rule.rates?.includes(RATE_NAMES[rate]) ?? true)
    .sort((a, b) => Number(isError(b.rule)) - Number(isError(a.rule)))
}

export function checkRules(checked: Checked, call: string, rules: readonly OwnedRule[], inputsOf: InputsOf): void {
  let faulty: ArgSpec[] | undefined
  for (const { arg, rule } of rules) {
    if (faulty?.includes(arg) || !applies(rule, inputsOf)) continue
    const breach = breachOf(arg.name, rule, inputsOf)
    if (breach === undefined || (rule.sparesDefault && breach.value === arg.default)) continue
    faulty = [...(faulty ?? []), arg]
    const message = `${call} ${describeBreach(arg.name, rule, breach, inputsOf)}`
    const code = typeof breach.bound === 'object' || rule.when ? 'conflicting-arguments' : 'out-of-range'
    if (isError(rule)) refuseOrWarn(checked, 'bad-argument', code, message)
    else graphWarning(checked.graph, RISKS.includes(rule.otherwise) ? 'may-crash' : code, message)
  }
  if (faulty === undefined) checkControlDefaults(checked.graph, call, rules, inputsOf)
}

/** A control whose default would crash the server gets only a warning, since each synth may set another value. */
function checkControlDefaults(graph: Graph, call: string, rules: readonly OwnedRule[], inputsOf: InputsOf): void {
  const atStart: InputsOf = (name) =>
    inputsOf(name).map((input) => {
      const value = startingValue(input)
      return Number.isNaN(value) ? input : value
    })
  for (const { arg, rule } of rules) {
    if (!CRASHES.includes(rule.otherwise) || !applies(rule, atStart)) continue
    const breach = breachOf(arg.name, rule, atStart)
    if (breach === undefined) continue
    const fault = describeBreach(arg.name, rule, breach, atStart)
    graphWarning(graph, 'may-crash', `${call} ${fault} That value is the default of a control; give it one that works.`)
    return
  }
}

/** Warns of a UGen that can crash the server whatever its arguments are. */
export function warnOfRisk(vertex: Vertex, call: string, { mayCrash, safeAfter }: UGenSpec): void {
  if (mayCrash === undefined) return
  const { vertices } = vertex.graph
  if (vertices.slice(0, vertices.indexOf(vertex)).some(({ kind }) => kind.name === safeAfter)) return
  graphWarning(vertex.graph, 'may-crash', `${call} can crash the server. ${mayCrash}`)
}

const LAST_DONE_ACTION = Math.max(...Object.values(DoneAction))

export const isDoneAction = (value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= LAST_DONE_ACTION

/** Whether `checkInput` has anything to say of such an argument. */
export const hasInputCheck = ({ type, init }: ArgSpec): boolean =>
  init === true || type === 'action' || type === 'done-flag'

/** Checks what follows from the type of `arg` and from when it is read. `input` is one of the UGen's `inputs`. */
export function checkInput(graph: Graph, call: string, arg: ArgSpec, input: Input, inputs: readonly Input[]): void {
  if (arg.type === 'action') checkDoneAction(graph, call, arg, constantOf(input))
  if (typeof input === 'number') return
  if (arg.type === 'done-flag') checkEnds(graph, call, input)
  // A signal that also goes to another input, as a falling delay time that is its own maximum does, may be meant.
  if (!arg.init || !surelyMoves(input) || inputs.indexOf(input) !== inputs.lastIndexOf(input)) return
  graphWarning(
    graph,
    'read-at-start',
    `${call} reads ${arg.name} only when the synth starts, so the signal there does not move it. Give it a number or a control.`,
  )
}

function checkDoneAction(graph: Graph, call: string, { name }: ArgSpec, value: number): void {
  if (Number.isNaN(value) || isDoneAction(value)) return
  graphWarning(
    graph,
    'out-of-range',
    `${call} ${name} is ${showNumber(value)}, which is no done action: those are the whole numbers from 0 to ${LAST_DONE_ACTION}. Use one such as DoneAction.freeSelf, which is 2.`,
  )
}

/** What keeps a UGen from its done action, such as looping, also keeps it from setting its done flag. */
function checkEnds(graph: Graph, call: string, source: Port): void {
  const { kind, rate } = source.vertex
  const action = kind.spec?.args.find(({ type }) => type === 'action')
  if (kind.spec === undefined || action === undefined) return
  for (const { arg, rule } of rulesOf(kind.spec, rate)) {
    const breach = rule.when === action.name && breachOf(arg.name, rule, (name) => inputsNamed(source.vertex, name))
    if (!breach) continue
    graphWarning(
      graph,
      'conflicting-arguments',
      `${call} waits for a ${labelOf(source)} that never ends, because its ${arg.name} is ${showNumber(breach.value)}. ${rule.remedy ?? ''}`.trim(),
    )
  }
}
