// What a queue adds to each job, how many jobs a second one Redis hands out, and the memory that a long file takes.
// It needs redis-server, and Linux for its figures of CPU time and memory.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Queue, Worker } from 'bullmq'
import { silenceWarnings } from '../packages/common/src/index.ts'
import { redisAddressOf } from '../packages/queue/src/redis/address.ts'
import { loadLibraries } from '../packages/queue/src/redis/connection.ts'
import { channelsOf, QUEUE_NAME } from '../packages/queue/src/redis/names.ts'
import { Board } from '../packages/queue/src/submitter/board.ts'
import { startRedis, startS3 } from '../packages/queue/test/servers.ts'
import { BUILT, builtEntry, ROOT, report } from './support.ts'

const JOBS = 1000
const HANDED_OUT = 20_000
const AT_ONCE = 200
const TICK_MILLISECONDS = 10

// The worker that renders nothing does not announce itself.
silenceWarnings('no-worker')

const dir = mkdtempSync(join(tmpdir(), 'typecollider-bench-'))
const redis = await startRedis(join(dir, 'redis'))
const s3 = await startS3(join(dir, 's3'))
const stores = { folder: join(dir, 'store'), S3: s3.url }

/** In milliseconds: the CPU time of a process and all that it started, living or ended. */
function cpuOf(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean)
  const own = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * TICK_MILLISECONDS, 0)
  return children.reduce((sum, child) => sum + cpuOf(Number(child)), own)
}

const peakOf = (pid: number): number =>
  Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024)

async function redisCpu(): Promise<number> {
  const times = (await redis.client.info('cpu')).matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)
  return [...times].reduce((sum, [, seconds]) => sum + 1000 * Number(seconds), 0)
}

async function start(args: string[]): Promise<ChildProcess & { pid: number }> {
  const child = spawn(process.execPath, args, { cwd: dir, stdio: ['pipe', 'pipe', 'inherit'] })
  await once(child.stdout, 'data')
  return child as ChildProcess & { pid: number }
}

/** Renders `count` stereo files after a warm-up, here or through a worker, and gives what that cost. */
async function measure(count: number, seconds: number, store?: string) {
  mkdirSync(join(dir, 'out'))
  const program = `
    import { once } from 'node:events'
    import { Out, SinOsc, synthDef } from ${builtEntry('index')}
    import { renderEach } from ${builtEntry('server')}
    const def = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul([0.1, 0.2])))
    async function batch(count, duration) {
      const jobs = Array.from({ length: count }, (_, i) => ({ def, controls: { freq: 100 + i }, duration, path: 'out/' + i + '.wav' }))
      for await (const { reason } of renderEach(jobs, ${JSON.stringify(store ? { queue: redis.url, store } : {})})) if (reason) throw reason
      console.log('done')
      await once(process.stdin, 'data')
    }
    await batch(${Math.ceil(count / 10)}, 1)
    await batch(${count}, ${seconds})`
  const worker = store
    ? await start([join(BUILT, 'bin.js'), 'worker', '--queue', redis.url, '--store', store])
    : undefined
  const submitter = await start(['--input-type=module', '--eval', program])
  const now = async () => [performance.now(), cpuOf(submitter.pid), worker ? cpuOf(worker.pid) : 0, await redisCpu()]
  const before = await now()
  submitter.stdin?.write('\n')
  await once(submitter.stdout as NodeJS.ReadableStream, 'data')
  const perJob = (await now()).map((value, at) => (value - before[at]) / count)
  const peaks = [peakOf(submitter.pid), worker ? peakOf(worker.pid) : 0]
  for (const child of [submitter, worker]) if (child?.kill()) await once(child, 'close')
  rmSync(join(dir, 'out'), { recursive: true })
  return { perJob, peaks }
}

const data = JSON.parse(readFileSync(join(ROOT, 'packages/queue/test/fixtures/job-version-1.json'), 'utf8'))

/** Jobs a second, and Redis's CPU time for each, while `work` passes `HANDED_OUT` jobs through it. */
async function rateOf(work: () => Promise<unknown>): Promise<number[]> {
  const [began, before] = [performance.now(), await redisCpu()]
  await work()
  const cpu = ((await redisCpu()) - before) / HANDED_OUT
  return [Math.round((1000 * HANDED_OUT) / (performance.now() - began)), cpu, Math.round(1000 / cpu)]
}

/** BullMQ alone: a worker that does nothing drains a full queue. */
async function drained(): Promise<number[]> {
  const queue = new Queue('bare', { connection: redis.client })
  for (let added = 0; added < HANDED_OUT; added += 1000)
    await queue.addBulk(Array.from({ length: 1000 }, () => ({ name: 'job', data })))
  const worker = new Worker('bare', async () => {}, { connection: redis.client, concurrency: AT_ONCE, autorun: false })
  let done = 0
  const figures = await rateOf(
    () => new Promise<void>((resolve) => worker.on('completed', () => ++done === HANDED_OUT && resolve()).run()),
  )
  await Promise.all([worker.close(), queue.close()])
  return figures
}

/** All that a submitter and a worker ask of Redis for a job, with no render and no file. */
async function passedThrough(): Promise<number[]> {
  const { client } = redis
  const board = await Board.open(await loadLibraries(), redisAddressOf(redis.url))
  const settings = { connection: client, concurrency: AT_ONCE }
  const worker: Worker = new Worker(QUEUE_NAME, ({ id = '' }) => client.exists(worker.toKey(id)), settings)
  worker.on('completed', ({ id = '' }) => client.publish(channelsOf(0).finished, id))
  let sent = 0
  async function submit(): Promise<void> {
    while (sent < HANDED_OUT) {
      const id = await board.claim(`job${sent++}`)
      await board.add(id, data)
      await board.outcomeOf(id)
      await board.remove(id)
      await board.unclaim(id)
    }
  }
  const figures = await rateOf(() => Promise.all(Array.from({ length: 4 * AT_ONCE }, submit)))
  await Promise.all([worker.close(), board.close()])
  return figures
}

try {
  report(
    `${HANDED_OUT} jobs with no render`,
    ['', 'jobs/s', 'ms of CPU in Redis', 'jobs/s of one core for Redis'],
    [
      ['BullMQ alone, handing out', ...(await drained())],
      ['the whole way of a job', ...(await passedThrough())],
    ],
  )
  await redis.client.flushall()

  const [wall, cpu] = (await measure(JOBS, 1)).perJob
  const rows: (string | number)[][] = [['local', wall, cpu, '', '', '', '']]
  for (const [name, store] of Object.entries(stores)) {
    const [time, submitter, worker, inRedis] = (await measure(JOBS, 1, store)).perJob
    const added = submitter + worker + inRedis - cpu
    rows.push([name, time, submitter, worker, inRedis, added, Math.round(1000 / submitter)])
  }
  const header = ['store', 'ms', 'submitter', 'worker', 'Redis', 'CPU added', 'jobs/s of a submitter']
  report(`${JOBS} one-second stereo files: time, and CPU time in ms, for each`, header, rows)

  const peaks: (string | number)[][] = []
  for (const [name, store] of Object.entries(stores))
    for (const minutes of [2, 20]) peaks.push([name, minutes, ...(await measure(1, 60 * minutes, store)).peaks])
  report('One long stereo file: peak memory in MiB', ['store', 'minutes', 'submitter', 'worker'], peaks)
} finally {
  await Promise.all([redis.stop(), s3.stop()])
  rmSync(dir, { recursive: true })
}
