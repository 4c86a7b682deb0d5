import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { writeFileAtomic } from '../src/node/files/atomic.ts'
import { findProgram } from '../src/node/native/find.ts'
import { surveyEngines } from '../src/node/survey.ts'

const dir = scratchDir()

afterEach(() => vi.unstubAllEnvs())

test('an environment variable comes first, and a wrong one is an error', () => {
  vi.stubEnv('TYPECOLLIDER_SCSYNTH', process.execPath)
  expect(findProgram('scsynth')).toBe(process.execPath)
  vi.stubEnv('TYPECOLLIDER_SCSYNTH', dir)
  expect(() => findProgram('scsynth')).toThrow(/TYPECOLLIDER_SCSYNTH is .* not a program/)
})

test.runIf(installed('scsynth'))('the survey gives versions, and advice for what is broken', async () => {
  vi.stubEnv('TYPECOLLIDER_SUPERNOVA', join(dir, 'absent'))
  const [scsynth, supernova, embedded] = await surveyEngines()
  expect(scsynth).toMatchObject({ name: 'scsynth', found: true, version: expect.stringMatching(/^3\./) })
  expect(supernova).toMatchObject({ found: false, advice: expect.stringContaining('TYPECOLLIDER_SUPERNOVA') })
  expect(embedded).toMatchObject({ found: true, version: '0.59.0' })
})

test('an atomic write makes its folder, and a failed one explains itself and leaves nothing', async () => {
  await writeFileAtomic(join(dir, 'new', 'file'), Uint8Array.of(65))
  expect(readFileSync(join(dir, 'new', 'file'), 'utf8')).toBe('A')
  await expect(writeFileAtomic(join(dir, 'new'), Uint8Array.of(65))).rejects.toMatchObject({ code: 'cannot-write' })
  expect(readdirSync(dir)).toEqual(['new'])
})
