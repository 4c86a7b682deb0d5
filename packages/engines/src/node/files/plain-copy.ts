// Engines differ in which compressed files they read, and in how they trim them. So they are all given a WAV copy.
import { randomBytes } from 'node:crypto'
import { existsSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { interleave, openSound } from '@typecollider/sound-files'
import { removeAtExit } from './leftovers.ts'
import { fileSource } from './read-sound.ts'
import { openSoundWriter } from './write-sound.ts'

interface Copy {
  readonly path: string
  readonly written: Promise<void>
  /** In milliseconds, by `performance.now`. */
  lastUse: number
}

/** A copy that nobody has asked for in this many milliseconds is removed when another is made. */
const KEEP_MILLISECONDS = 3_600_000

/** By the path, size and time of the original, so that a file that has changed is decoded again. */
const copies = new Map<string, Copy>()

/** A file that cannot be read here needs no copy: it is left to the engine. */
export function needsPlainCopy(path: string): boolean {
  try {
    const source = fileSource(path)
    try {
      return !openSound(source).isPlain
    } finally {
      source.close()
    }
  } catch {
    return false
  }
}

async function writeCopy(original: string, copy: string): Promise<void> {
  const source = fileSource(original)
  try {
    const { shape, blocks } = openSound(source)
    const writer = await openSoundWriter(copy, shape, 'float')
    try {
      for await (const block of blocks(0, shape.numFrames)) {
        await writer.write(interleave(block.map((samples) => Float32Array.from(samples))))
      }
      await writer.commit()
    } catch (error) {
      await writer.discard()
      throw error
    }
  } finally {
    source.close()
  }
}

function removeUnusedCopies(): void {
  for (const [key, { path, lastUse }] of copies) {
    if (performance.now() - lastUse < KEEP_MILLISECONDS) continue
    try {
      rmSync(path, { force: true })
      copies.delete(key)
    } catch {
      // Windows keeps a file that an engine is still streaming. It is tried again with the next copy.
    }
  }
}

/** The path of a temporary WAV file with the same sound. It is made once, and removed when the program ends. */
export async function plainCopy(original: string): Promise<string> {
  const { size, mtimeMs } = statSync(original)
  const key = `${size} ${mtimeMs} ${original}`
  let copy = copies.get(key)
  if (copy === undefined || (await isGone(copy))) {
    removeUnusedCopies()
    const path = join(tmpdir(), `typecollider-${randomBytes(6).toString('hex')}.wav`)
    removeAtExit(path)
    copy = { path, written: writeCopy(original, path), lastUse: 0 }
    copies.set(key, copy)
  }
  copy.lastUse = performance.now()
  await copy.written
  return copy.path
}

/** Whether the copy could not be written, or the system has since cleared its temporary folder. */
const isGone = ({ path, written }: Copy): Promise<boolean> =>
  written.then(
    () => !existsSync(path),
    () => true,
  )
