import { spawn } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'tsdown'
import { Out, SinOsc, synthDef } from 'typecollider'
import { readSoundFile, writeSoundFile } from 'typecollider/server'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { canBoot } from '../support/live.ts'
import { peak } from '../support/measure.ts'
import { frozenBlocks, RELEASES, root } from './releases.ts'

/** Programs are named by their release, their page and the line that they had on it. */
const CANNOT_RUN = {
  '0.1.0/controllers-206': 'It watches the first MIDI device for 20 seconds, and a test machine has none.',
  '0.1.0/from-supercolliderjs-7': 'supercolliderjs boots scsynth on the real sound device and a fixed port.',
}

/** The programs of a release's manual, and modules that the release wrote itself. */
const blocksOf = (release) => [
  ...frozenBlocks(release, 'programs.md'),
  ...frozenBlocks(release, `../written-by-${release}.md`),
]

const RENDER = `import * as core from 'typecollider'; import { render } from 'typecollider/server'
  const options = { duration: 0.1, engine: 'embedded', path: 'out.wav' }\n`

/** Code that is appended to a program that would wait for its user, or that only exports something. */
const ENDINGS = {
  '0.1.0/bindings': `${RENDER}await render(core.synthDef('saw', () => core.Out.ar(0, LFSaw.ar(220).mul(WhiteNoise.ar(0.5)))), options)`,
  '0.1.0/decompiled': `${RENDER}await render(pluck, options)`,
  '0.1.0/controllers-5':
    'piano.receive([0x90, 60, 100]); await server.sync(); await piano.close(); await server.quit()',
  '0.1.0/controllers-221': "keys.press('q')",
}

/** Runs before each program. Its servers play to no device, and its controllers need none. */
const WITHOUT_DEVICES = {
  'Server.boot': `import { Server } from 'typecollider/server'
    const boot = Server.boot.bind(Server)
    Server.boot = (options) => boot({ ...options, device: 'none' })`,
  'Controller.open': `import { Controller } from 'typecollider/controllers'
    const open = Controller.open.bind(Controller)
    Controller.open = (description, options) => open(description, { ...options, virtual: true })`,
}

const tone = Float32Array.from({ length: 12000 }, (_, i) => 0.2 * Math.sin(i / 20))
const writeTone = (path) => writeSoundFile(path, { channels: [tone], sampleRate: 48000 })
/** The files that programs read. */
const INPUTS = {
  ...Object.fromEntries(
    'voice.flac voice-2.flac voice.wav drums.wav drums-2.wav organ.wav church.wav kick.wav bass.wav keys.wav'
      .split(' ')
      .map((name) => [name, writeTone]),
  ),
  'old.scsyndef': (path) => writeFileSync(path, synthDef('old', () => Out.ar(0, SinOsc.ar())).toBytes()),
  'my.xml': (path) => copyFileSync(join(root, 'packages/ugens-gen/test/mine.xml'), path),
}

// A package of its own inside the project: programs import today's build through its `exports`, as users do.
const home = join(root, '.cache/releases')

beforeAll(async () => {
  rmSync(home, { recursive: true, force: true })
  await build({ cwd: root, outDir: join(home, 'dist'), dts: false, logLevel: 'error' })
  copyFileSync(join(root, 'package.json'), join(home, 'package.json'))
})

function folder(...path) {
  mkdirSync(join(home, ...path), { recursive: true })
  return join(home, ...path)
}

/** Runs Node in `cwd`, which must succeed and write no silent file. With `interrupt`, its first output gets Ctrl-C. */
async function expectToRun(args, cwd, interrupt = false) {
  const given = readdirSync(cwd)
  const child = spawn(process.execPath, args, { cwd, timeout: 100_000, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  if (interrupt) child.stdout.once('data', () => child.kill('SIGINT'))
  expect(await new Promise((resolve) => child.on('close', resolve)), output).toBe(0)
  for (const file of readdirSync(cwd, { recursive: true })) {
    if (!file.endsWith('.wav') || given.includes(file)) continue
    const { channels } = await readSoundFile(join(cwd, file))
    expect(Math.max(...channels.map(peak)), file).toBeGreaterThan(0.01)
  }
}

describe.for(RELEASES)('the programs of %s', { timeout: 180_000 }, (release) => {
  const blocks = blocksOf(release)
  const programs = blocks.filter(({ language }) => language !== 'sh')

  test('type-check', () => {
    const files = programs
      .filter(({ language }) => language === 'ts')
      .map(({ name, code }) => {
        const file = join(folder(release), `${name}.ts`)
        writeFileSync(file, `${code}export {}\n`)
        return file
      })
    expect(files).not.toEqual([])
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
    const program = ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, root).options)
    const faults = files
      .map((file) => program.getSourceFile(file))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('')
  })

  for (const { name, code } of programs.filter(({ name }) => !(`${release}/${name}` in CANNOT_RUN))) {
    test.skipIf(code.includes('Server.boot') && !canBoot()).concurrent(`${name} runs`, async () => {
      const cwd = folder(release, name)
      for (const [file, write] of Object.entries(INPUTS)) if (code.includes(`'${file}'`)) await write(join(cwd, file))
      const preload = Object.entries(WITHOUT_DEVICES).flatMap(([call, text]) => (code.includes(call) ? text : []))
      writeFileSync(join(cwd, 'preload.js'), preload.join('\n'))
      const compilerOptions = { target: 'ES2022', module: 'ESNext' }
      const { outputText } = ts.transpileModule(code + (ENDINGS[`${release}/${name}`] ?? ''), { compilerOptions })
      writeFileSync(join(cwd, 'main.js'), outputText)
      await expectToRun(['--import', pathToFileURL(join(cwd, 'preload.js')).href, 'main.js'], cwd)
    })
  }

  for (const block of blocks.filter(({ language }) => language === 'sh')) {
    for (const [i, [, command]] of [...block.code.matchAll(/^npx typecollider ([^#\n]*[^#\s])/gm)].entries()) {
      const args = command.split(/ +/)
      const plays = args[0] === 'play'
      test.skipIf(plays && !canBoot()).concurrent(`typecollider ${command} runs, from ${block.name}`, async () => {
        const cwd = folder(release, `${block.name}-${i}`)
        // The file that a command names is the last program above it.
        const above = blocks.slice(0, blocks.indexOf(block)).findLast(({ language }) => language === 'ts')
        for (const file of args.filter((arg) => arg.endsWith('.ts'))) writeFileSync(join(cwd, file), above.code)
        await expectToRun([join(home, 'dist/bin.js'), ...args, ...(plays ? ['--device', 'none'] : [])], cwd, plays)
      })
    }
  }
})

test('each exception names a program', () => {
  const names = RELEASES.flatMap((release) => blocksOf(release).map(({ name }) => `${release}/${name}`))
  expect(names).toEqual(expect.arrayContaining(Object.keys({ ...CANNOT_RUN, ...ENDINGS })))
})
