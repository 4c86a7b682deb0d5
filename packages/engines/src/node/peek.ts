import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { getSamples, runNode, type ScoreContent, type ScoreEvent, writeBuffer } from '@typecollider/host'
import { interleave } from '@typecollider/sound-files'
import { jobOf } from '../render/job.ts'
import { chooseEngine } from './choose-engine.ts'
import { readSoundFile } from './files/read-sound.ts'
import { type RenderContext, renderJob } from './render-job.ts'

/** What a buffer of a score holds at `time`, found by rendering the score up to there. No file of its own is written. */
export async function peek(
  score: ScoreContent,
  id: number,
  from: number,
  count: number,
  time: number,
): Promise<Float32Array> {
  const engine = chooseEngine()
  const block = (score.sizes.blockSize ?? 64) / score.sampleRate
  const before = score.events
    .filter((event) => event.time <= time)
    .map((event) => ({ ...event, messages: event.messages.filter(({ address }) => address !== '/b_write') }))
  const run = (asking: ScoreEvent[], onReply?: RenderContext['onReply']): Promise<unknown> => {
    const events = [...before, { time, messages: [runNode(0, false)] }, ...asking]
    const duration = events[events.length - 1].time + 2 * block
    const job = jobOf({ ...score, events }, { duration, channels: 1, engine: engine.name, progress: false })
    return renderJob(job, { onReply })
  }

  if (engine.lackedFileCommands.includes('/b_write')) {
    // The engine can only tell us in replies, and has room for one large reply in a block.
    const perReply = engine.valuesPerMessage
    const samples = new Float32Array(count)
    const asking = Array.from({ length: Math.ceil(count / perReply) }, (_, i) => ({
      time: time + (i + 1) * 2 * block,
      messages: [getSamples(id, from + i * perReply, Math.min(perReply, count - i * perReply))],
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
