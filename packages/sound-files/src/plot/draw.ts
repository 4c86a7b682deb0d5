import type { Audio } from '../format.ts'
import type { ReadFont } from './font.ts'

/** A PNG with the waveform of each channel, and perhaps a spectrogram. The drawing code is loaded on first use. */
export async function drawPlot(
  { channels, sampleRate }: Audio,
  title: string,
  spectrogram: boolean,
  readFont: ReadFont,
): Promise<Uint8Array> {
  const { drawFigure } = await import('./figure.ts')
  return drawFigure(channels, sampleRate, title, spectrogram, readFont).toPng()
}
