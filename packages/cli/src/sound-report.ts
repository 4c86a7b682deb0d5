import { plural } from '@typecollider/common'
import type { Rendered } from '@typecollider/engines'

/** -100 dBFS, which is less than one step of a 16-bit file. */
const INAUDIBLE = 1e-5

/** What to do about each fault. */
export interface Remedies {
  readonly notFinite: string
  /** `cause` is what the render knows of the silence, if anything. */
  silent(cause: string | undefined): string
  clips(peak: number): string
}

export const decibels = (peak: number): string => `${(20 * Math.log10(peak)).toFixed(1)} dBFS`

/** Prints the length and level of a file that was rendered, and warns if `name` gave no usable sound. */
export function reportSound(path: string, seconds: number, audio: Rendered, name: string, remedies: Remedies): void {
  const { peak, clippedSamples, firstNotFinite } = audio.levels
  const warn = (fault: string, remedy: string): void => console.warn(`warning: ${name} ${fault}. ${remedy}`)
  console.log(
    `${path}: ${seconds} s, ${plural(audio.numChannels, 'channel')}${peak > 0 ? `, peak ${decibels(peak)}` : ''}`,
  )
  if (firstNotFinite !== undefined)
    warn(`gives NaN or infinity, first at ${firstNotFinite.toFixed(3)} s`, remedies.notFinite)
  else if (peak < INAUDIBLE)
    warn(`is ${peak === 0 ? 'silent' : `almost silent (peak ${decibels(peak)})`}`, remedies.silent(audio.whySilent))
  if (clippedSamples > 0)
    warn(`clips: ${plural(clippedSamples, 'sample')} beyond full scale, peak +${decibels(peak)}`, remedies.clips(peak))
}
