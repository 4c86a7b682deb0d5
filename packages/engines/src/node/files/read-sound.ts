import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import {
  type Audio,
  type ByteSource,
  decodeSound,
  type FrameRange,
  memorySource,
  probeSound,
  readSound,
  type SoundShape,
} from '@typecollider/sound-files'

function cannotOpen(path: string, cause: unknown): TypeColliderError {
  const { code, message } = cause as NodeJS.ErrnoException
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    const start = isAbsolute(path) ? '' : `, which counts from the current folder, ${process.cwd()}`
    return new TypeColliderError('file-not-found', `There is no sound file ${path}. Check the path${start}.`, { cause })
  }
  const why = code === 'EACCES' ? 'permission is denied' : message
  return new TypeColliderError('cannot-read', `Cannot read ${path}: ${why}.`, { cause })
}

function openForReading(path: string): number {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait until someone writes to it.
    return openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0))
  } catch (cause) {
    throw cannotOpen(path, cause)
  }
}

export function fileSource(path: string): ByteSource & { close(): void } {
  const descriptor = openForReading(path)
  const stats = fstatSync(descriptor)
  if (!stats.isFile()) {
    closeSync(descriptor)
    const what = stats.isDirectory() ? 'a folder' : 'a device or a pipe'
    throw new TypeColliderError('file-not-found', `${path} is ${what}, not a sound file. Check the path.`)
  }
  return {
    name: path,
    size: stats.size,
    read(at, length) {
      const bytes = new Uint8Array(length)
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, at))
    },
    close: () => closeSync(descriptor),
  }
}

/** The size of a WAV, AIFF, FLAC, MP3, Ogg Vorbis or Opus file, without decoding its sound. */
export function probeSoundFile(path: string): SoundShape {
  const source = fileSource(path)
  try {
    return probeSound(source)
  } finally {
    source.close()
  }
}

/** Decodes a WAV, AIFF, FLAC, MP3, Ogg Vorbis or Opus file to the values that a buffer would hold, and lets other work run meanwhile. It takes a path, which in a page is a URL, or a `File`. */
export async function readSoundFile(path: string | Blob, range: FrameRange = {}): Promise<Audio> {
  if (path instanceof Blob) {
    const bytes = new Uint8Array(await path.arrayBuffer())
    return readSound(memorySource((path as File).name ?? 'the Blob', bytes), range, () => setImmediate())
  }
  const source = fileSource(path)
  try {
    return await readSound(source, range, () => setImmediate())
  } finally {
    source.close()
  }
}

export function readSoundFileSync(path: string): Audio {
  const source = fileSource(path)
  try {
    return decodeSound(source)
  } finally {
    source.close()
  }
}
