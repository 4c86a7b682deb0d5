import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { stageFile } from '../src/node/files/staged.ts'
import { Score, writeSoundFile } from '../src/public.ts'

const dir = scratchDir()
const staging = scratchDir()

test('a file for the server to write may have the longest name', async () => {
  const name = `${'🎹'.repeat(62)}.wav`
  const file = stageFile(join(staging, name))
  expect(file.path).toMatch(/\.partial$/)
  await writeFile(file.path, 'sound')
  await file.commit()
  expect(readdirSync(staging)).toEqual([name])
  expect(readFileSync(join(staging, name), 'utf8')).toBe('sound')
})

test.each([
  ['nothing', undefined],
  ['bare samples', new Float32Array(8)],
  ['samples in place of channels', { channels: new Float32Array(8), sampleRate: 48000 }],
  ['numbers in place of channels', { channels: [0.1, 0.2], sampleRate: 48000 }],
])('writeSoundFile refuses %s', async (name, audio) => {
  const path = join(dir, `${name}.wav`)
  await expect(writeSoundFile(path, audio as never)).rejects.toMatchObject({ code: 'bad-argument' })
  expect(existsSync(path)).toBe(false)
})

test('set refuses a pair that a bare number follows', async () => {
  const buffer = await new Score().allocBuffer(4)
  expect(() => buffer.set([0, 1], 2 as never)).toThrow(/the index for set/)
})

test.each(['sine2', 'sine3'] as const)('%s refuses partials that are no array', async (method) => {
  const buffer = await new Score().allocBuffer(64)
  await expect(buffer[method](3 as never)).rejects.toMatchObject({ code: 'bad-argument' })
})
