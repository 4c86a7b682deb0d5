// A warm scsynth reads one endless score, in which each job has a stretch of time.
import { viewOf } from '@typecollider/common'
import { encodeScoreFile, type OscMessage, type ScoreEvent } from '@typecollider/host'
import { BLOCK } from './needs.ts'

/** The engine reads its input and writes its sound this many frames at a time. */
export const FILE_FRAMES = 4096
/** A job begins this far into its stretch. The engine has read the input up to there before it hears of the job. */
export const LEAD_FRAMES: number = FILE_FRAMES
/** Where a bundle's time tag lies, counted from the length that stands before the bundle. */
const TAG_AT = 12

/** The frames that a job takes up, with the blocks past its end that a new engine would compute too. */
export const stretchOf = (frames: number): number =>
  LEAD_FRAMES + FILE_FRAMES * Math.ceil((frames + 4 * BLOCK) / FILE_FRAMES)

/**
 * The time tag at which the block of `frame` begins. The engine adds up a whole number of ticks for each block, so
 * this drifts from the true time. Counting as it does keeps each command on its sample.
 */
const tagOf = (frame: number, sampleRate: number): bigint =>
  BigInt(frame / BLOCK) * BigInt(Math.trunc(BLOCK / (sampleRate * 2 ** -32)))

/** Where the bundles of a score file begin. */
function* bundlesIn(file: DataView): Generator<number> {
  for (let at = 0; at < file.byteLength; at += 4 + file.getUint32(at)) yield at
}

/** A score file whose time zero is the block of `frame`. It frees all nodes at `end`, in seconds from there. */
export function scoreFrom(frame: number, sampleRate: number, events: readonly ScoreEvent[], end: number): Uint8Array {
  const bytes = encodeScoreFile(events, end)
  const file = viewOf(bytes)
  const zero = tagOf(frame, sampleRate)
  // A bundle that lies right on the start of a block runs in the block before, so time zero moves on by a tick.
  for (const at of bundlesIn(file)) file.setBigUint64(at + TAG_AT, zero + (file.getBigUint64(at + TAG_AT) || 1n))
  return bytes
}

/** Bundles that run one list of commands in each block, from that of `frame` on. */
export function blocksFrom(frame: number, sampleRate: number, blocks: readonly (readonly OscMessage[])[]): Uint8Array {
  // The whole seconds of each tag say which block the bundle is for, until it gets its true tag.
  const events = blocks.map((messages, time) => ({ time, messages }))
  const bytes = encodeScoreFile(events, blocks.length)
  const file = viewOf(bytes)
  for (const at of bundlesIn(file)) {
    const block = file.getUint32(at + TAG_AT)
    if (block === blocks.length) return bytes.subarray(0, at)
    file.setBigUint64(at + TAG_AT, tagOf(frame + block * BLOCK, sampleRate) + 1n)
  }
  return bytes
}
