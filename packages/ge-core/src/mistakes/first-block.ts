// Mistakes that come from the values which signals have while a synth is set up, before its first block.
import { DoneAction } from '../env/done-action.ts'
import { operate } from '../graph/arithmetic.ts'
import { addVertex } from '../graph/builder.ts'
import { labelOf } from '../graph/describe.ts'
import { kindNamed } from '../graph/kind.ts'
import { AUDIO, CONTROL, DEMAND } from '../graph/rate.ts'
import { type Span, spansOf } from '../graph/signature.ts'
import { type Input, rateOf } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import { holdsAtOnce, isControl, isHighAtSetup, lateSourceOf, movesAtOnce, valueAtSetup } from './setup-values.ts'
import type { Subject } from './subject.ts'

/** An envelope's inputs up to the end of its first segment: four about the whole, and four for that segment. */
const FIRST_SEGMENT_END = 8

/** The first gate or trigger of a UGen. */
function gateOf(inputs: readonly Input[], spans: readonly Span[]): Input | undefined {
  const span = spans.find(({ arg }) => arg.type === 'gate' || arg.type === 'trig')
  return span && inputs[span.from]
}

/** Warns of an argument that is read during setup, when the signal that it is given is still 0. */
export function checkLateInput({ graph, call, inputs, spans }: Subject, { arg, from, to }: Span): void {
  const end = arg.type === 'env' ? Math.min(to, from + FIRST_SEGMENT_END) : to
  for (let at = from; at < end; at++) {
    const source = lateSourceOf(inputs[at])
    if (source === undefined) continue
    const cause = `when the synth starts, and ${labelOf(source)} is still 0 then`
    let message: string
    if (arg.init || arg.type === 'ienv') {
      message = `is read only ${cause}, so none of its values arrives. Use a constant, a control, or Rand for a random value; Duty has its first value from the start.`
    } else if (arg.setup === 'origin') {
      if (!holdsAtOnce(source)) continue
      message = `sets out from the value that it has ${cause}, so it glides in to the first value. Use Duty, which has its first value from the start.`
    } else {
      if (!movesAtOnce(source) || !isHighAtSetup(gateOf(inputs, spans) ?? 0)) continue
      message = `is first read ${cause}, so the first event can miss its value. Delay the trigger of ${call} with TDelay.kr(trig, ControlDur.ir()), or use Duty, which has its first value from the start.`
    }
    graphWarning(graph, 'zero-at-start', `${call} ${arg.name} ${message}`)
    return
  }
}

/** Whether a gate is known to be closed during setup. One of -1 or less is not closed, but forces a release. */
function isClosedAtSetup(gate: Input): boolean {
  const value = valueAtSetup(gate)
  return value !== undefined && value <= 0 && value > -1
}

/** `action`, but 0 until `gate` has first left 0. */
function heldBack(action: Input, gate: Input): Input {
  let moved = operate('abs', gate) as Input
  if (rateOf(moved) === AUDIO) moved = addVertex(kindNamed('T2K'), CONTROL, [moved])
  if (typeof action === 'number') return addVertex(kindNamed('Latch'), CONTROL, [action, moved])
  return operate('mul', action, addVertex(kindNamed('Latch'), CONTROL, [1, moved])) as Input
}

/**
 * An EnvGen whose gate is closed during setup takes itself to have ended, and runs its done action. scsynth then spares
 * the synth itself, but no other node; supernova spares none. Where we may, we hold the action back, and else we warn.
 */
export function checkEarlyAction({ graph, call, inputs, spans, strict }: Subject, { from }: Span): void {
  const action = inputs[from]
  const gate = gateOf(inputs, spans)
  if (action === 0 || gate === undefined || rateOf(gate) === DEMAND) return
  if (typeof action !== 'number' && !isControl(action)) return
  const reachesOthers = (valueAtSetup(action) ?? 0) > DoneAction.freeSelf
  if (typeof gate === 'number') {
    if (!isClosedAtSetup(gate)) return
    const message = `${call} gate is always ${gate}, so the envelope never plays, and its done action may run at once. Give it a gate that opens.`
    graphWarning(graph, 'early-done-action', message)
  } else if (strict) {
    // A synth may be started with its gate closed whatever the default, but most defs should not pay for that.
    if (reachesOthers || !isHighAtSetup(gate)) inputs[from] = heldBack(action, gate)
  } else if (reachesOthers && isClosedAtSetup(gate)) {
    const message = `${call} starts with its gate closed, so the server runs its done action at once. Open the gate from the start, or pass Latch.kr(doneAction, gate) as the done action.`
    graphWarning(graph, 'early-done-action', message)
  }
}

/** For the same reason, such an EnvGen has its done flag set from the start. */
export function checkEarlyFlag({ graph, call, inputs }: Subject, { from }: Span): void {
  const source = inputs[from]
  if (typeof source === 'number') return
  const spans = spansOf(source.vertex)
  if (!spans.some(({ arg }) => arg.setup === 'ends')) return
  if (!isClosedAtSetup(gateOf(source.vertex.inputs, spans) ?? 1)) return
  const message = `${labelOf(source)} starts with its gate closed, so ${call} takes it to be done before it has played. Open the gate from the start, or use the envelope's own doneAction.`
  graphWarning(graph, 'early-done-action', message)
}
