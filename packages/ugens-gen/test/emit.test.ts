import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { emitUGenSpecs, emitUGens, readUGens } from '@typecollider/ugens-gen'
import ts from 'typescript'
import { expect, it } from 'vitest'

const { ugens } = readUGens(
  `<ugens version="1"><ugen name="Odd">
    <doc>Ends */ here @internal.</doc>
    <rate name="audio"/>
    <arg name="in"><doc>*/ boom() /*</doc></arg>
    <arg name="input" default="inf"/>
    <sclang-call methods="ar"><param name="x" arg="input" default="0"/></sclang-call>
    <arg name="default" type="ge-string" default="it's &quot;a\\&quot; */&#10;\\"/>
  </ugen></ugens>`,
  'odd.xml',
)

function run(code: string, imports: object) {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    reportDiagnostics: true,
    compilerOptions: { module: ts.ModuleKind.CommonJS },
  })
  expect(diagnostics).toEqual([])
  const exports: Record<string, unknown> = {}
  new Function('exports', 'require', outputText)(exports, () => imports)
  return exports
}

it('keeps docs and text defaults as text', () => {
  const table = run(emitUGenSpecs(ugens), { readSpec: JSON.parse })
  expect(run(emitUGens(ugens, 'core'), { ...table, bindUGen: (spec: unknown) => spec })).toEqual({
    Odd: ugens[0].facts,
  })
  expect(ugens[0].facts.args[2].default).toBe('it\'s "a\\" */\n\\')
  expect(emitUGens(ugens)).not.toContain('@internal')
})

it('renames a reserved word only where it is a parameter', () => {
  const code = emitUGens(ugens)
  expect(code).toContain(
    "(input_: RateUpTo<'audio'>, input?: RateUpTo<'audio'>, default_?: string | readonly string[]): GE<R>",
  )
  expect(code).toContain("readonly in?: RateUpTo<'audio'>")
  expect(code).toContain('@param input Default: Infinity. In sclang the default is 0. sclang calls it `x`.')
})

it('finds the committed bindings up to date', () => {
  const cwd = fileURLToPath(new URL('../../..', import.meta.url))
  const check = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/generate.ts', '--check'], {
    cwd,
    encoding: 'utf8',
  })
  expect(check.status, check.stderr).toBe(0)
}, 60_000)
