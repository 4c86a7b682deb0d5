import { spawn } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished, vi } from 'vitest'
import { patiently } from '../../../test/support/live.ts'

/** Runs a shell command in a pseudo-terminal. `see` waits for a text that comes after the last one seen. */
export function inTerminal(command, cwd, env = {}) {
  const line = `stty cols 120 rows 40; trap : INT; ${command}; echo "status $?"; stty -a`
  const child = spawn('script', ['-qec', line, '/dev/null'], {
    cwd,
    env: { ...process.env, SHELL: '/bin/sh', TERM: 'xterm', ...env },
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  let raw = ''
  let seen = 0
  child.stdout.setEncoding('utf8').on('data', (data) => {
    raw += data
  })
  const text = () => stripVTControlCharacters(raw)
  async function see(pattern) {
    await vi.waitFor(() => expect(text().slice(seen)).toMatch(pattern), patiently)
    const match = text().slice(seen).match(pattern)
    seen += match.index + match[0].length
    return match
  }
  return { see, text, type: (keys) => child.stdin.write(keys) }
}
