// Runs a manual's programs and commands on today's build, away from devices, fixed ports and the user's home.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readSoundFile } from 'typecollider/server'
import ts from 'typescript'
import { expect } from 'vitest'
import { BIN } from '../support/builds.ts'
import { peak } from '../support/measure.ts'

export const programBoots = (code) => code.includes('Server.boot')
export const commandBoots = ([name]) => name === 'play' || name === 'repl'

/** Whether a program goes on until its user ends it. One that quits its server at the top level is waited for. */
function playsOn(code) {
  const quits = /^await (using |\w+\.quit\(\))/m.test(code) && !code.includes('SIGINT')
  return !quits && (programBoots(code) || code.includes('setInterval('))
}

/**
 * Three programs run at once, which leaves other test files some of the cores and of JACK's eight servers. Each lane
 * resolves to its number when it is free.
 */
const lanes = [0, 1, 2].map((lane) => Promise.resolve(lane))
let nextInLine = Promise.resolve()

/** Starts `work` as soon as a lane is free. */
async function inLane(work) {
  let running: Promise<unknown>
  nextInLine = nextInLine.then(async () => {
    const lane = await Promise.race(lanes)
    running = work()
    lanes[lane] = Promise.allSettled([running]).then(() => lane)
  })
  await nextInLine
  return running
}

/** Runs Node in `cwd`, which must succeed and, if it `sounds`, write no silent file. It gets Ctrl-C at `interruptAt`. */
async function expectToRun(args, cwd, { env = {}, sounds = true, interruptAt = undefined }) {
  const home = join(cwd, 'home')
  mkdirSync(home, { recursive: true })
  const homes = 'HOME USERPROFILE APPDATA LOCALAPPDATA XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME XDG_CACHE_HOME'
  const environment = { ...process.env, ...Object.fromEntries(homes.split(' ').map((name) => [name, home])), ...env }
  const given = readdirSync(cwd, { recursive: true })
  const stdio = ['ignore', 'pipe', 'pipe']
  const child = spawn(process.execPath, args, { cwd, env: environment, timeout: 120_000, stdio })
  let output = ''
  let isInterrupted = false
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text
      if (!isInterrupted && interruptAt?.test(output)) isInterrupted = child.kill('SIGINT')
    })
  }
  const [status] = await once(child, 'close')
  expect(status, output).toBe(0)
  for (const file of sounds ? readdirSync(cwd, { recursive: true }) : []) {
    if (!file.endsWith('.wav') || given.includes(file)) continue
    const { channels } = await readSoundFile(join(cwd, file))
    expect(Math.max(...channels.map(peak)), file).toBeGreaterThan(0.01)
  }
}

export function expectProgramToRun(code, cwd) {
  const compilerOptions = { target: 'ES2022', module: 'ESNext' }
  writeFileSync(join(cwd, 'main.js'), ts.transpileModule(code, { compilerOptions }).outputText)
  // The copy imports the same build as the program.
  copyFileSync(new URL('without-devices.mjs', import.meta.url), join(cwd, 'without-devices.mjs'))
  // A recording is silent if it is of the missing microphone, and may be if it is stopped early.
  const sounds = !playsOn(code) && !(programBoots(code) && code.includes('SoundIn'))
  const env = { PLAYS_ON: playsOn(code) ? '1' : '' }
  return inLane(() => expectToRun(['--import', './without-devices.mjs', 'main.js'], cwd, { env, sounds }))
}

export function expectCommandToRun(args, cwd) {
  if (!commandBoots(args)) return inLane(() => expectToRun([BIN, ...args], cwd, {}))
  const interruptAt = args[0] === 'play' ? /^Playing /m : undefined
  // Of two values for one flag, the last counts.
  return inLane(() => expectToRun([BIN, ...args, '--device', 'none'], cwd, { sounds: false, interruptAt }))
}
