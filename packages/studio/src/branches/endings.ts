import { TypeColliderError } from '@typecollider/common'
import { AUDIO, CONTROL, DEMAND, DoneAction, ugenInfo } from '@typecollider/ge-core'
import type { InputRecord, UGenRecord } from '@typecollider/scsyndef'
import type { Need, Part } from './part.ts'
import { constantAction, factsOf } from './records.ts'

/** Where a part lies: it is the def's only one, or one of several outside all branches, or in a branch. */
export type Nesting = 'alone' | 'top' | 'branch'

/** What `addEndingPatch` must know of the place of a UGen. */
export interface Ending {
  readonly patchGroup: Need
  readonly nesting: Nesting
  /** Gives `gateHasOpened` for the UGen's input of this index, worked out in the part that the input comes from. */
  opened(index: number): InputRecord
}

/** Adds UGens that give 0 until `gate` has first left 0, and 1 from then on. */
export function gateHasOpened(part: Part, gate: InputRecord): InputRecord {
  const rate = part.rateOf(gate)
  const size = part.add('UnaryOpUGen', rate, [gate], 1, ugenInfo('abs')?.operator?.specialIndex)
  return part.add('Latch', CONTROL, [1, rate === AUDIO ? part.add('T2K', CONTROL, [size]) : size])
}

/** Adds UGens that pass on a done action which is a signal, and turn `freeSelf` into `freeGroup`. */
function freeGroupForFreeSelf(part: Part, action: InputRecord): InputRecord {
  const operate = (operator: 'eq' | 'mul' | 'add', a: InputRecord, b: InputRecord | number): InputRecord =>
    part.add('BinaryOpUGen', part.rateOf(a), [a, b], 1, ugenInfo(operator)?.operator?.specialIndex)
  const isFreeSelf = operate('eq', action, DoneAction.freeSelf)
  return operate('add', operate('mul', isFreeSelf, DoneAction.freeGroup - DoneAction.freeSelf), action)
}

/**
 * Adds a UGen to a part, changed so that whatever would free its synth frees the whole patch. A synth outside all
 * branches lies directly in the patch's group, and so can use `freeGroup`. One in a branch must name `patchGroup`.
 */
export function addEndingPatch(
  part: Part,
  ugen: UGenRecord,
  inputs: InputRecord[],
  { patchGroup, nesting, opened }: Ending,
): InputRecord {
  const { name, rate, outputs, specialIndex } = ugen
  const freePatch = (trigger: InputRecord): InputRecord =>
    part.add('Free', CONTROL, [trigger, part.controlFor(patchGroup)])
  const refusal = (problem: string) => new TypeColliderError('bad-branch', `${part.owner}: ${problem}`)
  if (name === 'FreeSelf') return freePatch(inputs[0])
  if (nesting !== 'alone' && /^PauseSelf(WhenDone)?$/.test(name))
    throw refusal(`${name} would pause only one of the synths of a branching def. Put what is to rest in an If.`)

  const { doneActionIndex, endingGateIndex, hasDoneFlag } = factsOf(name)
  const addWithAction = (newAction: InputRecord | number): InputRecord => {
    const newInputs = inputs.map((input, i) => (i === doneActionIndex ? newAction : input))
    return part.add(name, rate, newInputs, outputs.length, specialIndex)
  }
  const action = inputs[doneActionIndex]
  /** The done action, unless it is a signal. */
  const constant = constantAction(part.record, action)
  if (action === undefined || constant === DoneAction.doNothing) return addWithAction(action)
  if (constant !== undefined && constant !== DoneAction.freeSelf && constant !== DoneAction.freeGroup) {
    if (nesting === 'alone') return addWithAction(action)
    throw refusal(
      `doneAction ${constant} of ${name} would act on only one of the synths of a branching def. Use DoneAction.freeSelf, which ends the patch.`,
    )
  }
  // An envelope whose gate is closed at its start counts as done. The server spares its own synth then, but not the
  // group. Where the compiler has not already held the action back until the gate opens, we do.
  const gate = inputs[endingGateIndex]
  const mayStartClosed = gate !== undefined && gate.ugen >= 0 && part.rateOf(gate) !== DEMAND
  const isHeldBack = action.ugen >= 0
  if (nesting !== 'branch') {
    if (isHeldBack) return addWithAction(freeGroupForFreeSelf(part, action))
    if (!mayStartClosed) return addWithAction(DoneAction.freeGroup)
    return addWithAction(part.add('Latch', CONTROL, [DoneAction.freeGroup, opened(endingGateIndex)]))
  }

  if (!hasDoneFlag || constant === undefined) {
    throw refusal(
      `this doneAction of ${name} cannot end the patch from inside a branch. Use it outside, or use FreeSelf.`,
    )
  }
  const added = addWithAction(DoneAction.doNothing)
  const done = part.add('Done', CONTROL, [added])
  const armed = isHeldBack ? action : mayStartClosed && opened(endingGateIndex)
  freePatch(armed ? part.add('BinaryOpUGen', CONTROL, [done, armed], 1, ugenInfo('mul')?.operator?.specialIndex) : done)
  return added
}
