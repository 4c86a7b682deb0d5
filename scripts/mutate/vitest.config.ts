import { relative } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import everyday from '../../vitest.config.ts'
import { lastingThread } from './lasting-thread.ts'
import { TARGETS } from './targets.ts'

/** By test file, the most milliseconds that it has taken. Most runs take only some of a file's tests. */
const longestRuns = new Map<string, number>()

/** A mutant is done at its first failed test, so the quick files go first. Vitest would start with the slow ones. */
class QuickFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const longestRun = ({ moduleId }: TestSpecification): number => longestRuns.get(moduleId) ?? 0
    for (const file of files) {
      const key = `${file.project.name}:${relative(this.ctx.config.root, file.moduleId)}`
      const lastRun = this.ctx.cache.getFileTestResults(key)?.duration ?? 0
      longestRuns.set(file.moduleId, Math.max(longestRun(file), lastRun))
    }
    return files.toSorted((a, b) => longestRun(a) - longestRun(b))
  }
}

export default defineConfig({
  resolve: everyday.resolve,
  plugins: [lastingThread],
  test: {
    // Stryker starts Vitest in a process of its own, so main.ts names the target in the environment.
    include: [...TARGETS[process.env.MUTATE_TARGET as string].tests],
    // The test files of one mutant share a thread, and so load the source once.
    isolate: false,
    sequence: { sequencer: QuickFilesFirst },
    // Stryker stops a mutant that hangs. A test that timed out on a busy machine would count as a kill.
    testTimeout: 0,
  },
})
