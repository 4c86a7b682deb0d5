import { execFile, spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, patiently } from '../../../test/support/live.ts'

const cwd = fileURLToPath(new URL('../../..', import.meta.url))
const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))

function inTerminal(program) {
  const command = `stty -g; node --import tsx ${program}; echo "status $?"; stty -g; stty -a; echo finished`
  const child = spawn('script', ['-qec', command, '/dev/null'], { cwd, env: { ...process.env, SHELL: '/bin/sh' } })
  onTestFinished(() => void child.kill('SIGKILL'))
  let text = ''
  child.stdout.on('data', (data) => {
    text += data
  })
  async function see(pattern) {
    await vi.waitFor(() => expect(text).toMatch(pattern), { ...patiently, timeout: 45_000 })
    return text.match(pattern)
  }
  async function ended(status) {
    await see(/finished/)
    const [before, ...later] = text.match(/(\w+:){20,}\w+/g)
    expect([...new Set(later)]).toEqual([before])
    expect(text).toMatch(/ icanon .* echo /)
    expect(text).toContain(`status ${status}`)
  }
  return { child, see, ended, type: (keys) => child.stdin.write(keys) }
}

async function playing() {
  const terminal = inTerminal('packages/controllers/test/terminal-program.ts')
  const pid = Number((await terminal.see(/ready (\d+)\s/))[1])
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ')
  expect(children.map((each) => readFileSync(`/proc/${each}/comm`, 'utf8').trim())).toContain('scsynth')
  return { ...terminal, pid, gone: () => vi.waitUntil(() => ![pid, ...children].some(isRunning), patiently) }
}

describe.runIf(canBoot() && installed('script'))('in a pseudo-terminal', () => {
  test('keys change a control, and an ordinary stop restores the terminal', async () => {
    const { type, see, ended, gone } = await playing()
    type('\x1b[A\x1b[A\x1b[1;2A\x1b[A\x1b[B')
    const asking = setInterval(() => type('\x10'), 100)
    await see(/freq 120/).finally(() => clearInterval(asking))
    type('q')
    await ended(0)
    await gone()
  })

  test.each([
    ['Ctrl-C', 130, ({ type }) => type('\x03')],
    ['SIGTERM', 143, ({ pid }) => process.kill(pid, 'SIGTERM')],
    ['an uncaught exception', 1, ({ type }) => type('x')],
  ])('%s restores the terminal and leaves no server', async (_, status, end) => {
    const terminal = await playing()
    end(terminal)
    await terminal.ended(status)
    await terminal.gone()
  })

  test('closing the terminal leaves no server', async () => {
    const { child, gone } = await playing()
    child.kill('SIGKILL')
    expect(await gone()).toBe(true)
  })

  test('the example plays until q', async () => {
    const { type, see, ended } = inTerminal('examples/keyboard.ts none')
    await see(/q: quit/)
    type('adg \x1b[A')
    await see(/cutoff 1443 Hz/)
    type('q')
    await ended(0)
  })
})

test('with the real libraries, an absent device is virtual and lets the program end', async () => {
  const program = `import { Controller } from 'typecollider/controllers'
    for (const protocol of ['midi', 'hid', 'keys'])
      console.log((await Controller.open({ name: 'no such device', protocol })).virtual)`
  const args = ['--import', 'tsx', '--input-type=module', '-e', program]
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, timeout: 50_000 })
  expect(stdout).toBe('true\ntrue\ntrue\n')
  expect(stderr.match(/The controller is virtual/g)).toHaveLength(3)
})
