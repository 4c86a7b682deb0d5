import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** An empty folder that is removed after the enclosing suite. Call it outside `test`. */
export function scratchDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'typecollider-test-'))
  afterAll(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}
