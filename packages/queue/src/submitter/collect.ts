import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import { openAtomic, platform, printable, type Rendered, type RenderJob, readBack } from '@typecollider/engines'
import { WarningLog } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import { type Outcome, PLACEHOLDERS } from '../job/format.ts'
import type { PackedJob } from '../job/pack.ts'
import { type Bytes, resultKey, type Store } from '../store/store.ts'
import { download } from '../store/transfer.ts'

const SAMPLE_BYTES = 4

/** A worker's message, with the user's paths in it. */
const withPaths = (message: string, packed: PackedJob): string =>
  message.replace(
    PLACEHOLDERS,
    (_, list: 'reads' | 'writes', place) => packed[list][place] ?? (list === 'reads' ? 'the input' : 'the render'),
  )

export const errorOf = ({ error }: Outcome, packed: PackedJob): TypeColliderError =>
  error
    ? new TypeColliderError(error.code, withPaths(String(error.message), packed))
    : new TypeColliderError('worker-failed', "The worker's answer holds neither the sound nor an error.")

/** Fills the channels one after the other. */
async function fill(channels: readonly Float32Array[], bytes: Bytes): Promise<void> {
  const rooms = channels.map(({ buffer }) => new Uint8Array(buffer))
  for await (let piece of bytes) {
    while (piece.length > 0) {
      const count = Math.min(piece.length, rooms[0].length)
      rooms[0].set(piece.subarray(0, count))
      rooms[0] = rooms[0].subarray(count)
      if (rooms[0].length === 0) rooms.shift()
      piece = piece.subarray(count)
    }
  }
}

/** The sound in a file, which is read only if it is asked for. */
function audioIn(path: string, sampleRate: number): Audio {
  const written = statSync(path)
  let channels: Float32Array[] | undefined
  return {
    get channels() {
      channels ??= readBack(path, written)
      return channels
    },
    sampleRate,
  }
}

/** Brings the files of a finished job to their paths, and gives or throws what a local render would have. */
export async function collect(
  store: Store,
  { id, job, packed }: { readonly id: string; readonly job: RenderJob; readonly packed: PackedJob },
  outcome: Outcome,
  signal: AbortSignal,
): Promise<Rendered> {
  const { sound, files = [] } = outcome
  const { sampleRate, channels: numChannels, path } = job
  const begun: Awaited<ReturnType<typeof openAtomic>>[] = []
  let channels: Float32Array[] = []
  try {
    for (const [index, target] of packed.writes.entries()) {
      const content = files[index]
      if (!content) continue
      const bytes = download(store, resultKey(id, index), content)
      if (target === undefined) {
        if (content.size !== (sound?.numFrames ?? 0) * numChannels * SAMPLE_BYTES) throw errorOf(outcome, packed)
        channels = Array.from(
          { length: numChannels },
          () => new Float32Array(content.size / numChannels / SAMPLE_BYTES),
        )
        await fill(channels, bytes)
        continue
      }
      const file = await openAtomic(target)
      begun.push(file)
      for await (const piece of bytes) {
        signal.throwIfAborted()
        await file.append(piece)
      }
    }
    signal.throwIfAborted()
    // The sound comes last, so that its other files are there when it is.
    for (const file of begun.toReversed()) await file.commit()
  } catch (error) {
    await Promise.allSettled(begun.map((file) => file.discard()))
    throw error
  }
  if (outcome.error || !sound || !files[0]) throw errorOf(outcome, packed)

  const warnings = new WarningLog(platform.printer)
  for (const { code, message, isLocated } of outcome.warnings ?? [])
    warnings.add(code, withPaths(message, packed), (isLocated && job.location) || {})
  const { peak, clippedSamples, firstNotFinite } = sound.levels
  const audio = path === undefined ? { channels, sampleRate } : audioIn(resolve(path), sampleRate)
  if (peak === 0) Object.defineProperty(audio, 'whySilent', { value: job.whySilent })
  const result = Object.assign(audio, {
    numChannels,
    levels: { peak, clippedSamples, firstNotFinite },
    warnings: [...(job.warnings ?? []), ...warnings.all],
  })
  return printable(result, sound.numFrames)
}
