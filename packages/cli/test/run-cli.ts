import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'tsdown'
import { beforeAll } from 'vitest'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/**
 * Builds the command before the tests, and gives a function that runs it in `cwd`. Each test file needs its own `name`.
 * The promise of a run also holds its `child`, and its `output` so far.
 */
export function buildCli(name, cwd) {
  // Inside the project, where the bundle finds its dependencies. It starts several times faster than the source.
  const outDir = join(root, `.cache/${name}-test`)
  beforeAll(async () => {
    const entry = ['packages/cli/src/bin.ts']
    await build({ config: false, cwd: root, entry, outDir, dts: false, fixedExtension: false, logLevel: 'error' })
  })
  return (args, onOutput = (_child) => {}) => {
    const child = spawn(process.execPath, [join(outDir, 'bin.js'), ...args], { cwd })
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
    }
    child.stdout.once('data', () => onOutput(child))
    const done = new Promise((resolve) => child.on('close', (status) => resolve({ ...output, status })))
    return Object.assign(done, { child, output })
  }
}
