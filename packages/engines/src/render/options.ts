import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { BITS, type SampleFormat } from '@typecollider/sound-files'
import { ENGINE_NAMES, type EngineName } from '../abilities.ts'
import { isRenderInput, type RenderInput } from './input.ts'

export interface RenderOptions {
  /** The length of the sound in seconds. */
  readonly duration: number
  /** Frames per second. The default is the score's, which is 48000 unless it was given another. */
  readonly sampleRate?: number
  /** The default is as many as the defs write to fixed buses, or else 2. */
  readonly channels?: number
  /** The default, `'auto'`, is scsynth when it is installed, and otherwise the embedded engine. */
  readonly engine?: EngineName
  /** The sound that SoundIn reads. Its sample rate must be the render's, and is the default for the render of a def. */
  readonly input?: RenderInput
  /** A whole number that makes noise and random values repeat from one render to the next. */
  readonly seed?: number
  /** A WAV, AIFF or FLAC file to write, as its ending says. */
  readonly path?: string
  /** A PNG file in which to draw the waveform and spectrogram, and a piano roll of the notes that patterns played. */
  readonly plot?: string
  /** The samples of the sound file. The default is `float`, and `int24` for FLAC. */
  readonly sampleFormat?: SampleFormat
  /** False hides the progress bar that a long render shows on a terminal. */
  readonly progress?: boolean
  /** False hides the warning on stderr that the sound is all silent, holds NaN or infinity, or is clipped in its file. */
  readonly warn?: boolean
  /** The engine's real-time memory for synths and delay lines, in KiB. */
  readonly memorySize?: number
  /** In a page, the URL of the engine's file, where the bundler cannot find it by itself. Node ignores it. */
  readonly wasm?: string | URL
  /** Stops the render, which then rejects with the signal's reason and leaves no file. */
  readonly signal?: AbortSignal
}

const wholeFrom = (least: number, most: number) => (value: unknown) =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most

const RULES: Record<keyof RenderOptions, [wanted: string, fits: (value: unknown) => boolean]> = {
  duration: ['a number of seconds above 0', (value) => Number.isFinite(value) && (value as number) > 0],
  sampleRate: ['a whole number from 1000 to 768000', wholeFrom(1000, 768000)],
  channels: ['a whole number from 1 to 1024', wholeFrom(1, 1024)],
  engine: [`one of ${ENGINE_NAMES.join(', ')}`, (value) => ENGINE_NAMES.includes(value as EngineName)],
  input: ['the name of a sound file, samples, or { channels, sampleRate }', isRenderInput],
  seed: ['a whole number', Number.isSafeInteger],
  path: ['the name of a file', (value) => typeof value === 'string' && value !== ''],
  plot: ['the name of a file that ends in .png', (value) => typeof value === 'string' && /\.png$/i.test(value)],
  sampleFormat: [`one of ${Object.keys(BITS).join(', ')}`, (value) => Object.hasOwn(BITS, value as string)],
  progress: ['true or false', (value) => typeof value === 'boolean'],
  warn: ['true or false', (value) => typeof value === 'boolean'],
  memorySize: ['a whole number of KiB from 256 up', wholeFrom(256, 2 ** 21 - 1)],
  wasm: ['a URL', (value) => (typeof value === 'string' && value !== '') || value instanceof URL],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
}

export const RENDER_OPTIONS: readonly string[] = /* @__PURE__ */ Object.keys(RULES)

export function checkRenderOptions(options: RenderOptions, alsoKnown: readonly string[] = []): void {
  checkOptions('render', options ?? {}, [...RENDER_OPTIONS, ...alsoKnown])
  for (const name of RENDER_OPTIONS as (keyof RenderOptions)[]) {
    const value = options?.[name]
    if (value === undefined && name !== 'duration') continue
    const [wanted, fits] = RULES[name]
    if (fits(value)) continue
    throw new TypeColliderError('bad-option', `render: ${name} must be ${wanted}, but got ${describeValue(value)}.`)
  }
}
