import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type ScoreContent, writeBuffer } from '@typecollider/host'
import { interleave } from '@typecollider/sound-files'
import { askingJob, type Peeked, peekByReplies } from '../render/peek.ts'
import { chooseEngine } from './choose-engine.ts'
import { readSoundFile } from './files/read-sound.ts'
import { renderJob } from './render-job.ts'

/** What a buffer of a score holds at `time`, found by rendering the score up to there. No file of its own is written. */
export async function peek(score: ScoreContent, peeked: Peeked, _wasm?: string): Promise<Float32Array> {
  const engine = chooseEngine()
  if (engine.lackedFileCommands.includes('/b_write')) return peekByReplies(score, peeked, engine, renderJob)
  const { id, from, count, time } = peeked
  const folder = await mkdtemp(join(tmpdir(), 'typecollider-peek-'))
  try {
    const path = join(folder, 'buffer.wav')
    const write = writeBuffer(id, path, { header: 'wav', sampleFormat: 'float' }, -1, 0, false)
    await renderJob(askingJob(score, engine, time, [{ time, messages: [write] }]))
    return interleave((await readSoundFile(path)).channels).slice(from, from + count)
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
