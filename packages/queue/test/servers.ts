import { type ChildProcess, spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import S3rver from '@20minutes/s3rver'
import { Redis } from 'ioredis'

/** Needs percent-encoding in a URL. */
const PASSWORD = 'hunter2/#@%'

/** Resolves when the server listens, or to nothing if its port is taken. */
function launchRedis(port, folder) {
  const flags = { bind: '127.0.0.1', port, dir: folder, save: '', requirepass: PASSWORD }
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, String(value)])
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  return new Promise((resolve) => {
    let said = ''
    child.stdout.on('data', (text) => {
      said += text
      if (said.includes('Ready to accept connections')) resolve(child)
    })
    child.on('close', () => resolve(undefined))
  })
}

/** A Redis on loopback. Its port lies below those that the system hands out, so it is still free after a restart. */
export async function startRedis(folder) {
  mkdirSync(folder, { recursive: true })
  let port = 0
  let child: ChildProcess
  for (let tries = 0; !child && tries < 20; tries++) {
    port = randomInt(20_000, 30_000)
    child = await launchRedis(port, folder)
  }
  if (!child) throw new Error('redis-server does not start.')
  const options = { host: '127.0.0.1', port, password: PASSWORD, maxRetriesPerRequest: null, retryStrategy: () => 50 }
  const client = new Redis(options).on('error', () => {})
  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'close')
  }
  return {
    port,
    client,
    url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`,
    kill,
    async revive() {
      child = await launchRedis(port, folder)
    },
    async stop() {
      client.disconnect()
      await kill()
    },
  }
}

export async function startS3(directory) {
  mkdirSync(directory, { recursive: true })
  const options = { address: '127.0.0.1', port: 0, directory, silent: true, configureBuckets: [{ name: 'renders' }] }
  const server = new S3rver(options)
  const { port } = await server.run()
  /** The method and path of each request. */
  const requests = []
  server.httpServer.prependListener('request', ({ method, url }) => requests.push(`${method} ${url}`))
  return {
    port,
    requests,
    url: `http://S3RVER:S3RVER@127.0.0.1:${port}/renders/my%20batch`,
    stop() {
      server.httpServer.closeAllConnections()
      return server.close()
    },
  }
}
