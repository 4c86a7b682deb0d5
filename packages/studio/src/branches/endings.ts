import { TypeColliderError } from '@typecollider/common'
import { CONTROL, DoneAction, ugenInfo } from '@typecollider/ge-core'
import type { InputRecord, UGenRecord } from '@typecollider/scsyndef'
import type { Need, Part } from './part.ts'
import { constantAction, factsOf } from './records.ts'

/** Where a part lies: it is the def's only one, or one of several outside all branches, or in a branch. */
export type Nesting = 'alone' | 'top' | 'branch'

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
  patchGroup: Need,
  nesting: Nesting,
): InputRecord {
  const { name, rate, outputs, specialIndex } = ugen
  const freePatch = (trigger: InputRecord): InputRecord =>
    part.add('Free', CONTROL, [trigger, part.controlFor(patchGroup)])
  const refusal = (problem: string) => new TypeColliderError('bad-branch', `${part.owner}: ${problem}`)
  if (name === 'FreeSelf') return freePatch(inputs[0])
  if (nesting !== 'alone' && /^PauseSelf(WhenDone)?$/.test(name))
    throw refusal(`${name} would pause only one of the synths of a branching def. Put what is to rest in an If.`)

  const { doneActionIndex, hasDoneFlag } = factsOf(name)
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
  if (nesting !== 'branch')
    return addWithAction(action.ugen === -1 ? DoneAction.freeGroup : freeGroupForFreeSelf(part, action))

  if (!hasDoneFlag || constant === undefined) {
    throw refusal(
      `this doneAction of ${name} cannot end the patch from inside a branch. Use it outside, or use FreeSelf.`,
    )
  }
  const added = addWithAction(DoneAction.doNothing)
  freePatch(part.add('Done', CONTROL, [added]))
  return added
}
