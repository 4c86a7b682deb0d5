import { spawn } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, vi } from 'vitest'
import { BIN, buildPackage, DIST } from '../../../test/support/builds.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { startRedis } from './servers.ts'

export const until = (check) => vi.waitFor(check, { timeout: 50_000, interval: 20 })

/** A Redis, a store in a folder, and the built package for starting workers. */
export function farm() {
  const dir = scratchDir()
  const programs = new Set<ReturnType<typeof node>>()

  /** Runs Node. `output` is all that it has printed, and `ended` gives its status. */
  function node(args, env = {}) {
    const child = spawn(process.execPath, args, { cwd: dir, env: { ...process.env, ...env } })
    const program = { child, output: '', ended: new Promise((resolve) => child.on('close', resolve)) }
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (program.output += text))
    programs.add(program)
    return program
  }

  const self = {
    dir,
    built: DIST,
    store: join(dir, 'store'),
    work: join(dir, 'work'),
    redis: undefined,
    node,
    options: () => ({ queue: self.redis.url, store: self.store }),
    /** `env` can set the traps of `trap.mjs`. */
    worker: (flags = [], env = {}) =>
      node(['--import', new URL('trap.mjs', import.meta.url).href, BIN, 'worker', '--work', self.work, ...flags], {
        TYPECOLLIDER_QUEUE: self.redis.url,
        TYPECOLLIDER_STORE: self.store,
        TRAP_WORK: self.work,
        ...env,
      }),
    async killAll() {
      for (const { child } of programs) child.kill('SIGKILL')
      await Promise.all([...programs].map(({ ended }) => ended))
      programs.clear()
    },
    count: (state) => self.redis.client[state === 'completed' ? 'zcard' : 'llen'](`bull:typecollider:${state}`),
    /** Neither Redis nor the store holds anything of a job. */
    async expectTidy() {
      const ofTheQueue = /^bull:typecollider:(meta|id|events|marker|stalled|stalled-check)$/
      expect((await self.redis.client.keys('*')).filter((key) => !ofTheQueue.test(key))).toEqual([])
      expect(readdirSync(self.store)).toEqual([])
    },
  }

  beforeAll(async () => {
    await buildPackage()
    self.redis = await startRedis(join(dir, 'redis'))
  })
  afterAll(async () => {
    await self.killAll()
    await self.redis?.stop()
  })
  return self
}
