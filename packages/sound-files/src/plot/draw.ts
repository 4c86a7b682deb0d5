import type { Audio } from '../format.ts'
import type { ReadFont } from './font.ts'
import type { RollNote } from './roll.ts'

/**
 * A PNG with the waveform of each channel, a piano roll if there are notes, and perhaps a spectrogram. The drawing code
 * is loaded on first use.
 */
export async function drawPlot(
  { channels, sampleRate }: Audio,
  title: string,
  spectrogram: boolean,
  readFont: ReadFont,
  notes?: readonly RollNote[],
): Promise<Uint8Array> {
  const { drawFigure } = await import('./figure.ts')
  return drawFigure(channels, sampleRate, title, spectrogram, readFont, notes).toPng()
}
