// Runs the tests of one mutant after another, in the thread that lasting-thread.ts keeps.
import { parentPort } from 'node:worker_threads'
import { vi } from 'vitest'
import { init, runBaseTests, setupEnvironment } from 'vitest/worker'
import { withoutEndlessLoops } from './endless-loops.mjs'

let lastState
/** The first listener is that of `init`. Each run adds one of its own. */
const listeners = []

/** Forgets our modules, so that no mutant fails for what an earlier one did. */
function reset() {
  const modules = lastState?.evaluatedModules
  for (const module of modules?.idToModuleMap.values() ?? []) {
    if (!module.id.includes('/node_modules/')) modules.invalidateModule(module)
  }
  vi.useRealTimers()
  for (const listener of listeners.splice(1)) parentPort.off('message', listener)
}

init({
  post: (message) => parentPort.postMessage(message),
  on(listener) {
    listeners.push(listener)
    parentPort.on('message', listener)
  },
  off: (listener) => parentPort.off('message', listener),
  setup: setupEnvironment,
  runTests(state, traces) {
    lastState = state
    // After the first failed test, Vitest would still load the remaining files, only to skip their tests.
    state.onCancel(() => state.ctx.files.splice(0))
    return withoutEndlessLoops(state, () => runBaseTests('run', state, traces))
  },
  teardown: reset,
})
