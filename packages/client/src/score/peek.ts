import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { interleave } from '../buffers/samples.ts'
import { getSamples, writeBuffer } from '../commands/buffers.ts'
import { runNode } from '../commands/nodes.ts'
import type { RenderJob, ScoreEvent } from '../offline/job.ts'
import { engineFor, renderJob } from '../offline/render-job.ts'
import { readSoundFile } from '../sound/read.ts'

const VALUES_PER_REPLY = 12_000

type Material = Pick<RenderJob, 'events' | 'defs' | 'sampleRate' | 'serverOptions'>

/** What a buffer of a score holds at `time`, found by rendering the score up to there. No file of its own is written. */
export async function peek(
  score: Material,
  id: number,
  from: number,
  count: number,
  time: number,
): Promise<Float32Array> {
  const engine = engineFor('auto')
  const block = (score.serverOptions?.blockSize ?? 64) / score.sampleRate
  const before = score.events
    .filter((event) => event.time <= time)
    .map((event) => ({ ...event, messages: event.messages.filter(({ address }) => address !== '/b_write') }))
  const run = (asking: ScoreEvent[], onReply?: RenderJob['onReply']): Promise<unknown> => {
    const events = [...before, { time, messages: [runNode(0, false)] }, ...asking]
    const duration = events[events.length - 1].time + 2 * block
    return renderJob({ ...score, events, duration, channels: 1, engine, progress: false, onReply })
  }

  if (engine === 'embedded') {
    // It has no files, and holds only so many replies for each block.
    const samples = new Float32Array(count)
    const asking = Array.from({ length: Math.ceil(count / VALUES_PER_REPLY) }, (_, i) => ({
      time: time + (i + 1) * 2 * block,
      messages: [getSamples(id, from + i * VALUES_PER_REPLY, Math.min(VALUES_PER_REPLY, count - i * VALUES_PER_REPLY))],
    }))
    await run(
      asking,
      ({ address, args }) => address === '/b_setn' && samples.set(args.slice(3) as number[], Number(args[1]) - from),
    )
    return samples
  }
  const folder = await mkdtemp(join(tmpdir(), 'typecollider-peek-'))
  try {
    const path = join(folder, 'buffer.wav')
    await run([{ time, messages: [writeBuffer(id, path, { header: 'wav', sampleFormat: 'float' }, -1, 0, false)] }])
    return interleave((await readSoundFile(path)).channels).slice(from, from + count)
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
