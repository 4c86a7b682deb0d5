import { probeSoundFile, readSoundFile, Score } from '@typecollider/engines'
import type { Host } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import type { Player } from '../players/player.ts'
import { SoundFilePlayer } from '../players/sound-file.ts'
import { resampled } from './resample.ts'

/** In a score there is time to convert a sound's rate beforehand. The server's own interpolation would alias. */
export class TrackPlayer extends SoundFilePlayer {
  protected override async soundFor(host: Host, source: string | Audio): Promise<string | Audio> {
    const { sampleRate } = host
    const isFile = typeof source === 'string'
    if (!(host instanceof Score) || (isFile ? probeSoundFile(source) : source).sampleRate === sampleRate) return source
    const audio = isFile ? await readSoundFile(source) : source
    if (!audio.channels[0]?.length) return source
    return { channels: audio.channels.map((side) => resampled(side, audio.sampleRate, sampleRate)), sampleRate }
  }
}

/** The seconds that a prepared player lasts, or Infinity if it cannot tell. */
export function lengthOf(source: Player | undefined): number {
  if (!(source instanceof SoundFilePlayer)) return Infinity
  const { loop, start, rate } = source.values
  return loop || rate <= 0 ? Infinity : (source.duration - start) / rate
}
