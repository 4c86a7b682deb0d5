import { spawn, spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'

const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout?.toString() ?? '')
const ERASE = '\x1b[2K\x1b[1G'

/** Runs renders of 100 ms a step in a pseudo-terminal of 70 columns. */
function inTerminal(args, onBar = (_child) => {}) {
  const command = `stty cols 70; exec "$NODE" --import tsx packages/engines/test/show-progress.ts ${args}`
  const env = { ...process.env, NODE: process.execPath, TERM: 'xterm', SHELL: '/bin/sh' }
  const child = spawn('script', ['-qec', command, '/dev/null'], { env })
  let text = ''
  child.stdout.on('data', (more) => {
    if (!text.includes('%') && more.includes('%')) onBar(child)
    text += more
  })
  return new Promise((resolve) => child.on('close', (status) => resolve({ text, status })))
}

describe.skipIf(!hasScript).concurrent('the progress bar', () => {
  test('keeps to one line, and erases it', async () => {
    const { text } = await inTerminal('1 12')
    expect(text).toMatch(/\[=+-+\] \d+% 0:\d\d of 0:12, 0:\d\d left {2}\$& :bar/)
    expect(text).not.toContain('\n')
    for (const line of text.split('\x1b[1G')) expect(stripVTControlCharacters(line).length).toBeLessThan(70)
    expect(text.endsWith(`${ERASE}done`)).toBe(true)
  })

  test('adds up renders that overlap', async () => {
    expect((await inTerminal('3 12')).text).toMatch(/of 0:36.*3 renders/)
  })

  test.each(['1 1', '1 12 2>&1 | cat'])('is absent from a quick render and from a pipe: %s', async (args) => {
    expect((await inTerminal(args)).text).toBe('done')
  })

  test('is erased by Ctrl-C, which ends the program', async () => {
    const { text, status } = await inTerminal('1 200', (child) => child.stdin.write('\x03'))
    expect([status, text.endsWith(ERASE)]).toEqual([130, true])
  })
})
