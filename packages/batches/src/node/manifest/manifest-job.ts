import { randomInt } from 'node:crypto'
import { resolve } from 'node:path'
import { describeValue, isPlainObject } from '@typecollider/common'
import { printable, probeSoundFile, type Rendered, type RenderJob, readBack } from '@typecollider/engines'
import { SynthDef } from '@typecollider/ge-core'
import { type GivenJob, isMixer } from '../../job.ts'
import { type Asked, type Entry, isMade, type Made } from './entry.ts'
import { identityOf, stampOf, statsOf } from './identity.ts'

const numberOrNothing = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined)

/** A control's value as JSON can hold it, whatever was given. */
function plainValue(value: unknown): unknown {
  const plain = (each: unknown): unknown => (Number.isFinite(each) ? each : describeValue(each))
  return Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array
    ? Array.from(value as ArrayLike<unknown>, plain)
    : plain(value)
}

function askedBy(given: GivenJob, index: number): Asked {
  const { path, def, controls, mixer, bpm, seed } = given ?? {}
  const values = isPlainObject(controls) && Object.entries(controls).filter(([, value]) => value !== undefined)
  return {
    index,
    path: typeof path === 'string' ? path : undefined,
    def: def instanceof SynthDef ? def.name : undefined,
    controls: values ? Object.fromEntries(values.map(([name, value]) => [name, plainValue(value)])) : undefined,
    settings: isMixer(mixer) ? mixer.toJSON() : undefined,
    bpm: numberOrNothing(bpm),
    seed: numberOrNothing(seed),
  }
}

function errorOf(reason: unknown): Entry['error'] {
  if (!(reason instanceof Error)) return { message: typeof reason === 'string' ? reason : describeValue(reason) }
  const { code } = reason as { code?: unknown }
  return { code: typeof code === 'string' ? code : undefined, message: reason.message }
}

/** One job as a manifest sees it: what an earlier run did of it, and the line that this run adds. */
export class ManifestJob {
  readonly #earlier: Entry | undefined
  readonly #add: (entry: Entry) => void
  #asked: Asked
  #hash: string | undefined
  #job: Pick<RenderJob, 'duration' | 'tailFrom'> | undefined

  constructor(given: GivenJob, index: number, earlier: Entry | undefined, add: (entry: Entry) => void) {
    this.#asked = askedBy(given, index)
    this.#earlier = earlier
    this.#add = add
  }

  /** A piece with no seed would be another job at each run. So it is given one, and the same one when it is resumed. */
  drawSeed(): number {
    const { seed, seedDrawn } = this.#earlier ?? {}
    const drawn = seedDrawn && Number.isSafeInteger(seed) ? (seed as number) : randomInt(2 ** 31)
    this.#asked = { ...this.#asked, seed: drawn, seedDrawn: true }
    return drawn
  }

  /** The result of an earlier run, if that rendered this very job and its files are as it left them. */
  earlierResult(job: RenderJob): Rendered | undefined {
    const { path, seed, duration, tailFrom } = job
    this.#asked = { ...this.#asked, seed }
    this.#job = { duration, tailFrom }
    if (path === undefined) return undefined
    const { hash, otherFiles } = identityOf(job)
    this.#hash = hash
    const earlier = this.#earlier
    if (earlier?.hash !== hash || !isMade(earlier)) return undefined
    const stats = statsOf(path)
    const stamp = stampOf(stats)
    if (!stats || stamp?.bytes !== earlier.bytes || stamp.modified !== earlier.modified) return undefined
    if (!otherFiles.every(statsOf)) return undefined

    const file = resolve(path)
    const { peak, clippedSamples, firstNotFinite } = earlier.levels
    let channels: Float32Array[] | undefined
    const result = {
      get channels() {
        channels ??= readBack(file, stats)
        return channels
      },
      sampleRate: earlier.sampleRate,
      numChannels: earlier.channels,
      levels: { peak, clippedSamples, firstNotFinite: firstNotFinite ?? undefined },
      warnings: earlier.warnings ?? [],
    }
    if (peak === 0) Object.defineProperty(result, 'whySilent', { value: job.whySilent })
    return printable(result, earlier.frames)
  }

  record(outcome: PromiseSettledResult<Rendered>): void {
    const rest = outcome.status === 'rejected' ? { error: errorOf(outcome.reason) } : this.#madeOf(outcome.value)
    this.#add({ ...this.#asked, ...rest })
  }

  #madeOf({ levels, warnings = [], numChannels, sampleRate }: Rendered): Made {
    const { path } = this.#asked
    return {
      levels,
      warnings: warnings.length > 0 ? warnings.map(({ code, message }) => ({ code, message })) : undefined,
      frames: this.#framesAt(sampleRate),
      channels: numChannels,
      sampleRate,
      ...(path !== undefined && stampOf(statsOf(path))),
      hash: this.#hash,
    }
  }

  /** Only its file tells how long a piece and its tail came out. */
  #framesAt(sampleRate: number): number | undefined {
    if (this.#job && this.#job.tailFrom === undefined) return Math.round(this.#job.duration * sampleRate)
    try {
      return probeSoundFile(this.#asked.path as string).numFrames
    } catch {
      return undefined
    }
  }
}
