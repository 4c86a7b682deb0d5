import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { DC, InFeedback, Out, SinOsc, synthDef } from 'typecollider'
import { render, renderAll, Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const dir = scratchDir()
const tone = synthDef('tone', () => Out.ar(0, SinOsc.ar([440, 660]).mul(0.5)))

function workFolderOf(pid: string): string {
  try {
    return readlinkSync(`/proc/${pid}/cwd`)
  } catch {
    return ''
  }
}

/** The processes that work inside this folder. */
const usersOf = (folder: string) =>
  readdirSync('/proc').filter((name) => /^\d+$/.test(name) && workFolderOf(name).startsWith(folder))

describe.each(['scsynth', 'supernova'] as const)('%s', (engine) => {
  test.runIf(process.platform === 'linux' && installed(engine))(
    'works beside the target, and an abort in mid-render leaves no file, process or shared memory',
    async () => {
      const folder = mkdtempSync(join(dir, 'long-'))
      const stop = new AbortController()
      const rendering = render(tone, { engine, duration: 50_000, path: join(folder, 'x.flac'), signal: stop.signal })
      const sizeOf = (name: string) => statSync(join(folder, name)).size
      const begun = () =>
        readdirSync(folder, { recursive: true, encoding: 'utf8' }).some(
          (name) => name.endsWith('.raw') && sizeOf(name) > 0,
        )
      let shared: string[]
      try {
        await expect.poll(begun, { timeout: 20_000, interval: 10 }).toBe(true)
        shared = readFileSync(`/proc/${usersOf(folder)[0]}/maps`, 'utf8').match(/\/dev\/shm\/\S+/g) ?? []
      } finally {
        stop.abort()
      }
      await expect(rendering).rejects.toMatchObject({ name: 'AbortError' })
      expect(readdirSync(folder)).toEqual([])
      expect(usersOf(folder)).toEqual([])
      expect(shared).not.toContain('/dev/shm/SuperColliderServer_0')
      expect(shared.filter(existsSync)).toEqual([])
    },
    30_000,
  )
})

test.runIf(installed('supernova'))(
  'many supernovas start at once',
  async () => {
    const jobs = Array.from({ length: 12 }, () => ({
      def: tone,
      engine: 'supernova' as const,
      duration: 0.1,
      memorySize: 1024,
    }))
    const results = await renderAll(jobs, { concurrency: 12 })
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([])
  },
  30_000,
)

test('on the embedded engine, feedback lives through a block with very many commands', async () => {
  const score = new Score()
  const level = score.controlBus()
  score.synth(synthDef('loop', () => [Out.ar(0, InFeedback.ar(20)), Out.ar(20, DC.ar(0.5))]))
  score.at(0.05, () => {
    for (let i = 0; i < 30_000; i++) level.set(i)
  })
  const { channels } = await score.render({ engine: 'embedded', duration: 0.1, channels: 1 })
  expect(new Set(channels[0].subarray(128))).toEqual(new Set([0.5]))
})

test.runIf(installed('flac')).each(['int16', 'int24'] as const)('%s FLAC has a true MD5 sum', async (sampleFormat) => {
  const path = join(dir, `${sampleFormat}.flac`)
  await render(tone, { engine: 'embedded', duration: 1.01, path, sampleFormat })
  expect(readFileSync(path).subarray(26, 42).some(Boolean)).toBe(true)
  execFileSync('flac', ['--test', '--silent', '--warnings-as-errors', path])
})
