// Every program and command of each released manual, and of today's, runs on today's build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { exceptionsIn, whyCommandCannotRun, whyProgramCannotRun } from '../../scripts/releases/exceptions.ts'
import { readText } from '../../scripts/releases/manual.ts'
import { blocksOfExamples, blocksOfManual, commandsIn, isProgram } from '../../scripts/releases/programs.ts'
import { writtenModules } from '../../scripts/releases/written.ts'
import { buildPackage, PACKAGE } from '../support/builds.ts'
import { installed } from '../support/installed.ts'
import { canBoot } from '../support/live.ts'
import { filesOfCommand, filesOfProgram, provide, provideSettings, sourceOf } from './inputs.ts'
import { folderOf, frozenBlocks, RELEASES, root } from './releases.ts'
import { commandBoots, expectCommandToRun, expectProgramToRun, programBoots } from './run.ts'

/** The folder of 0.1.0 has neither its modules nor its exceptions. */
const FIRST = '0.1.0'
const EXCEPTIONS_OF_FIRST = ['controllers-206', 'from-supercolliderjs-7']

/** A test may have to wait for its turn. */
const PATIENTLY = { timeout: 400_000 }

const today = blocksOfManual(root)
const examples = blocksOfExamples(root)
/** The blocks of each manual, and the modules that each release wrote. */
const BLOCKS = {
  ...Object.fromEntries(
    RELEASES.map((release) => {
      const modules = release === FIRST ? `../written-by-${FIRST}.md` : 'modules.md'
      return [release, [...frozenBlocks(release, 'programs.md'), ...frozenBlocks(release, modules)]]
    }),
  ),
  today: [...today, ...writtenModules(root)],
}

const RENDER = `import * as core from 'typecollider'; import { render } from 'typecollider/server'
  const options = { duration: 0.1, engine: 'embedded', path: 'out.wav' }\n`

/** Code that is appended to a module to use it, or to a program to act as its user. */
const ENDINGS = {
  bindings: `${RENDER}await render(core.synthDef('saw', () => core.Out.ar(0, LFSaw.ar(220).mul(WhiteNoise.ar(0.5)))), options)`,
  'bindings-with-rules': `import * as core from 'typecollider'; import { throws } from 'node:assert'
    const echo = (size) => core.synthDef('echo', () => core.Out.ar(0, Echo.ar(core.Saw.ar(), 0, size))).toBytes()
    echo(512); throws(() => echo(500), { code: 'bad-argument' })`,
  decompiled: `${RENDER}await render(pluck, options)`,
  '0.1.0/controllers-5':
    'piano.receive([0x90, 60, 100]); await server.sync(); await piano.close()\nawait server.quit()',
  '0.1.0/controllers-221': "keys.press('q')",
}

/** Gives a test for whether a text is met for the first time. The `known` texts never are. */
function firstTimes(known) {
  const seen = new Set(known)
  return (text) => !seen.has(text) && Boolean(seen.add(text))
}

beforeAll(async () => void (await buildPackage()), 300_000)

/** A folder inside the built package, so that programs import it through its `exports`. A failed test leaves it. */
function folder(...path) {
  mkdirSync(join(PACKAGE, ...path), { recursive: true })
  return join(PACKAGE, ...path)
}

test('the programs type-check', PATIENTLY, () => {
  // test/manual.test.ts and `tsc` check those of today.
  const isNew = firstTimes([...today, ...examples].map(({ code }) => code))
  const files = Object.entries(BLOCKS).flatMap(([release, blocks]) =>
    blocks
      .filter(({ language, code }) => language === 'ts' && isNew(code))
      .map(({ name, code }) => {
        const file = join(folder(release), `${name}.ts`)
        writeFileSync(file, `${code}export {}\n`)
        return file
      }),
  )
  expect(files).not.toEqual([])
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const program = ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, root).options)
  const faults = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('')
})

// What is the same in two releases runs once. test/manual.test.ts runs today's examples.
const isNew = firstTimes(examples.map(({ code }) => code))

// There is no suite for each release, because one with nothing new would be empty, which is a failure.
for (const [release, blocks] of Object.entries(BLOCKS)) {
  /** Each file with its text, if the manual has that, and then the files that those texts read. */
  const inputsOf = (files, block) => {
    const inputs = files.map((file) => [file, sourceOf(file, block, blocks)])
    return [...inputs, ...inputs.flatMap(([, source = '']) => filesOfProgram(source).map((file) => [file]))]
  }
  const canRun = (boots, inputs) =>
    (!boots || canBoot()) && (!inputs.some(([file]) => file.endsWith('.mp3')) || installed('lame'))

  for (const block of blocks.filter((block) => isProgram(block) && !whyProgramCannotRun(block.code))) {
    const code = block.code + (ENDINGS[`${release}/${block.name}`] ?? ENDINGS[block.name] ?? '')
    if (!isNew(code)) continue
    const inputs = inputsOf(filesOfProgram(block.code), block)
    test.runIf(canRun(programBoots(code), inputs)).concurrent(`${release}: ${block.name} runs`, PATIENTLY, async () => {
      const cwd = folder(release, block.name)
      for (const input of inputs) await provide(cwd, ...input)
      await expectProgramToRun(code, cwd)
      rmSync(cwd, { recursive: true })
    })
  }

  for (const block of blocks) {
    const commands = commandsIn(block)
      .filter((args) => !whyCommandCannotRun(args))
      .map((args) => ({ args, inputs: inputsOf(filesOfCommand(args), block) }))
    if (commands.length === 0 || !isNew(JSON.stringify(commands))) continue
    const boots = commands.some(({ args }) => commandBoots(args))
    const allInputs = commands.flatMap(({ inputs }) => inputs)
    // They run in one folder and in order, since a command may read what the one before it wrote.
    test
      .runIf(canRun(boots, allInputs))
      .concurrent(`${release}: the commands of ${block.name} run`, PATIENTLY, async () => {
        const cwd = folder(release, block.name)
        for (const { args, inputs } of commands) {
          for (const input of inputs) await provide(cwd, ...input)
          await provideSettings(cwd, args)
          await expectCommandToRun(args, cwd)
        }
      })
  }
}

test.for(RELEASES)('only the named exceptions of %s are not run', (release) => {
  const namesIn = (text) => text.match(/(?<=^- )[^:]+/gm)
  const named = release === FIRST ? EXCEPTIONS_OF_FIRST : namesIn(readText(join(folderOf(release), 'exceptions.md')))
  expect(namesIn(exceptionsIn(BLOCKS[release]).join('\n'))).toEqual(named)
})

test('each ending names a program', () => {
  const names = Object.entries(BLOCKS).flatMap(([release, blocks]) =>
    blocks.flatMap(({ name }) => [name, `${release}/${name}`]),
  )
  expect(names).toEqual(expect.arrayContaining(Object.keys(ENDINGS)))
})
