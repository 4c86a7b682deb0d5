import { randomBytes } from 'node:crypto'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/ge-core'
import { requireProgram } from '../engines/find.ts'
import { undoAtExit } from '../files/leftovers.ts'
import { Child } from './child.ts'
import { type BootOptions, numberOf } from './options.ts'

/** Where JACK keeps its sockets and semaphores. */
const SHARED = '/dev/shm'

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

/** Starts a private JACK server that keeps time and plays to nothing. */
export async function startDummyJack(options: BootOptions): Promise<DummyJack> {
  if (process.platform !== 'linux') {
    throw new TypeColliderError(
      'no-audio-device',
      "device: 'none' needs Linux. Leave it out to use the default device, or render offline.",
    )
  }
  const name = `typecollider-${randomBytes(6).toString('hex')}`
  const period = options.hardwareBufferSize ?? Math.max(256, numberOf(options, 'blockSize'))
  const args = ['-r', '-n', name, '-d', 'dummy', '-r', String(options.sampleRate ?? 48000), '-p', String(period)]
  const path = requireProgram('jackd')
  // JACK leaves the files of a client that did not say goodbye.
  const tidy = (): void => {
    for (const file of filesOf(name)) rmSync(join(SHARED, file), { force: true })
  }
  const forget = undoAtExit(tidy)
  const child = new Child(path, args, { ...process.env, JACK_NO_AUDIO_RESERVATION: '1' })
  async function stop(): Promise<void> {
    await child.stop()
    tidy()
    forget()
  }
  // jackd prints nothing when it is ready. Should it keep its socket elsewhere, it has long been ready at the end.
  const listening = (): boolean => filesOf(name).some((file) => file.startsWith(`jack_${name}`))
  for (let tries = 0; tries < 500 && child.running && !listening(); tries++) await setTimeout(10)
  if (child.running) return { name, stop }
  await stop()
  throw new TypeColliderError(
    'no-audio-device',
    `The dummy JACK server ${await child.exited} ("${child.lines.slice(-3).join(' ')}"). JACK allows 8 servers at a time; quit those that are not needed.`,
  )
}
