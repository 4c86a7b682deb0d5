import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import type { OfPage, ServerSizes } from '@typecollider/host'
import { ENGINE_NAMES, ENGINES, type EngineName } from './abilities.ts'

export interface BootOptions {
  /** What makes the sound. The default, `'auto'`, is scsynth when it is installed, and otherwise the embedded engine. */
  readonly engine?: EngineName
  /** The name of an audio device (on Linux, of a JACK server), or `'none'` to run without sound (native engines: Linux only). */
  readonly device?: string
  /** The device to record from, in place of `device`. For scsynth and supernova on macOS and Windows; in a page, `'default'` is the microphone. */
  readonly inputDevice?: string
  /** The device to play on, in place of `device`. On Linux, only for the embedded engine. */
  readonly outputDevice?: string
  /** The address to listen on. The default, 127.0.0.1, lets no other machine in; whoever gets in can write files. */
  readonly bindAddress?: string
  /** Clients that can join, this one among them. Each gets the numbers of buffers and buses below. The default is 8. */
  readonly maxLogins?: number
  /** The port for TCP and UDP. The default is a free one. */
  readonly port?: number
  /** The default is the device's own; a JACK server that is already running decides by itself. */
  readonly sampleRate?: number
  /** Frames that the device takes at a time. The default is the device's own. */
  readonly hardwareBufferSize?: number
  /** Input channels. The default is 2, and none on the embedded engine. */
  readonly numInputBusChannels?: number
  /** Output channels. The default is 2. */
  readonly numOutputBusChannels?: number
  /** Frames in a control block, a power of two. The default is 64. */
  readonly blockSize?: number
  /** Nodes that can exist at one time. The default is 16384. */
  readonly maxNodes?: number
  /** Defs that can be loaded at one time. The default is 4096. */
  readonly maxSynthDefs?: number
  /** The default is 1024. */
  readonly numBuffers?: number
  /** Audio bus channels, the inputs and outputs among them. The default is 1024. */
  readonly numAudioBuses?: number
  /** The default is 16384. */
  readonly numControlBuses?: number
  /** Audio signals that a def can hold at one time. The default is 1024. */
  readonly numWireBufs?: number
  /** Random generators that RandID can choose from. The default is 64. */
  readonly numRGens?: number
  /** Real-time memory for synths and delay lines, in KiB. The default is 131072, and 16384 on the embedded engine. */
  readonly memorySize?: number
  /** Folders to load plugins from, in place of the standard ones. */
  readonly ugenPluginsPath?: readonly string[]
  /** Boots the server again whenever it is lost, and restores what it held. The default is false. */
  readonly reboot?: boolean
  /** In a page, the URL of the engine's file, where the bundler cannot find it by itself. Node needs none, and ignores it. */
  readonly wasm?: string | URL
  /** In a page, an `AudioContext` to play in, which stays open after `quit`. The default is a new one. */
  readonly context?: OfPage<'AudioContext'>
  /** Takes each failure that no promise of yours would tell of. The default prints it to stderr. */
  readonly onError?: (error: Error) => void
}

/** scsynth's flag, our default, and the range. */
const NUMBERS = {
  port: ['-t', undefined, 1, 65535],
  maxLogins: ['-l', 8, 1, 32],
  sampleRate: ['-S', undefined, 1000, 768000],
  hardwareBufferSize: ['-Z', undefined, 16, 8192],
  numInputBusChannels: ['-i', 2, 0, 1024],
  numOutputBusChannels: ['-o', 2, 1, 1024],
  blockSize: ['-z', 64, 1, 4096],
  maxNodes: ['-n', 16384, 4, 2 ** 22],
  maxSynthDefs: ['-d', 4096, 1, 2 ** 20],
  numBuffers: ['-b', 1024, 1, 2 ** 20],
  numAudioBuses: ['-a', 1024, 1, 2 ** 20],
  numControlBuses: ['-c', 16384, 1, 2 ** 24],
  numWireBufs: ['-w', 1024, 1, 2 ** 20],
  numRGens: ['-r', 64, 1, 2 ** 16],
  memorySize: ['-m', 131072, 256, 2 ** 21 - 1],
} as const

type NumberName = keyof typeof NUMBERS
const NUMBER_NAMES = Object.keys(NUMBERS) as NumberName[]

export const numberOf = <K extends NumberName>(options: BootOptions, name: K): number | (typeof NUMBERS)[K][1] =>
  options[name] ?? NUMBERS[name][1]

/** Four numbers from 0 to 255, with dots between them and no leading zeros. */
function isIPv4(text: string): boolean {
  const parts = text.split('.')
  return parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && Number(part) <= 255)
}

export function checkBootOptions(options: BootOptions): void {
  checkOptions('Server.boot', options, [
    'engine',
    'device',
    'inputDevice',
    'outputDevice',
    'bindAddress',
    'ugenPluginsPath',
    'onError',
    'wasm',
    'context',
    'reboot',
    ...NUMBER_NAMES,
  ])
  function check(name: keyof BootOptions, wanted: string, fits: boolean): void {
    if (fits || options[name] === undefined) return
    throw new TypeColliderError(
      'bad-option',
      `Server.boot: ${name} must be ${wanted}, but got ${describeValue(options[name])}.`,
    )
  }
  const { engine, device, ugenPluginsPath: paths, onError } = options
  const isName = (value: unknown): boolean => typeof value === 'string' && value !== '' && !value.includes('\0')
  check('engine', `one of ${ENGINE_NAMES.join(', ')}`, ENGINE_NAMES.includes(engine as EngineName))
  check('bindAddress', 'an IPv4 address of this machine', isIPv4(String(options.bindAddress)))
  check('device', 'the name of a device, or "none"', isName(device))
  for (const name of ['inputDevice', 'outputDevice'] as const) {
    check(name, 'the name of a device', isName(options[name]) && options[name] !== 'none')
    check(name, 'left out when device is "none"', device !== 'none')
  }
  check('ugenPluginsPath', 'an array of folders', Array.isArray(paths) && paths.length > 0 && paths.every(isName))
  check('reboot', 'true or false', typeof options.reboot === 'boolean')
  check('wasm', 'a URL', isName(options.wasm) || options.wasm instanceof URL)
  check('onError', 'a function', typeof onError === 'function')
  for (const name of NUMBER_NAMES) {
    const [, , least, most] = NUMBERS[name]
    const value = options[name] as number
    check(name, `a whole number from ${least} to ${most}`, Number.isInteger(value) && value >= least && value <= most)
  }
  for (const name of ['blockSize', 'hardwareBufferSize'] as const) {
    check(name, 'a power of two', Number.isInteger(Math.log2(options[name] ?? 1)))
  }
  const channels = numberOf(options, 'numInputBusChannels') + numberOf(options, 'numOutputBusChannels')
  if (channels > numberOf(options, 'numAudioBuses')) {
    throw new TypeColliderError('bad-option', `Server.boot: ${channels} inputs and outputs need as many numAudioBuses.`)
  }
}

/** The sizes of a native server that has room for each possible client's share. */
export function sizesOf(options: BootOptions): ServerSizes {
  const { engine = 'auto' } = options
  const logins = numberOf(options, 'maxLogins')
  const clients = ENGINES[engine === 'auto' ? 'scsynth' : engine].roundsLogins
    ? 2 ** Math.ceil(Math.log2(logins))
    : logins
  const [numInputs, numOutputs] = [numberOf(options, 'numInputBusChannels'), numberOf(options, 'numOutputBusChannels')]
  const shared = numInputs + numOutputs
  return {
    blockSize: numberOf(options, 'blockSize'),
    numBuffers: clients * numberOf(options, 'numBuffers'),
    numAudioBuses: shared + clients * (numberOf(options, 'numAudioBuses') - shared),
    numControlBuses: clients * numberOf(options, 'numControlBuses'),
    numInputs,
    numOutputs,
  }
}

/** The command line of a native server. `system` is the operating system as Node names it, such as `'linux'`. */
export function serverArguments(options: BootOptions, system: string): string[] {
  const args = ['-B', options.bindAddress ?? '127.0.0.1', '-u', String(options.port), '-R', '0', '-D', '0']
  const all = { ...options, ...sizesOf(options) }
  for (const name of NUMBER_NAMES) {
    const value = numberOf(all, name)
    if (value !== undefined) args.push(NUMBERS[name][0], String(value))
  }
  if (options.ugenPluginsPath) args.push('-U', options.ugenPluginsPath.join(system === 'win32' ? ';' : ':'))
  // An empty name stands for the default device.
  const { device = '', inputDevice = device, outputDevice = device } = options
  if (system !== 'linux' && (inputDevice || outputDevice)) {
    args.push('-H', ...(inputDevice === outputDevice ? [inputDevice] : [inputDevice, outputDevice]))
  }
  return args
}
