import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { beforeAll } from 'vitest'
import { BIN, buildPackage } from '../../../test/support/builds.ts'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/**
 * Builds the command before the tests, and gives a function that runs it in `cwd`.
 * The promise of a run also holds its `child`, and its `output` so far.
 */
export function buildCli(cwd) {
  beforeAll(async () => void (await buildPackage()))
  return (args, onOutput = (_child) => {}) => {
    const child = spawn(process.execPath, [BIN, ...args], { cwd })
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
    }
    child.stdout.once('data', () => onOutput(child))
    const done = new Promise((resolve) => child.on('close', (status) => resolve({ ...output, status })))
    return Object.assign(done, { child, output })
  }
}
