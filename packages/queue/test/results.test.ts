import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { Queue } from 'bullmq'
import { DC, DoneAction, Env, Out, PlayBuf, SinOsc, SoundIn, synthDef, WhiteNoise } from 'typecollider'
import { Pbind, Pseq } from 'typecollider/patterns'
import { encode } from 'typecollider/scsyndef'
import { readSoundFile, render, renderAll, Score, writeSoundFile } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { openQueueRunner } from '../src/index.ts'
import { farm, until } from './farm.ts'
import { startS3 } from './servers.ts'

const noise = synthDef('noise', { amp: 0.1 }, ({ amp }) => Out.ar(0, WhiteNoise.ar().mul([amp, 0.5])))
const tone = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.1)))
const ping = synthDef('ping', { freq: 440 }, ({ freq }) =>
  Out.ar(0, SinOsc.ar(freq).mul(Env.perc(0.01, 0.05).ar(DoneAction.freeSelf))),
)
const through = synthDef('through', () => Out.ar(0, SoundIn.ar(0).mul(0.5)))
const player = synthDef('player', { buf: 0 }, ({ buf }) => Out.ar(0, PlayBuf.ar(1, buf)))
const divided = synthDef('divided', { by: 0 }, ({ by }) => Out.ar(0, DC.ar(1).mul(by.reciprocal())))
const ramp = Float32Array.from({ length: 9600 }, (_, i) => i / 9600)

describe.runIf(installed('redis-server', 'scsynth'))('a batch through a queue', () => {
  const site = farm()
  const at = (...names) => join(site.dir, ...names)
  const sample = at('sämple one.flac')
  let worker: ReturnType<typeof site.worker>

  async function scoreOf(fill) {
    const score = new Score()
    await fill(score)
    return score
  }

  const playing = (path) => scoreOf(async (score) => score.synth(player, { buf: await score.readBuffer(path) }))

  beforeAll(async () => {
    await writeSoundFile(sample, { channels: [ramp], sampleRate: 48000 })
    worker = site.worker(['--concurrency', '2'])
  })

  test('gives the files, samples, levels, warnings and errors of a local one', async () => {
    const out = (name) => at('out', name)
    writeFileSync(at('junk.wav'), 'no sound')
    const reading = (path) => scoreOf((score) => score.send('/b_allocRead', 0, path))
    const jobs = [
      { def: noise, seed: 1, path: out('noise.wav') },
      { def: noise, seed: 2, path: out('nöise $&.flac'), sampleFormat: 'int16', engine: 'embedded' },
      { def: noise, seed: 3, controls: { amp: 3 } },
      { def: noise, seed: 3, duration: 1e-6 },
      { def: divided, path: out('infinite.wav') },
      { def: divided },
      { def: through, input: sample, path: out('file-input.aiff') },
      { def: through, input: ramp, engine: 'embedded' },
      { def: through, path: out('silent.wav') },
      { score: await playing(sample), path: out('read.wav') },
      { score: await playing(sample), engine: 'embedded' },
      {
        score: await scoreOf(async (score) => {
          const buf = await score.bufferFrom(ramp)
          score.synth(player, { buf })
          await buf.write(out('written.wav'))
        }),
      },
      {
        pattern: Pbind(ping, { degree: Pseq([0, 4], 99), dur: 0.001 }),
        duration: undefined,
        seed: 1,
        path: out('notes.wav'),
        plot: out('notes.png'),
      },
      { mixer: new Mixer([sample]), path: out('mix.wav') },
      { score: await reading(at('absent.wav')), path: out('never.wav') },
      { score: await reading(at('junk.wav')), engine: 'embedded' },
      { def: tone, path: out('tone.xyz') },
      { def: tone, path: join(sample, 'tone.wav'), engine: 'embedded' },
    ].map((job) => ({ duration: 0.2, ...job }))
    async function outcomeOf(options) {
      const results = (await renderAll(jobs, options)).map(({ value, reason }) =>
        value
          ? {
              ...value,
              channels: value.channels.map((each) => Buffer.from(each.buffer).toString('base64')),
              printed: inspect(value),
            }
          : { code: reason.code, message: reason.message },
      )
      const files = readdirSync(at('out')).map((name) => [name, readFileSync(out(name), 'base64')])
      rmSync(at('out'), { recursive: true })
      return { results, files: Object.fromEntries(files) }
    }
    const local = await outcomeOf({})
    expect(local.results.flatMap(({ code }) => code ?? [])).toHaveLength(4)
    expect(local.results[4].warnings).toMatchObject([{ code: 'not-finite-render' }])
    expect(Object.keys(local.files)).toEqual(expect.arrayContaining(['written.wav', 'notes.png']))
    // libsndfile writes the time of day into a file of floats.
    const queued = await outcomeOf(site.options())
    const [written, expected] = [queued, local].map(({ files }) => Buffer.from(files['written.wav'], 'base64'))
    expect(written.subarray(-ramp.byteLength)).toEqual(expected.subarray(-ramp.byteLength))
    expect(queued).toEqual({ ...local, files: { ...local.files, 'written.wav': expect.any(String) } })
    await site.expectTidy()
  })

  test('keeps equal jobs apart, in one batch and in two at once', async () => {
    const job = { def: noise, duration: 0.01 }
    const batches = await Promise.all([1, 2].map(() => renderAll([job, job, job], site.options())))
    expect(new Set(batches.flat().map(({ value }) => value.channels[0].join())).size).toBe(6)

    const seeded = { ...job, seed: 1, input: sample, path: at('same.wav') }
    const both = await Promise.all([1, 2].map(() => renderAll([seeded], site.options())))
    expect(both.flat().map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled'])
    expect((await readSoundFile(seeded.path)).channels).toEqual(
      (await render(noise, { duration: 0.01, seed: 1 })).channels,
    )
    await site.expectTidy()
  })

  test('fails a job that is refused or crashes its engine, and no other', async () => {
    const secret = at('secret.scsyndef')
    // This Poll reads its label from far more inputs than it has.
    const inputs = [0, 1, 2, 3].map((index) => ({ ugen: -1, index }))
    const ugens = [{ name: 'Poll', rate: 1, specialIndex: 0, inputs, outputs: [] }]
    const bytes = encode([
      { name: 'crash', constants: [1, 1, -1, 100_000], parameters: [], parameterNames: [], ugens, variants: [] },
    ])
    const crashing = await scoreOf((score) => [score.send('/d_recv', bytes), score.send('/s_new', 'crash', -1, 0, 0)])
    const jobs = [
      { score: await scoreOf((score) => score.send('/d_load', secret)) },
      { score: crashing },
      { def: tone },
    ]
    const [refused, crashed, fine] = await renderAll(
      jobs.map((job) => ({ ...job, duration: 0.01 })),
      site.options(),
    )
    expect(refused.reason).toMatchObject({ code: 'job-refused', message: expect.stringContaining('"/d_load"') })
    expect(crashed.reason.code).toBe('engine-crashed')
    expect(fine.value.levels.peak).toBeCloseTo(0.1)
  })

  test('renders the stored job of version 1, and refuses a later version', async () => {
    const job = JSON.parse(readFileSync(new URL('fixtures/job-version-1.json', import.meta.url), 'utf8'))
    const { hash } = job.render.value.reads[0].content
    const input = join(site.store, `typecollider-input-${hash}`)
    mkdirSync(site.store, { recursive: true })
    writeFileSync(input, readFileSync(new URL('fixtures/job-version-1.wav', import.meta.url)))
    const queue = new Queue('typecollider', { connection: site.redis.client })
    await queue.add('render', job, { jobId: 'old' })
    await queue.add('render', { ...job, version: 2 }, { jobId: 'new' })
    await queue.add('render', job, { jobId: '../escape' })
    await until(async () => expect(await site.count('completed')).toBe(3))
    const [old, later, escaping] = await Promise.all(['old', 'new', '../escape'].map((id) => queue.getJob(id)))
    const result = join(site.store, 'typecollider-result-old-0')
    const { channels } = await readSoundFile(result)
    expect(channels.map((samples) => samples[5])).toEqual([0.25, 0.5, 0.125])
    expect(old.returnvalue.sound).toEqual({ numFrames: 480, levels: { peak: 0.5, clippedSamples: 0 } })
    expect(later.returnvalue.error.message).toMatch(/has version 2, but this worker knows only version 1/)
    expect(escaping.returnvalue.error.code).toBe('job-refused')
    await Promise.all([old, later, escaping].map((each) => each.remove()))
    for (const path of [input, result, join(site.store, 'typecollider-result-old-1')]) rmSync(path)
    await site.expectTidy()
  })

  test('sends a file again that has vanished from the store, and names a store that the workers lack', async () => {
    const runner = await openQueueRunner(site.options())
    const other = at('other.wav')
    await writeSoundFile(other, { channels: [ramp.toReversed()], sampleRate: 48000 })
    const job = await (await playing(other)).job({ duration: 0.01 })
    await until(() => expect(worker.output).toContain('Ready'))
    worker.child.kill('SIGSTOP')
    const rendered = runner.run(job)
    await until(async () => expect(await site.count('wait')).toBe(1))
    for (const name of readdirSync(site.store)) rmSync(join(site.store, name))
    worker.child.kill('SIGCONT')
    expect((await rendered).channels[0][0]).toBe(ramp.at(-1))
    await runner.close()
    await site.expectTidy()

    const path = at('astray.wav')
    const [{ reason }] = await renderAll([{ def: tone, duration: 0.01, path }], {
      ...site.options(),
      store: at('wrong'),
    })
    expect(reason).toMatchObject({ code: 'store-failed', message: expect.stringContaining('the same store') })
    expect(existsSync(path)).toBe(false)
  })

  test('goes through S3, where what many jobs share is uploaded once', async () => {
    const s3 = await startS3(at('s3'))
    onTestFinished(s3.stop)
    // Another database of the same Redis is another queue.
    const options = { queue: `${site.redis.url}/1`, store: s3.url }
    site.worker(['--queue', options.queue, '--store', options.store])
    const score = await playing(sample)
    score.synth(player, { buf: await score.bufferFrom(ramp) })
    const jobs = [1, 2, 3, 4].map((seed) => ({
      score,
      seed,
      duration: 0.1,
      input: ramp,
      path: at('s3-out', `${seed}.wav`),
    }))
    const results = await renderAll(jobs, options)
    await score.render({ duration: 0.1, input: ramp, path: at('local.wav') })
    expect(results.map(({ reason }) => reason)).toEqual(jobs.map(() => undefined))
    for (const { path } of jobs) expect(readFileSync(path).equals(readFileSync(at('local.wav')))).toBe(true)
    // The sound file, the samples of the input, and the defs with the samples of the buffer.
    for (const method of ['PUT', 'GET'])
      expect(
        s3.requests.filter((line) => line.startsWith(`${method} /renders/my%20batch/typecollider-input-`)),
      ).toHaveLength(3)
    expect(readdirSync(at('s3', 'renders'), { recursive: true }).filter((name) => /input|result/.test(name))).toEqual(
      [],
    )
  })
})
