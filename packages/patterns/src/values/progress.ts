import { TypeColliderError } from '@typecollider/common'

/** How often in a row a loop may come up empty before it counts as one that will never give a value. */
const MOST_EMPTY_TURNS = 100_000

/** Throws once the loop of the pattern `owner` has come up empty too often in a row. */
export function checkProgress(owner: string, emptyTurns: number): void {
  if (emptyTurns < MOST_EMPTY_TURNS) return
  throw new TypeColliderError(
    'no-progress',
    `${owner} tried ${MOST_EMPTY_TURNS} times in a row and found no value to give. Look in it for a pattern that is empty, a count or duration of 0, or a test that nothing passes.`,
  )
}
