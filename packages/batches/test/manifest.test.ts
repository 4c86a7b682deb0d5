import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import { Out, Saw, SoundIn, synthDef } from 'typecollider'
import { renderAll, renderEach, writeSoundFile } from 'typecollider/server'
import { Mixer, renderPiece } from 'typecollider/studio'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { isMade } from '../src/node/manifest/entry.ts'
import { linesOf } from '../src/node/manifest/lines.ts'
import { all, melody, short, tone } from './sounds.ts'

const dir = scratchDir()
const FIXTURE = readFileSync(new URL('fixtures/manifest-version-1.jsonl', import.meta.url), 'utf8')

function place() {
  const folder = mkdtempSync(join(dir, 'batch-'))
  const manifest = join(folder, 'manifest.jsonl')
  const at = (name) => join(folder, name)
  const run = (jobs) => all(renderEach(jobs, { manifest, concurrency: 1 }))
  return {
    manifest,
    at,
    run,
    job: (name, more) => ({ def: tone, controls: { freq: 300 }, ...short, path: at(`${name}.wav`), ...more }),
    skipped: async (jobs) => (await run(jobs)).map(({ skipped }) => skipped),
    lines: () =>
      readFileSync(manifest, 'utf8')
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line))
        .sort((a, b) => a.index - b.index),
  }
}

test('has a line for each job, and stands for the renders that are done', async () => {
  const { run, job, lines } = place()
  const jobs = [job('a', { seed: 7 }), job('b', { controls: { frq: 1n } }), job('c', { path: undefined })]
  const first = await run(jobs)
  const [format, version] = ['typecollider-manifest', 1]
  expect(lines()).toMatchObject([
    {
      format,
      version,
      path: jobs[0].path,
      def: 'tone',
      controls: { freq: 300 },
      seed: 7,
      frames: 2400,
      levels: { peak: first[0].value.levels.peak },
    },
    { format, version, path: jobs[1].path, error: { code: 'unknown-control', message: first[1].reason.message } },
    { format, version, index: 2, levels: { clippedSamples: 0 } },
  ])
  const second = await run(jobs)
  expect(second.map(({ skipped }) => skipped)).toEqual([true, false, false])
  expect({ ...second[0].value }).toEqual({ ...first[0].value })
})

test('a job is rendered again if it has changed or failed, or its file has, and then has one line', async () => {
  const { run, job, at, skipped, lines } = place()
  const through = synthDef('through', () => Out.ar(0, SoundIn.ar(0)))
  const writeInput = (length) =>
    writeSoundFile(at('in.wav'), { channels: [new Float32Array(length).fill(0.1)], sampleRate: 48000 })
  const changes = {
    same: {},
    quiet: { warn: false, progress: false },
    def: { def: synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, Saw.ar(freq))) },
    control: { controls: { freq: 301 } },
    seed: { seed: 1 },
    format: { sampleFormat: 'int32' },
    input: {},
    gone: {},
    cut: {},
    overwritten: {},
    'failed/a': {},
  }
  const jobs = Object.keys(changes).map((name) =>
    job(name, name === 'input' && { def: through, controls: {}, input: at('in.wav') }),
  )
  await writeInput(100)
  writeFileSync(at('failed'), '')
  expect((await run(jobs)).at(-1).reason.code).toBe('cannot-write')
  await writeInput(100)
  utimesSync(at('in.wav'), 1, 1)
  for (const name of ['gone.wav', 'failed']) rmSync(at(name))
  truncateSync(at('cut.wav'), 100)
  utimesSync(at('overwritten.wav'), 1, 1)
  const changed = Object.values(changes).map((change, i) => ({ ...jobs[i], ...change }))
  expect(await skipped(changed)).toEqual(changed.map((_, i) => i < 2))
  expect(lines().map(({ path, error }) => error ?? path)).toEqual(jobs.map(({ path }) => path))
  expect(await skipped(changed)).toEqual(changed.map(() => true))
})

test('a mixer is resumed, and so is a pattern without a seed, which gets one', async () => {
  const { at, skipped, lines } = place()
  const mixer = new Mixer([new Float32Array(480).fill(0.1)])
  const jobs = [
    { pattern: melody, engine: 'embedded', path: at('a.wav') },
    { mixer, engine: 'embedded', path: at('b.wav') },
  ]
  expect([await skipped(jobs), await skipped(jobs)]).toEqual([
    [false, false],
    [true, true],
  ])
  const [{ seed, frames }, { settings }] = lines()
  const { channels } = await renderPiece(melody, { engine: 'embedded', seed, path: at('alone.wav') })
  expect([readFileSync(at('a.wav')).equals(readFileSync(at('alone.wav'))), frames]).toEqual([true, channels[0].length])
  expect(settings).toEqual(JSON.parse(JSON.stringify(mixer)))
  await mixer.randomize(1)
  expect(await skipped(jobs)).toEqual([true, false])
})

test('a line that a kill cut off is dropped, wherever the cut is', async () => {
  const { manifest, job, skipped, lines } = place()
  await skipped([job('a')])
  const line = readFileSync(manifest, 'utf8')
  for (const before of ['', line]) {
    for (const cut of [line.slice(0, 1), line.slice(0, 20), line.slice(0, -2), `${line.slice(0, 70)}\0\0`]) {
      writeFileSync(manifest, before + cut)
      await renderAll([], { manifest })
      expect(readFileSync(manifest, 'utf8')).toBe(before)
    }
  }
  writeFileSync(manifest, line.trimEnd())
  expect(await skipped([job('a'), job('b')])).toEqual([true, false])
  expect(lines()).toHaveLength(2)
  writeFileSync(manifest, `\uFEFF${readFileSync(manifest, 'utf8').replaceAll('\n', '\r\n\r\n')}`)
  expect(await skipped([job('a'), job('b')])).toEqual([true, true])
})

test.for([
  ['a newer version', FIXTURE + FIXTURE.replace('"version":1', '"version":2'), 'has version 2 in line 5'],
  ['other JSON Lines', '{"path":"a.wav"}\n', 'is not the manifest'],
  ['other JSON that is cut off', '{"path":', 'is not the manifest'],
  ['a text', 'my notes', 'is not the manifest'],
  ['zero bytes', '\0\0\0\0', 'is not the manifest'],
  ['a damaged line', FIXTURE.replace('}\n', '\n'), 'line 1 is not JSON'],
  ['a note at the end', `${FIXTURE}my notes`, 'line 5 is not JSON'],
  ['lines that are joined', FIXTURE.replaceAll('\n', ' '), 'line 1 is not JSON'],
  ['carriage returns', FIXTURE.replaceAll('\n', '\r'), 'carriage returns'],
  ['UTF-16', Buffer.from(`\uFEFF${FIXTURE}`, 'utf16le'), 'UTF-16'],
])('refuses %s, and leaves the file as it is', async ([, content, cause]) => {
  const { manifest, job, at } = place()
  writeFileSync(manifest, content)
  await expect(renderAll([job('a')], { manifest })).rejects.toMatchObject({
    code: 'bad-manifest',
    message: expect.stringContaining(cause),
  })
  expect([readFileSync(manifest).equals(Buffer.from(content)), existsSync(at('a.wav'))]).toEqual([true, false])
})

test('version 1 opens whole, and its lines outlast a batch of other jobs', async () => {
  const { manifest, job, run } = place()
  appendFileSync(manifest, FIXTURE)
  await run([job('a', { duration: 0 })])
  await run([job('a')])
  expect(readFileSync(manifest, 'utf8').startsWith(FIXTURE)).toBe(true)
  const file = await open(manifest)
  const entries = []
  for await (const { entry } of linesOf(file, manifest)) entries.push(entry)
  await file.close()
  expect(entries.map(isMade)).toEqual([true, false, true, true, true])
  expect(entries[0]).toMatchObject({ path: 'out/tone.wav', controls: { freq: 220 }, seed: 1, frames: 4800 })
})

test('a job that is aborted gets no line', async () => {
  const { manifest, job, lines } = place()
  const jobs = [job('a'), job('b', { duration: 20000 })]
  for await (const _ of renderEach(jobs, { manifest, concurrency: 2 })) break
  expect(lines()).toMatchObject([{ path: jobs[0].path }])
})
