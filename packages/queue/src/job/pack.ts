import { createHash } from 'node:crypto'
import { extname, resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { planInputOf, type RenderJob } from '@typecollider/engines'
import { READ_COMMANDS } from '@typecollider/host'
import { encodeSound, soundFormatOf } from '@typecollider/sound-files'
import type { Bytes } from '../store/store.ts'
import { type Content, contentOf } from '../store/transfer.ts'
import {
  FORMAT,
  isEnding,
  LIMITS,
  MOST_INLINE_BYTES,
  type Part,
  type QueuedJob,
  type QueuedMessage,
  type QueuedRead,
  type QueuedRender,
  SAMPLES,
  VERSION,
  WRITE_COMMAND,
} from './format.ts'

/** Bytes that a job needs in the store. */
export interface Source extends Content {
  open(): Bytes
  /** Whether it is a sound file of the user's, which later jobs are likely to read too. */
  readonly isFile: boolean
}

/** A job that is ready for the queue, with what stays on the submitter. */
export interface PackedJob {
  readonly queued: QueuedJob
  /** Equal for jobs that make the same files from the same data, in any run of a program. */
  readonly digest: string
  readonly sources: readonly Source[]
  /** The user's path for each place in the job's lists. Sound that is not in a file has none. */
  readonly reads: readonly (string | undefined)[]
  readonly writes: readonly (string | undefined)[]
}

/** Gives each different text a place in a list. */
class Places {
  readonly list: (string | undefined)[] = []
  readonly #places = new Map<string | undefined, number>()

  of(text: string | undefined): number {
    if (!this.#places.has(text)) this.#places.set(text, this.list.push(text) - 1)
    return this.#places.get(text) as number
  }
}

const endingOf = (path: string): string => (isEnding(extname(path)) ? extname(path) : '')

const sourceOfBytes = async (bytes: Uint8Array): Promise<Source> => ({
  ...(await contentOf([bytes])),
  open: () => [bytes],
  isFile: false,
})

/** Samples in memory become a sound file, so that the jobs that share them share one file of the store. */
function sourceOfSamples({ input, sampleRate }: RenderJob): Promise<Source> {
  const planned = input && planInputOf(input)
  const channels = planned && 'channels' in planned ? [...planned.channels] : []
  return sourceOfBytes(encodeSound('input.wav', { channels, sampleRate }, { sampleFormat: 'float' }))
}

function jsonOf(value: unknown): string {
  try {
    const json = JSON.stringify(value)
    if (Buffer.byteLength(json) <= LIMITS.partBytes) return json
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  const message = `The job is too large for a queue: its commands, or its defs and samples, take more than ${LIMITS.partBytes / 2 ** 20} MiB. Read long samples from sound files, or render it in parts.`
  throw new TypeColliderError('job-refused', message)
}

/** `sourceOfFile` gives nothing for a file that does not exist. */
export async function packJob(
  job: RenderJob,
  sourceOfFile: (path: string) => Promise<Source | undefined>,
): Promise<PackedJob> {
  const { path, input, plot, defs, events, warnings = [], sampleFormat, wasm: _wasm, ...others } = job
  const { progress: _progress, location: _location, ...unchanged } = others
  // A field that is added to RenderJob is a type error here, until it is left out above or the format carries it.
  const carried: { [K in keyof typeof unchanged]: K extends keyof QueuedRender ? QueuedRender[K] : never } = unchanged
  // A name that no sound file can have is refused before the work.
  if (path !== undefined) soundFormatOf(path, sampleFormat)
  const [data, reads, writes] = [new Places(), new Places(), new Places()]
  const sources = new Map<string, Source>()
  writes.of(path)

  function kept(source: Source): Content {
    sources.set(source.hash, source)
    return { hash: source.hash, size: source.size }
  }

  async function partOf<T>(value: T): Promise<Part<T>> {
    const json = jsonOf(value)
    return json.length <= MOST_INLINE_BYTES ? { value } : { stored: kept(await sourceOfBytes(Buffer.from(json))) }
  }

  function packMessage(message: RenderJob['events'][number]['messages'][number]): QueuedMessage {
    const { address, types, args, floats } = message
    const files = READ_COMMANDS.includes(address) ? reads : address === WRITE_COMMAND ? writes : undefined
    return {
      address,
      types,
      args: files && typeof args[1] === 'string' ? args.with(1, files.of(args[1])) : args,
      floats: floats === undefined ? undefined : data.of(floats),
    }
  }

  async function packRead(file: string | undefined): Promise<QueuedRead> {
    const source = await (file === undefined ? sourceOfSamples(job) : sourceOfFile(file))
    return { ending: endingOf(file ?? 'input.wav'), content: source && kept(source) }
  }

  const score = {
    defs: defs.map(({ name, bytes }) => ({ name, bytes: data.of(bytes) })),
    events: events.map(({ time, messages }) => ({ time, messages: messages.map(packMessage) })),
    plot: plot && { write: writes.of(plot.path), notes: plot.notes },
    input: input && {
      read: reads.of('path' in input ? input.path : undefined),
      numChannels: input.numChannels,
      numFrames: input.numFrames,
    },
  }
  const packedReads: QueuedRead[] = []
  for (const file of reads.list) packedReads.push(await packRead(file))
  const render: QueuedRender = {
    ...carried,
    ...score,
    sampleFormat,
    warnings: warnings.map(({ code, message }) => ({ code, message })),
    reads: packedReads,
    writes: writes.list.map((file) => (file === undefined ? SAMPLES : endingOf(file))),
  }
  const queued: QueuedJob = {
    format: FORMAT,
    version: VERSION,
    data: await partOf(data.list as string[]),
    render: await partOf(render),
  }
  const identity = JSON.stringify([queued, writes.list.map((file) => file && resolve(file))])
  const digest = createHash('sha256').update(identity).digest('hex').slice(0, 32)
  return { queued, digest, sources: [...sources.values()], reads: reads.list, writes: writes.list }
}
