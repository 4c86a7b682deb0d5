import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { probeSoundFile, type RenderOptions, type Score, undoAtExit } from '@typecollider/engines'

/** Renders to a file that is thrown away, so that a long piece takes little memory. */
export async function secondsWithTail(
  score: Score,
  options: RenderOptions,
  details: { tailFrom?: number; title: string },
): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), 'typecollider-'))
  const remove = (): void => rmSync(folder, { recursive: true, force: true })
  const forget = undoAtExit(remove)
  try {
    const path = join(folder, 'tail.wav')
    await score.renderWith({ ...options, path, warn: false, progress: false }, details)
    const { numFrames, sampleRate } = probeSoundFile(path)
    return numFrames / sampleRate
  } finally {
    remove()
    forget()
  }
}
