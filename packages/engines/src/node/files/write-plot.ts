import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { TypeColliderError } from '@typecollider/common'
import { type Audio, drawPlot, type RollNote } from '@typecollider/sound-files'
import { writeFileAtomic } from './atomic.ts'

export interface PlotOptions {
  readonly title: string
  /** Whether to draw a spectrogram under the waveforms. The default is true. */
  readonly spectrogram?: boolean
  /** With these, it has a piano roll too. */
  readonly notes?: readonly RollNote[]
}

const readFont = (specifier: string): Uint8Array => readFileSync(createRequire(import.meta.url).resolve(specifier))

/** Writes a PNG with the waveform of each channel and a spectrogram of them all. */
export async function writePlot(
  path: string,
  audio: Pick<Audio, 'channels' | 'sampleRate'>,
  { title, spectrogram = true, notes }: PlotOptions,
): Promise<void> {
  if (!/\.png$/i.test(path)) {
    throw new TypeColliderError('bad-plot', `A plot is a PNG, but its path is ${path}. End the name with .png.`)
  }
  if (!audio.channels[0]?.length) {
    throw new TypeColliderError('bad-plot', `There are no samples to plot in ${path}. Give at least one frame.`)
  }
  await writeFileAtomic(path, await drawPlot(audio, title, spectrogram, readFont, notes))
}
