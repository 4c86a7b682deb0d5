import { type Audio, checkedRange, type FrameRange } from '@typecollider/sound-files'
import { loadSound, nameOf } from './load-sound.ts'

/** Fetches and decodes the whole sound, and gives the frames of `range`. */
export async function readSoundFile(source: string | Blob, range: FrameRange): Promise<Audio> {
  const audio = await loadSound(source)
  const { channels, sampleRate } = audio
  const shape = { numFrames: channels[0].length, numChannels: channels.length, sampleRate }
  const { startFrame, numFrames } = checkedRange(nameOf(source), shape, range)
  if (numFrames === shape.numFrames) return audio
  return { sampleRate, channels: channels.map((samples) => samples.slice(startFrame, startFrame + numFrames)) }
}
