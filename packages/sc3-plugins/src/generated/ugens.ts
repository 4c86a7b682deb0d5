// Generated from XML. Do not edit: change the XML and generate again.

import type { GE, GEIn, Rate, WithNamed } from '@typecollider/ge-core'
import { defineUGen, UGEN_SPECS } from '@typecollider/ge-core'

interface VBAPArgs {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number
  /** The signal to place. */
  readonly in?: GEIn
  /** A buffer that holds the description of the speaker layout. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** Degrees from straight ahead, from -180 to 180. Default: 0. */
  readonly azimuth?: GEIn
  /** Degrees above the horizon, from -90 to 90. Default: 1. */
  readonly elevation?: GEIn
  /** How far the sound widens to further speakers, from 0 to 100. Default: 0. */
  readonly spread?: GEIn
}
interface VBAPCall<R extends Rate> {
  /**
   * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
   *
   * The server needs the VBAP plugin.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param input The signal to place.
   * @param buf A buffer that holds the description of the speaker layout. sclang calls it `bufnum`.
   * @param azimuth Degrees from straight ahead, from -180 to 180. Default: 0.
   * @param elevation Degrees above the horizon, from -90 to 90. Default: 1.
   * @param spread How far the sound widens to further speakers, from 0 to 100. Default: 0.
   */
  (numChannels: number, input: GEIn, buf: GEIn, azimuth?: GEIn, elevation?: GEIn, spread?: GEIn): GE<R>
  /**
   * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
   *
   * The server needs the VBAP plugin.
   */
  (...args: WithNamed<[numChannels: number, input: GEIn, buf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, spread: GEIn | undefined], VBAPArgs>): GE<R>
}
/**
 * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
 *
 * The server needs the VBAP plugin.
 */
export const VBAP: { readonly ar: VBAPCall<'audio'>; readonly kr: VBAPCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.VBAP)

export {}
