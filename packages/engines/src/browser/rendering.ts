// What a page has in place of Node's renders and sound files. The code that does the work loads at its first use.
import { notInBrowser } from '@typecollider/common'
import type { ScoreContent } from '@typecollider/host'
import type { Audio, FrameRange } from '@typecollider/sound-files'
import type { EngineInstance } from '../embedded/instance.ts'
import { rateOfSamples } from '../render/input.ts'
import type { RenderJob } from '../render/job.ts'
import type { RenderOptions } from '../render/options.ts'
import type { Peeked } from '../render/peek.ts'
import type { Rendered } from '../render/plan.ts'
import type { Batches, RenderContext } from '../render/run-job.ts'
import { threadRunner } from '../render/thread-runner.ts'
import { loadSound } from './load-sound.ts'
import { fetchEngine } from './wasm.ts'

export { inputOfSamples as jobInputOf } from '../render/input.ts'

/** Each Worker takes 80 MiB for its engine. */
const MOST_WORKERS = 8

const renders = () => import('./render-job.ts')

export const renderJob = async (job: RenderJob, context: RenderContext = {}): Promise<Rendered> =>
  (await renders()).renderJob(job, context)

export const peek = async (score: ScoreContent, peeked: Peeked, wasm?: string): Promise<Float32Array> =>
  (await renders()).peek(score, peeked, wasm)

export const batches: Batches = {
  cores: () => Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS),
  progressOf: () => undefined,
  openRunner: (concurrency) => threadRunner(concurrency, async () => new (await renders()).RenderWorker(), renderJob),
}

/** An engine on the page's own thread. */
export async function instantiate(wasm?: string | URL): Promise<EngineInstance> {
  const [bytes, { instanceOf }] = await Promise.all([fetchEngine(wasm), import('../embedded/instance.ts')])
  return instanceOf(await WebAssembly.compile(bytes))
}

export const inputRate = ({ input }: RenderOptions): number | undefined => rateOfSamples(input)

/** The same options, with samples in place of an `input` that is a URL, a File or an AudioBuffer. */
export async function loadInput<T extends Pick<RenderOptions, 'input'>>(options: T): Promise<T> {
  const input = options?.input
  const isSource =
    (typeof input === 'string' && input !== '') ||
    input instanceof URL ||
    input instanceof Blob ||
    (typeof AudioBuffer !== 'undefined' && input instanceof AudioBuffer)
  return isSource ? { ...options, input: await loadSound(input) } : options
}

export const readSoundFile = async (source: string | Blob, range: FrameRange = {}): Promise<Audio> =>
  (await import('./read-sound.ts')).readSoundFile(source, range)

export function probeSoundFile(): never {
  throw notInBrowser('measure a sound file without fetching it', 'Use readSoundFile.')
}

export async function writeSoundFile(): Promise<never> {
  throw notInBrowser('write a sound file', 'Take its bytes with encodeSoundFile.')
}

export async function writeFileAtomic(): Promise<never> {
  throw notInBrowser('write a file')
}
