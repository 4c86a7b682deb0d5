// Measures the time from a save to its sound under `play --watch`. A second client of the server listens with a tap.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Server } from 'typecollider/server'
import { BUILT, median, report } from './support.ts'

const SAVES = 12
const HEAD = `import { DC, Line, Out, synthDef } from 'typecollider'
import { Pbind, piece } from 'typecollider/patterns'
const level = (value: number) => synthDef('level', () => Out.ar(0, Line.ar(value, value, 0.2, { doneAction: 2 })))`

/** Each is silent at the level 0. None waits for a beat. */
const CHANGES: Record<string, (level: number) => string> = {
  'a node': (level) => `space.node('a', () => DC.ar(${level})).play()`,
  'a pattern of the space': (level) => `space.pattern('a', Pbind(level(${level}), { dur: 9 }), { quant: 0 }).play()`,
  'a part': (level) => `clock.play(Pbind(level(${level}), { dur: 9 }), { quant: 0 })`,
  'a plain synth': (level) => `host.synth(level(${level}))`,
}

const folder = mkdtempSync(join(tmpdir(), 'typecollider-'))
const file = join(folder, 'piece.ts')
const save = (body: string): void =>
  writeFileSync(file, `${HEAD}\nexport default piece((host, clock, space) => { ${body} })`)

const server = await Server.boot({ device: 'none' })
save('')
const args = [join(BUILT, 'bin.js'), 'play', file, '--watch', '--port', String(server.port)]
const player = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
await new Promise<void>((resolve) => player.stdout.on('data', (text) => /Playing/.test(text) && resolve()))

/** The time at which the first sound was made: when its chunk came, less the length of the chunk's rest. */
async function firstSound(): Promise<number> {
  for await (const { channels, sampleRate } of server.tap(0, { channels: 1 })) {
    const first = channels[0].findIndex((sample) => Math.abs(sample) > 1e-4)
    if (first >= 0) return performance.now() - (1000 * (channels[0].length - first)) / sampleRate
  }
  throw new Error('The server has gone.')
}

const rows: (string | number)[][] = []
for (const [name, body] of Object.entries(CHANGES)) {
  const times: number[] = []
  for (let i = 0; i < SAVES; i++) {
    save(body(0))
    await setTimeout(800)
    const heard = firstSound()
    await setTimeout(100 + 3 * i)
    const saved = performance.now()
    save(body(0.5 + i / 100))
    times.push((await heard) - saved)
  }
  rows.push([name, median(times), Math.max(...times)])
}
player.kill('SIGINT')
await once(player, 'close')
await server.quit()
rmSync(folder, { recursive: true })
report(`From save to sound, over ${SAVES} saves`, ['what changes', 'median ms', 'longest ms'], rows)
