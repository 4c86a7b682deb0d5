import { readdirSync, realpathSync, statSync } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Files, Platform, Printer } from '@typecollider/host'
import { clock } from '../system-clock.ts'
import { timers } from './clock.ts'
import { needsPlainCopy, plainCopy } from './files/plain-copy.ts'
import { probeSoundFile, readSoundFile } from './files/read-sound.ts'
import { stageFile } from './files/staged.ts'

function unlessMissing<T>(look: () => T): T | undefined {
  try {
    return look()
  } catch {
    return undefined
  }
}

const isFolder = (path: string): boolean => unlessMissing(() => statSync(path).isDirectory()) === true

const files: Files = {
  absolutePath: (path) => resolve(path),
  realPath: (path) => unlessMissing(() => realpathSync.native(path)),
  namesIn: (folder) =>
    (unlessMissing(() => readdirSync(folder)) ?? []).map((name) => (isFolder(join(folder, name)) ? `${name}/` : name)),
  probeSound: probeSoundFile,
  readSound: readSoundFile,
  plainCopies: { isNeeded: needsPlainCopy, make: plainCopy },
  stage: stageFile,
  async withTemporaryFile(name, bytes, use) {
    const folder = await mkdtemp(join(tmpdir(), 'typecollider-'))
    try {
      await writeFile(join(folder, name), bytes)
      await use(join(folder, name))
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
  },
  async plotWaveform(path, audio, title) {
    const { writePlot } = await import('./files/write-plot.ts')
    await writePlot(path, audio, { title, spectrogram: false })
  },
}

const printer: Printer = {
  poll: (line) => void process.stdout.write(`${line}\n`),
  engineLine: (line) => void process.stderr.write(`${line}\n`),
  warning: (line) => console.warn(line),
  error: (line) => console.error(line),
}

/** What Node hands to a host. */
export const platform: Platform = { clock, timers, files, printer }
