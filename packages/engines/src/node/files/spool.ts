import { type FileHandle, mkdir, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { CHUNK_SAMPLES } from '@typecollider/sound-files'
import type { Spool } from '../../render/sinks.ts'
import { temporaryFileName } from './abandoned.ts'
import { cannotWrite } from './atomic.ts'
import { removeAtExit } from './leftovers.ts'

/** A spool on disk. It lies beside `target` if there is one, as the temp folder may be in memory. */
export async function openSpool(target: string | undefined): Promise<Spool> {
  const folder = target === undefined ? tmpdir() : dirname(resolve(target))
  const path = join(folder, temporaryFileName())
  const explain = (cause: unknown): never => {
    throw cannotWrite(target ?? path, cause)
  }
  await mkdir(folder, { recursive: true }).catch(explain)
  const file: FileHandle = await open(path, 'wx+').catch(explain)
  const forget = removeAtExit(path)
  return {
    write: (chunk) => file.writeFile(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)).catch(explain),
    async *read(frames, channels) {
      const whole = new Float32Array(Math.ceil(CHUNK_SAMPLES / channels) * channels)
      for (let done = 0; done < frames * channels; done += whole.length) {
        const chunk = whole.subarray(0, Math.min(whole.length, frames * channels - done))
        await file.read(chunk, 0, chunk.byteLength, done * chunk.BYTES_PER_ELEMENT)
        yield chunk
      }
    },
    async remove() {
      await file.close()
      await rm(path, { force: true })
      forget()
    },
  }
}
