import { PRINT, plural, printedLine, printedNumber } from '@typecollider/common'
import type { Rendered } from './plan.ts'

/** Has a render's result print as one line. That takes `numFrames`, because reading the samples may load a whole file. */
export function printable(result: Rendered, numFrames: number): Rendered {
  const { numChannels, sampleRate, levels, warnings = [] } = result
  const print = (): string =>
    printedLine(
      'Rendered',
      plural(numChannels, 'channel'),
      `${printedNumber(numFrames / sampleRate)} s at ${sampleRate} Hz`,
      `peak ${printedNumber(levels.peak)}`,
      levels.clippedSamples > 0 && plural(levels.clippedSamples, 'clipped sample'),
      levels.firstNotFinite !== undefined && 'holds NaN or infinity',
      warnings.length > 0 && plural(warnings.length, 'warning'),
    )
  return Object.defineProperty(result, PRINT, { value: print })
}
