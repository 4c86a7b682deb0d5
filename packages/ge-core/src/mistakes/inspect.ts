// Chooses the checks of this folder for each UGen, by the facts in its spec.
import { builderFor } from '../graph/builder.ts'
import { labelOf } from '../graph/describe.ts'
import type { Kind } from '../graph/kind.ts'
import { inputArgs, isSpread, type Span, spansOf } from '../graph/signature.ts'
import type { Graph, Input } from '../graph/vertex.ts'
import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import { checkAddress, isAddress } from './addresses.ts'
import { checkGate, checkPrefixes } from './controls.ts'
import { checkSegments, checkShapeNumbers } from './envelope-shapes.ts'
import { checkEarlyAction, checkEarlyFlag, checkLateInput } from './first-block.ts'
import { isControl } from './setup-values.ts'
import { checkCompiledWriters } from './spread-voices.ts'
import type { Subject } from './subject.ts'

type ArgCheck = (subject: Subject, span: Span) => void

const takesEnv = ({ type }: ArgSpec): boolean => type === 'env' || type === 'ienv'

function checksOfArg(arg: ArgSpec, spec: UGenSpec): ArgCheck[] {
  // A stream reads its inputs when it is pulled, at any sample and not during setup.
  if (spec.rates.includes('demand')) return []
  const checks: ArgCheck[] = []
  if (isAddress(arg)) checks.push(checkAddress)
  if (arg.init || arg.type === 'ienv' || arg.setup === 'origin' || arg.setup === 'event') checks.push(checkLateInput)
  if (arg.setup === 'ends') checks.push(checkEarlyAction)
  if (arg.type === 'done-flag') checks.push(checkEarlyFlag)
  if (takesEnv(arg)) checks.push(checkSegments)
  if (arg.shapes) checks.push(checkShapeNumbers)
  return checks
}

/** The checks of each argument that has any. */
type Checks = ReadonlyMap<ArgSpec, readonly ArgCheck[]>

const checksOf = (spec: UGenSpec): Checks =>
  new Map(spec.args.map((arg) => [arg, checksOfArg(arg, spec)] as const).filter(([, checks]) => checks.length > 0))

function runChecks(subject: Subject, checks: Checks): void {
  for (const span of subject.spans) for (const check of checks.get(span.arg) ?? []) check(subject, span)
}

/** Looks for mistakes in the inputs of a UGen that is about to be made, and may correct them in place. */
export type Inspector = (inputs: Input[]) => void

/** The inspector of the UGens that `call` makes, or undefined if their spec gives nothing to check. */
export function inspectorOf(kind: Kind, call: string): Inspector | undefined {
  const spec = kind.spec as UGenSpec
  const checks = checksOf(spec)
  if (checks.size === 0) return undefined
  const inspect: Inspector = (inputs) => {
    const { graph, strict } = builderFor(call)
    runChecks({ graph, call, inputs, spans: spansOf({ kind, inputs }), strict }, checks)
  }
  const checked = [...checks.keys()]
  if (checked.some((arg) => takesEnv(arg) || arg.shapes || arg.setup === 'ends')) return inspect
  // A shortcut: the other checks pass constants and controls, which is what such arguments mostly get.
  const args = inputArgs(spec)
  const positions = checked.map((arg) => args.indexOf(arg)).filter((at) => at >= 0)
  if (args.slice(0, Math.max(-1, ...positions) + 1).some((arg) => isSpread(arg) || arg.type === 'string'))
    return inspect
  return (inputs) => {
    if (positions.some((at) => typeof inputs[at] !== 'number' && !isControl(inputs[at]))) inspect(inputs)
  }
}

/** Looks for the same mistakes in a def that was read from bytes. */
export function inspectCompiled(graph: Graph): void {
  for (const vertex of graph.vertices) {
    const { kind, inputs } = vertex
    if (kind.spec === undefined) continue
    runChecks({ graph, call: labelOf(vertex), inputs, spans: spansOf(vertex), strict: false }, checksOf(kind.spec))
  }
  checkCompiledWriters(graph.vertices)
  checkPrefixes(graph)
  checkGate(graph)
}
