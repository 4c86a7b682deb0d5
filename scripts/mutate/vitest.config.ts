import { defineConfig } from 'vitest/config'
import everyday from '../../vitest.config.ts'
import { lastingThread } from './lasting-thread.ts'
import { TARGETS } from './targets.ts'

export default defineConfig({
  resolve: everyday.resolve,
  plugins: [lastingThread],
  test: {
    // Stryker starts Vitest in a process of its own, so main.ts names the target in the environment.
    include: [...TARGETS[process.env.MUTATE_TARGET as string].tests],
    // The test files of one mutant share a thread, and so load the source once.
    isolate: false,
    // Stryker stops a mutant that hangs. A test that timed out on a busy machine would count as a kill.
    testTimeout: 0,
  },
})
