import { TypeColliderError } from '@typecollider/common'
import { DoneAction, ugenInfo } from '@typecollider/ge-core'
import type { InputRecord, UGenRecord } from '@typecollider/scsyndef'
import type { Need, Part } from './part.ts'
import { CONTROL, factsOf } from './records.ts'

/** Where a part is: it is the only one, or one of several at the top, or in a branch. */
export type Place = 'alone' | 'top' | 'branch'

/**
 * Adds a UGen to a part, so that what would free its synth frees the patch. A synth at the top lies directly in the
 * patch's group; one in a branch must name that group, which is `whole`.
 */
export function addEnding(part: Part, ugen: UGenRecord, given: InputRecord[], whole: Need, place: Place): InputRecord {
  const { name, rate, outputs, specialIndex } = ugen
  const inBranch = place === 'branch'
  const free = (trigger: InputRecord): InputRecord => part.add('Free', CONTROL, [trigger, part.given(whole)])
  const refusal = (problem: string) => new TypeColliderError('bad-branch', `${part.owner}: ${problem}`)
  if (name === 'FreeSelf') return free(given[0])
  if (place !== 'alone' && /^PauseSelf(WhenDone)?$/.test(name))
    throw refusal(`${name} would pause only one of the synths of a branching def. Put what is to rest in an If.`)

  const { leading, doneFlag } = factsOf(name)
  const at = leading.findIndex(({ type }) => type === 'action')
  const action = given[at]
  const constant = action?.ugen === -1 ? part.record.constants[action.index] : undefined
  const add = (replaced: InputRecord | number): InputRecord =>
    part.add(
      name,
      rate,
      given.map((input, i) => (i === at ? replaced : input)),
      outputs.length,
      specialIndex,
    )
  if (action === undefined || constant === DoneAction.doNothing) return add(action)
  if (constant !== undefined && constant !== DoneAction.freeSelf && constant !== DoneAction.freeGroup) {
    if (place === 'alone') return add(action)
    throw refusal(
      `doneAction ${constant} of ${name} would act on only one of the synths of a branching def. Use DoneAction.freeSelf, which ends the patch.`,
    )
  }
  if (!inBranch && constant !== undefined) return add(DoneAction.freeGroup)

  const operate = (operator: 'eq' | 'mul' | 'add', a: InputRecord, b: InputRecord | number): InputRecord =>
    part.add('BinaryOpUGen', part.rateOf(a), [a, b], 1, ugenInfo(operator)?.operator?.specialIndex)
  if (!inBranch) {
    const step = DoneAction.freeGroup - DoneAction.freeSelf
    return add(operate('add', operate('mul', operate('eq', action, DoneAction.freeSelf), step), action))
  }
  if (!doneFlag || constant === undefined) {
    throw refusal(
      `this doneAction of ${name} cannot end the patch from inside a branch. Use it outside, or use FreeSelf.`,
    )
  }
  const made = add(DoneAction.doNothing)
  free(part.add('Done', CONTROL, [made]))
  return made
}
