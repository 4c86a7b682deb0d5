import { DoneAction, TypeColliderError } from '@typecollider/ge-core'
import type { InputRecord, UGenRecord } from '@typecollider/scsyndef'
import type { Need, Part } from './part.ts'
import { CONTROL, factsOf } from './records.ts'

const [EQUAL, MULTIPLY, ADD] = [6, 2, 0]

/**
 * Adds a UGen to a part, so that what would free its synth frees the patch. A synth at the top lies directly in the
 * patch's group; one in a branch must name that group, which is `whole`.
 */
export function addEnding(
  part: Part,
  ugen: UGenRecord,
  given: InputRecord[],
  whole: Need,
  inBranch: boolean,
): InputRecord {
  const { name, rate, outputs, specialIndex } = ugen
  const free = (trigger: InputRecord): InputRecord => part.add('Free', CONTROL, [trigger, part.given(whole)])
  if (name === 'FreeSelf') return free(given[0])
  if (name === 'FreeSelfWhenDone') return free(part.add('Done', CONTROL, given))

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
  if (action === undefined || (constant !== undefined && constant !== DoneAction.freeSelf)) return add(action)
  if (!inBranch && constant !== undefined) return add(DoneAction.freeGroup)

  const operate = (operator: number, a: InputRecord, b: InputRecord | number): InputRecord =>
    part.add('BinaryOpUGen', part.rateOf(a), [a, b], 1, operator)
  if (!inBranch) {
    const step = DoneAction.freeGroup - DoneAction.freeSelf
    return add(operate(ADD, operate(MULTIPLY, operate(EQUAL, action, DoneAction.freeSelf), step), action))
  }
  if (!doneFlag || constant === undefined) {
    throw new TypeColliderError(
      'bad-branch',
      `${part.record.name}: this doneAction of ${name} cannot end the patch from inside a branch. Use it outside, or use FreeSelf.`,
    )
  }
  const made = add(DoneAction.doNothing)
  free(part.add('Done', CONTROL, [made]))
  return made
}
