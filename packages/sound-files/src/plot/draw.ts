import type { Audio } from '../format.ts'

/** A PNG with the waveform of each channel, and perhaps a spectrogram. The drawing code is loaded on first use. */
export async function drawPlot(
  { channels, sampleRate }: Audio,
  title: string,
  spectrogram: boolean,
): Promise<Uint8Array> {
  const { drawFigure } = await import('./figure.ts')
  return drawFigure(channels, sampleRate, title, spectrogram).toPng()
}
