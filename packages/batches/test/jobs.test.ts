import { getEventListeners } from 'node:events'
import { existsSync, mkdtempSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Pbind, piece } from 'typecollider/patterns'
import { render, renderAll, renderEach, Score } from 'typecollider/server'
import { Mixer, renderPiece } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'
import { Table } from '../src/node/table.ts'
import { all, hit, melody, short, tone } from './sounds.ts'

const dir = scratchDir()
const bytesOf = ({ channels }) =>
  Buffer.concat(channels.map((side) => Buffer.from(side.slice().buffer))).toString('base64')
const engine = 'embedded'

describe('the kinds of job', () => {
  test('a pattern and a piece sound as from renderPiece', async () => {
    const cases = [
      [melody, { engine, seed: 1, bpm: 90 }],
      [piece(() => melody, { seed: 2, bpm: 200 }), { engine }],
      [Pbind(hit, { dur: 0.1 }), { engine, seed: 3, duration: 0.3 }],
    ]
    const results = await renderAll(cases.map(([pattern, options]) => ({ pattern, ...options })))
    for (const [i, [pattern, options]] of cases.entries()) {
      expect(results[i].value.levels.peak).toBeGreaterThan(0.1)
      expect(bytesOf(results[i].value) === bytesOf(await renderPiece(pattern, options))).toBe(true)
    }
  })

  test('a mixer is taken as it stands when its job is given', async () => {
    const mixer = new Mixer([Float32Array.from({ length: 2400 }, (_, i) => Math.sin(i / 9) / 4)])
    const options = { engine, tail: 0.05, seed: 1 }
    async function* jobs() {
      for (const seed of [1, 2]) {
        await mixer.randomize(seed)
        yield { mixer, ...options }
      }
    }
    const [first, second] = (await renderAll(jobs())).map(({ value }) => bytesOf(value))
    expect([first === second, second === bytesOf(await mixer.render(options))]).toEqual([false, true])
    await mixer.randomize(1)
    expect(first === bytesOf(await mixer.render(options))).toBe(true)
  })

  test('each mistake is that of its own job', async () => {
    const jobs = [
      { pattern: 3 },
      { pattern: melody, controls: {} },
      { pattern: melody, def: tone },
      { mixer: {} },
      { pattern: melody, bmp: 1 },
      { def: tone, ...short, bpm: 1 },
      { mixer: new Mixer() },
    ]
    expect((await renderAll(jobs)).map(({ reason }) => reason.message)).toEqual([
      expect.stringContaining('job 0 takes a pattern or a piece'),
      expect.stringContaining('job 1 has controls but no def'),
      expect.stringContaining('job 2 must be an object with one of'),
      expect.stringContaining('job 3: mixer must be a Mixer'),
      expect.stringContaining('Did you mean "bpm"'),
      expect.stringContaining('no option "bpm"'),
      expect.stringContaining('no tracks'),
    ])
  })

  test('an array is taken as it stands at the call', async () => {
    const jobs = [0.1, 0.2, 0.3].map((amp) => ({ def: tone, controls: { amp }, ...short }))
    const batch = renderAll(jobs, { concurrency: 1 })
    jobs.pop().controls.amp = 0.9
    expect((await batch)[2].value.levels.peak).toBeCloseTo(0.3)
  })

  test('a score is taken at the start, and not at its turn', async () => {
    const score = new Score()
    score.synth(tone, { amp: 0.1 })
    const adding = piece(() => void score.synth(tone, { amp: 0.5 }))
    const [, { value }] = await renderAll([
      { pattern: adding, ...short, warn: false },
      { score, ...short },
    ])
    expect(value.levels.peak).toBeCloseTo(0.1)
  })
})

describe('jobs that are given one by one', () => {
  function endless(jobAt) {
    const state = { given: 0, closed: false }
    function* jobs() {
      try {
        for (;;) yield jobAt(state.given++)
      } finally {
        state.closed = true
      }
    }
    return { state, jobs: jobs() }
  }

  test('each result names its job, and a second job of one path fails alone', async () => {
    const jobs = ['a', 'b', 'a'].map((name, i) => ({
      def: tone,
      controls: { amp: (i + 1) / 10 },
      ...short,
      path: join(dir, `${name}.wav`),
    }))
    const results = await all(renderEach(jobs.values()))
    expect(results.map(({ job }) => jobs.indexOf(job))).toEqual([0, 1, 2])
    expect(results.map(({ value, reason }) => value?.levels.peak.toFixed(1) ?? reason.code)).toEqual([
      '0.1',
      '0.2',
      'duplicate-path',
    ])
    await expect(all(renderEach(jobs))).rejects.toThrow('jobs 0 and 2')
  })

  test('are asked for no faster than the results are taken', async () => {
    const { state, jobs } = endless(() => ({}))
    const results = renderEach(jobs, { concurrency: 1 })
    await results.next()
    await render(tone, short)
    expect(state.given).toBeLessThan(200)
    await results.return()
    expect(state.closed).toBe(true)
  })

  test('leaving the loop stops the jobs that run, and leaves no part of a file', async () => {
    const folder = mkdtempSync(join(dir, 'left-'))
    const { state, jobs } = endless((i) => ({
      def: tone,
      engine,
      duration: i ? 20000 : 0.05,
      path: join(folder, `${i}.wav`),
    }))
    for await (const { index } of renderEach(jobs, { concurrency: 2 })) {
      expect(index).toBe(0)
      break
    }
    expect([state.closed, readdirSync(folder)]).toEqual([true, ['0.wav']])
  })

  test('an abort ends the batch while it waits for a job that never comes, and no listener stays', async () => {
    const [stop, own] = [new AbortController(), new AbortController()]
    async function* jobs() {
      yield { def: tone, ...short, signal: own.signal }
      await new Promise(() => {})
    }
    const statuses = []
    for await (const { status } of renderEach(jobs(), { signal: stop.signal })) {
      statuses.push(status)
      stop.abort()
    }
    expect(statuses).toEqual(['fulfilled'])
    expect([stop, own].flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([])
  })

  test("a job's own signal stops that job alone", async () => {
    const own = new AbortController()
    const jobs = [
      { def: tone, engine, duration: 20000, path: join(dir, 'own.wav'), signal: own.signal },
      { def: tone, ...short },
    ]
    const reasons = []
    for await (const { reason } of renderEach(jobs, { concurrency: 2 })) {
      reasons.push(reason)
      own.abort('mine')
    }
    expect(reasons).toEqual([undefined, 'mine'])
  })

  test('a timer can abort a batch whose jobs need no engine', async () => {
    const results = await renderAll(endless(() => ({})).jobs, { signal: AbortSignal.timeout(1) })
    expect(results.every(({ status }) => status === 'rejected')).toBe(true)
  })

  test("the iterable's own error is thrown once the jobs before it are done", async () => {
    const path = join(dir, 'before.wav')
    function* jobs() {
      yield { def: tone, ...short, path }
      throw new Error('no more')
    }
    await expect(renderAll(jobs())).rejects.toThrow('no more')
    expect(existsSync(path)).toBe(true)
    await expect(renderAll(jobs)).rejects.toThrow('Call the generator function')
  })

  test('a warning names the line of the call', async () => {
    const heard = heardWarnings()
    await all(renderEach([{ def: tone, controls: { amp: 0 }, ...short }].values()))
    expect(heard).toMatchObject([{ code: 'silent-render', file: expect.stringContaining('jobs.test.ts') }])
  })
})

test('the table agrees with a Map, also where it has grown into its file', () => {
  const [table, map] = [new Table(2), new Map()]
  const differences = []
  for (let i = 0; i < 4000; i++) {
    const [key, replace] = [`file ${(i * 7) % 2900}`, i % 3 > 0]
    if (table.set(key, i * 2 ** 30, replace) !== map.get(key)) differences.push(i)
    if (replace || !map.has(key)) map.set(key, i * 2 ** 30)
  }
  expect([...differences, ...[...map].filter(([key, value]) => table.get(key) !== value)]).toEqual([])
  expect(table.get('another')).toBeUndefined()
  table.close()
})
