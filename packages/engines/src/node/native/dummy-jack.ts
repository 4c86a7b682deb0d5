import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { connect, createServer, type Server } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import { type BootOptions, numberOf } from '../../boot-options.ts'
import { deviceError } from '../../no-device.ts'
import { undoAtExit } from '../files/leftovers.ts'
import { Child } from './child.ts'
import { requireProgram } from './find.ts'

/** Where JACK keeps its sockets and semaphores. */
const SHARED = '/dev/shm'

/** JACK has room for this many servers, and frees the place of one that crashed only for another of the same name. */
const NAMES = 8
/** How long it waits for a name. A server on its way out holds its own for a moment after it stops answering. */
const PATIENCE_MS = 5000

/** What jackd prints at every start, and often after its errors, which go to another pipe. */
const BANNER = /^(jackdmp |Copyright |This is free software|under certain conditions)/

export interface DummyJack {
  readonly name: string
  stop(): Promise<void>
}

function filesOf(name: string): string[] {
  try {
    return readdirSync(SHARED).filter((file) => file.includes(`_${name}_`))
  } catch {
    return []
  }
}

const socketOf = (name: string): string | undefined => filesOf(name).find((file) => file.startsWith(`jack_${name}`))

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  )

/** Locks a JACK server name, or gives undefined if it is taken. The lock is a socket that closes with this program. */
async function claim(name: string): Promise<Server | undefined> {
  const lock = createServer().unref().listen(`\0${name}`)
  if (!(await succeeds(once(lock, 'listening')))) return undefined
  // The server of a program that was killed may still be on its way out.
  const probe = socketOf(name) && connect(join(SHARED, socketOf(name) as string))
  const answers = probe && (await succeeds(once(probe, 'connect')))
  if (probe) probe.destroy()
  if (!answers) return lock
  lock.close()
  return undefined
}

/** Starts a JACK server of this name, or gives undefined if the name is taken. */
async function startNamed(path: string, name: string, options: BootOptions): Promise<DummyJack | undefined> {
  const lock = await claim(name)
  if (!lock) return undefined
  const period = options.hardwareBufferSize ?? Math.max(256, numberOf(options, 'blockSize'))
  const args = ['-r', '-n', name, '-d', 'dummy', '-r', String(options.sampleRate ?? 48000), '-p', String(period)]
  // JACK leaves the files of a client that did not say goodbye.
  const tidy = (): void => {
    for (const file of filesOf(name)) rmSync(join(SHARED, file), { force: true })
  }
  tidy()
  const forget = undoAtExit(tidy)
  const child = new Child(path, args, { ...process.env, JACK_NO_AUDIO_RESERVATION: '1' })
  async function stop(): Promise<void> {
    await child.stop()
    tidy()
    forget()
    lock?.close()
  }
  // jackd prints nothing when it is ready, so we wait for its socket. If none shows in five seconds, we take it as ready.
  for (let tries = 0; tries < 500 && child.running && !socketOf(name); tries++) await setTimeout(10)
  if (child.running) return { name, stop }
  await stop()
  if (child.lines.some((line) => line.includes('server already active'))) return undefined
  const said = child.lines.filter((line) => !BANNER.test(line)).slice(-3)
  throw new TypeColliderError(
    'no-audio-device',
    `The dummy JACK server ${await child.exited} ("${said.join('; ')}"). JACK allows ${NAMES} servers at a time; quit those that are not needed.`,
  )
}

/** Starts a private JACK server that keeps time and plays to nothing. */
export async function startDummyJack(options: BootOptions): Promise<DummyJack> {
  if (process.platform !== 'linux') {
    throw deviceError(
      'no-audio-device',
      (none) => `${none} needs Linux. Leave it out to use the default device, or render offline.`,
    )
  }
  const path = requireProgram('jackd')
  for (const start = performance.now(); performance.now() - start < PATIENCE_MS; await setTimeout(200)) {
    for (let i = 0; i < NAMES; i++) {
      const jack = await startNamed(path, `typecollider-${process.getuid?.()}-${i}`, options)
      if (jack) return jack
    }
  }
  throw new TypeColliderError(
    'no-audio-device',
    `JACK allows ${NAMES} servers at a time. Quit those that are not needed.`,
  )
}
