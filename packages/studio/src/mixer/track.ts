import { platform, probeSoundFile, readSoundFile } from '@typecollider/engines'
import type { Host } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import type { Player } from '../players/player.ts'
import { SoundFilePlayer } from '../players/sound-file.ts'
import { resampled } from './resample.ts'

/**
 * Plays a track that is a file or samples. In a score, where nobody waits for it, it first converts the sound to the
 * score's sample rate, since the server's own interpolation would alias.
 */
export class TrackPlayer extends SoundFilePlayer {
  protected override async soundFor(host: Host, source: string | Audio): Promise<string | Audio> {
    if (host.abilities.live) return source
    const { sampleRate } = host
    // A page learns the rate of a file only by fetching all of it.
    if (typeof source === 'string' && platform.files.hold) source = await readSoundFile(source)
    const sourceRate = (typeof source === 'string' ? probeSoundFile(source) : source).sampleRate
    if (sourceRate === sampleRate) return source
    const audio = typeof source === 'string' ? await readSoundFile(source) : source
    if (!audio.channels[0]?.length) return source
    return { channels: audio.channels.map((side) => resampled(side, audio.sampleRate, sampleRate)), sampleRate }
  }
}

/** The name of a file without its folders and its ending. */
export const trackNameOf = (path: string): string => path.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[^.]*$/s, '')

/** The seconds that a prepared player lasts, or Infinity if it has no known end. */
export function lengthOf(source: Player | undefined): number {
  if (!(source instanceof SoundFilePlayer)) return Infinity
  const { loop, start, rate } = source.values
  return loop || rate <= 0 ? Infinity : (source.duration - start) / rate
}
