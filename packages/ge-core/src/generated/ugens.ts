// Generated from XML. Do not edit: change the XML and generate again.

import type { Env } from '../env/env.ts'
import type { GE, GEIn, WithNamed } from '../ge/ge.ts'
import type { Rate } from '../spec/types.ts'
import { defineUGen } from '../ge/define.ts'
import { UGEN_SPECS } from './ugen-specs.ts'

interface SampleRateCall<R extends Rate> {
  /** The server's sample rate in Hz. */
  (): GE<R>
}
/** The server's sample rate in Hz. */
export const SampleRate: { readonly ir: SampleRateCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.SampleRate)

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
export const BufRateScale: { readonly kr: BufRateScaleCall<'control'>; readonly ir: BufRateScaleCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.BufRateScale)

interface PlayBufArgs {
  /** The number of channels in the buffer. */
  readonly numChannels?: number
  /** The buffer to play. sclang calls it `bufnum`. */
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
  /** 1 to go round again at the end, 0 to stop. Default: 1. In sclang the default is 0. */
  readonly loop?: GEIn
  /** What happens at the end, when not looping: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface PlayBufCall<R extends Rate> {
  /**
   * Plays the sound in a buffer.
   *
   * @param numChannels The number of channels in the buffer.
   * @param buf The buffer to play. sclang calls it `bufnum`.
   * @param speed Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch.
   * Default: 1. sclang calls it `rate`.
   * @param trig Jumps to `offset` each time it rises above 0. Default: 1. sclang calls it `trigger`.
   * @param offset The frame to start from. Default: 0. sclang calls it `startPos`.
   * @param loop 1 to go round again at the end, 0 to stop. Default: 1. In sclang the default is 0.
   * @param doneAction What happens at the end, when not looping: one of `DoneAction`. Default: 0.
   */
  (numChannels: number, buf: GEIn, speed?: GEIn, trig?: GEIn, offset?: GEIn, loop?: GEIn, doneAction?: GEIn): GE<R>
  /** Plays the sound in a buffer. */
  (...args: WithNamed<[numChannels: number, buf: GEIn, speed: GEIn | undefined, trig: GEIn | undefined, offset: GEIn | undefined, loop: GEIn | undefined, doneAction: GEIn | undefined], PlayBufArgs>): GE<R>
}
/** Plays the sound in a buffer. */
export const PlayBuf: { readonly ar: PlayBufCall<'audio'>; readonly kr: PlayBufCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.PlayBuf)

interface DelayNArgs {
  /** The signal to delay. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. Read once, when the synth starts. Default: 0.2. sclang calls it
   * `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /** The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`. */
  readonly delayTime?: GEIn
}
interface DelayNCall<R extends Rate> {
  /**
   * Delays a signal by a whole number of samples.
   *
   * @param input The signal to delay.
   * @param maxDelayTime The longest delay to make room for, in seconds. Read once, when the synth starts. Default:
   * 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn): GE<R>
  /** Delays a signal by a whole number of samples. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined], DelayNArgs>): GE<R>
}
/** Delays a signal by a whole number of samples. */
export const DelayN: { readonly ar: DelayNCall<'audio'>; readonly kr: DelayNCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.DelayN)

interface CombCArgs {
  /** The signal to delay. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. Read once, when the synth starts. Default: 0.2. sclang calls it
   * `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /** The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`. */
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
   * @param input The signal to delay.
   * @param maxDelayTime The longest delay to make room for, in seconds. Read once, when the synth starts. Default:
   * 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A delay that feeds back on itself, with cubic interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], CombCArgs>): GE<R>
}
/** A delay that feeds back on itself, with cubic interpolation. */
export const CombC: { readonly ar: CombCCall<'audio'>; readonly kr: CombCCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.CombC)

interface AllpassCArgs {
  /** The signal to delay. */
  readonly in?: GEIn
  /**
   * The longest delay to make room for, in seconds. Read once, when the synth starts. Default: 0.2. sclang calls it
   * `maxdelaytime`.
   */
  readonly maxDelayTime?: GEIn
  /** The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`. */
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
   * @param input The signal to delay.
   * @param maxDelayTime The longest delay to make room for, in seconds. Read once, when the synth starts. Default:
   * 0.2. sclang calls it `maxdelaytime`.
   * @param delayTime The delay in seconds, up to `maxDelayTime`. Default: 0.2. sclang calls it `delaytime`.
   * @param decayTime The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.
   * Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, maxDelayTime?: GEIn, delayTime?: GEIn, decayTime?: GEIn): GE<R>
  /** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
  (...args: WithNamed<[input: GEIn, maxDelayTime: GEIn | undefined, delayTime: GEIn | undefined, decayTime: GEIn | undefined], AllpassCArgs>): GE<R>
}
/** A feedback delay that leaves every frequency at its level, with cubic interpolation. */
export const AllpassC: { readonly ar: AllpassCCall<'audio'>; readonly kr: AllpassCCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.AllpassC)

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
export const Dseq: DseqCall<'demand'> = /* @__PURE__ */ defineUGen(UGEN_SPECS.Dseq)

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
   * @param trig Takes new values each time it rises above 0.
   * @param input The streams, each of which gets an output. sclang calls it `demandUGens`.
   * @param reset Restarts the streams each time it rises above 0. Default: 0.
   */
  (trig: GEIn, input: GEIn, reset?: GEIn): GE<R>
  /**
   * Takes the next value of each stream on a trigger, and holds it.
   *
   * Unlike sclang: The streams come before `reset`.
   */
  (...args: WithNamed<[trig: GEIn, input: GEIn, reset: GEIn | undefined], DemandArgs>): GE<R>
}
/**
 * Takes the next value of each stream on a trigger, and holds it.
 *
 * Unlike sclang: The streams come before `reset`.
 */
export const Demand: { readonly ar: DemandCall<'audio'>; readonly kr: DemandCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Demand)

interface DutyArgs {
  /** The seconds to hold each value; it may be a stream. Default: 1. */
  readonly dur?: GEIn
  /** The stream of values. */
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
   * @param dur The seconds to hold each value; it may be a stream. Default: 1.
   * @param level The stream of values.
   * @param reset Restarts both streams on rising above 0; a stream here gives the seconds between restarts. Default:
   * 0.
   * @param doneAction What happens when a stream ends: one of `DoneAction`. Default: 0.
   */
  (dur: GEIn | undefined, level: GEIn, reset?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Takes values from a stream, and holds each for a given time.
   *
   * Unlike sclang: `level` comes before `reset`, and has no default.
   */
  (...args: WithNamed<[dur: GEIn | undefined, level: GEIn, reset: GEIn | undefined, doneAction: GEIn | undefined], DutyArgs>): GE<R>
}
/**
 * Takes values from a stream, and holds each for a given time.
 *
 * Unlike sclang: `level` comes before `reset`, and has no default.
 */
export const Duty: { readonly ar: DutyCall<'audio'>; readonly kr: DutyCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Duty)

interface LPFArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
}
interface LPFCall<R extends Rate> {
  /**
   * A low-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /** A low-pass filter with a Butterworth response, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], LPFArgs>): GE<R>
}
/** A low-pass filter with a Butterworth response, 12 dB per octave. */
export const LPF: { readonly ar: LPFCall<'audio'>; readonly kr: LPFCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LPF)

interface HPFArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440. */
  readonly freq?: GEIn
}
interface HPFCall<R extends Rate> {
  /**
   * A high-pass filter with a Butterworth response, 12 dB per octave.
   *
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /** A high-pass filter with a Butterworth response, 12 dB per octave. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], HPFArgs>): GE<R>
}
/** A high-pass filter with a Butterworth response, 12 dB per octave. */
export const HPF: { readonly ar: HPFCall<'audio'>; readonly kr: HPFCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.HPF)

interface BPFArgs {
  /** The signal to filter. */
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
   * @param input The signal to filter.
   * @param freq Centre frequency in Hz. Default: 440.
   * @param rq The bandwidth divided by `freq`. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A two-pole band-pass filter. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], BPFArgs>): GE<R>
}
/** A two-pole band-pass filter. */
export const BPF: { readonly ar: BPFCall<'audio'>; readonly kr: BPFCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.BPF)

interface RLPFArgs {
  /** The signal to filter. */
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
   * @param input The signal to filter.
   * @param freq Cutoff frequency in Hz; keep it above 0 and below half the sample rate. Default: 440.
   * @param rq One over Q; the nearer to 0, the stronger the resonance. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /** A low-pass filter that resonates at its cutoff. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], RLPFArgs>): GE<R>
}
/** A low-pass filter that resonates at its cutoff. */
export const RLPF: { readonly ar: RLPFCall<'audio'>; readonly kr: RLPFCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.RLPF)

interface RingzArgs {
  /** The signal that excites it. */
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
   * @param input The signal that excites it.
   * @param freq The frequency of the ringing, in Hz. Default: 440.
   * @param decay The time to fall by 60 dB, in seconds. Default: 1. sclang calls it `decaytime`.
   */
  (input: GEIn, freq?: GEIn, decay?: GEIn): GE<R>
  /** A resonator that rings at one frequency for a given time. */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, decay: GEIn | undefined], RingzArgs>): GE<R>
}
/** A resonator that rings at one frequency for a given time. */
export const Ringz: { readonly ar: RingzCall<'audio'>; readonly kr: RingzCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Ringz)

interface LeakDCArgs {
  /** The signal to filter. */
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
   * @param input The signal to filter.
   * @param coeff The feedback of the filter; the nearer to 1, the more bass it keeps. Default: 0.995 at audio rate,
   * 0.9 at control rate. sclang calls it `coef`.
   */
  (input: GEIn, coeff?: GEIn): GE<R>
  /** Takes a constant offset out of a signal. */
  (...args: WithNamed<[input: GEIn, coeff: GEIn | undefined], LeakDCArgs>): GE<R>
}
/** Takes a constant offset out of a signal. */
export const LeakDC: { readonly ar: LeakDCCall<'audio'>; readonly kr: LeakDCCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LeakDC)

interface Decay2Args {
  /** The impulses. */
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
   * @param input The impulses.
   * @param attack The 60 dB time of the rise, in seconds. Default: 0.01. sclang calls it `attackTime`.
   * @param release The 60 dB time of the fall, in seconds. Default: 1. sclang calls it `decayTime`.
   */
  (input: GEIn, attack?: GEIn, release?: GEIn): GE<R>
  /** Turns each impulse into a rounded attack and an exponential decay. */
  (...args: WithNamed<[input: GEIn, attack: GEIn | undefined, release: GEIn | undefined], Decay2Args>): GE<R>
}
/** Turns each impulse into a rounded attack and an exponential decay. */
export const Decay2: { readonly ar: Decay2Call<'audio'>; readonly kr: Decay2Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Decay2)

interface LagArgs {
  /** The signal to smooth. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface LagCall<R extends Rate> {
  /**
   * Smooths a signal, which then nears each new value exponentially.
   *
   * @param input The signal to smooth.
   * @param time The seconds to cover 99.9% of a step. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal, which then nears each new value exponentially. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], LagArgs>): GE<R>
}
/** Smooths a signal, which then nears each new value exponentially. */
export const Lag: { readonly ar: LagCall<'audio'>; readonly kr: LagCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Lag)

interface LagUDArgs {
  /** The signal to smooth. */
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
   * @param input The signal to smooth.
   * @param timeUp The seconds to cover 99.9% of a step up. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down. Default: 0.1. sclang calls it `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], LagUDArgs>): GE<R>
}
/** A `Lag` with one time for rising and another for falling. */
export const LagUD: { readonly ar: LagUDCall<'audio'>; readonly kr: LagUDCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LagUD)

interface Lag2Args {
  /** The signal to smooth. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface Lag2Call<R extends Rate> {
  /**
   * Smooths a signal as two `Lag`s in a row do.
   *
   * @param input The signal to smooth.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal as two `Lag`s in a row do. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], Lag2Args>): GE<R>
}
/** Smooths a signal as two `Lag`s in a row do. */
export const Lag2: { readonly ar: Lag2Call<'audio'>; readonly kr: Lag2Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Lag2)

interface Lag2UDArgs {
  /** The signal to smooth. */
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
   * @param input The signal to smooth.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag2` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], Lag2UDArgs>): GE<R>
}
/** A `Lag2` with one time for rising and another for falling. */
export const Lag2UD: { readonly ar: Lag2UDCall<'audio'>; readonly kr: Lag2UDCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Lag2UD)

interface Lag3Args {
  /** The signal to smooth. */
  readonly in?: GEIn
  /** The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`. */
  readonly time?: GEIn
}
interface Lag3Call<R extends Rate> {
  /**
   * Smooths a signal as three `Lag`s in a row do.
   *
   * @param input The signal to smooth.
   * @param time The seconds to cover 99.9% of a step in each stage. Default: 0.1. sclang calls it `lagTime`.
   */
  (input: GEIn, time?: GEIn): GE<R>
  /** Smooths a signal as three `Lag`s in a row do. */
  (...args: WithNamed<[input: GEIn, time: GEIn | undefined], Lag3Args>): GE<R>
}
/** Smooths a signal as three `Lag`s in a row do. */
export const Lag3: { readonly ar: Lag3Call<'audio'>; readonly kr: Lag3Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Lag3)

interface Lag3UDArgs {
  /** The signal to smooth. */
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
   * @param input The signal to smooth.
   * @param timeUp The seconds to cover 99.9% of a step up in each stage. Default: 0.1. sclang calls it `lagTimeU`.
   * @param timeDown The seconds to cover 99.9% of a step down in each stage. Default: 0.1. sclang calls it
   * `lagTimeD`.
   */
  (input: GEIn, timeUp?: GEIn, timeDown?: GEIn): GE<R>
  /** A `Lag3` with one time for rising and another for falling. */
  (...args: WithNamed<[input: GEIn, timeUp: GEIn | undefined, timeDown: GEIn | undefined], Lag3UDArgs>): GE<R>
}
/** A `Lag3` with one time for rising and another for falling. */
export const Lag3UD: { readonly ar: Lag3UDCall<'audio'>; readonly kr: Lag3UDCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Lag3UD)

interface LimiterArgs {
  /** The signal to limit. */
  readonly in?: GEIn
  /** The highest amplitude to let through. Default: 1. */
  readonly level?: GEIn
  /**
   * How far to look ahead, in seconds; the output is late by twice this. Read once, when the synth starts. Default:
   * 0.01.
   */
  readonly dur?: GEIn
}
interface LimiterCall<R extends Rate> {
  /**
   * Keeps peaks under a level by looking ahead and turning the signal down.
   *
   * @param input The signal to limit.
   * @param level The highest amplitude to let through. Default: 1.
   * @param dur How far to look ahead, in seconds; the output is late by twice this. Read once, when the synth
   * starts. Default: 0.01.
   */
  (input: GEIn, level?: GEIn, dur?: GEIn): GE<R>
  /** Keeps peaks under a level by looking ahead and turning the signal down. */
  (...args: WithNamed<[input: GEIn, level: GEIn | undefined, dur: GEIn | undefined], LimiterArgs>): GE<R>
}
/** Keeps peaks under a level by looking ahead and turning the signal down. */
export const Limiter: { readonly ar: LimiterCall<'audio'>; readonly kr: LimiterCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Limiter)

interface DetectSilenceArgs {
  /** The signal to watch. */
  readonly in?: GEIn
  /** The amplitude up to which the signal counts as quiet. Read once, when the synth starts. Default: 0.0001. */
  readonly amp?: GEIn
  /** How long it must stay quiet, in seconds. Read once, when the synth starts. Default: 0.1. sclang calls it `time`. */
  readonly dur?: GEIn
  /** What happens then: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface DetectSilenceCall<R extends Rate> {
  /**
   * Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.
   *
   * @param input The signal to watch.
   * @param amp The amplitude up to which the signal counts as quiet. Read once, when the synth starts. Default:
   * 0.0001.
   * @param dur How long it must stay quiet, in seconds. Read once, when the synth starts. Default: 0.1. sclang calls
   * it `time`.
   * @param doneAction What happens then: one of `DoneAction`. Default: 0.
   */
  (input: GEIn, amp?: GEIn, dur?: GEIn, doneAction?: GEIn): GE<R>
  /** Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0. */
  (...args: WithNamed<[input: GEIn, amp: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], DetectSilenceArgs>): GE<R>
}
/** Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0. */
export const DetectSilence: { readonly ar: DetectSilenceCall<'audio'>; readonly kr: DetectSilenceCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.DetectSilence)

interface InArgs {
  /** The first bus to read. */
  readonly bus?: GEIn
  /** How many buses to read. Default: 1. */
  readonly numChannels?: number
}
interface InCall<R extends Rate> {
  /**
   * Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.
   *
   * @param bus The first bus to read.
   * @param numChannels How many buses to read. Default: 1.
   */
  (bus: GEIn, numChannels?: number): GE<R>
  /** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
  (...args: WithNamed<[bus: GEIn, numChannels: number | undefined], InArgs>): GE<R>
}
/** Reads neighbouring buses: audio buses at audio rate, and otherwise control buses. */
export const In: { readonly ar: InCall<'audio'>; readonly kr: InCall<'control'>; readonly ir: InCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.In)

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
export const Out: { readonly ar: OutCall; readonly kr: OutCall } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Out)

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
export const OffsetOut: { readonly ar: OffsetOutCall } = /* @__PURE__ */ defineUGen(UGEN_SPECS.OffsetOut)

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
export const ReplaceOut: { readonly ar: ReplaceOutCall; readonly kr: ReplaceOutCall } = /* @__PURE__ */ defineUGen(UGEN_SPECS.ReplaceOut)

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
export const LFSaw: { readonly ar: LFSawCall<'audio'>; readonly kr: LFSawCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFSaw)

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
export const LFPulse: { readonly ar: LFPulseCall<'audio'>; readonly kr: LFPulseCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFPulse)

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
export const LFTri: { readonly ar: LFTriCall<'audio'>; readonly kr: LFTriCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFTri)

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
export const VarSaw: { readonly ar: VarSawCall<'audio'>; readonly kr: VarSawCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.VarSaw)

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
export const Impulse: { readonly ar: ImpulseCall<'audio'>; readonly kr: ImpulseCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Impulse)

interface ClipArgs {
  /** The signal to confine. */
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
   * @param input The signal to confine.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Holds a signal at a bound whenever it would pass it. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], ClipArgs>): GE<R>
}
/** Holds a signal at a bound whenever it would pass it. */
export const Clip: { readonly ar: ClipCall<'audio'>; readonly kr: ClipCall<'control'>; readonly ir: ClipCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Clip)

interface FoldArgs {
  /** The signal to confine. */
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
   * @param input The signal to confine.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Mirrors a signal back into a range at its bounds. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], FoldArgs>): GE<R>
}
/** Mirrors a signal back into a range at its bounds. */
export const Fold: { readonly ar: FoldCall<'audio'>; readonly kr: FoldCall<'control'>; readonly ir: FoldCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Fold)

interface WrapArgs {
  /** The signal to confine. */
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
   * @param input The signal to confine.
   * @param lo The lower bound. Default: 0.
   * @param hi The upper bound. Default: 1.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /** Brings a signal that leaves a range back in at the other end. */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], WrapArgs>): GE<R>
}
/** Brings a signal that leaves a range back in at the other end. */
export const Wrap: { readonly ar: WrapCall<'audio'>; readonly kr: WrapCall<'control'>; readonly ir: WrapCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Wrap)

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
export const ModDif: { readonly ar: ModDifCall<'audio'>; readonly kr: ModDifCall<'control'>; readonly ir: ModDifCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.ModDif)

interface LinExpArgs {
  /** The signal to map. */
  readonly in?: GEIn
  /** The input that gives `dstLo`. Default: 0. sclang calls it `srclo`. */
  readonly srcLo?: GEIn
  /** The input that gives `dstHi`. Default: 1. sclang calls it `srchi`. */
  readonly srcHi?: GEIn
  /** One end of the output range; not 0. Default: 1. sclang calls it `dstlo`. */
  readonly dstLo?: GEIn
  /** The other end, with the same sign as `dstLo`. Default: 2. sclang calls it `dsthi`. */
  readonly dstHi?: GEIn
}
interface LinExpCall<R extends Rate> {
  /**
   * Maps a linear range onto an exponential one, without clipping.
   *
   * @param input The signal to map.
   * @param srcLo The input that gives `dstLo`. Default: 0. sclang calls it `srclo`.
   * @param srcHi The input that gives `dstHi`. Default: 1. sclang calls it `srchi`.
   * @param dstLo One end of the output range; not 0. Default: 1. sclang calls it `dstlo`.
   * @param dstHi The other end, with the same sign as `dstLo`. Default: 2. sclang calls it `dsthi`.
   */
  (input: GEIn, srcLo?: GEIn, srcHi?: GEIn, dstLo?: GEIn, dstHi?: GEIn): GE<R>
  /** Maps a linear range onto an exponential one, without clipping. */
  (...args: WithNamed<[input: GEIn, srcLo: GEIn | undefined, srcHi: GEIn | undefined, dstLo: GEIn | undefined, dstHi: GEIn | undefined], LinExpArgs>): GE<R>
}
/** Maps a linear range onto an exponential one, without clipping. */
export const LinExp: { readonly ar: LinExpCall<'audio'>; readonly kr: LinExpCall<'control'>; readonly ir: LinExpCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LinExp)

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
   */
  (...args: WithNamed<[start: GEIn | undefined, end: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], LineArgs>): GE<R>
}
/**
 * Moves in a straight line from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 */
export const Line: { readonly ar: LineCall<'audio'>; readonly kr: LineCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Line)

interface XLineArgs {
  /** The first value; not 0. Read once, when the synth starts. Default: 1. */
  readonly start?: GEIn
  /** The last value, with the same sign as `start`. Read once, when the synth starts. Default: 2. */
  readonly end?: GEIn
  /** The time that it takes, in seconds. Read once, when the synth starts. Default: 1. */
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
   * @param start The first value; not 0. Read once, when the synth starts. Default: 1.
   * @param end The last value, with the same sign as `start`. Read once, when the synth starts. Default: 2.
   * @param dur The time that it takes, in seconds. Read once, when the synth starts. Default: 1.
   * @param doneAction What happens on arrival: one of `DoneAction`. Default: 0.
   */
  (start?: GEIn, end?: GEIn, dur?: GEIn, doneAction?: GEIn): GE<R>
  /**
   * Moves exponentially from one value to another, and stays there.
   *
   * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
   */
  (...args: WithNamed<[start: GEIn | undefined, end: GEIn | undefined, dur: GEIn | undefined, doneAction: GEIn | undefined], XLineArgs>): GE<R>
}
/**
 * Moves exponentially from one value to another, and stays there.
 *
 * Unlike sclang: `doneAction` comes straight after `dur`, as there is no `mul` or `add`.
 */
export const XLine: { readonly ar: XLineCall<'audio'>; readonly kr: XLineCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.XLine)

interface EnvGenArgs {
  /** The shape to play, such as `Env.adsr()`. */
  readonly envelope?: Env
  /** Starts the envelope on rising above 0, and releases it on falling back to 0. Default: 1. */
  readonly gate?: GEIn
  /** Multiplies the levels. Default: 1. */
  readonly levelScale?: GEIn
  /** Is added to the scaled levels. Default: 0. */
  readonly levelBias?: GEIn
  /** Multiplies the durations. Default: 1. */
  readonly timeScale?: GEIn
  /** What happens when the envelope ends: one of `DoneAction`. Default: 0. */
  readonly doneAction?: GEIn
}
interface EnvGenCall<R extends Rate> {
  /**
   * Plays an envelope.
   *
   * @param envelope The shape to play, such as `Env.adsr()`.
   * @param gate Starts the envelope on rising above 0, and releases it on falling back to 0. Default: 1.
   * @param levelScale Multiplies the levels. Default: 1.
   * @param levelBias Is added to the scaled levels. Default: 0.
   * @param timeScale Multiplies the durations. Default: 1.
   * @param doneAction What happens when the envelope ends: one of `DoneAction`. Default: 0.
   */
  (envelope: Env, gate?: GEIn, levelScale?: GEIn, levelBias?: GEIn, timeScale?: GEIn, doneAction?: GEIn): GE<R>
  /** Plays an envelope. */
  (...args: WithNamed<[envelope: Env, gate: GEIn | undefined, levelScale: GEIn | undefined, levelBias: GEIn | undefined, timeScale: GEIn | undefined, doneAction: GEIn | undefined], EnvGenArgs>): GE<R>
}
/** Plays an envelope. */
export const EnvGen: { readonly ar: EnvGenCall<'audio'>; readonly kr: EnvGenCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.EnvGen)

interface LinenArgs {
  /** Starts the attack on rising above 0, and the release on falling back to 0. Default: 1. */
  readonly gate?: GEIn
  /** The time to rise, in seconds. Default: 0.01. sclang calls it `attackTime`. */
  readonly attack?: GEIn
  /** The level to hold. Default: 1. sclang calls it `susLevel`. */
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
   * @param gate Starts the attack on rising above 0, and the release on falling back to 0. Default: 1.
   * @param attack The time to rise, in seconds. Default: 0.01. sclang calls it `attackTime`.
   * @param sustain The level to hold. Default: 1. sclang calls it `susLevel`.
   * @param release The time to fall, in seconds. Default: 1. sclang calls it `releaseTime`.
   * @param doneAction What happens when the release ends: one of `DoneAction`. Default: 0.
   */
  (gate?: GEIn, attack?: GEIn, sustain?: GEIn, release?: GEIn, doneAction?: GEIn): GE<R>
  /** An envelope of straight lines that rises, holds while its gate is open, and falls to 0. */
  (...args: WithNamed<[gate: GEIn | undefined, attack: GEIn | undefined, sustain: GEIn | undefined, release: GEIn | undefined, doneAction: GEIn | undefined], LinenArgs>): GE<R>
}
/** An envelope of straight lines that rises, holds while its gate is open, and falls to 0. */
export const Linen: { readonly kr: LinenCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Linen)

interface DCArgs {
  /** Its value. Read once, when the synth starts. */
  readonly in?: GEIn
}
interface DCCall<R extends Rate> {
  /**
   * A signal that never changes.
   *
   * @param input Its value. Read once, when the synth starts.
   */
  (input: GEIn): GE<R>
  /** A signal that never changes. */
  (...args: WithNamed<[input: GEIn], DCArgs>): GE<R>
}
/** A signal that never changes. */
export const DC: { readonly ar: DCCall<'audio'>; readonly kr: DCCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.DC)

interface K2AArgs {
  /** The control-rate signal. */
  readonly in?: GEIn
}
interface K2ACall<R extends Rate> {
  /**
   * Turns a control-rate signal into audio by ramping across each block.
   *
   * @param input The control-rate signal.
   */
  (input: GEIn): GE<R>
  /** Turns a control-rate signal into audio by ramping across each block. */
  (...args: WithNamed<[input: GEIn], K2AArgs>): GE<R>
}
/** Turns a control-rate signal into audio by ramping across each block. */
export const K2A: { readonly ar: K2ACall<'audio'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.K2A)

interface A2KArgs {
  /** The audio-rate signal. */
  readonly in?: GEIn
}
interface A2KCall<R extends Rate> {
  /**
   * Turns audio into a control-rate signal by taking the first sample of each block.
   *
   * @param input The audio-rate signal.
   */
  (input: GEIn): GE<R>
  /** Turns audio into a control-rate signal by taking the first sample of each block. */
  (...args: WithNamed<[input: GEIn], A2KArgs>): GE<R>
}
/** Turns audio into a control-rate signal by taking the first sample of each block. */
export const A2K: { readonly kr: A2KCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.A2K)

interface T2AArgs {
  /** The control-rate trigger. */
  readonly in?: GEIn
  /** The sample of the block on which the trigger falls. Default: 0. */
  readonly offset?: GEIn
}
interface T2ACall<R extends Rate> {
  /**
   * Turns each control-rate trigger into a single audio sample.
   *
   * @param input The control-rate trigger.
   * @param offset The sample of the block on which the trigger falls. Default: 0.
   */
  (input: GEIn, offset?: GEIn): GE<R>
  /** Turns each control-rate trigger into a single audio sample. */
  (...args: WithNamed<[input: GEIn, offset: GEIn | undefined], T2AArgs>): GE<R>
}
/** Turns each control-rate trigger into a single audio sample. */
export const T2A: { readonly ar: T2ACall<'audio'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.T2A)

interface T2KArgs {
  /** The audio-rate trigger. */
  readonly in?: GEIn
}
interface T2KCall<R extends Rate> {
  /**
   * Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.
   *
   * @param input The audio-rate trigger.
   */
  (input: GEIn): GE<R>
  /** Turns audio-rate triggers into control-rate ones by taking the highest sample of each block. */
  (...args: WithNamed<[input: GEIn], T2KArgs>): GE<R>
}
/** Turns audio-rate triggers into control-rate ones by taking the highest sample of each block. */
export const T2K: { readonly kr: T2KCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.T2K)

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
export const WhiteNoise: { readonly ar: WhiteNoiseCall<'audio'>; readonly kr: WhiteNoiseCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.WhiteNoise)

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
export const PinkNoise: { readonly ar: PinkNoiseCall<'audio'>; readonly kr: PinkNoiseCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.PinkNoise)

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
export const Dust: { readonly ar: DustCall<'audio'>; readonly kr: DustCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Dust)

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
export const LFNoise0: { readonly ar: LFNoise0Call<'audio'>; readonly kr: LFNoise0Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFNoise0)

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
export const LFNoise1: { readonly ar: LFNoise1Call<'audio'>; readonly kr: LFNoise1Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFNoise1)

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
export const LFNoise2: { readonly ar: LFNoise2Call<'audio'>; readonly kr: LFNoise2Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.LFNoise2)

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
export const Rand: RandCall<'scalar'> = /* @__PURE__ */ defineUGen(UGEN_SPECS.Rand)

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
export const RandSeed: { readonly kr: RandSeedCall<'control'>; readonly ir: RandSeedCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.RandSeed)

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
export const RandID: { readonly kr: RandIDCall<'control'>; readonly ir: RandIDCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.RandID)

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
export const SinOsc: { readonly ar: SinOscCall<'audio'>; readonly kr: SinOscCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.SinOsc)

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
export const Saw: { readonly ar: SawCall<'audio'>; readonly kr: SawCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Saw)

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
export const Pulse: { readonly ar: PulseCall<'audio'>; readonly kr: PulseCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Pulse)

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
export const Select: { readonly ar: SelectCall<'audio'>; readonly kr: SelectCall<'control'>; readonly ir: SelectCall<'scalar'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Select)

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
export const Pan2: { readonly ar: Pan2Call<'audio'>; readonly kr: Pan2Call<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Pan2)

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
export const PanAz: { readonly ar: PanAzCall<'audio'>; readonly kr: PanAzCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.PanAz)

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
export const FreeVerb: { readonly ar: FreeVerbCall<'audio'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.FreeVerb)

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
export const FreeVerb2: { readonly ar: FreeVerb2Call<'audio'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.FreeVerb2)

interface PollArgs {
  /** Prints each time it rises above 0. */
  readonly trig?: GEIn
  /** The signal to print. */
  readonly in?: GEIn
  /** The text before the value. Default: 'poll'. In sclang the default is made from the class of the input. */
  readonly label?: string | readonly string[]
  /**
   * If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1. sclang calls it
   * `trigid`.
   */
  readonly trigId?: GEIn
}
interface PollCall<R extends Rate> {
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: The result is not the signal, and a number as `trig` is not a frequency; `x.poll()` gives both.
   *
   * @param trig Prints each time it rises above 0.
   * @param input The signal to print.
   * @param label The text before the value. Default: 'poll'. In sclang the default is made from the class of the
   * input.
   * @param trigId If 0 or more, the value is also sent to clients in a `/tr` message with this id. Default: -1.
   * sclang calls it `trigid`.
   */
  (trig: GEIn, input: GEIn, label?: string | readonly string[], trigId?: GEIn): GE<R>
  /**
   * Prints a signal's value in the server's output.
   *
   * Unlike sclang: The result is not the signal, and a number as `trig` is not a frequency; `x.poll()` gives both.
   */
  (...args: WithNamed<[trig: GEIn, input: GEIn, label: string | readonly string[] | undefined, trigId: GEIn | undefined], PollArgs>): GE<R>
}
/**
 * Prints a signal's value in the server's output.
 *
 * Unlike sclang: The result is not the signal, and a number as `trig` is not a frequency; `x.poll()` gives both.
 */
export const Poll: { readonly ar: PollCall<'audio'>; readonly kr: PollCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.Poll)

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
export const FreeSelf: { readonly kr: FreeSelfCall<'control'> } = /* @__PURE__ */ defineUGen(UGEN_SPECS.FreeSelf)

export {}
