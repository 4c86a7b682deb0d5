// Generated from XML. Do not edit: change the XML and generate again.

import type { Env } from '../env/env.ts'
import type { Advice, MayHoldArgument, NamedArguments, NeedsArgument, RateUpTo } from '../ge/argument-types.ts'
import type { OfEitherRate } from '../ge/either-rate.ts'
import type { GE } from '../ge/ge.ts'
import { bindUGen } from '../ge/define.ts'
import * as specs from './ugen-specs.ts'

interface CuspLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 1.9. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface CuspLCall<R extends 'audio'> {
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation. */
  (named: CuspLArgs): GE<R>
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | CuspLArgs, a?: RateUpTo<'audio'> | CuspLArgs, b?: RateUpTo<'audio'> | CuspLArgs, xi?: RateUpTo<'audio'> | CuspLArgs, named?: CuspLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation. */
export const CuspL: { readonly ar: CuspLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CuspL_SPEC)

interface CuspNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 1.9. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface CuspNCall<R extends 'audio'> {
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation. */
  (named: CuspNArgs): GE<R>
  /**
   * Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param a The coefficient `a` of the formula. Default: 1.
   * @param b The coefficient `b` of the formula. Default: 1.9.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | CuspNArgs, a?: RateUpTo<'audio'> | CuspNArgs, b?: RateUpTo<'audio'> | CuspNArgs, xi?: RateUpTo<'audio'> | CuspNArgs, named?: CuspNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation. */
export const CuspN: { readonly ar: CuspNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CuspN_SPEC)

interface FBSineCArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: RateUpTo<'audio'> | undefined
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: RateUpTo<'audio'> | undefined
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface FBSineCCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, im?: RateUpTo<'audio'>, fb?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic
   * interpolation.
   */
  (named: FBSineCArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | FBSineCArgs, im?: RateUpTo<'audio'> | FBSineCArgs, fb?: RateUpTo<'audio'> | FBSineCArgs, a?: RateUpTo<'audio'> | FBSineCArgs, c?: RateUpTo<'audio'> | FBSineCArgs, xi?: RateUpTo<'audio'> | FBSineCArgs, yi?: RateUpTo<'audio'> | FBSineCArgs, named?: FBSineCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic
 * interpolation.
 */
export const FBSineC: { readonly ar: FBSineCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineC_SPEC)

interface FBSineLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: RateUpTo<'audio'> | undefined
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: RateUpTo<'audio'> | undefined
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface FBSineLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, im?: RateUpTo<'audio'>, fb?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear
   * interpolation.
   */
  (named: FBSineLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | FBSineLArgs, im?: RateUpTo<'audio'> | FBSineLArgs, fb?: RateUpTo<'audio'> | FBSineLArgs, a?: RateUpTo<'audio'> | FBSineLArgs, c?: RateUpTo<'audio'> | FBSineLArgs, xi?: RateUpTo<'audio'> | FBSineLArgs, yi?: RateUpTo<'audio'> | FBSineLArgs, named?: FBSineLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear
 * interpolation.
 */
export const FBSineL: { readonly ar: FBSineLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineL_SPEC)

interface FBSineNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Scales the phase y inside the sine. Default: 1. */
  readonly im?: RateUpTo<'audio'> | undefined
  /** How much of the last output is added to the phase. Default: 0.1. */
  readonly fb?: RateUpTo<'audio'> | undefined
  /** The factor on the phase at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds to the phase, in radians. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.1. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface FBSineNCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, im?: RateUpTo<'audio'>, fb?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without
   * interpolation.
   */
  (named: FBSineNArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | FBSineNArgs, im?: RateUpTo<'audio'> | FBSineNArgs, fb?: RateUpTo<'audio'> | FBSineNArgs, a?: RateUpTo<'audio'> | FBSineNArgs, c?: RateUpTo<'audio'> | FBSineNArgs, xi?: RateUpTo<'audio'> | FBSineNArgs, yi?: RateUpTo<'audio'> | FBSineNArgs, named?: FBSineNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without
 * interpolation.
 */
export const FBSineN: { readonly ar: FBSineNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FBSineN_SPEC)

interface GbmanLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The first value of x. Read once, when the synth starts. Default: 1.2. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y. Read once, when the synth starts. Default: 2.1. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface GbmanLCall<R extends 'audio'> {
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
   * interpolation. It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
   * interpolation. It goes well beyond -1 to 1.
   */
  (named: GbmanLArgs): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
   * interpolation. It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: RateUpTo<'audio'> | GbmanLArgs, xi?: RateUpTo<'audio'> | GbmanLArgs, yi?: RateUpTo<'audio'> | GbmanLArgs, named?: GbmanLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear
 * interpolation. It goes well beyond -1 to 1.
 */
export const GbmanL: { readonly ar: GbmanLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GbmanL_SPEC)

interface GbmanNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The first value of x. Read once, when the synth starts. Default: 1.2. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y. Read once, when the synth starts. Default: 2.1. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface GbmanNCall<R extends 'audio'> {
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
   * It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
   * It goes well beyond -1 to 1.
   */
  (named: GbmanNArgs): GE<R>
  /**
   * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
   * It goes well beyond -1 to 1.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param xi The first value of x. Read once, when the synth starts. Default: 1.2.
   * @param yi The first value of y. Read once, when the synth starts. Default: 2.1.
   */
  (freq?: RateUpTo<'audio'> | GbmanNArgs, xi?: RateUpTo<'audio'> | GbmanNArgs, yi?: RateUpTo<'audio'> | GbmanNArgs, named?: GbmanNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation.
 * It goes well beyond -1 to 1.
 */
export const GbmanN: { readonly ar: GbmanNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GbmanN_SPEC)

interface HenonCArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: RateUpTo<'audio'> | undefined
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: RateUpTo<'audio'> | undefined
}
interface HenonCCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, x0?: RateUpTo<'audio'>, x1?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation. */
  (named: HenonCArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | HenonCArgs, a?: RateUpTo<'audio'> | HenonCArgs, b?: RateUpTo<'audio'> | HenonCArgs, x0?: RateUpTo<'audio'> | HenonCArgs, x1?: RateUpTo<'audio'> | HenonCArgs, named?: HenonCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation. */
export const HenonC: { readonly ar: HenonCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonC_SPEC)

interface HenonLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: RateUpTo<'audio'> | undefined
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: RateUpTo<'audio'> | undefined
}
interface HenonLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, x0?: RateUpTo<'audio'>, x1?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation. */
  (named: HenonLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | HenonLArgs, a?: RateUpTo<'audio'> | HenonLArgs, b?: RateUpTo<'audio'> | HenonLArgs, x0?: RateUpTo<'audio'> | HenonLArgs, x1?: RateUpTo<'audio'> | HenonLArgs, named?: HenonLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation. */
export const HenonL: { readonly ar: HenonLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonL_SPEC)

interface HenonNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1.4. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 0.3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The value `x[0]` that the sequence starts from. Default: 0. */
  readonly x0?: RateUpTo<'audio'> | undefined
  /** The value `x[1]` that the sequence starts from. Default: 0. */
  readonly x1?: RateUpTo<'audio'> | undefined
}
interface HenonNCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, x0?: RateUpTo<'audio'>, x1?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation. */
  (named: HenonNArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | HenonNArgs, a?: RateUpTo<'audio'> | HenonNArgs, b?: RateUpTo<'audio'> | HenonNArgs, x0?: RateUpTo<'audio'> | HenonNArgs, x1?: RateUpTo<'audio'> | HenonNArgs, named?: HenonNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation. */
export const HenonN: { readonly ar: HenonNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.HenonN_SPEC)

interface LatoocarfianCArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface LatoocarfianCCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, d?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with cubic interpolation.
   */
  (named: LatoocarfianCArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LatoocarfianCArgs, a?: RateUpTo<'audio'> | LatoocarfianCArgs, b?: RateUpTo<'audio'> | LatoocarfianCArgs, c?: RateUpTo<'audio'> | LatoocarfianCArgs, d?: RateUpTo<'audio'> | LatoocarfianCArgs, xi?: RateUpTo<'audio'> | LatoocarfianCArgs, yi?: RateUpTo<'audio'> | LatoocarfianCArgs, named?: LatoocarfianCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, with cubic interpolation.
 */
export const LatoocarfianC: { readonly ar: LatoocarfianCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianC_SPEC)

interface LatoocarfianLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface LatoocarfianLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, d?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, with linear interpolation.
   */
  (named: LatoocarfianLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LatoocarfianLArgs, a?: RateUpTo<'audio'> | LatoocarfianLArgs, b?: RateUpTo<'audio'> | LatoocarfianLArgs, c?: RateUpTo<'audio'> | LatoocarfianLArgs, d?: RateUpTo<'audio'> | LatoocarfianLArgs, xi?: RateUpTo<'audio'> | LatoocarfianLArgs, yi?: RateUpTo<'audio'> | LatoocarfianLArgs, named?: LatoocarfianLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, with linear interpolation.
 */
export const LatoocarfianL: { readonly ar: LatoocarfianLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianL_SPEC)

interface LatoocarfianNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 3. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: 0.5. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The coefficient `d` of the formula. Default: 0.5. */
  readonly d?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0.5. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface LatoocarfianNCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, d?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
   * * y[n])`, without interpolation.
   */
  (named: LatoocarfianNArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LatoocarfianNArgs, a?: RateUpTo<'audio'> | LatoocarfianNArgs, b?: RateUpTo<'audio'> | LatoocarfianNArgs, c?: RateUpTo<'audio'> | LatoocarfianNArgs, d?: RateUpTo<'audio'> | LatoocarfianNArgs, xi?: RateUpTo<'audio'> | LatoocarfianNArgs, yi?: RateUpTo<'audio'> | LatoocarfianNArgs, named?: LatoocarfianNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a
 * * y[n])`, without interpolation.
 */
export const LatoocarfianN: { readonly ar: LatoocarfianNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianN_SPEC)

interface LinCongCArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds. Default: 0.13. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The value at which x wraps round. Default: 1. */
  readonly m?: RateUpTo<'audio'> | undefined
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface LinCongCCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, m?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation. */
  (named: LinCongCArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LinCongCArgs, a?: RateUpTo<'audio'> | LinCongCArgs, c?: RateUpTo<'audio'> | LinCongCArgs, m?: RateUpTo<'audio'> | LinCongCArgs, xi?: RateUpTo<'audio'> | LinCongCArgs, named?: LinCongCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation. */
export const LinCongC: { readonly ar: LinCongCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongC_SPEC)

interface LinCongLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds. Default: 0.13. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The value at which x wraps round. Default: 1. */
  readonly m?: RateUpTo<'audio'> | undefined
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface LinCongLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, m?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation. */
  (named: LinCongLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LinCongLArgs, a?: RateUpTo<'audio'> | LinCongLArgs, c?: RateUpTo<'audio'> | LinCongLArgs, m?: RateUpTo<'audio'> | LinCongLArgs, xi?: RateUpTo<'audio'> | LinCongLArgs, named?: LinCongLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation. */
export const LinCongL: { readonly ar: LinCongLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongL_SPEC)

interface LinCongNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The factor on x at each step. Default: 1.1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** What each step adds. Default: 0.13. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The value at which x wraps round. Default: 1. */
  readonly m?: RateUpTo<'audio'> | undefined
  /** The first value of x. Read once, when the synth starts. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface LinCongNCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, m?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation. */
  (named: LinCongNArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LinCongNArgs, a?: RateUpTo<'audio'> | LinCongNArgs, c?: RateUpTo<'audio'> | LinCongNArgs, m?: RateUpTo<'audio'> | LinCongNArgs, xi?: RateUpTo<'audio'> | LinCongNArgs, named?: LinCongNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation. */
export const LinCongN: { readonly ar: LinCongNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LinCongN_SPEC)

interface LorenzLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `s` of the formula. Default: 10. */
  readonly s?: RateUpTo<'audio'> | undefined
  /** The coefficient `r` of the formula. Default: 28. */
  readonly r?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: 2.667. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** How far each step advances the system; large values make it blow up. Default: 0.05. */
  readonly h?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.1. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: RateUpTo<'audio'> | undefined
  /** The first value of z; changing it restarts the sequence. Default: 0. */
  readonly zi?: RateUpTo<'audio'> | undefined
}
interface LorenzLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, s?: RateUpTo<'audio'>, r?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, h?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>, zi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear
   * interpolation.
   */
  (named: LorenzLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | LorenzLArgs, s?: RateUpTo<'audio'> | LorenzLArgs, r?: RateUpTo<'audio'> | LorenzLArgs, b?: RateUpTo<'audio'> | LorenzLArgs, h?: RateUpTo<'audio'> | LorenzLArgs, xi?: RateUpTo<'audio'> | LorenzLArgs, yi?: RateUpTo<'audio'> | LorenzLArgs, zi?: RateUpTo<'audio'> | LorenzLArgs, named?: LorenzLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear
 * interpolation.
 */
export const LorenzL: { readonly ar: LorenzLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LorenzL_SPEC)

interface QuadCArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface QuadCCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation. */
  (named: QuadCArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | QuadCArgs, a?: RateUpTo<'audio'> | QuadCArgs, b?: RateUpTo<'audio'> | QuadCArgs, c?: RateUpTo<'audio'> | QuadCArgs, xi?: RateUpTo<'audio'> | QuadCArgs, named?: QuadCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation. */
export const QuadC: { readonly ar: QuadCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadC_SPEC)

interface QuadLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface QuadLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation. */
  (named: QuadLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | QuadLArgs, a?: RateUpTo<'audio'> | QuadLArgs, b?: RateUpTo<'audio'> | QuadLArgs, c?: RateUpTo<'audio'> | QuadLArgs, xi?: RateUpTo<'audio'> | QuadLArgs, named?: QuadLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation. */
export const QuadL: { readonly ar: QuadLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadL_SPEC)

interface QuadNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The coefficient `a` of the formula. Default: 1. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The coefficient `b` of the formula. Default: -1. */
  readonly b?: RateUpTo<'audio'> | undefined
  /** The coefficient `c` of the formula. Default: -0.75. */
  readonly c?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0. */
  readonly xi?: RateUpTo<'audio'> | undefined
}
interface QuadNCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, b?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation. */
  (named: QuadNArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | QuadNArgs, a?: RateUpTo<'audio'> | QuadNArgs, b?: RateUpTo<'audio'> | QuadNArgs, c?: RateUpTo<'audio'> | QuadNArgs, xi?: RateUpTo<'audio'> | QuadNArgs, named?: QuadNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation. */
export const QuadN: { readonly ar: QuadNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.QuadN_SPEC)

interface StandardLArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The strength of the kick; larger values are more chaotic. Default: 1. */
  readonly k?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface StandardLCall<R extends 'audio'> {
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
  (freq?: RateUpTo<'audio'>, k?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear
   * interpolation.
   */
  (named: StandardLArgs): GE<R>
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
  (freq?: RateUpTo<'audio'> | StandardLArgs, k?: RateUpTo<'audio'> | StandardLArgs, xi?: RateUpTo<'audio'> | StandardLArgs, yi?: RateUpTo<'audio'> | StandardLArgs, named?: StandardLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear
 * interpolation.
 */
export const StandardL: { readonly ar: StandardLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StandardL_SPEC)

interface StandardNArgs extends NamedArguments {
  /** Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is 22050. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The strength of the kick; larger values are more chaotic. Default: 1. */
  readonly k?: RateUpTo<'audio'> | undefined
  /** The first value of x; changing it restarts the sequence. Default: 0.5. */
  readonly xi?: RateUpTo<'audio'> | undefined
  /** The first value of y; changing it restarts the sequence. Default: 0. */
  readonly yi?: RateUpTo<'audio'> | undefined
}
interface StandardNCall<R extends 'audio'> {
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param k The strength of the kick; larger values are more chaotic. Default: 1.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, k?: RateUpTo<'audio'>, xi?: RateUpTo<'audio'>, yi?: RateUpTo<'audio'>): GE<R>
  /** Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation. */
  (named: StandardNArgs): GE<R>
  /**
   * Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation.
   *
   * @param freq Steps per second, up to the sample rate. Default: half the sample rate. In sclang the default is
   * 22050.
   * @param k The strength of the kick; larger values are more chaotic. Default: 1.
   * @param xi The first value of x; changing it restarts the sequence. Default: 0.5.
   * @param yi The first value of y; changing it restarts the sequence. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | StandardNArgs, k?: RateUpTo<'audio'> | StandardNArgs, xi?: RateUpTo<'audio'> | StandardNArgs, yi?: RateUpTo<'audio'> | StandardNArgs, named?: StandardNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation. */
export const StandardN: { readonly ar: StandardNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StandardN_SPEC)

interface AllpassCArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface AllpassCCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
  (named: (AllpassCArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassCArgs, 'in'>): GE<R>
  /**
   * A feedback delay that leaves every frequency at its level, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: AllpassCArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (AllpassCArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassCArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | AllpassCArgs, delayTime?: RateUpTo<'audio'> | AllpassCArgs, decayTime?: RateUpTo<'audio'> | AllpassCArgs, named?: AllpassCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
export const AllpassC: { readonly ar: AllpassCCall<'audio'>; readonly kr: AllpassCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassC_SPEC)

interface AllpassLArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface AllpassLCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A feedback delay that leaves every frequency at its level, with linear interpolation. */
  (named: (AllpassLArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassLArgs, 'in'>): GE<R>
  /**
   * A feedback delay that leaves every frequency at its level, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: AllpassLArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (AllpassLArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassLArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | AllpassLArgs, delayTime?: RateUpTo<'audio'> | AllpassLArgs, decayTime?: RateUpTo<'audio'> | AllpassLArgs, named?: AllpassLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, with linear interpolation. */
export const AllpassL: { readonly ar: AllpassLCall<'audio'>; readonly kr: AllpassLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassL_SPEC)

interface AllpassNArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface AllpassNCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A feedback delay that leaves every frequency at its level, without interpolation. */
  (named: (AllpassNArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassNArgs, 'in'>): GE<R>
  /**
   * A feedback delay that leaves every frequency at its level, without interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: AllpassNArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (AllpassNArgs & NeedsArgument<'in'>) | MayHoldArgument<AllpassNArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | AllpassNArgs, delayTime?: RateUpTo<'audio'> | AllpassNArgs, decayTime?: RateUpTo<'audio'> | AllpassNArgs, named?: AllpassNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, without interpolation. */
export const AllpassN: { readonly ar: AllpassNCall<'audio'>; readonly kr: AllpassNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AllpassN_SPEC)

interface BlockSizeCall<R extends 'scalar'> {
  /** The number of samples in one control block. */
  (): GE<R>
}
/** The number of samples in one control block. */
export const BlockSize: { readonly ir: BlockSizeCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BlockSize_SPEC)

interface BufAllpassCArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufAllpassCCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation. */
  (named: (BufAllpassCArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufAllpassCArgs, 'buf' | 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufAllpassCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassCArgs, 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufAllpassCArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufAllpassCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassCArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufAllpassCArgs, decayTime?: RateUpTo<'audio'> | BufAllpassCArgs, named?: BufAllpassCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation. */
export const BufAllpassC: { readonly ar: BufAllpassCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassC_SPEC)

interface BufAllpassLArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufAllpassLCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation. */
  (named: (BufAllpassLArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufAllpassLArgs, 'buf' | 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufAllpassLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassLArgs, 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufAllpassLArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufAllpassLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassLArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufAllpassLArgs, decayTime?: RateUpTo<'audio'> | BufAllpassLArgs, named?: BufAllpassLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation. */
export const BufAllpassL: { readonly ar: BufAllpassLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassL_SPEC)

interface BufAllpassNArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufAllpassNCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** An all-pass feedback delay that keeps its delay line in a buffer, without interpolation. */
  (named: (BufAllpassNArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufAllpassNArgs, 'buf' | 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufAllpassNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassNArgs, 'in'>): GE<R>
  /**
   * An all-pass feedback delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufAllpassNArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufAllpassNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufAllpassNArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufAllpassNArgs, decayTime?: RateUpTo<'audio'> | BufAllpassNArgs, named?: BufAllpassNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** An all-pass feedback delay that keeps its delay line in a buffer, without interpolation. */
export const BufAllpassN: { readonly ar: BufAllpassNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufAllpassN_SPEC)

interface BufChannelsArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufChannelsCall<R extends 'control' | 'scalar'> {
  /**
   * The number of channels in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** The number of channels in a buffer. */
  (named: (BufChannelsArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufChannelsArgs, 'buf'>): GE<R>
  /**
   * The number of channels in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufChannelsArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufChannelsArgs, 'buf'>, named?: BufChannelsArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The number of channels in a buffer. */
export const BufChannels: { readonly kr: BufChannelsCall<'control'>; readonly ir: BufChannelsCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufChannels_SPEC)

interface BufCombCArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufCombCCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A comb filter that keeps its delay line in a buffer, with cubic interpolation. */
  (named: (BufCombCArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufCombCArgs, 'buf' | 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufCombCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombCArgs, 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufCombCArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufCombCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombCArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufCombCArgs, decayTime?: RateUpTo<'audio'> | BufCombCArgs, named?: BufCombCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, with cubic interpolation. */
export const BufCombC: { readonly ar: BufCombCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombC_SPEC)

interface BufCombLArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufCombLCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A comb filter that keeps its delay line in a buffer, with linear interpolation. */
  (named: (BufCombLArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufCombLArgs, 'buf' | 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufCombLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombLArgs, 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufCombLArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufCombLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombLArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufCombLArgs, decayTime?: RateUpTo<'audio'> | BufCombLArgs, named?: BufCombLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, with linear interpolation. */
export const BufCombL: { readonly ar: BufCombLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombL_SPEC)

interface BufCombNArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface BufCombNCall<R extends 'audio'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A comb filter that keeps its delay line in a buffer, without interpolation. */
  (named: (BufCombNArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufCombNArgs, 'buf' | 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufCombNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombNArgs, 'in'>): GE<R>
  /**
   * A comb filter that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufCombNArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufCombNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufCombNArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufCombNArgs, decayTime?: RateUpTo<'audio'> | BufCombNArgs, named?: BufCombNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A comb filter that keeps its delay line in a buffer, without interpolation. */
export const BufCombN: { readonly ar: BufCombNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufCombN_SPEC)

interface BufDelayCArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface BufDelayCCall<R extends 'audio' | 'control'> {
  /**
   * A delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that keeps its delay line in a buffer, with cubic interpolation. */
  (named: (BufDelayCArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufDelayCArgs, 'buf' | 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufDelayCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayCArgs, 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufDelayCArgs): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with cubic interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufDelayCArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayCArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufDelayCArgs, named?: BufDelayCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that keeps its delay line in a buffer, with cubic interpolation. */
export const BufDelayC: { readonly ar: BufDelayCCall<'audio'>; readonly kr: BufDelayCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayC_SPEC)

interface BufDelayLArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface BufDelayLCall<R extends 'audio' | 'control'> {
  /**
   * A delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that keeps its delay line in a buffer, with linear interpolation. */
  (named: (BufDelayLArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufDelayLArgs, 'buf' | 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufDelayLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayLArgs, 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufDelayLArgs): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, with linear interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufDelayLArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayLArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufDelayLArgs, named?: BufDelayLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that keeps its delay line in a buffer, with linear interpolation. */
export const BufDelayL: { readonly ar: BufDelayLCall<'audio'>; readonly kr: BufDelayLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayL_SPEC)

interface BufDelayNArgs extends NamedArguments {
  /**
   * A mono buffer for the delay line; only as many frames as the largest power of two that fits are used. In sclang
   * the default is 0.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface BufDelayNCall<R extends 'audio' | 'control'> {
  /**
   * A delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that keeps its delay line in a buffer, without interpolation. */
  (named: (BufDelayNArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<BufDelayNArgs, 'buf' | 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, named: (BufDelayNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayNArgs, 'in'>): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: BufDelayNArgs): GE<R>
  /**
   * A delay that keeps its delay line in a buffer, without interpolation.
   *
   * @param buf A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.
   * In sclang the default is 0.
   * @param input The signal to delay. In sclang the default is 0.
   * @param delayTime The delay in seconds, up to the usable length of the buffer. Default: 0.2. sclang calls it
   * `delaytime`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (BufDelayNArgs & NeedsArgument<'in'>) | MayHoldArgument<BufDelayNArgs, 'in'>, delayTime?: RateUpTo<'audio'> | BufDelayNArgs, named?: BufDelayNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that keeps its delay line in a buffer, without interpolation. */
export const BufDelayN: { readonly ar: BufDelayNCall<'audio'>; readonly kr: BufDelayNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufDelayN_SPEC)

interface BufDurArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufDurCall<R extends 'control' | 'scalar'> {
  /**
   * The length of a buffer in seconds, at its own sample rate.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** The length of a buffer in seconds, at its own sample rate. */
  (named: (BufDurArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufDurArgs, 'buf'>): GE<R>
  /**
   * The length of a buffer in seconds, at its own sample rate.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufDurArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufDurArgs, 'buf'>, named?: BufDurArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The length of a buffer in seconds, at its own sample rate. */
export const BufDur: { readonly kr: BufDurCall<'control'>; readonly ir: BufDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufDur_SPEC)

interface BufFramesArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufFramesCall<R extends 'control' | 'scalar'> {
  /**
   * The number of frames in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** The number of frames in a buffer. */
  (named: (BufFramesArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufFramesArgs, 'buf'>): GE<R>
  /**
   * The number of frames in a buffer.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufFramesArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufFramesArgs, 'buf'>, named?: BufFramesArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The number of frames in a buffer. */
export const BufFrames: { readonly kr: BufFramesCall<'control'>; readonly ir: BufFramesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufFrames_SPEC)

interface BufRateScaleArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufRateScaleCall<R extends 'control' | 'scalar'> {
  /**
   * A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch. */
  (named: (BufRateScaleArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufRateScaleArgs, 'buf'>): GE<R>
  /**
   * A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufRateScaleArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufRateScaleArgs, 'buf'>, named?: BufRateScaleArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch. */
export const BufRateScale: { readonly kr: BufRateScaleCall<'control'>; readonly ir: BufRateScaleCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufRateScale_SPEC)

interface BufRdArgs extends NamedArguments {
  /** The number of channels in the buffer. */
  readonly numChannels?: number | undefined
  /**
   * The buffer to read. The buffer's channel count must match `numChannels`. In sclang the default is 0. sclang
   * calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The frame to read; it may be fractional, and is exact only up to 2^24. Default: 0. sclang calls it `phase`. */
  readonly index?: RateUpTo<'audio'> | undefined
  /** 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1. */
  readonly loop?: RateUpTo<'audio'> | undefined
  /**
   * 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 2. sclang calls it
   * `interpolation`.
   */
  readonly interp?: RateUpTo<'audio'> | undefined
}
interface BufRdCall<R extends 'audio' | 'control' | 'scalar'> {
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
  (numChannels: number, buf: RateUpTo<'audio'>, index?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>, interp?: RateUpTo<'audio'>): GE<R>
  /** Reads a buffer at a position that a signal gives. */
  (named: (BufRdArgs & NeedsArgument<'numChannels' | 'buf'>) | MayHoldArgument<BufRdArgs, 'numChannels' | 'buf'>): GE<R>
  /**
   * Reads a buffer at a position that a signal gives.
   *
   * @param numChannels The number of channels in the buffer.
   */
  (numChannels: number, named: (BufRdArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufRdArgs, 'buf'>): GE<R>
  /**
   * Reads a buffer at a position that a signal gives.
   *
   * @param numChannels The number of channels in the buffer.
   * @param buf The buffer to read. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, named: BufRdArgs): GE<R>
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
  (numChannels: number, buf: RateUpTo<'audio'> | (BufRdArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufRdArgs, 'buf'>, index?: RateUpTo<'audio'> | BufRdArgs, loop?: RateUpTo<'audio'> | BufRdArgs, interp?: RateUpTo<'audio'> | BufRdArgs, named?: BufRdArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Reads a buffer at a position that a signal gives. */
export const BufRd: { readonly ar: BufRdCall<'audio'>; readonly kr: BufRdCall<'control'>; readonly ir: BufRdCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufRd_SPEC)

interface BufSampleRateArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufSampleRateCall<R extends 'control' | 'scalar'> {
  /**
   * A buffer's sample rate in Hz.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** A buffer's sample rate in Hz. */
  (named: (BufSampleRateArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufSampleRateArgs, 'buf'>): GE<R>
  /**
   * A buffer's sample rate in Hz.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufSampleRateArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufSampleRateArgs, 'buf'>, named?: BufSampleRateArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A buffer's sample rate in Hz. */
export const BufSampleRate: { readonly kr: BufSampleRateCall<'control'>; readonly ir: BufSampleRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufSampleRate_SPEC)

interface BufSamplesArgs extends NamedArguments {
  /** The buffer. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface BufSamplesCall<R extends 'control' | 'scalar'> {
  /**
   * The number of samples in a buffer: its frames times its channels.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** The number of samples in a buffer: its frames times its channels. */
  (named: (BufSamplesArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufSamplesArgs, 'buf'>): GE<R>
  /**
   * The number of samples in a buffer: its frames times its channels.
   *
   * @param buf The buffer. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'> | (BufSamplesArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufSamplesArgs, 'buf'>, named?: BufSamplesArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The number of samples in a buffer: its frames times its channels. */
export const BufSamples: { readonly kr: BufSamplesCall<'control'>; readonly ir: BufSamplesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufSamples_SPEC)

interface BufWrArgs extends NamedArguments {
  /** The signal to write, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0. sclang calls it
   * `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The frame to write, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: RateUpTo<'audio'> | undefined
  /** 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1. */
  readonly loop?: RateUpTo<'audio'> | undefined
}
interface BufWrCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Writes a signal into a buffer at a position that another signal gives.
   *
   * @param input The signal to write, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1.
   */
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'>, index?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>): GE<R>
  /** Writes a signal into a buffer at a position that another signal gives. */
  (named: (BufWrArgs & NeedsArgument<'in' | 'buf'>) | MayHoldArgument<BufWrArgs, 'in' | 'buf'>): GE<R>
  /**
   * Writes a signal into a buffer at a position that another signal gives.
   *
   * @param input The signal to write, with as many channels as the buffer. sclang calls it `inputArray`.
   */
  (input: RateUpTo<'audio'>, named: (BufWrArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufWrArgs, 'buf'>): GE<R>
  /**
   * Writes a signal into a buffer at a position that another signal gives.
   *
   * @param input The signal to write, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'>, named: BufWrArgs): GE<R>
  /**
   * Writes a signal into a buffer at a position that another signal gives.
   *
   * @param input The signal to write, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to write to. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag. Default: 1.
   */
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'> | (BufWrArgs & NeedsArgument<'buf'>) | MayHoldArgument<BufWrArgs, 'buf'>, index?: RateUpTo<'audio'> | BufWrArgs, loop?: RateUpTo<'audio'> | BufWrArgs, named?: BufWrArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Writes a signal into a buffer at a position that another signal gives. */
export const BufWr: { readonly ar: BufWrCall<'audio'>; readonly kr: BufWrCall<'control'>; readonly ir: BufWrCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.BufWr_SPEC)

interface ClearBufArgs extends NamedArguments {
  /** The buffer to clear. */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface ClearBufCall<R extends 'scalar'> {
  /**
   * Fills a buffer with zeros when the synth starts.
   *
   * @param buf The buffer to clear.
   */
  (buf: RateUpTo<'audio'>): GE<R>
  /** Fills a buffer with zeros when the synth starts. */
  (named: (ClearBufArgs & NeedsArgument<'buf'>) | MayHoldArgument<ClearBufArgs, 'buf'>): GE<R>
  /**
   * Fills a buffer with zeros when the synth starts.
   *
   * @param buf The buffer to clear.
   */
  (buf: RateUpTo<'audio'> | (ClearBufArgs & NeedsArgument<'buf'>) | MayHoldArgument<ClearBufArgs, 'buf'>, named?: ClearBufArgs): GE<R>
}
/** Fills a buffer with zeros when the synth starts. */
export const ClearBuf: ClearBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.ClearBuf_SPEC)

interface CombCArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface CombCCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that feeds back on itself, with cubic interpolation. */
  (named: (CombCArgs & NeedsArgument<'in'>) | MayHoldArgument<CombCArgs, 'in'>): GE<R>
  /**
   * A delay that feeds back on itself, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: CombCArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (CombCArgs & NeedsArgument<'in'>) | MayHoldArgument<CombCArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | CombCArgs, delayTime?: RateUpTo<'audio'> | CombCArgs, decayTime?: RateUpTo<'audio'> | CombCArgs, named?: CombCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that feeds back on itself, with cubic interpolation. */
export const CombC: { readonly ar: CombCCall<'audio'>; readonly kr: CombCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombC_SPEC)

interface CombLArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface CombLCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that feeds back on itself, with linear interpolation. */
  (named: (CombLArgs & NeedsArgument<'in'>) | MayHoldArgument<CombLArgs, 'in'>): GE<R>
  /**
   * A delay that feeds back on itself, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: CombLArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (CombLArgs & NeedsArgument<'in'>) | MayHoldArgument<CombLArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | CombLArgs, delayTime?: RateUpTo<'audio'> | CombLArgs, decayTime?: RateUpTo<'audio'> | CombLArgs, named?: CombLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that feeds back on itself, with linear interpolation. */
export const CombL: { readonly ar: CombLCall<'audio'>; readonly kr: CombLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombL_SPEC)

interface CombNArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
}
interface CombNCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>): GE<R>
  /** A delay that feeds back on itself, without interpolation. */
  (named: (CombNArgs & NeedsArgument<'in'>) | MayHoldArgument<CombNArgs, 'in'>): GE<R>
  /**
   * A delay that feeds back on itself, without interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: CombNArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (CombNArgs & NeedsArgument<'in'>) | MayHoldArgument<CombNArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | CombNArgs, delayTime?: RateUpTo<'audio'> | CombNArgs, decayTime?: RateUpTo<'audio'> | CombNArgs, named?: CombNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A delay that feeds back on itself, without interpolation. */
export const CombN: { readonly ar: CombNCall<'audio'>; readonly kr: CombNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CombN_SPEC)

interface ControlDurCall<R extends 'scalar'> {
  /** The length of one control block in seconds. */
  (): GE<R>
}
/** The length of one control block in seconds. */
export const ControlDur: { readonly ir: ControlDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ControlDur_SPEC)

interface ControlRateCall<R extends 'scalar'> {
  /** The number of control blocks per second. */
  (): GE<R>
}
/** The number of control blocks per second. */
export const ControlRate: { readonly ir: ControlRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ControlRate_SPEC)

interface DelTapRdArgs extends NamedArguments {
  /** The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it `buffer`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The output of the `DelTapWr`, unchanged. It must be 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
  /** The delay in seconds, up to the length of the buffer. sclang calls it `delTime`. */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 1. */
  readonly interp?: RateUpTo<'audio'> | undefined
}
interface DelTapRdCall<R extends 'audio' | 'control'> {
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   * @param phase The output of the `DelTapWr`, unchanged. It must be 0.
   * @param delayTime The delay in seconds, up to the length of the buffer. sclang calls it `delTime`.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 1.
   */
  (buf: RateUpTo<'audio'>, phase: RateUpTo<'audio'>, delayTime: RateUpTo<'audio'>, interp?: RateUpTo<'audio'>): GE<R>
  /** Reads one tap of the delay line that a `DelTapWr` fills. */
  (named: (DelTapRdArgs & NeedsArgument<'buf' | 'phase' | 'delayTime'>) | MayHoldArgument<DelTapRdArgs, 'buf' | 'phase' | 'delayTime'>): GE<R>
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   */
  (buf: RateUpTo<'audio'>, named: (DelTapRdArgs & NeedsArgument<'phase' | 'delayTime'>) | MayHoldArgument<DelTapRdArgs, 'phase' | 'delayTime'>): GE<R>
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   * @param phase The output of the `DelTapWr`, unchanged. It must be 0.
   */
  (buf: RateUpTo<'audio'>, phase: RateUpTo<'audio'>, named: (DelTapRdArgs & NeedsArgument<'delayTime'>) | MayHoldArgument<DelTapRdArgs, 'delayTime'>): GE<R>
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   * @param phase The output of the `DelTapWr`, unchanged. It must be 0.
   * @param delayTime The delay in seconds, up to the length of the buffer. sclang calls it `delTime`.
   */
  (buf: RateUpTo<'audio'>, phase: RateUpTo<'audio'>, delayTime: RateUpTo<'audio'>, named: DelTapRdArgs): GE<R>
  /**
   * Reads one tap of the delay line that a `DelTapWr` fills.
   *
   * @param buf The mono buffer that the `DelTapWr` writes to. The buffer must have one channel. sclang calls it
   * `buffer`.
   * @param phase The output of the `DelTapWr`, unchanged. It must be 0.
   * @param delayTime The delay in seconds, up to the length of the buffer. sclang calls it `delTime`.
   * @param interp 1 for no interpolation, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 1.
   */
  (buf: RateUpTo<'audio'>, phase: RateUpTo<'audio'>, delayTime: RateUpTo<'audio'> | (DelTapRdArgs & NeedsArgument<'delayTime'>) | MayHoldArgument<DelTapRdArgs, 'delayTime'>, interp?: RateUpTo<'audio'> | DelTapRdArgs, named?: DelTapRdArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Reads one tap of the delay line that a `DelTapWr` fills. */
export const DelTapRd: { readonly ar: DelTapRdCall<'audio'>; readonly kr: DelTapRdCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelTapRd_SPEC)

interface DelTapWrArgs extends NamedArguments {
  /**
   * A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The buffer must
   * have one channel. sclang calls it `buffer`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to delay. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface DelTapWrCall<R extends 'audio' | 'control'> {
  /**
   * Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use.
   *
   * @param buf A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The
   * buffer must have one channel. sclang calls it `buffer`.
   * @param input The signal to delay.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use. */
  (named: (DelTapWrArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<DelTapWrArgs, 'buf' | 'in'>): GE<R>
  /**
   * Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use.
   *
   * @param buf A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The
   * buffer must have one channel. sclang calls it `buffer`.
   */
  (buf: RateUpTo<'audio'>, named: (DelTapWrArgs & NeedsArgument<'in'>) | MayHoldArgument<DelTapWrArgs, 'in'>): GE<R>
  /**
   * Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use.
   *
   * @param buf A mono buffer that is longer than the longest delay. Its number of samples must be at least 64. The
   * buffer must have one channel. sclang calls it `buffer`.
   * @param input The signal to delay.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (DelTapWrArgs & NeedsArgument<'in'>) | MayHoldArgument<DelTapWrArgs, 'in'>, named?: DelTapWrArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use. */
export const DelTapWr: { readonly ar: DelTapWrCall<'audio'>; readonly kr: DelTapWrCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelTapWr_SPEC)

interface DelayCArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface DelayCCall<R extends 'audio' | 'control'> {
  /**
   * Delays a signal, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** Delays a signal, with cubic interpolation. */
  (named: (DelayCArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayCArgs, 'in'>): GE<R>
  /**
   * Delays a signal, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: DelayCArgs): GE<R>
  /**
   * Delays a signal, with cubic interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'> | (DelayCArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayCArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | DelayCArgs, delayTime?: RateUpTo<'audio'> | DelayCArgs, named?: DelayCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a signal, with cubic interpolation. */
export const DelayC: { readonly ar: DelayCCall<'audio'>; readonly kr: DelayCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayC_SPEC)

interface DelayLArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface DelayLCall<R extends 'audio' | 'control'> {
  /**
   * Delays a signal, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** Delays a signal, with linear interpolation. */
  (named: (DelayLArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayLArgs, 'in'>): GE<R>
  /**
   * Delays a signal, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: DelayLArgs): GE<R>
  /**
   * Delays a signal, with linear interpolation.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'> | (DelayLArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayLArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | DelayLArgs, delayTime?: RateUpTo<'audio'> | DelayLArgs, named?: DelayLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a signal, with linear interpolation. */
export const DelayL: { readonly ar: DelayLCall<'audio'>; readonly kr: DelayLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayL_SPEC)

interface DelayNArgs extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. It must be at most 100000 at control rate. Read once, when the
   * synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a constant if
   * it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
}
interface DelayNCall<R extends 'audio' | 'control'> {
  /**
   * Delays a signal by a whole number of samples.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>): GE<R>
  /** Delays a signal by a whole number of samples. */
  (named: (DelayNArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayNArgs, 'in'>): GE<R>
  /**
   * Delays a signal by a whole number of samples.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: DelayNArgs): GE<R>
  /**
   * Delays a signal by a whole number of samples.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param maxDelayTime The longest delay to make room for, in seconds. It must be at most 100000 at control rate.
   * Read once, when the synth starts. Default: 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to
   * fit a constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: RateUpTo<'audio'> | (DelayNArgs & NeedsArgument<'in'>) | MayHoldArgument<DelayNArgs, 'in'>, maxDelayTime?: RateUpTo<'audio'> | DelayNArgs, delayTime?: RateUpTo<'audio'> | DelayNArgs, named?: DelayNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a signal by a whole number of samples. */
export const DelayN: { readonly ar: DelayNCall<'audio'>; readonly kr: DelayNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DelayN_SPEC)

interface LocalBufArgs extends NamedArguments {
  /**
   * The number of frames. It must be at least 1. It must be below 2147483648. It must be at most 540000000. It must
   * be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly numFrames?: RateUpTo<'audio'> | undefined
  /**
   * The number of channels. It must be at least 1. It must be below 2147483648. It must be at most 540000000. It
   * must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly numChannels?: RateUpTo<'audio'> | undefined
}
interface LocalBufCall<R extends 'scalar'> {
  /**
   * Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared.
   *
   * @param numFrames The number of frames. It must be at least 1. It must be below 2147483648. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   * @param numChannels The number of channels. It must be at least 1. It must be below 2147483648. It must be at
   * most 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default:
   * 1.
   */
  (numFrames?: RateUpTo<'audio'>, numChannels?: RateUpTo<'audio'>): GE<R>
  /** Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared. */
  (named: LocalBufArgs): GE<R>
  /**
   * Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared.
   *
   * @param numFrames The number of frames. It must be at least 1. It must be below 2147483648. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 1.
   * @param numChannels The number of channels. It must be at least 1. It must be below 2147483648. It must be at
   * most 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default:
   * 1.
   */
  (numFrames?: RateUpTo<'audio'> | LocalBufArgs, numChannels?: RateUpTo<'audio'> | LocalBufArgs, named?: LocalBufArgs): GE<R>
}
/** Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared. */
export const LocalBuf: LocalBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.LocalBuf_SPEC)

interface NodeIDCall<R extends 'scalar'> {
  /** The node ID of this synth. */
  (): GE<R>
}
/** The node ID of this synth. */
export const NodeID: { readonly ir: NodeIDCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NodeID_SPEC)

interface NumAudioBusesCall<R extends 'scalar'> {
  /** The number of audio buses that the server has. */
  (): GE<R>
}
/** The number of audio buses that the server has. */
export const NumAudioBuses: { readonly ir: NumAudioBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumAudioBuses_SPEC)

interface NumBuffersCall<R extends 'scalar'> {
  /** The number of buffers that the server has room for. */
  (): GE<R>
}
/** The number of buffers that the server has room for. */
export const NumBuffers: { readonly ir: NumBuffersCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumBuffers_SPEC)

interface NumControlBusesCall<R extends 'scalar'> {
  /** The number of control buses that the server has. */
  (): GE<R>
}
/** The number of control buses that the server has. */
export const NumControlBuses: { readonly ir: NumControlBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumControlBuses_SPEC)

interface NumInputBusesCall<R extends 'scalar'> {
  /** The number of the server's input channels. */
  (): GE<R>
}
/** The number of the server's input channels. */
export const NumInputBuses: { readonly ir: NumInputBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumInputBuses_SPEC)

interface NumOutputBusesCall<R extends 'scalar'> {
  /** The number of the server's output channels. */
  (): GE<R>
}
/** The number of the server's output channels. */
export const NumOutputBuses: { readonly ir: NumOutputBusesCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumOutputBuses_SPEC)

interface NumRunningSynthsCall<R extends 'control' | 'scalar'> {
  /** The number of synths on the server. */
  (): GE<R>
}
/** The number of synths on the server. */
export const NumRunningSynths: { readonly kr: NumRunningSynthsCall<'control'>; readonly ir: NumRunningSynthsCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.NumRunningSynths_SPEC)

interface PitchArgs extends NamedArguments {
  /** The signal to analyse. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The frequency to give until a pitch is found, in Hz. Read once, when the synth starts. Default: 440. */
  readonly initFreq?: RateUpTo<'audio'> | undefined
  /**
   * The lowest pitch to look for, in Hz. It must be at most `maxFreq`. Read once, when the synth starts. Default:
   * 60.
   */
  readonly minFreq?: RateUpTo<'audio'> | undefined
  /** The highest pitch to look for, in Hz. Read once, when the synth starts. Default: 4000. */
  readonly maxFreq?: RateUpTo<'audio'> | undefined
  /** Analyses per second, kept between `minFreq` and `maxFreq`. Read once, when the synth starts. Default: 100. */
  readonly execFreq?: RateUpTo<'audio'> | undefined
  /**
   * The steps per octave of the first, coarse search; more cost more CPU. With 16, a note whose period is near a
   * multiple of the block size can be found almost a semitone off, as 220 Hz is at 44,100 Hz. With 64, that error is
   * about a third of a semitone at most. Read once, when the synth starts. Default: 16. sclang calls it
   * `maxBinsPerOctave`.
   */
  readonly binsPerOct?: RateUpTo<'audio'> | undefined
  /** The length of a median filter on the estimates; 1 for none. Read once, when the synth starts. Default: 1. */
  readonly median?: RateUpTo<'audio'> | undefined
  /**
   * The peak-to-peak amplitude below which no pitch is looked for. Read once, when the synth starts. Default: 0.01.
   * sclang calls it `ampThreshold`.
   */
  readonly ampThresh?: RateUpTo<'audio'> | undefined
  /**
   * How high a peak of the autocorrelation must be to count, as a fraction of that at lag zero. Read once, when the
   * synth starts. Default: 0.5. sclang calls it `peakThreshold`.
   */
  readonly peakThresh?: RateUpTo<'audio'> | undefined
  /** Analyses only one sample in this many, to save CPU. Read once, when the synth starts. Default: 1. */
  readonly downSample?: RateUpTo<'audio'> | undefined
  /**
   * 1 makes `hasFreq` a measure of how clear the pitch is, from 0 to 1, instead of just 0 or 1. Read once, when the
   * synth starts. Default: 0. sclang calls it `clar`.
   */
  readonly clarity?: RateUpTo<'audio'> | undefined
}
interface PitchCall<R extends 'control'> {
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
   * @param binsPerOct The steps per octave of the first, coarse search; more cost more CPU. With 16, a note whose
   * period is near a multiple of the block size can be found almost a semitone off, as 220 Hz is at 44,100 Hz. With
   * 64, that error is about a third of a semitone at most. Read once, when the synth starts. Default: 16. sclang
   * calls it `maxBinsPerOctave`.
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
  (input: RateUpTo<'audio'>, initFreq?: RateUpTo<'audio'>, minFreq?: RateUpTo<'audio'>, maxFreq?: RateUpTo<'audio'>, execFreq?: RateUpTo<'audio'>, binsPerOct?: RateUpTo<'audio'>, median?: RateUpTo<'audio'>, ampThresh?: RateUpTo<'audio'>, peakThresh?: RateUpTo<'audio'>, downSample?: RateUpTo<'audio'>, clarity?: RateUpTo<'audio'>): GE<R>
  /**
   * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
   *
   * Outputs: freq, hasFreq.
   */
  (named: (PitchArgs & NeedsArgument<'in'>) | MayHoldArgument<PitchArgs, 'in'>): GE<R>
  /**
   * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
   *
   * Outputs: freq, hasFreq.
   *
   * @param input The signal to analyse. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: PitchArgs): GE<R>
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
   * @param binsPerOct The steps per octave of the first, coarse search; more cost more CPU. With 16, a note whose
   * period is near a multiple of the block size can be found almost a semitone off, as 220 Hz is at 44,100 Hz. With
   * 64, that error is about a third of a semitone at most. Read once, when the synth starts. Default: 16. sclang
   * calls it `maxBinsPerOctave`.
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
  (input: RateUpTo<'audio'> | (PitchArgs & NeedsArgument<'in'>) | MayHoldArgument<PitchArgs, 'in'>, initFreq?: RateUpTo<'audio'> | PitchArgs, minFreq?: RateUpTo<'audio'> | PitchArgs, maxFreq?: RateUpTo<'audio'> | PitchArgs, execFreq?: RateUpTo<'audio'> | PitchArgs, binsPerOct?: RateUpTo<'audio'> | PitchArgs, median?: RateUpTo<'audio'> | PitchArgs, ampThresh?: RateUpTo<'audio'> | PitchArgs, peakThresh?: RateUpTo<'audio'> | PitchArgs, downSample?: RateUpTo<'audio'> | PitchArgs, clarity?: RateUpTo<'audio'> | PitchArgs, named?: PitchArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.
 *
 * Outputs: freq, hasFreq.
 */
export const Pitch: { readonly kr: PitchCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pitch_SPEC)

interface PitchShiftArgs extends NamedArguments {
  /** The signal to transpose. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The length of a grain in seconds. It must be at most 8200. It must be at most 240 with the default memory. Read
   * once, when the synth starts. Default: 0.2. sclang calls it `windowSize`.
   */
  readonly winSize?: RateUpTo<'audio'> | undefined
  /** The factor on every frequency, 0 to 4. Default: 1. */
  readonly pitchRatio?: RateUpTo<'audio'> | undefined
  /** How far each grain's ratio may stray at random. Default: 0. */
  readonly pitchDispersion?: RateUpTo<'audio'> | undefined
  /**
   * The longest random delay of a grain in seconds, up to `winSize`; a little softens the comb effect. It must be at
   * most `winSize`. Default: 0.
   */
  readonly timeDispersion?: RateUpTo<'audio'> | undefined
}
interface PitchShiftCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, winSize?: RateUpTo<'audio'>, pitchRatio?: RateUpTo<'audio'>, pitchDispersion?: RateUpTo<'audio'>, timeDispersion?: RateUpTo<'audio'>): GE<R>
  /** Transposes a signal by replaying it in short overlapping grains. */
  (named: (PitchShiftArgs & NeedsArgument<'in'>) | MayHoldArgument<PitchShiftArgs, 'in'>): GE<R>
  /**
   * Transposes a signal by replaying it in short overlapping grains.
   *
   * @param input The signal to transpose. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: PitchShiftArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (PitchShiftArgs & NeedsArgument<'in'>) | MayHoldArgument<PitchShiftArgs, 'in'>, winSize?: RateUpTo<'audio'> | PitchShiftArgs, pitchRatio?: RateUpTo<'audio'> | PitchShiftArgs, pitchDispersion?: RateUpTo<'audio'> | PitchShiftArgs, timeDispersion?: RateUpTo<'audio'> | PitchShiftArgs, named?: PitchShiftArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Transposes a signal by replaying it in short overlapping grains. */
export const PitchShift: { readonly ar: PitchShiftCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PitchShift_SPEC)

interface PlayBufArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The number of channels in the buffer. */
  readonly numChannels?: number | undefined
  /**
   * The buffer to play. The buffer's channel count must match `numChannels`. In sclang the default is 0. sclang
   * calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /**
   * Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch. Default: 1. sclang
   * calls it `rate`.
   */
  readonly speed?: RateUpTo<'audio'> | undefined
  /** Jumps to `offset` each time it rises above 0. Default: 1. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<R> | undefined
  /** The frame to start from. Default: 0. sclang calls it `startPos`. */
  readonly offset?: RateUpTo<'audio'> | undefined
  /**
   * 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1. In sclang the
   * default is 0.
   */
  readonly loop?: RateUpTo<'audio'> | undefined
  /** What happens at the end, when not looping: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface PlayBufCall<R extends 'audio' | 'control'> {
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
  (numChannels: number, buf: RateUpTo<'audio'>, speed?: RateUpTo<'audio'>, trig?: RateUpTo<R>, offset?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /** Plays the sound in a buffer. */
  (named: (PlayBufArgs<R> & NeedsArgument<'numChannels' | 'buf'>) | MayHoldArgument<PlayBufArgs<R>, 'numChannels' | 'buf'>): GE<R>
  /**
   * Plays the sound in a buffer.
   *
   * @param numChannels The number of channels in the buffer.
   */
  (numChannels: number, named: (PlayBufArgs<R> & NeedsArgument<'buf'>) | MayHoldArgument<PlayBufArgs<R>, 'buf'>): GE<R>
  /**
   * Plays the sound in a buffer.
   *
   * @param numChannels The number of channels in the buffer.
   * @param buf The buffer to play. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, named: PlayBufArgs<R>): GE<R>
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
  (numChannels: number, buf: RateUpTo<'audio'> | (PlayBufArgs<R> & NeedsArgument<'buf'>) | MayHoldArgument<PlayBufArgs<R>, 'buf'>, speed?: RateUpTo<'audio'> | PlayBufArgs<R>, trig?: RateUpTo<R> | PlayBufArgs<R>, offset?: RateUpTo<'audio'> | PlayBufArgs<R>, loop?: RateUpTo<'audio'> | PlayBufArgs<R>, doneAction?: RateUpTo<'audio'> | PlayBufArgs<R>, named?: PlayBufArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays the sound in a buffer. */
export const PlayBuf: { readonly ar: PlayBufCall<'audio'>; readonly kr: OfEitherRate<PlayBufCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PlayBuf_SPEC)

interface PluckArgs extends NamedArguments {
  /** The signal that excites the string, such as noise. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Lets in `delayTime` seconds of `in` each time it rises above 0. Default: 1. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /**
   * The longest delay to make room for, in seconds. Read once, when the synth starts. Default: 0.2. sclang calls it
   * `maxdelaytime`.
   */
  readonly maxDelayTime?: RateUpTo<'audio'> | undefined
  /**
   * One over the pitch, in seconds, up to `maxDelayTime`. It must be at most `maxDelayTime`, which grows to fit a
   * constant if it is left out. Default: 0.2. sclang calls it `delaytime`.
   */
  readonly delayTime?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback. Default: 1. sclang
   * calls it `decaytime`.
   */
  readonly decayTime?: RateUpTo<'audio'> | undefined
  /**
   * The coefficient of a one-pole filter in the loop, between -1 and 1; positive values damp the highs. Default:
   * 0.5. sclang calls it `coef`.
   */
  readonly coeff?: RateUpTo<'audio'> | undefined
}
interface PluckCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, trig?: RateUpTo<'audio'>, maxDelayTime?: RateUpTo<'audio'>, delayTime?: RateUpTo<'audio'>, decayTime?: RateUpTo<'audio'>, coeff?: RateUpTo<'audio'>): GE<R>
  /** A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger. */
  (named: (PluckArgs & NeedsArgument<'in'>) | MayHoldArgument<PluckArgs, 'in'>): GE<R>
  /**
   * A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger.
   *
   * @param input The signal that excites the string, such as noise. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: PluckArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (PluckArgs & NeedsArgument<'in'>) | MayHoldArgument<PluckArgs, 'in'>, trig?: RateUpTo<'audio'> | PluckArgs, maxDelayTime?: RateUpTo<'audio'> | PluckArgs, delayTime?: RateUpTo<'audio'> | PluckArgs, decayTime?: RateUpTo<'audio'> | PluckArgs, coeff?: RateUpTo<'audio'> | PluckArgs, named?: PluckArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger. */
export const Pluck: { readonly ar: PluckCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Pluck_SPEC)

interface RadiansPerSampleCall<R extends 'scalar'> {
  /** Two pi divided by the sample rate, which is how far a 1 Hz wave turns in one sample. */
  (): GE<R>
}
/** Two pi divided by the sample rate, which is how far a 1 Hz wave turns in one sample. */
export const RadiansPerSample: { readonly ir: RadiansPerSampleCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RadiansPerSample_SPEC)

interface RecordBufArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to record, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The buffer to record into. The buffer's channel count must match `in`. In sclang the default is 0. sclang calls
   * it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The frame to start at, and to jump to on a trigger. Read once a block, even at audio rate. Default: 0. */
  readonly offset?: RateUpTo<'audio'> | undefined
  /** The gain of the new signal. Default: 1. */
  readonly recLevel?: RateUpTo<'audio'> | undefined
  /** The gain of what the buffer already holds; 0 replaces it. Default: 0. */
  readonly preLevel?: RateUpTo<'audio'> | undefined
  /**
   * Records while above 0, pauses at 0, and records backwards while below 0. Read once a block, even at audio rate.
   * Default: 1.
   */
  readonly run?: RateUpTo<'audio'> | undefined
  /** 1 to go round again at the end, 0 to stop. It must be 0 unless `doneAction` is 0. Default: 1. */
  readonly loop?: RateUpTo<'audio'> | undefined
  /**
   * Jumps to `offset` each time it rises above 0. Read once a block, even at audio rate. Default: 1. sclang calls it
   * `trigger`.
   */
  readonly trig?: RateUpTo<R> | undefined
  /** What happens at the end, when not looping: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface RecordBufCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'>, offset?: RateUpTo<'audio'>, recLevel?: RateUpTo<'audio'>, preLevel?: RateUpTo<'audio'>, run?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>, trig?: RateUpTo<R>, doneAction?: RateUpTo<'audio'>): GE<R>
  /** Records a signal into a buffer, and can mix it with what is there. */
  (named: (RecordBufArgs<R> & NeedsArgument<'in' | 'buf'>) | MayHoldArgument<RecordBufArgs<R>, 'in' | 'buf'>): GE<R>
  /**
   * Records a signal into a buffer, and can mix it with what is there.
   *
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `inputArray`.
   */
  (input: RateUpTo<'audio'>, named: (RecordBufArgs<R> & NeedsArgument<'buf'>) | MayHoldArgument<RecordBufArgs<R>, 'buf'>): GE<R>
  /**
   * Records a signal into a buffer, and can mix it with what is there.
   *
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `inputArray`.
   * @param buf The buffer to record into. The buffer's channel count must match `in`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'>, named: RecordBufArgs<R>): GE<R>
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
  (input: RateUpTo<'audio'>, buf: RateUpTo<'audio'> | (RecordBufArgs<R> & NeedsArgument<'buf'>) | MayHoldArgument<RecordBufArgs<R>, 'buf'>, offset?: RateUpTo<'audio'> | RecordBufArgs<R>, recLevel?: RateUpTo<'audio'> | RecordBufArgs<R>, preLevel?: RateUpTo<'audio'> | RecordBufArgs<R>, run?: RateUpTo<'audio'> | RecordBufArgs<R>, loop?: RateUpTo<'audio'> | RecordBufArgs<R>, trig?: RateUpTo<R> | RecordBufArgs<R>, doneAction?: RateUpTo<'audio'> | RecordBufArgs<R>, named?: RecordBufArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Records a signal into a buffer, and can mix it with what is there. */
export const RecordBuf: { readonly ar: RecordBufCall<'audio'>; readonly kr: OfEitherRate<RecordBufCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RecordBuf_SPEC)

interface SampleDurCall<R extends 'scalar'> {
  /** The length of one sample in seconds. */
  (): GE<R>
}
/** The length of one sample in seconds. */
export const SampleDur: { readonly ir: SampleDurCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.SampleDur_SPEC)

interface SampleRateCall<R extends 'scalar'> {
  /** The server's sample rate in Hz. */
  (): GE<R>
}
/** The server's sample rate in Hz. */
export const SampleRate: { readonly ir: SampleRateCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.SampleRate_SPEC)

interface ScopeOutArgs extends NamedArguments {
  /** The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to show, with as many channels as the buffer. sclang calls it `inputArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): void
  /**
   * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
   *
   * In sclang the order of the arguments is `inputArray, bufnum`.
   */
  (named: (ScopeOutArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<ScopeOutArgs, 'buf' | 'in'>): void
  /**
   * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
   *
   * In sclang the order of the arguments is `inputArray, bufnum`.
   *
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (ScopeOutArgs & NeedsArgument<'in'>) | MayHoldArgument<ScopeOutArgs, 'in'>): void
  /**
   * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
   *
   * In sclang the order of the arguments is `inputArray, bufnum`.
   *
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   * @param input The signal to show, with as many channels as the buffer. sclang calls it `inputArray`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (ScopeOutArgs & NeedsArgument<'in'>) | MayHoldArgument<ScopeOutArgs, 'in'>, named?: ScopeOutArgs): void
}
/**
 * Writes a signal round and round a buffer, for an oscilloscope in the server's own process.
 *
 * In sclang the order of the arguments is `inputArray, bufnum`.
 */
export const ScopeOut: { readonly ar: ScopeOutCall; readonly kr: ScopeOutCall } = /* @__PURE__ */ bindUGen(specs.ScopeOut_SPEC)

interface ScopeOut2Args extends NamedArguments {
  /**
   * The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the synth
   * starts. In sclang the default is 0. sclang calls it `scopeNum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to show. sclang calls it `inputArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The number of frames to make room for. Read once, when the synth starts. Default: 4096. */
  readonly maxFrames?: RateUpTo<'audio'> | undefined
  /**
   * The frames in each batch that is handed over, up to `maxFrames`. It must be at most `maxFrames`, which grows to
   * fit a constant if it is left out. sclang calls it `scopeFrames`.
   */
  readonly frames?: RateUpTo<'audio'> | undefined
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, maxFrames: RateUpTo<'audio'> | undefined, frames: RateUpTo<'audio'>): void
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   */
  (named: (ScopeOut2Args & NeedsArgument<'buf' | 'in' | 'frames'>) | MayHoldArgument<ScopeOut2Args, 'buf' | 'in' | 'frames'>): void
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   *
   * @param buf The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the
   * synth starts. In sclang the default is 0. sclang calls it `scopeNum`.
   */
  (buf: RateUpTo<'audio'>, named: (ScopeOut2Args & NeedsArgument<'in' | 'frames'>) | MayHoldArgument<ScopeOut2Args, 'in' | 'frames'>): void
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   *
   * @param buf The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the
   * synth starts. In sclang the default is 0. sclang calls it `scopeNum`.
   * @param input The signal to show. sclang calls it `inputArray`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: (ScopeOut2Args & NeedsArgument<'frames'>) | MayHoldArgument<ScopeOut2Args, 'frames'>): void
  /**
   * Writes a signal to the server's shared memory, for an oscilloscope in another process.
   *
   * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
   *
   * @param buf The number of a scope buffer in shared memory, which is not an ordinary buffer. Read once, when the
   * synth starts. In sclang the default is 0. sclang calls it `scopeNum`.
   * @param input The signal to show. sclang calls it `inputArray`.
   * @param maxFrames The number of frames to make room for. Read once, when the synth starts. Default: 4096.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, maxFrames: RateUpTo<'audio'> | undefined, named: (ScopeOut2Args & NeedsArgument<'frames'>) | MayHoldArgument<ScopeOut2Args, 'frames'>): void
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, maxFrames: RateUpTo<'audio'> | undefined, frames: RateUpTo<'audio'> | (ScopeOut2Args & NeedsArgument<'frames'>) | MayHoldArgument<ScopeOut2Args, 'frames'>, named?: ScopeOut2Args): void
}
/**
 * Writes a signal to the server's shared memory, for an oscilloscope in another process.
 *
 * In sclang the order of the arguments is `inputArray, scopeNum, maxFrames, scopeFrames`.
 */
export const ScopeOut2: { readonly ar: ScopeOut2Call; readonly kr: ScopeOut2Call } = /* @__PURE__ */ bindUGen(specs.ScopeOut2_SPEC)

interface SetBufArgs extends NamedArguments {
  /** The buffer to write to. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The values, with channels interleaved. */
  readonly values?: RateUpTo<'audio'> | undefined
  /**
   * The index of the first sample to write. It must be at most `samples(buf) - count(values)`. It must be at least
   * 0. Default: 0.
   */
  readonly offset?: RateUpTo<'audio'> | undefined
}
interface SetBufCall<R extends 'scalar'> {
  /**
   * Writes values into a buffer when the synth starts.
   *
   * @param buf The buffer to write to.
   * @param values The values, with channels interleaved.
   * @param offset The index of the first sample to write. It must be at most `samples(buf) - count(values)`. It must
   * be at least 0. Default: 0.
   */
  (buf: RateUpTo<'audio'>, values: RateUpTo<'audio'>, offset?: RateUpTo<'audio'>): GE<R>
  /** Writes values into a buffer when the synth starts. */
  (named: (SetBufArgs & NeedsArgument<'buf' | 'values'>) | MayHoldArgument<SetBufArgs, 'buf' | 'values'>): GE<R>
  /**
   * Writes values into a buffer when the synth starts.
   *
   * @param buf The buffer to write to.
   */
  (buf: RateUpTo<'audio'>, named: (SetBufArgs & NeedsArgument<'values'>) | MayHoldArgument<SetBufArgs, 'values'>): GE<R>
  /**
   * Writes values into a buffer when the synth starts.
   *
   * @param buf The buffer to write to.
   * @param values The values, with channels interleaved.
   */
  (buf: RateUpTo<'audio'>, values: RateUpTo<'audio'>, named: SetBufArgs): GE<R>
  /**
   * Writes values into a buffer when the synth starts.
   *
   * @param buf The buffer to write to.
   * @param values The values, with channels interleaved.
   * @param offset The index of the first sample to write. It must be at most `samples(buf) - count(values)`. It must
   * be at least 0. Default: 0.
   */
  (buf: RateUpTo<'audio'>, values: RateUpTo<'audio'> | (SetBufArgs & NeedsArgument<'values'>) | MayHoldArgument<SetBufArgs, 'values'>, offset?: RateUpTo<'audio'> | SetBufArgs, named?: SetBufArgs): GE<R>
}
/** Writes values into a buffer when the synth starts. */
export const SetBuf: SetBufCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.SetBuf_SPEC)

interface SubsampleOffsetCall<R extends 'scalar'> {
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

interface TGrainsArgs extends NamedArguments {
  /** The number of output channels to pan across. It must be at most 16. */
  readonly numChannels?: number | undefined
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /**
   * The mono buffer to take grains from. The buffer must have one channel. In sclang the default is 0. sclang calls
   * it `bufnum`.
   */
  readonly buf?: RateUpTo<'demand'> | undefined
  /** The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`. */
  readonly speed?: RateUpTo<'demand'> | undefined
  /** The place in the buffer of the middle of a grain, in seconds. Default: 0. */
  readonly centerPos?: RateUpTo<'demand'> | undefined
  /** The length of a grain in seconds. Default: 0.1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: RateUpTo<'demand'> | undefined
  /** The gain of a grain. Default: 0.1. */
  readonly amp?: RateUpTo<'demand'> | undefined
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 4. */
  readonly interp?: RateUpTo<'demand'> | undefined
}
interface TGrainsCall<R extends 'audio'> {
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
  (numChannels: number, trig: RateUpTo<'audio'>, buf: RateUpTo<'demand'>, speed?: RateUpTo<'demand'>, centerPos?: RateUpTo<'demand'>, dur?: RateUpTo<'demand'>, pan?: RateUpTo<'demand'>, amp?: RateUpTo<'demand'>, interp?: RateUpTo<'demand'>): GE<R>
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   */
  (named: (TGrainsArgs & NeedsArgument<'numChannels' | 'trig' | 'buf'>) | MayHoldArgument<TGrainsArgs, 'numChannels' | 'trig' | 'buf'>): GE<R>
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   *
   * @param numChannels The number of output channels to pan across. It must be at most 16.
   */
  (numChannels: number, named: (TGrainsArgs & NeedsArgument<'trig' | 'buf'>) | MayHoldArgument<TGrainsArgs, 'trig' | 'buf'>): GE<R>
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   *
   * @param numChannels The number of output channels to pan across. It must be at most 16.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   */
  (numChannels: number, trig: RateUpTo<'audio'>, named: (TGrainsArgs & NeedsArgument<'buf'>) | MayHoldArgument<TGrainsArgs, 'buf'>): GE<R>
  /**
   * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
   * with.
   *
   * @param numChannels The number of output channels to pan across. It must be at most 16.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param buf The mono buffer to take grains from. The buffer must have one channel. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  (numChannels: number, trig: RateUpTo<'audio'>, buf: RateUpTo<'demand'>, named: TGrainsArgs): GE<R>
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
  (numChannels: number, trig: RateUpTo<'audio'>, buf: RateUpTo<'demand'> | (TGrainsArgs & NeedsArgument<'buf'>) | MayHoldArgument<TGrainsArgs, 'buf'>, speed?: RateUpTo<'demand'> | TGrainsArgs, centerPos?: RateUpTo<'demand'> | TGrainsArgs, dur?: RateUpTo<'demand'> | TGrainsArgs, pan?: RateUpTo<'demand'> | TGrainsArgs, amp?: RateUpTo<'demand'> | TGrainsArgs, interp?: RateUpTo<'demand'> | TGrainsArgs, named?: TGrainsArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts
 * with.
 */
export const TGrains: { readonly ar: TGrainsCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.TGrains_SPEC)

interface DbrownArgs extends NamedArguments {
  /** The lowest value. Default: 0. */
  readonly lo?: RateUpTo<'demand'> | undefined
  /** The highest value. Default: 1. */
  readonly hi?: RateUpTo<'demand'> | undefined
  /** The largest move from one value to the next. Default: 0.01. */
  readonly step?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DbrownCall<R extends 'demand'> {
  /**
   * A stream that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'>, hi?: RateUpTo<'demand'>, step?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream that takes a random walk between two bounds. */
  (named: DbrownArgs): GE<R>
  /**
   * A stream that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'> | DbrownArgs, hi?: RateUpTo<'demand'> | DbrownArgs, step?: RateUpTo<'demand'> | DbrownArgs, length?: RateUpTo<'demand'> | DbrownArgs, named?: DbrownArgs): GE<R>
}
/** A stream that takes a random walk between two bounds. */
export const Dbrown: DbrownCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbrown_SPEC)

interface DbufrdArgs extends NamedArguments {
  /** The buffer to read. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'demand'> | undefined
  /** The frame to read, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: RateUpTo<'demand'> | undefined
  /** 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1. */
  readonly loop?: RateUpTo<'demand'> | undefined
}
interface DbufrdCall<R extends 'demand'> {
  /**
   * A stream of samples read from a mono buffer.
   *
   * @param buf The buffer to read. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to read, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (buf: RateUpTo<'demand'>, index?: RateUpTo<'demand'>, loop?: RateUpTo<'demand'>): GE<R>
  /** A stream of samples read from a mono buffer. */
  (named: (DbufrdArgs & NeedsArgument<'buf'>) | MayHoldArgument<DbufrdArgs, 'buf'>): GE<R>
  /**
   * A stream of samples read from a mono buffer.
   *
   * @param buf The buffer to read. In sclang the default is 0. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'demand'>, named: DbufrdArgs): GE<R>
  /**
   * A stream of samples read from a mono buffer.
   *
   * @param buf The buffer to read. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to read, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (buf: RateUpTo<'demand'> | (DbufrdArgs & NeedsArgument<'buf'>) | MayHoldArgument<DbufrdArgs, 'buf'>, index?: RateUpTo<'demand'> | DbufrdArgs, loop?: RateUpTo<'demand'> | DbufrdArgs, named?: DbufrdArgs): GE<R>
}
/** A stream of samples read from a mono buffer. */
export const Dbufrd: DbufrdCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbufrd_SPEC)

interface DbufwrArgs extends NamedArguments {
  /** The values to write. In sclang the default is 0. sclang calls it `input`. */
  readonly in?: RateUpTo<'demand'> | undefined
  /** The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'demand'> | undefined
  /** The frame to write, rounded down. Default: 0. sclang calls it `phase`. */
  readonly index?: RateUpTo<'demand'> | undefined
  /** 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1. */
  readonly loop?: RateUpTo<'demand'> | undefined
}
interface DbufwrCall<R extends 'demand'> {
  /**
   * Writes each value pulled through it into a mono buffer, and passes it on.
   *
   * @param input The values to write. In sclang the default is 0. sclang calls it `input`.
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (input: RateUpTo<'demand'>, buf: RateUpTo<'demand'>, index?: RateUpTo<'demand'>, loop?: RateUpTo<'demand'>): GE<R>
  /** Writes each value pulled through it into a mono buffer, and passes it on. */
  (named: (DbufwrArgs & NeedsArgument<'in' | 'buf'>) | MayHoldArgument<DbufwrArgs, 'in' | 'buf'>): GE<R>
  /**
   * Writes each value pulled through it into a mono buffer, and passes it on.
   *
   * @param input The values to write. In sclang the default is 0. sclang calls it `input`.
   */
  (input: RateUpTo<'demand'>, named: (DbufwrArgs & NeedsArgument<'buf'>) | MayHoldArgument<DbufwrArgs, 'buf'>): GE<R>
  /**
   * Writes each value pulled through it into a mono buffer, and passes it on.
   *
   * @param input The values to write. In sclang the default is 0. sclang calls it `input`.
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   */
  (input: RateUpTo<'demand'>, buf: RateUpTo<'demand'>, named: DbufwrArgs): GE<R>
  /**
   * Writes each value pulled through it into a mono buffer, and passes it on.
   *
   * @param input The values to write. In sclang the default is 0. sclang calls it `input`.
   * @param buf The buffer to write to. In sclang the default is 0. sclang calls it `bufnum`.
   * @param index The frame to write, rounded down. Default: 0. sclang calls it `phase`.
   * @param loop 1 to wrap an index that is outside the buffer, 0 to clip it. Default: 1.
   */
  (input: RateUpTo<'demand'>, buf: RateUpTo<'demand'> | (DbufwrArgs & NeedsArgument<'buf'>) | MayHoldArgument<DbufwrArgs, 'buf'>, index?: RateUpTo<'demand'> | DbufwrArgs, loop?: RateUpTo<'demand'> | DbufwrArgs, named?: DbufwrArgs): GE<R>
}
/** Writes each value pulled through it into a mono buffer, and passes it on. */
export const Dbufwr: DbufwrCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbufwr_SPEC)

interface DconstArgs extends NamedArguments {
  /** The total, taken at the start and after each reset. */
  readonly sum?: RateUpTo<'demand'> | undefined
  /** The stream. */
  readonly in?: RateUpTo<'demand'> | undefined
  /** How near to `sum` counts as reaching it. Default: 0.001. */
  readonly tolerance?: RateUpTo<'demand'> | undefined
}
interface DconstCall<R extends 'demand'> {
  /**
   * Passes a stream on until its values add up to a total, cutting the last one to fit.
   *
   * @param sum The total, taken at the start and after each reset.
   * @param input The stream.
   * @param tolerance How near to `sum` counts as reaching it. Default: 0.001.
   */
  (sum: RateUpTo<'demand'>, input: RateUpTo<'demand'>, tolerance?: RateUpTo<'demand'>): GE<R>
  /** Passes a stream on until its values add up to a total, cutting the last one to fit. */
  (named: (DconstArgs & NeedsArgument<'sum' | 'in'>) | MayHoldArgument<DconstArgs, 'sum' | 'in'>): GE<R>
  /**
   * Passes a stream on until its values add up to a total, cutting the last one to fit.
   *
   * @param sum The total, taken at the start and after each reset.
   */
  (sum: RateUpTo<'demand'>, named: (DconstArgs & NeedsArgument<'in'>) | MayHoldArgument<DconstArgs, 'in'>): GE<R>
  /**
   * Passes a stream on until its values add up to a total, cutting the last one to fit.
   *
   * @param sum The total, taken at the start and after each reset.
   * @param input The stream.
   */
  (sum: RateUpTo<'demand'>, input: RateUpTo<'demand'>, named: DconstArgs): GE<R>
  /**
   * Passes a stream on until its values add up to a total, cutting the last one to fit.
   *
   * @param sum The total, taken at the start and after each reset.
   * @param input The stream.
   * @param tolerance How near to `sum` counts as reaching it. Default: 0.001.
   */
  (sum: RateUpTo<'demand'>, input: RateUpTo<'demand'> | (DconstArgs & NeedsArgument<'in'>) | MayHoldArgument<DconstArgs, 'in'>, tolerance?: RateUpTo<'demand'> | DconstArgs, named?: DconstArgs): GE<R>
}
/** Passes a stream on until its values add up to a total, cutting the last one to fit. */
export const Dconst: DconstCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dconst_SPEC)

interface DdupArgs extends NamedArguments {
  /** How many times to give each value. */
  readonly n?: RateUpTo<'demand'> | undefined
  /** The stream. */
  readonly in?: RateUpTo<'demand'> | undefined
}
interface DdupCall<R extends 'demand'> {
  /**
   * Repeats each value of a stream.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: RateUpTo<'demand'>, input: RateUpTo<'demand'>): GE<R>
  /** Repeats each value of a stream. */
  (named: (DdupArgs & NeedsArgument<'n' | 'in'>) | MayHoldArgument<DdupArgs, 'n' | 'in'>): GE<R>
  /**
   * Repeats each value of a stream.
   *
   * @param n How many times to give each value.
   */
  (n: RateUpTo<'demand'>, named: (DdupArgs & NeedsArgument<'in'>) | MayHoldArgument<DdupArgs, 'in'>): GE<R>
  /**
   * Repeats each value of a stream.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: RateUpTo<'demand'>, input: RateUpTo<'demand'> | (DdupArgs & NeedsArgument<'in'>) | MayHoldArgument<DdupArgs, 'in'>, named?: DdupArgs): GE<R>
}
/** Repeats each value of a stream. */
export const Ddup: DdupCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Ddup_SPEC)

interface DemandArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Takes new values each time it rises above 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** The streams, each of which gets an output. sclang calls it `demandUGens`. */
  readonly in?: RateUpTo<'demand'> | undefined
  /** Restarts the streams each time it rises above 0. Default: 0. */
  readonly reset?: RateUpTo<R> | undefined
}
interface DemandCall<R extends 'audio' | 'control'> {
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
  (trig: RateUpTo<R>, input: RateUpTo<'demand'>, reset?: RateUpTo<R>): GE<R>
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   *
   * In sclang the order of the arguments is `trig, reset, demandUGens`.
   */
  (named: (DemandArgs<R> & NeedsArgument<'trig' | 'in'>) | MayHoldArgument<DemandArgs<R>, 'trig' | 'in'>): GE<R>
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   *
   * In sclang the order of the arguments is `trig, reset, demandUGens`.
   *
   * @param trig Takes new values each time it rises above 0.
   */
  (trig: RateUpTo<R>, named: (DemandArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DemandArgs<R>, 'in'>): GE<R>
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   *
   * In sclang the order of the arguments is `trig, reset, demandUGens`.
   *
   * @param trig Takes new values each time it rises above 0.
   * @param input The streams, each of which gets an output. sclang calls it `demandUGens`.
   */
  (trig: RateUpTo<R>, input: RateUpTo<'demand'>, named: DemandArgs<R>): GE<R>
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
  (trig: RateUpTo<R>, input: RateUpTo<'demand'> | (DemandArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DemandArgs<R>, 'in'>, reset?: RateUpTo<R> | DemandArgs<R>, named?: DemandArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Takes the next value of each stream on a trigger, and holds it.
 *
 * Unlike sclang: The streams come before `reset`.
 *
 * In sclang the order of the arguments is `trig, reset, demandUGens`.
 */
export const Demand: { readonly ar: DemandCall<'audio'>; readonly kr: OfEitherRate<DemandCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Demand_SPEC)

interface DemandEnvGenArgs extends NamedArguments {
  /** The levels to move to. sclang calls it `level`. */
  readonly levels?: RateUpTo<'demand'> | undefined
  /** The lengths of the segments in seconds. sclang calls it `dur`. */
  readonly durs?: RateUpTo<'demand'> | undefined
  /**
   * The shapes of the segments: 0 step, 1 linear, 2 exponential, 3 sine, 4 Welch, 5 bent by `curvatures`. Default:
   * 1. sclang calls it `shape`.
   */
  readonly shapes?: RateUpTo<'demand'> | undefined
  /**
   * The bend for shape 5: 0 is straight, positive starts slowly, negative starts fast. Default: 0. sclang calls it
   * `curve`.
   */
  readonly curvatures?: RateUpTo<'demand'> | undefined
  /** Runs at 1 or more, releases at the next level between 0 and 1, and holds at 0 or less. Default: 1. */
  readonly gate?: RateUpTo<'audio'> | undefined
  /** On rising above 0, restarts the streams at the next level, or at once if it is above 1. Default: 1. */
  readonly reset?: RateUpTo<'audio'> | undefined
  /** The factor on each level. Default: 1. */
  readonly levelScale?: RateUpTo<'audio'> | undefined
  /** What is added to each level. Default: 0. */
  readonly levelBias?: RateUpTo<'audio'> | undefined
  /** The factor on each duration. Default: 1. */
  readonly timeScale?: RateUpTo<'audio'> | undefined
  /** What happens when `levels` or `durs` ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface DemandEnvGenCall<R extends 'audio' | 'control'> {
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
  (levels: RateUpTo<'demand'>, durs: RateUpTo<'demand'>, shapes?: RateUpTo<'demand'>, curvatures?: RateUpTo<'demand'>, gate?: RateUpTo<'audio'>, reset?: RateUpTo<'audio'>, levelScale?: RateUpTo<'audio'>, levelBias?: RateUpTo<'audio'>, timeScale?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /** An envelope that takes each segment from streams as it reaches it. */
  (named: (DemandEnvGenArgs & NeedsArgument<'levels' | 'durs'>) | MayHoldArgument<DemandEnvGenArgs, 'levels' | 'durs'>): GE<R>
  /**
   * An envelope that takes each segment from streams as it reaches it.
   *
   * @param levels The levels to move to. sclang calls it `level`.
   */
  (levels: RateUpTo<'demand'>, named: (DemandEnvGenArgs & NeedsArgument<'durs'>) | MayHoldArgument<DemandEnvGenArgs, 'durs'>): GE<R>
  /**
   * An envelope that takes each segment from streams as it reaches it.
   *
   * @param levels The levels to move to. sclang calls it `level`.
   * @param durs The lengths of the segments in seconds. sclang calls it `dur`.
   */
  (levels: RateUpTo<'demand'>, durs: RateUpTo<'demand'>, named: DemandEnvGenArgs): GE<R>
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
  (levels: RateUpTo<'demand'>, durs: RateUpTo<'demand'> | (DemandEnvGenArgs & NeedsArgument<'durs'>) | MayHoldArgument<DemandEnvGenArgs, 'durs'>, shapes?: RateUpTo<'demand'> | DemandEnvGenArgs, curvatures?: RateUpTo<'demand'> | DemandEnvGenArgs, gate?: RateUpTo<'audio'> | DemandEnvGenArgs, reset?: RateUpTo<'audio'> | DemandEnvGenArgs, levelScale?: RateUpTo<'audio'> | DemandEnvGenArgs, levelBias?: RateUpTo<'audio'> | DemandEnvGenArgs, timeScale?: RateUpTo<'audio'> | DemandEnvGenArgs, doneAction?: RateUpTo<'audio'> | DemandEnvGenArgs, named?: DemandEnvGenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** An envelope that takes each segment from streams as it reaches it. */
export const DemandEnvGen: { readonly ar: DemandEnvGenCall<'audio'>; readonly kr: DemandEnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DemandEnvGen_SPEC)

interface DgeomArgs extends NamedArguments {
  /** The first value. Default: 1. */
  readonly start?: RateUpTo<'demand'> | undefined
  /** The factor from one value to the next. Default: 2. */
  readonly grow?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DgeomCall<R extends 'demand'> {
  /**
   * A stream in which each value is the last one times a factor.
   *
   * @param start The first value. Default: 1.
   * @param grow The factor from one value to the next. Default: 2.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: RateUpTo<'demand'>, grow?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream in which each value is the last one times a factor. */
  (named: DgeomArgs): GE<R>
  /**
   * A stream in which each value is the last one times a factor.
   *
   * @param start The first value. Default: 1.
   * @param grow The factor from one value to the next. Default: 2.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: RateUpTo<'demand'> | DgeomArgs, grow?: RateUpTo<'demand'> | DgeomArgs, length?: RateUpTo<'demand'> | DgeomArgs, named?: DgeomArgs): GE<R>
}
/** A stream in which each value is the last one times a factor. */
export const Dgeom: DgeomCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dgeom_SPEC)

interface DibrownArgs extends NamedArguments {
  /** The lowest value. Default: 0. */
  readonly lo?: RateUpTo<'demand'> | undefined
  /** The highest value. Default: 1. */
  readonly hi?: RateUpTo<'demand'> | undefined
  /** The largest move from one value to the next. Default: 1. In sclang the default is 0.01. */
  readonly step?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DibrownCall<R extends 'demand'> {
  /**
   * A stream of whole numbers that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 1. In sclang the default is 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'>, hi?: RateUpTo<'demand'>, step?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of whole numbers that takes a random walk between two bounds. */
  (named: DibrownArgs): GE<R>
  /**
   * A stream of whole numbers that takes a random walk between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param step The largest move from one value to the next. Default: 1. In sclang the default is 0.01.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'> | DibrownArgs, hi?: RateUpTo<'demand'> | DibrownArgs, step?: RateUpTo<'demand'> | DibrownArgs, length?: RateUpTo<'demand'> | DibrownArgs, named?: DibrownArgs): GE<R>
}
/** A stream of whole numbers that takes a random walk between two bounds. */
export const Dibrown: DibrownCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dibrown_SPEC)

interface DiwhiteArgs extends NamedArguments {
  /** The lowest value. Default: 0. */
  readonly lo?: RateUpTo<'demand'> | undefined
  /** The highest value. Default: 1. */
  readonly hi?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DiwhiteCall<R extends 'demand'> {
  /**
   * A stream of random whole numbers, spread evenly between two bounds and including both.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'>, hi?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of random whole numbers, spread evenly between two bounds and including both. */
  (named: DiwhiteArgs): GE<R>
  /**
   * A stream of random whole numbers, spread evenly between two bounds and including both.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'> | DiwhiteArgs, hi?: RateUpTo<'demand'> | DiwhiteArgs, length?: RateUpTo<'demand'> | DiwhiteArgs, named?: DiwhiteArgs): GE<R>
}
/** A stream of random whole numbers, spread evenly between two bounds and including both. */
export const Diwhite: DiwhiteCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Diwhite_SPEC)

interface DpollArgs extends NamedArguments {
  /** The stream to watch. */
  readonly in?: RateUpTo<'demand'> | undefined
  /** The text to print before each value. Read once, when the synth starts. Default: 'poll'. */
  readonly label?: string | readonly string[] | undefined
  /** Prints only while above 0. Default: 1. */
  readonly run?: RateUpTo<'demand'> | undefined
  /** If 0 or more, each value is also sent in a `/tr` message with this ID. Default: -1. sclang calls it `trigid`. */
  readonly trigId?: RateUpTo<'demand'> | undefined
}
interface DpollCall<R extends 'demand'> {
  /**
   * Prints each value pulled through it on the server's output, and passes it on.
   *
   * @param input The stream to watch.
   * @param label The text to print before each value. Read once, when the synth starts. Default: 'poll'.
   * @param run Prints only while above 0. Default: 1.
   * @param trigId If 0 or more, each value is also sent in a `/tr` message with this ID. Default: -1. sclang calls
   * it `trigid`.
   */
  (input: RateUpTo<'demand'>, label?: string | readonly string[], run?: RateUpTo<'demand'>, trigId?: RateUpTo<'demand'>): GE<R>
  /** Prints each value pulled through it on the server's output, and passes it on. */
  (named: (DpollArgs & NeedsArgument<'in'>) | MayHoldArgument<DpollArgs, 'in'>): GE<R>
  /**
   * Prints each value pulled through it on the server's output, and passes it on.
   *
   * @param input The stream to watch.
   */
  (input: RateUpTo<'demand'>, named: DpollArgs): GE<R>
  /**
   * Prints each value pulled through it on the server's output, and passes it on.
   *
   * @param input The stream to watch.
   * @param label The text to print before each value. Read once, when the synth starts. Default: 'poll'.
   * @param run Prints only while above 0. Default: 1.
   * @param trigId If 0 or more, each value is also sent in a `/tr` message with this ID. Default: -1. sclang calls
   * it `trigid`.
   */
  (input: RateUpTo<'demand'> | (DpollArgs & NeedsArgument<'in'>) | MayHoldArgument<DpollArgs, 'in'>, label?: string | readonly string[] | DpollArgs, run?: RateUpTo<'demand'> | DpollArgs, trigId?: RateUpTo<'demand'> | DpollArgs, named?: DpollArgs): GE<R>
}
/** Prints each value pulled through it on the server's output, and passes it on. */
export const Dpoll: DpollCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dpoll_SPEC)

interface DrandArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DrandCall<R extends 'demand'> {
  /**
   * A stream of items picked at random from a list.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of items picked at random from a list. */
  (named: (DrandArgs & NeedsArgument<'seq'>) | MayHoldArgument<DrandArgs, 'seq'>): GE<R>
  /**
   * A stream of items picked at random from a list.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: DrandArgs): GE<R>
  /**
   * A stream of items picked at random from a list.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'> | (DrandArgs & NeedsArgument<'seq'>) | MayHoldArgument<DrandArgs, 'seq'>, length?: RateUpTo<'demand'> | DrandArgs, named?: DrandArgs): GE<R>
}
/** A stream of items picked at random from a list. */
export const Drand: DrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Drand_SPEC)

interface DresetArgs extends NamedArguments {
  /** The stream. */
  readonly in?: RateUpTo<'demand'> | undefined
  /**
   * Restarts the stream when it has risen above 0; it is looked at each time a value is pulled. In sclang the
   * default is 0.
   */
  readonly reset?: RateUpTo<'demand'> | undefined
}
interface DresetCall<R extends 'demand'> {
  /**
   * Passes a stream on, and restarts it on a trigger.
   *
   * @param input The stream.
   * @param reset Restarts the stream when it has risen above 0; it is looked at each time a value is pulled. In
   * sclang the default is 0.
   */
  (input: RateUpTo<'demand'>, reset: RateUpTo<'demand'>): GE<R>
  /** Passes a stream on, and restarts it on a trigger. */
  (named: (DresetArgs & NeedsArgument<'in' | 'reset'>) | MayHoldArgument<DresetArgs, 'in' | 'reset'>): GE<R>
  /**
   * Passes a stream on, and restarts it on a trigger.
   *
   * @param input The stream.
   */
  (input: RateUpTo<'demand'>, named: (DresetArgs & NeedsArgument<'reset'>) | MayHoldArgument<DresetArgs, 'reset'>): GE<R>
  /**
   * Passes a stream on, and restarts it on a trigger.
   *
   * @param input The stream.
   * @param reset Restarts the stream when it has risen above 0; it is looked at each time a value is pulled. In
   * sclang the default is 0.
   */
  (input: RateUpTo<'demand'>, reset: RateUpTo<'demand'> | (DresetArgs & NeedsArgument<'reset'>) | MayHoldArgument<DresetArgs, 'reset'>, named?: DresetArgs): GE<R>
}
/** Passes a stream on, and restarts it on a trigger. */
export const Dreset: DresetCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dreset_SPEC)

interface DseqArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** How often to go through the list; `Infinity` never ends. Default: 1. */
  readonly repeats?: RateUpTo<'demand'> | undefined
}
interface DseqCall<R extends 'demand'> {
  /**
   * A stream of the items of a list, in order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: RateUpTo<'demand'>, repeats?: RateUpTo<'demand'>): GE<R>
  /** A stream of the items of a list, in order. */
  (named: (DseqArgs & NeedsArgument<'seq'>) | MayHoldArgument<DseqArgs, 'seq'>): GE<R>
  /**
   * A stream of the items of a list, in order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: DseqArgs): GE<R>
  /**
   * A stream of the items of a list, in order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: RateUpTo<'demand'> | (DseqArgs & NeedsArgument<'seq'>) | MayHoldArgument<DseqArgs, 'seq'>, repeats?: RateUpTo<'demand'> | DseqArgs, named?: DseqArgs): GE<R>
}
/** A stream of the items of a list, in order. */
export const Dseq: DseqCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dseq_SPEC)

interface DserArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** How many items to give; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DserCall<R extends 'demand'> {
  /**
   * A stream of a given number of items from a list, in order and going round.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to give; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of a given number of items from a list, in order and going round. */
  (named: (DserArgs & NeedsArgument<'seq'>) | MayHoldArgument<DserArgs, 'seq'>): GE<R>
  /**
   * A stream of a given number of items from a list, in order and going round.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: DserArgs): GE<R>
  /**
   * A stream of a given number of items from a list, in order and going round.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to give; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'> | (DserArgs & NeedsArgument<'seq'>) | MayHoldArgument<DserArgs, 'seq'>, length?: RateUpTo<'demand'> | DserArgs, named?: DserArgs): GE<R>
}
/** A stream of a given number of items from a list, in order and going round. */
export const Dser: DserCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dser_SPEC)

interface DseriesArgs extends NamedArguments {
  /** The first value. Default: 0. In sclang the default is 1. */
  readonly start?: RateUpTo<'demand'> | undefined
  /** What is added from one value to the next. Default: 1. */
  readonly step?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DseriesCall<R extends 'demand'> {
  /**
   * A stream in which each value is the last one plus a step.
   *
   * @param start The first value. Default: 0. In sclang the default is 1.
   * @param step What is added from one value to the next. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: RateUpTo<'demand'>, step?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream in which each value is the last one plus a step. */
  (named: DseriesArgs): GE<R>
  /**
   * A stream in which each value is the last one plus a step.
   *
   * @param start The first value. Default: 0. In sclang the default is 1.
   * @param step What is added from one value to the next. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (start?: RateUpTo<'demand'> | DseriesArgs, step?: RateUpTo<'demand'> | DseriesArgs, length?: RateUpTo<'demand'> | DseriesArgs, named?: DseriesArgs): GE<R>
}
/** A stream in which each value is the last one plus a step. */
export const Dseries: DseriesCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dseries_SPEC)

interface DshufArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** How often to go through the list; `Infinity` never ends. Default: 1. */
  readonly repeats?: RateUpTo<'demand'> | undefined
}
interface DshufCall<R extends 'demand'> {
  /**
   * A stream that shuffles a list once, and then repeats that order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: RateUpTo<'demand'>, repeats?: RateUpTo<'demand'>): GE<R>
  /** A stream that shuffles a list once, and then repeats that order. */
  (named: (DshufArgs & NeedsArgument<'seq'>) | MayHoldArgument<DshufArgs, 'seq'>): GE<R>
  /**
   * A stream that shuffles a list once, and then repeats that order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: DshufArgs): GE<R>
  /**
   * A stream that shuffles a list once, and then repeats that order.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param repeats How often to go through the list; `Infinity` never ends. Default: 1.
   */
  (seq: RateUpTo<'demand'> | (DshufArgs & NeedsArgument<'seq'>) | MayHoldArgument<DshufArgs, 'seq'>, repeats?: RateUpTo<'demand'> | DshufArgs, named?: DshufArgs): GE<R>
}
/** A stream that shuffles a list once, and then repeats that order. */
export const Dshuf: DshufCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dshuf_SPEC)

interface DstutterArgs extends NamedArguments {
  /** How many times to give each value. */
  readonly n?: RateUpTo<'demand'> | undefined
  /** The stream. */
  readonly in?: RateUpTo<'demand'> | undefined
}
interface DstutterCall<R extends 'demand'> {
  /**
   * Repeats each value of a stream. It is the older name of `Ddup`.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: RateUpTo<'demand'>, input: RateUpTo<'demand'>): GE<R>
  /** Repeats each value of a stream. It is the older name of `Ddup`. */
  (named: (DstutterArgs & NeedsArgument<'n' | 'in'>) | MayHoldArgument<DstutterArgs, 'n' | 'in'>): GE<R>
  /**
   * Repeats each value of a stream. It is the older name of `Ddup`.
   *
   * @param n How many times to give each value.
   */
  (n: RateUpTo<'demand'>, named: (DstutterArgs & NeedsArgument<'in'>) | MayHoldArgument<DstutterArgs, 'in'>): GE<R>
  /**
   * Repeats each value of a stream. It is the older name of `Ddup`.
   *
   * @param n How many times to give each value.
   * @param input The stream.
   */
  (n: RateUpTo<'demand'>, input: RateUpTo<'demand'> | (DstutterArgs & NeedsArgument<'in'>) | MayHoldArgument<DstutterArgs, 'in'>, named?: DstutterArgs): GE<R>
}
/** Repeats each value of a stream. It is the older name of `Ddup`. */
export const Dstutter: DstutterCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dstutter_SPEC)

interface DswitchArgs extends NamedArguments {
  /** The items, which may be streams. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** Which item to play, from 0; it wraps round. */
  readonly index?: RateUpTo<'demand'> | undefined
}
interface DswitchCall<R extends 'demand'> {
  /**
   * Picks an item of a list by index, and plays it to its end before taking the next index.
   *
   * @param seq The items, which may be streams. sclang calls it `list`.
   * @param index Which item to play, from 0; it wraps round.
   */
  (seq: RateUpTo<'demand'>, index: RateUpTo<'demand'>): GE<R>
  /** Picks an item of a list by index, and plays it to its end before taking the next index. */
  (named: (DswitchArgs & NeedsArgument<'seq' | 'index'>) | MayHoldArgument<DswitchArgs, 'seq' | 'index'>): GE<R>
  /**
   * Picks an item of a list by index, and plays it to its end before taking the next index.
   *
   * @param seq The items, which may be streams. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: (DswitchArgs & NeedsArgument<'index'>) | MayHoldArgument<DswitchArgs, 'index'>): GE<R>
  /**
   * Picks an item of a list by index, and plays it to its end before taking the next index.
   *
   * @param seq The items, which may be streams. sclang calls it `list`.
   * @param index Which item to play, from 0; it wraps round.
   */
  (seq: RateUpTo<'demand'>, index: RateUpTo<'demand'> | (DswitchArgs & NeedsArgument<'index'>) | MayHoldArgument<DswitchArgs, 'index'>, named?: DswitchArgs): GE<R>
}
/** Picks an item of a list by index, and plays it to its end before taking the next index. */
export const Dswitch: DswitchCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dswitch_SPEC)

interface Dswitch1Args extends NamedArguments {
  /** The items; one that is a stream keeps its place between turns. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** Which item to take from, from 0; it wraps round. */
  readonly index?: RateUpTo<'demand'> | undefined
}
interface Dswitch1Call<R extends 'demand'> {
  /**
   * Takes a new index for every value, and gives one value from that item of a list.
   *
   * @param seq The items; one that is a stream keeps its place between turns. sclang calls it `list`.
   * @param index Which item to take from, from 0; it wraps round.
   */
  (seq: RateUpTo<'demand'>, index: RateUpTo<'demand'>): GE<R>
  /** Takes a new index for every value, and gives one value from that item of a list. */
  (named: (Dswitch1Args & NeedsArgument<'seq' | 'index'>) | MayHoldArgument<Dswitch1Args, 'seq' | 'index'>): GE<R>
  /**
   * Takes a new index for every value, and gives one value from that item of a list.
   *
   * @param seq The items; one that is a stream keeps its place between turns. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: (Dswitch1Args & NeedsArgument<'index'>) | MayHoldArgument<Dswitch1Args, 'index'>): GE<R>
  /**
   * Takes a new index for every value, and gives one value from that item of a list.
   *
   * @param seq The items; one that is a stream keeps its place between turns. sclang calls it `list`.
   * @param index Which item to take from, from 0; it wraps round.
   */
  (seq: RateUpTo<'demand'>, index: RateUpTo<'demand'> | (Dswitch1Args & NeedsArgument<'index'>) | MayHoldArgument<Dswitch1Args, 'index'>, named?: Dswitch1Args): GE<R>
}
/** Takes a new index for every value, and gives one value from that item of a list. */
export const Dswitch1: Dswitch1Call<'demand'> = /* @__PURE__ */ bindUGen(specs.Dswitch1_SPEC)

interface DutyArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The seconds to hold each value; it may be a stream. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The stream of values. In sclang the default is 1. */
  readonly level?: RateUpTo<'demand'> | undefined
  /** Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default: 0. */
  readonly reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]> | undefined
  /** What happens when a stream ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface DutyCall<R extends 'audio' | 'control'> {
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
  (dur: RateUpTo<'demand'> | undefined, level: RateUpTo<'demand'>, reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction`.
   */
  (named: (DutyArgs<R> & NeedsArgument<'level'>) | MayHoldArgument<DutyArgs<R>, 'level'>): GE<R>
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction`.
   *
   * @param dur The seconds to hold each value; it may be a stream. Default: 1.
   */
  (dur: RateUpTo<'demand'> | undefined, named: (DutyArgs<R> & NeedsArgument<'level'>) | MayHoldArgument<DutyArgs<R>, 'level'>): GE<R>
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction`.
   *
   * @param dur The seconds to hold each value; it may be a stream. Default: 1.
   * @param level The stream of values. In sclang the default is 1.
   */
  (dur: RateUpTo<'demand'> | undefined, level: RateUpTo<'demand'>, named: DutyArgs<R>): GE<R>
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
  (dur: RateUpTo<'demand'> | undefined, level: RateUpTo<'demand'> | (DutyArgs<R> & NeedsArgument<'level'>) | MayHoldArgument<DutyArgs<R>, 'level'>, reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]> | DutyArgs<R>, doneAction?: RateUpTo<'audio'> | DutyArgs<R>, named?: DutyArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Takes values from a stream, and holds each for a given time.
 *
 * Unlike sclang: `level` comes before `reset`, and has no default.
 *
 * In sclang the order of the arguments is `dur, reset, level, doneAction`.
 */
export const Duty: { readonly ar: DutyCall<'audio'>; readonly kr: OfEitherRate<DutyCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Duty_SPEC)

interface DwhiteArgs extends NamedArguments {
  /** The lowest value. Default: 0. */
  readonly lo?: RateUpTo<'demand'> | undefined
  /** The highest value. Default: 1. */
  readonly hi?: RateUpTo<'demand'> | undefined
  /** How many values to give; `Infinity` never ends. Default: Infinity. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DwhiteCall<R extends 'demand'> {
  /**
   * A stream of random values, spread evenly between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'>, hi?: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of random values, spread evenly between two bounds. */
  (named: DwhiteArgs): GE<R>
  /**
   * A stream of random values, spread evenly between two bounds.
   *
   * @param lo The lowest value. Default: 0.
   * @param hi The highest value. Default: 1.
   * @param length How many values to give; `Infinity` never ends. Default: Infinity.
   */
  (lo?: RateUpTo<'demand'> | DwhiteArgs, hi?: RateUpTo<'demand'> | DwhiteArgs, length?: RateUpTo<'demand'> | DwhiteArgs, named?: DwhiteArgs): GE<R>
}
/** A stream of random values, spread evenly between two bounds. */
export const Dwhite: DwhiteCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dwhite_SPEC)

interface DwrandArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. */
  readonly list?: RateUpTo<'demand'> | undefined
  /**
   * The probabilities, exactly one for each item; they should add up to 1. Its number of values must be
   * `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   */
  readonly weights?: RateUpTo<'demand'> | undefined
  /** How many items to pick; `Infinity` never ends. Default: 1. */
  readonly repeats?: RateUpTo<'demand'> | undefined
}
interface DwrandCall<R extends 'demand'> {
  /**
   * A stream of items picked from a list, each with its own probability.
   *
   * @param list The items; one that is a stream is played to its end.
   * @param weights The probabilities, exactly one for each item; they should add up to 1. Its number of values must
   * be `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   * @param repeats How many items to pick; `Infinity` never ends. Default: 1.
   */
  (list: RateUpTo<'demand'>, weights: RateUpTo<'demand'>, repeats?: RateUpTo<'demand'>): GE<R>
  /** A stream of items picked from a list, each with its own probability. */
  (named: (DwrandArgs & NeedsArgument<'list' | 'weights'>) | MayHoldArgument<DwrandArgs, 'list' | 'weights'>): GE<R>
  /**
   * A stream of items picked from a list, each with its own probability.
   *
   * @param list The items; one that is a stream is played to its end.
   */
  (list: RateUpTo<'demand'>, named: (DwrandArgs & NeedsArgument<'weights'>) | MayHoldArgument<DwrandArgs, 'weights'>): GE<R>
  /**
   * A stream of items picked from a list, each with its own probability.
   *
   * @param list The items; one that is a stream is played to its end.
   * @param weights The probabilities, exactly one for each item; they should add up to 1. Its number of values must
   * be `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   */
  (list: RateUpTo<'demand'>, weights: RateUpTo<'demand'>, named: DwrandArgs): GE<R>
  /**
   * A stream of items picked from a list, each with its own probability.
   *
   * @param list The items; one that is a stream is played to its end.
   * @param weights The probabilities, exactly one for each item; they should add up to 1. Its number of values must
   * be `count(list)`. The sum of its values must be at least 0.989 and at most 1.011.
   * @param repeats How many items to pick; `Infinity` never ends. Default: 1.
   */
  (list: RateUpTo<'demand'>, weights: RateUpTo<'demand'> | (DwrandArgs & NeedsArgument<'weights'>) | MayHoldArgument<DwrandArgs, 'weights'>, repeats?: RateUpTo<'demand'> | DwrandArgs, named?: DwrandArgs): GE<R>
}
/** A stream of items picked from a list, each with its own probability. */
export const Dwrand: DwrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dwrand_SPEC)

interface DxrandArgs extends NamedArguments {
  /** The items; one that is a stream is played to its end. sclang calls it `list`. */
  readonly seq?: RateUpTo<'demand'> | undefined
  /** How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`. */
  readonly length?: RateUpTo<'demand'> | undefined
}
interface DxrandCall<R extends 'demand'> {
  /**
   * A stream of items picked at random from a list, never the same one twice in a row.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'>, length?: RateUpTo<'demand'>): GE<R>
  /** A stream of items picked at random from a list, never the same one twice in a row. */
  (named: (DxrandArgs & NeedsArgument<'seq'>) | MayHoldArgument<DxrandArgs, 'seq'>): GE<R>
  /**
   * A stream of items picked at random from a list, never the same one twice in a row.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   */
  (seq: RateUpTo<'demand'>, named: DxrandArgs): GE<R>
  /**
   * A stream of items picked at random from a list, never the same one twice in a row.
   *
   * @param seq The items; one that is a stream is played to its end. sclang calls it `list`.
   * @param length How many items to pick; `Infinity` never ends. Default: 1. sclang calls it `repeats`.
   */
  (seq: RateUpTo<'demand'> | (DxrandArgs & NeedsArgument<'seq'>) | MayHoldArgument<DxrandArgs, 'seq'>, length?: RateUpTo<'demand'> | DxrandArgs, named?: DxrandArgs): GE<R>
}
/** A stream of items picked at random from a list, never the same one twice in a row. */
export const Dxrand: DxrandCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dxrand_SPEC)

interface TDutyArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The seconds from each impulse to the next; it may be a stream. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The heights of the impulses; it may be a stream. Default: 1. */
  readonly level?: RateUpTo<'demand'> | undefined
  /** Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default: 0. */
  readonly reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]> | undefined
  /** What happens when a stream ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
  /**
   * 1 to wait for the first duration before the first impulse, 0 to begin with an impulse. Read once, when the synth
   * starts. Default: 0.
   */
  readonly gapFirst?: RateUpTo<'audio'> | undefined
}
interface TDutyCall<R extends 'audio' | 'control'> {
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
  (dur?: RateUpTo<'demand'>, level?: RateUpTo<'demand'>, reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]>, doneAction?: RateUpTo<'audio'>, gapFirst?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives the values of a stream as one-sample impulses, with given times between them.
   *
   * In sclang the order of the arguments is `dur, reset, level, doneAction, gapFirst`.
   */
  (named: TDutyArgs<R>): GE<R>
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
  (dur?: RateUpTo<'demand'> | TDutyArgs<R>, level?: RateUpTo<'demand'> | TDutyArgs<R>, reset?: RateUpTo<{ audio: 'demand'; control: 'control, or demand' }[R]> | TDutyArgs<R>, doneAction?: RateUpTo<'audio'> | TDutyArgs<R>, gapFirst?: RateUpTo<'audio'> | TDutyArgs<R>, named?: TDutyArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives the values of a stream as one-sample impulses, with given times between them.
 *
 * In sclang the order of the arguments is `dur, reset, level, doneAction, gapFirst`.
 */
export const TDuty: { readonly ar: TDutyCall<'audio'>; readonly kr: OfEitherRate<TDutyCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TDuty_SPEC)

interface DiskInArgs extends NamedArguments {
  /** The number of channels in the file. */
  readonly numChannels?: number | undefined
  /**
   * A buffer that was read from the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** 1 to go round again at the end of the file, 0 to stop. Default: 0. */
  readonly loop?: RateUpTo<'audio'> | undefined
}
interface DiskInCall<R extends 'audio'> {
  /**
   * Streams a sound file from disk, one frame per sample whatever the file's sample rate.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   * @param loop 1 to go round again at the end of the file, 0 to stop. Default: 0.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>): GE<R>
  /** Streams a sound file from disk, one frame per sample whatever the file's sample rate. */
  (named: (DiskInArgs & NeedsArgument<'numChannels' | 'buf'>) | MayHoldArgument<DiskInArgs, 'numChannels' | 'buf'>): GE<R>
  /**
   * Streams a sound file from disk, one frame per sample whatever the file's sample rate.
   *
   * @param numChannels The number of channels in the file.
   */
  (numChannels: number, named: (DiskInArgs & NeedsArgument<'buf'>) | MayHoldArgument<DiskInArgs, 'buf'>): GE<R>
  /**
   * Streams a sound file from disk, one frame per sample whatever the file's sample rate.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, named: DiskInArgs): GE<R>
  /**
   * Streams a sound file from disk, one frame per sample whatever the file's sample rate.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   * @param loop 1 to go round again at the end of the file, 0 to stop. Default: 0.
   */
  (numChannels: number, buf: RateUpTo<'audio'> | (DiskInArgs & NeedsArgument<'buf'>) | MayHoldArgument<DiskInArgs, 'buf'>, loop?: RateUpTo<'audio'> | DiskInArgs, named?: DiskInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Streams a sound file from disk, one frame per sample whatever the file's sample rate. */
export const DiskIn: { readonly ar: DiskInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DiskIn_SPEC)

interface DiskOutArgs extends NamedArguments {
  /**
   * A buffer that was written to the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `in`. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to record, with as many channels as the buffer. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface DiskOutCall<R extends 'audio'> {
  /**
   * Streams a signal to a sound file, and gives the number of frames written.
   *
   * @param buf A buffer that was written to the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `in`. sclang calls it `bufnum`.
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `channelsArray`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Streams a signal to a sound file, and gives the number of frames written. */
  (named: (DiskOutArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<DiskOutArgs, 'buf' | 'in'>): GE<R>
  /**
   * Streams a signal to a sound file, and gives the number of frames written.
   *
   * @param buf A buffer that was written to the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `in`. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (DiskOutArgs & NeedsArgument<'in'>) | MayHoldArgument<DiskOutArgs, 'in'>): GE<R>
  /**
   * Streams a signal to a sound file, and gives the number of frames written.
   *
   * @param buf A buffer that was written to the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `in`. sclang calls it `bufnum`.
   * @param input The signal to record, with as many channels as the buffer. sclang calls it `channelsArray`.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (DiskOutArgs & NeedsArgument<'in'>) | MayHoldArgument<DiskOutArgs, 'in'>, named?: DiskOutArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Streams a signal to a sound file, and gives the number of frames written. */
export const DiskOut: { readonly ar: DiskOutCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DiskOut_SPEC)

interface VDiskInArgs extends NamedArguments {
  /** The number of channels in the file. */
  readonly numChannels?: number | undefined
  /**
   * A buffer that was read from the file and left open; its frames should be a power of two, such as 65536. The
   * buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /**
   * Frames per output sample; it cannot be negative, and must stay below the buffer's frames over twice the block
   * size. Default: 1. sclang calls it `rate`.
   */
  readonly speed?: RateUpTo<'audio'> | undefined
  /** 1 to go round again at the end of the file, 0 to stop. Default: 0. */
  readonly loop?: RateUpTo<'audio'> | undefined
  /**
   * Unless 0, each refill of the buffer sends `/diskin` with the node ID, this number and the frames played.
   * Default: 0. sclang calls it `sendID`.
   */
  readonly sendId?: RateUpTo<'audio'> | undefined
}
interface VDiskInCall<R extends 'audio'> {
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
  (numChannels: number, buf: RateUpTo<'audio'>, speed?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>, sendId?: RateUpTo<'audio'>): GE<R>
  /** Streams a sound file from disk at a speed that can change. */
  (named: (VDiskInArgs & NeedsArgument<'numChannels' | 'buf'>) | MayHoldArgument<VDiskInArgs, 'numChannels' | 'buf'>): GE<R>
  /**
   * Streams a sound file from disk at a speed that can change.
   *
   * @param numChannels The number of channels in the file.
   */
  (numChannels: number, named: (VDiskInArgs & NeedsArgument<'buf'>) | MayHoldArgument<VDiskInArgs, 'buf'>): GE<R>
  /**
   * Streams a sound file from disk at a speed that can change.
   *
   * @param numChannels The number of channels in the file.
   * @param buf A buffer that was read from the file and left open; its frames should be a power of two, such as
   * 65536. The buffer's channel count must match `numChannels`. sclang calls it `bufnum`.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, named: VDiskInArgs): GE<R>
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
  (numChannels: number, buf: RateUpTo<'audio'> | (VDiskInArgs & NeedsArgument<'buf'>) | MayHoldArgument<VDiskInArgs, 'buf'>, speed?: RateUpTo<'audio'> | VDiskInArgs, loop?: RateUpTo<'audio'> | VDiskInArgs, sendId?: RateUpTo<'audio'> | VDiskInArgs, named?: VDiskInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Streams a sound file from disk at a speed that can change. */
export const VDiskIn: { readonly ar: VDiskInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.VDiskIn_SPEC)

interface LFDClipNoiseArgs extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFDClipNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once. */
  (named: LFDClipNoiseArgs): GE<R>
  /**
   * Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFDClipNoiseArgs, named?: LFDClipNoiseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once. */
export const LFDClipNoise: { readonly ar: LFDClipNoiseCall<'audio'>; readonly kr: LFDClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDClipNoise_SPEC)

interface LFDNoise0Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFDNoise0Call<R extends 'audio' | 'control'> {
  /**
   * Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once. */
  (named: LFDNoise0Args): GE<R>
  /**
   * Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFDNoise0Args, named?: LFDNoise0Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once. */
export const LFDNoise0: { readonly ar: LFDNoise0Call<'audio'>; readonly kr: LFDNoise0Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise0_SPEC)

interface LFDNoise1Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFDNoise1Call<R extends 'audio' | 'control'> {
  /**
   * Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once. */
  (named: LFDNoise1Args): GE<R>
  /**
   * Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFDNoise1Args, named?: LFDNoise1Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once. */
export const LFDNoise1: { readonly ar: LFDNoise1Call<'audio'>; readonly kr: LFDNoise1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise1_SPEC)

interface LFDNoise3Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFDNoise3Call<R extends 'audio' | 'control'> {
  /**
   * Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once. */
  (named: LFDNoise3Args): GE<R>
  /**
   * Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFDNoise3Args, named?: LFDNoise3Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once. */
export const LFDNoise3: { readonly ar: LFDNoise3Call<'audio'>; readonly kr: LFDNoise3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFDNoise3_SPEC)

interface FFTArgs extends NamedArguments {
  /**
   * A mono buffer for the spectrum; its frames are the FFT size, a power of two. Its number of samples must be a
   * power of two. Read once, when the synth starts. sclang calls it `buffer`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to analyse. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The step from one window to the next, as a fraction of the window. Read once, when the synth starts. Default:
   * 0.5.
   */
  readonly hop?: RateUpTo<'audio'> | undefined
  /**
   * The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang calls it
   * `wintype`.
   */
  readonly winType?: RateUpTo<'audio'> | undefined
  /** Gives new spectra only while above 0. Default: 1. */
  readonly active?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a window, a power of two, padded with zeros to the FFT size; 0 for the whole buffer. Read once,
   * when the synth starts. Default: 0. sclang calls it `winsize`.
   */
  readonly winSize?: RateUpTo<'audio'> | undefined
}
interface FFTCall<R extends 'control'> {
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, hop?: RateUpTo<'audio'>, winType?: RateUpTo<'audio'>, active?: RateUpTo<'audio'>, winSize?: RateUpTo<'audio'>): GE<R>
  /** Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`. */
  (named: (FFTArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<FFTArgs, 'buf' | 'in'>): GE<R>
  /**
   * Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`.
   *
   * @param buf A mono buffer for the spectrum; its frames are the FFT size, a power of two. Its number of samples
   * must be a power of two. Read once, when the synth starts. sclang calls it `buffer`.
   */
  (buf: RateUpTo<'audio'>, named: (FFTArgs & NeedsArgument<'in'>) | MayHoldArgument<FFTArgs, 'in'>): GE<R>
  /**
   * Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`.
   *
   * @param buf A mono buffer for the spectrum; its frames are the FFT size, a power of two. Its number of samples
   * must be a power of two. Read once, when the synth starts. sclang calls it `buffer`.
   * @param input The signal to analyse. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: FFTArgs): GE<R>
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
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (FFTArgs & NeedsArgument<'in'>) | MayHoldArgument<FFTArgs, 'in'>, hop?: RateUpTo<'audio'> | FFTArgs, winType?: RateUpTo<'audio'> | FFTArgs, active?: RateUpTo<'audio'> | FFTArgs, winSize?: RateUpTo<'audio'> | FFTArgs, named?: FFTArgs): GE<R>
}
/** Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`. */
export const FFT: FFTCall<'control'> = /* @__PURE__ */ bindUGen(specs.FFT_SPEC)

interface FFTTriggerArgs extends NamedArguments {
  /**
   * A mono buffer for the spectrum; its frames are the FFT size. Read once, when the synth starts. sclang calls it
   * `buffer`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /**
   * The step from one frame to the next, as a fraction of the FFT size. Read once, when the synth starts. Default:
   * 0.5.
   */
  readonly hop?: RateUpTo<'audio'> | undefined
  /**
   * 1 if the buffer holds magnitudes and phases, 0 if real and imaginary parts. Read once, when the synth starts.
   * Default: 0.
   */
  readonly polar?: RateUpTo<'audio'> | undefined
}
interface FFTTriggerCall<R extends 'control'> {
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
  (buf: RateUpTo<'audio'>, hop?: RateUpTo<'audio'>, polar?: RateUpTo<'audio'>): GE<R>
  /** Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way. */
  (named: (FFTTriggerArgs & NeedsArgument<'buf'>) | MayHoldArgument<FFTTriggerArgs, 'buf'>): GE<R>
  /**
   * Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way.
   *
   * @param buf A mono buffer for the spectrum; its frames are the FFT size. Read once, when the synth starts. sclang
   * calls it `buffer`.
   */
  (buf: RateUpTo<'audio'>, named: FFTTriggerArgs): GE<R>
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
  (buf: RateUpTo<'audio'> | (FFTTriggerArgs & NeedsArgument<'buf'>) | MayHoldArgument<FFTTriggerArgs, 'buf'>, hop?: RateUpTo<'audio'> | FFTTriggerArgs, polar?: RateUpTo<'audio'> | FFTTriggerArgs, named?: FFTTriggerArgs): GE<R>
}
/** Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way. */
export const FFTTrigger: FFTTriggerCall<'control'> = /* @__PURE__ */ bindUGen(specs.FFTTrigger_SPEC)

interface IFFTArgs extends NamedArguments {
  /** The chain to turn into sound. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang calls it
   * `wintype`.
   */
  readonly winType?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a window, as given to `FFT`; 0 for the whole buffer. Read once, when the synth starts. Default:
   * 0. sclang calls it `winsize`.
   */
  readonly winSize?: RateUpTo<'audio'> | undefined
}
interface IFFTCall<R extends 'audio' | 'control'> {
  /**
   * Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so.
   *
   * @param chain The chain to turn into sound. sclang calls it `buffer`.
   * @param winType The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang
   * calls it `wintype`.
   * @param winSize The samples in a window, as given to `FFT`; 0 for the whole buffer. Read once, when the synth
   * starts. Default: 0. sclang calls it `winsize`.
   */
  (chain: RateUpTo<'audio'>, winType?: RateUpTo<'audio'>, winSize?: RateUpTo<'audio'>): GE<R>
  /** Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so. */
  (named: (IFFTArgs & NeedsArgument<'chain'>) | MayHoldArgument<IFFTArgs, 'chain'>): GE<R>
  /**
   * Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so.
   *
   * @param chain The chain to turn into sound. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: IFFTArgs): GE<R>
  /**
   * Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so.
   *
   * @param chain The chain to turn into sound. sclang calls it `buffer`.
   * @param winType The window: -1 rectangular, 0 sine, 1 Hann. Read once, when the synth starts. Default: 0. sclang
   * calls it `wintype`.
   * @param winSize The samples in a window, as given to `FFT`; 0 for the whole buffer. Read once, when the synth
   * starts. Default: 0. sclang calls it `winsize`.
   */
  (chain: RateUpTo<'audio'> | (IFFTArgs & NeedsArgument<'chain'>) | MayHoldArgument<IFFTArgs, 'chain'>, winType?: RateUpTo<'audio'> | IFFTArgs, winSize?: RateUpTo<'audio'> | IFFTArgs, named?: IFFTArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so. */
export const IFFT: { readonly ar: IFFTCall<'audio'>; readonly kr: IFFTCall<'control'> } = /* @__PURE__ */ bindUGen(specs.IFFT_SPEC)

interface PV_AddArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_AddCall<R extends 'control'> {
  /**
   * Adds two spectra, bin by bin.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Adds two spectra, bin by bin. */
  (named: (PV_AddArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_AddArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Adds two spectra, bin by bin.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_AddArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_AddArgs, 'chainB'>): GE<R>
  /**
   * Adds two spectra, bin by bin.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_AddArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_AddArgs, 'chainB'>, named?: PV_AddArgs): GE<R>
}
/** Adds two spectra, bin by bin. */
export const PV_Add: PV_AddCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Add_SPEC)

interface PV_BinScrambleArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The fraction of the bins to move, 0 to 1. Default: 0.5. In sclang the default is 0. */
  readonly wipe?: RateUpTo<'audio'> | undefined
  /** How far a bin may move, as a fraction of the spectrum. Default: 0.2. */
  readonly width?: RateUpTo<'audio'> | undefined
  /** Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface PV_BinScrambleCall<R extends 'control'> {
  /**
   * Moves bins to random places.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to move, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param width How far a bin may move, as a fraction of the spectrum. Default: 0.2.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'>, wipe?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>, trig?: RateUpTo<'control'>): GE<R>
  /** Moves bins to random places. */
  (named: (PV_BinScrambleArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_BinScrambleArgs, 'chain'>): GE<R>
  /**
   * Moves bins to random places.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_BinScrambleArgs): GE<R>
  /**
   * Moves bins to random places.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to move, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param width How far a bin may move, as a fraction of the spectrum. Default: 0.2.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'> | (PV_BinScrambleArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_BinScrambleArgs, 'chain'>, wipe?: RateUpTo<'audio'> | PV_BinScrambleArgs, width?: RateUpTo<'audio'> | PV_BinScrambleArgs, trig?: RateUpTo<'control'> | PV_BinScrambleArgs, named?: PV_BinScrambleArgs): GE<R>
}
/** Moves bins to random places. */
export const PV_BinScramble: OfEitherRate<PV_BinScrambleCall<'control'>> = /* @__PURE__ */ bindUGen(specs.PV_BinScramble_SPEC)

interface PV_BinShiftArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The factor on the position of each bin. Default: 1. */
  readonly stretch?: RateUpTo<'audio'> | undefined
  /** The number of bins to move by, after stretching. Default: 0. */
  readonly shift?: RateUpTo<'audio'> | undefined
  /** 1 to share a bin between the two nearest places, 0 to put it in the nearest. Default: 0. */
  readonly interp?: RateUpTo<'audio'> | undefined
}
interface PV_BinShiftCall<R extends 'control'> {
  /**
   * Stretches and shifts the bins along the frequency axis.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   * @param interp 1 to share a bin between the two nearest places, 0 to put it in the nearest. Default: 0.
   */
  (chain: RateUpTo<'audio'>, stretch?: RateUpTo<'audio'>, shift?: RateUpTo<'audio'>, interp?: RateUpTo<'audio'>): GE<R>
  /** Stretches and shifts the bins along the frequency axis. */
  (named: (PV_BinShiftArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_BinShiftArgs, 'chain'>): GE<R>
  /**
   * Stretches and shifts the bins along the frequency axis.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_BinShiftArgs): GE<R>
  /**
   * Stretches and shifts the bins along the frequency axis.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   * @param interp 1 to share a bin between the two nearest places, 0 to put it in the nearest. Default: 0.
   */
  (chain: RateUpTo<'audio'> | (PV_BinShiftArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_BinShiftArgs, 'chain'>, stretch?: RateUpTo<'audio'> | PV_BinShiftArgs, shift?: RateUpTo<'audio'> | PV_BinShiftArgs, interp?: RateUpTo<'audio'> | PV_BinShiftArgs, named?: PV_BinShiftArgs): GE<R>
}
/** Stretches and shifts the bins along the frequency axis. */
export const PV_BinShift: PV_BinShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinShift_SPEC)

interface PV_BinWipeArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
  /**
   * The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is
   * 0.
   */
  readonly wipe?: RateUpTo<'audio'> | undefined
}
interface PV_BinWipeCall<R extends 'control'> {
  /**
   * Replaces the low or the high bins of one spectrum with those of another.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the
   * default is 0.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, wipe: RateUpTo<'audio'>): GE<R>
  /** Replaces the low or the high bins of one spectrum with those of another. */
  (named: (PV_BinWipeArgs & NeedsArgument<'chainA' | 'chainB' | 'wipe'>) | MayHoldArgument<PV_BinWipeArgs, 'chainA' | 'chainB' | 'wipe'>): GE<R>
  /**
   * Replaces the low or the high bins of one spectrum with those of another.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_BinWipeArgs & NeedsArgument<'chainB' | 'wipe'>) | MayHoldArgument<PV_BinWipeArgs, 'chainB' | 'wipe'>): GE<R>
  /**
   * Replaces the low or the high bins of one spectrum with those of another.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, named: (PV_BinWipeArgs & NeedsArgument<'wipe'>) | MayHoldArgument<PV_BinWipeArgs, 'wipe'>): GE<R>
  /**
   * Replaces the low or the high bins of one spectrum with those of another.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the
   * default is 0.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, wipe: RateUpTo<'audio'> | (PV_BinWipeArgs & NeedsArgument<'wipe'>) | MayHoldArgument<PV_BinWipeArgs, 'wipe'>, named?: PV_BinWipeArgs): GE<R>
}
/** Replaces the low or the high bins of one spectrum with those of another. */
export const PV_BinWipe: PV_BinWipeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinWipe_SPEC)

interface PV_BrickWallArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is 0. */
  readonly wipe?: RateUpTo<'audio'> | undefined
}
interface PV_BrickWallCall<R extends 'control'> {
  /**
   * Clears the low or the high bins of a spectrum.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is
   * 0.
   */
  (chain: RateUpTo<'audio'>, wipe: RateUpTo<'audio'>): GE<R>
  /** Clears the low or the high bins of a spectrum. */
  (named: (PV_BrickWallArgs & NeedsArgument<'chain' | 'wipe'>) | MayHoldArgument<PV_BrickWallArgs, 'chain' | 'wipe'>): GE<R>
  /**
   * Clears the low or the high bins of a spectrum.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: (PV_BrickWallArgs & NeedsArgument<'wipe'>) | MayHoldArgument<PV_BrickWallArgs, 'wipe'>): GE<R>
  /**
   * Clears the low or the high bins of a spectrum.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest. In sclang the default is
   * 0.
   */
  (chain: RateUpTo<'audio'>, wipe: RateUpTo<'audio'> | (PV_BrickWallArgs & NeedsArgument<'wipe'>) | MayHoldArgument<PV_BrickWallArgs, 'wipe'>, named?: PV_BrickWallArgs): GE<R>
}
/** Clears the low or the high bins of a spectrum. */
export const PV_BrickWall: PV_BrickWallCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BrickWall_SPEC)

interface PV_ConjArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface PV_ConjCall<R extends 'control'> {
  /**
   * Negates the imaginary part, and so the phase, of every bin.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** Negates the imaginary part, and so the phase, of every bin. */
  (named: (PV_ConjArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_ConjArgs, 'chain'>): GE<R>
  /**
   * Negates the imaginary part, and so the phase, of every bin.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (PV_ConjArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_ConjArgs, 'chain'>, named?: PV_ConjArgs): GE<R>
}
/** Negates the imaginary part, and so the phase, of every bin. */
export const PV_Conj: PV_ConjCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Conj_SPEC)

interface PV_CopyArgs extends NamedArguments {
  /** The chain to copy, which stays as it is. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The buffer or chain that is overwritten, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_CopyCall<R extends 'control'> {
  /**
   * Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart.
   *
   * @param chainA The chain to copy, which stays as it is. sclang calls it `bufferA`.
   * @param chainB The buffer or chain that is overwritten, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart. */
  (named: (PV_CopyArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_CopyArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart.
   *
   * @param chainA The chain to copy, which stays as it is. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_CopyArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_CopyArgs, 'chainB'>): GE<R>
  /**
   * Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart.
   *
   * @param chainA The chain to copy, which stays as it is. sclang calls it `bufferA`.
   * @param chainB The buffer or chain that is overwritten, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_CopyArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_CopyArgs, 'chainB'>, named?: PV_CopyArgs): GE<R>
}
/** Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart. */
export const PV_Copy: PV_CopyCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Copy_SPEC)

interface PV_CopyPhaseArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_CopyPhaseCall<R extends 'control'> {
  /**
   * Keeps the magnitudes of the first spectrum, and takes the phases of the second.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Keeps the magnitudes of the first spectrum, and takes the phases of the second. */
  (named: (PV_CopyPhaseArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_CopyPhaseArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Keeps the magnitudes of the first spectrum, and takes the phases of the second.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_CopyPhaseArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_CopyPhaseArgs, 'chainB'>): GE<R>
  /**
   * Keeps the magnitudes of the first spectrum, and takes the phases of the second.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_CopyPhaseArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_CopyPhaseArgs, 'chainB'>, named?: PV_CopyPhaseArgs): GE<R>
}
/** Keeps the magnitudes of the first spectrum, and takes the phases of the second. */
export const PV_CopyPhase: PV_CopyPhaseCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_CopyPhase_SPEC)

interface PV_DiffuserArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes nothing.
   * Default: 1. In sclang the default is 0.
   */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface PV_DiffuserCall<R extends 'control'> {
  /**
   * Turns the phase of each bin by its own fixed random angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param trig Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes
   * nothing. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'>, trig?: RateUpTo<'control'>): GE<R>
  /** Turns the phase of each bin by its own fixed random angle. */
  (named: (PV_DiffuserArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_DiffuserArgs, 'chain'>): GE<R>
  /**
   * Turns the phase of each bin by its own fixed random angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_DiffuserArgs): GE<R>
  /**
   * Turns the phase of each bin by its own fixed random angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param trig Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes
   * nothing. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'> | (PV_DiffuserArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_DiffuserArgs, 'chain'>, trig?: RateUpTo<'control'> | PV_DiffuserArgs, named?: PV_DiffuserArgs): GE<R>
}
/** Turns the phase of each bin by its own fixed random angle. */
export const PV_Diffuser: OfEitherRate<PV_DiffuserCall<'control'>> = /* @__PURE__ */ bindUGen(specs.PV_Diffuser_SPEC)

interface PV_DivArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_DivCall<R extends 'control'> {
  /**
   * Divides the first spectrum by the second, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Divides the first spectrum by the second, as complex numbers. */
  (named: (PV_DivArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_DivArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Divides the first spectrum by the second, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_DivArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_DivArgs, 'chainB'>): GE<R>
  /**
   * Divides the first spectrum by the second, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_DivArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_DivArgs, 'chainB'>, named?: PV_DivArgs): GE<R>
}
/** Divides the first spectrum by the second, as complex numbers. */
export const PV_Div: PV_DivCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Div_SPEC)

interface PV_LocalMaxArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: RateUpTo<'audio'> | undefined
}
interface PV_LocalMaxCall<R extends 'control'> {
  /**
   * Keeps only the bins that are peaks among their neighbours and reach a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>): GE<R>
  /** Keeps only the bins that are peaks among their neighbours and reach a threshold. */
  (named: (PV_LocalMaxArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_LocalMaxArgs, 'chain'>): GE<R>
  /**
   * Keeps only the bins that are peaks among their neighbours and reach a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_LocalMaxArgs): GE<R>
  /**
   * Keeps only the bins that are peaks among their neighbours and reach a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'> | (PV_LocalMaxArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_LocalMaxArgs, 'chain'>, thresh?: RateUpTo<'audio'> | PV_LocalMaxArgs, named?: PV_LocalMaxArgs): GE<R>
}
/** Keeps only the bins that are peaks among their neighbours and reach a threshold. */
export const PV_LocalMax: PV_LocalMaxCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_LocalMax_SPEC)

interface PV_MagAboveArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: RateUpTo<'audio'> | undefined
}
interface PV_MagAboveCall<R extends 'control'> {
  /**
   * Clears the bins that are weaker than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>): GE<R>
  /** Clears the bins that are weaker than a threshold. */
  (named: (PV_MagAboveArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagAboveArgs, 'chain'>): GE<R>
  /**
   * Clears the bins that are weaker than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagAboveArgs): GE<R>
  /**
   * Clears the bins that are weaker than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'> | (PV_MagAboveArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagAboveArgs, 'chain'>, thresh?: RateUpTo<'audio'> | PV_MagAboveArgs, named?: PV_MagAboveArgs): GE<R>
}
/** Clears the bins that are weaker than a threshold. */
export const PV_MagAbove: PV_MagAboveCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagAbove_SPEC)

interface PV_MagBelowArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: RateUpTo<'audio'> | undefined
}
interface PV_MagBelowCall<R extends 'control'> {
  /**
   * Clears the bins that are stronger than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>): GE<R>
  /** Clears the bins that are stronger than a threshold. */
  (named: (PV_MagBelowArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagBelowArgs, 'chain'>): GE<R>
  /**
   * Clears the bins that are stronger than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagBelowArgs): GE<R>
  /**
   * Clears the bins that are stronger than a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'> | (PV_MagBelowArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagBelowArgs, 'chain'>, thresh?: RateUpTo<'audio'> | PV_MagBelowArgs, named?: PV_MagBelowArgs): GE<R>
}
/** Clears the bins that are stronger than a threshold. */
export const PV_MagBelow: PV_MagBelowCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagBelow_SPEC)

interface PV_MagClipArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default: 0. sclang
   * calls it `threshold`.
   */
  readonly thresh?: RateUpTo<'audio'> | undefined
}
interface PV_MagClipCall<R extends 'control'> {
  /**
   * Limits the magnitude of every bin to a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>): GE<R>
  /** Limits the magnitude of every bin to a threshold. */
  (named: (PV_MagClipArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagClipArgs, 'chain'>): GE<R>
  /**
   * Limits the magnitude of every bin to a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagClipArgs): GE<R>
  /**
   * Limits the magnitude of every bin to a threshold.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param thresh The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1. Default:
   * 0. sclang calls it `threshold`.
   */
  (chain: RateUpTo<'audio'> | (PV_MagClipArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagClipArgs, 'chain'>, thresh?: RateUpTo<'audio'> | PV_MagClipArgs, named?: PV_MagClipArgs): GE<R>
}
/** Limits the magnitude of every bin to a threshold. */
export const PV_MagClip: PV_MagClipCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagClip_SPEC)

interface PV_MagDivArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
  /** The smallest magnitude to divide by. Default: 0.0001. sclang calls it `zeroed`. */
  readonly zeroes?: RateUpTo<'audio'> | undefined
}
interface PV_MagDivCall<R extends 'control'> {
  /**
   * Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param zeroes The smallest magnitude to divide by. Default: 0.0001. sclang calls it `zeroed`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, zeroes?: RateUpTo<'audio'>): GE<R>
  /** Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first. */
  (named: (PV_MagDivArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_MagDivArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_MagDivArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MagDivArgs, 'chainB'>): GE<R>
  /**
   * Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, named: PV_MagDivArgs): GE<R>
  /**
   * Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param zeroes The smallest magnitude to divide by. Default: 0.0001. sclang calls it `zeroed`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_MagDivArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MagDivArgs, 'chainB'>, zeroes?: RateUpTo<'audio'> | PV_MagDivArgs, named?: PV_MagDivArgs): GE<R>
}
/** Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first. */
export const PV_MagDiv: PV_MagDivCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagDiv_SPEC)

interface PV_MagFreezeArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** Holds the magnitudes while above 0. Default: 1. In sclang the default is 0. */
  readonly freeze?: RateUpTo<'audio'> | undefined
}
interface PV_MagFreezeCall<R extends 'control'> {
  /**
   * Holds the magnitudes of a spectrum while its phases move on.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param freeze Holds the magnitudes while above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'>, freeze?: RateUpTo<'audio'>): GE<R>
  /** Holds the magnitudes of a spectrum while its phases move on. */
  (named: (PV_MagFreezeArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagFreezeArgs, 'chain'>): GE<R>
  /**
   * Holds the magnitudes of a spectrum while its phases move on.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagFreezeArgs): GE<R>
  /**
   * Holds the magnitudes of a spectrum while its phases move on.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param freeze Holds the magnitudes while above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'> | (PV_MagFreezeArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagFreezeArgs, 'chain'>, freeze?: RateUpTo<'audio'> | PV_MagFreezeArgs, named?: PV_MagFreezeArgs): GE<R>
}
/** Holds the magnitudes of a spectrum while its phases move on. */
export const PV_MagFreeze: PV_MagFreezeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagFreeze_SPEC)

interface PV_MagMulArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_MagMulCall<R extends 'control'> {
  /**
   * Multiplies the magnitudes of two spectra, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Multiplies the magnitudes of two spectra, and keeps the phases of the first. */
  (named: (PV_MagMulArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_MagMulArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Multiplies the magnitudes of two spectra, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_MagMulArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MagMulArgs, 'chainB'>): GE<R>
  /**
   * Multiplies the magnitudes of two spectra, and keeps the phases of the first.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_MagMulArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MagMulArgs, 'chainB'>, named?: PV_MagMulArgs): GE<R>
}
/** Multiplies the magnitudes of two spectra, and keeps the phases of the first. */
export const PV_MagMul: PV_MagMulCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagMul_SPEC)

interface PV_MagNoiseArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface PV_MagNoiseCall<R extends 'control'> {
  /**
   * Multiplies the magnitude of each bin by a new random number in every frame.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** Multiplies the magnitude of each bin by a new random number in every frame. */
  (named: (PV_MagNoiseArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagNoiseArgs, 'chain'>): GE<R>
  /**
   * Multiplies the magnitude of each bin by a new random number in every frame.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (PV_MagNoiseArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagNoiseArgs, 'chain'>, named?: PV_MagNoiseArgs): GE<R>
}
/** Multiplies the magnitude of each bin by a new random number in every frame. */
export const PV_MagNoise: PV_MagNoiseCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagNoise_SPEC)

interface PV_MagShiftArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The factor on the position of each bin. Default: 1. */
  readonly stretch?: RateUpTo<'audio'> | undefined
  /** The number of bins to move by, after stretching. Default: 0. */
  readonly shift?: RateUpTo<'audio'> | undefined
}
interface PV_MagShiftCall<R extends 'control'> {
  /**
   * Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   */
  (chain: RateUpTo<'audio'>, stretch?: RateUpTo<'audio'>, shift?: RateUpTo<'audio'>): GE<R>
  /** Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are. */
  (named: (PV_MagShiftArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagShiftArgs, 'chain'>): GE<R>
  /**
   * Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagShiftArgs): GE<R>
  /**
   * Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param stretch The factor on the position of each bin. Default: 1.
   * @param shift The number of bins to move by, after stretching. Default: 0.
   */
  (chain: RateUpTo<'audio'> | (PV_MagShiftArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagShiftArgs, 'chain'>, stretch?: RateUpTo<'audio'> | PV_MagShiftArgs, shift?: RateUpTo<'audio'> | PV_MagShiftArgs, named?: PV_MagShiftArgs): GE<R>
}
/** Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are. */
export const PV_MagShift: PV_MagShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagShift_SPEC)

interface PV_MagSmearArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The number of neighbours on each side; more cost more CPU. Default: 1. In sclang the default is 0. */
  readonly bins?: RateUpTo<'audio'> | undefined
}
interface PV_MagSmearCall<R extends 'control'> {
  /**
   * Blurs a spectrum by averaging each magnitude with its neighbours.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param bins The number of neighbours on each side; more cost more CPU. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'>, bins?: RateUpTo<'audio'>): GE<R>
  /** Blurs a spectrum by averaging each magnitude with its neighbours. */
  (named: (PV_MagSmearArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagSmearArgs, 'chain'>): GE<R>
  /**
   * Blurs a spectrum by averaging each magnitude with its neighbours.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_MagSmearArgs): GE<R>
  /**
   * Blurs a spectrum by averaging each magnitude with its neighbours.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param bins The number of neighbours on each side; more cost more CPU. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'> | (PV_MagSmearArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagSmearArgs, 'chain'>, bins?: RateUpTo<'audio'> | PV_MagSmearArgs, named?: PV_MagSmearArgs): GE<R>
}
/** Blurs a spectrum by averaging each magnitude with its neighbours. */
export const PV_MagSmear: PV_MagSmearCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSmear_SPEC)

interface PV_MagSquaredArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface PV_MagSquaredCall<R extends 'control'> {
  /**
   * Squares the magnitude of every bin, which can make the sound far louder.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** Squares the magnitude of every bin, which can make the sound far louder. */
  (named: (PV_MagSquaredArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagSquaredArgs, 'chain'>): GE<R>
  /**
   * Squares the magnitude of every bin, which can make the sound far louder.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (PV_MagSquaredArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_MagSquaredArgs, 'chain'>, named?: PV_MagSquaredArgs): GE<R>
}
/** Squares the magnitude of every bin, which can make the sound far louder. */
export const PV_MagSquared: PV_MagSquaredCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSquared_SPEC)

interface PV_MaxArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_MaxCall<R extends 'control'> {
  /**
   * Takes each bin from whichever of two spectra is stronger there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Takes each bin from whichever of two spectra is stronger there. */
  (named: (PV_MaxArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_MaxArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Takes each bin from whichever of two spectra is stronger there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_MaxArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MaxArgs, 'chainB'>): GE<R>
  /**
   * Takes each bin from whichever of two spectra is stronger there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_MaxArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MaxArgs, 'chainB'>, named?: PV_MaxArgs): GE<R>
}
/** Takes each bin from whichever of two spectra is stronger there. */
export const PV_Max: PV_MaxCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Max_SPEC)

interface PV_MinArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_MinCall<R extends 'control'> {
  /**
   * Takes each bin from whichever of two spectra is weaker there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Takes each bin from whichever of two spectra is weaker there. */
  (named: (PV_MinArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_MinArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Takes each bin from whichever of two spectra is weaker there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_MinArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MinArgs, 'chainB'>): GE<R>
  /**
   * Takes each bin from whichever of two spectra is weaker there.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_MinArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MinArgs, 'chainB'>, named?: PV_MinArgs): GE<R>
}
/** Takes each bin from whichever of two spectra is weaker there. */
export const PV_Min: PV_MinCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Min_SPEC)

interface PV_MulArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
}
interface PV_MulCall<R extends 'control'> {
  /**
   * Multiplies two spectra, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>): GE<R>
  /** Multiplies two spectra, as complex numbers. */
  (named: (PV_MulArgs & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_MulArgs, 'chainA' | 'chainB'>): GE<R>
  /**
   * Multiplies two spectra, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_MulArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MulArgs, 'chainB'>): GE<R>
  /**
   * Multiplies two spectra, as complex numbers.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_MulArgs & NeedsArgument<'chainB'>) | MayHoldArgument<PV_MulArgs, 'chainB'>, named?: PV_MulArgs): GE<R>
}
/** Multiplies two spectra, as complex numbers. */
export const PV_Mul: PV_MulCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Mul_SPEC)

interface PV_PhaseShiftArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The angle in radians. */
  readonly shift?: RateUpTo<'audio'> | undefined
  /** 1 to add up the angle from frame to frame, 0 to use it as it is. Default: 0. */
  readonly integrate?: RateUpTo<'audio'> | undefined
}
interface PV_PhaseShiftCall<R extends 'control'> {
  /**
   * Turns the phase of every bin by the same angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param shift The angle in radians.
   * @param integrate 1 to add up the angle from frame to frame, 0 to use it as it is. Default: 0.
   */
  (chain: RateUpTo<'audio'>, shift: RateUpTo<'audio'>, integrate?: RateUpTo<'audio'>): GE<R>
  /** Turns the phase of every bin by the same angle. */
  (named: (PV_PhaseShiftArgs & NeedsArgument<'chain' | 'shift'>) | MayHoldArgument<PV_PhaseShiftArgs, 'chain' | 'shift'>): GE<R>
  /**
   * Turns the phase of every bin by the same angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: (PV_PhaseShiftArgs & NeedsArgument<'shift'>) | MayHoldArgument<PV_PhaseShiftArgs, 'shift'>): GE<R>
  /**
   * Turns the phase of every bin by the same angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param shift The angle in radians.
   */
  (chain: RateUpTo<'audio'>, shift: RateUpTo<'audio'>, named: PV_PhaseShiftArgs): GE<R>
  /**
   * Turns the phase of every bin by the same angle.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param shift The angle in radians.
   * @param integrate 1 to add up the angle from frame to frame, 0 to use it as it is. Default: 0.
   */
  (chain: RateUpTo<'audio'>, shift: RateUpTo<'audio'> | (PV_PhaseShiftArgs & NeedsArgument<'shift'>) | MayHoldArgument<PV_PhaseShiftArgs, 'shift'>, integrate?: RateUpTo<'audio'> | PV_PhaseShiftArgs, named?: PV_PhaseShiftArgs): GE<R>
}
/** Turns the phase of every bin by the same angle. */
export const PV_PhaseShift: PV_PhaseShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift_SPEC)

interface PV_PhaseShift270Args extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface PV_PhaseShift270Call<R extends 'control'> {
  /**
   * Turns the phase of every bin by 270 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** Turns the phase of every bin by 270 degrees. */
  (named: (PV_PhaseShift270Args & NeedsArgument<'chain'>) | MayHoldArgument<PV_PhaseShift270Args, 'chain'>): GE<R>
  /**
   * Turns the phase of every bin by 270 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (PV_PhaseShift270Args & NeedsArgument<'chain'>) | MayHoldArgument<PV_PhaseShift270Args, 'chain'>, named?: PV_PhaseShift270Args): GE<R>
}
/** Turns the phase of every bin by 270 degrees. */
export const PV_PhaseShift270: PV_PhaseShift270Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift270_SPEC)

interface PV_PhaseShift90Args extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface PV_PhaseShift90Call<R extends 'control'> {
  /**
   * Turns the phase of every bin by 90 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** Turns the phase of every bin by 90 degrees. */
  (named: (PV_PhaseShift90Args & NeedsArgument<'chain'>) | MayHoldArgument<PV_PhaseShift90Args, 'chain'>): GE<R>
  /**
   * Turns the phase of every bin by 90 degrees.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (PV_PhaseShift90Args & NeedsArgument<'chain'>) | MayHoldArgument<PV_PhaseShift90Args, 'chain'>, named?: PV_PhaseShift90Args): GE<R>
}
/** Turns the phase of every bin by 90 degrees. */
export const PV_PhaseShift90: PV_PhaseShift90Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PhaseShift90_SPEC)

interface PV_RandCombArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The fraction of the bins to clear, 0 to 1. Default: 0.5. In sclang the default is 0. */
  readonly wipe?: RateUpTo<'audio'> | undefined
  /** Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface PV_RandCombCall<R extends 'control'> {
  /**
   * Clears a random choice of bins.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to clear, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'>, wipe?: RateUpTo<'audio'>, trig?: RateUpTo<'control'>): GE<R>
  /** Clears a random choice of bins. */
  (named: (PV_RandCombArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_RandCombArgs, 'chain'>): GE<R>
  /**
   * Clears a random choice of bins.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_RandCombArgs): GE<R>
  /**
   * Clears a random choice of bins.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param wipe The fraction of the bins to clear, 0 to 1. Default: 0.5. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. Default: 1. In sclang the default is 0.
   */
  (chain: RateUpTo<'audio'> | (PV_RandCombArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_RandCombArgs, 'chain'>, wipe?: RateUpTo<'audio'> | PV_RandCombArgs, trig?: RateUpTo<'control'> | PV_RandCombArgs, named?: PV_RandCombArgs): GE<R>
}
/** Clears a random choice of bins. */
export const PV_RandComb: OfEitherRate<PV_RandCombCall<'control'>> = /* @__PURE__ */ bindUGen(specs.PV_RandComb_SPEC)

interface PV_RandWipeArgs extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
  /** The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0. */
  readonly wipe?: RateUpTo<'audio'> | undefined
  /** Makes a new random choice each time it rises above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface PV_RandWipeCall<R extends 'control'> {
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. In sclang the default is 0.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, wipe: RateUpTo<'audio'>, trig: RateUpTo<'control'>): GE<R>
  /** Replaces a random choice of bins with those of another spectrum. */
  (named: (PV_RandWipeArgs & NeedsArgument<'chainA' | 'chainB' | 'wipe' | 'trig'>) | MayHoldArgument<PV_RandWipeArgs, 'chainA' | 'chainB' | 'wipe' | 'trig'>): GE<R>
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_RandWipeArgs & NeedsArgument<'chainB' | 'wipe' | 'trig'>) | MayHoldArgument<PV_RandWipeArgs, 'chainB' | 'wipe' | 'trig'>): GE<R>
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, named: (PV_RandWipeArgs & NeedsArgument<'wipe' | 'trig'>) | MayHoldArgument<PV_RandWipeArgs, 'wipe' | 'trig'>): GE<R>
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, wipe: RateUpTo<'audio'>, named: (PV_RandWipeArgs & NeedsArgument<'trig'>) | MayHoldArgument<PV_RandWipeArgs, 'trig'>): GE<R>
  /**
   * Replaces a random choice of bins with those of another spectrum.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param wipe The fraction of the bins taken from `chainB`, 0 to 1. In sclang the default is 0.
   * @param trig Makes a new random choice each time it rises above 0. In sclang the default is 0.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, wipe: RateUpTo<'audio'>, trig: RateUpTo<'control'> | (PV_RandWipeArgs & NeedsArgument<'trig'>) | MayHoldArgument<PV_RandWipeArgs, 'trig'>, named?: PV_RandWipeArgs): GE<R>
}
/** Replaces a random choice of bins with those of another spectrum. */
export const PV_RandWipe: OfEitherRate<PV_RandWipeCall<'control'>> = /* @__PURE__ */ bindUGen(specs.PV_RandWipe_SPEC)

interface PV_RectCombArgs extends NamedArguments {
  /** The chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The number of teeth across the spectrum. Default: 1. In sclang the default is 0. */
  readonly numTeeth?: RateUpTo<'audio'> | undefined
  /** The offset of the comb, 0 to 1 for the distance between teeth. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
  /** The width of a tooth, as a fraction of the distance between teeth. Default: 0.5. */
  readonly width?: RateUpTo<'audio'> | undefined
}
interface PV_RectCombCall<R extends 'control'> {
  /**
   * Keeps evenly spaced bands of a spectrum, and clears the gaps between them.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chain: RateUpTo<'audio'>, numTeeth?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>): GE<R>
  /** Keeps evenly spaced bands of a spectrum, and clears the gaps between them. */
  (named: (PV_RectCombArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_RectCombArgs, 'chain'>): GE<R>
  /**
   * Keeps evenly spaced bands of a spectrum, and clears the gaps between them.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_RectCombArgs): GE<R>
  /**
   * Keeps evenly spaced bands of a spectrum, and clears the gaps between them.
   *
   * @param chain The chain to change. sclang calls it `buffer`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chain: RateUpTo<'audio'> | (PV_RectCombArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_RectCombArgs, 'chain'>, numTeeth?: RateUpTo<'audio'> | PV_RectCombArgs, phase?: RateUpTo<'audio'> | PV_RectCombArgs, width?: RateUpTo<'audio'> | PV_RectCombArgs, named?: PV_RectCombArgs): GE<R>
}
/** Keeps evenly spaced bands of a spectrum, and clears the gaps between them. */
export const PV_RectComb: PV_RectCombCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RectComb_SPEC)

interface PV_RectComb2Args extends NamedArguments {
  /** The first chain, which receives the result. sclang calls it `bufferA`. */
  readonly chainA?: RateUpTo<'audio'> | undefined
  /** The second chain, of the same FFT size. sclang calls it `bufferB`. */
  readonly chainB?: RateUpTo<'audio'> | undefined
  /** The number of teeth across the spectrum. Default: 1. In sclang the default is 0. */
  readonly numTeeth?: RateUpTo<'audio'> | undefined
  /** The offset of the comb, 0 to 1 for the distance between teeth. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
  /** The width of a tooth, as a fraction of the distance between teeth. Default: 0.5. */
  readonly width?: RateUpTo<'audio'> | undefined
}
interface PV_RectComb2Call<R extends 'control'> {
  /**
   * Takes evenly spaced bands from two spectra in turn.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, numTeeth?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>): GE<R>
  /** Takes evenly spaced bands from two spectra in turn. */
  (named: (PV_RectComb2Args & NeedsArgument<'chainA' | 'chainB'>) | MayHoldArgument<PV_RectComb2Args, 'chainA' | 'chainB'>): GE<R>
  /**
   * Takes evenly spaced bands from two spectra in turn.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   */
  (chainA: RateUpTo<'audio'>, named: (PV_RectComb2Args & NeedsArgument<'chainB'>) | MayHoldArgument<PV_RectComb2Args, 'chainB'>): GE<R>
  /**
   * Takes evenly spaced bands from two spectra in turn.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'>, named: PV_RectComb2Args): GE<R>
  /**
   * Takes evenly spaced bands from two spectra in turn.
   *
   * @param chainA The first chain, which receives the result. sclang calls it `bufferA`.
   * @param chainB The second chain, of the same FFT size. sclang calls it `bufferB`.
   * @param numTeeth The number of teeth across the spectrum. Default: 1. In sclang the default is 0.
   * @param phase The offset of the comb, 0 to 1 for the distance between teeth. Default: 0.
   * @param width The width of a tooth, as a fraction of the distance between teeth. Default: 0.5.
   */
  (chainA: RateUpTo<'audio'>, chainB: RateUpTo<'audio'> | (PV_RectComb2Args & NeedsArgument<'chainB'>) | MayHoldArgument<PV_RectComb2Args, 'chainB'>, numTeeth?: RateUpTo<'audio'> | PV_RectComb2Args, phase?: RateUpTo<'audio'> | PV_RectComb2Args, width?: RateUpTo<'audio'> | PV_RectComb2Args, named?: PV_RectComb2Args): GE<R>
}
/** Takes evenly spaced bands from two spectra in turn. */
export const PV_RectComb2: PV_RectComb2Call<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RectComb2_SPEC)

interface PartConvArgs extends NamedArguments {
  /** The signal to convolve. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * Twice the partition length: a power of two, at least twice the block size, and the one that `buf` was prepared
   * with. It must be a power of two and at most 32768. It must be at most 262144. It must be a power of two. Read
   * once, when the synth starts. sclang calls it `fftsize`.
   */
  readonly fftSize?: RateUpTo<'audio'> | undefined
  /**
   * The spectra of the impulse response, as the buffer command `PreparePartConv` makes them. It must be other than a
   * LocalBuf. Read once, when the synth starts. sclang calls it `irbufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
}
interface PartConvCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, buf: RateUpTo<'audio'>): GE<R>
  /** Convolves a signal with a long impulse response, one partition at a time. */
  (named: (PartConvArgs & NeedsArgument<'in' | 'fftSize' | 'buf'>) | MayHoldArgument<PartConvArgs, 'in' | 'fftSize' | 'buf'>): GE<R>
  /**
   * Convolves a signal with a long impulse response, one partition at a time.
   *
   * @param input The signal to convolve.
   */
  (input: RateUpTo<'audio'>, named: (PartConvArgs & NeedsArgument<'fftSize' | 'buf'>) | MayHoldArgument<PartConvArgs, 'fftSize' | 'buf'>): GE<R>
  /**
   * Convolves a signal with a long impulse response, one partition at a time.
   *
   * @param input The signal to convolve.
   * @param fftSize Twice the partition length: a power of two, at least twice the block size, and the one that `buf`
   * was prepared with. It must be a power of two and at most 32768. It must be at most 262144. It must be a power of
   * two. Read once, when the synth starts. sclang calls it `fftsize`.
   */
  (input: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, named: (PartConvArgs & NeedsArgument<'buf'>) | MayHoldArgument<PartConvArgs, 'buf'>): GE<R>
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
  (input: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, buf: RateUpTo<'audio'> | (PartConvArgs & NeedsArgument<'buf'>) | MayHoldArgument<PartConvArgs, 'buf'>, named?: PartConvArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Convolves a signal with a long impulse response, one partition at a time. */
export const PartConv: { readonly ar: PartConvCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PartConv_SPEC)

interface APFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns. Default: 0.8. */
  readonly radius?: RateUpTo<'audio'> | undefined
}
interface APFCall<R extends 'audio' | 'control'> {
  /**
   * A two-pole filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns.
   * Default: 0.8.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, radius?: RateUpTo<'audio'>): GE<R>
  /** A two-pole filter that shifts phases and leaves every frequency at its level. */
  (named: (APFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<APFArgs<R>, 'in'>): GE<R>
  /**
   * A two-pole filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: APFArgs<R>): GE<R>
  /**
   * A two-pole filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns.
   * Default: 0.8.
   */
  (input: RateUpTo<R> | (APFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<APFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | APFArgs<R>, radius?: RateUpTo<'audio'> | APFArgs<R>, named?: APFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A two-pole filter that shifts phases and leaves every frequency at its level. */
export const APF: { readonly ar: APFCall<'audio'>; readonly kr: OfEitherRate<APFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.APF_SPEC)

interface AmplitudeArgs extends NamedArguments {
  /** The signal to follow. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The seconds that the output takes to follow a rise. Default: 0.01. sclang calls it `attackTime`. */
  readonly attack?: RateUpTo<'audio'> | undefined
  /** The seconds that the output takes to follow a fall. Default: 0.01. sclang calls it `releaseTime`. */
  readonly release?: RateUpTo<'audio'> | undefined
}
interface AmplitudeCall<R extends 'audio' | 'control'> {
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param attack The seconds that the output takes to follow a rise. Default: 0.01. sclang calls it `attackTime`.
   * @param release The seconds that the output takes to follow a fall. Default: 0.01. sclang calls it `releaseTime`.
   */
  (input: RateUpTo<'audio'>, attack?: RateUpTo<'audio'>, release?: RateUpTo<'audio'>): GE<R>
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (AmplitudeArgs & NeedsArgument<'in'>) | MayHoldArgument<AmplitudeArgs, 'in'>): GE<R>
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to follow. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: AmplitudeArgs): GE<R>
  /**
   * Follows the amplitude of a signal.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param attack The seconds that the output takes to follow a rise. Default: 0.01. sclang calls it `attackTime`.
   * @param release The seconds that the output takes to follow a fall. Default: 0.01. sclang calls it `releaseTime`.
   */
  (input: RateUpTo<'audio'> | (AmplitudeArgs & NeedsArgument<'in'>) | MayHoldArgument<AmplitudeArgs, 'in'>, attack?: RateUpTo<'audio'> | AmplitudeArgs, release?: RateUpTo<'audio'> | AmplitudeArgs, named?: AmplitudeArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Follows the amplitude of a signal.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Amplitude: { readonly ar: AmplitudeCall<'audio'>; readonly kr: AmplitudeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Amplitude_SPEC)

interface BAllPassArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface BAllPassCall<R extends 'audio'> {
  /**
   * A biquad filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A biquad filter that shifts phases and leaves every frequency at its level. */
  (named: (BAllPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BAllPassArgs, 'in'>): GE<R>
  /**
   * A biquad filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BAllPassArgs): GE<R>
  /**
   * A biquad filter that shifts phases and leaves every frequency at its level.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<'audio'> | (BAllPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BAllPassArgs, 'in'>, freq?: RateUpTo<'audio'> | BAllPassArgs, rq?: RateUpTo<'audio'> | BAllPassArgs, named?: BAllPassArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad filter that shifts phases and leaves every frequency at its level. */
export const BAllPass: { readonly ar: BAllPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BAllPass_SPEC)

interface BBandPassArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth in octaves. Default: 1. */
  readonly bw?: RateUpTo<'audio'> | undefined
}
interface BBandPassCall<R extends 'audio'> {
  /**
   * A biquad band-pass filter.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, bw?: RateUpTo<'audio'>): GE<R>
  /** A biquad band-pass filter. */
  (named: (BBandPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BBandPassArgs, 'in'>): GE<R>
  /**
   * A biquad band-pass filter.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BBandPassArgs): GE<R>
  /**
   * A biquad band-pass filter.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: RateUpTo<'audio'> | (BBandPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BBandPassArgs, 'in'>, freq?: RateUpTo<'audio'> | BBandPassArgs, bw?: RateUpTo<'audio'> | BBandPassArgs, named?: BBandPassArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad band-pass filter. */
export const BBandPass: { readonly ar: BBandPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BBandPass_SPEC)

interface BBandStopArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth in octaves. Default: 1. */
  readonly bw?: RateUpTo<'audio'> | undefined
}
interface BBandStopCall<R extends 'audio'> {
  /**
   * A biquad filter that takes out a band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, bw?: RateUpTo<'audio'>): GE<R>
  /** A biquad filter that takes out a band. */
  (named: (BBandStopArgs & NeedsArgument<'in'>) | MayHoldArgument<BBandStopArgs, 'in'>): GE<R>
  /**
   * A biquad filter that takes out a band.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BBandStopArgs): GE<R>
  /**
   * A biquad filter that takes out a band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param bw The bandwidth in octaves. Default: 1.
   */
  (input: RateUpTo<'audio'> | (BBandStopArgs & NeedsArgument<'in'>) | MayHoldArgument<BBandStopArgs, 'in'>, freq?: RateUpTo<'audio'> | BBandStopArgs, bw?: RateUpTo<'audio'> | BBandStopArgs, named?: BBandStopArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad filter that takes out a band. */
export const BBandStop: { readonly ar: BBandStopCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BBandStop_SPEC)

interface BHiPassArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the default is
   * 1200.
   */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface BHiPassCall<R extends 'audio'> {
  /**
   * A resonant biquad high-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A resonant biquad high-pass filter, 12 dB per octave. */
  (named: (BHiPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BHiPassArgs, 'in'>): GE<R>
  /**
   * A resonant biquad high-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BHiPassArgs): GE<R>
  /**
   * A resonant biquad high-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<'audio'> | (BHiPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BHiPassArgs, 'in'>, freq?: RateUpTo<'audio'> | BHiPassArgs, rq?: RateUpTo<'audio'> | BHiPassArgs, named?: BHiPassArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A resonant biquad high-pass filter, 12 dB per octave. */
export const BHiPass: { readonly ar: BHiPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BHiPass_SPEC)

interface BHiShelfArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The middle of the slope, in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over the slope; 1 is the steepest that does not overshoot. Default: 1. */
  readonly rs?: RateUpTo<'audio'> | undefined
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: RateUpTo<'audio'> | undefined
}
interface BHiShelfCall<R extends 'audio'> {
  /**
   * A biquad filter that boosts or cuts everything above a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rs?: RateUpTo<'audio'>, gain?: RateUpTo<'audio'>): GE<R>
  /** A biquad filter that boosts or cuts everything above a frequency. */
  (named: (BHiShelfArgs & NeedsArgument<'in'>) | MayHoldArgument<BHiShelfArgs, 'in'>): GE<R>
  /**
   * A biquad filter that boosts or cuts everything above a frequency.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BHiShelfArgs): GE<R>
  /**
   * A biquad filter that boosts or cuts everything above a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'> | (BHiShelfArgs & NeedsArgument<'in'>) | MayHoldArgument<BHiShelfArgs, 'in'>, freq?: RateUpTo<'audio'> | BHiShelfArgs, rs?: RateUpTo<'audio'> | BHiShelfArgs, gain?: RateUpTo<'audio'> | BHiShelfArgs, named?: BHiShelfArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad filter that boosts or cuts everything above a frequency. */
export const BHiShelf: { readonly ar: BHiShelfCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BHiShelf_SPEC)

interface BLowPassArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the default is
   * 1200.
   */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface BLowPassCall<R extends 'audio'> {
  /**
   * A resonant biquad low-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A resonant biquad low-pass filter, 12 dB per octave. */
  (named: (BLowPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BLowPassArgs, 'in'>): GE<R>
  /**
   * A resonant biquad low-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BLowPassArgs): GE<R>
  /**
   * A resonant biquad low-pass filter, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 500. In sclang the
   * default is 1200.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<'audio'> | (BLowPassArgs & NeedsArgument<'in'>) | MayHoldArgument<BLowPassArgs, 'in'>, freq?: RateUpTo<'audio'> | BLowPassArgs, rq?: RateUpTo<'audio'> | BLowPassArgs, named?: BLowPassArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A resonant biquad low-pass filter, 12 dB per octave. */
export const BLowPass: { readonly ar: BLowPassCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BLowPass_SPEC)

interface BLowShelfArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The middle of the slope, in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over the slope; 1 is the steepest that does not overshoot. Default: 1. */
  readonly rs?: RateUpTo<'audio'> | undefined
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: RateUpTo<'audio'> | undefined
}
interface BLowShelfCall<R extends 'audio'> {
  /**
   * A biquad filter that boosts or cuts everything below a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rs?: RateUpTo<'audio'>, gain?: RateUpTo<'audio'>): GE<R>
  /** A biquad filter that boosts or cuts everything below a frequency. */
  (named: (BLowShelfArgs & NeedsArgument<'in'>) | MayHoldArgument<BLowShelfArgs, 'in'>): GE<R>
  /**
   * A biquad filter that boosts or cuts everything below a frequency.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BLowShelfArgs): GE<R>
  /**
   * A biquad filter that boosts or cuts everything below a frequency.
   *
   * @param input The signal to filter.
   * @param freq The middle of the slope, in Hz. Default: 500. In sclang the default is 1200.
   * @param rs One over the slope; 1 is the steepest that does not overshoot. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'> | (BLowShelfArgs & NeedsArgument<'in'>) | MayHoldArgument<BLowShelfArgs, 'in'>, freq?: RateUpTo<'audio'> | BLowShelfArgs, rs?: RateUpTo<'audio'> | BLowShelfArgs, gain?: RateUpTo<'audio'> | BLowShelfArgs, named?: BLowShelfArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad filter that boosts or cuts everything below a frequency. */
export const BLowShelf: { readonly ar: BLowShelfCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BLowShelf_SPEC)

interface BPFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface BPFCall<R extends 'audio' | 'control'> {
  /**
   * A two-pole band-pass filter.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A two-pole band-pass filter. */
  (named: (BPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BPFArgs<R>, 'in'>): GE<R>
  /**
   * A two-pole band-pass filter.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: BPFArgs<R>): GE<R>
  /**
   * A two-pole band-pass filter.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<R> | (BPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BPFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | BPFArgs<R>, rq?: RateUpTo<'audio'> | BPFArgs<R>, named?: BPFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A two-pole band-pass filter. */
export const BPF: { readonly ar: BPFCall<'audio'>; readonly kr: OfEitherRate<BPFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.BPF_SPEC)

interface BPZ2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface BPZ2Call<R extends 'audio' | 'control'> {
  /**
   * The fixed band-pass filter `(x[n] - x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed band-pass filter `(x[n] - x[n-2]) / 2`. */
  (named: (BPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<BPZ2Args<R>, 'in'>): GE<R>
  /**
   * The fixed band-pass filter `(x[n] - x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (BPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<BPZ2Args<R>, 'in'>, named?: BPZ2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed band-pass filter `(x[n] - x[n-2]) / 2`. */
export const BPZ2: { readonly ar: BPZ2Call<'audio'>; readonly kr: OfEitherRate<BPZ2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.BPZ2_SPEC)

interface BPeakEQArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Centre frequency in Hz. Default: 500. In sclang the default is 1200. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: RateUpTo<'audio'> | undefined
}
interface BPeakEQCall<R extends 'audio'> {
  /**
   * A biquad filter that boosts or cuts one band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>, gain?: RateUpTo<'audio'>): GE<R>
  /** A biquad filter that boosts or cuts one band. */
  (named: (BPeakEQArgs & NeedsArgument<'in'>) | MayHoldArgument<BPeakEQArgs, 'in'>): GE<R>
  /**
   * A biquad filter that boosts or cuts one band.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: BPeakEQArgs): GE<R>
  /**
   * A biquad filter that boosts or cuts one band.
   *
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 500. In sclang the default is 1200.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<'audio'> | (BPeakEQArgs & NeedsArgument<'in'>) | MayHoldArgument<BPeakEQArgs, 'in'>, freq?: RateUpTo<'audio'> | BPeakEQArgs, rq?: RateUpTo<'audio'> | BPeakEQArgs, gain?: RateUpTo<'audio'> | BPeakEQArgs, named?: BPeakEQArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A biquad filter that boosts or cuts one band. */
export const BPeakEQ: { readonly ar: BPeakEQCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BPeakEQ_SPEC)

interface BRFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface BRFCall<R extends 'audio' | 'control'> {
  /**
   * A two-pole filter that takes out a band.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A two-pole filter that takes out a band. */
  (named: (BRFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BRFArgs<R>, 'in'>): GE<R>
  /**
   * A two-pole filter that takes out a band.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: BRFArgs<R>): GE<R>
  /**
   * A two-pole filter that takes out a band.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: RateUpTo<R> | (BRFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BRFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | BRFArgs<R>, rq?: RateUpTo<'audio'> | BRFArgs<R>, named?: BRFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A two-pole filter that takes out a band. */
export const BRF: { readonly ar: BRFCall<'audio'>; readonly kr: OfEitherRate<BRFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.BRF_SPEC)

interface BRZ2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface BRZ2Call<R extends 'audio' | 'control'> {
  /**
   * The fixed band-reject filter `(x[n] + x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed band-reject filter `(x[n] + x[n-2]) / 2`. */
  (named: (BRZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<BRZ2Args<R>, 'in'>): GE<R>
  /**
   * The fixed band-reject filter `(x[n] + x[n-2]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (BRZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<BRZ2Args<R>, 'in'>, named?: BRZ2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed band-reject filter `(x[n] + x[n-2]) / 2`. */
export const BRZ2: { readonly ar: BRZ2Call<'audio'>; readonly kr: OfEitherRate<BRZ2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.BRZ2_SPEC)

interface CompanderArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal whose gain is changed. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The signal whose level is measured, often `in` itself. In sclang the default is 0. sclang calls it `control`. */
  readonly ctrl?: RateUpTo<R> | undefined
  /** The amplitude of `ctrl` that divides the two ratios. Default: 0.5. */
  readonly thresh?: RateUpTo<'audio'> | undefined
  /**
   * The dB of output per dB of level below `thresh`; above 1 it expands or gates. Default: 1. sclang calls it
   * `slopeBelow`.
   */
  readonly ratioBelow?: RateUpTo<'audio'> | undefined
  /**
   * The dB of output per dB of level above `thresh`; below 1 it compresses, so 0.25 is 4 to 1. Default: 1. sclang
   * calls it `slopeAbove`.
   */
  readonly ratioAbove?: RateUpTo<'audio'> | undefined
  /** The seconds to react to a rise in level. Default: 0.01. sclang calls it `clampTime`. */
  readonly attack?: RateUpTo<'audio'> | undefined
  /** The seconds to react to a fall in level. Default: 0.1. sclang calls it `relaxTime`. */
  readonly release?: RateUpTo<'audio'> | undefined
}
interface CompanderCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, ctrl: RateUpTo<R>, thresh?: RateUpTo<'audio'>, ratioBelow?: RateUpTo<'audio'>, ratioAbove?: RateUpTo<'audio'>, attack?: RateUpTo<'audio'>, release?: RateUpTo<'audio'>): GE<R>
  /** Sets the gain of one signal by the level of another, to compress, limit, expand or gate it. */
  (named: (CompanderArgs<R> & NeedsArgument<'in' | 'ctrl'>) | MayHoldArgument<CompanderArgs<R>, 'in' | 'ctrl'>): GE<R>
  /**
   * Sets the gain of one signal by the level of another, to compress, limit, expand or gate it.
   *
   * @param input The signal whose gain is changed. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: (CompanderArgs<R> & NeedsArgument<'ctrl'>) | MayHoldArgument<CompanderArgs<R>, 'ctrl'>): GE<R>
  /**
   * Sets the gain of one signal by the level of another, to compress, limit, expand or gate it.
   *
   * @param input The signal whose gain is changed. In sclang the default is 0.
   * @param ctrl The signal whose level is measured, often `in` itself. In sclang the default is 0. sclang calls it
   * `control`.
   */
  (input: RateUpTo<R>, ctrl: RateUpTo<R>, named: CompanderArgs<R>): GE<R>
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
  (input: RateUpTo<R>, ctrl: RateUpTo<R> | (CompanderArgs<R> & NeedsArgument<'ctrl'>) | MayHoldArgument<CompanderArgs<R>, 'ctrl'>, thresh?: RateUpTo<'audio'> | CompanderArgs<R>, ratioBelow?: RateUpTo<'audio'> | CompanderArgs<R>, ratioAbove?: RateUpTo<'audio'> | CompanderArgs<R>, attack?: RateUpTo<'audio'> | CompanderArgs<R>, release?: RateUpTo<'audio'> | CompanderArgs<R>, named?: CompanderArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Sets the gain of one signal by the level of another, to compress, limit, expand or gate it. */
export const Compander: { readonly ar: CompanderCall<'audio'>; readonly kr: OfEitherRate<CompanderCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Compander_SPEC)

interface DecayArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The impulses. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decayTime`. */
  readonly time?: RateUpTo<'audio'> | undefined
}
interface DecayCall<R extends 'audio' | 'control'> {
  /**
   * Turns each impulse into an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param time The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: RateUpTo<R>, time?: RateUpTo<'audio'>): GE<R>
  /** Turns each impulse into an exponential decay. */
  (named: (DecayArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DecayArgs<R>, 'in'>): GE<R>
  /**
   * Turns each impulse into an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: DecayArgs<R>): GE<R>
  /**
   * Turns each impulse into an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param time The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: RateUpTo<R> | (DecayArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DecayArgs<R>, 'in'>, time?: RateUpTo<'audio'> | DecayArgs<R>, named?: DecayArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns each impulse into an exponential decay. */
export const Decay: { readonly ar: DecayCall<'audio'>; readonly kr: OfEitherRate<DecayCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Decay_SPEC)

interface Decay2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The impulses. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`. */
  readonly attack?: RateUpTo<'audio'> | undefined
  /** The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`. */
  readonly release?: RateUpTo<'audio'> | undefined
}
interface Decay2Call<R extends 'audio' | 'control'> {
  /**
   * Turns each impulse into a rounded attack and an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param attack The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`.
   * @param release The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: RateUpTo<R>, attack?: RateUpTo<'audio'>, release?: RateUpTo<'audio'>): GE<R>
  /** Turns each impulse into a rounded attack and an exponential decay. */
  (named: (Decay2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Decay2Args<R>, 'in'>): GE<R>
  /**
   * Turns each impulse into a rounded attack and an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Decay2Args<R>): GE<R>
  /**
   * Turns each impulse into a rounded attack and an exponential decay.
   *
   * @param input The impulses. In sclang the default is 0.
   * @param attack The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`.
   * @param release The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: RateUpTo<R> | (Decay2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Decay2Args<R>, 'in'>, attack?: RateUpTo<'audio'> | Decay2Args<R>, release?: RateUpTo<'audio'> | Decay2Args<R>, named?: Decay2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns each impulse into a rounded attack and an exponential decay. */
export const Decay2: { readonly ar: Decay2Call<'audio'>; readonly kr: OfEitherRate<Decay2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Decay2_SPEC)

interface Delay1Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x1?: RateUpTo<'audio'> | undefined
}
interface Delay1Call<R extends 'audio' | 'control'> {
  /**
   * Delays a signal by one sample, or at control rate by one block.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: RateUpTo<R>, x1?: RateUpTo<'audio'>): GE<R>
  /** Delays a signal by one sample, or at control rate by one block. */
  (named: (Delay1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Delay1Args<R>, 'in'>): GE<R>
  /**
   * Delays a signal by one sample, or at control rate by one block.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Delay1Args<R>): GE<R>
  /**
   * Delays a signal by one sample, or at control rate by one block.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: RateUpTo<R> | (Delay1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Delay1Args<R>, 'in'>, x1?: RateUpTo<'audio'> | Delay1Args<R>, named?: Delay1Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a signal by one sample, or at control rate by one block. */
export const Delay1: { readonly ar: Delay1Call<'audio'>; readonly kr: OfEitherRate<Delay1Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Delay1_SPEC)

interface Delay2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to delay. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x1?: RateUpTo<'audio'> | undefined
  /**
   * The value that the input is taken to have had two samples before the start. Servers before 3.14 ignore it.
   * Default: 0, `in` at control rate.
   */
  readonly x2?: RateUpTo<'audio'> | undefined
}
interface Delay2Call<R extends 'audio' | 'control'> {
  /**
   * Delays a signal by two samples, or at control rate by two blocks.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   * @param x2 The value that the input is taken to have had two samples before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: RateUpTo<R>, x1?: RateUpTo<'audio'>, x2?: RateUpTo<'audio'>): GE<R>
  /** Delays a signal by two samples, or at control rate by two blocks. */
  (named: (Delay2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Delay2Args<R>, 'in'>): GE<R>
  /**
   * Delays a signal by two samples, or at control rate by two blocks.
   *
   * @param input The signal to delay. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Delay2Args<R>): GE<R>
  /**
   * Delays a signal by two samples, or at control rate by two blocks.
   *
   * @param input The signal to delay. In sclang the default is 0.
   * @param x1 The value that the input is taken to have had one sample before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   * @param x2 The value that the input is taken to have had two samples before the start. Servers before 3.14 ignore
   * it. Default: 0, `in` at control rate.
   */
  (input: RateUpTo<R> | (Delay2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Delay2Args<R>, 'in'>, x1?: RateUpTo<'audio'> | Delay2Args<R>, x2?: RateUpTo<'audio'> | Delay2Args<R>, named?: Delay2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a signal by two samples, or at control rate by two blocks. */
export const Delay2: { readonly ar: Delay2Call<'audio'>; readonly kr: OfEitherRate<Delay2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Delay2_SPEC)

interface DetectSilenceArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to watch. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The amplitude up to which the signal counts as quiet. Default: 0.0001. */
  readonly amp?: RateUpTo<'audio'> | undefined
  /** How long it must stay quiet, in seconds. Default: 0.1. sclang calls it `time`. */
  readonly dur?: RateUpTo<'audio'> | undefined
  /** What happens then: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface DetectSilenceCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, amp?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (DetectSilenceArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DetectSilenceArgs<R>, 'in'>): GE<R>
  /**
   * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to watch. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: DetectSilenceArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (DetectSilenceArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<DetectSilenceArgs<R>, 'in'>, amp?: RateUpTo<'audio'> | DetectSilenceArgs<R>, dur?: RateUpTo<'audio'> | DetectSilenceArgs<R>, doneAction?: RateUpTo<'audio'> | DetectSilenceArgs<R>, named?: DetectSilenceArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const DetectSilence: { readonly ar: DetectSilenceCall<'audio'>; readonly kr: OfEitherRate<DetectSilenceCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.DetectSilence_SPEC)

interface FOSArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The gain of the present input. Default: 0. */
  readonly a0?: RateUpTo<'audio'> | undefined
  /** The gain of the input one sample ago. Default: 0. */
  readonly a1?: RateUpTo<'audio'> | undefined
  /** The gain of the output one sample ago. Default: 0. */
  readonly b1?: RateUpTo<'audio'> | undefined
}
interface FOSCall<R extends 'audio' | 'control'> {
  /**
   * A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param a0 The gain of the present input. Default: 0.
   * @param a1 The gain of the input one sample ago. Default: 0.
   * @param b1 The gain of the output one sample ago. Default: 0.
   */
  (input: RateUpTo<R>, a0?: RateUpTo<'audio'>, a1?: RateUpTo<'audio'>, b1?: RateUpTo<'audio'>): GE<R>
  /** A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`. */
  (named: (FOSArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<FOSArgs<R>, 'in'>): GE<R>
  /**
   * A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: FOSArgs<R>): GE<R>
  /**
   * A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param a0 The gain of the present input. Default: 0.
   * @param a1 The gain of the input one sample ago. Default: 0.
   * @param b1 The gain of the output one sample ago. Default: 0.
   */
  (input: RateUpTo<R> | (FOSArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<FOSArgs<R>, 'in'>, a0?: RateUpTo<'audio'> | FOSArgs<R>, a1?: RateUpTo<'audio'> | FOSArgs<R>, b1?: RateUpTo<'audio'> | FOSArgs<R>, named?: FOSArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`. */
export const FOS: { readonly ar: FOSCall<'audio'>; readonly kr: OfEitherRate<FOSCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.FOS_SPEC)

interface FormletArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal that excites it. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The frequency of the ringing, in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /**
   * The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence. Default: 1. sclang calls it
   * `attacktime`.
   */
  readonly attack?: RateUpTo<'audio'> | undefined
  /** The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decaytime`. */
  readonly decay?: RateUpTo<'audio'> | undefined
}
interface FormletCall<R extends 'audio' | 'control'> {
  /**
   * A resonator whose ringing swells and then dies away, for making formants from impulses.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param attack The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence. Default: 1. sclang
   * calls it `attacktime`.
   * @param decay The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, attack?: RateUpTo<'audio'>, decay?: RateUpTo<'audio'>): GE<R>
  /** A resonator whose ringing swells and then dies away, for making formants from impulses. */
  (named: (FormletArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<FormletArgs<R>, 'in'>): GE<R>
  /**
   * A resonator whose ringing swells and then dies away, for making formants from impulses.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: FormletArgs<R>): GE<R>
  /**
   * A resonator whose ringing swells and then dies away, for making formants from impulses.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param attack The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence. Default: 1. sclang
   * calls it `attacktime`.
   * @param decay The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: RateUpTo<R> | (FormletArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<FormletArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | FormletArgs<R>, attack?: RateUpTo<'audio'> | FormletArgs<R>, decay?: RateUpTo<'audio'> | FormletArgs<R>, named?: FormletArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A resonator whose ringing swells and then dies away, for making formants from impulses. */
export const Formlet: { readonly ar: FormletCall<'audio'>; readonly kr: OfEitherRate<FormletCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Formlet_SPEC)

interface FreqShiftArgs extends NamedArguments {
  /** The signal to shift. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The shift in Hz; negative values go down. Default: 0. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The phase of the shifting oscillator, in radians. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface FreqShiftCall<R extends 'audio'> {
  /**
   * Moves every frequency of a signal by the same number of Hz.
   *
   * @param input The signal to shift.
   * @param freq The shift in Hz; negative values go down. Default: 0.
   * @param phase The phase of the shifting oscillator, in radians. Default: 0.
   */
  (input: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** Moves every frequency of a signal by the same number of Hz. */
  (named: (FreqShiftArgs & NeedsArgument<'in'>) | MayHoldArgument<FreqShiftArgs, 'in'>): GE<R>
  /**
   * Moves every frequency of a signal by the same number of Hz.
   *
   * @param input The signal to shift.
   */
  (input: RateUpTo<'audio'>, named: FreqShiftArgs): GE<R>
  /**
   * Moves every frequency of a signal by the same number of Hz.
   *
   * @param input The signal to shift.
   * @param freq The shift in Hz; negative values go down. Default: 0.
   * @param phase The phase of the shifting oscillator, in radians. Default: 0.
   */
  (input: RateUpTo<'audio'> | (FreqShiftArgs & NeedsArgument<'in'>) | MayHoldArgument<FreqShiftArgs, 'in'>, freq?: RateUpTo<'audio'> | FreqShiftArgs, phase?: RateUpTo<'audio'> | FreqShiftArgs, named?: FreqShiftArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Moves every frequency of a signal by the same number of Hz. */
export const FreqShift: { readonly ar: FreqShiftCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreqShift_SPEC)

interface HPFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface HPFCall<R extends 'audio' | 'control'> {
  /**
   * A high-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>): GE<R>
  /** A high-pass filter with a Butterworth response, 12 dB per octave. */
  (named: (HPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<HPFArgs<R>, 'in'>): GE<R>
  /**
   * A high-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: HPFArgs<R>): GE<R>
  /**
   * A high-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: RateUpTo<R> | (HPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<HPFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | HPFArgs<R>, named?: HPFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A high-pass filter with a Butterworth response, 12 dB per octave. */
export const HPF: { readonly ar: HPFCall<'audio'>; readonly kr: OfEitherRate<HPFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.HPF_SPEC)

interface HPZ1Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface HPZ1Call<R extends 'audio' | 'control'> {
  /**
   * The fixed high-pass filter `(x[n] - x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed high-pass filter `(x[n] - x[n-1]) / 2`. */
  (named: (HPZ1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<HPZ1Args<R>, 'in'>): GE<R>
  /**
   * The fixed high-pass filter `(x[n] - x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (HPZ1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<HPZ1Args<R>, 'in'>, named?: HPZ1Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed high-pass filter `(x[n] - x[n-1]) / 2`. */
export const HPZ1: { readonly ar: HPZ1Call<'audio'>; readonly kr: OfEitherRate<HPZ1Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.HPZ1_SPEC)

interface HPZ2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface HPZ2Call<R extends 'audio' | 'control'> {
  /**
   * The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`. */
  (named: (HPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<HPZ2Args<R>, 'in'>): GE<R>
  /**
   * The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (HPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<HPZ2Args<R>, 'in'>, named?: HPZ2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`. */
export const HPZ2: { readonly ar: HPZ2Call<'audio'>; readonly kr: OfEitherRate<HPZ2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.HPZ2_SPEC)

interface HilbertArgs extends NamedArguments {
  /** The signal to split. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface HilbertCall<R extends 'audio'> {
  /**
   * Gives two versions of a signal whose phases are 90 degrees apart.
   *
   * Outputs: real, imag.
   *
   * @param input The signal to split.
   */
  (input: RateUpTo<'audio'>): GE<R>
  /**
   * Gives two versions of a signal whose phases are 90 degrees apart.
   *
   * Outputs: real, imag.
   */
  (named: (HilbertArgs & NeedsArgument<'in'>) | MayHoldArgument<HilbertArgs, 'in'>): GE<R>
  /**
   * Gives two versions of a signal whose phases are 90 degrees apart.
   *
   * Outputs: real, imag.
   *
   * @param input The signal to split.
   */
  (input: RateUpTo<'audio'> | (HilbertArgs & NeedsArgument<'in'>) | MayHoldArgument<HilbertArgs, 'in'>, named?: HilbertArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives two versions of a signal whose phases are 90 degrees apart.
 *
 * Outputs: real, imag.
 */
export const Hilbert: { readonly ar: HilbertCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Hilbert_SPEC)

interface IntegratorArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to add up. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The part of the sum that is kept at each sample, -1 to 1. Default: 1. sclang calls it `coef`. */
  readonly coeff?: RateUpTo<'audio'> | undefined
}
interface IntegratorCall<R extends 'audio' | 'control'> {
  /**
   * Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to add up. In sclang the default is 0.
   * @param coeff The part of the sum that is kept at each sample, -1 to 1. Default: 1. sclang calls it `coef`.
   */
  (input: RateUpTo<R>, coeff?: RateUpTo<'audio'>): GE<R>
  /** Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`. */
  (named: (IntegratorArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<IntegratorArgs<R>, 'in'>): GE<R>
  /**
   * Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to add up. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: IntegratorArgs<R>): GE<R>
  /**
   * Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to add up. In sclang the default is 0.
   * @param coeff The part of the sum that is kept at each sample, -1 to 1. Default: 1. sclang calls it `coef`.
   */
  (input: RateUpTo<R> | (IntegratorArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<IntegratorArgs<R>, 'in'>, coeff?: RateUpTo<'audio'> | IntegratorArgs<R>, named?: IntegratorArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`. */
export const Integrator: { readonly ar: IntegratorCall<'audio'>; readonly kr: OfEitherRate<IntegratorCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Integrator_SPEC)

interface LPFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LPFCall<R extends 'audio' | 'control'> {
  /**
   * A low-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>): GE<R>
  /** A low-pass filter with a Butterworth response, 12 dB per octave. */
  (named: (LPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LPFArgs<R>, 'in'>): GE<R>
  /**
   * A low-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LPFArgs<R>): GE<R>
  /**
   * A low-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: RateUpTo<R> | (LPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LPFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | LPFArgs<R>, named?: LPFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A low-pass filter with a Butterworth response, 12 dB per octave. */
export const LPF: { readonly ar: LPFCall<'audio'>; readonly kr: OfEitherRate<LPFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.LPF_SPEC)

interface LPZ1Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface LPZ1Call<R extends 'audio' | 'control'> {
  /**
   * The fixed low-pass filter `(x[n] + x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed low-pass filter `(x[n] + x[n-1]) / 2`. */
  (named: (LPZ1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LPZ1Args<R>, 'in'>): GE<R>
  /**
   * The fixed low-pass filter `(x[n] + x[n-1]) / 2`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (LPZ1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LPZ1Args<R>, 'in'>, named?: LPZ1Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed low-pass filter `(x[n] + x[n-1]) / 2`. */
export const LPZ1: { readonly ar: LPZ1Call<'audio'>; readonly kr: OfEitherRate<LPZ1Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.LPZ1_SPEC)

interface LPZ2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface LPZ2Call<R extends 'audio' | 'control'> {
  /**
   * The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`. */
  (named: (LPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LPZ2Args<R>, 'in'>): GE<R>
  /**
   * The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (LPZ2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LPZ2Args<R>, 'in'>, named?: LPZ2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`. */
export const LPZ2: { readonly ar: LPZ2Call<'audio'>; readonly kr: OfEitherRate<LPZ2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.LPZ2_SPEC)

interface LagArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: RateUpTo<'audio'> | undefined
}
interface LagCall<R extends 'audio' | 'control'> {
  /**
   * Smooths a signal, which then nears each new value exponentially.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R>, time?: RateUpTo<'audio'>): GE<R>
  /** Smooths a signal, which then nears each new value exponentially. */
  (named: (LagArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LagArgs<R>, 'in'>): GE<R>
  /**
   * Smooths a signal, which then nears each new value exponentially.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LagArgs<R>): GE<R>
  /**
   * Smooths a signal, which then nears each new value exponentially.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R> | (LagArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LagArgs<R>, 'in'>, time?: RateUpTo<'audio'> | LagArgs<R>, named?: LagArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Smooths a signal, which then nears each new value exponentially. */
export const Lag: { readonly ar: LagCall<'audio'>; readonly kr: OfEitherRate<LagCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Lag_SPEC)

interface Lag2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: RateUpTo<'audio'> | undefined
}
interface Lag2Call<R extends 'audio' | 'control'> {
  /**
   * Smooths a signal as two `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R>, time?: RateUpTo<'audio'>): GE<R>
  /** Smooths a signal as two `Lag`s in a row do. */
  (named: (Lag2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag2Args<R>, 'in'>): GE<R>
  /**
   * Smooths a signal as two `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Lag2Args<R>): GE<R>
  /**
   * Smooths a signal as two `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R> | (Lag2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag2Args<R>, 'in'>, time?: RateUpTo<'audio'> | Lag2Args<R>, named?: Lag2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Smooths a signal as two `Lag`s in a row do. */
export const Lag2: { readonly ar: Lag2Call<'audio'>; readonly kr: OfEitherRate<Lag2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Lag2_SPEC)

interface Lag2UDArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: RateUpTo<'audio'> | undefined
  /** The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: RateUpTo<'audio'> | undefined
}
interface Lag2UDCall<R extends 'audio' | 'control'> {
  /**
   * A `Lag2` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: RateUpTo<R>, timeUp?: RateUpTo<'audio'>, timeDown?: RateUpTo<'audio'>): GE<R>
  /** A `Lag2` with one time for rising and another for falling. */
  (named: (Lag2UDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag2UDArgs<R>, 'in'>): GE<R>
  /**
   * A `Lag2` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Lag2UDArgs<R>): GE<R>
  /**
   * A `Lag2` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: RateUpTo<R> | (Lag2UDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag2UDArgs<R>, 'in'>, timeUp?: RateUpTo<'audio'> | Lag2UDArgs<R>, timeDown?: RateUpTo<'audio'> | Lag2UDArgs<R>, named?: Lag2UDArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A `Lag2` with one time for rising and another for falling. */
export const Lag2UD: { readonly ar: Lag2UDCall<'audio'>; readonly kr: OfEitherRate<Lag2UDCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Lag2UD_SPEC)

interface Lag3Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: RateUpTo<'audio'> | undefined
}
interface Lag3Call<R extends 'audio' | 'control'> {
  /**
   * Smooths a signal as three `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R>, time?: RateUpTo<'audio'>): GE<R>
  /** Smooths a signal as three `Lag`s in a row do. */
  (named: (Lag3Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag3Args<R>, 'in'>): GE<R>
  /**
   * Smooths a signal as three `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Lag3Args<R>): GE<R>
  /**
   * Smooths a signal as three `Lag`s in a row do.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R> | (Lag3Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag3Args<R>, 'in'>, time?: RateUpTo<'audio'> | Lag3Args<R>, named?: Lag3Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Smooths a signal as three `Lag`s in a row do. */
export const Lag3: { readonly ar: Lag3Call<'audio'>; readonly kr: OfEitherRate<Lag3Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Lag3_SPEC)

interface Lag3UDArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: RateUpTo<'audio'> | undefined
  /** The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: RateUpTo<'audio'> | undefined
}
interface Lag3UDCall<R extends 'audio' | 'control'> {
  /**
   * A `Lag3` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: RateUpTo<R>, timeUp?: RateUpTo<'audio'>, timeDown?: RateUpTo<'audio'>): GE<R>
  /** A `Lag3` with one time for rising and another for falling. */
  (named: (Lag3UDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag3UDArgs<R>, 'in'>): GE<R>
  /**
   * A `Lag3` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Lag3UDArgs<R>): GE<R>
  /**
   * A `Lag3` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: RateUpTo<R> | (Lag3UDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<Lag3UDArgs<R>, 'in'>, timeUp?: RateUpTo<'audio'> | Lag3UDArgs<R>, timeDown?: RateUpTo<'audio'> | Lag3UDArgs<R>, named?: Lag3UDArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A `Lag3` with one time for rising and another for falling. */
export const Lag3UD: { readonly ar: Lag3UDCall<'audio'>; readonly kr: OfEitherRate<Lag3UDCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Lag3UD_SPEC)

interface LagUDArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`. */
  readonly timeUp?: RateUpTo<'audio'> | undefined
  /** The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`. */
  readonly timeDown?: RateUpTo<'audio'> | undefined
}
interface LagUDCall<R extends 'audio' | 'control'> {
  /**
   * A `Lag` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`.
   */
  (input: RateUpTo<R>, timeUp?: RateUpTo<'audio'>, timeDown?: RateUpTo<'audio'>): GE<R>
  /** A `Lag` with one time for rising and another for falling. */
  (named: (LagUDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LagUDArgs<R>, 'in'>): GE<R>
  /**
   * A `Lag` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LagUDArgs<R>): GE<R>
  /**
   * A `Lag` with one time for rising and another for falling.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param timeUp The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`.
   */
  (input: RateUpTo<R> | (LagUDArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LagUDArgs<R>, 'in'>, timeUp?: RateUpTo<'audio'> | LagUDArgs<R>, timeDown?: RateUpTo<'audio'> | LagUDArgs<R>, named?: LagUDArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A `Lag` with one time for rising and another for falling. */
export const LagUD: { readonly ar: LagUDCall<'audio'>; readonly kr: OfEitherRate<LagUDCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.LagUD_SPEC)

interface LeakDCArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate, 0.9 at
   * control rate. sclang calls it `coef`.
   */
  readonly coeff?: RateUpTo<'audio'> | undefined
}
interface LeakDCCall<R extends 'audio' | 'control'> {
  /**
   * Takes a constant offset out of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate,
   * 0.9 at control rate. sclang calls it `coef`.
   */
  (input: RateUpTo<R>, coeff?: RateUpTo<'audio'>): GE<R>
  /** Takes a constant offset out of a signal. */
  (named: (LeakDCArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LeakDCArgs<R>, 'in'>): GE<R>
  /**
   * Takes a constant offset out of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LeakDCArgs<R>): GE<R>
  /**
   * Takes a constant offset out of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate,
   * 0.9 at control rate. sclang calls it `coef`.
   */
  (input: RateUpTo<R> | (LeakDCArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LeakDCArgs<R>, 'in'>, coeff?: RateUpTo<'audio'> | LeakDCArgs<R>, named?: LeakDCArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Takes a constant offset out of a signal. */
export const LeakDC: { readonly ar: LeakDCCall<'audio'>; readonly kr: OfEitherRate<LeakDCCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.LeakDC_SPEC)

interface LimiterArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to limit. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The highest amplitude to let through. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
  /**
   * How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be at most 8200
   * at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most 520000 at
   * control rate. It must be at most 15000 with the default memory at control rate. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface LimiterCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, level?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>): GE<R>
  /** Keeps peaks under a level by looking ahead and turning the signal down. */
  (named: (LimiterArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LimiterArgs<R>, 'in'>): GE<R>
  /**
   * Keeps peaks under a level by looking ahead and turning the signal down.
   *
   * @param input The signal to limit. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LimiterArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (LimiterArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LimiterArgs<R>, 'in'>, level?: RateUpTo<'audio'> | LimiterArgs<R>, dur?: RateUpTo<'audio'> | LimiterArgs<R>, named?: LimiterArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Keeps peaks under a level by looking ahead and turning the signal down. */
export const Limiter: { readonly ar: LimiterCall<'audio'>; readonly kr: OfEitherRate<LimiterCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Limiter_SPEC)

interface MedianArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * The number of samples, odd and from 1 to 31. It must be at least 1. It must be at most 32. Read once, when the
   * synth starts. Default: 3.
   */
  readonly length?: RateUpTo<'audio'> | undefined
}
interface MedianCall<R extends 'audio' | 'control'> {
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param length The number of samples, odd and from 1 to 31. It must be at least 1. It must be at most 32. Read
   * once, when the synth starts. Default: 3.
   */
  (input: RateUpTo<R>, length?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   */
  (named: (MedianArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MedianArgs<R>, 'in'>): GE<R>
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: MedianArgs<R>): GE<R>
  /**
   * Gives the median of the last few samples, which removes short spikes.
   *
   * In sclang the order of the arguments is `length, in, mul, add`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param length The number of samples, odd and from 1 to 31. It must be at least 1. It must be at most 32. Read
   * once, when the synth starts. Default: 3.
   */
  (input: RateUpTo<R> | (MedianArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MedianArgs<R>, 'in'>, length?: RateUpTo<'audio'> | MedianArgs<R>, named?: MedianArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives the median of the last few samples, which removes short spikes.
 *
 * In sclang the order of the arguments is `length, in, mul, add`.
 */
export const Median: { readonly ar: MedianCall<'audio'>; readonly kr: OfEitherRate<MedianCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Median_SPEC)

interface MidEQArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
  /** The boost in dB; negative values cut. Default: 0. sclang calls it `db`. */
  readonly gain?: RateUpTo<'audio'> | undefined
}
interface MidEQCall<R extends 'audio' | 'control'> {
  /**
   * Boosts or cuts one band of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>, gain?: RateUpTo<'audio'>): GE<R>
  /** Boosts or cuts one band of a signal. */
  (named: (MidEQArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MidEQArgs<R>, 'in'>): GE<R>
  /**
   * Boosts or cuts one band of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: MidEQArgs<R>): GE<R>
  /**
   * Boosts or cuts one band of a signal.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   * @param gain The boost in dB; negative values cut. Default: 0. sclang calls it `db`.
   */
  (input: RateUpTo<R> | (MidEQArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MidEQArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | MidEQArgs<R>, rq?: RateUpTo<'audio'> | MidEQArgs<R>, gain?: RateUpTo<'audio'> | MidEQArgs<R>, named?: MidEQArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Boosts or cuts one band of a signal. */
export const MidEQ: { readonly ar: MidEQCall<'audio'>; readonly kr: OfEitherRate<MidEQCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.MidEQ_SPEC)

interface MoogFFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<R> | undefined
  /** Cutoff frequency in Hz. Default: 200. In sclang the default is 100. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The resonance, 0 to 4. Default: 2. */
  readonly gain?: RateUpTo<'audio'> | undefined
  /** Clears the state of the filter at each block while above 0. Read once a block, even at audio rate. Default: 0. */
  readonly reset?: RateUpTo<'audio'> | undefined
}
interface MoogFFCall<R extends 'audio' | 'control'> {
  /**
   * A low-pass filter modelled on the Moog ladder, 24 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz. Default: 200. In sclang the default is 100.
   * @param gain The resonance, 0 to 4. Default: 2.
   * @param reset Clears the state of the filter at each block while above 0. Read once a block, even at audio rate.
   * Default: 0.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, gain?: RateUpTo<'audio'>, reset?: RateUpTo<'audio'>): GE<R>
  /** A low-pass filter modelled on the Moog ladder, 24 dB per octave. */
  (named: (MoogFFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MoogFFArgs<R>, 'in'>): GE<R>
  /**
   * A low-pass filter modelled on the Moog ladder, 24 dB per octave.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<R>, named: MoogFFArgs<R>): GE<R>
  /**
   * A low-pass filter modelled on the Moog ladder, 24 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz. Default: 200. In sclang the default is 100.
   * @param gain The resonance, 0 to 4. Default: 2.
   * @param reset Clears the state of the filter at each block while above 0. Read once a block, even at audio rate.
   * Default: 0.
   */
  (input: RateUpTo<R> | (MoogFFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MoogFFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | MoogFFArgs<R>, gain?: RateUpTo<'audio'> | MoogFFArgs<R>, reset?: RateUpTo<'audio'> | MoogFFArgs<R>, named?: MoogFFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A low-pass filter modelled on the Moog ladder, 24 dB per octave. */
export const MoogFF: { readonly ar: MoogFFCall<'audio'>; readonly kr: OfEitherRate<MoogFFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.MoogFF_SPEC)

interface NormalizerArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to level. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The peak amplitude to aim for. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
  /**
   * How far to look ahead, in seconds; the output is late by twice this. It must be above 0. It must be at most 8200
   * at audio rate. It must be at most 240 with the default memory at audio rate. It must be at most 520000 at
   * control rate. It must be at most 15000 with the default memory at control rate. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface NormalizerCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, level?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>): GE<R>
  /** Brings the peaks of a signal to one level by looking ahead and turning it up or down. */
  (named: (NormalizerArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<NormalizerArgs<R>, 'in'>): GE<R>
  /**
   * Brings the peaks of a signal to one level by looking ahead and turning it up or down.
   *
   * @param input The signal to level. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: NormalizerArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (NormalizerArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<NormalizerArgs<R>, 'in'>, level?: RateUpTo<'audio'> | NormalizerArgs<R>, dur?: RateUpTo<'audio'> | NormalizerArgs<R>, named?: NormalizerArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Brings the peaks of a signal to one level by looking ahead and turning it up or down. */
export const Normalizer: { readonly ar: NormalizerCall<'audio'>; readonly kr: OfEitherRate<NormalizerCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Normalizer_SPEC)

interface OnePoleArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * Between -1 and 1; positive values make a low-pass, negative ones a high-pass. Default: 0.5. sclang calls it
   * `coef`.
   */
  readonly coeff?: RateUpTo<'audio'> | undefined
}
interface OnePoleCall<R extends 'audio' | 'control'> {
  /**
   * The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff Between -1 and 1; positive values make a low-pass, negative ones a high-pass. Default: 0.5. sclang
   * calls it `coef`.
   */
  (input: RateUpTo<R>, coeff?: RateUpTo<'audio'>): GE<R>
  /** The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`. */
  (named: (OnePoleArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OnePoleArgs<R>, 'in'>): GE<R>
  /**
   * The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: OnePoleArgs<R>): GE<R>
  /**
   * The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff Between -1 and 1; positive values make a low-pass, negative ones a high-pass. Default: 0.5. sclang
   * calls it `coef`.
   */
  (input: RateUpTo<R> | (OnePoleArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OnePoleArgs<R>, 'in'>, coeff?: RateUpTo<'audio'> | OnePoleArgs<R>, named?: OnePoleArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`. */
export const OnePole: { readonly ar: OnePoleCall<'audio'>; readonly kr: OfEitherRate<OnePoleCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.OnePole_SPEC)

interface OneZeroArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass. Default: 0.5. sclang calls it `coef`. */
  readonly coeff?: RateUpTo<'audio'> | undefined
}
interface OneZeroCall<R extends 'audio' | 'control'> {
  /**
   * The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass. Default: 0.5. sclang calls it `coef`.
   */
  (input: RateUpTo<R>, coeff?: RateUpTo<'audio'>): GE<R>
  /** The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`. */
  (named: (OneZeroArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OneZeroArgs<R>, 'in'>): GE<R>
  /**
   * The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: OneZeroArgs<R>): GE<R>
  /**
   * The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param coeff From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass. Default: 0.5. sclang calls it `coef`.
   */
  (input: RateUpTo<R> | (OneZeroArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OneZeroArgs<R>, 'in'>, coeff?: RateUpTo<'audio'> | OneZeroArgs<R>, named?: OneZeroArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`. */
export const OneZero: { readonly ar: OneZeroCall<'audio'>; readonly kr: OfEitherRate<OneZeroCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.OneZero_SPEC)

interface RHPFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface RHPFCall<R extends 'audio' | 'control'> {
  /**
   * A high-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A high-pass filter that resonates at its cutoff. */
  (named: (RHPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RHPFArgs<R>, 'in'>): GE<R>
  /**
   * A high-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: RHPFArgs<R>): GE<R>
  /**
   * A high-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<R> | (RHPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RHPFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | RHPFArgs<R>, rq?: RateUpTo<'audio'> | RHPFArgs<R>, named?: RHPFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A high-pass filter that resonates at its cutoff. */
export const RHPF: { readonly ar: RHPFCall<'audio'>; readonly kr: OfEitherRate<RHPFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RHPF_SPEC)

interface RLPFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** One over Q; the nearer to 0, the stronger the resonance. Default: 1. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface RLPFCall<R extends 'audio' | 'control'> {
  /**
   * A low-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A low-pass filter that resonates at its cutoff. */
  (named: (RLPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RLPFArgs<R>, 'in'>): GE<R>
  /**
   * A low-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: RLPFArgs<R>): GE<R>
  /**
   * A low-pass filter that resonates at its cutoff.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: RateUpTo<R> | (RLPFArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RLPFArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | RLPFArgs<R>, rq?: RateUpTo<'audio'> | RLPFArgs<R>, named?: RLPFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A low-pass filter that resonates at its cutoff. */
export const RLPF: { readonly ar: RLPFCall<'audio'>; readonly kr: OfEitherRate<RLPFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RLPF_SPEC)

interface RampArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to smooth. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The seconds between samples. Default: 0.1. sclang calls it `lagTime`. */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface RampCall<R extends 'audio' | 'control'> {
  /**
   * Samples a signal at regular times, and moves to each sample in a straight line.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param dur The seconds between samples. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R>, dur?: RateUpTo<'audio'>): GE<R>
  /** Samples a signal at regular times, and moves to each sample in a straight line. */
  (named: (RampArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RampArgs<R>, 'in'>): GE<R>
  /**
   * Samples a signal at regular times, and moves to each sample in a straight line.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: RampArgs<R>): GE<R>
  /**
   * Samples a signal at regular times, and moves to each sample in a straight line.
   *
   * @param input The signal to smooth. In sclang the default is 0.
   * @param dur The seconds between samples. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: RateUpTo<R> | (RampArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RampArgs<R>, 'in'>, dur?: RateUpTo<'audio'> | RampArgs<R>, named?: RampArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Samples a signal at regular times, and moves to each sample in a straight line. */
export const Ramp: { readonly ar: RampCall<'audio'>; readonly kr: OfEitherRate<RampCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Ramp_SPEC)

interface ResonzArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The bandwidth divided by `freq`. Default: 1. sclang calls it `bwr`. */
  readonly rq?: RateUpTo<'audio'> | undefined
}
interface ResonzCall<R extends 'audio' | 'control'> {
  /**
   * A two-pole resonator whose gain at its centre does not depend on its bandwidth.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1. sclang calls it `bwr`.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, rq?: RateUpTo<'audio'>): GE<R>
  /** A two-pole resonator whose gain at its centre does not depend on its bandwidth. */
  (named: (ResonzArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ResonzArgs<R>, 'in'>): GE<R>
  /**
   * A two-pole resonator whose gain at its centre does not depend on its bandwidth.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: ResonzArgs<R>): GE<R>
  /**
   * A two-pole resonator whose gain at its centre does not depend on its bandwidth.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1. sclang calls it `bwr`.
   */
  (input: RateUpTo<R> | (ResonzArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ResonzArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | ResonzArgs<R>, rq?: RateUpTo<'audio'> | ResonzArgs<R>, named?: ResonzArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A two-pole resonator whose gain at its centre does not depend on its bandwidth. */
export const Resonz: { readonly ar: ResonzCall<'audio'>; readonly kr: OfEitherRate<ResonzCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Resonz_SPEC)

interface RingzArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal that excites it. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The frequency of the ringing, in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`. */
  readonly decay?: RateUpTo<'audio'> | undefined
}
interface RingzCall<R extends 'audio' | 'control'> {
  /**
   * A resonator that rings at one frequency for a given time.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param decay The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, decay?: RateUpTo<'audio'>): GE<R>
  /** A resonator that rings at one frequency for a given time. */
  (named: (RingzArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RingzArgs<R>, 'in'>): GE<R>
  /**
   * A resonator that rings at one frequency for a given time.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: RingzArgs<R>): GE<R>
  /**
   * A resonator that rings at one frequency for a given time.
   *
   * @param input The signal that excites it. In sclang the default is 0.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param decay The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: RateUpTo<R> | (RingzArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RingzArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | RingzArgs<R>, decay?: RateUpTo<'audio'> | RingzArgs<R>, named?: RingzArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A resonator that rings at one frequency for a given time. */
export const Ringz: { readonly ar: RingzCall<'audio'>; readonly kr: OfEitherRate<RingzCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Ringz_SPEC)

interface SOSArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The gain of the present input. Default: 0. */
  readonly a0?: RateUpTo<'audio'> | undefined
  /** The gain of the input one sample ago. Default: 0. */
  readonly a1?: RateUpTo<'audio'> | undefined
  /** The gain of the input two samples ago. Default: 0. */
  readonly a2?: RateUpTo<'audio'> | undefined
  /** The gain of the output one sample ago. Default: 0. */
  readonly b1?: RateUpTo<'audio'> | undefined
  /** The gain of the output two samples ago. Default: 0. */
  readonly b2?: RateUpTo<'audio'> | undefined
}
interface SOSCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, a0?: RateUpTo<'audio'>, a1?: RateUpTo<'audio'>, a2?: RateUpTo<'audio'>, b1?: RateUpTo<'audio'>, b2?: RateUpTo<'audio'>): GE<R>
  /**
   * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
   * y[n-2]`.
   */
  (named: (SOSArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SOSArgs<R>, 'in'>): GE<R>
  /**
   * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
   * y[n-2]`.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: SOSArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (SOSArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SOSArgs<R>, 'in'>, a0?: RateUpTo<'audio'> | SOSArgs<R>, a1?: RateUpTo<'audio'> | SOSArgs<R>, a2?: RateUpTo<'audio'> | SOSArgs<R>, b1?: RateUpTo<'audio'> | SOSArgs<R>, b2?: RateUpTo<'audio'> | SOSArgs<R>, named?: SOSArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 *
 * y[n-2]`.
 */
export const SOS: { readonly ar: SOSCall<'audio'>; readonly kr: OfEitherRate<SOSCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.SOS_SPEC)

interface SlewArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to follow. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The fastest rise, in units per second. Default: 1. */
  readonly up?: RateUpTo<'audio'> | undefined
  /** The fastest fall, in units per second. Default: 1. sclang calls it `dn`. */
  readonly down?: RateUpTo<'audio'> | undefined
}
interface SlewCall<R extends 'audio' | 'control'> {
  /**
   * Limits how fast a signal can change.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param up The fastest rise, in units per second. Default: 1.
   * @param down The fastest fall, in units per second. Default: 1. sclang calls it `dn`.
   */
  (input: RateUpTo<R>, up?: RateUpTo<'audio'>, down?: RateUpTo<'audio'>): GE<R>
  /** Limits how fast a signal can change. */
  (named: (SlewArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SlewArgs<R>, 'in'>): GE<R>
  /**
   * Limits how fast a signal can change.
   *
   * @param input The signal to follow. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: SlewArgs<R>): GE<R>
  /**
   * Limits how fast a signal can change.
   *
   * @param input The signal to follow. In sclang the default is 0.
   * @param up The fastest rise, in units per second. Default: 1.
   * @param down The fastest fall, in units per second. Default: 1. sclang calls it `dn`.
   */
  (input: RateUpTo<R> | (SlewArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SlewArgs<R>, 'in'>, up?: RateUpTo<'audio'> | SlewArgs<R>, down?: RateUpTo<'audio'> | SlewArgs<R>, named?: SlewArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Limits how fast a signal can change. */
export const Slew: { readonly ar: SlewCall<'audio'>; readonly kr: OfEitherRate<SlewCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Slew_SPEC)

interface SlopeArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface SlopeCall<R extends 'audio' | 'control'> {
  /**
   * The rate at which a signal changes, in units per second.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** The rate at which a signal changes, in units per second. */
  (named: (SlopeArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SlopeArgs<R>, 'in'>): GE<R>
  /**
   * The rate at which a signal changes, in units per second.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (SlopeArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SlopeArgs<R>, 'in'>, named?: SlopeArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The rate at which a signal changes, in units per second. */
export const Slope: { readonly ar: SlopeCall<'audio'>; readonly kr: OfEitherRate<SlopeCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Slope_SPEC)

interface TwoPoleArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The angle of the poles, as a frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings. Default: 0.8. */
  readonly radius?: RateUpTo<'audio'> | undefined
}
interface TwoPoleCall<R extends 'audio' | 'control'> {
  /**
   * A resonator given by its pair of poles; its gain is not normalised.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the poles, as a frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings. Default:
   * 0.8.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, radius?: RateUpTo<'audio'>): GE<R>
  /** A resonator given by its pair of poles; its gain is not normalised. */
  (named: (TwoPoleArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TwoPoleArgs<R>, 'in'>): GE<R>
  /**
   * A resonator given by its pair of poles; its gain is not normalised.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: TwoPoleArgs<R>): GE<R>
  /**
   * A resonator given by its pair of poles; its gain is not normalised.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the poles, as a frequency in Hz. Default: 440.
   * @param radius The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings. Default:
   * 0.8.
   */
  (input: RateUpTo<R> | (TwoPoleArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TwoPoleArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | TwoPoleArgs<R>, radius?: RateUpTo<'audio'> | TwoPoleArgs<R>, named?: TwoPoleArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A resonator given by its pair of poles; its gain is not normalised. */
export const TwoPole: { readonly ar: TwoPoleCall<'audio'>; readonly kr: OfEitherRate<TwoPoleCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TwoPole_SPEC)

interface TwoZeroArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The angle of the zeros, as a frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The radius of the zeros; 1 makes the deepest notch. Default: 0.8. */
  readonly radius?: RateUpTo<'audio'> | undefined
}
interface TwoZeroCall<R extends 'audio' | 'control'> {
  /**
   * A notch filter given by its pair of zeros.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the zeros, as a frequency in Hz. Default: 440.
   * @param radius The radius of the zeros; 1 makes the deepest notch. Default: 0.8.
   */
  (input: RateUpTo<R>, freq?: RateUpTo<'audio'>, radius?: RateUpTo<'audio'>): GE<R>
  /** A notch filter given by its pair of zeros. */
  (named: (TwoZeroArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TwoZeroArgs<R>, 'in'>): GE<R>
  /**
   * A notch filter given by its pair of zeros.
   *
   * @param input The signal to filter. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: TwoZeroArgs<R>): GE<R>
  /**
   * A notch filter given by its pair of zeros.
   *
   * @param input The signal to filter. In sclang the default is 0.
   * @param freq The angle of the zeros, as a frequency in Hz. Default: 440.
   * @param radius The radius of the zeros; 1 makes the deepest notch. Default: 0.8.
   */
  (input: RateUpTo<R> | (TwoZeroArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TwoZeroArgs<R>, 'in'>, freq?: RateUpTo<'audio'> | TwoZeroArgs<R>, radius?: RateUpTo<'audio'> | TwoZeroArgs<R>, named?: TwoZeroArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A notch filter given by its pair of zeros. */
export const TwoZero: { readonly ar: TwoZeroCall<'audio'>; readonly kr: OfEitherRate<TwoZeroCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TwoZero_SPEC)

interface Gendy1Args extends NamedArguments {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: RateUpTo<'audio'> | undefined
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: RateUpTo<'audio'> | undefined
  /** The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls it `minfreq`. */
  readonly minFreq?: RateUpTo<'audio'> | undefined
  /**
   * The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang calls it
   * `maxfreq`.
   */
  readonly maxFreq?: RateUpTo<'audio'> | undefined
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: RateUpTo<'audio'> | undefined
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints to make room for. It must be at most 270000000. It must be at most 17000000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: RateUpTo<'audio'> | undefined
}
interface Gendy1Call<R extends 'audio' | 'control'> {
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
  (ampDist?: RateUpTo<'audio'>, durDist?: RateUpTo<'audio'>, adParam?: RateUpTo<'audio'>, ddParam?: RateUpTo<'audio'>, minFreq?: RateUpTo<'audio'>, maxFreq?: RateUpTo<'audio'>, ampScale?: RateUpTo<'audio'>, durScale?: RateUpTo<'audio'>, initCPs?: RateUpTo<'audio'>, kNum?: RateUpTo<'audio'>): GE<R>
  /** Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks. */
  (named: Gendy1Args): GE<R>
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
  (ampDist?: RateUpTo<'audio'> | Gendy1Args, durDist?: RateUpTo<'audio'> | Gendy1Args, adParam?: RateUpTo<'audio'> | Gendy1Args, ddParam?: RateUpTo<'audio'> | Gendy1Args, minFreq?: RateUpTo<'audio'> | Gendy1Args, maxFreq?: RateUpTo<'audio'> | Gendy1Args, ampScale?: RateUpTo<'audio'> | Gendy1Args, durScale?: RateUpTo<'audio'> | Gendy1Args, initCPs?: RateUpTo<'audio'> | Gendy1Args, kNum?: RateUpTo<'audio'> | Gendy1Args, named?: Gendy1Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks. */
export const Gendy1: { readonly ar: Gendy1Call<'audio'>; readonly kr: Gendy1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy1_SPEC)

interface Gendy2Args extends NamedArguments {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: RateUpTo<'audio'> | undefined
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: RateUpTo<'audio'> | undefined
  /** The lowest frequency of the wave, in Hz. Default: 440. In sclang the default is 20. sclang calls it `minfreq`. */
  readonly minFreq?: RateUpTo<'audio'> | undefined
  /**
   * The highest frequency of the wave, in Hz. Default: 660. In sclang the default is 1000. sclang calls it
   * `maxfreq`.
   */
  readonly maxFreq?: RateUpTo<'audio'> | undefined
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: RateUpTo<'audio'> | undefined
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints to make room for. It must be at most 140000000. It must be at most 8400000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: RateUpTo<'audio'> | undefined
  /** The multiplier of its Lehmer random generator. Default: 1.17. */
  readonly a?: RateUpTo<'audio'> | undefined
  /** The increment of its Lehmer random generator. Default: 0.31. */
  readonly c?: RateUpTo<'audio'> | undefined
}
interface Gendy2Call<R extends 'audio' | 'control'> {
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
  (ampDist?: RateUpTo<'audio'>, durDist?: RateUpTo<'audio'>, adParam?: RateUpTo<'audio'>, ddParam?: RateUpTo<'audio'>, minFreq?: RateUpTo<'audio'>, maxFreq?: RateUpTo<'audio'>, ampScale?: RateUpTo<'audio'>, durScale?: RateUpTo<'audio'>, initCPs?: RateUpTo<'audio'>, kNum?: RateUpTo<'audio'>, a?: RateUpTo<'audio'>, c?: RateUpTo<'audio'>): GE<R>
  /** A `Gendy1` in which the steps themselves take a random walk. */
  (named: Gendy2Args): GE<R>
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
  (ampDist?: RateUpTo<'audio'> | Gendy2Args, durDist?: RateUpTo<'audio'> | Gendy2Args, adParam?: RateUpTo<'audio'> | Gendy2Args, ddParam?: RateUpTo<'audio'> | Gendy2Args, minFreq?: RateUpTo<'audio'> | Gendy2Args, maxFreq?: RateUpTo<'audio'> | Gendy2Args, ampScale?: RateUpTo<'audio'> | Gendy2Args, durScale?: RateUpTo<'audio'> | Gendy2Args, initCPs?: RateUpTo<'audio'> | Gendy2Args, kNum?: RateUpTo<'audio'> | Gendy2Args, a?: RateUpTo<'audio'> | Gendy2Args, c?: RateUpTo<'audio'> | Gendy2Args, named?: Gendy2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A `Gendy1` in which the steps themselves take a random walk. */
export const Gendy2: { readonly ar: Gendy2Call<'audio'>; readonly kr: Gendy2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy2_SPEC)

interface Gendy3Args extends NamedArguments {
  /**
   * The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5
   * exponential, 6 taken from `adParam`. Default: 1. sclang calls it `ampdist`.
   */
  readonly ampDist?: RateUpTo<'audio'> | undefined
  /**
   * The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`. Default: 1. sclang
   * calls it `durdist`.
   */
  readonly durDist?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for heights, 0.0001 to 1. Default: 1. sclang calls it `adparam`. */
  readonly adParam?: RateUpTo<'audio'> | undefined
  /** The shape of the distribution for lengths, 0.0001 to 1. Default: 1. sclang calls it `ddparam`. */
  readonly ddParam?: RateUpTo<'audio'> | undefined
  /** The frequency of the wave in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The size of the steps in height, 0 to 1. Default: 0.5. sclang calls it `ampscale`. */
  readonly ampScale?: RateUpTo<'audio'> | undefined
  /** The size of the steps in length, 0 to 1. Default: 0.5. sclang calls it `durscale`. */
  readonly durScale?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints to make room for. It must be at most 140000000. It must be at most 8400000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: RateUpTo<'audio'> | undefined
  /**
   * The number of breakpoints in use, up to `initCPs`. It must be at most `initCPs`, which grows to fit a constant
   * if it is left out. Default: 12. sclang calls it `knum`.
   */
  readonly kNum?: RateUpTo<'audio'> | undefined
}
interface Gendy3Call<R extends 'audio' | 'control'> {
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
  (ampDist?: RateUpTo<'audio'>, durDist?: RateUpTo<'audio'>, adParam?: RateUpTo<'audio'>, ddParam?: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, ampScale?: RateUpTo<'audio'>, durScale?: RateUpTo<'audio'>, initCPs?: RateUpTo<'audio'>, kNum?: RateUpTo<'audio'>): GE<R>
  /** A `Gendy1` that scales its segments to keep a given pitch. */
  (named: Gendy3Args): GE<R>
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
  (ampDist?: RateUpTo<'audio'> | Gendy3Args, durDist?: RateUpTo<'audio'> | Gendy3Args, adParam?: RateUpTo<'audio'> | Gendy3Args, ddParam?: RateUpTo<'audio'> | Gendy3Args, freq?: RateUpTo<'audio'> | Gendy3Args, ampScale?: RateUpTo<'audio'> | Gendy3Args, durScale?: RateUpTo<'audio'> | Gendy3Args, initCPs?: RateUpTo<'audio'> | Gendy3Args, kNum?: RateUpTo<'audio'> | Gendy3Args, named?: Gendy3Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A `Gendy1` that scales its segments to keep a given pitch. */
export const Gendy3: { readonly ar: Gendy3Call<'audio'>; readonly kr: Gendy3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy3_SPEC)

interface GrainBufArgs extends NamedArguments {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number | undefined
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The mono buffer to take grains from. The buffer must have one channel. sclang calls it `sndbuf`. */
  readonly buf?: RateUpTo<'demand'> | undefined
  /** The playback speed of a grain; negative plays backwards. Default: 1. sclang calls it `rate`. */
  readonly speed?: RateUpTo<'demand'> | undefined
  /** Where a grain starts, 0 to 1 across the buffer. Default: 0. */
  readonly pos?: RateUpTo<'demand'> | undefined
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: RateUpTo<'demand'> | undefined
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: RateUpTo<'demand'> | undefined
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: RateUpTo<'demand'> | undefined
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: RateUpTo<'audio'> | undefined
}
interface GrainBufCall<R extends 'audio'> {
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, buf: RateUpTo<'demand'>, speed?: RateUpTo<'demand'>, pos?: RateUpTo<'demand'>, interp?: RateUpTo<'demand'>, pan?: RateUpTo<'demand'>, envBuf?: RateUpTo<'demand'>, maxGrains?: RateUpTo<'audio'>): GE<R>
  /** Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with. */
  (named: (GrainBufArgs & NeedsArgument<'trig' | 'buf'>) | MayHoldArgument<GrainBufArgs, 'trig' | 'buf'>): GE<R>
  /**
   * Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   */
  (numChannels: number | undefined, named: (GrainBufArgs & NeedsArgument<'trig' | 'buf'>) | MayHoldArgument<GrainBufArgs, 'trig' | 'buf'>): GE<R>
  /**
   * Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, named: (GrainBufArgs & NeedsArgument<'buf'>) | MayHoldArgument<GrainBufArgs, 'buf'>): GE<R>
  /**
   * Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, named: (GrainBufArgs & NeedsArgument<'buf'>) | MayHoldArgument<GrainBufArgs, 'buf'>): GE<R>
  /**
   * Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param buf The mono buffer to take grains from. The buffer must have one channel. sclang calls it `sndbuf`.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, buf: RateUpTo<'demand'>, named: GrainBufArgs): GE<R>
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, buf: RateUpTo<'demand'> | (GrainBufArgs & NeedsArgument<'buf'>) | MayHoldArgument<GrainBufArgs, 'buf'>, speed?: RateUpTo<'demand'> | GrainBufArgs, pos?: RateUpTo<'demand'> | GrainBufArgs, interp?: RateUpTo<'demand'> | GrainBufArgs, pan?: RateUpTo<'demand'> | GrainBufArgs, envBuf?: RateUpTo<'demand'> | GrainBufArgs, maxGrains?: RateUpTo<'audio'> | GrainBufArgs, named?: GrainBufArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with. */
export const GrainBuf: { readonly ar: GrainBufCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainBuf_SPEC)

interface GrainFMArgs extends NamedArguments {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number | undefined
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The carrier frequency in Hz. Default: 440. sclang calls it `carfreq`. */
  readonly carFreq?: RateUpTo<'demand'> | undefined
  /** The modulator frequency in Hz. Default: 200. sclang calls it `modfreq`. */
  readonly modFreq?: RateUpTo<'demand'> | undefined
  /** The modulation index: the peak deviation divided by `modFreq`. Default: 1. */
  readonly index?: RateUpTo<'demand'> | undefined
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: RateUpTo<'demand'> | undefined
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: RateUpTo<'demand'> | undefined
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: RateUpTo<'audio'> | undefined
}
interface GrainFMCall<R extends 'audio'> {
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur?: RateUpTo<'demand'>, carFreq?: RateUpTo<'demand'>, modFreq?: RateUpTo<'demand'>, index?: RateUpTo<'demand'>, pan?: RateUpTo<'demand'>, envBuf?: RateUpTo<'demand'>, maxGrains?: RateUpTo<'audio'>): GE<R>
  /** Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with. */
  (named: (GrainFMArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainFMArgs, 'trig'>): GE<R>
  /**
   * Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   */
  (numChannels: number | undefined, named: (GrainFMArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainFMArgs, 'trig'>): GE<R>
  /**
   * Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, named: GrainFMArgs): GE<R>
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'> | (GrainFMArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainFMArgs, 'trig'>, dur?: RateUpTo<'demand'> | GrainFMArgs, carFreq?: RateUpTo<'demand'> | GrainFMArgs, modFreq?: RateUpTo<'demand'> | GrainFMArgs, index?: RateUpTo<'demand'> | GrainFMArgs, pan?: RateUpTo<'demand'> | GrainFMArgs, envBuf?: RateUpTo<'demand'> | GrainFMArgs, maxGrains?: RateUpTo<'audio'> | GrainFMArgs, named?: GrainFMArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with. */
export const GrainFM: { readonly ar: GrainFMCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainFM_SPEC)

interface GrainInArgs extends NamedArguments {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number | undefined
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The signal to cut grains from. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: RateUpTo<'demand'> | undefined
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: RateUpTo<'demand'> | undefined
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: RateUpTo<'audio'> | undefined
}
interface GrainInCall<R extends 'audio'> {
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, input: RateUpTo<'audio'>, pan?: RateUpTo<'demand'>, envBuf?: RateUpTo<'demand'>, maxGrains?: RateUpTo<'audio'>): GE<R>
  /** Cuts a grain out of a live signal on each trigger. */
  (named: (GrainInArgs & NeedsArgument<'trig' | 'in'>) | MayHoldArgument<GrainInArgs, 'trig' | 'in'>): GE<R>
  /**
   * Cuts a grain out of a live signal on each trigger.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   */
  (numChannels: number | undefined, named: (GrainInArgs & NeedsArgument<'trig' | 'in'>) | MayHoldArgument<GrainInArgs, 'trig' | 'in'>): GE<R>
  /**
   * Cuts a grain out of a live signal on each trigger.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, named: (GrainInArgs & NeedsArgument<'in'>) | MayHoldArgument<GrainInArgs, 'in'>): GE<R>
  /**
   * Cuts a grain out of a live signal on each trigger.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, named: (GrainInArgs & NeedsArgument<'in'>) | MayHoldArgument<GrainInArgs, 'in'>): GE<R>
  /**
   * Cuts a grain out of a live signal on each trigger.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   * @param dur The length of a grain in seconds. Default: 1.
   * @param input The signal to cut grains from.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, input: RateUpTo<'audio'>, named: GrainInArgs): GE<R>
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur: RateUpTo<'demand'> | undefined, input: RateUpTo<'audio'> | (GrainInArgs & NeedsArgument<'in'>) | MayHoldArgument<GrainInArgs, 'in'>, pan?: RateUpTo<'demand'> | GrainInArgs, envBuf?: RateUpTo<'demand'> | GrainInArgs, maxGrains?: RateUpTo<'audio'> | GrainInArgs, named?: GrainInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Cuts a grain out of a live signal on each trigger. */
export const GrainIn: { readonly ar: GrainInCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainIn_SPEC)

interface GrainSinArgs extends NamedArguments {
  /** The number of output channels to pan across. Default: 1. */
  readonly numChannels?: number | undefined
  /** Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`. */
  readonly trig?: RateUpTo<'audio'> | undefined
  /** The length of a grain in seconds. Default: 1. */
  readonly dur?: RateUpTo<'demand'> | undefined
  /** The frequency of a grain in Hz. Default: 440. */
  readonly freq?: RateUpTo<'demand'> | undefined
  /**
   * The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.
   * Default: 0.
   */
  readonly pan?: RateUpTo<'demand'> | undefined
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. The buffer must have one channel. Default:
   * -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: RateUpTo<'demand'> | undefined
  /**
   * The most grains that can sound at once; further ones are dropped. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: RateUpTo<'audio'> | undefined
}
interface GrainSinCall<R extends 'audio'> {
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, dur?: RateUpTo<'demand'>, freq?: RateUpTo<'demand'>, pan?: RateUpTo<'demand'>, envBuf?: RateUpTo<'demand'>, maxGrains?: RateUpTo<'audio'>): GE<R>
  /** Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with. */
  (named: (GrainSinArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainSinArgs, 'trig'>): GE<R>
  /**
   * Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   */
  (numChannels: number | undefined, named: (GrainSinArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainSinArgs, 'trig'>): GE<R>
  /**
   * Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with.
   *
   * @param numChannels The number of output channels to pan across. Default: 1.
   * @param trig Starts a grain each time it rises above 0. In sclang the default is 0. sclang calls it `trigger`.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'>, named: GrainSinArgs): GE<R>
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
   * @param maxGrains The most grains that can sound at once; further ones are dropped. It must be at least 2. It
   * must be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trig: RateUpTo<'audio'> | (GrainSinArgs & NeedsArgument<'trig'>) | MayHoldArgument<GrainSinArgs, 'trig'>, dur?: RateUpTo<'demand'> | GrainSinArgs, freq?: RateUpTo<'demand'> | GrainSinArgs, pan?: RateUpTo<'demand'> | GrainSinArgs, envBuf?: RateUpTo<'demand'> | GrainSinArgs, maxGrains?: RateUpTo<'audio'> | GrainSinArgs, named?: GrainSinArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with. */
export const GrainSin: { readonly ar: GrainSinCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainSin_SPEC)

interface Warp1Args extends NamedArguments {
  /** The number of channels in the buffer. It must be at most 16. In sclang the default is 1. */
  readonly numChannels?: number | undefined
  /**
   * The buffer to take grains from. The buffer's channel count must match `numChannels`. In sclang the default is 0.
   * sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** Where new grains start, 0 to 1 across the buffer. Default: 0. sclang calls it `pointer`. */
  readonly pos?: RateUpTo<'demand'> | undefined
  /** The playback speed of a grain, which sets the pitch. Default: 1. sclang calls it `freqScale`. */
  readonly speed?: RateUpTo<'demand'> | undefined
  /** The length of a grain in seconds. Default: 0.2. sclang calls it `windowSize`. */
  readonly winSize?: RateUpTo<'demand'> | undefined
  /**
   * A mono buffer with the envelope of a grain, or -1 for a Hann window. It must be other than a LocalBuf. The
   * buffer must have one channel. Default: -1. sclang calls it `envbufnum`.
   */
  readonly envBuf?: RateUpTo<'audio'> | undefined
  /** How many grains sound at once. Default: 8. */
  readonly overlaps?: RateUpTo<'demand'> | undefined
  /**
   * How far the length of a grain may stray at random, as a fraction of `winSize`. Default: 0. sclang calls it
   * `windowRandRatio`.
   */
  readonly winRand?: RateUpTo<'audio'> | undefined
  /** 1 for no interpolation, 2 for linear, 4 for cubic. Default: 1. */
  readonly interp?: RateUpTo<'audio'> | undefined
}
interface Warp1Call<R extends 'audio'> {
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
  (numChannels: number, buf: RateUpTo<'audio'>, pos?: RateUpTo<'demand'>, speed?: RateUpTo<'demand'>, winSize?: RateUpTo<'demand'>, envBuf?: RateUpTo<'audio'>, overlaps?: RateUpTo<'demand'>, winRand?: RateUpTo<'audio'>, interp?: RateUpTo<'audio'>): GE<R>
  /** Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart. */
  (named: (Warp1Args & NeedsArgument<'numChannels' | 'buf'>) | MayHoldArgument<Warp1Args, 'numChannels' | 'buf'>): GE<R>
  /**
   * Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart.
   *
   * @param numChannels The number of channels in the buffer. It must be at most 16. In sclang the default is 1.
   */
  (numChannels: number, named: (Warp1Args & NeedsArgument<'buf'>) | MayHoldArgument<Warp1Args, 'buf'>): GE<R>
  /**
   * Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart.
   *
   * @param numChannels The number of channels in the buffer. It must be at most 16. In sclang the default is 1.
   * @param buf The buffer to take grains from. The buffer's channel count must match `numChannels`. In sclang the
   * default is 0. sclang calls it `bufnum`.
   */
  (numChannels: number, buf: RateUpTo<'audio'>, named: Warp1Args): GE<R>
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
  (numChannels: number, buf: RateUpTo<'audio'> | (Warp1Args & NeedsArgument<'buf'>) | MayHoldArgument<Warp1Args, 'buf'>, pos?: RateUpTo<'demand'> | Warp1Args, speed?: RateUpTo<'demand'> | Warp1Args, winSize?: RateUpTo<'demand'> | Warp1Args, envBuf?: RateUpTo<'audio'> | Warp1Args, overlaps?: RateUpTo<'demand'> | Warp1Args, winRand?: RateUpTo<'audio'> | Warp1Args, interp?: RateUpTo<'audio'> | Warp1Args, named?: Warp1Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart. */
export const Warp1: { readonly ar: Warp1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Warp1_SPEC)

interface InArgs extends NamedArguments {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number | undefined
}
interface InCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'>, numChannels?: number): GE<R>
  /** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
  (named: (InArgs & NeedsArgument<'bus'>) | MayHoldArgument<InArgs, 'bus'>): GE<R>
  /**
   * Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   */
  (bus: RateUpTo<'audio'>, named: InArgs): GE<R>
  /**
   * Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'> | (InArgs & NeedsArgument<'bus'>) | MayHoldArgument<InArgs, 'bus'>, numChannels?: number | InArgs, named?: InArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
export const In: { readonly ar: InCall<'audio'>; readonly kr: InCall<'control'>; readonly ir: InCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.In_SPEC)

interface InFeedbackArgs extends NamedArguments {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number | undefined
}
interface InFeedbackCall<R extends 'audio'> {
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'>, numChannels?: number): GE<R>
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   */
  (named: (InFeedbackArgs & NeedsArgument<'bus'>) | MayHoldArgument<InFeedbackArgs, 'bus'>): GE<R>
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   */
  (bus: RateUpTo<'audio'>, named: InFeedbackArgs): GE<R>
  /**
   * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
   * later.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'> | (InFeedbackArgs & NeedsArgument<'bus'>) | MayHoldArgument<InFeedbackArgs, 'bus'>, numChannels?: number | InFeedbackArgs, named?: InFeedbackArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run
 * later.
 */
export const InFeedback: { readonly ar: InFeedbackCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InFeedback_SPEC)

interface InTrigArgs extends NamedArguments {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number | undefined
}
interface InTrigCall<R extends 'control'> {
  /**
   * Gives a control bus's value for one block each time the bus is set, and otherwise 0.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'>, numChannels?: number): GE<R>
  /** Gives a control bus's value for one block each time the bus is set, and otherwise 0. */
  (named: (InTrigArgs & NeedsArgument<'bus'>) | MayHoldArgument<InTrigArgs, 'bus'>): GE<R>
  /**
   * Gives a control bus's value for one block each time the bus is set, and otherwise 0.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   */
  (bus: RateUpTo<'audio'>, named: InTrigArgs): GE<R>
  /**
   * Gives a control bus's value for one block each time the bus is set, and otherwise 0.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: RateUpTo<'audio'> | (InTrigArgs & NeedsArgument<'bus'>) | MayHoldArgument<InTrigArgs, 'bus'>, numChannels?: number | InTrigArgs, named?: InTrigArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives a control bus's value for one block each time the bus is set, and otherwise 0. */
export const InTrig: { readonly kr: InTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.InTrig_SPEC)

interface LagInArgs extends NamedArguments {
  /** The first bus to read. In sclang the default is 0. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** How many buses to read. It must be at most 3. Default: 1. */
  readonly numChannels?: number | undefined
  /**
   * The seconds that a change takes to come within 60 dB of its target. Read once, when the synth starts. Default:
   * 0.1. sclang calls it `lag`.
   */
  readonly time?: RateUpTo<'audio'> | undefined
}
interface LagInCall<R extends 'control'> {
  /**
   * Reads control buses and smooths their changes.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. It must be at most 3. Default: 1.
   * @param time The seconds that a change takes to come within 60 dB of its target. Read once, when the synth
   * starts. Default: 0.1. sclang calls it `lag`.
   */
  (bus: RateUpTo<'audio'>, numChannels?: number, time?: RateUpTo<'audio'>): GE<R>
  /** Reads control buses and smooths their changes. */
  (named: (LagInArgs & NeedsArgument<'bus'>) | MayHoldArgument<LagInArgs, 'bus'>): GE<R>
  /**
   * Reads control buses and smooths their changes.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   */
  (bus: RateUpTo<'audio'>, named: LagInArgs): GE<R>
  /**
   * Reads control buses and smooths their changes.
   *
   * @param bus The first bus to read. In sclang the default is 0.
   * @param numChannels How many buses to read. It must be at most 3. Default: 1.
   * @param time The seconds that a change takes to come within 60 dB of its target. Read once, when the synth
   * starts. Default: 0.1. sclang calls it `lag`.
   */
  (bus: RateUpTo<'audio'> | (LagInArgs & NeedsArgument<'bus'>) | MayHoldArgument<LagInArgs, 'bus'>, numChannels?: number | LagInArgs, time?: RateUpTo<'audio'> | LagInArgs, named?: LagInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Reads control buses and smooths their changes. */
export const LagIn: { readonly kr: LagInCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LagIn_SPEC)

interface LocalInArgs extends NamedArguments {
  /**
   * One value for each channel, heard until `LocalOut` has written: `[0, 0]` is stereo. Default: 0. sclang calls it
   * `default`.
   */
  readonly init?: RateUpTo<'audio'> | undefined
}
interface LocalInCall<R extends 'audio' | 'control'> {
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
  (init?: RateUpTo<'audio'>): GE<R>
  /**
   * Reads what this synth's `LocalOut` wrote one block earlier, for feedback. A synth can have one at audio rate and
   * one at control rate.
   *
   * Unlike sclang: It takes a number of channels, and then the initial values.
   *
   * In sclang the order of the arguments is `numChannels, default`.
   */
  (named: LocalInArgs): GE<R>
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
  (init?: RateUpTo<'audio'> | LocalInArgs, named?: LocalInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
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

interface LocalOutArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The channels to feed back; as many as the `LocalIn` has. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<R> | undefined
}
interface LocalOutCall<R extends 'audio' | 'control'> {
  /**
   * Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later.
   *
   * @param input The channels to feed back; as many as the `LocalIn` has. sclang calls it `channelsArray`.
   */
  (input: RateUpTo<R>): void
  /** Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later. */
  (named: (LocalOutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LocalOutArgs<R>, 'in'>): void
  /**
   * Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later.
   *
   * @param input The channels to feed back; as many as the `LocalIn` has. sclang calls it `channelsArray`.
   */
  (input: RateUpTo<R> | (LocalOutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LocalOutArgs<R>, 'in'>, named?: LocalOutArgs<R>): void
}
/** Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later. */
export const LocalOut: { readonly ar: LocalOutCall<'audio'>; readonly kr: OfEitherRate<LocalOutCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.LocalOut_SPEC)

interface OffsetOutArgs extends NamedArguments {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface OffsetOutCall {
  /**
   * An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<'audio'>): void
  /** An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary. */
  (named: (OffsetOutArgs & NeedsArgument<'bus' | 'in'>) | MayHoldArgument<OffsetOutArgs, 'bus' | 'in'>): void
  /**
   * An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   */
  (bus: RateUpTo<'audio'>, named: (OffsetOutArgs & NeedsArgument<'in'>) | MayHoldArgument<OffsetOutArgs, 'in'>): void
  /**
   * An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (OffsetOutArgs & NeedsArgument<'in'>) | MayHoldArgument<OffsetOutArgs, 'in'>, named?: OffsetOutArgs): void
}
/** An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary. */
export const OffsetOut: { readonly ar: OffsetOutCall } = /* @__PURE__ */ bindUGen(specs.OffsetOut_SPEC)

interface OutArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<R> | undefined
}
interface OutCall<R extends 'audio' | 'control'> {
  /**
   * Adds a signal to what buses already carry in this block.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R>): void
  /** Adds a signal to what buses already carry in this block. */
  (named: (OutArgs<R> & NeedsArgument<'bus' | 'in'>) | MayHoldArgument<OutArgs<R>, 'bus' | 'in'>): void
  /**
   * Adds a signal to what buses already carry in this block.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   */
  (bus: RateUpTo<'audio'>, named: (OutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OutArgs<R>, 'in'>): void
  /**
   * Adds a signal to what buses already carry in this block.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R> | (OutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<OutArgs<R>, 'in'>, named?: OutArgs<R>): void
}
/** Adds a signal to what buses already carry in this block. */
export const Out: { readonly ar: OutCall<'audio'>; readonly kr: OfEitherRate<OutCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Out_SPEC)

interface ReplaceOutArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<R> | undefined
}
interface ReplaceOutCall<R extends 'audio' | 'control'> {
  /**
   * Writes a signal over what buses already carry.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R>): void
  /** Writes a signal over what buses already carry. */
  (named: (ReplaceOutArgs<R> & NeedsArgument<'bus' | 'in'>) | MayHoldArgument<ReplaceOutArgs<R>, 'bus' | 'in'>): void
  /**
   * Writes a signal over what buses already carry.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   */
  (bus: RateUpTo<'audio'>, named: (ReplaceOutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ReplaceOutArgs<R>, 'in'>): void
  /**
   * Writes a signal over what buses already carry.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R> | (ReplaceOutArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ReplaceOutArgs<R>, 'in'>, named?: ReplaceOutArgs<R>): void
}
/** Writes a signal over what buses already carry. */
export const ReplaceOut: { readonly ar: ReplaceOutCall<'audio'>; readonly kr: OfEitherRate<ReplaceOutCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.ReplaceOut_SPEC)

interface SharedInArgs extends NamedArguments {
  /** The first shared control to read. Default: 0. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** How many to read. Default: 1. */
  readonly numChannels?: number | undefined
}
interface SharedInCall<R extends 'control'> {
  /**
   * Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`.
   *
   * @param bus The first shared control to read. Default: 0.
   * @param numChannels How many to read. Default: 1.
   */
  (bus?: RateUpTo<'audio'>, numChannels?: number): GE<R>
  /** Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`. */
  (named: SharedInArgs): GE<R>
  /**
   * Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`.
   *
   * @param bus The first shared control to read. Default: 0.
   * @param numChannels How many to read. Default: 1.
   */
  (bus?: RateUpTo<'audio'> | SharedInArgs, numChannels?: number | SharedInArgs, named?: SharedInArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`. */
export const SharedIn: { readonly kr: SharedInCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SharedIn_SPEC)

interface SharedOutArgs extends NamedArguments {
  /** The shared control for the first channel. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** The channels to write. */
  readonly channelsArray?: RateUpTo<'audio'> | undefined
}
interface SharedOutCall {
  /**
   * Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`.
   *
   * @param bus The shared control for the first channel.
   * @param channelsArray The channels to write.
   */
  (bus: RateUpTo<'audio'>, channelsArray: RateUpTo<'audio'>): void
  /** Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`. */
  (named: (SharedOutArgs & NeedsArgument<'bus' | 'channelsArray'>) | MayHoldArgument<SharedOutArgs, 'bus' | 'channelsArray'>): void
  /**
   * Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`.
   *
   * @param bus The shared control for the first channel.
   */
  (bus: RateUpTo<'audio'>, named: (SharedOutArgs & NeedsArgument<'channelsArray'>) | MayHoldArgument<SharedOutArgs, 'channelsArray'>): void
  /**
   * Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`.
   *
   * @param bus The shared control for the first channel.
   * @param channelsArray The channels to write.
   */
  (bus: RateUpTo<'audio'>, channelsArray: RateUpTo<'audio'> | (SharedOutArgs & NeedsArgument<'channelsArray'>) | MayHoldArgument<SharedOutArgs, 'channelsArray'>, named?: SharedOutArgs): void
}
/** Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`. */
export const SharedOut: { readonly kr: SharedOutCall } = /* @__PURE__ */ bindUGen(specs.SharedOut_SPEC)

interface XOutArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The bus for the first channel; the others go to the buses after it. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /** The channels to write. sclang calls it `channelsArray`. */
  readonly in?: RateUpTo<R> | undefined
  /** The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them). */
  readonly xfade?: RateUpTo<'audio'> | undefined
}
interface XOutCall<R extends 'audio' | 'control'> {
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   * @param xfade The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them).
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R>, xfade: RateUpTo<'audio'>): void
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   */
  (named: (XOutArgs<R> & NeedsArgument<'bus' | 'in' | 'xfade'>) | MayHoldArgument<XOutArgs<R>, 'bus' | 'in' | 'xfade'>): void
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   */
  (bus: RateUpTo<'audio'>, named: (XOutArgs<R> & NeedsArgument<'in' | 'xfade'>) | MayHoldArgument<XOutArgs<R>, 'in' | 'xfade'>): void
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R>, named: (XOutArgs<R> & NeedsArgument<'xfade'>) | MayHoldArgument<XOutArgs<R>, 'xfade'>): void
  /**
   * Crossfades between what buses already carry and a signal.
   *
   * In sclang the order of the arguments is `bus, xfade, channelsArray`.
   *
   * @param bus The bus for the first channel; the others go to the buses after it.
   * @param input The channels to write. sclang calls it `channelsArray`.
   * @param xfade The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them).
   */
  (bus: RateUpTo<'audio'>, input: RateUpTo<R>, xfade: RateUpTo<'audio'> | (XOutArgs<R> & NeedsArgument<'xfade'>) | MayHoldArgument<XOutArgs<R>, 'xfade'>, named?: XOutArgs<R>): void
}
/**
 * Crossfades between what buses already carry and a signal.
 *
 * In sclang the order of the arguments is `bus, xfade, channelsArray`.
 */
export const XOut: { readonly ar: XOutCall<'audio'>; readonly kr: OfEitherRate<XOutCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.XOut_SPEC)

interface A2KArgs extends NamedArguments {
  /** The audio-rate signal. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface A2KCall<R extends 'control'> {
  /**
   * Turns audio into a control-rate signal by taking the first sample of each block.
   *
   * @param input The audio-rate signal. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>): GE<R>
  /** Turns audio into a control-rate signal by taking the first sample of each block. */
  (named: (A2KArgs & NeedsArgument<'in'>) | MayHoldArgument<A2KArgs, 'in'>): GE<R>
  /**
   * Turns audio into a control-rate signal by taking the first sample of each block.
   *
   * @param input The audio-rate signal. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'> | (A2KArgs & NeedsArgument<'in'>) | MayHoldArgument<A2KArgs, 'in'>, named?: A2KArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns audio into a control-rate signal by taking the first sample of each block. */
export const A2K: { readonly kr: A2KCall<'control'> } = /* @__PURE__ */ bindUGen(specs.A2K_SPEC)

interface AmpCompArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The note's frequency in Hz. Default: 261.626. In sclang the default is 261.625565301. */
  readonly freq?: RateUpTo<R> | undefined
  /** The frequency in Hz that gets a gain of 1. Default: 261.626. In sclang the default is 261.625565301. */
  readonly root?: RateUpTo<'audio'> | undefined
  /** How steeply the gain falls; 0 is flat. Default: 0.3333. sclang calls it `exp`. */
  readonly expon?: RateUpTo<'audio'> | undefined
}
interface AmpCompCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes.
   *
   * @param freq The note's frequency in Hz. Default: 261.626. In sclang the default is 261.625565301.
   * @param root The frequency in Hz that gets a gain of 1. Default: 261.626. In sclang the default is 261.625565301.
   * @param expon How steeply the gain falls; 0 is flat. Default: 0.3333. sclang calls it `exp`.
   */
  (freq?: RateUpTo<R>, root?: RateUpTo<'audio'>, expon?: RateUpTo<'audio'>): GE<R>
  /** A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes. */
  (named: AmpCompArgs<R>): GE<R>
  /**
   * A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes.
   *
   * @param freq The note's frequency in Hz. Default: 261.626. In sclang the default is 261.625565301.
   * @param root The frequency in Hz that gets a gain of 1. Default: 261.626. In sclang the default is 261.625565301.
   * @param expon How steeply the gain falls; 0 is flat. Default: 0.3333. sclang calls it `exp`.
   */
  (freq?: RateUpTo<R> | AmpCompArgs<R>, root?: RateUpTo<'audio'> | AmpCompArgs<R>, expon?: RateUpTo<'audio'> | AmpCompArgs<R>, named?: AmpCompArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes. */
export const AmpComp: { readonly ar: AmpCompCall<'audio'>; readonly kr: OfEitherRate<AmpCompCall<'control'>>; readonly ir: OfEitherRate<AmpCompCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.AmpComp_SPEC)

interface AmpCompAArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The note's frequency in Hz. Default: 1000. */
  readonly freq?: RateUpTo<R> | undefined
  /** The frequency in Hz that gets the gain `rootAmp`. Read once, when the synth starts. Default: 0. */
  readonly root?: RateUpTo<'audio'> | undefined
  /** The gain where the ear is most sensitive, near 2.5 kHz. Read once, when the synth starts. Default: 0.32. */
  readonly minAmp?: RateUpTo<'audio'> | undefined
  /** The gain at `root`. Read once, when the synth starts. Default: 1. */
  readonly rootAmp?: RateUpTo<'audio'> | undefined
}
interface AmpCompACall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * A gain that evens out the loudness of notes by the A-weighting curve.
   *
   * @param freq The note's frequency in Hz. Default: 1000.
   * @param root The frequency in Hz that gets the gain `rootAmp`. Read once, when the synth starts. Default: 0.
   * @param minAmp The gain where the ear is most sensitive, near 2.5 kHz. Read once, when the synth starts. Default:
   * 0.32.
   * @param rootAmp The gain at `root`. Read once, when the synth starts. Default: 1.
   */
  (freq?: RateUpTo<R>, root?: RateUpTo<'audio'>, minAmp?: RateUpTo<'audio'>, rootAmp?: RateUpTo<'audio'>): GE<R>
  /** A gain that evens out the loudness of notes by the A-weighting curve. */
  (named: AmpCompAArgs<R>): GE<R>
  /**
   * A gain that evens out the loudness of notes by the A-weighting curve.
   *
   * @param freq The note's frequency in Hz. Default: 1000.
   * @param root The frequency in Hz that gets the gain `rootAmp`. Read once, when the synth starts. Default: 0.
   * @param minAmp The gain where the ear is most sensitive, near 2.5 kHz. Read once, when the synth starts. Default:
   * 0.32.
   * @param rootAmp The gain at `root`. Read once, when the synth starts. Default: 1.
   */
  (freq?: RateUpTo<R> | AmpCompAArgs<R>, root?: RateUpTo<'audio'> | AmpCompAArgs<R>, minAmp?: RateUpTo<'audio'> | AmpCompAArgs<R>, rootAmp?: RateUpTo<'audio'> | AmpCompAArgs<R>, named?: AmpCompAArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A gain that evens out the loudness of notes by the A-weighting curve. */
export const AmpCompA: { readonly ar: AmpCompACall<'audio'>; readonly kr: OfEitherRate<AmpCompACall<'control'>>; readonly ir: OfEitherRate<AmpCompACall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.AmpCompA_SPEC)

interface ClipArgs extends NamedArguments {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface ClipCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Holds a signal at a bound whenever it would pass it.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** Holds a signal at a bound whenever it would pass it. */
  (named: (ClipArgs & NeedsArgument<'in'>) | MayHoldArgument<ClipArgs, 'in'>): GE<R>
  /**
   * Holds a signal at a bound whenever it would pass it.
   *
   * @param input The signal to confine. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: ClipArgs): GE<R>
  /**
   * Holds a signal at a bound whenever it would pass it.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'> | (ClipArgs & NeedsArgument<'in'>) | MayHoldArgument<ClipArgs, 'in'>, lo?: RateUpTo<'audio'> | ClipArgs, hi?: RateUpTo<'audio'> | ClipArgs, named?: ClipArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Holds a signal at a bound whenever it would pass it. */
export const Clip: { readonly ar: ClipCall<'audio'>; readonly kr: ClipCall<'control'>; readonly ir: ClipCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Clip_SPEC)

interface DCArgs extends NamedArguments {
  /** Its value. Read once, when the synth starts. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface DCCall<R extends 'audio' | 'control'> {
  /**
   * A signal that never changes.
   *
   * @param input Its value. Read once, when the synth starts. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>): GE<R>
  /** A signal that never changes. */
  (named: (DCArgs & NeedsArgument<'in'>) | MayHoldArgument<DCArgs, 'in'>): GE<R>
  /**
   * A signal that never changes.
   *
   * @param input Its value. Read once, when the synth starts. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'> | (DCArgs & NeedsArgument<'in'>) | MayHoldArgument<DCArgs, 'in'>, named?: DCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A signal that never changes. */
export const DC: { readonly ar: DCCall<'audio'>; readonly kr: DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DC_SPEC)

interface EnvGenArgs extends NamedArguments {
  /** The shape to play, such as `Env.adsr()`. Read once a block, even at audio rate. */
  readonly envelope?: Env | undefined
  /** Starts the envelope on rising above 0, and releases it on falling back to 0. Default: 1. */
  readonly gate?: RateUpTo<'audio'> | undefined
  /** Multiplies the levels. Read once a block, even at audio rate. Default: 1. */
  readonly levelScale?: RateUpTo<'audio'> | undefined
  /** Is added to the scaled levels. Read once a block, even at audio rate. Default: 0. */
  readonly levelBias?: RateUpTo<'audio'> | undefined
  /** Multiplies the durations. Read once a block, even at audio rate. Default: 1. */
  readonly timeScale?: RateUpTo<'audio'> | undefined
  /** What happens when the envelope ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface EnvGenCall<R extends 'audio' | 'control'> {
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
  (envelope: Env, gate?: RateUpTo<'audio'>, levelScale?: RateUpTo<'audio'>, levelBias?: RateUpTo<'audio'>, timeScale?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /** Plays an envelope. */
  (named: (EnvGenArgs & NeedsArgument<'envelope'>) | MayHoldArgument<EnvGenArgs, 'envelope'>): GE<R>
  /**
   * Plays an envelope.
   *
   * @param envelope The shape to play, such as `Env.adsr()`. Read once a block, even at audio rate.
   */
  (envelope: Env, named: EnvGenArgs): GE<R>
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
  (envelope: Env | (EnvGenArgs & NeedsArgument<'envelope'>) | MayHoldArgument<EnvGenArgs, 'envelope'>, gate?: RateUpTo<'audio'> | EnvGenArgs, levelScale?: RateUpTo<'audio'> | EnvGenArgs, levelBias?: RateUpTo<'audio'> | EnvGenArgs, timeScale?: RateUpTo<'audio'> | EnvGenArgs, doneAction?: RateUpTo<'audio'> | EnvGenArgs, named?: EnvGenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays an envelope. */
export const EnvGen: { readonly ar: EnvGenCall<'audio'>; readonly kr: EnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.EnvGen_SPEC)

interface FoldArgs extends NamedArguments {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface FoldCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Mirrors a signal back into a range at its bounds.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** Mirrors a signal back into a range at its bounds. */
  (named: (FoldArgs & NeedsArgument<'in'>) | MayHoldArgument<FoldArgs, 'in'>): GE<R>
  /**
   * Mirrors a signal back into a range at its bounds.
   *
   * @param input The signal to confine. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: FoldArgs): GE<R>
  /**
   * Mirrors a signal back into a range at its bounds.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'> | (FoldArgs & NeedsArgument<'in'>) | MayHoldArgument<FoldArgs, 'in'>, lo?: RateUpTo<'audio'> | FoldArgs, hi?: RateUpTo<'audio'> | FoldArgs, named?: FoldArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Mirrors a signal back into a range at its bounds. */
export const Fold: { readonly ar: FoldCall<'audio'>; readonly kr: FoldCall<'control'>; readonly ir: FoldCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Fold_SPEC)

interface IEnvGenArgs extends NamedArguments {
  /** The shape to read. */
  readonly envelope?: Env | undefined
  /** The time to read, in seconds from the envelope's start. */
  readonly index?: RateUpTo<'audio'> | undefined
}
interface IEnvGenCall<R extends 'audio' | 'control'> {
  /**
   * Looks up an envelope's level at any time, so that a signal can move through it freely.
   *
   * @param envelope The shape to read.
   * @param index The time to read, in seconds from the envelope's start.
   */
  (envelope: Env, index: RateUpTo<'audio'>): GE<R>
  /** Looks up an envelope's level at any time, so that a signal can move through it freely. */
  (named: (IEnvGenArgs & NeedsArgument<'envelope' | 'index'>) | MayHoldArgument<IEnvGenArgs, 'envelope' | 'index'>): GE<R>
  /**
   * Looks up an envelope's level at any time, so that a signal can move through it freely.
   *
   * @param envelope The shape to read.
   */
  (envelope: Env, named: (IEnvGenArgs & NeedsArgument<'index'>) | MayHoldArgument<IEnvGenArgs, 'index'>): GE<R>
  /**
   * Looks up an envelope's level at any time, so that a signal can move through it freely.
   *
   * @param envelope The shape to read.
   * @param index The time to read, in seconds from the envelope's start.
   */
  (envelope: Env, index: RateUpTo<'audio'> | (IEnvGenArgs & NeedsArgument<'index'>) | MayHoldArgument<IEnvGenArgs, 'index'>, named?: IEnvGenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Looks up an envelope's level at any time, so that a signal can move through it freely. */
export const IEnvGen: { readonly ar: IEnvGenCall<'audio'>; readonly kr: IEnvGenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.IEnvGen_SPEC)

interface ImpulseArgs extends NamedArguments {
  /** Impulses per second; 0 gives just one, at the start. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Phase offset in cycles, from 0 to 1. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface ImpulseCall<R extends 'audio' | 'control'> {
  /**
   * Single samples of 1 at a steady rate, with 0 between them.
   *
   * @param freq Impulses per second; 0 gives just one, at the start. Default: 440.
   * @param phase Phase offset in cycles, from 0 to 1. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** Single samples of 1 at a steady rate, with 0 between them. */
  (named: ImpulseArgs): GE<R>
  /**
   * Single samples of 1 at a steady rate, with 0 between them.
   *
   * @param freq Impulses per second; 0 gives just one, at the start. Default: 440.
   * @param phase Phase offset in cycles, from 0 to 1. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | ImpulseArgs, phase?: RateUpTo<'audio'> | ImpulseArgs, named?: ImpulseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Single samples of 1 at a steady rate, with 0 between them. */
export const Impulse: { readonly ar: ImpulseCall<'audio'>; readonly kr: ImpulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Impulse_SPEC)

interface InRangeArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The signal to test. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface InRangeCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<R>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (InRangeArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<InRangeArgs<R>, 'in'>): GE<R>
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: InRangeArgs<R>): GE<R>
  /**
   * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<R> | (InRangeArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<InRangeArgs<R>, 'in'>, lo?: RateUpTo<'audio'> | InRangeArgs<R>, hi?: RateUpTo<'audio'> | InRangeArgs<R>, named?: InRangeArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives 1 while a signal lies between two bounds or on one, and otherwise 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const InRange: { readonly ar: InRangeCall<'audio'>; readonly kr: OfEitherRate<InRangeCall<'control'>>; readonly ir: OfEitherRate<InRangeCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.InRange_SPEC)

interface InRectArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The point's horizontal position. In sclang the default is 0. */
  readonly x?: RateUpTo<R> | undefined
  /** The point's vertical position. In sclang the default is 0. */
  readonly y?: RateUpTo<R> | undefined
  /** The lower bound of `x`. Default: 0. */
  readonly left?: RateUpTo<'audio'> | undefined
  /** The lower bound of `y`. Default: 0. */
  readonly top?: RateUpTo<'audio'> | undefined
  /** The upper bound of `x`. Default: 1. */
  readonly right?: RateUpTo<'audio'> | undefined
  /** The upper bound of `y`. Default: 1. */
  readonly bottom?: RateUpTo<'audio'> | undefined
}
interface InRectCall<R extends 'audio' | 'control' | 'scalar'> {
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
  (x: RateUpTo<R>, y: RateUpTo<R>, left?: RateUpTo<'audio'>, top?: RateUpTo<'audio'>, right?: RateUpTo<'audio'>, bottom?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives 1 while a point lies in a rectangle, and otherwise 0.
   *
   * Unlike sclang: The four bounds are one `Rect`.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (InRectArgs<R> & NeedsArgument<'x' | 'y'>) | MayHoldArgument<InRectArgs<R>, 'x' | 'y'>): GE<R>
  /**
   * Gives 1 while a point lies in a rectangle, and otherwise 0.
   *
   * Unlike sclang: The four bounds are one `Rect`.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param x The point's horizontal position. In sclang the default is 0.
   */
  (x: RateUpTo<R>, named: (InRectArgs<R> & NeedsArgument<'y'>) | MayHoldArgument<InRectArgs<R>, 'y'>): GE<R>
  /**
   * Gives 1 while a point lies in a rectangle, and otherwise 0.
   *
   * Unlike sclang: The four bounds are one `Rect`.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param x The point's horizontal position. In sclang the default is 0.
   * @param y The point's vertical position. In sclang the default is 0.
   */
  (x: RateUpTo<R>, y: RateUpTo<R>, named: InRectArgs<R>): GE<R>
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
  (x: RateUpTo<R>, y: RateUpTo<R> | (InRectArgs<R> & NeedsArgument<'y'>) | MayHoldArgument<InRectArgs<R>, 'y'>, left?: RateUpTo<'audio'> | InRectArgs<R>, top?: RateUpTo<'audio'> | InRectArgs<R>, right?: RateUpTo<'audio'> | InRectArgs<R>, bottom?: RateUpTo<'audio'> | InRectArgs<R>, named?: InRectArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives 1 while a point lies in a rectangle, and otherwise 0.
 *
 * Unlike sclang: The four bounds are one `Rect`.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const InRect: { readonly ar: InRectCall<'audio'>; readonly kr: OfEitherRate<InRectCall<'control'>>; readonly ir: OfEitherRate<InRectCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.InRect_SPEC)

interface K2AArgs extends NamedArguments {
  /** The control-rate signal. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface K2ACall<R extends 'audio'> {
  /**
   * Turns a control-rate signal into audio by ramping across each block.
   *
   * @param input The control-rate signal. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>): GE<R>
  /** Turns a control-rate signal into audio by ramping across each block. */
  (named: (K2AArgs & NeedsArgument<'in'>) | MayHoldArgument<K2AArgs, 'in'>): GE<R>
  /**
   * Turns a control-rate signal into audio by ramping across each block.
   *
   * @param input The control-rate signal. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'> | (K2AArgs & NeedsArgument<'in'>) | MayHoldArgument<K2AArgs, 'in'>, named?: K2AArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns a control-rate signal into audio by ramping across each block. */
export const K2A: { readonly ar: K2ACall<'audio'> } = /* @__PURE__ */ bindUGen(specs.K2A_SPEC)

interface LFCubArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
}
interface LFCubCall<R extends 'audio' | 'control'> {
  /**
   * A wave close to a sine, built from cubic curves and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>): GE<R>
  /** A wave close to a sine, built from cubic curves and not band-limited. */
  (named: LFCubArgs): GE<R>
  /**
   * A wave close to a sine, built from cubic curves and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | LFCubArgs, iphase?: RateUpTo<'audio'> | LFCubArgs, named?: LFCubArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A wave close to a sine, built from cubic curves and not band-limited. */
export const LFCub: { readonly ar: LFCubCall<'audio'>; readonly kr: LFCubCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFCub_SPEC)

interface LFGaussArgs extends NamedArguments {
  /** The length of a cycle in seconds. Default: 1. sclang calls it `duration`. */
  readonly dur?: RateUpTo<'audio'> | undefined
  /**
   * The bell's standard deviation, where a cycle runs from -1 to 1; above about 0.25 its ends stay clearly above 0.
   * Default: 0.1.
   */
  readonly width?: RateUpTo<'audio'> | undefined
  /** Shifts the bell within the cycle; 0 is the middle. Default: 0. sclang calls it `iphase`. */
  readonly phase?: RateUpTo<'audio'> | undefined
  /** Whether to repeat. It must be 0 unless `doneAction` is 0. Default: 1. */
  readonly loop?: RateUpTo<'audio'> | undefined
  /** What happens after the cycle when `loop` is off: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface LFGaussCall<R extends 'audio' | 'control'> {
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
  (dur?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>, loop?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * A bell curve that peaks at 1, played once or repeated. It is not band-limited.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: LFGaussArgs): GE<R>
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
  (dur?: RateUpTo<'audio'> | LFGaussArgs, width?: RateUpTo<'audio'> | LFGaussArgs, phase?: RateUpTo<'audio'> | LFGaussArgs, loop?: RateUpTo<'audio'> | LFGaussArgs, doneAction?: RateUpTo<'audio'> | LFGaussArgs, named?: LFGaussArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A bell curve that peaks at 1, played once or repeated. It is not band-limited.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const LFGauss: { readonly ar: LFGaussCall<'audio'>; readonly kr: LFGaussCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFGauss_SPEC)

interface LFParArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
}
interface LFParCall<R extends 'audio' | 'control'> {
  /**
   * A wave close to a cosine, built from parabolas and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>): GE<R>
  /** A wave close to a cosine, built from parabolas and not band-limited. */
  (named: LFParArgs): GE<R>
  /**
   * A wave close to a cosine, built from parabolas and not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | LFParArgs, iphase?: RateUpTo<'audio'> | LFParArgs, named?: LFParArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A wave close to a cosine, built from parabolas and not band-limited. */
export const LFPar: { readonly ar: LFParCall<'audio'>; readonly kr: LFParCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFPar_SPEC)

interface LFPulseArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
  /** The share of each cycle spent at 1, from 0 to 1. Default: 0.5. */
  readonly width?: RateUpTo<'audio'> | undefined
}
interface LFPulseCall<R extends 'audio' | 'control'> {
  /**
   * A pulse wave that switches between 0 and 1 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent at 1, from 0 to 1. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>): GE<R>
  /** A pulse wave that switches between 0 and 1 and is not band-limited. */
  (named: LFPulseArgs): GE<R>
  /**
   * A pulse wave that switches between 0 and 1 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent at 1, from 0 to 1. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'> | LFPulseArgs, iphase?: RateUpTo<'audio'> | LFPulseArgs, width?: RateUpTo<'audio'> | LFPulseArgs, named?: LFPulseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A pulse wave that switches between 0 and 1 and is not band-limited. */
export const LFPulse: { readonly ar: LFPulseCall<'audio'>; readonly kr: LFPulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFPulse_SPEC)

interface LFSawArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
}
interface LFSawCall<R extends 'audio' | 'control'> {
  /**
   * A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>): GE<R>
  /** A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited. */
  (named: LFSawArgs): GE<R>
  /**
   * A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 2. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | LFSawArgs, iphase?: RateUpTo<'audio'> | LFSawArgs, named?: LFSawArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited. */
export const LFSaw: { readonly ar: LFSawCall<'audio'>; readonly kr: LFSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFSaw_SPEC)

interface LFTriArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
}
interface LFTriCall<R extends 'audio' | 'control'> {
  /**
   * A triangle wave from -1 to 1 that is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>): GE<R>
  /** A triangle wave from -1 to 1 that is not band-limited. */
  (named: LFTriArgs): GE<R>
  /**
   * A triangle wave from -1 to 1 that is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 4. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | LFTriArgs, iphase?: RateUpTo<'audio'> | LFTriArgs, named?: LFTriArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A triangle wave from -1 to 1 that is not band-limited. */
export const LFTri: { readonly ar: LFTriCall<'audio'>; readonly kr: LFTriCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFTri_SPEC)

interface LinExpArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The signal to map. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The input that gives `dstLo`. Default: 0. sclang calls it `srclo`. */
  readonly srcLo?: RateUpTo<'audio'> | undefined
  /** The input that gives `dstHi`. It must be other than `srcLo`. Default: 1. sclang calls it `srchi`. */
  readonly srcHi?: RateUpTo<'audio'> | undefined
  /**
   * One end of the output range; not 0. It must be other than 0 and of the same sign as `dstHi`. Default: 1. sclang
   * calls it `dstlo`.
   */
  readonly dstLo?: RateUpTo<'audio'> | undefined
  /** The other end, with the same sign as `dstLo`. It must be other than 0. Default: 2. sclang calls it `dsthi`. */
  readonly dstHi?: RateUpTo<'audio'> | undefined
}
interface LinExpCall<R extends 'audio' | 'control' | 'scalar'> {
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
  (input: RateUpTo<R>, srcLo?: RateUpTo<'audio'>, srcHi?: RateUpTo<'audio'>, dstLo?: RateUpTo<'audio'>, dstHi?: RateUpTo<'audio'>): GE<R>
  /** Maps a linear range onto an exponential one, without clipping. */
  (named: (LinExpArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LinExpArgs<R>, 'in'>): GE<R>
  /**
   * Maps a linear range onto an exponential one, without clipping.
   *
   * @param input The signal to map. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LinExpArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (LinExpArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LinExpArgs<R>, 'in'>, srcLo?: RateUpTo<'audio'> | LinExpArgs<R>, srcHi?: RateUpTo<'audio'> | LinExpArgs<R>, dstLo?: RateUpTo<'audio'> | LinExpArgs<R>, dstHi?: RateUpTo<'audio'> | LinExpArgs<R>, named?: LinExpArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Maps a linear range onto an exponential one, without clipping. */
export const LinExp: { readonly ar: LinExpCall<'audio'>; readonly kr: OfEitherRate<LinExpCall<'control'>>; readonly ir: OfEitherRate<LinExpCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.LinExp_SPEC)

interface LineArgs extends NamedArguments {
  /** The first value. Read once, when the synth starts. Default: 0. */
  readonly start?: RateUpTo<'audio'> | undefined
  /** The last value. Read once, when the synth starts. Default: 1. */
  readonly end?: RateUpTo<'audio'> | undefined
  /** The time that it takes, in seconds. Read once, when the synth starts. Default: 1. */
  readonly dur?: RateUpTo<'audio'> | undefined
  /** What happens on arrival: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface LineCall<R extends 'audio' | 'control'> {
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
  (start?: RateUpTo<'audio'>, end?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * Moves in a straight line from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   */
  (named: LineArgs): GE<R>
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
  (start?: RateUpTo<'audio'> | LineArgs, end?: RateUpTo<'audio'> | LineArgs, dur?: RateUpTo<'audio'> | LineArgs, doneAction?: RateUpTo<'audio'> | LineArgs, named?: LineArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Moves in a straight line from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 *
 * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
 */
export const Line: { readonly ar: LineCall<'audio'>; readonly kr: LineCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Line_SPEC)

interface LinenArgs extends NamedArguments {
  /** Starts the attack on rising above 0, and the release on falling back to 0. Default: 1. */
  readonly gate?: RateUpTo<'audio'> | undefined
  /**
   * The time to rise, in seconds. Read once a block, even at audio rate. Default: 0.01. sclang calls it
   * `attackTime`.
   */
  readonly attack?: RateUpTo<'audio'> | undefined
  /** The level to hold. Read once a block, even at audio rate. Default: 1. sclang calls it `susLevel`. */
  readonly sustain?: RateUpTo<'audio'> | undefined
  /** The time to fall, in seconds. Default: 1. sclang calls it `releaseTime`. */
  readonly release?: RateUpTo<'audio'> | undefined
  /** What happens when the release ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface LinenCall<R extends 'control'> {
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
  (gate?: RateUpTo<'audio'>, attack?: RateUpTo<'audio'>, sustain?: RateUpTo<'audio'>, release?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * An envelope of straight lines that rises, holds while its gate is open, and falls to 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: LinenArgs): GE<R>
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
  (gate?: RateUpTo<'audio'> | LinenArgs, attack?: RateUpTo<'audio'> | LinenArgs, sustain?: RateUpTo<'audio'> | LinenArgs, release?: RateUpTo<'audio'> | LinenArgs, doneAction?: RateUpTo<'audio'> | LinenArgs, named?: LinenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * An envelope of straight lines that rises, holds while its gate is open, and falls to 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Linen: { readonly kr: LinenCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Linen_SPEC)

interface ModDifArgs extends NamedArguments {
  /** One value. Default: 0. */
  readonly x?: RateUpTo<'audio'> | undefined
  /** The other value. Default: 0. */
  readonly y?: RateUpTo<'audio'> | undefined
  /** The length of the way round the circle. Default: 1. */
  readonly mod?: RateUpTo<'audio'> | undefined
}
interface ModDifCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * The shortest distance between two values on a circle.
   *
   * @param x One value. Default: 0.
   * @param y The other value. Default: 0.
   * @param mod The length of the way round the circle. Default: 1.
   */
  (x?: RateUpTo<'audio'>, y?: RateUpTo<'audio'>, mod?: RateUpTo<'audio'>): GE<R>
  /** The shortest distance between two values on a circle. */
  (named: ModDifArgs): GE<R>
  /**
   * The shortest distance between two values on a circle.
   *
   * @param x One value. Default: 0.
   * @param y The other value. Default: 0.
   * @param mod The length of the way round the circle. Default: 1.
   */
  (x?: RateUpTo<'audio'> | ModDifArgs, y?: RateUpTo<'audio'> | ModDifArgs, mod?: RateUpTo<'audio'> | ModDifArgs, named?: ModDifArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The shortest distance between two values on a circle. */
export const ModDif: { readonly ar: ModDifCall<'audio'>; readonly kr: ModDifCall<'control'>; readonly ir: ModDifCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.ModDif_SPEC)

interface SyncSawArgs extends NamedArguments {
  /** Restarts per second, which set the pitch. Default: 440. */
  readonly syncFreq?: RateUpTo<'audio'> | undefined
  /** The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`. Default: 440. */
  readonly sawFreq?: RateUpTo<'audio'> | undefined
}
interface SyncSawCall<R extends 'audio' | 'control'> {
  /**
   * A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited.
   *
   * @param syncFreq Restarts per second, which set the pitch. Default: 440.
   * @param sawFreq The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`. Default:
   * 440.
   */
  (syncFreq?: RateUpTo<'audio'>, sawFreq?: RateUpTo<'audio'>): GE<R>
  /** A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited. */
  (named: SyncSawArgs): GE<R>
  /**
   * A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited.
   *
   * @param syncFreq Restarts per second, which set the pitch. Default: 440.
   * @param sawFreq The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`. Default:
   * 440.
   */
  (syncFreq?: RateUpTo<'audio'> | SyncSawArgs, sawFreq?: RateUpTo<'audio'> | SyncSawArgs, named?: SyncSawArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited. */
export const SyncSaw: { readonly ar: SyncSawCall<'audio'>; readonly kr: SyncSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SyncSaw_SPEC)

interface T2AArgs extends NamedArguments {
  /** The control-rate trigger. In sclang the default is 0. */
  readonly in?: RateUpTo<'control'> | undefined
  /**
   * The sample of the block on which the trigger falls. It must be above -1 and at most 65536. It must be below 64.
   * Default: 0.
   */
  readonly offset?: RateUpTo<'audio'> | undefined
}
interface T2ACall<R extends 'audio'> {
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The control-rate trigger. In sclang the default is 0.
   * @param offset The sample of the block on which the trigger falls. It must be above -1 and at most 65536. It must
   * be below 64. Default: 0.
   */
  (input: RateUpTo<'control'>, offset?: RateUpTo<'audio'>): GE<R>
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (T2AArgs & NeedsArgument<'in'>) | MayHoldArgument<T2AArgs, 'in'>): GE<R>
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The control-rate trigger. In sclang the default is 0.
   */
  (input: RateUpTo<'control'>, named: T2AArgs): GE<R>
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The control-rate trigger. In sclang the default is 0.
   * @param offset The sample of the block on which the trigger falls. It must be above -1 and at most 65536. It must
   * be below 64. Default: 0.
   */
  (input: RateUpTo<'control'> | (T2AArgs & NeedsArgument<'in'>) | MayHoldArgument<T2AArgs, 'in'>, offset?: RateUpTo<'audio'> | T2AArgs, named?: T2AArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Turns each control-rate trigger into a single audio sample.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const T2A: { readonly ar: OfEitherRate<T2ACall<'audio'>> } = /* @__PURE__ */ bindUGen(specs.T2A_SPEC)

interface T2KArgs extends NamedArguments {
  /** The audio-rate trigger. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface T2KCall<R extends 'control'> {
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The audio-rate trigger. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>): GE<R>
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (T2KArgs & NeedsArgument<'in'>) | MayHoldArgument<T2KArgs, 'in'>): GE<R>
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The audio-rate trigger. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'> | (T2KArgs & NeedsArgument<'in'>) | MayHoldArgument<T2KArgs, 'in'>, named?: T2KArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const T2K: { readonly kr: T2KCall<'control'> } = /* @__PURE__ */ bindUGen(specs.T2K_SPEC)

interface VarSawArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
  /** The share of each cycle spent rising, from 0 to 1. Default: 0.5. */
  readonly width?: RateUpTo<'audio'> | undefined
}
interface VarSawCall<R extends 'audio' | 'control'> {
  /**
   * A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent rising, from 0 to 1. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>): GE<R>
  /** A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited. */
  (named: VarSawArgs): GE<R>
  /**
   * A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param iphase Where in the cycle to start, from 0 to 1. Read once, when the synth starts. Default: 0.
   * @param width The share of each cycle spent rising, from 0 to 1. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'> | VarSawArgs, iphase?: RateUpTo<'audio'> | VarSawArgs, width?: RateUpTo<'audio'> | VarSawArgs, named?: VarSawArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited. */
export const VarSaw: { readonly ar: VarSawCall<'audio'>; readonly kr: VarSawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.VarSaw_SPEC)

interface VibratoArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The centre frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /**
   * Vibrato cycles per second. It is read once a cycle, so at 0 the vibrato stalls. Read once a block, even at audio
   * rate. Default: 6. sclang calls it `rate`.
   */
  readonly beat?: RateUpTo<'audio'> | undefined
  /** The swing to each side, as a share of `freq`. Read once a block, even at audio rate. Default: 0.02. */
  readonly depth?: RateUpTo<'audio'> | undefined
  /**
   * The seconds before the vibrato begins, read at the start and on each trigger. Read once a block, even at audio
   * rate. Default: 0.
   */
  readonly delay?: RateUpTo<'audio'> | undefined
  /**
   * The seconds that it then takes to reach full depth, read at the start and on each trigger. Read once a block,
   * even at audio rate. Default: 0.
   */
  readonly onset?: RateUpTo<'audio'> | undefined
  /**
   * How much `beat` varies at random from cycle to cycle, as a share of it. Default: 0.04. sclang calls it
   * `rateVariation`.
   */
  readonly beatVar?: RateUpTo<'audio'> | undefined
  /**
   * How much `depth` varies at random from cycle to cycle, as a share of it. Default: 0.1. sclang calls it
   * `depthVariation`.
   */
  readonly depthVar?: RateUpTo<'audio'> | undefined
  /** Where in the cycle to start or restart, from 0 to 1. Read once a block, even at audio rate. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
  /** Restarts the vibrato on rising above 0. Read once a block, even at audio rate. Default: 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface VibratoCall<R extends 'audio' | 'control'> {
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
  (freq?: RateUpTo<'audio'>, beat?: RateUpTo<'audio'>, depth?: RateUpTo<'audio'>, delay?: RateUpTo<'audio'>, onset?: RateUpTo<'audio'>, beatVar?: RateUpTo<'audio'>, depthVar?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>, trig?: RateUpTo<R>): GE<R>
  /** Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`. */
  (named: VibratoArgs<R>): GE<R>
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
  (freq?: RateUpTo<'audio'> | VibratoArgs<R>, beat?: RateUpTo<'audio'> | VibratoArgs<R>, depth?: RateUpTo<'audio'> | VibratoArgs<R>, delay?: RateUpTo<'audio'> | VibratoArgs<R>, onset?: RateUpTo<'audio'> | VibratoArgs<R>, beatVar?: RateUpTo<'audio'> | VibratoArgs<R>, depthVar?: RateUpTo<'audio'> | VibratoArgs<R>, iphase?: RateUpTo<'audio'> | VibratoArgs<R>, trig?: RateUpTo<R> | VibratoArgs<R>, named?: VibratoArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`. */
export const Vibrato: { readonly ar: VibratoCall<'audio'>; readonly kr: OfEitherRate<VibratoCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Vibrato_SPEC)

interface WrapArgs extends NamedArguments {
  /** The signal to confine. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface WrapCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Brings a signal that leaves a range back in at the other end.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** Brings a signal that leaves a range back in at the other end. */
  (named: (WrapArgs & NeedsArgument<'in'>) | MayHoldArgument<WrapArgs, 'in'>): GE<R>
  /**
   * Brings a signal that leaves a range back in at the other end.
   *
   * @param input The signal to confine. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: WrapArgs): GE<R>
  /**
   * Brings a signal that leaves a range back in at the other end.
   *
   * @param input The signal to confine. In sclang the default is 0.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: RateUpTo<'audio'> | (WrapArgs & NeedsArgument<'in'>) | MayHoldArgument<WrapArgs, 'in'>, lo?: RateUpTo<'audio'> | WrapArgs, hi?: RateUpTo<'audio'> | WrapArgs, named?: WrapArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Brings a signal that leaves a range back in at the other end. */
export const Wrap: { readonly ar: WrapCall<'audio'>; readonly kr: WrapCall<'control'>; readonly ir: WrapCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Wrap_SPEC)

interface XLineArgs extends NamedArguments {
  /**
   * The first value; not 0. It must be other than 0 and of the same sign as `end` unless `dur` is 0. Read once, when
   * the synth starts. Default: 1.
   */
  readonly start?: RateUpTo<'audio'> | undefined
  /**
   * The last value, with the same sign as `start`. It must be other than 0 unless `dur` is 0. Read once, when the
   * synth starts. Default: 2.
   */
  readonly end?: RateUpTo<'audio'> | undefined
  /**
   * The time that it takes, in seconds. It must be at least 0 at audio rate. It must be at least 0 at control rate.
   * Read once, when the synth starts. Default: 1.
   */
  readonly dur?: RateUpTo<'audio'> | undefined
  /** What happens on arrival: one of `DoneAction`. Default: 0. */
  readonly doneAction?: RateUpTo<'audio'> | undefined
}
interface XLineCall<R extends 'audio' | 'control'> {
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
  (start?: RateUpTo<'audio'>, end?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>, doneAction?: RateUpTo<'audio'>): GE<R>
  /**
   * Moves exponentially from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   *
   * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
   */
  (named: XLineArgs): GE<R>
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
  (start?: RateUpTo<'audio'> | XLineArgs, end?: RateUpTo<'audio'> | XLineArgs, dur?: RateUpTo<'audio'> | XLineArgs, doneAction?: RateUpTo<'audio'> | XLineArgs, named?: XLineArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Moves exponentially from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 *
 * In sclang the order of the arguments is `start, end, dur, mul, add, doneAction`.
 */
export const XLine: { readonly ar: XLineCall<'audio'>; readonly kr: XLineCall<'control'> } = /* @__PURE__ */ bindUGen(specs.XLine_SPEC)

interface BeatTrackArgs extends NamedArguments {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0. */
  readonly lock?: RateUpTo<'audio'> | undefined
}
interface BeatTrackCall<R extends 'control'> {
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
  (chain: RateUpTo<'audio'>, lock?: RateUpTo<'audio'>): GE<R>
  /**
   * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
   * tempo in beats per second.
   *
   * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
   */
  (named: (BeatTrackArgs & NeedsArgument<'chain'>) | MayHoldArgument<BeatTrackArgs, 'chain'>): GE<R>
  /**
   * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
   * tempo in beats per second.
   *
   * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   */
  (chain: RateUpTo<'audio'>, named: BeatTrackArgs): GE<R>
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
  (chain: RateUpTo<'audio'> | (BeatTrackArgs & NeedsArgument<'chain'>) | MayHoldArgument<BeatTrackArgs, 'chain'>, lock?: RateUpTo<'audio'> | BeatTrackArgs, named?: BeatTrackArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the
 * tempo in beats per second.
 *
 * Outputs: beatTick, eighthTick, sixteenthTick, tempo.
 */
export const BeatTrack: { readonly kr: BeatTrackCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BeatTrack_SPEC)

interface BeatTrack2Args extends NamedArguments {
  /** The first control bus that carries a feature. sclang calls it `busindex`. */
  readonly bus?: RateUpTo<'audio'> | undefined
  /**
   * How many neighbouring buses carry features. It must be at most 530000. It must be at most 33000 with the default
   * memory. Read once, when the synth starts. sclang calls it `numfeatures`.
   */
  readonly numChannels?: RateUpTo<'audio'> | undefined
  /**
   * How many seconds of the past are searched; 2 to 3 is usual. It must be at most 1600000. It must be at most 45000
   * with the default memory. Read once, when the synth starts. Default: 2. sclang calls it `windowsize`.
   */
  readonly winSize?: RateUpTo<'audio'> | undefined
  /**
   * The seconds between the beat positions that are tried; less costs more. Read once, when the synth starts.
   * Default: 0.02. sclang calls it `phaseaccuracy`.
   */
  readonly phaseSpacing?: RateUpTo<'audio'> | undefined
  /** Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in. Default: 0. */
  readonly lock?: RateUpTo<'audio'> | undefined
  /**
   * How tempi are favoured: -2.5 treats all alike, -1.5 corrects for how many beats fit in the window, and 0 or more
   * is a buffer of 120 weights for 60 to 179 bpm. Read once, when the synth starts. Default: -2.1. sclang calls it
   * `weightingscheme`.
   */
  readonly weighting?: RateUpTo<'audio'> | undefined
}
interface BeatTrack2Call<R extends 'control'> {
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
  (bus: RateUpTo<'audio'>, numChannels: RateUpTo<'audio'>, winSize?: RateUpTo<'audio'>, phaseSpacing?: RateUpTo<'audio'>, lock?: RateUpTo<'audio'>, weighting?: RateUpTo<'audio'>): GE<R>
  /**
   * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
   *
   * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
   */
  (named: (BeatTrack2Args & NeedsArgument<'bus' | 'numChannels'>) | MayHoldArgument<BeatTrack2Args, 'bus' | 'numChannels'>): GE<R>
  /**
   * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
   *
   * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
   *
   * @param bus The first control bus that carries a feature. sclang calls it `busindex`.
   */
  (bus: RateUpTo<'audio'>, named: (BeatTrack2Args & NeedsArgument<'numChannels'>) | MayHoldArgument<BeatTrack2Args, 'numChannels'>): GE<R>
  /**
   * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
   *
   * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
   *
   * @param bus The first control bus that carries a feature. sclang calls it `busindex`.
   * @param numChannels How many neighbouring buses carry features. It must be at most 530000. It must be at most
   * 33000 with the default memory. Read once, when the synth starts. sclang calls it `numfeatures`.
   */
  (bus: RateUpTo<'audio'>, numChannels: RateUpTo<'audio'>, named: BeatTrack2Args): GE<R>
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
  (bus: RateUpTo<'audio'>, numChannels: RateUpTo<'audio'> | (BeatTrack2Args & NeedsArgument<'numChannels'>) | MayHoldArgument<BeatTrack2Args, 'numChannels'>, winSize?: RateUpTo<'audio'> | BeatTrack2Args, phaseSpacing?: RateUpTo<'audio'> | BeatTrack2Args, lock?: RateUpTo<'audio'> | BeatTrack2Args, weighting?: RateUpTo<'audio'> | BeatTrack2Args, named?: BeatTrack2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.
 *
 * Outputs: beatTick, eighthTick, grooveTick, tempo, phase, groove.
 */
export const BeatTrack2: { readonly kr: BeatTrack2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.BeatTrack2_SPEC)

interface KeyTrackArgs extends NamedArguments {
  /**
   * An FFT chain of size 4096 at 44.1 or 48 kHz, or 8192 at twice those rates. Its number of samples must be at
   * least 4096.
   */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The seconds in which a frame's weight in the estimate falls by 40 dB. Default: 2. sclang calls it `keydecay`. */
  readonly keyDecay?: RateUpTo<'audio'> | undefined
  /**
   * The share of each pitch class's energy that carries over to the next frame, from 0 to 1. Default: 0.5. sclang
   * calls it `chromaleak`.
   */
  readonly chromaLeak?: RateUpTo<'audio'> | undefined
}
interface KeyTrackCall<R extends 'control'> {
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
  (chain: RateUpTo<'audio'>, keyDecay?: RateUpTo<'audio'>, chromaLeak?: RateUpTo<'audio'>): GE<R>
  /** Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones. */
  (named: (KeyTrackArgs & NeedsArgument<'chain'>) | MayHoldArgument<KeyTrackArgs, 'chain'>): GE<R>
  /**
   * Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones.
   *
   * @param chain An FFT chain of size 4096 at 44.1 or 48 kHz, or 8192 at twice those rates. Its number of samples
   * must be at least 4096.
   */
  (chain: RateUpTo<'audio'>, named: KeyTrackArgs): GE<R>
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
  (chain: RateUpTo<'audio'> | (KeyTrackArgs & NeedsArgument<'chain'>) | MayHoldArgument<KeyTrackArgs, 'chain'>, keyDecay?: RateUpTo<'audio'> | KeyTrackArgs, chromaLeak?: RateUpTo<'audio'> | KeyTrackArgs, named?: KeyTrackArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones. */
export const KeyTrack: { readonly kr: KeyTrackCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyTrack_SPEC)

interface LoudnessArgs extends NamedArguments {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** How strongly a bin masks the next one up in its band, from 0 to 1. Default: 0.25. */
  readonly smask?: RateUpTo<'audio'> | undefined
  /** The most that a band's level may fall from one frame to the next, in phons. Default: 1. */
  readonly tmask?: RateUpTo<'audio'> | undefined
}
interface LoudnessCall<R extends 'control'> {
  /**
   * Estimates how loud a sound seems, in sones.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param smask How strongly a bin masks the next one up in its band, from 0 to 1. Default: 0.25.
   * @param tmask The most that a band's level may fall from one frame to the next, in phons. Default: 1.
   */
  (chain: RateUpTo<'audio'>, smask?: RateUpTo<'audio'>, tmask?: RateUpTo<'audio'>): GE<R>
  /** Estimates how loud a sound seems, in sones. */
  (named: (LoudnessArgs & NeedsArgument<'chain'>) | MayHoldArgument<LoudnessArgs, 'chain'>): GE<R>
  /**
   * Estimates how loud a sound seems, in sones.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   */
  (chain: RateUpTo<'audio'>, named: LoudnessArgs): GE<R>
  /**
   * Estimates how loud a sound seems, in sones.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param smask How strongly a bin masks the next one up in its band, from 0 to 1. Default: 0.25.
   * @param tmask The most that a band's level may fall from one frame to the next, in phons. Default: 1.
   */
  (chain: RateUpTo<'audio'> | (LoudnessArgs & NeedsArgument<'chain'>) | MayHoldArgument<LoudnessArgs, 'chain'>, smask?: RateUpTo<'audio'> | LoudnessArgs, tmask?: RateUpTo<'audio'> | LoudnessArgs, named?: LoudnessArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Estimates how loud a sound seems, in sones. */
export const Loudness: { readonly kr: LoudnessCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Loudness_SPEC)

interface MFCCArgs extends NamedArguments {
  /**
   * An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples must be at
   * least 1024.
   */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** How many coefficients to give, up to 42. It must be at most 42. Default: 13. sclang calls it `numcoeff`. */
  readonly numCoeffs?: number | undefined
}
interface MFCCCall<R extends 'control'> {
  /**
   * Describes timbre as mel-frequency cepstral coefficients, one on each output.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param numCoeffs How many coefficients to give, up to 42. It must be at most 42. Default: 13. sclang calls it
   * `numcoeff`.
   */
  (chain: RateUpTo<'audio'>, numCoeffs?: number): GE<R>
  /** Describes timbre as mel-frequency cepstral coefficients, one on each output. */
  (named: (MFCCArgs & NeedsArgument<'chain'>) | MayHoldArgument<MFCCArgs, 'chain'>): GE<R>
  /**
   * Describes timbre as mel-frequency cepstral coefficients, one on each output.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   */
  (chain: RateUpTo<'audio'>, named: MFCCArgs): GE<R>
  /**
   * Describes timbre as mel-frequency cepstral coefficients, one on each output.
   *
   * @param chain An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates. Its number of samples
   * must be at least 1024.
   * @param numCoeffs How many coefficients to give, up to 42. It must be at most 42. Default: 13. sclang calls it
   * `numcoeff`.
   */
  (chain: RateUpTo<'audio'> | (MFCCArgs & NeedsArgument<'chain'>) | MayHoldArgument<MFCCArgs, 'chain'>, numCoeffs?: number | MFCCArgs, named?: MFCCArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Describes timbre as mel-frequency cepstral coefficients, one on each output. */
export const MFCC: { readonly kr: MFCCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MFCC_SPEC)

interface OnsetsArgs extends NamedArguments {
  /** The FFT chain to analyse; 512 is a good size. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** How marked an onset must be, usually from 0 to 1. Default: 0.5. sclang calls it `threshold`. */
  readonly thresh?: RateUpTo<'audio'> | undefined
  /**
   * What is measured: 0 power, 1 summed magnitudes, 2 complex deviation, 3 rectified complex deviation, 4 phase
   * deviation, 5 weighted phase deviation, 6 modified Kullback-Leibler distance. It must be above -1 and below 7.
   * Read once, when the synth starts. Default: 3. sclang calls it `odftype`.
   */
  readonly fun?: RateUpTo<'audio'> | undefined
  /**
   * The seconds for which the whitening remembers each bin's peak. Read once, when the synth starts. Default: 1.
   * sclang calls it `relaxtime`.
   */
  readonly decay?: RateUpTo<'audio'> | undefined
  /**
   * The lowest peak that the whitening divides by, which keeps it from raising faint noise. Default: 0.1. sclang
   * calls it `floor`.
   */
  readonly noiseFloor?: RateUpTo<'audio'> | undefined
  /** The fewest FFT frames between two onsets. Default: 10. sclang calls it `mingap`. */
  readonly minGap?: RateUpTo<'audio'> | undefined
  /**
   * The number of FFT frames whose median the measure is compared with. It must be at least 1. It must be at most
   * 1000000. It must be at most 4096. Read once, when the synth starts. Default: 11. sclang calls it `medianspan`.
   */
  readonly medianSpan?: RateUpTo<'audio'> | undefined
  /** The whitening of the spectrum: 1 is adaptive and 0 is none. Default: 1. sclang calls it `whtype`. */
  readonly whType?: RateUpTo<'audio'> | undefined
  /**
   * Whether to give the measure itself instead of triggers. Read once, when the synth starts. Default: 0. sclang
   * calls it `rawodf`.
   */
  readonly raw?: RateUpTo<'audio'> | undefined
}
interface OnsetsCall<R extends 'control'> {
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
  (chain: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>, fun?: RateUpTo<'audio'>, decay?: RateUpTo<'audio'>, noiseFloor?: RateUpTo<'audio'>, minGap?: RateUpTo<'audio'>, medianSpan?: RateUpTo<'audio'>, whType?: RateUpTo<'audio'>, raw?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives a trigger when a note or a hit begins.
   *
   * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (OnsetsArgs & NeedsArgument<'chain'>) | MayHoldArgument<OnsetsArgs, 'chain'>): GE<R>
  /**
   * Gives a trigger when a note or a hit begins.
   *
   * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse; 512 is a good size.
   */
  (chain: RateUpTo<'audio'>, named: OnsetsArgs): GE<R>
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
  (chain: RateUpTo<'audio'> | (OnsetsArgs & NeedsArgument<'chain'>) | MayHoldArgument<OnsetsArgs, 'chain'>, thresh?: RateUpTo<'audio'> | OnsetsArgs, fun?: RateUpTo<'audio'> | OnsetsArgs, decay?: RateUpTo<'audio'> | OnsetsArgs, noiseFloor?: RateUpTo<'audio'> | OnsetsArgs, minGap?: RateUpTo<'audio'> | OnsetsArgs, medianSpan?: RateUpTo<'audio'> | OnsetsArgs, whType?: RateUpTo<'audio'> | OnsetsArgs, raw?: RateUpTo<'audio'> | OnsetsArgs, named?: OnsetsArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives a trigger when a note or a hit begins.
 *
 * Unlike sclang: The measure may be named by a symbol, such as `\rcomplex` for 3.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Onsets: { readonly kr: OnsetsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Onsets_SPEC)

interface SpecCentroidArgs extends NamedArguments {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface SpecCentroidCall<R extends 'control'> {
  /**
   * The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /** The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness. */
  (named: (SpecCentroidArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecCentroidArgs, 'chain'>): GE<R>
  /**
   * The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (SpecCentroidArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecCentroidArgs, 'chain'>, named?: SpecCentroidArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness. */
export const SpecCentroid: { readonly kr: SpecCentroidCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecCentroid_SPEC)

interface SpecFlatnessArgs extends NamedArguments {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
}
interface SpecFlatnessCall<R extends 'control'> {
  /**
   * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>): GE<R>
  /**
   * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (SpecFlatnessArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecFlatnessArgs, 'chain'>): GE<R>
  /**
   * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'> | (SpecFlatnessArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecFlatnessArgs, 'chain'>, named?: SpecFlatnessArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const SpecFlatness: { readonly kr: SpecFlatnessCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecFlatness_SPEC)

interface SpecPcileArgs extends NamedArguments {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The share, from 0 to 1; 0.5 gives the median. Default: 0.5. sclang calls it `fraction`. */
  readonly percent?: RateUpTo<'audio'> | undefined
  /**
   * Whether to interpolate between bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `interpolate`.
   */
  readonly interp?: RateUpTo<'audio'> | undefined
  /** Whether to give the number of the bin instead of Hz. Read once, when the synth starts. Default: 0. */
  readonly binout?: RateUpTo<'audio'> | undefined
}
interface SpecPcileCall<R extends 'control'> {
  /**
   * The frequency in Hz below which a given share of a spectrum lies.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   * @param percent The share, from 0 to 1; 0.5 gives the median. Default: 0.5. sclang calls it `fraction`.
   * @param interp Whether to interpolate between bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `interpolate`.
   * @param binout Whether to give the number of the bin instead of Hz. Read once, when the synth starts. Default: 0.
   */
  (chain: RateUpTo<'audio'>, percent?: RateUpTo<'audio'>, interp?: RateUpTo<'audio'>, binout?: RateUpTo<'audio'>): GE<R>
  /** The frequency in Hz below which a given share of a spectrum lies. */
  (named: (SpecPcileArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecPcileArgs, 'chain'>): GE<R>
  /**
   * The frequency in Hz below which a given share of a spectrum lies.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: SpecPcileArgs): GE<R>
  /**
   * The frequency in Hz below which a given share of a spectrum lies.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   * @param percent The share, from 0 to 1; 0.5 gives the median. Default: 0.5. sclang calls it `fraction`.
   * @param interp Whether to interpolate between bins. Read once, when the synth starts. Default: 0. sclang calls it
   * `interpolate`.
   * @param binout Whether to give the number of the bin instead of Hz. Read once, when the synth starts. Default: 0.
   */
  (chain: RateUpTo<'audio'> | (SpecPcileArgs & NeedsArgument<'chain'>) | MayHoldArgument<SpecPcileArgs, 'chain'>, percent?: RateUpTo<'audio'> | SpecPcileArgs, interp?: RateUpTo<'audio'> | SpecPcileArgs, binout?: RateUpTo<'audio'> | SpecPcileArgs, named?: SpecPcileArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The frequency in Hz below which a given share of a spectrum lies. */
export const SpecPcile: { readonly kr: SpecPcileCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpecPcile_SPEC)

interface BrownNoiseArgs extends NamedArguments {
  /** Multiplies the output. Default: 1. */
  readonly mul?: RateUpTo<'demand'> | undefined
}
interface BrownNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Deep noise whose power falls by 6 dB an octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'>): GE<R>
  /** Deep noise whose power falls by 6 dB an octave. */
  (named: BrownNoiseArgs): GE<R>
  /**
   * Deep noise whose power falls by 6 dB an octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'> | BrownNoiseArgs, named?: BrownNoiseArgs): GE<R>
}
/** Deep noise whose power falls by 6 dB an octave. */
export const BrownNoise: { readonly ar: BrownNoiseCall<'audio'>; readonly kr: BrownNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BrownNoise_SPEC)

interface ClipNoiseArgs extends NamedArguments {
  /** Multiplies the output. Default: 1. */
  readonly mul?: RateUpTo<'demand'> | undefined
}
interface ClipNoiseCall<R extends 'audio' | 'control'> {
  /**
   * White noise in which every sample is -1 or 1.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'>): GE<R>
  /** White noise in which every sample is -1 or 1. */
  (named: ClipNoiseArgs): GE<R>
  /**
   * White noise in which every sample is -1 or 1.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'> | ClipNoiseArgs, named?: ClipNoiseArgs): GE<R>
}
/** White noise in which every sample is -1 or 1. */
export const ClipNoise: { readonly ar: ClipNoiseCall<'audio'>; readonly kr: ClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ClipNoise_SPEC)

interface CoinGateArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The triggers. */
  readonly in?: RateUpTo<R> | undefined
  /** The chance that one passes, from 0 to 1. Read once a block, even at audio rate. Default: 0.5. */
  readonly prob?: RateUpTo<'audio'> | undefined
}
interface CoinGateCall<R extends 'audio' | 'control'> {
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   *
   * @param input The triggers.
   * @param prob The chance that one passes, from 0 to 1. Read once a block, even at audio rate. Default: 0.5.
   */
  (input: RateUpTo<R>, prob?: RateUpTo<'audio'>): GE<R>
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   */
  (named: (CoinGateArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<CoinGateArgs<R>, 'in'>): GE<R>
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   *
   * @param input The triggers.
   */
  (input: RateUpTo<R>, named: CoinGateArgs<R>): GE<R>
  /**
   * Lets each trigger through, or drops it, by chance.
   *
   * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
   *
   * @param input The triggers.
   * @param prob The chance that one passes, from 0 to 1. Read once a block, even at audio rate. Default: 0.5.
   */
  (input: RateUpTo<R> | (CoinGateArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<CoinGateArgs<R>, 'in'>, prob?: RateUpTo<'audio'> | CoinGateArgs<R>, named?: CoinGateArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Lets each trigger through, or drops it, by chance.
 *
 * In sclang the order of the arguments is `prob, in`. sclang's `range` takes it to be bipolar.
 */
export const CoinGate: { readonly ar: CoinGateCall<'audio'>; readonly kr: OfEitherRate<CoinGateCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.CoinGate_SPEC)

interface CrackleArgs extends NamedArguments {
  /**
   * The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up. Default:
   * 1.5. sclang calls it `chaosParam`.
   */
  readonly chaos?: RateUpTo<'audio'> | undefined
}
interface CrackleCall<R extends 'audio' | 'control'> {
  /**
   * Noise from a chaotic formula, ranging from hiss to crackles.
   *
   * @param chaos The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up.
   * Default: 1.5. sclang calls it `chaosParam`.
   */
  (chaos?: RateUpTo<'audio'>): GE<R>
  /** Noise from a chaotic formula, ranging from hiss to crackles. */
  (named: CrackleArgs): GE<R>
  /**
   * Noise from a chaotic formula, ranging from hiss to crackles.
   *
   * @param chaos The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up.
   * Default: 1.5. sclang calls it `chaosParam`.
   */
  (chaos?: RateUpTo<'audio'> | CrackleArgs, named?: CrackleArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Noise from a chaotic formula, ranging from hiss to crackles. */
export const Crackle: { readonly ar: CrackleCall<'audio'>; readonly kr: CrackleCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Crackle_SPEC)

interface DustArgs extends NamedArguments {
  /** The mean number of impulses per second. Default: 1. In sclang the default is 0. */
  readonly density?: RateUpTo<'audio'> | undefined
}
interface DustCall<R extends 'audio' | 'control'> {
  /**
   * Impulses at random times, with random heights from 0 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: RateUpTo<'audio'>): GE<R>
  /** Impulses at random times, with random heights from 0 to 1. */
  (named: DustArgs): GE<R>
  /**
   * Impulses at random times, with random heights from 0 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: RateUpTo<'audio'> | DustArgs, named?: DustArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Impulses at random times, with random heights from 0 to 1. */
export const Dust: { readonly ar: DustCall<'audio'>; readonly kr: DustCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Dust_SPEC)

interface Dust2Args extends NamedArguments {
  /** The mean number of impulses per second. Default: 1. In sclang the default is 0. */
  readonly density?: RateUpTo<'audio'> | undefined
}
interface Dust2Call<R extends 'audio' | 'control'> {
  /**
   * Impulses at random times, with random heights from -1 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: RateUpTo<'audio'>): GE<R>
  /** Impulses at random times, with random heights from -1 to 1. */
  (named: Dust2Args): GE<R>
  /**
   * Impulses at random times, with random heights from -1 to 1.
   *
   * @param density The mean number of impulses per second. Default: 1. In sclang the default is 0.
   */
  (density?: RateUpTo<'audio'> | Dust2Args, named?: Dust2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Impulses at random times, with random heights from -1 to 1. */
export const Dust2: { readonly ar: Dust2Call<'audio'>; readonly kr: Dust2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Dust2_SPEC)

interface ExpRandArgs extends NamedArguments {
  /**
   * One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Read once, when the synth
   * starts. Default: 0.01.
   */
  readonly lo?: RateUpTo<'audio'> | undefined
  /**
   * The other end, with the same sign as `lo`. It must be other than 0. Read once, when the synth starts. Default:
   * 1.
   */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface ExpRandCall<R extends 'scalar'> {
  /**
   * A random number, drawn when the synth starts, for which equal ratios are equally likely.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Read once, when the
   * synth starts. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once, when the synth starts.
   * Default: 1.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** A random number, drawn when the synth starts, for which equal ratios are equally likely. */
  (named: ExpRandArgs): GE<R>
  /**
   * A random number, drawn when the synth starts, for which equal ratios are equally likely.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Read once, when the
   * synth starts. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once, when the synth starts.
   * Default: 1.
   */
  (lo?: RateUpTo<'audio'> | ExpRandArgs, hi?: RateUpTo<'audio'> | ExpRandArgs, named?: ExpRandArgs): GE<R>
}
/** A random number, drawn when the synth starts, for which equal ratios are equally likely. */
export const ExpRand: ExpRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.ExpRand_SPEC)

interface GrayNoiseArgs extends NamedArguments {
  /** Multiplies the output. Default: 1. */
  readonly mul?: RateUpTo<'demand'> | undefined
}
interface GrayNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'>): GE<R>
  /** Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample. */
  (named: GrayNoiseArgs): GE<R>
  /**
   * Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'> | GrayNoiseArgs, named?: GrayNoiseArgs): GE<R>
}
/** Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample. */
export const GrayNoise: { readonly ar: GrayNoiseCall<'audio'>; readonly kr: GrayNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GrayNoise_SPEC)

interface HasherArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to scramble. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface HasherCall<R extends 'audio' | 'control'> {
  /**
   * Turns each value into a random-looking one from -1 to 1, always the same for the same input.
   *
   * @param input The signal to scramble. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** Turns each value into a random-looking one from -1 to 1, always the same for the same input. */
  (named: (HasherArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<HasherArgs<R>, 'in'>): GE<R>
  /**
   * Turns each value into a random-looking one from -1 to 1, always the same for the same input.
   *
   * @param input The signal to scramble. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (HasherArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<HasherArgs<R>, 'in'>, named?: HasherArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns each value into a random-looking one from -1 to 1, always the same for the same input. */
export const Hasher: { readonly ar: HasherCall<'audio'>; readonly kr: OfEitherRate<HasherCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Hasher_SPEC)

interface IRandArgs extends NamedArguments {
  /** The lowest possible value. Read once, when the synth starts. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The highest possible value. Read once, when the synth starts. Default: 127. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface IRandCall<R extends 'scalar'> {
  /**
   * A random whole number, drawn when the synth starts.
   *
   * @param lo The lowest possible value. Read once, when the synth starts. Default: 0.
   * @param hi The highest possible value. Read once, when the synth starts. Default: 127.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** A random whole number, drawn when the synth starts. */
  (named: IRandArgs): GE<R>
  /**
   * A random whole number, drawn when the synth starts.
   *
   * @param lo The lowest possible value. Read once, when the synth starts. Default: 0.
   * @param hi The highest possible value. Read once, when the synth starts. Default: 127.
   */
  (lo?: RateUpTo<'audio'> | IRandArgs, hi?: RateUpTo<'audio'> | IRandArgs, named?: IRandArgs): GE<R>
}
/** A random whole number, drawn when the synth starts. */
export const IRand: IRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.IRand_SPEC)

interface LFClipNoiseArgs extends NamedArguments {
  /** Picks per second, rounded so that each lasts a whole number of samples. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFClipNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Picks -1 or 1 at random at a steady rate, and holds it in between.
   *
   * @param freq Picks per second, rounded so that each lasts a whole number of samples. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Picks -1 or 1 at random at a steady rate, and holds it in between. */
  (named: LFClipNoiseArgs): GE<R>
  /**
   * Picks -1 or 1 at random at a steady rate, and holds it in between.
   *
   * @param freq Picks per second, rounded so that each lasts a whole number of samples. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFClipNoiseArgs, named?: LFClipNoiseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Picks -1 or 1 at random at a steady rate, and holds it in between. */
export const LFClipNoise: { readonly ar: LFClipNoiseCall<'audio'>; readonly kr: LFClipNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LFClipNoise_SPEC)

interface LFNoise0Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFNoise0Call<R extends 'audio' | 'control'> {
  /**
   * Random values from -1 to 1, each held until the next.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values from -1 to 1, each held until the next. */
  (named: LFNoise0Args): GE<R>
  /**
   * Random values from -1 to 1, each held until the next.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFNoise0Args, named?: LFNoise0Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values from -1 to 1, each held until the next. */
export const LFNoise0: { readonly ar: LFNoise0Call<'audio'>; readonly kr: LFNoise0Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise0_SPEC)

interface LFNoise1Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFNoise1Call<R extends 'audio' | 'control'> {
  /**
   * Random values from -1 to 1, joined by straight lines.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values from -1 to 1, joined by straight lines. */
  (named: LFNoise1Args): GE<R>
  /**
   * Random values from -1 to 1, joined by straight lines.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFNoise1Args, named?: LFNoise1Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values from -1 to 1, joined by straight lines. */
export const LFNoise1: { readonly ar: LFNoise1Call<'audio'>; readonly kr: LFNoise1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise1_SPEC)

interface LFNoise2Args extends NamedArguments {
  /** New values per second. Default: 500. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface LFNoise2Call<R extends 'audio' | 'control'> {
  /**
   * Random values joined by parabolas, which can overshoot -1 and 1.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** Random values joined by parabolas, which can overshoot -1 and 1. */
  (named: LFNoise2Args): GE<R>
  /**
   * Random values joined by parabolas, which can overshoot -1 and 1.
   *
   * @param freq New values per second. Default: 500.
   */
  (freq?: RateUpTo<'audio'> | LFNoise2Args, named?: LFNoise2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Random values joined by parabolas, which can overshoot -1 and 1. */
export const LFNoise2: { readonly ar: LFNoise2Call<'audio'>; readonly kr: LFNoise2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFNoise2_SPEC)

interface LinRandArgs extends NamedArguments {
  /** The lower bound. Read once, when the synth starts. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Read once, when the synth starts. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /**
   * The end to favour: 0 for `lo` and 1 for `hi`. Read once, when the synth starts. Default: 0. sclang calls it
   * `minmax`.
   */
  readonly minMax?: RateUpTo<'audio'> | undefined
}
interface LinRandCall<R extends 'scalar'> {
  /**
   * A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param minMax The end to favour: 0 for `lo` and 1 for `hi`. Read once, when the synth starts. Default: 0. sclang
   * calls it `minmax`.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, minMax?: RateUpTo<'audio'>): GE<R>
  /** A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range. */
  (named: LinRandArgs): GE<R>
  /**
   * A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param minMax The end to favour: 0 for `lo` and 1 for `hi`. Read once, when the synth starts. Default: 0. sclang
   * calls it `minmax`.
   */
  (lo?: RateUpTo<'audio'> | LinRandArgs, hi?: RateUpTo<'audio'> | LinRandArgs, minMax?: RateUpTo<'audio'> | LinRandArgs, named?: LinRandArgs): GE<R>
}
/** A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range. */
export const LinRand: LinRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.LinRand_SPEC)

interface LogisticArgs extends NamedArguments {
  /**
   * The growth rate, from 0 to 4; chaos sets in near 3.57, and above 4 it blows up. Default: 3. sclang calls it
   * `chaosParam`.
   */
  readonly chaos?: RateUpTo<'audio'> | undefined
  /** Iterations per second, up to the sample rate. Default: 1000. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The first value of `y`, between 0 and 1. Read once, when the synth starts. Default: 0.5. */
  readonly init?: RateUpTo<'audio'> | undefined
}
interface LogisticCall<R extends 'audio' | 'control'> {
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
  (chaos?: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, init?: RateUpTo<'audio'>): GE<R>
  /**
   * Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: LogisticArgs): GE<R>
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
  (chaos?: RateUpTo<'audio'> | LogisticArgs, freq?: RateUpTo<'audio'> | LogisticArgs, init?: RateUpTo<'audio'> | LogisticArgs, named?: LogisticArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Logistic: { readonly ar: LogisticCall<'audio'>; readonly kr: LogisticCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Logistic_SPEC)

interface MantissaMaskArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to coarsen. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** How many bits to keep, from 0 to 23. Default: 3. */
  readonly bits?: RateUpTo<'audio'> | undefined
}
interface MantissaMaskCall<R extends 'audio' | 'control'> {
  /**
   * Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level.
   *
   * @param input The signal to coarsen. In sclang the default is 0.
   * @param bits How many bits to keep, from 0 to 23. Default: 3.
   */
  (input: RateUpTo<R>, bits?: RateUpTo<'audio'>): GE<R>
  /** Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level. */
  (named: (MantissaMaskArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MantissaMaskArgs<R>, 'in'>): GE<R>
  /**
   * Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level.
   *
   * @param input The signal to coarsen. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: MantissaMaskArgs<R>): GE<R>
  /**
   * Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level.
   *
   * @param input The signal to coarsen. In sclang the default is 0.
   * @param bits How many bits to keep, from 0 to 23. Default: 3.
   */
  (input: RateUpTo<R> | (MantissaMaskArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<MantissaMaskArgs<R>, 'in'>, bits?: RateUpTo<'audio'> | MantissaMaskArgs<R>, named?: MantissaMaskArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level. */
export const MantissaMask: { readonly ar: MantissaMaskCall<'audio'>; readonly kr: OfEitherRate<MantissaMaskCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.MantissaMask_SPEC)

interface NRandArgs extends NamedArguments {
  /** The lower bound. Read once, when the synth starts. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Read once, when the synth starts. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /**
   * How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve. It must be at most
   * 10000000. Read once, when the synth starts. Default: 2. In sclang the default is 0.
   */
  readonly n?: RateUpTo<'audio'> | undefined
}
interface NRandCall<R extends 'scalar'> {
  /**
   * The mean of several random numbers, drawn when the synth starts.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param n How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve. It must be at
   * most 10000000. Read once, when the synth starts. Default: 2. In sclang the default is 0.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, n?: RateUpTo<'audio'>): GE<R>
  /** The mean of several random numbers, drawn when the synth starts. */
  (named: NRandArgs): GE<R>
  /**
   * The mean of several random numbers, drawn when the synth starts.
   *
   * @param lo The lower bound. Read once, when the synth starts. Default: 0.
   * @param hi The upper bound. Read once, when the synth starts. Default: 1.
   * @param n How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve. It must be at
   * most 10000000. Read once, when the synth starts. Default: 2. In sclang the default is 0.
   */
  (lo?: RateUpTo<'audio'> | NRandArgs, hi?: RateUpTo<'audio'> | NRandArgs, n?: RateUpTo<'audio'> | NRandArgs, named?: NRandArgs): GE<R>
}
/** The mean of several random numbers, drawn when the synth starts. */
export const NRand: NRandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.NRand_SPEC)

interface PinkNoiseArgs extends NamedArguments {
  /** Multiplies the output. Default: 1. */
  readonly mul?: RateUpTo<'demand'> | undefined
}
interface PinkNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Noise with the same power in every octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'>): GE<R>
  /** Noise with the same power in every octave. */
  (named: PinkNoiseArgs): GE<R>
  /**
   * Noise with the same power in every octave.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'> | PinkNoiseArgs, named?: PinkNoiseArgs): GE<R>
}
/** Noise with the same power in every octave. */
export const PinkNoise: { readonly ar: PinkNoiseCall<'audio'>; readonly kr: PinkNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PinkNoise_SPEC)

interface RandArgs extends NamedArguments {
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The upper bound. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface RandCall<R extends 'scalar'> {
  /**
   * One evenly distributed random number, drawn when the synth starts.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /** One evenly distributed random number, drawn when the synth starts. */
  (named: RandArgs): GE<R>
  /**
   * One evenly distributed random number, drawn when the synth starts.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (lo?: RateUpTo<'audio'> | RandArgs, hi?: RateUpTo<'audio'> | RandArgs, named?: RandArgs): GE<R>
}
/** One evenly distributed random number, drawn when the synth starts. */
export const Rand: RandCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.Rand_SPEC)

interface RandIDArgs extends NamedArguments {
  /** The number of the generator, counted from 0. Default: 0. */
  readonly id?: RateUpTo<'audio'> | undefined
}
interface RandIDCall<R extends 'control' | 'scalar'> {
  /**
   * Chooses which of the server's random generators this synth draws from.
   *
   * @param id The number of the generator, counted from 0. Default: 0.
   */
  (id?: RateUpTo<'audio'>): GE<R>
  /** Chooses which of the server's random generators this synth draws from. */
  (named: RandIDArgs): GE<R>
  /**
   * Chooses which of the server's random generators this synth draws from.
   *
   * @param id The number of the generator, counted from 0. Default: 0.
   */
  (id?: RateUpTo<'audio'> | RandIDArgs, named?: RandIDArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Chooses which of the server's random generators this synth draws from. */
export const RandID: { readonly kr: RandIDCall<'control'>; readonly ir: RandIDCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RandID_SPEC)

interface RandSeedArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** Seeds the generator each time it rises above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: RateUpTo<{ audio: 'audio'; control: 'control'; scalar: 'audio' }[R]> | undefined
  /** The seed; equal seeds give equal sequences. Default: 56789. */
  readonly seed?: RateUpTo<'audio'> | undefined
}
interface RandSeedCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Seeds the random generator that this synth shares with all others of the same `RandID`.
   *
   * @param trig Seeds the generator each time it rises above 0. Default: 1. In sclang the default is 0.
   * @param seed The seed; equal seeds give equal sequences. Default: 56789.
   */
  (trig?: RateUpTo<{ audio: 'audio'; control: 'control'; scalar: 'audio' }[R]>, seed?: RateUpTo<'audio'>): GE<R>
  /** Seeds the random generator that this synth shares with all others of the same `RandID`. */
  (named: RandSeedArgs<R>): GE<R>
  /**
   * Seeds the random generator that this synth shares with all others of the same `RandID`.
   *
   * @param trig Seeds the generator each time it rises above 0. Default: 1. In sclang the default is 0.
   * @param seed The seed; equal seeds give equal sequences. Default: 56789.
   */
  (trig?: RateUpTo<{ audio: 'audio'; control: 'control'; scalar: 'audio' }[R]> | RandSeedArgs<R>, seed?: RateUpTo<'audio'> | RandSeedArgs<R>, named?: RandSeedArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Seeds the random generator that this synth shares with all others of the same `RandID`. */
export const RandSeed: { readonly ar: RandSeedCall<'audio'>; readonly kr: OfEitherRate<RandSeedCall<'control'>>; readonly ir: RandSeedCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.RandSeed_SPEC)

interface TExpRandArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01. */
  readonly lo?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /**
   * The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio rate.
   * Default: 1.
   */
  readonly hi?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface TExpRandCall<R extends 'audio' | 'control'> {
  /**
   * Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio
   * rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R>): GE<R>
  /** Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it. */
  (named: (TExpRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TExpRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TExpRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TExpRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio
   * rate. Default: 1.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TExpRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TExpRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.
   *
   * @param lo One end of the range; not 0. It must be other than 0 and of the same sign as `hi`. Default: 0.01.
   * @param hi The other end, with the same sign as `lo`. It must be other than 0. Read once a block, even at audio
   * rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R> | (TExpRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TExpRandArgs<R>, 'trig'>, named?: TExpRandArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it. */
export const TExpRand: { readonly ar: OfEitherRate<TExpRandCall<'audio'>>; readonly kr: OfEitherRate<TExpRandCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TExpRand_SPEC)

interface TIRandArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The lowest possible value. Default: 0. */
  readonly lo?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /** The highest possible value. Read once a block, even at audio rate. Default: 127. */
  readonly hi?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface TIRandCall<R extends 'audio' | 'control'> {
  /**
   * Draws a random whole number at the start and on each trigger, and holds it.
   *
   * @param lo The lowest possible value. Default: 0.
   * @param hi The highest possible value. Read once a block, even at audio rate. Default: 127.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R>): GE<R>
  /** Draws a random whole number at the start and on each trigger, and holds it. */
  (named: (TIRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TIRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random whole number at the start and on each trigger, and holds it.
   *
   * @param lo The lowest possible value. Default: 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TIRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TIRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random whole number at the start and on each trigger, and holds it.
   *
   * @param lo The lowest possible value. Default: 0.
   * @param hi The highest possible value. Read once a block, even at audio rate. Default: 127.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TIRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TIRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random whole number at the start and on each trigger, and holds it.
   *
   * @param lo The lowest possible value. Default: 0.
   * @param hi The highest possible value. Read once a block, even at audio rate. Default: 127.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R> | (TIRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TIRandArgs<R>, 'trig'>, named?: TIRandArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Draws a random whole number at the start and on each trigger, and holds it. */
export const TIRand: { readonly ar: OfEitherRate<TIRandCall<'audio'>>; readonly kr: OfEitherRate<TIRandCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TIRand_SPEC)

interface TRandArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The lower bound. Default: 0. */
  readonly lo?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /** The upper bound. Read once a block, even at audio rate. Default: 1. */
  readonly hi?: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined
  /** Draws a new number on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface TRandCall<R extends 'audio' | 'control'> {
  /**
   * Draws a random number at the start and on each trigger, and holds it.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Read once a block, even at audio rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R>): GE<R>
  /** Draws a random number at the start and on each trigger, and holds it. */
  (named: (TRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, and holds it.
   *
   * @param lo The lower bound. Default: 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, and holds it.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Read once a block, even at audio rate. Default: 1.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, named: (TRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TRandArgs<R>, 'trig'>): GE<R>
  /**
   * Draws a random number at the start and on each trigger, and holds it.
   *
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Read once a block, even at audio rate. Default: 1.
   * @param trig Draws a new number on rising above 0. In sclang the default is 0.
   */
  (lo: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, hi: RateUpTo<{ audio: 'control'; control: 'audio' }[R]> | undefined, trig: RateUpTo<R> | (TRandArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TRandArgs<R>, 'trig'>, named?: TRandArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Draws a random number at the start and on each trigger, and holds it. */
export const TRand: { readonly ar: OfEitherRate<TRandCall<'audio'>>; readonly kr: OfEitherRate<TRandCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TRand_SPEC)

interface WhiteNoiseArgs extends NamedArguments {
  /** Multiplies the output. Default: 1. */
  readonly mul?: RateUpTo<'demand'> | undefined
}
interface WhiteNoiseCall<R extends 'audio' | 'control'> {
  /**
   * Noise from -1 to 1 with the same power at every frequency.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'>): GE<R>
  /** Noise from -1 to 1 with the same power at every frequency. */
  (named: WhiteNoiseArgs): GE<R>
  /**
   * Noise from -1 to 1 with the same power at every frequency.
   *
   * @param mul Multiplies the output. Default: 1.
   */
  (mul?: RateUpTo<'demand'> | WhiteNoiseArgs, named?: WhiteNoiseArgs): GE<R>
}
/** Noise from -1 to 1 with the same power at every frequency. */
export const WhiteNoise: { readonly ar: WhiteNoiseCall<'audio'>; readonly kr: WhiteNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.WhiteNoise_SPEC)

interface BlipArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /**
   * How many harmonics to play; those above the Nyquist frequency are left out. Default: 200. sclang calls it
   * `numharm`.
   */
  readonly numHarm?: RateUpTo<'audio'> | undefined
}
interface BlipCall<R extends 'audio' | 'control'> {
  /**
   * A band-limited train of impulses, whose harmonics are all equally strong.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param numHarm How many harmonics to play; those above the Nyquist frequency are left out. Default: 200. sclang
   * calls it `numharm`.
   */
  (freq?: RateUpTo<'audio'>, numHarm?: RateUpTo<'audio'>): GE<R>
  /** A band-limited train of impulses, whose harmonics are all equally strong. */
  (named: BlipArgs): GE<R>
  /**
   * A band-limited train of impulses, whose harmonics are all equally strong.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param numHarm How many harmonics to play; those above the Nyquist frequency are left out. Default: 200. sclang
   * calls it `numharm`.
   */
  (freq?: RateUpTo<'audio'> | BlipArgs, numHarm?: RateUpTo<'audio'> | BlipArgs, named?: BlipArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A band-limited train of impulses, whose harmonics are all equally strong. */
export const Blip: { readonly ar: BlipCall<'audio'>; readonly kr: BlipCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Blip_SPEC)

interface COscArgs extends NamedArguments {
  /**
   * A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of two and at
   * most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The distance between the two frequencies, in Hz. Default: 0.5. */
  readonly beats?: RateUpTo<'audio'> | undefined
}
interface COscCall<R extends 'audio' | 'control'> {
  /**
   * Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param beats The distance between the two frequencies, in Hz. Default: 0.5.
   */
  (buf: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, beats?: RateUpTo<'audio'>): GE<R>
  /** Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level. */
  (named: (COscArgs & NeedsArgument<'buf'>) | MayHoldArgument<COscArgs, 'buf'>): GE<R>
  /**
   * Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: COscArgs): GE<R>
  /**
   * Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param beats The distance between the two frequencies, in Hz. Default: 0.5.
   */
  (buf: RateUpTo<'audio'> | (COscArgs & NeedsArgument<'buf'>) | MayHoldArgument<COscArgs, 'buf'>, freq?: RateUpTo<'audio'> | COscArgs, beats?: RateUpTo<'audio'> | COscArgs, named?: COscArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level. */
export const COsc: { readonly ar: COscCall<'audio'>; readonly kr: COscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.COsc_SPEC)

interface DegreeToKeyArgs extends NamedArguments {
  /** A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The degree, from 0; its fraction is dropped. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The number of steps in an octave. Read once, when the synth starts. Default: 12. */
  readonly octave?: RateUpTo<'audio'> | undefined
}
interface DegreeToKeyCall<R extends 'audio' | 'control'> {
  /**
   * Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.
   *
   * @param buf A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`.
   * @param input The degree, from 0; its fraction is dropped. In sclang the default is 0.
   * @param octave The number of steps in an octave. Read once, when the synth starts. Default: 12.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, octave?: RateUpTo<'audio'>): GE<R>
  /** Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave. */
  (named: (DegreeToKeyArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<DegreeToKeyArgs, 'buf' | 'in'>): GE<R>
  /**
   * Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.
   *
   * @param buf A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (DegreeToKeyArgs & NeedsArgument<'in'>) | MayHoldArgument<DegreeToKeyArgs, 'in'>): GE<R>
  /**
   * Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.
   *
   * @param buf A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`.
   * @param input The degree, from 0; its fraction is dropped. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: DegreeToKeyArgs): GE<R>
  /**
   * Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.
   *
   * @param buf A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11. sclang calls it `bufnum`.
   * @param input The degree, from 0; its fraction is dropped. In sclang the default is 0.
   * @param octave The number of steps in an octave. Read once, when the synth starts. Default: 12.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (DegreeToKeyArgs & NeedsArgument<'in'>) | MayHoldArgument<DegreeToKeyArgs, 'in'>, octave?: RateUpTo<'audio'> | DegreeToKeyArgs, named?: DegreeToKeyArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave. */
export const DegreeToKey: { readonly ar: DegreeToKeyCall<'audio'>; readonly kr: DegreeToKeyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DegreeToKey_SPEC)

interface DetectIndexArgs extends NamedArguments {
  /** The buffer to search. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The value to find, which must match exactly. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface DetectIndexCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Finds a value in a buffer, and gives its first index or -1.
   *
   * @param buf The buffer to search. sclang calls it `bufnum`.
   * @param input The value to find, which must match exactly. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Finds a value in a buffer, and gives its first index or -1. */
  (named: (DetectIndexArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<DetectIndexArgs, 'buf' | 'in'>): GE<R>
  /**
   * Finds a value in a buffer, and gives its first index or -1.
   *
   * @param buf The buffer to search. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (DetectIndexArgs & NeedsArgument<'in'>) | MayHoldArgument<DetectIndexArgs, 'in'>): GE<R>
  /**
   * Finds a value in a buffer, and gives its first index or -1.
   *
   * @param buf The buffer to search. sclang calls it `bufnum`.
   * @param input The value to find, which must match exactly. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (DetectIndexArgs & NeedsArgument<'in'>) | MayHoldArgument<DetectIndexArgs, 'in'>, named?: DetectIndexArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Finds a value in a buffer, and gives its first index or -1. */
export const DetectIndex: { readonly ar: DetectIndexCall<'audio'>; readonly kr: DetectIndexCall<'control'>; readonly ir: DetectIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.DetectIndex_SPEC)

interface FSinOscArgs extends NamedArguments {
  /** Frequency in Hz, read once a block. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The starting phase in radians. Read once, when the synth starts. Default: 0. */
  readonly iphase?: RateUpTo<'audio'> | undefined
}
interface FSinOscCall<R extends 'audio' | 'control'> {
  /**
   * A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that.
   *
   * @param freq Frequency in Hz, read once a block. Default: 440.
   * @param iphase The starting phase in radians. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, iphase?: RateUpTo<'audio'>): GE<R>
  /** A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that. */
  (named: FSinOscArgs): GE<R>
  /**
   * A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that.
   *
   * @param freq Frequency in Hz, read once a block. Default: 440.
   * @param iphase The starting phase in radians. Read once, when the synth starts. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | FSinOscArgs, iphase?: RateUpTo<'audio'> | FSinOscArgs, named?: FSinOscArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that. */
export const FSinOsc: { readonly ar: FSinOscCall<'audio'>; readonly kr: FSinOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FSinOsc_SPEC)

interface FoldIndexArgs extends NamedArguments {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface FoldIndexCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Looks up a value in a buffer; an index out of range is mirrored back in.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'>, input?: RateUpTo<'audio'>): GE<R>
  /** Looks up a value in a buffer; an index out of range is mirrored back in. */
  (named: (FoldIndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<FoldIndexArgs, 'buf'>): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range is mirrored back in.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: FoldIndexArgs): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range is mirrored back in.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (FoldIndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<FoldIndexArgs, 'buf'>, input?: RateUpTo<'audio'> | FoldIndexArgs, named?: FoldIndexArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Looks up a value in a buffer; an index out of range is mirrored back in. */
export const FoldIndex: { readonly ar: FoldIndexCall<'audio'>; readonly kr: FoldIndexCall<'control'>; readonly ir: FoldIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.FoldIndex_SPEC)

interface FormantArgs extends NamedArguments {
  /** The pitch in Hz. Default: 440. sclang calls it `fundfreq`. */
  readonly fundFreq?: RateUpTo<'audio'> | undefined
  /** The centre of the peak in Hz. Default: 1760. sclang calls it `formfreq`. */
  readonly formFreq?: RateUpTo<'audio'> | undefined
  /** The width of the peak in Hz; at least `fundFreq`. Default: 880. sclang calls it `bwfreq`. */
  readonly bw?: RateUpTo<'audio'> | undefined
}
interface FormantCall<R extends 'audio'> {
  /**
   * A harmonic tone with one peak in its spectrum, like a formant of a voice.
   *
   * @param fundFreq The pitch in Hz. Default: 440. sclang calls it `fundfreq`.
   * @param formFreq The centre of the peak in Hz. Default: 1760. sclang calls it `formfreq`.
   * @param bw The width of the peak in Hz; at least `fundFreq`. Default: 880. sclang calls it `bwfreq`.
   */
  (fundFreq?: RateUpTo<'audio'>, formFreq?: RateUpTo<'audio'>, bw?: RateUpTo<'audio'>): GE<R>
  /** A harmonic tone with one peak in its spectrum, like a formant of a voice. */
  (named: FormantArgs): GE<R>
  /**
   * A harmonic tone with one peak in its spectrum, like a formant of a voice.
   *
   * @param fundFreq The pitch in Hz. Default: 440. sclang calls it `fundfreq`.
   * @param formFreq The centre of the peak in Hz. Default: 1760. sclang calls it `formfreq`.
   * @param bw The width of the peak in Hz; at least `fundFreq`. Default: 880. sclang calls it `bwfreq`.
   */
  (fundFreq?: RateUpTo<'audio'> | FormantArgs, formFreq?: RateUpTo<'audio'> | FormantArgs, bw?: RateUpTo<'audio'> | FormantArgs, named?: FormantArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A harmonic tone with one peak in its spectrum, like a formant of a voice. */
export const Formant: { readonly ar: FormantCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Formant_SPEC)

interface IndexArgs extends NamedArguments {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface IndexCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Looks up a value in a buffer; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'>, input?: RateUpTo<'audio'>): GE<R>
  /** Looks up a value in a buffer; an index out of range gives the nearest end. */
  (named: (IndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<IndexArgs, 'buf'>): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: IndexArgs): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (IndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<IndexArgs, 'buf'>, input?: RateUpTo<'audio'> | IndexArgs, named?: IndexArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Looks up a value in a buffer; an index out of range gives the nearest end. */
export const Index: { readonly ar: IndexCall<'audio'>; readonly kr: IndexCall<'control'>; readonly ir: IndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Index_SPEC)

interface IndexInBetweenArgs extends NamedArguments {
  /** A buffer of values in rising order. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The value to find. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface IndexInBetweenCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`.
   *
   * @param buf A buffer of values in rising order. sclang calls it `bufnum`.
   * @param input The value to find. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`. */
  (named: (IndexInBetweenArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<IndexInBetweenArgs, 'buf' | 'in'>): GE<R>
  /**
   * Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`.
   *
   * @param buf A buffer of values in rising order. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (IndexInBetweenArgs & NeedsArgument<'in'>) | MayHoldArgument<IndexInBetweenArgs, 'in'>): GE<R>
  /**
   * Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`.
   *
   * @param buf A buffer of values in rising order. sclang calls it `bufnum`.
   * @param input The value to find. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (IndexInBetweenArgs & NeedsArgument<'in'>) | MayHoldArgument<IndexInBetweenArgs, 'in'>, named?: IndexInBetweenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`. */
export const IndexInBetween: { readonly ar: IndexInBetweenCall<'audio'>; readonly kr: IndexInBetweenCall<'control'>; readonly ir: IndexInBetweenCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.IndexInBetween_SPEC)

interface IndexLArgs extends NamedArguments {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The index, from 0; a fraction blends two neighbours. Default: 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface IndexLCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; a fraction blends two neighbours. Default: 0.
   */
  (buf: RateUpTo<'audio'>, input?: RateUpTo<'audio'>): GE<R>
  /** Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end. */
  (named: (IndexLArgs & NeedsArgument<'buf'>) | MayHoldArgument<IndexLArgs, 'buf'>): GE<R>
  /**
   * Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: IndexLArgs): GE<R>
  /**
   * Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; a fraction blends two neighbours. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (IndexLArgs & NeedsArgument<'buf'>) | MayHoldArgument<IndexLArgs, 'buf'>, input?: RateUpTo<'audio'> | IndexLArgs, named?: IndexLArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end. */
export const IndexL: { readonly ar: IndexLCall<'audio'>; readonly kr: IndexLCall<'control'>; readonly ir: IndexLCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.IndexL_SPEC)

interface KlangArgs extends NamedArguments {
  /**
   * One `[freq, amp, phase]` for each partial, in Hz and radians, or `KlangSpec(freqs, amps, phases)`. Read once,
   * when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  readonly specs?: RateUpTo<'audio'> | undefined
  /** Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it `freqscale`. */
  readonly freqScale?: RateUpTo<'audio'> | undefined
  /**
   * Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0. sclang calls it
   * `freqoffset`.
   */
  readonly freqOffset?: RateUpTo<'audio'> | undefined
}
interface KlangCall<R extends 'audio'> {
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
  (specs: RateUpTo<'audio'>, freqScale?: RateUpTo<'audio'>, freqOffset?: RateUpTo<'audio'>): GE<R>
  /**
   * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
   */
  (named: (KlangArgs & NeedsArgument<'specs'>) | MayHoldArgument<KlangArgs, 'specs'>): GE<R>
  /**
   * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
   *
   * @param specs One `[freq, amp, phase]` for each partial, in Hz and radians, or `KlangSpec(freqs, amps, phases)`.
   * Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  (specs: RateUpTo<'audio'>, named: KlangArgs): GE<R>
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
  (specs: RateUpTo<'audio'> | (KlangArgs & NeedsArgument<'specs'>) | MayHoldArgument<KlangArgs, 'specs'>, freqScale?: RateUpTo<'audio'> | KlangArgs, freqOffset?: RateUpTo<'audio'> | KlangArgs, named?: KlangArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A sum of sine waves whose frequencies and levels are fixed when the synth starts.
 *
 * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and phases.
 */
export const Klang: { readonly ar: KlangCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Klang_SPEC)

interface KlankArgs extends NamedArguments {
  /**
   * One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs, amps,
   * decays)`. Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  readonly specs?: RateUpTo<'audio'> | undefined
  /** The signal that excites the resonators. sclang calls it `input`. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** Multiplies every frequency. Read once, when the synth starts. Default: 1. sclang calls it `freqscale`. */
  readonly freqScale?: RateUpTo<'audio'> | undefined
  /**
   * Is added to every scaled frequency, in Hz. Read once, when the synth starts. Default: 0. sclang calls it
   * `freqoffset`.
   */
  readonly freqOffset?: RateUpTo<'audio'> | undefined
  /** Multiplies every decay time. Read once, when the synth starts. Default: 1. sclang calls it `decayscale`. */
  readonly decayScale?: RateUpTo<'audio'> | undefined
}
interface KlankCall<R extends 'audio'> {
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
  (specs: RateUpTo<'audio'>, input: RateUpTo<'audio'>, freqScale?: RateUpTo<'audio'>, freqOffset?: RateUpTo<'audio'>, decayScale?: RateUpTo<'audio'>): GE<R>
  /**
   * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
   */
  (named: (KlankArgs & NeedsArgument<'specs' | 'in'>) | MayHoldArgument<KlankArgs, 'specs' | 'in'>): GE<R>
  /**
   * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
   *
   * @param specs One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs,
   * amps, decays)`. Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   */
  (specs: RateUpTo<'audio'>, named: (KlankArgs & NeedsArgument<'in'>) | MayHoldArgument<KlankArgs, 'in'>): GE<R>
  /**
   * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
   *
   * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
   *
   * @param specs One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs,
   * amps, decays)`. Read once, when the synth starts. sclang calls it `specificationsArrayRef`.
   * @param input The signal that excites the resonators. sclang calls it `input`.
   */
  (specs: RateUpTo<'audio'>, input: RateUpTo<'audio'>, named: KlankArgs): GE<R>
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
  (specs: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (KlankArgs & NeedsArgument<'in'>) | MayHoldArgument<KlankArgs, 'in'>, freqScale?: RateUpTo<'audio'> | KlankArgs, freqOffset?: RateUpTo<'audio'> | KlankArgs, decayScale?: RateUpTo<'audio'> | KlankArgs, named?: KlankArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.
 *
 * Unlike sclang: `specs` is a reference to three lists: frequencies, amplitudes and decay times.
 */
export const Klank: { readonly ar: KlankCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Klank_SPEC)

interface OscArgs extends NamedArguments {
  /**
   * A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of two and at
   * most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface OscCall<R extends 'audio' | 'control'> {
  /**
   * Plays a wavetable, with linear interpolation.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** Plays a wavetable, with linear interpolation. */
  (named: (OscArgs & NeedsArgument<'buf'>) | MayHoldArgument<OscArgs, 'buf'>): GE<R>
  /**
   * Plays a wavetable, with linear interpolation.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: OscArgs): GE<R>
  /**
   * Plays a wavetable, with linear interpolation.
   *
   * @param buf A buffer in wavetable format whose length is a power of two. Its number of samples must be a power of
   * two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (OscArgs & NeedsArgument<'buf'>) | MayHoldArgument<OscArgs, 'buf'>, freq?: RateUpTo<'audio'> | OscArgs, phase?: RateUpTo<'audio'> | OscArgs, named?: OscArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a wavetable, with linear interpolation. */
export const Osc: { readonly ar: OscCall<'audio'>; readonly kr: OscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Osc_SPEC)

interface OscNArgs extends NamedArguments {
  /**
   * A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of samples must
   * be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface OscNCall<R extends 'audio' | 'control'> {
  /**
   * Plays one cycle from a buffer over and over, without interpolation.
   *
   * @param buf A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of
   * samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** Plays one cycle from a buffer over and over, without interpolation. */
  (named: (OscNArgs & NeedsArgument<'buf'>) | MayHoldArgument<OscNArgs, 'buf'>): GE<R>
  /**
   * Plays one cycle from a buffer over and over, without interpolation.
   *
   * @param buf A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of
   * samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: OscNArgs): GE<R>
  /**
   * Plays one cycle from a buffer over and over, without interpolation.
   *
   * @param buf A buffer of plain samples, not in wavetable format, whose length is a power of two. Its number of
   * samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls it `bufnum`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (OscNArgs & NeedsArgument<'buf'>) | MayHoldArgument<OscNArgs, 'buf'>, freq?: RateUpTo<'audio'> | OscNArgs, phase?: RateUpTo<'audio'> | OscNArgs, named?: OscNArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays one cycle from a buffer over and over, without interpolation. */
export const OscN: { readonly ar: OscNCall<'audio'>; readonly kr: OscNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.OscN_SPEC)

interface PSinGrainArgs extends NamedArguments {
  /** Frequency in Hz. Read once, when the synth starts. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The length in seconds. Read once, when the synth starts. Default: 0.2. */
  readonly dur?: RateUpTo<'audio'> | undefined
  /** The peak level. Read once, when the synth starts. Default: 0.1. */
  readonly amp?: RateUpTo<'audio'> | undefined
}
interface PSinGrainCall<R extends 'audio'> {
  /**
   * One sine grain with a parabolic envelope. It frees its synth when the grain ends.
   *
   * @param freq Frequency in Hz. Read once, when the synth starts. Default: 440.
   * @param dur The length in seconds. Read once, when the synth starts. Default: 0.2.
   * @param amp The peak level. Read once, when the synth starts. Default: 0.1.
   */
  (freq?: RateUpTo<'audio'>, dur?: RateUpTo<'audio'>, amp?: RateUpTo<'audio'>): GE<R>
  /** One sine grain with a parabolic envelope. It frees its synth when the grain ends. */
  (named: PSinGrainArgs): GE<R>
  /**
   * One sine grain with a parabolic envelope. It frees its synth when the grain ends.
   *
   * @param freq Frequency in Hz. Read once, when the synth starts. Default: 440.
   * @param dur The length in seconds. Read once, when the synth starts. Default: 0.2.
   * @param amp The peak level. Read once, when the synth starts. Default: 0.1.
   */
  (freq?: RateUpTo<'audio'> | PSinGrainArgs, dur?: RateUpTo<'audio'> | PSinGrainArgs, amp?: RateUpTo<'audio'> | PSinGrainArgs, named?: PSinGrainArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** One sine grain with a parabolic envelope. It frees its synth when the grain ends. */
export const PSinGrain: { readonly ar: PSinGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PSinGrain_SPEC)

interface PulseArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave. Default: 0.5. */
  readonly width?: RateUpTo<'audio'> | undefined
}
interface PulseCall<R extends 'audio' | 'control'> {
  /**
   * A band-limited pulse wave of variable width.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param width The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>): GE<R>
  /** A band-limited pulse wave of variable width. */
  (named: PulseArgs): GE<R>
  /**
   * A band-limited pulse wave of variable width.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param width The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave. Default: 0.5.
   */
  (freq?: RateUpTo<'audio'> | PulseArgs, width?: RateUpTo<'audio'> | PulseArgs, named?: PulseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A band-limited pulse wave of variable width. */
export const Pulse: { readonly ar: PulseCall<'audio'>; readonly kr: PulseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pulse_SPEC)

interface SawArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
}
interface SawCall<R extends 'audio' | 'control'> {
  /**
   * A band-limited sawtooth wave.
   *
   * @param freq Frequency in Hz. Default: 440.
   */
  (freq?: RateUpTo<'audio'>): GE<R>
  /** A band-limited sawtooth wave. */
  (named: SawArgs): GE<R>
  /**
   * A band-limited sawtooth wave.
   *
   * @param freq Frequency in Hz. Default: 440.
   */
  (freq?: RateUpTo<'audio'> | SawArgs, named?: SawArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A band-limited sawtooth wave. */
export const Saw: { readonly ar: SawCall<'audio'>; readonly kr: SawCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Saw_SPEC)

interface SelectArgs extends NamedArguments {
  /** Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`. */
  readonly index?: RateUpTo<'audio'> | undefined
  /** The signals to choose from. sclang calls it `array`. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface SelectCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Passes on one of several signals, all of which keep running.
   *
   * @param index Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`.
   * @param input The signals to choose from. sclang calls it `array`.
   */
  (index: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Passes on one of several signals, all of which keep running. */
  (named: (SelectArgs & NeedsArgument<'index' | 'in'>) | MayHoldArgument<SelectArgs, 'index' | 'in'>): GE<R>
  /**
   * Passes on one of several signals, all of which keep running.
   *
   * @param index Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`.
   */
  (index: RateUpTo<'audio'>, named: (SelectArgs & NeedsArgument<'in'>) | MayHoldArgument<SelectArgs, 'in'>): GE<R>
  /**
   * Passes on one of several signals, all of which keep running.
   *
   * @param index Which signal to pass, counted from 0 and clipped to those that exist. sclang calls it `which`.
   * @param input The signals to choose from. sclang calls it `array`.
   */
  (index: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (SelectArgs & NeedsArgument<'in'>) | MayHoldArgument<SelectArgs, 'in'>, named?: SelectArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Passes on one of several signals, all of which keep running. */
export const Select: { readonly ar: SelectCall<'audio'>; readonly kr: SelectCall<'control'>; readonly ir: SelectCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.Select_SPEC)

interface ShaperArgs extends NamedArguments {
  /**
   * A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer must have one
   * channel. sclang calls it `bufnum`.
   */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The signal to shape; -1 to 1 spans the table. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface ShaperCall<R extends 'audio' | 'control'> {
  /**
   * Distorts a signal through a transfer function in a buffer.
   *
   * @param buf A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer
   * must have one channel. sclang calls it `bufnum`.
   * @param input The signal to shape; -1 to 1 spans the table. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'>): GE<R>
  /** Distorts a signal through a transfer function in a buffer. */
  (named: (ShaperArgs & NeedsArgument<'buf' | 'in'>) | MayHoldArgument<ShaperArgs, 'buf' | 'in'>): GE<R>
  /**
   * Distorts a signal through a transfer function in a buffer.
   *
   * @param buf A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer
   * must have one channel. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: (ShaperArgs & NeedsArgument<'in'>) | MayHoldArgument<ShaperArgs, 'in'>): GE<R>
  /**
   * Distorts a signal through a transfer function in a buffer.
   *
   * @param buf A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials. The buffer
   * must have one channel. sclang calls it `bufnum`.
   * @param input The signal to shape; -1 to 1 spans the table. In sclang the default is 0.
   */
  (buf: RateUpTo<'audio'>, input: RateUpTo<'audio'> | (ShaperArgs & NeedsArgument<'in'>) | MayHoldArgument<ShaperArgs, 'in'>, named?: ShaperArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Distorts a signal through a transfer function in a buffer. */
export const Shaper: { readonly ar: ShaperCall<'audio'>; readonly kr: ShaperCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Shaper_SPEC)

interface SinOscArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Phase offset in radians; keep it within 8 pi either way. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface SinOscCall<R extends 'audio' | 'control'> {
  /**
   * A sine wave from -1 to 1.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians; keep it within 8 pi either way. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** A sine wave from -1 to 1. */
  (named: SinOscArgs): GE<R>
  /**
   * A sine wave from -1 to 1.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians; keep it within 8 pi either way. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | SinOscArgs, phase?: RateUpTo<'audio'> | SinOscArgs, named?: SinOscArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A sine wave from -1 to 1. */
export const SinOsc: { readonly ar: SinOscCall<'audio'>; readonly kr: SinOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SinOsc_SPEC)

interface SinOscFBArgs extends NamedArguments {
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** The depth of the modulation in radians; 0 gives a pure sine. Default: 0. */
  readonly feedback?: RateUpTo<'audio'> | undefined
}
interface SinOscFBCall<R extends 'audio' | 'control'> {
  /**
   * A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param feedback The depth of the modulation in radians; 0 gives a pure sine. Default: 0.
   */
  (freq?: RateUpTo<'audio'>, feedback?: RateUpTo<'audio'>): GE<R>
  /** A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise. */
  (named: SinOscFBArgs): GE<R>
  /**
   * A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise.
   *
   * @param freq Frequency in Hz. Default: 440.
   * @param feedback The depth of the modulation in radians; 0 gives a pure sine. Default: 0.
   */
  (freq?: RateUpTo<'audio'> | SinOscFBArgs, feedback?: RateUpTo<'audio'> | SinOscFBArgs, named?: SinOscFBArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise. */
export const SinOscFB: { readonly ar: SinOscFBCall<'audio'>; readonly kr: SinOscFBCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SinOscFB_SPEC)

interface TWindexArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Picks again on rising above 0. sclang calls it `in`. */
  readonly trig?: RateUpTo<R> | undefined
  /**
   * The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at audio rate.
   * sclang calls it `array`.
   */
  readonly prob?: RateUpTo<'audio'> | undefined
  /** Whether to scale the chances so that they add up to 1. Default: 0. */
  readonly normalize?: RateUpTo<'audio'> | undefined
}
interface TWindexCall<R extends 'audio' | 'control'> {
  /**
   * Picks a random index by weight on each trigger, and holds it.
   *
   * @param trig Picks again on rising above 0. sclang calls it `in`.
   * @param prob The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at
   * audio rate. sclang calls it `array`.
   * @param normalize Whether to scale the chances so that they add up to 1. Default: 0.
   */
  (trig: RateUpTo<R>, prob: RateUpTo<'audio'>, normalize?: RateUpTo<'audio'>): GE<R>
  /** Picks a random index by weight on each trigger, and holds it. */
  (named: (TWindexArgs<R> & NeedsArgument<'trig' | 'prob'>) | MayHoldArgument<TWindexArgs<R>, 'trig' | 'prob'>): GE<R>
  /**
   * Picks a random index by weight on each trigger, and holds it.
   *
   * @param trig Picks again on rising above 0. sclang calls it `in`.
   */
  (trig: RateUpTo<R>, named: (TWindexArgs<R> & NeedsArgument<'prob'>) | MayHoldArgument<TWindexArgs<R>, 'prob'>): GE<R>
  /**
   * Picks a random index by weight on each trigger, and holds it.
   *
   * @param trig Picks again on rising above 0. sclang calls it `in`.
   * @param prob The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at
   * audio rate. sclang calls it `array`.
   */
  (trig: RateUpTo<R>, prob: RateUpTo<'audio'>, named: TWindexArgs<R>): GE<R>
  /**
   * Picks a random index by weight on each trigger, and holds it.
   *
   * @param trig Picks again on rising above 0. sclang calls it `in`.
   * @param prob The chance of each index; they must add up to 1 unless `normalize` is on. Read once a block, even at
   * audio rate. sclang calls it `array`.
   * @param normalize Whether to scale the chances so that they add up to 1. Default: 0.
   */
  (trig: RateUpTo<R>, prob: RateUpTo<'audio'> | (TWindexArgs<R> & NeedsArgument<'prob'>) | MayHoldArgument<TWindexArgs<R>, 'prob'>, normalize?: RateUpTo<'audio'> | TWindexArgs<R>, named?: TWindexArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Picks a random index by weight on each trigger, and holds it. */
export const TWindex: { readonly ar: TWindexCall<'audio'>; readonly kr: OfEitherRate<TWindexCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TWindex_SPEC)

interface VOscArgs extends NamedArguments {
  /**
   * A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.
   * Its number of samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls
   * it `bufpos`.
   */
  readonly bufPos?: RateUpTo<'audio'> | undefined
  /** Frequency in Hz. Default: 440. */
  readonly freq?: RateUpTo<'audio'> | undefined
  /** Phase offset in radians, within 8 pi of 0. Default: 0. */
  readonly phase?: RateUpTo<'audio'> | undefined
}
interface VOscCall<R extends 'audio' | 'control'> {
  /**
   * Plays a blend of wavetables from buffers with consecutive numbers and equal lengths.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (bufPos: RateUpTo<'audio'>, freq?: RateUpTo<'audio'>, phase?: RateUpTo<'audio'>): GE<R>
  /** Plays a blend of wavetables from buffers with consecutive numbers and equal lengths. */
  (named: (VOscArgs & NeedsArgument<'bufPos'>) | MayHoldArgument<VOscArgs, 'bufPos'>): GE<R>
  /**
   * Plays a blend of wavetables from buffers with consecutive numbers and equal lengths.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   */
  (bufPos: RateUpTo<'audio'>, named: VOscArgs): GE<R>
  /**
   * Plays a blend of wavetables from buffers with consecutive numbers and equal lengths.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   * @param freq Frequency in Hz. Default: 440.
   * @param phase Phase offset in radians, within 8 pi of 0. Default: 0.
   */
  (bufPos: RateUpTo<'audio'> | (VOscArgs & NeedsArgument<'bufPos'>) | MayHoldArgument<VOscArgs, 'bufPos'>, freq?: RateUpTo<'audio'> | VOscArgs, phase?: RateUpTo<'audio'> | VOscArgs, named?: VOscArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Plays a blend of wavetables from buffers with consecutive numbers and equal lengths. */
export const VOsc: { readonly ar: VOscCall<'audio'>; readonly kr: VOscCall<'control'> } = /* @__PURE__ */ bindUGen(specs.VOsc_SPEC)

interface VOsc3Args extends NamedArguments {
  /**
   * A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.
   * Its number of samples must be a power of two and at most 131072. The buffer must have one channel. sclang calls
   * it `bufpos`.
   */
  readonly bufPos?: RateUpTo<'audio'> | undefined
  /** The first frequency in Hz. Default: 110. */
  readonly freq1?: RateUpTo<'audio'> | undefined
  /** The second frequency in Hz. Default: 220. */
  readonly freq2?: RateUpTo<'audio'> | undefined
  /** The third frequency in Hz. Default: 440. */
  readonly freq3?: RateUpTo<'audio'> | undefined
}
interface VOsc3Call<R extends 'audio' | 'control'> {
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
  (bufPos: RateUpTo<'audio'>, freq1?: RateUpTo<'audio'>, freq2?: RateUpTo<'audio'>, freq3?: RateUpTo<'audio'>): GE<R>
  /** Three `VOsc` oscillators that share their wavetables, summed. */
  (named: (VOsc3Args & NeedsArgument<'bufPos'>) | MayHoldArgument<VOsc3Args, 'bufPos'>): GE<R>
  /**
   * Three `VOsc` oscillators that share their wavetables, summed.
   *
   * @param bufPos A buffer number, whose fraction fades towards the next buffer. That one must exist even when the
   * fraction is 0. Its number of samples must be a power of two and at most 131072. The buffer must have one
   * channel. sclang calls it `bufpos`.
   */
  (bufPos: RateUpTo<'audio'>, named: VOsc3Args): GE<R>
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
  (bufPos: RateUpTo<'audio'> | (VOsc3Args & NeedsArgument<'bufPos'>) | MayHoldArgument<VOsc3Args, 'bufPos'>, freq1?: RateUpTo<'audio'> | VOsc3Args, freq2?: RateUpTo<'audio'> | VOsc3Args, freq3?: RateUpTo<'audio'> | VOsc3Args, named?: VOsc3Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Three `VOsc` oscillators that share their wavetables, summed. */
export const VOsc3: { readonly ar: VOsc3Call<'audio'>; readonly kr: VOsc3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.VOsc3_SPEC)

interface WrapIndexArgs extends NamedArguments {
  /** The buffer that holds the table. sclang calls it `bufnum`. */
  readonly buf?: RateUpTo<'audio'> | undefined
  /** The index, from 0; its fraction is dropped. Default: 0. */
  readonly in?: RateUpTo<'audio'> | undefined
}
interface WrapIndexCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Looks up a value in a buffer; an index out of range wraps round.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'>, input?: RateUpTo<'audio'>): GE<R>
  /** Looks up a value in a buffer; an index out of range wraps round. */
  (named: (WrapIndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<WrapIndexArgs, 'buf'>): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range wraps round.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   */
  (buf: RateUpTo<'audio'>, named: WrapIndexArgs): GE<R>
  /**
   * Looks up a value in a buffer; an index out of range wraps round.
   *
   * @param buf The buffer that holds the table. sclang calls it `bufnum`.
   * @param input The index, from 0; its fraction is dropped. Default: 0.
   */
  (buf: RateUpTo<'audio'> | (WrapIndexArgs & NeedsArgument<'buf'>) | MayHoldArgument<WrapIndexArgs, 'buf'>, input?: RateUpTo<'audio'> | WrapIndexArgs, named?: WrapIndexArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Looks up a value in a buffer; an index out of range wraps round. */
export const WrapIndex: { readonly ar: WrapIndexCall<'audio'>; readonly kr: WrapIndexCall<'control'>; readonly ir: WrapIndexCall<'scalar'> } = /* @__PURE__ */ bindUGen(specs.WrapIndex_SPEC)

interface ConvolutionArgs extends NamedArguments {
  /** One signal. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The other signal. */
  readonly kernel?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a frame: a power of two, such as 512 or 2048. It must be a power of two and at most 131072 unless
   * `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. Read once, when the synth
   * starts. In sclang the default is 512. sclang calls it `framesize`.
   */
  readonly frameSize?: RateUpTo<'audio'> | undefined
}
interface ConvolutionCall<R extends 'audio'> {
  /**
   * Convolves two live signals with each other, frame by frame.
   *
   * @param input One signal.
   * @param kernel The other signal.
   * @param frameSize The samples in a frame: a power of two, such as 512 or 2048. It must be a power of two and at
   * most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. Read
   * once, when the synth starts. In sclang the default is 512. sclang calls it `framesize`.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, frameSize: RateUpTo<'audio'>): GE<R>
  /** Convolves two live signals with each other, frame by frame. */
  (named: (ConvolutionArgs & NeedsArgument<'in' | 'kernel' | 'frameSize'>) | MayHoldArgument<ConvolutionArgs, 'in' | 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves two live signals with each other, frame by frame.
   *
   * @param input One signal.
   */
  (input: RateUpTo<'audio'>, named: (ConvolutionArgs & NeedsArgument<'kernel' | 'frameSize'>) | MayHoldArgument<ConvolutionArgs, 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves two live signals with each other, frame by frame.
   *
   * @param input One signal.
   * @param kernel The other signal.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, named: (ConvolutionArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<ConvolutionArgs, 'frameSize'>): GE<R>
  /**
   * Convolves two live signals with each other, frame by frame.
   *
   * @param input One signal.
   * @param kernel The other signal.
   * @param frameSize The samples in a frame: a power of two, such as 512 or 2048. It must be a power of two and at
   * most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. Read
   * once, when the synth starts. In sclang the default is 512. sclang calls it `framesize`.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, frameSize: RateUpTo<'audio'> | (ConvolutionArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<ConvolutionArgs, 'frameSize'>, named?: ConvolutionArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Convolves two live signals with each other, frame by frame. */
export const Convolution: { readonly ar: ConvolutionCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution_SPEC)

interface Convolution2Args extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: RateUpTo<'audio'> | undefined
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 if it is positive. Read once, when the synth starts. In sclang the default is 2048. sclang calls
   * it `framesize`.
   */
  readonly frameSize?: RateUpTo<'audio'> | undefined
}
interface Convolution2Call<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'>): GE<R>
  /** Convolves a signal with an impulse response from a buffer, by FFT. */
  (named: (Convolution2Args & NeedsArgument<'in' | 'kernel' | 'frameSize'>) | MayHoldArgument<Convolution2Args, 'in' | 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, by FFT.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: (Convolution2Args & NeedsArgument<'kernel' | 'frameSize'>) | MayHoldArgument<Convolution2Args, 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, by FFT.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, named: (Convolution2Args & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2Args, 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, by FFT.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, named: (Convolution2Args & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2Args, 'frameSize'>): GE<R>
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
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'> | (Convolution2Args & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2Args, 'frameSize'>, named?: Convolution2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Convolves a signal with an impulse response from a buffer, by FFT. */
export const Convolution2: { readonly ar: Convolution2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution2_SPEC)

interface Convolution2LArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: RateUpTo<'audio'> | undefined
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. It
   * must be at most `samples(kernel)`. Read once, when the synth starts. In sclang the default is 2048. sclang calls
   * it `framesize`.
   */
  readonly frameSize?: RateUpTo<'audio'> | undefined
  /** How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang calls it `crossfade`. */
  readonly fadePeriods?: RateUpTo<'audio'> | undefined
}
interface Convolution2LCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'>, fadePeriods?: RateUpTo<'audio'>): GE<R>
  /** Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced. */
  (named: (Convolution2LArgs & NeedsArgument<'in' | 'kernel' | 'frameSize'>) | MayHoldArgument<Convolution2LArgs, 'in' | 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: (Convolution2LArgs & NeedsArgument<'kernel' | 'frameSize'>) | MayHoldArgument<Convolution2LArgs, 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, named: (Convolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2LArgs, 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, named: (Convolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2LArgs, 'frameSize'>): GE<R>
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
   */
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'>, named: Convolution2LArgs): GE<R>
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
  (input: RateUpTo<'audio'>, kernel: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'> | (Convolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution2LArgs, 'frameSize'>, fadePeriods?: RateUpTo<'audio'> | Convolution2LArgs, named?: Convolution2LArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced. */
export const Convolution2L: { readonly ar: Convolution2LCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Convolution2L_SPEC)

interface Convolution3Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<R> | undefined
  /** A mono buffer with the impulse response, read at the start and on each trigger. */
  readonly kernel?: RateUpTo<'audio'> | undefined
  /**
   * Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default: 1. In sclang
   * the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: RateUpTo<R> | undefined
  /**
   * The greatest length of the impulse response, in samples. It must be at most `samples(kernel)`. It must be at
   * most 16777216. It must be at most 16384. It must be at least 64 if it is positive at audio rate. Read once, when
   * the synth starts. In sclang the default is 2048. sclang calls it `framesize`.
   */
  readonly frameSize?: RateUpTo<'audio'> | undefined
}
interface Convolution3Call<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, kernel: RateUpTo<'audio'>, trig: RateUpTo<R> | undefined, frameSize: RateUpTo<'audio'>): GE<R>
  /** Convolves a signal with an impulse response sample by sample, which is costly unless the response is short. */
  (named: (Convolution3Args<R> & NeedsArgument<'in' | 'kernel' | 'frameSize'>) | MayHoldArgument<Convolution3Args<R>, 'in' | 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response sample by sample, which is costly unless the response is short.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<R>, named: (Convolution3Args<R> & NeedsArgument<'kernel' | 'frameSize'>) | MayHoldArgument<Convolution3Args<R>, 'kernel' | 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response sample by sample, which is costly unless the response is short.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   */
  (input: RateUpTo<R>, kernel: RateUpTo<'audio'>, named: (Convolution3Args<R> & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution3Args<R>, 'frameSize'>): GE<R>
  /**
   * Convolves a signal with an impulse response sample by sample, which is costly unless the response is short.
   *
   * @param input The signal to filter.
   * @param kernel A mono buffer with the impulse response, read at the start and on each trigger.
   * @param trig Reads the impulse response again on rising above 0. Read once a block, even at audio rate. Default:
   * 1. In sclang the default is 0. sclang calls it `trigger`.
   */
  (input: RateUpTo<R>, kernel: RateUpTo<'audio'>, trig: RateUpTo<R> | undefined, named: (Convolution3Args<R> & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution3Args<R>, 'frameSize'>): GE<R>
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
  (input: RateUpTo<R>, kernel: RateUpTo<'audio'>, trig: RateUpTo<R> | undefined, frameSize: RateUpTo<'audio'> | (Convolution3Args<R> & NeedsArgument<'frameSize'>) | MayHoldArgument<Convolution3Args<R>, 'frameSize'>, named?: Convolution3Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Convolves a signal with an impulse response sample by sample, which is costly unless the response is short. */
export const Convolution3: { readonly ar: Convolution3Call<'audio'>; readonly kr: OfEitherRate<Convolution3Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Convolution3_SPEC)

interface PV_ConformalMapArgs extends NamedArguments {
  /** The FFT chain to change. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The real part of `a`, usually from -1 to 1. Default: 0. sclang calls it `areal`. */
  readonly real?: RateUpTo<'audio'> | undefined
  /** The imaginary part of `a`, usually from -1 to 1. Default: 0. sclang calls it `aimag`. */
  readonly imag?: RateUpTo<'audio'> | undefined
}
interface PV_ConformalMapCall<R extends 'control'> {
  /**
   * Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`.
   *
   * @param chain The FFT chain to change. sclang calls it `buffer`.
   * @param real The real part of `a`, usually from -1 to 1. Default: 0. sclang calls it `areal`.
   * @param imag The imaginary part of `a`, usually from -1 to 1. Default: 0. sclang calls it `aimag`.
   */
  (chain: RateUpTo<'audio'>, real?: RateUpTo<'audio'>, imag?: RateUpTo<'audio'>): GE<R>
  /** Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`. */
  (named: (PV_ConformalMapArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_ConformalMapArgs, 'chain'>): GE<R>
  /**
   * Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`.
   *
   * @param chain The FFT chain to change. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_ConformalMapArgs): GE<R>
  /**
   * Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`.
   *
   * @param chain The FFT chain to change. sclang calls it `buffer`.
   * @param real The real part of `a`, usually from -1 to 1. Default: 0. sclang calls it `areal`.
   * @param imag The imaginary part of `a`, usually from -1 to 1. Default: 0. sclang calls it `aimag`.
   */
  (chain: RateUpTo<'audio'> | (PV_ConformalMapArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_ConformalMapArgs, 'chain'>, real?: RateUpTo<'audio'> | PV_ConformalMapArgs, imag?: RateUpTo<'audio'> | PV_ConformalMapArgs, named?: PV_ConformalMapArgs): GE<R>
}
/** Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`. */
export const PV_ConformalMap: PV_ConformalMapCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_ConformalMap_SPEC)

interface PV_HainsworthFooteArgs extends NamedArguments {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /**
   * The weight of Hainsworth's measure, which follows rises in the bins' magnitudes. Default: 0. sclang calls it
   * `proph`.
   */
  readonly hainsworth?: RateUpTo<'audio'> | undefined
  /**
   * The weight of Foote's measure, from 0 to 1, of how unlike the last frame this one is. Default: 0. sclang calls
   * it `propf`.
   */
  readonly foote?: RateUpTo<'audio'> | undefined
  /** The sum above which there is an onset. Default: 1. sclang calls it `threshold`. */
  readonly thresh?: RateUpTo<'audio'> | undefined
  /** The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`. */
  readonly waitTime?: RateUpTo<'audio'> | undefined
}
interface PV_HainsworthFooteCall<R extends 'audio'> {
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
  (chain: RateUpTo<'audio'>, hainsworth?: RateUpTo<'audio'>, foote?: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>, waitTime?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (PV_HainsworthFooteArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_HainsworthFooteArgs, 'chain'>): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_HainsworthFooteArgs): GE<R>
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
  (chain: RateUpTo<'audio'> | (PV_HainsworthFooteArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_HainsworthFooteArgs, 'chain'>, hainsworth?: RateUpTo<'audio'> | PV_HainsworthFooteArgs, foote?: RateUpTo<'audio'> | PV_HainsworthFooteArgs, thresh?: RateUpTo<'audio'> | PV_HainsworthFooteArgs, waitTime?: RateUpTo<'audio'> | PV_HainsworthFooteArgs, named?: PV_HainsworthFooteArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PV_HainsworthFoote: { readonly ar: PV_HainsworthFooteCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PV_HainsworthFoote_SPEC)

interface PV_JensenAndersenArgs extends NamedArguments {
  /** The FFT chain to analyse. sclang calls it `buffer`. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The weight of the spectral centroid. Default: 0.25. sclang calls it `propsc`. */
  readonly centroid?: RateUpTo<'audio'> | undefined
  /** The weight of the high-frequency energy. Default: 0.25. sclang calls it `prophfe`. */
  readonly hfe?: RateUpTo<'audio'> | undefined
  /** The weight of the high-frequency content. Default: 0.25. sclang calls it `prophfc`. */
  readonly hfc?: RateUpTo<'audio'> | undefined
  /** The weight of the spectral flux. Default: 0.25. sclang calls it `propsf`. */
  readonly flux?: RateUpTo<'audio'> | undefined
  /** The sum above which there is an onset. Default: 1. sclang calls it `threshold`. */
  readonly thresh?: RateUpTo<'audio'> | undefined
  /** The shortest time between two triggers, in seconds. Default: 0.04. sclang calls it `waittime`. */
  readonly waitTime?: RateUpTo<'audio'> | undefined
}
interface PV_JensenAndersenCall<R extends 'audio'> {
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
  (chain: RateUpTo<'audio'>, centroid?: RateUpTo<'audio'>, hfe?: RateUpTo<'audio'>, hfc?: RateUpTo<'audio'>, flux?: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>, waitTime?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (PV_JensenAndersenArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_JensenAndersenArgs, 'chain'>): GE<R>
  /**
   * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param chain The FFT chain to analyse. sclang calls it `buffer`.
   */
  (chain: RateUpTo<'audio'>, named: PV_JensenAndersenArgs): GE<R>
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
  (chain: RateUpTo<'audio'> | (PV_JensenAndersenArgs & NeedsArgument<'chain'>) | MayHoldArgument<PV_JensenAndersenArgs, 'chain'>, centroid?: RateUpTo<'audio'> | PV_JensenAndersenArgs, hfe?: RateUpTo<'audio'> | PV_JensenAndersenArgs, hfc?: RateUpTo<'audio'> | PV_JensenAndersenArgs, flux?: RateUpTo<'audio'> | PV_JensenAndersenArgs, thresh?: RateUpTo<'audio'> | PV_JensenAndersenArgs, waitTime?: RateUpTo<'audio'> | PV_JensenAndersenArgs, named?: PV_JensenAndersenArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PV_JensenAndersen: { readonly ar: PV_JensenAndersenCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PV_JensenAndersen_SPEC)

interface RunningSumArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to sum. */
  readonly in?: RateUpTo<R> | undefined
  /**
   * How many samples to sum. It must be at least 1. It must be at most 540000000. It must be at most 34000000 with
   * the default memory. Read once, when the synth starts. Default: 440. In sclang the default is 40. sclang calls it
   * `numsamp`.
   */
  readonly length?: RateUpTo<'audio'> | undefined
}
interface RunningSumCall<R extends 'audio' | 'control'> {
  /**
   * The sum of a signal's latest samples.
   *
   * @param input The signal to sum.
   * @param length How many samples to sum. It must be at least 1. It must be at most 540000000. It must be at most
   * 34000000 with the default memory. Read once, when the synth starts. Default: 440. In sclang the default is 40.
   * sclang calls it `numsamp`.
   */
  (input: RateUpTo<R>, length?: RateUpTo<'audio'>): GE<R>
  /** The sum of a signal's latest samples. */
  (named: (RunningSumArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RunningSumArgs<R>, 'in'>): GE<R>
  /**
   * The sum of a signal's latest samples.
   *
   * @param input The signal to sum.
   */
  (input: RateUpTo<R>, named: RunningSumArgs<R>): GE<R>
  /**
   * The sum of a signal's latest samples.
   *
   * @param input The signal to sum.
   * @param length How many samples to sum. It must be at least 1. It must be at most 540000000. It must be at most
   * 34000000 with the default memory. Read once, when the synth starts. Default: 440. In sclang the default is 40.
   * sclang calls it `numsamp`.
   */
  (input: RateUpTo<R> | (RunningSumArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<RunningSumArgs<R>, 'in'>, length?: RateUpTo<'audio'> | RunningSumArgs<R>, named?: RunningSumArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The sum of a signal's latest samples. */
export const RunningSum: { readonly ar: RunningSumCall<'audio'>; readonly kr: OfEitherRate<RunningSumCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RunningSum_SPEC)

interface StereoConvolution2LArgs extends NamedArguments {
  /** The signal to filter. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** A mono buffer with the left impulse response, read at the start and on each trigger. */
  readonly kernelL?: RateUpTo<'audio'> | undefined
  /** A mono buffer with the right impulse response, read at the start and on each trigger. */
  readonly kernelR?: RateUpTo<'audio'> | undefined
  /**
   * Reads the impulse responses again on rising above 0. Read once a block, even at audio rate. Default: 1. In
   * sclang the default is 0. sclang calls it `trigger`.
   */
  readonly trig?: RateUpTo<'audio'> | undefined
  /**
   * The samples in a frame: a power of two, at least as long as the impulse response. It must be a power of two and
   * at most 131072 unless `frameSize` is 0. It must be other than 0. It must be at least 64 if it is positive. It
   * must be at most `samples(kernelL)`. It must be at most `samples(kernelR)`. Read once, when the synth starts. In
   * sclang the default is 2048. sclang calls it `framesize`.
   */
  readonly frameSize?: RateUpTo<'audio'> | undefined
  /** How many frames the crossfade lasts. Read once, when the synth starts. Default: 1. sclang calls it `crossfade`. */
  readonly fadePeriods?: RateUpTo<'audio'> | undefined
}
interface StereoConvolution2LCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, kernelR: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'>, fadePeriods?: RateUpTo<'audio'>): GE<R>
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   */
  (named: (StereoConvolution2LArgs & NeedsArgument<'in' | 'kernelL' | 'kernelR' | 'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'in' | 'kernelL' | 'kernelR' | 'frameSize'>): GE<R>
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   *
   * @param input The signal to filter.
   */
  (input: RateUpTo<'audio'>, named: (StereoConvolution2LArgs & NeedsArgument<'kernelL' | 'kernelR' | 'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'kernelL' | 'kernelR' | 'frameSize'>): GE<R>
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   *
   * @param input The signal to filter.
   * @param kernelL A mono buffer with the left impulse response, read at the start and on each trigger.
   */
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, named: (StereoConvolution2LArgs & NeedsArgument<'kernelR' | 'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'kernelR' | 'frameSize'>): GE<R>
  /**
   * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
   *
   * Outputs: left, right.
   *
   * @param input The signal to filter.
   * @param kernelL A mono buffer with the left impulse response, read at the start and on each trigger.
   * @param kernelR A mono buffer with the right impulse response, read at the start and on each trigger.
   */
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, kernelR: RateUpTo<'audio'>, named: (StereoConvolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'frameSize'>): GE<R>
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
   */
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, kernelR: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, named: (StereoConvolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'frameSize'>): GE<R>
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
   */
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, kernelR: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'>, named: StereoConvolution2LArgs): GE<R>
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
  (input: RateUpTo<'audio'>, kernelL: RateUpTo<'audio'>, kernelR: RateUpTo<'audio'>, trig: RateUpTo<'audio'> | undefined, frameSize: RateUpTo<'audio'> | (StereoConvolution2LArgs & NeedsArgument<'frameSize'>) | MayHoldArgument<StereoConvolution2LArgs, 'frameSize'>, fadePeriods?: RateUpTo<'audio'> | StereoConvolution2LArgs, named?: StereoConvolution2LArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.
 *
 * Outputs: left, right.
 */
export const StereoConvolution2L: { readonly ar: StereoConvolution2LCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StereoConvolution2L_SPEC)

interface Balance2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The left channel. sclang calls it `left`. */
  readonly inL?: RateUpTo<R> | undefined
  /** The right channel. sclang calls it `right`. */
  readonly inR?: RateUpTo<R> | undefined
  /** The balance, from -1 (only left) to 1 (only right). Default: 0. */
  readonly pos?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface Balance2Call<R extends 'audio' | 'control'> {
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
  (inL: RateUpTo<R>, inR: RateUpTo<R>, pos?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
   *
   * Outputs: left, right.
   */
  (named: (Balance2Args<R> & NeedsArgument<'inL' | 'inR'>) | MayHoldArgument<Balance2Args<R>, 'inL' | 'inR'>): GE<R>
  /**
   * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
   *
   * Outputs: left, right.
   *
   * @param inL The left channel. sclang calls it `left`.
   */
  (inL: RateUpTo<R>, named: (Balance2Args<R> & NeedsArgument<'inR'>) | MayHoldArgument<Balance2Args<R>, 'inR'>): GE<R>
  /**
   * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
   *
   * Outputs: left, right.
   *
   * @param inL The left channel. sclang calls it `left`.
   * @param inR The right channel. sclang calls it `right`.
   */
  (inL: RateUpTo<R>, inR: RateUpTo<R>, named: Balance2Args<R>): GE<R>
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
  (inL: RateUpTo<R>, inR: RateUpTo<R> | (Balance2Args<R> & NeedsArgument<'inR'>) | MayHoldArgument<Balance2Args<R>, 'inR'>, pos?: RateUpTo<'audio'> | Balance2Args<R>, level?: RateUpTo<'audio'> | Balance2Args<R>, named?: Balance2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.
 *
 * Outputs: left, right.
 */
export const Balance2: { readonly ar: Balance2Call<'audio'>; readonly kr: OfEitherRate<Balance2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Balance2_SPEC)

interface BiPanB2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to place at `azimuth`. */
  readonly inA?: RateUpTo<R> | undefined
  /** The signal to place opposite. */
  readonly inB?: RateUpTo<R> | undefined
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface BiPanB2Call<R extends 'audio' | 'control'> {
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
  (inA: RateUpTo<R>, inB: RateUpTo<R>, azimuth?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   */
  (named: (BiPanB2Args<R> & NeedsArgument<'inA' | 'inB'>) | MayHoldArgument<BiPanB2Args<R>, 'inA' | 'inB'>): GE<R>
  /**
   * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param inA The signal to place at `azimuth`.
   */
  (inA: RateUpTo<R>, named: (BiPanB2Args<R> & NeedsArgument<'inB'>) | MayHoldArgument<BiPanB2Args<R>, 'inB'>): GE<R>
  /**
   * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param inA The signal to place at `azimuth`.
   * @param inB The signal to place opposite.
   */
  (inA: RateUpTo<R>, inB: RateUpTo<R>, named: BiPanB2Args<R>): GE<R>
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
  (inA: RateUpTo<R>, inB: RateUpTo<R> | (BiPanB2Args<R> & NeedsArgument<'inB'>) | MayHoldArgument<BiPanB2Args<R>, 'inB'>, azimuth?: RateUpTo<'audio'> | BiPanB2Args<R>, level?: RateUpTo<'audio'> | BiPanB2Args<R>, named?: BiPanB2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).
 *
 * Outputs: w, x, y.
 */
export const BiPanB2: { readonly ar: BiPanB2Call<'audio'>; readonly kr: OfEitherRate<BiPanB2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.BiPanB2_SPEC)

interface DecodeB2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number | undefined
  /** The omnidirectional channel. */
  readonly w?: RateUpTo<R> | undefined
  /** The front-to-back channel. */
  readonly x?: RateUpTo<R> | undefined
  /** The left-to-right channel. */
  readonly y?: RateUpTo<R> | undefined
  /**
   * 0 if the first speaker is straight ahead, or 0.5 if the first two are left and right of that. Read once, when
   * the synth starts. Default: 0.5. sclang calls it `orientation`.
   */
  readonly orient?: RateUpTo<'audio'> | undefined
}
interface DecodeB2Call<R extends 'audio' | 'control'> {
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
  (numChannels: number, w: RateUpTo<R>, x: RateUpTo<R>, y: RateUpTo<R>, orient?: RateUpTo<'audio'>): GE<R>
  /** Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order. */
  (named: (DecodeB2Args<R> & NeedsArgument<'numChannels' | 'w' | 'x' | 'y'>) | MayHoldArgument<DecodeB2Args<R>, 'numChannels' | 'w' | 'x' | 'y'>): GE<R>
  /**
   * Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   */
  (numChannels: number, named: (DecodeB2Args<R> & NeedsArgument<'w' | 'x' | 'y'>) | MayHoldArgument<DecodeB2Args<R>, 'w' | 'x' | 'y'>): GE<R>
  /**
   * Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param w The omnidirectional channel.
   */
  (numChannels: number, w: RateUpTo<R>, named: (DecodeB2Args<R> & NeedsArgument<'x' | 'y'>) | MayHoldArgument<DecodeB2Args<R>, 'x' | 'y'>): GE<R>
  /**
   * Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param w The omnidirectional channel.
   * @param x The front-to-back channel.
   */
  (numChannels: number, w: RateUpTo<R>, x: RateUpTo<R>, named: (DecodeB2Args<R> & NeedsArgument<'y'>) | MayHoldArgument<DecodeB2Args<R>, 'y'>): GE<R>
  /**
   * Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param w The omnidirectional channel.
   * @param x The front-to-back channel.
   * @param y The left-to-right channel.
   */
  (numChannels: number, w: RateUpTo<R>, x: RateUpTo<R>, y: RateUpTo<R>, named: DecodeB2Args<R>): GE<R>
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
  (numChannels: number, w: RateUpTo<R>, x: RateUpTo<R>, y: RateUpTo<R> | (DecodeB2Args<R> & NeedsArgument<'y'>) | MayHoldArgument<DecodeB2Args<R>, 'y'>, orient?: RateUpTo<'audio'> | DecodeB2Args<R>, named?: DecodeB2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order. */
export const DecodeB2: { readonly ar: DecodeB2Call<'audio'>; readonly kr: OfEitherRate<DecodeB2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.DecodeB2_SPEC)

interface LinPan2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to place. */
  readonly in?: RateUpTo<R> | undefined
  /** The position, from -1 (left) to 1 (right). Default: 0. */
  readonly pos?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface LinPan2Call<R extends 'audio' | 'control'> {
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: RateUpTo<R>, pos?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   */
  (named: (LinPan2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LinPan2Args<R>, 'in'>): GE<R>
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   */
  (input: RateUpTo<R>, named: LinPan2Args<R>): GE<R>
  /**
   * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: RateUpTo<R> | (LinPan2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<LinPan2Args<R>, 'in'>, pos?: RateUpTo<'audio'> | LinPan2Args<R>, level?: RateUpTo<'audio'> | LinPan2Args<R>, named?: LinPan2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.
 *
 * Outputs: left, right.
 */
export const LinPan2: { readonly ar: LinPan2Call<'audio'>; readonly kr: OfEitherRate<LinPan2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.LinPan2_SPEC)

interface LinXFade2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal heard at -1. */
  readonly inA?: RateUpTo<R> | undefined
  /** The signal heard at 1. Default: 0. */
  readonly inB?: RateUpTo<R> | undefined
  /** The balance, from -1 (`inA`) to 1 (`inB`). Default: 0. */
  readonly pan?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'demand'> | undefined
}
interface LinXFade2Call<R extends 'audio' | 'control'> {
  /**
   * Crossfades between two signals with gains that add up to 1, which suits similar sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: RateUpTo<R>, inB?: RateUpTo<R>, pan?: RateUpTo<'audio'>, level?: RateUpTo<'demand'>): GE<R>
  /** Crossfades between two signals with gains that add up to 1, which suits similar sounds. */
  (named: (LinXFade2Args<R> & NeedsArgument<'inA'>) | MayHoldArgument<LinXFade2Args<R>, 'inA'>): GE<R>
  /**
   * Crossfades between two signals with gains that add up to 1, which suits similar sounds.
   *
   * @param inA The signal heard at -1.
   */
  (inA: RateUpTo<R>, named: LinXFade2Args<R>): GE<R>
  /**
   * Crossfades between two signals with gains that add up to 1, which suits similar sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: RateUpTo<R> | (LinXFade2Args<R> & NeedsArgument<'inA'>) | MayHoldArgument<LinXFade2Args<R>, 'inA'>, inB?: RateUpTo<R> | LinXFade2Args<R>, pan?: RateUpTo<'audio'> | LinXFade2Args<R>, level?: RateUpTo<'demand'> | LinXFade2Args<R>, named?: LinXFade2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Crossfades between two signals with gains that add up to 1, which suits similar sounds. */
export const LinXFade2: { readonly ar: LinXFade2Call<'audio'>; readonly kr: OfEitherRate<LinXFade2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.LinXFade2_SPEC)

interface Pan2Args extends NamedArguments {
  /** The signal to place. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The position, from -1 (left) to 1 (right). Default: 0. */
  readonly pos?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface Pan2Call<R extends 'audio' | 'control'> {
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: RateUpTo<'audio'>, pos?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   */
  (named: (Pan2Args & NeedsArgument<'in'>) | MayHoldArgument<Pan2Args, 'in'>): GE<R>
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   */
  (input: RateUpTo<'audio'>, named: Pan2Args): GE<R>
  /**
   * Places one channel between left and right at constant power.
   *
   * Outputs: left, right.
   *
   * @param input The signal to place.
   * @param pos The position, from -1 (left) to 1 (right). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (input: RateUpTo<'audio'> | (Pan2Args & NeedsArgument<'in'>) | MayHoldArgument<Pan2Args, 'in'>, pos?: RateUpTo<'audio'> | Pan2Args, level?: RateUpTo<'audio'> | Pan2Args, named?: Pan2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Places one channel between left and right at constant power.
 *
 * Outputs: left, right.
 */
export const Pan2: { readonly ar: Pan2Call<'audio'>; readonly kr: Pan2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Pan2_SPEC)

interface Pan4Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to place. */
  readonly in?: RateUpTo<R> | undefined
  /** The position from -1 (left) to 1 (right). Default: 0. */
  readonly xpos?: RateUpTo<'audio'> | undefined
  /** The position from -1 (back) to 1 (front). Default: 0. */
  readonly ypos?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface Pan4Call<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, xpos?: RateUpTo<'audio'>, ypos?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Places one channel among four speakers in a square, with equal power.
   *
   * Outputs: leftFront, rightFront, leftBack, rightBack.
   */
  (named: (Pan4Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Pan4Args<R>, 'in'>): GE<R>
  /**
   * Places one channel among four speakers in a square, with equal power.
   *
   * Outputs: leftFront, rightFront, leftBack, rightBack.
   *
   * @param input The signal to place.
   */
  (input: RateUpTo<R>, named: Pan4Args<R>): GE<R>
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
  (input: RateUpTo<R> | (Pan4Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Pan4Args<R>, 'in'>, xpos?: RateUpTo<'audio'> | Pan4Args<R>, ypos?: RateUpTo<'audio'> | Pan4Args<R>, level?: RateUpTo<'audio'> | Pan4Args<R>, named?: Pan4Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Places one channel among four speakers in a square, with equal power.
 *
 * Outputs: leftFront, rightFront, leftBack, rightBack.
 */
export const Pan4: { readonly ar: Pan4Call<'audio'>; readonly kr: OfEitherRate<Pan4Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Pan4_SPEC)

interface PanAzArgs extends NamedArguments {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number | undefined
  /** The signal to place. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The position; 2 is once round the ring, so neighbours are `2 / numChannels` apart. Default: 0. */
  readonly pos?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
  /** How many speakers the sound spreads over. Default: 2. */
  readonly width?: RateUpTo<'audio'> | undefined
  /**
   * Where position 0 lies, counted in speakers: 0 is on the first, 0.5 halfway to the second. Default: 0. In sclang
   * the default is 0.5. sclang calls it `orientation`.
   */
  readonly orient?: RateUpTo<'audio'> | undefined
}
interface PanAzCall<R extends 'audio' | 'control'> {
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
  (numChannels: number, input: RateUpTo<'audio'>, pos?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>, width?: RateUpTo<'audio'>, orient?: RateUpTo<'audio'>): GE<R>
  /** Places one channel on a ring of evenly spaced speakers. */
  (named: (PanAzArgs & NeedsArgument<'numChannels' | 'in'>) | MayHoldArgument<PanAzArgs, 'numChannels' | 'in'>): GE<R>
  /**
   * Places one channel on a ring of evenly spaced speakers.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   */
  (numChannels: number, named: (PanAzArgs & NeedsArgument<'in'>) | MayHoldArgument<PanAzArgs, 'in'>): GE<R>
  /**
   * Places one channel on a ring of evenly spaced speakers.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param input The signal to place.
   */
  (numChannels: number, input: RateUpTo<'audio'>, named: PanAzArgs): GE<R>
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
  (numChannels: number, input: RateUpTo<'audio'> | (PanAzArgs & NeedsArgument<'in'>) | MayHoldArgument<PanAzArgs, 'in'>, pos?: RateUpTo<'audio'> | PanAzArgs, level?: RateUpTo<'audio'> | PanAzArgs, width?: RateUpTo<'audio'> | PanAzArgs, orient?: RateUpTo<'audio'> | PanAzArgs, named?: PanAzArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Places one channel on a ring of evenly spaced speakers. */
export const PanAz: { readonly ar: PanAzCall<'audio'>; readonly kr: PanAzCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PanAz_SPEC)

interface PanBArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to place. */
  readonly in?: RateUpTo<R> | undefined
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: RateUpTo<'audio'> | undefined
  /** The height: 0 is level, 1 overhead and -1 below. Default: 0. */
  readonly elevation?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface PanBCall<R extends 'audio' | 'control'> {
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
  (input: RateUpTo<R>, azimuth?: RateUpTo<'audio'>, elevation?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
   *
   * Outputs: w, x, y, z.
   */
  (named: (PanBArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PanBArgs<R>, 'in'>): GE<R>
  /**
   * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
   *
   * Outputs: w, x, y, z.
   *
   * @param input The signal to place.
   */
  (input: RateUpTo<R>, named: PanBArgs<R>): GE<R>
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
  (input: RateUpTo<R> | (PanBArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PanBArgs<R>, 'in'>, azimuth?: RateUpTo<'audio'> | PanBArgs<R>, elevation?: RateUpTo<'audio'> | PanBArgs<R>, level?: RateUpTo<'audio'> | PanBArgs<R>, named?: PanBArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Encodes one channel as first-order ambisonics with height (W, X, Y, Z).
 *
 * Outputs: w, x, y, z.
 */
export const PanB: { readonly ar: PanBCall<'audio'>; readonly kr: OfEitherRate<PanBCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PanB_SPEC)

interface PanB2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to place. */
  readonly in?: RateUpTo<R> | undefined
  /** The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0. */
  readonly azimuth?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. sclang calls it `gain`. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface PanB2Call<R extends 'audio' | 'control'> {
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param input The signal to place.
   * @param azimuth The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0.
   * @param level Multiplies the output. Default: 1. sclang calls it `gain`.
   */
  (input: RateUpTo<R>, azimuth?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   */
  (named: (PanB2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<PanB2Args<R>, 'in'>): GE<R>
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param input The signal to place.
   */
  (input: RateUpTo<R>, named: PanB2Args<R>): GE<R>
  /**
   * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
   *
   * Outputs: w, x, y.
   *
   * @param input The signal to place.
   * @param azimuth The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind. Default: 0.
   * @param level Multiplies the output. Default: 1. sclang calls it `gain`.
   */
  (input: RateUpTo<R> | (PanB2Args<R> & NeedsArgument<'in'>) | MayHoldArgument<PanB2Args<R>, 'in'>, azimuth?: RateUpTo<'audio'> | PanB2Args<R>, level?: RateUpTo<'audio'> | PanB2Args<R>, named?: PanB2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Encodes one channel as horizontal first-order ambisonics (W, X, Y).
 *
 * Outputs: w, x, y.
 */
export const PanB2: { readonly ar: PanB2Call<'audio'>; readonly kr: OfEitherRate<PanB2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.PanB2_SPEC)

interface Rotate2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The first channel. */
  readonly x?: RateUpTo<R> | undefined
  /** The second channel. */
  readonly y?: RateUpTo<R> | undefined
  /** The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180. Default: 0. */
  readonly pos?: RateUpTo<'audio'> | undefined
}
interface Rotate2Call<R extends 'audio' | 'control'> {
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   *
   * @param x The first channel.
   * @param y The second channel.
   * @param pos The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180. Default: 0.
   */
  (x: RateUpTo<R>, y: RateUpTo<R>, pos?: RateUpTo<'audio'>): GE<R>
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   */
  (named: (Rotate2Args<R> & NeedsArgument<'x' | 'y'>) | MayHoldArgument<Rotate2Args<R>, 'x' | 'y'>): GE<R>
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   *
   * @param x The first channel.
   */
  (x: RateUpTo<R>, named: (Rotate2Args<R> & NeedsArgument<'y'>) | MayHoldArgument<Rotate2Args<R>, 'y'>): GE<R>
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   *
   * @param x The first channel.
   * @param y The second channel.
   */
  (x: RateUpTo<R>, y: RateUpTo<R>, named: Rotate2Args<R>): GE<R>
  /**
   * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
   *
   * Outputs: xr, yr.
   *
   * @param x The first channel.
   * @param y The second channel.
   * @param pos The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180. Default: 0.
   */
  (x: RateUpTo<R>, y: RateUpTo<R> | (Rotate2Args<R> & NeedsArgument<'y'>) | MayHoldArgument<Rotate2Args<R>, 'y'>, pos?: RateUpTo<'audio'> | Rotate2Args<R>, named?: Rotate2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.
 *
 * Outputs: xr, yr.
 */
export const Rotate2: { readonly ar: Rotate2Call<'audio'>; readonly kr: OfEitherRate<Rotate2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Rotate2_SPEC)

interface XFade2Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal heard at -1. */
  readonly inA?: RateUpTo<R> | undefined
  /** The signal heard at 1. Default: 0. */
  readonly inB?: RateUpTo<R> | undefined
  /** The balance, from -1 (`inA`) to 1 (`inB`). Default: 0. */
  readonly pan?: RateUpTo<'audio'> | undefined
  /** Multiplies the output. Default: 1. */
  readonly level?: RateUpTo<'audio'> | undefined
}
interface XFade2Call<R extends 'audio' | 'control'> {
  /**
   * Crossfades between two signals with equal power, which suits unrelated sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: RateUpTo<R>, inB?: RateUpTo<R>, pan?: RateUpTo<'audio'>, level?: RateUpTo<'audio'>): GE<R>
  /** Crossfades between two signals with equal power, which suits unrelated sounds. */
  (named: (XFade2Args<R> & NeedsArgument<'inA'>) | MayHoldArgument<XFade2Args<R>, 'inA'>): GE<R>
  /**
   * Crossfades between two signals with equal power, which suits unrelated sounds.
   *
   * @param inA The signal heard at -1.
   */
  (inA: RateUpTo<R>, named: XFade2Args<R>): GE<R>
  /**
   * Crossfades between two signals with equal power, which suits unrelated sounds.
   *
   * @param inA The signal heard at -1.
   * @param inB The signal heard at 1. Default: 0.
   * @param pan The balance, from -1 (`inA`) to 1 (`inB`). Default: 0.
   * @param level Multiplies the output. Default: 1.
   */
  (inA: RateUpTo<R> | (XFade2Args<R> & NeedsArgument<'inA'>) | MayHoldArgument<XFade2Args<R>, 'inA'>, inB?: RateUpTo<R> | XFade2Args<R>, pan?: RateUpTo<'audio'> | XFade2Args<R>, level?: RateUpTo<'audio'> | XFade2Args<R>, named?: XFade2Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Crossfades between two signals with equal power, which suits unrelated sounds. */
export const XFade2: { readonly ar: XFade2Call<'audio'>; readonly kr: OfEitherRate<XFade2Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.XFade2_SPEC)

interface BallArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The height of the floor. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The strength of gravity. Default: 1. */
  readonly g?: RateUpTo<'audio'> | undefined
  /** How much speed a bounce loses, from 0 to 1. Default: 0. */
  readonly damp?: RateUpTo<'audio'> | undefined
  /** How near the floor the ball begins to stick to it. Default: 0.01. */
  readonly friction?: RateUpTo<'audio'> | undefined
}
interface BallCall<R extends 'audio' | 'control'> {
  /**
   * The height of a ball that bounces on a moving floor.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 1.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: RateUpTo<R>, g?: RateUpTo<'audio'>, damp?: RateUpTo<'audio'>, friction?: RateUpTo<'audio'>): GE<R>
  /** The height of a ball that bounces on a moving floor. */
  (named: (BallArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BallArgs<R>, 'in'>): GE<R>
  /**
   * The height of a ball that bounces on a moving floor.
   *
   * @param input The height of the floor. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: BallArgs<R>): GE<R>
  /**
   * The height of a ball that bounces on a moving floor.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 1.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: RateUpTo<R> | (BallArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<BallArgs<R>, 'in'>, g?: RateUpTo<'audio'> | BallArgs<R>, damp?: RateUpTo<'audio'> | BallArgs<R>, friction?: RateUpTo<'audio'> | BallArgs<R>, named?: BallArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The height of a ball that bounces on a moving floor. */
export const Ball: { readonly ar: BallCall<'audio'>; readonly kr: OfEitherRate<BallCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Ball_SPEC)

interface SpringArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The force that drives it. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The stiffness relative to the mass; more rings faster. Default: 1. */
  readonly spring?: RateUpTo<'audio'> | undefined
  /** How quickly the ringing dies, from 0 (never) to 1. Default: 0. */
  readonly damp?: RateUpTo<'audio'> | undefined
}
interface SpringCall<R extends 'audio' | 'control'> {
  /**
   * The force in a spring with a mass on it, which rings when it is pushed.
   *
   * @param input The force that drives it. In sclang the default is 0.
   * @param spring The stiffness relative to the mass; more rings faster. Default: 1.
   * @param damp How quickly the ringing dies, from 0 (never) to 1. Default: 0.
   */
  (input: RateUpTo<R>, spring?: RateUpTo<'audio'>, damp?: RateUpTo<'audio'>): GE<R>
  /** The force in a spring with a mass on it, which rings when it is pushed. */
  (named: (SpringArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SpringArgs<R>, 'in'>): GE<R>
  /**
   * The force in a spring with a mass on it, which rings when it is pushed.
   *
   * @param input The force that drives it. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: SpringArgs<R>): GE<R>
  /**
   * The force in a spring with a mass on it, which rings when it is pushed.
   *
   * @param input The force that drives it. In sclang the default is 0.
   * @param spring The stiffness relative to the mass; more rings faster. Default: 1.
   * @param damp How quickly the ringing dies, from 0 (never) to 1. Default: 0.
   */
  (input: RateUpTo<R> | (SpringArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SpringArgs<R>, 'in'>, spring?: RateUpTo<'audio'> | SpringArgs<R>, damp?: RateUpTo<'audio'> | SpringArgs<R>, named?: SpringArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The force in a spring with a mass on it, which rings when it is pushed. */
export const Spring: { readonly ar: SpringCall<'audio'>; readonly kr: OfEitherRate<SpringCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Spring_SPEC)

interface TBallArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The height of the floor. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The strength of gravity. Default: 10. */
  readonly g?: RateUpTo<'audio'> | undefined
  /** How much speed a bounce loses, from 0 to 1. Default: 0. */
  readonly damp?: RateUpTo<'audio'> | undefined
  /** How near the floor the ball begins to stick to it. Default: 0.01. */
  readonly friction?: RateUpTo<'audio'> | undefined
}
interface TBallCall<R extends 'audio' | 'control'> {
  /**
   * Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 10.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: RateUpTo<R>, g?: RateUpTo<'audio'>, damp?: RateUpTo<'audio'>, friction?: RateUpTo<'audio'>): GE<R>
  /** Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones. */
  (named: (TBallArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TBallArgs<R>, 'in'>): GE<R>
  /**
   * Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones.
   *
   * @param input The height of the floor. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: TBallArgs<R>): GE<R>
  /**
   * Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones.
   *
   * @param input The height of the floor. In sclang the default is 0.
   * @param g The strength of gravity. Default: 10.
   * @param damp How much speed a bounce loses, from 0 to 1. Default: 0.
   * @param friction How near the floor the ball begins to stick to it. Default: 0.01.
   */
  (input: RateUpTo<R> | (TBallArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TBallArgs<R>, 'in'>, g?: RateUpTo<'audio'> | TBallArgs<R>, damp?: RateUpTo<'audio'> | TBallArgs<R>, friction?: RateUpTo<'audio'> | TBallArgs<R>, named?: TBallArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones. */
export const TBall: { readonly ar: TBallCall<'audio'>; readonly kr: OfEitherRate<TBallCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TBall_SPEC)

interface FreeVerbArgs extends NamedArguments {
  /** The dry signal. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The balance, from 0 (dry) to 1 (wet). Default: 0.33. */
  readonly mix?: RateUpTo<'audio'> | undefined
  /** The size of the room, from 0 to 1. Default: 0.5. */
  readonly room?: RateUpTo<'audio'> | undefined
  /** How fast high frequencies die away, from 0 to 1. Default: 0.5. */
  readonly damp?: RateUpTo<'audio'> | undefined
}
interface FreeVerbCall<R extends 'audio'> {
  /**
   * A reverb for one channel.
   *
   * @param input The dry signal.
   * @param mix The balance, from 0 (dry) to 1 (wet). Default: 0.33.
   * @param room The size of the room, from 0 to 1. Default: 0.5.
   * @param damp How fast high frequencies die away, from 0 to 1. Default: 0.5.
   */
  (input: RateUpTo<'audio'>, mix?: RateUpTo<'audio'>, room?: RateUpTo<'audio'>, damp?: RateUpTo<'audio'>): GE<R>
  /** A reverb for one channel. */
  (named: (FreeVerbArgs & NeedsArgument<'in'>) | MayHoldArgument<FreeVerbArgs, 'in'>): GE<R>
  /**
   * A reverb for one channel.
   *
   * @param input The dry signal.
   */
  (input: RateUpTo<'audio'>, named: FreeVerbArgs): GE<R>
  /**
   * A reverb for one channel.
   *
   * @param input The dry signal.
   * @param mix The balance, from 0 (dry) to 1 (wet). Default: 0.33.
   * @param room The size of the room, from 0 to 1. Default: 0.5.
   * @param damp How fast high frequencies die away, from 0 to 1. Default: 0.5.
   */
  (input: RateUpTo<'audio'> | (FreeVerbArgs & NeedsArgument<'in'>) | MayHoldArgument<FreeVerbArgs, 'in'>, mix?: RateUpTo<'audio'> | FreeVerbArgs, room?: RateUpTo<'audio'> | FreeVerbArgs, damp?: RateUpTo<'audio'> | FreeVerbArgs, named?: FreeVerbArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A reverb for one channel. */
export const FreeVerb: { readonly ar: FreeVerbCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreeVerb_SPEC)

interface FreeVerb2Args extends NamedArguments {
  /** The left dry signal. sclang calls it `in`. */
  readonly inL?: RateUpTo<'audio'> | undefined
  /** The right dry signal. sclang calls it `in2`. */
  readonly inR?: RateUpTo<'audio'> | undefined
  /** The balance, from 0 (dry) to 1 (wet). Default: 0.33. */
  readonly mix?: RateUpTo<'audio'> | undefined
  /** The size of the room, from 0 to 1. Default: 0.5. */
  readonly room?: RateUpTo<'audio'> | undefined
  /** How fast high frequencies die away, from 0 to 1. Default: 0.5. */
  readonly damp?: RateUpTo<'audio'> | undefined
}
interface FreeVerb2Call<R extends 'audio'> {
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
  (inL: RateUpTo<'audio'>, inR: RateUpTo<'audio'>, mix?: RateUpTo<'audio'>, room?: RateUpTo<'audio'>, damp?: RateUpTo<'audio'>): GE<R>
  /**
   * A reverb with two inputs and two outputs.
   *
   * Outputs: left, right.
   */
  (named: (FreeVerb2Args & NeedsArgument<'inL' | 'inR'>) | MayHoldArgument<FreeVerb2Args, 'inL' | 'inR'>): GE<R>
  /**
   * A reverb with two inputs and two outputs.
   *
   * Outputs: left, right.
   *
   * @param inL The left dry signal. sclang calls it `in`.
   */
  (inL: RateUpTo<'audio'>, named: (FreeVerb2Args & NeedsArgument<'inR'>) | MayHoldArgument<FreeVerb2Args, 'inR'>): GE<R>
  /**
   * A reverb with two inputs and two outputs.
   *
   * Outputs: left, right.
   *
   * @param inL The left dry signal. sclang calls it `in`.
   * @param inR The right dry signal. sclang calls it `in2`.
   */
  (inL: RateUpTo<'audio'>, inR: RateUpTo<'audio'>, named: FreeVerb2Args): GE<R>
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
  (inL: RateUpTo<'audio'>, inR: RateUpTo<'audio'> | (FreeVerb2Args & NeedsArgument<'inR'>) | MayHoldArgument<FreeVerb2Args, 'inR'>, mix?: RateUpTo<'audio'> | FreeVerb2Args, room?: RateUpTo<'audio'> | FreeVerb2Args, damp?: RateUpTo<'audio'> | FreeVerb2Args, named?: FreeVerb2Args | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A reverb with two inputs and two outputs.
 *
 * Outputs: left, right.
 */
export const FreeVerb2: { readonly ar: FreeVerb2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FreeVerb2_SPEC)

interface GVerbArgs extends NamedArguments {
  /** The signal to reverberate. */
  readonly in?: RateUpTo<'audio'> | undefined
  /**
   * The size of the room, from 1 up to `maxRoomSize`; quick changes are audible as glitches. It must be at most
   * `maxRoomSize`, which grows to fit a constant if it is left out. It must be above 0. It must be at most
   * `maxRoomSize + 8`. Default: 10. sclang calls it `roomsize`.
   */
  readonly roomSize?: RateUpTo<'audio'> | undefined
  /** The decay time in seconds. Default: 3. sclang calls it `revtime`. */
  readonly revTime?: RateUpTo<'audio'> | undefined
  /** Sets how the tail loses its high frequencies, from 0 to 1. Default: 0.5. */
  readonly damping?: RateUpTo<'audio'> | undefined
  /** Sets the low-pass filtering of the input, from 0 to 1. Default: 0.5. sclang calls it `inputbw`. */
  readonly inputBW?: RateUpTo<'audio'> | undefined
  /**
   * How wide and diffuse the reverb is. It must be at least -230 and at most 160. Read once, when the synth starts.
   * Default: 15.
   */
  readonly spread?: RateUpTo<'audio'> | undefined
  /** The gain of the untreated signal. Default: 1. sclang calls it `drylevel`. */
  readonly dryLevel?: RateUpTo<'audio'> | undefined
  /** The gain of the early reflections. Default: 0.7. sclang calls it `earlyreflevel`. */
  readonly earlyRefLevel?: RateUpTo<'audio'> | undefined
  /** The gain of the tail. Default: 0.5. sclang calls it `taillevel`. */
  readonly tailLevel?: RateUpTo<'audio'> | undefined
  /**
   * The largest `roomSize` for which memory is set aside. It must be at most 2100000. It must be at most 60000 with
   * the default memory. Read once, when the synth starts. Default: 300. sclang calls it `maxroomsize`.
   */
  readonly maxRoomSize?: RateUpTo<'audio'> | undefined
}
interface GVerbCall<R extends 'audio'> {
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
  (input: RateUpTo<'audio'>, roomSize?: RateUpTo<'audio'>, revTime?: RateUpTo<'audio'>, damping?: RateUpTo<'audio'>, inputBW?: RateUpTo<'audio'>, spread?: RateUpTo<'audio'>, dryLevel?: RateUpTo<'audio'>, earlyRefLevel?: RateUpTo<'audio'>, tailLevel?: RateUpTo<'audio'>, maxRoomSize?: RateUpTo<'audio'>): GE<R>
  /**
   * A reverb with one input and stereo output, and separate levels for early reflections and tail.
   *
   * Outputs: left, right.
   */
  (named: (GVerbArgs & NeedsArgument<'in'>) | MayHoldArgument<GVerbArgs, 'in'>): GE<R>
  /**
   * A reverb with one input and stereo output, and separate levels for early reflections and tail.
   *
   * Outputs: left, right.
   *
   * @param input The signal to reverberate.
   */
  (input: RateUpTo<'audio'>, named: GVerbArgs): GE<R>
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
  (input: RateUpTo<'audio'> | (GVerbArgs & NeedsArgument<'in'>) | MayHoldArgument<GVerbArgs, 'in'>, roomSize?: RateUpTo<'audio'> | GVerbArgs, revTime?: RateUpTo<'audio'> | GVerbArgs, damping?: RateUpTo<'audio'> | GVerbArgs, inputBW?: RateUpTo<'audio'> | GVerbArgs, spread?: RateUpTo<'audio'> | GVerbArgs, dryLevel?: RateUpTo<'audio'> | GVerbArgs, earlyRefLevel?: RateUpTo<'audio'> | GVerbArgs, tailLevel?: RateUpTo<'audio'> | GVerbArgs, maxRoomSize?: RateUpTo<'audio'> | GVerbArgs, named?: GVerbArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A reverb with one input and stereo output, and separate levels for early reflections and tail.
 *
 * Outputs: left, right.
 */
export const GVerb: { readonly ar: GVerbCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GVerb_SPEC)

interface CheckBadValuesArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The signal to check. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** A number that identifies this check in the warnings. Default: 0. */
  readonly id?: RateUpTo<'audio'> | undefined
  /** When to print: 0 never, 1 for every bad sample, 2 when the class changes. Default: 2. */
  readonly post?: RateUpTo<'audio'> | undefined
}
interface CheckBadValuesCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal.
   *
   * @param input The signal to check. In sclang the default is 0.
   * @param id A number that identifies this check in the warnings. Default: 0.
   * @param post When to print: 0 never, 1 for every bad sample, 2 when the class changes. Default: 2.
   */
  (input: RateUpTo<R>, id?: RateUpTo<'audio'>, post?: RateUpTo<'audio'>): GE<R>
  /** Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal. */
  (named: (CheckBadValuesArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<CheckBadValuesArgs<R>, 'in'>): GE<R>
  /**
   * Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal.
   *
   * @param input The signal to check. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: CheckBadValuesArgs<R>): GE<R>
  /**
   * Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal.
   *
   * @param input The signal to check. In sclang the default is 0.
   * @param id A number that identifies this check in the warnings. Default: 0.
   * @param post When to print: 0 never, 1 for every bad sample, 2 when the class changes. Default: 2.
   */
  (input: RateUpTo<R> | (CheckBadValuesArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<CheckBadValuesArgs<R>, 'in'>, id?: RateUpTo<'audio'> | CheckBadValuesArgs<R>, post?: RateUpTo<'audio'> | CheckBadValuesArgs<R>, named?: CheckBadValuesArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal. */
export const CheckBadValues: { readonly ar: CheckBadValuesCall<'audio'>; readonly kr: OfEitherRate<CheckBadValuesCall<'control'>>; readonly ir: OfEitherRate<CheckBadValuesCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.CheckBadValues_SPEC)

interface SanitizeArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to clean. Default: 0. */
  readonly in?: RateUpTo<R> | undefined
  /** What to give in their place. Default: 0. */
  readonly replace?: RateUpTo<'audio'> | undefined
}
interface SanitizeCall<R extends 'audio' | 'control'> {
  /**
   * Replaces samples that are NaN, infinite or denormal.
   *
   * @param input The signal to clean. Default: 0.
   * @param replace What to give in their place. Default: 0.
   */
  (input?: RateUpTo<R>, replace?: RateUpTo<'audio'>): GE<R>
  /** Replaces samples that are NaN, infinite or denormal. */
  (named: SanitizeArgs<R>): GE<R>
  /**
   * Replaces samples that are NaN, infinite or denormal.
   *
   * @param input The signal to clean. Default: 0.
   * @param replace What to give in their place. Default: 0.
   */
  (input?: RateUpTo<R> | SanitizeArgs<R>, replace?: RateUpTo<'audio'> | SanitizeArgs<R>, named?: SanitizeArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Replaces samples that are NaN, infinite or denormal. */
export const Sanitize: { readonly ar: SanitizeCall<'audio'>; readonly kr: OfEitherRate<SanitizeCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Sanitize_SPEC)

interface DoneArgs extends NamedArguments {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: RateUpTo<'audio'> | undefined
}
interface DoneCall<R extends 'control'> {
  /**
   * Gives 1 once another UGen has finished, and 0 until then.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'>): GE<R>
  /**
   * Gives 1 once another UGen has finished, and 0 until then.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (DoneArgs & NeedsArgument<'src'>) | MayHoldArgument<DoneArgs, 'src'>): GE<R>
  /**
   * Gives 1 once another UGen has finished, and 0 until then.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'> | (DoneArgs & NeedsArgument<'src'>) | MayHoldArgument<DoneArgs, 'src'>, named?: DoneArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives 1 once another UGen has finished, and 0 until then.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Done: { readonly kr: DoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Done_SPEC)

interface FreeArgs extends NamedArguments {
  /** Frees the node on rising above 0. */
  readonly trig?: RateUpTo<'control'> | undefined
  /** The id of the synth or group. sclang calls it `id`. */
  readonly node?: RateUpTo<'audio'> | undefined
}
interface FreeCall<R extends 'control'> {
  /**
   * Frees a node on a trigger.
   *
   * @param trig Frees the node on rising above 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (trig: RateUpTo<'control'>, node: RateUpTo<'audio'>): GE<R>
  /** Frees a node on a trigger. */
  (named: (FreeArgs & NeedsArgument<'trig' | 'node'>) | MayHoldArgument<FreeArgs, 'trig' | 'node'>): GE<R>
  /**
   * Frees a node on a trigger.
   *
   * @param trig Frees the node on rising above 0.
   */
  (trig: RateUpTo<'control'>, named: (FreeArgs & NeedsArgument<'node'>) | MayHoldArgument<FreeArgs, 'node'>): GE<R>
  /**
   * Frees a node on a trigger.
   *
   * @param trig Frees the node on rising above 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (trig: RateUpTo<'control'>, node: RateUpTo<'audio'> | (FreeArgs & NeedsArgument<'node'>) | MayHoldArgument<FreeArgs, 'node'>, named?: FreeArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Frees a node on a trigger. */
export const Free: { readonly kr: OfEitherRate<FreeCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Free_SPEC)

interface FreeSelfArgs extends NamedArguments {
  /** Frees the synth on rising above 0. sclang calls it `in`. */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface FreeSelfCall<R extends 'control'> {
  /**
   * Frees its own synth on a trigger.
   *
   * @param trig Frees the synth on rising above 0. sclang calls it `in`.
   */
  (trig: RateUpTo<'control'>): GE<R>
  /** Frees its own synth on a trigger. */
  (named: (FreeSelfArgs & NeedsArgument<'trig'>) | MayHoldArgument<FreeSelfArgs, 'trig'>): GE<R>
  /**
   * Frees its own synth on a trigger.
   *
   * @param trig Frees the synth on rising above 0. sclang calls it `in`.
   */
  (trig: RateUpTo<'control'> | (FreeSelfArgs & NeedsArgument<'trig'>) | MayHoldArgument<FreeSelfArgs, 'trig'>, named?: FreeSelfArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Frees its own synth on a trigger. */
export const FreeSelf: { readonly kr: OfEitherRate<FreeSelfCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.FreeSelf_SPEC)

interface FreeSelfWhenDoneArgs extends NamedArguments {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: RateUpTo<'audio'> | undefined
}
interface FreeSelfWhenDoneCall<R extends 'control'> {
  /**
   * Frees its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'>): GE<R>
  /** Frees its own synth when another UGen has finished. */
  (named: (FreeSelfWhenDoneArgs & NeedsArgument<'src'>) | MayHoldArgument<FreeSelfWhenDoneArgs, 'src'>): GE<R>
  /**
   * Frees its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'> | (FreeSelfWhenDoneArgs & NeedsArgument<'src'>) | MayHoldArgument<FreeSelfWhenDoneArgs, 'src'>, named?: FreeSelfWhenDoneArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Frees its own synth when another UGen has finished. */
export const FreeSelfWhenDone: { readonly kr: FreeSelfWhenDoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FreeSelfWhenDone_SPEC)

interface GateArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to pass or hold. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Open while above 0. In sclang the default is 0. sclang calls it `trig`. */
  readonly gate?: RateUpTo<'audio'> | undefined
}
interface GateCall<R extends 'audio' | 'control'> {
  /**
   * Passes a signal while a gate is open, and holds its last value while it is closed.
   *
   * @param input The signal to pass or hold. In sclang the default is 0.
   * @param gate Open while above 0. In sclang the default is 0. sclang calls it `trig`.
   */
  (input: RateUpTo<R>, gate: RateUpTo<'audio'>): GE<R>
  /** Passes a signal while a gate is open, and holds its last value while it is closed. */
  (named: (GateArgs<R> & NeedsArgument<'in' | 'gate'>) | MayHoldArgument<GateArgs<R>, 'in' | 'gate'>): GE<R>
  /**
   * Passes a signal while a gate is open, and holds its last value while it is closed.
   *
   * @param input The signal to pass or hold. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: (GateArgs<R> & NeedsArgument<'gate'>) | MayHoldArgument<GateArgs<R>, 'gate'>): GE<R>
  /**
   * Passes a signal while a gate is open, and holds its last value while it is closed.
   *
   * @param input The signal to pass or hold. In sclang the default is 0.
   * @param gate Open while above 0. In sclang the default is 0. sclang calls it `trig`.
   */
  (input: RateUpTo<R>, gate: RateUpTo<'audio'> | (GateArgs<R> & NeedsArgument<'gate'>) | MayHoldArgument<GateArgs<R>, 'gate'>, named?: GateArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Passes a signal while a gate is open, and holds its last value while it is closed. */
export const Gate: { readonly ar: GateCall<'audio'>; readonly kr: OfEitherRate<GateCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Gate_SPEC)

interface LastValueArgs extends NamedArguments {
  /** The signal to watch. In sclang the default is 0. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The smallest difference that counts as a change. Default: 0.01. sclang calls it `diff`. */
  readonly thresh?: RateUpTo<'audio'> | undefined
}
interface LastValueCall<R extends 'audio' | 'control'> {
  /**
   * Gives the value that a signal had before its latest change.
   *
   * @param input The signal to watch. In sclang the default is 0.
   * @param thresh The smallest difference that counts as a change. Default: 0.01. sclang calls it `diff`.
   */
  (input: RateUpTo<'audio'>, thresh?: RateUpTo<'audio'>): GE<R>
  /** Gives the value that a signal had before its latest change. */
  (named: (LastValueArgs & NeedsArgument<'in'>) | MayHoldArgument<LastValueArgs, 'in'>): GE<R>
  /**
   * Gives the value that a signal had before its latest change.
   *
   * @param input The signal to watch. In sclang the default is 0.
   */
  (input: RateUpTo<'audio'>, named: LastValueArgs): GE<R>
  /**
   * Gives the value that a signal had before its latest change.
   *
   * @param input The signal to watch. In sclang the default is 0.
   * @param thresh The smallest difference that counts as a change. Default: 0.01. sclang calls it `diff`.
   */
  (input: RateUpTo<'audio'> | (LastValueArgs & NeedsArgument<'in'>) | MayHoldArgument<LastValueArgs, 'in'>, thresh?: RateUpTo<'audio'> | LastValueArgs, named?: LastValueArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives the value that a signal had before its latest change. */
export const LastValue: { readonly ar: LastValueCall<'audio'>; readonly kr: LastValueCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LastValue_SPEC)

interface LatchArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to sample. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Takes a sample on rising above 0. Default: 1. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface LatchCall<R extends 'audio' | 'control'> {
  /**
   * Samples a signal on each trigger and holds the value. It gives 0 until the first trigger.
   *
   * @param input The signal to sample. In sclang the default is 0.
   * @param trig Takes a sample on rising above 0. Default: 1. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig?: RateUpTo<R>): GE<R>
  /** Samples a signal on each trigger and holds the value. It gives 0 until the first trigger. */
  (named: (LatchArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LatchArgs<R>, 'in'>): GE<R>
  /**
   * Samples a signal on each trigger and holds the value. It gives 0 until the first trigger.
   *
   * @param input The signal to sample. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: LatchArgs<R>): GE<R>
  /**
   * Samples a signal on each trigger and holds the value. It gives 0 until the first trigger.
   *
   * @param input The signal to sample. In sclang the default is 0.
   * @param trig Takes a sample on rising above 0. Default: 1. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (LatchArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<LatchArgs<R>, 'in'>, trig?: RateUpTo<R> | LatchArgs<R>, named?: LatchArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Samples a signal on each trigger and holds the value. It gives 0 until the first trigger. */
export const Latch: { readonly ar: LatchCall<'audio'>; readonly kr: OfEitherRate<LatchCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Latch_SPEC)

interface LeastChangeArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** One signal. In sclang the default is 0. */
  readonly a?: RateUpTo<R> | undefined
  /** The other signal. In sclang the default is 0. */
  readonly b?: RateUpTo<'audio'> | undefined
}
interface LeastChangeCall<R extends 'audio' | 'control'> {
  /**
   * Gives whichever of two signals moved less since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, b: RateUpTo<'audio'>): GE<R>
  /** Gives whichever of two signals moved less since the previous sample. */
  (named: (LeastChangeArgs<R> & NeedsArgument<'a' | 'b'>) | MayHoldArgument<LeastChangeArgs<R>, 'a' | 'b'>): GE<R>
  /**
   * Gives whichever of two signals moved less since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, named: (LeastChangeArgs<R> & NeedsArgument<'b'>) | MayHoldArgument<LeastChangeArgs<R>, 'b'>): GE<R>
  /**
   * Gives whichever of two signals moved less since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, b: RateUpTo<'audio'> | (LeastChangeArgs<R> & NeedsArgument<'b'>) | MayHoldArgument<LeastChangeArgs<R>, 'b'>, named?: LeastChangeArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives whichever of two signals moved less since the previous sample. */
export const LeastChange: { readonly ar: LeastChangeCall<'audio'>; readonly kr: OfEitherRate<LeastChangeCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.LeastChange_SPEC)

interface MostChangeArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** One signal. In sclang the default is 0. */
  readonly a?: RateUpTo<R> | undefined
  /** The other signal. In sclang the default is 0. */
  readonly b?: RateUpTo<'audio'> | undefined
}
interface MostChangeCall<R extends 'audio' | 'control'> {
  /**
   * Gives whichever of two signals moved more since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, b: RateUpTo<'audio'>): GE<R>
  /** Gives whichever of two signals moved more since the previous sample. */
  (named: (MostChangeArgs<R> & NeedsArgument<'a' | 'b'>) | MayHoldArgument<MostChangeArgs<R>, 'a' | 'b'>): GE<R>
  /**
   * Gives whichever of two signals moved more since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, named: (MostChangeArgs<R> & NeedsArgument<'b'>) | MayHoldArgument<MostChangeArgs<R>, 'b'>): GE<R>
  /**
   * Gives whichever of two signals moved more since the previous sample.
   *
   * @param a One signal. In sclang the default is 0.
   * @param b The other signal. In sclang the default is 0.
   */
  (a: RateUpTo<R>, b: RateUpTo<'audio'> | (MostChangeArgs<R> & NeedsArgument<'b'>) | MayHoldArgument<MostChangeArgs<R>, 'b'>, named?: MostChangeArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives whichever of two signals moved more since the previous sample. */
export const MostChange: { readonly ar: MostChangeCall<'audio'>; readonly kr: OfEitherRate<MostChangeCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.MostChange_SPEC)

interface PauseArgs extends NamedArguments {
  /** Pauses the node on becoming 0, and resumes it on leaving 0. */
  readonly gate?: RateUpTo<'audio'> | undefined
  /** The id of the synth or group. sclang calls it `id`. */
  readonly node?: RateUpTo<'audio'> | undefined
}
interface PauseCall<R extends 'control'> {
  /**
   * Pauses and resumes a node.
   *
   * @param gate Pauses the node on becoming 0, and resumes it on leaving 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (gate: RateUpTo<'audio'>, node: RateUpTo<'audio'>): GE<R>
  /** Pauses and resumes a node. */
  (named: (PauseArgs & NeedsArgument<'gate' | 'node'>) | MayHoldArgument<PauseArgs, 'gate' | 'node'>): GE<R>
  /**
   * Pauses and resumes a node.
   *
   * @param gate Pauses the node on becoming 0, and resumes it on leaving 0.
   */
  (gate: RateUpTo<'audio'>, named: (PauseArgs & NeedsArgument<'node'>) | MayHoldArgument<PauseArgs, 'node'>): GE<R>
  /**
   * Pauses and resumes a node.
   *
   * @param gate Pauses the node on becoming 0, and resumes it on leaving 0.
   * @param node The id of the synth or group. sclang calls it `id`.
   */
  (gate: RateUpTo<'audio'>, node: RateUpTo<'audio'> | (PauseArgs & NeedsArgument<'node'>) | MayHoldArgument<PauseArgs, 'node'>, named?: PauseArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Pauses and resumes a node. */
export const Pause: { readonly kr: PauseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Pause_SPEC)

interface PauseSelfArgs extends NamedArguments {
  /** Pauses the synth on rising above 0. sclang calls it `in`. */
  readonly trig?: RateUpTo<'control'> | undefined
}
interface PauseSelfCall<R extends 'control'> {
  /**
   * Pauses its own synth on a trigger.
   *
   * @param trig Pauses the synth on rising above 0. sclang calls it `in`.
   */
  (trig: RateUpTo<'control'>): GE<R>
  /** Pauses its own synth on a trigger. */
  (named: (PauseSelfArgs & NeedsArgument<'trig'>) | MayHoldArgument<PauseSelfArgs, 'trig'>): GE<R>
  /**
   * Pauses its own synth on a trigger.
   *
   * @param trig Pauses the synth on rising above 0. sclang calls it `in`.
   */
  (trig: RateUpTo<'control'> | (PauseSelfArgs & NeedsArgument<'trig'>) | MayHoldArgument<PauseSelfArgs, 'trig'>, named?: PauseSelfArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Pauses its own synth on a trigger. */
export const PauseSelf: { readonly kr: OfEitherRate<PauseSelfCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PauseSelf_SPEC)

interface PauseSelfWhenDoneArgs extends NamedArguments {
  /** A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`. */
  readonly src?: RateUpTo<'audio'> | undefined
}
interface PauseSelfWhenDoneCall<R extends 'control'> {
  /**
   * Pauses its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'>): GE<R>
  /** Pauses its own synth when another UGen has finished. */
  (named: (PauseSelfWhenDoneArgs & NeedsArgument<'src'>) | MayHoldArgument<PauseSelfWhenDoneArgs, 'src'>): GE<R>
  /**
   * Pauses its own synth when another UGen has finished.
   *
   * @param src A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.
   */
  (src: RateUpTo<'audio'> | (PauseSelfWhenDoneArgs & NeedsArgument<'src'>) | MayHoldArgument<PauseSelfWhenDoneArgs, 'src'>, named?: PauseSelfWhenDoneArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Pauses its own synth when another UGen has finished. */
export const PauseSelfWhenDone: { readonly kr: PauseSelfWhenDoneCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PauseSelfWhenDone_SPEC)

interface PeakArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface PeakCall<R extends 'audio' | 'control'> {
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R>): GE<R>
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (PeakArgs<R> & NeedsArgument<'in' | 'trig'>) | MayHoldArgument<PeakArgs<R>, 'in' | 'trig'>): GE<R>
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: (PeakArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PeakArgs<R>, 'trig'>): GE<R>
  /**
   * The largest absolute value of a signal since the last reset.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R> | (PeakArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PeakArgs<R>, 'trig'>, named?: PeakArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * The largest absolute value of a signal since the last reset.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Peak: { readonly ar: PeakCall<'audio'>; readonly kr: OfEitherRate<PeakCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Peak_SPEC)

interface PeakFollowerArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The share of the level that is kept at each sample, just under 1. Default: 0.999. */
  readonly decay?: RateUpTo<'audio'> | undefined
}
interface PeakFollowerCall<R extends 'audio' | 'control'> {
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param decay The share of the level that is kept at each sample, just under 1. Default: 0.999.
   */
  (input: RateUpTo<R>, decay?: RateUpTo<'audio'>): GE<R>
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (PeakFollowerArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PeakFollowerArgs<R>, 'in'>): GE<R>
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: PeakFollowerArgs<R>): GE<R>
  /**
   * Follows a signal's absolute value, jumping up to each peak and sinking in between.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param decay The share of the level that is kept at each sample, just under 1. Default: 0.999.
   */
  (input: RateUpTo<R> | (PeakFollowerArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PeakFollowerArgs<R>, 'in'>, decay?: RateUpTo<'audio'> | PeakFollowerArgs<R>, named?: PeakFollowerArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Follows a signal's absolute value, jumping up to each peak and sinking in between.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PeakFollower: { readonly ar: PeakFollowerCall<'audio'>; readonly kr: OfEitherRate<PeakFollowerCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PeakFollower_SPEC)

interface PhasorArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Jumps to `resetVal` on rising above 0. Default: 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** The step for each sample. Default: 1. sclang calls it `rate`. */
  readonly speed?: RateUpTo<'audio'> | undefined
  /** Where the ramp starts. Default: 0. sclang calls it `start`. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** Where it wraps back to `lo`; this value is never given. Default: 1. sclang calls it `end`. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** Where a trigger sends it. Read once a block, even at audio rate. Default: 0. sclang calls it `resetPos`. */
  readonly resetVal?: RateUpTo<'audio'> | undefined
}
interface PhasorCall<R extends 'audio' | 'control'> {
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
  (trig?: RateUpTo<R>, speed?: RateUpTo<'audio'>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, resetVal?: RateUpTo<'audio'>): GE<R>
  /** A ramp that wraps round and can be reset, often used as a position in a buffer. */
  (named: PhasorArgs<R>): GE<R>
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
  (trig?: RateUpTo<R> | PhasorArgs<R>, speed?: RateUpTo<'audio'> | PhasorArgs<R>, lo?: RateUpTo<'audio'> | PhasorArgs<R>, hi?: RateUpTo<'audio'> | PhasorArgs<R>, resetVal?: RateUpTo<'audio'> | PhasorArgs<R>, named?: PhasorArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A ramp that wraps round and can be reset, often used as a position in a buffer. */
export const Phasor: { readonly ar: PhasorCall<'audio'>; readonly kr: OfEitherRate<PhasorCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Phasor_SPEC)

interface PollArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Prints each time it rises above 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** The signal to print. */
  readonly in?: RateUpTo<'audio'> | undefined
  /** The text before the value. Default: 'poll'. */
  readonly label?: string | readonly string[] | undefined
  /**
   * If 0 or more, the value is also sent to clients in a `/tr` message with this id. Read once a block, even at
   * audio rate. Default: -1. sclang calls it `trigid`.
   */
  readonly trigId?: RateUpTo<'audio'> | undefined
}
interface PollCall<R extends 'audio' | 'control'> {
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
  (trig: RateUpTo<R>, input: RateUpTo<'audio'>, label?: string | readonly string[], trigId?: RateUpTo<'audio'>): GE<R>
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
   * once; `x.poll(10)` prints ten times a second and gives `x`.
   */
  (named: (PollArgs<R> & NeedsArgument<'trig' | 'in'>) | MayHoldArgument<PollArgs<R>, 'trig' | 'in'>): GE<R>
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
   * once; `x.poll(10)` prints ten times a second and gives `x`.
   *
   * @param trig Prints each time it rises above 0.
   */
  (trig: RateUpTo<R>, named: (PollArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PollArgs<R>, 'in'>): GE<R>
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
   * once; `x.poll(10)` prints ten times a second and gives `x`.
   *
   * @param trig Prints each time it rises above 0.
   * @param input The signal to print.
   */
  (trig: RateUpTo<R>, input: RateUpTo<'audio'>, named: PollArgs<R>): GE<R>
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
  (trig: RateUpTo<R>, input: RateUpTo<'audio'> | (PollArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<PollArgs<R>, 'in'>, label?: string | readonly string[] | PollArgs<R>, trigId?: RateUpTo<'audio'> | PollArgs<R>, named?: PollArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Prints a signal's value in the server's output.
 *
 * Unlike sclang: A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires
 * once; `x.poll(10)` prints ten times a second and gives `x`.
 */
export const Poll: { readonly ar: PollCall<'audio'>; readonly kr: OfEitherRate<PollCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Poll_SPEC)

interface PulseCountArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Adds 1 on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** Sets the count to 0 on rising above 0. Default: 0. */
  readonly reset?: RateUpTo<R> | undefined
}
interface PulseCountCall<R extends 'audio' | 'control'> {
  /**
   * Counts triggers.
   *
   * @param trig Adds 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets the count to 0 on rising above 0. Default: 0.
   */
  (trig: RateUpTo<R>, reset?: RateUpTo<R>): GE<R>
  /** Counts triggers. */
  (named: (PulseCountArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PulseCountArgs<R>, 'trig'>): GE<R>
  /**
   * Counts triggers.
   *
   * @param trig Adds 1 on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: PulseCountArgs<R>): GE<R>
  /**
   * Counts triggers.
   *
   * @param trig Adds 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets the count to 0 on rising above 0. Default: 0.
   */
  (trig: RateUpTo<R> | (PulseCountArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PulseCountArgs<R>, 'trig'>, reset?: RateUpTo<R> | PulseCountArgs<R>, named?: PulseCountArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Counts triggers. */
export const PulseCount: { readonly ar: PulseCountCall<'audio'>; readonly kr: OfEitherRate<PulseCountCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PulseCount_SPEC)

interface PulseDividerArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The triggers to count. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** How many make one. Read once a block, even at audio rate. Default: 2. */
  readonly div?: RateUpTo<'audio'> | undefined
  /**
   * The count to begin with; `div - 1` makes the very first trigger fire. Read once, when the synth starts. Default:
   * 0.
   */
  readonly start?: RateUpTo<'audio'> | undefined
}
interface PulseDividerCall<R extends 'audio' | 'control'> {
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
  (trig: RateUpTo<R>, div?: RateUpTo<'audio'>, start?: RateUpTo<'audio'>): GE<R>
  /**
   * Gives one trigger for every so many that come in.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (PulseDividerArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PulseDividerArgs<R>, 'trig'>): GE<R>
  /**
   * Gives one trigger for every so many that come in.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig The triggers to count. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: PulseDividerArgs<R>): GE<R>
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
  (trig: RateUpTo<R> | (PulseDividerArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<PulseDividerArgs<R>, 'trig'>, div?: RateUpTo<'audio'> | PulseDividerArgs<R>, start?: RateUpTo<'audio'> | PulseDividerArgs<R>, named?: PulseDividerArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Gives one trigger for every so many that come in.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const PulseDivider: { readonly ar: PulseDividerCall<'audio'>; readonly kr: OfEitherRate<PulseDividerCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.PulseDivider_SPEC)

interface RunningMaxArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface RunningMaxCall<R extends 'audio' | 'control'> {
  /**
   * The highest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R>): GE<R>
  /** The highest value of a signal since the last reset. */
  (named: (RunningMaxArgs<R> & NeedsArgument<'in' | 'trig'>) | MayHoldArgument<RunningMaxArgs<R>, 'in' | 'trig'>): GE<R>
  /**
   * The highest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: (RunningMaxArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<RunningMaxArgs<R>, 'trig'>): GE<R>
  /**
   * The highest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R> | (RunningMaxArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<RunningMaxArgs<R>, 'trig'>, named?: RunningMaxArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The highest value of a signal since the last reset. */
export const RunningMax: { readonly ar: RunningMaxCall<'audio'>; readonly kr: OfEitherRate<RunningMaxCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RunningMax_SPEC)

interface RunningMinArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** Starts again from the present value on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface RunningMinCall<R extends 'audio' | 'control'> {
  /**
   * The lowest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R>): GE<R>
  /** The lowest value of a signal since the last reset. */
  (named: (RunningMinArgs<R> & NeedsArgument<'in' | 'trig'>) | MayHoldArgument<RunningMinArgs<R>, 'in' | 'trig'>): GE<R>
  /**
   * The lowest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: (RunningMinArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<RunningMinArgs<R>, 'trig'>): GE<R>
  /**
   * The lowest value of a signal since the last reset.
   *
   * @param input The signal to measure. In sclang the default is 0.
   * @param trig Starts again from the present value on rising above 0. In sclang the default is 0.
   */
  (input: RateUpTo<R>, trig: RateUpTo<R> | (RunningMinArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<RunningMinArgs<R>, 'trig'>, named?: RunningMinArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The lowest value of a signal since the last reset. */
export const RunningMin: { readonly ar: RunningMinCall<'audio'>; readonly kr: OfEitherRate<RunningMinCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.RunningMin_SPEC)

interface SchmidtArgs<R extends 'audio' | 'control' | 'scalar'> extends NamedArguments {
  /** The signal to test. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The threshold for turning to 0. Default: 0. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The threshold for turning to 1. Default: 1. */
  readonly hi?: RateUpTo<'audio'> | undefined
}
interface SchmidtCall<R extends 'audio' | 'control' | 'scalar'> {
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The threshold for turning to 0. Default: 0.
   * @param hi The threshold for turning to 1. Default: 1.
   */
  (input: RateUpTo<R>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>): GE<R>
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (SchmidtArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SchmidtArgs<R>, 'in'>): GE<R>
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: SchmidtArgs<R>): GE<R>
  /**
   * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param input The signal to test. In sclang the default is 0.
   * @param lo The threshold for turning to 0. Default: 0.
   * @param hi The threshold for turning to 1. Default: 1.
   */
  (input: RateUpTo<R> | (SchmidtArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<SchmidtArgs<R>, 'in'>, lo?: RateUpTo<'audio'> | SchmidtArgs<R>, hi?: RateUpTo<'audio'> | SchmidtArgs<R>, named?: SchmidtArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const Schmidt: { readonly ar: SchmidtCall<'audio'>; readonly kr: OfEitherRate<SchmidtCall<'control'>>; readonly ir: OfEitherRate<SchmidtCall<'scalar'>> } = /* @__PURE__ */ bindUGen(specs.Schmidt_SPEC)

interface SendPeakRMSArgs extends NamedArguments {
  /** The channels to measure. */
  readonly sig?: RateUpTo<'audio'> | undefined
  /**
   * Messages per second. It must be above 0 and at most 384000 at audio rate. It must be at most 48000 at audio
   * rate. Read once, when the synth starts. Default: 20.
   */
  readonly replyRate?: RateUpTo<'audio'> | undefined
  /** The seconds that a reported peak takes to fall away. Read once, when the synth starts. Default: 3. */
  readonly peakLag?: RateUpTo<'audio'> | undefined
  /**
   * The OSC address. The message holds the node's id, `replyID`, and then a peak and an RMS for each channel.
   * Default: '/reply'.
   */
  readonly cmdName?: string | readonly string[] | undefined
  /** A number that identifies the sender in the message. Read once, when the synth starts. Default: -1. */
  readonly replyID?: RateUpTo<'audio'> | undefined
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
  (sig: RateUpTo<'audio'>, replyRate?: RateUpTo<'audio'>, peakLag?: RateUpTo<'audio'>, cmdName?: string | readonly string[], replyID?: RateUpTo<'audio'>): void
  /** Sends clients the peak and RMS level of each channel at a steady rate, for meters. */
  (named: (SendPeakRMSArgs & NeedsArgument<'sig'>) | MayHoldArgument<SendPeakRMSArgs, 'sig'>): void
  /**
   * Sends clients the peak and RMS level of each channel at a steady rate, for meters.
   *
   * @param sig The channels to measure.
   */
  (sig: RateUpTo<'audio'>, named: SendPeakRMSArgs): void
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
  (sig: RateUpTo<'audio'> | (SendPeakRMSArgs & NeedsArgument<'sig'>) | MayHoldArgument<SendPeakRMSArgs, 'sig'>, replyRate?: RateUpTo<'audio'> | SendPeakRMSArgs, peakLag?: RateUpTo<'audio'> | SendPeakRMSArgs, cmdName?: string | readonly string[] | SendPeakRMSArgs, replyID?: RateUpTo<'audio'> | SendPeakRMSArgs, named?: SendPeakRMSArgs): void
}
/** Sends clients the peak and RMS level of each channel at a steady rate, for meters. */
export const SendPeakRMS: { readonly ar: SendPeakRMSCall; readonly kr: SendPeakRMSCall } = /* @__PURE__ */ bindUGen(specs.SendPeakRMS_SPEC)

interface SendReplyArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Sends a message on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** The signals whose present values are sent. */
  readonly values?: RateUpTo<'audio'> | undefined
  /**
   * The OSC address. The message holds the node's id, `id`, and then the values. Default: '/reply'. sclang calls it
   * `cmdName`.
   */
  readonly msgName?: string | readonly string[] | undefined
  /**
   * A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0. In sclang
   * the default is -1. sclang calls it `replyID`.
   */
  readonly id?: RateUpTo<'audio'> | undefined
}
interface SendReplyCall<R extends 'audio' | 'control'> {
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
  (trig: RateUpTo<R>, values: RateUpTo<'audio'>, msgName?: string | readonly string[], id?: RateUpTo<'audio'>): void
  /**
   * Sends clients a list of values on each trigger.
   *
   * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
   */
  (named: (SendReplyArgs<R> & NeedsArgument<'trig' | 'values'>) | MayHoldArgument<SendReplyArgs<R>, 'trig' | 'values'>): void
  /**
   * Sends clients a list of values on each trigger.
   *
   * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: (SendReplyArgs<R> & NeedsArgument<'values'>) | MayHoldArgument<SendReplyArgs<R>, 'values'>): void
  /**
   * Sends clients a list of values on each trigger.
   *
   * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0.
   * @param values The signals whose present values are sent.
   */
  (trig: RateUpTo<R>, values: RateUpTo<'audio'>, named: SendReplyArgs<R>): void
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
  (trig: RateUpTo<R>, values: RateUpTo<'audio'> | (SendReplyArgs<R> & NeedsArgument<'values'>) | MayHoldArgument<SendReplyArgs<R>, 'values'>, msgName?: string | readonly string[] | SendReplyArgs<R>, id?: RateUpTo<'audio'> | SendReplyArgs<R>, named?: SendReplyArgs<R>): void
}
/**
 * Sends clients a list of values on each trigger.
 *
 * In sclang the order of the arguments is `trig, cmdName, values, replyID`.
 */
export const SendReply: { readonly ar: SendReplyCall<'audio'>; readonly kr: OfEitherRate<SendReplyCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.SendReply_SPEC)

interface SendTrigArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`. */
  readonly trig?: RateUpTo<R> | undefined
  /** The signal whose present value is sent. Default: 0. */
  readonly value?: RateUpTo<'audio'> | undefined
  /** A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0. */
  readonly id?: RateUpTo<'audio'> | undefined
}
interface SendTrigCall<R extends 'audio' | 'control'> {
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`.
   * @param value The signal whose present value is sent. Default: 0.
   * @param id A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0.
   */
  (trig: RateUpTo<R>, value?: RateUpTo<'audio'>, id?: RateUpTo<'audio'>): void
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   */
  (named: (SendTrigArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<SendTrigArgs<R>, 'trig'>): void
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`.
   */
  (trig: RateUpTo<R>, named: SendTrigArgs<R>): void
  /**
   * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
   *
   * In sclang the order of the arguments is `in, id, value`.
   *
   * @param trig Sends a message on rising above 0. In sclang the default is 0. sclang calls it `in`.
   * @param value The signal whose present value is sent. Default: 0.
   * @param id A number that identifies the sender in the message. Read once a block, even at audio rate. Default: 0.
   */
  (trig: RateUpTo<R> | (SendTrigArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<SendTrigArgs<R>, 'trig'>, value?: RateUpTo<'audio'> | SendTrigArgs<R>, id?: RateUpTo<'audio'> | SendTrigArgs<R>, named?: SendTrigArgs<R>): void
}
/**
 * Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.
 *
 * In sclang the order of the arguments is `in, id, value`.
 */
export const SendTrig: { readonly ar: SendTrigCall<'audio'>; readonly kr: OfEitherRate<SendTrigCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.SendTrig_SPEC)

interface SetResetFFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Sets it to 1 on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** Sets it to 0 on rising above 0. In sclang the default is 0. */
  readonly reset?: RateUpTo<R> | undefined
}
interface SetResetFFCall<R extends 'audio' | 'control'> {
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Sets it to 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets it to 0 on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, reset: RateUpTo<R>): GE<R>
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (SetResetFFArgs<R> & NeedsArgument<'trig' | 'reset'>) | MayHoldArgument<SetResetFFArgs<R>, 'trig' | 'reset'>): GE<R>
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Sets it to 1 on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: (SetResetFFArgs<R> & NeedsArgument<'reset'>) | MayHoldArgument<SetResetFFArgs<R>, 'reset'>): GE<R>
  /**
   * A flip-flop that one trigger sets to 1 and another returns to 0.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Sets it to 1 on rising above 0. In sclang the default is 0.
   * @param reset Sets it to 0 on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, reset: RateUpTo<R> | (SetResetFFArgs<R> & NeedsArgument<'reset'>) | MayHoldArgument<SetResetFFArgs<R>, 'reset'>, named?: SetResetFFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A flip-flop that one trigger sets to 1 and another returns to 0.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const SetResetFF: { readonly ar: SetResetFFCall<'audio'>; readonly kr: OfEitherRate<SetResetFFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.SetResetFF_SPEC)

interface StepperArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Takes a step on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /** Jumps to `resetVal` on rising above 0. Default: 0. */
  readonly reset?: RateUpTo<R> | undefined
  /** The lowest count. Read once a block, even at audio rate. Default: 0. sclang calls it `min`. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /**
   * The highest count. Read once a block, even at audio rate. Default: 2147483583. In sclang the default is 7.
   * sclang calls it `max`.
   */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** What each trigger adds; it may be negative. Read once a block, even at audio rate. Default: 1. */
  readonly step?: RateUpTo<'audio'> | undefined
  /**
   * The count at the start and after a reset. Read once a block, even at audio rate. Default: 0. sclang calls it
   * `resetval`.
   */
  readonly resetVal?: RateUpTo<'audio'> | undefined
}
interface StepperCall<R extends 'audio' | 'control'> {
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
  (trig: RateUpTo<R>, reset?: RateUpTo<R>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, step?: RateUpTo<'audio'>, resetVal?: RateUpTo<'audio'>): GE<R>
  /**
   * Counts triggers in steps, wrapping round within a range of whole numbers.
   *
   * Unlike sclang: The reset value defaults to the lowest count.
   */
  (named: (StepperArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<StepperArgs<R>, 'trig'>): GE<R>
  /**
   * Counts triggers in steps, wrapping round within a range of whole numbers.
   *
   * Unlike sclang: The reset value defaults to the lowest count.
   *
   * @param trig Takes a step on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: StepperArgs<R>): GE<R>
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
  (trig: RateUpTo<R> | (StepperArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<StepperArgs<R>, 'trig'>, reset?: RateUpTo<R> | StepperArgs<R>, lo?: RateUpTo<'audio'> | StepperArgs<R>, hi?: RateUpTo<'audio'> | StepperArgs<R>, step?: RateUpTo<'audio'> | StepperArgs<R>, resetVal?: RateUpTo<'audio'> | StepperArgs<R>, named?: StepperArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Counts triggers in steps, wrapping round within a range of whole numbers.
 *
 * Unlike sclang: The reset value defaults to the lowest count.
 */
export const Stepper: { readonly ar: StepperCall<'audio'>; readonly kr: OfEitherRate<StepperCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Stepper_SPEC)

interface SweepArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Restarts the ramp on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
  /**
   * The growth per second; at 1 the ramp is the time since the trigger. In sclang the default is 1. sclang calls it
   * `rate`.
   */
  readonly speed?: RateUpTo<'audio'> | undefined
}
interface SweepCall<R extends 'audio' | 'control'> {
  /**
   * A ramp that grows without end, and starts again from 0 on each trigger.
   *
   * @param trig Restarts the ramp on rising above 0. In sclang the default is 0.
   * @param speed The growth per second; at 1 the ramp is the time since the trigger. In sclang the default is 1.
   * sclang calls it `rate`.
   */
  (trig: RateUpTo<R>, speed: RateUpTo<'audio'>): GE<R>
  /** A ramp that grows without end, and starts again from 0 on each trigger. */
  (named: (SweepArgs<R> & NeedsArgument<'trig' | 'speed'>) | MayHoldArgument<SweepArgs<R>, 'trig' | 'speed'>): GE<R>
  /**
   * A ramp that grows without end, and starts again from 0 on each trigger.
   *
   * @param trig Restarts the ramp on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>, named: (SweepArgs<R> & NeedsArgument<'speed'>) | MayHoldArgument<SweepArgs<R>, 'speed'>): GE<R>
  /**
   * A ramp that grows without end, and starts again from 0 on each trigger.
   *
   * @param trig Restarts the ramp on rising above 0. In sclang the default is 0.
   * @param speed The growth per second; at 1 the ramp is the time since the trigger. In sclang the default is 1.
   * sclang calls it `rate`.
   */
  (trig: RateUpTo<R>, speed: RateUpTo<'audio'> | (SweepArgs<R> & NeedsArgument<'speed'>) | MayHoldArgument<SweepArgs<R>, 'speed'>, named?: SweepArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** A ramp that grows without end, and starts again from 0 on each trigger. */
export const Sweep: { readonly ar: SweepCall<'audio'>; readonly kr: OfEitherRate<SweepCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Sweep_SPEC)

interface TDelayArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The trigger to delay. In sclang the default is 0. sclang calls it `in`. */
  readonly trig?: RateUpTo<R> | undefined
  /** The delay in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface TDelayCall<R extends 'audio' | 'control'> {
  /**
   * Delays a trigger, ignoring any others that arrive while it waits.
   *
   * @param trig The trigger to delay. In sclang the default is 0. sclang calls it `in`.
   * @param dur The delay in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (trig: RateUpTo<R>, dur?: RateUpTo<'audio'>): GE<R>
  /** Delays a trigger, ignoring any others that arrive while it waits. */
  (named: (TDelayArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TDelayArgs<R>, 'trig'>): GE<R>
  /**
   * Delays a trigger, ignoring any others that arrive while it waits.
   *
   * @param trig The trigger to delay. In sclang the default is 0. sclang calls it `in`.
   */
  (trig: RateUpTo<R>, named: TDelayArgs<R>): GE<R>
  /**
   * Delays a trigger, ignoring any others that arrive while it waits.
   *
   * @param trig The trigger to delay. In sclang the default is 0. sclang calls it `in`.
   * @param dur The delay in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (trig: RateUpTo<R> | (TDelayArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TDelayArgs<R>, 'trig'>, dur?: RateUpTo<'audio'> | TDelayArgs<R>, named?: TDelayArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Delays a trigger, ignoring any others that arrive while it waits. */
export const TDelay: { readonly ar: TDelayCall<'audio'>; readonly kr: OfEitherRate<TDelayCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.TDelay_SPEC)

interface TimerArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The triggers to time. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface TimerCall<R extends 'audio' | 'control'> {
  /**
   * The seconds between the last two triggers, held until the next.
   *
   * @param trig The triggers to time. In sclang the default is 0.
   */
  (trig: RateUpTo<R>): GE<R>
  /** The seconds between the last two triggers, held until the next. */
  (named: (TimerArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TimerArgs<R>, 'trig'>): GE<R>
  /**
   * The seconds between the last two triggers, held until the next.
   *
   * @param trig The triggers to time. In sclang the default is 0.
   */
  (trig: RateUpTo<R> | (TimerArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<TimerArgs<R>, 'trig'>, named?: TimerArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** The seconds between the last two triggers, held until the next. */
export const Timer: { readonly ar: TimerCall<'audio'>; readonly kr: OfEitherRate<TimerCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Timer_SPEC)

interface ToggleFFArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** Switches it on rising above 0. In sclang the default is 0. */
  readonly trig?: RateUpTo<R> | undefined
}
interface ToggleFFCall<R extends 'audio' | 'control'> {
  /**
   * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Switches it on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R>): GE<R>
  /**
   * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
   *
   * sclang's `range` takes it to be bipolar.
   */
  (named: (ToggleFFArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<ToggleFFArgs<R>, 'trig'>): GE<R>
  /**
   * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
   *
   * sclang's `range` takes it to be bipolar.
   *
   * @param trig Switches it on rising above 0. In sclang the default is 0.
   */
  (trig: RateUpTo<R> | (ToggleFFArgs<R> & NeedsArgument<'trig'>) | MayHoldArgument<ToggleFFArgs<R>, 'trig'>, named?: ToggleFFArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.
 *
 * sclang's `range` takes it to be bipolar.
 */
export const ToggleFF: { readonly ar: ToggleFFCall<'audio'>; readonly kr: OfEitherRate<ToggleFFCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.ToggleFF_SPEC)

interface TrigArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The trigger; it is ignored while the output is held. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface TrigCall<R extends 'audio' | 'control'> {
  /**
   * Holds a trigger's own value for a set time, and otherwise gives 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: RateUpTo<R>, dur?: RateUpTo<'audio'>): GE<R>
  /** Holds a trigger's own value for a set time, and otherwise gives 0. */
  (named: (TrigArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TrigArgs<R>, 'in'>): GE<R>
  /**
   * Holds a trigger's own value for a set time, and otherwise gives 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: TrigArgs<R>): GE<R>
  /**
   * Holds a trigger's own value for a set time, and otherwise gives 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: RateUpTo<R> | (TrigArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<TrigArgs<R>, 'in'>, dur?: RateUpTo<'audio'> | TrigArgs<R>, named?: TrigArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Holds a trigger's own value for a set time, and otherwise gives 0. */
export const Trig: { readonly ar: TrigCall<'audio'>; readonly kr: OfEitherRate<TrigCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.Trig_SPEC)

interface Trig1Args<R extends 'audio' | 'control'> extends NamedArguments {
  /** The trigger; it is ignored while the output is held. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
  /** The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1. */
  readonly dur?: RateUpTo<'audio'> | undefined
}
interface Trig1Call<R extends 'audio' | 'control'> {
  /**
   * Gives 1 for a set time after a trigger, and otherwise 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: RateUpTo<R>, dur?: RateUpTo<'audio'>): GE<R>
  /** Gives 1 for a set time after a trigger, and otherwise 0. */
  (named: (Trig1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Trig1Args<R>, 'in'>): GE<R>
  /**
   * Gives 1 for a set time after a trigger, and otherwise 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   */
  (input: RateUpTo<R>, named: Trig1Args<R>): GE<R>
  /**
   * Gives 1 for a set time after a trigger, and otherwise 0.
   *
   * @param input The trigger; it is ignored while the output is held. In sclang the default is 0.
   * @param dur The time to hold, in seconds. Read once a block, even at audio rate. Default: 0.1.
   */
  (input: RateUpTo<R> | (Trig1Args<R> & NeedsArgument<'in'>) | MayHoldArgument<Trig1Args<R>, 'in'>, dur?: RateUpTo<'audio'> | Trig1Args<R>, named?: Trig1Args<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Gives 1 for a set time after a trigger, and otherwise 0. */
export const Trig1: { readonly ar: Trig1Call<'audio'>; readonly kr: OfEitherRate<Trig1Call<'control'>> } = /* @__PURE__ */ bindUGen(specs.Trig1_SPEC)

interface ZeroCrossingArgs<R extends 'audio' | 'control'> extends NamedArguments {
  /** The signal to measure. In sclang the default is 0. */
  readonly in?: RateUpTo<R> | undefined
}
interface ZeroCrossingCall<R extends 'audio' | 'control'> {
  /**
   * Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R>): GE<R>
  /** Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves. */
  (named: (ZeroCrossingArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ZeroCrossingArgs<R>, 'in'>): GE<R>
  /**
   * Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves.
   *
   * @param input The signal to measure. In sclang the default is 0.
   */
  (input: RateUpTo<R> | (ZeroCrossingArgs<R> & NeedsArgument<'in'>) | MayHoldArgument<ZeroCrossingArgs<R>, 'in'>, named?: ZeroCrossingArgs<R> | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves. */
export const ZeroCrossing: { readonly ar: ZeroCrossingCall<'audio'>; readonly kr: OfEitherRate<ZeroCrossingCall<'control'>> } = /* @__PURE__ */ bindUGen(specs.ZeroCrossing_SPEC)

interface KeyStateArgs extends NamedArguments {
  /** The key's code, which depends on the operating system. In sclang the default is 0. sclang calls it `keycode`. */
  readonly keyCode?: RateUpTo<'audio'> | undefined
  /** The value while it is up. Default: 0. sclang calls it `minval`. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The value while it is down. Default: 1. sclang calls it `maxval`. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: RateUpTo<'audio'> | undefined
}
interface KeyStateCall<R extends 'control'> {
  /**
   * Tells whether a key is down on the server's machine.
   *
   * @param keyCode The key's code, which depends on the operating system. In sclang the default is 0. sclang calls
   * it `keycode`.
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (keyCode: RateUpTo<'audio'>, lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, lag?: RateUpTo<'audio'>): GE<R>
  /** Tells whether a key is down on the server's machine. */
  (named: (KeyStateArgs & NeedsArgument<'keyCode'>) | MayHoldArgument<KeyStateArgs, 'keyCode'>): GE<R>
  /**
   * Tells whether a key is down on the server's machine.
   *
   * @param keyCode The key's code, which depends on the operating system. In sclang the default is 0. sclang calls
   * it `keycode`.
   */
  (keyCode: RateUpTo<'audio'>, named: KeyStateArgs): GE<R>
  /**
   * Tells whether a key is down on the server's machine.
   *
   * @param keyCode The key's code, which depends on the operating system. In sclang the default is 0. sclang calls
   * it `keycode`.
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (keyCode: RateUpTo<'audio'> | (KeyStateArgs & NeedsArgument<'keyCode'>) | MayHoldArgument<KeyStateArgs, 'keyCode'>, lo?: RateUpTo<'audio'> | KeyStateArgs, hi?: RateUpTo<'audio'> | KeyStateArgs, lag?: RateUpTo<'audio'> | KeyStateArgs, named?: KeyStateArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Tells whether a key is down on the server's machine. */
export const KeyState: { readonly kr: KeyStateCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyState_SPEC)

interface MouseButtonArgs extends NamedArguments {
  /** The value while it is up. Default: 0. sclang calls it `minval`. */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The value while it is down. Default: 1. sclang calls it `maxval`. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: RateUpTo<'audio'> | undefined
}
interface MouseButtonCall<R extends 'control'> {
  /**
   * Tells whether the mouse button is down on the server's machine.
   *
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, lag?: RateUpTo<'audio'>): GE<R>
  /** Tells whether the mouse button is down on the server's machine. */
  (named: MouseButtonArgs): GE<R>
  /**
   * Tells whether the mouse button is down on the server's machine.
   *
   * @param lo The value while it is up. Default: 0. sclang calls it `minval`.
   * @param hi The value while it is down. Default: 1. sclang calls it `maxval`.
   * @param lag The smoothing time in seconds. Default: 0.2.
   */
  (lo?: RateUpTo<'audio'> | MouseButtonArgs, hi?: RateUpTo<'audio'> | MouseButtonArgs, lag?: RateUpTo<'audio'> | MouseButtonArgs, named?: MouseButtonArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/** Tells whether the mouse button is down on the server's machine. */
export const MouseButton: { readonly kr: MouseButtonCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseButton_SPEC)

interface MouseXArgs extends NamedArguments {
  /**
   * The value at the left edge of the screen. It must be other than 0 and of the same sign as `hi` unless `warp` is
   * 0. Default: 0. sclang calls it `minval`.
   */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The value at the right edge. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it `maxval`. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0. Default: 0. */
  readonly warp?: RateUpTo<'audio'> | undefined
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: RateUpTo<'audio'> | undefined
}
interface MouseXCall<R extends 'control'> {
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
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, warp?: RateUpTo<'audio'>, lag?: RateUpTo<'audio'>): GE<R>
  /**
   * Follows the pointer's horizontal position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   */
  (named: MouseXArgs): GE<R>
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
  (lo?: RateUpTo<'audio'> | MouseXArgs, hi?: RateUpTo<'audio'> | MouseXArgs, warp?: RateUpTo<'audio'> | MouseXArgs, lag?: RateUpTo<'audio'> | MouseXArgs, named?: MouseXArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Follows the pointer's horizontal position on the server's machine.
 *
 * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
 */
export const MouseX: { readonly kr: MouseXCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseX_SPEC)

interface MouseYArgs extends NamedArguments {
  /**
   * The value at the bottom of the screen. It must be other than 0 and of the same sign as `hi` unless `warp` is 0.
   * Default: 0. sclang calls it `minval`.
   */
  readonly lo?: RateUpTo<'audio'> | undefined
  /** The value at the top. It must be other than 0 unless `warp` is 0. Default: 1. sclang calls it `maxval`. */
  readonly hi?: RateUpTo<'audio'> | undefined
  /** 0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0. Default: 0. */
  readonly warp?: RateUpTo<'audio'> | undefined
  /** The smoothing time in seconds. Default: 0.2. */
  readonly lag?: RateUpTo<'audio'> | undefined
}
interface MouseYCall<R extends 'control'> {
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
  (lo?: RateUpTo<'audio'>, hi?: RateUpTo<'audio'>, warp?: RateUpTo<'audio'>, lag?: RateUpTo<'audio'>): GE<R>
  /**
   * Follows the pointer's vertical position on the server's machine.
   *
   * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
   */
  (named: MouseYArgs): GE<R>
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
  (lo?: RateUpTo<'audio'> | MouseYArgs, hi?: RateUpTo<'audio'> | MouseYArgs, warp?: RateUpTo<'audio'> | MouseYArgs, lag?: RateUpTo<'audio'> | MouseYArgs, named?: MouseYArgs | Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>, add?: Advice<'There is no mul or add argument: write .mul(x) and .add(x) after the call'>): GE<R>
}
/**
 * Follows the pointer's vertical position on the server's machine.
 *
 * Unlike sclang: `warp` may also be `\linear` or `\exponential`.
 */
export const MouseY: { readonly kr: MouseYCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MouseY_SPEC)

interface PackFFTArgs extends NamedArguments {
  /** The FFT chain to write into. */
  readonly chain?: RateUpTo<'audio'> | undefined
  /** The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`. */
  readonly fftSize?: RateUpTo<'audio'> | undefined
  /**
   * A magnitude and a phase for each bin from `from` to `to`, in one flat list. Its number of values must be `2 * to
   * - 2 * from + 2`. sclang calls it `magsphases`.
   */
  readonly values?: RateUpTo<'demand'> | undefined
  /** The first bin to write. Read once, when the synth starts. Default: 0. sclang calls it `frombin`. */
  readonly from?: RateUpTo<'audio'> | undefined
  /** The last bin to write, at most `fftSize / 2`. Read once, when the synth starts. sclang calls it `tobin`. */
  readonly to?: RateUpTo<'audio'> | undefined
  /** Whether to silence the other bins. Read once, when the synth starts. Default: 0. sclang calls it `zeroothers`. */
  readonly clear?: RateUpTo<'audio'> | undefined
}
interface PackFFTCall<R extends 'control'> {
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
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, values: RateUpTo<'demand'>, from: RateUpTo<'audio'> | undefined, to: RateUpTo<'audio'>, clear?: RateUpTo<'audio'>): GE<R>
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   */
  (named: (PackFFTArgs & NeedsArgument<'chain' | 'fftSize' | 'values' | 'to'>) | MayHoldArgument<PackFFTArgs, 'chain' | 'fftSize' | 'values' | 'to'>): GE<R>
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   *
   * @param chain The FFT chain to write into.
   */
  (chain: RateUpTo<'audio'>, named: (PackFFTArgs & NeedsArgument<'fftSize' | 'values' | 'to'>) | MayHoldArgument<PackFFTArgs, 'fftSize' | 'values' | 'to'>): GE<R>
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   *
   * @param chain The FFT chain to write into.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   */
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, named: (PackFFTArgs & NeedsArgument<'values' | 'to'>) | MayHoldArgument<PackFFTArgs, 'values' | 'to'>): GE<R>
  /**
   * Writes magnitudes and phases into the bins of an FFT chain at each frame.
   *
   * Unlike sclang: The last bin defaults to half the FFT size.
   *
   * @param chain The FFT chain to write into.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   * @param values A magnitude and a phase for each bin from `from` to `to`, in one flat list. Its number of values
   * must be `2 * to - 2 * from + 2`. sclang calls it `magsphases`.
   */
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, values: RateUpTo<'demand'>, named: (PackFFTArgs & NeedsArgument<'to'>) | MayHoldArgument<PackFFTArgs, 'to'>): GE<R>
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
   */
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, values: RateUpTo<'demand'>, from: RateUpTo<'audio'> | undefined, named: (PackFFTArgs & NeedsArgument<'to'>) | MayHoldArgument<PackFFTArgs, 'to'>): GE<R>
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
   */
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, values: RateUpTo<'demand'>, from: RateUpTo<'audio'> | undefined, to: RateUpTo<'audio'>, named: PackFFTArgs): GE<R>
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
  (chain: RateUpTo<'audio'>, fftSize: RateUpTo<'audio'>, values: RateUpTo<'demand'>, from: RateUpTo<'audio'> | undefined, to: RateUpTo<'audio'> | (PackFFTArgs & NeedsArgument<'to'>) | MayHoldArgument<PackFFTArgs, 'to'>, clear?: RateUpTo<'audio'> | PackFFTArgs, named?: PackFFTArgs): GE<R>
}
/**
 * Writes magnitudes and phases into the bins of an FFT chain at each frame.
 *
 * Unlike sclang: The last bin defaults to half the FFT size.
 */
export const PackFFT: PackFFTCall<'control'> = /* @__PURE__ */ bindUGen(specs.PackFFT_SPEC)

interface Unpack1FFTArgs extends NamedArguments {
  /** The FFT chain to read. */
  readonly chain?: RateUpTo<'demand'> | undefined
  /** The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`. */
  readonly fftSize?: RateUpTo<'demand'> | undefined
  /**
   * The bin, from 0 to `fftSize / 2`. It must be at least 0 and at most `0.5 * samples(chain)`. It must be at most
   * 131072. Read once, when the synth starts. sclang calls it `binindex`.
   */
  readonly bin?: RateUpTo<'demand'> | undefined
  /**
   * 0 for the magnitude, or 1 for the phase in radians. Read once, when the synth starts. Default: 0. sclang calls
   * it `whichmeasure`.
   */
  readonly which?: RateUpTo<'demand'> | undefined
}
interface Unpack1FFTCall<R extends 'demand'> {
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
  (chain: RateUpTo<'demand'>, fftSize: RateUpTo<'demand'>, bin: RateUpTo<'demand'>, which?: RateUpTo<'demand'>): GE<R>
  /** A stream of the magnitude or phase of one bin of an FFT chain. */
  (named: (Unpack1FFTArgs & NeedsArgument<'chain' | 'fftSize' | 'bin'>) | MayHoldArgument<Unpack1FFTArgs, 'chain' | 'fftSize' | 'bin'>): GE<R>
  /**
   * A stream of the magnitude or phase of one bin of an FFT chain.
   *
   * @param chain The FFT chain to read.
   */
  (chain: RateUpTo<'demand'>, named: (Unpack1FFTArgs & NeedsArgument<'fftSize' | 'bin'>) | MayHoldArgument<Unpack1FFTArgs, 'fftSize' | 'bin'>): GE<R>
  /**
   * A stream of the magnitude or phase of one bin of an FFT chain.
   *
   * @param chain The FFT chain to read.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   */
  (chain: RateUpTo<'demand'>, fftSize: RateUpTo<'demand'>, named: (Unpack1FFTArgs & NeedsArgument<'bin'>) | MayHoldArgument<Unpack1FFTArgs, 'bin'>): GE<R>
  /**
   * A stream of the magnitude or phase of one bin of an FFT chain.
   *
   * @param chain The FFT chain to read.
   * @param fftSize The size of the chain's FFT. Read once, when the synth starts. sclang calls it `bufsize`.
   * @param bin The bin, from 0 to `fftSize / 2`. It must be at least 0 and at most `0.5 * samples(chain)`. It must
   * be at most 131072. Read once, when the synth starts. sclang calls it `binindex`.
   */
  (chain: RateUpTo<'demand'>, fftSize: RateUpTo<'demand'>, bin: RateUpTo<'demand'>, named: Unpack1FFTArgs): GE<R>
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
  (chain: RateUpTo<'demand'>, fftSize: RateUpTo<'demand'>, bin: RateUpTo<'demand'> | (Unpack1FFTArgs & NeedsArgument<'bin'>) | MayHoldArgument<Unpack1FFTArgs, 'bin'>, which?: RateUpTo<'demand'> | Unpack1FFTArgs, named?: Unpack1FFTArgs): GE<R>
}
/** A stream of the magnitude or phase of one bin of an FFT chain. */
export const Unpack1FFT: Unpack1FFTCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Unpack1FFT_SPEC)

export {}
