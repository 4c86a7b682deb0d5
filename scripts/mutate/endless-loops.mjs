// Stryker stops an endless loop early only if the mutant itself is inside it. Otherwise it waits for a time-out and
// starts a new process. But every place that it can mutate reads the global `activeMutant`, so this file counts those
// reads as steps, and fails a test file that takes far more of them than it did without a mutant.
import { readFileSync, writeFileSync } from 'node:fs'

/** Holds the steps of each test file without a mutant. It lies in Stryker's copy of the repository. */
const USUAL_STEPS = 'usual-steps.json'
const STEPS_PER_CHECK = 4096
const stepLimit = (usualSteps = 0) => 30 * usualSteps + 2_000_000

/** Runs `runTests` with a new record of Stryker's, which counts steps. `state` is that of Vitest's worker. */
export async function withoutEndlessLoops(state, runTests) {
  const hasMutant = state.providedContext.mode === 'mutant'
  const usualSteps = hasMutant ? JSON.parse(readFileSync(USUAL_STEPS, 'utf8')) : undefined
  const steps = {}
  let unchecked = 0
  let mutant

  function check() {
    const file = state.filepath
    steps[file] = (steps[file] ?? 0) + unchecked
    unchecked = 0
    if (hasMutant && steps[file] > stepLimit(usualSteps[file])) throw new Error('The mutant seems to loop for ever.')
  }

  globalThis.__stryker__ = {
    get activeMutant() {
      if (++unchecked === STEPS_PER_CHECK) check()
      return mutant
    },
    set activeMutant(id) {
      mutant = id
    },
  }
  await runTests()
  if (!hasMutant) writeFileSync(USUAL_STEPS, JSON.stringify(steps))
}
