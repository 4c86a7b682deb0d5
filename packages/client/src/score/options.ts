import { checkOptions, describeValue, TypeColliderError } from '@typecollider/ge-core'
import type { EngineName } from '../engines/find.ts'

export interface RenderOptions {
  /** The length of the sound in seconds. */
  readonly duration: number
  /** Frames per second. The default is 48000. */
  readonly sampleRate?: number
  /** The default is as many as the defs write to fixed buses, or else 2. */
  readonly channels?: number
  /** The default, `'auto'`, is scsynth when it is installed, and otherwise the embedded engine. */
  readonly engine?: EngineName
  /** A whole number that makes noise and random values repeat from one render to the next. */
  readonly seed?: number
  /** A WAV file to write. */
  readonly path?: string
  /** Stops the render, which then rejects with the signal's reason and leaves no file. */
  readonly signal?: AbortSignal
}

const ENGINES = ['auto', 'scsynth', 'supernova', 'embedded']

const wholeFrom = (least: number, most: number) => (value: unknown) =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most

const RULES: Record<keyof RenderOptions, [wanted: string, fits: (value: unknown) => boolean]> = {
  duration: ['a number of seconds above 0', (value) => Number.isFinite(value) && (value as number) > 0],
  sampleRate: ['a whole number from 1000 to 768000', wholeFrom(1000, 768000)],
  channels: ['a whole number from 1 to 1024', wholeFrom(1, 1024)],
  engine: [`one of ${ENGINES.join(', ')}`, (value) => ENGINES.includes(value as string)],
  seed: ['a whole number', Number.isSafeInteger],
  path: ['the name of a file', (value) => typeof value === 'string' && value !== ''],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
}

export function checkRenderOptions(options: RenderOptions, alsoKnown: readonly string[] = []): void {
  checkOptions('render', options ?? {}, [...Object.keys(RULES), ...alsoKnown])
  for (const [name, [wanted, fits]] of Object.entries(RULES)) {
    const value = options?.[name as keyof RenderOptions]
    if ((value === undefined && name !== 'duration') || fits(value)) continue
    throw new TypeColliderError('bad-option', `render: ${name} must be ${wanted}, but got ${describeValue(value)}.`)
  }
}
