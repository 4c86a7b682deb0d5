import { getSamples, runNode, type ScoreContent, type ScoreEvent } from '@typecollider/host'
import type { Engine } from '../abilities.ts'
import { jobOf, type RenderJob } from './job.ts'
import type { RenderContext } from './run-job.ts'

/** Samples of the buffer `id` of a score, as they are at `time`. */
export interface Peeked {
  readonly id: number
  readonly from: number
  readonly count: number
  readonly time: number
}

const blockSeconds = ({ sizes, sampleRate }: ScoreContent): number => (sizes.blockSize ?? 64) / sampleRate

/** A job that plays a score up to `time`, pauses it and runs `asking`. No file of the score's own is written. */
export function askingJob(score: ScoreContent, engine: Engine, time: number, asking: ScoreEvent[]): RenderJob {
  const before = score.events
    .filter((event) => event.time <= time)
    .map((event) => ({ ...event, messages: event.messages.filter(({ address }) => address !== '/b_write') }))
  const events = [...before, { time, messages: [runNode(0, false)] }, ...asking]
  const duration = events[events.length - 1].time + 2 * blockSeconds(score)
  return jobOf({ ...score, events }, { duration, channels: 1, engine: engine.name, progress: false })
}

/** For an engine that writes no files. It can only tell us in replies, and has room for one large reply in a block. */
export async function peekByReplies(
  score: ScoreContent,
  { id, from, count, time }: Peeked,
  engine: Engine,
  renderJob: (job: RenderJob, context: RenderContext) => Promise<unknown>,
): Promise<Float32Array> {
  const perReply = engine.valuesPerMessage
  const samples = new Float32Array(count)
  const asking = Array.from({ length: Math.ceil(count / perReply) }, (_, i) => ({
    time: time + (i + 1) * 2 * blockSeconds(score),
    messages: [getSamples(id, from + i * perReply, Math.min(perReply, count - i * perReply))],
  }))
  await renderJob(askingJob(score, engine, time, asking), {
    onReply: ({ address, args }) =>
      address === '/b_setn' && samples.set(args.slice(3) as number[], Number(args[1]) - from),
  })
  return samples
}
