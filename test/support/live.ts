import { Server } from 'typecollider/server'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { installed } from './installed.ts'

/** Options for `vi.waitUntil` on a busy machine. */
export const patiently = { timeout: 20_000, interval: 20 }

export const canBoot = (engine = 'scsynth') =>
  engine === 'embedded' || (process.platform === 'linux' && installed(engine, 'jackd'))

/** A server for the enclosing suite. A test fails if it leaves an error in `errors`. */
export function liveServer(options = {}) {
  const live = { server: undefined as Server, errors: [] }
  beforeAll(async () => {
    live.server = await Server.boot({ device: 'none', onError: (error) => live.errors.push(error), ...options })
  })
  afterEach(() => expect(live.errors.splice(0).map(({ message }) => message)).toEqual([]))
  afterAll(() => live.server?.quit())
  return live
}
