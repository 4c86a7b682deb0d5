// Generated from XML. Do not edit: change the XML and generate again.

import type { Env } from '../env/env.ts'
import type { GE, GEIn, WithNamed } from '../ge/ge.ts'
import type { Rate } from '../spec/types.ts'
import { bindUGen } from '../ge/define.ts'
import * as specs from './ugen-specs.ts'

interface CuspLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 1.9. */
  readonly b?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: GEIn
}
interface CuspLCall<R extends Rate> {
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, xi?: GEIn): GE<R>
  /** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, xi: GEIn | undefined], CuspLArgs>): GE<R>
}
/** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation. */
export const CuspL: { readonly ar: CuspLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CuspL_SPEC)

interface CuspNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 1.9. */
  readonly b?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: GEIn
}
interface CuspNCall<R extends Rate> {
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, xi?: GEIn): GE<R>
  /** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, xi: GEIn | undefined], CuspNArgs>): GE<R>
}
/** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation. */
export const CuspN: { readonly ar: CuspNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CuspN_SPEC)

interface FBSineCArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: GEIn
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: GEIn
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: GEIn
}
interface FBSineCCall<R extends Rate> {
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic
   * interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param im Scales the phase y inside the sine. Default: 1.
   * @param fb How much of the last output is added to the phase. Default: 0.1.
   * @param a The factor on the phase at each step. Default: 1.1.
   * @param c What each step adds to the phase, in radians. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.1.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.1.
   */
  (freq?: GEIn, im?: GEIn, fb?: GEIn, a?: GEIn, c?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic
   * interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, im: GEIn | undefined, fb: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], FBSineCArgs>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic
 * interpolation.
 */
export const FBSineC: { readonly ar: FBSineCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineC_SPEC)

interface FBSineLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: GEIn
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: GEIn
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: GEIn
}
interface FBSineLCall<R extends Rate> {
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear
   * interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param im Scales the phase y inside the sine. Default: 1.
   * @param fb How much of the last output is added to the phase. Default: 0.1.
   * @param a The factor on the phase at each step. Default: 1.1.
   * @param c What each step adds to the phase, in radians. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.1.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.1.
   */
  (freq?: GEIn, im?: GEIn, fb?: GEIn, a?: GEIn, c?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear
   * interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, im: GEIn | undefined, fb: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], FBSineLArgs>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear
 * interpolation.
 */
export const FBSineL: { readonly ar: FBSineLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineL_SPEC)

interface FBSineNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: GEIn
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: GEIn
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: GEIn
}
interface FBSineNCall<R extends Rate> {
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without
   * interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param im Scales the phase y inside the sine. Default: 1.
   * @param fb How much of the last output is added to the phase. Default: 0.1.
   * @param a The factor on the phase at each step. Default: 1.1.
   * @param c What each step adds to the phase, in radians. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.1.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.1.
   */
  (freq?: GEIn, im?: GEIn, fb?: GEIn, a?: GEIn, c?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without
   * interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, im: GEIn | undefined, fb: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], FBSineNArgs>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without
 * interpolation.
 */
export const FBSineN: { readonly ar: FBSineNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineN_SPEC)

interface GbmanLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The first value of x. Read once, when the synth starts. Default: 1.2. */
  readonly xi?: GEIn
  /** The first value of y. Read once, when the synth starts. Default: 2.1. */
  readonly yi?: GEIn
}
interface GbmanLCall<R extends Rate> {
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
   * interpolation. It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
   * interpolation. It goes well beyond -1 to 1.
   */
  (...args: WithNamed<[freq: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], GbmanLArgs>): GE<R>
}
/**
 * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
 * interpolation. It goes well beyond -1 to 1.
 */
export const GbmanL: { readonly ar: GbmanLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GbmanL_SPEC)

interface GbmanNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The first value of x. Read once, when the synth starts. Default: 1.2. */
  readonly xi?: GEIn
  /** The first value of y. Read once, when the synth starts. Default: 2.1. */
  readonly yi?: GEIn
}
interface GbmanNCall<R extends Rate> {
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
   * It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
   * It goes well beyond -1 to 1.
   */
  (...args: WithNamed<[freq: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], GbmanNArgs>): GE<R>
}
/**
 * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
 * It goes well beyond -1 to 1.
 */
export const GbmanN: { readonly ar: GbmanNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GbmanN_SPEC)

interface HenonCArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: GEIn
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: GEIn
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: GEIn
}
interface HenonCCall<R extends Rate> {
  /**
   * Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.4.
   * @param b The coefficient `b` of the formula. Default: 0.3.
   * @param x0 The value `x[0]` that the sequence starts from. Default: 0.
   * @param x1 The value `x[1]` that the sequence starts from. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, x1?: GEIn): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, x1: GEIn | undefined], HenonCArgs>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation. */
export const HenonC: { readonly ar: HenonCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonC_SPEC)

interface HenonLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: GEIn
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: GEIn
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: GEIn
}
interface HenonLCall<R extends Rate> {
  /**
   * Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.4.
   * @param b The coefficient `b` of the formula. Default: 0.3.
   * @param x0 The value `x[0]` that the sequence starts from. Default: 0.
   * @param x1 The value `x[1]` that the sequence starts from. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, x1?: GEIn): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, x1: GEIn | undefined], HenonLArgs>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation. */
export const HenonL: { readonly ar: HenonLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonL_SPEC)

interface HenonNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: GEIn
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: GEIn
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: GEIn
}
interface HenonNCall<R extends Rate> {
  /**
   * Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.4.
   * @param b The coefficient `b` of the formula. Default: 0.3.
   * @param x0 The value `x[0]` that the sequence starts from. Default: 0.
   * @param x1 The value `x[1]` that the sequence starts from. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, x1?: GEIn): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, x1: GEIn | undefined], HenonNArgs>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation. */
export const HenonN: { readonly ar: HenonNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonN_SPEC)

interface LatoocarfianCArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: GEIn
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: GEIn
}
interface LatoocarfianCCall<R extends Rate> {
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with cubic interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 3.
   * @param c The coefficient `c` of the formula. Default: 0.5.
   * @param d The coefficient `d` of the formula. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.5.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with cubic interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], LatoocarfianCArgs>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, with cubic interpolation.
 */
export const LatoocarfianC: { readonly ar: LatoocarfianCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianC_SPEC)

interface LatoocarfianLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: GEIn
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: GEIn
}
interface LatoocarfianLCall<R extends Rate> {
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 3.
   * @param c The coefficient `c` of the formula. Default: 0.5.
   * @param d The coefficient `d` of the formula. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.5.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with linear interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], LatoocarfianLArgs>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, with linear interpolation.
 */
export const LatoocarfianL: { readonly ar: LatoocarfianLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianL_SPEC)

interface LatoocarfianNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: GEIn
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: GEIn
}
interface LatoocarfianNCall<R extends Rate> {
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 3.
   * @param c The coefficient `c` of the formula. Default: 0.5.
   * @param d The coefficient `d` of the formula. Default: 0.5.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.5.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, without interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], LatoocarfianNArgs>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, without interpolation.
 */
export const LatoocarfianN: { readonly ar: LatoocarfianNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianN_SPEC)

interface LinCongCArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds. Default: 0.13. */
  readonly c?: GEIn
  /** The value at which x wraps round. Default: 1. */
  readonly m?: GEIn
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: GEIn
}
interface LinCongCCall<R extends Rate> {
  /**
   * The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The factor on x at each step. Default: 1.1.
   * @param c What each step adds. Default: 0.13.
   * @param m The value at which x wraps round. Default: 1.
   * @param xi The first value of x. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, c?: GEIn, m?: GEIn, xi?: GEIn): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, m: GEIn | undefined, xi: GEIn | undefined], LinCongCArgs>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation. */
export const LinCongC: { readonly ar: LinCongCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongC_SPEC)

interface LinCongLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds. Default: 0.13. */
  readonly c?: GEIn
  /** The value at which x wraps round. Default: 1. */
  readonly m?: GEIn
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: GEIn
}
interface LinCongLCall<R extends Rate> {
  /**
   * The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The factor on x at each step. Default: 1.1.
   * @param c What each step adds. Default: 0.13.
   * @param m The value at which x wraps round. Default: 1.
   * @param xi The first value of x. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, c?: GEIn, m?: GEIn, xi?: GEIn): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, m: GEIn | undefined, xi: GEIn | undefined], LinCongLArgs>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation. */
export const LinCongL: { readonly ar: LinCongLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongL_SPEC)

interface LinCongNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: GEIn
  /** What each step adds. Default: 0.13. */
  readonly c?: GEIn
  /** The value at which x wraps round. Default: 1. */
  readonly m?: GEIn
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: GEIn
}
interface LinCongNCall<R extends Rate> {
  /**
   * The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The factor on x at each step. Default: 1.1.
   * @param c What each step adds. Default: 0.13.
   * @param m The value at which x wraps round. Default: 1.
   * @param xi The first value of x. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, c?: GEIn, m?: GEIn, xi?: GEIn): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined, m: GEIn | undefined, xi: GEIn | undefined], LinCongNArgs>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation. */
export const LinCongN: { readonly ar: LinCongNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongN_SPEC)

interface LorenzLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `s` of the formula. Default: 10. */
  readonly s?: GEIn
  /** The coefficient `r` of the formula. Default: 28. */
  readonly r?: GEIn
  /** The coefficient `b` of the formula. Default: 2.667. */
  readonly b?: GEIn
  /** How far each step advances the system; large values make it blow up. Default: 0.05. */
  readonly h?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: GEIn
  /** The first value of z; changing it restarts the sequence. Default: 0. */
  readonly zi?: GEIn
}
interface LorenzLCall<R extends Rate> {
  /**
   * Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear
   * interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param s The coefficient `s` of the formula. Default: 10.
   * @param r The coefficient `r` of the formula. Default: 28.
   * @param b The coefficient `b` of the formula. Default: 2.667.
   * @param h How far each step advances the system; large values make it blow up. Default: 0.05.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.1.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.
   * @param zi The first value of z; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, s?: GEIn, r?: GEIn, b?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear
   * interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, s: GEIn | undefined, r: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], LorenzLArgs>): GE<R>
}
/**
 * Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear
 * interpolation.
 */
export const LorenzL: { readonly ar: LorenzLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LorenzL_SPEC)

interface QuadCArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: GEIn
}
interface QuadCCall<R extends Rate> {
  /**
   * Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: -1.
   * @param c The coefficient `c` of the formula. Default: -0.75.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, xi?: GEIn): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined], QuadCArgs>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation. */
export const QuadC: { readonly ar: QuadCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadC_SPEC)

interface QuadLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: GEIn
}
interface QuadLCall<R extends Rate> {
  /**
   * Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: -1.
   * @param c The coefficient `c` of the formula. Default: -0.75.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, xi?: GEIn): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined], QuadLArgs>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation. */
export const QuadL: { readonly ar: QuadLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadL_SPEC)

interface QuadNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: GEIn
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: GEIn
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: GEIn
}
interface QuadNCall<R extends Rate> {
  /**
   * Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: -1.
   * @param c The coefficient `c` of the formula. Default: -0.75.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, xi?: GEIn): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, xi: GEIn | undefined], QuadNArgs>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation. */
export const QuadN: { readonly ar: QuadNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadN_SPEC)

interface StandardLArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The strength of the kick; larger values are more chaotic. Default: 1. */
  readonly k?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: GEIn
}
interface StandardLCall<R extends Rate> {
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear
   * interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param k The strength of the kick; larger values are more chaotic. Default: 1.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, k?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear
   * interpolation.
   */
  (...args: WithNamed<[freq: GEIn | undefined, k: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], StandardLArgs>): GE<R>
}
/**
 * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear
 * interpolation.
 */
export const StandardL: { readonly ar: StandardLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StandardL_SPEC)

interface StandardNArgs {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: GEIn
  /** The strength of the kick; larger values are more chaotic. Default: 1. */
  readonly k?: GEIn
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: GEIn
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: GEIn
}
interface StandardNCall<R extends Rate> {
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param k The strength of the kick; larger values are more chaotic. Default: 1.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.
   */
  (freq?: GEIn, k?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /** Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation. */
  (...args: WithNamed<[freq: GEIn | undefined, k: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], StandardNArgs>): GE<R>
}
/** Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation. */
export const StandardN: { readonly ar: StandardNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StandardN_SPEC)

interface AllpassCArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface AllpassCCall<R extends Rate> {
  /**
   * A feedback delay that leaves every frequency at its level, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], AllpassCArgs>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
export const AllpassC: { readonly ar: AllpassCCall<'audio'>; readonly kr: AllpassCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassC_SPEC)

interface AllpassLArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface AllpassLCall<R extends Rate> {
  /**
   * A feedback delay that leaves every frequency at its level, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A feedback delay that leaves every frequency at its level, with linear interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], AllpassLArgs>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, with linear interpolation. */
export const AllpassL: { readonly ar: AllpassLCall<'audio'>; readonly kr: AllpassLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassL_SPEC)

interface AllpassNArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface AllpassNCall<R extends Rate> {
  /**
   * A feedback delay that leaves every frequency at its level, without interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A feedback delay that leaves every frequency at its level, without interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], AllpassNArgs>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, without interpolation. */
export const AllpassN: { readonly ar: AllpassNCall<'audio'>; readonly kr: AllpassNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassN_SPEC)

interface BlockSizeCall<R extends Rate> {
  /** The number of samples in one control block. */
  (): GE<R>
}
/** The number of samples in one control block. */
export const BlockSize: { readonly ir: BlockSizeCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BlockSize_SPEC)

interface BufAllpassCArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufAllpassCCall<R extends Rate> {
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufAllpassCArgs>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation. */
export const BufAllpassC: { readonly ar: BufAllpassCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassC_SPEC)

interface BufAllpassLArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufAllpassLCall<R extends Rate> {
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufAllpassLArgs>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation. */
export const BufAllpassL: { readonly ar: BufAllpassLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassL_SPEC)

interface BufAllpassNArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufAllpassNCall<R extends Rate> {
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, without interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufAllpassNArgs>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, without interpolation. */
export const BufAllpassN: { readonly ar: BufAllpassNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassN_SPEC)

interface BufChannelsArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufChannelsCall<R extends Rate> {
  /**
   * The number of channels in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** The number of channels in a buffer. */
  (...args: WithNamed<[buf: GEIn], BufChannelsArgs>): GE<R>
}
/** The number of channels in a buffer. */
export const BufChannels: { readonly kr: BufChannelsCall<'control'>; readonly ir: BufChannelsCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufChannels_SPEC)

interface BufCombCArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufCombCCall<R extends Rate> {
  /**
   * A comb filter that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A comb filter that keeps its delay line in a buffer, with cubic interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufCombCArgs>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, with cubic interpolation. */
export const BufCombC: { readonly ar: BufCombCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombC_SPEC)

interface BufCombLArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufCombLCall<R extends Rate> {
  /**
   * A comb filter that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A comb filter that keeps its delay line in a buffer, with linear interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufCombLArgs>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, with linear interpolation. */
export const BufCombL: { readonly ar: BufCombLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombL_SPEC)

interface BufCombNArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface BufCombNCall<R extends Rate> {
  /**
   * A comb filter that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A comb filter that keeps its delay line in a buffer, without interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined, decayTime: GEIn | undefined], BufCombNArgs>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, without interpolation. */
export const BufCombN: { readonly ar: BufCombNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombN_SPEC)

interface BufDelayCArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
}
interface BufDelayCCall<R extends Rate> {
  /**
   * A delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn): GE<R>
  /** A delay that keeps its delay line in a buffer, with cubic interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined], BufDelayCArgs>): GE<R>
}
/** A delay that keeps its delay line in a buffer, with cubic interpolation. */
export const BufDelayC: { readonly ar: BufDelayCCall<'audio'>; readonly kr: BufDelayCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayC_SPEC)

interface BufDelayLArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
}
interface BufDelayLCall<R extends Rate> {
  /**
   * A delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn): GE<R>
  /** A delay that keeps its delay line in a buffer, with linear interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined], BufDelayLArgs>): GE<R>
}
/** A delay that keeps its delay line in a buffer, with linear interpolation. */
export const BufDelayL: { readonly ar: BufDelayLCall<'audio'>; readonly kr: BufDelayLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayL_SPEC)

interface BufDelayNArgs {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: GEIn
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
}
interface BufDelayNCall<R extends Rate> {
  /**
   * A delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: GEIn, input: GEIn, delayTime?: GEIn): GE<R>
  /** A delay that keeps its delay line in a buffer, without interpolation. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, delayTime: GEIn | undefined], BufDelayNArgs>): GE<R>
}
/** A delay that keeps its delay line in a buffer, without interpolation. */
export const BufDelayN: { readonly ar: BufDelayNCall<'audio'>; readonly kr: BufDelayNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayN_SPEC)

interface BufDurArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufDurCall<R extends Rate> {
  /**
   * The length of a buffer in seconds, at its own sample rate.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** The length of a buffer in seconds, at its own sample rate. */
  (...args: WithNamed<[buf: GEIn], BufDurArgs>): GE<R>
}
/** The length of a buffer in seconds, at its own sample rate. */
export const BufDur: { readonly kr: BufDurCall<'control'>; readonly ir: BufDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufDur_SPEC)

interface BufFramesArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufFramesCall<R extends Rate> {
  /**
   * The number of frames in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** The number of frames in a buffer. */
  (...args: WithNamed<[buf: GEIn], BufFramesArgs>): GE<R>
}
/** The number of frames in a buffer. */
export const BufFrames: { readonly kr: BufFramesCall<'control'>; readonly ir: BufFramesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufFrames_SPEC)

interface BufRateScaleArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufRateScaleCall<R extends Rate> {
  /**
   * A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch. */
  (...args: WithNamed<[buf: GEIn], BufRateScaleArgs>): GE<R>
}
/** A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch. */
export const BufRateScale: { readonly kr: BufRateScaleCall<'control'>; readonly ir: BufRateScaleCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufRateScale_SPEC)

interface BufRdArgs {
  /** The number of channels in the buffer. */
  readonly numChannels?: number
  /**
   * The buffer to read. The buffer's channel count must match `numChannels`. In sclang the default is 0. sclang
   * calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** The frame to read; it may be fractional, and is exact only up to 2^24. Default: 0. sclang calls it `phase`. */
  readonly index?: GEIn
  /** 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1. */
  readonly loop?: GEIn
  /**
   * 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 2. sclang calls it
   * `interpolation`.
   */
  readonly interp?: GEIn
}
interface BufRdCall<R extends Rate> {
  /**
   * Reads a buffer at a position that a signal gives.
   *
   * @param numChannels The number of channels in the buffer.
   * @param buf The buffer to read. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param index The frame to read; it may be fractional, and is exact only up to 2^24. Default: 0. sclang calls it
   * `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 2.
   * sclang calls it `interpolation`.
   */
  (numChannels: number, buf: GEIn, index?: GEIn, loop?: GEIn, interp?: GEIn): GE<R>
  /** Reads a buffer at a position that a signal gives. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, index: GEIn | undefined, loop: GEIn | undefined, interp: GEIn | undefined], BufRdArgs>): GE<R>
}
/** Reads a buffer at a position that a signal gives. */
export const BufRd: { readonly ar: BufRdCall<'audio'>; readonly kr: BufRdCall<'control'>; readonly ir: BufRdCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufRd_SPEC)

interface BufSampleRateArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufSampleRateCall<R extends Rate> {
  /**
   * A buffer's sample rate in Hz.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** A buffer's sample rate in Hz. */
  (...args: WithNamed<[buf: GEIn], BufSampleRateArgs>): GE<R>
}
/** A buffer's sample rate in Hz. */
export const BufSampleRate: { readonly kr: BufSampleRateCall<'control'>; readonly ir: BufSampleRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufSampleRate_SPEC)

interface BufSamplesArgs {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: GEIn
}
interface BufSamplesCall<R extends Rate> {
  /**
   * The number of samples in a buffer: its frames times its channels.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: GEIn): GE<R>
  /** The number of samples in a buffer: its frames times its channels. */
  (...args: WithNamed<[buf: GEIn], BufSamplesArgs>): GE<R>
}
/** The number of samples in a buffer: its frames times its channels. */
export const BufSamples: { readonly kr: BufSamplesCall<'control'>; readonly ir: BufSamplesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufSamples_SPEC)

interface BufWrArgs {
  /** The signal to write, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: GEIn
  /**
   * The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0. sclang calls it
   * `bufnum`.
   */
  readonly buf?: GEIn
  /** The frame to write, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: GEIn
  /** 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1. */
  readonly loop?: GEIn
}
interface BufWrCall<R extends Rate> {
  /**
   * Writes a signal into a buffer at a position that another signal gives.
   *
   * @param input The signal to write, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1.
   */
  (input: GEIn, buf: GEIn, index?: GEIn, loop?: GEIn): GE<R>
  /** Writes a signal into a buffer at a position that another signal gives. */
  (...args: WithNamed<[input: GEIn, buf: GEIn, index: GEIn | undefined, loop: GEIn | undefined], BufWrArgs>): GE<R>
}
/** Writes a signal into a buffer at a position that another signal gives. */
export const BufWr: { readonly ar: BufWrCall<'audio'>; readonly kr: BufWrCall<'control'>; readonly ir: BufWrCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufWr_SPEC)

interface ClearBufArgs {
  /** The buffer to clear. */
  readonly buf?: GEIn
}
interface ClearBufCall<R extends Rate> {
  /**
   * Fills a buffer with zeros when the synth starts.
   *
   * @param buf The buffer to clear.
   */
  (buf: GEIn): GE<R>
  /** Fills a buffer with zeros when the synth starts. */
  (...args: WithNamed<[buf: GEIn], ClearBufArgs>): GE<R>
}
/** Fills a buffer with zeros when the synth starts. */
export const ClearBuf: ClearBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.ClearBuf_SPEC)

interface CombCArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface CombCCall<R extends Rate> {
  /**
   * A delay that feeds back on itself, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A delay that feeds back on itself, with cubic interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], CombCArgs>): GE<R>
}
/** A delay that feeds back on itself, with cubic interpolation. */
export const CombC: { readonly ar: CombCCall<'audio'>; readonly kr: CombCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombC_SPEC)

interface CombLArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface CombLCall<R extends Rate> {
  /**
   * A delay that feeds back on itself, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A delay that feeds back on itself, with linear interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], CombLArgs>): GE<R>
}
/** A delay that feeds back on itself, with linear interpolation. */
export const CombL: { readonly ar: CombLCall<'audio'>; readonly kr: CombLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombL_SPEC)

interface CombNArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
}
interface CombNCall<R extends Rate> {
  /**
   * A delay that feeds back on itself, without interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A delay that feeds back on itself, without interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], CombNArgs>): GE<R>
}
/** A delay that feeds back on itself, without interpolation. */
export const CombN: { readonly ar: CombNCall<'audio'>; readonly kr: CombNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombN_SPEC)

interface ControlDurCall<R extends Rate> {
  /** The length of one control block in seconds. */
  (): GE<R>
}
/** The length of one control block in seconds. */
export const ControlDur: { readonly ir: ControlDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ControlDur_SPEC)

interface ControlRateCall<R extends Rate> {
  /** The number of control blocks per second. */
  (): GE<R>
}
/** The number of control blocks per second. */
export const ControlRate: { readonly ir: ControlRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ControlRate_SPEC)

interface DelTapRdArgs {
  /** The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it `buffer`. */
  readonly buf?: GEIn
  /** The output of the `DelTapWr`, unchanged. It must be 0. */
  readonly phase?: GEIn
  /** The delay in seconds, up to the length of the buffer. sclang calls it `delTime`. */
  readonly delayTime?: GEIn
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 1. */
  readonly interp?: GEIn
}
interface DelTapRdCall<R extends Rate> {
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   * @param phase The output of the `DelTapWr`, unchanged. It must be 0.
   * @param delayTime The delay in seconds, up to the length of the buffer. sclang calls it `delTime`.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 1.
   */
  (buf: GEIn, phase: GEIn, delayTime: GEIn, interp?: GEIn): GE<R>
  /** Reads one tap of the delay line that a `DelTapWr` fills. */
  (...args: WithNamed<[buf: GEIn, phase: GEIn, delayTime: GEIn, interp: GEIn | undefined], DelTapRdArgs>): GE<R>
}
/** Reads one tap of the delay line that a `DelTapWr` fills. */
export const DelTapRd: { readonly ar: DelTapRdCall<'audio'>; readonly kr: DelTapRdCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelTapRd_SPEC)

interface DelTapWrArgs {
  /**
   * A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The buffer must
   * have one channel. sclang calls it `buffer`.
   */
  readonly buf?: GEIn
  /** The signal to delay. */
  readonly in?: GEIn
}
interface DelTapWrCall<R extends Rate> {
  /**
   * Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use.
   *
   * @param buf A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The
   * buffer must have one channel. sclang calls it `buffer`.
   * @param input The signal to delay.
   */
  (buf: GEIn, input: GEIn): GE<R>
  /** Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use. */
  (...args: WithNamed<[buf: GEIn, input: GEIn], DelTapWrArgs>): GE<R>
}
/** Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use. */
export const DelTapWr: { readonly ar: DelTapWrCall<'audio'>; readonly kr: DelTapWrCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelTapWr_SPEC)

interface DelayCArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
}
interface DelayCCall<R extends Rate> {
  /**
   * Delays a signal, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn): GE<R>
  /** Delays a signal, with cubic interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined], DelayCArgs>): GE<R>
}
/** Delays a signal, with cubic interpolation. */
export const DelayC: { readonly ar: DelayCCall<'audio'>; readonly kr: DelayCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayC_SPEC)

interface DelayLArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
}
interface DelayLCall<R extends Rate> {
  /**
   * Delays a signal, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn): GE<R>
  /** Delays a signal, with linear interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined], DelayLArgs>): GE<R>
}
/** Delays a signal, with linear interpolation. */
export const DelayL: { readonly ar: DelayLCall<'audio'>; readonly kr: DelayLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayL_SPEC)

interface DelayNArgs {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
}
interface DelayNCall<R extends Rate> {
  /**
   * Delays a signal by a whole number of samples.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn): GE<R>
  /** Delays a signal by a whole number of samples. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined], DelayNArgs>): GE<R>
}
/** Delays a signal by a whole number of samples. */
export const DelayN: { readonly ar: DelayNCall<'audio'>; readonly kr: DelayNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayN_SPEC)

interface LocalBufArgs {
  /**
   * The number of frames. It must be at least 1. It must be below 2147483648. It must be at most 540000000. It must
   * be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly numFrames?: GEIn
  /**
   * The number of channels. It must be at least 1. It must be below 2147483648. It must be at most 540000000. It
   * must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly numChannels?: GEIn
}
interface LocalBufCall<R extends Rate> {
  /**
   * Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared.
   *
   * @param numFrames The number of frames. It must be at least 1. It must be below 2147483648. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   * @param numChannels The number of channels. It must be at least 1. It must be below 2147483648. It must be at
   * most 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default:
   * 1.
   */
  (numFrames?: GEIn, numChannels?: GEIn): GE<R>
  /** Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared. */
  (...args: WithNamed<[numFrames: GEIn | undefined, numChannels: GEIn | undefined], LocalBufArgs>): GE<R>
}
/** Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared. */
export const LocalBuf: LocalBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.LocalBuf_SPEC)

interface NodeIDCall<R extends Rate> {
  /** The node ID of this synth. */
  (): GE<R>
}
/** The node ID of this synth. */
export const NodeID: { readonly ir: NodeIDCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NodeID_SPEC)

interface NumAudioBusesCall<R extends Rate> {
  /** The number of audio buses that the server has. */
  (): GE<R>
}
/** The number of audio buses that the server has. */
export const NumAudioBuses: { readonly ir: NumAudioBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumAudioBuses_SPEC)

interface NumBuffersCall<R extends Rate> {
  /** The number of buffers that the server has room for. */
  (): GE<R>
}
/** The number of buffers that the server has room for. */
export const NumBuffers: { readonly ir: NumBuffersCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumBuffers_SPEC)

interface NumControlBusesCall<R extends Rate> {
  /** The number of control buses that the server has. */
  (): GE<R>
}
/** The number of control buses that the server has. */
export const NumControlBuses: { readonly ir: NumControlBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumControlBuses_SPEC)

interface NumInputBusesCall<R extends Rate> {
  /** The number of the server's input channels. */
  (): GE<R>
}
/** The number of the server's input channels. */
export const NumInputBuses: { readonly ir: NumInputBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumInputBuses_SPEC)

interface NumOutputBusesCall<R extends Rate> {
  /** The number of the server's output channels. */
  (): GE<R>
}
/** The number of the server's output channels. */
export const NumOutputBuses: { readonly ir: NumOutputBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumOutputBuses_SPEC)

interface NumRunningSynthsCall<R extends Rate> {
  /** The number of synths on the server. */
  (): GE<R>
}
/** The number of synths on the server. */
export const NumRunningSynths: { readonly kr: NumRunningSynthsCall<'control'>; readonly ir: NumRunningSynthsCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumRunningSynths_SPEC)

interface PitchArgs {
  /** The signal to analyse. In sclang the default is 0. */
  readonly in?: GEIn
  /** The frequency to give until a pitch is found, in Hz. Read once, when the synth starts. Default: 440. */
  readonly initFreq?: GEIn
  /**
   * The lowest pitch to look for, in Hz. It must be at most `maxFreq`. Read once, when the synth starts. Default:
   * 60.
   */
  readonly minFreq?: GEIn
  /** The highest pitch to look for, in Hz. Read once, when the synth starts. Default: 4000. */
  readonly maxFreq?: GEIn
  /** Analyses per second, kept between `minFreq` and `maxFreq`. Read once, when the synth starts. Default: 100. */
  readonly execFreq?: GEIn
  /**
   * The steps per octave of the first, coarse search; more cost more CPU. Read once, when the synth starts. Default:
   * 16. sclang calls it `maxBinsPerOctave`.
   */
  readonly binsPerOct?: GEIn
  /** The length of a median filter on the estimates; 1 for none. Read once, when the synth starts. Default: 1. */
  readonly median?: GEIn
  /**
   * The peak-to-peak amplitude below which no pitch is looked for. Read once, when the synth starts. Default: 0.01.
   * sclang calls it `ampThreshold`.
   */
  readonly ampThresh?: GEIn
  /**
   * How high a peak of the autocorrelation must be to count, as a fraction of that at lag zero. Read once, when the
   * synth starts. Default: 0.5. sclang calls it `peakThreshold`.
   */
  readonly peakThresh?: GEIn
  /** Analyses only one sample in this many, to save CPU. Read once, when the synth starts. Default: 1. */
  readonly downSample?: GEIn
  /**
   * 1 makes `hasFreq` a measure of how clear the pitch is, from 0 to 1, instead of just 0 or 1. Read once, when the
   * synth starts. Default: 0. sclang calls it `clar`.
   */
  readonly clarity?: GEIn
}
interface PitchCall<R extends Rate> {
  /**
   * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
   *
   * Outputs: freq, hasFreq.
   *
   * @param input The signal to analyse. In sclang the default is 0.
   * @param initFreq The frequency to give until a pitch is found, in Hz. Read once, when the synth starts. Default:
   * 440.
   * @param minFreq The lowest pitch to look for, in Hz. It must be at most `maxFreq`. Read once, when the synth
   * starts. Default: 60.
   * @param maxFreq The highest pitch to look for, in Hz. Read once, when the synth starts. Default: 4000.
   * @param execFreq Analyses per second, kept between `minFreq` and `maxFreq`. Read once, when the synth starts.
   * Default: 100.
   * @param binsPerOct The steps per octave of the first, coarse search; more cost more CPU. Read once, when the
   * synth starts. Default: 16. sclang calls it `maxBinsPerOctave`.
   * @param median The length of a median filter on the estimates; 1 for none. Read once, when the synth starts.
   * Default: 1.
   * @param ampThresh The peak-to-peak amplitude below which no pitch is looked for. Read once, when the synth
   * starts. Default: 0.01. sclang calls it `ampThreshold`.
   * @param peakThresh How high a peak of the autocorrelation must be to count, as a fraction of that at lag zero.
   * Read once, when the synth starts. Default: 0.5. sclang calls it `peakThreshold`.
   * @param downSample Analyses only one sample in this many, to save CPU. Read once, when the synth starts. Default:
   * 1.
   * @param clarity 1 makes `hasFreq` a measure of how clear the pitch is, from 0 to 1, instead of just 0 or 1. Read
   * once, when the synth starts. Default: 0. sclang calls it `clar`.
   */
  (input: GEIn, initFreq?: GEIn, minFreq?: GEIn, maxFreq?: GEIn, execFreq?: GEIn, binsPerOct?: GEIn, median?: GEIn, ampThresh?: GEIn, peakThresh?: GEIn, downSample?: GEIn, clarity?: GEIn): GE<R>
  /**
   * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
   *
   * Outputs: freq, hasFreq.
   */
  (...args: WithNamed<[input: GEIn, initFreq: GEIn | undefined, minFreq: GEIn | undefined, maxFreq: GEIn | undefined, execFreq: GEIn | undefined, binsPerOct: GEIn | undefined, median: GEIn | undefined, ampThresh: GEIn | undefined, peakThresh: GEIn | undefined, downSample: GEIn | undefined, clarity: GEIn | undefined], PitchArgs>): GE<R>
}
/**
 * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
 *
 * Outputs: freq, hasFreq.
 */
export const Pitch: { readonly kr: PitchCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pitch_SPEC)

interface PitchShiftArgs {
  /** The signal to transpose. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The length of a grain in seconds. It must be at most 8200. It must be at most 240 with the default memory. Read
   * once, when the synth starts. Default: 0.2. sclang calls it `windowSize`.
   */
  readonly winSize?: GEIn
  /** The factor on every frequency, 0 to 4. Default: 1. */
  readonly pitchRatio?: GEIn
  /** How far each grain's ratio may stray at random. Default: 0. */
  readonly pitchDispersion?: GEIn
  /**
   * The longest random delay of a grain in seconds, up to `winSize`; a little softens the comb effect. It must be at
   * most `winSize`. Default: 0.
   */
  readonly timeDispersion?: GEIn
}
interface PitchShiftCall<R extends Rate> {
  /**
   * Transposes a signal by replaying it in short overlapping grains.
   *
   * @param input The signal to transpose. In sclang the default is 0.
   * @param winSize The length of a grain in seconds. It must be at most 8200. It must be at most 240 with the
   * default memory. Read once, when the synth starts. Default: 0.2. sclang calls it `windowSize`.
   * @param pitchRatio The factor on every frequency, 0 to 4. Default: 1.
   * @param pitchDispersion How far each grain's ratio may stray at random. Default: 0.
   * @param timeDispersion The longest random delay of a grain in seconds, up to `winSize`; a little softens the comb
   * effect. It must be at most `winSize`. Default: 0.
   */
  (input: GEIn, winSize?: GEIn, pitchRatio?: GEIn, pitchDispersion?: GEIn, timeDispersion?: GEIn): GE<R>
  /** Transposes a signal by replaying it in short overlapping grains. */
  (...args: WithNamed<[input: GEIn, winSize: GEIn | undefined, pitchRatio: GEIn | undefined, pitchDispersion: GEIn | undefined, timeDispersion: GEIn | undefined], PitchShiftArgs>): GE<R>
}
/** Transposes a signal by replaying it in short overlapping grains. */
export const PitchShift: { readonly ar: PitchShiftCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PitchShift_SPEC)

interface PlayBufArgs {
  /** The number of channels in the buffer. */
  readonly numChannels?: number
  /**
   * The buffer to play. The buffer's channel count must match `numChannels`. In sclang the default is 0. sclang
   * calls it `bufnum`.
   */
  readonly buf?: GEIn
  /**
   * Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch. Default: 1. sclang
   * calls it `rate`.
   */
  readonly speed?: GEIn
  /** Jumps to `offset` each time it rises above 0. Default: 1. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /** The frame to start from. Default: 0. sclang calls it `startPos`. */
  readonly offset?: GEIn
  /**
   * 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1. In sclang the
   * default is 0.
   */
  readonly loop?: GEIn
  /** What happens at the end, when not looping: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface PlayBufCall<R extends Rate> {
  /**
   * Plays the sound in a buffer.
   *
   * @param numChannels The number of channels in the buffer.
   * @param buf The buffer to play. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param speed Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch.
   * Default: 1. sclang calls it `rate`.
   * @param trig Jumps to `offset` each time it rises above 0. Default: 1. sclang calls it `trigger`.
   * @param offset The frame to start from. Default: 0. sclang calls it `startPos`.
   * @param loop 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1. In
   * sclang the default is 0.
   * @param doneAction What happens at the end, when not looping: one of `DoneAction`. Default: 0.
   */
  (numChannels: number, buf: GEIn, speed?: GEIn, trig?: GEIn, offset?: GEIn, loop?: GEIn, doneAction?: GEIn): GE<R>
  /** Plays the sound in a buffer. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, speed: GEIn | undefined, trig: GEIn | undefined, offset: GEIn | undefined, loop: GEIn | undefined, doneAction: GEIn | undefined], PlayBufArgs>): GE<R>
}
/** Plays the sound in a buffer. */
export const PlayBuf: { readonly ar: PlayBufCall<'audio'>; readonly kr: PlayBufCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PlayBuf_SPEC)

interface PluckArgs {
  /** The signal that excites the string, such as noise. In sclang the default is 0. */
  readonly in?: GEIn
  /** Lets in `delayTime` seconds of `in` each time it rises above 0. Default: 1. */
  readonly trig?: GEIn
  /**
   * The longest delay to make room for, in seconds. Read once, when the synth starts. Default: 0.2. sclang calls it
   * `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /**
   * One over the pitch, in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a
   * constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: GEIn
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: GEIn
  /**
   * The coefficient of a one-pole filter in the loop, between -1 and 1; positive values damp the highs. Default:
   * 0.5. sclang calls it `coef`.
   */
  readonly coeff?: GEIn
}
interface PluckCall<R extends Rate> {
  /**
   * A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger.
   *
   * @param input The signal that excites the string, such as noise. In sclang the default is 0.
   * @param trig Lets in `delayTime` seconds of `in` each time it rises above 0. Default: 1.
   * @param maxDelayTime The longest delay to make room for, in seconds. Read once, when the synth starts. Default:
   * 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime One over the pitch, in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which
   * grows to fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   * @param coeff The coefficient of a one-pole filter in the loop, between -1 and 1; positive values damp the highs.
   * Default: 0.5. sclang calls it `coef`.
   */
  (input: GEIn, trig?: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn, coeff?: GEIn): GE<R>
  /** A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger. */
  (...args: WithNamed<[input: GEIn, trig: GEIn | undefined, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined, coeff: GEIn | undefined], PluckArgs>): GE<R>
}
/** A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger. */
export const Pluck: { readonly ar: PluckCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Pluck_SPEC)

interface RadiansPerSampleCall<R extends Rate> {
  /** Two pi divided by the sample rate, which is how far a 1 Hz wave turns in one sample. */
  (): GE<R>
}
/** Two pi divided by the sample rate, which is how far a 1 Hz wave turns in one sample. */
export const RadiansPerSample: { readonly ir: RadiansPerSampleCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RadiansPerSample_SPEC)

interface RecordBufArgs {
  /** The signal to record, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: GEIn
  /**
   * The buffer to record into. The buffer's channel count must match `in`. In sclang the default is 0. sclang calls
   * it `bufnum`.
   */
  readonly buf?: GEIn
  /** The frame to start at, and to jump to on a trigger. Read once a block, even at audio rate. Default: 0. */
  readonly offset?: GEIn
  /** The gain of the new signal. Default: 1. */
  readonly recLevel?: GEIn
  /** The gain of what the buffer already holds; 0 replaces it. Default: 0. */
  readonly preLevel?: GEIn
  /**
   * Records while above 0, pauses at 0, and records backwards while below 0. Read once a block, even at audio rate.
   * Default: 1.
   */
  readonly run?: GEIn
  /** 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1. */
  readonly loop?: GEIn
  /**
   * Jumps to `offset` each time it rises above 0. Read once a block, even at audio rate. Default: 1. sclang calls it
   * `trigger`.
   */
  readonly trig?: GEIn
  /** What happens at the end, when not looping: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface RecordBufCall<R extends Rate> {
  /**
   * Records a signal into a buffer, and can mix it with what is there.
   *
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to record into. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param offset The frame to start at, and to jump to on a trigger. Read once a block, even at audio rate.
   * Default: 0.
   * @param recLevel The gain of the new signal. Default: 1.
   * @param preLevel The gain of what the buffer already holds; 0 replaces it. Default: 0.
   * @param run Records while above 0, pauses at 0, and records backwards while below 0. Read once a block, even at
   * audio rate. Default: 1.
   * @param loop 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1.
   * @param trig Jumps to `offset` each time it rises above 0. Read once a block, even at audio rate. Default: 1.
   * sclang calls it `trigger`.
   * @param doneAction What happens at the end, when not looping: one of `DoneAction`. Default: 0.
   */
  (input: GEIn, buf: GEIn, offset?: GEIn, recLevel?: GEIn, preLevel?: GEIn, run?: GEIn, loop?: GEIn, trig?: GEIn, doneAction?: GEIn): GE<R>
  /** Records a signal into a buffer, and can mix it with what is there. */
  (...args: WithNamed<[input: GEIn, buf: GEIn, offset: GEIn | undefined, recLevel: GEIn | undefined, preLevel: GEIn | undefined, run: GEIn | undefined, loop: GEIn | undefined, trig: GEIn | undefined, doneAction: GEIn | undefined], RecordBufArgs>): GE<R>
}
/** Records a signal into a buffer, and can mix it with what is there. */
export const RecordBuf: { readonly ar: RecordBufCall<'audio'>; readonly kr: RecordBufCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RecordBuf_SPEC)

interface SampleDurCall<R extends Rate> {
  /** The length of one sample in seconds. */
  (): GE<R>
}
/** The length of one sample in seconds. */
export const SampleDur: { readonly ir: SampleDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.SampleDur_SPEC)

interface SampleRateCall<R extends Rate> {
  /** The server's sample rate in Hz. */
  (): GE<R>
}
/** The server's sample rate in Hz. */
export const SampleRate: { readonly ir: SampleRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.SampleRate_SPEC)

interface ScopeOutArgs {
  /** The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The signal to show, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: GEIn
}
interface ScopeOutCall {
  /**
   * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
   *
   * In sclang the order of the arguments is `inputArray, bufnum`.
   *
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   * @param input The signal to show, with as many channels as the buffer. sclang calls it `inputArray`.
   */
  (buf: GEIn, input: GEIn): void
  /**
   * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
   *
   * In sclang the order of the arguments is `inputArray, bufnum`.
   */
  (...args: WithNamed<[buf: GEIn, input: GEIn], ScopeOutArgs>): void
}
/**
 * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
 *
 * In sclang the order of the arguments is `inputArray, bufnum`.
 */
export const ScopeOut: { readonly ar: ScopeOutCall; readonly kr: ScopeOutCall } = /* @__PURE__ */ bindUGen(specs.ScopeOut_SPEC)

interface ScopeOut2Args {
  /**
   * The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the synth
   * starts. In sclang the default is 0. sclang calls it `scopeNum`.
   */
  readonly buf?: GEIn
  /** The signal to show. sclang calls it `inputArray`. */
  readonly in?: GEIn
  /** The number of frames to make room for. Read once, when the synth starts. Default: 4096. */
  readonly maxFrames?: GEIn
  /**
   * The frames in each batch that is handed over, up to `maxFrames`. It must be at most `maxFrames`, which grows to
   * fit a constant if it is left out. sclang calls it `scopeFrames`.
   */
  readonly frames?: GEIn
}
interface ScopeOut2Call {
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   *
   * @param buf The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the
   * synth starts. In sclang the default is 0. sclang calls it `scopeNum`.
   * @param input The signal to show. sclang calls it `inputArray`.
   * @param maxFrames The number of frames to make room for. Read once, when the synth starts. Default: 4096.
   * @param frames The frames in each batch that is handed over, up to `maxFrames`. It must be at most `maxFrames`,
   * which grows to fit a constant if it is left out. sclang calls it `scopeFrames`.
   */
  (buf: GEIn, input: GEIn, maxFrames: GEIn | undefined, frames: GEIn): void
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   */
  (...args: WithNamed<[buf: GEIn, input: GEIn, maxFrames: GEIn | undefined, frames: GEIn], ScopeOut2Args>): void
}
/**
 * Writes a signal to the server's shared memory, for an oscilloscope in another process.
 *
 * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
 */
export const ScopeOut2: { readonly ar: ScopeOut2Call; readonly kr: ScopeOut2Call } = /* @__PURE__ */ bindUGen(specs.ScopeOut2_SPEC)

interface SetBufArgs {
  /** The buffer to write to. */
  readonly buf?: GEIn
  /** The values, with channels interleaved. */
  readonly values?: GEIn
  /**
   * The index of the first sample to write. It must be at most `samples(buf) - count(values)`. It must be at least
   * 0. Default: 0.
   */
  readonly offset?: GEIn
}
interface SetBufCall<R extends Rate> {
  /**
   * Writes values into a buffer when the synth starts.
   *
   * @param buf The buffer to write to.
   * @param values The values, with channels interleaved.
   * @param offset The index of the first sample to write. It must be at most `samples(buf) - count(values)`. It must
   * be at least 0. Default: 0.
   */
  (buf: GEIn, values: GEIn, offset?: GEIn): GE<R>
  /** Writes values into a buffer when the synth starts. */
  (...args: WithNamed<[buf: GEIn, values: GEIn, offset: GEIn | undefined], SetBufArgs>): GE<R>
}
/** Writes values into a buffer when the synth starts. */
export const SetBuf: SetBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.SetBuf_SPEC)

interface SubsampleOffsetCall<R extends Rate> {
  /**
   * The fraction of a sample, 0 to 1, by which the synth's scheduled start lies after a whole sample.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (): GE<R>
}
/**
 * The fraction of a sample, 0 to 1, by which the synth's scheduled start lies after a whole sample.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const SubsampleOffset: { readonly ir: SubsampleOffsetCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.SubsampleOffset_SPEC)

interface TGrainsArgs {
  /** The number of output channels to pan across. It must be at most 16. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /**
   * The mono buffer to take grains from. The buffer must have one channel. In sclang the default is 0. sclang calls
   * it `bufnum`.
   */
  readonly buf?: GEIn
  /** The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`. */
  readonly speed?: GEIn
  /** The place in the buffer of the middle of a grain, in seconds. Default: 0. */
  readonly centerPos?: GEIn
  /** The length of a grain in seconds. Default: 0.1. */
  readonly dur?: GEIn
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: GEIn
  /** The gain of a grain. Default: 0.1. */
  readonly amp?: GEIn
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 4. */
  readonly interp?: GEIn
}
interface TGrainsCall<R extends Rate> {
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   *
   * @param numChannels The number of output channels to pan across. It must be at most 16.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param buf The mono buffer to take grains from. The buffer must have one channel. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param speed The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`.
   * @param centerPos The place in the buffer of the middle of a grain, in seconds. Default: 0.
   * @param dur The length of a grain in seconds. Default: 0.1.
   * @param pan The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for
   * more. Default: 0.
   * @param amp The gain of a grain. Default: 0.1.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Default: 4.
   */
  (numChannels: number, trig: GEIn, buf: GEIn, speed?: GEIn, centerPos?: GEIn, dur?: GEIn, pan?: GEIn, amp?: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   */
  (...args: WithNamed<[numChannels: number, trig: GEIn, buf: GEIn, speed: GEIn | undefined, centerPos: GEIn | undefined, dur: GEIn | undefined, pan: GEIn | undefined, amp: GEIn | undefined, interp: GEIn | undefined], TGrainsArgs>): GE<R>
}
/**
 * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
 * with.
 */
export const TGrains: { readonly ar: TGrainsCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.TGrains_SPEC)

interface DbrownArgs {
  /** The lowest value. Default: 0. */
  readonly lo?: GEIn
  /** The highest value. Default: 1. */
  readonly hi?: GEIn
  /** The largest move from one value to the next. Default: 0.01. */
  readonly step?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DbrownCall<R extends Rate> {
  /**
   * A stream that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: GEIn, hi?: GEIn, step?: GEIn, length?: GEIn): GE<R>
  /** A stream that takes a random walk between two bounds. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, step: GEIn | undefined, length: GEIn | undefined], DbrownArgs>): GE<R>
}
/** A stream that takes a random walk between two bounds. */
export const Dbrown: DbrownCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbrown_SPEC)

interface DbufrdArgs {
  /** The buffer to read. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The frame to read, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: GEIn
  /** 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1. */
  readonly loop?: GEIn
}
interface DbufrdCall<R extends Rate> {
  /**
   * A stream of samples read from a mono buffer.
   *
   * @param buf The buffer to read. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to read, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (buf: GEIn, index?: GEIn, loop?: GEIn): GE<R>
  /** A stream of samples read from a mono buffer. */
  (...args: WithNamed<[buf: GEIn, index: GEIn | undefined, loop: GEIn | undefined], DbufrdArgs>): GE<R>
}
/** A stream of samples read from a mono buffer. */
export const Dbufrd: DbufrdCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbufrd_SPEC)

interface DbufwrArgs {
  /** The values to write. In sclang the default is 0. sclang calls it `input`. */
  readonly in?: GEIn
  /** The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The frame to write, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: GEIn
  /** 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1. */
  readonly loop?: GEIn
}
interface DbufwrCall<R extends Rate> {
  /**
   * Writes each value pulled through it into a mono buffer, and passes it on.
   *
   * @param input The values to write. In sclang the default is 0. sclang calls it `input`.
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (input: GEIn, buf: GEIn, index?: GEIn, loop?: GEIn): GE<R>
  /** Writes each value pulled through it into a mono buffer, and passes it on. */
  (...args: WithNamed<[input: GEIn, buf: GEIn, index: GEIn | undefined, loop: GEIn | undefined], DbufwrArgs>): GE<R>
}
/** Writes each value pulled through it into a mono buffer, and passes it on. */
export const Dbufwr: DbufwrCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbufwr_SPEC)

interface DconstArgs {
  /** The total, taken at the start and after each reset. */
  readonly sum?: GEIn
  /** The stream. */
  readonly in?: GEIn
  /** How near to `sum` counts as reaching it. Default: 0.001. */
  readonly tolerance?: GEIn
}
interface DconstCall<R extends Rate> {
  /**
   * Passes a stream on until its values add up to a total, cutting the last one to fit.
   *
   * @param sum The total, taken at the start and after each reset.
   * @param input The stream.
   * @param tolerance How near to `sum` counts as reaching it. Default: 0.001.
   */
  (sum: GEIn, input: GEIn, tolerance?: GEIn): GE<R>
  /** Passes a stream on until its values add up to a total, cutting the last one to fit. */
  (...args: WithNamed<[sum: GEIn, input: GEIn, tolerance: GEIn | undefined], DconstArgs>): GE<R>
}
/** Passes a stream on until its values add up to a total, cutting the last one to fit. */
export const Dconst: DconstCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dconst_SPEC)

interface DdupArgs {
  /** How many times to give each value. */
  readonly n?: GEIn
  /** The stream. */
  readonly in?: GEIn
}
interface DdupCall<R extends Rate> {
  /**
   * Repeats each value of a stream.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: GEIn, input: GEIn): GE<R>
  /** Repeats each value of a stream. */
  (...args: WithNamed<[n: GEIn, input: GEIn], DdupArgs>): GE<R>
}
/** Repeats each value of a stream. */
export const Ddup: DdupCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Ddup_SPEC)

interface DemandArgs {
  /** Takes new values each time it rises above 0. */
  readonly trig?: GEIn
  /** The streams, each of which gets an output. sclang calls it `demandUGens`. */
  readonly in?: GEIn
  /** Restarts the streams each time it rises above 0. Default: 0. */
  readonly reset?: GEIn
}
interface DemandCall<R extends Rate> {
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   *
   * In sclang the order of the arguments is `trig, reset, demandUGens`.
   *
   * @param trig Takes new values each time it rises above 0.
   * @param input The streams, each of which gets an output. sclang calls it `demandUGens`.
   * @param reset Restarts the streams each time it rises above 0. Default: 0.
   */
  (trig: GEIn, input: GEIn, reset?: GEIn): GE<R>
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   *
   * In sclang the order of the arguments is `trig, reset, demandUGens`.
   */
  (...args: WithNamed<[trig: GEIn, input: GEIn, reset: GEIn | undefined], DemandArgs>): GE<R>
}
/**
 * Takes the next value of each stream on a trigger, and holds it.
 *
 * Unlike sclang: The streams come before `reset`.
 *
 * In sclang the order of the arguments is `trig, reset, demandUGens`.
 */
export const Demand: { readonly ar: DemandCall<'audio'>; readonly kr: DemandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Demand_SPEC)

interface DemandEnvGenArgs {
  /** The levels to move to. sclang calls it `level`. */
  readonly levels?: GEIn
  /** The lengths of the segments in seconds. sclang calls it `dur`. */
  readonly durs?: GEIn
  /**
   * The shapes of the segments: 0 step, 1 linear, 2 exponential, 3 sine, 4 Welch, 5 bent by `curvatures`. Default:
   * 1. sclang calls it `shape`.
   */
  readonly shapes?: GEIn
  /**
   * The bend for shape 5: 0 is straight, positive starts slowly, negative starts fast. Default: 0. sclang calls it
   * `curve`.
   */
  readonly curvatures?: GEIn
  /** Runs at 1 or more, releases at the next level between 0 and 1, and holds at 0 or less. Default: 1. */
  readonly gate?: GEIn
  /** On rising above 0, restarts the streams at the next level, or at once if it is above 1. Default: 1. */
  readonly reset?: GEIn
  /** The factor on each level. Default: 1. */
  readonly levelScale?: GEIn
  /** What is added to each level. Default: 0. */
  readonly levelBias?: GEIn
  /** The factor on each duration. Default: 1. */
  readonly timeScale?: GEIn
  /** What happens when `levels` or `durs` ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface DemandEnvGenCall<R extends Rate> {
  /**
   * An envelope that takes each segment from streams as it reaches it.
   *
   * @param levels The levels to move to. sclang calls it `level`.
   * @param durs The lengths of the segments in seconds. sclang calls it `dur`.
   * @param shapes The shapes of the segments: 0 step, 1 linear, 2 exponential, 3 sine, 4 Welch, 5 bent by
   * `curvatures`. Default: 1. sclang calls it `shape`.
   * @param curvatures The bend for shape 5: 0 is straight, positive starts slowly, negative starts fast. Default: 0.
   * sclang calls it `curve`.
   * @param gate Runs at 1 or more, releases at the next level between 0 and 1, and holds at 0 or less. Default: 1.
   * @param reset On rising above 0, restarts the streams at the next level, or at once if it is above 1. Default: 1.
   * @param levelScale The factor on each level. Default: 1.
   * @param levelBias What is added to each level. Default: 0.
   * @param timeScale The factor on each duration. Default: 1.
   * @param doneAction What happens when `levels` or `durs` ends: one of `DoneAction`. Default: 0.
   */
  (levels: GEIn, durs: GEIn, shapes?: GEIn, curvatures?: GEIn, gate?: GEIn, reset?: GEIn, levelScale?: GEIn, levelBias?: GEIn, timeScale?: GEIn, doneAction?: GEIn): GE<R>
  /** An envelope that takes each segment from streams as it reaches it. */
  (...args: WithNamed<[levels: GEIn, durs: GEIn, shapes: GEIn | undefined, curvatures: GEIn | undefined, gate: GEIn | undefined, reset: GEIn | undefined, levelScale: GEIn | undefined, levelBias: GEIn | undefined, timeScale: GEIn | undefined, doneAction: GEIn | undefined], DemandEnvGenArgs>): GE<R>
}
/** An envelope that takes each segment from streams as it reaches it. */
export const DemandEnvGen: { readonly ar: DemandEnvGenCall<'audio'>; readonly kr: DemandEnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DemandEnvGen_SPEC)

interface DgeomArgs {
  /** The first value. Default: 1. */
  readonly start?: GEIn
  /** The factor from one value to the next. Default: 2. */
  readonly grow?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DgeomCall<R extends Rate> {
  /**
   * A stream in which each value is the last one times a factor.
   *
   * @param start The first value. Default: 1.
   * @param grow The factor from one value to the next. Default: 2.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: GEIn, grow?: GEIn, length?: GEIn): GE<R>
  /** A stream in which each value is the last one times a factor. */
  (...args: WithNamed<[start: GEIn | undefined, grow: GEIn | undefined, length: GEIn | undefined], DgeomArgs>): GE<R>
}
/** A stream in which each value is the last one times a factor. */
export const Dgeom: DgeomCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dgeom_SPEC)

interface DibrownArgs {
  /** The lowest value. Default: 0. */
  readonly lo?: GEIn
  /** The highest value. Default: 1. */
  readonly hi?: GEIn
  /** The largest move from one value to the next. Default: 1. In sclang the default is 0.01. */
  readonly step?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DibrownCall<R extends Rate> {
  /**
   * A stream of whole numbers that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 1. In sclang the default is 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: GEIn, hi?: GEIn, step?: GEIn, length?: GEIn): GE<R>
  /** A stream of whole numbers that takes a random walk between two bounds. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, step: GEIn | undefined, length: GEIn | undefined], DibrownArgs>): GE<R>
}
/** A stream of whole numbers that takes a random walk between two bounds. */
export const Dibrown: DibrownCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dibrown_SPEC)

interface DiwhiteArgs {
  /** The lowest value. Default: 0. */
  readonly lo?: GEIn
  /** The highest value. Default: 1. */
  readonly hi?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DiwhiteCall<R extends Rate> {
  /**
   * A stream of random whole numbers, spread evenly between two bounds and including both.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: GEIn, hi?: GEIn, length?: GEIn): GE<R>
  /** A stream of random whole numbers, spread evenly between two bounds and including both. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, length: GEIn | undefined], DiwhiteArgs>): GE<R>
}
/** A stream of random whole numbers, spread evenly between two bounds and including both. */
export const Diwhite: DiwhiteCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Diwhite_SPEC)

interface DpollArgs {
  /** The stream to watch. */
  readonly in?: GEIn
  /** The text to print before each value. Read once, when the synth starts. Default: 'poll'. */
  readonly label?: string | readonly string[]
  /** Prints only while above 0. Default: 1. */
  readonly run?: GEIn
  /** If 0 or more, each value is also sent in a `/tr` message with this ID. Default: -1. sclang calls it `trigid`. */
  readonly trigId?: GEIn
}
interface DpollCall<R extends Rate> {
  /**
   * Prints each value pulled through it on the server's output, and passes it on.
   *
   * @param input The stream to watch.
   * @param label The text to print before each value. Read once, when the synth starts. Default: 'poll'.
   * @param run Prints only while above 0. Default: 1.
   * @param trigId If 0 or more, each value is also sent in a `/tr` message with this ID. Default: -1. sclang calls
   * it `trigid`.
   */
  (input: GEIn, label?: string | readonly string[], run?: GEIn, trigId?: GEIn): GE<R>
  /** Prints each value pulled through it on the server's output, and passes it on. */
  (...args: WithNamed<[input: GEIn, label: string | readonly string[] | undefined, run: GEIn | undefined, trigId: GEIn | undefined], DpollArgs>): GE<R>
}
/** Prints each value pulled through it on the server's output, and passes it on. */
export const Dpoll: DpollCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dpoll_SPEC)

interface DrandArgs {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: GEIn
  /** How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: GEIn
}
interface DrandCall<R extends Rate> {
  /**
   * A stream of items picked at random from a list.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: GEIn, length?: GEIn): GE<R>
  /** A stream of items picked at random from a list. */
  (...args: WithNamed<[seq: GEIn, length: GEIn | undefined], DrandArgs>): GE<R>
}
/** A stream of items picked at random from a list. */
export const Drand: DrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Drand_SPEC)

interface DresetArgs {
  /** The stream. */
  readonly in?: GEIn
  /**
   * Restarts the stream when it has risen above 0; it is looked at each time a value is pulled. In sclang the
   * default is 0.
   */
  readonly reset?: GEIn
}
interface DresetCall<R extends Rate> {
  /**
   * Passes a stream on, and restarts it on a trigger.
   *
   * @param input The stream.
   * @param reset Restarts the stream when it has risen above 0; it is looked at each time a value is pulled. In
   * sclang the default is 0.
   */
  (input: GEIn, reset: GEIn): GE<R>
  /** Passes a stream on, and restarts it on a trigger. */
  (...args: WithNamed<[input: GEIn, reset: GEIn], DresetArgs>): GE<R>
}
/** Passes a stream on, and restarts it on a trigger. */
export const Dreset: DresetCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dreset_SPEC)

interface DseqArgs {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: GEIn
  /** How often to go through the list; `Infinity` never ends. Default: 1. */
  readonly repeats?: GEIn
}
interface DseqCall<R extends Rate> {
  /**
   * A stream of the items of a list, in order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: GEIn, repeats?: GEIn): GE<R>
  /** A stream of the items of a list, in order. */
  (...args: WithNamed<[seq: GEIn, repeats: GEIn | undefined], DseqArgs>): GE<R>
}
/** A stream of the items of a list, in order. */
export const Dseq: DseqCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dseq_SPEC)

interface DserArgs {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: GEIn
  /** How many items to give; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: GEIn
}
interface DserCall<R extends Rate> {
  /**
   * A stream of a given number of items from a list, in order and going round.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to give; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: GEIn, length?: GEIn): GE<R>
  /** A stream of a given number of items from a list, in order and going round. */
  (...args: WithNamed<[seq: GEIn, length: GEIn | undefined], DserArgs>): GE<R>
}
/** A stream of a given number of items from a list, in order and going round. */
export const Dser: DserCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dser_SPEC)

interface DseriesArgs {
  /** The first value. Default: 0. In sclang the default is 1. */
  readonly start?: GEIn
  /** What is added from one value to the next. Default: 1. */
  readonly step?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DseriesCall<R extends Rate> {
  /**
   * A stream in which each value is the last one plus a step.
   *
   * @param start The first value. Default: 0. In sclang the default is 1.
   * @param step What is added from one value to the next. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: GEIn, step?: GEIn, length?: GEIn): GE<R>
  /** A stream in which each value is the last one plus a step. */
  (...args: WithNamed<[start: GEIn | undefined, step: GEIn | undefined, length: GEIn | undefined], DseriesArgs>): GE<R>
}
/** A stream in which each value is the last one plus a step. */
export const Dseries: DseriesCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dseries_SPEC)

interface DshufArgs {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: GEIn
  /** How often to go through the list; `Infinity` never ends. Default: 1. */
  readonly repeats?: GEIn
}
interface DshufCall<R extends Rate> {
  /**
   * A stream that shuffles a list once, and then repeats that order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: GEIn, repeats?: GEIn): GE<R>
  /** A stream that shuffles a list once, and then repeats that order. */
  (...args: WithNamed<[seq: GEIn, repeats: GEIn | undefined], DshufArgs>): GE<R>
}
/** A stream that shuffles a list once, and then repeats that order. */
export const Dshuf: DshufCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dshuf_SPEC)

interface DstutterArgs {
  /** How many times to give each value. */
  readonly n?: GEIn
  /** The stream. */
  readonly in?: GEIn
}
interface DstutterCall<R extends Rate> {
  /**
   * Repeats each value of a stream. It is the older name of `Ddup`.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: GEIn, input: GEIn): GE<R>
  /** Repeats each value of a stream. It is the older name of `Ddup`. */
  (...args: WithNamed<[n: GEIn, input: GEIn], DstutterArgs>): GE<R>
}
/** Repeats each value of a stream. It is the older name of `Ddup`. */
export const Dstutter: DstutterCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dstutter_SPEC)

interface DswitchArgs {
  /** The items, which may be streams. sclang calls it `list`. */
  readonly seq?: GEIn
  /** Which item to play, from 0; it wraps round. */
  readonly index?: GEIn
}
interface DswitchCall<R extends Rate> {
  /**
   * Picks an item of a list by index, and plays it to its end before taking the next index.
   *
   * @param seq The items, which may be streams. sclang calls it `list`.
   * @param index Which item to play, from 0; it wraps round.
   */
  (seq: GEIn, index: GEIn): GE<R>
  /** Picks an item of a list by index, and plays it to its end before taking the next index. */
  (...args: WithNamed<[seq: GEIn, index: GEIn], DswitchArgs>): GE<R>
}
/** Picks an item of a list by index, and plays it to its end before taking the next index. */
export const Dswitch: DswitchCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dswitch_SPEC)

interface Dswitch1Args {
  /** The items; one that is a stream keeps its place between turns. sclang calls it `list`. */
  readonly seq?: GEIn
  /** Which item to take from, from 0; it wraps round. */
  readonly index?: GEIn
}
interface Dswitch1Call<R extends Rate> {
  /**
   * Takes a new index for every value, and gives one value from that item of a list.
   *
   * @param seq The items; one that is a stream keeps its place between turns. sclang calls it `list`.
   * @param index Which item to take from, from 0; it wraps round.
   */
  (seq: GEIn, index: GEIn): GE<R>
  /** Takes a new index for every value, and gives one value from that item of a list. */
  (...args: WithNamed<[seq: GEIn, index: GEIn], Dswitch1Args>): GE<R>
}
/** Takes a new index for every value, and gives one value from that item of a list. */
export const Dswitch1: Dswitch1Call<'demand'> = /* @__PURE__ */ bindUGen(specs.Dswitch1_SPEC)

interface DutyArgs {
  /** The seconds to hold each value; it may be a stream. Default: 1. */
  readonly dur?: GEIn
  /** The stream of values. In sclang the default is 1. */
  readonly level?: GEIn
  /** Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default: 0. */
  readonly reset?: GEIn
  /** What happens when a stream ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface DutyCall<R extends Rate> {
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction`.
   *
   * @param dur The seconds to hold each value; it may be a stream. Default: 1.
   * @param level The stream of values. In sclang the default is 1.
   * @param reset Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default:
   * 0.
   * @param doneAction What happens when a stream ends: one of `DoneAction`. Default: 0.
   */
  (dur: GEIn | undefined, level: GEIn, reset?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction`.
   */
  (...args: WithNamed<[dur: GEIn | undefined, level: GEIn, reset: GEIn | undefined, doneAction: GEIn | undefined], DutyArgs>): GE<R>
}
/**
 * Takes values from a stream, and holds each for a given time.
 *
 * Unlike sclang: `level` comes before `reset`, and has no default.
 *
 * In sclang the order of the arguments is `dur, reset, level, doneAction`.
 */
export const Duty: { readonly ar: DutyCall<'audio'>; readonly kr: DutyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Duty_SPEC)

interface DwhiteArgs {
  /** The lowest value. Default: 0. */
  readonly lo?: GEIn
  /** The highest value. Default: 1. */
  readonly hi?: GEIn
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: GEIn
}
interface DwhiteCall<R extends Rate> {
  /**
   * A stream of random values, spread evenly between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: GEIn, hi?: GEIn, length?: GEIn): GE<R>
  /** A stream of random values, spread evenly between two bounds. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, length: GEIn | undefined], DwhiteArgs>): GE<R>
}
/** A stream of random values, spread evenly between two bounds. */
export const Dwhite: DwhiteCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dwhite_SPEC)

interface DwrandArgs {
  /** The items; one that is a stream is played to its end. */
  readonly list?: GEIn
  /**
   * The probabilities, exactly one for each item; they should add up to 1. Its number of values must be
   * `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   */
  readonly weights?: GEIn
  /** How many items to pick; `Infinity` never ends. Default: 1. */
  readonly repeats?: GEIn
}
interface DwrandCall<R extends Rate> {
  /**
   * A stream of items picked from a list, each with its own probability.
   *
   * @param list The items; one that is a stream is played to its end.
   * @param weights The probabilities, exactly one for each item; they should add up to 1. Its number of values must
   * be `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   * @param repeats How many items to pick; `Infinity` never ends. Default: 1.
   */
  (list: GEIn, weights: GEIn, repeats?: GEIn): GE<R>
  /** A stream of items picked from a list, each with its own probability. */
  (...args: WithNamed<[list: GEIn, weights: GEIn, repeats: GEIn | undefined], DwrandArgs>): GE<R>
}
/** A stream of items picked from a list, each with its own probability. */
export const Dwrand: DwrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dwrand_SPEC)

interface DxrandArgs {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: GEIn
  /** How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: GEIn
}
interface DxrandCall<R extends Rate> {
  /**
   * A stream of items picked at random from a list, never the same one twice in a row.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: GEIn, length?: GEIn): GE<R>
  /** A stream of items picked at random from a list, never the same one twice in a row. */
  (...args: WithNamed<[seq: GEIn, length: GEIn | undefined], DxrandArgs>): GE<R>
}
/** A stream of items picked at random from a list, never the same one twice in a row. */
export const Dxrand: DxrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dxrand_SPEC)

interface TDutyArgs {
  /** The seconds from each impulse to the next; it may be a stream. Default: 1. */
  readonly dur?: GEIn
  /** The heights of the impulses; it may be a stream. Default: 1. */
  readonly level?: GEIn
  /** Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default: 0. */
  readonly reset?: GEIn
  /** What happens when a stream ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
  /**
   * 1 to wait for the first duration before the first impulse, 0 to begin with an impulse. Read once, when the synth
   * starts. Default: 0.
   */
  readonly gapFirst?: GEIn
}
interface TDutyCall<R extends Rate> {
  /**
   * Gives the values of a stream as one-sample impulses, with given times between them.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction, gapFirst`.
   *
   * @param dur The seconds from each impulse to the next; it may be a stream. Default: 1.
   * @param level The heights of the impulses; it may be a stream. Default: 1.
   * @param reset Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default:
   * 0.
   * @param doneAction What happens when a stream ends: one of `DoneAction`. Default: 0.
   * @param gapFirst 1 to wait for the first duration before the first impulse, 0 to begin with an impulse. Read
   * once, when the synth starts. Default: 0.
   */
  (dur?: GEIn, level?: GEIn, reset?: GEIn, doneAction?: GEIn, gapFirst?: GEIn): GE<R>
  /**
   * Gives the values of a stream as one-sample impulses, with given times between them.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction, gapFirst`.
   */
  (...args: WithNamed<[dur: GEIn | undefined, level: GEIn | undefined, reset: GEIn | undefined, doneAction: GEIn | undefined, gapFirst: GEIn | undefined], TDutyArgs>): GE<R>
}
/**
 * Gives the values of a stream as one-sample impulses, with given times between them.
 *
 * In sclang the order of the arguments is `dur, reset, level, doneAction, gapFirst`.
 */
export const TDuty: { readonly ar: TDutyCall<'audio'>; readonly kr: TDutyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TDuty_SPEC)

interface DiskInArgs {
  /** The number of channels in the file. */
  readonly numChannels?: number
  /**
   * A buffer that was read from the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** 1 to go round again at the end of the file, 0 to stop. Default: 0. */
  readonly loop?: GEIn
}
interface DiskInCall<R extends Rate> {
  /**
   * Streams a sound file from disk, one frame per sample whatever the file's sample rate.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   * @param loop 1 to go round again at the end of the file, 0 to stop. Default: 0.
   */
  (numChannels: number, buf: GEIn, loop?: GEIn): GE<R>
  /** Streams a sound file from disk, one frame per sample whatever the file's sample rate. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, loop: GEIn | undefined], DiskInArgs>): GE<R>
}
/** Streams a sound file from disk, one frame per sample whatever the file's sample rate. */
export const DiskIn: { readonly ar: DiskInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DiskIn_SPEC)

interface DiskOutArgs {
  /**
   * A buffer that was written to the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `in`. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** The signal to record, with as many channels as the buffer. sclang calls it `channelsArray`. */
  readonly in?: GEIn
}
interface DiskOutCall<R extends Rate> {
  /**
   * Streams a signal to a sound file, and gives the number of frames written.
   *
   * @param buf A buffer that was written to the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `in`. sclang calls it `bufnum`.
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `channelsArray`.
   */
  (buf: GEIn, input: GEIn): GE<R>
  /** Streams a signal to a sound file, and gives the number of frames written. */
  (...args: WithNamed<[buf: GEIn, input: GEIn], DiskOutArgs>): GE<R>
}
/** Streams a signal to a sound file, and gives the number of frames written. */
export const DiskOut: { readonly ar: DiskOutCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DiskOut_SPEC)

interface VDiskInArgs {
  /** The number of channels in the file. */
  readonly numChannels?: number
  /**
   * A buffer that was read from the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /**
   * Frames per output sample; it cannot be negative, and must stay below the buffer's frames over twice the block
   * size. Default: 1. sclang calls it `rate`.
   */
  readonly speed?: GEIn
  /** 1 to go round again at the end of the file, 0 to stop. Default: 0. */
  readonly loop?: GEIn
  /**
   * Unless 0, each refill of the buffer sends `/diskin` with the node ID, this number and the frames played.
   * Default: 0. sclang calls it `sendID`.
   */
  readonly sendId?: GEIn
}
interface VDiskInCall<R extends Rate> {
  /**
   * Streams a sound file from disk at a speed that can change.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   * @param speed Frames per output sample; it cannot be negative, and must stay below the buffer's frames over twice
   * the block size. Default: 1. sclang calls it `rate`.
   * @param loop 1 to go round again at the end of the file, 0 to stop. Default: 0.
   * @param sendId Unless 0, each refill of the buffer sends `/diskin` with the node ID, this number and the frames
   * played. Default: 0. sclang calls it `sendID`.
   */
  (numChannels: number, buf: GEIn, speed?: GEIn, loop?: GEIn, sendId?: GEIn): GE<R>
  /** Streams a sound file from disk at a speed that can change. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, speed: GEIn | undefined, loop: GEIn | undefined, sendId: GEIn | undefined], VDiskInArgs>): GE<R>
}
/** Streams a sound file from disk at a speed that can change. */
export const VDiskIn: { readonly ar: VDiskInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.VDiskIn_SPEC)

interface LFDClipNoiseArgs {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFDClipNoiseCall<R extends Rate> {
  /**
   * Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once. */
  (...args: WithNamed<[freq: GEIn | undefined], LFDClipNoiseArgs>): GE<R>
}
/** Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once. */
export const LFDClipNoise: { readonly ar: LFDClipNoiseCall<'audio'>; readonly kr: LFDClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDClipNoise_SPEC)

interface LFDNoise0Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFDNoise0Call<R extends Rate> {
  /**
   * Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once. */
  (...args: WithNamed<[freq: GEIn | undefined], LFDNoise0Args>): GE<R>
}
/** Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once. */
export const LFDNoise0: { readonly ar: LFDNoise0Call<'audio'>; readonly kr: LFDNoise0Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise0_SPEC)

interface LFDNoise1Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFDNoise1Call<R extends Rate> {
  /**
   * Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once. */
  (...args: WithNamed<[freq: GEIn | undefined], LFDNoise1Args>): GE<R>
}
/** Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once. */
export const LFDNoise1: { readonly ar: LFDNoise1Call<'audio'>; readonly kr: LFDNoise1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise1_SPEC)

interface LFDNoise3Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFDNoise3Call<R extends Rate> {
  /**
   * Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once. */
  (...args: WithNamed<[freq: GEIn | undefined], LFDNoise3Args>): GE<R>
}
/** Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once. */
export const LFDNoise3: { readonly ar: LFDNoise3Call<'audio'>; readonly kr: LFDNoise3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise3_SPEC)

interface FFTArgs {
  /**
   * A mono buffer for the spectrum; its frames are the FFT size, a power of two. Its number of samples must be a
   * power of two. Read once, when the synth starts. sclang calls it `buffer`.
   */
  readonly buf?: GEIn
  /** The signal to analyse. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The step from one window to the next, as a fraction of the window. Read once, when the synth starts. Default:
   * 0.5.
   */
  readonly hop?: GEIn
  /**
   * The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang calls it
   * `wintype`.
   */
  readonly winType?: GEIn
  /** Gives new spectra only while above 0. Default: 1. */
  readonly active?: GEIn
  /**
   * The samples in a window, a power of two, padded with zeros to the FFT size; 0 for the whole buffer. Read once,
   * when the synth starts. Default: 0. sclang calls it `winsize`.
   */
  readonly winSize?: GEIn
}
interface FFTCall<R extends Rate> {
  /**
   * Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`.
   *
   * @param buf A mono buffer for the spectrum; its frames are the FFT size, a power of two. Its number of samples
   * must be a power of two. Read once, when the synth starts. sclang calls it `buffer`.
   * @param input The signal to analyse. In sclang the default is 0.
   * @param hop The step from one window to the next, as a fraction of the window. Read once, when the synth starts.
   * Default: 0.5.
   * @param winType The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang
   * calls it `wintype`.
   * @param active Gives new spectra only while above 0. Default: 1.
   * @param winSize The samples in a window, a power of two, padded with zeros to the FFT size; 0 for the whole
   * buffer. Read once, when the synth starts. Default: 0. sclang calls it `winsize`.
   */
  (buf: GEIn, input: GEIn, hop?: GEIn, winType?: GEIn, active?: GEIn, winSize?: GEIn): GE<R>
  /** Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, hop: GEIn | undefined, winType: GEIn | undefined, active: GEIn | undefined, winSize: GEIn | undefined], FFTArgs>): GE<R>
}
/** Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`. */
export const FFT: FFTCall<'control'> = /* @__PURE__ */ bindUGen(specs.FFT_SPEC)

interface FFTTriggerArgs {
  /**
   * A mono buffer for the spectrum; its frames are the FFT size. Read once, when the synth starts. sclang calls it
   * `buffer`.
   */
  readonly buf?: GEIn
  /**
   * The step from one frame to the next, as a fraction of the FFT size. Read once, when the synth starts. Default:
   * 0.5.
   */
  readonly hop?: GEIn
  /**
   * 1 if the buffer holds magnitudes and phases, 0 if real and imaginary parts. Read once, when the synth starts.
   * Default: 0.
   */
  readonly polar?: GEIn
}
interface FFTTriggerCall<R extends Rate> {
  /**
   * Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way.
   *
   * @param buf A mono buffer for the spectrum; its frames are the FFT size. Read once, when the synth starts. sclang
   * calls it `buffer`.
   * @param hop The step from one frame to the next, as a fraction of the FFT size. Read once, when the synth starts.
   * Default: 0.5.
   * @param polar 1 if the buffer holds magnitudes and phases, 0 if real and imaginary parts. Read once, when the
   * synth starts. Default: 0.
   */
  (buf: GEIn, hop?: GEIn, polar?: GEIn): GE<R>
  /** Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way. */
  (...args: WithNamed<[buf: GEIn, hop: GEIn | undefined, polar: GEIn | undefined], FFTTriggerArgs>): GE<R>
}
/** Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way. */
export const FFTTrigger: FFTTriggerCall<'control'> = /* @__PURE__ */ bindUGen(specs.FFTTrigger_SPEC)

interface IFFTArgs {
  /** The chain to turn into sound. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang calls it
   * `wintype`.
   */
  readonly winType?: GEIn
  /**
   * The samples in a window, as given to `FFT`; 0 for the whole buffer. Read once, when the synth starts. Default:
   * 0. sclang calls it `winsize`.
   */
  readonly winSize?: GEIn
}
interface IFFTCall<R extends Rate> {
  /**
   * Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so.
   *
   * @param chain The chain to turn into sound. sclang calls it `buffer`.
   * @param winType The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang
   * calls it `wintype`.
   * @param winSize The samples in a window, as given to `FFT`; 0 for the whole buffer. Read once, when the synth
   * starts. Default: 0. sclang calls it `winsize`.
   */
  (chain: GEIn, winType?: GEIn, winSize?: GEIn): GE<R>
  /** Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so. */
  (...args: WithNamed<[chain: GEIn, winType: GEIn | undefined, winSize: GEIn | undefined], IFFTArgs>): GE<R>
}
/** Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so. */
export const IFFT: { readonly ar: IFFTCall<'audio'>; readonly kr: IFFTCall<'control'> } = /* @__PURE__ */ bindUGen(specs.IFFT_SPEC)

interface PV_AddArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_AddCall<R extends Rate> {
  /**
   * Adds two spectra, bin by bin.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Adds two spectra, bin by bin. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_AddArgs>): GE<R>
}
/** Adds two spectra, bin by bin. */
export const PV_Add: PV_AddCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Add_SPEC)

interface PV_BinScrambleArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The fraction of the bins to move, 0 to 1. Default: 0.5. In sclang the default is 0. */
  readonly wipe?: GEIn
  /** How far a bin may move, as a fraction of the spectrum. Default: 0.2. */
  readonly width?: GEIn
  /** Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface PV_BinScrambleCall<R extends Rate> {
  /**
   * Moves bins to random places.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to move, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param width How far a bin may move, as a fraction of the spectrum. Default: 0.2.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: GEIn, wipe?: GEIn, width?: GEIn, trig?: GEIn): GE<R>
  /** Moves bins to random places. */
  (...args: WithNamed<[chain: GEIn, wipe: GEIn | undefined, width: GEIn | undefined, trig: GEIn | undefined], PV_BinScrambleArgs>): GE<R>
}
/** Moves bins to random places. */
export const PV_BinScramble: PV_BinScrambleCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinScramble_SPEC)

interface PV_BinShiftArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The factor on the position of each bin. Default: 1. */
  readonly stretch?: GEIn
  /** The number of bins to move by, after stretching. Default: 0. */
  readonly shift?: GEIn
  /** 1 to share a bin between the two nearest places, 0 to put it in the nearest. Default: 0. */
  readonly interp?: GEIn
}
interface PV_BinShiftCall<R extends Rate> {
  /**
   * Stretches and shifts the bins along the frequency axis.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   * @param interp 1 to share a bin between the two nearest places, 0 to put it in the nearest. Default: 0.
   */
  (chain: GEIn, stretch?: GEIn, shift?: GEIn, interp?: GEIn): GE<R>
  /** Stretches and shifts the bins along the frequency axis. */
  (...args: WithNamed<[chain: GEIn, stretch: GEIn | undefined, shift: GEIn | undefined, interp: GEIn | undefined], PV_BinShiftArgs>): GE<R>
}
/** Stretches and shifts the bins along the frequency axis. */
export const PV_BinShift: PV_BinShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinShift_SPEC)

interface PV_BinWipeArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
  /**
   * The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is
   * 0.
   */
  readonly wipe?: GEIn
}
interface PV_BinWipeCall<R extends Rate> {
  /**
   * Replaces the low or the high bins of one spectrum with those of another.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the
   * default is 0.
   */
  (chainA: GEIn, chainB: GEIn, wipe: GEIn): GE<R>
  /** Replaces the low or the high bins of one spectrum with those of another. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn, wipe: GEIn], PV_BinWipeArgs>): GE<R>
}
/** Replaces the low or the high bins of one spectrum with those of another. */
export const PV_BinWipe: PV_BinWipeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinWipe_SPEC)

interface PV_BrickWallArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is 0. */
  readonly wipe?: GEIn
}
interface PV_BrickWallCall<R extends Rate> {
  /**
   * Clears the low or the high bins of a spectrum.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is
   * 0.
   */
  (chain: GEIn, wipe: GEIn): GE<R>
  /** Clears the low or the high bins of a spectrum. */
  (...args: WithNamed<[chain: GEIn, wipe: GEIn], PV_BrickWallArgs>): GE<R>
}
/** Clears the low or the high bins of a spectrum. */
export const PV_BrickWall: PV_BrickWallCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BrickWall_SPEC)

interface PV_ConjArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface PV_ConjCall<R extends Rate> {
  /**
   * Negates the imaginary part, and so the phase, of every bin.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** Negates the imaginary part, and so the phase, of every bin. */
  (...args: WithNamed<[chain: GEIn], PV_ConjArgs>): GE<R>
}
/** Negates the imaginary part, and so the phase, of every bin. */
export const PV_Conj: PV_ConjCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Conj_SPEC)

interface PV_CopyArgs {
  /** The chain to copy, which stays as it is. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The buffer or chain that is overwritten, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_CopyCall<R extends Rate> {
  /**
   * Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart.
   *
   * @param chainA The chain to copy, which stays as it is. sclang calls it `bufferA`.
   * @param chainB The buffer or chain that is overwritten, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_CopyArgs>): GE<R>
}
/** Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart. */
export const PV_Copy: PV_CopyCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Copy_SPEC)

interface PV_CopyPhaseArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_CopyPhaseCall<R extends Rate> {
  /**
   * Keeps the magnitudes of the first spectrum, and takes the phases of the second.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Keeps the magnitudes of the first spectrum, and takes the phases of the second. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_CopyPhaseArgs>): GE<R>
}
/** Keeps the magnitudes of the first spectrum, and takes the phases of the second. */
export const PV_CopyPhase: PV_CopyPhaseCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_CopyPhase_SPEC)

interface PV_DiffuserArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes nothing.
   * Default: 1. In sclang the default is 0.
   */
  readonly trig?: GEIn
}
interface PV_DiffuserCall<R extends Rate> {
  /**
   * Turns the phase of each bin by its own fixed random angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param trig Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes
   * nothing. Default: 1. In sclang the default is 0.
   */
  (chain: GEIn, trig?: GEIn): GE<R>
  /** Turns the phase of each bin by its own fixed random angle. */
  (...args: WithNamed<[chain: GEIn, trig: GEIn | undefined], PV_DiffuserArgs>): GE<R>
}
/** Turns the phase of each bin by its own fixed random angle. */
export const PV_Diffuser: PV_DiffuserCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Diffuser_SPEC)

interface PV_DivArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_DivCall<R extends Rate> {
  /**
   * Divides the first spectrum by the second, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Divides the first spectrum by the second, as complex numbers. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_DivArgs>): GE<R>
}
/** Divides the first spectrum by the second, as complex numbers. */
export const PV_Div: PV_DivCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Div_SPEC)

interface PV_LocalMaxArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: GEIn
}
interface PV_LocalMaxCall<R extends Rate> {
  /**
   * Keeps only the bins that are peaks among their neighbours and reach a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: GEIn, thresh?: GEIn): GE<R>
  /** Keeps only the bins that are peaks among their neighbours and reach a threshold. */
  (...args: WithNamed<[chain: GEIn, thresh: GEIn | undefined], PV_LocalMaxArgs>): GE<R>
}
/** Keeps only the bins that are peaks among their neighbours and reach a threshold. */
export const PV_LocalMax: PV_LocalMaxCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_LocalMax_SPEC)

interface PV_MagAboveArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: GEIn
}
interface PV_MagAboveCall<R extends Rate> {
  /**
   * Clears the bins that are weaker than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: GEIn, thresh?: GEIn): GE<R>
  /** Clears the bins that are weaker than a threshold. */
  (...args: WithNamed<[chain: GEIn, thresh: GEIn | undefined], PV_MagAboveArgs>): GE<R>
}
/** Clears the bins that are weaker than a threshold. */
export const PV_MagAbove: PV_MagAboveCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagAbove_SPEC)

interface PV_MagBelowArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: GEIn
}
interface PV_MagBelowCall<R extends Rate> {
  /**
   * Clears the bins that are stronger than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: GEIn, thresh?: GEIn): GE<R>
  /** Clears the bins that are stronger than a threshold. */
  (...args: WithNamed<[chain: GEIn, thresh: GEIn | undefined], PV_MagBelowArgs>): GE<R>
}
/** Clears the bins that are stronger than a threshold. */
export const PV_MagBelow: PV_MagBelowCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagBelow_SPEC)

interface PV_MagClipArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: GEIn
}
interface PV_MagClipCall<R extends Rate> {
  /**
   * Limits the magnitude of every bin to a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: GEIn, thresh?: GEIn): GE<R>
  /** Limits the magnitude of every bin to a threshold. */
  (...args: WithNamed<[chain: GEIn, thresh: GEIn | undefined], PV_MagClipArgs>): GE<R>
}
/** Limits the magnitude of every bin to a threshold. */
export const PV_MagClip: PV_MagClipCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagClip_SPEC)

interface PV_MagDivArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
  /** The smallest magnitude to divide by. Default: 0.0001. sclang calls it `zeroed`. */
  readonly zeroes?: GEIn
}
interface PV_MagDivCall<R extends Rate> {
  /**
   * Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param zeroes The smallest magnitude to divide by. Default: 0.0001. sclang calls it `zeroed`.
   */
  (chainA: GEIn, chainB: GEIn, zeroes?: GEIn): GE<R>
  /** Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn, zeroes: GEIn | undefined], PV_MagDivArgs>): GE<R>
}
/** Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first. */
export const PV_MagDiv: PV_MagDivCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagDiv_SPEC)

interface PV_MagFreezeArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** Holds the magnitudes while above 0. Default: 1. In sclang the default is 0. */
  readonly freeze?: GEIn
}
interface PV_MagFreezeCall<R extends Rate> {
  /**
   * Holds the magnitudes of a spectrum while its phases move on.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param freeze Holds the magnitudes while above 0. Default: 1. In sclang the default is 0.
   */
  (chain: GEIn, freeze?: GEIn): GE<R>
  /** Holds the magnitudes of a spectrum while its phases move on. */
  (...args: WithNamed<[chain: GEIn, freeze: GEIn | undefined], PV_MagFreezeArgs>): GE<R>
}
/** Holds the magnitudes of a spectrum while its phases move on. */
export const PV_MagFreeze: PV_MagFreezeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagFreeze_SPEC)

interface PV_MagMulArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_MagMulCall<R extends Rate> {
  /**
   * Multiplies the magnitudes of two spectra, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Multiplies the magnitudes of two spectra, and keeps the phases of the first. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_MagMulArgs>): GE<R>
}
/** Multiplies the magnitudes of two spectra, and keeps the phases of the first. */
export const PV_MagMul: PV_MagMulCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagMul_SPEC)

interface PV_MagNoiseArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface PV_MagNoiseCall<R extends Rate> {
  /**
   * Multiplies the magnitude of each bin by a new random number in every frame.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** Multiplies the magnitude of each bin by a new random number in every frame. */
  (...args: WithNamed<[chain: GEIn], PV_MagNoiseArgs>): GE<R>
}
/** Multiplies the magnitude of each bin by a new random number in every frame. */
export const PV_MagNoise: PV_MagNoiseCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagNoise_SPEC)

interface PV_MagShiftArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The factor on the position of each bin. Default: 1. */
  readonly stretch?: GEIn
  /** The number of bins to move by, after stretching. Default: 0. */
  readonly shift?: GEIn
}
interface PV_MagShiftCall<R extends Rate> {
  /**
   * Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   */
  (chain: GEIn, stretch?: GEIn, shift?: GEIn): GE<R>
  /** Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are. */
  (...args: WithNamed<[chain: GEIn, stretch: GEIn | undefined, shift: GEIn | undefined], PV_MagShiftArgs>): GE<R>
}
/** Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are. */
export const PV_MagShift: PV_MagShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagShift_SPEC)

interface PV_MagSmearArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The number of neighbours on each side; more cost more CPU. Default: 1. In sclang the default is 0. */
  readonly bins?: GEIn
}
interface PV_MagSmearCall<R extends Rate> {
  /**
   * Blurs a spectrum by averaging each magnitude with its neighbours.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param bins The number of neighbours on each side; more cost more CPU. Default: 1. In sclang the default is 0.
   */
  (chain: GEIn, bins?: GEIn): GE<R>
  /** Blurs a spectrum by averaging each magnitude with its neighbours. */
  (...args: WithNamed<[chain: GEIn, bins: GEIn | undefined], PV_MagSmearArgs>): GE<R>
}
/** Blurs a spectrum by averaging each magnitude with its neighbours. */
export const PV_MagSmear: PV_MagSmearCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSmear_SPEC)

interface PV_MagSquaredArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface PV_MagSquaredCall<R extends Rate> {
  /**
   * Squares the magnitude of every bin, which can make the sound far louder.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** Squares the magnitude of every bin, which can make the sound far louder. */
  (...args: WithNamed<[chain: GEIn], PV_MagSquaredArgs>): GE<R>
}
/** Squares the magnitude of every bin, which can make the sound far louder. */
export const PV_MagSquared: PV_MagSquaredCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSquared_SPEC)

interface PV_MaxArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_MaxCall<R extends Rate> {
  /**
   * Takes each bin from whichever of two spectra is stronger there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Takes each bin from whichever of two spectra is stronger there. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_MaxArgs>): GE<R>
}
/** Takes each bin from whichever of two spectra is stronger there. */
export const PV_Max: PV_MaxCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Max_SPEC)

interface PV_MinArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_MinCall<R extends Rate> {
  /**
   * Takes each bin from whichever of two spectra is weaker there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Takes each bin from whichever of two spectra is weaker there. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_MinArgs>): GE<R>
}
/** Takes each bin from whichever of two spectra is weaker there. */
export const PV_Min: PV_MinCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Min_SPEC)

interface PV_MulArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
}
interface PV_MulCall<R extends Rate> {
  /**
   * Multiplies two spectra, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: GEIn, chainB: GEIn): GE<R>
  /** Multiplies two spectra, as complex numbers. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn], PV_MulArgs>): GE<R>
}
/** Multiplies two spectra, as complex numbers. */
export const PV_Mul: PV_MulCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Mul_SPEC)

interface PV_PhaseShiftArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The angle in radians. */
  readonly shift?: GEIn
  /** 1 to add up the angle from frame to frame, 0 to use it as it is. Default: 0. */
  readonly integrate?: GEIn
}
interface PV_PhaseShiftCall<R extends Rate> {
  /**
   * Turns the phase of every bin by the same angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param shift The angle in radians.
   * @param integrate 1 to add up the angle from frame to frame, 0 to use it as it is. Default: 0.
   */
  (chain: GEIn, shift: GEIn, integrate?: GEIn): GE<R>
  /** Turns the phase of every bin by the same angle. */
  (...args: WithNamed<[chain: GEIn, shift: GEIn, integrate: GEIn | undefined], PV_PhaseShiftArgs>): GE<R>
}
/** Turns the phase of every bin by the same angle. */
export const PV_PhaseShift: PV_PhaseShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift_SPEC)

interface PV_PhaseShift270Args {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface PV_PhaseShift270Call<R extends Rate> {
  /**
   * Turns the phase of every bin by 270 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** Turns the phase of every bin by 270 degrees. */
  (...args: WithNamed<[chain: GEIn], PV_PhaseShift270Args>): GE<R>
}
/** Turns the phase of every bin by 270 degrees. */
export const PV_PhaseShift270: PV_PhaseShift270Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift270_SPEC)

interface PV_PhaseShift90Args {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface PV_PhaseShift90Call<R extends Rate> {
  /**
   * Turns the phase of every bin by 90 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** Turns the phase of every bin by 90 degrees. */
  (...args: WithNamed<[chain: GEIn], PV_PhaseShift90Args>): GE<R>
}
/** Turns the phase of every bin by 90 degrees. */
export const PV_PhaseShift90: PV_PhaseShift90Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift90_SPEC)

interface PV_RandCombArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The fraction of the bins to clear, 0 to 1. Default: 0.5. In sclang the default is 0. */
  readonly wipe?: GEIn
  /** Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface PV_RandCombCall<R extends Rate> {
  /**
   * Clears a random choice of bins.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to clear, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: GEIn, wipe?: GEIn, trig?: GEIn): GE<R>
  /** Clears a random choice of bins. */
  (...args: WithNamed<[chain: GEIn, wipe: GEIn | undefined, trig: GEIn | undefined], PV_RandCombArgs>): GE<R>
}
/** Clears a random choice of bins. */
export const PV_RandComb: PV_RandCombCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RandComb_SPEC)

interface PV_RandWipeArgs {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
  /** The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0. */
  readonly wipe?: GEIn
  /** Makes a new random choice each time it rises above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface PV_RandWipeCall<R extends Rate> {
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. In sclang the default is 0.
   */
  (chainA: GEIn, chainB: GEIn, wipe: GEIn, trig: GEIn): GE<R>
  /** Replaces a random choice of bins with those of another spectrum. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn, wipe: GEIn, trig: GEIn], PV_RandWipeArgs>): GE<R>
}
/** Replaces a random choice of bins with those of another spectrum. */
export const PV_RandWipe: PV_RandWipeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RandWipe_SPEC)

interface PV_RectCombArgs {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The number of teeth across the spectrum. Default: 1. In sclang the default is 0. */
  readonly numTeeth?: GEIn
  /** The offset of the comb, 0 to 1 for the distance between teeth. Default: 0. */
  readonly phase?: GEIn
  /** The width of a tooth, as a fraction of the distance between teeth. Default: 0.5. */
  readonly width?: GEIn
}
interface PV_RectCombCall<R extends Rate> {
  /**
   * Keeps evenly spaced bands of a spectrum, and clears the gaps between them.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chain: GEIn, numTeeth?: GEIn, phase?: GEIn, width?: GEIn): GE<R>
  /** Keeps evenly spaced bands of a spectrum, and clears the gaps between them. */
  (...args: WithNamed<[chain: GEIn, numTeeth: GEIn | undefined, phase: GEIn | undefined, width: GEIn | undefined], PV_RectCombArgs>): GE<R>
}
/** Keeps evenly spaced bands of a spectrum, and clears the gaps between them. */
export const PV_RectComb: PV_RectCombCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RectComb_SPEC)

interface PV_RectComb2Args {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: GEIn
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: GEIn
  /** The number of teeth across the spectrum. Default: 1. In sclang the default is 0. */
  readonly numTeeth?: GEIn
  /** The offset of the comb, 0 to 1 for the distance between teeth. Default: 0. */
  readonly phase?: GEIn
  /** The width of a tooth, as a fraction of the distance between teeth. Default: 0.5. */
  readonly width?: GEIn
}
interface PV_RectComb2Call<R extends Rate> {
  /**
   * Takes evenly spaced bands from two spectra in turn.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chainA: GEIn, chainB: GEIn, numTeeth?: GEIn, phase?: GEIn, width?: GEIn): GE<R>
  /** Takes evenly spaced bands from two spectra in turn. */
  (...args: WithNamed<[chainA: GEIn, chainB: GEIn, numTeeth: GEIn | undefined, phase: GEIn | undefined, width: GEIn | undefined], PV_RectComb2Args>): GE<R>
}
/** Takes evenly spaced bands from two spectra in turn. */
export const PV_RectComb2: PV_RectComb2Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RectComb2_SPEC)

interface PartConvArgs {
  /** The signal to convolve. */
  readonly in?: GEIn
  /**
   * Twice the partition length: a power of two, at least twice the block size, and the one that `buf` was prepared
   * with. It must be a power of two and at most 32768. It must be at most 262144. It must be a power of two. Read
   * once, when the synth starts. sclang calls it `fftsize`.
   */
  readonly fftSize?: GEIn
  /**
   * The spectra of the impulse response, as the buffer command `PreparePartConv` makes them. It must be other than a
   * LocalBuf. Read once, when the synth starts. sclang calls it `irbufnum`.
   */
  readonly buf?: GEIn
}
interface PartConvCall<R extends Rate> {
  /**
   * Convolves a signal with a long impulse response, one partition at a time.
   *
   * @param input The signal to convolve.
   * @param fftSize Twice the partition length: a power of two, at least twice the block size, and the one that `buf`
   * was prepared with. It must be a power of two and at most 32768. It must be at most 262144. It must be a power of
   * two. Read once, when the synth starts. sclang calls it `fftsize`.
   * @param buf The spectra of the impulse response, as the buffer command `PreparePartConv` makes them. It must be
   * other than a LocalBuf. Read once, when the synth starts. sclang calls it `irbufnum`.
   */
  (input: GEIn, fftSize: GEIn, buf: GEIn): GE<R>
  /** Convolves a signal with a long impulse response, one partition at a time. */
  (...args: WithNamed<[input: GEIn, fftSize: GEIn, buf: GEIn], PartConvArgs>): GE<R>
}
/** Convolves a signal with a long impulse response, one partition at a time. */
export const PartConv: { readonly ar: PartConvCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PartConv_SPEC)

interface APFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns. Default: 0.8. */
  readonly radius?: GEIn
}
interface APFCall<R extends Rate> {
  /**
   * A two-pole filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns.
   * Default: 0.8.
   */
  (input: GEIn, freq?: GEIn, radius?: GEIn): GE<R>
  /** A two-pole filter that shifts phases and leaves every frequency at its level. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, radius: GEIn | undefined], APFArgs>): GE<R>
}
/** A two-pole filter that shifts phases and leaves every frequency at its level. */
export const APF: { readonly ar: APFCall<'audio'>; readonly kr: APFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.APF_SPEC)

interface AmplitudeArgs {
  /** The signal to follow. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds that the output takes to follow a rise. Default: 0.01. sclang calls it `attackTime`. */
  readonly attack?: GEIn
  /** The seconds that the output takes to follow a fall. Default: 0.01. sclang calls it `releaseTime`. */
  readonly release?: GEIn
}
interface AmplitudeCall<R extends Rate> {
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param attack The seconds that the output takes to follow a rise. Default: 0.01. sclang calls it `attackTime`.
   * @param release The seconds that the output takes to follow a fall. Default: 0.01. sclang calls it `releaseTime`.
   */
  (input: GEIn, attack?: GEIn, release?: GEIn): GE<R>
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, attack: GEIn | undefined, release: GEIn | undefined], AmplitudeArgs>): GE<R>
}
/**
 * Follows the amplitude of a signal.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Amplitude: { readonly ar: AmplitudeCall<'audio'>; readonly kr: AmplitudeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Amplitude_SPEC)

interface BAllPassArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: GEIn
}
interface BAllPassCall<R extends Rate> {
  /**
   * A biquad filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A biquad filter that shifts phases and leaves every frequency at its level. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BAllPassArgs>): GE<R>
}
/** A biquad filter that shifts phases and leaves every frequency at its level. */
export const BAllPass: { readonly ar: BAllPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BAllPass_SPEC)

interface BBandPassArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** The bandwidth in octaves. Default: 1. */
  readonly bw?: GEIn
}
interface BBandPassCall<R extends Rate> {
  /**
   * A biquad band-pass filter.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: GEIn, freq?: GEIn, bw?: GEIn): GE<R>
  /** A biquad band-pass filter. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, bw: GEIn | undefined], BBandPassArgs>): GE<R>
}
/** A biquad band-pass filter. */
export const BBandPass: { readonly ar: BBandPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BBandPass_SPEC)

interface BBandStopArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** The bandwidth in octaves. Default: 1. */
  readonly bw?: GEIn
}
interface BBandStopCall<R extends Rate> {
  /**
   * A biquad filter that takes out a band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: GEIn, freq?: GEIn, bw?: GEIn): GE<R>
  /** A biquad filter that takes out a band. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, bw: GEIn | undefined], BBandStopArgs>): GE<R>
}
/** A biquad filter that takes out a band. */
export const BBandStop: { readonly ar: BBandStopCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BBandStop_SPEC)

interface BHiPassArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the default is
   * 1200.
   */
  readonly freq?: GEIn
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: GEIn
}
interface BHiPassCall<R extends Rate> {
  /**
   * A resonant biquad high-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A resonant biquad high-pass filter, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BHiPassArgs>): GE<R>
}
/** A resonant biquad high-pass filter, 12 dB per octave. */
export const BHiPass: { readonly ar: BHiPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BHiPass_SPEC)

interface BHiShelfArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The middle of the slope, in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** One over the slope; 1 is the steepest that does not overshoot. Default: 1. */
  readonly rs?: GEIn
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: GEIn
}
interface BHiShelfCall<R extends Rate> {
  /**
   * A biquad filter that boosts or cuts everything above a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: GEIn, freq?: GEIn, rs?: GEIn, gain?: GEIn): GE<R>
  /** A biquad filter that boosts or cuts everything above a frequency. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rs: GEIn | undefined, gain: GEIn | undefined], BHiShelfArgs>): GE<R>
}
/** A biquad filter that boosts or cuts everything above a frequency. */
export const BHiShelf: { readonly ar: BHiShelfCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BHiShelf_SPEC)

interface BLowPassArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the default is
   * 1200.
   */
  readonly freq?: GEIn
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: GEIn
}
interface BLowPassCall<R extends Rate> {
  /**
   * A resonant biquad low-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A resonant biquad low-pass filter, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BLowPassArgs>): GE<R>
}
/** A resonant biquad low-pass filter, 12 dB per octave. */
export const BLowPass: { readonly ar: BLowPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BLowPass_SPEC)

interface BLowShelfArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The middle of the slope, in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** One over the slope; 1 is the steepest that does not overshoot. Default: 1. */
  readonly rs?: GEIn
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: GEIn
}
interface BLowShelfCall<R extends Rate> {
  /**
   * A biquad filter that boosts or cuts everything below a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: GEIn, freq?: GEIn, rs?: GEIn, gain?: GEIn): GE<R>
  /** A biquad filter that boosts or cuts everything below a frequency. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rs: GEIn | undefined, gain: GEIn | undefined], BLowShelfArgs>): GE<R>
}
/** A biquad filter that boosts or cuts everything below a frequency. */
export const BLowShelf: { readonly ar: BLowShelfCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BLowShelf_SPEC)

interface BPFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: GEIn
}
interface BPFCall<R extends Rate> {
  /**
   * A two-pole band-pass filter.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A two-pole band-pass filter. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BPFArgs>): GE<R>
}
/** A two-pole band-pass filter. */
export const BPF: { readonly ar: BPFCall<'audio'>; readonly kr: BPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BPF_SPEC)

interface BPZ2Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface BPZ2Call<R extends Rate> {
  /**
   * The fixed band-pass filter `(x[n] - x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed band-pass filter `(x[n] - x[n-2]) / 2`. */
  (...args: WithNamed<[input: GEIn], BPZ2Args>): GE<R>
}
/** The fixed band-pass filter `(x[n] - x[n-2]) / 2`. */
export const BPZ2: { readonly ar: BPZ2Call<'audio'>; readonly kr: BPZ2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.BPZ2_SPEC)

interface BPeakEQArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: GEIn
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: GEIn
}
interface BPeakEQCall<R extends Rate> {
  /**
   * A biquad filter that boosts or cuts one band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn, gain?: GEIn): GE<R>
  /** A biquad filter that boosts or cuts one band. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined, gain: GEIn | undefined], BPeakEQArgs>): GE<R>
}
/** A biquad filter that boosts or cuts one band. */
export const BPeakEQ: { readonly ar: BPeakEQCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BPeakEQ_SPEC)

interface BRFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: GEIn
}
interface BRFCall<R extends Rate> {
  /**
   * A two-pole filter that takes out a band.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A two-pole filter that takes out a band. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BRFArgs>): GE<R>
}
/** A two-pole filter that takes out a band. */
export const BRF: { readonly ar: BRFCall<'audio'>; readonly kr: BRFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BRF_SPEC)

interface BRZ2Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface BRZ2Call<R extends Rate> {
  /**
   * The fixed band-reject filter `(x[n] + x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed band-reject filter `(x[n] + x[n-2]) / 2`. */
  (...args: WithNamed<[input: GEIn], BRZ2Args>): GE<R>
}
/** The fixed band-reject filter `(x[n] + x[n-2]) / 2`. */
export const BRZ2: { readonly ar: BRZ2Call<'audio'>; readonly kr: BRZ2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.BRZ2_SPEC)

interface CompanderArgs {
  /** The signal whose gain is changed. In sclang the default is 0. */
  readonly in?: GEIn
  /** The signal whose level is measured, often `in` itself. In sclang the default is 0. sclang calls it `control`. */
  readonly ctrl?: GEIn
  /** The amplitude of `ctrl` that divides the two ratios. Default: 0.5. */
  readonly thresh?: GEIn
  /**
   * The dB of output per dB of level below `thresh`; above 1 it expands or gates. Default: 1. sclang calls it
   * `slopeBelow`.
   */
  readonly ratioBelow?: GEIn
  /**
   * The dB of output per dB of level above `thresh`; below 1 it compresses, so 0.25 is 4 to 1. Default: 1. sclang
   * calls it `slopeAbove`.
   */
  readonly ratioAbove?: GEIn
  /** The seconds to react to a rise in level. Default: 0.01. sclang calls it `clampTime`. */
  readonly attack?: GEIn
  /** The seconds to react to a fall in level. Default: 0.1. sclang calls it `relaxTime`. */
  readonly release?: GEIn
}
interface CompanderCall<R extends Rate> {
  /**
   * Sets the gain of one signal by the level of another, to compress, limit, expand or gate it.
   *
   * @param input The signal whose gain is changed. In sclang the default is 0.
   * @param ctrl The signal whose level is measured, often `in` itself. In sclang the default is 0. sclang calls it
   * `control`.
   * @param thresh The amplitude of `ctrl` that divides the two ratios. Default: 0.5.
   * @param ratioBelow The dB of output per dB of level below `thresh`; above 1 it expands or gates. Default: 1.
   * sclang calls it `slopeBelow`.
   * @param ratioAbove The dB of output per dB of level above `thresh`; below 1 it compresses, so 0.25 is 4 to 1.
   * Default: 1. sclang calls it `slopeAbove`.
   * @param attack The seconds to react to a rise in level. Default: 0.01. sclang calls it `clampTime`.
   * @param release The seconds to react to a fall in level. Default: 0.1. sclang calls it `relaxTime`.
   */
  (input: GEIn, ctrl: GEIn, thresh?: GEIn, ratioBelow?: GEIn, ratioAbove?: GEIn, attack?: GEIn, release?: GEIn): GE<R>
  /** Sets the gain of one signal by the level of another, to compress, limit, expand or gate it. */
  (...args: WithNamed<[input: GEIn, ctrl: GEIn, thresh: GEIn | undefined, ratioBelow: GEIn | undefined, ratioAbove: GEIn | undefined, attack: GEIn | undefined, release: GEIn | undefined], CompanderArgs>): GE<R>
}
/** Sets the gain of one signal by the level of another, to compress, limit, expand or gate it. */
export const Compander: { readonly ar: CompanderCall<'audio'>; readonly kr: CompanderCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Compander_SPEC)

interface DecayArgs {
  /** The impulses. In sclang the default is 0. */
  readonly in?: GEIn
  /** The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decayTime`. */
  readonly time?: GEIn
}
interface DecayCall<R extends Rate> {
  /**
   * Turns each impulse into an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param time The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Turns each impulse into an exponential decay. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], DecayArgs>): GE<R>
}
/** Turns each impulse into an exponential decay. */
export const Decay: { readonly ar: DecayCall<'audio'>; readonly kr: DecayCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Decay_SPEC)

interface Decay2Args {
  /** The impulses. In sclang the default is 0. */
  readonly in?: GEIn
  /** The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`. */
  readonly attack?: GEIn
  /** The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`. */
  readonly release?: GEIn
}
interface Decay2Call<R extends Rate> {
  /**
   * Turns each impulse into a rounded attack and an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param attack The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`.
   * @param release The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: GEIn, attack?: GEIn, release?: GEIn): GE<R>
  /** Turns each impulse into a rounded attack and an exponential decay. */
  (...args: WithNamed<[input: GEIn, attack: GEIn | undefined, release: GEIn | undefined], Decay2Args>): GE<R>
}
/** Turns each impulse into a rounded attack and an exponential decay. */
export const Decay2: { readonly ar: Decay2Call<'audio'>; readonly kr: Decay2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Decay2_SPEC)

interface Delay1Args {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x1?: GEIn
}
interface Delay1Call<R extends Rate> {
  /**
   * Delays a signal by one sample, or at control rate by one block.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: GEIn, x1?: GEIn): GE<R>
  /** Delays a signal by one sample, or at control rate by one block. */
  (...args: WithNamed<[input: GEIn, x1: GEIn | undefined], Delay1Args>): GE<R>
}
/** Delays a signal by one sample, or at control rate by one block. */
export const Delay1: { readonly ar: Delay1Call<'audio'>; readonly kr: Delay1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Delay1_SPEC)

interface Delay2Args {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x1?: GEIn
  /**
   * The value that the input is taken to have had two samples before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x2?: GEIn
}
interface Delay2Call<R extends Rate> {
  /**
   * Delays a signal by two samples, or at control rate by two blocks.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   * @param x2 The value that the input is taken to have had two samples before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: GEIn, x1?: GEIn, x2?: GEIn): GE<R>
  /** Delays a signal by two samples, or at control rate by two blocks. */
  (...args: WithNamed<[input: GEIn, x1: GEIn | undefined, x2: GEIn | undefined], Delay2Args>): GE<R>
}
/** Delays a signal by two samples, or at control rate by two blocks. */
export const Delay2: { readonly ar: Delay2Call<'audio'>; readonly kr: Delay2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Delay2_SPEC)

interface DetectSilenceArgs {
  /** The signal to watch. In sclang the default is 0. */
  readonly in?: GEIn
  /** The amplitude up to which the signal counts as quiet. Default: 0.0001. */
  readonly amp?: GEIn
  /** How long it must stay quiet, in seconds. Default: 0.1. sclang calls it `time`. */
  readonly dur?: GEIn
  /** What happens then: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface DetectSilenceCall<R extends Rate> {
  /**
   * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to watch. In sclang the default is 0.
   * @param amp The amplitude up to which the signal counts as quiet. Default: 0.0001.
   * @param dur How long it must stay quiet, in seconds. Default: 0.1. sclang calls it `time`.
   * @param doneAction What happens then: one of `DoneAction`. Default: 0.
   */
  (input: GEIn, amp?: GEIn, dur?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, amp: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], DetectSilenceArgs>): GE<R>
}
/**
 * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const DetectSilence: { readonly ar: DetectSilenceCall<'audio'>; readonly kr: DetectSilenceCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DetectSilence_SPEC)

interface FOSArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** The gain of the present input. Default: 0. */
  readonly a0?: GEIn
  /** The gain of the input one sample ago. Default: 0. */
  readonly a1?: GEIn
  /** The gain of the output one sample ago. Default: 0. */
  readonly b1?: GEIn
}
interface FOSCall<R extends Rate> {
  /**
   * A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param a0 The gain of the present input. Default: 0.
   * @param a1 The gain of the input one sample ago. Default: 0.
   * @param b1 The gain of the output one sample ago. Default: 0.
   */
  (input: GEIn, a0?: GEIn, a1?: GEIn, b1?: GEIn): GE<R>
  /** A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`. */
  (...args: WithNamed<[input: GEIn, a0: GEIn | undefined, a1: GEIn | undefined, b1: GEIn | undefined], FOSArgs>): GE<R>
}
/** A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`. */
export const FOS: { readonly ar: FOSCall<'audio'>; readonly kr: FOSCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FOS_SPEC)

interface FormletArgs {
  /** The signal that excites it. In sclang the default is 0. */
  readonly in?: GEIn
  /** The frequency of the ringing, in Hz. Default: 440. */
  readonly freq?: GEIn
  /**
   * The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence. Default: 1. sclang calls it
   * `attacktime`.
   */
  readonly attack?: GEIn
  /** The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decaytime`. */
  readonly decay?: GEIn
}
interface FormletCall<R extends Rate> {
  /**
   * A resonator whose ringing swells and then dies away, for making formants from impulses.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param attack The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence. Default: 1. sclang
   * calls it `attacktime`.
   * @param decay The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, freq?: GEIn, attack?: GEIn, decay?: GEIn): GE<R>
  /** A resonator whose ringing swells and then dies away, for making formants from impulses. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, attack: GEIn | undefined, decay: GEIn | undefined], FormletArgs>): GE<R>
}
/** A resonator whose ringing swells and then dies away, for making formants from impulses. */
export const Formlet: { readonly ar: FormletCall<'audio'>; readonly kr: FormletCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Formlet_SPEC)

interface FreqShiftArgs {
  /** The signal to shift. */
  readonly in?: GEIn
  /** The shift in Hz; negative values go down. Default: 0. */
  readonly freq?: GEIn
  /** The phase of the shifting oscillator, in radians. Default: 0. */
  readonly phase?: GEIn
}
interface FreqShiftCall<R extends Rate> {
  /**
   * Moves every frequency of a signal by the same number of Hz.
   *
   * @param input The signal to shift.
   * @param freq The shift in Hz; negative values go down. Default: 0.
   * @param phase The phase of the shifting oscillator, in radians. Default: 0.
   */
  (input: GEIn, freq?: GEIn, phase?: GEIn): GE<R>
  /** Moves every frequency of a signal by the same number of Hz. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, phase: GEIn | undefined], FreqShiftArgs>): GE<R>
}
/** Moves every frequency of a signal by the same number of Hz. */
export const FreqShift: { readonly ar: FreqShiftCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreqShift_SPEC)

interface HPFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
}
interface HPFCall<R extends Rate> {
  /**
   * A high-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /** A high-pass filter with a Butterworth response, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], HPFArgs>): GE<R>
}
/** A high-pass filter with a Butterworth response, 12 dB per octave. */
export const HPF: { readonly ar: HPFCall<'audio'>; readonly kr: HPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.HPF_SPEC)

interface HPZ1Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface HPZ1Call<R extends Rate> {
  /**
   * The fixed high-pass filter `(x[n] - x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed high-pass filter `(x[n] - x[n-1]) / 2`. */
  (...args: WithNamed<[input: GEIn], HPZ1Args>): GE<R>
}
/** The fixed high-pass filter `(x[n] - x[n-1]) / 2`. */
export const HPZ1: { readonly ar: HPZ1Call<'audio'>; readonly kr: HPZ1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.HPZ1_SPEC)

interface HPZ2Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface HPZ2Call<R extends Rate> {
  /**
   * The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`. */
  (...args: WithNamed<[input: GEIn], HPZ2Args>): GE<R>
}
/** The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`. */
export const HPZ2: { readonly ar: HPZ2Call<'audio'>; readonly kr: HPZ2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.HPZ2_SPEC)

interface HilbertArgs {
  /** The signal to split. */
  readonly in?: GEIn
}
interface HilbertCall<R extends Rate> {
  /**
   * Gives two versions of a signal whose phases are 90 degrees apart.
   *
   * Outputs: real, imag.
   *
   * @param input The signal to split.
   */
  (input: GEIn): GE<R>
  /**
   * Gives two versions of a signal whose phases are 90 degrees apart.
   *
   * Outputs: real, imag.
   */
  (...args: WithNamed<[input: GEIn], HilbertArgs>): GE<R>
}
/**
 * Gives two versions of a signal whose phases are 90 degrees apart.
 *
 * Outputs: real, imag.
 */
export const Hilbert: { readonly ar: HilbertCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Hilbert_SPEC)

interface IntegratorArgs {
  /** The signal to add up. In sclang the default is 0. */
  readonly in?: GEIn
  /** The part of the sum that is kept at each sample, -1 to 1. Default: 1. sclang calls it `coef`. */
  readonly coeff?: GEIn
}
interface IntegratorCall<R extends Rate> {
  /**
   * Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to add up. In sclang the default is 0.
   * @param coeff The part of the sum that is kept at each sample, -1 to 1. Default: 1. sclang calls it `coef`.
   */
  (input: GEIn, coeff?: GEIn): GE<R>
  /** Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`. */
  (...args: WithNamed<[input: GEIn, coeff: GEIn | undefined], IntegratorArgs>): GE<R>
}
/** Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`. */
export const Integrator: { readonly ar: IntegratorCall<'audio'>; readonly kr: IntegratorCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Integrator_SPEC)

interface LPFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
}
interface LPFCall<R extends Rate> {
  /**
   * A low-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /** A low-pass filter with a Butterworth response, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], LPFArgs>): GE<R>
}
/** A low-pass filter with a Butterworth response, 12 dB per octave. */
export const LPF: { readonly ar: LPFCall<'audio'>; readonly kr: LPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LPF_SPEC)

interface LPZ1Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface LPZ1Call<R extends Rate> {
  /**
   * The fixed low-pass filter `(x[n] + x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed low-pass filter `(x[n] + x[n-1]) / 2`. */
  (...args: WithNamed<[input: GEIn], LPZ1Args>): GE<R>
}
/** The fixed low-pass filter `(x[n] + x[n-1]) / 2`. */
export const LPZ1: { readonly ar: LPZ1Call<'audio'>; readonly kr: LPZ1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LPZ1_SPEC)

interface LPZ2Args {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
}
interface LPZ2Call<R extends Rate> {
  /**
   * The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`. */
  (...args: WithNamed<[input: GEIn], LPZ2Args>): GE<R>
}
/** The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`. */
export const LPZ2: { readonly ar: LPZ2Call<'audio'>; readonly kr: LPZ2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LPZ2_SPEC)

interface LagArgs {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface LagCall<R extends Rate> {
  /**
   * Smooths a signal, which then nears each new value exponentially.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal, which then nears each new value exponentially. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], LagArgs>): GE<R>
}
/** Smooths a signal, which then nears each new value exponentially. */
export const Lag: { readonly ar: LagCall<'audio'>; readonly kr: LagCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lag_SPEC)

interface Lag2Args {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface Lag2Call<R extends Rate> {
  /**
   * Smooths a signal as two `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal as two `Lag`s in a row do. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], Lag2Args>): GE<R>
}
/** Smooths a signal as two `Lag`s in a row do. */
export const Lag2: { readonly ar: Lag2Call<'audio'>; readonly kr: Lag2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Lag2_SPEC)

interface Lag2UDArgs {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: GEIn
  /** The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: GEIn
}
interface Lag2UDCall<R extends Rate> {
  /**
   * A `Lag2` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag2` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], Lag2UDArgs>): GE<R>
}
/** A `Lag2` with one time for rising and another for falling. */
export const Lag2UD: { readonly ar: Lag2UDCall<'audio'>; readonly kr: Lag2UDCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lag2UD_SPEC)

interface Lag3Args {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface Lag3Call<R extends Rate> {
  /**
   * Smooths a signal as three `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal as three `Lag`s in a row do. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], Lag3Args>): GE<R>
}
/** Smooths a signal as three `Lag`s in a row do. */
export const Lag3: { readonly ar: Lag3Call<'audio'>; readonly kr: Lag3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Lag3_SPEC)

interface Lag3UDArgs {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: GEIn
  /** The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: GEIn
}
interface Lag3UDCall<R extends Rate> {
  /**
   * A `Lag3` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag3` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], Lag3UDArgs>): GE<R>
}
/** A `Lag3` with one time for rising and another for falling. */
export const Lag3UD: { readonly ar: Lag3UDCall<'audio'>; readonly kr: Lag3UDCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lag3UD_SPEC)

interface LagUDArgs {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: GEIn
  /** The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: GEIn
}
interface LagUDCall<R extends Rate> {
  /**
   * A `Lag` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], LagUDArgs>): GE<R>
}
/** A `Lag` with one time for rising and another for falling. */
export const LagUD: { readonly ar: LagUDCall<'audio'>; readonly kr: LagUDCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LagUD_SPEC)

interface LeakDCArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate, 0.9 at
   * control rate. sclang calls it `coef`.
   */
  readonly coeff?: GEIn
}
interface LeakDCCall<R extends Rate> {
  /**
   * Takes a constant offset out of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate,
   * 0.9 at control rate. sclang calls it `coef`.
   */
  (input: GEIn, coeff?: GEIn): GE<R>
  /** Takes a constant offset out of a signal. */
  (...args: WithNamed<[input: GEIn, coeff: GEIn | undefined], LeakDCArgs>): GE<R>
}
/** Takes a constant offset out of a signal. */
export const LeakDC: { readonly ar: LeakDCCall<'audio'>; readonly kr: LeakDCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LeakDC_SPEC)

interface LimiterArgs {
  /** The signal to limit. In sclang the default is 0. */
  readonly in?: GEIn
  /** The highest amplitude to let through. Default: 1. */
  readonly level?: GEIn
  /**
   * How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be at most 8200
   * at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most 520000 at
   * control rate. It must be at most 15000 with the default memory at control rate. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly dur?: GEIn
}
interface LimiterCall<R extends Rate> {
  /**
   * Keeps peaks under a level by looking ahead and turning the signal down.
   *
   * @param input The signal to limit. In sclang the default is 0.
   * @param level The highest amplitude to let through. Default: 1.
   * @param dur How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be
   * at most 8200 at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most
   * 520000 at control rate. It must be at most 15000 with the default memory at control rate. Read once, when the
   * synth starts. Default: 0.01.
   */
  (input: GEIn, level?: GEIn, dur?: GEIn): GE<R>
  /** Keeps peaks under a level by looking ahead and turning the signal down. */
  (...args: WithNamed<[input: GEIn, level: GEIn | undefined, dur: GEIn | undefined], LimiterArgs>): GE<R>
}
/** Keeps peaks under a level by looking ahead and turning the signal down. */
export const Limiter: { readonly ar: LimiterCall<'audio'>; readonly kr: LimiterCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Limiter_SPEC)

interface MedianArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The number of samples, odd and from 1 to 31. It must be at least 1. It must be at most 32. Read once, when the
   * synth starts. Default: 3.
   */
  readonly length?: GEIn
}
interface MedianCall<R extends Rate> {
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param length The number of samples, odd and from 1 to 31. It must be at least 1. It must be at most 32. Read
   * once, when the synth starts. Default: 3.
   */
  (input: GEIn, length?: GEIn): GE<R>
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   */
  (...args: WithNamed<[input: GEIn, length: GEIn | undefined], MedianArgs>): GE<R>
}
/**
 * Gives the median of the last few samples, which removes short spikes.
 *
 * In sclang the order of the arguments is `length, in, mul, add`.
 */
export const Median: { readonly ar: MedianCall<'audio'>; readonly kr: MedianCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Median_SPEC)

interface MidEQArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: GEIn
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: GEIn
}
interface MidEQCall<R extends Rate> {
  /**
   * Boosts or cuts one band of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn, gain?: GEIn): GE<R>
  /** Boosts or cuts one band of a signal. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined, gain: GEIn | undefined], MidEQArgs>): GE<R>
}
/** Boosts or cuts one band of a signal. */
export const MidEQ: { readonly ar: MidEQCall<'audio'>; readonly kr: MidEQCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MidEQ_SPEC)

interface MoogFFArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz. Default: 200. In sclang the default is 100. */
  readonly freq?: GEIn
  /** The resonance, 0 to 4. Default: 2. */
  readonly gain?: GEIn
  /** Clears the state of the filter at each block while above 0. Read once a block, even at audio rate. Default: 0. */
  readonly reset?: GEIn
}
interface MoogFFCall<R extends Rate> {
  /**
   * A low-pass filter modelled on the Moog ladder, 24 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz. Default: 200. In sclang the default is 100.
   * @param gain The resonance, 0 to 4. Default: 2.
   * @param reset Clears the state of the filter at each block while above 0. Read once a block, even at audio rate.
   * Default: 0.
   */
  (input: GEIn, freq?: GEIn, gain?: GEIn, reset?: GEIn): GE<R>
  /** A low-pass filter modelled on the Moog ladder, 24 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, gain: GEIn | undefined, reset: GEIn | undefined], MoogFFArgs>): GE<R>
}
/** A low-pass filter modelled on the Moog ladder, 24 dB per octave. */
export const MoogFF: { readonly ar: MoogFFCall<'audio'>; readonly kr: MoogFFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MoogFF_SPEC)

interface NormalizerArgs {
  /** The signal to level. In sclang the default is 0. */
  readonly in?: GEIn
  /** The peak amplitude to aim for. Default: 1. */
  readonly level?: GEIn
  /**
   * How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be at most 8200
   * at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most 520000 at
   * control rate. It must be at most 15000 with the default memory at control rate. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly dur?: GEIn
}
interface NormalizerCall<R extends Rate> {
  /**
   * Brings the peaks of a signal to one level by looking ahead and turning it up or down.
   *
   * @param input The signal to level. In sclang the default is 0.
   * @param level The peak amplitude to aim for. Default: 1.
   * @param dur How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be
   * at most 8200 at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most
   * 520000 at control rate. It must be at most 15000 with the default memory at control rate. Read once, when the
   * synth starts. Default: 0.01.
   */
  (input: GEIn, level?: GEIn, dur?: GEIn): GE<R>
  /** Brings the peaks of a signal to one level by looking ahead and turning it up or down. */
  (...args: WithNamed<[input: GEIn, level: GEIn | undefined, dur: GEIn | undefined], NormalizerArgs>): GE<R>
}
/** Brings the peaks of a signal to one level by looking ahead and turning it up or down. */
export const Normalizer: { readonly ar: NormalizerCall<'audio'>; readonly kr: NormalizerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Normalizer_SPEC)

interface OnePoleArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * Between -1 and 1; positive values make a low-pass, negative ones a high-pass. Default: 0.5. sclang calls it
   * `coef`.
   */
  readonly coeff?: GEIn
}
interface OnePoleCall<R extends Rate> {
  /**
   * The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff Between -1 and 1; positive values make a low-pass, negative ones a high-pass. Default: 0.5. sclang
   * calls it `coef`.
   */
  (input: GEIn, coeff?: GEIn): GE<R>
  /** The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`. */
  (...args: WithNamed<[input: GEIn, coeff: GEIn | undefined], OnePoleArgs>): GE<R>
}
/** The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`. */
export const OnePole: { readonly ar: OnePoleCall<'audio'>; readonly kr: OnePoleCall<'control'> } = /* @__PURE__ */ bindUGen(specs.OnePole_SPEC)

interface OneZeroArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass. Default: 0.5. sclang calls it `coef`. */
  readonly coeff?: GEIn
}
interface OneZeroCall<R extends Rate> {
  /**
   * The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass. Default: 0.5. sclang calls it `coef`.
   */
  (input: GEIn, coeff?: GEIn): GE<R>
  /** The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`. */
  (...args: WithNamed<[input: GEIn, coeff: GEIn | undefined], OneZeroArgs>): GE<R>
}
/** The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`. */
export const OneZero: { readonly ar: OneZeroCall<'audio'>; readonly kr: OneZeroCall<'control'> } = /* @__PURE__ */ bindUGen(specs.OneZero_SPEC)

interface RHPFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: GEIn
}
interface RHPFCall<R extends Rate> {
  /**
   * A high-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A high-pass filter that resonates at its cutoff. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], RHPFArgs>): GE<R>
}
/** A high-pass filter that resonates at its cutoff. */
export const RHPF: { readonly ar: RHPFCall<'audio'>; readonly kr: RHPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RHPF_SPEC)

interface RLPFArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: GEIn
}
interface RLPFCall<R extends Rate> {
  /**
   * A low-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A low-pass filter that resonates at its cutoff. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], RLPFArgs>): GE<R>
}
/** A low-pass filter that resonates at its cutoff. */
export const RLPF: { readonly ar: RLPFCall<'audio'>; readonly kr: RLPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RLPF_SPEC)

interface RampArgs {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The seconds between samples. Default: 0.1. sclang calls it `lagTime`. */
  readonly dur?: GEIn
}
interface RampCall<R extends Rate> {
  /**
   * Samples a signal at regular times, and moves to each sample in a straight line.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param dur The seconds between samples. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, dur?: GEIn): GE<R>
  /** Samples a signal at regular times, and moves to each sample in a straight line. */
  (...args: WithNamed<[input: GEIn, dur: GEIn | undefined], RampArgs>): GE<R>
}
/** Samples a signal at regular times, and moves to each sample in a straight line. */
export const Ramp: { readonly ar: RampCall<'audio'>; readonly kr: RampCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Ramp_SPEC)

interface ResonzArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by `freq`. Default: 1. sclang calls it `bwr`. */
  readonly rq?: GEIn
}
interface ResonzCall<R extends Rate> {
  /**
   * A two-pole resonator whose gain at its centre does not depend on its bandwidth.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1. sclang calls it `bwr`.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A two-pole resonator whose gain at its centre does not depend on its bandwidth. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], ResonzArgs>): GE<R>
}
/** A two-pole resonator whose gain at its centre does not depend on its bandwidth. */
export const Resonz: { readonly ar: ResonzCall<'audio'>; readonly kr: ResonzCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Resonz_SPEC)

interface RingzArgs {
  /** The signal that excites it. In sclang the default is 0. */
  readonly in?: GEIn
  /** The frequency of the ringing, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`. */
  readonly decay?: GEIn
}
interface RingzCall<R extends Rate> {
  /**
   * A resonator that rings at one frequency for a given time.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param decay The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, freq?: GEIn, decay?: GEIn): GE<R>
  /** A resonator that rings at one frequency for a given time. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, decay: GEIn | undefined], RingzArgs>): GE<R>
}
/** A resonator that rings at one frequency for a given time. */
export const Ringz: { readonly ar: RingzCall<'audio'>; readonly kr: RingzCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Ringz_SPEC)

interface SOSArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** The gain of the present input. Default: 0. */
  readonly a0?: GEIn
  /** The gain of the input one sample ago. Default: 0. */
  readonly a1?: GEIn
  /** The gain of the input two samples ago. Default: 0. */
  readonly a2?: GEIn
  /** The gain of the output one sample ago. Default: 0. */
  readonly b1?: GEIn
  /** The gain of the output two samples ago. Default: 0. */
  readonly b2?: GEIn
}
interface SOSCall<R extends Rate> {
  /**
   * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
   * y[n-2]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param a0 The gain of the present input. Default: 0.
   * @param a1 The gain of the input one sample ago. Default: 0.
   * @param a2 The gain of the input two samples ago. Default: 0.
   * @param b1 The gain of the output one sample ago. Default: 0.
   * @param b2 The gain of the output two samples ago. Default: 0.
   */
  (input: GEIn, a0?: GEIn, a1?: GEIn, a2?: GEIn, b1?: GEIn, b2?: GEIn): GE<R>
  /**
   * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
   * y[n-2]`.
   */
  (...args: WithNamed<[input: GEIn, a0: GEIn | undefined, a1: GEIn | undefined, a2: GEIn | undefined, b1: GEIn | undefined, b2: GEIn | undefined], SOSArgs>): GE<R>
}
/**
 * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
 * y[n-2]`.
 */
export const SOS: { readonly ar: SOSCall<'audio'>; readonly kr: SOSCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SOS_SPEC)

interface SlewArgs {
  /** The signal to follow. In sclang the default is 0. */
  readonly in?: GEIn
  /** The fastest rise, in units per second. Default: 1. */
  readonly up?: GEIn
  /** The fastest fall, in units per second. Default: 1. sclang calls it `dn`. */
  readonly down?: GEIn
}
interface SlewCall<R extends Rate> {
  /**
   * Limits how fast a signal can change.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param up The fastest rise, in units per second. Default: 1.
   * @param down The fastest fall, in units per second. Default: 1. sclang calls it `dn`.
   */
  (input: GEIn, up?: GEIn, down?: GEIn): GE<R>
  /** Limits how fast a signal can change. */
  (...args: WithNamed<[input: GEIn, up: GEIn | undefined, down: GEIn | undefined], SlewArgs>): GE<R>
}
/** Limits how fast a signal can change. */
export const Slew: { readonly ar: SlewCall<'audio'>; readonly kr: SlewCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Slew_SPEC)

interface SlopeArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
}
interface SlopeCall<R extends Rate> {
  /**
   * The rate at which a signal changes, in units per second.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** The rate at which a signal changes, in units per second. */
  (...args: WithNamed<[input: GEIn], SlopeArgs>): GE<R>
}
/** The rate at which a signal changes, in units per second. */
export const Slope: { readonly ar: SlopeCall<'audio'>; readonly kr: SlopeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Slope_SPEC)

interface TwoPoleArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** The angle of the poles, as a frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings. Default: 0.8. */
  readonly radius?: GEIn
}
interface TwoPoleCall<R extends Rate> {
  /**
   * A resonator given by its pair of poles; its gain is not normalised.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the poles, as a frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings. Default:
   * 0.8.
   */
  (input: GEIn, freq?: GEIn, radius?: GEIn): GE<R>
  /** A resonator given by its pair of poles; its gain is not normalised. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, radius: GEIn | undefined], TwoPoleArgs>): GE<R>
}
/** A resonator given by its pair of poles; its gain is not normalised. */
export const TwoPole: { readonly ar: TwoPoleCall<'audio'>; readonly kr: TwoPoleCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TwoPole_SPEC)

interface TwoZeroArgs {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: GEIn
  /** The angle of the zeros, as a frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The radius of the zeros; 1 makes the deepest notch. Default: 0.8. */
  readonly radius?: GEIn
}
interface TwoZeroCall<R extends Rate> {
  /**
   * A notch filter given by its pair of zeros.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the zeros, as a frequency in Hz. Default: 440.
   * @param radius The radius of the zeros; 1 makes the deepest notch. Default: 0.8.
   */
  (input: GEIn, freq?: GEIn, radius?: GEIn): GE<R>
  /** A notch filter given by its pair of zeros. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, radius: GEIn | undefined], TwoZeroArgs>): GE<R>
}
/** A notch filter given by its pair of zeros. */
export const TwoZero: { readonly ar: TwoZeroCall<'audio'>; readonly kr: TwoZeroCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TwoZero_SPEC)

interface Gendy1Args {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: GEIn
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: GEIn
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: GEIn
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: GEIn
  /** The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls it `minfreq`. */
  readonly minFreq?: GEIn
  /**
   * The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang calls it
   * `maxfreq`.
   */
  readonly maxFreq?: GEIn
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: GEIn
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: GEIn
  /**
   * The number of breakpoints to make room for. It must be at most 270000000. It must be at most 17000000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: GEIn
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: GEIn
}
interface Gendy1Call<R extends Rate> {
  /**
   * Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks.
   *
   * @param ampDist The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4
   * arcsine, 5 exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   * @param durDist The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.
   * Default: 1. sclang calls it `durdist`.
   * @param adParam The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`.
   * @param ddParam The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`.
   * @param minFreq The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls
   * it `minfreq`.
   * @param maxFreq The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang
   * calls it `maxfreq`.
   * @param ampScale The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`.
   * @param durScale The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`.
   * @param initCPs The number of breakpoints to make room for. It must be at most 270000000. It must be at most
   * 17000000 with the default memory. Read once, when the synth starts. Default: 12.
   * @param kNum The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit
   * a constant if it is left out. Default: 12. sclang calls it `knum`.
   */
  (ampDist?: GEIn, durDist?: GEIn, adParam?: GEIn, ddParam?: GEIn, minFreq?: GEIn, maxFreq?: GEIn, ampScale?: GEIn, durScale?: GEIn, initCPs?: GEIn, kNum?: GEIn): GE<R>
  /** Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks. */
  (...args: WithNamed<[ampDist: GEIn | undefined, durDist: GEIn | undefined, adParam: GEIn | undefined, ddParam: GEIn | undefined, minFreq: GEIn | undefined, maxFreq: GEIn | undefined, ampScale: GEIn | undefined, durScale: GEIn | undefined, initCPs: GEIn | undefined, kNum: GEIn | undefined], Gendy1Args>): GE<R>
}
/** Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks. */
export const Gendy1: { readonly ar: Gendy1Call<'audio'>; readonly kr: Gendy1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy1_SPEC)

interface Gendy2Args {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: GEIn
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: GEIn
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: GEIn
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: GEIn
  /** The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls it `minfreq`. */
  readonly minFreq?: GEIn
  /**
   * The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang calls it
   * `maxfreq`.
   */
  readonly maxFreq?: GEIn
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: GEIn
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: GEIn
  /**
   * The number of breakpoints to make room for. It must be at most 140000000. It must be at most 8400000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: GEIn
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: GEIn
  /** The multiplier of its Lehmer random generator. Default: 1.17. */
  readonly a?: GEIn
  /** The increment of its Lehmer random generator. Default: 0.31. */
  readonly c?: GEIn
}
interface Gendy2Call<R extends Rate> {
  /**
   * A `Gendy1` in which the steps themselves take a random walk.
   *
   * @param ampDist The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4
   * arcsine, 5 exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   * @param durDist The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.
   * Default: 1. sclang calls it `durdist`.
   * @param adParam The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`.
   * @param ddParam The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`.
   * @param minFreq The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls
   * it `minfreq`.
   * @param maxFreq The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang
   * calls it `maxfreq`.
   * @param ampScale The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`.
   * @param durScale The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`.
   * @param initCPs The number of breakpoints to make room for. It must be at most 140000000. It must be at most
   * 8400000 with the default memory. Read once, when the synth starts. Default: 12.
   * @param kNum The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit
   * a constant if it is left out. Default: 12. sclang calls it `knum`.
   * @param a The multiplier of its Lehmer random generator. Default: 1.17.
   * @param c The increment of its Lehmer random generator. Default: 0.31.
   */
  (ampDist?: GEIn, durDist?: GEIn, adParam?: GEIn, ddParam?: GEIn, minFreq?: GEIn, maxFreq?: GEIn, ampScale?: GEIn, durScale?: GEIn, initCPs?: GEIn, kNum?: GEIn, a?: GEIn, c?: GEIn): GE<R>
  /** A `Gendy1` in which the steps themselves take a random walk. */
  (...args: WithNamed<[ampDist: GEIn | undefined, durDist: GEIn | undefined, adParam: GEIn | undefined, ddParam: GEIn | undefined, minFreq: GEIn | undefined, maxFreq: GEIn | undefined, ampScale: GEIn | undefined, durScale: GEIn | undefined, initCPs: GEIn | undefined, kNum: GEIn | undefined, a: GEIn | undefined, c: GEIn | undefined], Gendy2Args>): GE<R>
}
/** A `Gendy1` in which the steps themselves take a random walk. */
export const Gendy2: { readonly ar: Gendy2Call<'audio'>; readonly kr: Gendy2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy2_SPEC)

interface Gendy3Args {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: GEIn
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: GEIn
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: GEIn
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: GEIn
  /** The frequency of the wave in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: GEIn
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: GEIn
  /**
   * The number of breakpoints to make room for. It must be at most 140000000. It must be at most 8400000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: GEIn
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: GEIn
}
interface Gendy3Call<R extends Rate> {
  /**
   * A `Gendy1` that scales its segments to keep a given pitch.
   *
   * @param ampDist The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4
   * arcsine, 5 exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   * @param durDist The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.
   * Default: 1. sclang calls it `durdist`.
   * @param adParam The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`.
   * @param ddParam The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`.
   * @param freq The frequency of the wave in Hz. Default: 440.
   * @param ampScale The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`.
   * @param durScale The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`.
   * @param initCPs The number of breakpoints to make room for. It must be at most 140000000. It must be at most
   * 8400000 with the default memory. Read once, when the synth starts. Default: 12.
   * @param kNum The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit
   * a constant if it is left out. Default: 12. sclang calls it `knum`.
   */
  (ampDist?: GEIn, durDist?: GEIn, adParam?: GEIn, ddParam?: GEIn, freq?: GEIn, ampScale?: GEIn, durScale?: GEIn, initCPs?: GEIn, kNum?: GEIn): GE<R>
  /** A `Gendy1` that scales its segments to keep a given pitch. */
  (...args: WithNamed<[ampDist: GEIn | undefined, durDist: GEIn | undefined, adParam: GEIn | undefined, ddParam: GEIn | undefined, freq: GEIn | undefined, ampScale: GEIn | undefined, durScale: GEIn | undefined, initCPs: GEIn | undefined, kNum: GEIn | undefined], Gendy3Args>): GE<R>
}
/** A `Gendy1` that scales its segments to keep a given pitch. */
export const Gendy3: { readonly ar: Gendy3Call<'audio'>; readonly kr: Gendy3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy3_SPEC)

interface GrainBufArgs {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The mono buffer to take grains from. The buffer must have one channel. sclang calls it `sndbuf`. */
  readonly buf?: GEIn
  /** The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`. */
  readonly speed?: GEIn
  /** Where a grain starts, 0 to 1 across the buffer. Default: 0. */
  readonly pos?: GEIn
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: GEIn
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: GEIn
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 0. It must be at least 2.
   * It must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth
   * starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainBufCall<R extends Rate> {
  /**
   * Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param buf The mono buffer to take grains from. The buffer must have one channel. sclang calls it `sndbuf`.
   * @param speed The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`.
   * @param pos Where a grain starts, 0 to 1 across the buffer. Default: 0.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Default: 2.
   * @param pan The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for
   * more. Default: 0.
   * @param envBuf A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one
   * channel. Default: -1. sclang calls it `envbufnum`.
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 0. It
   * must be at least 2. It must be at most 33554432. It must be at most 1000000 with the default memory. Read once,
   * when the synth starts. Default: 512.
   */
  (numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, buf: GEIn, speed?: GEIn, pos?: GEIn, interp?: GEIn, pan?: GEIn, envBuf?: GEIn, maxGrains?: GEIn): GE<R>
  /** Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with. */
  (...args: WithNamed<[numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, buf: GEIn, speed: GEIn | undefined, pos: GEIn | undefined, interp: GEIn | undefined, pan: GEIn | undefined, envBuf: GEIn | undefined, maxGrains: GEIn | undefined], GrainBufArgs>): GE<R>
}
/** Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with. */
export const GrainBuf: { readonly ar: GrainBufCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainBuf_SPEC)

interface GrainFMArgs {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency in Hz. Default: 440. sclang calls it `carfreq`. */
  readonly carFreq?: GEIn
  /** The modulator frequency in Hz. Default: 200. sclang calls it `modfreq`. */
  readonly modFreq?: GEIn
  /** The modulation index: the peak deviation divided by `modFreq`. Default: 1. */
  readonly index?: GEIn
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: GEIn
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: GEIn
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 0. It must be at least 2.
   * It must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth
   * starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainFMCall<R extends Rate> {
  /**
   * Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param carFreq The carrier frequency in Hz. Default: 440. sclang calls it `carfreq`.
   * @param modFreq The modulator frequency in Hz. Default: 200. sclang calls it `modfreq`.
   * @param index The modulation index: the peak deviation divided by `modFreq`. Default: 1.
   * @param pan The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for
   * more. Default: 0.
   * @param envBuf A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one
   * channel. Default: -1. sclang calls it `envbufnum`.
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 0. It
   * must be at least 2. It must be at most 33554432. It must be at most 1000000 with the default memory. Read once,
   * when the synth starts. Default: 512.
   */
  (numChannels: number | undefined, trig: GEIn, dur?: GEIn, carFreq?: GEIn, modFreq?: GEIn, index?: GEIn, pan?: GEIn, envBuf?: GEIn, maxGrains?: GEIn): GE<R>
  /** Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with. */
  (...args: WithNamed<[numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, carFreq: GEIn | undefined, modFreq: GEIn | undefined, index: GEIn | undefined, pan: GEIn | undefined, envBuf: GEIn | undefined, maxGrains: GEIn | undefined], GrainFMArgs>): GE<R>
}
/** Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with. */
export const GrainFM: { readonly ar: GrainFMCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainFM_SPEC)

interface GrainInArgs {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut grains from. */
  readonly in?: GEIn
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: GEIn
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: GEIn
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 0. It must be at least 2.
   * It must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth
   * starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainInCall<R extends Rate> {
  /**
   * Cuts a grain out of a live signal on each trigger.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param input The signal to cut grains from.
   * @param pan The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for
   * more. Default: 0.
   * @param envBuf A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one
   * channel. Default: -1. sclang calls it `envbufnum`.
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 0. It
   * must be at least 2. It must be at most 33554432. It must be at most 1000000 with the default memory. Read once,
   * when the synth starts. Default: 512.
   */
  (numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, input: GEIn, pan?: GEIn, envBuf?: GEIn, maxGrains?: GEIn): GE<R>
  /** Cuts a grain out of a live signal on each trigger. */
  (...args: WithNamed<[numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, input: GEIn, pan: GEIn | undefined, envBuf: GEIn | undefined, maxGrains: GEIn | undefined], GrainInArgs>): GE<R>
}
/** Cuts a grain out of a live signal on each trigger. */
export const GrainIn: { readonly ar: GrainInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainIn_SPEC)

interface GrainSinArgs {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: GEIn
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of a grain in Hz. Default: 440. */
  readonly freq?: GEIn
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: GEIn
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: GEIn
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 0. It must be at least 2.
   * It must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth
   * starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainSinCall<R extends Rate> {
  /**
   * Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param freq The frequency of a grain in Hz. Default: 440.
   * @param pan The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for
   * more. Default: 0.
   * @param envBuf A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one
   * channel. Default: -1. sclang calls it `envbufnum`.
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 0. It
   * must be at least 2. It must be at most 33554432. It must be at most 1000000 with the default memory. Read once,
   * when the synth starts. Default: 512.
   */
  (numChannels: number | undefined, trig: GEIn, dur?: GEIn, freq?: GEIn, pan?: GEIn, envBuf?: GEIn, maxGrains?: GEIn): GE<R>
  /** Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with. */
  (...args: WithNamed<[numChannels: number | undefined, trig: GEIn, dur: GEIn | undefined, freq: GEIn | undefined, pan: GEIn | undefined, envBuf: GEIn | undefined, maxGrains: GEIn | undefined], GrainSinArgs>): GE<R>
}
/** Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with. */
export const GrainSin: { readonly ar: GrainSinCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainSin_SPEC)

interface Warp1Args {
  /** The number of channels in the buffer. It must be at most 16. In sclang the default is 1. */
  readonly numChannels?: number
  /**
   * The buffer to take grains from. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** Where new grains start, 0 to 1 across the buffer. Default: 0. sclang calls it `pointer`. */
  readonly pos?: GEIn
  /** The playback speed of a grain, which sets the pitch. Default: 1. sclang calls it `freqScale`. */
  readonly speed?: GEIn
  /** The length of a grain in seconds. Default: 0.2. sclang calls it `windowSize`. */
  readonly winSize?: GEIn
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. It must be other than a LocalBuf. The
   * buffer must have one channel. Default: -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: GEIn
  /** How many grains sound at once. Default: 8. */
  readonly overlaps?: GEIn
  /**
   * How far the length of a grain may stray at random, as a fraction of `winSize`. Default: 0. sclang calls it
   * `windowRandRatio`.
   */
  readonly winRand?: GEIn
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 1. */
  readonly interp?: GEIn
}
interface Warp1Call<R extends Rate> {
  /**
   * Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart.
   *
   * @param numChannels The number of channels in the buffer. It must be at most 16. In sclang the default is 1.
   * @param buf The buffer to take grains from. The buffer's channel count must match `numChannels`. In sclang the
   * default is 0. sclang calls it `bufnum`.
   * @param pos Where new grains start, 0 to 1 across the buffer. Default: 0. sclang calls it `pointer`.
   * @param speed The playback speed of a grain, which sets the pitch. Default: 1. sclang calls it `freqScale`.
   * @param winSize The length of a grain in seconds. Default: 0.2. sclang calls it `windowSize`.
   * @param envBuf A mono buffer with the envelope of a grain, or -1 for a Hann window. It must be other than a
   * LocalBuf. The buffer must have one channel. Default: -1. sclang calls it `envbufnum`.
   * @param overlaps How many grains sound at once. Default: 8.
   * @param winRand How far the length of a grain may stray at random, as a fraction of `winSize`. Default: 0. sclang
   * calls it `windowRandRatio`.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Default: 1.
   */
  (numChannels: number, buf: GEIn, pos?: GEIn, speed?: GEIn, winSize?: GEIn, envBuf?: GEIn, overlaps?: GEIn, winRand?: GEIn, interp?: GEIn): GE<R>
  /** Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, pos: GEIn | undefined, speed: GEIn | undefined, winSize: GEIn | undefined, envBuf: GEIn | undefined, overlaps: GEIn | undefined, winRand: GEIn | undefined, interp: GEIn | undefined], Warp1Args>): GE<R>
}
/** Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart. */
export const Warp1: { readonly ar: Warp1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Warp1_SPEC)

interface InArgs {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: GEIn
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number
}
interface InCall<R extends Rate> {
  /**
   * Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: GEIn, numChannels?: number): GE<R>
  /** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
  (...args: WithNamed<[bus: GEIn, numChannels: number | undefined], InArgs>): GE<R>
}
/** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
export const In: { readonly ar: InCall<'audio'>; readonly kr: InCall<'control'>; readonly ir: InCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.In_SPEC)

interface InFeedbackArgs {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: GEIn
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number
}
interface InFeedbackCall<R extends Rate> {
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: GEIn, numChannels?: number): GE<R>
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   */
  (...args: WithNamed<[bus: GEIn, numChannels: number | undefined], InFeedbackArgs>): GE<R>
}
/**
 * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
 * later.
 */
export const InFeedback: { readonly ar: InFeedbackCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InFeedback_SPEC)

interface InTrigArgs {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: GEIn
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number
}
interface InTrigCall<R extends Rate> {
  /**
   * Gives a control bus's value for one block each time the bus is set, and otherwise 0.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: GEIn, numChannels?: number): GE<R>
  /** Gives a control bus's value for one block each time the bus is set, and otherwise 0. */
  (...args: WithNamed<[bus: GEIn, numChannels: number | undefined], InTrigArgs>): GE<R>
}
/** Gives a control bus's value for one block each time the bus is set, and otherwise 0. */
export const InTrig: { readonly kr: InTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.InTrig_SPEC)

interface LagInArgs {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: GEIn
  /** How many buses to read. It must be at most 3. Default: 1. */
  readonly numChannels?: number
  /**
   * The seconds that a change takes to come within 60 dB of its target. Read once, when the synth starts. Default:
   * 0.1. sclang calls it `lag`.
   */
  readonly time?: GEIn
}
interface LagInCall<R extends Rate> {
  /**
   * Reads control buses and smooths their changes.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. It must be at most 3. Default: 1.
   * @param time The seconds that a change takes to come within 60 dB of its target. Read once, when the synth
   * starts. Default: 0.1. sclang calls it `lag`.
   */
  (bus: GEIn, numChannels?: number, time?: GEIn): GE<R>
  /** Reads control buses and smooths their changes. */
  (...args: WithNamed<[bus: GEIn, numChannels: number | undefined, time: GEIn | undefined], LagInArgs>): GE<R>
}
/** Reads control buses and smooths their changes. */
export const LagIn: { readonly kr: LagInCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LagIn_SPEC)

interface LocalInArgs {
  /**
   * One value for each channel, heard until `LocalOut` has written: `[0, 0]` is stereo. Default: 0. sclang calls it
   * `default`.
   */
  readonly init?: GEIn
}
interface LocalInCall<R extends Rate> {
  /**
   * Reads what this synth's `LocalOut` wrote one block earlier, for feedback. A synth can have one at audio rate and
   * one at control rate.
   *
   * Unlike sclang: It takes a number of channels, and then the initial values.
   *
   * In sclang the order of the arguments is `numChannels, default`.
   *
   * @param init One value for each channel, heard until `LocalOut` has written: `[0, 0]` is stereo. Default: 0.
   * sclang calls it `default`.
   */
  (init?: GEIn): GE<R>
  /**
   * Reads what this synth's `LocalOut` wrote one block earlier, for feedback. A synth can have one at audio rate and
   * one at control rate.
   *
   * Unlike sclang: It takes a number of channels, and then the initial values.
   *
   * In sclang the order of the arguments is `numChannels, default`.
   */
  (...args: WithNamed<[init: GEIn | undefined], LocalInArgs>): GE<R>
}
/**
 * Reads what this synth's `LocalOut` wrote one block earlier, for feedback. A synth can have one at audio rate and
 * one at control rate.
 *
 * Unlike sclang: It takes a number of channels, and then the initial values.
 *
 * In sclang the order of the arguments is `numChannels, default`.
 */
export const LocalIn: { readonly ar: LocalInCall<'audio'>; readonly kr: LocalInCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LocalIn_SPEC)

interface LocalOutArgs {
  /** The channels to feed back; as many as the `LocalIn` has. sclang calls it `channelsArray`. */
  readonly in?: GEIn
}
interface LocalOutCall {
  /**
   * Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later.
   *
   * @param input The channels to feed back; as many as the `LocalIn` has. sclang calls it `channelsArray`.
   */
  (input: GEIn): void
  /** Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later. */
  (...args: WithNamed<[input: GEIn], LocalOutArgs>): void
}
/** Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later. */
export const LocalOut: { readonly ar: LocalOutCall; readonly kr: LocalOutCall } = /* @__PURE__ */ bindUGen(specs.LocalOut_SPEC)

interface OffsetOutArgs {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: GEIn
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: GEIn
}
interface OffsetOutCall {
  /**
   * An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: GEIn, input: GEIn): void
  /** An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary. */
  (...args: WithNamed<[bus: GEIn, input: GEIn], OffsetOutArgs>): void
}
/** An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary. */
export const OffsetOut: { readonly ar: OffsetOutCall } = /* @__PURE__ */ bindUGen(specs.OffsetOut_SPEC)

interface OutArgs {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: GEIn
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: GEIn
}
interface OutCall {
  /**
   * Adds a signal to what buses already carry in this block.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: GEIn, input: GEIn): void
  /** Adds a signal to what buses already carry in this block. */
  (...args: WithNamed<[bus: GEIn, input: GEIn], OutArgs>): void
}
/** Adds a signal to what buses already carry in this block. */
export const Out: { readonly ar: OutCall; readonly kr: OutCall } = /* @__PURE__ */ bindUGen(specs.Out_SPEC)

interface ReplaceOutArgs {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: GEIn
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: GEIn
}
interface ReplaceOutCall {
  /**
   * Writes a signal over what buses already carry.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: GEIn, input: GEIn): void
  /** Writes a signal over what buses already carry. */
  (...args: WithNamed<[bus: GEIn, input: GEIn], ReplaceOutArgs>): void
}
/** Writes a signal over what buses already carry. */
export const ReplaceOut: { readonly ar: ReplaceOutCall; readonly kr: ReplaceOutCall } = /* @__PURE__ */ bindUGen(specs.ReplaceOut_SPEC)

interface SharedInArgs {
  /** The first shared control to read. Default: 0. */
  readonly bus?: GEIn
  /** How many to read. Default: 1. */
  readonly numChannels?: number
}
interface SharedInCall<R extends Rate> {
  /**
   * Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`.
   *
   * @param bus The first shared control to read. Default: 0.
   * @param numChannels How many to read. Default: 1.
   */
  (bus?: GEIn, numChannels?: number): GE<R>
  /** Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`. */
  (...args: WithNamed<[bus: GEIn | undefined, numChannels: number | undefined], SharedInArgs>): GE<R>
}
/** Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`. */
export const SharedIn: { readonly kr: SharedInCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SharedIn_SPEC)

interface SharedOutArgs {
  /** The shared control for the first channel. */
  readonly bus?: GEIn
  /** The channels to write. */
  readonly channelsArray?: GEIn
}
interface SharedOutCall {
  /**
   * Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`.
   *
   * @param bus The shared control for the first channel.
   * @param channelsArray The channels to write.
   */
  (bus: GEIn, channelsArray: GEIn): void
  /** Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`. */
  (...args: WithNamed<[bus: GEIn, channelsArray: GEIn], SharedOutArgs>): void
}
/** Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`. */
export const SharedOut: { readonly kr: SharedOutCall } = /* @__PURE__ */ bindUGen(specs.SharedOut_SPEC)

interface XOutArgs {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: GEIn
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: GEIn
  /** The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them). */
  readonly xfade?: GEIn
}
interface XOutCall {
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   * @param xfade The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them).
   */
  (bus: GEIn, input: GEIn, xfade: GEIn): void
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   */
  (...args: WithNamed<[bus: GEIn, input: GEIn, xfade: GEIn], XOutArgs>): void
}
/**
 * Crossfades between what buses already carry and a signal.
 *
 * In sclang the order of the arguments is `bus, xfade, channelsArray`.
 */
export const XOut: { readonly ar: XOutCall; readonly kr: XOutCall } = /* @__PURE__ */ bindUGen(specs.XOut_SPEC)

interface A2KArgs {
  /** The audio-rate signal. In sclang the default is 0. */
  readonly in?: GEIn
}
interface A2KCall<R extends Rate> {
  /**
   * Turns audio into a control-rate signal by taking the first sample of each block.
   *
   * @param input The audio-rate signal. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** Turns audio into a control-rate signal by taking the first sample of each block. */
  (...args: WithNamed<[input: GEIn], A2KArgs>): GE<R>
}
/** Turns audio into a control-rate signal by taking the first sample of each block. */
export const A2K: { readonly kr: A2KCall<'control'> } = /* @__PURE__ */ bindUGen(specs.A2K_SPEC)

interface AmpCompArgs {
  /** The note's frequency in Hz. Default: 261.626. In sclang the default is 261.625565301. */
  readonly freq?: GEIn
  /** The frequency in Hz that gets a gain of 1. Default: 261.626. In sclang the default is 261.625565301. */
  readonly root?: GEIn
  /** How steeply the gain falls; 0 is flat. Default: 0.3333. sclang calls it `exp`. */
  readonly expon?: GEIn
}
interface AmpCompCall<R extends Rate> {
  /**
   * A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes.
   *
   * @param freq The note's frequency in Hz. Default: 261.626. In sclang the default is 261.625565301.
   * @param root The frequency in Hz that gets a gain of 1. Default: 261.626. In sclang the default is 261.625565301.
   * @param expon How steeply the gain falls; 0 is flat. Default: 0.3333. sclang calls it `exp`.
   */
  (freq?: GEIn, root?: GEIn, expon?: GEIn): GE<R>
  /** A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes. */
  (...args: WithNamed<[freq: GEIn | undefined, root: GEIn | undefined, expon: GEIn | undefined], AmpCompArgs>): GE<R>
}
/** A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes. */
export const AmpComp: { readonly ar: AmpCompCall<'audio'>; readonly kr: AmpCompCall<'control'>; readonly ir: AmpCompCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.AmpComp_SPEC)

interface AmpCompAArgs {
  /** The note's frequency in Hz. Default: 1000. */
  readonly freq?: GEIn
  /** The frequency in Hz that gets the gain `rootAmp`. Read once, when the synth starts. Default: 0. */
  readonly root?: GEIn
  /** The gain where the ear is most sensitive, near 2.5 kHz. Read once, when the synth starts. Default: 0.32. */
  readonly minAmp?: GEIn
  /** The gain at `root`. Read once, when the synth starts. Default: 1. */
  readonly rootAmp?: GEIn
}
interface AmpCompACall<R extends Rate> {
  /**
   * A gain that evens out the loudness of notes by the A-weighting curve.
   *
   * @param freq The note's frequency in Hz. Default: 1000.
   * @param root The frequency in Hz that gets the gain `rootAmp`. Read once, when the synth starts. Default: 0.
   * @param minAmp The gain where the ear is most sensitive, near 2.5 kHz. Read once, when the synth starts. Default:
   * 0.32.
   * @param rootAmp The gain at `root`. Read once, when the synth starts. Default: 1.
   */
  (freq?: GEIn, root?: GEIn, minAmp?: GEIn, rootAmp?: GEIn): GE<R>
  /** A gain that evens out the loudness of notes by the A-weighting curve. */
  (...args: WithNamed<[freq: GEIn | undefined, root: GEIn | undefined, minAmp: GEIn | undefined, rootAmp: GEIn | undefined], AmpCompAArgs>): GE<R>
}
/** A gain that evens out the loudness of notes by the A-weighting curve. */
export const AmpCompA: { readonly ar: AmpCompACall<'audio'>; readonly kr: AmpCompACall<'control'>; readonly ir: AmpCompACall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.AmpCompA_SPEC)

interface ClipArgs {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: GEIn
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Default: 1. */
  readonly hi?: GEIn
}
interface ClipCall<R extends Rate> {
  /**
   * Holds a signal at a bound whenever it would pass it.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Holds a signal at a bound whenever it would pass it. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], ClipArgs>): GE<R>
}
/** Holds a signal at a bound whenever it would pass it. */
export const Clip: { readonly ar: ClipCall<'audio'>; readonly kr: ClipCall<'control'>; readonly ir: ClipCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Clip_SPEC)

interface DCArgs {
  /** Its value. Read once, when the synth starts. In sclang the default is 0. */
  readonly in?: GEIn
}
interface DCCall<R extends Rate> {
  /**
   * A signal that never changes.
   *
   * @param input Its value. Read once, when the synth starts. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** A signal that never changes. */
  (...args: WithNamed<[input: GEIn], DCArgs>): GE<R>
}
/** A signal that never changes. */
export const DC: { readonly ar: DCCall<'audio'>; readonly kr: DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DC_SPEC)

interface EnvGenArgs {
  /** The shape to play, such as `Env.adsr()`. Read once a block, even at audio rate. */
  readonly envelope?: Env
  /** Starts the envelope on rising above 0, and releases it on falling back to 0. Default: 1. */
  readonly gate?: GEIn
  /** Multiplies the levels. Read once a block, even at audio rate. Default: 1. */
  readonly levelScale?: GEIn
  /** Is added to the scaled levels. Read once a block, even at audio rate. Default: 0. */
  readonly levelBias?: GEIn
  /** Multiplies the durations. Read once a block, even at audio rate. Default: 1. */
  readonly timeScale?: GEIn
  /** What happens when the envelope ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface EnvGenCall<R extends Rate> {
  /**
   * Plays an envelope.
   *
   * @param envelope The shape to play, such as `Env.adsr()`. Read once a block, even at audio rate.
   * @param gate Starts the envelope on rising above 0, and releases it on falling back to 0. Default: 1.
   * @param levelScale Multiplies the levels. Read once a block, even at audio rate. Default: 1.
   * @param levelBias Is added to the scaled levels. Read once a block, even at audio rate. Default: 0.
   * @param timeScale Multiplies the durations. Read once a block, even at audio rate. Default: 1.
   * @param doneAction What happens when the envelope ends: one of `DoneAction`. Default: 0.
   */
  (envelope: Env, gate?: GEIn, levelScale?: GEIn, levelBias?: GEIn, timeScale?: GEIn, doneAction?: GEIn): GE<R>
  /** Plays an envelope. */
  (...args: WithNamed<[envelope: Env, gate: GEIn | undefined, levelScale: GEIn | undefined, levelBias: GEIn | undefined, timeScale: GEIn | undefined, doneAction: GEIn | undefined], EnvGenArgs>): GE<R>
}
/** Plays an envelope. */
export const EnvGen: { readonly ar: EnvGenCall<'audio'>; readonly kr: EnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.EnvGen_SPEC)

interface FoldArgs {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: GEIn
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Default: 1. */
  readonly hi?: GEIn
}
interface FoldCall<R extends Rate> {
  /**
   * Mirrors a signal back into a range at its bounds.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Mirrors a signal back into a range at its bounds. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], FoldArgs>): GE<R>
}
/** Mirrors a signal back into a range at its bounds. */
export const Fold: { readonly ar: FoldCall<'audio'>; readonly kr: FoldCall<'control'>; readonly ir: FoldCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Fold_SPEC)

interface IEnvGenArgs {
  /** The shape to read. */
  readonly envelope?: Env
  /** The time to read, in seconds from the envelope's start. */
  readonly index?: GEIn
}
interface IEnvGenCall<R extends Rate> {
  /**
   * Looks up an envelope's level at any time, so that a signal can move through it freely.
   *
   * @param envelope The shape to read.
   * @param index The time to read, in seconds from the envelope's start.
   */
  (envelope: Env, index: GEIn): GE<R>
  /** Looks up an envelope's level at any time, so that a signal can move through it freely. */
  (...args: WithNamed<[envelope: Env, index: GEIn], IEnvGenArgs>): GE<R>
}
/** Looks up an envelope's level at any time, so that a signal can move through it freely. */
export const IEnvGen: { readonly ar: IEnvGenCall<'audio'>; readonly kr: IEnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.IEnvGen_SPEC)

interface ImpulseArgs {
  /** Impulses per second; 0 gives just one, at the start. Default: 440. */
  readonly freq?: GEIn
  /** Phase offset in cycles, from 0 to 1. Default: 0. */
  readonly phase?: GEIn
}
interface ImpulseCall<R extends Rate> {
  /**
   * Single samples of 1 at a steady rate, with 0 between them.
   *
   * @param freq Impulses per second; 0 gives just one, at the start. Default: 440.
   * @param phase Phase offset in cycles, from 0 to 1. Default: 0.
   */
  (freq?: GEIn, phase?: GEIn): GE<R>
  /** Single samples of 1 at a steady rate, with 0 between them. */
  (...args: WithNamed<[freq: GEIn | undefined, phase: GEIn | undefined], ImpulseArgs>): GE<R>
}
/** Single samples of 1 at a steady rate, with 0 between them. */
export const Impulse: { readonly ar: ImpulseCall<'audio'>; readonly kr: ImpulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Impulse_SPEC)

interface InRangeArgs {
  /** The signal to test. In sclang the default is 0. */
  readonly in?: GEIn
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Default: 1. */
  readonly hi?: GEIn
}
interface InRangeCall<R extends Rate> {
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], InRangeArgs>): GE<R>
}
/**
 * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const InRange: { readonly ar: InRangeCall<'audio'>; readonly kr: InRangeCall<'control'>; readonly ir: InRangeCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.InRange_SPEC)

interface InRectArgs {
  /** The point's horizontal position. In sclang the default is 0. */
  readonly x?: GEIn
  /** The point's vertical position. In sclang the default is 0. */
  readonly y?: GEIn
  /** The lower bound of `x`. Default: 0. */
  readonly left?: GEIn
  /** The lower bound of `y`. Default: 0. */
  readonly top?: GEIn
  /** The upper bound of `x`. Default: 1. */
  readonly right?: GEIn
  /** The upper bound of `y`. Default: 1. */
  readonly bottom?: GEIn
}
interface InRectCall<R extends Rate> {
  /**
   * Gives 1 while a point lies in a rectangle, and otherwise 0.
   *
   * Unlike sclang: The four bounds are one `Rect`.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param x The point's horizontal position. In sclang the default is 0.
   * @param y The point's vertical position. In sclang the default is 0.
   * @param left The lower bound of `x`. Default: 0.
   * @param top The lower bound of `y`. Default: 0.
   * @param right The upper bound of `x`. Default: 1.
   * @param bottom The upper bound of `y`. Default: 1.
   */
  (x: GEIn, y: GEIn, left?: GEIn, top?: GEIn, right?: GEIn, bottom?: GEIn): GE<R>
  /**
   * Gives 1 while a point lies in a rectangle, and otherwise 0.
   *
   * Unlike sclang: The four bounds are one `Rect`.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[x: GEIn, y: GEIn, left: GEIn | undefined, top: GEIn | undefined, right: GEIn | undefined, bottom: GEIn | undefined], InRectArgs>): GE<R>
}
/**
 * Gives 1 while a point lies in a rectangle, and otherwise 0.
 *
 * Unlike sclang: The four bounds are one `Rect`.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const InRect: { readonly ar: InRectCall<'audio'>; readonly kr: InRectCall<'control'>; readonly ir: InRectCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.InRect_SPEC)

interface K2AArgs {
  /** The control-rate signal. In sclang the default is 0. */
  readonly in?: GEIn
}
interface K2ACall<R extends Rate> {
  /**
   * Turns a control-rate signal into audio by ramping across each block.
   *
   * @param input The control-rate signal. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** Turns a control-rate signal into audio by ramping across each block. */
  (...args: WithNamed<[input: GEIn], K2AArgs>): GE<R>
}
/** Turns a control-rate signal into audio by ramping across each block. */
export const K2A: { readonly ar: K2ACall<'audio'> } = /* @__PURE__ */ bindUGen(specs.K2A_SPEC)

interface LFCubArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface LFCubCall<R extends Rate> {
  /**
   * A wave close to a sine, built from cubic curves and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /** A wave close to a sine, built from cubic curves and not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], LFCubArgs>): GE<R>
}
/** A wave close to a sine, built from cubic curves and not band-limited. */
export const LFCub: { readonly ar: LFCubCall<'audio'>; readonly kr: LFCubCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFCub_SPEC)

interface LFGaussArgs {
  /** The length of a cycle in seconds. Default: 1. sclang calls it `duration`. */
  readonly dur?: GEIn
  /**
   * The bell's standard deviation, where a cycle runs from -1 to 1; above about 0.25 its ends stay clearly above 0.
   * Default: 0.1.
   */
  readonly width?: GEIn
  /** Shifts the bell within the cycle; 0 is the middle. Default: 0. sclang calls it `iphase`. */
  readonly phase?: GEIn
  /** Whether to repeat. It must be 0 unless `doneAction` is 0. Default: 1. */
  readonly loop?: GEIn
  /** What happens after the cycle when `loop` is off: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface LFGaussCall<R extends Rate> {
  /**
   * A bell curve that peaks at 1, played once or repeated. It is not band-limited.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param dur The length of a cycle in seconds. Default: 1. sclang calls it `duration`.
   * @param width The bell's standard deviation, where a cycle runs from -1 to 1; above about 0.25 its ends stay
   * clearly above 0. Default: 0.1.
   * @param phase Shifts the bell within the cycle; 0 is the middle. Default: 0. sclang calls it `iphase`.
   * @param loop Whether to repeat. It must be 0 unless `doneAction` is 0. Default: 1.
   * @param doneAction What happens after the cycle when `loop` is off: one of `DoneAction`. Default: 0.
   */
  (dur?: GEIn, width?: GEIn, phase?: GEIn, loop?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * A bell curve that peaks at 1, played once or repeated. It is not band-limited.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[dur: GEIn | undefined, width: GEIn | undefined, phase: GEIn | undefined, loop: GEIn | undefined, doneAction: GEIn | undefined], LFGaussArgs>): GE<R>
}
/**
 * A bell curve that peaks at 1, played once or repeated. It is not band-limited.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const LFGauss: { readonly ar: LFGaussCall<'audio'>; readonly kr: LFGaussCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFGauss_SPEC)

interface LFParArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface LFParCall<R extends Rate> {
  /**
   * A wave close to a cosine, built from parabolas and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /** A wave close to a cosine, built from parabolas and not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], LFParArgs>): GE<R>
}
/** A wave close to a cosine, built from parabolas and not band-limited. */
export const LFPar: { readonly ar: LFParCall<'audio'>; readonly kr: LFParCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFPar_SPEC)

interface LFPulseArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
  /** The share of each cycle spent at 1, from 0 to 1. Default: 0.5. */
  readonly width?: GEIn
}
interface LFPulseCall<R extends Rate> {
  /**
   * A pulse wave that switches between 0 and 1 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent at 1, from 0 to 1. Default: 0.5.
   */
  (freq?: GEIn, iphase?: GEIn, width?: GEIn): GE<R>
  /** A pulse wave that switches between 0 and 1 and is not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined, width: GEIn | undefined], LFPulseArgs>): GE<R>
}
/** A pulse wave that switches between 0 and 1 and is not band-limited. */
export const LFPulse: { readonly ar: LFPulseCall<'audio'>; readonly kr: LFPulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFPulse_SPEC)

interface LFSawArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface LFSawCall<R extends Rate> {
  /**
   * A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /** A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], LFSawArgs>): GE<R>
}
/** A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited. */
export const LFSaw: { readonly ar: LFSawCall<'audio'>; readonly kr: LFSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFSaw_SPEC)

interface LFTriArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface LFTriCall<R extends Rate> {
  /**
   * A triangle wave from -1 to 1 that is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /** A triangle wave from -1 to 1 that is not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], LFTriArgs>): GE<R>
}
/** A triangle wave from -1 to 1 that is not band-limited. */
export const LFTri: { readonly ar: LFTriCall<'audio'>; readonly kr: LFTriCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFTri_SPEC)

interface LinExpArgs {
  /** The signal to map. In sclang the default is 0. */
  readonly in?: GEIn
  /** The input that gives `dstLo`. Default: 0. sclang calls it `srclo`. */
  readonly srcLo?: GEIn
  /** The input that gives `dstHi`. It must be other than `srcLo`. Default: 1. sclang calls it `srchi`. */
  readonly srcHi?: GEIn
  /**
   * One end of the output range; not 0. It must be other than 0 and of the same sign as `dstHi`. Default: 1. sclang
   * calls it `dstlo`.
   */
  readonly dstLo?: GEIn
  /** The other end, with the same sign as `dstLo`. It must be other than 0. Default: 2. sclang calls it `dsthi`. */
  readonly dstHi?: GEIn
}
interface LinExpCall<R extends Rate> {
  /**
   * Maps a linear range onto an exponential one, without clipping.
   *
   * @param input The signal to map. In sclang the default is 0.
   * @param srcLo The input that gives `dstLo`. Default: 0. sclang calls it `srclo`.
   * @param srcHi The input that gives `dstHi`. It must be other than `srcLo`. Default: 1. sclang calls it `srchi`.
   * @param dstLo One end of the output range; not 0. It must be other than 0 and of the same sign as `dstHi`.
   * Default: 1. sclang calls it `dstlo`.
   * @param dstHi The other end, with the same sign as `dstLo`. It must be other than 0. Default: 2. sclang calls it
   * `dsthi`.
   */
  (input: GEIn, srcLo?: GEIn, srcHi?: GEIn, dstLo?: GEIn, dstHi?: GEIn): GE<R>
  /** Maps a linear range onto an exponential one, without clipping. */
  (...args: WithNamed<[input: GEIn, srcLo: GEIn | undefined, srcHi: GEIn | undefined, dstLo: GEIn | undefined, dstHi: GEIn | undefined], LinExpArgs>): GE<R>
}
/** Maps a linear range onto an exponential one, without clipping. */
export const LinExp: { readonly ar: LinExpCall<'audio'>; readonly kr: LinExpCall<'control'>; readonly ir: LinExpCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.LinExp_SPEC)

interface LineArgs {
  /** The first value. Read once, when the synth starts. Default: 0. */
  readonly start?: GEIn
  /** The last value. Read once, when the synth starts. Default: 1. */
  readonly end?: GEIn
  /** The time that it takes, in seconds. Read once, when the synth starts. Default: 1. */
  readonly dur?: GEIn
  /** What happens on arrival: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface LineCall<R extends Rate> {
  /**
   * Moves in a straight line from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   *
   * @param start The first value. Read once, when the synth starts. Default: 0.
   * @param end The last value. Read once, when the synth starts. Default: 1.
   * @param dur The time that it takes, in seconds. Read once, when the synth starts. Default: 1.
   * @param doneAction What happens on arrival: one of `DoneAction`. Default: 0.
   */
  (start?: GEIn, end?: GEIn, dur?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Moves in a straight line from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   */
  (...args: WithNamed<[start: GEIn | undefined, end: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], LineArgs>): GE<R>
}
/**
 * Moves in a straight line from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 *
 * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
 */
export const Line: { readonly ar: LineCall<'audio'>; readonly kr: LineCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Line_SPEC)

interface LinenArgs {
  /** Starts the attack on rising above 0, and the release on falling back to 0. Default: 1. */
  readonly gate?: GEIn
  /**
   * The time to rise, in seconds. Read once a block, even at audio rate. Default: 0.01. sclang calls it
   * `attackTime`.
   */
  readonly attack?: GEIn
  /** The level to hold. Read once a block, even at audio rate. Default: 1. sclang calls it `susLevel`. */
  readonly sustain?: GEIn
  /** The time to fall, in seconds. Default: 1. sclang calls it `releaseTime`. */
  readonly release?: GEIn
  /** What happens when the release ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface LinenCall<R extends Rate> {
  /**
   * An envelope of straight lines that rises, holds while its gate is open, and falls to 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param gate Starts the attack on rising above 0, and the release on falling back to 0. Default: 1.
   * @param attack The time to rise, in seconds. Read once a block, even at audio rate. Default: 0.01. sclang calls
   * it `attackTime`.
   * @param sustain The level to hold. Read once a block, even at audio rate. Default: 1. sclang calls it `susLevel`.
   * @param release The time to fall, in seconds. Default: 1. sclang calls it `releaseTime`.
   * @param doneAction What happens when the release ends: one of `DoneAction`. Default: 0.
   */
  (gate?: GEIn, attack?: GEIn, sustain?: GEIn, release?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * An envelope of straight lines that rises, holds while its gate is open, and falls to 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[gate: GEIn | undefined, attack: GEIn | undefined, sustain: GEIn | undefined, release: GEIn | undefined, doneAction: GEIn | undefined], LinenArgs>): GE<R>
}
/**
 * An envelope of straight lines that rises, holds while its gate is open, and falls to 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Linen: { readonly kr: LinenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Linen_SPEC)

interface ModDifArgs {
  /** One value. Default: 0. */
  readonly x?: GEIn
  /** The other value. Default: 0. */
  readonly y?: GEIn
  /** The length of the way round the circle. Default: 1. */
  readonly mod?: GEIn
}
interface ModDifCall<R extends Rate> {
  /**
   * The shortest distance between two values on a circle.
   *
   * @param x One value. Default: 0.
   * @param y The other value. Default: 0.
   * @param mod The length of the way round the circle. Default: 1.
   */
  (x?: GEIn, y?: GEIn, mod?: GEIn): GE<R>
  /** The shortest distance between two values on a circle. */
  (...args: WithNamed<[x: GEIn | undefined, y: GEIn | undefined, mod: GEIn | undefined], ModDifArgs>): GE<R>
}
/** The shortest distance between two values on a circle. */
export const ModDif: { readonly ar: ModDifCall<'audio'>; readonly kr: ModDifCall<'control'>; readonly ir: ModDifCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ModDif_SPEC)

interface SyncSawArgs {
  /** Restarts per second, which set the pitch. Default: 440. */
  readonly syncFreq?: GEIn
  /** The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`. Default: 440. */
  readonly sawFreq?: GEIn
}
interface SyncSawCall<R extends Rate> {
  /**
   * A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited.
   *
   * @param syncFreq Restarts per second, which set the pitch. Default: 440.
   * @param sawFreq The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`. Default:
   * 440.
   */
  (syncFreq?: GEIn, sawFreq?: GEIn): GE<R>
  /** A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited. */
  (...args: WithNamed<[syncFreq: GEIn | undefined, sawFreq: GEIn | undefined], SyncSawArgs>): GE<R>
}
/** A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited. */
export const SyncSaw: { readonly ar: SyncSawCall<'audio'>; readonly kr: SyncSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SyncSaw_SPEC)

interface T2AArgs {
  /** The control-rate trigger. In sclang the default is 0. */
  readonly in?: GEIn
  /**
   * The sample of the block on which the trigger falls. It must be above -1 and at most 65536. It must be below 64.
   * Default: 0.
   */
  readonly offset?: GEIn
}
interface T2ACall<R extends Rate> {
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The control-rate trigger. In sclang the default is 0.
   * @param offset The sample of the block on which the trigger falls. It must be above -1 and at most 65536. It must
   * be below 64. Default: 0.
   */
  (input: GEIn, offset?: GEIn): GE<R>
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, offset: GEIn | undefined], T2AArgs>): GE<R>
}
/**
 * Turns each control-rate trigger into a single audio sample.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const T2A: { readonly ar: T2ACall<'audio'> } = /* @__PURE__ */ bindUGen(specs.T2A_SPEC)

interface T2KArgs {
  /** The audio-rate trigger. In sclang the default is 0. */
  readonly in?: GEIn
}
interface T2KCall<R extends Rate> {
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The audio-rate trigger. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn], T2KArgs>): GE<R>
}
/**
 * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const T2K: { readonly kr: T2KCall<'control'> } = /* @__PURE__ */ bindUGen(specs.T2K_SPEC)

interface VarSawArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
  /** The share of each cycle spent rising, from 0 to 1. Default: 0.5. */
  readonly width?: GEIn
}
interface VarSawCall<R extends Rate> {
  /**
   * A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent rising, from 0 to 1. Default: 0.5.
   */
  (freq?: GEIn, iphase?: GEIn, width?: GEIn): GE<R>
  /** A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined, width: GEIn | undefined], VarSawArgs>): GE<R>
}
/** A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited. */
export const VarSaw: { readonly ar: VarSawCall<'audio'>; readonly kr: VarSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.VarSaw_SPEC)

interface VibratoArgs {
  /** The centre frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /**
   * Vibrato cycles per second. It is read once a cycle, so at 0 the vibrato stalls. Read once a block, even at audio
   * rate. Default: 6. sclang calls it `rate`.
   */
  readonly beat?: GEIn
  /** The swing to each side, as a share of `freq`. Read once a block, even at audio rate. Default: 0.02. */
  readonly depth?: GEIn
  /**
   * The seconds before the vibrato begins, read at the start and on each trigger. Read once a block, even at audio
   * rate. Default: 0.
   */
  readonly delay?: GEIn
  /**
   * The seconds that it then takes to reach full depth, read at the start and on each trigger. Read once a block,
   * even at audio rate. Default: 0.
   */
  readonly onset?: GEIn
  /**
   * How much `beat` varies at random from cycle to cycle, as a share of it. Default: 0.04. sclang calls it
   * `rateVariation`.
   */
  readonly beatVar?: GEIn
  /**
   * How much `depth` varies at random from cycle to cycle, as a share of it. Default: 0.1. sclang calls it
   * `depthVariation`.
   */
  readonly depthVar?: GEIn
  /** Where in the cycle to start or restart, from 0 to 1. Read once a block, even at audio rate. Default: 0. */
  readonly iphase?: GEIn
  /** Restarts the vibrato on rising above 0. Read once a block, even at audio rate. Default: 0. */
  readonly trig?: GEIn
}
interface VibratoCall<R extends Rate> {
  /**
   * Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`.
   *
   * @param freq The centre frequency in Hz. Default: 440.
   * @param beat Vibrato cycles per second. It is read once a cycle, so at 0 the vibrato stalls. Read once a block,
   * even at audio rate. Default: 6. sclang calls it `rate`.
   * @param depth The swing to each side, as a share of `freq`. Read once a block, even at audio rate. Default: 0.02.
   * @param delay The seconds before the vibrato begins, read at the start and on each trigger. Read once a block,
   * even at audio rate. Default: 0.
   * @param onset The seconds that it then takes to reach full depth, read at the start and on each trigger. Read
   * once a block, even at audio rate. Default: 0.
   * @param beatVar How much `beat` varies at random from cycle to cycle, as a share of it. Default: 0.04. sclang
   * calls it `rateVariation`.
   * @param depthVar How much `depth` varies at random from cycle to cycle, as a share of it. Default: 0.1. sclang
   * calls it `depthVariation`.
   * @param iphase Where in the cycle to start or restart, from 0 to 1. Read once a block, even at audio rate.
   * Default: 0.
   * @param trig Restarts the vibrato on rising above 0. Read once a block, even at audio rate. Default: 0.
   */
  (freq?: GEIn, beat?: GEIn, depth?: GEIn, delay?: GEIn, onset?: GEIn, beatVar?: GEIn, depthVar?: GEIn, iphase?: GEIn, trig?: GEIn): GE<R>
  /** Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`. */
  (...args: WithNamed<[freq: GEIn | undefined, beat: GEIn | undefined, depth: GEIn | undefined, delay: GEIn | undefined, onset: GEIn | undefined, beatVar: GEIn | undefined, depthVar: GEIn | undefined, iphase: GEIn | undefined, trig: GEIn | undefined], VibratoArgs>): GE<R>
}
/** Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`. */
export const Vibrato: { readonly ar: VibratoCall<'audio'>; readonly kr: VibratoCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Vibrato_SPEC)

interface WrapArgs {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: GEIn
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Default: 1. */
  readonly hi?: GEIn
}
interface WrapCall<R extends Rate> {
  /**
   * Brings a signal that leaves a range back in at the other end.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Brings a signal that leaves a range back in at the other end. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], WrapArgs>): GE<R>
}
/** Brings a signal that leaves a range back in at the other end. */
export const Wrap: { readonly ar: WrapCall<'audio'>; readonly kr: WrapCall<'control'>; readonly ir: WrapCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Wrap_SPEC)

interface XLineArgs {
  /**
   * The first value; not 0. It must be other than 0 and of the same sign as `end` unless `dur` is 0. Read once, when
   * the synth starts. Default: 1.
   */
  readonly start?: GEIn
  /**
   * The last value, with the same sign as `start`. It must be other than 0 unless `dur` is 0. Read once, when the
   * synth starts. Default: 2.
   */
  readonly end?: GEIn
  /**
   * The time that it takes, in seconds. It must be at least 0 at audio rate. It must be at least 0 at control rate.
   * Read once, when the synth starts. Default: 1.
   */
  readonly dur?: GEIn
  /** What happens on arrival: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface XLineCall<R extends Rate> {
  /**
   * Moves exponentially from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   *
   * @param start The first value; not 0. It must be other than 0 and of the same sign as `end` unless `dur` is 0.
   * Read once, when the synth starts. Default: 1.
   * @param end The last value, with the same sign as `start`. It must be other than 0 unless `dur` is 0. Read once,
   * when the synth starts. Default: 2.
   * @param dur The time that it takes, in seconds. It must be at least 0 at audio rate. It must be at least 0 at
   * control rate. Read once, when the synth starts. Default: 1.
   * @param doneAction What happens on arrival: one of `DoneAction`. Default: 0.
   */
  (start?: GEIn, end?: GEIn, dur?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Moves exponentially from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   */
  (...args: WithNamed<[start: GEIn | undefined, end: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], XLineArgs>): GE<R>
}
/**
 * Moves exponentially from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 *
 * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
 */
export const XLine: { readonly ar: XLineCall<'audio'>; readonly kr: XLineCall<'control'> } = /* @__PURE__ */ bindUGen(specs.XLine_SPEC)

interface BeatTrackArgs {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: GEIn
  /** Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0. */
  readonly lock?: GEIn
}
interface BeatTrackCall<R extends Rate> {
  /**
   * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
   * tempo in beats per second.
   *
   * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param lock Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0.
   */
  (chain: GEIn, lock?: GEIn): GE<R>
  /**
   * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
   * tempo in beats per second.
   *
   * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
   */
  (...args: WithNamed<[chain: GEIn, lock: GEIn | undefined], BeatTrackArgs>): GE<R>
}
/**
 * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
 * tempo in beats per second.
 *
 * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
 */
export const BeatTrack: { readonly kr: BeatTrackCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BeatTrack_SPEC)

interface BeatTrack2Args {
  /** The first control bus that carries a feature. sclang calls it `busindex`. */
  readonly bus?: GEIn
  /**
   * How many neighbouring buses carry features. It must be at most 530000. It must be at most 33000 with the default
   * memory. Read once, when the synth starts. sclang calls it `numfeatures`.
   */
  readonly numChannels?: GEIn
  /**
   * How many seconds of the past are searched; 2 to 3 is usual. It must be at most 1600000. It must be at most 45000
   * with the default memory. Read once, when the synth starts. Default: 2. sclang calls it `windowsize`.
   */
  readonly winSize?: GEIn
  /**
   * The seconds between the beat positions that are tried; less costs more. Read once, when the synth starts.
   * Default: 0.02. sclang calls it `phaseaccuracy`.
   */
  readonly phaseSpacing?: GEIn
  /** Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0. */
  readonly lock?: GEIn
  /**
   * How tempi are favoured: -2.5 treats all alike, -1.5 corrects for how many beats fit in the window, and 0 or more
   * is a buffer of 120 weights for 60 to 179 bpm. Read once, when the synth starts. Default: -2.1. sclang calls it
   * `weightingscheme`.
   */
  readonly weighting?: GEIn
}
interface BeatTrack2Call<R extends Rate> {
  /**
   * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
   *
   * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
   *
   * @param bus The first control bus that carries a feature. sclang calls it `busindex`.
   * @param numChannels How many neighbouring buses carry features. It must be at most 530000. It must be at most
   * 33000 with the default memory. Read once, when the synth starts. sclang calls it `numfeatures`.
   * @param winSize How many seconds of the past are searched; 2 to 3 is usual. It must be at most 1600000. It must
   * be at most 45000 with the default memory. Read once, when the synth starts. Default: 2. sclang calls it
   * `windowsize`.
   * @param phaseSpacing The seconds between the beat positions that are tried; less costs more. Read once, when the
   * synth starts. Default: 0.02. sclang calls it `phaseaccuracy`.
   * @param lock Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0.
   * @param weighting How tempi are favoured: -2.5 treats all alike, -1.5 corrects for how many beats fit in the
   * window, and 0 or more is a buffer of 120 weights for 60 to 179 bpm. Read once, when the synth starts. Default:
   * -2.1. sclang calls it `weightingscheme`.
   */
  (bus: GEIn, numChannels: GEIn, winSize?: GEIn, phaseSpacing?: GEIn, lock?: GEIn, weighting?: GEIn): GE<R>
  /**
   * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
   *
   * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
   */
  (...args: WithNamed<[bus: GEIn, numChannels: GEIn, winSize: GEIn | undefined, phaseSpacing: GEIn | undefined, lock: GEIn | undefined, weighting: GEIn | undefined], BeatTrack2Args>): GE<R>
}
/**
 * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
 *
 * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
 */
export const BeatTrack2: { readonly kr: BeatTrack2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.BeatTrack2_SPEC)

interface KeyTrackArgs {
  /**
   * An FFT chain of size 4096 at 44.1 or 48 kHz, or 8192 at twice those rates. Its number of samples must be at
   * least 4096.
   */
  readonly chain?: GEIn
  /** The seconds in which a frame's weight in the estimate falls by 40 dB. Default: 2. sclang calls it `keydecay`. */
  readonly keyDecay?: GEIn
  /**
   * The share of each pitch class's energy that carries over to the next frame, from 0 to 1. Default: 0.5. sclang
   * calls it `chromaleak`.
   */
  readonly chromaLeak?: GEIn
}
interface KeyTrackCall<R extends Rate> {
  /**
   * Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones.
   *
   * @param chain An FFT chain of size 4096 at 44.1 or 48 kHz, or 8192 at twice those rates. Its number of samples
   * must be at least 4096.
   * @param keyDecay The seconds in which a frame's weight in the estimate falls by 40 dB. Default: 2. sclang calls
   * it `keydecay`.
   * @param chromaLeak The share of each pitch class's energy that carries over to the next frame, from 0 to 1.
   * Default: 0.5. sclang calls it `chromaleak`.
   */
  (chain: GEIn, keyDecay?: GEIn, chromaLeak?: GEIn): GE<R>
  /** Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones. */
  (...args: WithNamed<[chain: GEIn, keyDecay: GEIn | undefined, chromaLeak: GEIn | undefined], KeyTrackArgs>): GE<R>
}
/** Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones. */
export const KeyTrack: { readonly kr: KeyTrackCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyTrack_SPEC)

interface LoudnessArgs {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: GEIn
  /** How strongly a bin masks the next one up in its band, from 0 to 1. Default: 0.25. */
  readonly smask?: GEIn
  /** The most that a band's level may fall from one frame to the next, in phons. Default: 1. */
  readonly tmask?: GEIn
}
interface LoudnessCall<R extends Rate> {
  /**
   * Estimates how loud a sound seems, in sones.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param smask How strongly a bin masks the next one up in its band, from 0 to 1. Default: 0.25.
   * @param tmask The most that a band's level may fall from one frame to the next, in phons. Default: 1.
   */
  (chain: GEIn, smask?: GEIn, tmask?: GEIn): GE<R>
  /** Estimates how loud a sound seems, in sones. */
  (...args: WithNamed<[chain: GEIn, smask: GEIn | undefined, tmask: GEIn | undefined], LoudnessArgs>): GE<R>
}
/** Estimates how loud a sound seems, in sones. */
export const Loudness: { readonly kr: LoudnessCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Loudness_SPEC)

interface MFCCArgs {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: GEIn
  /** How many coefficients to give, up to 42. It must be at most 42. Default: 13. sclang calls it `numcoeff`. */
  readonly numCoeffs?: number
}
interface MFCCCall<R extends Rate> {
  /**
   * Describes timbre as mel-frequency cepstral coefficients, one on each output.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param numCoeffs How many coefficients to give, up to 42. It must be at most 42. Default: 13. sclang calls it
   * `numcoeff`.
   */
  (chain: GEIn, numCoeffs?: number): GE<R>
  /** Describes timbre as mel-frequency cepstral coefficients, one on each output. */
  (...args: WithNamed<[chain: GEIn, numCoeffs: number | undefined], MFCCArgs>): GE<R>
}
/** Describes timbre as mel-frequency cepstral coefficients, one on each output. */
export const MFCC: { readonly kr: MFCCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MFCC_SPEC)

interface OnsetsArgs {
  /** The FFT chain to analyse; 512 is a good size. */
  readonly chain?: GEIn
  /** How marked an onset must be, usually from 0 to 1. Default: 0.5. sclang calls it `threshold`. */
  readonly thresh?: GEIn
  /**
   * What is measured: 0 power, 1 summed magnitudes, 2 complex deviation, 3 rectified complex deviation, 4 phase
   * deviation, 5 weighted phase deviation, 6 modified Kullback-Leibler distance. It must be above -1 and below 7.
   * Read once, when the synth starts. Default: 3. sclang calls it `odftype`.
   */
  readonly fun?: GEIn
  /**
   * The seconds for which the whitening remembers each bin's peak. Read once, when the synth starts. Default: 1.
   * sclang calls it `relaxtime`.
   */
  readonly decay?: GEIn
  /**
   * The lowest peak that the whitening divides by, which keeps it from raising faint noise. Default: 0.1. sclang
   * calls it `floor`.
   */
  readonly noiseFloor?: GEIn
  /** The fewest FFT frames between two onsets. Default: 10. sclang calls it `mingap`. */
  readonly minGap?: GEIn
  /**
   * The number of FFT frames whose median the measure is compared with. It must be at least 1. It must be at most
   * 1000000. It must be at most 4096. Read once, when the synth starts. Default: 11. sclang calls it `medianspan`.
   */
  readonly medianSpan?: GEIn
  /** The whitening of the spectrum: 1 is adaptive and 0 is none. Default: 1. sclang calls it `whtype`. */
  readonly whType?: GEIn
  /**
   * Whether to give the measure itself instead of triggers. Read once, when the synth starts. Default: 0. sclang
   * calls it `rawodf`.
   */
  readonly raw?: GEIn
}
interface OnsetsCall<R extends Rate> {
  /**
   * Gives a trigger when a note or a hit begins.
   *
   * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse; 512 is a good size.
   * @param thresh How marked an onset must be, usually from 0 to 1. Default: 0.5. sclang calls it `threshold`.
   * @param fun What is measured: 0 power, 1 summed magnitudes, 2 complex deviation, 3 rectified complex deviation, 4
   * phase deviation, 5 weighted phase deviation, 6 modified Kullback-Leibler distance. It must be above -1 and below
   * 7. Read once, when the synth starts. Default: 3. sclang calls it `odftype`.
   * @param decay The seconds for which the whitening remembers each bin's peak. Read once, when the synth starts.
   * Default: 1. sclang calls it `relaxtime`.
   * @param noiseFloor The lowest peak that the whitening divides by, which keeps it from raising faint noise.
   * Default: 0.1. sclang calls it `floor`.
   * @param minGap The fewest FFT frames between two onsets. Default: 10. sclang calls it `mingap`.
   * @param medianSpan The number of FFT frames whose median the measure is compared with. It must be at least 1. It
   * must be at most 1000000. It must be at most 4096. Read once, when the synth starts. Default: 11. sclang calls it
   * `medianspan`.
   * @param whType The whitening of the spectrum: 1 is adaptive and 0 is none. Default: 1. sclang calls it `whtype`.
   * @param raw Whether to give the measure itself instead of triggers. Read once, when the synth starts. Default: 0.
   * sclang calls it `rawodf`.
   */
  (chain: GEIn, thresh?: GEIn, fun?: GEIn, decay?: GEIn, noiseFloor?: GEIn, minGap?: GEIn, medianSpan?: GEIn, whType?: GEIn, raw?: GEIn): GE<R>
  /**
   * Gives a trigger when a note or a hit begins.
   *
   * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[chain: GEIn, thresh: GEIn | undefined, fun: GEIn | undefined, decay: GEIn | undefined, noiseFloor: GEIn | undefined, minGap: GEIn | undefined, medianSpan: GEIn | undefined, whType: GEIn | undefined, raw: GEIn | undefined], OnsetsArgs>): GE<R>
}
/**
 * Gives a trigger when a note or a hit begins.
 *
 * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Onsets: { readonly kr: OnsetsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Onsets_SPEC)

interface SpecCentroidArgs {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface SpecCentroidCall<R extends Rate> {
  /**
   * The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /** The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness. */
  (...args: WithNamed<[chain: GEIn], SpecCentroidArgs>): GE<R>
}
/** The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness. */
export const SpecCentroid: { readonly kr: SpecCentroidCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecCentroid_SPEC)

interface SpecFlatnessArgs {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: GEIn
}
interface SpecFlatnessCall<R extends Rate> {
  /**
   * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: GEIn): GE<R>
  /**
   * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[chain: GEIn], SpecFlatnessArgs>): GE<R>
}
/**
 * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const SpecFlatness: { readonly kr: SpecFlatnessCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecFlatness_SPEC)

interface SpecPcileArgs {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The share, from 0 to 1; 0.5 gives the median. Default: 0.5. sclang calls it `fraction`. */
  readonly percent?: GEIn
  /**
   * Whether to interpolate between bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `interpolate`.
   */
  readonly interp?: GEIn
  /** Whether to give the number of the bin instead of Hz. Read once, when the synth starts. Default: 0. */
  readonly binout?: GEIn
}
interface SpecPcileCall<R extends Rate> {
  /**
   * The frequency in Hz below which a given share of a spectrum lies.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   * @param percent The share, from 0 to 1; 0.5 gives the median. Default: 0.5. sclang calls it `fraction`.
   * @param interp Whether to interpolate between bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `interpolate`.
   * @param binout Whether to give the number of the bin instead of Hz. Read once, when the synth starts. Default: 0.
   */
  (chain: GEIn, percent?: GEIn, interp?: GEIn, binout?: GEIn): GE<R>
  /** The frequency in Hz below which a given share of a spectrum lies. */
  (...args: WithNamed<[chain: GEIn, percent: GEIn | undefined, interp: GEIn | undefined, binout: GEIn | undefined], SpecPcileArgs>): GE<R>
}
/** The frequency in Hz below which a given share of a spectrum lies. */
export const SpecPcile: { readonly kr: SpecPcileCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecPcile_SPEC)

interface BrownNoiseArgs {
  /** Multiplies the output. Default: 1. */
  readonly mul?: GEIn
}
interface BrownNoiseCall<R extends Rate> {
  /**
   * Deep noise whose power falls by 6 dB an octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: GEIn): GE<R>
  /** Deep noise whose power falls by 6 dB an octave. */
  (...args: WithNamed<[mul: GEIn | undefined], BrownNoiseArgs>): GE<R>
}
/** Deep noise whose power falls by 6 dB an octave. */
export const BrownNoise: { readonly ar: BrownNoiseCall<'audio'>; readonly kr: BrownNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BrownNoise_SPEC)

interface ClipNoiseArgs {
  /** Multiplies the output. Default: 1. */
  readonly mul?: GEIn
}
interface ClipNoiseCall<R extends Rate> {
  /**
   * White noise in which every sample is -1 or 1.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: GEIn): GE<R>
  /** White noise in which every sample is -1 or 1. */
  (...args: WithNamed<[mul: GEIn | undefined], ClipNoiseArgs>): GE<R>
}
/** White noise in which every sample is -1 or 1. */
export const ClipNoise: { readonly ar: ClipNoiseCall<'audio'>; readonly kr: ClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ClipNoise_SPEC)

interface CoinGateArgs {
  /** The triggers. */
  readonly in?: GEIn
  /** The chance that one passes, from 0 to 1. Read once a block, even at audio rate. Default: 0.5. */
  readonly prob?: GEIn
}
interface CoinGateCall<R extends Rate> {
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   *
   * @param input The triggers.
   * @param prob The chance that one passes, from 0 to 1. Read once a block, even at audio rate. Default: 0.5.
   */
  (input: GEIn, prob?: GEIn): GE<R>
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, prob: GEIn | undefined], CoinGateArgs>): GE<R>
}
/**
 * Lets each trigger through, or drops it, by chance.
 *
 * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
 */
export const CoinGate: { readonly ar: CoinGateCall<'audio'>; readonly kr: CoinGateCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CoinGate_SPEC)

interface CrackleArgs {
  /**
   * The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up. Default:
   * 1.5. sclang calls it `chaosParam`.
   */
  readonly chaos?: GEIn
}
interface CrackleCall<R extends Rate> {
  /**
   * Noise from a chaotic formula, ranging from hiss to crackles.
   *
   * @param chaos The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up.
   * Default: 1.5. sclang calls it `chaosParam`.
   */
  (chaos?: GEIn): GE<R>
  /** Noise from a chaotic formula, ranging from hiss to crackles. */
  (...args: WithNamed<[chaos: GEIn | undefined], CrackleArgs>): GE<R>
}
/** Noise from a chaotic formula, ranging from hiss to crackles. */
export const Crackle: { readonly ar: CrackleCall<'audio'>; readonly kr: CrackleCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Crackle_SPEC)

interface DustArgs {
  /** The mean number of impulses per second. Default: 1. In sclang the default is 0. */
  readonly density?: GEIn
}
interface DustCall<R extends Rate> {
  /**
   * Impulses at random times, with random heights from 0 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: GEIn): GE<R>
  /** Impulses at random times, with random heights from 0 to 1. */
  (...args: WithNamed<[density: GEIn | undefined], DustArgs>): GE<R>
}
/** Impulses at random times, with random heights from 0 to 1. */
export const Dust: { readonly ar: DustCall<'audio'>; readonly kr: DustCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Dust_SPEC)

interface Dust2Args {
  /** The mean number of impulses per second. Default: 1. In sclang the default is 0. */
  readonly density?: GEIn
}
interface Dust2Call<R extends Rate> {
  /**
   * Impulses at random times, with random heights from -1 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: GEIn): GE<R>
  /** Impulses at random times, with random heights from -1 to 1. */
  (...args: WithNamed<[density: GEIn | undefined], Dust2Args>): GE<R>
}
/** Impulses at random times, with random heights from -1 to 1. */
export const Dust2: { readonly ar: Dust2Call<'audio'>; readonly kr: Dust2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Dust2_SPEC)

interface ExpRandArgs {
  /**
   * One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly lo?: GEIn
  /**
   * The other end, with the same sign as `lo`. It must be other than 0. Read once, when the synth starts. Default:
   * 1.
   */
  readonly hi?: GEIn
}
interface ExpRandCall<R extends Rate> {
  /**
   * A random number, drawn when the synth starts, for which equal ratios are equally likely.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Read once, when the
   * synth starts. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once, when the synth starts.
   * Default: 1.
   */
  (lo?: GEIn, hi?: GEIn): GE<R>
  /** A random number, drawn when the synth starts, for which equal ratios are equally likely. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined], ExpRandArgs>): GE<R>
}
/** A random number, drawn when the synth starts, for which equal ratios are equally likely. */
export const ExpRand: ExpRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.ExpRand_SPEC)

interface GrayNoiseArgs {
  /** Multiplies the output. Default: 1. */
  readonly mul?: GEIn
}
interface GrayNoiseCall<R extends Rate> {
  /**
   * Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: GEIn): GE<R>
  /** Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample. */
  (...args: WithNamed<[mul: GEIn | undefined], GrayNoiseArgs>): GE<R>
}
/** Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample. */
export const GrayNoise: { readonly ar: GrayNoiseCall<'audio'>; readonly kr: GrayNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GrayNoise_SPEC)

interface HasherArgs {
  /** The signal to scramble. In sclang the default is 0. */
  readonly in?: GEIn
}
interface HasherCall<R extends Rate> {
  /**
   * Turns each value into a random-looking one from -1 to 1, always the same for the same input.
   *
   * @param input The signal to scramble. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** Turns each value into a random-looking one from -1 to 1, always the same for the same input. */
  (...args: WithNamed<[input: GEIn], HasherArgs>): GE<R>
}
/** Turns each value into a random-looking one from -1 to 1, always the same for the same input. */
export const Hasher: { readonly ar: HasherCall<'audio'>; readonly kr: HasherCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Hasher_SPEC)

interface IRandArgs {
  /** The lowest possible value. Read once, when the synth starts. Default: 0. */
  readonly lo?: GEIn
  /** The highest possible value. Read once, when the synth starts. Default: 127. */
  readonly hi?: GEIn
}
interface IRandCall<R extends Rate> {
  /**
   * A random whole number, drawn when the synth starts.
   *
   * @param lo The lowest possible value. Read once, when the synth starts. Default: 0.
   * @param hi The highest possible value. Read once, when the synth starts. Default: 127.
   */
  (lo?: GEIn, hi?: GEIn): GE<R>
  /** A random whole number, drawn when the synth starts. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined], IRandArgs>): GE<R>
}
/** A random whole number, drawn when the synth starts. */
export const IRand: IRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.IRand_SPEC)

interface LFClipNoiseArgs {
  /** Picks per second, rounded so that each lasts a whole number of samples. Default: 500. */
  readonly freq?: GEIn
}
interface LFClipNoiseCall<R extends Rate> {
  /**
   * Picks -1 or 1 at random at a steady rate, and holds it in between.
   *
   * @param freq Picks per second, rounded so that each lasts a whole number of samples. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Picks -1 or 1 at random at a steady rate, and holds it in between. */
  (...args: WithNamed<[freq: GEIn | undefined], LFClipNoiseArgs>): GE<R>
}
/** Picks -1 or 1 at random at a steady rate, and holds it in between. */
export const LFClipNoise: { readonly ar: LFClipNoiseCall<'audio'>; readonly kr: LFClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFClipNoise_SPEC)

interface LFNoise0Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFNoise0Call<R extends Rate> {
  /**
   * Random values from -1 to 1, each held until the next.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values from -1 to 1, each held until the next. */
  (...args: WithNamed<[freq: GEIn | undefined], LFNoise0Args>): GE<R>
}
/** Random values from -1 to 1, each held until the next. */
export const LFNoise0: { readonly ar: LFNoise0Call<'audio'>; readonly kr: LFNoise0Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise0_SPEC)

interface LFNoise1Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFNoise1Call<R extends Rate> {
  /**
   * Random values from -1 to 1, joined by straight lines.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values from -1 to 1, joined by straight lines. */
  (...args: WithNamed<[freq: GEIn | undefined], LFNoise1Args>): GE<R>
}
/** Random values from -1 to 1, joined by straight lines. */
export const LFNoise1: { readonly ar: LFNoise1Call<'audio'>; readonly kr: LFNoise1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise1_SPEC)

interface LFNoise2Args {
  /** New values per second. Default: 500. */
  readonly freq?: GEIn
}
interface LFNoise2Call<R extends Rate> {
  /**
   * Random values joined by parabolas, which can overshoot -1 and 1.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: GEIn): GE<R>
  /** Random values joined by parabolas, which can overshoot -1 and 1. */
  (...args: WithNamed<[freq: GEIn | undefined], LFNoise2Args>): GE<R>
}
/** Random values joined by parabolas, which can overshoot -1 and 1. */
export const LFNoise2: { readonly ar: LFNoise2Call<'audio'>; readonly kr: LFNoise2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise2_SPEC)

interface LinRandArgs {
  /** The lower bound. Read once, when the synth starts. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Read once, when the synth starts. Default: 1. */
  readonly hi?: GEIn
  /**
   * The end to favour: 0 for `lo` and 1 for `hi`. Read once, when the synth starts. Default: 0. sclang calls it
   * `minmax`.
   */
  readonly minMax?: GEIn
}
interface LinRandCall<R extends Rate> {
  /**
   * A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param minMax The end to favour: 0 for `lo` and 1 for `hi`. Read once, when the synth starts. Default: 0. sclang
   * calls it `minmax`.
   */
  (lo?: GEIn, hi?: GEIn, minMax?: GEIn): GE<R>
  /** A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, minMax: GEIn | undefined], LinRandArgs>): GE<R>
}
/** A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range. */
export const LinRand: LinRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.LinRand_SPEC)

interface LogisticArgs {
  /**
   * The growth rate, from 0 to 4; chaos sets in near 3.57, and above 4 it blows up. Default: 3. sclang calls it
   * `chaosParam`.
   */
  readonly chaos?: GEIn
  /** Iterations per second, up to the sample rate. Default: 1000. */
  readonly freq?: GEIn
  /** The first value of `y`, between 0 and 1. Read once, when the synth starts. Default: 0.5. */
  readonly init?: GEIn
}
interface LogisticCall<R extends Rate> {
  /**
   * Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chaos The growth rate, from 0 to 4; chaos sets in near 3.57, and above 4 it blows up. Default: 3. sclang
   * calls it `chaosParam`.
   * @param freq Iterations per second, up to the sample rate. Default: 1000.
   * @param init The first value of `y`, between 0 and 1. Read once, when the synth starts. Default: 0.5.
   */
  (chaos?: GEIn, freq?: GEIn, init?: GEIn): GE<R>
  /**
   * Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[chaos: GEIn | undefined, freq: GEIn | undefined, init: GEIn | undefined], LogisticArgs>): GE<R>
}
/**
 * Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Logistic: { readonly ar: LogisticCall<'audio'>; readonly kr: LogisticCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Logistic_SPEC)

interface MantissaMaskArgs {
  /** The signal to coarsen. In sclang the default is 0. */
  readonly in?: GEIn
  /** How many bits to keep, from 0 to 23. Default: 3. */
  readonly bits?: GEIn
}
interface MantissaMaskCall<R extends Rate> {
  /**
   * Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level.
   *
   * @param input The signal to coarsen. In sclang the default is 0.
   * @param bits How many bits to keep, from 0 to 23. Default: 3.
   */
  (input: GEIn, bits?: GEIn): GE<R>
  /** Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level. */
  (...args: WithNamed<[input: GEIn, bits: GEIn | undefined], MantissaMaskArgs>): GE<R>
}
/** Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level. */
export const MantissaMask: { readonly ar: MantissaMaskCall<'audio'>; readonly kr: MantissaMaskCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MantissaMask_SPEC)

interface NRandArgs {
  /** The lower bound. Read once, when the synth starts. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Read once, when the synth starts. Default: 1. */
  readonly hi?: GEIn
  /**
   * How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve. It must be at most
   * 10000000. Read once, when the synth starts. Default: 2. In sclang the default is 0.
   */
  readonly n?: GEIn
}
interface NRandCall<R extends Rate> {
  /**
   * The mean of several random numbers, drawn when the synth starts.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param n How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve. It must be at
   * most 10000000. Read once, when the synth starts. Default: 2. In sclang the default is 0.
   */
  (lo?: GEIn, hi?: GEIn, n?: GEIn): GE<R>
  /** The mean of several random numbers, drawn when the synth starts. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, n: GEIn | undefined], NRandArgs>): GE<R>
}
/** The mean of several random numbers, drawn when the synth starts. */
export const NRand: NRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.NRand_SPEC)

interface PinkNoiseArgs {
  /** Multiplies the output. Default: 1. */
  readonly mul?: GEIn
}
interface PinkNoiseCall<R extends Rate> {
  /**
   * Noise with the same power in every octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: GEIn): GE<R>
  /** Noise with the same power in every octave. */
  (...args: WithNamed<[mul: GEIn | undefined], PinkNoiseArgs>): GE<R>
}
/** Noise with the same power in every octave. */
export const PinkNoise: { readonly ar: PinkNoiseCall<'audio'>; readonly kr: PinkNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PinkNoise_SPEC)

interface RandArgs {
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Default: 1. */
  readonly hi?: GEIn
}
interface RandCall<R extends Rate> {
  /**
   * One evenly distributed random number, drawn when the synth starts.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (lo?: GEIn, hi?: GEIn): GE<R>
  /** One evenly distributed random number, drawn when the synth starts. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined], RandArgs>): GE<R>
}
/** One evenly distributed random number, drawn when the synth starts. */
export const Rand: RandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.Rand_SPEC)

interface RandIDArgs {
  /** The number of the generator, counted from 0. Default: 0. */
  readonly id?: GEIn
}
interface RandIDCall<R extends Rate> {
  /**
   * Chooses which of the server's random generators this synth draws from.
   *
   * @param id The number of the generator, counted from 0. Default: 0.
   */
  (id?: GEIn): GE<R>
  /** Chooses which of the server's random generators this synth draws from. */
  (...args: WithNamed<[id: GEIn | undefined], RandIDArgs>): GE<R>
}
/** Chooses which of the server's random generators this synth draws from. */
export const RandID: { readonly kr: RandIDCall<'control'>; readonly ir: RandIDCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RandID_SPEC)

interface RandSeedArgs {
  /** Seeds the generator each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: GEIn
  /** The seed; equal seeds give equal sequences. Default: 56789. */
  readonly seed?: GEIn
}
interface RandSeedCall<R extends Rate> {
  /**
   * Seeds the random generator that this synth shares with all others of the same `RandID`.
   *
   * @param trig Seeds the generator each time it rises above 0. Default: 1. In sclang the default is 0.
   * @param seed The seed; equal seeds give equal sequences. Default: 56789.
   */
  (trig?: GEIn, seed?: GEIn): GE<R>
  /** Seeds the random generator that this synth shares with all others of the same `RandID`. */
  (...args: WithNamed<[trig: GEIn | undefined, seed: GEIn | undefined], RandSeedArgs>): GE<R>
}
/** Seeds the random generator that this synth shares with all others of the same `RandID`. */
export const RandSeed: { readonly ar: RandSeedCall<'audio'>; readonly kr: RandSeedCall<'control'>; readonly ir: RandSeedCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RandSeed_SPEC)

interface TExpRandArgs {
  /** One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01. */
  readonly lo?: GEIn
  /**
   * The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio rate.
   * Default: 1.
   */
  readonly hi?: GEIn
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface TExpRandCall<R extends Rate> {
  /**
   * Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio
   * rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn): GE<R>
  /** Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn], TExpRandArgs>): GE<R>
}
/** Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it. */
export const TExpRand: { readonly ar: TExpRandCall<'audio'>; readonly kr: TExpRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TExpRand_SPEC)

interface TIRandArgs {
  /** The lowest possible value. Default: 0. */
  readonly lo?: GEIn
  /** The highest possible value. Read once a block, even at audio rate. Default: 127. */
  readonly hi?: GEIn
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface TIRandCall<R extends Rate> {
  /**
   * Draws a random whole number at the start and on each trigger, and holds it.
   *
   * @param lo The lowest possible value. Default: 0.
   * @param hi The highest possible value. Read once a block, even at audio rate. Default: 127.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn): GE<R>
  /** Draws a random whole number at the start and on each trigger, and holds it. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn], TIRandArgs>): GE<R>
}
/** Draws a random whole number at the start and on each trigger, and holds it. */
export const TIRand: { readonly ar: TIRandCall<'audio'>; readonly kr: TIRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TIRand_SPEC)

interface TRandArgs {
  /** The lower bound. Default: 0. */
  readonly lo?: GEIn
  /** The upper bound. Read once a block, even at audio rate. Default: 1. */
  readonly hi?: GEIn
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface TRandCall<R extends Rate> {
  /**
   * Draws a random number at the start and on each trigger, and holds it.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Read once a block, even at audio rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn): GE<R>
  /** Draws a random number at the start and on each trigger, and holds it. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn], TRandArgs>): GE<R>
}
/** Draws a random number at the start and on each trigger, and holds it. */
export const TRand: { readonly ar: TRandCall<'audio'>; readonly kr: TRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TRand_SPEC)

interface WhiteNoiseArgs {
  /** Multiplies the output. Default: 1. */
  readonly mul?: GEIn
}
interface WhiteNoiseCall<R extends Rate> {
  /**
   * Noise from -1 to 1 with the same power at every frequency.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: GEIn): GE<R>
  /** Noise from -1 to 1 with the same power at every frequency. */
  (...args: WithNamed<[mul: GEIn | undefined], WhiteNoiseArgs>): GE<R>
}
/** Noise from -1 to 1 with the same power at every frequency. */
export const WhiteNoise: { readonly ar: WhiteNoiseCall<'audio'>; readonly kr: WhiteNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.WhiteNoise_SPEC)

interface BlipArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /**
   * How many harmonics to play; those above the Nyquist frequency are left out. Default: 200. sclang calls it
   * `numharm`.
   */
  readonly numHarm?: GEIn
}
interface BlipCall<R extends Rate> {
  /**
   * A band-limited train of impulses, whose harmonics are all equally strong.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param numHarm How many harmonics to play; those above the Nyquist frequency are left out. Default: 200. sclang
   * calls it `numharm`.
   */
  (freq?: GEIn, numHarm?: GEIn): GE<R>
  /** A band-limited train of impulses, whose harmonics are all equally strong. */
  (...args: WithNamed<[freq: GEIn | undefined, numHarm: GEIn | undefined], BlipArgs>): GE<R>
}
/** A band-limited train of impulses, whose harmonics are all equally strong. */
export const Blip: { readonly ar: BlipCall<'audio'>; readonly kr: BlipCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Blip_SPEC)

interface COscArgs {
  /**
   * A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of two and at
   * most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The distance between the two frequencies, in Hz. Default: 0.5. */
  readonly beats?: GEIn
}
interface COscCall<R extends Rate> {
  /**
   * Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param beats The distance between the two frequencies, in Hz. Default: 0.5.
   */
  (buf: GEIn, freq?: GEIn, beats?: GEIn): GE<R>
  /** Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level. */
  (...args: WithNamed<[buf: GEIn, freq: GEIn | undefined, beats: GEIn | undefined], COscArgs>): GE<R>
}
/** Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level. */
export const COsc: { readonly ar: COscCall<'audio'>; readonly kr: COscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.COsc_SPEC)

interface DegreeToKeyArgs {
  /** A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The degree, from 0; its fraction is dropped. In sclang the default is 0. */
  readonly in?: GEIn
  /** The number of steps in an octave. Read once, when the synth starts. Default: 12. */
  readonly octave?: GEIn
}
interface DegreeToKeyCall<R extends Rate> {
  /**
   * Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.
   *
   * @param buf A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`.
   * @param input The degree, from 0; its fraction is dropped. In sclang the default is 0.
   * @param octave The number of steps in an octave. Read once, when the synth starts. Default: 12.
   */
  (buf: GEIn, input: GEIn, octave?: GEIn): GE<R>
  /** Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave. */
  (...args: WithNamed<[buf: GEIn, input: GEIn, octave: GEIn | undefined], DegreeToKeyArgs>): GE<R>
}
/** Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave. */
export const DegreeToKey: { readonly ar: DegreeToKeyCall<'audio'>; readonly kr: DegreeToKeyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DegreeToKey_SPEC)

interface DetectIndexArgs {
  /** The buffer to search. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The value to find, which must match exactly. In sclang the default is 0. */
  readonly in?: GEIn
}
interface DetectIndexCall<R extends Rate> {
  /**
   * Finds a value in a buffer, and gives its first index or -1.
   *
   * @param buf The buffer to search. sclang calls it `bufnum`.
   * @param input The value to find, which must match exactly. In sclang the default is 0.
   */
  (buf: GEIn, input: GEIn): GE<R>
  /** Finds a value in a buffer, and gives its first index or -1. */
  (...args: WithNamed<[buf: GEIn, input: GEIn], DetectIndexArgs>): GE<R>
}
/** Finds a value in a buffer, and gives its first index or -1. */
export const DetectIndex: { readonly ar: DetectIndexCall<'audio'>; readonly kr: DetectIndexCall<'control'>; readonly ir: DetectIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.DetectIndex_SPEC)

interface FSinOscArgs {
  /** Frequency in Hz, read once a block. Default: 440. */
  readonly freq?: GEIn
  /** The starting phase in radians. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface FSinOscCall<R extends Rate> {
  /**
   * A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that.
   *
   * @param freq Frequency in Hz, read once a block. Default: 440.
   * @param iphase The starting phase in radians. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /** A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that. */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], FSinOscArgs>): GE<R>
}
/** A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that. */
export const FSinOsc: { readonly ar: FSinOscCall<'audio'>; readonly kr: FSinOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FSinOsc_SPEC)

interface FoldIndexArgs {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: GEIn
}
interface FoldIndexCall<R extends Rate> {
  /**
   * Looks up a value in a buffer; an index out of range is mirrored back in.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: GEIn, input?: GEIn): GE<R>
  /** Looks up a value in a buffer; an index out of range is mirrored back in. */
  (...args: WithNamed<[buf: GEIn, input: GEIn | undefined], FoldIndexArgs>): GE<R>
}
/** Looks up a value in a buffer; an index out of range is mirrored back in. */
export const FoldIndex: { readonly ar: FoldIndexCall<'audio'>; readonly kr: FoldIndexCall<'control'>; readonly ir: FoldIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.FoldIndex_SPEC)

interface FormantArgs {
  /** The pitch in Hz. Default: 440. sclang calls it `fundfreq`. */
  readonly fundFreq?: GEIn
  /** The centre of the peak in Hz. Default: 1760. sclang calls it `formfreq`. */
  readonly formFreq?: GEIn
  /** The width of the peak in Hz; at least `fundFreq`. Default: 880. sclang calls it `bwfreq`. */
  readonly bw?: GEIn
}
interface FormantCall<R extends Rate> {
  /**
   * A harmonic tone with one peak in its spectrum, like a formant of a voice.
   *
   * @param fundFreq The pitch in Hz. Default: 440. sclang calls it `fundfreq`.
   * @param formFreq The centre of the peak in Hz. Default: 1760. sclang calls it `formfreq`.
   * @param bw The width of the peak in Hz; at least `fundFreq`. Default: 880. sclang calls it `bwfreq`.
   */
  (fundFreq?: GEIn, formFreq?: GEIn, bw?: GEIn): GE<R>
  /** A harmonic tone with one peak in its spectrum, like a formant of a voice. */
  (...args: WithNamed<[fundFreq: GEIn | undefined, formFreq: GEIn | undefined, bw: GEIn | undefined], FormantArgs>): GE<R>
}
/** A harmonic tone with one peak in its spectrum, like a formant of a voice. */
export const Formant: { readonly ar: FormantCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Formant_SPEC)

interface IndexArgs {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: GEIn
}
interface IndexCall<R extends Rate> {
  /**
   * Looks up a value in a buffer; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: GEIn, input?: GEIn): GE<R>
  /** Looks up a value in a buffer; an index out of range gives the nearest end. */
  (...args: WithNamed<[buf: GEIn, input: GEIn | undefined], IndexArgs>): GE<R>
}
/** Looks up a value in a buffer; an index out of range gives the nearest end. */
export const Index: { readonly ar: IndexCall<'audio'>; readonly kr: IndexCall<'control'>; readonly ir: IndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Index_SPEC)

interface IndexInBetweenArgs {
  /** A buffer of values in rising order. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The value to find. In sclang the default is 0. */
  readonly in?: GEIn
}
interface IndexInBetweenCall<R extends Rate> {
  /**
   * Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`.
   *
   * @param buf A buffer of values in rising order. sclang calls it `bufnum`.
   * @param input The value to find. In sclang the default is 0.
   */
  (buf: GEIn, input: GEIn): GE<R>
  /** Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`. */
  (...args: WithNamed<[buf: GEIn, input: GEIn], IndexInBetweenArgs>): GE<R>
}
/** Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`. */
export const IndexInBetween: { readonly ar: IndexInBetweenCall<'audio'>; readonly kr: IndexInBetweenCall<'control'>; readonly ir: IndexInBetweenCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.IndexInBetween_SPEC)

interface IndexLArgs {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The index, from 0; a fraction blends two neighbours. Default: 0. */
  readonly in?: GEIn
}
interface IndexLCall<R extends Rate> {
  /**
   * Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; a fraction blends two neighbours. Default: 0.
   */
  (buf: GEIn, input?: GEIn): GE<R>
  /** Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end. */
  (...args: WithNamed<[buf: GEIn, input: GEIn | undefined], IndexLArgs>): GE<R>
}
/** Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end. */
export const IndexL: { readonly ar: IndexLCall<'audio'>; readonly kr: IndexLCall<'control'>; readonly ir: IndexLCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.IndexL_SPEC)

interface KlangArgs {
  /**
   * One `[freq, amp, phase]` for each partial, in Hz and radians, or `KlangSpec(freqs, amps, phases)`. Read once,
   * when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  readonly specs?: GEIn
  /** Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it `freqscale`. */
  readonly freqScale?: GEIn
  /**
   * Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0. sclang calls it
   * `freqoffset`.
   */
  readonly freqOffset?: GEIn
}
interface KlangCall<R extends Rate> {
  /**
   * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
   *
   * @param specs One `[freq, amp, phase]` for each partial, in Hz and radians, or `KlangSpec(freqs, amps, phases)`.
   * Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   * @param freqScale Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it
   * `freqscale`.
   * @param freqOffset Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0.
   * sclang calls it `freqoffset`.
   */
  (specs: GEIn, freqScale?: GEIn, freqOffset?: GEIn): GE<R>
  /**
   * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
   */
  (...args: WithNamed<[specs: GEIn, freqScale: GEIn | undefined, freqOffset: GEIn | undefined], KlangArgs>): GE<R>
}
/**
 * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
 *
 * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
 */
export const Klang: { readonly ar: KlangCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Klang_SPEC)

interface KlankArgs {
  /**
   * One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs, amps,
   * decays)`. Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  readonly specs?: GEIn
  /** The signal that excites the resonators. sclang calls it `input`. */
  readonly in?: GEIn
  /** Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it `freqscale`. */
  readonly freqScale?: GEIn
  /**
   * Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0. sclang calls it
   * `freqoffset`.
   */
  readonly freqOffset?: GEIn
  /** Multiplies every decay time. Read once, when the synth starts. Default: 1. sclang calls it `decayscale`. */
  readonly decayScale?: GEIn
}
interface KlankCall<R extends Rate> {
  /**
   * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
   *
   * @param specs One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs,
   * amps, decays)`. Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   * @param input The signal that excites the resonators. sclang calls it `input`.
   * @param freqScale Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it
   * `freqscale`.
   * @param freqOffset Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0.
   * sclang calls it `freqoffset`.
   * @param decayScale Multiplies every decay time. Read once, when the synth starts. Default: 1. sclang calls it
   * `decayscale`.
   */
  (specs: GEIn, input: GEIn, freqScale?: GEIn, freqOffset?: GEIn, decayScale?: GEIn): GE<R>
  /**
   * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
   */
  (...args: WithNamed<[specs: GEIn, input: GEIn, freqScale: GEIn | undefined, freqOffset: GEIn | undefined, decayScale: GEIn | undefined], KlankArgs>): GE<R>
}
/**
 * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
 *
 * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
 */
export const Klank: { readonly ar: KlankCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Klank_SPEC)

interface OscArgs {
  /**
   * A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of two and at
   * most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: GEIn
}
interface OscCall<R extends Rate> {
  /**
   * Plays a wavetable, with linear interpolation.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: GEIn, freq?: GEIn, phase?: GEIn): GE<R>
  /** Plays a wavetable, with linear interpolation. */
  (...args: WithNamed<[buf: GEIn, freq: GEIn | undefined, phase: GEIn | undefined], OscArgs>): GE<R>
}
/** Plays a wavetable, with linear interpolation. */
export const Osc: { readonly ar: OscCall<'audio'>; readonly kr: OscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Osc_SPEC)

interface OscNArgs {
  /**
   * A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of samples must
   * be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: GEIn
}
interface OscNCall<R extends Rate> {
  /**
   * Plays one cycle from a buffer over and over, without interpolation.
   *
   * @param buf A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of
   * samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: GEIn, freq?: GEIn, phase?: GEIn): GE<R>
  /** Plays one cycle from a buffer over and over, without interpolation. */
  (...args: WithNamed<[buf: GEIn, freq: GEIn | undefined, phase: GEIn | undefined], OscNArgs>): GE<R>
}
/** Plays one cycle from a buffer over and over, without interpolation. */
export const OscN: { readonly ar: OscNCall<'audio'>; readonly kr: OscNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.OscN_SPEC)

interface PSinGrainArgs {
  /** Frequency in Hz. Read once, when the synth starts. Default: 440. */
  readonly freq?: GEIn
  /** The length in seconds. Read once, when the synth starts. Default: 0.2. */
  readonly dur?: GEIn
  /** The peak level. Read once, when the synth starts. Default: 0.1. */
  readonly amp?: GEIn
}
interface PSinGrainCall<R extends Rate> {
  /**
   * One sine grain with a parabolic envelope. It frees its synth when the grain ends.
   *
   * @param freq Frequency in Hz. Read once, when the synth starts. Default: 440.
   * @param dur The length in seconds. Read once, when the synth starts. Default: 0.2.
   * @param amp The peak level. Read once, when the synth starts. Default: 0.1.
   */
  (freq?: GEIn, dur?: GEIn, amp?: GEIn): GE<R>
  /** One sine grain with a parabolic envelope. It frees its synth when the grain ends. */
  (...args: WithNamed<[freq: GEIn | undefined, dur: GEIn | undefined, amp: GEIn | undefined], PSinGrainArgs>): GE<R>
}
/** One sine grain with a parabolic envelope. It frees its synth when the grain ends. */
export const PSinGrain: { readonly ar: PSinGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PSinGrain_SPEC)

interface PulseArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave. Default: 0.5. */
  readonly width?: GEIn
}
interface PulseCall<R extends Rate> {
  /**
   * A band-limited pulse wave of variable width.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param width The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave. Default: 0.5.
   */
  (freq?: GEIn, width?: GEIn): GE<R>
  /** A band-limited pulse wave of variable width. */
  (...args: WithNamed<[freq: GEIn | undefined, width: GEIn | undefined], PulseArgs>): GE<R>
}
/** A band-limited pulse wave of variable width. */
export const Pulse: { readonly ar: PulseCall<'audio'>; readonly kr: PulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pulse_SPEC)

interface SawArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
}
interface SawCall<R extends Rate> {
  /**
   * A band-limited sawtooth wave.
   *
   * @param freq Frequency in Hz. Default: 440.
   */
  (freq?: GEIn): GE<R>
  /** A band-limited sawtooth wave. */
  (...args: WithNamed<[freq: GEIn | undefined], SawArgs>): GE<R>
}
/** A band-limited sawtooth wave. */
export const Saw: { readonly ar: SawCall<'audio'>; readonly kr: SawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Saw_SPEC)

interface SelectArgs {
  /** Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`. */
  readonly index?: GEIn
  /** The signals to choose from. sclang calls it `array`. */
  readonly in?: GEIn
}
interface SelectCall<R extends Rate> {
  /**
   * Passes on one of several signals, all of which keep running.
   *
   * @param index Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`.
   * @param input The signals to choose from. sclang calls it `array`.
   */
  (index: GEIn, input: GEIn): GE<R>
  /** Passes on one of several signals, all of which keep running. */
  (...args: WithNamed<[index: GEIn, input: GEIn], SelectArgs>): GE<R>
}
/** Passes on one of several signals, all of which keep running. */
export const Select: { readonly ar: SelectCall<'audio'>; readonly kr: SelectCall<'control'>; readonly ir: SelectCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Select_SPEC)

interface ShaperArgs {
  /**
   * A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer must have one
   * channel. sclang calls it `bufnum`.
   */
  readonly buf?: GEIn
  /** The signal to shape; -1 to 1 spans the table. In sclang the default is 0. */
  readonly in?: GEIn
}
interface ShaperCall<R extends Rate> {
  /**
   * Distorts a signal through a transfer function in a buffer.
   *
   * @param buf A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer
   * must have one channel. sclang calls it `bufnum`.
   * @param input The signal to shape; -1 to 1 spans the table. In sclang the default is 0.
   */
  (buf: GEIn, input: GEIn): GE<R>
  /** Distorts a signal through a transfer function in a buffer. */
  (...args: WithNamed<[buf: GEIn, input: GEIn], ShaperArgs>): GE<R>
}
/** Distorts a signal through a transfer function in a buffer. */
export const Shaper: { readonly ar: ShaperCall<'audio'>; readonly kr: ShaperCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Shaper_SPEC)

interface SinOscArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Phase offset in radians; keep it within 8 pi either way. Default: 0. */
  readonly phase?: GEIn
}
interface SinOscCall<R extends Rate> {
  /**
   * A sine wave from -1 to 1.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians; keep it within 8 pi either way. Default: 0.
   */
  (freq?: GEIn, phase?: GEIn): GE<R>
  /** A sine wave from -1 to 1. */
  (...args: WithNamed<[freq: GEIn | undefined, phase: GEIn | undefined], SinOscArgs>): GE<R>
}
/** A sine wave from -1 to 1. */
export const SinOsc: { readonly ar: SinOscCall<'audio'>; readonly kr: SinOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SinOsc_SPEC)

interface SinOscFBArgs {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The depth of the modulation in radians; 0 gives a pure sine. Default: 0. */
  readonly feedback?: GEIn
}
interface SinOscFBCall<R extends Rate> {
  /**
   * A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param feedback The depth of the modulation in radians; 0 gives a pure sine. Default: 0.
   */
  (freq?: GEIn, feedback?: GEIn): GE<R>
  /** A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise. */
  (...args: WithNamed<[freq: GEIn | undefined, feedback: GEIn | undefined], SinOscFBArgs>): GE<R>
}
/** A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise. */
export const SinOscFB: { readonly ar: SinOscFBCall<'audio'>; readonly kr: SinOscFBCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SinOscFB_SPEC)

interface TWindexArgs {
  /** Picks again on rising above 0. sclang calls it `in`. */
  readonly trig?: GEIn
  /**
   * The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at audio rate.
   * sclang calls it `array`.
   */
  readonly prob?: GEIn
  /** Whether to scale the chances so that they add up to 1. Default: 0. */
  readonly normalize?: GEIn
}
interface TWindexCall<R extends Rate> {
  /**
   * Picks a random index by weight on each trigger, and holds it.
   *
   * @param trig Picks again on rising above 0. sclang calls it `in`.
   * @param prob The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at
   * audio rate. sclang calls it `array`.
   * @param normalize Whether to scale the chances so that they add up to 1. Default: 0.
   */
  (trig: GEIn, prob: GEIn, normalize?: GEIn): GE<R>
  /** Picks a random index by weight on each trigger, and holds it. */
  (...args: WithNamed<[trig: GEIn, prob: GEIn, normalize: GEIn | undefined], TWindexArgs>): GE<R>
}
/** Picks a random index by weight on each trigger, and holds it. */
export const TWindex: { readonly ar: TWindexCall<'audio'>; readonly kr: TWindexCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TWindex_SPEC)

interface VOscArgs {
  /**
   * A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.
   * Its number of samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls
   * it `bufpos`.
   */
  readonly bufPos?: GEIn
  /** Frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: GEIn
}
interface VOscCall<R extends Rate> {
  /**
   * Plays a blend of wavetables from buffers with consecutive numbers and equal lengths.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (bufPos: GEIn, freq?: GEIn, phase?: GEIn): GE<R>
  /** Plays a blend of wavetables from buffers with consecutive numbers and equal lengths. */
  (...args: WithNamed<[bufPos: GEIn, freq: GEIn | undefined, phase: GEIn | undefined], VOscArgs>): GE<R>
}
/** Plays a blend of wavetables from buffers with consecutive numbers and equal lengths. */
export const VOsc: { readonly ar: VOscCall<'audio'>; readonly kr: VOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.VOsc_SPEC)

interface VOsc3Args {
  /**
   * A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.
   * Its number of samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls
   * it `bufpos`.
   */
  readonly bufPos?: GEIn
  /** The first frequency in Hz. Default: 110. */
  readonly freq1?: GEIn
  /** The second frequency in Hz. Default: 220. */
  readonly freq2?: GEIn
  /** The third frequency in Hz. Default: 440. */
  readonly freq3?: GEIn
}
interface VOsc3Call<R extends Rate> {
  /**
   * Three `VOsc` oscillators that share their wavetables, summed.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   * @param freq1 The first frequency in Hz. Default: 110.
   * @param freq2 The second frequency in Hz. Default: 220.
   * @param freq3 The third frequency in Hz. Default: 440.
   */
  (bufPos: GEIn, freq1?: GEIn, freq2?: GEIn, freq3?: GEIn): GE<R>
  /** Three `VOsc` oscillators that share their wavetables, summed. */
  (...args: WithNamed<[bufPos: GEIn, freq1: GEIn | undefined, freq2: GEIn | undefined, freq3: GEIn | undefined], VOsc3Args>): GE<R>
}
/** Three `VOsc` oscillators that share their wavetables, summed. */
export const VOsc3: { readonly ar: VOsc3Call<'audio'>; readonly kr: VOsc3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.VOsc3_SPEC)

interface WrapIndexArgs {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: GEIn
}
interface WrapIndexCall<R extends Rate> {
  /**
   * Looks up a value in a buffer; an index out of range wraps round.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: GEIn, input?: GEIn): GE<R>
  /** Looks up a value in a buffer; an index out of range wraps round. */
  (...args: WithNamed<[buf: GEIn, input: GEIn | undefined], WrapIndexArgs>): GE<R>
}
/** Looks up a value in a buffer; an index out of range wraps round. */
export const WrapIndex: { readonly ar: WrapIndexCall<'audio'>; readonly kr: WrapIndexCall<'control'>; readonly ir: WrapIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.WrapIndex_SPEC)

interface ConvolutionArgs {
  /** One signal. */
  readonly in?: GEIn
  /** The other signal. */
  readonly kernel?: GEIn
  /**
   * The samples in a frame: a power of two, such as 512 or 2048. It must be a power of two and at most 131072 unless
   * `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. Read once, when the synth
   * starts. In sclang the default is 512. sclang calls it `framesize`.
   */
  readonly frameSize?: GEIn
}
interface ConvolutionCall<R extends Rate> {
  /**
   * Convolves two live signals with each other, frame by frame.
   *
   * @param input One signal.
   * @param kernel The other signal.
   * @param frameSize The samples in a frame: a power of two, such as 512 or 2048. It must be a power of two and at
   * most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. Read
   * once, when the synth starts. In sclang the default is 512. sclang calls it `framesize`.
   */
  (input: GEIn, kernel: GEIn, frameSize: GEIn): GE<R>
  /** Convolves two live signals with each other, frame by frame. */
  (...args: WithNamed<[input: GEIn, kernel: GEIn, frameSize: GEIn], ConvolutionArgs>): GE<R>
}
/** Convolves two live signals with each other, frame by frame. */
export const Convolution: { readonly ar: ConvolutionCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution_SPEC)

interface Convolution2Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: GEIn
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: GEIn
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 if it is positive. Read once, when the synth starts. In sclang the default is 2048. sclang calls
   * it `framesize`.
   */
  readonly frameSize?: GEIn
}
interface Convolution2Call<R extends Rate> {
  /**
   * Convolves a signal with an impulse response from a buffer, by FFT.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   * @param frameSize The samples in a frame: a power of two, at least as long as the impulse response. It must be a
   * power of two and at most 131072 if it is positive. Read once, when the synth starts. In sclang the default is
   * 2048. sclang calls it `framesize`.
   */
  (input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn): GE<R>
  /** Convolves a signal with an impulse response from a buffer, by FFT. */
  (...args: WithNamed<[input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn], Convolution2Args>): GE<R>
}
/** Convolves a signal with an impulse response from a buffer, by FFT. */
export const Convolution2: { readonly ar: Convolution2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution2_SPEC)

interface Convolution2LArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: GEIn
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: GEIn
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. It
   * must be at most `samples(kernel)`. Read once, when the synth starts. In sclang the default is 2048. sclang calls
   * it `framesize`.
   */
  readonly frameSize?: GEIn
  /** How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang calls it `crossfade`. */
  readonly fadePeriods?: GEIn
}
interface Convolution2LCall<R extends Rate> {
  /**
   * Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   * @param frameSize The samples in a frame: a power of two, at least as long as the impulse response. It must be a
   * power of two and at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it
   * is positive. It must be at most `samples(kernel)`. Read once, when the synth starts. In sclang the default is
   * 2048. sclang calls it `framesize`.
   * @param fadePeriods How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang
   * calls it `crossfade`.
   */
  (input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn, fadePeriods?: GEIn): GE<R>
  /** Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced. */
  (...args: WithNamed<[input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn, fadePeriods: GEIn | undefined], Convolution2LArgs>): GE<R>
}
/** Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced. */
export const Convolution2L: { readonly ar: Convolution2LCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution2L_SPEC)

interface Convolution3Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: GEIn
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: GEIn
  /**
   * The greatest length of the impulse response, in samples. It must be at most `samples(kernel)`. It must be at
   * most 16777216. It must be at most 16384. It must be at least 64 if it is positive at audio rate. Read once, when
   * the synth starts. In sclang the default is 2048. sclang calls it `framesize`.
   */
  readonly frameSize?: GEIn
}
interface Convolution3Call<R extends Rate> {
  /**
   * Convolves a signal with an impulse response sample by sample, which is costly unless the response is short.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   * @param frameSize The greatest length of the impulse response, in samples. It must be at most `samples(kernel)`.
   * It must be at most 16777216. It must be at most 16384. It must be at least 64 if it is positive at audio rate.
   * Read once, when the synth starts. In sclang the default is 2048. sclang calls it `framesize`.
   */
  (input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn): GE<R>
  /** Convolves a signal with an impulse response sample by sample, which is costly unless the response is short. */
  (...args: WithNamed<[input: GEIn, kernel: GEIn, trig: GEIn | undefined, frameSize: GEIn], Convolution3Args>): GE<R>
}
/** Convolves a signal with an impulse response sample by sample, which is costly unless the response is short. */
export const Convolution3: { readonly ar: Convolution3Call<'audio'>; readonly kr: Convolution3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Convolution3_SPEC)

interface PV_ConformalMapArgs {
  /** The FFT chain to change. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The real part of `a`, usually from -1 to 1. Default: 0. sclang calls it `areal`. */
  readonly real?: GEIn
  /** The imaginary part of `a`, usually from -1 to 1. Default: 0. sclang calls it `aimag`. */
  readonly imag?: GEIn
}
interface PV_ConformalMapCall<R extends Rate> {
  /**
   * Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`.
   *
   * @param chain The FFT chain to change. sclang calls it `buffer`.
   * @param real The real part of `a`, usually from -1 to 1. Default: 0. sclang calls it `areal`.
   * @param imag The imaginary part of `a`, usually from -1 to 1. Default: 0. sclang calls it `aimag`.
   */
  (chain: GEIn, real?: GEIn, imag?: GEIn): GE<R>
  /** Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`. */
  (...args: WithNamed<[chain: GEIn, real: GEIn | undefined, imag: GEIn | undefined], PV_ConformalMapArgs>): GE<R>
}
/** Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`. */
export const PV_ConformalMap: PV_ConformalMapCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_ConformalMap_SPEC)

interface PV_HainsworthFooteArgs {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /**
   * The weight of Hainsworth's measure, which follows rises in the bins' magnitudes. Default: 0. sclang calls it
   * `proph`.
   */
  readonly hainsworth?: GEIn
  /**
   * The weight of Foote's measure, from 0 to 1, of how unlike the last frame this one is. Default: 0. sclang calls
   * it `propf`.
   */
  readonly foote?: GEIn
  /** The sum above which there is an onset. Default: 1. sclang calls it `threshold`. */
  readonly thresh?: GEIn
  /** The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`. */
  readonly waitTime?: GEIn
}
interface PV_HainsworthFooteCall<R extends Rate> {
  /**
   * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   * @param hainsworth The weight of Hainsworth's measure, which follows rises in the bins' magnitudes. Default: 0.
   * sclang calls it `proph`.
   * @param foote The weight of Foote's measure, from 0 to 1, of how unlike the last frame this one is. Default: 0.
   * sclang calls it `propf`.
   * @param thresh The sum above which there is an onset. Default: 1. sclang calls it `threshold`.
   * @param waitTime The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`.
   */
  (chain: GEIn, hainsworth?: GEIn, foote?: GEIn, thresh?: GEIn, waitTime?: GEIn): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[chain: GEIn, hainsworth: GEIn | undefined, foote: GEIn | undefined, thresh: GEIn | undefined, waitTime: GEIn | undefined], PV_HainsworthFooteArgs>): GE<R>
}
/**
 * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PV_HainsworthFoote: { readonly ar: PV_HainsworthFooteCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PV_HainsworthFoote_SPEC)

interface PV_JensenAndersenArgs {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: GEIn
  /** The weight of the spectral centroid. Default: 0.25. sclang calls it `propsc`. */
  readonly centroid?: GEIn
  /** The weight of the high-frequency energy. Default: 0.25. sclang calls it `prophfe`. */
  readonly hfe?: GEIn
  /** The weight of the high-frequency content. Default: 0.25. sclang calls it `prophfc`. */
  readonly hfc?: GEIn
  /** The weight of the spectral flux. Default: 0.25. sclang calls it `propsf`. */
  readonly flux?: GEIn
  /** The sum above which there is an onset. Default: 1. sclang calls it `threshold`. */
  readonly thresh?: GEIn
  /** The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`. */
  readonly waitTime?: GEIn
}
interface PV_JensenAndersenCall<R extends Rate> {
  /**
   * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   * @param centroid The weight of the spectral centroid. Default: 0.25. sclang calls it `propsc`.
   * @param hfe The weight of the high-frequency energy. Default: 0.25. sclang calls it `prophfe`.
   * @param hfc The weight of the high-frequency content. Default: 0.25. sclang calls it `prophfc`.
   * @param flux The weight of the spectral flux. Default: 0.25. sclang calls it `propsf`.
   * @param thresh The sum above which there is an onset. Default: 1. sclang calls it `threshold`.
   * @param waitTime The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`.
   */
  (chain: GEIn, centroid?: GEIn, hfe?: GEIn, hfc?: GEIn, flux?: GEIn, thresh?: GEIn, waitTime?: GEIn): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[chain: GEIn, centroid: GEIn | undefined, hfe: GEIn | undefined, hfc: GEIn | undefined, flux: GEIn | undefined, thresh: GEIn | undefined, waitTime: GEIn | undefined], PV_JensenAndersenArgs>): GE<R>
}
/**
 * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PV_JensenAndersen: { readonly ar: PV_JensenAndersenCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PV_JensenAndersen_SPEC)

interface RunningSumArgs {
  /** The signal to sum. */
  readonly in?: GEIn
  /**
   * How many samples to sum. It must be at least 1. It must be at most 540000000. It must be at most 34000000 with
   * the default memory. Read once, when the synth starts. Default: 440. In sclang the default is 40. sclang calls it
   * `numsamp`.
   */
  readonly length?: GEIn
}
interface RunningSumCall<R extends Rate> {
  /**
   * The sum of a signal's latest samples.
   *
   * @param input The signal to sum.
   * @param length How many samples to sum. It must be at least 1. It must be at most 540000000. It must be at most
   * 34000000 with the default memory. Read once, when the synth starts. Default: 440. In sclang the default is 40.
   * sclang calls it `numsamp`.
   */
  (input: GEIn, length?: GEIn): GE<R>
  /** The sum of a signal's latest samples. */
  (...args: WithNamed<[input: GEIn, length: GEIn | undefined], RunningSumArgs>): GE<R>
}
/** The sum of a signal's latest samples. */
export const RunningSum: { readonly ar: RunningSumCall<'audio'>; readonly kr: RunningSumCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RunningSum_SPEC)

interface StereoConvolution2LArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** A mono buffer with the left impulse response, read at the start and on each trigger. */
  readonly kernelL?: GEIn
  /** A mono buffer with the right impulse response, read at the start and on each trigger. */
  readonly kernelR?: GEIn
  /**
   * Reads the impulse responses again on rising above 0. Read once a block, even at audio rate. Default: 1. In
   * sclang the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: GEIn
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. It
   * must be at most `samples(kernelL)`. It must be at most `samples(kernelR)`. Read once, when the synth starts. In
   * sclang the default is 2048. sclang calls it `framesize`.
   */
  readonly frameSize?: GEIn
  /** How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang calls it `crossfade`. */
  readonly fadePeriods?: GEIn
}
interface StereoConvolution2LCall<R extends Rate> {
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   *
   * @param input The signal to filter.
   * @param kernelL A mono buffer with the left impulse response, read at the start and on each trigger.
   * @param kernelR A mono buffer with the right impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse responses again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   * @param frameSize The samples in a frame: a power of two, at least as long as the impulse response. It must be a
   * power of two and at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it
   * is positive. It must be at most `samples(kernelL)`. It must be at most `samples(kernelR)`. Read once, when the
   * synth starts. In sclang the default is 2048. sclang calls it `framesize`.
   * @param fadePeriods How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang
   * calls it `crossfade`.
   */
  (input: GEIn, kernelL: GEIn, kernelR: GEIn, trig: GEIn | undefined, frameSize: GEIn, fadePeriods?: GEIn): GE<R>
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[input: GEIn, kernelL: GEIn, kernelR: GEIn, trig: GEIn | undefined, frameSize: GEIn, fadePeriods: GEIn | undefined], StereoConvolution2LArgs>): GE<R>
}
/**
 * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
 *
 * Outputs: left, right.
 */
export const StereoConvolution2L: { readonly ar: StereoConvolution2LCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StereoConvolution2L_SPEC)

interface Balance2Args {
  /** The left channel. sclang calls it `left`. */
  readonly inL?: GEIn
  /** The right channel. sclang calls it `right`. */
  readonly inR?: GEIn
  /** The balance, from -1 (only left) to 1 (only right). Default: 0. */
  readonly pos?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface Balance2Call<R extends Rate> {
  /**
   * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
   *
   * Outputs: left, right.
   *
   * @param inL The left channel. sclang calls it `left`.
   * @param inR The right channel. sclang calls it `right`.
   * @param pos The balance, from -1 (only left) to 1 (only right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inL: GEIn, inR: GEIn, pos?: GEIn, level?: GEIn): GE<R>
  /**
   * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[inL: GEIn, inR: GEIn, pos: GEIn | undefined, level: GEIn | undefined], Balance2Args>): GE<R>
}
/**
 * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
 *
 * Outputs: left, right.
 */
export const Balance2: { readonly ar: Balance2Call<'audio'>; readonly kr: Balance2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Balance2_SPEC)

interface BiPanB2Args {
  /** The signal to place at `azimuth`. */
  readonly inA?: GEIn
  /** The signal to place opposite. */
  readonly inB?: GEIn
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: GEIn
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: GEIn
}
interface BiPanB2Call<R extends Rate> {
  /**
   * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param inA The signal to place at `azimuth`.
   * @param inB The signal to place opposite.
   * @param azimuth The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0.
   * @param level Multiplies the output. Default: 1. sclang calls it `gain`.
   */
  (inA: GEIn, inB: GEIn, azimuth?: GEIn, level?: GEIn): GE<R>
  /**
   * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   */
  (...args: WithNamed<[inA: GEIn, inB: GEIn, azimuth: GEIn | undefined, level: GEIn | undefined], BiPanB2Args>): GE<R>
}
/**
 * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
 *
 * Outputs: w, x, y.
 */
export const BiPanB2: { readonly ar: BiPanB2Call<'audio'>; readonly kr: BiPanB2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.BiPanB2_SPEC)

interface DecodeB2Args {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number
  /** The omnidirectional channel. */
  readonly w?: GEIn
  /** The front-to-back channel. */
  readonly x?: GEIn
  /** The left-to-right channel. */
  readonly y?: GEIn
  /**
   * 0 if the first speaker is straight ahead, or 0.5 if the first two are left and right of that. Read once, when
   * the synth starts. Default: 0.5. sclang calls it `orientation`.
   */
  readonly orient?: GEIn
}
interface DecodeB2Call<R extends Rate> {
  /**
   * Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param w The omnidirectional channel.
   * @param x The front-to-back channel.
   * @param y The left-to-right channel.
   * @param orient 0 if the first speaker is straight ahead, or 0.5 if the first two are left and right of that. Read
   * once, when the synth starts. Default: 0.5. sclang calls it `orientation`.
   */
  (numChannels: number, w: GEIn, x: GEIn, y: GEIn, orient?: GEIn): GE<R>
  /** Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order. */
  (...args: WithNamed<[numChannels: number, w: GEIn, x: GEIn, y: GEIn, orient: GEIn | undefined], DecodeB2Args>): GE<R>
}
/** Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order. */
export const DecodeB2: { readonly ar: DecodeB2Call<'audio'>; readonly kr: DecodeB2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.DecodeB2_SPEC)

interface LinPan2Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The position, from -1 (left) to 1 (right). Default: 0. */
  readonly pos?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface LinPan2Call<R extends Rate> {
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: GEIn, pos?: GEIn, level?: GEIn): GE<R>
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[input: GEIn, pos: GEIn | undefined, level: GEIn | undefined], LinPan2Args>): GE<R>
}
/**
 * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
 *
 * Outputs: left, right.
 */
export const LinPan2: { readonly ar: LinPan2Call<'audio'>; readonly kr: LinPan2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LinPan2_SPEC)

interface LinXFade2Args {
  /** The signal heard at -1. */
  readonly inA?: GEIn
  /** The signal heard at 1. Default: 0. */
  readonly inB?: GEIn
  /** The balance, from -1 (`inA`) to 1 (`inB`). Default: 0. */
  readonly pan?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface LinXFade2Call<R extends Rate> {
  /**
   * Crossfades between two signals with gains that add up to 1, which suits similar sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: GEIn, inB?: GEIn, pan?: GEIn, level?: GEIn): GE<R>
  /** Crossfades between two signals with gains that add up to 1, which suits similar sounds. */
  (...args: WithNamed<[inA: GEIn, inB: GEIn | undefined, pan: GEIn | undefined, level: GEIn | undefined], LinXFade2Args>): GE<R>
}
/** Crossfades between two signals with gains that add up to 1, which suits similar sounds. */
export const LinXFade2: { readonly ar: LinXFade2Call<'audio'>; readonly kr: LinXFade2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LinXFade2_SPEC)

interface Pan2Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The position, from -1 (left) to 1 (right). Default: 0. */
  readonly pos?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface Pan2Call<R extends Rate> {
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: GEIn, pos?: GEIn, level?: GEIn): GE<R>
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[input: GEIn, pos: GEIn | undefined, level: GEIn | undefined], Pan2Args>): GE<R>
}
/**
 * Places one channel between left and right at constant power.
 *
 * Outputs: left, right.
 */
export const Pan2: { readonly ar: Pan2Call<'audio'>; readonly kr: Pan2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Pan2_SPEC)

interface Pan4Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The position from -1 (left) to 1 (right). Default: 0. */
  readonly xpos?: GEIn
  /** The position from -1 (back) to 1 (front). Default: 0. */
  readonly ypos?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface Pan4Call<R extends Rate> {
  /**
   * Places one channel among four speakers in a square, with equal power.
   *
   * Outputs: leftFront, rightFront, leftBack, rightBack.
   *
   * @param input The signal to place.
   * @param xpos The position from -1 (left) to 1 (right). Default: 0.
   * @param ypos The position from -1 (back) to 1 (front). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: GEIn, xpos?: GEIn, ypos?: GEIn, level?: GEIn): GE<R>
  /**
   * Places one channel among four speakers in a square, with equal power.
   *
   * Outputs: leftFront, rightFront, leftBack, rightBack.
   */
  (...args: WithNamed<[input: GEIn, xpos: GEIn | undefined, ypos: GEIn | undefined, level: GEIn | undefined], Pan4Args>): GE<R>
}
/**
 * Places one channel among four speakers in a square, with equal power.
 *
 * Outputs: leftFront, rightFront, leftBack, rightBack.
 */
export const Pan4: { readonly ar: Pan4Call<'audio'>; readonly kr: Pan4Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Pan4_SPEC)

interface PanAzArgs {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number
  /** The signal to place. */
  readonly in?: GEIn
  /** The position; 2 is once round the ring, so neighbours are `2 / numChannels` apart. Default: 0. */
  readonly pos?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
  /** How many speakers the sound spreads over. Default: 2. */
  readonly width?: GEIn
  /**
   * Where position 0 lies, counted in speakers: 0 is on the first, 0.5 halfway to the second. Default: 0. In sclang
   * the default is 0.5. sclang calls it `orientation`.
   */
  readonly orient?: GEIn
}
interface PanAzCall<R extends Rate> {
  /**
   * Places one channel on a ring of evenly spaced speakers.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param input The signal to place.
   * @param pos The position; 2 is once round the ring, so neighbours are `2 / numChannels` apart. Default: 0.
   * @param level Multiplies the output. Default: 1.
   * @param width How many speakers the sound spreads over. Default: 2.
   * @param orient Where position 0 lies, counted in speakers: 0 is on the first, 0.5 halfway to the second. Default:
   * 0. In sclang the default is 0.5. sclang calls it `orientation`.
   */
  (numChannels: number, input: GEIn, pos?: GEIn, level?: GEIn, width?: GEIn, orient?: GEIn): GE<R>
  /** Places one channel on a ring of evenly spaced speakers. */
  (...args: WithNamed<[numChannels: number, input: GEIn, pos: GEIn | undefined, level: GEIn | undefined, width: GEIn | undefined, orient: GEIn | undefined], PanAzArgs>): GE<R>
}
/** Places one channel on a ring of evenly spaced speakers. */
export const PanAz: { readonly ar: PanAzCall<'audio'>; readonly kr: PanAzCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PanAz_SPEC)

interface PanBArgs {
  /** The signal to place. */
  readonly in?: GEIn
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: GEIn
  /** The height: 0 is level, 1 overhead and -1 below. Default: 0. */
  readonly elevation?: GEIn
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: GEIn
}
interface PanBCall<R extends Rate> {
  /**
   * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
   *
   * Outputs: w, x, y, z.
   *
   * @param input The signal to place.
   * @param azimuth The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0.
   * @param elevation The height: 0 is level, 1 overhead and -1 below. Default: 0.
   * @param level Multiplies the output. Default: 1. sclang calls it `gain`.
   */
  (input: GEIn, azimuth?: GEIn, elevation?: GEIn, level?: GEIn): GE<R>
  /**
   * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
   *
   * Outputs: w, x, y, z.
   */
  (...args: WithNamed<[input: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, level: GEIn | undefined], PanBArgs>): GE<R>
}
/**
 * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
 *
 * Outputs: w, x, y, z.
 */
export const PanB: { readonly ar: PanBCall<'audio'>; readonly kr: PanBCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PanB_SPEC)

interface PanB2Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: GEIn
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: GEIn
}
interface PanB2Call<R extends Rate> {
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param input The signal to place.
   * @param azimuth The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0.
   * @param level Multiplies the output. Default: 1. sclang calls it `gain`.
   */
  (input: GEIn, azimuth?: GEIn, level?: GEIn): GE<R>
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   */
  (...args: WithNamed<[input: GEIn, azimuth: GEIn | undefined, level: GEIn | undefined], PanB2Args>): GE<R>
}
/**
 * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
 *
 * Outputs: w, x, y.
 */
export const PanB2: { readonly ar: PanB2Call<'audio'>; readonly kr: PanB2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.PanB2_SPEC)

interface Rotate2Args {
  /** The first channel. */
  readonly x?: GEIn
  /** The second channel. */
  readonly y?: GEIn
  /** The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180. Default: 0. */
  readonly pos?: GEIn
}
interface Rotate2Call<R extends Rate> {
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   *
   * @param x The first channel.
   * @param y The second channel.
   * @param pos The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180. Default: 0.
   */
  (x: GEIn, y: GEIn, pos?: GEIn): GE<R>
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   */
  (...args: WithNamed<[x: GEIn, y: GEIn, pos: GEIn | undefined], Rotate2Args>): GE<R>
}
/**
 * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
 *
 * Outputs: xr, yr.
 */
export const Rotate2: { readonly ar: Rotate2Call<'audio'>; readonly kr: Rotate2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Rotate2_SPEC)

interface XFade2Args {
  /** The signal heard at -1. */
  readonly inA?: GEIn
  /** The signal heard at 1. Default: 0. */
  readonly inB?: GEIn
  /** The balance, from -1 (`inA`) to 1 (`inB`). Default: 0. */
  readonly pan?: GEIn
  /** Multiplies the output. Default: 1. */
  readonly level?: GEIn
}
interface XFade2Call<R extends Rate> {
  /**
   * Crossfades between two signals with equal power, which suits unrelated sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: GEIn, inB?: GEIn, pan?: GEIn, level?: GEIn): GE<R>
  /** Crossfades between two signals with equal power, which suits unrelated sounds. */
  (...args: WithNamed<[inA: GEIn, inB: GEIn | undefined, pan: GEIn | undefined, level: GEIn | undefined], XFade2Args>): GE<R>
}
/** Crossfades between two signals with equal power, which suits unrelated sounds. */
export const XFade2: { readonly ar: XFade2Call<'audio'>; readonly kr: XFade2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.XFade2_SPEC)

interface BallArgs {
  /** The height of the floor. In sclang the default is 0. */
  readonly in?: GEIn
  /** The strength of gravity. Default: 1. */
  readonly g?: GEIn
  /** How much speed a bounce loses, from 0 to 1. Default: 0. */
  readonly damp?: GEIn
  /** How near the floor the ball begins to stick to it. Default: 0.01. */
  readonly friction?: GEIn
}
interface BallCall<R extends Rate> {
  /**
   * The height of a ball that bounces on a moving floor.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 1.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: GEIn, g?: GEIn, damp?: GEIn, friction?: GEIn): GE<R>
  /** The height of a ball that bounces on a moving floor. */
  (...args: WithNamed<[input: GEIn, g: GEIn | undefined, damp: GEIn | undefined, friction: GEIn | undefined], BallArgs>): GE<R>
}
/** The height of a ball that bounces on a moving floor. */
export const Ball: { readonly ar: BallCall<'audio'>; readonly kr: BallCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Ball_SPEC)

interface SpringArgs {
  /** The force that drives it. In sclang the default is 0. */
  readonly in?: GEIn
  /** The stiffness relative to the mass; more rings faster. Default: 1. */
  readonly spring?: GEIn
  /** How quickly the ringing dies, from 0 (never) to 1. Default: 0. */
  readonly damp?: GEIn
}
interface SpringCall<R extends Rate> {
  /**
   * The force in a spring with a mass on it, which rings when it is pushed.
   *
   * @param input The force that drives it. In sclang the default is 0.
   * @param spring The stiffness relative to the mass; more rings faster. Default: 1.
   * @param damp How quickly the ringing dies, from 0 (never) to 1. Default: 0.
   */
  (input: GEIn, spring?: GEIn, damp?: GEIn): GE<R>
  /** The force in a spring with a mass on it, which rings when it is pushed. */
  (...args: WithNamed<[input: GEIn, spring: GEIn | undefined, damp: GEIn | undefined], SpringArgs>): GE<R>
}
/** The force in a spring with a mass on it, which rings when it is pushed. */
export const Spring: { readonly ar: SpringCall<'audio'>; readonly kr: SpringCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Spring_SPEC)

interface TBallArgs {
  /** The height of the floor. In sclang the default is 0. */
  readonly in?: GEIn
  /** The strength of gravity. Default: 10. */
  readonly g?: GEIn
  /** How much speed a bounce loses, from 0 to 1. Default: 0. */
  readonly damp?: GEIn
  /** How near the floor the ball begins to stick to it. Default: 0.01. */
  readonly friction?: GEIn
}
interface TBallCall<R extends Rate> {
  /**
   * Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 10.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: GEIn, g?: GEIn, damp?: GEIn, friction?: GEIn): GE<R>
  /** Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones. */
  (...args: WithNamed<[input: GEIn, g: GEIn | undefined, damp: GEIn | undefined, friction: GEIn | undefined], TBallArgs>): GE<R>
}
/** Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones. */
export const TBall: { readonly ar: TBallCall<'audio'>; readonly kr: TBallCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TBall_SPEC)

interface FreeVerbArgs {
  /** The dry signal. */
  readonly in?: GEIn
  /** The balance, from 0 (dry) to 1 (wet). Default: 0.33. */
  readonly mix?: GEIn
  /** The size of the room, from 0 to 1. Default: 0.5. */
  readonly room?: GEIn
  /** How fast high frequencies die away, from 0 to 1. Default: 0.5. */
  readonly damp?: GEIn
}
interface FreeVerbCall<R extends Rate> {
  /**
   * A reverb for one channel.
   *
   * @param input The dry signal.
   * @param mix The balance, from 0 (dry) to 1 (wet). Default: 0.33.
   * @param room The size of the room, from 0 to 1. Default: 0.5.
   * @param damp How fast high frequencies die away, from 0 to 1. Default: 0.5.
   */
  (input: GEIn, mix?: GEIn, room?: GEIn, damp?: GEIn): GE<R>
  /** A reverb for one channel. */
  (...args: WithNamed<[input: GEIn, mix: GEIn | undefined, room: GEIn | undefined, damp: GEIn | undefined], FreeVerbArgs>): GE<R>
}
/** A reverb for one channel. */
export const FreeVerb: { readonly ar: FreeVerbCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreeVerb_SPEC)

interface FreeVerb2Args {
  /** The left dry signal. sclang calls it `in`. */
  readonly inL?: GEIn
  /** The right dry signal. sclang calls it `in2`. */
  readonly inR?: GEIn
  /** The balance, from 0 (dry) to 1 (wet). Default: 0.33. */
  readonly mix?: GEIn
  /** The size of the room, from 0 to 1. Default: 0.5. */
  readonly room?: GEIn
  /** How fast high frequencies die away, from 0 to 1. Default: 0.5. */
  readonly damp?: GEIn
}
interface FreeVerb2Call<R extends Rate> {
  /**
   * A reverb with two inputs and two outputs.
   *
   * Outputs: left, right.
   *
   * @param inL The left dry signal. sclang calls it `in`.
   * @param inR The right dry signal. sclang calls it `in2`.
   * @param mix The balance, from 0 (dry) to 1 (wet). Default: 0.33.
   * @param room The size of the room, from 0 to 1. Default: 0.5.
   * @param damp How fast high frequencies die away, from 0 to 1. Default: 0.5.
   */
  (inL: GEIn, inR: GEIn, mix?: GEIn, room?: GEIn, damp?: GEIn): GE<R>
  /**
   * A reverb with two inputs and two outputs.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[inL: GEIn, inR: GEIn, mix: GEIn | undefined, room: GEIn | undefined, damp: GEIn | undefined], FreeVerb2Args>): GE<R>
}
/**
 * A reverb with two inputs and two outputs.
 *
 * Outputs: left, right.
 */
export const FreeVerb2: { readonly ar: FreeVerb2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreeVerb2_SPEC)

interface GVerbArgs {
  /** The signal to reverberate. */
  readonly in?: GEIn
  /**
   * The size of the room, from 1 up to `maxRoomSize`; quick changes are audible as glitches. It must be at most
   * `maxRoomSize`, which grows to fit a constant if it is left out. It must be above 0. It must be at most
   * `maxRoomSize + 8`. Default: 10. sclang calls it `roomsize`.
   */
  readonly roomSize?: GEIn
  /** The decay time in seconds. Default: 3. sclang calls it `revtime`. */
  readonly revTime?: GEIn
  /** Sets how the tail loses its high frequencies, from 0 to 1. Default: 0.5. */
  readonly damping?: GEIn
  /** Sets the low-pass filtering of the input, from 0 to 1. Default: 0.5. sclang calls it `inputbw`. */
  readonly inputBW?: GEIn
  /**
   * How wide and diffuse the reverb is. It must be at least -230 and at most 160. Read once, when the synth starts.
   * Default: 15.
   */
  readonly spread?: GEIn
  /** The gain of the untreated signal. Default: 1. sclang calls it `drylevel`. */
  readonly dryLevel?: GEIn
  /** The gain of the early reflections. Default: 0.7. sclang calls it `earlyreflevel`. */
  readonly earlyRefLevel?: GEIn
  /** The gain of the tail. Default: 0.5. sclang calls it `taillevel`. */
  readonly tailLevel?: GEIn
  /**
   * The largest `roomSize` for which memory is set aside. It must be at most 2100000. It must be at most 60000 with
   * the default memory. Read once, when the synth starts. Default: 300. sclang calls it `maxroomsize`.
   */
  readonly maxRoomSize?: GEIn
}
interface GVerbCall<R extends Rate> {
  /**
   * A reverb with one input and stereo output, and separate levels for early reflections and tail.
   *
   * Outputs: left, right.
   *
   * @param input The signal to reverberate.
   * @param roomSize The size of the room, from 1 up to `maxRoomSize`; quick changes are audible as glitches. It must
   * be at most `maxRoomSize`, which grows to fit a constant if it is left out. It must be above 0. It must be at
   * most `maxRoomSize + 8`. Default: 10. sclang calls it `roomsize`.
   * @param revTime The decay time in seconds. Default: 3. sclang calls it `revtime`.
   * @param damping Sets how the tail loses its high frequencies, from 0 to 1. Default: 0.5.
   * @param inputBW Sets the low-pass filtering of the input, from 0 to 1. Default: 0.5. sclang calls it `inputbw`.
   * @param spread How wide and diffuse the reverb is. It must be at least -230 and at most 160. Read once, when the
   * synth starts. Default: 15.
   * @param dryLevel The gain of the untreated signal. Default: 1. sclang calls it `drylevel`.
   * @param earlyRefLevel The gain of the early reflections. Default: 0.7. sclang calls it `earlyreflevel`.
   * @param tailLevel The gain of the tail. Default: 0.5. sclang calls it `taillevel`.
   * @param maxRoomSize The largest `roomSize` for which memory is set aside. It must be at most 2100000. It must be
   * at most 60000 with the default memory. Read once, when the synth starts. Default: 300. sclang calls it
   * `maxroomsize`.
   */
  (input: GEIn, roomSize?: GEIn, revTime?: GEIn, damping?: GEIn, inputBW?: GEIn, spread?: GEIn, dryLevel?: GEIn, earlyRefLevel?: GEIn, tailLevel?: GEIn, maxRoomSize?: GEIn): GE<R>
  /**
   * A reverb with one input and stereo output, and separate levels for early reflections and tail.
   *
   * Outputs: left, right.
   */
  (...args: WithNamed<[input: GEIn, roomSize: GEIn | undefined, revTime: GEIn | undefined, damping: GEIn | undefined, inputBW: GEIn | undefined, spread: GEIn | undefined, dryLevel: GEIn | undefined, earlyRefLevel: GEIn | undefined, tailLevel: GEIn | undefined, maxRoomSize: GEIn | undefined], GVerbArgs>): GE<R>
}
/**
 * A reverb with one input and stereo output, and separate levels for early reflections and tail.
 *
 * Outputs: left, right.
 */
export const GVerb: { readonly ar: GVerbCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GVerb_SPEC)

interface CheckBadValuesArgs {
  /** The signal to check. In sclang the default is 0. */
  readonly in?: GEIn
  /** A number that identifies this check in the warnings. Default: 0. */
  readonly id?: GEIn
  /** When to print: 0 never, 1 for every bad sample, 2 when the class changes. Default: 2. */
  readonly post?: GEIn
}
interface CheckBadValuesCall<R extends Rate> {
  /**
   * Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal.
   *
   * @param input The signal to check. In sclang the default is 0.
   * @param id A number that identifies this check in the warnings. Default: 0.
   * @param post When to print: 0 never, 1 for every bad sample, 2 when the class changes. Default: 2.
   */
  (input: GEIn, id?: GEIn, post?: GEIn): GE<R>
  /** Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal. */
  (...args: WithNamed<[input: GEIn, id: GEIn | undefined, post: GEIn | undefined], CheckBadValuesArgs>): GE<R>
}
/** Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal. */
export const CheckBadValues: { readonly ar: CheckBadValuesCall<'audio'>; readonly kr: CheckBadValuesCall<'control'>; readonly ir: CheckBadValuesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.CheckBadValues_SPEC)

interface SanitizeArgs {
  /** The signal to clean. Default: 0. */
  readonly in?: GEIn
  /** What to give in their place. Default: 0. */
  readonly replace?: GEIn
}
interface SanitizeCall<R extends Rate> {
  /**
   * Replaces samples that are NaN, infinite or denormal.
   *
   * @param input The signal to clean. Default: 0.
   * @param replace What to give in their place. Default: 0.
   */
  (input?: GEIn, replace?: GEIn): GE<R>
  /** Replaces samples that are NaN, infinite or denormal. */
  (...args: WithNamed<[input: GEIn | undefined, replace: GEIn | undefined], SanitizeArgs>): GE<R>
}
/** Replaces samples that are NaN, infinite or denormal. */
export const Sanitize: { readonly ar: SanitizeCall<'audio'>; readonly kr: SanitizeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Sanitize_SPEC)

interface DoneArgs {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: GEIn
}
interface DoneCall<R extends Rate> {
  /**
   * Gives 1 once another UGen has finished, and 0 until then.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: GEIn): GE<R>
  /**
   * Gives 1 once another UGen has finished, and 0 until then.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[src: GEIn], DoneArgs>): GE<R>
}
/**
 * Gives 1 once another UGen has finished, and 0 until then.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Done: { readonly kr: DoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Done_SPEC)

interface FreeArgs {
  /** Frees the node on rising above 0. */
  readonly trig?: GEIn
  /** The id of the synth or group. sclang calls it `id`. */
  readonly node?: GEIn
}
interface FreeCall<R extends Rate> {
  /**
   * Frees a node on a trigger.
   *
   * @param trig Frees the node on rising above 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (trig: GEIn, node: GEIn): GE<R>
  /** Frees a node on a trigger. */
  (...args: WithNamed<[trig: GEIn, node: GEIn], FreeArgs>): GE<R>
}
/** Frees a node on a trigger. */
export const Free: { readonly kr: FreeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Free_SPEC)

interface FreeSelfArgs {
  /** Frees the synth on rising above 0. sclang calls it `in`. */
  readonly trig?: GEIn
}
interface FreeSelfCall<R extends Rate> {
  /**
   * Frees its own synth on a trigger.
   *
   * @param trig Frees the synth on rising above 0. sclang calls it `in`.
   */
  (trig: GEIn): GE<R>
  /** Frees its own synth on a trigger. */
  (...args: WithNamed<[trig: GEIn], FreeSelfArgs>): GE<R>
}
/** Frees its own synth on a trigger. */
export const FreeSelf: { readonly kr: FreeSelfCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FreeSelf_SPEC)

interface FreeSelfWhenDoneArgs {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: GEIn
}
interface FreeSelfWhenDoneCall<R extends Rate> {
  /**
   * Frees its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: GEIn): GE<R>
  /** Frees its own synth when another UGen has finished. */
  (...args: WithNamed<[src: GEIn], FreeSelfWhenDoneArgs>): GE<R>
}
/** Frees its own synth when another UGen has finished. */
export const FreeSelfWhenDone: { readonly kr: FreeSelfWhenDoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FreeSelfWhenDone_SPEC)

interface GateArgs {
  /** The signal to pass or hold. In sclang the default is 0. */
  readonly in?: GEIn
  /** Open while above 0. In sclang the default is 0. sclang calls it `trig`. */
  readonly gate?: GEIn
}
interface GateCall<R extends Rate> {
  /**
   * Passes a signal while a gate is open, and holds its last value while it is closed.
   *
   * @param input The signal to pass or hold. In sclang the default is 0.
   * @param gate Open while above 0. In sclang the default is 0. sclang calls it `trig`.
   */
  (input: GEIn, gate: GEIn): GE<R>
  /** Passes a signal while a gate is open, and holds its last value while it is closed. */
  (...args: WithNamed<[input: GEIn, gate: GEIn], GateArgs>): GE<R>
}
/** Passes a signal while a gate is open, and holds its last value while it is closed. */
export const Gate: { readonly ar: GateCall<'audio'>; readonly kr: GateCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Gate_SPEC)

interface LastValueArgs {
  /** The signal to watch. In sclang the default is 0. */
  readonly in?: GEIn
  /** The smallest difference that counts as a change. Default: 0.01. sclang calls it `diff`. */
  readonly thresh?: GEIn
}
interface LastValueCall<R extends Rate> {
  /**
   * Gives the value that a signal had before its latest change.
   *
   * @param input The signal to watch. In sclang the default is 0.
   * @param thresh The smallest difference that counts as a change. Default: 0.01. sclang calls it `diff`.
   */
  (input: GEIn, thresh?: GEIn): GE<R>
  /** Gives the value that a signal had before its latest change. */
  (...args: WithNamed<[input: GEIn, thresh: GEIn | undefined], LastValueArgs>): GE<R>
}
/** Gives the value that a signal had before its latest change. */
export const LastValue: { readonly ar: LastValueCall<'audio'>; readonly kr: LastValueCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LastValue_SPEC)

interface LatchArgs {
  /** The signal to sample. In sclang the default is 0. */
  readonly in?: GEIn
  /** Takes a sample on rising above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface LatchCall<R extends Rate> {
  /**
   * Samples a signal on each trigger and holds the value. It gives 0 until the first trigger.
   *
   * @param input The signal to sample. In sclang the default is 0.
   * @param trig Takes a sample on rising above 0. Default: 1. In sclang the default is 0.
   */
  (input: GEIn, trig?: GEIn): GE<R>
  /** Samples a signal on each trigger and holds the value. It gives 0 until the first trigger. */
  (...args: WithNamed<[input: GEIn, trig: GEIn | undefined], LatchArgs>): GE<R>
}
/** Samples a signal on each trigger and holds the value. It gives 0 until the first trigger. */
export const Latch: { readonly ar: LatchCall<'audio'>; readonly kr: LatchCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Latch_SPEC)

interface LeastChangeArgs {
  /** One signal. In sclang the default is 0. */
  readonly a?: GEIn
  /** The other signal. In sclang the default is 0. */
  readonly b?: GEIn
}
interface LeastChangeCall<R extends Rate> {
  /**
   * Gives whichever of two signals moved less since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: GEIn, b: GEIn): GE<R>
  /** Gives whichever of two signals moved less since the previous sample. */
  (...args: WithNamed<[a: GEIn, b: GEIn], LeastChangeArgs>): GE<R>
}
/** Gives whichever of two signals moved less since the previous sample. */
export const LeastChange: { readonly ar: LeastChangeCall<'audio'>; readonly kr: LeastChangeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LeastChange_SPEC)

interface MostChangeArgs {
  /** One signal. In sclang the default is 0. */
  readonly a?: GEIn
  /** The other signal. In sclang the default is 0. */
  readonly b?: GEIn
}
interface MostChangeCall<R extends Rate> {
  /**
   * Gives whichever of two signals moved more since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: GEIn, b: GEIn): GE<R>
  /** Gives whichever of two signals moved more since the previous sample. */
  (...args: WithNamed<[a: GEIn, b: GEIn], MostChangeArgs>): GE<R>
}
/** Gives whichever of two signals moved more since the previous sample. */
export const MostChange: { readonly ar: MostChangeCall<'audio'>; readonly kr: MostChangeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MostChange_SPEC)

interface PauseArgs {
  /** Pauses the node on becoming 0, and resumes it on leaving 0. */
  readonly gate?: GEIn
  /** The id of the synth or group. sclang calls it `id`. */
  readonly node?: GEIn
}
interface PauseCall<R extends Rate> {
  /**
   * Pauses and resumes a node.
   *
   * @param gate Pauses the node on becoming 0, and resumes it on leaving 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (gate: GEIn, node: GEIn): GE<R>
  /** Pauses and resumes a node. */
  (...args: WithNamed<[gate: GEIn, node: GEIn], PauseArgs>): GE<R>
}
/** Pauses and resumes a node. */
export const Pause: { readonly kr: PauseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pause_SPEC)

interface PauseSelfArgs {
  /** Pauses the synth on rising above 0. sclang calls it `in`. */
  readonly trig?: GEIn
}
interface PauseSelfCall<R extends Rate> {
  /**
   * Pauses its own synth on a trigger.
   *
   * @param trig Pauses the synth on rising above 0. sclang calls it `in`.
   */
  (trig: GEIn): GE<R>
  /** Pauses its own synth on a trigger. */
  (...args: WithNamed<[trig: GEIn], PauseSelfArgs>): GE<R>
}
/** Pauses its own synth on a trigger. */
export const PauseSelf: { readonly kr: PauseSelfCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PauseSelf_SPEC)

interface PauseSelfWhenDoneArgs {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: GEIn
}
interface PauseSelfWhenDoneCall<R extends Rate> {
  /**
   * Pauses its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: GEIn): GE<R>
  /** Pauses its own synth when another UGen has finished. */
  (...args: WithNamed<[src: GEIn], PauseSelfWhenDoneArgs>): GE<R>
}
/** Pauses its own synth when another UGen has finished. */
export const PauseSelfWhenDone: { readonly kr: PauseSelfWhenDoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PauseSelfWhenDone_SPEC)

interface PeakArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface PeakCall<R extends Rate> {
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: GEIn, trig: GEIn): GE<R>
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, trig: GEIn], PeakArgs>): GE<R>
}
/**
 * The largest absolute value of a signal since the last reset.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Peak: { readonly ar: PeakCall<'audio'>; readonly kr: PeakCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Peak_SPEC)

interface PeakFollowerArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
  /** The share of the level that is kept at each sample, just under 1. Default: 0.999. */
  readonly decay?: GEIn
}
interface PeakFollowerCall<R extends Rate> {
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param decay The share of the level that is kept at each sample, just under 1. Default: 0.999.
   */
  (input: GEIn, decay?: GEIn): GE<R>
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, decay: GEIn | undefined], PeakFollowerArgs>): GE<R>
}
/**
 * Follows a signal's absolute value, jumping up to each peak and sinking in between.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PeakFollower: { readonly ar: PeakFollowerCall<'audio'>; readonly kr: PeakFollowerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PeakFollower_SPEC)

interface PhasorArgs {
  /** Jumps to `resetVal` on rising above 0. Default: 0. */
  readonly trig?: GEIn
  /** The step for each sample. Default: 1. sclang calls it `rate`. */
  readonly speed?: GEIn
  /** Where the ramp starts. Default: 0. sclang calls it `start`. */
  readonly lo?: GEIn
  /** Where it wraps back to `lo`; this value is never given. Default: 1. sclang calls it `end`. */
  readonly hi?: GEIn
  /** Where a trigger sends it. Read once a block, even at audio rate. Default: 0. sclang calls it `resetPos`. */
  readonly resetVal?: GEIn
}
interface PhasorCall<R extends Rate> {
  /**
   * A ramp that wraps round and can be reset, often used as a position in a buffer.
   *
   * @param trig Jumps to `resetVal` on rising above 0. Default: 0.
   * @param speed The step for each sample. Default: 1. sclang calls it `rate`.
   * @param lo Where the ramp starts. Default: 0. sclang calls it `start`.
   * @param hi Where it wraps back to `lo`; this value is never given. Default: 1. sclang calls it `end`.
   * @param resetVal Where a trigger sends it. Read once a block, even at audio rate. Default: 0. sclang calls it
   * `resetPos`.
   */
  (trig?: GEIn, speed?: GEIn, lo?: GEIn, hi?: GEIn, resetVal?: GEIn): GE<R>
  /** A ramp that wraps round and can be reset, often used as a position in a buffer. */
  (...args: WithNamed<[trig: GEIn | undefined, speed: GEIn | undefined, lo: GEIn | undefined, hi: GEIn | undefined, resetVal: GEIn | undefined], PhasorArgs>): GE<R>
}
/** A ramp that wraps round and can be reset, often used as a position in a buffer. */
export const Phasor: { readonly ar: PhasorCall<'audio'>; readonly kr: PhasorCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Phasor_SPEC)

interface PollArgs {
  /** Prints each time it rises above 0. */
  readonly trig?: GEIn
  /** The signal to print. */
  readonly in?: GEIn
  /** The text before the value. Default: 'poll'. */
  readonly label?: string | readonly string[]
  /**
   * If 0 or more, the value is also sent to clients in a `/tr` message with this id. Read once a block, even at
   * audio rate. Default: -1. sclang calls it `trigid`.
   */
  readonly trigId?: GEIn
}
interface PollCall<R extends Rate> {
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
   * once; `x.poll(10)` prints ten times a second and gives `x`.
   *
   * @param trig Prints each time it rises above 0.
   * @param input The signal to print.
   * @param label The text before the value. Default: 'poll'.
   * @param trigId If 0 or more, the value is also sent to clients in a `/tr` message with this id. Read once a
   * block, even at audio rate. Default: -1. sclang calls it `trigid`.
   */
  (trig: GEIn, input: GEIn, label?: string | readonly string[], trigId?: GEIn): GE<R>
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
   * once; `x.poll(10)` prints ten times a second and gives `x`.
   */
  (...args: WithNamed<[trig: GEIn, input: GEIn, label: string | readonly string[] | undefined, trigId: GEIn | undefined], PollArgs>): GE<R>
}
/**
 * Prints a signal's value in the server's output.
 *
 * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
 * once; `x.poll(10)` prints ten times a second and gives `x`.
 */
export const Poll: { readonly ar: PollCall<'audio'>; readonly kr: PollCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Poll_SPEC)

interface PulseCountArgs {
  /** Adds 1 on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
  /** Sets the count to 0 on rising above 0. Default: 0. */
  readonly reset?: GEIn
}
interface PulseCountCall<R extends Rate> {
  /**
   * Counts triggers.
   *
   * @param trig Adds 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets the count to 0 on rising above 0. Default: 0.
   */
  (trig: GEIn, reset?: GEIn): GE<R>
  /** Counts triggers. */
  (...args: WithNamed<[trig: GEIn, reset: GEIn | undefined], PulseCountArgs>): GE<R>
}
/** Counts triggers. */
export const PulseCount: { readonly ar: PulseCountCall<'audio'>; readonly kr: PulseCountCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PulseCount_SPEC)

interface PulseDividerArgs {
  /** The triggers to count. In sclang the default is 0. */
  readonly trig?: GEIn
  /** How many make one. Read once a block, even at audio rate. Default: 2. */
  readonly div?: GEIn
  /**
   * The count to begin with; `div - 1` makes the very first trigger fire. Read once, when the synth starts. Default:
   * 0.
   */
  readonly start?: GEIn
}
interface PulseDividerCall<R extends Rate> {
  /**
   * Gives one trigger for every so many that come in.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig The triggers to count. In sclang the default is 0.
   * @param div How many make one. Read once a block, even at audio rate. Default: 2.
   * @param start The count to begin with; `div - 1` makes the very first trigger fire. Read once, when the synth
   * starts. Default: 0.
   */
  (trig: GEIn, div?: GEIn, start?: GEIn): GE<R>
  /**
   * Gives one trigger for every so many that come in.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[trig: GEIn, div: GEIn | undefined, start: GEIn | undefined], PulseDividerArgs>): GE<R>
}
/**
 * Gives one trigger for every so many that come in.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PulseDivider: { readonly ar: PulseDividerCall<'audio'>; readonly kr: PulseDividerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PulseDivider_SPEC)

interface RunningMaxArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface RunningMaxCall<R extends Rate> {
  /**
   * The highest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: GEIn, trig: GEIn): GE<R>
  /** The highest value of a signal since the last reset. */
  (...args: WithNamed<[input: GEIn, trig: GEIn], RunningMaxArgs>): GE<R>
}
/** The highest value of a signal since the last reset. */
export const RunningMax: { readonly ar: RunningMaxCall<'audio'>; readonly kr: RunningMaxCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RunningMax_SPEC)

interface RunningMinArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface RunningMinCall<R extends Rate> {
  /**
   * The lowest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: GEIn, trig: GEIn): GE<R>
  /** The lowest value of a signal since the last reset. */
  (...args: WithNamed<[input: GEIn, trig: GEIn], RunningMinArgs>): GE<R>
}
/** The lowest value of a signal since the last reset. */
export const RunningMin: { readonly ar: RunningMinCall<'audio'>; readonly kr: RunningMinCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RunningMin_SPEC)

interface SchmidtArgs {
  /** The signal to test. In sclang the default is 0. */
  readonly in?: GEIn
  /** The threshold for turning to 0. Default: 0. */
  readonly lo?: GEIn
  /** The threshold for turning to 1. Default: 1. */
  readonly hi?: GEIn
}
interface SchmidtCall<R extends Rate> {
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The threshold for turning to 0. Default: 0.
   * @param hi The threshold for turning to 1. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], SchmidtArgs>): GE<R>
}
/**
 * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Schmidt: { readonly ar: SchmidtCall<'audio'>; readonly kr: SchmidtCall<'control'>; readonly ir: SchmidtCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Schmidt_SPEC)

interface SendPeakRMSArgs {
  /** The channels to measure. */
  readonly sig?: GEIn
  /**
   * Messages per second. It must be above 0 and at most 384000 at audio rate. It must be at most 48000 at audio
   * rate. Read once, when the synth starts. Default: 20.
   */
  readonly replyRate?: GEIn
  /** The seconds that a reported peak takes to fall away. Read once, when the synth starts. Default: 3. */
  readonly peakLag?: GEIn
  /**
   * The OSC address. The message holds the node's id, `replyID`, and then a peak and an RMS for each channel.
   * Default: '/reply'.
   */
  readonly cmdName?: string | readonly string[]
  /** A number that identifies the sender in the message. Read once, when the synth starts. Default: -1. */
  readonly replyID?: GEIn
}
interface SendPeakRMSCall {
  /**
   * Sends clients the peak and RMS level of each channel at a steady rate, for meters.
   *
   * @param sig The channels to measure.
   * @param replyRate Messages per second. It must be above 0 and at most 384000 at audio rate. It must be at most
   * 48000 at audio rate. Read once, when the synth starts. Default: 20.
   * @param peakLag The seconds that a reported peak takes to fall away. Read once, when the synth starts. Default:
   * 3.
   * @param cmdName The OSC address. The message holds the node's id, `replyID`, and then a peak and an RMS for each
   * channel. Default: '/reply'.
   * @param replyID A number that identifies the sender in the message. Read once, when the synth starts. Default:
   * -1.
   */
  (sig: GEIn, replyRate?: GEIn, peakLag?: GEIn, cmdName?: string | readonly string[], replyID?: GEIn): void
  /** Sends clients the peak and RMS level of each channel at a steady rate, for meters. */
  (...args: WithNamed<[sig: GEIn, replyRate: GEIn | undefined, peakLag: GEIn | undefined, cmdName: string | readonly string[] | undefined, replyID: GEIn | undefined], SendPeakRMSArgs>): void
}
/** Sends clients the peak and RMS level of each channel at a steady rate, for meters. */
export const SendPeakRMS: { readonly ar: SendPeakRMSCall; readonly kr: SendPeakRMSCall } = /* @__PURE__ */ bindUGen(specs.SendPeakRMS_SPEC)

interface SendReplyArgs {
  /** Sends a message on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
  /** The signals whose present values are sent. */
  readonly values?: GEIn
  /**
   * The OSC address. The message holds the node's id, `id`, and then the values. Default: '/reply'. sclang calls it
   * `cmdName`.
   */
  readonly msgName?: string | readonly string[]
  /**
   * A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0. In sclang
   * the default is -1. sclang calls it `replyID`.
   */
  readonly id?: GEIn
}
interface SendReplyCall {
  /**
   * Sends clients a list of values on each trigger.
   *
   * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0.
   * @param values The signals whose present values are sent.
   * @param msgName The OSC address. The message holds the node's id, `id`, and then the values. Default: '/reply'.
   * sclang calls it `cmdName`.
   * @param id A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0.
   * In sclang the default is -1. sclang calls it `replyID`.
   */
  (trig: GEIn, values: GEIn, msgName?: string | readonly string[], id?: GEIn): void
  /**
   * Sends clients a list of values on each trigger.
   *
   * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
   */
  (...args: WithNamed<[trig: GEIn, values: GEIn, msgName: string | readonly string[] | undefined, id: GEIn | undefined], SendReplyArgs>): void
}
/**
 * Sends clients a list of values on each trigger.
 *
 * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
 */
export const SendReply: { readonly ar: SendReplyCall; readonly kr: SendReplyCall } = /* @__PURE__ */ bindUGen(specs.SendReply_SPEC)

interface SendTrigArgs {
  /** Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`. */
  readonly trig?: GEIn
  /** The signal whose present value is sent. Default: 0. */
  readonly value?: GEIn
  /** A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0. */
  readonly id?: GEIn
}
interface SendTrigCall {
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`.
   * @param value The signal whose present value is sent. Default: 0.
   * @param id A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0.
   */
  (trig: GEIn, value?: GEIn, id?: GEIn): void
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   */
  (...args: WithNamed<[trig: GEIn, value: GEIn | undefined, id: GEIn | undefined], SendTrigArgs>): void
}
/**
 * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
 *
 * In sclang the order of the arguments is `in, id, value`.
 */
export const SendTrig: { readonly ar: SendTrigCall; readonly kr: SendTrigCall } = /* @__PURE__ */ bindUGen(specs.SendTrig_SPEC)

interface SetResetFFArgs {
  /** Sets it to 1 on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
  /** Sets it to 0 on rising above 0. In sclang the default is 0. */
  readonly reset?: GEIn
}
interface SetResetFFCall<R extends Rate> {
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Sets it to 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets it to 0 on rising above 0. In sclang the default is 0.
   */
  (trig: GEIn, reset: GEIn): GE<R>
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[trig: GEIn, reset: GEIn], SetResetFFArgs>): GE<R>
}
/**
 * A flip-flop that one trigger sets to 1 and another returns to 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const SetResetFF: { readonly ar: SetResetFFCall<'audio'>; readonly kr: SetResetFFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SetResetFF_SPEC)

interface StepperArgs {
  /** Takes a step on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
  /** Jumps to `resetVal` on rising above 0. Default: 0. */
  readonly reset?: GEIn
  /** The lowest count. Read once a block, even at audio rate. Default: 0. sclang calls it `min`. */
  readonly lo?: GEIn
  /**
   * The highest count. Read once a block, even at audio rate. Default: 2147483583. In sclang the default is 7.
   * sclang calls it `max`.
   */
  readonly hi?: GEIn
  /** What each trigger adds; it may be negative. Read once a block, even at audio rate. Default: 1. */
  readonly step?: GEIn
  /**
   * The count at the start and after a reset. Read once a block, even at audio rate. Default: 0. sclang calls it
   * `resetval`.
   */
  readonly resetVal?: GEIn
}
interface StepperCall<R extends Rate> {
  /**
   * Counts triggers in steps, wrapping round within a range of whole numbers.
   *
   * Unlike sclang: The reset value defaults to the lowest count.
   *
   * @param trig Takes a step on rising above 0. In sclang the default is 0.
   * @param reset Jumps to `resetVal` on rising above 0. Default: 0.
   * @param lo The lowest count. Read once a block, even at audio rate. Default: 0. sclang calls it `min`.
   * @param hi The highest count. Read once a block, even at audio rate. Default: 2147483583. In sclang the default
   * is 7. sclang calls it `max`.
   * @param step What each trigger adds; it may be negative. Read once a block, even at audio rate. Default: 1.
   * @param resetVal The count at the start and after a reset. Read once a block, even at audio rate. Default: 0.
   * sclang calls it `resetval`.
   */
  (trig: GEIn, reset?: GEIn, lo?: GEIn, hi?: GEIn, step?: GEIn, resetVal?: GEIn): GE<R>
  /**
   * Counts triggers in steps, wrapping round within a range of whole numbers.
   *
   * Unlike sclang: The reset value defaults to the lowest count.
   */
  (...args: WithNamed<[trig: GEIn, reset: GEIn | undefined, lo: GEIn | undefined, hi: GEIn | undefined, step: GEIn | undefined, resetVal: GEIn | undefined], StepperArgs>): GE<R>
}
/**
 * Counts triggers in steps, wrapping round within a range of whole numbers.
 *
 * Unlike sclang: The reset value defaults to the lowest count.
 */
export const Stepper: { readonly ar: StepperCall<'audio'>; readonly kr: StepperCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Stepper_SPEC)

interface SweepArgs {
  /** Restarts the ramp on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
  /**
   * The growth per second; at 1 the ramp is the time since the trigger. In sclang the default is 1. sclang calls it
   * `rate`.
   */
  readonly speed?: GEIn
}
interface SweepCall<R extends Rate> {
  /**
   * A ramp that grows without end, and starts again from 0 on each trigger.
   *
   * @param trig Restarts the ramp on rising above 0. In sclang the default is 0.
   * @param speed The growth per second; at 1 the ramp is the time since the trigger. In sclang the default is 1.
   * sclang calls it `rate`.
   */
  (trig: GEIn, speed: GEIn): GE<R>
  /** A ramp that grows without end, and starts again from 0 on each trigger. */
  (...args: WithNamed<[trig: GEIn, speed: GEIn], SweepArgs>): GE<R>
}
/** A ramp that grows without end, and starts again from 0 on each trigger. */
export const Sweep: { readonly ar: SweepCall<'audio'>; readonly kr: SweepCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Sweep_SPEC)

interface TDelayArgs {
  /** The trigger to delay. In sclang the default is 0. sclang calls it `in`. */
  readonly trig?: GEIn
  /** The delay in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: GEIn
}
interface TDelayCall<R extends Rate> {
  /**
   * Delays a trigger, ignoring any others that arrive while it waits.
   *
   * @param trig The trigger to delay. In sclang the default is 0. sclang calls it `in`.
   * @param dur The delay in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (trig: GEIn, dur?: GEIn): GE<R>
  /** Delays a trigger, ignoring any others that arrive while it waits. */
  (...args: WithNamed<[trig: GEIn, dur: GEIn | undefined], TDelayArgs>): GE<R>
}
/** Delays a trigger, ignoring any others that arrive while it waits. */
export const TDelay: { readonly ar: TDelayCall<'audio'>; readonly kr: TDelayCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TDelay_SPEC)

interface TimerArgs {
  /** The triggers to time. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface TimerCall<R extends Rate> {
  /**
   * The seconds between the last two triggers, held until the next.
   *
   * @param trig The triggers to time. In sclang the default is 0.
   */
  (trig: GEIn): GE<R>
  /** The seconds between the last two triggers, held until the next. */
  (...args: WithNamed<[trig: GEIn], TimerArgs>): GE<R>
}
/** The seconds between the last two triggers, held until the next. */
export const Timer: { readonly ar: TimerCall<'audio'>; readonly kr: TimerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Timer_SPEC)

interface ToggleFFArgs {
  /** Switches it on rising above 0. In sclang the default is 0. */
  readonly trig?: GEIn
}
interface ToggleFFCall<R extends Rate> {
  /**
   * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Switches it on rising above 0. In sclang the default is 0.
   */
  (trig: GEIn): GE<R>
  /**
   * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (...args: WithNamed<[trig: GEIn], ToggleFFArgs>): GE<R>
}
/**
 * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const ToggleFF: { readonly ar: ToggleFFCall<'audio'>; readonly kr: ToggleFFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ToggleFF_SPEC)

interface TrigArgs {
  /** The trigger; it is ignored while the output is held. In sclang the default is 0. */
  readonly in?: GEIn
  /** The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: GEIn
}
interface TrigCall<R extends Rate> {
  /**
   * Holds a trigger's own value for a set time, and otherwise gives 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: GEIn, dur?: GEIn): GE<R>
  /** Holds a trigger's own value for a set time, and otherwise gives 0. */
  (...args: WithNamed<[input: GEIn, dur: GEIn | undefined], TrigArgs>): GE<R>
}
/** Holds a trigger's own value for a set time, and otherwise gives 0. */
export const Trig: { readonly ar: TrigCall<'audio'>; readonly kr: TrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Trig_SPEC)

interface Trig1Args {
  /** The trigger; it is ignored while the output is held. In sclang the default is 0. */
  readonly in?: GEIn
  /** The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: GEIn
}
interface Trig1Call<R extends Rate> {
  /**
   * Gives 1 for a set time after a trigger, and otherwise 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: GEIn, dur?: GEIn): GE<R>
  /** Gives 1 for a set time after a trigger, and otherwise 0. */
  (...args: WithNamed<[input: GEIn, dur: GEIn | undefined], Trig1Args>): GE<R>
}
/** Gives 1 for a set time after a trigger, and otherwise 0. */
export const Trig1: { readonly ar: Trig1Call<'audio'>; readonly kr: Trig1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Trig1_SPEC)

interface ZeroCrossingArgs {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: GEIn
}
interface ZeroCrossingCall<R extends Rate> {
  /**
   * Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: GEIn): GE<R>
  /** Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves. */
  (...args: WithNamed<[input: GEIn], ZeroCrossingArgs>): GE<R>
}
/** Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves. */
export const ZeroCrossing: { readonly ar: ZeroCrossingCall<'audio'>; readonly kr: ZeroCrossingCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ZeroCrossing_SPEC)

interface KeyStateArgs {
  /** The key's code, which depends on the operating system. In sclang the default is 0. sclang calls it `keycode`. */
  readonly keyCode?: GEIn
  /** The value while it is up. Default: 0. sclang calls it `minval`. */
  readonly lo?: GEIn
  /** The value while it is down. Default: 1. sclang calls it `maxval`. */
  readonly hi?: GEIn
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: GEIn
}
interface KeyStateCall<R extends Rate> {
  /**
   * Tells whether a key is down on the server's machine.
   *
   * @param keyCode The key's code, which depends on the operating system. In sclang the default is 0. sclang calls
   * it `keycode`.
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (keyCode: GEIn, lo?: GEIn, hi?: GEIn, lag?: GEIn): GE<R>
  /** Tells whether a key is down on the server's machine. */
  (...args: WithNamed<[keyCode: GEIn, lo: GEIn | undefined, hi: GEIn | undefined, lag: GEIn | undefined], KeyStateArgs>): GE<R>
}
/** Tells whether a key is down on the server's machine. */
export const KeyState: { readonly kr: KeyStateCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyState_SPEC)

interface MouseButtonArgs {
  /** The value while it is up. Default: 0. sclang calls it `minval`. */
  readonly lo?: GEIn
  /** The value while it is down. Default: 1. sclang calls it `maxval`. */
  readonly hi?: GEIn
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: GEIn
}
interface MouseButtonCall<R extends Rate> {
  /**
   * Tells whether the mouse button is down on the server's machine.
   *
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (lo?: GEIn, hi?: GEIn, lag?: GEIn): GE<R>
  /** Tells whether the mouse button is down on the server's machine. */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, lag: GEIn | undefined], MouseButtonArgs>): GE<R>
}
/** Tells whether the mouse button is down on the server's machine. */
export const MouseButton: { readonly kr: MouseButtonCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseButton_SPEC)

interface MouseXArgs {
  /**
   * The value at the left edge of the screen. It must be other than 0 and of the same sign as `hi` unless `warp` is
   * 0. Default: 0. sclang calls it `minval`.
   */
  readonly lo?: GEIn
  /** The value at the right edge. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it `maxval`. */
  readonly hi?: GEIn
  /** 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0. Default: 0. */
  readonly warp?: GEIn
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: GEIn
}
interface MouseXCall<R extends Rate> {
  /**
   * Follows the pointer's horizontal position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   *
   * @param lo The value at the left edge of the screen. It must be other than 0 and of the same sign as `hi` unless
   * `warp` is 0. Default: 0. sclang calls it `minval`.
   * @param hi The value at the right edge. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it
   * `maxval`.
   * @param warp 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0.
   * Default: 0.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (lo?: GEIn, hi?: GEIn, warp?: GEIn, lag?: GEIn): GE<R>
  /**
   * Follows the pointer's horizontal position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, warp: GEIn | undefined, lag: GEIn | undefined], MouseXArgs>): GE<R>
}
/**
 * Follows the pointer's horizontal position on the server's machine.
 *
 * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
 */
export const MouseX: { readonly kr: MouseXCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseX_SPEC)

interface MouseYArgs {
  /**
   * The value at the bottom of the screen. It must be other than 0 and of the same sign as `hi` unless `warp` is 0.
   * Default: 0. sclang calls it `minval`.
   */
  readonly lo?: GEIn
  /** The value at the top. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it `maxval`. */
  readonly hi?: GEIn
  /** 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0. Default: 0. */
  readonly warp?: GEIn
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: GEIn
}
interface MouseYCall<R extends Rate> {
  /**
   * Follows the pointer's vertical position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   *
   * @param lo The value at the bottom of the screen. It must be other than 0 and of the same sign as `hi` unless
   * `warp` is 0. Default: 0. sclang calls it `minval`.
   * @param hi The value at the top. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it
   * `maxval`.
   * @param warp 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0.
   * Default: 0.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (lo?: GEIn, hi?: GEIn, warp?: GEIn, lag?: GEIn): GE<R>
  /**
   * Follows the pointer's vertical position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, warp: GEIn | undefined, lag: GEIn | undefined], MouseYArgs>): GE<R>
}
/**
 * Follows the pointer's vertical position on the server's machine.
 *
 * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
 */
export const MouseY: { readonly kr: MouseYCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseY_SPEC)

interface PackFFTArgs {
  /** The FFT chain to write into. */
  readonly chain?: GEIn
  /** The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`. */
  readonly fftSize?: GEIn
  /**
   * A magnitude and a phase for each bin from `from` to `to`, in one flat list. Its number of values must be `2 * to
   * - 2 * from + 2`. sclang calls it `magsphases`.
   */
  readonly values?: GEIn
  /** The first bin to write. Read once, when the synth starts. Default: 0. sclang calls it `frombin`. */
  readonly from?: GEIn
  /** The last bin to write, at most `fftSize / 2`. Read once, when the synth starts. sclang calls it `tobin`. */
  readonly to?: GEIn
  /** Whether to silence the other bins. Read once, when the synth starts. Default: 0. sclang calls it `zeroothers`. */
  readonly clear?: GEIn
}
interface PackFFTCall<R extends Rate> {
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   *
   * @param chain The FFT chain to write into.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   * @param values A magnitude and a phase for each bin from `from` to `to`, in one flat list. Its number of values
   * must be `2 * to - 2 * from + 2`. sclang calls it `magsphases`.
   * @param from The first bin to write. Read once, when the synth starts. Default: 0. sclang calls it `frombin`.
   * @param to The last bin to write, at most `fftSize / 2`. Read once, when the synth starts. sclang calls it
   * `tobin`.
   * @param clear Whether to silence the other bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `zeroothers`.
   */
  (chain: GEIn, fftSize: GEIn, values: GEIn, from: GEIn | undefined, to: GEIn, clear?: GEIn): GE<R>
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   */
  (...args: WithNamed<[chain: GEIn, fftSize: GEIn, values: GEIn, from: GEIn | undefined, to: GEIn, clear: GEIn | undefined], PackFFTArgs>): GE<R>
}
/**
 * Writes magnitudes and phases into the bins of an FFT chain at each frame.
 *
 * Unlike sclang: The last bin defaults to half the FFT size.
 */
export const PackFFT: PackFFTCall<'control'> = /* @__PURE__ */ bindUGen(specs.PackFFT_SPEC)

interface Unpack1FFTArgs {
  /** The FFT chain to read. */
  readonly chain?: GEIn
  /** The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`. */
  readonly fftSize?: GEIn
  /**
   * The bin, from 0 to `fftSize / 2`. It must be at least 0 and at most `0.5 * samples(chain)`. It must be at most
   * 131072. Read once, when the synth starts. sclang calls it `binindex`.
   */
  readonly bin?: GEIn
  /**
   * 0 for the magnitude, or 1 for the phase in radians. Read once, when the synth starts. Default: 0. sclang calls
   * it `whichmeasure`.
   */
  readonly which?: GEIn
}
interface Unpack1FFTCall<R extends Rate> {
  /**
   * A stream of the magnitude or phase of one bin of an FFT chain.
   *
   * @param chain The FFT chain to read.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   * @param bin The bin, from 0 to `fftSize / 2`. It must be at least 0 and at most `0.5 * samples(chain)`. It must
   * be at most 131072. Read once, when the synth starts. sclang calls it `binindex`.
   * @param which 0 for the magnitude, or 1 for the phase in radians. Read once, when the synth starts. Default: 0.
   * sclang calls it `whichmeasure`.
   */
  (chain: GEIn, fftSize: GEIn, bin: GEIn, which?: GEIn): GE<R>
  /** A stream of the magnitude or phase of one bin of an FFT chain. */
  (...args: WithNamed<[chain: GEIn, fftSize: GEIn, bin: GEIn, which: GEIn | undefined], Unpack1FFTArgs>): GE<R>
}
/** A stream of the magnitude or phase of one bin of an FFT chain. */
export const Unpack1FFT: Unpack1FFTCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Unpack1FFT_SPEC)

export {}
