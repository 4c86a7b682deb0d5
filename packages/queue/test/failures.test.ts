import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { Mix, Out, onWarning, SinOsc, synthDef, WhiteNoise } from 'typecollider'
import { renderAll } from 'typecollider/server'
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { farm, until } from './farm.ts'
import { startRedis } from './servers.ts'

const noise = synthDef('noise', () => Out.ar(0, WhiteNoise.ar().mul(0.1)))
const drone = synthDef('drone', () =>
  Out.ar(0, Mix(SinOsc.ar(Array.from({ length: 200 }, (_, i) => 100 + i))).div(200)),
)
/** Hours of work, of which no test waits for the end. */
const endless = { def: drone, duration: 86_400, sampleRate: 48_000 }

describe.runIf(installed('redis-server', 'scsynth'))('a queue', { timeout: 120_000 }, () => {
  const site = farm()
  const at = (...names) => join(site.dir, ...names)
  const jobsIn = (folder) =>
    [0, 1, 2].map((seed) => ({ def: noise, duration: 30, seed, path: at(folder, `${seed}.wav`) }))
  const jobs = jobsIn('out')
  const saying = (program, text) => until(() => expect(program.output).toContain(text))
  const holding = (state, count) => until(async () => expect(await site.count(state)).toBe(count))

  /** Does at once what 15 seconds do to the locks of a worker that has died. */
  async function expireLocks() {
    for (const key of await site.redis.client.keys('*:lock')) await site.redis.client.del(key)
  }

  function expectWholeFiles() {
    expect(readdirSync(at('out')).sort()).toEqual(['0.wav', '1.wav', '2.wav'])
    for (const name of readdirSync(at('out')))
      expect(readFileSync(at('out', name)).equals(readFileSync(at('local', name))), name).toBe(true)
  }

  beforeAll(async () => void (await renderAll(jobsIn('local'))))
  afterEach(async () => {
    await site.killAll()
    await site.redis.client.flushall()
    for (const folder of [at('out'), site.store]) rmSync(folder, { recursive: true, force: true })
  })

  test('gives the job of a killed worker to another, which clears what it left', async () => {
    const batch = renderAll(jobs, site.options())
    await site.worker(['--concurrency', '1'], { TRAP_RENDER: 'SIGKILL' }).ended
    expect(await site.count('active')).toBe(1)
    const [left] = readdirSync(site.work)
    await expireLocks()
    site.worker()
    await batch
    expectWholeFiles()
    expect(readdirSync(site.work)).not.toContain(left)
    await site.expectTidy()
  })

  test.for(['with', 'without'])('outlasts a restart of Redis %s its data', async (kept) => {
    const batch = renderAll(jobs, site.options())
    await holding('wait', 3)
    const worker = site.worker(['--concurrency', '1'], { TRAP_RENDER: 'SIGSTOP' })
    await saying(worker, 'trapped')
    if (kept === 'with') await site.redis.client.save()
    await site.redis.kill()
    // The signal is sent until it is heeded, since the worker says that it is trapped just before it stops.
    await until(() => expect(worker.child.kill('SIGCONT') && worker.output).toMatch(/rendered in|failed/))
    await site.redis.revive()
    rmSync(at('redis', 'dump.rdb'), { force: true })
    await batch
    expectWholeFiles()
    await site.expectTidy()
    expect(worker.output).not.toContain('hunter2')
  })

  test('lets a submitter take up what it left, and a worker finish its job at SIGTERM', async () => {
    const entry = (name) => JSON.stringify(pathToFileURL(join(site.built, name)))
    const program = `
      import { Out, synthDef, WhiteNoise } from ${entry('index.js')}
      import { renderAll } from ${entry('server.js')}
      const def = synthDef('noise', () => Out.ar(0, WhiteNoise.ar().mul(0.1)))
      const jobs = [0, 1, 2].map((seed) => ({ def, duration: 30, seed, path: 'out/' + seed + '.wav' }))
      await renderAll(jobs, ${JSON.stringify(site.options())})`
    writeFileSync(at('submit.mjs'), program)
    const first = site.node(['submit.mjs'])
    await saying(first, `No worker is connected to the queue at redis://127.0.0.1:${site.redis.port}`)
    await holding('wait', 3)
    first.child.kill('SIGKILL')
    await first.ended

    const stopped = site.worker(['--concurrency', '1'], { TRAP_RENDER: 'SIGTERM' })
    expect(await stopped.ended).toBe(0)
    expect([await site.count('completed'), await site.count('wait')]).toEqual([1, 2])
    expect(readdirSync(site.work)).toEqual([])

    const worker = site.worker()
    expect(await site.node(['submit.mjs']).ended).toBe(0)
    expectWholeFiles()
    await until(() => expect(worker.output.match(/rendered in/g)).toHaveLength(2))
    await site.expectTidy()
  })

  test('fails a job that kills every worker, and not the jobs beside it', async () => {
    copyFileSync(at('local', '0.wav'), at('input.fatal'))
    const fatal = { def: noise, duration: 1, input: at('input.fatal'), path: at('out', 'fatal.wav') }
    const batch = renderAll([fatal, ...jobs], site.options())
    await holding('wait', 4)
    let deaths = 0
    while (await Promise.race([site.worker(['--concurrency', '4']).ended.then(() => true), batch.then(() => false)])) {
      deaths++
      await expireLocks()
    }
    const [{ reason }] = await batch
    expect(reason).toMatchObject({ code: 'job-kills-workers', message: expect.stringContaining('has ended 3 workers') })
    expect(deaths).toBe(3)
    expectWholeFiles()
    await site.expectTidy()
  })

  test('withdraws the jobs of a batch that is aborted, and hands a job back at a second signal', async () => {
    const controller = new AbortController()
    const long = [1, 2].map((seed) => ({
      ...endless,
      seed,
      plot: at('out', `${seed}.png`),
      path: at('out', `${seed}.wav`),
    }))
    const batch = renderAll(long, { ...site.options(), signal: controller.signal })
    await holding('wait', 2)
    const hurried = site.worker(['--concurrency', '1'], { TRAP_RENDER: 'SIGTERM' })
    await saying(hurried, 'Stopping')
    hurried.child.kill('SIGTERM')
    expect(await hurried.ended).toBe(0)
    expect(await site.count('wait')).toBe(2)

    const worker = site.worker(['--concurrency', '1'])
    // The plot of so long a sound would keep the worker from renewing a lock of the usual length.
    await until(async () => {
      const [lock] = await site.redis.client.keys('*:lock')
      expect(await site.redis.client.ttl(lock)).toBeGreaterThan(600)
    })
    controller.abort('enough')
    expect((await batch).map(({ reason }) => reason)).toEqual(['enough', 'enough'])
    await saying(worker, 'The job was withdrawn.')
    expect(existsSync(at('out'))).toBe(false)
    await site.expectTidy()
  })

  test('ends a job at the time limit', async () => {
    site.worker(['--time-limit', '1'])
    const [{ reason }] = await renderAll([{ ...endless, path: at('out', 'long.wav') }], site.options())
    expect(reason.code).toBe('job-too-slow')
    await site.expectTidy()
  })

  test('says that Redis is away, and can be aborted meanwhile', async () => {
    const redis = await startRedis(at('redis-2'))
    const controller = new AbortController()
    onTestFinished(onWarning(({ code }) => code === 'queue-away' && controller.abort('away')))
    const options = { queue: redis.url, store: site.store }
    const batch = renderAll(jobs, { ...options, signal: controller.signal })
    await until(async () => expect(await redis.client.llen('bull:typecollider:wait')).toBe(3)).finally(redis.stop)
    expect((await batch).map(({ reason }) => reason)).toEqual(['away', 'away', 'away'])
    await expect(renderAll(jobs, options)).rejects.toMatchObject({
      code: 'queue-failed',
      message: expect.stringContaining(`redis://127.0.0.1:${redis.port}: nothing listens there`),
    })
  })

  test('shows no password when it is wrong, or when the command line is', async () => {
    const wrong = `redis://:wrong%2Fhunter2@127.0.0.1:${site.redis.port}`
    const error = await renderAll(jobs, { queue: wrong, store: site.store }).catch((reason) => reason)
    expect(error).toMatchObject({ code: 'queue-failed', message: expect.stringContaining('WRONGPASS') })
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter2')
    for (const flags of [['--queue', wrong], [`--queu=${wrong}`], ['--concurrency', wrong]]) {
      const worker = site.worker(flags)
      expect(await worker.ended).toBe(1)
      expect(worker.output).toMatch(/^error: .*127\.0\.0\.1/)
      expect(worker.output).not.toContain('hunter2')
    }
  })

  test('takes the password from the environment', async () => {
    const env = { TYPECOLLIDER_QUEUE_PASSWORD: decodeURIComponent(new URL(site.redis.url).password) }
    await saying(site.worker(['--queue', `redis://127.0.0.1:${site.redis.port}`], env), 'Ready')
  })

  test('needs its packages only for a queue, and then says how to get them', async () => {
    const hook = `export const resolve = (name, context, next) => next(/^(bullmq|ioredis)$/.test(name) ? 'absent' : name)`
    writeFileSync(at('hook.mjs'), hook)
    const program = `
      import { register } from 'node:module'
      register('./hook.mjs', import.meta.url)
      const { renderAll } = await import(${JSON.stringify(pathToFileURL(join(site.built, 'server.js')))})
      console.log(await renderAll([]))
      await renderAll([], ${JSON.stringify(site.options())}).catch(({ code, message }) => console.log(code, message))`
    writeFileSync(at('bare.mjs'), program)
    const bare = site.node(['bare.mjs'])
    await bare.ended
    expect(bare.output).toMatch(/^\[\]\npackage-missing .* npm install bullmq@6 ioredis@6\n$/)
  })
})
