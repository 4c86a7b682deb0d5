import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { PROGRAMS } from './support/bundled-programs.ts'
import { BUNDLERS, firstLineOf, gzippedSize } from './support/bundlers.ts'
import { installed } from './support/installed.ts'
import { scratchDir } from './support/scratch.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `typecollider${path.slice(1)}`)

// A git hook's variables would point the scratch repository's commands at the real one.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')))
const run = (cwd, program, ...args) =>
  promisify(execFile)(program, args, { cwd, env }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )

const TONE = `import { Out, SinOsc, synthDef } from 'typecollider'
export const tone = synthDef('tone', { freq: 440 }, ({ freq }) => { Out.ar(0, SinOsc.ar(freq).mul(0.5)) })
`
const MAIN = `${TONE}
${entryPoints.map((name, i) => `export * as entry${i} from '${name}'`).join('\n')}
import { decode } from 'typecollider/scsyndef'
import { render, Score } from 'typecollider/server'
const [samples] = (await render(tone, { duration: 0.5, engine: 'embedded' })).channels
console.log(decode(tone.toBytes())[0].name, samples.length, Math.max(...samples).toFixed(2))
import { svgOf } from 'typecollider/inspect'
console.log((await svgOf(tone)).includes('SinOsc.ar'))
import * as server from 'typecollider/server'
// @ts-expect-error: it is exported only as a type
export const onlyType = () => server.Synth
// @ts-expect-error: the def has no such control
export const misspelt = () => new Score().synth(tone, { frek: 1 })
`

// In bytes. docs/performance.md says what the bundles hold.
const GZIPPED_BUDGETS = { sine: 42_000, plugins: 42_000, midiCps: 2000 }

test('the package exports the entry points that are built', () => {
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions
  expect(entryPoints.toSorted()).toEqual(
    Object.keys(paths)
      .filter((name) => name.startsWith('typecollider'))
      .sort(),
  )
})

test('the lock file names no registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:/)
})

describe.runIf(installed('git', 'npm'))('installed in an empty folder', () => {
  const dir = scratchDir()
  // The build runs in a copy, so that it never touches the work tree's dist/.
  const copy = join(dir, 'source')

  beforeAll(async () => {
    const needed = [
      'packages',
      'scripts',
      'spec',
      'package.json',
      'tsconfig.json',
      'tsdown.config.ts',
      'LICENSE',
      'CHANGELOG.md',
      '.gitignore',
    ]
    for (const path of needed) {
      cpSync(join(root, path), join(copy, path), { recursive: true, filter: (from) => !from.endsWith('node_modules') })
    }
    await run(copy, 'git', 'init', '-q')
    await run(copy, 'git', 'add', '.')
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false']
    await run(copy, 'git', ...identity, 'commit', '-qm', 'Snapshot')
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction')
    writeFileSync(join(dir, 'tone.ts'), TONE)
    await run(copy, 'npm', 'pack', '--pack-destination', dir)
  }, 300_000)

  const tarball = join(dir, `typecollider-${manifest.version}.tgz`)
  const sources = { tarball, git: `git+${pathToFileURL(copy)}` }

  test('publint and attw find nothing wrong', { timeout: 120_000 }, async () => {
    const tool = (name, ...args) => run(dir, join(root, 'node_modules/.bin', name), ...args)
    expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good')
    expect(await tool('attw', tarball, '--profile', 'esm-only')).toContain('typecollider/controllers')
  })

  describe('bundled for a browser', () => {
    // The package is unpacked in the app, and finds its dependencies in the folder above.
    const app = join(dir, 'bundled/app')
    const pathOf = (name) => join(app, `${name}.mjs`)

    beforeAll(async () => {
      const unpacked = join(app, 'node_modules/typecollider')
      mkdirSync(unpacked, { recursive: true })
      await run(unpacked, 'tar', '-xzf', tarball, '--strip-components=1')
      symlinkSync(join(root, 'node_modules'), join(app, '../node_modules'), 'junction')
      for (const [name, [source]] of Object.entries(PROGRAMS)) writeFileSync(pathOf(name), source)
    })

    test.for(Object.keys(PROGRAMS))('%s does what it does in Node', { timeout: 120_000 }, async (name) => {
      const inNode = (await run(app, 'node', pathOf(name))).trimEnd()
      expect(inNode).toContain(PROGRAMS[name][1])
      for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
        expect(await firstLineOf(await bundle(pathOf(name))), bundler).toBe(inNode)
      }
    })

    test.for(Object.keys(BUNDLERS))('%s drops what is not used', { timeout: 120_000 }, async (bundler) => {
      for (const [name, budget] of Object.entries(GZIPPED_BUDGETS)) {
        const script = await BUNDLERS[bundler](pathOf(name))
        const size = gzippedSize(script)
        console.log(`${name} by ${bundler}: ${size} bytes gzipped`)
        expect(size, name).toBeLessThanOrEqual(budget)
        expect(script, name).not.toMatch(/GVerb|VOSIM|Ringz|PanAz/)
      }
    })
  })

  test.concurrent.for(Object.keys(sources))('from %s', { timeout: 400_000 }, async (kind, { expect }) => {
    const app = join(dir, kind)
    mkdirSync(app)
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }')
    await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', sources[kind])

    writeFileSync(join(app, 'main.ts'), MAIN)
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    await run(app, 'node', tsc, '--strict', '--module', 'nodenext', '--target', 'esnext', 'main.ts')
    expect(await run(app, 'node', 'main.js')).toBe('tone 24000 0.50\ntrue\n')

    const opening = `import { Controller } from 'typecollider/controllers'
      for (const protocol of ['midi', 'hid'])
        await Controller.open({ name: 'x', protocol }).catch(({ message }) => console.log(message))`
    expect(await run(app, 'node', '--input-type=module', '-e', opening)).toMatch(
      /npm install @julusian\/midi@3\n.*npm install node-hid@3\n/,
    )

    // tone.ts lies outside the app, where no node_modules can serve its import.
    const cli = (...args) => run(app, join(app, 'node_modules/.bin/typecollider'), ...args)
    await cli('compile', '../tone.ts', '-o', 'defs')
    await cli('render', 'defs/tone.scsyndef', '-o', 'tone.wav', '--duration', '0.5', '--engine', 'embedded')
    expect(readFileSync(join(app, 'tone.wav')).length).toBeGreaterThan(48000)
    expect(await cli('--version')).toBe(`${manifest.version}\n`)
    expect(existsSync(join(app, 'node_modules/typecollider/LICENSE'))).toBe(true)
    const changelog = readFileSync(join(app, 'node_modules/typecollider/CHANGELOG.md'), 'utf8')
    expect(changelog).toContain(`## ${manifest.version}`)
  })
})
