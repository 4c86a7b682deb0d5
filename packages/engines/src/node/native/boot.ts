import { rm } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { TypeColliderError, tellWarning, type Warning, type WarningCode } from '@typecollider/common'
import type { LiveEngine, Transport } from '@typecollider/host'
import { type Engine, withinLimits } from '../../abilities.ts'
import { type BootOptions, numberOf, sizesOf } from '../../boot-options.ts'
import { connectTcp } from '../connect/tcp.ts'
import { removeAtExit } from '../files/leftovers.ts'
import type { Child } from './child.ts'
import { type DummyJack, startDummyJack } from './dummy-jack.ts'
import { causeOfExit, startServer } from './start.ts'

const HOST = '127.0.0.1'
const QUIT_GRACE_MS = 3000

function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer().on('error', reject)
    probe.listen(0, HOST, () => {
      const { port } = probe.address() as AddressInfo
      probe.close(() => resolve(port))
    })
  })
}

function environment(jackName: string | undefined): NodeJS.ProcessEnv {
  if (process.platform !== 'linux') return process.env
  const chosen = jackName === undefined ? {} : { JACK_DEFAULT_SERVER: jackName, JACK_NO_START_SERVER: '1' }
  // Unless it is told to, scsynth connects its JACK ports to nothing, and plays unheard.
  return { SC_JACK_DEFAULT_INPUTS: 'system', SC_JACK_DEFAULT_OUTPUTS: 'system', ...process.env, ...chosen }
}

/** Starts the program at `path`, which is scsynth or supernova, and connects to it. */
export async function bootNative(engine: Engine, path: string, options: BootOptions): Promise<LiveEngine> {
  const { name } = engine
  if (process.platform === 'linux' && (options.inputDevice ?? options.outputDevice) !== undefined) {
    throw new TypeColliderError(
      'bad-option',
      `Server.boot: on Linux ${name} plays through JACK, so inputDevice and outputDevice cannot be used. Choose the devices when you start JACK.`,
    )
  }
  const warnings: Warning[] = []
  function warn(code: WarningCode, message: string): void {
    warnings.push({ code, message })
    tellWarning({ code, message })
  }
  const jack: DummyJack | undefined = options.device === 'none' ? await startDummyJack(options) : undefined
  const env = environment(jack?.name ?? options.device)
  for (let attempt = 1; ; attempt++) {
    let started: Child | undefined
    try {
      const port = options.port ?? (await freePort())
      const child = await startServer({ engine, path, options: { ...options, port }, env, warn })
      started = child
      const host = options.bindAddress === undefined || options.bindAddress === '0.0.0.0' ? HOST : options.bindAddress
      const open = (): Promise<Transport> => connectTcp(host, port).then((each) => withinLimits(each, engine))
      const transport = await open()
      child.lines.length = 0
      // A server that does not quit by itself leaves its shared memory behind.
      const shared = process.platform === 'linux' ? `/dev/shm/SuperColliderServer_${port}` : undefined
      const forget = shared && removeAtExit(shared)
      return {
        abilities: engine,
        local: true,
        transport,
        address: { host, port },
        maxLogins: numberOf(options, 'maxLogins'),
        numWireBufs: numberOf(options, 'numWireBufs'),
        reconnect: open,
        pid: child.pid,
        warnings,
        sizes: sizesOf(options),
        lost: child.exited.then((how) => causeOfExit(name, child.lines, how, 'server-lost')),
        onOutput(listener) {
          child.onLine = listener
        },
        async stop(askedToQuit) {
          await child.stop(askedToQuit ? QUIT_GRACE_MS : 0)
          await jack?.stop()
          if (!forget) return
          await rm(shared, { force: true })
          forget()
        },
      }
    } catch (error) {
      await started?.stop()
      // Another program may take a free port first, and JACK opens its socket a moment before it answers.
      const { code } = error as TypeColliderError
      const worthRetrying = code === 'port-in-use' ? options.port === undefined : code === 'no-audio-device' && jack
      if (worthRetrying && attempt < 4) continue
      await jack?.stop()
      throw error
    }
  }
}
