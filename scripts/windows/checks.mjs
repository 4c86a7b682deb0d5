// Runs on Node for Windows, in a folder where the packed library is installed.
import assert from 'node:assert/strict'
import childProcess, { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Out, SinOsc, synthDef } from 'typecollider'
import { readSoundFile, render, renderAll, Score, Server } from 'typecollider/server'

assert.equal(process.platform, 'win32')
const bin = resolve('node_modules/typecollider/dist/bin.js')
const standIn = resolve('windows-scsynth.mjs')
rmSync('José Ω', { recursive: true, force: true })
mkdirSync('José Ω')
process.chdir('José Ω')

const tone = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.5)))
const IMPORTS = "import { Out, SinOsc, synthDef } from 'typecollider'\r\n"
writeFileSync('tone.ts', `${IMPORTS}export const tone = synthDef('tone', () => Out.ar(0, SinOsc.ar(440).mul(0.5)))\r\n`)

function cli(status, ...args) {
  const result = spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8' })
  assert.equal(result.status, status, result.stderr)
  return result.stdout + result.stderr
}

async function assertPeak(path, peak) {
  const [samples] = (await readSoundFile(path)).channels
  assert.equal(samples.reduce((a, b) => Math.max(a, b)).toFixed(2), peak)
}

const temporaries = () => readdirSync('.').filter((name) => name.startsWith('.typecollider-'))

const checks = {
  'doctor finds the embedded engine': () => assert.match(cli(0, 'doctor'), /embedded.*\d+\.\d+/),
  'compile, inspect and decompile'() {
    cli(0, 'compile', 'tone.ts', '-o', 'défs')
    assert.match(cli(0, 'inspect', 'défs\\tone.scsyndef'), /SinOsc/)
    assert.match(cli(0, 'decompile', 'défs\\tone.scsyndef'), /SinOsc\.ar\(/)
  },
  async 'render with a plot'() {
    cli(0, 'render', 'tone.ts', '--duration', '0.2', '-o', 'tône.wav', '--plot', 'tône.png')
    await assertPeak('tône.wav', '0.50')
    assert.ok(existsSync('tône.png'))
  },
  'a syntax error has its line, and no drive'() {
    writeFileSync('bad.ts', '\r\nconst a = ;\r\n')
    assert.match(cli(1, 'compile', 'bad.ts', '-o', 'défs'), /bad\.ts:2: Unexpected token/)
  },
  'an error in an imported module has its line'() {
    writeFileSync('thrower.ts', "\r\n\r\nthrow new Error('no')\r\n")
    writeFileSync('importer.ts', "import './thrower.ts'\r\n")
    assert.match(cli(1, 'compile', 'importer.ts', '-o', 'défs'), /thrower\.ts:3: no/)
  },
  "a warning has the user's file"() {
    const def = synthDef('choice', () => Out.ar(0, SinOsc.kr(1).gt(0) ? SinOsc.ar(1) : SinOsc.ar(2)))
    assert.match(def.warnings[0].file, /^[A-Z]:\\.*\\checks\.mjs$/)
  },
  async 'a batch, twice over the same files'() {
    const jobs = ['à', 'é'].map((name) => ({ def: tone, duration: 0.2, path: `lot\\${name}.flac` }))
    await renderAll(jobs)
    await renderAll(jobs)
    for (const { path } of jobs) await assertPeak(path, '0.50')
  },
  async 'a live embedded server'() {
    const server = await Server.boot({ engine: 'embedded', device: 'none' })
    try {
      const synth = await server.synth(tone, { freq: 330 })
      assert.equal(await synth.get('freq'), 330)
    } finally {
      await server.quit()
    }
  },
  async 'a render clears the file of a killed render, and not that of a running one'() {
    const args = [bin, 'render', 'tone.ts', '--duration', '10000', '-o', 'long.wav']
    const child = spawn(process.execPath, args, { stdio: 'ignore' })
    const exited = once(child, 'exit')
    try {
      while (temporaries().length === 0 && child.exitCode === null) await setTimeout(20)
      await render(tone, { duration: 0.1, path: 'short.wav' })
      assert.equal(temporaries().length, 1)
    } finally {
      child.kill('SIGKILL')
      await exited
    }
    await render(tone, { duration: 0.1, path: 'short.wav' })
    assert.deepEqual(temporaries(), [])
  },
  async 'a native render with accents in its paths, which ends with code 3221226505'() {
    // Windows starts only an .exe, so Node is named as scsynth and is handed the stand-in.
    process.env.TYPECOLLIDER_SCSYNTH = process.execPath
    const realSpawn = spawn
    let engine
    childProcess.spawn = (program, args, options) => {
      engine = realSpawn(program, [standIn, ...args], options)
      return engine
    }
    syncBuiltinESMExports()
    await render(tone, { duration: 0.1, path: 'entrée.wav', engine: 'embedded' })
    const score = new Score()
    const buffer = await score.readBuffer('entrée.wav')
    await buffer.write('écrit.wav')
    score.synth(tone)
    await score.render({ duration: 0.5, path: 'natif.wav', engine: 'scsynth' })
    assert.equal(engine.exitCode, 3221226505)
    await assertPeak('natif.wav', '0.25')
    assert.deepEqual(readFileSync('écrit.wav'), readFileSync('entrée.wav'))
    assert.deepEqual(temporaries(), [])
  },
}

for (const [title, check] of Object.entries(checks)) {
  try {
    await check()
    console.log(`ok      ${title}`)
  } catch (error) {
    process.exitCode = 1
    console.log(`FAILED  ${title}\n${error.stack}`)
  }
}
