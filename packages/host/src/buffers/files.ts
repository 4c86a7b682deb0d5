import { checkPath, checkWhole, plural, TypeColliderError } from '@typecollider/common'
import { IncompleteSoundError, type SoundShape } from '@typecollider/sound-files'
import type { FilePart } from '../commands/buffers.ts'
import type { Backend } from '../issuing/backend.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { SoundSource } from '../platform.ts'

/** The part of a sound file to read. */
export interface ReadOptions {
  /** The first frame, counted from 0. */
  readonly startFrame?: number
  /** The default, -1, is all from there on. */
  readonly numFrames?: number
  /** The file's channels to take, counted from 0. The default is all. */
  readonly channels?: readonly number[]
}

export const READ_OPTIONS = ['startFrame', 'numFrames', 'channels']

/** The server takes no more in one command. */
const MAX_PICKED_CHANNELS = 32

/**
 * A live server may know formats that we do not, reads what there is of an incomplete MP3 or Ogg file, and can be asked
 * what it has read.
 */
function shapeOfFile(backend: Backend, path: string): SoundShape | undefined {
  try {
    return backend.abilities.sharesFiles ? backend.platform.files.probeSound(path) : undefined
  } catch (error) {
    const serverMayRead =
      error instanceof IncompleteSoundError || (error as TypeColliderError).code === 'unsupported-sound-file'
    if (serverMayRead && backend.abilities.live) return undefined
    throw error
  }
}

/** Checks the part against the file, and gives its shape where the file can be seen from here. */
export function partOfFile(
  backend: Backend,
  path: string,
  options: ReadOptions,
): { part: FilePart; shape?: SoundShape } {
  checkPath('Reading a buffer', path)
  const { startFrame = 0, numFrames = -1, channels } = options
  const file = shapeOfFile(backend, path)
  if (file?.numFrames === 0)
    throw new TypeColliderError('empty-sound-file', `${path} holds no sound. Choose another file.`)
  checkWhole(`${path}: startFrame`, startFrame, 0, file && file.numFrames - 1)
  if (numFrames !== -1) checkWhole(`${path}: numFrames`, numFrames, 1, file && file.numFrames - startFrame)
  if (channels !== undefined) {
    checkWhole(`${path}: the length of the array channels`, channels?.length, 1, MAX_PICKED_CHANNELS)
    const what = file ? `${path} has ${plural(file.numChannels, 'channel')}, so a channel` : `${path}: a channel`
    for (const channel of channels) checkWhole(what, channel, 0, file && file.numChannels - 1)
  }
  const part = {
    path: backend.abilities.sharesFiles ? backend.platform.files.absolutePath(path) : path,
    start: startFrame,
    frames: numFrames,
    channels,
  }
  if (file === undefined) return { part }
  const frames = numFrames === -1 ? file.numFrames - startFrame : numFrames
  return {
    part,
    shape: { numFrames: frames, numChannels: channels?.length ?? file.numChannels, sampleRate: file.sampleRate },
  }
}

/**
 * The kind of header with which the server is to write a file that stays open. A live recording may pass the 4 GiB of a WAV file,
 * so it is written as RF64. If it stays shorter, it becomes a plain WAV file when it gets its name.
 */
export function headerOfRecording(backend: Backend, header: string): string {
  const { live, sharesFiles } = backend.abilities
  return live && sharesFiles && header === 'wav' ? 'rf64' : header
}

/**
 * Runs `read` once a live server's file is decoded, or at once if it needs no decoding. Commands go out in order, so
 * a read that had to wait for its file would hold up the music that is playing.
 */
export function whenDecoded<T>(backend: Backend, path: string, read: () => Promise<T>): Promise<T> {
  const { files } = backend.platform
  if (!backend.abilities.live || !files.plainCopies?.isNeeded(path)) return read()
  // If decoding fails, the read fails for the same reason, and gives its buffer back.
  return files.plainCopies.make(files.absolutePath(path)).then(read, read)
}

/** The paths of the sounds that `withPath` is running a read for at this very moment. */
const beingRead = new Set<SoundSource>()

/** Runs `read` with the path of a sound: at once in Node, and in a page when the sound has been fetched. */
export function withPath<T>(issuer: Issuer, source: SoundSource, read: (path: string) => Promise<T>): Promise<T> {
  const { platform, abilities } = issuer.backend
  const { hold } = platform.files
  if (hold === undefined || beingRead.has(source)) return read(source as string)
  const { time } = issuer
  return issuer.attempt(async () => {
    const { path, release } = await hold(source)
    // A score needs its sounds for each render.
    const releaseIfLive = abilities.live ? release : undefined
    beingRead.add(path)
    try {
      const keepsTime = time !== undefined && time >= issuer.backend.now()
      return (keepsTime ? issuer.at(time, () => [read(path)])[0] : read(path)).finally(releaseIfLive)
    } finally {
      beingRead.delete(path)
    }
  })
}
