import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { BIN } from '../../../test/support/builds.ts'
import { installed } from '../../../test/support/installed.ts'
import { canBoot } from '../../../test/support/live.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { libraryModules } from '../src/load/library.ts'
import { complete } from '../src/repl/complete.ts'
import { History } from '../src/repl/history.ts'
import { Scope } from '../src/repl/scope.ts'
import { transpile } from '../src/repl/transpile.ts'
import { buildCli } from './run-cli.ts'
import { inTerminal } from './terminal.ts'

const dir = scratchDir()
const cli = buildCli(dir)

test.for([
  [['const a: number = 1', 'const f = () => a', 'const a = 2', 'f()'], 2],
  [['const { x, y: [z = 3] }: any = await Promise.resolve({ x: 1, y: [] })', 'x + z'], 4],
  [['const n = twice(2); function twice<T extends number>(x: T) { return 2 * x }', 'twice(n)'], 8],
  [['class A { constructor(readonly v: number) {} }', 'class A { v = 5 }', 'new A().v'], 5],
  [['enum E { a, b }', 'interface I { a: 1 }', 'type T = I', 'E.b'], 1],
  [["import { Pseq as S, type Part } from 'typecollider/patterns'", 'export const s = S([7])', '[...s]'], [7]],
  [["import * as path from 'node:path'", "path.extname('a.b') + (await import('node:path')).extname('c.d')"], '.b.d'],
  [['const setTimeout = 1', 'typeof globalThis.setTimeout'], 'function'],
  [['{ a: 1, b: 2 }'], { a: 1, b: 2 }],
  [['let v = 1', '{ const w = 2; v = w }', 'v'], 2],
  [["'text' // a remark"], 'text'],
])('the entries %j give %j', async ([entries, expected]) => {
  const scope = await Scope.open()
  const results = []
  for (const entry of entries) results.push(await scope.run(transpile(entry)))
  expect(results.at(-1)).toEqual([expected])
})

test('tells an unfinished entry from a wrong one', () => {
  for (const start of ['f(', 'const a = {\n b: 1,', 'a.', '`one', '/* a', 'if (a)', 'try {}', 'const a =', 'f(1, // a'])
    expect(transpile(start), start).toBeUndefined()
  for (const wrong of ['f(]', "'open", '1 2']) expect(() => transpile(wrong), wrong).toThrow(/^[A-Z].*\(1:\d+\)$/)
})

test('reads a history of version 1, newest line first', () => {
  const state = join(dir, 'old-state')
  cpSync(new URL('fixtures/repl-history-v1', import.meta.url), join(state, 'typecollider/repl-history-v1'))
  vi.stubEnv('XDG_STATE_HOME', state)
  onTestFinished(() => void vi.unstubAllEnvs())
  const lines = ['  SinOsc.ar(220).mul(0.1)).play()', 'space.node(name, () =>', 'const name = "café ♪"']
  expect(new History().read()).toEqual(lines)
})

test('no two entry points give one name to different things, and none hides a global', async () => {
  const { names } = await Scope.open()
  const exported = Object.values(await libraryModules()).flatMap(Object.entries)
  expect(exported.filter(([name, value]) => names[name] !== value || name in globalThis)).toEqual([])
})

test.for([
  ['x = SinOs', 'SinOsc'],
  ['f(Env.pe', 'perc'],
  ['Math.fl', 'floor'],
  ['() => SinOsc.ar(f(2)).mul(3).linE', 'linExp'],
  ['Pseq([1, 2]).takeW', 'takeWhile'],
])('completes %s', async ([line, expected]) => {
  expect(complete(line, (await Scope.open()).names)[0]).toContain(expected)
})

describe.runIf(canBoot())('the command', () => {
  test('runs piped input to its end, and exits with 1 after a mistake', async () => {
    writeFileSync(join(dir, 'mine.ts'), "import { Pseq } from 'typecollider/patterns'\nexport const p = Pseq([1, 2])")
    const run = cli(['repl', '--device', 'none', '--bpm', '90'])
    run.child.stdin.end("import { p } from './mine.ts'\nArray.from(p\n)\n  .join()\nSinOs\nclock.bpm\n")
    const stderr = 'error: SinOs is not defined. Did you mean "SinOsc"?\n'
    expect(await run).toEqual({ stdout: "'1,2'\n90\n", stderr, status: 1 })
  })

  test.runIf(installed('script'))('in a terminal: completes, silences at Ctrl-C, and remembers', async () => {
    const command = `node "${BIN}" repl --device none`
    const { see, type, text } = inTerminal(command, dir, { XDG_STATE_HOME: dir })
    const enter = (line, answer) => {
      type(`${line}\r`)
      return see(answer)
    }
    await see(/leaves\.\s+> /)
    type('server.pi')
    await see(/server\.pi/)
    type('\t')
    await see(/d/)
    const [, pid] = await enter('', /(\d+)\s+> /)

    await enter('const until = async (test: (peak: number) => boolean) => {', /\.\.\. /)
    await enter(
      'for await (const { channels } of server.tap(0)) if (test(Math.max(...channels[0]))) return "ok" }',
      /\n> /,
    )
    const drone = "space.node('a', () => SinOsc.ar(300).mul(0.1)).play(); await until((peak) => peak > 0.09)"
    await enter(drone, /'ok'/)
    await enter('const other = new TempoClock(server); server.play(() => Saw.ar(50).mul(0.1))', /Synth/)
    await enter('for (const each of [clock, other]) each.play(function* () { for (;;) yield 1 })', /\n> /)
    await enter('console.log("wait" + "ing"); await new Promise(() => {})', /waiting/)
    type('half a line\x03')
    await see(/All is silent/)
    await enter('await clock.idle(); await other.idle(); [(await server.status()).numSynths]', /\[ 0 \]/)
    await enter(drone, /'ok'/)

    await enter('console.log("loop" + "ing"); for (;;);', /looping/)
    type('\x03')
    await see(/All is silent/)
    await enter('void setTimeout(() => { throw new Error("la" + "ter") })', /error: later/)
    await enter('6 * 7', /42/)
    type('\x04')
    await see(/status 0.* icanon .* echo /s)
    expect(text().match(/error:|warning:/g)).toHaveLength(1)
    expect(existsSync(`/proc/${pid}`)).toBe(false)
    expect(readFileSync(join(dir, 'typecollider/repl-history-v1'), 'utf8')).toMatch(/^server\.pid\n/)

    const again = inTerminal(command, dir, { XDG_STATE_HOME: dir })
    await again.see(/leaves\.\s+> /)
    again.type('\x1b[A\r')
    await again.see(/42/)
    again.type('.exit\r')
    await again.see(/status 0/)
  })

  test.runIf(installed('script'))('play shows a status line in a terminal', async () => {
    const source = `import { SinOsc } from 'typecollider'
      import { piece } from 'typecollider/patterns'
      export default piece((host, clock, space) => void space.node('a', () => SinOsc.ar([300, 300]).mul([0.1, 0.5])).play(), { bpm: 240 })`
    writeFileSync(join(dir, 'hum.ts'), source)
    const { see, type } = inTerminal(`node "${BIN}" play hum.ts -w --device none`, dir)
    await see(/bar \d+\.[1-4] {2}240 bpm {2}load \d+% {2}synths \d+ {2}\[#{7} {3}\] -20 \[#{9} \] {2}-6 dB/)
    type('\x03')
    await see(/status 0/)
  })
})
