import { rm } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { type ErrorCode, TypeColliderError } from '@typecollider/common'
import { diagnoseLine, type LiveEngine, type Transport } from '@typecollider/host'
import { type Engine, withinLimits } from '../../abilities.ts'
import { type BootOptions, numberOf, serverArguments, sizesOf } from '../../boot-options.ts'
import { noDevice } from '../../no-device.ts'
import { connectTcp } from '../connect/tcp.ts'
import { removeAtExit } from '../files/leftovers.ts'
import { Child } from './child.ts'
import { type DummyJack, startDummyJack } from './dummy-jack.ts'

const HOST = '127.0.0.1'
const BOOT_SECONDS = 60
const QUIT_GRACE_MS = 3000
const FATAL = ['no-audio-device', 'audio-stopped', 'port-in-use']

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

function causeOfExit(name: string, child: Child, how: string, code: ErrorCode): TypeColliderError {
  const found = child.lines.map(diagnoseLine).findLast((each) => each && FATAL.includes(each.code))
  if (found?.code === 'no-audio-device') return noDevice(found.message)
  if (found) return new TypeColliderError(found.code, found.message)
  const last = child.lines.filter(Boolean).slice(-3).join(' ')
  return new TypeColliderError(code, `${name} ${how}${last && ` after printing "${last}"`}. Boot it again.`)
}

async function start(name: string, path: string, options: BootOptions, env: NodeJS.ProcessEnv): Promise<Child> {
  const child = new Child(path, serverArguments(options, process.platform), env)
  let timer: NodeJS.Timeout | undefined
  try {
    await new Promise<void>((resolve, reject) => {
      child.onLine = (line) => /server ready|^Supernova ready/.test(line) && resolve()
      const fail = (how: string): void => reject(causeOfExit(name, child, how, 'boot-failed'))
      timer = setTimeout(() => fail(`was not ready within ${BOOT_SECONDS} s`), BOOT_SECONDS * 1000)
      child.exited.then(fail)
    })
    return child
  } catch (error) {
    await child.stop()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

/** Starts the program at `path`, which is scsynth or supernova, and connects to it. */
export async function bootNative(engine: Engine, path: string, options: BootOptions): Promise<LiveEngine> {
  const { name } = engine
  const jack: DummyJack | undefined = options.device === 'none' ? await startDummyJack(options) : undefined
  const env = environment(jack?.name ?? options.device)
  for (let attempt = 1; ; attempt++) {
    let started: Child | undefined
    try {
      const port = options.port ?? (await freePort())
      const child = await start(name, path, { ...options, port }, env)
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
        sizes: sizesOf(options),
        lost: child.exited.then((how) => causeOfExit(name, child, how, 'server-lost')),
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
