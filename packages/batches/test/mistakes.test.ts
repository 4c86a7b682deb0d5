import { join } from 'node:path'
import { render, renderAll, renderEach } from 'typecollider/server'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'
import { all, melody, short, tone } from './sounds.ts'

const dir = scratchDir()
const good = { def: tone, ...short }
const bad = { ...good, controls: { frq: 1 } }

test('renderAll tells of failed jobs once, with the first cause', async () => {
  const heard = heardWarnings()
  await renderAll([good, { ...bad, path: join(dir, 'b.wav') }, { ...good, input: join(dir, 'none.wav') }])
  const message = expect.stringMatching(/^2 of 3 jobs failed.* The first is .*b\.wav: .*Did you mean "freq"/)
  expect(heard).toMatchObject([{ code: 'failed-jobs', message, file: import.meta.filename }])
})

test('nothing is told of jobs that were stopped, have warn: false, or are read from renderEach', async () => {
  const heard = heardWarnings()
  const results = [
    ...(await renderAll([good], { signal: AbortSignal.abort() })),
    ...(await renderAll([{ ...good, signal: AbortSignal.abort() }])),
    ...(await renderAll([{ ...bad, warn: false }])),
    ...(await all(renderEach([bad]))),
  ]
  expect(results.map(({ status }) => status)).toEqual(Array(4).fill('rejected'))
  expect(heard).toEqual([])
})

test('a renderEach that no loop has read is told as the program ends', async () => {
  const heard = heardWarnings()
  const before = process.listeners('beforeExit')
  const added = () => process.listeners('beforeExit').filter((listener) => !before.includes(listener))
  await all(await renderEach([good]))
  expect(added()).toEqual([])
  await renderEach([good])
  for (const listener of added()) listener(0)
  expect(heard).toMatchObject([{ code: 'unread-batch', file: import.meta.filename }])
})

test.for([
  ['controls: { freq: ... }', () => ({ ...good, freq: 220 })],
  ['A piece goes under the key pattern', () => ({ piece: melody })],
  ['flatMap', () => [good]],
])('a job of the wrong shape is told "%s"', async ([remedy, job]) => {
  heardWarnings()
  expect((await renderAll([job()]))[0].reason.message).toContain(remedy)
})

test.for([
  [{ engine: 'embedded' }, 'no option "engine". Give it to each job'],
  [{ bpm: 90 }, 'no option "bpm". Give it to each job'],
  [{ manifest: join(dir, 'list.csv') }, 'End its name in .jsonl'],
])('the batch refuses %j', async ([options, remedy]) => {
  await expect(renderAll([good], options)).rejects.toThrow(remedy)
})

test.for([
  ['loud.flac', 2, {}, ['clipped-render']],
  ['loud.wav', 2, { sampleFormat: 'int16' }, ['clipped-render']],
  ['float.wav', 2, {}, []],
  ['soft.flac', 0.99, {}, []],
  ['meant.flac', 2, { warn: false }, []],
])('%s at the level %d is told as clipped only if the file has lost something', async ([name, amp, more, codes]) => {
  heardWarnings()
  const options = { ...short, controls: { amp }, path: join(dir, name), ...more }
  const [{ value }] = await renderAll([{ def: tone, ...options }])
  for (const { warnings } of [value, await render(tone, options)])
    expect(warnings.map(({ code }) => code)).toEqual(codes)
})
