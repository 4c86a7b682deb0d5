import { TypeColliderError } from '@typecollider/common'
import type { EngineSettings } from '@typecollider/host'

/** Sound on its way to a device: frame after frame in a ring whose length is a power of two. */
export interface SoundRing {
  readonly samples: Float32Array
  /** Frames written, frames read, and times that the device found too few. They wrap round. */
  readonly counts: Int32Array
  /** How many frames to keep ready. */
  readonly lead: number
}

export const [WRITTEN, READ, MISSED] = [0, 1, 2]

/** Decides when blocks are computed. Times are steady seconds. */
export interface Pace {
  /** The time of frame 0. */
  readonly origin: number
  /** How many frames should have been computed by `now`, given that `done` have been. */
  framesDue(now: number, done: number): number
  play(block: Float32Array): void
}

export const TOO_SLOW = 'The embedded engine could not keep up, and the sound had a gap. Play fewer synths at a time.'
const MOST_SECONDS_BEHIND = 1

/** Keeps time with no device. */
export function clockPace({ sampleRate }: EngineSettings, start: number, tell: (line: string) => void): Pace {
  const pace = {
    origin: start,
    framesDue(now: number, done: number): number {
      if (now - pace.origin - done / sampleRate > MOST_SECONDS_BEHIND) {
        pace.origin = now - done / sampleRate
        tell(TOO_SLOW)
      }
      return (now - pace.origin) * sampleRate
    },
    play() {},
  }
  return pace
}

/** The device's clock drifts from ours, and is followed over this long, so that its bursts move no onset. */
const FOLLOW_SECONDS = 20
const JUMP_SECONDS = 0.1
const WARN_EVERY_SECONDS = 5
const STOPPED_SECONDS = 10

/** Computes as fast as a device takes the sound. */
export function devicePace(
  { sampleRate, channels, blockSize }: EngineSettings,
  { samples, counts, lead }: SoundRing,
  start: number,
  tell: (line: string) => void,
): Pace {
  const mask = samples.length / channels - 1
  let [before, lastDue, idle, missed, warned] = [start, 0, 0, 0, -WARN_EVERY_SECONDS]
  const pace = {
    origin: start - lead / sampleRate,
    framesDue(now: number, done: number): number {
      const due = done + lead - ((counts[WRITTEN] - Atomics.load(counts, READ)) | 0)
      // A long step is a stall of this program, and no fault of the device.
      const step = Math.min(now - before, JUMP_SECONDS)
      const error = now - due / sampleRate - pace.origin
      pace.origin += Math.abs(error) > JUMP_SECONDS + lead / sampleRate ? error : (error * step) / FOLLOW_SECONDS
      idle = due === lastDue ? idle + step : 0
      before = now
      lastDue = due
      if (idle > STOPPED_SECONDS) {
        throw new TypeColliderError('audio-stopped', 'The audio device stopped taking sound. Check it, and boot again.')
      }
      if (Atomics.load(counts, MISSED) !== missed && now - warned > WARN_EVERY_SECONDS) {
        missed = Atomics.load(counts, MISSED)
        warned = now
        tell(`${TOO_SLOW} A larger hardwareBufferSize may help too.`)
      }
      return due
    },
    play(block: Float32Array): void {
      const at = counts[WRITTEN]
      for (let channel = 0; channel < channels; channel++) {
        for (let i = 0; i < blockSize; i++)
          samples[((at + i) & mask) * channels + channel] = block[channel * blockSize + i]
      }
      Atomics.add(counts, WRITTEN, blockSize)
    },
  }
  return pace
}
