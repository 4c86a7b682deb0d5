import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

const leftovers = new URL('../src/node/files/leftovers.ts', import.meta.url).href

/** Runs a program that has something to undo and sends itself a signal. Gives what ended it, and what it printed. */
function signalled(signal: string, before = '') {
  const program = `
    import { undoAtExit } from ${JSON.stringify(leftovers)}
    const finish = () => setTimeout(() => process.exit(console.log('finished')), 50)
    ${before}
    undoAtExit(() => console.log('older'))
    undoAtExit(() => console.log('forgotten'))()
    undoAtExit(() => console.log('newer'))
    setTimeout(() => {}, 20_000)
    process.kill(process.pid, '${signal}')`
  const run = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program], {
    encoding: 'utf8',
  })
  return [run.signal ?? run.status, ...run.stdout.trim().split('\n')]
}

const testSignals = test.skipIf(process.platform === 'win32')

testSignals.each(['SIGINT', 'SIGHUP'])('%s undoes the newest first, and still ends the program', (signal) => {
  expect(signalled(signal)).toEqual([signal, 'newer', 'older'])
})

testSignals.each(['on', 'once'])("the program's own listener, added with %s, gets to finish", (method) => {
  expect(signalled('SIGINT', `process.${method}('SIGINT', finish)`)).toEqual([0, 'finished', 'newer', 'older'])
})
