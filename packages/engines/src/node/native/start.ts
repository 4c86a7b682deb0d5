import { type ErrorCode, TypeColliderError, type WarningCode } from '@typecollider/common'
import { diagnoseLine } from '@typecollider/host'
import type { Engine } from '../../abilities.ts'
import { type BootOptions, serverArguments } from '../../boot-options.ts'
import { noDevice } from '../../no-device.ts'
import { Child } from './child.ts'
import { hasCrashedOnPlugins, type SafePlugins, safePlugins } from './crashing-plugins.ts'
import { devicesNotOpened } from './devices.ts'
import { PluginReport } from './plugin-report.ts'

const SLOW_SECONDS = 20
/** Windows Defender commonly holds a server up for one minute, and has been reported to take ten. */
const BOOT_SECONDS = 600
const KEPT_BOOT_LINES = 2000
const FATAL = ['no-audio-device', 'audio-stopped', 'port-in-use']
/** How CoreAudio's and PortAudio's drivers refuse an input and an output whose rates differ. */
const UNEQUAL_RATES = /^ERROR: (Input sample rate is|Setting sample rate failed)|use different sample rates/
const NO_DEVICE = /could not (initialize audio|open audio devices|start audio)/
const DRIVER_ERROR = /error|failed|not supported|could not set/i

export interface Launch {
  readonly engine: Engine
  readonly path: string
  readonly options: BootOptions
  readonly env: NodeJS.ProcessEnv
  readonly warn: (code: WarningCode, message: string) => void
}

/** Why a server found no device to play on, if the cause does not lie with JACK. */
function deviceFailure(name: string, lines: readonly string[]): TypeColliderError | undefined {
  const rates = lines.find((line) => UNEQUAL_RATES.test(line))
  if (rates !== undefined) {
    const message = `${name} needs one sample rate for input and output ("${rates.trim()}"). Give both devices the same rate in the system's sound settings, or boot without input: pass numInputBusChannels: 0.`
    return new TypeColliderError('no-audio-device', message)
  }
  if (!lines.some((line) => NO_DEVICE.test(line))) return undefined
  if (process.platform === 'linux' && lines.some((line) => /jack/i.test(line))) return undefined
  const said = lines.filter((line) => DRIVER_ERROR.test(line)).slice(-2)
  const message = `${name} could not open an audio device${said.length > 0 ? ` ("${said.join(' ')}")` : ''}. Check that it is connected and free, and that it can run at the sample rate.`
  return new TypeColliderError('no-audio-device', message)
}

/** The error for a server that ended in the way that `how` says, after it printed `lines`. */
export function causeOfExit(name: string, lines: readonly string[], how: string, code: ErrorCode): TypeColliderError {
  const ofDevice = deviceFailure(name, lines)
  if (ofDevice) return ofDevice
  const found = lines.map(diagnoseLine).findLast((each) => each && FATAL.includes(each.code))
  if (found?.code === 'no-audio-device') return noDevice(found.message)
  if (found) return new TypeColliderError(found.code, found.message)
  const last = lines.filter(Boolean).slice(-3).join(' ')
  return new TypeColliderError(code, `${name} ${how}${last && ` after printing "${last}"`}. Boot it again.`)
}

/** Resolves with nothing when the server is ready, or with how it failed. */
function readiness(child: Child, { engine, warn }: Launch, hear: (line: string) => void): Promise<string | undefined> {
  const slow = `${engine.name} is not ready after ${SLOW_SECONDS} s, and gets up to ${BOOT_SECONDS / 60} minutes. On Windows, Defender can hold it up for a minute or more unless ${engine.name}.exe is among its exclusions; on macOS, look for a question about the microphone.`
  const timers: NodeJS.Timeout[] = []
  return new Promise<string | undefined>((resolve) => {
    child.onLine = (line) => (/server ready|^Supernova ready/.test(line) ? resolve(undefined) : hear(line))
    timers.push(setTimeout(() => warn('slow-boot', slow), SLOW_SECONDS * 1000))
    timers.push(setTimeout(() => resolve(`was not ready within ${BOOT_SECONDS} s`), BOOT_SECONDS * 1000))
    child.exited.then(resolve)
  }).finally(() => timers.forEach(clearTimeout))
}

async function startWith(launch: Launch, safe: SafePlugins | undefined): Promise<Child> {
  const { engine, path, options, env, warn } = launch
  const args = serverArguments(safe ? { ...options, ugenPluginsPath: safe.folders } : options, process.platform)
  const child = new Child(path, args, env)
  const plugins = new PluginReport()
  for (const [file, reason] of safe?.leftOut ?? []) plugins.add(file, reason)
  const lines: string[] = []
  const failure = await readiness(child, launch, (line) => {
    if (!plugins.hear(safe?.withTruePaths(line) ?? line) && lines.push(line) > KEPT_BOOT_LINES) lines.shift()
  })
  await safe?.remove()
  if (failure !== undefined) {
    const crashed = child.signal !== undefined
    await child.stop()
    const rescue = crashed && !safe && (await safePlugins(engine, path, options.ugenPluginsPath))
    if (rescue) return startWith(launch, rescue)
    // A plugin may be the cause of a crash, so then its lines are quoted too.
    throw causeOfExit(engine.name, crashed ? child.lines : lines, failure, 'boot-failed')
  }
  const notLoaded = plugins.message(engine.name)
  if (notLoaded) warn('plugin-not-loaded', notLoaded)
  for (const message of devicesNotOpened(options, lines)) warn('device-not-opened', message)
  return child
}

/** Starts a live server, and waits until it is ready. */
export async function startServer(launch: Launch): Promise<Child> {
  const { engine, path, options } = launch
  const safe = (await hasCrashedOnPlugins(path)) ? await safePlugins(engine, path, options.ugenPluginsPath) : undefined
  return startWith(launch, safe)
}
